"""Calculators for ring arrays. paper.yaml describes them, and its checks tie them to the equations."""

import math
import warnings
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import eqarchive
from eqarchive_fenby.periodic import Reals
from eqarchive_fenby.ring import Ring, bessel_reach, magnitude, outward, taper, two_sided
from eqarchive_fenby.sweeps import each_design, each_pattern

# Beyond these, a slip of units is likelier than a real aerial, and the work would exhaust the memory.
MAX_ELEMENTS = 10**6
MAX_SEARCHED_RADIUS = 2000
MAX_RANDOM_PHASES = 2 * 10**7


def _size(radius: float, wavelength: float) -> float:
    """kR."""
    size = 2 * math.pi * radius / wavelength
    if not 0 < size < math.inf:
        raise eqarchive.DomainError(
            f"radius/wavelength must be positive and finite, not {radius}/{wavelength}"
        )
    return size


def _weights(count: float, beta: float, power: float = 0, arc: float = 2 * math.pi) -> Reals:
    if not 1 <= count <= MAX_ELEMENTS:
        raise eqarchive.DomainError(f"a ring may have from 1 to {MAX_ELEMENTS:,} elements, not {count:g}")
    if not all(map(math.isfinite, (beta, power, arc))):
        raise eqarchive.DomainError("beta, taper_power and arc must be finite")
    return taper(int(count), beta, power, arc)


def _searchable(ring: Ring) -> Ring:
    if ring.size > 2 * math.pi * MAX_SEARCHED_RADIUS:
        raise eqarchive.DomainError(
            f"the radius is {ring.size / (2 * math.pi):g} wavelengths, and lobes are searched for only up to "
            f"{MAX_SEARCHED_RADIUS}"
        )
    return ring


def ring_pattern(
    *,
    radius: ArrayLike,
    wavelength: ArrayLike,
    n_elements: ArrayLike,
    theta: ArrayLike,
    beta: ArrayLike = 0.0,
    taper_power: ArrayLike = 0.0,
    element_power: ArrayLike = 0.0,
) -> Any:
    def one(theta: Reals, radius: float, wavelength: float, n: int, beta: float, p: float, q: float) -> Reals:
        return magnitude(theta, Ring(_size(radius, wavelength), _weights(n, beta, p), beta, two_sided(q)))

    return each_pattern(one, theta, radius, wavelength, n_elements, beta, taper_power, element_power)


def arc_pattern(
    *,
    radius: ArrayLike,
    wavelength: ArrayLike,
    n_elements: ArrayLike,
    theta: ArrayLike,
    beta: ArrayLike = 0.0,
    arc: ArrayLike = math.pi,
    element_power: ArrayLike = 1.0,
    taper_power: ArrayLike = 0.0,
) -> Any:
    def one(
        theta: Reals, radius: float, wavelength: float, n: int, beta: float, arc: float, p: float, q: float
    ) -> Reals:
        return magnitude(theta, Ring(_size(radius, wavelength), _weights(n, beta, p, arc), beta, outward(q)))

    if np.any(np.asarray(arc) > 2.01 * math.pi):
        message = "arc is more than a full circle, 2π rad, so every element is on"
        warnings.warn(message, eqarchive.ValidityWarning, stacklevel=2)
    return each_pattern(one, theta, radius, wavelength, n_elements, beta, arc, taper_power, element_power)


def dual_ring_pattern(
    *,
    outer_radius: ArrayLike,
    inner_radius: ArrayLike,
    wavelength: ArrayLike,
    n_outer: ArrayLike,
    n_inner: ArrayLike,
    theta: ArrayLike,
    beta: ArrayLike = 0.0,
    taper_power: ArrayLike = 0.0,
) -> Any:
    def one(
        theta: Reals, r_1: float, r_2: float, wavelength: float, n_1: int, n_2: int, beta: float, p: float
    ) -> Reals:
        rings = (Ring(_size(r, wavelength), _weights(n, beta, p), beta) for r, n in ((r_1, n_1), (r_2, n_2)))
        return magnitude(theta, *rings)

    return each_pattern(
        one, theta, outer_radius, inner_radius, wavelength, n_outer, n_inner, beta, taper_power
    )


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


def beamwidth(*, radius: ArrayLike, wavelength: ArrayLike) -> Beamwidths:
    def edge(radius: float, wavelength: float) -> float:
        """The sine of a quarter of the horizontal beamwidth."""
        sine = _half_power_argument() / (2 * _size(radius, wavelength))
        if sine > 1:
            raise eqarchive.NoSolution(
                f"a ring of radius {radius / wavelength:g} wavelengths nowhere falls to half power; "
                f"the least that does is {_half_power_argument() / (4 * math.pi):.4f}"
            )
        return sine

    sine = each_design(edge, radius, wavelength)
    if np.any(sine > 0.5):
        message = "kR < 1.126, so the vertical half-power points lie beyond the zenith and the nadir"
        warnings.warn(message, eqarchive.ValidityWarning, stacklevel=2)
    # In (9), 1 - cos(alpha) is 2 sin²(alpha/2), which loses no digits for a large ring.
    widths = 4 * np.arcsin([sine, np.sqrt(sine)])
    return Beamwidths(*(widths if np.ndim(sine) else widths.tolist()))


def min_elements(*, radius: ArrayLike, wavelength: ArrayLike, rise_db: ArrayLike = 3.0) -> Any:
    from scipy.special import jv

    def one(radius: float, wavelength: float, rise_db: float) -> int:
        x = 2 * _size(radius, wavelength)
        if not rise_db > 0:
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

    return each_design(one, radius, wavelength, rise_db)


def peak_sidelobe_level(
    *,
    radius: ArrayLike,
    wavelength: ArrayLike,
    n_elements: ArrayLike,
    beta: ArrayLike = 0.0,
    taper_power: ArrayLike = 0.0,
) -> Any:
    from eqarchive_fenby.lobes import side_lobes

    def one(radius: float, wavelength: float, n: int, beta: float, p: float) -> float:
        ring = _searchable(Ring(_size(radius, wavelength), _weights(n, beta, p), beta))
        return 20 * math.log10(min(1.0, side_lobes(ring).highest))  # a grating lobe may round to above 1

    return each_design(one, radius, wavelength, n_elements, beta, taper_power)


def _random_ring(
    radius: float, wavelength: float, n: int, beta: float, percentile: float, trials: int, seed: int
) -> Ring:
    if not 0 < percentile < 100:
        raise eqarchive.DomainError(f"percentile must lie between 0 and 100, not {percentile:g}")
    if trials * n > MAX_RANDOM_PHASES:
        raise eqarchive.DomainError(f"trials times n_elements may not exceed {MAX_RANDOM_PHASES:,}")
    if seed < 0:
        raise eqarchive.DomainError(f"seed may not be negative, and is {seed:g}")
    return Ring(_size(radius, wavelength), _weights(n, beta), beta)


def percentile_pattern(
    *,
    radius: ArrayLike,
    wavelength: ArrayLike,
    n_elements: ArrayLike,
    theta: ArrayLike,
    phase_error: ArrayLike,
    percentile: ArrayLike = 99.0,
    beta: ArrayLike = 0.0,
    trials: ArrayLike = 20_000,
    seed: ArrayLike = 1965,
) -> Any:
    from eqarchive_fenby.lobes import perturbed_fields

    def one(theta: Reals, spread: float, *design: Any) -> Reals:
        *_, share, trials, seed = design
        fields = perturbed_fields(_random_ring(*design), np.ravel(theta), spread, int(trials), int(seed))
        limits = np.concatenate([np.percentile(block, share, axis=1) for block in fields])
        return np.reshape(limits, np.shape(theta))

    return each_pattern(
        one, theta, phase_error, radius, wavelength, n_elements, beta, percentile, trials, seed
    )


def sidelobe_percentile(
    *,
    radius: ArrayLike,
    wavelength: ArrayLike,
    n_elements: ArrayLike,
    phase_error: ArrayLike,
    percentile: ArrayLike = 99.0,
    beta: ArrayLike = 0.0,
    trials: ArrayLike = 20_000,
    seed: ArrayLike = 1965,
) -> Any:
    from eqarchive_fenby.lobes import perturbed_fields, side_lobes

    def one(spread: float, *design: Any) -> float:
        *_, share, trials, seed = design
        ring = _searchable(_random_ring(*design))
        bearings = np.array([ring.beta, *side_lobes(ring).refined([0, -1])[0]])
        beam, *lobes = np.concatenate(list(perturbed_fields(ring, bearings, spread, int(trials), int(seed))))
        return 20 * math.log10(np.percentile(np.max(lobes, axis=0) / beam, share))

    return each_design(one, phase_error, radius, wavelength, n_elements, beta, percentile, trials, seed)


MODELS = (
    ring_pattern,
    arc_pattern,
    dual_ring_pattern,
    beamwidth,
    min_elements,
    peak_sidelobe_level,
    percentile_pattern,
    sidelobe_percentile,
)
