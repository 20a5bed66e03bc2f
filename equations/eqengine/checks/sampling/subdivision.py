"""Branch and bound over a region: cut it into boxes until an enclosure over each says what is wanted.

A box is dropped only on the word of its enclosure, so no peak is too narrow to be found. The work is
counted and not timed, so that a slow machine covers as much.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from operator import add
from typing import Any

import numpy as np

from eqengine.checks.sampling.region import Array, Region
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.interval import Boxes, Enclosure, Interval
from eqengine.transforms.calculus import derivative, primitive

BUDGET = 12_000_000
"""Tuned: in enclosures of one node over one box. It takes about a second."""
_ROUND_COST, _ARB_COST, _RANGED_COST = 600, 600, 50
"""Measured, in the same unit: a round's overhead for each node, a call of Arb, and a node that is a sum."""
_FEWEST_BOXES, _MOST_BOXES = 256, 4096
"""Tuned: a round costs much the same for any number of boxes up to the first."""
_SECOND_ORDER_FROM = 600
"""Tuned: with so many boxes open, second derivatives save more than they cost."""
_MOST_DIFFERENTIATED = 400
"""Tuned: the nodes of a tree whose slopes are still worth enclosing."""
NEAR = 1.0001
"""Tuned: a maximum is sought to within this factor, since three digits of it are shown."""
_POLISHING = 1 / 3
"""Tuned: the share of the budget within which a maximum is still sharpened once the verdict is known."""

Measure = Callable[[Enclosure], tuple[Array, Array]]
"""Lower and upper bounds on what is to be maximised."""


def size(value: Enclosure) -> tuple[Array, Array]:
    has_value = value.mignitude < np.inf
    return np.where(has_value, value.mignitude, -np.inf), np.where(has_value, value.magnitude, np.inf)


def height(value: Enclosure) -> tuple[Array, Array]:
    is_number = value.is_real & (value.mignitude < np.inf)
    return np.where(is_number, value.re.lo, -np.inf), np.where(is_number, value.re.hi, np.inf)


@dataclass(frozen=True)
class Maximum:
    """What a search found.

    Attributes
    ----------
    place, best
        The greatest value, and where it is if that beats what was known before.
    bound
        No value in the region is greater, outside the stretches left out.
    specks
        The ends of boxes, too small to cut, over which the value may still pass the limit.
    """

    place: Array | None
    best: float
    bound: float
    specks: list[tuple[Array, Array]]


class _CentredForm:
    """The mean-value form, f(centre) + Σ slope·(x - centre), with the slopes in that form too if need be.

    The excess width of an enclosure then falls as the square of a box's width, or as its cube.
    """

    def __init__(self, boxes: Boxes, centres: Boxes) -> None:
        self._boxes, self._centres, self._known = boxes, centres, dict[Node, Enclosure]()
        self._steps = {name: side - centres.values[name] for name, side in boxes.values.items()}

    def enclose(self, node: Node, order: int) -> Enclosure:
        if node not in self._known:
            found = self._boxes(node)
            if order and node.free and (terms := self._terms(node, order)):
                form = reduce(add, terms, self._centres(node))
                im = found.im and found.im.meet(form.im or Interval.point(0.0))
                found = replace(found, re=found.re.meet(form.re), im=im).where(found.continuous, found)
            self._known[node] = found
        return self._known[node]

    def spreads(self, node: Node, order: int) -> list[Array]:
        return [term.magnitude for term in self._terms(node, order)]

    def _terms(self, node: Node, order: int) -> list[Enclosure]:
        slopes = _slopes(node, tuple(self._steps))
        return [
            self.enclose(s, order - 1) * step for s, step in zip(slopes, self._steps.values(), strict=False)
        ]


@lru_cache(maxsize=256)
def _slopes(node: Node, names: tuple[str, ...]) -> list[Node]:
    with suppress(ExpressionError):
        if sum(1 for _ in tree.walk(node)) <= _MOST_DIFFERENTIATED:
            return [primitive(derivative(node, name)) for name in names]
    return []


class _Meter:
    def __init__(self) -> None:
        self.spent = 0

    def add(self, boxes: Boxes, count: int) -> None:
        nodes = sum(_RANGED_COST if node.op in tree.RANGED else 1 for node in boxes.known if node.free)
        calls = int(np.broadcast_to(boxes.arb_calls, count).sum())
        self.spent += nodes * (count + _ROUND_COST) + _ARB_COST * calls


def maximise(
    region: Region,
    node: Node,
    measure: Measure,
    limit: float,
    *,
    known: float | None = None,
    left_out: Sequence[tuple[float, float]] = (),
    budget: float = BUDGET,
) -> Maximum:
    """Show that a value stays within a limit, or find where it does not.

    Given a value ``known`` to be reached, it goes on to find the maximum itself. ``left_out`` holds
    stretches of the first axis that have been settled in some other way.
    """
    best, place, bound, meter = -np.inf if known is None else known, None, -np.inf, _Meter()
    specks: list[tuple[Array, Array]] = []
    low, high = region.low[None], region.high[None]
    waiting = [low[:0], high[:0], low[:0], low[:0, 0], low[:0, 0]]
    while True:
        count, centres = len(low), region.centres(low, high)
        boxes, points = region.boxes(low, high), region.boxes(centres, centres)
        form, order = _CentredForm(boxes, points), 1 + (count >= _SECOND_ORDER_FROM)
        with np.errstate(all="ignore"):
            upper = measure(form.enclose(node, order))[1]
            central = np.where(region.admitted(points)[1], measure(points(node))[0], -np.inf)
            weights = _weights(region.widths(low, high), form.spreads(node, order))
        upper = np.where(region.admitted(boxes)[0], np.where(upper == upper, upper, np.inf), -np.inf)
        upper, central = np.broadcast_to(upper, count), np.broadcast_to(np.fmax(central, -np.inf), count)
        for start, stop in left_out:
            upper = np.where((low[:, 0] >= start) & (high[:, 0] <= stop), -np.inf, upper)
        for used in (boxes, points):
            meter.add(used, count)
        if central.max() > best:
            best, place = float(central.max()), centres[central.argmax()]

        waiting = list(map(np.concatenate, zip(waiting, (low, high, weights, upper, central), strict=True)))
        low, high, weights, upper, central = waiting
        near_best = best * NEAR
        enough = limit if known is None else near_best if best > limit else min(near_best, limit)
        is_speck = ~weights.any(axis=1)
        specks += [(low[k], high[k]) for k in np.flatnonzero(is_speck & (upper > limit))[:2]]
        is_open = (upper > enough) & ~is_speck
        bound = max(bound, upper[~is_open].max(initial=-np.inf))
        is_urgent = is_open & (upper > limit) & (best <= limit)
        is_spent = meter.spent > budget * (1 if is_urgent.any() else _POLISHING)
        if is_spent or not is_open.any() or (known is None and best > limit):
            return Maximum(place, best, max(bound, upper.max(initial=-np.inf)), specks)
        chosen = _chosen(region, low, high, central, is_urgent if is_urgent.any() else is_open)
        is_open[chosen] = False
        waiting = [part[is_open] for part in waiting]
        low, high = region.cut(low[chosen], high[chosen], weights[chosen], _FEWEST_BOXES)


def _weights(widths: Array, spreads: list[Array]) -> Array:
    """How much each side adds to the width of the enclosure, or where that is not known, its own width."""
    if len(spreads) < 2:
        return widths
    spread = np.stack([np.broadcast_to(part, len(widths)) for part in spreads], axis=1)
    shares = spread / spread.max(axis=1, keepdims=True)
    # A side with no slope, such as one across a step, must still be cut in the end.
    mixed = np.where(widths > 0, shares + 1e-3 * widths / widths.max(axis=1, keepdims=True), 0.0)
    return np.where(np.isfinite(shares).all(axis=1, keepdims=True), mixed, widths)


def _chosen(region: Region, low: Array, high: Array, promise: Array, is_open: Array) -> Array:
    """The most promising boxes and the largest, so that a line of 0/0 cannot take the whole budget."""
    rows = np.flatnonzero(is_open)
    if 2 * len(rows) <= _MOST_BOXES:
        return rows
    widths = region.widths(low[rows], high[rows])
    ranks = (np.argsort(-key, kind="stable") for key in (promise[rows], widths.max(axis=1)))
    return rows[np.unique([rank[: _MOST_BOXES // 4] for rank in ranks])]


def find_mismatch(
    region: Region, is_settled: Callable[[Boxes], Any], residuals: list[Node], budget: float
) -> tuple[Array | None, bool]:
    """Close in on the boxes that are not settled, and look in each for a residual that is not zero.

    Gives such a place, if one is found, and whether every box was settled.
    """
    low, high, meter, covers = region.low[None], region.high[None], _Meter(), True
    while meter.spent <= budget:
        boxes, centres = region.boxes(low, high), region.centres(low, high)
        with np.errstate(all="ignore"):
            is_open = np.broadcast_to(~is_settled(boxes) & region.admitted(boxes)[0], len(low))
            if len(low) > 1:
                points = region.boxes(centres, centres)
                values = map(points, residuals)
                differs = reduce(np.logical_or, (value.excludes_zero & value.continuous for value in values))
                if np.any(differs := np.broadcast_to(differs & region.admitted(points)[1], len(low))):
                    rows = np.flatnonzero(differs)
                    return centres[rows[len(rows) // 2]], False
                meter.add(points, len(low))
        meter.add(boxes, len(low))
        widths = region.widths(low, high)
        rows = np.flatnonzero(is_open & widths.any(axis=1))
        covers = covers and len(rows) == is_open.sum() and 2 * len(rows) <= _MOST_BOXES
        if not len(rows):
            return None, covers
        rows = rows[:: 1 + 2 * (len(rows) - 1) // _MOST_BOXES]
        low, high = region.cut(low[rows], high[rows], widths[rows], _MOST_BOXES // 4)
    return None, False
