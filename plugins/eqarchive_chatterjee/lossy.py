"""Modes of two layers when the slab is lossy, so that gamma^2 is complex and no phase counts them.

They are the roots of the two waves' Wronskian, which has no poles. All that lie in a rectangle are found,
and the rectangle is one that Rayleigh's quotient shows to hold every mode up to its right edge.
"""

import warnings
from functools import cache

import numpy as np
from numpy.typing import NDArray

import eqarchive
from eqarchive_chatterjee.arguments import Array
from eqarchive_chatterjee.layers import Layer

Complex = NDArray[np.complex128]

MOST_MODES = 500
_WAVES = {
    True: ("cos(sqrt(q_# + t)*h_#)", "(-w_#*(q_# + t)*h_#*sinc(sqrt(q_# + t)*h_#))"),
    False: ("h_#*sinc(sqrt(q_# + t)*h_#)", "w_#*cos(sqrt(q_# + t)*h_#)"),
}
"""psi and weight * psi' at the interface, for a wall at which psi is free and for one at which it is zero."""


@cache
def _matching(first_is_free: bool, second_is_free: bool) -> eqarchive.Equation:
    psi_1, flux_1 = (text.replace("#", "1") for text in _WAVES[first_is_free])
    psi_2, flux_2 = (text.replace("#", "2") for text in _WAVES[second_is_free])
    symbols = {name: {"assume": "complex"} for name in ("t", "q_1", "q_2", "w_1", "w_2")}
    return eqarchive.equation(f"{psi_1}*{flux_2} + {flux_1}*{psi_2} = 0", symbols)


def resonances(symmetries: list[tuple[Layer, Layer]], count: int) -> tuple[Complex, NDArray[np.int_]]:
    """The first values, by real part, that can be added to each kappa_squared; and the symmetry of each.

    The layers hold one guide, with kappa_squared = k_e*(k_0*depth)^2.
    """
    if count > MOST_MODES:
        raise eqarchive.ArgumentError(f"at most {MOST_MODES} modes of a lossy guide are found at a time")
    squares = np.array([layer.kappa_squared for layer in symmetries[0]])
    loss_angle = np.abs(np.angle(squares)).max()
    spread = np.abs(np.angle([layer.weight for layer in symmetries[0]])).max()
    # t = (A - B)/C, for integrals A of weight*|psi'|^2, B of weight*kappa^2*|psi|^2 and C of weight*|psi|^2.
    reach = np.abs(squares).max() / np.cos(spread / 2)
    right = (np.pi * (count / len(symmetries) + 1)) ** 2
    while True:
        height = (right + reach) * np.tan(spread) + reach * np.sin(loss_angle) + 1
        found = [
            _roots(layers, complex(-reach - 1, -height), complex(right, height)) for layers in symmetries
        ]
        values, which = np.concatenate(found), np.repeat(np.arange(len(found)), [len(t) for t in found])
        if len(values) >= count:
            first = np.argsort(values.real, kind="stable")[:count]
            return values[first], which[first]
        right *= 2


def _roots(layers: tuple[Layer, Layer], *corners: complex) -> Complex:
    values = {
        f"{name}_{place}": value
        for place, layer in enumerate(layers, 1)
        for name, value in (("q", layer.kappa_squared), ("h", layer.thickness), ("w", layer.weight))
    }
    with warnings.catch_warnings():
        warnings.simplefilter("error", eqarchive.EquationWarning)
        try:
            equation = _matching(*(bool(layer.free) for layer in layers))
            return np.asarray(equation.roots("t", within=corners, **values))
        except eqarchive.EquationWarning as doubt:
            raise eqarchive.NoSolution(
                "the guide is too many wavelengths across, or too lossy, for all its modes to be counted"
            ) from doubt


def standing_wave(first: Layer, second: Layer, s: Array) -> tuple[Complex, Complex]:
    """psi and weight * psi' of a mode, at a distance s from the first wall, with no particular amplitude."""

    def wave(layer: Layer, s: Array) -> tuple[Complex, Complex]:
        s, kappa = np.clip(s, 0, layer.thickness), np.sqrt(layer.kappa_squared + 0j)
        scale = np.exp(-np.abs(kappa.imag) * layer.thickness)
        even, odd = scale * np.cos(kappa * s), scale * s * np.sinc(kappa * s / np.pi)
        return np.where(layer.free, even, odd), layer.weight * np.where(layer.free, -(kappa**2) * odd, even)

    (psi_1, flux_1), (psi_2, flux_2) = wave(first, first.thickness), wave(second, second.thickness)
    # Either psi or its slope may be small at the interface, so the amplitude is fitted to both.
    balance = 1 / (np.abs(second.weight) ** 2 * (1 + np.abs(second.kappa_squared)))
    ratio = psi_1 * psi_2.conj() - balance * flux_1 * flux_2.conj()
    ratio = ratio / (np.abs(psi_2) ** 2 + balance * np.abs(flux_2) ** 2)
    near, far, in_first = wave(first, s), wave(second, 1 - s), s <= first.thickness
    return np.where(in_first, near[0], ratio * far[0]), np.where(in_first, near[1], -ratio * far[1])
