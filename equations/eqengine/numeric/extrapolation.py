"""The limit of a sum of parts that shrink about geometrically, by Wynn's epsilon algorithm.

The algorithm is described in the documentation of ``mpmath.shanks``. It gives an estimate, and would as
gladly remove a part that grows, so its result stands only where the ratio of the parts is seen to settle.

Source: Graves-Morris, Roberts and Salam, "The epsilon algorithm and related topics", J. Comput. Appl. Math.
122 (2000), from mpmath's manual.
"""

import numpy as np

from eqengine.numeric.inputs import Array
from eqengine.numeric.running_error import Estimate

_SLOWEST = 0.995
"""Tuned: the largest ratio of successive parts that is told from the ratio 1 of a logarithmic divergence."""
_SUDDEN = 1e-3
"""Tuned: a part this much smaller than the last falls faster than any power, so its ratio need not settle."""
_DEPTH = 10
"""Tuned: columns of the epsilon table. Each two remove one power, and magnify rounding."""
_CREEPING = 0.8
"""Tuned: a ratio whose changes shrink by less than this may be approaching 1."""
_SAFETY = 8
"""Tuned: the margin on each estimate."""


def extrapolate(parts: Array, errors: Array) -> Estimate:
    """The sum without end of each row. A row may close with parts of infinite error, which are left out."""
    sizes, is_lost = abs(parts), ~(errors < np.inf)
    ratio = parts / _earlier(parts)
    drift, blur = abs(ratio - _earlier(ratio)), errors / sizes
    blur = abs(ratio) * (blur + 2 * _earlier(blur) + _earlier(blur, 2))
    is_settling = (abs(ratio) < _SLOWEST) & (drift <= _earlier(drift) + _SAFETY * blur)
    is_calm = is_settling | (abs(ratio) < _SUDDEN) | (sizes <= _SAFETY * errors)
    stays_calm = _from_here_on(np.where(is_lost, _from_here_on(is_lost), is_calm)) & ~is_lost

    gain = 1 / (1 - np.where(abs(ratio) < _SLOWEST, abs(ratio), 0))
    noise = np.cumsum(errors, axis=1) + _SAFETY * gain**2 * errors
    best = column = np.cumsum(parts, axis=1)
    spread, older = gain * (sizes + _earlier(sizes)), np.zeros_like(best)
    for depth in range(1, _DEPTH + 1):
        older, column = column, _earlier(older) + 1 / (column - _earlier(column))
        if depth % 2 == 0:
            step = abs(column - _earlier(column))
            step = _SAFETY * np.maximum(step, _earlier(step))
            best, spread = np.where(step < spread, column, best), np.fmin(step, spread)
    # A ratio that creeps up to 1, as in a logarithmic tail, makes the columns agree long before they are
    # right.
    reach = _SAFETY * drift / np.maximum(1 - drift / _earlier(drift), 0)
    is_creeping = (abs(ratio) + reach > 1) & (drift > _CREEPING * _earlier(drift)) & (drift > _SAFETY * blur)
    spread = spread + np.where(is_creeping, sizes * drift * gain**3, 0)
    error = np.nan_to_num(np.where(stays_calm, spread + noise, np.inf), nan=np.inf, posinf=np.inf)
    chosen = np.arange(len(parts)), error.argmin(axis=1)
    return Estimate(best[chosen], error[chosen])


def _earlier(table: Array, steps: int = 1) -> Array:
    return np.concatenate([np.full_like(table[:, :steps], np.nan), table[:, :-steps]], axis=1)


def _from_here_on(holds: Array) -> Array:
    return np.logical_and.accumulate(holds[:, ::-1], axis=1)[:, ::-1]
