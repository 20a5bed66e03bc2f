"""Enclose a tree over one range of one real symbol by a series about some point, or about infinity.

It is slow beside `Boxes`, and succeeds where that fails by cancellation, overflow or underflow.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from flint import acb, arb

from eqengine.ball import Ball, Point
from eqengine.ball.balls import as_integer
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.interval.arithmetic import Interval
from eqengine.interval.asymptotic import asymptotic
from eqengine.interval.balls import to_ball, to_doubles
from eqengine.interval.boxes import Boxes
from eqengine.interval.identities import identity
from eqengine.interval.puiseux import NoBound, Power, Range, Series, constant, exactly
from eqengine.interval.taylor import taylor_coefficients
from eqengine.transforms.substitution import substitute

# All tuned: they choose between forms that are equally true.
_MODERATE = 2
"""An argument that moves further than this is bounded, and not expanded in."""
_MOST_TERMS = 64
_MOST_MULTIPLIED = 12
_NEGLIGIBLE = -(2**20)
"""The logarithm below which a factor is only known to be smaller still."""
_PARTS: dict[str, Callable[[Ball], Ball]] = {
    "re": lambda c: acb(c.real),
    "im": lambda c: acb(c.imag),
    "conjugate": lambda c: c.conjugate(),
}
_BESSEL_SIGNS = {"besselj": -1, "besseli": 1}


class Expansion(NamedTuple):
    """A series times exp(k Re u) for each u in ``growth``: the exponentials that no series can follow."""

    series: Series
    growth: dict[Node, Power]


class Expansions:
    """Expansions of primitive trees in which ``name`` is the series ``variable``, at the working precision.

    A tree that has one is finite and continuous on the range. For any other `NoBound` is raised.
    """

    def __init__(self, point: Point, name: str, variable: Series, over: Range) -> None:
        self._point, self._name, self._range = point, name, over
        self._known = {tree.name(name): Expansion(variable, {})}

    def factor(self, node: Node) -> Ball:
        """A ball that holds the value divided by something positive, and so shows the signs of its parts."""
        return self._range.leading(self._expand(node).series)[1]

    def _expand(self, node: Node) -> Expansion:
        if node not in self._known:
            is_fixed = self._name not in node.free
            self._known[node] = (
                Expansion(constant(self._point(node)), {}) if is_fixed else self._compute(node)
            )
        return self._known[node]

    def _compute(self, node: Node) -> Expansion:
        args = node.args
        match node.op:
            case "add":
                return self._sum([self._expand(arg) for arg in args])
            case "mul":
                return reduce(self._product, map(self._expand, args))
            case "neg":
                return self._termwise(lambda c: -c, self._expand(args[0]))
            case "inv":
                return self._power(self._expand(args[0]), -1)
            case "pow":
                return self._general_power(*args)
            case "call":
                return self._call(node)
            case "Piecewise":
                for value, condition in tree.branches(node):
                    if self._holds(condition):
                        return self._expand(value)
            case "Sum" | "Product" if self._name not in args[1].free | args[2].free:
                first, last = (as_integer(self._point(end)) for end in args[1:])
                if first is not None and last is not None and 0 <= last - first < _MOST_TERMS:
                    terms = (substitute(args[0], {node.text: tree.number(k)}) for k in range(first, last + 1))
                    return self._expand((tree.add if node.op == "Sum" else tree.mul)(*terms))
        raise NoBound

    def _holds(self, condition: Node) -> bool:
        if self._name not in condition.free:
            if (truth := self._point.holds(condition)) is None:
                raise NoBound
            return truth
        if condition.op != "relation":
            return (all if condition.op == "and" else any)(map(self._holds, condition.args))
        gap = self.factor(tree.residual(condition))
        if gap.contains(0) or (condition.text[0] in "<>" and not gap.imag.is_zero()):
            raise NoBound
        return condition.text[0] in ("!", ">" if gap.real > 0 else "<")

    def _termwise(self, change: Callable[[Ball], Ball], u: Expansion) -> Expansion:
        return Expansion(self._range.total((e, change(c)) for e, c in u.series.items()), u.growth)

    def _product(self, a: Expansion, b: Expansion) -> Expansion:
        return Expansion(self._range.product(a.series, b.series), _combined(a.growth, b.growth, 1))

    def _logarithm_of(self, growth: dict[Node, Power]) -> Series:
        parts = ((k, self._plain(self._expand(node))) for node, k in growth.items())
        return self._range.total((e, acb(c.real * exactly(k))) for k, part in parts for e, c in part.items())

    def _plain(self, u: Expansion, growth: dict[Node, Power] | None = None, power: Power = 0) -> Series:
        """The series alone, divided by some growth. What is left of its own is bounded, at this power."""
        excess = _combined(u.growth, growth or {}, -1)
        if not excess:
            return u.series
        low, high = self._range.real_ends(self._logarithm_of(excess))
        own, factor = self._range.leading(u.series)
        smallest = low.exp() if low > _NEGLIGIBLE else arb(0)
        size = smallest.union(max(high, arb(_NEGLIGIBLE)).exp()) * self._range.span(own - power)
        return dict.fromkeys([power], factor * size) if constant(factor * size) else {}

    def _sum(self, terms: list[Expansion]) -> Expansion:
        groups: dict[frozenset[Any], Expansion] = {}
        for term in terms:
            key = frozenset(term.growth.items())
            before = groups[key].series.items() if key in groups else ()
            groups[key] = Expansion(self._range.total([*before, *term.series.items()]), term.growth)
        parts = [part for part in groups.values() if part.series]
        if len(parts) < 2:
            return parts[0] if parts else Expansion({}, {})
        main = max(parts, key=lambda part: self._range.real_ends(self._logarithm_of(part.growth))[0])
        power = next(iter(main.series))
        scaled = (self._plain(part, main.growth, power) for part in parts)
        return Expansion(self._range.total(term for series in scaled for term in series.items()), main.growth)

    def _factored(self, u: Expansion, taylor: Callable[[Ball, int], list[Ball]], *, has_cut: bool) -> Series:
        """A power or logarithm of what multiplies the lowest power of t."""
        power, factor = self._range.leading(u.series)
        crosses_cut = factor.imag.contains(0) and not factor.imag.is_zero() and not factor.real > 0
        if factor.contains(0) or not factor.is_finite() or (has_cut and crosses_cut):
            raise NoBound
        if not 4 * factor.rad() < abs(factor):
            return constant(taylor(factor, 1)[0])
        return self._range.compose(taylor, {e - power: c for e, c in u.series.items()})

    def _power(self, u: Expansion, n: Power) -> Expansion:
        if isinstance(n, int) and 0 < n <= _MOST_MULTIPLIED:
            return reduce(self._product, [u] * n)

        def binomial(z: Ball, count: int) -> list[Ball]:
            found, inverse = [z.sqrt() ** n.numerator if n.denominator == 2 else z ** exactly(n)], 1 / z
            for k in range(1, count):
                found.append(found[-1] * inverse * exactly(n - k + 1) / k)
            return found

        series, shift = self._factored(u, binomial, has_cut=n.denominator > 1), next(iter(u.series)) * n
        shift = int(shift) if shift.denominator == 1 else shift
        return Expansion({e + shift: c for e, c in series.items()}, _combined({}, u.growth, n))

    def _general_power(self, base: Node, exponent: Node) -> Expansion:
        whole = 0
        if self._name not in exponent.free:
            value = self._point(exponent)
            if (sixtieths := as_integer(60 * value)) is not None:
                n = Fraction(sixtieths, 60)
                return self._power(self._expand(base), int(n) if n.denominator == 1 else n)
            whole = round(float(value.real)) if abs(value) < _MOST_MULTIPLIED else 0
        rest = tree.mul(tree.sub(exponent, tree.number(whole)), tree.call("log", base))
        return self._product(self._power(self._expand(base), whole), self._exp(rest))

    def _exp(self, node: Node) -> Expansion:
        u = self._plain(self._expand(node))
        if self._is_moderate(u):
            return Expansion(self._range.compose(lambda z, n: taylor_coefficients("exp", [z], 0, n), u), {})
        phase = self._range.bound({e: acb(0, c.imag) for e, c in u.items()})
        return Expansion(constant(phase.exp()), {node.args[0]: -1} if node.op == "neg" else {node: 1})

    def _log(self, u: Expansion) -> Expansion:
        def taylor(z: Ball, count: int) -> list[Ball]:
            return [z.log(), *(-((-1 / z) ** k) / k for k in range(1, count))]

        terms = [*self._factored(u, taylor, has_cut=True).items(), *self._logarithm_of(u.growth).items()]
        if power := next(iter(u.series)):
            terms += constant(
                acb(self._range.near.log().union(self._range.far.log()) * exactly(power))
            ).items()
        return Expansion(self._range.total(terms), {})

    def _is_moderate(self, u: Series) -> bool:
        return bool(self._range.bound(u).rad() < _MODERATE) and next(iter(u), 0) >= 0

    def _call(self, node: Node) -> Expansion:
        name, (place, *others) = node.text, [k for k, arg in enumerate(node.args) if self._name in arg.free]
        if others:
            raise NoBound
        if name == "exp":
            return self._exp(node.args[0])
        u = self._expand(node.args[place])
        if name in ("log", "sqrt"):
            return self._log(u) if name == "log" else self._power(u, Fraction(1, 2))
        if name in _PARTS:
            return self._termwise(_PARTS[name], u)
        if name == "Abs":
            square = self._product(u, self._termwise(_PARTS["conjugate"], u))
            return self._power(self._termwise(_PARTS["re"], square), Fraction(1, 2))
        if place == len(node.args) - 1 and (far := self._far_out(node, u)):
            return far
        with suppress(NoBound):
            if self._is_moderate(series := self._plain(u)):
                return self._composed(node, place, series)
        other, needs_real = identity(node)
        is_real = all(c.imag.is_zero() for c in u.series.values())
        if other is not None and (is_real or not needs_real):
            with suppress(NoBound):
                return self._expand(other)
        if not is_real:
            raise NoBound
        return self._bounded(node, place, u)

    def _far_out(self, node: Node, u: Expansion) -> Expansion | None:
        """By an asymptotic expansion, if there is one and the argument is large and has no constant term."""
        form = asymptotic(node, [self._point(order) for order in node.args[:-1]])
        if form is None or u.growth or not u.series or not all(c.imag.is_zero() for c in u.series.values()):
            return None
        if not next(iter(u.series)) or not self._range.real_ends(u.series)[0] >= form.least:
            return None
        total, inverse = Expansion({}, {}), self._power(u, -1)
        for coefficient in reversed(form.coefficients):
            total = self._sum([self._product(total, inverse), Expansion(constant(coefficient), {})])
        scale = self._product(self._exp(form.exponent), self._power(u, Fraction(-form.halves, 2)))
        return self._product(scale, total)

    def _composed(self, node: Node, place: int, u: Series) -> Expansion:
        args: list[Any] = [None if k == place else self._point(arg) for k, arg in enumerate(node.args)]
        if node.text in _BESSEL_SIGNS and place == 1 and 0 not in u:
            # About its branch point it is (u/2)^order times the entire function 0F1(order + 1; -+u^2/4).
            def entire(z: Ball, count: int) -> list[Ball]:
                return [
                    z.hypgeom_0f1(args[0] + (k + 1), regularized=True) / math.factorial(k)
                    for k in range(count)
                ]

            square = {e: c * _BESSEL_SIGNS[node.text] / 4 for e, c in self._range.product(u, u).items()}
            scale = self._general_power(tree.div(node.args[1], tree.TWO), node.args[0])
            return self._product(scale, Expansion(self._range.compose(entire, square), {}))

        def taylor(z: Ball, count: int) -> list[Ball]:
            return taylor_coefficients(node.text, [*args[:place], z, *args[place + 1 :]], place, count)

        return Expansion(self._range.compose(taylor, u), {})

    def _bounded(self, node: Node, place: int, u: Expansion) -> Expansion:
        """A function of a real argument that goes far, as a constant that holds all its values."""
        low, high = self._range.real_ends(self._plain(u))
        ends = {place: (to_doubles(low)[0], to_doubles(high)[1])}
        for k, arg in enumerate(node.args):
            if k != place:
                if not ((value := self._point(arg)).is_finite() and value.imag.is_zero()):
                    raise NoBound
                ends[k] = (
                    (float(value.real),) * 2 if as_integer(value) is not None else to_doubles(value.real)
                )
        boxes = Boxes({str(k): Interval.between(*pair) for k, pair in ends.items()})
        found = boxes(node.with_args(tree.name(str(k)) for k in range(len(ends))))
        if not (found.continuous and np.isfinite(found.magnitude)):
            raise NoBound
        parts = (to_ball(float(part.lo), float(part.hi)) for part in (found.re, found.im) if part)
        return Expansion(constant(acb(*parts)), {})


def _combined(a: dict[Node, Power], b: dict[Node, Power], times: Power) -> dict[Node, Power]:
    total = {node: a.get(node, 0) + times * b.get(node, 0) for node in a | b}
    return {node: k for node, k in total.items() if k}
