"""Standing waves across two uniform layers, each backed by a wall.

In a layer, psi'' + kappa^2 psi = 0; psi and weight * psi' are continuous where the layers meet. The paper's
tangent equations have poles among their roots, so modes are found here by phase instead (Pruefer's angle).
The phase across both layers rises steadily with kappa^2 and is n*pi at the n-th mode and nowhere else, so
each mode has a bracket of its own and none can be missed. Lengths are in units of the total thickness.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize.elementwise import find_root

import eqarchive
from eqarchive_chatterjee.arguments import Array


@dataclass(frozen=True)
class Layer:
    """A hyperbolic wave has ``kappa_squared`` < 0. At the wall psi' = 0 if ``free``, else psi = 0."""

    thickness: Array
    kappa_squared: Array
    weight: Array
    free: NDArray[np.bool_]

    @property
    def turn(self) -> Array:
        """The angle that a sinusoidal wave has reached at the interface, counted from a node."""
        return np.sqrt(np.maximum(self.kappa_squared, 0)) * self.thickness + self.free * np.pi / 2

    def wave(self, s: ArrayLike) -> tuple[Array, Array]:
        """psi and weight * psi' at a distance s from the wall, scaled so that neither can overflow."""
        s = np.clip(s, 0, self.thickness)
        kappa = np.sqrt(np.abs(self.kappa_squared))
        growth = np.exp(kappa * (s - self.thickness))
        fall = np.expm1(-2 * kappa * s)
        hyperbolic = self.kappa_squared < 0
        even = np.where(hyperbolic, growth * (1 + fall / 2), np.cos(kappa * s))
        sine = np.where(hyperbolic, -growth * fall / 2, np.sin(kappa * s))
        odd = np.where(kappa > 0, sine / np.where(kappa > 0, kappa, 1), s)
        slope = np.where(self.free, -self.kappa_squared * odd, even)
        return np.where(self.free, even, odd), self.weight * slope

    def peak(self) -> Array:
        """The largest magnitude that `wave` gives psi in this layer."""
        has_crest = self.turn > np.pi / 2
        crest = np.where(self.free, 1, 1 / np.sqrt(np.where(has_crest, self.kappa_squared, 1)))
        return np.where(has_crest, crest, np.abs(self.wave(self.thickness)[0]))


def phase_excess(first: Layer, second: Layer, order: Array) -> Array:
    """The phase across both layers, less the order * pi that it has at that mode."""
    waves = [layer.wave(layer.thickness) for layer in (first, second)]
    excess: Array = -order * np.pi
    for layer, (psi, flux) in zip((first, second), waves, strict=True):
        angle = np.arctan2(psi, flux)
        excess = excess + angle + 2 * np.pi * np.round((layer.turn - angle) / (2 * np.pi))
    # Near the root that sum cancels, but its sine and cosine can be had at full precision.
    (psi_1, flux_1), (psi_2, flux_2) = waves
    sign = (-1.0) ** order
    close = np.arctan2(sign * (psi_1 * flux_2 + flux_1 * psi_2), sign * (flux_1 * flux_2 - psi_1 * psi_2))
    return np.where(np.abs(excess) < 1, close, excess)


def resonance(layers: tuple[Layer, Layer], rates: tuple[Array, Array], order: Array) -> Array:
    """The t that gives the mode of this order, from 1 up, when each kappa_squared is raised by rate * t."""

    def excess(t: Array, order: Array, *flat: Array) -> Array:
        first, second = (
            Layer(thickness, kappa_squared + rate * t, weight, free > 0)
            for thickness, kappa_squared, weight, free, rate in (flat[:5], flat[5:])
        )
        return phase_excess(first, second, order)

    def reaching(kappa_squared: Array | float) -> list[Array]:
        pairs = zip(layers, rates, strict=True)
        return [(kappa_squared - layer.kappa_squared) / rate for layer, rate in pairs]

    # Two hyperbolic layers hold less than pi, and a sinusoidal one at least kappa * thickness - pi/2.
    low, high = np.minimum(*reaching(-1.0)), np.maximum(*reaching(((order + 1) * np.pi) ** 2))
    # The solver drops each element as it converges, so everything that varies must pass through it.
    flat = [
        part
        for layer, rate in zip(layers, rates, strict=True)
        for part in (layer.thickness, layer.kappa_squared, layer.weight, layer.free * 1.0, rate)
    ]
    found = find_root(excess, (low, high), args=(order, *flat), tolerances={"xatol": 1e-30})
    if not np.all(found.success):
        raise eqarchive.NoSolution("the guide is too many wavelengths across for its modes to be told apart")
    return np.asarray(found.x)


def standing_wave(first: Layer, second: Layer, s: Array) -> tuple[Array, Array]:
    """psi and weight * psi' of a mode, at a distance s from the first wall. The peak of psi is 1."""
    (psi_1, flux_1), (psi_2, flux_2) = first.wave(first.thickness), second.wave(second.thickness)
    # Either psi or its slope may vanish at the interface, so the amplitude is fitted to both.
    balance = 1 / (second.weight**2 * (1 + np.abs(second.kappa_squared)))
    ratio = (psi_1 * psi_2 - balance * flux_1 * flux_2) / (psi_2**2 + balance * flux_2**2)
    peak = np.maximum(first.peak(), np.abs(ratio) * second.peak())
    near, far, in_first = first.wave(s), second.wave(1 - s), s <= first.thickness
    return np.where(in_first, near[0], ratio * far[0]) / peak, np.where(
        in_first, near[1], -ratio * far[1]
    ) / peak
