"""Modes and cut-offs of the slab-loaded rectangular guides."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

import eqarchive
from eqarchive_chatterjee.arguments import Array, whole
from eqarchive_chatterjee.guides import LEAST_M, MAX_ORDER, Guide, describe, wavenumber


@dataclass(frozen=True)
class Modes:
    """One entry for each propagating mode, in order of falling cut-off wavelength."""

    family: NDArray[np.str_]
    m: NDArray[np.int_]
    order: NDArray[np.int_]
    beta: Array
    lambda_g: Array
    lambda_c: Array
    alpha: Array


def slab_guide_gamma_squared(
    *,
    layout: str,
    family: str,
    a: ArrayLike,
    b: ArrayLike,
    d: ArrayLike,
    k_e: ArrayLike,
    m: int,
    lambda_0: ArrayLike,
    count: int,
) -> NDArray[Any]:
    """The ``count`` smallest gamma^2, ascending along the last axis. With loss they go by real part."""
    guide = describe(layout, family, a, b, d, k_e, m)
    if guide.is_lossy:
        return guide.lossy_modes(wavenumber(guide, lambda_0), len(_orders(count)))[0]
    k_0 = wavenumber(guide, lambda_0)[..., None]
    # Sorting only settles the order of a pair that differs by rounding error.
    return np.sort(guide.with_mode_axis().gamma_squared(k_0, _orders(count)))


def slab_guide_cutoff_wavelengths(
    *, layout: str, family: str, a: ArrayLike, b: ArrayLike, d: ArrayLike, k_e: ArrayLike, m: int, count: int
) -> Array:
    """The ``count`` longest cut-off wavelengths, descending along the last axis."""
    guide = describe(layout, family, a, b, d, k_e, m).with_mode_axis()
    return 2 * np.pi / np.sort(guide.cutoff_wavenumber(_orders(count)))


def slab_guide_modes(*, layout: str, a: float, b: float, d: float, k_e: complex, lambda_0: float) -> Modes:
    """Every mode that propagates, of both families and any m. Cut-offs are those without loss."""
    guides = [describe(layout, family, a, b, d, k_e, 1) for family in LEAST_M]
    k_0 = wavenumber(guides[0], lambda_0)
    if k_0.ndim:
        raise eqarchive.ArgumentError(
            "slab_guide_modes lists the modes of one guide at one wavelength; "
            "for arrays use slab_guide_gamma_squared"
        )
    columns = [np.concatenate(parts) for parts in zip(*(_propagating(g, k_0) for g in guides), strict=True)]
    ranking = np.argsort(columns[-1], kind="stable")
    family, m, order, alpha, beta, k_c = (column[ranking] for column in columns)
    return Modes(family, m, order, beta, 2 * np.pi / beta, 2 * np.pi / k_c, alpha)


def _orders(count: int) -> Array:
    return np.arange(1.0, whole("count", count, 1, MAX_ORDER) + 1)


def _propagating(guide: Guide, k_0: Array) -> tuple[NDArray[np.generic], ...]:
    """Family, m, order, alpha, beta and cut-off wavenumber of each mode of a family. ``guide`` has m = 1."""
    # No more modes propagate than if the denser medium filled the guide.
    k_most = k_0 * np.sqrt(np.maximum(guide.k_e.real, 1))
    most_m, most_order = int(k_most / guide.along), int(k_most * guide.span / np.pi) + 1
    if (most_m + 1) * most_order > MAX_ORDER:
        raise eqarchive.DomainError(f"the guide may carry over {MAX_ORDER:,} modes: is lambda_0 in metres?")
    grid = np.mgrid[LEAST_M[guide.family] : most_m + 1, 1 : most_order + 1]
    m, order = grid.reshape(2, -1)
    every = Guide(guide.layout, guide.family, guide.span, guide.filling, guide.k_e.real, m * guide.along)
    gamma_squared, k_c = every.gamma_squared(k_0, order * 1.0), every.cutoff_wavenumber(order * 1.0)
    # A mode that is at cut-off, to within rounding error, carries no power.
    live = (gamma_squared < 0) & (k_c < k_0 * (1 - 1e-14))
    m, order, beta = m[live], order[live], np.sqrt(-gamma_squared[live])
    alpha = np.zeros(len(m))
    if guide.is_lossy and len(m):
        across = replace(guide, along=np.zeros(())).lossy_modes(k_0, order.max())[0]
        gamma = 1j * np.sqrt(-across[order - 1] - (m * guide.along) ** 2)
        alpha, beta = gamma.real, gamma.imag
    return np.full(len(m), guide.family), m, order, alpha, beta, k_c[live]
