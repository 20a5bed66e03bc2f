"""The last resort, one element at a time: ball arithmetic at rising precision, and limits at 0/0."""

import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import Any

import numpy as np
from flint import acb, arb, fmpq

from eqengine.ball import Ball, Point, precision
from eqengine.ball.balls import to_complex
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric.inputs import Inputs
from eqengine.transforms.calculus import primitive

_TYPED_DIGITS = 7
_NEAR, _NEARER = 80, 160
"""A limit is approached to two to the power of minus these."""
_NAN = complex("nan")


class Multiprecision:
    def __init__(self, root: Node, variables: Mapping[str, Variable]) -> None:
        self._root, self._variables = primitive(root), variables
        nodes = list(tree.walk(self._root))
        self._literals = {float(node.text): node.text for node in nodes if node.op == "number"}
        ops = {node.op for node in nodes}
        self._precisions = (128, 256) if "Integral" in ops else (128, 512, 2048)
        counters = [n.args[n.op != "index" :] for n in nodes if n.op in ("Sum", "Product", "index")]
        self._counts = frozenset().union(*(arg.free for args in counters for arg in args))
        self._is_slow = not ops.isdisjoint(tree.RANGED)
        self._seeks_limits = "Integral" not in ops

    def __call__(self, point: Inputs) -> complex:
        """The value at a point of scalars, or NaN if there is none."""
        before = None
        for bits in self._precisions:
            with precision(bits):
                value = Point(self._balls(point))(self._root)
                if value.is_finite() and (value.rel_accuracy_bits() >= 56 or abs(value) < arb(2) ** -1080):
                    return to_complex(value)
                last, before = before, value
                if self._is_slow and not value.is_finite():
                    break
        with precision(bits):
            if not value.is_finite():
                return self._limit(point) if self._seeks_limits else _NAN
            # A ball about zero that shrinks with the precision is zero; a sum or integral may stop short.
            vanishes = value.contains(0) and last is not None and value.rad() < last.rad() * 2.0**-40
            return to_complex(value) if vanishes or value.rel_accuracy_bits() >= 30 else _NAN

    def _balls(self, point: Inputs) -> dict[str, Any]:
        balls: dict[str, Any] = {}
        for name, value in point.values.items():
            table = point.tables.get(name)
            balls[name] = (
                self._nested(table.rows[int(value)], table.first_index) if table else self._ball(value)
            )
        return balls

    def _nested(self, values: Any, first: int) -> Any:
        if np.ndim(values) == 0:
            return self._ball(values)
        return {index: self._nested(value, first) for index, value in enumerate(values, first)}

    def _ball(self, value: Any) -> Ball:
        number = complex(value)
        return acb(self._real(number.real), self._real(number.imag) if number.imag else 0)

    def _real(self, x: float) -> Any:
        """A double is taken as exact, unless it is plainly a typed decimal: then 1 - 10*x is zero at 0.1."""
        if not math.isfinite(x):
            return arb(math.copysign(1, x)) * arb(2) ** 4000
        text = self._literals.get(x) or f"{x:.{_TYPED_DIGITS}g}"
        return arb(fmpq(*Fraction(text).as_integer_ratio())) if float(text) == x else arb(x)

    def _limit(self, point: Inputs) -> complex:
        """The value that is approached from every side, moving integers only if nothing else serves."""
        movable = sorted(self._root.free - self._counts - set(point.tables))
        continuous = [name for name in movable if not self._variables.get(name, Variable(name)).is_integer]
        with precision(512 if self._is_slow else 2048):
            balls = self._balls(point)
            root = _settle_branches(self._root, Point(balls))
            for names in dict.fromkeys([tuple(continuous), tuple(movable)]):
                approaches = self._approaches(root, balls, names)
                first = next(approaches)
                if first is not None:
                    agree = all(z is not None and abs(z - first) <= 1e-15 * abs(first) for z in approaches)
                    return first if agree else _NAN
        return _NAN

    def _approaches(
        self, root: Node, balls: dict[str, Any], names: tuple[str, ...]
    ) -> Iterator[complex | None]:
        """The limit along each of a few unrelated directions, or None where there is none."""
        for turn, side in enumerate((1, -1, 0)):
            steps = {}
            for place, name in enumerate(names):
                at_edge = balls[name] == 0 and not self._variables.get(name, Variable(name)).may_be_negative
                size = abs(balls[name]).mid() if balls[name] != 0 else arb(2) ** -_NEAR
                sign = 1 if at_edge else side or (-1) ** place
                steps[name] = size * sign * math.sqrt(2 + 3 * place + turn * place**2)
            near = _beside(root, balls, steps, _NEAR)
            nearer = _beside(root, balls, steps, _NEARER) if near.is_finite() else near
            if not nearer.is_finite():
                yield None
            elif abs(nearer - near) <= abs(nearer) * 1e-17:
                yield _without_dust(to_complex(nearer))
            else:
                yield 0j if abs(nearer) < abs(near) * 1e-6 or abs(nearer) < 1e-100 else None


def _beside(root: Node, balls: dict[str, Any], steps: dict[str, Any], closeness: int) -> Ball:
    return Point(balls | {name: balls[name] + step * 2.0**-closeness for name, step in steps.items()})(root)


def _settle_branches(root: Node, point: Point) -> Node:
    """Choose each branch at the point itself, so that stepping aside does not change it."""
    bound = {node.text for node in tree.walk(root) if node.op in tree.RANGED}

    def rule(node: Node) -> Node:
        if node.op == "Piecewise" and all(bound.isdisjoint(when.free) for when in node.args[1::2]):
            for value, when in tree.branches(node):
                holds = point.holds(when)
                if holds is not False:
                    return value if holds else node
            return tree.piecewise((tree.ZERO, Node("constant", "False")))
        return node

    return tree.rewrite(root, rule)


def _without_dust(z: complex) -> complex:
    return complex(*(part if abs(part) > 1e-20 * abs(z) else 0.0 for part in (z.real, z.imag)))
