"""The natural interval extension of a tree, over arrays of boxes."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, reduce
from operator import add, and_, mul
from typing import Any, Protocol

import numpy as np

from eqengine.ball import Point, precision
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.interruption import checkpoint
from eqengine.interval import bessel, functions
from eqengine.interval.arithmetic import HUGE, ZERO, Interval
from eqengine.interval.balls import by_arb, to_doubles
from eqengine.interval.enclosure import NO_VALUE, ONE, UNKNOWN, Enclosure
from eqengine.interval.identities import identity, on_imaginary_axis, reflected
from eqengine.interval.ranged import enclose_ranged
from eqengine.syntax import to_text
from eqengine.transforms.calculus import primitive

_PANELS = 64
"""Tuned: the panels over which an integral is enclosed."""


class Table(Protocol):
    """The sequences of an indexed symbol, one to a row. The symbol's own value is a row number."""

    @property
    def rows(self) -> Any: ...
    @property
    def first_index(self) -> int: ...


class Boxes:
    """A range for each free symbol. It encloses trees over them, and remembers the results.

    The ranges are arrays that broadcast together, each element being one box.
    """

    def __init__(
        self, values: Mapping[str, Interval | Enclosure], tables: Mapping[str, Table] | None = None
    ) -> None:
        self.values = {n: Enclosure(v) if isinstance(v, Interval) else v for n, v in values.items()}
        self.tables = tables or {}
        self.known: dict[Node, Enclosure] = {}
        self.panels = _PANELS
        """Into how many an outermost integral is cut. The excess width falls in proportion."""
        self.terms = 0
        """How many terms and panels have been enclosed, in all the boxes together."""
        self._wanted: Any = np.True_
        self.arb_calls: Any = 0
        """How often each box has needed Arb, which takes a thousand times as long as an array operation."""

    def __call__(self, node: Node) -> Enclosure:
        with np.errstate(all="ignore"):
            return self.enclose(primitive(node))

    def holds(self, condition: Node) -> tuple[Any, Any]:
        """Where a condition may be true somewhere in the box, and where it may be false."""
        with np.errstate(all="ignore"):
            return self._truth(primitive(condition))

    def enclose(self, node: Node) -> Enclosure:
        """The same as a call, for a primitive tree and within ``np.errstate``."""
        found = self.known.get(node)
        if found is None:
            checkpoint()
            found = self.known[node] = self._compute(node) if node.free else _constant(node)
        return found

    def _compute(self, node: Node) -> Enclosure:
        args = node.args
        match node.op:
            case "name" if node.text in self.values:
                return self.values[node.text]
            case "add":
                if (less := _exponential_less_one(node)) and (u := self.enclose(less[0])).im is None:
                    return functions.expm1(u) if less[1] > 0 else -functions.expm1(u)
                return reduce(add, map(self.enclose, args))
            case "mul":
                return reduce(mul, (self.enclose(arg).power(args.count(arg)) for arg in dict.fromkeys(args)))
            case "neg":
                return -self.enclose(args[0])
            case "inv":
                found = self.enclose(args[0]).reciprocal()
                if (other := reflected(node)) and not np.all(found.continuous):
                    value = self._masked(other, ~found.continuous)
                    return found.where(found.continuous | ~value.continuous, value)
                return found
            case "pow":
                return self._power(*args)
            case "call":
                return self._call(node)
            case "Piecewise":
                return self._piecewise(node)
            case "index" if node.text in self.tables:
                return self._element(node)
            case "Sum" | "Product" | "Integral":
                return self._ranged(node)
        raise ExpressionError(f"{to_text(node)} has no numerical value")

    def _ranged(self, node: Node) -> Enclosure:
        scopes: list[Boxes] = []

        def scope(values: Mapping[str, Enclosure]) -> Callable[[Node], Enclosure]:
            scopes.append(Boxes(values, self.tables))
            return scopes[-1].enclose

        found = enclose_ranged(node, self.values, self.enclose, scope, self.panels)
        calls = sum(int(np.sum(inner.arb_calls)) for inner in scopes)
        for inner in scopes:
            self.terms += inner.terms + math.prod(inner.values[node.text].shape[-1:]) * math.prod(found.shape)
        self.arb_calls = self.arb_calls + -(-calls // max(math.prod(found.shape), 1))
        return found

    def _power(self, base: Node, exponent: Node) -> Enclosure:
        exact = _rational(exponent)
        if exact is None or exact.denominator > 2 or abs(exact) > 2**53:
            return functions.power(self.enclose(base), self.enclose(exponent))
        return self.enclose(base if exact.denominator == 1 else tree.call("sqrt", base)).power(
            exact.numerator
        )

    def _call(self, node: Node) -> Enclosure:
        args = [self.enclose(arg) for arg in node.args]
        *orders, z = args
        if not orders and (rule := functions.IN_THE_PLANE.get(node.text)):
            return rule(z)
        found, known = functions.on_real_axis(node.text, orders, z.re)
        known = known & z.is_real
        if node.text in bessel.NAMES and not np.all(known):
            along, holds = bessel.along_order(node.text, orders[0], z)
            found, known = found.where(known, along), known | holds
        if not np.all(known):
            other, needs_real = identity(node)
            if z.im is not None and (turned := on_imaginary_axis(node)):
                for form, side in zip(turned, (z.im, -z.im), strict=True):
                    if np.any(chosen := z.re.is_zero & (side.lo >= 0) & ~known & orders[0].is_real):
                        value = self._masked(form, chosen)
                        found, known = value.where(chosen, found), known | chosen
            if z.im is not None and node.text in bessel.NAMES and not np.all(known):
                value, holds = bessel.in_the_plane(node.text, orders[0], z)
                found, known = found.where(known, value), known | holds
            if rule := functions.OFF_THE_AXIS.get(node.text):
                found, known = found.where(known, rule(z)), np.True_
            elif other is not None:
                found = found.where(known, self.enclose(other))
                known = known | (z.is_real if needs_real else found.continuous | (z.mignitude > 0))
        if not np.all(known):
            found = found.where(known, by_arb(node.text, args, ~known & self._wanted))
            self.arb_calls = self.arb_calls + (~known & self._wanted)
        within = reduce(and_, (arg.continuous for arg in args))
        return replace(found, continuous=found.continuous & within, nonzero=found.nonzero & within)

    def _masked(self, node: Node, wanted: Any) -> Enclosure:
        """An enclosure that asks Arb about the wanted boxes only."""
        inner = Boxes(self.values, self.tables)
        inner.known, inner._wanted = dict(self.known), self._wanted & wanted
        found = inner.enclose(node)
        self.arb_calls = self.arb_calls + inner.arb_calls
        return found

    def _truth(self, condition: Node) -> tuple[Any, Any]:
        """An ordering of numbers that are not real is neither true nor false."""
        if condition.op == "constant":
            return np.bool_(condition is tree.TRUE), np.bool_(condition is not tree.TRUE)
        if condition.op in ("and", "or"):
            true, false = zip(*map(self._truth, condition.args), strict=True)
            every, some = np.logical_and, np.logical_or
            first, second = (every, some) if condition.op == "and" else (some, every)
            return reduce(first, true), reduce(second, false)
        gap = self.enclose(condition.args[0]) - self.enclose(condition.args[1])
        if condition.text not in ("<", "<=", ">", ">="):
            equal, unequal = ~gap.excludes_zero, ~gap.is_zero
            return (unequal, equal) if condition.text == "!=" else (equal, unequal)
        rise = gap.re if condition.text[0] == ">" else -gap.re
        equal, real = ~gap.excludes_zero, (gap.im or ZERO).sign == 0
        above, below = rise.hi > 0, rise.lo < 0
        true, false = (above, below | equal) if len(condition.text) == 1 else (above | equal, below)
        return true & real, false & real

    def _piecewise(self, node: Node) -> Enclosure:
        found, is_first, reached = NO_VALUE, np.True_, np.True_
        for branch, condition in tree.branches(node):
            true, false = self._truth(condition)
            if np.any(chosen := reached & true):
                value = self.enclose(branch)
                value = replace(value, continuous=value.continuous & ~false)
                found = value.where(is_first, found.either(value)).where(chosen, found)
                is_first = is_first & ~chosen
            reached = reached & false
            if not np.any(reached):
                break
        return found

    def _element(self, node: Node) -> Enclosure:
        table = self.tables[node.text]
        if not table.rows.size:
            return NO_VALUE
        index, is_one, exists = [self.values[node.text].re.lo.astype(int)], np.True_, np.True_
        for position, length in zip(node.args, table.rows.shape[1:], strict=True):
            span = self.enclose(position).re
            first, last = np.ceil(span.lo) - table.first_index, np.floor(span.hi) - table.first_index
            is_one, exists = (
                is_one & (first >= last),
                exists & (first == last) & (first >= 0) & (last < length),
            )
            index.append(np.where(exists, first, 0).astype(int))
        return Enclosure.point(table.rows[tuple(index)]).where(exists, NO_VALUE).where(is_one, UNKNOWN)


@lru_cache(maxsize=4096)
def _exponential_less_one(total: Node) -> tuple[Node, int] | None:
    """If a sum is exp(u) - 1, or its negative: u, and that sign."""
    signed = {(t.args[0], -1) if t.op == "neg" else (t, 1) for t in total.args}
    for term, sign in signed if len(total.args) == 2 else ():
        if term.op == "call" and term.text == "exp" and (tree.ONE, -sign) in signed:
            return term.args[0], sign
    return None


@lru_cache(maxsize=4096)
def _rational(node: Node) -> Fraction | None:
    return tree.rational(node)


@lru_cache(maxsize=4096)
def _constant(node: Node) -> Enclosure:
    if sign := tree.infinite_sign(node):
        return Enclosure.point(sign * np.inf)
    exact = _rational(node)
    if exact is not None and abs(exact) < HUGE and Fraction(float(exact)) == exact:
        return ONE if exact == 1 else Enclosure.point(float(exact))
    if not tree.is_closed_form(node):
        return Boxes({})._compute(node)
    with precision(256):
        value = Point({})(node)
        if not value.is_finite():
            return UNKNOWN
        re, im = (Interval.between(*to_doubles(part)) for part in (value.real, value.imag))
        return Enclosure(re, None if value.imag.is_zero() else im, nonzero=np.bool_(not value.contains(0)))
