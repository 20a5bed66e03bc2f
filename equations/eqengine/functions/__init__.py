"""The built-in functions, one record for each.

`record` says what a record holds, `table` looks records up, and every other module is one family.
"""
