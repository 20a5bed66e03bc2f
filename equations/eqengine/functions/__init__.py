"""The built-in functions, one record for each."""
