"""Definite integrals over arrays: `panels` where the integrand is analytic, and `tails` to the other ends."""

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.numeric.body import Body
from eqengine.numeric.breakpoints import switches
from eqengine.numeric.inputs import Array
from eqengine.numeric.panels import Panels
from eqengine.numeric.running_error import Estimate
from eqengine.numeric.tails import RESOLUTION, Tail, joined

_GROUP = 256
"""Elements integrated together."""
_MARGIN = 1 / 16
"""Tuned: the share of a piece that is left to the tail at a singular end."""
_NEARLY_ZERO = 1e-280
_ROUNDING = 4 * float(np.finfo(float).eps)
_BANDS = RESOLUTION * 64.0 ** np.arange(5)
"""Tuned: the widths, as shares of its place, that are tried for the band about a step."""
_CELLS, _MOST_CROSSINGS, _ZOOMS = 32, 16, 26
"""Tuned: a grid on which to look for steps, and how many to cut at. Derived: the quarterings that fix one."""
_END = "(end)"


def integrate(body: Body, low: Estimate, high: Estimate, places: list[Array]) -> Estimate:
    """The integral between real limits, cut at zero, at ``places`` and wherever else it is seen to turn.

    Where it diverges the value is NaN and the error zero. Where it was not found the error is infinite, as it
    is for a limit off the real axis.
    """
    first, last = low.value.real.astype(float), high.value.real.astype(float)
    start, stop = np.minimum(first, last), np.maximum(first, last)
    inside = [np.clip(np.nan_to_num(place, posinf=0, neginf=0), start, stop) for place in places]
    cuts = np.array([start, np.clip(0, start, stop), *inside, stop], float)
    value, error = np.full(len(start), np.nan, complex), np.full(len(start), np.inf)
    real = np.flatnonzero(~np.isnan(start) & (low.value.imag == 0) & (high.value.imag == 0))
    for top in range(0, len(real), _GROUP):
        group = real[top : top + _GROUP]
        some = body.select(group)
        more = (
            _crossings(some, part, start[group], stop[group])
            for part in switches(body.expression, body.variable)
        )
        value[group], error[group] = _Integration(
            some, np.sort(np.vstack([cuts[:, group], *more]), axis=0)
        ).total()
    doubt = low.error + high.error
    width = np.where(stop - start < np.inf, stop - start, np.minimum(abs(start), abs(stop)))
    moved = np.where(stop == start, np.inf, abs(value) * doubt / width)
    error = error + np.where((doubt == 0) | np.isnan(value), 0, moved)
    value = np.where(last < first, -value, value)
    return Estimate(value if value.imag.any() else value.real, error)


def _crossings(body: Body, part: Node, start: Array, stop: Array) -> Array:
    """The first few places where a part changes sign on a grid, a row for each. Panels find any others."""

    def changes(rows: Array, points: Array) -> Array:
        is_positive = np.broadcast_to(body.scope(rows, points)(part).value.real > 0, points.shape)
        return np.asarray(is_positive[:, 1:] != is_positive[:, :-1])

    grid = start[:, None] + (stop - start)[:, None] * np.linspace(0, 1, _CELLS + 1)
    found = changes(np.arange(len(start)), grid) & np.isfinite(grid[:, 1:])
    rank = found.cumsum(axis=1) - 1
    rows, cells = np.nonzero(found & (rank < _MOST_CROSSINGS))
    left, width = grid[rows, cells], ((stop - start) / _CELLS)[rows]
    for _ in range(_ZOOMS * bool(len(rows))):
        width = width / 4
        left = left + width * changes(rows, left[:, None] + width[:, None] * np.arange(5)).argmax(axis=1)
    places = np.tile(start, (min(rank.max() + 1, _MOST_CROSSINGS), 1))
    # One that cannot be told from an end or from zero would only leave a sliver of a piece.
    gap = np.min(abs(left - [start[rows], stop[rows], 0 * left]), axis=0)
    places[rank[rows, cells], rows] = np.where(
        gap > (stop - start)[rows] * RESOLUTION**0.5, left, start[rows]
    )
    return places


class _Integration:
    """The integrals of some elements. Each column of ``cuts`` ascends, and holds zero if it spans it."""

    def __init__(self, body: Body, cuts: Array) -> None:
        count = cuts.shape[1]
        piece, self.rows = np.nonzero(cuts[:-1] < cuts[1:])
        self.ends = {1: cuts[piece, self.rows], -1: cuts[piece + 1, self.rows]}
        """The lower and the upper end of each piece, by the direction that leads inward from it."""
        self.body, self.panels = body, Panels(body, np.zeros(count))
        self.found = Estimate(np.zeros(count, complex), np.zeros(count))
        self.tails: list[tuple[Body, Array, Array, Array | None]] = []
        """Each is a body whose variable runs to infinity, its elements, its start, and its singular end."""

    def total(self) -> Estimate:
        for inward in self.ends:
            self.leave_infinite(inward)
        margin = (self.ends[-1] - self.ends[1]) * _MARGIN
        for inward in self.ends:
            self.leave_singular(inward, margin)
        total = joined(
            self.found, self.rows, self.panels.integrate(self.rows, self.ends[1], self.ends[-1]).whole
        )
        for body, rows, start, end in self.tails:
            total = joined(total, rows, Tail(body, self.panels.size[rows], end).total(start))
        return total

    def leave_infinite(self, inward: int) -> None:
        if len(far := np.flatnonzero(np.isinf(self.ends[inward]))):
            rows, near = self.rows[far], -inward * self.ends[-inward][far]
            body = self.body.at(tree.neg(tree.name(self.body.variable))) if inward > 0 else self.body
            body = body.select(rows)
            # A singular end needs room for a tail of its own.
            start = near * (1 + self.is_singular(rows, -inward * near, -inward))
            if not start.all():
                start = np.where(near > 0, start, Tail(body, np.zeros(len(far))).first_place())
            self.ends[inward][far] = -inward * start
            self.tails.append((body, rows, start, None))

    def leave_singular(self, inward: int, margin: Array) -> None:
        some = np.flatnonzero(self.is_singular(self.rows, self.ends[inward], inward) & (margin > 0))
        if not len(some):
            return
        rows, end, x = self.rows[some], self.ends[inward][some], tree.name(self.body.variable)
        far, size = end + inward * margin[some], abs(end)
        # Beyond the band in which rounding leaves a step undecided, the integrand is analytic again.
        bands = size * _BANDS[:, None]
        beyond = np.sort([end + inward * bands, far + 0 * bands], axis=0).reshape(2, -1)
        is_clear = self.panels.bound(np.tile(rows, len(bands)), *beyond).reshape(bands.shape) < np.inf
        is_clear &= (bands > 0) & (bands < margin[some] * _MARGIN**2)
        near = end + inward * size * _BANDS[is_clear.argmax(axis=0)]
        # What lies too near the end to be resolved is bounded, unless it is singular within rounding of
        # there.
        height, is_continuous = self.panels.on_axis(
            rows, *np.sort([end - inward * _ROUNDING * size, near], axis=0)
        )
        is_bounded = ((height < np.inf) | is_continuous) & (end != 0)
        error = np.where(is_bounded, height * abs(near - end), 0)
        self.found = joined(self.found, rows, Estimate(0 * end, error))
        self.ends[inward][some] = np.where(is_bounded & is_clear.any(axis=0), near, far)
        distance = tree.div(tree.number(inward), x)
        for is_zero, place in ((True, distance), (False, tree.add(tree.name(_END), distance))):
            if (chosen := (self.ends[inward][some] == far) & (far != end) & ((end == 0) == is_zero)).any():
                body = self.body.at(place, tree.div(tree.ONE, tree.power(x, tree.TWO)))
                body = body.select(rows[chosen], {_END: end[chosen]})
                self.tails.append((body, rows[chosen], 1 / abs(far - end)[chosen], end[chosen]))

    def is_singular(self, rows: Array, end: Array, inward: int) -> Array:
        """Where the integrand is not analytic on even the narrowest panel beside an end."""
        sliver = np.sort([end, end + inward * np.maximum(abs(end) * RESOLUTION, _NEARLY_ZERO)], axis=0)
        found = ~(self.panels.bound(rows, *sliver) < np.inf)
        if self.panels.is_nested:  # that bound leaves out what is singular within, which may be so only here
            away = end + inward * np.where(end == 0, _MARGIN, abs(end) * _MARGIN)
            found |= (self.panels.height(rows, *sliver) == np.inf) & (
                self.panels.height(rows, away, away) < np.inf
            )
        return found
