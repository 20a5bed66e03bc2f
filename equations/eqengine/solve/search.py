"""Roots on one side of zero, by search: from the cells that `isolation` leaves to the roots in them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import or_

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.interval import Enclosure, Interval
from eqengine.numeric import Inputs, blocks
from eqengine.numeric.inputs import Array
from eqengine.solve.candidates import judge
from eqengine.solve.cells import MOST_ORDER, Cells, Kind
from eqengine.solve.isolation import COUNTLESS, LARGEST, SMALLEST, Isolation, advance
from eqengine.solve.newton import MANY_ROUNDS, between, elementwise, hopeful_roots, monotonic_roots, newton
from eqengine.solve.periods import Period
from eqengine.solve.precise import ACCURACY, Precise
from eqengine.solve.ranges import Ranges
from eqengine.solve.remembered import Remembered
from eqengine.solve.residual import Residual, twisted
from eqengine.solve.sweep import sweep
from eqengine.transforms.substitution import substitute

END_SLACK = 1e-14
"""Tuned: a root this near an end of the range is in it, as 2 pi is when the end is its rounding."""
_TOGETHER = 2048
"""Tuned: how many elements are searched at once, each for itself."""
_SAMPLES = 48
"""Tuned: how many points of a stretch that could not be settled are tried for a change of sign."""
_OVERSHOOT = 1.0123
"""Tuned: a period is searched to a little past its end, which may be a root or a singular point."""
_CLOSER_LOOKS = 4
_BEYOND = 1e-6
"""Tuned: two more lie this far outside it, relatively, so that a root on an end is seen."""
_NEAR_ZERO = 1e-40
"""Tuned: roots crowd towards zero if countless ones lie below this."""
_WIDEST_SLIVER = 1e-10
"""A run of slivers wider than the accuracy of a root is not judged as one."""


@dataclass
class Found:
    """Distances from zero, and the stretches, as `Cells`, of which less can be said.

    ``roots`` has the first root of each element or NaN, or else all the roots of one element.
    """

    roots: Array
    doubts: Cells
    is_crowded: bool = False


class HalfLine:
    """The positive or the negative values of the unknown, measured by their distance from zero."""

    def __init__(self, residual: Node, unknown: str, variables: Mapping[str, Variable], sign: int) -> None:
        node = residual if sign > 0 else substitute(residual, {unknown: tree.neg(tree.name(unknown))})
        self.outward = Residual(node, unknown, variables)

    @cached_property
    def _inward(self) -> Residual:
        """The residual as a function of the reciprocal."""
        unknown = self.outward.unknown
        node = substitute(self.outward.node, {unknown: tree.div(tree.ONE, tree.name(unknown))})
        return Residual(node, unknown, self.outward.variables)

    @cached_property
    def _period(self) -> Period:
        return Period(self.outward)

    @cached_property
    def remembered(self) -> Remembered:
        return Remembered(self.outward)

    def every(self, given: Inputs, low: float, high: float) -> tuple[Found, Array]:
        """The roots of one element, and for each doubt whether it has countless oscillations."""
        ranges = Ranges.of_elements(self.outward, given)
        cells = Isolation(ranges, *_searched(np.array([low]), np.array([high])), first=False).every()
        roots = np.sort(_roots_in(self.outward, given, cells, first=False)[1])
        doubts = cells[cells.kind >= Kind.PLATEAU]
        is_countless = (doubts.kind == Kind.UNSETTLED) & (advance(ranges, doubts) > COUNTLESS)
        return Found(
            roots[np.diff(roots, prepend=0) > np.where(len(doubts), ACCURACY, END_SLACK) * roots], doubts
        ), is_countless

    def nearest(self, given: Inputs, low: Array, high: Array) -> Found:
        """The root nearest zero or, where roots crowd towards zero without end, the furthest.

        That is the lowest mode, for the wavelength in cot(2 pi l/wavelength).
        """
        low, high = _searched(low, high)
        if np.any((period := self._period(given)) < np.inf):
            last = elementwise(lambda a, p: (a + p) * _OVERSHOOT, low, np.broadcast_to(period, len(low)))
            high = elementwise(np.minimum, high, last)
        is_crowded = self._crowds(given, low)
        if not is_crowded.any():
            return _first_roots(self.outward, given, low, high)
        plain, crowded = np.flatnonzero(~is_crowded), np.flatnonzero(is_crowded)
        outward = _first_roots(self.outward, given.take(plain), low[plain], high[plain])
        inward = _first_roots(self._inward, given.take(crowded), 1 / high[crowded], 1 / low[crowded])
        roots = np.empty(len(low))
        roots[plain], roots[crowded] = outward.roots, 1 / inward.roots
        near, far = outward.doubts, inward.doubts
        near.owner, far.owner = plain[near.owner], crowded[far.owner]
        far.left, far.right = 1 / far.right, 1 / far.left
        return Found(roots, near.then(far), not np.isnan(inward.roots).all())

    def _crowds(self, given: Inputs, low: Array) -> Array:
        """Where a phase grows without end towards zero, and the residual cannot be kept from zero there."""
        if not self._may_crowd:
            return np.zeros(len(low), bool)
        x = Enclosure(Interval.between(_NEAR_ZERO, _NEAR_ZERO * 1.001))
        boxes = Ranges.of_elements(self.outward, given).boxes(np.arange(len(low)), x)
        phases = (boxes.enclose(phase).re for phase in self.outward.phases)
        is_endless = reduce(
            or_, ((p.mignitude > COUNTLESS) & (p.hi - p.lo > 1e-4 * p.mignitude) for p in phases)
        )
        return np.asarray((low <= SMALLEST) & is_endless & ~boxes.enclose(self.outward.root).excludes_zero)

    @cached_property
    def _may_crowd(self) -> bool:
        """Whether the unknown is in a divisor, a power or a function within some phase."""
        parts = tree.walk(*self.outward.phases)
        return any(
            self.outward.unknown in part.free
            and part.op not in ("name", "add", "neg", "mul")
            and part.text not in ("sin", "cos", "re", "im", "sqrt")
            for part in parts
        )


def searched(low: float, high: float) -> tuple[float, float]:
    """The distances that stand for a range on one side of zero."""
    low = min(low, 1e308) * (1 - END_SLACK) if low > 0 else min(SMALLEST, high / 2)
    return low, min(high, 1e308) * (1 + END_SLACK) if high < np.inf else max(LARGEST, low)


def _searched(low: Array, high: Array) -> tuple[Array, Array]:
    """The same for arrays."""
    if not (low.strides[0] or high.strides[0]):
        near, far = searched(low[0], high[0])
        return np.broadcast_to(near, len(low)), np.broadcast_to(far, len(low))
    low = np.where(low > 0, np.minimum(low, 1e308) * (1 - END_SLACK), np.minimum(SMALLEST, high / 2))
    return low, np.where(high < np.inf, np.minimum(high, 1e308) * (1 + END_SLACK), np.maximum(LARGEST, low))


def _first_roots(residual: Residual, given: Inputs, low: Array, high: Array) -> Found:
    roots, start = sweep(residual, given, low, high)
    left = np.flatnonzero(np.isnan(roots))
    left = left[start[left] < high[left]]
    doubts = [Cells.of(left[:0], low[:0], low[:0])]

    def work(supply: Iterator[Array]) -> None:
        for elements in supply:
            some = given.take(elements)
            with np.errstate(all="ignore"):
                search = Isolation(
                    Ranges.of_elements(residual, some), start[elements], high[elements], first=True
                )
                while len(cells := search.leading()):
                    owner, found = _roots_in(residual, some, cells, first=True)
                    np.fmin.at(roots, elements[owner], found)
                    search.drop(owner)
                    is_endless = (cells.kind == Kind.PLATEAU) & (cells.left <= SMALLEST)
                    doubt = cells[(cells.kind == Kind.UNSETTLED) | is_endless]
                    doubt.owner = elements[doubt.owner]
                    doubt.right = np.fmin(doubt.right, roots[doubt.owner])
                    doubts.append(doubt)
                    search.drop(cells.owner[is_endless])

    blocks.share([left[first : first + _TOGETHER] for first in range(0, len(left), _TOGETHER)], work)
    return Found(roots, doubts[0].then(*doubts[1:]).merged())


def _roots_in(residual: Residual, given: Inputs, cells: Cells, *, first: bool) -> tuple[Array, Array]:
    """The roots in some cells, and the owner of each. A run of slivers that is too wide becomes unsettled."""
    is_wide = cells.right - cells.left > _WIDEST_SLIVER * cells.left
    cells.kind[(cells.kind == Kind.SLIVER) & is_wide] = Kind.UNSETTLED
    simple = cells[cells.kind == Kind.MONOTONIC]
    owners, roots = [simple.owner], [np.zeros(0)]
    if len(simple):
        a, b, rising = simple.left, simple.right, simple.direction > 0
        x = roots[0] = hopeful_roots(residual, given.take(simple.owner), a, b, rising)
        if len(at := np.flatnonzero(np.isnan(x))):
            x[at] = monotonic_roots(residual, given.take(simple.owner[at]), a[at], b[at], rising[at])
    other = cells[cells.kind != Kind.MONOTONIC]
    for owner, left, right, kind in zip(other.owner, other.left, other.right, other.kind, strict=True):
        point = given.take(np.asarray(owner))
        if kind <= MOST_ORDER:
            found = Precise(residual, point).counted(left, right, kind)
        elif kind == Kind.SLIVER:
            found = Precise(residual, point).in_sliver(left, right)
        elif kind == Kind.PLATEAU:
            found = [left] * bool(left > SMALLEST and (first or _is_alone(cells, left)))
        else:
            found = _sampled(residual, point, left, right, first=first)
        owners.append(np.full(len(found), owner))
        roots.append(np.array(found, float))
    every = np.concatenate(roots)
    return np.concatenate(owners)[~np.isnan(every)], every[~np.isnan(every)]


def _is_alone(cells: Cells, left: float) -> bool:
    """Whether no other cell ends where this one begins, to give the same root."""
    return not np.any(cells.right == left)


def _sampled(residual: Residual, point: Inputs, left: float, right: float, *, first: bool) -> list[float]:
    """Roots at which the sign changes between samples. They are true roots, but there may be others."""
    usual = np.clip(np.geomspace(1e-12, 1e12, _SAMPLES), left, right)
    spread = (np.geomspace(left, right, _SAMPLES // 3), usual, np.linspace(usual[0], usual[-1], _SAMPLES))
    x = np.unique(np.concatenate([[left * (1 - _BEYOND), right * (1 + _BEYOND)], *spread]))
    x, heights = _heights(residual, point, x)
    for _ in range(_CLOSER_LOOKS):  # where it dips towards zero, a pair of roots may lie between samples
        size = abs(heights)
        dips = np.flatnonzero(
            (size[1:-1] < np.minimum(size[:-2], size[2:])) & (3 * size[1:-1] < size[:-2] + size[2:])
        )
        if len(dips):
            more, values = _heights(residual, point, np.linspace(x[dips], x[dips + 2], 9)[1:-1].ravel())
            x, order = np.unique(np.concatenate([x, more]), return_index=True)
            heights = np.concatenate([heights, values])[order]
    signs = np.sign(heights)
    found: list[float] = []
    for at in np.flatnonzero(signs[:-1] != signs[1:]):
        a, b = x[at : at + 1], x[at + 1 : at + 2]
        root = newton(residual.with_slope, point, between(a, b), a, b, signs[at] < 0, MANY_ROUNDS)[0]
        if judge(residual, point, root, (ACCURACY * 1e3,)).holds[0]:
            found.append(root[0])
        elif not residual.is_slow:
            found += Precise(residual, point).bracketed(a[0], b[0])
        found = [root for root in found if left * (1 - ACCURACY) <= root <= right * (1 + ACCURACY)]
        if first and found:
            break
    return found


def _heights(residual: Residual, point: Inputs, x: Array) -> tuple[Array, Array]:
    """The points at which the residual has a sure sign, and its real stand-in there."""
    value, error = residual.estimate(point, x).spread(len(x))
    heights = np.where(abs(twisted(value)) > 2 * error, twisted(value), 0.0)
    if not residual.is_slow:
        heights[heights == 0] = Precise(residual, point).heights(x[heights == 0].tolist())
    return x[heights != 0], heights[heights != 0]
