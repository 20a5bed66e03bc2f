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


def _average(work: Workbench, amplitude: str, phase: str, frequency: str, other: str, labels: str) -> None:
    t, psi, level, offset, drift, pull = work.symbols("t psi level offset drift pull")
    omega, alpha_1, S_1, S_2, Q_1, Q_2 = work.symbols(f"{frequency} alpha_1 S_1 S_2 Q_1 Q_2")
    circuit = work.equation("22a")
    drifting = {amplitude: level + drift * t, phase: offset + pull * t}

    # To first order the two oscillations add, so each is followed alone.
    wave = put(work.equation("23").rhs, **{amplitude: level, phase: offset}).subs(work.symbols(other), 0)
    change = t * (drift * wave.diff(level) + pull * wave.diff(offset))
    work.step("A slow drift of the amplitude and the phase adds to V_k", change)

    f_1 = sp.Lambda(psi, S_1 * sp.sin(psi) + Q_1 * sp.cos(psi))
    f_2 = sp.Lambda(psi, S_2 * sp.sin(psi) + Q_2 * sp.cos(psi))
    angle = omega * t + offset
    work.step("Only the part of each non-linear current at this frequency builds up. For f_1", f_1(angle))
    free = put(circuit.lhs, V_k=wave).doit()
    response = put(circuit.lhs, V_k=change).doit()
    drive = put(circuit.rhs, V_k=wave, f_1=f_1(angle), f_2=f_2(angle)).doit()

    means = {f"f_1{amplitude}": f_1, f"f_2{amplitude}": f_2}
    slow = []
    for label in labels.split():
        law, *terms = work.equations(label)
        sides = (put(side, **drifting).doit().subs(t, 0) for side in law.args)
        values = {put(term.lhs, **{amplitude: level}): put(term.rhs, **means) for term in terms}
        slow.append(sp.Eq(*(side.xreplace(values) for side in sides), evaluate=False))
    work.identity(
        "At a natural frequency, and at the rates of the slow equations, the drift balances (22)",
        response,
        drive,
        given=[sp.Eq(free, 0, evaluate=False), *slow],
        solve_for=[alpha_1, drift, pull],
    )


def dee_averaging(work: Workbench) -> None:
    _average(work, "A", "phi", "omega_10", other="B", labels="24 25")


def line_averaging(work: Workbench) -> None:
    _average(work, "B", "theta", "omega_11", other="A", labels="26 27")


CHECKS = (dee_averaging, line_averaging)
