"""A formula as a bare function: from SymPy's ``lambdify``, or as source text in another language."""
