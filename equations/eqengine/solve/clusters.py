"""Complex roots where doubles will not do: multiple or close roots, and those at a singular point.

Source: Aberth, "Iteration methods for finding all zeros of a polynomial simultaneously", Math. Comp. 27
(1973), second-hand.
"""

from typing import Any

import numpy as np
from flint import acb, arb

from eqengine.ball import Ball, precision
from eqengine.ball.balls import is_nonzero
from eqengine.solve.precise import Precise

# All tuned.
_BITS, _ROUNDS, _CONVERGED = 256, 200, 2.0**-56
_NOTHING = 1e-24
"""A part of a root is zero if it is this small beside the disc that was searched."""
_ON_THE_RIM, _POLE_ORDERS, _NO_POLE = 48, 6, 1e-20
_ZOOM = 1e3


def aberth(precise: Precise, centre: complex, radius: float, count: int) -> list[complex] | None:
    """All the roots in a disc, known to be so many, by the Ehrlich-Aberth iteration; None if it strays.

    It is Newton's method on each, with the others divided out, so they meet only at a multiple root.
    """
    f, slope = precise.derivative(0), precise.derivative(1)
    radius, count = float(radius), int(count)
    with precision(_BITS):
        z = [(centre + w).mid() for w in _circle(radius / 3, count)]
        for _ in range(_ROUNDS):
            is_settled = True
            for k, own in enumerate(z):
                if (value := f(own)).is_finite() and value.contains(0):
                    continue
                step = 1 / (slope(own) / value - sum(1 / (own - other) for other in z[:k] + z[k + 1 :]))
                z[k] = (own - step).mid()
                if not abs(z[k] - centre) < 2 * radius:
                    return None
                is_settled &= bool(abs(step) < _CONVERGED * abs(own) + _NOTHING * radius / 1e3)
            if is_settled:
                return [0j if abs(root) < _NOTHING * radius else complex(root) for root in z]
    return None


def count_if_removable(precise: Precise, centre: complex, radius: float) -> int:
    """The zeros in a disc whose singular points prove removable, as 0/0 may; otherwise -1.

    The Fourier coefficients of values on the rim are those of the Laurent series, and none of a negative
    power may show. This is an estimate: it would miss a pole too weak to move the twentieth digit there.
    """
    with precision(_BITS):
        values = [precise.derivative(0)((centre + w).mid()) for w in _circle(radius, _ON_THE_RIM)]
        if not all(map(is_nonzero, values)):
            return -1
        least = min(abs(value).lower() for value in values)
        if not all(abs(c) < _NO_POLE * least for c in acb.dft(values)[-_POLE_ORDERS:]):
            return -1
        turns = [float((b / a).arg()) for a, b in zip(values, values[1:] + values[:1], strict=True)]
    return round(sum(turns) / (2 * np.pi)) if max(map(abs, turns)) < 1 else -1


def vanishes_at_singular_point(precise: Precise, centre: complex, radius: float) -> bool | None:
    """Whether the residual tends to zero at a point known to within a tiny radius; None if unclear."""
    with precision(_BITS):
        near, far = (
            [abs(precise.derivative(0)((centre + w).mid())) for w in _circle(r, 8)]
            for r in (4 * radius, 4 * radius * _ZOOM)
        )
        if all(2 * a < b for a, b in zip(near, far, strict=True)):
            return True
        return False if all(1.01 * a > b for a, b in zip(near, far, strict=True)) else None


def _circle(radius: Any, count: int) -> list[Ball]:
    """Evenly spaced, and turned off the axes."""
    return [float(radius) * acb(arb(2 * k) / count + 0.0712).exp_pi_i() for k in range(count)]
