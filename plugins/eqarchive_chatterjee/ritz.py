"""The Rayleigh-Ritz method of (97)-(99) and (127)-(135), for any layout and number of terms."""

import numpy as np
from numpy.typing import ArrayLike

from eqarchive_chatterjee.arguments import Array, whole
from eqarchive_chatterjee.guides import Guide, describe, wavenumber

MAX_TERMS = 4000


def ritz_gamma_squared(
    *,
    layout: str,
    family: str,
    a: ArrayLike,
    b: ArrayLike,
    d: ArrayLike,
    k_e: ArrayLike,
    m: int,
    lambda_0: ArrayLike,
    terms: int,
) -> Array:
    """Upper bounds on the ``terms`` smallest gamma^2, ascending along the last axis."""
    guide = describe(layout, family, a, b, d, k_e, m)
    size = whole("terms", terms, 1, MAX_TERMS)
    k_0, span = wavenumber(guide, lambda_0)[..., None, None], guide.span[..., None, None]
    first, second = guide.permittivities
    if family == "LSE":
        n = np.arange(1, size + 1)
        _, loading = _overlaps(guide, n, first, second)
        matrix = np.diag((n * np.pi) ** 2) / span**2 - k_0**2 * loading
    else:
        n = np.arange(size)
        weights, slopes = _overlaps(guide, n, 1 / first, 1 / second)
        stiffness = np.outer(n, n) * (np.pi / span) ** 2 * slopes - k_0**2 * np.eye(size)
        # T a = gamma^2 P a is an ordinary symmetric problem in the Cholesky factor of P.
        inverse = np.linalg.inv(np.linalg.cholesky(weights))
        matrix = inverse @ stiffness @ inverse.mT
    values: Array = np.linalg.eigvalsh(matrix) + guide.along[..., None] ** 2
    return values


def _overlaps(guide: Guide, n: ArrayLike, first: Array, second: Array) -> tuple[Array, Array]:
    """Integrals of products of the orthonormal cosines, and sines, with this weight in each layer."""
    row, column = np.meshgrid(n, n)
    start = (guide.first_share * guide.depth / guide.span)[..., None, None]
    stop = 1 - start if guide.layout.symmetric else np.ones_like(start)

    def cosine_integral(p: Array) -> Array:
        in_second = stop * np.sinc(p * stop) - start * np.sinc(p * start)
        total: Array = first[..., None, None] * (p == 0) + (second - first)[..., None, None] * in_second
        return total

    difference, total = cosine_integral(row - column), cosine_integral(row + column)
    norms = np.sqrt((1.0 + (row == 0)) * (1.0 + (column == 0)))
    return (difference + total) / norms, difference - total
