"""Isolate the positive roots of a residual by interval subdivision, for many owners at once.

The range is cut into `cells`, from the left, until each is proved to hold no root or to be of a kind in which
the roots can be counted. What cannot be settled within a budget is handed back as such, never dropped.

Source for subdivision with a test of monotonicity: Moore, Kearfott and Cloud, Introduction to Interval
Analysis (SIAM, 2009), second-hand.
"""

from typing import Any

import numpy as np

from eqengine.interval import Enclosure, Interval
from eqengine.numeric.inputs import Array
from eqengine.solve.cancellation import WIDE, by_series
from eqengine.solve.cells import MOST_ORDER, Cells, Kind, Survey, by_rolle, survey
from eqengine.solve.ranges import Ranges

SMALLEST, LARGEST = 1e-300, 1e300
"""The magnitudes that are searched, where ``within`` does not say."""
COUNTLESS = 1e7
"""Tuned: a phase that advances by this many radians is not followed turn by turn."""

# All tuned: they decide how much is settled and how soon, never whether a verdict is true.
_GRID = 1.0123 * 10.0 ** np.array([-60, -20, -12, -8, -4, -2, -1, 0, 1, 2, 4, 8, 12, 20, 60])
"""The first edges, offset so that none is a round number at which a formula might be 0/0."""
_BOXES_AT_ONCE = 256
"""NumPy takes little longer over this many than over one."""
_FIRST_BUDGET, _EVERY_BUDGET, _GROUP_BUDGET = 40_000, 2_000_000, 2_000
"""For each owner, in cells of a closed form."""
_TERMS_TO_A_CELL = 32
_REPRIEVE = 1 / 16
_ARB_COST, _SLOW_COST = 1 / 4000, 1 / 1000
"""The share of a budget that goes on an enclosure by Arb, and on a cell of a sum or an integral."""
_MOST_SERIES, _MOST_SERIES_IN_A_GROUP, _HALVINGS = 400, 12, 2
_DEAR_SERIES = 4
"""A series counts as so many where the functions need Arb."""
_SLIVER, _SLOW_SLIVER, _GROUP_SLIVER = 1e-13, 1e-7, 1e-3
"""The relative widths at which splitting stops."""
_NARROW = 1e-3
"""The relative width below which higher derivatives are tried."""


class Isolation:
    """A search from ``low`` to ``high``, for the first root or for all. Use it within ``np.errstate``."""

    def __init__(self, ranges: Ranges, low: Array, high: Array, *, first: bool) -> None:
        self._ranges, self._first, self._count = ranges.loosened(), first, len(low)
        self._is_slow, self._is_grouped = ranges.residual.is_slow, ranges.is_grouped
        self._allowance = _GROUP_BUDGET if self._is_grouped else _FIRST_BUDGET if first else _EVERY_BUDGET
        self._budget = np.full(self._count, float(self._allowance))
        self._series_left = np.full(
            self._count, _MOST_SERIES_IN_A_GROUP if self._is_grouped else _MOST_SERIES
        )
        self._rounds = 0
        edges = np.clip(np.concatenate([[0], _GRID, [np.inf]]), low[:, None], high[:, None])
        edges = edges[
            :, (np.diff(edges, prepend=0) > 0).any(axis=0) | (np.arange(len(_GRID) + 2) > len(_GRID))
        ]
        found = survey(self._ranges, np.arange(self._count), edges, estimates=False)
        self._cells = found.cells[found.cells.kind != Kind.EMPTY]
        self._is_dear = self._is_slow or found.arb_calls > 0

    def leading(self) -> Cells:
        """Take for each owner the first run of cells that may hold a root, if it has one."""
        while len(chosen := self._choose()):
            self._refine(chosen)
        cells = self._cells = self._cells.sorted()
        run = np.cumsum(cells.run_starts())
        is_leading = run == run[np.searchsorted(cells.owner, cells.owner)]
        self._cells = cells[~is_leading]
        return cells[is_leading].merged()

    def drop(self, owners: Array) -> None:
        self._cells = self._cells[~np.isin(self._cells.owner, owners)]

    def every(self) -> Cells:
        """All the runs of cells that may hold a root."""
        settled = []
        while len(chosen := self._choose()):
            self._refine(chosen)
            is_pending = self._cells.kind == Kind.PENDING
            settled.append(self._cells[~is_pending])
            self._cells = self._cells[is_pending]
        return self._cells.then(*settled).merged()

    def _horizon(self) -> Array:
        cells, horizon = self._cells, np.full(self._count, np.inf)
        ends = cells.kind != Kind.PENDING
        if len(at := np.flatnonzero(cells.goes_on)):
            ends[at] = ~np.isin(cells.owner[at] + 1j * cells.right[at], cells.owner + 1j * cells.left)
        np.minimum.at(horizon, cells.owner[ends], cells.left[ends])
        return horizon

    def _choose(self) -> Array:
        """The positions of the leftmost pending cells of each owner: more of them as the search goes on."""
        cells = self._cells
        if len(at := np.flatnonzero((cells.kind == Kind.PENDING) & (self._budget[cells.owner] <= 0))):
            self._abandon(at)
        is_wanted = cells.left < self._horizon()[cells.owner] if self._first else True
        places = np.flatnonzero((cells.kind == Kind.PENDING) & is_wanted)
        places = places[np.lexsort((cells.left[places], cells.owner[places]))]
        owner = cells.owner[places]
        rank = np.arange(len(places)) - np.searchsorted(owner, owner)
        if self._is_dear:
            return places[rank < (1 + self._rounds // 4 if self._first else 64)]
        share = _BOXES_AT_ONCE // (8 * max(int(np.count_nonzero(rank == 0)), 1))
        return places[rank < max(share, min(2 + self._rounds**2 // 4, 128) if self._first else 8192)]

    def _abandon(self, places: Array) -> None:
        """A spent budget costs only the leftmost step of the grid, so that it cannot starve the rest."""
        cells, leftmost = self._cells, np.full(self._count, len(_GRID))
        owner, step = cells.owner[places], np.searchsorted(_GRID, cells.left[places], "right")
        np.minimum.at(leftmost, owner, step)
        cells.kind[places[step == leftmost[owner]]] = Kind.UNSETTLED
        self._budget[owner] = self._allowance * _REPRIEVE

    def _refine(self, chosen: Array) -> None:
        parents, rest = self._cells[chosen], self._cells[np.delete(np.arange(len(self._cells)), chosen)]
        pieces = 4 if self._is_dear else 16 if len(parents) <= 16 else 8 if len(parents) <= 256 else 4
        found = survey(self._ranges, parents.owner, _edges(parents, pieces))
        dear = pieces * _SLOW_COST * self._is_slow + _ARB_COST * found.arb_calls / len(parents)
        np.subtract.at(
            self._budget,
            parents.owner,
            pieces
            + found.terms / (_TERMS_TO_A_CELL * len(parents))
            + dear * _FIRST_BUDGET * (1 if self._first else 6),
        )
        self._is_dear = self._is_slow or found.arb_calls > len(parents)
        self._rounds += 1
        cells = found.cells
        # Splitting has done nothing for a stalled parent. If the sign changes, that may be mere oscillation.
        is_stalled = (cells.kind == Kind.PENDING).reshape(-1, pieces).all(axis=1)
        crosses: Any = (found.signs > 0).any(axis=1) & (found.signs < 0).any(axis=1)
        stuck = np.repeat(is_stalled & ~crosses & (not self._is_slow), pieces)
        if not (self._is_grouped or self._is_slow):
            self._try_higher_derivatives(cells, found.turns.ravel() | stuck, stuck)
        joined = cells.then(rest)
        if self._is_grouped:  # in a narrow cell it is the spread of the given values that is to blame
            stuck &= np.repeat(parents.right > WIDE * parents.left, pieces)
        if (stuck := stuck & (cells.kind == Kind.PENDING)).any():
            joined = self._try_series(joined, np.flatnonzero(stuck))
        self._give_up(joined[: len(cells)], parents, found, is_stalled, crosses)
        self._cells = joined[joined.kind != Kind.EMPTY]

    def _try_higher_derivatives(self, cells: Cells, wanted: Array, stuck: Array) -> None:
        wanted = wanted & (cells.kind == Kind.PENDING) & (cells.right - cells.left < _NARROW * cells.left)
        if wanted.any():
            most = MOST_ORDER if stuck[wanted].any() else 2
            cells.kind[wanted], cells.direction[wanted] = by_rolle(self._ranges, cells[wanted], most)

    def _try_series(self, cells: Cells, stuck: Array) -> Cells:
        """On each run of stuck cells: first with any tail out to infinity, then alone, then in halves."""
        is_stuck = np.zeros(len(cells), bool)
        is_stuck[stuck] = True
        places = np.flatnonzero((cells.kind == Kind.PENDING) & np.isin(cells.owner, cells.owner[stuck]))
        places = places[np.lexsort((cells.left[places], cells.owner[places]))]

        settled: list[Cells] = []

        def attempt(run: Array, halvings: int) -> None:
            owner = int(cells.owner[run[0]])
            if self._series_left[owner] > 0:
                self._series_left[owner] -= _DEAR_SERIES if self._is_dear else 1
                found = by_series(self._ranges, owner, float(cells.left[run[0]]), float(cells.right[run[-1]]))
                if found is not None:
                    cells.kind[run] = Kind.EMPTY
                    settled.append(found)
                elif halvings and len(run) > 1:
                    for half in np.array_split(run, 2):
                        attempt(half, halvings - 1)

        owner = cells.owner[places]
        is_first = places == places[np.searchsorted(owner, owner)]
        starts = np.flatnonzero(cells[places].run_starts())
        for run, leads in zip(np.split(places, starts[1:]), is_first[starts], strict=True):
            parts = np.split(run, np.flatnonzero(np.diff(is_stuck[run])) + 1)
            # In a search for the first root, what lies beyond another pending cell may never be wanted.
            for part in parts[: int(leads)] if self._first else parts:
                if is_stuck[part[0]] and part[-1] != run[-1] and cells.right[run[-1]] >= LARGEST:
                    attempt(run[np.flatnonzero(run == part[0])[0] :], 0)
                if is_stuck[part[0]] and cells.kind[part[0]] == Kind.PENDING:
                    attempt(part, _HALVINGS)
        return cells.then(*settled)

    def _give_up(
        self, cells: Cells, parents: Cells, found: Survey, is_stalled: Array, crosses: Array
    ) -> None:
        """Mark the cells that no further splitting would settle."""
        is_lost = found.is_lost[:, :-1] & found.is_lost[:, 1:]
        width = (cells.right - cells.left) / cells.left
        if self._is_grouped:
            is_hopeless = (is_lost.ravel() & (width < 1)) | (width < _GROUP_SLIVER)
        elif self._is_slow:
            is_hopeless = (is_lost.ravel() & (width < 3)) | (width < _SLOW_SLIVER)
            is_hopeless |= np.repeat(is_lost.all(axis=1), is_lost.shape[1])
        else:
            cells.kind[(cells.kind == Kind.PENDING) & (width < _SLIVER)] = Kind.SLIVER
            is_hopeless = np.zeros(len(cells), bool)
        is_blind = is_lost.all(axis=1)
        has_no_series = self._ranges.residual.derivative(1) is None
        spent = is_blind & ((self._series_left[parents.owner] <= 0) | has_no_series)
        if len(at := np.flatnonzero(is_stalled & (is_blind | (crosses & (not self._first))))):
            spent[at] |= advance(self._ranges, parents[at]) > COUNTLESS
        is_hopeless |= np.repeat(spent, is_lost.shape[1])
        cells.kind[is_hopeless & (cells.kind == Kind.PENDING)] = Kind.UNSETTLED


def advance(ranges: Ranges, cells: Cells) -> Array:
    """A bound on how far any phase advances in each cell."""
    boxes = ranges.boxes(cells.owner, Enclosure(Interval(cells.left, cells.right)))
    most = np.zeros(len(cells))
    for phase in map(boxes.enclose, ranges.residual.phases):
        most = np.fmax(most, phase.re.hi - phase.re.lo)
    return most


def _edges(cells: Cells, pieces: int) -> Array:
    """Equal steps, or equal ratios in a wide cell."""
    a, b, share = cells.left[:, None], cells.right[:, None], np.linspace(0, 1, pieces + 1)
    edges = np.where(b > 4 * a, a ** (1 - share) * b**share, a + (b - a) * share)
    edges[:, 0], edges[:, -1] = cells.left, cells.right
    return np.asarray(np.clip(edges, a, b))
