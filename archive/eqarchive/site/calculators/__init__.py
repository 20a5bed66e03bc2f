"""Worked examples, and the data that a page's calculator runs."""
