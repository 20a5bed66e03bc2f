"""Evaluate a Fourier series at very many angles, at a cost that does not depend on its length."""

import math

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]
Complexes = NDArray[np.complex128]

NODES_PER_ORDER = 32
TERMS = 8
"""The highest harmonic turns by at most π/32 from the nearest node, so the first term left out is 2e-13."""
BLOCK = 8192


def node_count(highest_order: int) -> int:
    """The number of evenly spaced nodes that `magnitudes` tabulates. It is a power of two."""
    return 1 << math.ceil(math.log2(NODES_PER_ORDER * highest_order))


def magnitudes(coefficients: Complexes, angles: Reals) -> Reals:
    """|Σ c_n exp(j n angle)| for n from -M to M, from a Taylor polynomial about the nearest node."""
    table = _taylor_table(coefficients)
    nodes = table.shape[1]
    result = np.empty_like(angles)
    for start in range(0, len(angles), BLOCK):
        position = angles[start : start + BLOCK] * (nodes / (2 * np.pi))
        nearest = np.rint(position)
        index = nearest.astype(np.intp) & (nodes - 1)
        offset = (position - nearest).astype(complex)  # cast once, not in every product
        value = table[-1].take(index)
        for row in table[-2::-1]:
            value *= offset
            value += row.take(index)
        np.abs(value, out=result[start : start + BLOCK])
    return result


def _taylor_table(coefficients: Complexes) -> Complexes:
    """Row p holds the pth Taylor coefficient at each node, with the node spacing as the unit of angle."""
    highest = len(coefficients) // 2
    orders = np.arange(-highest, highest + 1)
    nodes = node_count(highest)
    table = np.zeros((TERMS, nodes), complex)
    for power, row in enumerate(table):
        row[orders] = coefficients * (2j * np.pi * orders / nodes) ** power / math.factorial(power)
        row[:] = np.fft.ifft(row, norm="forward")
    return table
