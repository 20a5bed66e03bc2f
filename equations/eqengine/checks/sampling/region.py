"""Where a claim in closed form is made, as a box of a few real axes that can be cut into smaller ones."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import islice, product
from typing import Any

import numpy as np

from eqengine.checks.sampling import ranges
from eqengine.checks.sampling.draws import Draw, Space
from eqengine.checks.sampling.elimination import Plan
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.interval import Boxes, Interval
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute

MOST_AXES = 4
"""Tuned: with more, the budget is spent before the boxes are small enough to say anything."""
_MOST_BRANCHES = 4
_FINEST = 8 * float(np.finfo(float).eps)
"""Derived: a box that is narrower than this, beside its place, has too few doubles in it to be cut."""
_NEAREST_ZERO = 1e-40
"""Tuned: beside zero doubles never run out, so cutting stops at this share of the range."""
_GEOMETRIC = 4
"""Tuned: a side whose ends differ by more than this factor is cut at their geometric mean."""

Array = Any


@dataclass(frozen=True)
class Region:
    """One branch of the premises' solutions. Boxes are rows of two arrays, with a column for each axis.

    Attributes
    ----------
    values
        For each symbol that is not an axis itself, what it is in terms of the axes.
    is_whole
        Whether the box holds every point at which the claim is made.
    """

    space: Space
    names: tuple[str, ...]
    low: Array
    high: Array
    is_integer: Array
    values: Mapping[str, Node]
    conditions: tuple[Node, ...]
    is_whole: bool

    def in_axes(self, node: Node) -> Node:
        return primitive(substitute(self.space.problem.real(node), self.values))

    def boxes(self, low: Array, high: Array) -> Boxes:
        return Boxes({name: Interval.between(low[:, k], high[:, k]) for k, name in enumerate(self.names)})

    def admitted(self, boxes: Boxes) -> tuple[Array, Array]:
        """Where the conditions may hold somewhere in a box, and where they hold throughout it."""
        somewhere, throughout = np.True_, np.True_
        for condition in self.conditions:
            true, false = boxes.holds(condition)
            somewhere, throughout = somewhere & true, throughout & true & ~false
        return somewhere, throughout

    def centres(self, low: Array, high: Array) -> Array:
        with np.errstate(all="ignore"):
            ratio = high / low
            is_spread = (low * high > 0) & ((ratio > _GEOMETRIC) | (ratio < 1 / _GEOMETRIC))
            middle = np.where(is_spread, low * np.sqrt(ratio), low / 2 + high / 2)
        return np.where(self.is_integer, np.floor(middle), middle)

    def widths(self, low: Array, high: Array) -> Array:
        """Each side as a share of its range, by length or by ratio; zero if it cannot be cut."""
        with np.errstate(all="ignore"):
            share = (high - low) / (self.high - self.low)
            by_ratio = np.where(
                self.low * self.high > 0, np.log(high / low) / np.log(self.high / self.low), 0
            )
        share = np.fmax(share, by_ratio)
        can_cut = (high - low > _FINEST * np.maximum(abs(low), abs(high))) & (share > _NEAREST_ZERO)
        return np.where(can_cut, share, 0.0)

    def cut(self, low: Array, high: Array, weights: Array, most: int) -> tuple[Array, Array]:
        """Halve each box across its weightiest side, and again while there are no more than so many."""
        while True:
            weights = np.where(self.widths(low, high) > 0, np.maximum(weights, 1e-300), 0.0)
            rows, axes = np.flatnonzero(weights.any(axis=1)), weights.argmax(axis=1)
            place = (rows, axes[rows])
            middle, weights[place] = self.centres(low, high)[place], weights[place] / 2
            upper_low, upper_high = low[rows], high[rows]
            upper_low[np.arange(len(rows)), axes[rows]] = middle + self.is_integer[axes[rows]]
            high = high.copy()
            high[place] = middle
            low, high, weights = map(
                np.concatenate, ([low, upper_low], [high, upper_high], [weights, weights[rows]])
            )
            if not len(rows) or 2 * len(low) > most:
                return low, high

    def draw(self, point: Mapping[str, Node]) -> Draw:
        """The draw at which the axes have these values."""
        names = (v.name for v in self.space.varied if v.name in point or _parts(v.name)[0] in point)
        pinned = {name: substitute(self.values.get(name, tree.name(name)), point) for name in names}
        return Draw(next(self.space.generic()).positions, pinned, generic=False)

    def exact(self, place: Array) -> dict[str, Node]:
        return {name: tree.number(float(x)) for name, x in zip(self.names, place, strict=True)}


def regions(space: Space, plan: Plan, *, within_ranges: bool) -> list[Region]:
    """A region for each branch of the plan, or none if the claim is not one that subdivision can take.

    With ``within_ranges``, the symbols that the premises give must lie within their ranges too.
    """
    problem = space.problem
    sampled = [variable for variable in space.varied if variable.name not in plan.solved]
    count = sum(1 + (variable.assume == "complex") for variable in sampled)
    if problem.slow or problem.stand_ins or not 0 < count <= MOST_AXES:
        return []
    if not all(stage.solutions and len(stage.unknowns) == 1 for stage in plan.stages):
        return []
    values = {v.name: v.value for v in space.variables if v.value is not None and ranges.is_fixed(v)}
    conditions, is_whole = list(problem.conditions), True
    axes: dict[str, tuple[float, float, bool]] = {}
    for variable in sampled:
        ends = [substitute(end, values) for end in ranges.ends(variable)]
        if any(not end.free <= axes.keys() or tree.infinite_sign(end) for end in ends):
            if any(end.free for end in ends):
                return []
            is_whole, ends = False, list(map(tree.number, ranges.typical(variable)))
        first, last = map(Boxes({name: Interval.between(*side[:2]) for name, side in axes.items()}), ends)
        low, high = float(first.re.lo), float(last.re.hi)
        if not (-math.inf < low < high < math.inf):
            return []
        if any(end.free for end in ends):
            conditions += _range_conditions(variable)
        if variable.assume == "complex":
            real, imaginary = _parts(variable.name)
            axes |= {real: (low, high, False), imaginary: ((low - high) / 2, (high - low) / 2, False)}
            values[variable.name] = tree.add(tree.name(real), tree.mul(tree.J, tree.name(imaginary)))
        elif variable.is_integer:
            least = 1 if variable.is_positive else -math.inf
            axes[variable.name] = (max(math.ceil(low), least), math.floor(high), True)
        else:
            axes[variable.name] = (low if variable.may_be_negative else max(low, 0.0), high, False)
    for variable in map(problem.variable, sorted(plan.solved)):
        conditions += _assumed(variable) + (_range_conditions(variable) if within_ranges else [])
    # A premise that is not a definition may have solutions besides those that were found for it.
    is_whole &= all(stage.solutions == stage.premises[0].relation.args[1:] for stage in plan.stages)
    lows, highs, integers = zip(*axes.values(), strict=True)
    box = np.array(lows, float), np.array(highs, float), np.array(integers)
    found = []
    for choice in islice(product(*(stage.solutions for stage in plan.stages)), _MOST_BRANCHES):
        known = dict(values)
        for stage, solution in zip(plan.stages, choice, strict=True):
            known[stage.unknowns[0]] = substitute(solution, known)
        met = tuple(primitive(substitute(condition, known)) for condition in conditions)
        if all(condition.free <= axes.keys() for condition in met):
            found.append(Region(space, tuple(axes), *box, known, met, is_whole))
    return found


def _parts(name: str) -> tuple[str, str]:
    return f"{name} real", f"{name} imaginary"


def _range_conditions(variable: Variable) -> list[Node]:
    if variable.range is None or variable.assume == "complex":
        return []
    sides = zip(variable.range, (">=", "<="), strict=True)
    return [tree.relation(tree.name(variable.name), e, s) for e, s in sides if not tree.infinite_sign(e)]


def _assumed(variable: Variable) -> list[Node]:
    x = tree.name(variable.name)
    found = [] if variable.assume == "complex" else [tree.relation(tree.call("im", x), tree.ZERO)]
    found += [] if variable.may_be_negative else [tree.relation(x, tree.ZERO, ">=")]
    return [*found, tree.relation(x, tree.call("floor", x))] if variable.is_integer else found
