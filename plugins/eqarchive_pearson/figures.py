"""The theoretical curves of the paper, for its 400 MHz amplifier."""

import numpy as np
from scipy.optimize import brentq

import eqarchive
from eqarchive import Panel, Series

SIGNAL, PUMP = 400e6, 8800e6
GAIN, BANDWIDTH = 100.0, 5e6
LOADING, GREATEST_LOADING = 20.0, 36.0
# The idler's frequency over the diode's Q there, for a cut-off of 44.6 GHz. The paper gives no value.
IDLER_BANDWIDTH = 1.6e9
FREQUENCIES = np.linspace(385e6, 415e6, 301)
RESPONSE_AXES = ("Frequency (MHz)", "Gain (dB)")


def fig1() -> Panel:
    paper = eqarchive.paper("pearson")
    amplifier = {"r": 1, "f_1": SIGNAL, "f_2": PUMP - SIGNAL}
    loading = np.linspace(2, 40, 191)
    marked = np.array([LOADING, GREATEST_LOADING])
    at_marks = 10 * np.log10(paper["1"](R_g=marked, **amplifier))
    at_20_db = paper["finite_gain_noise"](R_g=loading, G=GAIN, **amplifier)
    return Panel(
        "Loading, source resistance over diode resistance",
        "Noise figure (dB)",
        [
            Series("High gain, equation (1)", loading, 10 * np.log10(paper["1"](R_g=loading, **amplifier))),
            Series("20 dB of gain", loading, 10 * np.log10(at_20_db), "dashed"),
            Series("", marked, at_marks, "points", 0),
        ],
        x_limits=(0, 40),
        y_limits=(0, 2.4),
        notes=[(LOADING, at_marks[0] + 0.06, "design"), (GREATEST_LOADING, at_marks[1] + 0.06, "limit")],
    )


def fig4() -> Panel:
    paper = eqarchive.paper("pearson")
    R_n = paper["reflection_gain"].solve("R_n", G=GAIN, R_g=LOADING, r=1)
    circuit = {"r": 1, "R_g": LOADING, "R_n": R_n, "B_2": IDLER_BANDWIDTH}
    B_1 = brentq(
        lambda width: paper["circuit_gain"](B_1=width, Delta_f=BANDWIDTH / 2, **circuit) - GAIN / 2,
        BANDWIDTH,
        IDLER_BANDWIDTH,
    )
    whole = paper["circuit_gain"](B_1=B_1, Delta_f=FREQUENCIES - SIGNAL, **circuit)
    return Panel(
        *RESPONSE_AXES,
        [
            _one_amplifier("Equation (13)"),
            Series("Whole circuit", FREQUENCIES / 1e6, 10 * np.log10(whole), "dashed"),
        ],
        y_limits=(0, 22),
    )


def staggered_responses() -> Panel:
    curves = [_one_amplifier("One amplifier"), _pair("Maximally flat", 1), _pair("3 dB ripple", 2)]
    return Panel(*RESPONSE_AXES, curves, y_limits=(0, 22))


def _one_amplifier(label: str) -> Series:
    paper = eqarchive.paper("pearson")
    half_width = paper["half_width"](B=BANDWIDTH, f_0=SIGNAL)
    gain = paper["13"](G_0=GAIN, delta=FREQUENCIES / SIGNAL - 1, delta_0=half_width)
    return Series(label, FREQUENCIES / 1e6, 10 * np.log10(gain))


def _pair(label: str, ripple: float) -> Series:
    paper = eqarchive.paper("pearson")
    pair = paper["stagger_pair"](G=GAIN, ripple=ripple)
    stage_width = BANDWIDTH * paper["stagger_widening"](bandwidth=1, G=GAIN, stage_gain=pair.stage_gain)
    gain = paper["stagger_response"](
        x=(FREQUENCIES - SIGNAL) / (stage_width / 2), stage_gain=pair.stage_gain, separation=pair.separation
    )
    return Series(label, FREQUENCIES / 1e6, 10 * np.log10(gain))
