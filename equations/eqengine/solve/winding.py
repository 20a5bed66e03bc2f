"""Count the zeros of an analytic residual in rectangles, by the argument principle.

Each side is cut into segments until the enclosure of the residual on each lies in a half-plane that leaves
out zero. Along such a segment its argument turns by less than pi, so the two ends tell by how much.

Source for finding zeros by counting them: Kravanja and Van Barel, Computing the Zeros of Analytic Functions
(Springer, 2000), from cxroots, which integrates f'/f in place of following the argument.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from eqengine.interval import Boxes, Enclosure, Interval
from eqengine.interval.arithmetic import ZERO
from eqengine.numeric.inputs import Array
from eqengine.solve.ranges import Ranges

# All tuned: they decide whether a count is reached, never what it is.
_FIRST_SEGMENTS, _PIECES, _ROUNDS, _MOST_SEGMENTS = 8, 4, 12, 1024
_ARB_COST = 200
_BLUR, _LARGEST_TURN = 0.25, 2.4
"""Derived: with this relative error in each value, a turn that seems no larger cannot be the other way."""


class Rectangles(NamedTuple):
    """By their lower left and upper right corners."""

    low: Array
    high: Array

    def take(self, which: Any) -> Rectangles:
        return Rectangles(self.low[which], self.high[which])

    @property
    def centre(self) -> Array:
        return np.asarray((self.low + self.high) / 2)

    @property
    def diagonal(self) -> Array:
        return np.asarray(abs(self.high - self.low))

    @property
    def enclosure(self) -> Enclosure:
        return Enclosure(Interval(self.low.real, self.high.real), Interval(self.low.imag, self.high.imag))

    def holds(self, z: Any) -> Any:
        above, below = z - self.low, self.high - z
        return (above.real >= 0) & (above.imag >= 0) & (below.real >= 0) & (below.imag >= 0)

    def widened(self, share: float) -> Rectangles:
        """A side of next to no length is widened as one of a thousandth of the diagonal."""
        size = self.high - self.low
        margin = share * (
            np.maximum(size.real, 1e-3 * abs(size)) + 1j * np.maximum(size.imag, 1e-3 * abs(size))
        )
        return Rectangles(self.low - margin, self.high + margin)

    def clipped(self, outer: Rectangles) -> Rectangles:
        def clip(z: Array) -> Array:
            re = np.clip(z.real, outer.low.real, outer.high.real)
            return np.asarray(re + 1j * np.clip(z.imag, outer.low.imag, outer.high.imag))

        return Rectangles(clip(self.low), clip(self.high))

    def points(self, re: Any, im: Any) -> Array:
        """A row for each rectangle, of the points at these shares of its width and height."""
        size = (self.high - self.low)[:, None]
        return np.asarray(self.low[:, None] + size.real * re + 1j * size.imag * im)

    def quartered(self) -> Rectangles:
        """Cut in four: crosswise, or along the length if it is long."""
        size = (self.high - self.low)[:, None]
        across = np.where(size.real > 3 * size.imag, 4, np.where(size.imag > 3 * size.real, 1, 2))
        row, column = np.divmod(np.arange(4), across)
        corners = (self.points((column + k) / across, (row + k) * across / 4).ravel() for k in (0, 1))
        return Rectangles(*corners)


def winding_numbers(ranges: Ranges, cells: Rectangles) -> tuple[Array, int]:
    """The zeros in each rectangle, or -1 if one may be on its boundary; and the `work_of` counting."""
    residual, count = ranges.residual, len(cells.low)
    a = np.stack(
        [cells.low, cells.high.real + 1j * cells.low.imag, cells.high, cells.low.real + 1j * cells.high.imag],
        1,
    )
    a, b, owner = a.ravel(), np.roll(a, -1, axis=1).ravel(), np.repeat(np.arange(count), 4)
    turned, has_failed, work = np.zeros(count), np.zeros(count, bool), 0
    for pieces in (_FIRST_SEGMENTS, *[_PIECES] * _ROUNDS):
        z = a[:, None] + (b - a)[:, None] * np.linspace(0, 1, pieces + 1)
        z[:, -1] = b
        value, error = residual.estimate(ranges.given, z).spread(z.shape)
        is_sharp = error < _BLUR * abs(value)
        has_failed[owner[~is_sharp.all(axis=1)]] = True
        a, b, owner = z[:, :-1].ravel(), z[:, 1:].ravel(), np.repeat(owner, pieces)
        turn = np.angle(value[:, 1:] / value[:, :-1]).ravel()
        is_done = np.zeros(len(a), bool)
        if len(at := np.flatnonzero((abs(turn) < _LARGEST_TURN) & ~has_failed[owner])):
            start = value[:, :-1].ravel()[at], error[:, :-1].ravel()[at]
            is_done[at], cost = _is_in_half_plane(ranges, a[at], b[at], *start)
            work += cost
        turned += np.bincount(owner[is_done], turn[is_done], count)
        has_failed |= np.bincount(owner[~is_done], minlength=count) * _PIECES > _MOST_SEGMENTS
        a, b, owner = (column[~is_done & ~has_failed[owner]] for column in (a, b, owner))
        if not len(owner):
            break
    has_failed[owner] = True
    return np.where(has_failed, -1, np.rint(turned / (2 * np.pi))).astype(int), work


def _is_in_half_plane(ranges: Ranges, a: Array, b: Array, start: Array, error: Array) -> tuple[Any, int]:
    """By the mean-value form about the start of each segment, or else by the natural one."""
    residual = ranges.residual
    re, im = (Interval(np.minimum(p, q), np.maximum(p, q)) for p, q in ((a.real, b.real), (a.imag, b.imag)))
    boxes = ranges.boxes(np.zeros((), int), Enclosure(re, im))
    is_clear: Any = np.zeros(len(a), bool)
    if slope := residual.derivative(1):
        is_clear = boxes.enclose(slope).magnitude * abs(b - a) + error < abs(start)
    if not np.all(is_clear):
        natural = boxes.enclose(residual.root)
        is_clear = is_clear | (natural.re.sign != 0) | ((natural.im or ZERO).sign != 0)
    return is_clear, work_of(boxes, len(a))


def work_of(boxes: Boxes, count: int) -> int:
    """What some enclosures have cost, in those of a closed form."""
    return 2 * count + boxes.terms // 8 + _ARB_COST * int(np.sum(boxes.arb_calls))
