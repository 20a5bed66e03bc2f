"""Plots computed from the trial circuits."""

from dataclasses import asdict, replace
from typing import Any

import numpy as np

import eqarchive
from eqarchive import Panel, Series
from eqarchive_mallik import trials
from eqarchive_mallik.circuit import Circuit, Floats
from eqarchive_mallik.modes import lossless_modes
from eqarchive_mallik.thresholds import ModeName, crossings

MICRO = 1e-6
MAX_M_1, MAX_M_2 = 11.0, 7.0  # µH
DEE, LINE, GREY = 0, 1, 7


def _get(label: str) -> Any:
    return eqarchive.get(f"mallik:{label}")


def frequency_errors() -> Panel:
    factors = np.geomspace(0.02, 0.4, 40)
    apart = trials.trial_circuit(_get, "B")
    names = ("(14), dee", "(15), anode line", "(16), cathode line")
    series = []
    for circuit in (apart, trials.in_tune(apart)):
        circuits = [circuit.with_coupling_factors(k, -k) for k in factors]
        # In tune the line modes are mixtures; the upper is set against (15), as it is when they are apart.
        exact = np.array([lossless_modes(c)[0] for c in circuits])[:, [0, 2, 1]]
        estimates = [
            trials.first_order_frequency(_get, label, trials.stacked(circuits))
            for label in ("14", "15", "16")
        ]
        errors = 100 * np.abs(np.transpose(estimates) / exact - 1)
        series += [
            Series(name, factors, errors[:, n], colour=n)
            if circuit is apart
            else Series(f"{name}, in tune", factors, errors[:, n], "dashed", colour=n)
            for n, name in enumerate(names)
        ]
    return Panel("Coupling factor of each line", "Error in frequency (%)", series, log_x=True, log_y=True)


def mode_regions() -> list[Panel]:
    titles = {
        "A": "Circuit A: anode line below cathode line",
        "B": "Circuit B: anode line well above cathode line",
        "C": "Circuit C: anode line a little above cathode line",
    }
    return [_regions(trials.trial_circuit(_get, name), title) for name, title in titles.items()]


def _regions(circuit: Circuit, title: str) -> Panel:
    series = _region(circuit, "dee", "Dee mode grows", DEE)
    series += _region(circuit, "line", "Anode-line mode grows", LINE)
    series.append(_approximate_boundary(circuit, "17", DEE))
    _, anode, cathode = circuit.loop_frequencies
    if anode > cathode:
        series.append(_approximate_boundary(circuit, "18", LINE))
    return Panel("−M₂ (µH)", "M₁ (µH)", series, title, x_limits=(0, MAX_M_2), y_limits=(0, MAX_M_1))


def _region(circuit: Circuit, mode: ModeName, label: str, colour: int) -> list[Series]:
    """The first band of M_1 in which the mode grows, outlined and shaded."""
    lower, upper = [], []
    for M_2 in np.geomspace(0.5, MAX_M_2, 75):
        found = [M_1 / MICRO for M_1, _ in crossings(replace(circuit, M_2=-M_2 * MICRO), mode)]
        if found:
            lower.append((M_2, found[0]))
            upper.append((M_2, found[1] if len(found) > 1 else max(found[0], 2 * MAX_M_1)))
    if all(M_1 > MAX_M_1 for _, M_1 in lower):
        return []
    x, y = np.transpose(upper[::-1] + lower)
    return [Series(label, x, y, "area", colour), Series("", x, y, colour=colour)]


def _approximate_boundary(circuit: Circuit, label: str, colour: int) -> Series:
    """Where the g_m that the equation asks for first falls to that of the circuit, as M_1 rises."""
    M_2, M_1 = np.linspace(0.2, MAX_M_2, 120), np.linspace(0.2, MAX_M_1, 150)[:, np.newaxis]
    grid = asdict(circuit) | {"M_1": M_1 * MICRO, "M_2": -M_2 * MICRO}
    with np.errstate(divide="ignore"):
        surplus = 1 / trials.threshold_conductance(_get, label, grid) - 1 / circuit.g_m
    boundary = np.full(M_2.shape, np.nan)
    for column, values in enumerate(surplus.T):
        if row := int(np.argmax(values > 0)):
            boundary[column] = np.interp(0, values[row - 1 : row + 1], M_1[row - 1 : row + 1, 0])
    return Series(f"Threshold by ({label})", M_2, boundary, "dashed", colour)


def phase_portrait() -> list[Panel]:
    return [_portrait(trials.CUBIC, 7.0, 0.02), _portrait(trials.QUINTIC, 4.5, 1.6)]


def _portrait(valve: trials.Valve, size: float, low: float) -> Panel:
    """Paths from a row of starts at B = low, and from another along the top."""
    steps = np.linspace(0.03, 0.97, 14) * size
    starts = np.array([(A, B) for A in steps for B in (low, size)])
    A, B = trials.averaged_path(_get, valve, starts, np.append(0, np.geomspace(1e-9, 3e-3, 400)))
    ends = np.unique(np.round([A[-1], B[-1]], 2) + 0.0, axis=1)
    pairs = trials.steady_pairs(_get, valve)
    unstable = pairs.max_eigenvalue > 0
    series = [
        Series("Paths", _joined(A), _joined(B), colour=GREY),
        Series("Stable states", ends[0], ends[1], "points", LINE),
        Series("Unstable pairs", pairs.A[unstable], pairs.B[unstable], "hollow", DEE),
    ]
    limits = (-0.03 * size, size)
    return Panel("A, dee mode (V)", "B, line mode (V)", series, valve.name, x_limits=limits, y_limits=limits)


def _joined(paths: Floats) -> Floats:
    return np.vstack([paths, np.full(paths.shape[1], np.nan)]).T.ravel()


def transients() -> list[Panel]:
    return [_transient(valve) for valve in (trials.CUBIC, trials.QUINTIC)]


def _transient(valve: trials.Valve) -> Panel:
    whole, t = trials.whole_circuit(_get, valve), np.linspace(0, valve.duration, 26)
    A, B = trials.averaged_path(_get, valve, np.array([valve.start]), t)
    thinned = slice(None, None, len(whole.t) // 500)
    series = [
        Series("A, whole circuit", whole.t[thinned] / MICRO, whole.A[thinned], colour=DEE),
        Series("A, averaged", t / MICRO, A[:, 0], "hollow", DEE),
        Series("B, whole circuit", whole.t[thinned] / MICRO, whole.B[thinned], colour=LINE),
        Series("B, averaged", t / MICRO, B[:, 0], "hollow", LINE),
    ]
    return Panel(
        "Time (µs)",
        "Amplitude at the cathode (V)",
        series,
        valve.name,
        y_limits=(-0.1, 1.1 * max(A.max(), B.max())),
    )
