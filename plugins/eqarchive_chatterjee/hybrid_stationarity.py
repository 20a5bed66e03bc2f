"""The vector variational forms at a hybrid mode, where both coordinates and all six components take part.

Ball arithmetic is too slow for these double integrals, so they are done by Gauss's rule on each layer.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy as sp
from scipy.constants import c, epsilon_0, mu_0
from sympy.core.function import AppliedUndef

from eqarchive import Workbench
from eqarchive_chatterjee.arguments import Array
from eqarchive_chatterjee.numeric_claims import value

A, B, D, K_E = 1.0, 0.8, 0.35, 4.0
GUIDE = {"layout": "side", "family": "LSM", "a": A, "b": B, "d": D, "k_e": K_E, "m": 1}
STEP = 1e-6
"""For the central differences that give the curls, which are then good to about 1e-9."""


def _gauss(low: float, high: float) -> Array:
    nodes, weights = np.polynomial.legendre.leggauss(16)
    return np.array([low + (high - low) * (nodes + 1) / 2, (high - low) * weights / 2])


def _errors(x: Array, y: Array) -> Any:
    """Arbitrary complex error fields. That in E has no tangential part on the walls; that in H is free."""
    across, up = x * (A - x), y * (B - y)
    shapes = [np.exp((0.3 * n + 1j) * x + (0.5 - 0.7j * n) * y + 1j * n) for n in range(6)]
    return np.array(shapes) * np.array([up, across, across * up, *[np.full_like(x, 1 / (mu_0 * c))] * 3])


@dataclass(frozen=True)
class _Trial:
    """A mode and an error field at the rule's nodes, each as six components and their slopes in x and y."""

    mode: Any
    error: Any
    x: Array
    weights: Array

    def evaluate(self, expression: Any, size: float, **numbers: float) -> complex:
        fields = self.mode + size * self.error
        names = [f"{field}_{axis}" for field in "EH" for axis in "xyz"]
        values = {
            f"{name}{by}": fields[k, i]
            for k, by in enumerate(("", "/x", "/y"))
            for i, name in enumerate(names)
        }
        values |= {"mu": mu_0, "epsilon": epsilon_0 * np.where(self.x < A - D, 1, K_E)}
        integrals = {
            integral: sp.sympify(
                np.sum(self.weights * value(_in_symbols(integral.function), **values, **numbers))
            )
            for integral in expression.atoms(sp.Integral)
        }
        return complex(value(expression.xreplace(integrals), **numbers))


def _in_symbols(integrand: Any) -> Any:
    """With a symbol for each field component, and for each of its first derivatives."""

    def slope(function: Any, order: Any) -> Any:
        axis, parts = order[0], function.atoms(AppliedUndef)
        return function.xreplace(
            {p: sp.Symbol(f"{p.name}/{axis}") if p.has(axis) else sp.S.Zero for p in parts}
        )

    integrand = integrand.replace(sp.Derivative, slope)
    return integrand.xreplace({part: sp.Symbol(part.name) for part in integrand.atoms(AppliedUndef)})


def _trial(work: Workbench, lambda_0: float) -> _Trial:
    (x, across), (y, up) = np.hstack([_gauss(0, A - D), _gauss(A - D, A)]), _gauss(0, B)
    x, y = np.meshgrid(x, y)

    def mode(x: Array, y: Array) -> Any:
        fields = work.item("slab_guide_fields")(**GUIDE, lambda_0=lambda_0, order=1, x=x, y=y)
        return np.array(list(vars(fields).values()))

    def with_slopes(f: Any) -> Any:
        by_x, by_y = f(x + STEP, y) - f(x - STEP, y), f(x, y + STEP) - f(x, y - STEP)
        return np.array([f(x, y), by_x / (2 * STEP), by_y / (2 * STEP)])

    return _Trial(with_slopes(mode), with_slopes(_errors), x, np.outer(up, across))


def hybrid_mode_is_stationary(work: Workbench) -> None:
    lambda_c = work.item("slab_guide_cutoff_wavelengths")(**GUIDE, count=1)[0]
    for label, lambda_0 in (("112", lambda_c), ("91", 0.7 * lambda_c), ("116", 0.7 * lambda_c)):
        gamma_squared = work.item("slab_guide_gamma_squared")(**GUIDE, lambda_0=lambda_0, count=1)[0]
        numbers = {"omega": 2 * np.pi * c / lambda_0, "gamma": np.sqrt(abs(gamma_squared))}
        equation, trial = work.equation(label), _trial(work, lambda_0)
        below, exact, above = (
            trial.evaluate(equation.rhs / equation.lhs, size, **numbers) for size in (-1e-4, 0, 1e-4)
        )
        work.agreement(f"({label}) holds at the lowest LSM mode", exact, 1, rtol=1e-7)
        # A first-order term would make these differ by about 1e-4, and would have opposite signs in the two.
        work.agreement(f"Opposite errors shift ({label}) alike", above - exact, below - exact, rtol=0.01)
