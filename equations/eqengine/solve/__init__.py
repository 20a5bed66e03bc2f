"""Solve an equation for one symbol, over arrays of the others.

`inversion` gives candidates where the equation has a closed form, and `candidates` puts them back. Otherwise
`search` has `isolation` rule out stretches of the range by enclosures, until what is left can be handed to
`newton` or, where doubles will not do, to `precise`. `sweep` proves as much for whole groups of elements at
once, and `remembered` for the neighbourhood of a scalar call. `rectangle` finds complex roots.
"""

from eqengine.solve.solver import Solution, Solver

__all__ = ["Solution", "Solver"]
