"""The complex field of a ring with any weights: the phasor sum (30), with the elevation of (46)."""

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

import eqarchive
from eqarchive_fenby.ring import MAX_SIZE, ROUNDING, azimuths

BLOCK = 2**18
"""Phasors formed at a time. Chosen to repay a call of the equations, and to need only a few megabytes."""


def ring_field(
    *,
    radius: ArrayLike,
    wavelength: ArrayLike,
    weights: ArrayLike,
    theta: ArrayLike,
    alpha: ArrayLike = 0.0,
    beta: ArrayLike = 0.0,
    element_power: ArrayLike = 0.0,
    phasing: Literal["beam", "none"] = "beam",
) -> Any:
    """The elements are along the last axis of ``weights``. Its other axes broadcast with the rest."""
    if phasing not in ("beam", "none"):
        raise eqarchive.ArgumentError(f"fenby:ring_field: phasing is 'beam' or 'none', not {phasing!r}")
    shares = _shares(weights)
    paper, phi = eqarchive.paper("fenby"), azimuths(shares.shape[-1])
    k = paper["wavenumber"](wavelength=wavelength)
    if np.any(k * radius >= MAX_SIZE):
        raise eqarchive.DomainError(f"fenby:ring_field: kR must be below {MAX_SIZE:g}")
    # Each design points to its row of weights, so that no row is copied for every bearing.
    rows = np.arange(shares.size // len(phi)).reshape(shares.shape[:-1])
    shares = shares.reshape(-1, len(phi))
    designs = np.broadcast_arrays(rows, k, radius, theta, alpha, beta, element_power)
    field = np.empty(designs[0].size, complex)
    step = max(1, BLOCK // len(phi))
    for start in range(0, field.size, step):
        block = slice(start, start + step)
        row, k, R, bearing, elevation, beam, power = (values.flat[block][:, None] for values in designs)
        phase = paper["46b"](k=k, R=R, phi=phi - bearing, alpha=elevation)
        if phasing == "beam":
            phase = phase - paper["compensation"](k=k, R=R, phi_r=phi, beta=beam)
        cosine = np.cos(phi - bearing) * np.cos(elevation)
        gain = np.where(cosine > ROUNDING, cosine, 0.0) ** power  # 0**0 is 1, so power 0 is isotropic
        field[block] = (shares[row[:, 0]] * gain * np.exp(1j * phase)).sum(axis=1)
    return field.reshape(designs[0].shape) if designs[0].ndim else field.item()


def _shares(weights: ArrayLike) -> Any:
    """The weights, over the sum of their magnitudes."""
    given = np.asarray(weights, dtype=complex)
    if not given.ndim or not given.shape[-1]:
        raise eqarchive.ArgumentError("fenby:ring_field: weights must be a list, with one for each element")
    total = np.abs(given).sum(axis=-1, keepdims=True)
    if not np.all(np.isfinite(total) & (total > 0)):
        raise eqarchive.DomainError("fenby:ring_field: the weights must be finite, and not all zero")
    return given / total
