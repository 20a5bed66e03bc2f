"""The models use sounder numerical methods than the paper's formulas. These checks tie them back."""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Any

import numpy as np
import sympy as sp

from eqarchive_mallik import trials
from eqarchive_mallik.checks.averaging import put

if TYPE_CHECKING:
    from eqarchive import Workbench


def _with_numbers(expression: Any, values: dict[str, Any]) -> Any:
    known = (symbol for symbol in expression.free_symbols if symbol.name in values)
    return expression.xreplace({symbol: sp.Float(float(values[symbol.name]), 30) for symbol in known})


def _roots(polynomial: Any, variable: Any, scale: float) -> Any:
    """Scaled first, since the coefficients in SI span some fifty decades."""
    return scale * np.roots(
        [complex(c).real for c in sp.Poly(polynomial.subs(variable, scale * variable), variable).all_coeffs()]
    )


def frequencies_solve_cubic(work: Workbench) -> None:
    omega = work.symbols("omega")
    for name in "ABC":
        values = trials.with_shorthand(work.item, ("5",), asdict(trials.trial_circuit(work.item, name)))
        roots = _roots(_with_numbers(work.equation("11").lhs, values), omega, values["omega_0"]).real
        model = trials.evaluate_model(work.item("mode_frequencies"), values)
        work.agreement(f"Circuit {name}", model, np.sort(roots[roots > 0]), rtol=1e-10)


def modes_solve_determinant(work: Workbench) -> None:
    s, t, U_a, U_k = work.symbols("s t U_a U_k")
    trial = {"V_a": U_a * sp.exp(s * t), "V_k": U_k * sp.exp(s * t)}
    sides = sp.Matrix([put(work.equation(label).lhs, **trial).doit().subs(t, 0) for label in ("8", "9")])
    operators = sides.jacobian([U_a, U_k])
    circuits = {f"circuit {name}": trials.trial_circuit(work.item, name) for name in "AB"}
    circuits["circuit A at 60 mA/V"] = replace(circuits["circuit A"], g_m=0.06, r_a=400, r_g=2000)
    for name, circuit in circuits.items():
        values = trials.with_shorthand(work.item, ("5", "10"), asdict(circuit))
        (aa, ak), (ka, kk) = _with_numbers(operators, values).tolist()
        roots = np.array(
            sorted((r for r in _roots(aa * kk - ak * ka, s, values["omega_0"]) if r.imag > 0), key=np.imag)
        )
        model = trials.evaluate_model(work.item("active_modes"), values)
        work.agreement(f"The frequencies of {name}", model.omega, roots.imag, rtol=1e-10)
        work.agreement(f"The growth rates of {name}", model.growth_rate, roots.real, rtol=1e-8)


def rates_match_averaging(work: Workbench) -> None:
    psi = work.symbols("psi")
    # A farad is a short circuit to one part in 10^10, as (22) assumes.
    circuit = replace(trials.trial_circuit(work.item, "B"), C_a=1.0)
    values = trials.with_shorthand(work.item, ("5", "10"), asdict(circuit))
    _, *coefficients = work.equations("22")
    values |= {str(part.lhs): _with_numbers(part.rhs, values) for part in coefficients}
    values["omega_10"], _, values["omega_11"] = trials.evaluate_model(work.item("mode_frequencies"), values)
    work.agreement(
        "In circuit B with C_a shorted, the first-order rates of the outer modes are p_1 and p_2",
        trials.evaluate_model(work.item("first_order_growth"), values)[[0, 2]],
        [float(_with_numbers(work.equation(label).rhs, values)) for label in ("24b", "26b")],
        rtol=1e-8,
    )
    sine, zero = sp.Lambda(psi, sp.sin(psi)), sp.S.Zero
    gains = [
        put(work.equation(label).rhs, f_1A=sine, f_1B=sine, f_2A=zero, f_2B=zero) for label in ("24c", "26c")
    ]
    light = values | {"g_m": 1e-7, "r_a": 2.4e8, "r_g": 2e8, "R": 6e8}
    model = trials.evaluate_model(work.item("amplitude_coefficients"), light)
    work.agreement(
        "Under light loading, k_1 and k_2 are q_1 and q_2 for one ampere in phase",
        [model.k_1, model.k_2],
        [float(_with_numbers(gain, values).doit()) for gain in gains],
        rtol=1e-6,
    )


def pairs_are_steady(work: Workbench) -> None:
    A, B, k_1, k_2 = work.symbols("A B k_1 k_2")
    terms = {"q_1": k_1 * work.equation("in_phase_A").rhs, "q_2": k_2 * work.equation("in_phase_B").rhs}
    sides = [put(work.equation(label).lhs, **terms).doit() for label in ("28", "29", "30", "31")]
    for valve in (trials.CUBIC, trials.QUINTIC):
        mode, pairs = valve.coefficients(work.item), trials.steady_pairs(work.item, valve)
        values = asdict(mode) | {"g_3": valve.g_3, "g_5": valve.g_5}
        at_pairs = sp.lambdify((A, B), [_with_numbers(side, values) for side in sides])
        dA, dB, trace, determinant = at_pairs(pairs.A, pairs.B)
        relative = np.array([dA / (mode.p_1 * pairs.A), dB / (mode.p_2 * pairs.B)])
        work.agreement(f"{valve.name}: (28) and (29) hold", relative, np.zeros_like(relative), atol=1e-10)
        largest = (trace + np.emath.sqrt(trace**2 - 4 * determinant).real) / 2
        work.agreement(
            f"{valve.name}: (30) and (31) give the eigenvalue", pairs.max_eigenvalue, largest, rtol=1e-9
        )


CHECKS = (frequencies_solve_cubic, modes_solve_determinant, rates_match_averaging, pairs_are_steady)
