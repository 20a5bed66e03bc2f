"""Newton's method over arrays, held within a bracket for each element."""

from collections.abc import Callable
from typing import Any

import numpy as np

from eqengine.numeric.inputs import Array

Evaluate = Callable[[Array | None, Array], tuple[Any, Any]]
"""The value and the slope at x, for the elements at some positions or, given None, for all."""


def newton(
    evaluate: Evaluate, x: Array, low: Array, high: Array, rising: Any, *, tolerance: float, rounds: int
) -> tuple[Array, Array]:
    """Positive roots, and the slope at each. Call it within ``np.errstate``.

    The function rises through the root where ``rising``. A step that would leave the bracket is replaced
    by bisection. The slope is NaN unless a step fell below the tolerance, relative to x.
    """
    roots, slopes = np.empty(len(x)), np.full(len(x), np.nan)
    low, high = np.array(np.broadcast_to(low, x.shape)), np.array(np.broadcast_to(high, x.shape))
    active: Array | None = None
    for _ in range(rounds):
        f, slope = evaluate(active, x)
        step = f / slope
        onward = x - step
        done = abs(step) <= tolerance * x
        is_past = (f > 0) == rising
        # One end moves up to x. Arithmetic on the mask is several times as fast as np.where.
        high, low = np.fmin(high, x / is_past), np.fmax(low, x * ~is_past)
        strays = np.flatnonzero(~(((onward > low) & (onward < high)) | done))
        if len(strays):
            onward[strays] = _between(low[strays], high[strays])
            onward[strays] = np.where(f[strays] == 0, x[strays], onward[strays])
        finished = done | (onward == x)
        x = onward
        # Finished elements ride along until dropping them is worth the copying.
        if 2 * np.count_nonzero(finished) >= len(x):
            where = slice(None) if active is None else active
            roots[where], slopes[where] = x, np.where(done, slope, np.nan)
            keep = np.flatnonzero(~finished)
            if not len(keep):
                return roots, slopes
            active = keep if active is None else active[keep]
            x, low, high = x[keep], low[keep], high[keep]
            rising = rising[keep] if np.ndim(rising) else rising
    roots[slice(None) if active is None else active] = x
    return roots, slopes


def _between(low: Array, high: Array) -> Array:
    middle = np.where(high > 4 * low, np.sqrt(low) * np.sqrt(high), low + (high - low) / 2)
    return np.where(low == 0, high / 8, np.where(high == np.inf, 4 * low, middle))
