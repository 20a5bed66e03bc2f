"""Text and formulas as HTML."""
