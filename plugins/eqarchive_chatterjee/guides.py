"""The six slab-loaded rectangular guides of section 9, each reduced to two layers.

A symmetric guide is cut at its centre plane. Its modes are even and odd about that plane by turns, so pairs
that coincide to the last digit still come from separate problems, and both are found.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

import eqarchive
from eqarchive_chatterjee import lossy
from eqarchive_chatterjee.arguments import Array, broadcast, choice, permittivity, positive, whole, within
from eqarchive_chatterjee.layers import Layer, resonance, standing_wave

MAX_ORDER = 100_000


@dataclass(frozen=True)
class Layout:
    """``across`` is the dimension that the layers divide; ``slab_first``, whether dielectric starts at 0."""

    across: str
    slabs: int
    symmetric: bool
    slab_first: bool


LAYOUTS = {
    "centre": Layout("a", slabs=1, symmetric=True, slab_first=False),
    "side": Layout("a", slabs=1, symmetric=False, slab_first=False),
    "bottom": Layout("b", slabs=1, symmetric=False, slab_first=True),
    "top_bottom": Layout("b", slabs=2, symmetric=True, slab_first=True),
    "middle": Layout("b", slabs=1, symmetric=True, slab_first=False),
    "two_sides": Layout("a", slabs=2, symmetric=True, slab_first=True),
}
LEAST_M = {"LSE": 0, "LSM": 1}


@dataclass(frozen=True)
class Guide:
    """One family of modes in a guide. The arrays have one shape.

    Attributes
    ----------
    span
        The distance between the walls, across the layers.
    filling
        The fraction of it that is dielectric.
    k_e
        Complex if the slab is lossy.
    along
        The wavenumber along the interfaces, m*pi/b or m*pi/a.
    """

    layout: Layout
    family: str
    span: Array
    filling: Array
    k_e: NDArray[Any]
    along: Array

    @property
    def depth(self) -> Array:
        """The thickness of the two layers together."""
        return self.span / 2 if self.layout.symmetric else self.span

    @property
    def first_share(self) -> Array:
        """The fraction of `depth` taken by the layer at the wall x = 0 or y = 0."""
        return self.filling if self.layout.slab_first else 1 - self.filling

    @property
    def permittivities(self) -> tuple[Array, Array]:
        air = np.ones_like(self.k_e)
        return (self.k_e, air) if self.layout.slab_first else (air, self.k_e)

    def with_mode_axis(self) -> "Guide":
        """The same guide with a last axis added, for a list of modes to run along."""
        span, filling, k_e, along = (v[..., None] for v in (self.span, self.filling, self.k_e, self.along))
        return replace(self, span=span, filling=filling, k_e=k_e, along=along)

    @property
    def is_lossy(self) -> bool:
        return np.iscomplexobj(self.k_e)

    def lossy_modes(self, k_0: Array, count: int) -> tuple[lossy.Complex, Array]:
        """The first gamma^2 by real part, along a new last axis; and for each an order of like symmetry."""
        k_0, *columns = np.broadcast_arrays(k_0, self.span, self.filling, self.k_e, self.along)
        values, orders = np.empty((*k_0.shape, count), complex), np.empty((*k_0.shape, count))
        for index in np.ndindex(k_0.shape):
            span, filling, k_e, along = (column[index] for column in columns)
            one = replace(self, span=span, filling=filling, k_e=k_e, along=np.zeros(()))
            symmetries = [
                one._layers(k_0[index], np.zeros(()), np.asarray(order))
                for order in ((1, 2) if self.layout.symmetric else (1,))
            ]
            t, which = lossy.resonances(symmetries, count)
            values[index], orders[index] = t / one.depth**2 + along**2, which + 1
        return values, orders

    def gamma_squared(self, k_0: Array, order: Array) -> Array:
        """gamma^2 of the mode with order - 1 nodes across the layers, if there is no loss."""
        rate = np.ones(())
        layers = self._layers(k_0, np.zeros(()), order)
        return resonance(layers, (rate, rate), self._own_order(order)) / self.depth**2

    def cutoff_wavenumber(self, order: Array) -> Array:
        layers = self._layers(np.zeros(()), np.zeros(()), order)
        return np.sqrt(resonance(layers, self.permittivities, self._own_order(order))) / self.depth

    def profile(self, k_0: Array, gamma_squared: Array, order: Array, s: Array) -> tuple[Array, Array]:
        """psi and the continuous form of its slope (psi' for LSE, psi'/k_e for LSM) at a distance s."""
        wave: Any = lossy.standing_wave if self.is_lossy else standing_wave
        psi, flux = wave(*self._layers(k_0, gamma_squared, order), self._folded(s))
        mirrored, parity = s > self.depth, np.where(order % 2 == 1, 1, -1)
        return np.where(mirrored, parity, 1) * psi, np.where(mirrored, -parity, 1) * flux / self.depth

    def permittivity(self, s: Array) -> Array:
        in_first = (self._folded(s) < self.first_share) | (self.first_share == 1)
        return np.where(in_first, *self.permittivities)

    def _folded(self, s: Array) -> Array:
        return np.where(s > self.depth, self.span - s, s) / self.depth

    def _own_order(self, order: Array) -> Array:
        """A mode's place among those of its own symmetry."""
        return np.ceil(order / 2) if self.layout.symmetric else order

    def _layers(self, k_0: Array, gamma_squared: Array, order: Array) -> tuple[Layer, Layer]:
        wall_is_free = np.asarray(self.family == "LSM")
        shares = (self.filling, 1 - self.filling)[:: 1 if self.layout.slab_first else -1]
        ends = (wall_is_free, order % 2 == 1 if self.layout.symmetric else wall_is_free)
        first, second = (
            Layer(
                thickness=share,
                kappa_squared=(k_e * k_0**2 + gamma_squared - self.along**2) * self.depth**2,
                weight=1 / k_e if self.family == "LSM" else np.ones(()),
                free=free,
            )
            for share, k_e, free in zip(shares, self.permittivities, ends, strict=True)
        )
        return first, second


def describe(
    layout: str, family: str, a: ArrayLike, b: ArrayLike, d: ArrayLike, k_e: ArrayLike, m: ArrayLike
) -> Guide:
    """Check a caller's description of a guide."""
    plan = LAYOUTS[choice("layout", layout, LAYOUTS)]
    half_waves = whole("m", m, 0, MAX_ORDER)
    if half_waves < LEAST_M[choice("family", family, LEAST_M)]:
        raise eqarchive.DomainError("an LSM mode needs m >= 1: with m = 0 its field vanishes")
    width, height = positive("a", a), positive("b", b)
    span, other = (width, height) if plan.across == "a" else (height, width)
    thickness = within("d", d, span / plan.slabs, plan.across + ("/2" if plan.slabs == 2 else ""))
    *_, thickness, medium = broadcast(a=width, b=height, d=thickness, k_e=permittivity("k_e", k_e))
    span, other, _ = np.broadcast_arrays(span, other, thickness)
    return Guide(plan, family, span, plan.slabs * thickness / span, medium, half_waves * np.pi / other)


def wavenumber(guide: Guide, lambda_0: ArrayLike) -> Array:
    """The free-space wavenumber, in a shape that suits the guide's."""
    _, wavelength = broadcast(guide=guide.span, lambda_0=positive("lambda_0", lambda_0))
    return 2 * np.pi / wavelength
