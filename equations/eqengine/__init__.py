"""The engine: parse, evaluate, solve and check equations. It knows no papers, plugins or Sphinx.

This module imports nothing, so that a caller pays only for the parts it uses.
"""
