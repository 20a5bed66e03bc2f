"""Stretches of the unknown, and what enclosures of the residual and its derivatives prove of each.

A cell holds no root if the residual's enclosure excludes zero, or if the mean value theorem keeps it from
reaching zero from either end. It holds at most k roots if the k-th derivative keeps its sign (Rolle).
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.interval import Enclosure, Interval
from eqengine.interval.arithmetic import EPS, ZERO
from eqengine.numeric.inputs import Array
from eqengine.solve.ranges import Ranges
from eqengine.solve.residual import TWIST

MOST_ORDER, _MOST_NODES = 8, 3000
"""Tuned: the highest derivative that is tried, and the size of one after which no higher is."""
_NARROW, _FINE_PANELS = 1e-2, 1024
"""Tuned: in cells of this relative width an integral is enclosed on this many panels."""
_TWIST = Interval.point(TWIST)


class Kind(IntEnum):
    """The values from 1 to `MOST_ORDER` name the derivative that keeps its sign."""

    EMPTY = -1
    PENDING = 0
    MONOTONIC = 1
    SLIVER = MOST_ORDER + 1
    """Too narrow to split in doubles, as about a pole, a jump or a cusp."""
    PLATEAU = MOST_ORDER + 2
    """The residual is zero throughout."""
    UNSETTLED = MOST_ORDER + 3


@dataclass
class Cells:
    """Stretches from ``left`` to ``right``, each of one owner and of some `Kind`.

    Attributes
    ----------
    direction
        The sign of the derivative that ``kind`` names.
    goes_on
        The residual may be zero at the right end, so that a root there may belong to the next cell.
    """

    owner: Array
    left: Array
    right: Array
    kind: Array
    direction: Array
    goes_on: Array

    @staticmethod
    def of(owner: Array, left: Array, right: Array, kind: Kind = Kind.PENDING) -> Cells:
        count = len(owner)
        return Cells(
            owner, left, right, np.full(count, int(kind)), np.zeros(count, int), np.zeros(count, bool)
        )

    def __len__(self) -> int:
        return len(self.owner)

    def _columns(self) -> list[Array]:
        return [getattr(self, field.name) for field in fields(self)]

    def __getitem__(self, which: Any) -> Cells:
        return Cells(*(column[which] for column in self._columns()))

    def then(self, *others: Cells) -> Cells:
        return Cells(*map(np.concatenate, zip(*(cells._columns() for cells in (self, *others)), strict=True)))

    def sorted(self) -> Cells:
        return self[np.lexsort((self.left, self.owner))]

    def run_starts(self) -> Array:
        """For sorted cells, where each run of adjacent and like ones begins."""
        starts = np.ones(len(self), bool)
        starts[1:] = self.left[1:] != self.right[:-1]
        for column in (self.owner, self.kind, self.direction):
            starts[1:] |= column[1:] != column[:-1]
        return starts

    def merged(self) -> Cells:
        """Sorted, with each run made one cell."""
        cells = self.sorted()
        starts = cells.run_starts()
        runs, ends = cells[starts], np.roll(starts, -1)
        runs.right, runs.goes_on = cells.right[ends], cells.goes_on[ends]
        return runs


@dataclass(frozen=True)
class Survey:
    """The cells into which some parents were cut. The masks have a row for each parent.

    Attributes
    ----------
    signs
        The sign of the residual at each edge, or 0 if it is not sure.
    turns
        The residual is continuous in the cell, and its slope may change sign between the ends.
    is_lost
        At the edge itself the enclosures are too loose for any cell beside it to be settled.
    arb_calls, terms
        How many enclosures needed Arb, and how many were of terms or panels.
    """

    cells: Cells
    signs: Array
    turns: Array
    is_lost: Array
    arb_calls: int
    terms: int


def direction(value: Enclosure) -> Any:
    """The sign of the real stand-in for a value, or 0 if it is not sure."""
    if value.im is not None:
        return (value.re + value.im * _TWIST).sign
    return value.re.sign + value.nonzero * ((value.re.lo == 0) * 1 - (value.re.hi == 0))


def survey(ranges: Ranges, owner: Array, edges: Array, *, estimates: bool = True) -> Survey:
    """Judge the cells between each row of edges. Call it within ``np.errstate``.

    A sum or an integral is enclosed only loosely, so with ``estimates`` its computed value serves at an edge.
    """
    residual, pieces = ranges.residual, edges.shape[1] - 1
    left, right = edges[:, :-1], edges[:, 1:]
    x = Interval(np.hstack([left, edges]), np.hstack([right, edges]))
    boxes = ranges.boxes(owner[:, None], Enclosure(x))
    if np.all(right - left < _NARROW * left):
        boxes.panels = _FINE_PANELS

    def cells_and_edges(value: Enclosure) -> tuple[Enclosure, Enclosure]:
        def cut(index: slice) -> Enclosure:
            return value.map(lambda a: a[:, index] if np.shape(a)[-1:] == x.lo.shape[-1:] else a)

        return cut(slice(pieces)), cut(slice(pieces, None))

    f, at_edges = cells_and_edges(boxes.enclose(residual.root))
    has_value: Any = np.ones(edges.shape, bool)
    if residual.is_slow and not ranges.is_grouped:
        at_edges, has_value = (
            _estimated(ranges, owner, edges, at_edges) if estimates else (at_edges, ~has_value)
        )
        has_value = has_value | (not residual.may_diverge)
    signs = np.broadcast_to(direction(at_edges), edges.shape)
    is_clear = np.broadcast_to(at_edges.excludes_zero, edges.shape)
    is_empty, rise, edge_rise = f.excludes_zero, np.zeros(left.shape, int), np.zeros(edges.shape, int)
    is_loose = np.full(edges.shape, residual.is_slow)
    if slope := residual.derivative(1):
        slopes, edge_slopes = cells_and_edges(boxes.enclose(slope))
        is_smooth = f.continuous & has_value[:, :-1] & has_value[:, 1:]
        rise += direction(slopes) * is_smooth
        edge_rise += direction(edge_slopes)
        is_loose = residual.is_slow & (edge_rise == 0) & (edge_slopes.magnitude == np.inf)
        is_empty = is_empty | ((rise != 0) & (signs[:, :-1] * signs[:, 1:] > 0))
        for ends, part in ((at_edges.re, slopes.re), (at_edges.im, slopes.im or ZERO)):
            if ends is not None:
                ends = ends.map(lambda array: np.broadcast_to(array, edges.shape))
                is_empty = is_empty | (is_smooth & _is_out_of_reach(ends, part, right - left))
    kind = np.where(f.is_zero & f.continuous, Kind.PLATEAU, np.where(rise != 0, Kind.MONOTONIC, Kind.PENDING))
    kind = np.where(is_empty | (left >= right), Kind.EMPTY, kind)
    goes_on = (kind == Kind.MONOTONIC) & ~is_clear[:, 1:]
    columns = (left, right, kind, rise, goes_on)
    cells = Cells(np.repeat(owner, pieces), *(column.flatten() for column in columns))
    turns = f.continuous & (edge_rise[:, :-1] * edge_rise[:, 1:] <= 0)
    return Survey(
        cells,
        signs,
        turns,
        (~is_clear & (edge_rise == 0)) | (~has_value & estimates) | is_loose,
        int(np.sum(boxes.arb_calls * np.ones(x.lo.shape))),
        boxes.terms,
    )


def _is_out_of_reach(ends: Interval, slope: Interval, width: Array) -> Any:
    """Where zero is further from the two ends together, at the steepest slopes, than the cell is wide."""
    sign, height = ends.sign, ends.mignitude
    falling, rising = abs(np.minimum(slope.lo, 0.0)), abs(np.maximum(slope.hi, 0.0))
    is_above = sign[:, 1:] > 0
    reach = height[:, :-1] / np.where(is_above, falling, rising)
    reach += height[:, 1:] / np.where(is_above, rising, falling)
    return (sign[:, :-1] * sign[:, 1:] > 0) & (reach > width * (1 + 8 * EPS))


def _estimated(ranges: Ranges, owner: Array, edges: Array, bounds: Enclosure) -> tuple[Enclosure, Any]:
    """The bounds at the edges, replaced by computed values where there are any, and where that is."""
    given = ranges.given.take(np.repeat(owner, edges.shape[1]))
    found = ranges.residual.estimate(given, edges.ravel()).spread(edges.size)
    value, error = found.map(lambda array: array.reshape(edges.shape))
    has_value = np.isfinite(value) & np.isfinite(error)
    re, im = (Interval.between(part - error, part + error) for part in (value.real, value.imag))
    computed = Enclosure(re, im if np.iscomplexobj(value) else None)
    return computed.where(has_value & (computed.excludes_zero | ~bounds.excludes_zero), bounds), has_value


def by_rolle(ranges: Ranges, cells: Cells, most: int) -> tuple[Array, Array]:
    """For each cell, the first order from 2 to ``most`` whose derivative keeps its sign, and that sign."""
    residual = ranges.residual
    boxes = ranges.boxes(cells.owner, Enclosure(Interval(cells.left, cells.right)))
    kind, sign = np.zeros((2, len(cells)), int)
    is_open = np.ones(len(cells), bool)
    for order in range(most + 1):
        if not is_open.any() or (node := residual.derivative(order)) is None:
            break
        value = boxes.enclose(node)
        is_open &= value.continuous
        if order > 1:
            found = direction(value) * is_open
            kind, sign, is_open = kind + order * abs(found), sign + found, is_open & (found == 0)
            if tree.size(node) > _MOST_NODES:
                break
    return kind, sign
