"""Diagnose a false relation.

`edits` lists the slips that could have made it, `screen` and `probe` rule most of them out, and `ratio`
says how its sides differ.
"""
