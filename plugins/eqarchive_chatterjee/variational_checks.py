"""The Euler equations of the variational forms, and the Rayleigh-Ritz bounds."""

from itertools import pairwise, product
from typing import Any

import numpy as np
import sympy as sp
from scipy.linalg import eigh
from sympy.core.function import AppliedUndef

from eqarchive import Workbench
from eqarchive_chatterjee.guides import LAYOUTS, LEAST_M
from eqarchive_chatterjee.numeric_claims import TOLERANCE, defined, value


def _residual(work: Workbench, label: str) -> Any:
    equation = work.equation(label)
    return equation.lhs - equation.rhs


def _density(work: Workbench, label: str) -> Any:
    """The integrand of a variational form, once it is cleared of fractions and brought to one side."""
    equation = work.equation(label)
    top, bottom = sp.fraction(equation.rhs)
    return (equation.lhs * bottom - top).replace(sp.Integral, lambda integrand, *_: integrand)


def _euler(density: Any, function: Any) -> Any:
    """What multiplies a variation of the function, after integration by parts."""
    density = density.doit()
    slopes = (density.diff(function.diff(axis)).diff(axis) for axis in function.args)
    return density.diff(function) - sum(slopes)


def _euler_of_field(work: Workbench, label: str, field: str) -> Any:
    """The Euler expression for the conjugate of a vector field, which varies apart from the field itself."""
    density = _density(work, label)
    stars = {part: sp.Function(f"{part.name}_star")(*part.args) for part in density.atoms(AppliedUndef)}
    density = density.replace(sp.conjugate, lambda inner: inner.xreplace(stars))
    return sp.ImmutableMatrix([_euler(density, stars[part]) for part in work.parse(field)])


def euler_91(work: Workbench) -> None:
    work.identity(
        "Varying the conjugate of E in (91) gives (92)",
        _euler_of_field(work, "91", "E"),
        -_residual(work, "92"),
    )


def euler_112(work: Workbench) -> None:
    variation = _euler_of_field(work, "112", "E")
    work.identity("Varying the conjugate of E in (112) gives (113)", variation, -_residual(work, "113"))


def euler_116(work: Workbench) -> None:
    for field, label, factor in (("H", "90a", sp.I), ("E", "90b", -sp.I)):
        words = f"Varying the conjugate of {field} in (116) gives ({label})"
        work.identity(words, _euler_of_field(work, "116", field), factor * _residual(work, label))


def euler_127(work: Workbench) -> None:
    variation = _euler(_density(work, "127"), work.parse("psi_e"))
    work.identity("Varying the profile in (127) gives (126)", variation, 2 * _residual(work, "126"))


def euler_128(work: Workbench) -> None:
    variation, profile_equation = _euler(_density(work, "128"), work.parse("psi_m")), _residual(work, "137")
    gamma = sp.sqrt(work.parse("gamma_squared"))
    with_gamma = profile_equation.xreplace(
        {s: gamma for s in profile_equation.free_symbols if s.name == "beta"}
    )
    work.identity("Varying the profile in (128) gives (137), with γ for β", variation, 2 * with_gamma)


def ritz_bounds(work: Workbench) -> None:
    for layout, family in product(LAYOUTS, LEAST_M):
        guide = {
            "layout": layout,
            "family": family,
            "a": 1.0,
            "b": 0.8,
            "d": 0.3,
            "k_e": 4.0,
            "m": 1,
            "lambda_0": 1.1,
        }
        exact = work.item("slab_guide_gamma_squared")(**guide, count=3)
        excess = [work.item("ritz_gamma_squared")(**guide, terms=n)[:3] - exact for n in (4, 16, 64)]
        case = f"{layout}, {family}:"
        work.agreement(f"{case} 64 terms lie above the exact values", np.zeros(3), excess[-1], relation="<")
        # The slower family converges as 1/N, so four times the terms should at least halve the excess.
        for coarse, fine in pairwise(excess):
            work.agreement(f"{case} four times the terms halve the excess", fine, coarse / 2, relation="<")


def centre_estimates(work: Workbench) -> None:
    guide: dict[str, Any] = {
        "a": 1.0,
        "d": np.array([[0.1], [0.25], [0.5], [0.8]]),
        "k_e": np.array([2.45, 10]),
        "lambda_0": 1.25,
    }
    mode, k_0 = {"layout": "centre", "family": "LSE", "b": 0.5, "m": 0}, 2 * np.pi / 1.25
    one = -(k_0**2) * value(work.equation("94").rhs, **guide).real
    two = defined(work, "two_term_root", **guide, k_0=k_0)["gamma_squared"].real
    exact = work.item("slab_guide_gamma_squared")(**mode, **guide, count=1)[..., 0]
    work.agreement("The exact γ² is below the two-term estimate", exact, two, relation="<")
    work.agreement("The two-term estimate is below that of (94)", two, one, relation="<")
    # The second sine is odd, so it does not mix with the first and third.
    for terms, estimate in ((1, one), (3, two)):
        model = work.item("ritz_gamma_squared")(**mode, **guide, terms=terms)[..., 0]
        work.agreement(
            f"The model with the first {terms} sines gives the same", model, estimate, rtol=TOLERANCE
        )


_GUIDE = {"a": 2.0, "b": 1.2, "d": 0.35, "k_e": 5.0, "lambda_0": 1.9}


def _matrix(work: Workbench, label: str, indices: range) -> Any:
    """A matrix of the two-layer guide, by quadrature of the paper's integral over each layer."""
    kappa = work.parse("kappa")

    def by_layer(integrand: Any, limits: Any) -> Any:
        y, low, high = limits
        layers = ((_GUIDE["k_e"], low, _GUIDE["d"]), (1, _GUIDE["d"], high))
        return sum(sp.Integral(integrand.doit().subs(kappa, k_e), (y, *ends)) for k_e, *ends in layers)

    element = work.equation(label).rhs.replace(sp.Integral, by_layer)
    function = sp.lambdify(work.symbols("s n a b k_0"), element, "scipy")
    fixed = (_GUIDE["a"], _GUIDE["b"], 2 * np.pi / _GUIDE["lambda_0"])
    return np.array([[function(s, n, *fixed) for n in indices] for s in indices])


def _sums_agree(
    work: Workbench, label: str, indices: range, arrays: dict[str, Any], cases: list[dict[str, Any]]
) -> None:
    """Claim an equation between sums over the elements of these arrays, in each case."""
    equation = work.equation(label)
    written_out = (equation.lhs - equation.rhs).subs(work.parse("N"), indices[-1]).doit()

    def element(base: Any, *at: Any) -> Any:
        return sp.Float(arrays[base.name][tuple(indices.index(i) for i in at)])

    def residual(case: dict[str, Any]) -> complex:
        chosen = written_out.xreplace({work.parse(name): sp.sympify(number) for name, number in case.items()})
        return complex(chosen.replace(sp.Indexed, element))

    residuals = [residual(case) for case in cases]
    work.agreement(f"The eigenvectors satisfy ({label})", residuals, np.zeros(len(cases)), atol=TOLERANCE)


def ritz_matrices(work: Workbench) -> None:
    cosines, sines = range(3), range(1, 4)
    arrays = {
        "P": _matrix(work, "130", cosines),
        "T": _matrix(work, "131", cosines),
        "Q": _matrix(work, "135", sines),
    }
    lsm, arrays["a_nk"] = eigh(arrays["T"], arrays["P"])
    lse, arrays["b_nk"] = eigh(arrays["Q"])
    for family, values, indices, rows, norm in (
        ("LSM", lsm, cosines, "129", "133b"),
        ("LSE", lse, sines, "134", "138"),
    ):
        model = work.item("ritz_gamma_squared")(layout="bottom", family=family, **_GUIDE, m=1, terms=3)
        work.agreement(f"The {family} eigenvalues are the model's", values, model, rtol=TOLERANCE)
        modes = [{"k": k, "gamma_k_squared": root} for k, root in zip(indices, values, strict=True)]
        _sums_agree(work, rows, indices, arrays, [mode | {"s": s} for mode in modes for s in indices])
        _sums_agree(work, norm, indices, arrays, modes)
    _sums_agree(
        work, "139", sines, arrays, [{"k": k, "R": other} for k in sines for other in sines if other != k]
    )


VARIATIONAL_CHECKS = (
    *(euler_91, euler_112, euler_116, euler_127, euler_128),
    *(ritz_bounds, centre_estimates, ritz_matrices),
)
