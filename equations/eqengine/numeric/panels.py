"""Adaptive Gauss rules over arrays, for integrals and long sums, with errors bounded by enclosures.

Let the integrand be analytic, and at most M, within the Bernstein ellipse ρ of a panel of length L. Its
Chebyshev coefficients are then at most 2 M ρ⁻ᵏ. A rule with positive weights that is exact below degree 2n
therefore errs by at most 4 L M ρ⁻²ⁿ/(1 - 1/ρ), so no peak or step can hide between its samples. For an
integral that rule is Gauss-Legendre's. For a sum it is the Gauss rule of the discrete Chebyshev polynomials.

Sources: for such bounds, Trefethen, "Is Gauss quadrature better than Clenshaw-Curtis?", SIAM Review 50
(2008), and for subdividing by them, Johansson, arXiv:1802.07942, both from FLINT's manual. For the nodes,
Golub and Welsch, "Calculation of Gauss quadrature rules", Math. Comp. 23 (1969), from SciPy.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.interval import Enclosure, Interval
from eqengine.numeric.blocks import within_memory
from eqengine.numeric.body import Body
from eqengine.numeric.continuation import RHO, Continuation
from eqengine.numeric.inputs import Array
from eqengine.numeric.lowering import operations, without_shortcuts
from eqengine.numeric.refinements import Refined
from eqengine.numeric.running_error import Estimate
from eqengine.numeric.terms import add_terms

MAX_PANELS = 2**15
"""For one piece of a range. Tuned: about 50,000 periods of an oscillation, in a second."""
_EPS = float(np.finfo(float).eps)
TOLERANCE = 4 * _EPS
"""Tuned: a panel or a tail may err by this share of the integral of the integrand's size."""
_ORDER = 32
"""Derived: with so many nodes `_GAUSS_ERROR`, the bound above for L = M = 1, is below a rounding."""
_GAUSS_ERROR = 4 / RHO ** (2 * _ORDER) / (1 - 1 / RHO)
_STEEPNESS = 12
"""Derived: with this slope the taper, an error function, is within rounding of 1 and of 0 at its ends."""
_UNDERFLOW = 1e-290
_BATCH = 1024
"""Panels evaluated together."""
MAX_LEVELS = 4
"""Of a multiple integral, inner sums included. Derived: one more takes 4×10⁷ samples at the least."""
_CELLS, _MOST_CELLS = 64, 2**19
"""Tuned: about how many cells each inner level is enclosed over, and how many are held at once."""
_ARB_COST = 8
"""Tuned: an enclosure that needs Arb counts as this many panels."""
_FEW_TERMS, _MANY_TERMS = 128, 2**14
"""Tuned: a panel of a sum is added term by term if this short, or this short and the rule has failed."""
_TERMS_PER_PANEL = 4096
"""Tuned: terms that count as one panel, so that a sum may take some 60 million of them."""
_NARROW, _NARROWEST = 2.0**-10, 2.0**-48
"""Tuned: widths, as shares of a panel's place, at which a singularity is suspected and is given up on."""
_WITHIN = 0.381966
"""A share of a panel that no formula is likely to single out."""
_NOISY = 1e-12
"""Tuned: a 0/0 is approached no further once a panel's rounding is this share of the integral."""
_SINGULAR_SAFETY = 64
"""Tuned: the integral over a singular panel is taken to be within this many times what its samples show."""
_EDGES = np.array([-1, 1]) * (1 - 1e-9)
"""Where an integral with no bound is sampled too, to show a kink beyond the outermost nodes."""
_NESTED_SLACK = 4096
"""Tuned: how much more an outer integral may err."""
_FAN = np.linspace(0, 1, 5)
_FROM_ZERO = np.array([0, 1 / 512, 1 / 64, 1 / 8, 1])


@lru_cache(maxsize=4096)
def _rule(terms: float) -> Array:
    """Nodes on (-1, 1) and weights that add up to 1, for a sum of so many terms or, if infinite, an integral.

    They are the eigenvalues of the Jacobi matrix, and the Christoffel numbers of the orthonormal polynomials.
    """
    k = np.arange(1, _ORDER)
    beside = k * np.sqrt((1 - (k / terms) ** 2) / (4 * k * k - 1))
    nodes = np.linalg.eigvalsh(np.diag(beside, -1))
    nodes = (nodes - nodes[::-1]) / 2
    values = [np.zeros(_ORDER), np.ones(_ORDER)]
    for before, after in zip([0, *beside[:-1]], beside, strict=True):
        values.append((nodes * values[-1] - before * values[-2]) / after)
    weights = 1 / np.square(values).sum(axis=0)
    return np.array([nodes, weights / weights.sum()])


@lru_cache(maxsize=1)
def _highest_modes() -> Array:
    """A matrix that measures how far from resolved an integral's samples, and two more at `_EDGES`, are.

    It gives their last two Legendre coefficients, and by how much their polynomial misses those two.
    """
    nodes, weights = _rule(math.inf)
    coefficients = legendre.legvander(nodes, _ORDER - 1) * weights[:, None] * (2 * np.arange(_ORDER) + 1)
    at_edges = coefficients @ legendre.legvander(_EDGES, _ORDER - 1).T
    return np.asarray(np.vstack([np.hstack([coefficients[:, -2:], at_edges]), -np.eye(2, 4, 2)]) / _ORDER)


def _taper(position: Array) -> Array:
    from scipy.special import erfc

    return np.asarray(erfc(_STEEPNESS * (position - 0.5)) / 2)


@lru_cache(maxsize=1024)
def _depth(root: Node, variable: str) -> int:
    """How deeply the sums and integrals that depend on a variable are nested."""
    inner = (node for node in tree.walk(root) if node.op in tree.RANGED and variable in node.free)
    return max(
        (1 + max(_depth(node.args[0], name) for name in (variable, node.text)) for node in inner), default=0
    )


class Totals(NamedTuple):
    whole: Estimate
    tapered: Array
    """The same with a weight that steps smoothly from 1 down to 0 across each piece that ``tapers``."""


class _Samples(NamedTuple):
    """Each panel's total, plain and tapered; that of its size; its rounding; and its unresolved part."""

    value: Array
    tapered: Array
    size: Array
    noise: Array
    misfit: Array


class _Queue(NamedTuple):
    """Panels, each with its element and its piece. That of a sum holds ``left``, but not ``right``."""

    rows: Array
    piece: Array
    left: Array
    right: Array

    def pick(self, chosen: Array | slice) -> _Queue:
        return _Queue(*(part[chosen] for part in self))

    def joined(self, other: _Queue) -> _Queue:
        return _Queue(*map(np.concatenate, zip(self, other, strict=True)))


class Panels:
    """Integrates or sums over pieces of the real axis. Each element refines its own panels.

    Attributes
    ----------
    size
        For each element, the integral of the integrand's size over all that has been integrated so far.
    """

    def __init__(self, body: Body, size: Array) -> None:
        self.body, self.size = body, size
        self.plain = without_shortcuts(body.expression)
        depth = _depth(self.plain, body.variable)
        if depth >= MAX_LEVELS and not body.is_sum:
            raise ExpressionError(
                f"an integral has too many levels: the limit is {MAX_LEVELS}; try one in closed form"
            )
        self.is_nested = depth > 0
        self.batch = within_memory(min(_BATCH, _MOST_CELLS // _CELLS**depth), operations(self.plain))
        self.arb_calls: Array = np.zeros(0)

    def _fixed(self, rows: Array) -> Refined:
        fixed = Refined({}, self.body.outer.tables)
        for node, (value, _) in self.body.outer.known.items():
            value = value[rows] if np.ndim(value) else value
            point = Enclosure.point(np.asarray(value, complex if np.iscomplexobj(value) else float))
            fixed.known[without_shortcuts(node)] = point
            if node.op == "name":
                fixed.values[node.text] = point
        return fixed

    def bound(self, rows: Array, left: Array, right: Array) -> Array:
        """A bound on the integrand about each panel. It is infinite unless that is analytic there."""
        found = [self._bound(*run) for run in self._batches(rows, left, right)]
        bound, self.arb_calls = map(np.concatenate, zip(*found, strict=True))
        return np.asarray(bound)

    def _batches(self, *columns: Array) -> Iterator[list[Array]]:
        for top in range(0, max(len(columns[0]), 1), self.batch):
            yield [column[top : top + self.batch] for column in columns]

    def _bound(self, rows: Array, left: Array, right: Array) -> tuple[Array, Array]:
        self.body.outer.spend(len(rows) * _ORDER * (1 + _ORDER * self.is_nested))
        node = _rule(math.inf)[0, _ORDER // 2] if self.is_nested else None
        scope = Continuation.about(self._fixed(rows), self.body.variable, left, right, node)
        found = scope.enclose(self.plain)
        most = np.where(found.continuous, found.magnitude, np.inf)
        return np.broadcast_to(most, left.shape), np.broadcast_to(scope.arb_calls, left.shape)

    def on_axis(self, rows: Array, left: Array, right: Array) -> tuple[Array, Array]:
        """A bound on the integrand on each panel itself, and whether it is continuous there."""
        found = [self._on_axis(*run) for run in self._batches(rows, left, right)]
        most, is_continuous = map(np.concatenate, zip(*found, strict=True))
        return most, is_continuous

    def _on_axis(self, rows: Array, left: Array, right: Array) -> tuple[Array, Array]:
        fixed = self._fixed(rows)
        fixed.values[self.body.variable] = Enclosure(Interval(left, right))
        found = fixed.enclose(self.plain)
        most = np.broadcast_to(np.where(found.mignitude < np.inf, found.magnitude, np.inf), left.shape)
        if not (most < np.inf).all():
            most = np.where(
                found.mignitude < np.inf, np.fmin(most, np.exp(fixed.log_size(self.plain).hi)), np.inf
            )
        return most, np.broadcast_to(found.continuous, left.shape)

    def height(self, rows: Array, left: Array, right: Array) -> Array:
        return self.on_axis(rows, left, right)[0]

    def integrate(
        self, rows: Array, left: Array, right: Array, *, tapers: Array | None = None, effort: float = 1.0
    ) -> Totals:
        """The total over each piece, with an infinite error where the panels ran out."""
        return _Refinement(self, rows, left, right, tapers=tapers).run(
            MAX_PANELS * effort * self.body.outer.effort
        )


class _Refinement:
    """The work on one set of pieces."""

    def __init__(
        self, panels: Panels, rows: Array, left: Array, right: Array, *, tapers: Array | None
    ) -> None:
        self.panels, self.body, self.tapers = panels, panels.body, tapers
        self.pieces = _Queue(rows, np.arange(len(rows)), left, right)
        self.value, self.tapered = np.zeros((2, len(rows)), complex)
        self.error, self.spent = np.zeros((2, len(rows)))

    def run(self, allowance: float) -> Totals:
        queue = self.pieces.pick(self.pieces.left < self.pieces.right)
        if self.tapers is not None:  # a quarter of a taper is as easy to integrate as a constant
            is_tapered = self.tapers[queue.piece]
            queue = queue.pick(~is_tapered).joined(self.divided(queue.pick(is_tapered)))
        has_failed, batch = (
            np.zeros(len(queue.rows), bool),
            self.panels.batch,
        )
        while len(queue.rows):
            width = queue.right - queue.left
            is_direct = self.body.is_sum & ((width <= _FEW_TERMS) | has_failed | self.panels.is_nested)
            np.add.at(self.spent, queue.piece, np.where(is_direct, width / _TERMS_PER_PANEL, 1))
            if (is_spent := self.spent > allowance).any():
                self.error[is_spent] = np.inf
                self.body.remark(self.exhausted())
            is_alive = self.error[queue.piece] < np.inf
            self.add_directly(queue.pick(is_alive & is_direct))
            queue = queue.pick(is_alive & ~is_direct)
            batches = (queue.pick(slice(top, top + batch)) for top in range(0, len(queue.rows), batch))
            mass = np.concatenate([np.zeros(0), *map(self.attempt, batches)])
            queue, has_failed = self.refined(queue.pick(mass > 0), mass[mass > 0])
        return Totals(Estimate(self.value, np.where(np.isnan(self.error), np.inf, self.error)), self.tapered)

    def exhausted(self) -> str:
        if self.body.is_sum:
            return "has too many terms: past 50 million they must vary smoothly; try a narrower range"
        return f"needs over {MAX_PANELS:,} panels, as it oscillates or cancels too much; try a narrower range"

    def refined(self, queue: _Queue, mass: Array) -> tuple[_Queue, Array]:
        """The next panels, and which of them are to be added term by term.

        One that would be negligible beside another waits, undivided, to see what that other holds.
        """
        heaviest = np.zeros(len(self.panels.size))
        np.maximum.at(heaviest, queue.rows, np.where(mass < np.inf, mass, 0))
        waits, width = mass < TOLERANCE * heaviest[queue.rows], queue.right - queue.left
        is_near = width > np.minimum(abs(queue.left), abs(queue.right))
        is_direct = self.body.is_sum & ~waits & (width <= _MANY_TERMS) & ~is_near
        parts = self.divided(queue.pick(~waits & ~is_direct))
        kept = queue.pick(waits | is_direct)
        has_failed = np.concatenate([is_direct[waits | is_direct], np.zeros(len(parts.rows), bool)])
        return kept.joined(parts), has_failed

    def divided(self, queue: _Queue) -> _Queue:
        """Each panel in parts: evenly spaced, or in proportion if it spans a range of scales."""
        left, right = queue.left, queue.right
        near, far = (np.where(right <= 0, a, b)[:, None] for a, b in ((right, left), (left, right)))
        edges = np.where(far / near > 8, near * abs(far / near) ** _FAN, near + (far - near) * _FAN)
        edges = np.where(near == 0, far * _FROM_ZERO, edges)
        edges[:, :1], edges[:, -1:] = near, far
        edges = np.sort(np.rint(edges) if self.body.is_sum else edges, axis=1)
        rows, piece = (np.repeat(part, len(_FAN) - 1) for part in queue[:2])
        parts = _Queue(rows, piece, edges[:, :-1].ravel(), edges[:, 1:].ravel())
        return parts.pick(parts.left < parts.right)

    def weight(self, piece: Array, points: Array) -> Array:
        left, right = self.pieces.left[piece, None], self.pieces.right[piece, None]
        if self.tapers is None or not self.tapers[piece].any():
            return np.ones(1)
        return np.where(self.tapers[piece, None], _taper((points - left) / (right - left)), 1.0)

    def record(self, queue: _Queue, found: _Samples, error: Array, chosen: Array) -> None:
        for total, part in (
            (self.value, found.value),
            (self.tapered, found.tapered),
            (self.error, error + found.noise),
        ):
            np.add.at(total, queue.piece[chosen], part[chosen])
        np.add.at(self.panels.size, queue.rows, np.where(chosen & (found.size < np.inf), found.size, 0))

    def add_directly(self, queue: _Queue) -> None:
        weight = None if self.tapers is None else lambda some, points: self.weight(queue.piece[some], points)
        found, size, tapered = add_terms(self.body, queue.rows, queue.left, queue.right - queue.left, weight)
        none = np.zeros(len(size))
        self.record(queue, _Samples(found.value, tapered, size, found.error, none), none, none == 0)

    def sample(self, queue: _Queue, chosen: Array, *, is_bounded: bool) -> _Samples:
        """What the rule gives on the chosen panels, with zeros for the rest."""
        found = _Samples(*np.zeros((2, len(chosen)), complex), *np.zeros((3, len(chosen))))
        if chosen.any():
            for total, part in zip(
                found, self.by_rule(queue.pick(chosen), is_bounded=is_bounded), strict=True
            ):
                total[chosen] = part
        return found

    def by_rule(self, queue: _Queue, *, is_bounded: bool) -> _Samples:
        width = queue.right - queue.left
        # Derived: the rule for a sum differs from that for an integral by the square of order/terms.
        lengths = np.where(self.body.is_sum & (width < _ORDER / _EPS**0.5), width, np.inf)
        distinct, which = np.unique(lengths, return_inverse=True)
        nodes, weights = np.array(list(map(_rule, distinct.tolist())))[which].swapaxes(0, 1)
        if not is_bounded:
            nodes = np.hstack([nodes, np.broadcast_to(_EDGES, (len(nodes), 2))])
        middle = queue.left + (width - self.body.is_sum) / 2
        points, weights = middle[:, None] + width[:, None] / 2 * nodes, weights * width[:, None]
        value, error = self.body.scope(queue.rows, points, exact=False)(self.body.expression).spread(
            points.shape
        )
        misfit = 0 * width if is_bounded else abs(value @ _highest_modes()).max(axis=1) * width
        points, value, error = (part[:, :_ORDER] for part in (points, value, error))
        total, size, noise = ((part * weights).sum(axis=1) for part in (value, abs(value), error))
        tapered = (
            total if self.tapers is None else (value * weights * self.weight(queue.piece, points)).sum(axis=1)
        )
        # The nodes are rounded too, each its own way, which a long phase would otherwise not count.
        jitter = abs(np.diff(value)).sum(axis=1) * abs(middle) / _ORDER
        return _Samples(total, tapered, size, noise + _EPS * (4 * size + jitter), misfit)

    def attempt(self, queue: _Queue) -> Array:
        """Record the panels that are good enough. Give 0 for those, and a bound on the size of the rest."""
        panels, (rows, piece, left, right) = self.panels, queue
        width, shift = right - left, self.body.is_sum / 2
        error = panels.bound(rows, left - shift, right - shift) * _GAUSS_ERROR * width
        np.add.at(self.spent, piece, _ARB_COST * panels.arb_calls)
        tolerance, is_tried = TOLERANCE * _NESTED_SLACK**panels.is_nested, error < np.inf
        if panels.is_nested:  # an inner integral is not begun where the panel is negligible or cannot pass
            most, least = panels.height(rows, left, right) * width, tolerance * panels.size[rows]
            is_tried &= (error <= tolerance * most + least) & (most >= least)
        found = self.sample(queue, is_tried, is_bounded=not panels.is_nested)
        error = error + found.misfit  # the bound on an outer integral is itself an estimate
        # A rough integral serves to set the scale, so long as a bound shows that it is roughly right.
        seen = np.bincount(
            rows, np.where(error + found.noise < found.size / 2, found.size, 0), len(panels.size)
        )
        allowed = tolerance * (panels.size + seen)[rows]
        is_done = is_tried & (error <= allowed + found.noise) & (found.noise < np.inf)
        self.record(queue, found, error, is_done)
        mass = np.zeros(len(rows))
        if len(rest := np.flatnonzero(~is_done)):
            mass[rest] = self.without_rule(queue.pick(rest), allowed[rest])
        return mass

    def without_rule(self, queue: _Queue, allowed: Array) -> Array:
        """The same for panels that the rule has failed on: some are negligible, and some will never pass."""
        panels, (rows, _, left, right) = self.panels, queue
        width, place = right - left, np.maximum(-left, right)
        height = panels.height(rows, left, right - self.body.is_sum)
        mass, is_narrow = height * width, (width < place * _NARROW) & (not self.body.is_sum)
        is_negligible = (mass <= allowed) | (height < _UNDERFLOW)
        is_last = is_narrow & ~is_negligible & (width < place * _NARROW**2)
        if is_last.any():  # halving is no use where rounding leaves even a single point without a bound
            point = (left + _WITHIN * width)[is_last]
            is_last[is_last] = ~(panels.bound(rows[is_last], point, point) < np.inf) & (not panels.is_nested)
        is_last |= (is_narrow & (width < place * _NARROWEST)) | (place < _UNDERFLOW)
        is_bounded = is_negligible | (is_last & (height < np.inf))
        np.add.at(self.error, queue.piece, np.where(is_bounded, mass, 0))
        # A 0/0 has no enclosure, however narrow the panel. Its samples must then speak for it.
        is_singular = is_narrow & ~is_negligible & (height == np.inf)
        found = self.sample(queue, is_singular, is_bounded=False)
        is_close = is_last | (width < place * _NARROW**4) | (found.noise > _NOISY * panels.size[rows])
        is_removable = (
            is_singular & is_close & (found.misfit <= allowed + found.noise) & (found.noise < np.inf)
        )
        is_lost = ~is_bounded & ~is_removable & (is_last | ~(found.size < np.inf))
        doubt = np.where(found.size > 0, _SINGULAR_SAFETY * found.size, np.inf)
        self.record(queue, found, np.where(is_removable, found.misfit, doubt), is_removable | is_lost)
        if is_lost.any():
            where = f"{self.body.variable} = {left[is_lost][0]:.6g}"
            self.body.remark(f"is singular or undefined near {where}; try a range that leaves that out")
        return np.where(is_bounded | is_removable | is_lost, 0, mass)
