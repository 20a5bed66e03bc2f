"""Choose the method, choose among the roots, and say what could not be settled."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np

from eqengine.errors import ArgumentError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import BOTTOM, HIGH, LOW, TOP, Array, breaks_assumption
from eqengine.solve.candidates import Family, judge, vanishes_at_zero
from eqengine.solve.cells import Cells, Kind
from eqengine.solve.complex_roots import complex_roots
from eqengine.solve.inversion import candidates
from eqengine.solve.isolation import LARGEST, SMALLEST
from eqengine.solve.precise import Precise
from eqengine.solve.rectangle import Search, obstacle
from eqengine.solve.search import END_SLACK, HalfLine, searched
from eqengine.solve.whole import near_roots, whole_roots
from eqengine.solve.winding import Rectangles

_CHUNK = 2**17
"""Tuned: the elements that are solved together, to bound the memory."""
_WHOLE_NUMBERS = (16, 512)
"""Tuned: how many whole numbers are tried, at first and at most, before any search beyond them."""
_MOST_SKIPPED = 16
"""Tuned: how many roots that are not whole may be passed over in that search."""
_NEARLY_WHOLE = 1e-9
"""Tuned: the relative distance within which a real root is tried as a whole number."""


@dataclass
class Solution:
    """Roots, with NaN for an element that has none, and whatever the caller should be told about them."""

    values: Array
    topics: dict[str, str] = field(default_factory=dict)
    """One remark on each."""

    @property
    def remarks(self) -> list[str]:
        return sorted(self.topics.values())


class Solver:
    """Solves one equation for one symbol. It may be shared between threads."""

    def __init__(self, equation: Node, unknown: str, variables: Mapping[str, Variable]) -> None:
        self._residual, self._variable = tree.residual(equation), variables[unknown]
        # A candidate is judged by the equation first, and by what is declared of the unknown afterwards.
        self._variables = {**variables, unknown: replace(self._variable, assume="real")}
        self._is_complex = self._variable.assume == "complex"
        declared = (variables[name].assume for name in equation.free if name in variables)
        among_complex = "complex" in declared or tree.J in tree.walk(equation)
        self._positive = HalfLine(self._residual, unknown, self._variables, 1)
        self._is_whole = self._variable.is_integer or self._positive.outward.counts
        closed = candidates(equation, unknown, is_complex=self._is_complex, among_complex=among_complex) or []
        if self._is_whole and any(candidate.period for candidate in closed):
            closed = []  # the first whole member of a family may be any one
        self._families = [Family(c, variables, is_complex=among_complex) for c in closed]

    @cached_property
    def _negative(self) -> HalfLine:
        return HalfLine(self._residual, self._variable.name, self._variables, -1)

    def _side(self, sign: int) -> HalfLine:
        return self._positive if sign > 0 else self._negative

    def solve(self, inputs: Inputs) -> Solution:
        """The smallest positive root or, failing that, the one nearest zero, from `LOW` to `HIGH`."""
        if TOP in inputs.values:
            return self._best_in_rectangles(inputs)
        if not (inputs.shape or self._families or self._is_whole or self._is_complex):
            point = {name: value.item() + 0.0 for name, value in inputs.values.items()}
            low, high = point[LOW], point[HIGH]
            if high > 0 and (root := self._positive.remembered.root(point, *searched(low, high))):
                return Solution(np.array(min(max(root, low), high)))
        solution = Solution(np.full(inputs.shape, np.nan, complex if self._is_complex else float))
        flat = solution.values.reshape(-1)
        for start in range(0, inputs.size, _CHUNK):
            count = min(_CHUNK, inputs.size - start)
            positions: Any = (
                slice(start, start + count) if len(inputs.shape) == 1 else start + np.arange(count)
            )
            given = inputs.take(positions)
            if not (usable := given.admitted(self._variables)).all():
                positions = start + np.flatnonzero(np.broadcast_to(usable, count))
                given, count = inputs.take(positions), len(positions)
            if count:
                with np.errstate(all="ignore"):
                    flat[positions] = self._solve_flat(*self._range(given, count), solution.topics)
        return solution

    def _range(self, given: Inputs, count: int) -> tuple[Inputs, Array, Array]:
        low = given.values[LOW] if self._variable.may_be_negative else np.maximum(given.values[LOW], 0)
        others = given.only(self._residual.free - {self._variable.name})
        return others, np.broadcast_to(low, count), np.broadcast_to(given.values[HIGH], count)

    def _solve_flat(self, given: Inputs, low: Array, high: Array, remarks: dict[str, str]) -> Array:
        search = self._search_plane if self._is_complex else self._count if self._is_whole else self._search
        if not self._families:
            return search(given, low, high, remarks)
        best, doubtful = np.full((2, len(low)), np.nan, complex if self._is_complex else float)
        for family in self._families:
            for member in family.members(given, low, high):
                x = self._allowed(np.broadcast_to(member, len(low)), low, high)
                x[~(_rank(x) < _rank(best))] = np.nan
                holds, is_doubtful = judge(self._positive.outward, given, x)
                if self._is_whole:
                    n = np.rint(x)
                    holds &= abs(x - n) <= np.minimum(_NEARLY_WHOLE * abs(x), 1e-3)
                    is_doubtful = ~holds & ~np.isnan(n) & near_roots(self._positive.outward, given, n)[0]
                    x = n
                best = np.where(holds, x, best)
                doubtful = np.where(is_doubtful & (_rank(x) < _rank(doubtful)), x, doubtful)
        at = np.flatnonzero(_rank(doubtful) < _rank(best))
        if self._is_complex:
            for place in at:
                if Precise(self._positive.outward, given.take(np.asarray(place))).holds_at(doubtful[place]):
                    best[place] = doubtful[place]
        elif len(at):
            best[at] = search(given.take(at), low[at], high[at], remarks)
        return np.asarray(best)

    def _allowed(self, x: Array, low: Array, high: Array) -> Array:
        """The candidates that are in range and are what the unknown is declared to be; NaN for the rest."""
        x = x if self._is_complex else x.real
        value = np.rint(x) if self._is_whole else x.real
        slack = END_SLACK * abs(x)
        wanted = (value + slack >= low) & (value - slack <= high) & ~breaks_assumption(self._variable, value)
        return np.where(wanted, x, np.nan)

    def _search(self, given: Inputs, low: Array, high: Array, remarks: dict[str, str]) -> Array:
        best, residual = np.full(len(low), np.nan), self._positive.outward
        has_zero = (low <= 0) & (high >= 0) & (not self._variable.is_positive)
        for sign in (1, -1):
            near, far = (low, high) if sign > 0 else (-high, -low)
            if len(at := np.flatnonzero(np.isnan(best) & (far > 0))):
                is_all = len(at) == len(low)
                found = self._side(sign).nearest(
                    *((given, near, far) if is_all else (given.take(at), near[at], far[at]))
                )
                best[at] = sign * found.roots
                self._remark(remarks, found.doubts, sign)
                if found.is_crowded:
                    remarks["crowded"] = (
                        "its roots crowd towards zero without end, so the outermost is given; "
                        "choose another with within="
                    )
            if len(at := np.flatnonzero(has_zero & ~(best > 0) & (best != 0))):
                if sign > 0:
                    best[at[vanishes_at_zero(residual, given.take(at), len(at))]] = 0
                    continue
                # Zero is a root but for rounding. That stands unless the root that rounding moved was found.
                for place in at[vanishes_at_zero(residual, given.take(at), len(at), roughly=True)]:
                    if not self._is_moved_zero(given.take(np.asarray(place)), best[place : place + 1]):
                        best[place] = 0
        return np.clip(best, low, high, out=best)

    def _is_moved_zero(self, point: Inputs, roots: Array) -> bool:
        """Whether the residual stays within rounding of zero on the way from zero to one of these roots."""
        precise = Precise(self._positive.outward, point)
        return any(precise.is_within_rounding(x / 2) for x in sorted(roots[~np.isnan(roots)], key=abs)[:1])

    def _remark(self, remarks: dict[str, str], doubts: Cells, sign: int) -> None:
        for kind in (Kind.UNSETTLED, Kind.PLATEAU):
            if len(some := doubts[doubts.kind == kind]):
                own = some[some.owner == some.owner[0]]
                near, far = own.left[0], own.right[0 if kind == Kind.PLATEAU else -1]
                near, far = near * (near > 2 * SMALLEST), far if far < LARGEST else np.inf
                first, last = sorted([sign * near + 0.0, sign * far])
                span = f"from {self._variable.name} = {first:.6g} to {last:.6g}"
                places = f"in {len(own)} stretches " * (len(own) > 1) + span
                remarks.setdefault(
                    kind.name,
                    f"it holds everywhere {span}, so not every root can be given"
                    if kind == Kind.PLATEAU
                    else f"roots could not be ruled out {places}; narrow the search with within=",
                )

    def _search_plane(self, given: Inputs, low: Array, high: Array, remarks: dict[str, str]) -> Array:
        """A real root where one is likely or was asked for; failing that, the best that the plane yields."""
        best, residual = np.full(len(low), np.nan, complex), self._positive.outward
        if not given.has_complex or np.isfinite(high).all():
            best[:] = self._search(given, low, high, remarks)
        left = np.flatnonzero(np.isnan(best))
        for group, found in complex_roots(residual, given.take(left), len(left)):
            rows = left[group]
            found[(found.real < low[rows, None]) | (found.real > high[rows, None])] = np.nan
            owner, place = np.nonzero(~np.isnan(found))
            found[owner, place] *= np.where(
                judge(residual, given.take(rows[owner]), found[owner, place]).holds, 1, np.nan
            )
            best[rows] = found[np.arange(len(rows)), np.argmin(_rank(found), axis=1)]
        for row in left[~np.isnan(best[left])]:
            best[row] = self._smallest(given.take(np.asarray(row)), best[row], low[row], high[row], remarks)
        return best

    def _smallest(
        self, point: Inputs, z: complex, low: float, high: float, remarks: dict[str, str]
    ) -> complex:
        """The root that is preferred among z and all the others in a square that reaches as far from zero."""
        if obstacle(self._positive.outward):
            remarks["smallest"] = "it is not analytic, so a smaller complex root could not be ruled out"
            return z
        reach = 1.01 * abs(z)
        corners = complex(max(low, 0 if z.real > 0 else -reach), -reach), complex(min(high, reach), reach)
        found = np.append(self._complex_roots(point, *corners, remarks), z)
        return complex(found[np.argmin(_rank(found))])

    def _count(self, given: Inputs, low: Array, high: Array, remarks: dict[str, str]) -> Array:
        best = np.full(len(low), np.nan)
        for element in range(len(low)):
            point = given.take(np.asarray(element))
            for sign in (1, 0, -1):
                near, far = (low[element], high[element]) if sign >= 0 else (-high[element], -low[element])
                near, far = (max(near, 1), far) if sign else (max(near, 0), min(far, 0))
                if (
                    near <= far
                    and (found := self._first_whole(point, sign or 1, np.ceil(near), far, remarks))
                    is not None
                ):
                    best[element] = found
                    break
        return best

    def _first_whole(
        self, point: Inputs, sign: int, near: float, far: float, remarks: dict[str, str]
    ) -> float | None:
        """The nearest values are tried one by one. Beyond those a whole root must be among the real ones."""
        for count in _WHOLE_NUMBERS:
            found = self._whole_roots(
                point, sign * np.arange(near, np.floor(min(far, near + count - 1)) + 1), 1
            )
            if found or (near := near + count) > far:
                return found[0] if found else None
        for _ in range(
            0 if self._positive.outward.counts or self._positive.outward.is_slow else _MOST_SKIPPED
        ):
            beyond = self._side(sign).nearest(
                point, np.array([near - 0.5]), np.array([min(far, 2.0**53) + 0.5])
            )
            self._remark(remarks, beyond.doubts, sign)
            if np.isnan(n := np.rint(beyond.roots[0])) or n > far:
                return None
            if found := self._whole_roots(point, np.array([sign * n]), 1):
                return found[0]
            near = max(n, near) + 1
        remarks["untried"] = (
            f"whole numbers from {sign * near:.0f} outward were not tried; use within= to try them"
        )
        return None

    def _whole_roots(self, point: Inputs, tried: Array, most: int | None = None) -> list[float]:
        allowed = tried[~breaks_assumption(self._variable, tried)]
        return list(islice(whole_roots(self._positive.outward, point, allowed), most))

    def _best_in_rectangles(self, inputs: Inputs) -> Solution:
        solution = Solution(np.full(inputs.shape, np.nan, complex))
        for position in range(inputs.size):
            found = self.roots(inputs.take(np.asarray(position)))
            solution.topics = found.topics | solution.topics
            if len(found.values):
                solution.values.flat[position] = found.values[np.argmin(_rank(found.values))]
        return solution

    def roots(self, point: Inputs) -> Solution:
        """Every root in the range or the rectangle at a point of scalars, in ascending order."""
        if (is_rectangle := TOP in point.values) and not self._is_complex:
            raise ArgumentError(
                f"within has complex corners, but {self._variable.name} is real; "
                "it is not declared 'assume: complex'"
            )
        solution = Solution(np.zeros(0, complex if is_rectangle else float))
        if point.admitted(self._variables):
            given, (low,), (high,) = self._range(point, 1)
            with np.errstate(all="ignore"):
                if is_rectangle:
                    corners = complex(low, point.values[BOTTOM]), complex(high, point.values[TOP])
                    solution.values = self._complex_roots(given, *corners, solution.topics)
                else:
                    solution.values = self._real_roots(given, low, high, solution.topics)
        return solution

    def _complex_roots(self, given: Inputs, low: complex, high: complex, remarks: dict[str, str]) -> Array:
        if low == high:
            raise ArgumentError("the corners of a rectangle in within must differ")
        search = Search(self._positive.outward, given, Rectangles(np.array([low]), np.array([high])))
        roots = search.run()
        if search.doubts:
            corners = np.concatenate([corner for parts, _ in search.doubts for corner in parts])
            first, last = (complex(end(corners.real), end(corners.imag)) for end in (np.min, np.max))
            cause = max(cause for _, cause in search.doubts) or "too many roots, or lost digits"
            remarks["rectangle"] = (
                f"roots could not be ruled out between {first:.6g} and {last:.6g}, where there may be "
                f"{cause}; choose a rectangle that leaves that out"
            )
        return roots

    def _real_roots(self, given: Inputs, low: float, high: float, remarks: dict[str, str]) -> Array:
        name, residual = self._variable.name, self._positive.outward
        if self._is_whole:
            if high - low > _CHUNK:
                raise ArgumentError(f"{name} is a whole number: narrow within= to {_CHUNK:,} values or fewer")
            return np.array(self._whole_roots(given, np.arange(np.ceil(low), np.floor(high) + 1)), float)
        roots = np.zeros(0)
        for sign, near, far in ((1, low, high), (-1, -high, -low)):
            if far > 0:
                found, is_countless = self._side(sign).every(given, near, far)
                if is_countless.any():
                    start = found.doubts.left[is_countless][0]
                    raise ArgumentError(
                        f"from {name} = {sign * start * (start > SMALLEST):.3g} outward the equation "
                        "oscillates too often for every root to be found: narrow within="
                    )
                self._remark(remarks, found.doubts, sign)
                roots = np.append(roots, sign * found.roots)
        if low <= 0 <= high and not self._variable.is_positive:
            is_near = vanishes_at_zero(residual, given, 1, roughly=True)[0]
            if vanishes_at_zero(residual, given, 1)[0] or (is_near and not self._is_moved_zero(given, roots)):
                roots = np.append(roots, 0.0)
        return np.unique(np.clip(roots, low, high))


def _rank(x: Array) -> Array:
    """Positive values by their size, then all others by theirs, then NaN."""
    # Non-negative doubles are in the same order as their bit patterns, and the sign bit is free.
    order = np.asarray(abs(x), float).view(np.uint64)
    return order | (np.asarray(~(x.real > 0), np.uint64) << np.uint64(63))
