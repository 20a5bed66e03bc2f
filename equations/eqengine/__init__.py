"""The engine: parse, evaluate, solve and check equations. It knows no papers, plugins or Sphinx.

This module imports nothing, so that a caller pays only for the parts it uses.

Where a module cites a publication for its method, the reference comes from the library named beside it, and
the original was not consulted. DLMF is the NIST Digital Library of Mathematical Functions. Its sections, and
works marked "second-hand", are given as other numerical software and notes cite them.
"""
