"""Isolate the positive roots of a residual, for many elements at once.

The scan starts from a grid over all magnitudes and splits each cell until its ends are enough to judge it.
A change of sign is never taken on trust, nor is the want of one.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.cells import MAX_PHASE, Cells, judge, neighbours
from eqengine.solve.newton import newton
from eqengine.solve.residual import Residual, Samples, twisted

_FAR = np.concatenate([np.arange(16.5, 40, 1.0), np.arange(40, 301, 20.0)])
_GRID = 10 ** (np.concatenate([-_FAR[::-1], np.arange(-16, 16.1, 0.2), _FAR]) + 0.0123)
"""Offset, so that no point is a round number at which a formula might be 0/0."""
_MARGINS = np.array([1e-9, 1e-3])
_PIECES, _MAX_PIECES = 12, 64
_CELLS_AT_ONCE = 4096
_WELL_CONDITIONED = 1e-11


@dataclass(frozen=True)
class IsolatedRoots:
    """What a scan found.

    Attributes
    ----------
    owner, root
        Every root found and its element, in ascending order within each element.
    resolved
        For each element, the point beyond which oscillation was too fast to follow.
    first_dip
        For each element, where the residual first turned away from zero without reaching it.
    """

    owner: Array
    root: Array
    resolved: Array
    first_dip: Array

    def smallest(self) -> Array:
        least = np.full(len(self.resolved), np.nan)
        np.fmin.at(least, self.owner, self.root)
        return least


def scan(
    residual: Residual, given: Inputs, low: Array, high: Array, *, budget: int, first: bool
) -> IsolatedRoots:
    """The roots from ``low`` to ``high`` for each element, or if ``first`` at least the smallest.

    Each element may take about ``budget`` samples in following oscillations.
    """
    with np.errstate(all="ignore"):
        return _Scan(residual, given, low, high, budget, first).run()


class _Scan:
    def __init__(
        self, residual: Residual, given: Inputs, low: Array, high: Array, budget: int, first: bool
    ) -> None:
        self.residual, self.given, self.budget, self.first = residual, given, budget, first
        self.low, self.high = low * (1 - 1e-14), high * (1 + 1e-14)
        self.count = len(low)
        self.spent, self.stride = np.zeros(self.count), np.full(self.count, 2.0)
        self.horizon, self.resolved, self.first_dip = self.high.copy(), *np.full((2, self.count), np.inf)
        self.brackets: list[Cells] = []
        self.found: list[tuple[Array, Array]] = []

    def run(self) -> IsolatedRoots:
        pending = self.sort_out(self.first_cells())
        most = max(min(_CELLS_AT_ONCE // self.count, self.budget // (4 * _MAX_PIECES)), 2)
        while len(pending := self.worth_splitting(pending)):
            pending = pending[np.lexsort((pending.left.x, pending.owner))]
            rank = np.arange(len(pending)) - np.searchsorted(pending.owner, pending.owner)
            now = rank < np.minimum(np.maximum(self.stride, self.spent / 32), most)[pending.owner]
            # The further the first root proves to be, the more cells are taken at a time.
            self.stride[pending.owner[(rank == 0) & ((pending.advance > MAX_PHASE) | (not self.first))]] *= 2
            pending = pending[~now].then(self.sort_out(self.split(pending[now])))
        for cells in self.brackets:
            if len(cells := cells[cells.left.x <= self.horizon[cells.owner]]):
                self.record(cells.owner, self.polish(cells))
        owner, root = (
            np.concatenate(part) for part in zip(*self.found, (np.zeros(0, int), np.zeros(0)), strict=True)
        )
        order = np.lexsort((root, owner))
        return IsolatedRoots(owner[order], root[order], self.resolved, self.first_dip)

    def first_cells(self) -> Cells:
        """The grid reaches a little past each end, so that a root on an end has neighbours on both sides."""
        low, high = self.low[:, None], self.high[:, None]
        points = np.broadcast_to(_GRID, (self.count, len(_GRID)))
        if low.any() or np.isfinite(high).any():
            inner = low + np.minimum(high - low, 1e300) * np.linspace(0, 1, 34)
            beyond = [low * (1 - _MARGINS), high * (1 + _MARGINS)]
            points = np.sort(np.concatenate([np.clip(points, low, high), inner, *beyond], axis=1), axis=1)
        fresh = (np.diff(points, axis=1, prepend=0) > 0) & (points < np.inf)
        owner = np.nonzero(fresh)[0]
        samples = self.residual.sample(self.given, owner, points[fresh])
        left, right = neighbours(samples, owner)
        unlimited = np.full(len(left), np.inf)
        return Cells(owner[left], samples[left], samples[right], unlimited, np.zeros(len(left)))

    def split(self, cells: Cells) -> Cells:
        needed = np.ceil(np.minimum(1.2 * cells.advance / MAX_PHASE, _MAX_PIECES))
        pieces = np.where(cells.advance > MAX_PHASE, needed, _PIECES).astype(int)
        parent = np.repeat(np.arange(len(cells)), pieces + 1)
        share = (np.arange(len(parent)) - np.searchsorted(parent, parent)) / pieces[parent]
        a, b = cells.left.x[parent], cells.right.x[parent]
        x = np.where(b > 4 * a, a ** (1 - share) * b**share, a + (b - a) * share)
        x = np.where(share == 0, a, np.where(share == 1, b, x))
        distinct = (share == 0) | (np.diff(x, prepend=0) > 0)
        parent = parent[distinct]
        samples = self.residual.sample(self.given, cells.owner[parent], x[distinct])
        self.spent += np.bincount(cells.owner[parent], minlength=self.count)
        left, right = neighbours(samples, parent)
        parent = parent[left]
        return Cells(
            cells.owner[parent], samples[left], samples[right], cells.width[parent], cells.steepest[parent]
        )

    def sort_out(self, cells: Cells) -> Cells:
        """Keep what is settled, and give back what is not."""
        verdicts = judge(cells, 1e-4 if self.residual.is_slow else 0.0)
        np.minimum.at(self.first_dip, cells.owner[verdicts.dips], cells.left.x[verdicts.dips])
        # Where the residual is complex, a crossing of its real stand-in need not be a root.
        sure = verdicts.simple & (cells.left.kind == cells.right.kind)
        if sure.any():
            self.brackets.append(brackets := cells[sure])
            if self.first:
                inside = brackets.left.x >= self.low[brackets.owner]
                np.minimum.at(self.horizon, brackets.owner[inside], brackets.left.x[inside])
        open_to_test = (cells.left.x <= self.horizon[cells.owner]) & ~cells.misses_sideways
        if (crossing := verdicts.simple & ~sure & open_to_test).any():
            self.examine_complex(cells[crossing])
        if (final := verdicts.final & open_to_test).any():
            self.examine(cells[final])
        return cells[verdicts.unclear]

    def worth_splitting(self, cells: Cells) -> Cells:
        owner = cells.owner
        wanted = (cells.left.x <= self.horizon[owner]) & (cells.right.x >= self.low[owner])
        spent = self.spent[owner] / self.budget
        # Past the budget only a change of sign is followed: it gives a root, if not surely the first.
        dropped = wanted & (
            (spent > 3) | (spent > 1) & (cells.advance > MAX_PHASE) & ~(cells.crosses & self.first)
        )
        if not self.first:
            dropped |= wanted & (cells.advance > MAX_PHASE * self.budget)
            np.minimum.at(self.horizon, owner[dropped], cells.left.x[dropped])
        np.minimum.at(self.resolved, owner[dropped], cells.left.x[dropped])
        return cells[wanted & ~dropped]

    def record(self, owner: Array, root: Array) -> None:
        inside = (root >= self.low[owner]) & (root <= self.high[owner])
        self.found.append((owner[inside], root[inside]))
        if self.first:
            np.minimum.at(self.horizon, owner[inside], root[inside])

    def polish(self, cells: Cells) -> Array:
        def evaluate(active: Array | None, x: Array) -> tuple[Any, Any]:
            samples = self.residual.sample(
                self.given, cells.owner if active is None else cells.owner[active], x
            )
            return samples.f, samples.slope

        a, b = cells.left, cells.right
        start = a.x + cells.width * (a.f / (a.f - b.f))
        root, slope = newton(evaluate, start, a.x, b.x, b.f > 0, tolerance=1e-11, rounds=12)
        blurred = ~(np.minimum(a.noise, b.noise) <= _WELL_CONDITIONED * abs(slope) * root)
        if blurred.any() and not self.residual.is_slow:
            root[blurred] = self.converge_accurately(cells[blurred], root[blurred])
        return root

    def converge_accurately(self, cells: Cells, start: Array) -> Array:
        """The zero of the residual in each cell or, if it keeps its sign, the zero of its slope."""
        residual, crosses = self.residual, cells.crosses

        def evaluate(active: Array | None, x: Array) -> tuple[Any, Any]:
            at = np.arange(len(cells)) if active is None else active
            slope = twisted(residual.accurate_slope(residual.at(self.given, cells.owner[at], x)))
            f, crossing = slope.copy(), crosses[at]
            inputs = residual.at(self.given, cells.owner[at[crossing]], x[crossing])
            f[crossing] = twisted(residual.accurate_value(inputs))
            return f, np.where(crossing, slope, np.nan)

        a, b = cells.left, cells.right
        return newton(evaluate, start, a.x, b.x, b.f > 0, tolerance=2e-16, rounds=120)[0]

    def examine_complex(self, cells: Cells) -> None:
        """Both parts must vanish at once, which they can do only as closely as the inputs are given."""
        root, sideways = self.polish(cells), (cells.right.across - cells.left.across) / cells.width
        # The stand-in may be nearly flat where the other part is not, so finish by least squares on both.
        for _ in range(3):
            found = self.residual.sample(self.given, cells.owner, root)
            steepness = np.hypot(found.slope, sideways)
            root = root - (found.f * found.slope + found.across * sideways) / steepness**2
        is_root = np.hypot(found.f, found.across) <= 64 * found.noise + _WELL_CONDITIONED * steepness * root
        self.record(cells.owner[is_root], root[is_root])

    def examine(self, cells: Cells) -> None:
        root = self.converge_accurately(cells, cells.left.x + cells.width / 2)
        is_root = self.residual.vanishes(self.residual.at(self.given, cells.owner, root))
        self.record(cells.owner[is_root], root[is_root])


def conditioning(samples: Samples) -> Array:
    """Whether plain double precision places each of these roots well enough."""
    return np.asarray(samples.noise <= _WELL_CONDITIONED * abs(samples.slope * samples.x))
