"""The hypergeometric series on arrays, summed term by term.

The series is DLMF 16.2.1.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

_MAX_TERMS = 400
"""Tuned: beyond this many terms Arb is about as quick."""
_NEGLIGIBLE = 2.0**-60
"""A term's share of those so far. Derived: a tail that falls by a tenth a term is then below the rounding."""
_SLOWEST_FALL = 0.9


def hypergeometric_series(upper: Sequence[Any], lower: Sequence[Any], z: Any) -> tuple[Any, Any]:
    """pFq for real parameters, and the amplitude of its rounding error. It is NaN if it has not converged."""
    term = np.ones(np.broadcast(*upper, *lower, z).shape, np.result_type(z, float))
    total, amplitude = term.copy(), abs(term)
    active = np.ones(term.shape, bool)
    for k in range(_MAX_TERMS):
        ratio = z / (k + 1)
        for a in upper:
            ratio = ratio * (a + k)
        for b in lower:
            ratio = ratio / (b + k)
        term = np.where(active, term * ratio, 0)
        total += term
        amplitude = amplitude + abs(term) * (1 + k / 8)  # each term inherits the roundings of those before
        if k % 4 == 3:
            falls = abs(term) < _NEGLIGIBLE * amplitude
            falls &= _largest_ratio(upper, lower, z, k + 1) <= _SLOWEST_FALL
            active &= ~(falls | (ratio == 0) | ~np.isfinite(amplitude))
            if not active.any():
                break
        else:
            active &= ratio != 0
    return np.where(active, np.nan, total), amplitude


def _largest_ratio(upper: Sequence[Any], lower: Sequence[Any], z: Any, k: int) -> Any:
    """A bound on the ratio of one term to the last, from term ``k`` on."""
    if len(upper) > len(lower) + 1:
        return np.inf
    bound = abs(z)
    for place, b in enumerate([*lower, 1.0]):
        top = np.maximum(abs(upper[place]) + k, b + k) if place < len(upper) else 1
        bound = np.where(b + k > 0, bound * top / (b + k), np.inf)
    return bound
