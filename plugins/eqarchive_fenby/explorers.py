"""The rings, for a reader to try. The wavelength is 1 m."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import eqarchive
from eqarchive import Control, Explorer, Model, Panel, Series, View
from eqarchive_fenby.designs import DENSE, K, decibels
from eqarchive_fenby.periodic import Reals
from eqarchive_fenby.ring import azimuths

DEGREES = np.linspace(-180, 180, 361)
THETA = np.radians(DEGREES)
BEARING = "Bearing (°)"
FLOOR = -40
NULL = 1e-9
"""A field below this is rounding error, and has no phase. Derived: the sums are good to about 1e-15."""
GREY = 7

WEIGHTS: dict[str, Callable[[Reals], ArrayLike]] = {
    "equal": np.ones_like,
    "front half only": lambda phi: 1.0 * (np.cos(phi) > NULL),
    "1 + cos φ": lambda phi: 1 + np.cos(phi),
    "sin φ (difference)": np.sin,
    "first element dead": lambda phi: 1.0 * (phi != 0),
    "exp(jφ), not steered": lambda phi: np.exp(1j * phi),
}


def _pattern(field: ArrayLike, reference: ArrayLike | None = None, name: str = "") -> list[Panel]:
    """The level against bearing, on Cartesian and on polar axes."""
    series = [Series("This array" if name else "", DEGREES, decibels(field).round(2), colour=0)]
    if reference is not None:
        series.insert(0, Series(name, DEGREES, decibels(reference).round(2), "dotted", GREY))
    flat = Panel(BEARING, "Field (dB)", series, y_limits=(FLOOR, 0))
    return [replace(flat, y_limits=(FLOOR, 2)), replace(flat, polar=True)]


def ring_pattern(model: Model, diameter: float, n_elements: int, taper_power: float, beam: float) -> View:
    size = {"radius": diameter / 2, "wavelength": 1.0}
    ring = size | {"beta": np.radians(beam), "taper_power": taper_power}
    dense = model(**ring, n_elements=DENSE, theta=THETA)
    readings = {
        "Highest side-lobe (dB)": eqarchive.get("fenby:peak_sidelobe_level")(**ring, n_elements=n_elements),
        "Spacing along the ring (λ)": np.pi * diameter / n_elements,
        "Least number, untapered": eqarchive.get("fenby:min_elements")(**size),
    }
    field = model(**ring, n_elements=n_elements, theta=THETA)
    return View(_pattern(field, dense, f"{DENSE} elements"), readings)


def min_elements(model: Model, diameter: float, rise_db: float) -> View:
    diameters, size = np.linspace(0.5, 8, 76), {"radius": diameter / 2, "wavelength": 1.0}
    counts, least = (
        model(radius=diameters / 2, wavelength=1.0, rise_db=rise_db),
        model(**size, rise_db=rise_db),
    )
    series = [
        Series("Least number", diameters, counts),
        Series("Half-wave spacing, 2kR", diameters, K * diameters, "dashed", GREY),
        Series("This ring", [diameter], [least], "points", 1),
    ]
    curve = Panel("Diameter (λ)", "Number of elements", series, x_limits=(0, 8.2), y_limits=(0, 70))
    field, dense = (
        eqarchive.get("fenby:ring_pattern")(**size, n_elements=n, theta=THETA) for n in (least, DENSE)
    )
    pattern = replace(_pattern(field, dense, f"{DENSE} elements")[0], title=f"The pattern with {least}")
    readings = {"Least number of elements": least, "Spacing along the ring (λ)": np.pi * diameter / least}
    return View([curve, pattern], readings)


def ring_field(model: Model, weights: str, diameter: float, n_elements: int, elevation: float) -> View:
    field = model(
        radius=diameter / 2,
        wavelength=1.0,
        weights=WEIGHTS[weights](azimuths(n_elements)),
        theta=THETA,
        alpha=np.radians(elevation),
        phasing="none" if weights.endswith("not steered") else "beam",
    )
    # Rounding first keeps a real field from flickering between +180° and -180°.
    phase = np.where(np.abs(field) > NULL, np.angle(field.round(12) + 0j, deg=True).round(1), np.nan)
    turn = Panel(BEARING, "Phase (°)", [Series("", DEGREES, phase, colour=1)], y_limits=(-190, 190))
    levels = decibels(field).round(2)
    readings = {"Field ahead (dB)": _level(field[len(field) // 2]), "Greatest plotted (dB)": levels.max()}
    return View([*_pattern(field), turn], readings)


def _level(field: Any) -> Any:
    return decibels(field).round(2) if abs(field) > NULL else "a null"


def arc_pattern(model: Model, diameter: float, n_elements: int, arc: float) -> View:
    ring = {"radius": diameter / 2, "wavelength": 1.0, "n_elements": n_elements}
    return View(_pattern(model(**ring, theta=THETA, arc=np.radians(arc))))


def dual_ring_pattern(model: Model, gap: float, n_outer: int, n_inner: int) -> View:
    ring = {"wavelength": 1.0, "theta": THETA}
    field = model(**ring, outer_radius=2.5, inner_radius=2.5 - gap, n_outer=n_outer, n_inner=n_inner)
    alone = eqarchive.get("fenby:ring_pattern")(**ring, radius=2.5, n_elements=n_outer)
    return View(_pattern(field, alone, "Outer ring alone"))


EXPLORERS = [
    Explorer(
        "ring_pattern",
        ring_pattern,
        [
            Control("diameter", "Diameter", [1, 2, 3, 5], "λ", start=5),
            Control("n_elements", "Elements", range(8, 49, 4), start=32),
            Control("taper_power", "Taper power", [0, 1, 2]),
            Control("beam", "Beam", [0, 40], "°"),
        ],
        "A ring of isotropic elements, beside one so dense that it is as good as continuous.",
    ),
    Explorer(
        "min_elements",
        min_elements,
        [
            Control("diameter", "Diameter", [n / 2 for n in range(2, 17)], "λ", start=5),
            Control("rise_db", "Rise allowed", [0.1, 0.5, 1, 3, 6], "dB", start=3),
        ],
        "How many elements a ring needs, and the pattern that so many give.",
    ),
    Explorer(
        "ring_field",
        ring_field,
        [
            Control("weights", "Weights", list(WEIGHTS), start="sin φ (difference)"),
            Control("diameter", "Diameter", [1, 2, 3], "λ", start=2),
            Control("n_elements", "Elements", [8, 16, 24], start=16),
            Control("elevation", "Elevation", [0, 20, 40], "°"),
        ],
        "Some sets of weights for isotropic elements at azimuths φ, with the beam at 0°. In Python the "
        "weights are yours to choose.",
    ),
    Explorer(
        "arc_pattern",
        arc_pattern,
        [
            Control("diameter", "Diameter", [2, 3, 5], "λ", start=5),
            Control("n_elements", "Elements in the ring", [16, 24, 32, 48], start=32),
            Control("arc", "Arc that is on", [60, 90, 120, 180, 240, 360], "°", start=180),
        ],
        "An arc of outward-facing elements, each with a cosine pattern.",
    ),
    Explorer(
        "dual_ring_pattern",
        dual_ring_pattern,
        [
            Control("gap", "Gap between the rings", [0.125, 0.25, 0.375, 0.5, 0.75, 1], "λ", start=0.25),
            Control("n_outer", "Outer elements", [24, 32, 40], start=40),
            Control("n_inner", "Inner elements", [16, 24, 32, 40], start=40),
        ],
        "Two rings of isotropic elements. The outer is five wavelengths across.",
    ),
]
