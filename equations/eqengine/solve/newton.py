"""Newton's method over arrays, held within a bracket for each element, and the test of what it finds."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.precise import ACCURACY, Precise
from eqengine.solve.residual import Residual, twisted

Evaluate = Callable[[Inputs, Array], Any]
"""The value and the slope at x."""

SLOW_ACCURACY = 1e-9
"""The relative error allowed in a root of a sum or an integral."""
LAST_STEP = 2e-6
"""Derived: convergence is quadratic, so after a relative step this small the error is within `ACCURACY`."""
_ROUNDING = 1e-14
"""Tuned: a relative step this small is taken for rounding."""
# Both tuned: the rounds of a first, hopeful attempt, and enough to bisect any bracket while taking turns.
_FEW_ROUNDS, MANY_ROUNDS = 10, 150
_SIDES = np.array([[-1.0], [1.0]])


def newton(
    evaluate: Evaluate, given: Inputs, x: Array, low: Array, high: Array, rising: Any, rounds: int
) -> tuple[Array, Array]:
    """Positive roots of a function that rises through them where ``rising``, and the last slope taken.

    A step that would leave the bracket is replaced by bisection, and so is every other step once it is slow.
    """
    (roots, slopes), active = np.empty((2, len(x))), None
    # A narrow bracket shows a narrow feature, on whose scale the steps must be small.
    last_step = LAST_STEP if rounds == _FEW_ROUNDS else 0.0
    tolerance = elementwise(
        lambda a, b: np.maximum(last_step * np.minimum(b / a - 1, 1), _ROUNDING), low, high
    )
    for turn in range(rounds):
        f, slope = map(twisted, evaluate(given, x))
        step = np.asarray(f / slope, float)
        onward = x - step
        done = abs(step) <= tolerance * x
        if active is None and done.all():
            return onward, slope
        is_past = (f > 0) == rising
        # One end moves up to x. Arithmetic on the mask is several times as fast as np.where.
        high, low = np.fmin(high, x / is_past), np.fmax(low, x * ~is_past)
        is_inside = (onward > low) & (onward < high) & (turn < _FEW_ROUNDS or turn % 2 == 0)
        if len(strays := np.flatnonzero(~(is_inside | done))):
            is_zero = np.broadcast_to(f, x.shape)[strays] == 0
            onward[strays] = np.where(is_zero, x[strays], between(low[strays], high[strays]))
            done[strays] = onward[strays] == x[strays]
        x = onward
        # Finished elements ride along until dropping them is worth the copying.
        if 2 * np.count_nonzero(done) >= len(x):
            at = slice(None) if active is None else active
            roots[at], slopes[at] = x, slope
            keep = np.flatnonzero(~done)
            if not len(keep):
                return roots, slopes
            active = keep if active is None else active[keep]
            x, low, high, tolerance, given = x[keep], low[keep], high[keep], tolerance[keep], given.take(keep)
            rising = rising[keep] if np.ndim(rising) else rising
    at = slice(None) if active is None else active
    roots[at], slopes[at] = x, np.nan
    return roots, slopes


def elementwise(function: Callable[[Any, Any], Any], a: Array, b: Array) -> Array:
    """The function of two flat arrays, worked out once if each is one value broadcast."""
    if len(a) > 1 and not (a.strides[0] or b.strides[0]):
        return np.broadcast_to(function(a[:1], b[:1]), a.shape)
    return np.asarray(function(a, b))


def between(low: Array, high: Array) -> Array:
    return np.where(high > 4 * low, np.sqrt(low) * np.sqrt(high), low + (high - low) / 2)


def first_guess(low: Any, high: Any) -> Any:
    """The middle of a bracket. In one that spans many magnitudes a root is likelier near 1 than there."""
    return np.where(high > 1e3 * low, np.minimum(np.maximum(1.0, 4 * low), high / 4), between(low, high))


def crossing(residual: Residual, given: Inputs, x: Any, dtype: type = np.float64) -> Array:
    """Where a continuous residual passes through zero, if within the accuracy promised of x; otherwise NaN.

    A real one then has unlike signs on the two sides, beyond its rounding. Their secant places the root.
    """
    accuracy = SLOW_ACCURACY if residual.is_slow else ACCURACY
    points = x * (1 + accuracy * _SIDES)
    (behind, ahead), errors = residual.estimate(given, points, dtype).spread(points.shape)
    total, rise = ahead + behind, ahead - behind
    root = points[0] + (points[0] - points[1]) * (behind / rise).real
    return np.where(abs(total) + 2 * (errors[0] + errors[1]) < abs(rise), root, np.nan).astype(
        float, copy=False
    )


def few_steps(
    residual: Residual, given: Inputs, start: Array, low: Array, high: Array, rising: Any
) -> tuple[Array, Array]:
    """Where Newton's method soon leads in plain doubles, and the slope there."""

    def rough(some: Inputs, x: Array) -> Any:
        return residual.rough(some.plus({residual.unknown: x}))

    return newton(
        residual.with_slope if residual.is_slow else rough, given, start, low, high, rising, _FEW_ROUNDS
    )


def hopeful_roots(residual: Residual, given: Inputs, low: Array, high: Array, rising: Any) -> Array:
    """The root in each stretch on which the residual is monotonic, if a few steps find it; or NaN."""
    x = crossing(residual, given, few_steps(residual, given, first_guess(low, high), low, high, rising)[0])
    x[(x * (1 - 2 * ACCURACY) < low) | (x * (1 + 2 * ACCURACY) > high)] = np.nan
    return x


def monotonic_roots(residual: Residual, given: Inputs, low: Array, high: Array, rising: Array) -> Array:
    """The root in each stretch on which the residual is monotonic, or NaN if it surely has none."""
    roots, ends = np.full(len(low), np.nan), np.array([low, high])
    value, error = residual.estimate(given, ends).spread(ends.shape)
    signs = np.where(abs(twisted(value)) > 2 * error, np.sign(twisted(value)), 0)
    is_blind = ~signs.any(axis=0) & np.isfinite(error).all(axis=0)
    left = np.flatnonzero(~(signs[0] * signs[1] > 0) & ~is_blind)
    start = first_guess(low, high)
    for dtype in (np.float64, np.longdouble):
        if len(left):
            some, a, b = given.take(left), low[left], high[left]
            evaluate = partial(residual.with_slope, dtype=dtype)
            x = start[left] = newton(evaluate, some, start[left], a, b, rising[left], MANY_ROUNDS)[0]
            is_inside = (signs[0] * signs[1] < 0)[left] | (
                (x > a * (1 + ACCURACY)) & (x < b * (1 - ACCURACY))
            )
            x = crossing(residual, some, x, dtype)
            is_root = is_inside & ~np.isnan(x)
            roots[left[is_root]], left = x[is_root], left[~is_root]
    for place in (*left, *np.flatnonzero(is_blind)):
        found = Precise(residual, given.take(np.asarray(place))).counted(low[place], high[place], 1)
        roots[place] = min(found, default=np.nan)
    return roots
