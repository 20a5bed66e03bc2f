"""Solve an equation for one symbol, over arrays of the others.

`closed` inverts the equation where that gives every real root. Otherwise `scan` isolates the roots of
each element, and `sweep` carries what a few elements show over to the many.
"""

from eqengine.solve.solver import Solution, Solver

__all__ = ["Solution", "Solver"]
