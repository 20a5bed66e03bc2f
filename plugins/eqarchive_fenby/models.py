"""Calculators for ring arrays. The paper's files describe them, and its checks tie them to the equations."""

import math
import warnings
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import eqarchive
from eqarchive_fenby.lobes import perturbed_fields, side_lobes
from eqarchive_fenby.periodic import Reals
from eqarchive_fenby.ring import (
    MAX_ELEMENTS,
    MAX_SIZE,
    Ring,
    bessel_reach,
    magnitude,
    outward,
    taper,
    two_sided,
)
from eqarchive_fenby.sweeps import over_bearings, over_designs
from eqarchive_fenby.weighted import ring_field


def _size(radius: float, wavelength: float) -> float:
    """kR."""
    size = 2 * math.pi * radius / wavelength
    if not 0 < size < MAX_SIZE:
        raise eqarchive.DomainError(f"a radius of {radius / wavelength:g} wavelengths is out of range")
    return size


@over_bearings
def ring_pattern(
    *,
    radius: float,
    wavelength: float,
    n_elements: int,
    theta: Reals,
    beta: float = 0.0,
    taper_power: float = 0.0,
    element_power: float = 0.0,
) -> Reals:
    weights = taper(n_elements, beta, taper_power)
    return magnitude(theta, Ring(_size(radius, wavelength), weights, beta, two_sided(element_power)))


@over_bearings
def arc_pattern(
    *,
    radius: float,
    wavelength: float,
    n_elements: int,
    theta: Reals,
    beta: float = 0.0,
    arc: float = math.pi,
    element_power: float = 1.0,
    taper_power: float = 0.0,
) -> Reals:
    if arc > 2.01 * math.pi:  # 6.3 is a full circle, rounded; 180 is probably in degrees
        message = f"arc = {arc:g} rad is more than a full circle, so every element is on"
        warnings.warn(message, eqarchive.ValidityWarning, stacklevel=2)
    weights = taper(n_elements, beta, taper_power, arc)
    return magnitude(theta, Ring(_size(radius, wavelength), weights, beta, outward(element_power)))


@over_bearings
def dual_ring_pattern(
    *,
    outer_radius: float,
    inner_radius: float,
    wavelength: float,
    n_outer: int,
    n_inner: int,
    theta: Reals,
    beta: float = 0.0,
    taper_power: float = 0.0,
) -> Reals:
    outer = Ring(_size(outer_radius, wavelength), taper(n_outer, beta, taper_power), beta)
    inner = Ring(_size(inner_radius, wavelength), taper(n_inner, beta, taper_power), beta)
    return magnitude(theta, outer, inner)


@dataclass(frozen=True)
class Beamwidths:
    """Full half-power beamwidths, in radians."""

    horizontal: Any
    vertical: Any


@cache
def _half_power_argument() -> float:
    """Where J0 first falls to 1/sqrt(2)."""
    pattern: Any = eqarchive.get("fenby:universal_pattern")
    return float(pattern.solve("x", D=math.sqrt(0.5), within=(0, 2)))


@over_designs
def _edge_sine(*, radius: float, wavelength: float) -> float:
    """The sine of a quarter of the horizontal beamwidth."""
    sine = _half_power_argument() / (2 * _size(radius, wavelength))
    if sine > 1:
        raise eqarchive.NoSolution(
            f"a ring of radius {radius / wavelength:g} wavelengths nowhere falls to half power; "
            f"the least that does is {_half_power_argument() / (4 * math.pi):.4f}"
        )
    return sine


def beamwidth(*, radius: ArrayLike, wavelength: ArrayLike) -> Beamwidths:
    sine = _edge_sine(radius=radius, wavelength=wavelength)
    if np.any(sine > 0.5):
        message = "kR < 1.126, so the vertical half-power points lie beyond the zenith and the nadir"
        warnings.warn(message, eqarchive.ValidityWarning, stacklevel=2)
    # In (9), 1 - cos(alpha) is 2 sin²(alpha/2), which loses no digits for a large ring.
    widths = 4 * np.arcsin([sine, np.sqrt(sine)])
    return Beamwidths(*(widths if np.ndim(sine) else widths.tolist()))


@over_designs
def min_elements(*, radius: float, wavelength: float, rise_db: float = 3.0) -> int:
    from scipy.special import jv  # here, so that a pattern need not wait for SciPy

    x = 2 * _size(radius, wavelength)
    if rise_db <= 0:
        raise eqarchive.DomainError(f"rise_db must be positive, not {rise_db:g}")
    if x > MAX_ELEMENTS:
        raise eqarchive.DomainError(f"the ring would need more than {MAX_ELEMENTS:,} elements")
    with np.errstate(over="ignore"):
        allowed = np.expm1(rise_db * math.log(10) / 20) * math.sqrt(2 / (math.pi * x))
    top = bessel_reach(x)
    while 2 * jv(top, x) > allowed:
        top += top // 2
    # The last count to fail decides: below it, J_N has chance zeros that pass.
    counts = np.arange(2, top + 1, 2)
    return int(counts[2 * np.abs(jv(counts, x)) > allowed].max(initial=0)) + 2


@over_designs
def peak_sidelobe_level(
    *, radius: float, wavelength: float, n_elements: int, beta: float = 0.0, taper_power: float = 0.0
) -> float:
    lobes = side_lobes(Ring(_size(radius, wavelength), taper(n_elements, beta, taper_power), beta))
    return 20 * math.log10(min(1.0, lobes.highest))  # a grating lobe may round to above 1


def _percentile(samples: Reals, share: float) -> Any:
    if share >= 100:
        raise eqarchive.DomainError(f"percentile must lie between 0 and 100, not {share:g}")
    return np.percentile(samples, share, axis=-1)


@over_bearings
def percentile_pattern(
    *,
    radius: float,
    wavelength: float,
    n_elements: int,
    theta: Reals,
    phase_error: float,
    percentile: float = 99.0,
    beta: float = 0.0,
    trials: int = 20_000,
    seed: int = 1965,
) -> Reals:
    ring = Ring(_size(radius, wavelength), taper(n_elements), beta)
    blocks = perturbed_fields(ring, theta.ravel(), phase_error, trials, seed)
    return np.concatenate([_percentile(block, percentile) for block in blocks]).reshape(theta.shape)


@over_designs
def sidelobe_percentile(
    *,
    radius: float,
    wavelength: float,
    n_elements: int,
    phase_error: float,
    percentile: float = 99.0,
    beta: float = 0.0,
    trials: int = 20_000,
    seed: int = 1965,
) -> float:
    ring = Ring(_size(radius, wavelength), taper(n_elements), beta)
    bearings = np.array([beta, *side_lobes(ring).refined([0, -1])[0]])
    beam, *lobes = np.concatenate(list(perturbed_fields(ring, bearings, phase_error, trials, seed)))
    return 20 * math.log10(_percentile(np.max(lobes, axis=0) / beam, percentile))


MODELS = (
    ring_pattern,
    ring_field,
    arc_pattern,
    dual_ring_pattern,
    beamwidth,
    min_elements,
    peak_sidelobe_level,
    percentile_pattern,
    sidelobe_percentile,
)
