"""Solvers that share nothing with the plugin's: spectral finite elements on the whole cross-section."""

from itertools import pairwise

import numpy as np
import pytest
from numpy.polynomial import legendre
from scipy.linalg import eigh, eigvals
from scipy.linalg import solve as solve_linear

DEGREE = 12


def layers_of(layout, a, b, d, k_e):
    """(thickness, permittivity) of each layer, and the length of the interfaces."""
    span, other = (a, b) if layout in ("centre", "side", "two_sides") else (b, a)
    centred = [((span - d) / 2, 1), (d, k_e), ((span - d) / 2, 1)]
    paired = [(d, k_e), (span - 2 * d, 1), (d, k_e)]
    layers = {
        "centre": centred,
        "middle": centred,
        "side": [(span - d, 1), (d, k_e)],
        "bottom": [(d, k_e), (span - d, 1)],
        "two_sides": paired,
        "top_bottom": paired,
    }[layout]
    return [layer for layer in layers if layer[0] > 0], other


def assemble(layers, family, elements=4):
    """Stiffness, mass and permittivity-weighted mass, in Lagrange polynomials on Gauss-Lobatto nodes."""
    nodes = np.r_[-1, legendre.Legendre.basis(DEGREE).deriv().roots(), 1]
    coefficients = np.linalg.inv(legendre.legvander(nodes, DEGREE))
    points, weights = legendre.leggauss(DEGREE + 1)
    shapes, slopes = (legendre.legval(points, c) for c in (coefficients, legendre.legder(coefficients)))
    cells = [(thickness / elements, k_e) for thickness, k_e in layers for _ in range(elements)]
    size = len(cells) * DEGREE + 1
    stiffness, mass, loaded = np.zeros((3, size, size), np.result_type(float, *(k_e for _, k_e in layers)))
    for (width, k_e), (start, stop) in zip(cells, pairwise(range(0, size, DEGREE)), strict=True):
        block, weight = np.s_[start : stop + 1, start : stop + 1], 1 / k_e if family == "LSM" else 1
        stiffness[block] += weight * 2 / width * (slopes * weights) @ slopes.T
        mass[block] += weight * width / 2 * (shapes * weights) @ shapes.T
        loaded[block] += k_e * weight * width / 2 * (shapes * weights) @ shapes.T
    inner = np.s_[1:-1, 1:-1] if family == "LSE" else np.s_[:, :]
    return stiffness[inner], mass[inner], loaded[inner]


@pytest.fixture
def finite_element_gamma_squared():
    def solve(*, layout, family, a, b, d, k_e, m, lambda_0, count):
        layers, other = layers_of(layout, a, b, d, k_e)
        is_lossy = np.iscomplex(k_e)
        stiffness, mass, loaded = assemble(layers, family, elements=2 if is_lossy else 4)
        pencil = stiffness - (2 * np.pi / lambda_0) ** 2 * loaded, mass
        values = (
            np.sort(eigvals(solve_linear(*pencil[::-1]))) if is_lossy else eigh(*pencil, eigvals_only=True)
        )
        return values[:count] + (m * np.pi / other) ** 2

    return solve


@pytest.fixture
def finite_element_cutoffs():
    def solve(*, layout, family, a, b, d, k_e, m, count):
        layers, other = layers_of(layout, a, b, d, k_e)
        stiffness, mass, loaded = assemble(layers, family)
        values = eigh(stiffness + (m * np.pi / other) ** 2 * mass, loaded, eigvals_only=True)
        return 2 * np.pi / np.sqrt(values[:count])

    return solve


@pytest.fixture
def finite_element_open_slab():
    def solve(*, a, lambda_0, k_e1, k_e2):
        """Walls far out, behind layers that double in thickness, stand for the open sides."""
        outside = [(a * 2.0**n, k_e2) for n in range(-3, 10)]
        stiffness, mass, loaded = assemble(
            [*outside[::-1], (a, k_e1), (a, k_e1), *outside], "LSE", elements=1
        )
        k_0 = 2 * np.pi / lambda_0
        beta_squared = -eigh(stiffness - k_0**2 * loaded, mass, eigvals_only=True)
        return np.sqrt(beta_squared[beta_squared > k_e2 * k_0**2])

    return solve
