"""The comparison test on a tree: `majorants` carried through arithmetic, powers, branches and sums."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.numeric.body import Scope
from eqengine.numeric.breakpoints import as_line
from eqengine.numeric.lowering import factors, lower, product_of, sum_of, terms
from eqengine.numeric.majorants import NO_MINORANT, ROUNDING, UNBOUNDED, Bound, Growth

_SMALLEST_DIVISOR = 1e-40
"""Tuned: far below the square of a rounding, which is how near zero a sine of doubles can be told to come."""


class Comparison(ABC):
    """The `Growth` of lowered trees from the values that a scope gives a variable, which must be positive."""

    def __init__(self, scope: Scope, variable: str, *, is_whole: bool) -> None:
        self.scope, self.variable, self.is_whole = scope, variable, is_whole
        self.x = np.asarray(scope(tree.name(variable)).value, float)
        size = Bound(np.log(self.x), 1.0)
        self.known = {tree.name(variable): Growth(size, size, 1.0, np.True_, 0.0)}
        self.moving = frozenset({variable})
        self.endless: set[Node] = set()
        """Inner sums and integrals without end. If there is one, a majorant is only a guide to the trend."""
        self.is_guarded = False
        self.chirps: dict[Node, Any] = {}
        """The power at which each phase rises that is not linear."""

    def __call__(self, node: Node) -> Growth:
        if node not in self.known:
            fixed = self.is_fixed(node)
            self.known[node] = Growth.constant(self.scope(node).value) if fixed else self._compute(node)
        return self.known[node]

    def is_fixed(self, node: Node) -> bool:
        return node.free.isdisjoint(self.moving)

    def value(self, node: Node) -> Any:
        found = self.scope(node).value
        return np.asarray(found, complex if np.iscomplexobj(found) else float)

    def line(self, node: Node) -> tuple[Any, Any] | None:
        """The slope and the intercept, if the node is linear in the variable."""
        line = as_line(node, self.variable) if node.free & self.moving <= {self.variable} else None
        return line and (self.value(line[0]), self.value(line[1]))

    def _compute(self, node: Node) -> Growth:
        if node.op == "add" and (line := self.line(node)):
            slope, intercept = map(Growth.constant, line)
            return slope.times(self(tree.name(self.variable))).plus(intercept, self.x)
        if node.op == "add":
            return reduce(lambda a, b: a.plus(b, self.x), map(self, node.args))
        if node.op == "mul":
            return reduce(Growth.times, map(self, node.args))
        if node.op in ("neg", "inv"):
            return (
                self(node.args[0]).negated() if node.op == "neg" else self._divisor(node.args[0]).raised(-1.0)
            )
        if node.op == "pow":
            return self._power(*node.args)
        if node.op == "call":
            return self._call(node)
        if node.op == "Piecewise":
            return self._piecewise(tree.branches(node))
        return self._ranged(node) if node.op in ("Sum", "Integral") else UNBOUNDED

    def _divisor(self, node: Node) -> Growth:
        """An oscillating divisor has no minorant. One is assumed where a Piecewise steps round its zeros."""
        found = self(node)
        if not (self.is_whole and self.is_guarded):
            return found
        is_wave = (found.unsettled == 0) & (found.unsettled_as_argument == np.inf) & (found.upper.order == 0)
        least = found.upper.scaled(np.log(_SMALLEST_DIVISOR)).where(is_wave & ~found.avoids_zero, found.lower)
        return replace(found, lower=least)

    def _power(self, base: Node, exponent: Node) -> Growth:
        if self.is_fixed(base):
            return self._exponential(exponent, np.log(self.value(base) + 0j))
        if not self.is_fixed(exponent) or np.iscomplexobj(k := self.value(exponent)):
            return self._exponential(tree.mul(exponent, lower(tree.call("log", base))))
        found = (self._divisor(base) if np.all(k < 0) else self(base)).raised(k)
        if len(self(base).frequencies) > 1 and (count := tree.rational(exponent)) in range(2, 9):
            product = reduce(Growth.times, [self(base)] * int(count or 0))
            return replace(product, sign=found.sign)
        return found

    def _exponential(self, exponent: Node, logarithm: Any = 1 + 0j) -> Growth:
        """exp(logarithm * exponent), as a product over the terms of the exponent."""
        if found := self._self_power(exponent, logarithm):
            return found
        if line := self.line(exponent):
            slope, start = line[0], line[0] * self.x + line[1]
            rate, level = (logarithm.real * z.real - logarithm.imag * z.imag for z in (slope, start))
            turn, phase = (
                logarithm.imag * z.real + np.where(z.imag, logarithm.real * z.imag, 0) for z in line
            )
            rate = np.where((abs(rate) < ROUNDING * abs(turn)) | (slope == 0), 0.0, rate)
            size, is_real = Bound(level, 0.0, rate), (turn == 0) & (phase == 0)
            unsettled = np.where(rate == 0, 0.0, 1 / abs(rate * self.x))
            return Growth(size, size, is_real * 1.0, is_real, unsettled, (turn,))
        parts = terms(exponent)
        # Curved terms that are real compete, and stay together for the greatest of them to show.
        rivals = [part for part in parts if not self.line(part[0]) and np.all(self(part[0]).is_real)]
        if len(rivals) > 1 and not np.any(np.imag(logarithm)):
            parts = [(sum_of(rivals), 1), *(part for part in parts if part not in rivals)]
        if len(parts) > 1 or parts[0][1] < 0:
            return reduce(Growth.times, (self._exponential(term, logarithm * sign) for term, sign in parts))
        scale, moving = self._apart(exponent)
        scale, rest = logarithm * scale, self(moving)
        whole = Growth.constant(scale).times(rest)
        upper, least = (
            Growth.constant(np.where(rest.is_real, scale.real, scale)).times(rest).exponential(self.x)
        )
        under_way = np.where(whole.sign != 0, 1 / whole.lower.least(self.x), np.inf)
        size, order = whole.upper.greatest(self.x), whole.upper.order
        unsettled = np.where(order < 0, size, np.where(order == 0, size * whole.unsettled, under_way))
        unsettled = np.maximum(unsettled, whole.unsettled_as_argument)
        found = Growth(upper, least, whole.is_real * 1.0, whole.is_real, unsettled)
        if not np.any(is_chirp := rest.is_real & (scale.real == 0) & (scale.imag != 0) & (order > 0)):
            return found
        frequency, unsettled = self._chirp(scale.imag, moving)
        return replace(found, unsettled=unsettled, frequencies=(frequency,)).where(is_chirp, found)

    def _self_power(self, exponent: Node, logarithm: Any) -> Growth | None:
        """(a x + b)^(c x + d), which rises as a factorial does."""
        logs = [
            part
            for part in factors(exponent)
            if part[0].text == "log" and part[1] > 0 and not self.is_fixed(part[0])
        ]
        if len(logs) != 1 or np.any(np.imag(logarithm)):
            return None
        inner = logs[0][0].args[0]
        rest = product_of(
            [part for part in factors(exponent) if part != logs[0]] * (factors(exponent).count(logs[0]) == 1)
        )
        base, power = self.line(inner), self.line(rest)
        if not base or not power or self.is_fixed(rest) or any(map(np.iscomplexobj, (*base, *power))):
            return None
        (a, b), (c, d) = base, (part * np.real(logarithm) for part in power)
        ax = a * self.x
        size = Bound((c * self.x + d) * np.log(ax + b), d, c * (np.log(ax) + 1), c)
        slack = 2 * (abs(b * d) + abs(c / a) * b * b) / ax
        found = Growth(size.scaled(slack), size.scaled(-slack), 1.0, np.True_, np.maximum(slack, abs(b) / ax))
        return found.where(ax > 2 * abs(b), UNBOUNDED)

    def _apart(self, product: Node) -> tuple[Any, Node]:
        """The value of the factors that are fixed, and the others."""
        fixed, moving = (
            [p for p in factors(product) if self.is_fixed(p[0]) == side] for side in (True, False)
        )
        return self.value(product_of(fixed)), product_of(moving)

    def _chirp(self, scale: Any, phase: Node) -> tuple[Any, Any]:
        """The frequency of scale * phase, and how unsettled it is. The phase must rise as a power."""
        found = self(phase)
        power = self.chirps[phase] = found.upper.power
        is_power = (found.lower.power == power) & (power > 0) & (found.upper._replace(power=0.0).order == 0)
        is_power = is_power & found.avoids_zero & (found.sign != 0) & (not self.is_whole)
        frequency = 1j * scale * power * np.exp(found.lower.level - np.log(self.x))
        return np.where(is_power, frequency, 0.0), np.where(is_power, found.unsettled_as_argument, np.inf)

    @abstractmethod
    def _call(self, node: Node) -> Growth: ...

    def _truth(self, condition: Node) -> tuple[Any, Any]:
        """Where a condition holds from here on, and where it fails from here on."""
        if condition.op == "constant":
            return np.bool_(condition is tree.TRUE), np.bool_(condition is not tree.TRUE)
        if condition.op in ("and", "or"):
            true, false = zip(*map(self._truth, condition.args), strict=True)
            joins = (np.logical_and, np.logical_or)[:: 1 if condition.op == "and" else -1]
            return reduce(joins[0], true), reduce(joins[1], false)
        gap = self(tree.residual(condition))
        sides = {
            "=": gap.is_zero,
            "<": gap.avoids_zero & (gap.sign < 0),
            ">": gap.avoids_zero & (gap.sign > 0),
        }
        wanted = "<>" if condition.text == "!=" else condition.text
        ways = ([sides[side] for side in sides if (side in wanted) == holds] for holds in (True, False))
        always, never = (reduce(np.logical_or, some) for some in ways)
        return always, never

    def _piecewise(self, branches: list[tuple[Node, Node]]) -> Growth:
        if not branches:
            return UNBOUNDED
        (value, condition), *others = branches
        true, false = self._truth(condition)
        if np.all(true):
            return self(value)
        self.is_guarded |= condition.text in ("=", "!=") and not self.is_fixed(condition)
        rest = self._piecewise(others)
        return (
            rest
            if np.all(false)
            else self(value).where(true, rest.where(false, self(value).either(rest, self.x)))
        )

    def _ranged(self, node: Node) -> Growth:
        """At most the length of its range times its largest term. One without end shows only its scales."""
        if node.text in self.moving:
            return UNBOUNDED
        inner = type(self)(self.scope, self.variable, is_whole=self.is_whole)
        inner.moving, inner.chirps, inner.endless = self.moving | {node.text}, self.chirps, self.endless
        inner.known |= {name: self(name) for name in map(tree.name, self.moving)}
        if any(map(tree.infinite_sign, node.args[1:])):
            inner.known[tree.name(node.text)] = Growth.constant(1.0)
            self.endless.add(node)
            return replace(inner(node.args[0]), lower=NO_MINORANT, sign=0.0)
        low, high = map(self, node.args[1:])
        span, unsettled = (
            low.either(high, self.x),
            np.maximum(low.unsettled_as_argument, high.unsettled_as_argument),
        )
        least = Bound(*map(np.minimum, low.lower, high.lower)).where(span.sign != 0, NO_MINORANT)
        inner.known[tree.name(node.text)] = replace(span, lower=least, unsettled=unsettled)
        length = span.plus(Growth.constant(float(node.op == "Sum")), self.x).upper
        body = inner(node.args[0])
        found = replace(body, upper=body.upper.times(length), lower=NO_MINORANT, sign=0.0)
        return replace(found, unsettled=np.maximum(body.unsettled, unsettled))
