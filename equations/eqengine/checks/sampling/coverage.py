"""Settle a claim in closed form over the whole of its ranges, and not only at samples.

Subdivision works in doubles. It certifies on its own, but a point at which it finds fault is handed to the
sampler, which alone refutes.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np
from flint import acb, arb

from eqengine.ball import Point, precision
from eqengine.ball.quadrature import singular_places
from eqengine.checks.sampling import subdivision
from eqengine.checks.sampling.region import Array, Region, regions
from eqengine.checks.sampling.sampler import ENOUGH_SAMPLES, Sampler
from eqengine.checks.sampling.subdivision import BUDGET, Measure, maximise
from eqengine.expr import tree
from eqengine.expr.tree import Node, call
from eqengine.functions.table import primitive_function
from eqengine.interval import Boxes
from eqengine.interval.expansions import Expansions
from eqengine.interval.puiseux import NoBound, Range, Series
from eqengine.transforms.calculus import primitive
from eqengine.transforms.templates import fill

METHOD = "interval subdivision of the whole range"
_SIGN_BUDGET = BUDGET / 8
"""Tuned: most identities with a root or an Abs in them are true, and should not pay much to be searched."""
_FLANKS = {"exp": 3, "cosh": 0, "tanh": 0, "erf": 0, "erfc": 0}
"""Functions that flatten exponentially, each with what its argument lacks of zero where it is steep."""
_STEEP = 100
"""Tuned: short of this argument, their flat parts still differ from a constant within the samples' digits."""
_BELOW_ZERO = -math.ulp(0.0)
_SERIES_REACHES = (4, 32, 1024, 2**20)
"""Tuned: a series about a point is tried over these parts of the range, the widest first."""


class Coverage:
    """Searches the regions of a sampler's problem, and shows the sampler each point that is suspect."""

    def __init__(self, sampler: Sampler) -> None:
        self.sampler = sampler
        within_ranges = sampler.counted_inside >= ENOUGH_SAMPLES or sampler.final
        self.regions = (
            [] if sampler.enough else regions(sampler.space, sampler.plan, within_ranges=within_ranges)
        )

    @property
    def _is_whole(self) -> bool:
        return bool(self.regions) and all(region.is_whole for region in self.regions)

    def greatest_size(self, node: Node, limit: float, known: float, parts: int = 1) -> float:
        """A bound on ``Abs(node)``, which is infinite if none is found. The worst point becomes a sample."""
        cap = tree.number(min(limit, known * subdivision.NEAR or limit))
        margin = tree.sub(tree.mul(cap, cap), call("re", tree.mul(node, call("conjugate", node))))
        bounds = []
        for region in self.regions:
            left_out = list(self._by_series(region, node, margin, lambda value: not value.is_finite()))
            found = self._search(region, node, subdivision.size, limit, known, left_out, BUDGET / parts)
            bounds += [found, float(cap.text)] if left_out else [found]
        return max(bounds) if self._is_whole else math.inf

    def is_ordered(self, relation: Node, parts: int = 1) -> bool:
        """Whether an inequality is shown to hold everywhere."""
        if relation.text[0] not in "<>":
            return False
        excess = tree.sub(*relation.args[:: 1 if relation.text[0] == "<" else -1])
        limit, bounds = 0.0 if relation.text.endswith("=") else _BELOW_ZERO, []
        for region in self.regions:
            left_out = list(
                self._by_series(region, excess, tree.neg(excess), lambda value: not value.real < 0)
            )
            bounds.append(
                self._search(region, excess, subdivision.height, limit, None, left_out, BUDGET / parts)
            )
        return self._is_whole and max(bounds) <= limit

    def _search(
        self,
        region: Region,
        node: Node,
        measure: Measure,
        limit: float,
        known: float | None,
        left_out: list[tuple[float, float]],
        budget: float,
    ) -> float:
        node = region.in_axes(node)
        found = maximise(region, node, measure, limit, known=known, left_out=left_out, budget=budget)
        place, best = found.place, found.best
        is_unfinished = known is not None and len(region.names) > 1 and found.bound > best * subdivision.NEAR
        for axis in np.eye(len(region.names), dtype=bool) if is_unfinished and place is not None else ():
            # A ridge takes more boxes than there are, but a line across it takes few.
            line = replace(
                region, low=np.where(axis, region.low, place), high=np.where(axis, region.high, place)
            )
            if (
                higher := maximise(line, node, measure, limit, known=best, budget=budget / 4)
            ).place is not None:
                place, best = higher.place, higher.best
        if place is not None and (known is not None or found.bound > limit):
            self._show(region, region.exact(place))
        for low, high in found.specks[:2] if not self.sampler.final else ():
            for point in _beside_poles(region, node, low, high):
                self._show(region, point)
        return found.bound

    def _show(self, region: Region, point: dict[str, Node]) -> None:
        sampler, before = self.sampler, self.sampler.refuted
        sampler.ask(sampler.plan, region.draw(point), inside_only=sampler.counted_inside >= ENOUGH_SAMPLES)
        if before and before[0].inside and sampler.refuted and sampler.refuted[1].error <= before[1].error:
            sampler.refuted = before

    def _by_series(
        self, region: Region, node: Node, margin: Node, is_doubtful: Callable[[Any], bool]
    ) -> Iterator[tuple[float, float]]:
        """Stretches beside zero, one and the ends over which a series shows the margin to be positive.

        No enclosure can, where the sides touch or both vanish, as sin(x) and x do at zero.
        """
        if len(region.names) > 1 or region.is_integer[0] or self.sampler.final:
            return
        (name,), low, high = region.names, float(region.low[0]), float(region.high[0])
        node, margin = region.in_axes(node), region.in_axes(margin)
        for anchor in (x for x in dict.fromkeys([0.0, 1.0, low, high]) if low <= x <= high):
            with precision(256):
                if not is_doubtful(Point({name: acb(anchor)})(node)):
                    continue
                reaches = [_reach(margin, name, anchor, end) for end in (low, high)]
            self._show(region, region.exact([anchor]))
            if any(reaches):
                yield anchor + reaches[0], anchor + reaches[1]

    def signs_settled(self, relations: list[Node]) -> bool:
        """Try equations about every peak and change of branch. True if there are branches, and no change."""
        covers = []
        for region in self.regions:
            residuals = [region.in_axes(tree.residual(relation)) for relation in relations]
            branches = dict(_switches(residuals, frozenset(region.names)))
            if not (switches := dict.fromkeys(_peaks(region, residuals), False) | branches):
                return False

            def is_settled(boxes: Boxes, switches: dict[Node, bool] = switches) -> Any:
                return reduce(np.logical_and, (_keeps_branch(boxes, *pair) for pair in switches.items()))

            place, covered = subdivision.find_mismatch(region, is_settled, residuals, _SIGN_BUDGET)
            covers.append(covered and bool(branches))
            if place is not None:
                self._show(region, region.exact(place))
        return self._is_whole and all(covers)

    def without_signs(self, root: Node) -> tuple[Node, bool]:
        """The tree with each Abs(u) or sqrt(u^2) whose sign is settled as u or -u, and whether all were."""
        settled = []

        def rule(node: Node) -> Node:
            if (inner := _under_sign(node)) is None or not self._is_whole:
                return node
            region = self.regions[0]
            for signed in (inner, tree.neg(inner)):
                opposite = region.in_axes(tree.neg(signed))
                if opposite.free <= set(region.names):
                    found = maximise(region, opposite, subdivision.height, 0.0, budget=_SIGN_BUDGET)
                    if found.bound <= 0:
                        settled.append(True)
                        return signed
            settled.append(False)
            return node

        return tree.rewrite(root, rule), bool(settled) and all(settled)


def _reach(margin: Node, name: str, anchor: float, end: float) -> float:
    """How far from the anchor towards the end the margin is shown to be positive."""
    for reach in ((end - anchor) / parts for parts in _SERIES_REACHES if end != anchor):
        variable: Series = {0: acb(anchor)} if anchor else {}
        variable[1] = acb(math.copysign(1, reach))
        with suppress(NoBound):
            # A little further than is claimed, to cover the rounding of anchor + reach.
            sign = Expansions(Point({}), name, variable, Range(arb(0), arb(abs(reach) * 1.01))).factor(margin)
            if sign.real > 0 and sign.imag.is_zero():
                return reach
    return 0.0


def _beside_poles(region: Region, node: Node, low: Array, high: Array) -> Iterator[dict[str, Node]]:
    """Points far nearer than a double can come to a pole on the diagonal of a tiny box."""

    def at(t: Any) -> list[Any]:
        return [arb(a) + (arb(b) - arb(a)) * t for a, b in zip(low.tolist(), high.tolist(), strict=True)]

    with precision(160):
        places = singular_places(lambda t: Point(dict(zip(region.names, at(t), strict=True)))(node)) or []
        points = [at(place.mid() + 2**10 * place.rad()) for place in places[:1] if place.rad() < 1e-9]
        texts = [[x.mid().str(60, radius=False) for x in point] for point in points]
    for point in texts:
        yield {name: tree.number(Fraction(text)) for name, text in zip(region.names, point, strict=True)}


def _switches(roots: list[Node], names: frozenset[str]) -> Iterator[tuple[Node, bool]]:
    """The values at whose zeros a tree may change branch, each with whether a cut runs on from there."""
    for node in tree.walk(*roots):
        if not node.free or not node.free <= names:
            continue
        if node.op == "relation" and node.text[0] in "<>":
            yield tree.residual(node), False
        elif node.op == "pow" and node.args[0].free and not _is_whole_number(node.args[1]):
            yield node.args[0], True
        elif node.op == "call":
            record = primitive_function(node.text, len(node.args))
            yield from [(node.args[0], False)] * (record.sign == "magnitude")
            cuts = (cut for cut in record.cuts if not cut.unless_whole)
            yield from ((primitive(fill(cut.where, record, node)), True) for cut in cuts)


def _peaks(region: Region, roots: list[Node]) -> Iterator[Node]:
    """Values that are zero on the flank of a peak so narrow that elsewhere it is lost in rounding."""
    whole = region.boxes(region.low[None], region.high[None])
    for node in tree.walk(*roots):
        if node.op == "call" and node.text in _FLANKS and node.free and node.free <= set(region.names):
            level = call("re", node.args[0])
            if whole(level).magnitude > _STEEP:
                yield tree.add(level, tree.number(_FLANKS[node.text]))


def _is_whole_number(node: Node) -> bool:
    return (value := tree.rational(node)) is not None and value.denominator == 1


def _keeps_branch(boxes: Boxes, switch: Node, has_cut: bool) -> Any:
    value = boxes(switch)
    is_off_cut = value.is_real | (value.re.lo > 0) | (value.im is not None and value.im.sign != 0)
    return value.excludes_zero & value.continuous & (is_off_cut | (not has_cut))


def _under_sign(node: Node) -> Node | None:
    """The u of Abs(u), sqrt(u^2) or (u^2)^(1/2)."""
    if node.op == "call" and node.text == "Abs":
        return node.args[0]
    is_root = (node.op == "call" and node.text == "sqrt") or (
        node.op == "pow" and tree.rational(node.args[1]) == Fraction(1, 2)
    )
    square = node.args[0] if is_root else node
    return square.args[0] if is_root and square.op == "pow" and square.args[1] is tree.TWO else None
