"""Ask of an expression what algebra would, by its values at a few points with nothing special about them.

An analytic expression that is not identically zero is nonzero at almost every point. The answers only guide
which samples are drawn: each sample is put back into the premises, so no verdict rests on them.
"""

import random
from collections.abc import Mapping, Sequence

from flint import acb

from eqengine.ball.balls import Ball, is_nonzero, precision
from eqengine.ball.evaluate import Point
from eqengine.checks.sampling import ranges
from eqengine.checks.sampling.problem import Problem
from eqengine.expr import tree
from eqengine.expr.tree import Node

BITS = 256
"""Tuned: the precision at a generic point."""
_MODERATE = (0.4, 2.5)
"""Tuned: where a symbol with no range is put, so that no exponential of it swamps the other terms."""


class GenericPoints:
    """Points at which some symbols have the ``given`` values, and every other a fixed random one."""

    def __init__(self, problem: Problem, given: Sequence[Mapping[str, Ball]] = ({}, {})) -> None:
        self._problem = problem
        self._given = [dict(values) for values in given]
        with precision(BITS):
            self._points = [Point(values) for values in self._given]

    def __len__(self) -> int:
        return len(self._points)

    def vanishes(self, node: Node) -> bool:
        """Whether it has a value at some of the points, and is zero at all of those."""
        node = self._problem.real(node)
        with precision(BITS):
            values = [point(node) for point in self._at(node)]
        return any(value.is_finite() for value in values) and not any(map(is_nonzero, values))

    def is_nonzero(self, node: Node) -> bool:
        with precision(BITS):
            node = self._problem.real(node)
            points = self._at(node)
            return bool(points) and all(is_nonzero(point(node)) for point in points)

    def depends(self, node: Node, name: str) -> bool:
        """False only if the symbol is seen to cancel."""
        node = self._problem.real(node)
        if any(part.op == "Piecewise" for part in tree.walk(node)):
            return name in node.free
        with precision(BITS):
            for turn, point in enumerate(self._at(node)):
                change = point.bind(name, self._value(name, -1 - turn))(node) - point(node)
                if not (change.is_finite() and change.contains(0)):
                    return True
        return False

    def _at(self, node: Node) -> list[Point]:
        for turn, values in enumerate(self._given):
            if new := node.free - values.keys():
                values |= {name: self._value(name, turn) for name in new}
                self._points[turn] = Point(dict(values))
        return self._points

    def _value(self, name: str, turn: int) -> Ball:
        variable, chance = self._problem.variable(name), random.Random(f"{name} {turn}")
        if variable.value is not None and ranges.is_fixed(variable):
            return Point({})(variable.value)
        has_range = variable.range and not any(end.free for end in variable.range)
        low, high = ranges.typical(variable) if has_range or variable.is_integer else _MODERATE
        value = ranges.between(low, high, chance.uniform(0.05, 0.95))
        if variable.is_integer:
            return acb(round(value))
        return acb(value, value * chance.uniform(0.4, 2) if variable.assume == "complex" else 0)
