"""Solve several equations for several unknowns, over arrays of the other symbols.

`reduction` eliminates unknowns until one is left for the one-unknown solver. Where it cannot, `newton`
iterates from many starts, and `uniqueness` may show that one solution is all. Either way `verification` puts
each candidate back, with `refinement` in ball arithmetic where doubles cannot tell, and `search` chooses.
"""

from eqengine.solve.systems.solver import Dependent, Solutions, SystemSolver

__all__ = ["Dependent", "Solutions", "SystemSolver"]
