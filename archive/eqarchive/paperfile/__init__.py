"""The file boundary: read a paper file and its tables, validate them, and build a `Paper`."""
