"""The trial circuits, for a reader to try."""

import warnings
from dataclasses import asdict, replace
from typing import Any

import numpy as np

import eqarchive
from eqarchive import Control, Explorer, Model, Panel, Series, View
from eqarchive_mallik import trials
from eqarchive_mallik.figures import DEE, GREY, LINE, MAX_M_1, MAX_M_2, MICRO

MILLI, MEGA = 1e-3, 1e6
CIRCUITS = {"A: below": "A", "B: well above": "B", "C: just above": "C"}
ANODE_COUPLING, CATHODE_COUPLING = "Anode coupling, M₁ (µH)", "Cathode coupling, −M₂ (µH)"


def _components(circuit: str, g_m: float) -> dict[str, Any]:
    trial = trials.trial_circuit(eqarchive.paper("mallik").__getitem__, CIRCUITS[circuit])
    return asdict(replace(trial, g_m=g_m * MILLI))


def active_modes(model: Model, circuit: str, g_m: float, cathode: float) -> View:
    values, anode = _components(circuit, g_m) | {"M_2": -cathode * MICRO}, np.linspace(0, MAX_M_1, 34)
    frequency, growth = np.full((2, 3, len(anode)), np.nan)
    for column, M_1 in enumerate(anode * MICRO):
        modes = model(**values | {"M_1": M_1})
        # A mode that is overdamped has no root to plot. It is the lowest that goes.
        rows = slice(3 - len(modes.omega), 3)
        frequency[rows, column], growth[rows, column] = (
            modes.omega / (2 * np.pi * MEGA),
            modes.growth_rate * MICRO,
        )
    names = ("Lowest mode", "Middle mode", "Highest mode")
    rates, tones = (
        [Series(name, anode, row) for name, row in zip(names, rows, strict=True)]
        for rows in (growth, frequency)
    )
    panels = [
        Panel(ANODE_COUPLING, "Growth rate (1/µs)", rates, y_limits=(-1, max(1, 1.05 * np.nanmax(growth)))),
        Panel(ANODE_COUPLING, "Frequency (MHz)", tones),
    ]
    growing = [name.split()[0].lower() for name, row in zip(names, growth, strict=True) if np.any(row > 0)]
    return View(panels, {"Modes that grow at some M₁ plotted": ", ".join(growing) or "none"})


def threshold_coupling(model: Model, circuit: str, g_m: float) -> View:
    values, cathode = _components(circuit, g_m), np.linspace(0.5, MAX_M_2, 27)
    del values["M_1"]
    own = -values["M_2"] / MICRO
    values["M_2"] = -np.append(cathode, own) * MICRO
    with warnings.catch_warnings():
        warnings.simplefilter(
            "ignore", eqarchive.DomainWarning
        )  # where there is no threshold, the curve breaks
        dee, line = model(**values), eqarchive.get("mallik:line_threshold_coupling")(**values)
    series = [
        Series("Dee mode starts", cathode, dee.M_1[:-1] / MICRO, colour=DEE),
        Series("A line mode starts", cathode, line.M_1[:-1] / MICRO, colour=LINE),
        Series("The circuit's own M₂", [own, own], [0, MAX_M_1], "dotted", GREY),
    ]
    readings = {
        "Its own −M₂ (µH)": own,
        "M₁ that starts the dee mode there (µH)": dee.M_1[-1] / MICRO,
        "That mode's frequency (MHz)": dee.omega[-1] / (2 * np.pi * MEGA),
        "M₁ that starts a line mode there (µH)": line.M_1[-1] / MICRO,
    }
    return View(
        Panel(CATHODE_COUPLING, ANODE_COUPLING, series, x_limits=(0, MAX_M_2), y_limits=(0, MAX_M_1)),
        readings,
    )


_CIRCUIT = Control("circuit", "Anode line against cathode line", list(CIRCUITS), start="B: well above")
_TRIALS = "The other components are those of (trial_circuits), most of which are our choice."

EXPLORERS = [
    Explorer(
        "active_modes",
        active_modes,
        [
            _CIRCUIT,
            Control("g_m", "Mutual conductance", [0, 0.5, 1, 2], "mA/V", start=1),
            Control("cathode", "Cathode coupling, −M₂", [1, 2, 3, 4, 6], "µH", start=4),
        ],
        "The three modes, in order of frequency. One builds up where its growth rate is positive. One that "
        f"is heavily damped lies below the first plot. {_TRIALS}",
    ),
    Explorer(
        "threshold_coupling",
        threshold_coupling,
        [_CIRCUIT, Control("g_m", "Mutual conductance", [0.5, 0.75, 1, 1.5, 2], "mA/V", start=1)],
        "The least anode coupling that starts each mode. A curve is missing where no coupling on the plot "
        f"does. {_TRIALS}",
    ),
]
