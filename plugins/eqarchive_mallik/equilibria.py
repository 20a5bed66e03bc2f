"""Steady oscillation at two frequencies, for a valve with third- and fifth-order terms."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from flint import arb, ctx, fmpq, fmpq_poly

import eqarchive
from eqarchive_mallik.arguments import number
from eqarchive_mallik.circuit import Floats

BITS = 512


@dataclass(frozen=True)
class Equilibria:
    """Amplitudes in ascending order of ``A``. A negative ``max_eigenvalue`` marks a stable pair."""

    A: Floats
    B: Floats
    max_eigenvalue: Floats


def two_mode_equilibrium(
    *, p_1: float, p_2: float, k_1: float, k_2: float, g_3: float, g_5: float
) -> Equilibria:
    """Every root of (28) and (29) with both amplitudes positive, and its stability by (30) and (31)."""
    p_1, p_2, k_1, k_2, g_3, g_5 = (number(name, value) for name, value in dict(locals()).items())
    unlimited = [p for p, k in ((p_1, k_1), (p_2, k_2)) if k == 0 or g_3 == g_5 == 0]
    if unlimited and not any(unlimited):
        raise eqarchive.DomainError(
            "a mode with p = 0, and with k = 0 or g_3 = g_5 = 0, keeps any amplitude: no pair is isolated"
        )
    if unlimited:
        return Equilibria(np.empty(0), np.empty(0), np.empty(0))
    c, e = _exact(g_3) * 3 / 4, _exact(g_5) * 5 / 8
    with ctx.workprec(BITS):
        squares = _squared_amplitudes(c, e, -_exact(p_1) / _exact(k_1), -_exact(p_2) / _exact(k_2))
        rows = sorted(
            (float(x.sqrt()), float(y.sqrt()), _max_eigenvalue(x, y, c, e, k_1, k_2))
            for x, y in squares
            if x > 0 and y > 0
        )
    return Equilibria(*np.reshape(rows, (-1, 3)).T)


def _exact(value: float) -> Any:
    return fmpq(*value.as_integer_ratio())


def _squared_amplitudes(c: Any, e: Any, u_1: Any, u_2: Any) -> list[tuple[Any, Any]]:
    """Every real (A^2, B^2) at which F_A/A = u_1 and F_B/B = u_2.

    With S = A^2 + B^2 and D = A^2 - B^2, the difference and the sum of the two equations are
    D (c + 2 e S) = u_2 - u_1 and e D^2 = 5 e S^2 + 3 c S - u_1 - u_2. Exact arithmetic keeps the roots of
    nearly equal modes apart, and lets the degree fall when e is zero.
    """
    slope, surplus = fmpq_poly([c, 2 * e]), fmpq_poly([-u_1 - u_2, 3 * c, 5 * e])
    if u_1 != u_2:
        sums = _real_roots(surplus * slope**2 - e * (u_2 - u_1) ** 2)
        pairs = [(S, (u_2 - u_1) / (c + 2 * e * S)) for S in sums]
    else:
        pairs = [(S, arb(0)) for S in _real_roots(surplus)]
        if e != 0 and (square := surplus(-c / (2 * e)) / e) > 0:
            pairs += [(arb(-c / (2 * e)), sign * arb(square).sqrt()) for sign in (1, -1)]
    return [((S + D) / 2, (S - D) / 2) for S, D in pairs]


def _real_roots(polynomial: Any) -> list[Any]:
    return [root.real for root, _ in polynomial.complex_roots() if root.imag == 0]


def _max_eigenvalue(x: Any, y: Any, c: Any, e: Any, k_1: float, k_2: float) -> float:
    """The largest real part among the Jacobian's eigenvalues, where A^2 = x and B^2 = y."""
    own_1, own_2 = 2 * k_1 * x * (c + e * (2 * x + 6 * y)), 2 * k_2 * y * (c + e * (2 * y + 6 * x))
    gap, cross = own_1 - own_2, 2 * c + 6 * e * (x + y)
    # Products, because the power of a ball that holds zero is NaN.
    discriminant = gap * gap + 16 * x * y * k_1 * k_2 * cross * cross
    largest = (own_1 + own_2 + (discriminant.sqrt() if discriminant > 0 else 0)) / 2
    return 0.0 if largest.contains(0) else float(largest)
