"""The trial circuits and valves, and the paper's formulas applied to them.

Each function takes ``get``, which hands out an item of the paper by its label. A check passes the
workbench's, so that a misprint reaches the result.
"""

from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from inspect import signature
from typing import Any

import numpy as np
from scipy.integrate import odeint

from eqarchive_mallik.circuit import Circuit, Floats
from eqarchive_mallik.modes import AmplitudeCoefficients, amplitude_coefficients

Get = Callable[[str], Any]


@dataclass(frozen=True)
class Valve:
    """A polynomial valve in trial circuit D, with starting amplitudes and the time they take to settle."""

    name: str
    g_m: float
    g_3: float
    g_5: float
    start: tuple[float, float]
    duration: float

    def circuit(self, get: Get) -> Circuit:
        return replace(trial_circuit(get, "D"), g_m=self.g_m)

    def coefficients(self, get: Get) -> AmplitudeCoefficients:
        return amplitude_coefficients(**asdict(self.circuit(get)))


CUBIC = Valve("Cubic valve", g_m=0.42e-3, g_3=-5e-6, g_5=0.0, start=(2.4, 0.15), duration=1.5e-4)
QUINTIC = Valve("Fifth-order valve", g_m=0.15e-3, g_3=5e-5, g_5=-2.5e-6, start=(1.7, 1.8), duration=1.5e-4)


def trial_circuit(get: Get, name: str) -> Circuit:
    table = get("trial_circuits")
    row = table["circuit"].tolist().index(name)
    return Circuit(**{column: table[column][row] for column in table.columns if column != "circuit"})


def in_tune(circuit: Circuit) -> Circuit:
    """The same circuit with its cathode line tuned to its anode line."""
    _, anode, cathode = circuit.loop_frequencies
    return replace(circuit, L_2=circuit.L_2 * (cathode / anode) ** 2)


def evaluate(equation: Any, values: dict[str, Any]) -> Any:
    """An equation's subject, from those of the values that it takes."""
    return equation(**{v.name: values[v.name] for v in equation.parameters})


def evaluate_model(model: Any, values: dict[str, Any]) -> Any:
    """A model's result, from those of the values that it takes."""
    return model(**{name: values[name] for name in signature(model).parameters})


def with_shorthand(get: Get, groups: tuple[str, ...], values: dict[str, Any]) -> dict[str, Any]:
    """The values, with every symbol that the given lists of definitions add to them."""
    values = dict(values)
    for group in groups:
        for part in get(group).parts:
            if part.subject not in values:
                values[part.subject] = evaluate(part, values)
    return values


def stacked(circuits: list[Circuit]) -> dict[str, Floats]:
    """Each component's values across the circuits, as an array."""
    return {name: np.array([getattr(c, name) for c in circuits]) for name in asdict(circuits[0])}


def first_order_frequency(get: Get, label: str, values: dict[str, Any]) -> Any:
    """The frequency that (14), (15) or (16) gives."""
    return evaluate(get(label), with_shorthand(get, ("5", "small_couplings"), values))


def threshold_conductance(get: Get, label: str, values: dict[str, Any]) -> Any:
    """The g_m that (17), (18) or (19) asks for."""
    return evaluate(get(label), with_shorthand(get, ("5", "detunings"), values))


def averaged_path(get: Get, valve: Valve, starts: Floats, t: Floats) -> tuple[Floats, Floats]:
    """A and B under (24) and (26), with a row for each time and a column for each starting pair."""
    from sympy import lambdify

    mode = valve.coefficients(get)
    currents = [get(label).sympy.rhs for label in ("in_phase_A", "in_phase_B")]
    symbols = {str(symbol): symbol for current in currents for symbol in current.free_symbols}
    in_phase = lambdify([symbols[name] for name in ("A", "B", "g_3", "g_5")], currents)

    def rate(state: Floats, _: float) -> Floats:
        A, B = state.reshape(2, -1)
        F_A, F_B = in_phase(A, B, valve.g_3, valve.g_5)
        return np.concatenate([mode.p_1 * A + mode.k_1 * F_A, mode.p_2 * B + mode.k_2 * F_B])

    A, B = np.hsplit(odeint(rate, np.transpose(starts).ravel(), t, rtol=1e-6, atol=1e-9), 2)
    return A, B


def whole_circuit(get: Get, valve: Valve) -> Any:
    """The transient of circuit D with this valve."""
    A_0, B_0 = valve.start
    return get("start_up")(
        **asdict(valve.circuit(get)), g_3=valve.g_3, g_5=valve.g_5, A_0=A_0, B_0=B_0, duration=valve.duration
    )


def steady_pairs(get: Get, valve: Valve) -> Any:
    mode = valve.coefficients(get)
    return get("two_mode_equilibrium")(
        p_1=mode.p_1, p_2=mode.p_2, k_1=mode.k_1, k_2=mode.k_2, g_3=valve.g_3, g_5=valve.g_5
    )
