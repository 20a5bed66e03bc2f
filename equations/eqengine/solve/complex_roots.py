"""Roots in the complex plane, for an unknown that is declared complex and has no closed form."""

from collections.abc import Iterator

import numpy as np

from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.residual import Residual

_STARTS = np.outer(np.logspace(-12, 12, 49), np.exp(1j * (0.1 + np.arange(6) * np.pi / 3))).ravel()
_GROUP = 64
"""Tuned: the elements that are searched together."""
_ROUNDS, _LAST_STEP = 40, 1e-12
"""Tuned: the steps of Newton's method from each start, and the relative step at which it has settled."""


def complex_roots(residual: Residual, given: Inputs, count: int) -> Iterator[tuple[Array, Array]]:
    """For each group of elements, the points at which Newton's method settles from starts of every size.

    Each row has NaN for the starts that led nowhere. No such search can promise to find every root.
    """
    for first in range(0, count, _GROUP):
        elements = np.arange(first, min(first + _GROUP, count))
        owner, z = np.repeat(elements, len(_STARTS)), np.tile(_STARTS, len(elements))
        found, active = np.full(len(z), np.nan, complex), np.arange(len(z))
        for _ in range(_ROUNDS):
            f, slope = residual.with_slope(given.take(owner[active]), z)
            step = f / slope
            # A step longer than z itself would only land among the other starts.
            z = z - step / np.maximum(abs(step / z) / 2, 1)
            settled = abs(step) <= _LAST_STEP * abs(z)
            found[active[settled]] = z[settled]
            going = ~settled & np.isfinite(z)
            if not going.any():
                break
            active, z = active[going], z[going]
        yield elements, found.reshape(len(elements), -1)
