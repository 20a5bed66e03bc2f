"""The method of Kryloff and Bogoliuboff, which takes (22) to (24)-(27)."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import sympy as sp
from sympy.core.function import AppliedUndef

if TYPE_CHECKING:
    from eqarchive import Workbench


def put(expression: Any, **forms: Any) -> Any:
    """Replace each named function, whatever its arguments: by an expression, or by a function of them."""

    def form(call: Any) -> Any:
        found = forms[call.name]
        return found(*call.args) if isinstance(found, sp.Lambda) else found

    calls = {call: form(call) for call in expression.atoms(AppliedUndef) if call.name in forms}
    return expression.xreplace(calls)


def _average(work: Workbench, names: str, growth_label: str, phase_label: str) -> None:
    amplitude, phase, omega, other = work.symbols(names)
    t, psi, drift, pull, S_1, S_2, Q_1, Q_2, alpha_1 = work.symbols(
        "t psi drift pull S_1 S_2 Q_1 Q_2 alpha_1"
    )
    circuit = work.equation("22a")

    # To first order the two oscillations add, so each is followed alone.
    wave = work.equation("23").rhs.subs(other, 0)
    change = t * (drift * wave.diff(amplitude) + pull * wave.diff(phase))
    work.step("A slow drift of the amplitude and the phase adds to V_k", change)

    f_1 = sp.Lambda(psi, S_1 * sp.sin(psi) + Q_1 * sp.cos(psi))
    f_2 = sp.Lambda(psi, S_2 * sp.sin(psi) + Q_2 * sp.cos(psi))
    angle = omega * t + phase
    work.step(
        "Of each non-linear current, only the part at this frequency builds up. For f_1 it is", f_1(angle)
    )
    free = put(circuit.lhs, V_k=wave).doit()
    response = put(circuit.lhs, V_k=change).doit()
    drive = put(circuit.rhs, V_k=wave, f_1=f_1(angle), f_2=f_2(angle)).doit()

    growth, *growth_terms = work.equations(growth_label)
    turning, *turning_terms = work.equations(phase_label)
    means = {f"f_1{amplitude}": f_1, f"f_2{amplitude}": f_2}
    terms = {term.lhs: put(term.rhs, **means) for term in (*growth_terms, *turning_terms)}
    drifting = {str(amplitude): amplitude + drift * t, str(phase): phase + pull * t}
    slow = [put(law, **drifting).doit().subs(t, 0).xreplace(terms) for law in (growth, turning)]
    work.identity(
        f"At the rates that ({growth_label}) and ({phase_label}) give, the drift balances (22)",
        response,
        drive,
        given=[sp.Eq(free, 0), *slow],
        solve_for=[alpha_1, drift, pull],
    )


def dee_averaging(work: Workbench) -> None:
    _average(work, "A phi omega_10 B", "24", "25")


def line_averaging(work: Workbench) -> None:
    _average(work, "B theta omega_11 A", "26", "27")


CHECKS = (dee_averaging, line_averaging)
