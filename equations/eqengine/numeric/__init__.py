"""Evaluate a tree over arrays, quickly where double precision suffices and carefully where it does not.

Each element takes the first of these that can vouch for it:

1. a compiled program (`program`, run by `blocks` or `scalar`) with guards against `hazards`;
2. a walk of the tree that carries an error estimate (`scope`), in double and then in extended precision;
3. ball arithmetic, with a limit taken at 0/0 (`exact`, rationed by `lastresort`).
"""

from eqengine.numeric.function import Function, Outcome
from eqengine.numeric.inputs import Inputs, Table
from eqengine.numeric.rough import Rough

__all__ = ["Function", "Inputs", "Outcome", "Rough", "Table"]
