"""Roots for an unknown that is a whole number, by trying each value."""

from collections.abc import Iterator

import numpy as np

from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.precise import Precise
from eqengine.solve.residual import Residual

_TOLERANCE = 1e-10
"""Derived: the error allowed to a value that was evaluated and is now solved back, relative to the terms."""
_CLEARANCE = 1e-4
"""Tuned: the residual at a root is below this share of that at the next whole number on either side."""


def near_roots(residual: Residual, given: Inputs, n: Array) -> tuple[Array, Array]:
    """Where a whole number may be a root, and the residual allowed. Call it within ``np.errstate``."""
    value, error = residual.estimate(given, n).spread(len(n))
    allowed = error + _TOLERANCE * residual.size(given.plus({residual.unknown: n}))[0]
    return abs(value) <= allowed if residual.counts or residual.is_slow else ~(abs(value) > allowed), allowed


def whole_roots(residual: Residual, point: Inputs, tried: Array) -> Iterator[float]:
    """Those of some whole numbers that are roots, in the same order. Call it within ``np.errstate``."""
    if not len(tried):
        return
    is_near, allowed = near_roots(residual, point, tried)
    for n, most in zip(tried[is_near].tolist(), allowed[is_near], strict=True):
        below, here, above = abs(
            residual.accurate(point.plus({residual.unknown: n + np.arange(-1, 2)})).values
        )
        if here == 0:
            if Precise(residual, point).confirms(n):
                yield n
        elif here <= most < np.inf and not here > _CLEARANCE * np.fmin(below, above):
            yield n
