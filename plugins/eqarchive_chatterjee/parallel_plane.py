"""The H modes of a slab between parallel planes, section 8.

With V = k_0 a sqrt(k_e1 - k_e2), put k_1 a = V cos(t) and k_2 a = V sin(t). Then (72) and (73) are together
V cos(t) - t = (m - 1) pi/2, which has one root for each bound mode and no other. The small k_2 of a mode
near cut-off comes from t itself, not from a difference of squares.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.constants import c, mu_0
from scipy.optimize.elementwise import find_root

import eqarchive
from eqarchive_chatterjee.arguments import Array, broadcast, positive, real, whole

MAX_MODES = 1_000_000


@dataclass(frozen=True)
class Mode:
    """The wavenumber inside the slab, the decay constant outside it, and the phase constant."""

    k_1: Array
    k_2: Array
    beta: Array


@dataclass(frozen=True)
class Slab:
    a: Array
    lambda_0: Array
    k_e1: Array
    k_e2: Array

    @property
    def quarter_waves(self) -> Array:
        """V in units of pi/2. By (75), mode m is bound when this exceeds m - 1."""
        return 4 * self.a * np.sqrt(self.k_e1 - self.k_e2) / self.lambda_0

    @property
    def mode_count(self) -> Array:
        # A mode that is at cut-off, to within rounding error, is not bound.
        return np.ceil(self.quarter_waves * (1 - 8 * np.finfo(float).eps))

    def mode(self, m: ArrayLike) -> Mode:
        """NaN where the mode is not bound."""

        def excess(t: Array, quarter_waves: Array, nodes: Array) -> Array:
            return quarter_waves * np.cos(t) - 2 * t / np.pi - nodes

        nodes = np.asarray(m, dtype=float) - 1
        bound = nodes < self.mode_count
        found = find_root(excess, (0.0, np.pi / 2), args=(self.quarter_waves, np.where(bound, nodes, 0)))
        t, k_0 = np.where(bound, found.x, np.nan), 2 * np.pi / self.lambda_0
        radius = k_0 * np.sqrt(self.k_e1 - self.k_e2)
        k_2 = radius * np.sin(t)
        return Mode(radius * np.cos(t), k_2, np.sqrt(self.k_e2 * k_0**2 + k_2**2))


def describe(a: ArrayLike, lambda_0: ArrayLike, k_e1: ArrayLike, k_e2: ArrayLike) -> Slab:
    """Check a caller's description of a slab."""
    given = {"a": a, "lambda_0": lambda_0, "k_e1": k_e1, "k_e2": k_e2}
    slab = Slab(*broadcast(**{name: positive(name, value) for name, value in given.items()}))
    if (slab.k_e1 <= slab.k_e2).any():
        raise eqarchive.DomainError(
            "k_e1 must exceed k_e2: a slab no denser than its surroundings binds no wave"
        )
    return slab


def parallel_plane_beta(*, a: ArrayLike, lambda_0: ArrayLike, k_e1: ArrayLike, k_e2: ArrayLike) -> Array:
    """beta of every bound mode, descending along the last axis. Shorter lists of an array end in NaN."""
    slab = describe(a, lambda_0, k_e1, k_e2)
    count = slab.mode_count.max(initial=0)
    if count > MAX_MODES:
        raise eqarchive.DomainError(f"the slab binds over {MAX_MODES:,} modes: are a and lambda_0 in metres?")
    m = np.arange(1, count + 1).reshape(-1, *[1] * slab.a.ndim)
    return np.moveaxis(slab.mode(m).beta, 0, -1)


def parallel_plane_profile(
    *, a: ArrayLike, lambda_0: ArrayLike, k_e1: ArrayLike, k_e2: ArrayLike, m: int, x: ArrayLike
) -> Array:
    """E_y of the H_m0 mode at a distance x from the centre of the slab, with a peak of 1."""
    slab, order = describe(a, lambda_0, k_e1, k_e2), whole("m", m, 1, MAX_MODES)
    if (slab.mode_count < order).any():
        raise eqarchive.NoSolution(f"mode m = {order} is cut off: the slab binds {slab.mode_count.min():g}")
    mode, (x, _) = slab.mode(order), broadcast(x=real("x", x), slab=slab.a)
    inside = np.clip(x, -slab.a, slab.a)
    wave = np.cos(mode.k_1 * inside) if order % 2 else np.sin(mode.k_1 * inside)
    profile: Array = wave * np.exp(-mode.k_2 * np.abs(x - inside))
    return profile


def hybrid_cutoff_spacing(*, a: ArrayLike, lambda_0: ArrayLike, k_e1: ArrayLike, k_e2: ArrayLike) -> Array:
    """Half the guide wavelength of the dominant mode, which is (76) where k_e2 = 1."""
    return np.pi / describe(a, lambda_0, k_e1, k_e2).mode(1).beta


def breakdown_power(
    *, a: ArrayLike, lambda_0: ArrayLike, k_e1: ArrayLike, k_e2: ArrayLike, b: ArrayLike, E_bd: ArrayLike
) -> Array:
    """(81) with its constant unrounded. cot(k_1 a)/(k_1 a) is taken as 1/(k_2 a), which equals it."""
    slab = describe(a, lambda_0, k_e1, k_e2)
    _, height, field = broadcast(slab=slab.a, b=positive("b", b), E_bd=real("E_bd", E_bd))
    mode = slab.mode(1)
    admittance = mode.beta * slab.lambda_0 / (2 * np.pi * mu_0 * c)
    power: Array = admittance * field**2 * height * (slab.a + 1 / mode.k_2) / 2
    return power
