"""Which pages there are, and their rendering from templates."""
