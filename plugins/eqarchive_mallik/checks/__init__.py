"""The checks that need Python. Each function bears the id of its entry in the paper's files."""
