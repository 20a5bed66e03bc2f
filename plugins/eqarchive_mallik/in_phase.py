"""The valve's non-linear current at each mode's frequency, derived from its characteristic."""

from collections.abc import Mapping
from typing import Any

import sympy as sp

InSymPy = Mapping[str, Any]


def in_phase_A(equations: InSymPy, symbols: InSymPy) -> Any:
    return sp.Eq(symbols["F_A"], _in_phase(equations, symbols["A"], symbols["B"]))


def in_phase_B(equations: InSymPy, symbols: InSymPy) -> Any:
    return sp.Eq(symbols["F_B"], _in_phase(equations, symbols["B"], symbols["A"]))


def _in_phase(equations: InSymPy, own: Any, other: Any) -> Any:
    """Twice the mean of the current times one mode's sine, the two phases being independent."""
    current = equations["polynomial_valve"].rhs
    (voltage,) = (symbol for symbol in current.free_symbols if symbol.name == "V_k")
    sine, other_sine = sp.Dummy(), sp.Dummy()
    total = sp.S.Zero
    for (degree,), coefficient in sp.Poly(current, voltage).terms():
        product = sp.Poly(2 * sine * (own * sine + other * other_sine) ** degree, sine, other_sine)
        mean = sum(term * _mean_power(m) * _mean_power(n) for (m, n), term in product.terms())
        total += coefficient * sp.factor(mean / own)
    return own * total


def _mean_power(n: int) -> Any:
    """The mean of sin^n over a cycle."""
    return 0 if n % 2 else sp.binomial(n, n // 2) / 2**n
