"""The loaded guides, for a reader to try. The rectangular one has the size of WR-90."""

from functools import cache
from typing import Any

import numpy as np
from scipy.constants import c

import eqarchive
from eqarchive import Control, Explorer, Model, Panel, Series, View
from eqarchive_chatterjee.guides import LAYOUTS

WIDTH, HEIGHT = 22.86e-3, 10.16e-3
GIGA, MILLI = 1e9, 1e-3
TOP = 16.0  # GHz
PLOTTED_MODES = 5
GREY = 7
PLACES = {
    "upright, central": "centre",
    "at one side": "side",
    "at both sides": "two_sides",
    "on the bottom": "bottom",
    "top and bottom": "top_bottom",
    "flat, central": "middle",
}
FAMILIES = {"LSE, m = 0": ("LSE", 0), "LSE, m = 1": ("LSE", 1), "LSM, m = 1": ("LSM", 1)}


def _guide(place: str, filling: float, k_e: float) -> dict[str, Any]:
    layout = LAYOUTS[PLACES[place]]
    d = filling / 100 * (WIDTH if layout.across == "a" else HEIGHT) / layout.slabs
    return {"layout": PLACES[place], "a": WIDTH, "b": HEIGHT, "d": d, "k_e": k_e}


def _name(family: str, m: int, order: int) -> str:
    return f"{family}, m = {m}, order {order}"


@cache
def _dispersion(model: Model, place: str, filling: float, k_e: float) -> list[Series]:
    """The lowest modes, each from its cut-off, where the points crowd because the curve is vertical."""
    guide = _guide(place, filling, k_e)
    modes = model(**guide, lambda_0=c / (TOP * GIGA))
    curves = []
    for family, m, order, lambda_c in zip(modes.family, modes.m, modes.order, modes.lambda_c, strict=True):
        cutoff = c / lambda_c / GIGA
        f = cutoff + (TOP - cutoff) * np.linspace(0, 1, 30) ** 2
        gamma_squared = eqarchive.get("chatterjee:slab_guide_gamma_squared")(
            **guide, family=str(family), m=m, lambda_0=c / (f * GIGA), count=order
        )
        ratio = np.sqrt(np.maximum(-gamma_squared[:, -1], 0)) * c / (2 * np.pi * f * GIGA)
        curves.append(Series(_name(family, m, order), f, ratio))
        if len(curves) == PLOTTED_MODES:
            break
    return curves


def slab_guide_modes(model: Model, place: str, filling: float, k_e: float, f: float) -> View:
    modes = model(**_guide(place, filling, k_e), lambda_0=c / (f * GIGA))
    ratios = (c / (f * GIGA) / modes.lambda_g)[:PLOTTED_MODES]
    marks = Series(f"At {f:g} GHz", np.full(len(ratios), f), ratios, "points", GREY)
    series = [*_dispersion(model, place, filling, k_e), marks]
    readings: dict[str, Any] = {"Modes that propagate": len(modes.m)}
    if len(modes.m):
        readings |= {
            "Dominant mode": _name(modes.family[0], modes.m[0], modes.order[0]),
            "Its cut-off (GHz)": c / modes.lambda_c[0] / GIGA,
            "Its guide wavelength (mm)": modes.lambda_g[0] / MILLI,
        }
    top = 1.05 * np.sqrt(k_e)
    panel = Panel("Frequency (GHz)", "λ₀ / guide wavelength", series, x_limits=(0, TOP), y_limits=(0, top))
    return View(panel, readings)


def _slabs(place: str, filling: float) -> list[tuple[float, float]]:
    """Where the dielectric lies, as shares of the distance across the layers."""
    layout, share = LAYOUTS[PLACES[place]], filling / 100
    if layout.slabs == 2:
        return [(0, share / 2), (1 - share / 2, 1)]
    start = 0 if layout.slab_first else (1 - share) / (2 if layout.symmetric else 1)
    return [(start, start + share)]


def slab_guide_fields(model: Model, place: str, filling: float, k_e: float, family: str, order: int) -> View:
    kind, m = FAMILIES[family]
    mode = _guide(place, filling, k_e) | {"family": kind, "m": m, "lambda_0": c / (10 * GIGA)}
    slabs, upright = _slabs(place, filling), LAYOUTS[PLACES[place]].across == "a"
    # A point on each side of an interface shows the jump in the normal E.
    sides = [
        edge + step for slab in slabs for edge in slab if 1e-3 < edge < 1 - 1e-3 for step in (-1e-6, 1e-6)
    ]
    share = np.sort([*np.linspace(0, 1, 49), *sides])
    x, y = (share * WIDTH, HEIGHT / 4) if upright else (WIDTH / 4, share * HEIGHT)
    fields = model(**mode, order=order, x=x, y=y)
    across = (x if upright else y) / MILLI
    span = float(np.max(across))
    shaded = [
        Series(
            "" if start > slabs[0][0] else "Dielectric",
            span * np.repeat([start, end], 2),
            [0, 2, 2, 0],
            "area",
            GREY,
        )
        for start, end in slabs
    ]
    panels = []
    for letter in "EH":
        parts = np.abs([getattr(fields, f"{letter}_{axis}") for axis in "xyz"])
        curves = [
            Series(f"{letter}{axis}", across, np.round(part / parts.max(), 4), colour=colour)
            for colour, (axis, part) in enumerate(zip("xyz", parts, strict=True))
            if part.any()
        ]
        label = "Distance across the width, x (mm)" if upright else "Distance up the height, y (mm)"
        panels.append(Panel(label, f"|{letter}| over its peak", [*curves, *shaded], y_limits=(0, 1.05)))
    gamma_squared = eqarchive.get("chatterjee:slab_guide_gamma_squared")(**mode, count=order)[-1]
    if gamma_squared < 0:
        wavelength = 2 * np.pi / np.sqrt(-gamma_squared) / MILLI
        return View(panels, {"At 10 GHz it": "propagates", "Guide wavelength (mm)": wavelength})
    decay = 20 / np.log(10) * np.sqrt(gamma_squared) * MILLI
    return View(panels, {"At 10 GHz it": "is cut off", "Attenuation (dB/mm)": decay})


def parallel_plane_profile(model: Model, width: float, k_e1: float) -> View:
    slab = {"a": width / 2, "lambda_0": 1.0, "k_e1": k_e1, "k_e2": 1.0}
    beta, x = eqarchive.get("chatterjee:parallel_plane_beta")(**slab), np.linspace(-1.5, 1.5, 151)
    orders = range(1, min(len(beta), 3) + 1)
    series = [Series(f"m = {m}", x, np.round(model(**slab, m=m, x=x), 4)) for m in orders]
    series.append(Series("Dielectric", np.repeat([-width / 2, width / 2], 2), [-2, 2, 2, -2], "area", GREY))
    readings = {"Modes that are guided": len(beta), "First guide wavelength (λ₀)": 2 * np.pi / beta[0]}
    return View(Panel("Distance from the centre, x/λ₀", "Field", series, y_limits=(-1.1, 1.1)), readings)


_PLACE = Control("place", "Dielectric", list(PLACES))
_SIZE = "The guide is 22.86 mm by 10.16 mm inside."

EXPLORERS = [
    Explorer(
        "slab_guide_modes",
        slab_guide_modes,
        [
            _PLACE,
            Control("filling", "Share filled", [10, 25, 50, 75], "%", start=25),
            Control("k_e", "Permittivity", [2.45, 4, 10]),
            Control("f", "Frequency", [6, 9, 12, 15], "GHz", start=9),
        ],
        f"The lowest modes of a loaded guide, five at most. {_SIZE}",
    ),
    Explorer(
        "slab_guide_fields",
        slab_guide_fields,
        [
            _PLACE,
            Control("filling", "Share filled", [10, 25, 50], "%", start=25),
            Control("k_e", "Permittivity", [2.45, 10]),
            Control("family", "Family", list(FAMILIES)),
            Control("order", "Order", [1, 2, 3]),
        ],
        f"The components that are not zero, at 10 GHz. {_SIZE} The cut crosses the layers a quarter of the "
        "way along them.",
    ),
    Explorer(
        "parallel_plane_profile",
        parallel_plane_profile,
        [
            Control("width", "Width, 2a", [n / 10 for n in range(1, 13)], "λ₀", start=0.6),
            Control("k_e1", "Permittivity", [1.5, 2.5, 4, 10], start=2.5),
        ],
        "The first three modes of a slab in air, where it guides so many.",
    ),
]
