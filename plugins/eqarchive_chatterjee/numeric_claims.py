"""Put the solver's numbers into the paper's equations."""

from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike
from scipy.constants import epsilon_0, mu_0

from eqarchive import Workbench

TOLERANCE = 1e-9
"""Rounding error in a root, magnified by the steepness of a tangent. Lengths in these checks are near 1."""

_CONSTANTS = {"mu_0": mu_0, "epsilon_0": epsilon_0}


def value(expression: Any, **values: ArrayLike) -> Any:
    """Evaluate in complex numbers, since a wavenumber is imaginary wherever the wave is hyperbolic."""
    known = _CONSTANTS | values
    symbols = sorted(expression.free_symbols, key=str)
    function = sp.lambdify(symbols, expression, "numpy", dummify=True)
    return function(*(np.asarray(known[symbol.name], dtype=complex) for symbol in symbols))


def defined(work: Workbench, labels: str, **values: ArrayLike) -> dict[str, Any]:
    """The values, with those that these equations give in turn to a left side of the form x or x^2."""
    known = dict(values)
    for label in labels.split():
        equation = work.equation(label)
        symbol, power = equation.lhs.as_base_exp()
        known[symbol.name] = value(equation.rhs ** (1 / power), **known)
    return known


def satisfied(work: Workbench, label: str, words: str, modes: Any = ..., /, **values: ArrayLike) -> None:
    """Claim that an equation holds for these values, or for the elements of them that ``modes`` picks."""
    equation = work.equation(label)
    left, right = np.broadcast_arrays(value(equation.lhs, **values), value(equation.rhs, **values))
    atol = TOLERANCE if equation.rhs == 0 else 0
    work.agreement(f"({label}) holds for {words}", left[modes], right[modes], rtol=TOLERANCE, atol=atol)
