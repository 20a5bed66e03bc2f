"""Definite integrals over arrays, by Gauss rules on panels that each element refines for itself."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np

from eqengine.numeric.body import Body
from eqengine.numeric.inputs import Array
from eqengine.numeric.running_error import Estimate, roundoff

_ORDER = 16
_GROUP = 128
"""Elements integrated together."""
_BATCH = 2048
"""Panels evaluated together."""
_MAX_PANELS = 8192
_TOLERANCE = 1e-13
_EDGES = np.array([0, 1 / 64, 1 / 8, 1 / 2, 7 / 8, 63 / 64, 1])
"""The first panels crowd towards the ends of a piece, where its peaks and singularities are."""
_LOG_DISTANCES = np.arange(-120, 120, 0.75)


def integrate(body: Body, low: Estimate, high: Estimate, places: list[Array]) -> Estimate:
    """The integral between real limits, cut into pieces at zero and at ``places``."""
    start, stop = np.minimum(low.value.real, high.value.real), np.maximum(low.value.real, high.value.real)
    inside = [np.clip(np.nan_to_num(place, posinf=0, neginf=0), start, stop) for place in places]
    cuts = np.sort([start, np.clip(0, start, stop), *inside, stop], axis=0).astype(float)
    value, error = np.zeros(len(start), complex), np.zeros(len(start))
    for first in range(0, len(start), _GROUP):
        group = slice(first, first + _GROUP)
        piece, element = np.nonzero(cuts[:-1, group] < cuts[1:, group])
        if len(piece):
            ends = cuts[piece, element + first], cuts[piece + 1, element + first]
            value[group], error[group] = _Pieces(body, element, first, *ends).total(len(value[group]))
    width = np.where(np.isfinite(stop - start) & (stop > start), stop - start, np.inf)
    error = error + abs(value) * (low.error + high.error) / width
    value = np.where(high.value.real < low.value.real, -value, value)
    value[np.isnan(start) | (low.value.imag != 0) | (high.value.imag != 0)] = np.nan
    return Estimate(value if value.imag.any() else value.real, error)


@cache
def _gauss() -> tuple[Array, Array]:
    nodes, weights = np.polynomial.legendre.leggauss(_ORDER)
    return (nodes + 1) / 2, weights / 2


class _Pieces:
    """Pieces of the range, each mapped from t.

    A finite piece is a + (b - a)(3t² - 2t³), which removes an inverse square root at either end.
    An infinite one is a ± exp(t), in which every scale of distance has equal room.
    """

    def __init__(self, body: Body, element: Array, offset: int, start: Array, stop: Array) -> None:
        self.body, self.element, self.offset = body, element, offset
        self.endless = np.isinf(start) | np.isinf(stop)
        self.origin = np.where(np.isinf(start), stop, start)
        self.length = np.where(self.endless, np.where(np.isinf(start), -1, 1), stop - start)

    def sample(self, piece: Array, t: Array) -> Estimate:
        """The integrand times dx/dt."""
        reach, rate = t * t * (3 - 2 * t), 6 * t * (1 - t)
        if (endless := self.endless[piece, None]).any():
            reach, rate = np.where(endless, np.exp(t), reach), np.where(endless, np.exp(t), rate)
        length = self.length[piece, None]
        points = self.origin[piece, None] + length * reach
        scope = self.body.scope(self.element[piece] + self.offset, points, exact=False)
        return scope(self.body.expression).map(lambda array: array * (rate * abs(length)))

    def rule(self, piece: Array, left: Array, width: Array) -> tuple[Array, Array, Array]:
        """Each panel's integral, its rounding error, and the integral of the magnitude."""
        nodes, weights = _gauss()
        parts = []
        for first in range(0, len(piece), _BATCH):
            batch = slice(first, first + _BATCH)
            value, error = self.sample(piece[batch], left[batch, None] + width[batch, None] * nodes)
            parts.append([(a * weights).sum(axis=1) * width[batch] for a in (value, error, abs(value))])
        value, error, size = map(np.concatenate, zip(*parts, strict=True))
        return value, error + 4 * roundoff(size), size

    def first_edges(self) -> Array:
        """The edges of each piece's first panels, or NaN for a tail that does not die away."""
        edges = np.tile(_EDGES, (len(self.origin), 1))
        if len(tails := np.flatnonzero(self.endless)):
            size = abs(self.sample(tails, np.tile(_LOG_DISTANCES, (len(tails), 1))).value)
            known = np.where(np.isfinite(size), size, 0)
            matters = known > 1e-17 * known.max(axis=1, keepdims=True)
            last = len(_LOG_DISTANCES) - 1
            near, far = matters.argmax(axis=1) - 1, last + 1 - matters[:, ::-1].argmax(axis=1)
            ends = _LOG_DISTANCES[np.clip([near, far], 0, last)]
            ends[:, matters[:, 0] | matters[:, -1]] = np.nan
            edges[tails] = np.linspace(ends[0], ends[1], len(_EDGES), axis=1)
        return edges

    def total(self, count: int) -> Estimate:
        def gathered(piece: Array, amounts: Any) -> Array:
            sums = np.zeros(count, np.result_type(amounts, float))
            np.add.at(sums, self.element[piece], amounts)
            return sums

        edges = self.first_edges()
        piece = np.repeat(np.arange(len(edges)), len(_EDGES) - 1)
        left, width = edges[:, :-1].ravel(), np.diff(edges).ravel()
        coarse = self.rule(piece, left, width)[0]
        value, error, size, spent = (
            np.zeros(count, complex),
            np.zeros(count),
            np.zeros(count),
            np.zeros(count),
        )
        while len(piece):
            halves = (
                np.repeat(piece, 2),
                np.stack([left, left + width / 2], 1).ravel(),
                np.repeat(width / 2, 2),
            )
            fine, rounding, magnitude = (part.reshape(-1, 2) for part in self.rule(*halves))
            change, noise = abs(fine.sum(axis=1) - coarse), rounding.sum(axis=1)
            scale = (size + gathered(piece, magnitude.sum(axis=1)))[self.element[piece]]
            spent += gathered(piece, 2.0)
            affordable = spent[self.element[piece]] < _MAX_PANELS * self.body.outer.effort
            split = (change > _TOLERANCE * scale + 2 * noise) & affordable
            value += gathered(piece[~split], fine[~split].sum(axis=1))
            error += gathered(piece[~split], (change + noise)[~split])
            size += gathered(piece[~split], magnitude[~split].sum(axis=1))
            piece, left, width = (part[np.repeat(split, 2)] for part in halves)
            coarse = fine[split].ravel()
        # An integrand that was zero at every sample may have a peak between them.
        unseen = (size == 0) & (gathered(np.arange(len(edges)), 1.0) > 0)
        return Estimate(value, np.where(unseen, np.inf, error))
