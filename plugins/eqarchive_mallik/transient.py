"""Start-up of the whole non-linear circuit, cycle by cycle and with no averaging."""

import math
import warnings
from dataclasses import dataclass

import numpy as np
from scipy.integrate import ODEintWarning, odeint

import eqarchive
from eqarchive_mallik.arguments import number
from eqarchive_mallik.circuit import CATHODE, Circuit, Floats
from eqarchive_mallik.modes import Mode, competing_modes

SAMPLES_PER_CYCLE = 16
SMOOTHING_CYCLES = 4
MAX_CYCLES = 50_000


@dataclass(frozen=True)
class Transient:
    """The cathode voltage against time, and the amplitudes of the two modes within it."""

    t: Floats
    V_k: Floats
    A: Floats
    B: Floats


def start_up(
    *,
    L: float,
    C_d: float,
    C_v: float,
    L_1: float,
    C_ag: float,
    L_2: float,
    C_gk: float,
    C_a: float,
    M_1: float,
    M_2: float,
    R: float,
    g_m: float,
    r_a: float,
    r_g: float,
    g_3: float,
    g_5: float,
    A_0: float,
    B_0: float,
    duration: float,
) -> Transient:
    """Integrate Kirchhoff's equations with a polynomial valve, from given amplitudes of the two modes."""
    values = dict(locals())
    g_3, g_5, A_0, B_0 = (number(name, values.pop(name)) for name in ("g_3", "g_5", "A_0", "B_0"))
    duration = number("duration", values.pop("duration"), positive=True)
    circuit = Circuit(**values)
    dee, line = competing_modes(circuit)
    cycles = duration * max(dee.root.imag, line.root.imag) / (2 * math.pi)
    if cycles > MAX_CYCLES:
        raise eqarchive.ArgumentError(
            f"a duration of {duration:g} s is {cycles:.3g} cycles, past the limit of {MAX_CYCLES:,}"
        )
    t = np.linspace(0, duration, math.ceil(cycles * SAMPLES_PER_CYCLE) + 1)
    states = _integrate(circuit, g_3, g_5, (A_0 * dee.shape + B_0 * line.shape).real, t)
    V_k = states[:, CATHODE] * circuit.scales[CATHODE]
    span = SMOOTHING_CYCLES * 2 * math.pi / dee.root.imag
    return Transient(t, V_k, _envelope(states, t, dee, span), _envelope(states, t, line, span))


def _envelope(states: Floats, t: Floats, mode: Mode, span: float) -> Floats:
    """A mode's amplitude, smoothed over the span to remove what the valve forces at other frequencies."""
    phasor = states @ mode.reading * np.exp(-1j * mode.root.imag * t)
    half = min(int(span / t[1] / 2), len(t) - 1)
    window = np.hanning(2 * half + 3)[1:-1]
    within = slice(half, half + len(t))
    return np.asarray(
        np.abs(np.convolve(phasor, window)[within]) / np.convolve(np.ones(len(t)), window)[within]
    )


def _integrate(circuit: Circuit, g_3: float, g_5: float, start: Floats, t: Floats) -> Floats:
    if not start.any():
        return np.zeros((len(t), len(start)))
    dynamics, drive, volts = circuit.dynamics, circuit.anode_drive, float(circuit.scales[CATHODE])

    def rate(state: Floats, _: float) -> Floats:
        V_k = volts * float(state[CATHODE])
        square = V_k * V_k
        linear: Floats = dynamics.dot(state)
        return linear + drive * (V_k * square * (g_3 + g_5 * square))

    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore", ODEintWarning)
        states, report = odeint(
            rate, start, t, rtol=1e-7, atol=1e-9 * np.abs(start).max(), mxstep=5000, full_output=True
        )
    if report["message"] != "Integration successful." or not np.isfinite(states).all():
        raise eqarchive.DomainError(
            "the voltages grow without bound: the valve does not limit them, or its polynomial has "
            "reversed the mutual conductance. Start nearer the threshold, or with smaller amplitudes"
        )
    return states
