"""Evaluate the candidates of a closed form, and keep those that satisfy the equation."""

from collections.abc import Iterator, Mapping

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric import CompiledExpression, Inputs, UnguardedExpression
from eqengine.numeric.inputs import Array
from eqengine.numeric.interpreter import Interpreter
from eqengine.numeric.lowering import lower, terms
from eqengine.numeric.running_error import Estimate
from eqengine.solve.inversion import Candidate

_EPS = np.finfo(float).eps


class Verifier:
    """Puts values of the unknown back into a residual."""

    def __init__(self, residual: Node, unknown: str, variables: Mapping[str, Variable]) -> None:
        self._unknown, self._lowered = unknown, lower(residual)
        self._size = tree.add(*(tree.call("Abs", term) for term, _ in terms(residual)))
        self._rough = UnguardedExpression([residual, self._size])
        self._accurate = CompiledExpression(residual, variables, is_complex=True)

    def __call__(self, given: Inputs, x: Array, tolerance: float = 1e-13) -> Array:
        """Where x, give or take its rounding, makes the residual zero. Call it within ``np.errstate``."""
        inputs = given.plus({self._unknown: x})
        f, size = (np.broadcast_to(part, x.shape) for part in self._rough(inputs))
        holds: Array = (abs(f) <= tolerance * size) & (size < np.inf)
        if len(again := np.flatnonzero(~holds & ~np.isnan(x))):
            scope = Interpreter.at(inputs.take(again))
            name = tree.name(self._unknown)
            scope.known[name] = Estimate(scope(name).value, 64 * _EPS * abs(scope(name).value))
            value, error = scope(self._lowered)
            holds[again] = (abs(value) <= 4 * error) & (error < np.inf)
            # Overflow, or a removable singularity at the root, hides the answer from double precision.
            hidden = again[np.broadcast_to(~np.isfinite(error), len(again))]
            if len(hidden) and not self._accurate.is_slow:
                exact = self._accurate(inputs.take(hidden)).values
                holds[hidden] = exact == 0
        return holds


class Family:
    """One `Candidate`, compiled."""

    def __init__(self, candidate: Candidate, variables: Mapping[str, Variable], *, is_complex: bool) -> None:
        self._value = CompiledExpression(candidate.value, variables, is_complex=is_complex)
        self._cycle = candidate.period and [
            CompiledExpression(n, variables) for n in (candidate.period, candidate.origin)
        ]

    def members(self, given: Inputs, low: Array, high: Array) -> Iterator[Array]:
        """Its value or, if it is periodic, its members around the point of the range nearest zero."""
        value = self._value(given).values
        if not self._cycle:
            yield value
            return
        period, origin = (function(given).values for function in self._cycle)
        period = abs(period)
        turns = np.floor((np.clip(0, low, high) - origin - value) / period)
        for step in (1, 0, 2):
            shift = origin + (turns + step) * period
            member = value + shift
            yield np.where(abs(member) <= 8 * _EPS * (abs(origin) + abs(shift)), 0.0, member)
