"""What a loaded paper holds: equations, models, tables and figures."""
