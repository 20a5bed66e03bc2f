"""The arrays that the paper discusses, for its figures and its claims. The wavelength is 1 m."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from eqarchive_fenby.periodic import Reals
from eqarchive_fenby.ring import Ring, bessel_reach, broadside_pair, taper

K = 2 * math.pi
DENSE = 128
"""So many elements that a ring five wavelengths across is continuous to rounding error."""
FIVE = {"radius": 2.5, "wavelength": 1.0}
DUAL = {"outer_radius": 2.5, "inner_radius": 2.25, "wavelength": 1.0}
EXPERIMENT = {"radius": 1.0, "wavelength": 1.0, "n_elements": 16}
REFLECTOR_POWER = math.log(math.sqrt(0.5)) / math.log(math.cos(math.radians(35)))
"""The power of the cosine that is 70° wide, as the paper takes an element before its reflector to be."""


def decibels(field: ArrayLike) -> Reals:
    """The level of a field. A null is put at -120 dB, so that it can be plotted."""
    return np.asarray(20 * np.log10(np.maximum(np.abs(field), 1e-6)))


def paired_ring(gap: float) -> Ring:
    """A continuous five-wavelength ring whose elements are in-phase pairs."""
    return Ring(K * FIVE["radius"], taper(DENSE), element=broadside_pair(gap))


def unrounded_count(criterion: Any, radius: float, y: float) -> float:
    """The criterion's largest root. It is the only one above 2kR, where J_N falls steadily with N."""
    x = 2 * K * radius
    return float(criterion.solve("N_min", k=K, R=radius, y=y, within=(x, bessel_reach(x))))
