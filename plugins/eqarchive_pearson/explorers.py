"""The amplifier and the staggered pair, for a reader to try."""

import numpy as np

import eqarchive
from eqarchive import Control, Explorer, Model, Panel, Series, View
from eqarchive_pearson.design import NARROW_BAND
from eqarchive_pearson.figures import PUMP, RESPONSE_AXES

MEGA, GIGA = 1e6, 1e9
CAPACITANCE = 1.4e-12
GREY = 7


def amplifier(model: Model, f_1: float, gain: float, loading: float, f_c: float) -> View:
    # The points crowd at mid-band, where a high gain peaks sharply, and stay within the model's range.
    f = f_1 * (1 + 0.9 * NARROW_BAND * np.sinh(np.linspace(-3, 3, 81)) / np.sinh(3))
    design = model(
        C_0=CAPACITANCE,
        f_c=f_c * GIGA,
        f_1=f_1 * MEGA,
        f_p=PUMP,
        G_0=10 ** (gain / 10),
        loading=loading,
        f=f * MEGA,
    )
    S_11, middle = design.S_11, len(f) // 2
    locus = [
        Series("", S_11.real, S_11.imag),
        Series("Mid-band", S_11.real[middle], S_11.imag[middle], "points"),
    ]
    panels = [
        Panel(*RESPONSE_AXES, [Series("", f, 10 * np.log10(design.G))], y_limits=(0, 27)),
        Panel("Real part of S₁₁", "Imaginary part of S₁₁", locus, equal_aspect=True),
    ]
    readings = {
        "Cavity length (mm)": design.l * 1e3,
        "Bandwidth, at most (MHz)": design.B / MEGA,
        "Noise figure (dB)": 10 * np.log10(design.F),
        "Excess temperature (K)": design.T_s,
        "Source resistance (Ω)": design.R_g,
        "Depth of modulation": design.modulation,
    }
    return View(panels, readings)


def stagger_pair(model: Model, gain: float, ripple: float) -> View:
    pair, x = model(G=10 ** (gain / 10), ripple=10 ** (ripple / 10)), np.linspace(-6, 6, 121)
    response = eqarchive.get("pearson:stagger_response")
    both = response(x=x, stage_gain=pair.stage_gain, separation=pair.separation)
    series = [Series("The pair", x / 2, 10 * np.log10(both))]
    for label, centre in (("Each stage", -pair.separation), ("", pair.separation)):
        stage = eqarchive.get("pearson:13")(G_0=pair.stage_gain, delta=(x - centre) / 100, delta_0=1 / 100)
        series.append(Series(label, x / 2, 10 * np.log10(stage), "dashed", GREY))
    readings = {
        "Gain of each stage (dB)": 10 * np.log10(pair.stage_gain),
        "Separation, in stage bandwidths": pair.separation,
        "Bandwidth, in stage bandwidths": pair.bandwidth,
    }
    return View(
        Panel("Detuning, in bandwidths of one stage", "Gain (dB)", series, y_limits=(0, 32)), readings
    )


EXPLORERS = [
    Explorer(
        "amplifier",
        amplifier,
        [
            Control("f_1", "Mid-band", [400, 600, 800], "MHz"),
            Control("gain", "Gain", [10, 15, 20, 25], "dB", start=20),
            Control("loading", "Loading", [5, 10, 20, 30, 40], start=20),
            Control("f_c", "Cut-off", [30, 45, 90], "GHz", start=45),
        ],
        "The loading is R_g over r, and the cut-off is the diode's. It has 1.4 pF, the line has 100 Ω, and "
        "the pump is at 8.8 GHz. The bandwidth is an upper estimate: "
        "at 600 MHz it is about twice what the paper measured.",
    ),
    Explorer(
        "stagger_pair",
        stagger_pair,
        [
            Control("gain", "Peak gain", range(10, 31, 2), "dB", start=20),
            Control("ripple", "Ripple", [0, 0.1, 0.25, 0.5, 1, 1.5, 2, 2.5, 3], "dB", start=1),
        ],
        "Two stages of the shape (13), tuned either side of the centre.",
    ),
]
