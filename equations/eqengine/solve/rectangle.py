"""Every complex root in a rectangle, for one element.

The rectangle is quartered until each part is ruled out by its enclosure, or the residual is shown analytic on
it. There `winding` counts the zeros, and the part is done when Newton's method has found as many. A pole is
ruled out by the size of the residual about it, and a cut is crossed on `sheets`. What is left is named.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from eqengine.errors import ArgumentError
from eqengine.expr import tree
from eqengine.functions.table import primitive_function
from eqengine.interval import Boxes
from eqengine.interval.arithmetic import EPS, ZERO
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.clusters import aberth, count_if_removable, vanishes_at_singular_point
from eqengine.solve.precise import ACCURACY, Precise
from eqengine.solve.ranges import Ranges
from eqengine.solve.residual import Residual
from eqengine.solve.sheets import Sheet
from eqengine.solve.winding import Rectangles, winding_numbers, work_of

# All tuned: they decide how much is settled and how soon, never whether a verdict is true.
_OVERLAP, _SLIGHT_OVERLAP = 0.0137, 1e-7
"""Parts overlap by this share, so that a root on a boundary between two is well inside both."""
_MOST_PARTS, _BUDGET, _LOOK_COST = 8192, 4_000_000, 5000
"""The budget is in enclosures of a closed form, and a look in ball arithmetic counts as so many."""
_DISCS = np.array([6.0, 2.0, 0.75])
"""The radii that are tried about a singular part, in its diagonals."""
_FEW_PARTS = 8
"""So few are quartered twice at a time, and may be looked at one by one in ball arithmetic."""
_SMALLEST_PART = 4e-12
"""Tuned: the relative size below which a part is not divided."""
_STARTS_FOR_A_ROOT, _MOST_STARTS, _ROUNDS = 6, 4096, 40
"""Tuned: Newton's starting points for each root counted and in all, and its steps."""
_LARGEST_CLUSTER = 8
"""Tuned: the most roots in a part that is looked at as one cluster."""
_DISTINCT = 1e-9
"""Tuned: roots that are nearer than this, relatively, are one."""
_LAST_STEP = 1e-10
"""Derived: Newton's method has settled once its relative step is within the ten digits promised."""
_DIFFERENCE = 1e-6
"""Derived: the relative step of a central difference, near the cube root of a double's rounding."""
_PLASTIC = np.array([0.7548776662466927, 0.5698402909980532])
"""Multiples of these, modulo one, cover a square evenly."""


def obstacle(residual: Residual) -> str:
    """What keeps a residual from being analytic in the unknown, or nothing."""
    for node in tree.walk(residual.root):
        if residual.unknown in node.free:
            if node.op == "call" and primitive_function(node.text, len(node.args)).continuity != "analytic":
                return node.text
            if node.op == "relation" and node.text[0] in "<>":
                return "a comparison"
    return ""


@dataclass
class Search:
    """Run it within ``np.errstate``. ``doubts`` gets the parts that could not be settled, and the cause."""

    residual: Residual
    given: Inputs
    whole: Rectangles
    doubts: list[tuple[Rectangles, str]] = field(default_factory=list)
    _roots: list[Array] = field(default_factory=list)
    _cleared: list[tuple[Sheet, complex, float]] = field(default_factory=list)
    _work: int = 0
    _needs_arb: bool = False

    def run(self) -> Array:
        """The roots, each once, in order of their real and then their imaginary parts."""
        if cause := obstacle(self.residual):
            raise ArgumentError(
                f"complex roots can be counted only if the equation is analytic in {self.residual.unknown}, "
                f"and it holds {cause}"
            )
        work = [(Sheet(self.residual), self.whole, 0)]
        while work:
            sheet, parts, depth = work.pop(0)
            work += [job for job in self._settle(sheet, parts, depth) if len(job[1].low)]
        roots = np.concatenate([np.zeros(0, complex), *self._roots])
        roots.real[abs(roots.real) < 8 * EPS * abs(roots)] = 0
        roots.imag[abs(roots.imag) < 8 * EPS * abs(roots)] = 0
        slack = 1e-14 * abs(roots) * (1 + 1j)
        roots = _distinct(
            roots[Rectangles(self.whole.low - slack, self.whole.high + slack).holds(roots)], ACCURACY
        )
        # Real parts that differ by rounding alone, as a conjugate pair's may, count as equal.
        column = np.cumsum(np.diff(roots.real, prepend=-np.inf) > ACCURACY * abs(roots))
        return roots[np.lexsort((roots.imag, column))]

    def _settle(self, sheet: Sheet, parts: Rectangles, depth: int) -> list[tuple[Sheet, Rectangles, int]]:
        """Settle what can be, and give back the rest."""
        ranges = Ranges.of_elements(sheet.residual, self.given)
        wide = parts.widened(_OVERLAP * (1 + depth % 3 / 7))
        f = self._boxes(ranges, wide).enclose(sheet.residual.root)
        is_open, is_analytic = (np.broadcast_to(a, parts.low.shape) for a in (~f.excludes_zero, f.continuous))
        parts, wide, is_analytic = parts.take(is_open), wide.take(is_open), is_analytic[is_open]
        handed: list[tuple[Sheet, Rectangles, int]] = []
        is_left = np.ones(len(parts.low), bool)
        if len(at := np.flatnonzero(~is_analytic)):  # what is singular may lie just outside the whole
            wide.low[at], wide.high[at] = wide.take(at).clipped(self.whole.widened(_SLIGHT_OVERLAP))
            boxes = self._boxes(ranges, wide.take(at))
            is_analytic[at] = boxes.enclose(sheet.residual.root).continuous
            for cut in sheet.cuts:
                u = boxes.enclose(cut.args[0])
                crosses = (
                    u.continuous & (u.re.hi < 0) & ((u.im or ZERO).sign == 0) & ~is_analytic[at] & is_left[at]
                )
                if crosses.any():
                    handed += [(other, parts.take(at[crosses]), depth) for other in sheet.across(cut)]
                    is_left[at[crosses]] = False
        if depth and 0 < len(at := np.flatnonzero(is_left & ~is_analytic)) <= _FEW_PARTS**2:
            is_tiny = wide.diagonal[at] < self._smallest(wide.take(at))
            is_left[at[is_tiny]] = [not self._settle_point(sheet, wide.take(k)) for k in at[is_tiny]]
            untried = at[~is_tiny & (depth < 4 or depth % 4 == 0)]
            while len(untried):
                centre, radius = complex(parts.centre[untried[0]]), float(parts.diagonal[untried[0]])
                self._clear_disc(sheet, centre, radius)
                untried = untried[abs(parts.centre[untried] - centre) > 2 * radius]
        is_left &= ~self._is_cleared(sheet, parts)
        if len(at := np.flatnonzero(is_left & is_analytic)):
            counts, work = winding_numbers(ranges, wide.take(at))
            self._work += work
            is_left[at] = ~self._find(sheet, wide.take(at), counts, may_look_closely=depth > 0)
        rest = parts.take(is_left)
        is_spent = len(rest.low) > _MOST_PARTS / 4 or self._work > _BUDGET
        if (is_lost := is_spent | (rest.diagonal < self._smallest(rest) / 16)).any():
            singular = not is_analytic[is_left][is_lost].all()
            self.doubts.append((rest.take(is_lost), _singularities(sheet.residual) if singular else ""))
        rest = rest.take(~is_lost).quartered()
        if len(rest.low) <= 2 * _FEW_PARTS and not self._needs_arb:
            rest = rest.quartered()
        return [*handed, (sheet, rest, depth + 1)]

    def _boxes(self, ranges: Ranges, parts: Rectangles) -> Boxes:
        boxes = ranges.boxes(np.zeros((), int), parts.enclosure)
        boxes.enclose(ranges.residual.root)
        self._work += work_of(boxes, len(parts.low))
        self._needs_arb |= bool(np.any(boxes.arb_calls))
        return boxes

    def _smallest(self, parts: Rectangles) -> Any:
        """The diagonal within which a part is as good as a point."""
        return _SMALLEST_PART * np.maximum(abs(parts.centre), 1e-6 * self.whole.diagonal[0])

    def _keep(self, sheet: Sheet, roots: Any) -> None:
        roots = np.asarray(roots, complex)
        self._roots.append(roots[sheet.is_principal(self.given, roots)])

    def _find(self, sheet: Sheet, parts: Rectangles, counts: Array, *, may_look_closely: bool) -> Array:
        """Keep the roots that can be found, and say which parts have all theirs."""
        is_done = counts == 0
        if not len(at := np.flatnonzero(counts > 0)):
            return np.asarray(is_done)
        starts = min(_STARTS_FOR_A_ROOT * (int(counts.max()) + 1), max(_MOST_STARTS // len(at), 4))
        some = parts.take(at)
        z = some.points(*((0.5 + np.arange(starts)[:, None] * _PLASTIC) % 1).T)
        simple = _newton(sheet.residual, self.given, z, some.diagonal[:, None])
        self._keep(sheet, simple)
        for k in at:
            part = parts.take(k)
            is_done[k] = np.count_nonzero(part.holds(simple)) == counts[k]
            if not is_done[k] and may_look_closely and counts[k] <= _LARGEST_CLUSTER and self._work < _BUDGET:
                self._work += 4 * _LOOK_COST
                found = aberth(
                    Precise(sheet.residual, self.given),
                    complex(part.centre),
                    float(part.diagonal) / 2,
                    counts[k],
                )
                if found is not None and part.holds(np.array(found)).all():
                    self._keep(sheet, found)
                    is_done[k] = True
        return np.asarray(is_done)

    def _settle_point(self, sheet: Sheet, part: Rectangles) -> bool:
        """Whether it could be told if a singular point is a root."""
        centre, radius = complex(part.centre), float(part.diagonal)
        vanishes = vanishes_at_singular_point(Precise(sheet.residual, self.given), centre, radius)
        self._keep(sheet, [centre * (abs(centre) > radius)] * bool(vanishes))
        return vanishes is not None

    def _clear_disc(self, sheet: Sheet, centre: complex, size: float) -> None:
        """Find the roots about a singular part, if what is singular there is removable."""
        precise = Precise(sheet.residual, self.given)
        for radius in () if sheet.residual.is_slow else size * _DISCS:
            self._work += _LOOK_COST
            count = count_if_removable(precise, centre, radius)
            found = aberth(precise, centre, radius, count) if 0 <= count <= _LARGEST_CLUSTER else None
            if found is not None and all(abs(root - centre) < radius for root in found):
                self._keep(sheet, found)
                self._cleared.append((sheet, centre, radius))
                return

    def _is_cleared(self, sheet: Sheet, parts: Rectangles) -> Any:
        """Where a part lies in a disc whose roots have all been found."""
        discs = ((centre, radius) for own, centre, radius in self._cleared if own is sheet)
        return np.any([abs(parts.centre - c) + parts.diagonal / 2 <= r for c, r in discs], axis=0)


def _newton(residual: Residual, given: Inputs, z: Array, reach: Array) -> Array:
    """The simple roots, each once, that some starts lead to and that doubles place to ten digits."""

    def with_slope(z: Array) -> tuple[Any, Any]:
        f, slope = residual.with_slope(given, z)
        if residual.derivative(1) is None:
            ahead, behind = (
                residual.estimate(given, z * (1 + step)).value for step in (_DIFFERENCE, -_DIFFERENCE)
            )
            slope = (ahead - behind) / (2 * _DIFFERENCE * z)
        return f, slope

    z, reach, settled = z.ravel(), np.broadcast_to(reach, z.shape).ravel() / 4, []
    for _ in range(_ROUNDS):
        step = np.divide(*with_slope(z))
        z = z - step / np.maximum(abs(step) / reach, 1)
        is_settled = abs(step) <= _LAST_STEP * abs(z)
        settled.append(z[is_settled])
        goes_on = ~is_settled & np.isfinite(z)
        z, reach = z[goes_on], reach[goes_on]
        if not len(z):
            break
    z = _distinct(np.concatenate(settled), _DISTINCT)
    if not len(z):
        return z
    z = z - np.divide(*with_slope(z))
    # About a simple root the residual is nearly linear, and on this small circle it outweighs its error.
    rim = z * (1 + ACCURACY * np.array([[0], [1], [-1]]))
    (value, ahead, behind), errors = residual.estimate(given, rim).spread(rim.shape)
    return np.asarray(z[4 * (abs(value) + abs(ahead + behind)) + errors.sum(axis=0) < abs(ahead - behind)])


def _distinct(z: Array, tolerance: float) -> Array:
    """In order of their real parts, with one for each group that agrees to a relative tolerance."""
    z = np.sort(z)
    is_kept = np.ones(len(z), bool)
    ends = np.searchsorted(z.real, z.real + tolerance * abs(z), "right")
    for k in np.flatnonzero(ends > np.arange(len(z)) + 1):
        if is_kept[k]:
            is_kept[k + 1 : ends[k]] &= abs(z[k + 1 : ends[k]] - z[k]) > tolerance * abs(z[k])
    return z[is_kept]


def _singularities(residual: Residual) -> str:
    """What may be singular in a residual, in words."""
    records = [primitive_function(n.text, len(n.args)) for n in residual.moving_parts if n.op == "call"]
    names = sorted({record.name for record in records if record.cuts})
    return (
        "a pole or an essential singularity"
        + f", or a cut or branch point of {' or '.join(names)}" * bool(names)
    )
