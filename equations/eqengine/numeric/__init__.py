"""Evaluate a tree over arrays, quickly where double precision suffices and carefully where it does not.

Each element takes the first of these that can vouch for it:

1. a compiled program (`program`, run by `blocks` or `scalar`) with guards against `cancellation`, whose
   arithmetic may be joined into loops (`fusion`, when `tiers` finds that it pays);
2. a tree walk that carries an error estimate (`interpreter`), in double and then in extended precision,
   with `series` and `quadrature` for sums and integrals;
3. ball arithmetic, with a limit taken at 0/0 (`multiprecision`, reached through `fallback`).
"""

from eqengine.numeric.compiled_expression import CompiledExpression, Evaluation
from eqengine.numeric.inputs import IndexedValues, Inputs
from eqengine.numeric.unguarded import UnguardedExpression

__all__ = ["CompiledExpression", "Evaluation", "IndexedValues", "Inputs", "UnguardedExpression"]
