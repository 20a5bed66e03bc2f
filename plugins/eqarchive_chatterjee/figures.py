"""The paper's plots, recomputed, and three of our own."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.constants import c

import eqarchive
from eqarchive import Panel, Series
from eqarchive_chatterjee import parallel_plane
from eqarchive_chatterjee.arguments import Array
from eqarchive_chatterjee.fields import slab_guide_profile
from eqarchive_chatterjee.ritz import ritz_gamma_squared
from eqarchive_chatterjee.slab_guide import slab_guide_cutoff_wavelengths, slab_guide_gamma_squared

POLYSTYRENE = 2.45
_SLAB_WIDTH = "Slab width 2a/λ₀"
_GREY = 7


def _against_slab_width(
    label: str, quantity: Callable[[parallel_plane.Slab], Array], *, by_step: bool = False, loci: bool = True
) -> Panel:
    """A property of the dominant mode of section 8, and its value where each higher mode sets in."""

    def values(width: Array, k_e1: Array | float) -> Array:
        return quantity(parallel_plane.describe(width / 2, 1.0, k_e1, 1.0))

    width = np.linspace(0.002, 1, 300)
    series = [
        Series(f"Δkₑ = {k_e1 - 1:g}" if by_step else f"kₑ₁ = {k_e1:g}", width, values(width, k_e1))
        for k_e1 in (1.5, 2.5, 4, 10)
    ]
    notes = []
    for m in (2, 3) if loci else ():
        k_e1 = 1 + np.geomspace(((m - 1) / 2) ** 2, 16, 100)
        onset = (m - 1) / (2 * np.sqrt(k_e1 - 1))
        locus = values(onset, k_e1)
        series.append(Series("Cut-off loci" if m == 2 else "", onset, locus, "dotted", _GREY))
        notes.append((1.0, locus[0], f"m = {m}"))
    return Panel(_SLAB_WIDTH, label, series, x_limits=(0, 1.1 if loci else 1), notes=notes)


def fig3() -> Panel:
    return _against_slab_width("Inner parameter k₁ₑa", lambda slab: slab.mode(1).k_1 * slab.a, by_step=True)


def fig4() -> Panel:
    return _against_slab_width("Outer parameter k₂ₑa", lambda slab: slab.mode(1).k_2 * slab.a, by_step=True)


def fig5() -> Panel:
    return _against_slab_width(
        "Spacing at cut-off, in units of λ₀", lambda slab: parallel_plane.hybrid_cutoff_spacing(**vars(slab))
    )


def fig6() -> Panel:
    return _against_slab_width("Guide wavelength, in units of λ₀", lambda slab: 2 * np.pi / slab.mode(1).beta)


def fig7() -> Panel:
    def density(slab: parallel_plane.Slab) -> Array:
        return parallel_plane.breakdown_power(**vars(slab), b=1.0, E_bd=1.5e6) / slab.a / 1e10

    panel = _against_slab_width("Breakdown power / ab (MW/cm²)", density, loci=False)
    return replace(panel, log_y=True, y_limits=(0.4, 30))


def _from_cutoff(start: float, stop: float) -> Array:
    """Points that crowd towards a cut-off, where a dispersion curve is vertical."""
    return start + (stop - start) * np.linspace(0, 1, 150) ** 2


def _phase_constant(gamma_squared: Array) -> Array:
    """beta of the first mode, and zero below its cut-off."""
    return np.sqrt(np.maximum(-gamma_squared[..., 0], 0))


def _dispersion(guide: dict[str, Any], stop: float) -> tuple[Array, Array]:
    """1/lambda_0 from cut-off up to ``stop``, and beta of the first mode there."""
    waves = _from_cutoff(1 / slab_guide_cutoff_wavelengths(**guide, count=1)[0], stop)
    return waves, _phase_constant(slab_guide_gamma_squared(**guide, lambda_0=1 / waves, count=1))


def _h_mode(layout: str, d: Array | float, k_e: float) -> dict[str, Any]:
    return {"layout": layout, "family": "LSE", "a": 1.0, "b": 0.5, "d": d, "k_e": k_e, "m": 0}


def _hybrid_mode(a: Array | float, d: Array | float, k_e: float) -> dict[str, Any]:
    return {"layout": "bottom", "family": "LSM", "a": a, "b": 1.0, "d": d, "k_e": k_e, "m": 1}


def fig9() -> Panel:
    series = []
    for colour, d in enumerate((0, 0.1, 0.25, 0.5, 1)):
        guide = _h_mode("centre", d, POLYSTYRENE)
        waves, beta = _dispersion(guide, 1.2)
        estimate = _phase_constant(ritz_gamma_squared(**guide, lambda_0=1 / waves, terms=1))
        series.append(Series(f"d/a = {d:g}", waves, beta / (2 * np.pi * waves), colour=colour))
        series.append(Series("", waves, estimate / (2 * np.pi * waves), "dashed", colour))
    title = "Exact (solid) and one-term variational (dashed)"
    return Panel(
        "Guide width a/λ₀", "λ₀ / guide wavelength", series, title, x_limits=(0.2, 1.2), y_limits=(0, 1.6)
    )


def crossover(filling: Array, k_e: float) -> tuple[Array, Array]:
    """a/b at which the H mode and the hybrid mode of section 9.3 share a cut-off, and lambda_c/b there."""
    h_mode: dict[str, Any] = _hybrid_mode(1.0, filling, k_e) | {"family": "LSE", "m": 0}
    lambda_c = slab_guide_cutoff_wavelengths(**h_mode, count=1)[..., 0]
    # gamma^2 - (pi/a)^2 does not depend on a, so one trial width gives the width that makes gamma zero.
    trial = slab_guide_gamma_squared(**_hybrid_mode(1.0, filling, k_e), lambda_0=lambda_c, count=1)[..., 0]
    return np.pi / np.sqrt(np.pi**2 - trial), lambda_c


def fig12() -> Panel:
    k_e, fillings = 5, np.linspace(0, 1, 11)
    series, notes = [], []
    for d, corner, lambda_c in zip(fillings, *crossover(fillings, k_e), strict=True):
        a = np.linspace(corner, 2, 40)
        hybrid = slab_guide_cutoff_wavelengths(**_hybrid_mode(a, d, k_e), count=1)[:, 0] / 2
        series.append(Series("" if d else "H mode, m = 0", [0, corner], [lambda_c / 2] * 2, colour=0))
        series.append(Series("" if d else "Hybrid mode, m = 1", a, hybrid, colour=1))
        if round(10 * d) % 2 == 0:
            notes.append((2.0, hybrid[-1] - 0.12, f"d/b = {d:g}"))
    corners, wavelengths = crossover(np.linspace(0, 1, 101), k_e)
    series.append(Series("Cross-over", corners, wavelengths / 2, "dashed", 2))
    return Panel("Shape a/b", "Cut-off wavelength / 2b", series, x_limits=(0.5, 2.25), notes=notes)


def fig13() -> Panel:
    k_e, d = 5, np.linspace(0, 1, 101)
    series = [Series("a/b → ∞", d, eqarchive.get("chatterjee:wide_guide_cutoff")(a=1, b=1, d=d, k_e=k_e) / 2)]
    for a in (4, 2):
        lambda_c = slab_guide_cutoff_wavelengths(**_hybrid_mode(a, d, k_e), count=1)[:, 0]
        series.append(Series(f"a/b = {a}", d, lambda_c / (2 * a), "dashed"))
    return Panel("Filling d/b", "Cut-off wavelength / 2a", series)


def fig14() -> Panel:
    series = []
    for a in (1.5, 2, 4, 10):
        waves, beta = _dispersion(_hybrid_mode(a, 0.5, POLYSTYRENE), 1.0)
        series.append(Series(f"a/b = {a:g}", waves, beta / (2 * np.pi * waves)))
    return Panel("Guide height b/λ₀", "λ₀ / guide wavelength", series, x_limits=(0, 1), y_limits=(0, 1.6))


def fig15() -> Panel:
    d, series = np.linspace(0, 1, 101), []
    for height in (0.27, 0.35, 0.5, 1):
        gamma_squared = slab_guide_gamma_squared(
            **_hybrid_mode(2, d, POLYSTYRENE), lambda_0=1 / height, count=1
        )
        series.append(Series(f"b/λ₀ = {height:g}", d, _phase_constant(gamma_squared) / (2 * np.pi * height)))
    return Panel("Filling d/b", "λ₀ / guide wavelength", series, y_limits=(0, 1.6))


_TWO_SIDES_K_E = 2.3
_TWO_SIDES_FILLINGS = {"0": 0, "1/8": 1 / 8, "1/4": 1 / 4, "3/8": 3 / 8, "1/2": 1 / 2}
_C_IN_GHZ_CM = c / 1e7


def fig19() -> Panel:
    def product(d: Array) -> Array:
        return (
            _C_IN_GHZ_CM
            / slab_guide_cutoff_wavelengths(**_h_mode("two_sides", d, _TWO_SIDES_K_E), count=1)[:, 0]
        )

    d, marked = np.linspace(0, 0.5, 101), np.array([*_TWO_SIDES_FILLINGS.values()])
    series = [
        Series("", d, product(d)),
        Series("The guides of Fig. 20", marked, product(marked), "points", 0),
    ]
    return Panel("Thickness of each slab, d/a", "Cut-off frequency × width (GHz cm)", series)


def fig20() -> Panel:
    series, most = [], 2.0
    for label, d in _TWO_SIDES_FILLINGS.items():
        waves, beta = _dispersion(_h_mode("two_sides", d, _TWO_SIDES_K_E), most)
        series.append(Series(f"d/a = {label}", waves * _C_IN_GHZ_CM, beta))
    thicknesses = np.array([d for d in _TWO_SIDES_FILLINGS.values() if d])
    bends = 1 / (4 * thicknesses * np.sqrt(_TWO_SIDES_K_E - 1))
    series.append(Series("Light line", [0, most * _C_IN_GHZ_CM], [0, 2 * np.pi * most], "dotted", _GREY))
    series.append(Series("Bend (144)", bends * _C_IN_GHZ_CM, 2 * np.pi * bends, "hollow", _GREY))
    return Panel("Frequency × width (GHz cm)", "βa (rad)", series, x_limits=(0, 60), y_limits=(0, 20))


def side_cutoffs() -> Panel:
    d, table = np.linspace(0, 1, 101), eqarchive.get("chatterjee:table4")
    exact = slab_guide_cutoff_wavelengths(**_h_mode("side", d, POLYSTYRENE), count=1)[:, 0]
    estimate = eqarchive.get("chatterjee:114")(a=1, d=d, k_e=POLYSTYRENE)
    series = [
        Series("Exact (104)", d, 1 / exact, colour=0),
        Series("Frank", table["filling"], table["frank"], "points", 0),
        Series("Variational (114)", d, 1 / estimate, "dashed", 1),
        Series("Berk", table["filling"], table["berk"], "hollow", 1),
    ]
    return Panel("Filling d/a", "a / cut-off wavelength", series)


def ritz_convergence() -> Panel:
    terms, series = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64], []
    for family in ("LSM", "LSE"):
        guide: dict[str, Any] = _hybrid_mode(2, 0.3, 5) | {"family": family, "lambda_0": 2.0}
        exact = slab_guide_gamma_squared(**guide, count=1)[0]
        estimates = np.array([ritz_gamma_squared(**guide, terms=n)[0] for n in terms])
        series.append(Series(family, terms, (estimates - exact) / abs(exact), "points"))
    return Panel("Number of terms", "Relative excess in γ²", series, log_x=True, log_y=True)


def mode_profiles() -> list[Panel]:
    x, d, panels = np.linspace(0, 1, 301), 0.35, []
    for family, m, label in (("LSE", 0, "Tangential E"), ("LSM", 1, "Tangential H")):
        guide: dict[str, Any] = _h_mode("side", d, 4) | {"family": family, "m": m, "lambda_0": 0.8}
        series = [Series(f"Order {n}", x, slab_guide_profile(**guide, order=n, xi=x)) for n in (1, 2, 3)]
        series.append(Series("Slab", [1 - d, 1, 1, 1 - d], [-1.1, -1.1, 1.1, 1.1], "area", _GREY))
        title = f"{family} modes, m = {m}"
        panels.append(
            Panel("Position x/a", f"{label} / peak", series, title, x_limits=(0, 1), y_limits=(-1.1, 1.1))
        )
    return panels


PLOTS: tuple[Callable[[], Panel | list[Panel]], ...] = (
    *(fig3, fig4, fig5, fig6, fig7, fig9, fig12, fig13, fig14, fig15, fig19, fig20),
    *(side_cutoffs, ritz_convergence, mode_profiles),
)
