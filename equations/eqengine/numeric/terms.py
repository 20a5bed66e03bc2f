"""Sums and products taken term by term, over arrays. Each element has its own first term and count."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from eqengine.numeric import running_error
from eqengine.numeric.blocks import within_memory
from eqengine.numeric.body import Body
from eqengine.numeric.inputs import Array
from eqengine.numeric.lowering import operations
from eqengine.numeric.running_error import Estimate

_CELLS = 2**15
"""How many terms, over all elements, are held at once. Tuned: they stay in the cache."""

Weight = Callable[[Array, Array], Array]
"""Given some rows and a row of points for each, the weight of each point."""


def _runs(
    body: Body, elements: Array, first: Array, counts: Array
) -> Iterator[tuple[Array, Array, Estimate, Array]]:
    """The terms in tiles of bounded size: their rows, indices and values, and which of them are wanted."""
    cells = within_memory(_CELLS, operations(body.expression))
    lengths = np.ceil(2 * np.log2(np.maximum(counts, 1)))
    for length in np.unique(lengths):
        alike = np.flatnonzero(lengths == length)
        longest = int(counts[alike].max())
        width = max(min(longest, cells), 1)
        for top in range(0, len(alike), cells // width):
            rows = alike[top : top + cells // width]
            # One row serves all that start together, so what depends on the index alone is done once.
            start = first[rows[0]] if (first[rows] == first[rows[0]]).all() else first[rows, None]
            for left in range(0, longest, width):
                offsets = np.arange(left, min(left + width, longest))
                found = body.scope(elements[rows], start + offsets)(body.expression)
                yield rows, start + offsets, found, offsets < counts[rows, None]


def add_terms(
    body: Body, elements: Array, first: Array, counts: Array, weight: Weight | None = None
) -> tuple[Estimate, Array, Array]:
    """The sums, the sums of the terms' sizes, and the sums with a weight on each term."""
    value, weighted = np.zeros((2, len(elements)), np.result_type(body.outer.dtype, complex))
    error, size = np.zeros((2, len(elements)), body.outer.dtype)
    for rows, indices, found, wanted in _runs(body, elements, first, counts):
        values = np.where(wanted, found.value, 0)
        sizes = abs(values).sum(axis=1)
        value[rows] += values.sum(axis=1)
        size[rows] += sizes
        error[rows] += np.where(wanted, found.error, 0).sum(axis=1) + running_error.roundoff(
            sizes + abs(value[rows])
        )
        if weight:
            weighted[rows] += (values * weight(rows, indices)).sum(axis=1)
    return Estimate(value, error), size, weighted


def multiply_terms(body: Body, elements: Array, first: Array, counts: Array) -> Estimate:
    value: Any = np.ones(len(elements), np.result_type(body.outer.dtype, complex))
    error = np.zeros(len(elements), body.outer.dtype)
    for rows, _, found, wanted in _runs(body, elements, first, counts):
        values, errors = np.where(wanted, found.value, 1), np.where(wanted, found.error, 0)
        product = values.prod(axis=1)
        spread = (abs(values) + errors).prod(axis=1) - abs(product)
        spread = abs(spread) + wanted.sum(axis=1) * running_error.roundoff(product)
        has_underflowed = (abs(np.cumprod(values, axis=1)) < np.finfo(error.dtype).tiny).any(axis=1)
        part = Estimate(product, np.where(has_underflowed & values.all(axis=1), np.inf, spread))
        value[rows], error[rows] = running_error.multiply(Estimate(value[rows], error[rows]), part)
    return Estimate(value, error)
