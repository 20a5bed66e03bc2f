"""What a figure holds, and how it is drawn. Only `render` imports Matplotlib."""
