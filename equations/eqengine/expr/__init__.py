"""Expressions as data: the tree, and the declarations of its symbols."""
