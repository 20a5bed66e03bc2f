"""The field of one mode of a slab-loaded rectangular guide."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.constants import c, mu_0

from eqarchive_chatterjee.arguments import Array, broadcast, positive, whole, within
from eqarchive_chatterjee.guides import MAX_ORDER, Guide, describe, wavenumber

Phasor = NDArray[np.complex128]


@dataclass(frozen=True)
class Fields:
    """Phasors in the plane z = 0, for a wave that varies as exp(j omega t - gamma z)."""

    E_x: Phasor
    E_y: Phasor
    E_z: Phasor
    H_x: Phasor
    H_y: Phasor
    H_z: Phasor


def slab_guide_profile(
    *,
    layout: str,
    family: str,
    a: ArrayLike,
    b: ArrayLike,
    d: ArrayLike,
    k_e: ArrayLike,
    m: int,
    lambda_0: ArrayLike,
    order: int,
    xi: ArrayLike,
) -> Array:
    """The standing wave across the layers, with a peak of 1: normal H for LSE, normal D for LSM."""
    guide = describe(layout, family, a, b, d, k_e, m)
    position = within("xi", xi, guide.span, guide.layout.across)
    _, psi, _ = _mode(guide, wavenumber(guide, lambda_0), order, position)
    return psi[()]


def slab_guide_fields(
    *,
    layout: str,
    family: str,
    a: ArrayLike,
    b: ArrayLike,
    d: ArrayLike,
    k_e: ArrayLike,
    m: int,
    lambda_0: ArrayLike,
    order: int,
    x: ArrayLike,
    y: ArrayLike,
) -> Fields:
    """All six components at (x, y), from a Hertz potential normal to the interfaces."""
    guide = describe(layout, family, a, b, d, k_e, m)
    k_0 = wavenumber(guide, lambda_0)
    x, y, _ = broadcast(
        x=within("x", x, positive("a", a), "a"), y=within("y", y, positive("b", b), "b"), guide=k_0
    )
    s, t = (x, y) if guide.layout.across == "a" else (y, x)
    gamma_squared, psi, flux = _mode(guide, k_0, order, s)
    gamma, q = np.sqrt(gamma_squared + 0j), guide.along
    transverse = q**2 - gamma_squared
    cos, sin = np.cos(q * t), np.sin(q * t)
    # Components run normal to the interfaces, along them, and down the guide.
    if family == "LSE":
        scale = 1 / (k_0 * k_0 * mu_0 * c)
        electric = [0j * psi, 1j * gamma * psi * cos / k_0, -1j * q * psi * sin / k_0]
        magnetic = [scale * part for part in (transverse * psi * cos, -q * flux * sin, -gamma * flux * cos)]
    else:
        scale = 1 / (k_0 * mu_0 * c)
        normal = transverse * psi * sin / guide.permittivity(s)
        electric = [part / k_0**2 for part in (normal, q * flux * cos, -gamma * flux * sin)]
        magnetic = [0j * psi, -1j * scale * gamma * psi * sin, -1j * scale * q * psi * cos]
    if guide.layout.across == "b":
        # Exchanging x and y is a reflection, under which H changes sign.
        electric = [electric[1], electric[0], electric[2]]
        magnetic = [-magnetic[1], -magnetic[0], -magnetic[2]]
    return Fields(*(part + 0j for part in (*electric, *magnetic)))


def _mode(guide: Guide, k_0: Array, order: int, s: Array) -> tuple[Array, Array, Array]:
    """gamma^2, and the profile and its continuous slope at s."""
    broadcast(lambda_0=k_0, position=s)
    place = np.asarray(float(whole("order", order, 1, MAX_ORDER)))
    gamma_squared: Any
    if guide.is_lossy:
        gamma_squared, place = (column[..., -1] for column in guide.lossy_modes(k_0, int(place)))
    else:
        gamma_squared = guide.gamma_squared(k_0, place)
    return gamma_squared, *guide.profile(k_0, gamma_squared, place, s)
