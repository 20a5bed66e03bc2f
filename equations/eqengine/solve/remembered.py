"""The smallest positive root at one point, from a window that was proved for all the points near it.

Each given value is rounded out to a range of a fixed grid, and the `sweep.windows` of those ranges are kept.
A later call in the same ranges, as from an optimiser, needs only Newton's method on plain floats. The ranges
depend on the values alone, so a call gives the same digits whatever came before it.
"""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.numeric import Inputs
from eqengine.numeric.lowering import lower
from eqengine.numeric.program import compile_program
from eqengine.numeric.scalar import Quick, decline, scalar_function
from eqengine.solve.isolation import LARGEST
from eqengine.solve.newton import LAST_STEP, crossing
from eqengine.solve.precise import ACCURACY
from eqengine.solve.ranges import Ranges
from eqengine.solve.residual import Residual
from eqengine.solve.sweep import windows

# All tuned, for speed alone.
_OCTAVES = (2.0, 0.5, 0.125)
"""The widths of the ranges, in the order tried."""
_MOST_KEPT = 4096
_ROUNDS = 30

Key = tuple[tuple[float, float], ...]


class Remembered:
    def __init__(self, residual: Residual) -> None:
        self._core, parts = residual.gathered
        self._parts = {name: (part.names, part.quick()) for name, part in parts.items()}
        self._names = sorted(self._core.node.free - {residual.unknown})
        self._windows: dict[Key, tuple[float, float]] = {}
        self._onward: Quick = decline
        if slope := self._core.derivative(1):
            onward = tree.sub(tree.name(residual.unknown), tree.div(self._core.node, slope))
            self._onward = scalar_function(compile_program([lower(onward)]), {}, {}, is_complex=False)

    def root(self, given: Mapping[str, float], low: float, high: float) -> float | None:
        """None unless all is plain sailing."""
        if self._onward is decline:
            return None
        known = {name: quick({n: given[n] for n in names}) for name, (names, quick) in self._parts.items()}
        values: dict[str, Any] = {name: known[name] if name in known else given[name] for name in self._names}
        if not all(type(value) is float and abs(value) < LARGEST for value in values.values()):
            return None
        for level in range(len(_OCTAVES)):
            key = self._key(values, low, high, level)
            left, right = self._windows.get(key) or self._prove(values, low, high, level)
            left, right = max(left, low), min(right, high)
            if left < right and (x := self._newton(values, left, right)):
                return x
        return None

    def _key(self, values: Mapping[str, float], low: float, high: float, level: int) -> Key:
        width, discrete = _OCTAVES[level], self._core.discrete
        ranges = ((x, x) if name in discrete else _rounded_out(x, width) for name, x in values.items())
        return (_rounded_out(low, width)[0], _rounded_out(high, width)[1]), *ranges

    def _prove(self, values: Mapping[str, float], low: float, high: float, level: int) -> tuple[float, float]:
        """The window at this level. Those at the finer levels cost little more, and are kept too."""
        keys = [self._key(values, low, high, finer) for finer in range(level, len(_OCTAVES))]
        span, *ranges = np.array(keys).transpose(1, 2, 0)
        ends = {name: (lo, hi) for name, (lo, hi) in zip(values, ranges, strict=True)}
        with np.errstate(all="ignore"):
            found = windows(Ranges.of_groups(self._core, Inputs({}), ends), *span)
        if len(self._windows) > _MOST_KEPT:
            self._windows.clear()
        proved = list(zip(found.left.tolist(), found.right.tolist(), strict=True))
        self._windows.update(zip(keys, proved, strict=True))
        return proved[0]

    def _newton(self, values: Mapping[str, float], left: float, right: float) -> float | None:
        """In a window each step points towards the root, so it tells which end of the bracket to move."""
        point, low, high = dict(values), left, right
        x = min(max(1.0, 4 * low), high / 4) if high > 1e3 * low else low
        for turn in range(_ROUNDS):
            if not left <= x <= right and (end := left if x < left else right) in (low, high) and turn:
                if point.get(self._core.unknown) == end:
                    return None  # the root lies beyond the window
                x = end
            elif not low < x < high:
                x = math.sqrt(low) * math.sqrt(high) if high > 4 * low else (low + high) / 2
            point[self._core.unknown] = x
            if (found := self._onward(point)) is None:
                return None
            x, before = found.real, x
            if abs(x - before) <= LAST_STEP * min(x, right - left):
                with np.errstate(all="ignore"):
                    (x,) = crossing(self._core, Inputs({}).plus(values), x).tolist()
                return x if left <= x * (1 - 2 * ACCURACY) and x * (1 + 2 * ACCURACY) <= right else None
            low, high = (before, high) if x > before else (low, before)
        return None


def _rounded_out(x: float, octaves: float) -> tuple[float, float]:
    if not x:
        return 0.0, 0.0
    step = math.floor(math.log2(abs(x)) / octaves)
    lo, hi = 2.0 ** (step * octaves), 2.0 ** min((step + 1) * octaves, 1023)
    lo, hi = min(lo, abs(x)), max(hi, abs(x))  # the logarithm is rounded
    return (lo, hi) if x > 0 else (-hi, -lo)
