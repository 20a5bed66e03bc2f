"""Evaluate the candidates of a closed form, and put them back into the equation."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eqengine.expr.variables import Variable
from eqengine.interval import Enclosure, Interval
from eqengine.interval.arithmetic import EPS
from eqengine.numeric import CompiledExpression, Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.inversion import Candidate
from eqengine.solve.precise import Precise
from eqengine.solve.ranges import Ranges
from eqengine.solve.residual import Residual

_STEPS = (1e-6, 1e-2, 1e-10)
"""Tuned: the relative steps, in the order tried, over which the residual should be straight about a root."""
_CANDIDATE_ERROR = 2e-10
"""Derived: twice the relative error allowed to an evaluation."""
_SIDES = np.array([[-1.0], [0.0], [1.0]])


class Verdicts(NamedTuple):
    """Where x is a root, and where doubles cannot tell. Elsewhere it is none."""

    holds: Array
    is_doubtful: Array


def judge(residual: Residual, given: Inputs, x: Array, steps: Sequence[float] = _STEPS) -> Verdicts:
    """Put values of the unknown back. Call it within ``np.errstate``.

    At a simple root the residual runs straight through zero, which it cannot do at a pole or a jump. A small
    residual alone proves nothing, since large terms may have cancelled.
    """
    holds, is_doubtful = np.zeros(len(x), bool), np.isfinite(x) & (x != 0)
    if len(at := np.flatnonzero(x == 0)):
        holds[at] = vanishes_at_zero(residual, given.take(at), len(at))
    for step in steps:
        if not len(at := np.flatnonzero(is_doubtful)):
            break
        some, near = (given, x) if len(at) == len(x) else (given.take(at), x[at])
        points = near * (1 + step * _SIDES)
        (behind, value, ahead), errors = residual.estimate(some, points).spread(points.shape)
        rise, bend, noise = abs(ahead - behind), abs(ahead + behind - 2 * value), errors.sum(axis=0)
        is_straight = 16 * (bend + noise) < rise
        holds[at] = is_straight & (abs(value) <= errors[1] + rise * (_CANDIDATE_ERROR / step))
        is_clear = (abs(value) > 4 * (rise + bend) + noise) & (step == steps[0])
        # A large term can hide a pole from the three values, and a root may lie nearer to that than x does.
        if residual.switches and len(flat := np.flatnonzero(is_clear & (abs(value) * step > rise + bend))):
            ends = np.sort(points[::2, flat].real, axis=0)
            boxes = Ranges.of_elements(residual, some.take(flat)).boxes(
                np.arange(len(flat)), Enclosure(Interval(*ends))
            )
            is_clear[flat] = boxes.enclose(residual.root).continuous | np.iscomplexobj(x)
        is_doubtful[at] = ~(holds[at] | is_clear)
    return Verdicts(holds, is_doubtful)


def vanishes_at_zero(residual: Residual, given: Inputs, count: int, *, roughly: bool = False) -> Array:
    """Where zero is a root or, ``roughly``, would be but for the rounding of the given values."""
    inputs = given.plus({residual.unknown: 0.0})
    value = abs(residual.accurate(inputs).values)
    found = np.broadcast_to(value <= (4 * EPS * residual.size(inputs)[0] if roughly else 0), count).copy()
    for place in np.flatnonzero(found):  # a value may have underflowed
        precise = Precise(residual, given.take(np.asarray(place)))
        found[place] = precise.is_within_rounding(0) if roughly else precise.confirms(0)
    return found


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
            yield np.where(abs(member) <= 8 * EPS * (abs(origin) + abs(shift)), 0.0, member)
