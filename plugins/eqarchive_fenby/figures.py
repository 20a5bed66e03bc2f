"""The paper's computed figures. Lengths are in wavelengths, so k is 2π."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.special import jv

import eqarchive
from eqarchive import Panel, Series
from eqarchive_fenby.designs import (
    DENSE,
    DUAL,
    EXPERIMENT,
    FIVE,
    REFLECTOR_POWER,
    K,
    decibels,
    paired_ring,
    unrounded_count,
)
from eqarchive_fenby.periodic import Reals
from eqarchive_fenby.ring import Element, Ring, azimuths, magnitude, taper

DEGREES = np.linspace(-180, 180, 1441)
THETA = np.radians(DEGREES)
BEARING = "Bearing from the beam (deg)"
LEVEL = "Field relative to the beam (dB)"
FLOOR = -40.0


def _item(label: str) -> Any:
    return eqarchive.get(f"fenby:{label}")


def _patterns(
    fields: Mapping[str, Reals], reference: tuple[str, Reals] | None = None, floor: float = FLOOR
) -> list[Panel]:
    """Patterns over THETA in dB, Cartesian and polar. They are even, so the first panel shows one side."""
    curves = [Series(label, DEGREES, decibels(field)) for label, field in fields.items()]
    if reference:
        curves.append(Series(reference[0], DEGREES, decibels(reference[1]), "dotted", colour=7))
    side = DEGREES >= 0
    halves = [replace(curve, x=DEGREES[side], y=np.asarray(curve.y)[side]) for curve in curves]
    return [
        Panel(BEARING, LEVEL, halves, y_limits=(floor, 0)),
        Panel(BEARING, LEVEL, curves, y_limits=(floor, 0), polar=True),
    ]


def _five(**options: float) -> Any:
    return _item("ring_pattern")(**FIVE, n_elements=DENSE, theta=THETA, **options)


def _experimental(**options: float) -> Any:
    return _item("ring_pattern")(**EXPERIMENT, theta=THETA, **options)


def fig1() -> list[Panel]:
    elevation = np.linspace(-90, 90, 721)
    curves = [Series("", elevation, decibels(_item("9")(k=K, R=2.5, alpha=np.radians(elevation))))]
    panel = Panel("Elevation (deg)", LEVEL, curves, x_limits=(-90, 90), y_limits=(FLOOR, 0))
    return [panel, replace(panel, polar=True)]


def fig2() -> list[Panel]:
    fields = {f"N = {n}": _item("ring_pattern")(**FIVE, n_elements=n, theta=THETA) for n in (32, 36, 40)}
    return _patterns(fields, ("Continuous", _item("3")(k=K, R=2.5, theta=THETA)))


def fig3() -> Panel:
    degrees = DEGREES[DEGREES >= 60]
    x = _item("bessel_argument")(k=K, R=2.5, theta=np.radians(degrees))
    envelope = _item("17")(x=x)
    curves = [
        Series("Continuous ring", degrees, np.abs(_item("universal_pattern")(x=x)), colour=7),
        Series("Its envelope", degrees, envelope, "dotted", colour=7),
        Series(
            "y × envelope", degrees, _item("lobe_rise").solve("y", rise_db=3) * envelope, "dashed", colour=2
        ),
        *(Series(f"2|Jₙ|, n = {n}", degrees, 2 * np.abs(jv(n, x)), colour=c) for n, c in ((34, 1), (36, 0))),
    ]
    return Panel(BEARING, "Field relative to the beam", curves, y_limits=(0, 0.22))


DIAMETERS = np.linspace(0.5, 20, 781)
DIAMETER = "Diameter (wavelengths)"


def fig4() -> Panel:
    counts = _item("min_elements")(radius=DIAMETERS / 2, wavelength=1)
    return Panel(DIAMETER, "Number of elements", [Series("", DIAMETERS, counts)], y_limits=(0, 140))


def fig5() -> Panel:
    radii = DIAMETERS / 2
    even = _item("element_spacing")(R=radii, N=_item("min_elements")(radius=radii, wavelength=1))
    few = np.geomspace(0.25, 10, 40)
    y = _item("lobe_rise").solve("y", rise_db=3)
    counts = np.array([unrounded_count(_item("envelope_criterion"), radius, y) for radius in few])
    curves = [
        Series("Criterion", 2 * few, 2 * np.pi * few / counts),
        Series("With an even number of elements", DIAMETERS, even),
        Series("The paper's limit", [0.5, 20], [0.45, 0.45], "dashed", colour=7),
    ]
    return Panel(DIAMETER, "Spacing (wavelengths)", curves, y_limits=(0.25, 0.5))


def fig6() -> list[Panel]:
    steered = {"Through an element, β = 0°": 0.0, "Between two, β = 11.25°": math.pi / 16}
    pattern = _item("ring_pattern")
    return _patterns({label: pattern(**EXPERIMENT, theta=THETA + b, beta=b) for label, b in steered.items()})


def fig8() -> Panel:
    curves = []
    for colour, bearing in enumerate((20, 45, 90, 135, 180)):
        crests = np.array([bearing / 2 - 90, bearing / 2 + 90])
        phase, at_crests = (
            _item("19b")(k=1, R=1, theta=math.radians(bearing), phi_r=np.radians(azimuth))
            for azimuth in (DEGREES[::4], crests)
        )
        curves += [
            Series(f"θ = {bearing}°", DEGREES[::4], phase, colour=colour),
            Series("", crests, at_crests, "hollow", colour=colour),
        ]
    return Panel("Azimuth of the element (deg)", "Far-field phase / kR", curves)


def fig9() -> Panel:
    ends = np.array([-1.0, 1.0])
    curves = [Series(f"θ = {b}°", ends, ends * math.sin(math.radians(b))) for b in (20, 45, 90)]
    return Panel("Position along the line / R", "Far-field phase / kR", curves, y_limits=(-2.2, 2.2))


def fig10() -> list[Panel]:
    fields = {"cos² taper": _five(taper_power=2), "cos¹² taper": _five(taper_power=12)}
    return _patterns(fields, ("Uniform", _five()))


def fig11() -> list[Panel]:
    ring = Ring(K * 2.5, np.sin(azimuths(DENSE)) ** 2)
    return _patterns({"sin² taper": magnitude(THETA, ring)}, ("Uniform", _five()))


def fig12() -> Panel:
    phasors = np.exp(1j * K * np.linspace(-1, 1, 5) * math.sin(math.pi / 4))
    tapers = {"Uniform": [1.0] * 5, "Weights 0.5, 0.85, 1, 0.85, 0.5": [0.5, 0.85, 1, 0.85, 0.5]}
    curves = []
    for colour, (label, weights) in enumerate(tapers.items()):
        chain = np.cumsum([0, *(phasors * weights)]) / sum(weights)
        resultant = f"Resultant, {decibels(chain[-1]):.0f} dB".replace("-", "−")
        curves += [
            Series(label, chain.real, chain.imag, colour=colour),
            Series("", chain.real, chain.imag, "points", colour=colour),
            Series(resultant, chain.real[[0, -1]], chain.imag[[0, -1]], "dashed", colour=colour),
        ]
    labels = "In-phase field relative to the beam", "Quadrature field relative to the beam"
    return Panel(*labels, curves, equal_aspect=True, notes=[(0, 0, "start")])


def fig13() -> list[Panel]:
    return _patterns({"cos² elements": _five(element_power=2)}, ("Isotropic elements", _five()))


def fig15() -> list[Panel]:
    return _patterns({f"Gap {gap} wavelength": magnitude(THETA, paired_ring(gap)) for gap in (0.32, 0.41)})


def fig17() -> list[Panel]:
    # One element for each bearing plotted, so that the fan's sharp edge leaves no steps in the curve.
    count = len(THETA) - 1
    fan = Element(lambda cosine: np.heaviside(cosine.round(12), 0.5), None, two_sided=False)
    design = {**FIVE, "n_elements": count, "theta": THETA}
    fields = {
        "Ideal fan": magnitude(THETA, Ring(K * 2.5, taper(count, arc=math.pi), element=fan)),
        "Cosine elements": _item("arc_pattern")(**design),
        "Cosine elements, cos² taper": _item("arc_pattern")(**design, taper_power=2),
    }
    return _patterns(fields, floor=-50)


def fig18() -> Panel:
    degrees = DEGREES[DEGREES >= 0]
    outer, inner = (_item("3")(k=K, R=radius, theta=np.radians(degrees)) for radius in (2.5, 2.25))
    curves = [
        Series("Outer ring", degrees, outer, "dashed"),
        Series("Inner ring", degrees, inner, "dashed"),
        Series("Mean", degrees, (outer + inner) / 2),
    ]
    return Panel(BEARING, "Field relative to the beam", curves)


def fig19() -> list[Panel]:
    pattern = _item("dual_ring_pattern")
    return _patterns(
        {
            f"{outer} and {inner} elements": pattern(**DUAL, n_outer=outer, n_inner=inner, theta=THETA)
            for outer, inner in ((32, 32), (32, 30), (28, 26))
        }
    )


def fig20() -> list[Panel]:
    field = _item("dual_ring_pattern")(**DUAL, n_outer=DENSE, n_inner=DENSE, theta=THETA, taper_power=2)
    return _patterns({"Both rings": field}, ("Outer ring alone", _five(taper_power=2)))


def fig21() -> list[Panel]:
    return _patterns({"": _experimental()})


def fig22() -> list[Panel]:
    degrees = np.linspace(0, 180, 181)
    fields = {}
    for share in (99, 90):
        limit = _item("percentile_pattern")(
            **EXPERIMENT, theta=np.radians(degrees), phase_error=math.radians(10), percentile=share
        )
        fields[f"{share}% stay below"] = np.interp(np.abs(DEGREES), degrees, limit)
    return _patterns(fields, ("No errors", _experimental()))


def fig24() -> list[Panel]:
    return _patterns({"cos² taper": _experimental(taper_power=2)}, ("Uniform", _experimental()))


def _experimental_semicircle(beta: float, **options: float) -> Any:
    return _item("arc_pattern")(**EXPERIMENT, theta=THETA + beta, beta=beta, **options)


def fig25() -> list[Panel]:
    live = {"Eight elements": math.pi / 16, "Nine elements": 0.0}
    fields = {label: _experimental_semicircle(beta, element_power=0) for label, beta in live.items()}
    return _patterns(fields, ("Complete ring", _experimental()))


def fig26() -> list[Panel]:
    return _patterns(
        {
            label: _experimental_semicircle(math.pi / 16, element_power=REFLECTOR_POWER, taper_power=p)
            for label, p in (("Uniform", 0), ("cos² taper", 2))
        }
    )


def coupling_plot() -> Panel:
    table = _item("table1")
    curves = []
    for colour, element in enumerate((2, 16, 3, 15)):
        points = table["frequency"], table[f"channel_{element}"]
        curves += [
            Series(f"Element {element}", *points, "points", colour),
            Series("", *points, "dotted", colour),
        ]
    return Panel("Frequency (MHz)", "Coupling from element 1 (dB)", curves)


FIGURES = (
    *(fig1, fig2, fig3, fig4, fig5, fig6, fig8, fig9, fig10, fig11, fig12, fig13, fig15),
    *(fig17, fig18, fig19, fig20, fig21, fig22, fig24, fig25, fig26, coupling_plot),
)
