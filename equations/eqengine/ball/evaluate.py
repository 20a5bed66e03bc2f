"""Evaluate a tree at a point."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import lru_cache, partial
from itertools import pairwise
from typing import assert_never

from flint import acb, arb, ctx, fmpq

from eqengine.ball import functions, quadrature
from eqengine.ball.balls import UNDEFINED, Ball, as_integer, is_nonzero, precision, sign_of, to_complex
from eqengine.ball.pieces import comparisons, decided, has_kinks, holds_integral
from eqengine.ball.series import infinite_sum
from eqengine.errors import DomainError, ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions import constants
from eqengine.functions.table import primitive_function
from eqengine.syntax import to_text
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute
from eqengine.transforms.templates import fill

MAX_FINITE_TERMS = 200_000

Value = Ball | Sequence[Ball]
_ALLOWED_SIGNS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
_work = [0]


def work_done() -> int:
    """How many operations have been carried out so far: a clock that reads the same in every run."""
    return _work[0]


class Point:
    """Values for the free symbols. It evaluates trees at the working precision and remembers the results.

    An indexed symbol's value is a sequence or a mapping from index to ball.
    """

    def __init__(self, values: Mapping[str, Value]) -> None:
        self._values, self._bits = values, ctx.prec
        self._done: dict[Node, Ball] = {}
        self._parent: Point | None = None
        self._variable = ""
        self._path = ""  # the variable of the innermost rigorous integral, if any
        self._analytic = False
        self._nested = False

    def __call__(self, node: Node) -> Ball:
        return self._value(primitive(node))

    def holds(self, condition: Node) -> bool | None:
        """Whether a condition is true here, or None if that cannot be told."""
        return self._truth(primitive(condition))

    def bind(self, variable: str, value: Ball) -> Point:
        """This point with one more value. What does not depend on it is computed once, here."""
        inner = Point({**self._values, variable: value})
        inner._parent, inner._variable = self, variable
        inner._path, inner._analytic, inner._nested = self._path, self._analytic, self._nested
        return inner

    def updated(self, values: Mapping[str, Value]) -> Point:
        return Point({**self._values, **values}) if values else self

    def magnitude(self, node: Node) -> Ball:
        """The size of the terms that a value is made from, as the scale on which it counts as zero."""
        if node.op in ("relation", "add", "neg"):
            return max(self.magnitude(arg) for arg in node.args)
        size = abs(self._value(node)).upper()
        if not self._value(node).contains(0):
            return size
        if node.op == "mul":
            return math.prod(self.magnitude(factor) for factor in node.args)
        if node.op == "pow" and self._value(node.args[1]).real > 0:
            return (self.magnitude(node.args[0]) ** self._value(node.args[1]).real).upper()
        return max([size, *(self.magnitude(arg) for arg in node.args if node.op == "call")])

    def _value(self, node: Node) -> Ball:
        value = self._done.get(node)
        if value is None:
            if self._parent is not None and self._variable not in node.free:
                return self._parent._value(node)
            _work[0] += 1
            if ctx.prec < self._bits:  # a rough look at an inner point must not leave rough values here
                with precision(self._bits):
                    value = self._compute(node)
            else:
                value = self._compute(node)
            self._done[node] = value
        return value

    def _compute(self, node: Node) -> Ball:
        args = node.args
        match node.op:
            case "mul":
                total = self._value(args[0])
                for factor in args[1:]:
                    total = total * self._value(factor)
                return self._across_step(node) if self._path and not total.is_finite() else total
            case "add":
                total = self._value(args[0])
                for term in args[1:]:
                    total = total + self._value(term)
                return total
            case "name" if node.text in self._values:
                return self._values[node.text]
            case "neg":
                return -self._value(args[0])
            case "inv":
                return self._reciprocal(args[0])
            case "call":
                return self._call(node)
            case "pow":
                return functions.power(
                    self._value(args[0]), self._value(args[1]), analytic=self._guarded(node)
                )
            case "number":
                return acb(_exact(node.text))
            case "constant":
                return constants.RECORDS[node.text].ball()
            case "Piecewise":
                return self._piecewise(node)
            case "Sum" | "Product":
                return self._series(node)
            case "Integral":
                return self._integral(node)
            case "index" if node.text in self._values:
                return self._element(node)
            case (
                "name"
                | "index"
                | "apply"
                | "Derivative"
                | "Subs"
                | "relation"
                | "and"
                | "or"
                | "lhs"
                | "rhs"
                | "residual"
            ):
                raise ExpressionError(f"{to_text(node)} has no numerical value")
            case _:
                assert_never(node.op)

    def _guarded(self, node: Node) -> bool:
        return self._analytic and self._path in node.free

    def _across_step(self, product: Node) -> Ball:
        """A sign, z/|z|, stays within the unit circle where the path of an integral crosses z = 0."""
        z = product.args[0]
        if self._analytic or self._path not in z.free or product is not tree.div(z, tree.call("Abs", z)):
            return UNDEFINED
        value, within_one = self._value(z), arb(0, 1)
        return acb(within_one, 0 if value.imag.is_zero() else within_one) if value.is_finite() else UNDEFINED

    def _reciprocal(self, node: Node) -> Ball:
        if node.op == "call" and node.text == "gamma":  # zero, not undefined, at the poles
            return self._value(node.args[0]).rgamma()
        return 1 / self._value(node)

    def _element(self, node: Node) -> Ball:
        element = self._values[node.text]
        for position in node.args:
            index = as_integer(self._value(position))
            if index is None or (index < 0 and isinstance(element, Sequence)):
                return UNDEFINED
            try:
                element = element[index]
            except LookupError:
                return UNDEFINED
        return element

    def _call(self, node: Node) -> Ball:
        args = [self._value(arg) for arg in node.args]
        if not all(arg.is_finite() for arg in args):
            return UNDEFINED
        guarded = self._guarded(node)
        if node.text == "floor" and self._path in node.free:  # a stretch of the path is never a whole number
            return args[0].real_floor(analytic=guarded)
        record = primitive_function(node.text, len(args))
        for cut in functions.cuts_at(record, args) if guarded else ():
            # Integration bounds its error on a region of the plane, which must avoid every branch cut.
            if not functions.avoids(cut, self._value(fill(cut.where, record, node))):
                return UNDEFINED
        if record.continuity != "mirrored" or not guarded:
            return functions.apply(record, args, analytic=guarded)
        z = args[0]
        mirror = self._mirrored(node.args[0])
        if node.text == "conjugate":
            return mirror
        if node.text == "Abs":
            on_path = self.bind(self._path, acb(self._value(tree.name(self._path)).real))._value(node.args[0])
            return z.real_abs(analytic=True) if on_path.imag.is_zero() else (z * mirror).sqrt(analytic=True)
        return (z + mirror) / 2 if node.text == "re" else (z - mirror) / acb(0, 2)

    def _mirrored(self, node: Node) -> Ball:
        """The analytic continuation of the conjugate, off the real path of integration."""
        return self.bind(self._path, self._value(tree.name(self._path)).conjugate())._value(node).conjugate()

    def _truth(self, condition: Node) -> bool | None:
        if condition.op == "constant":
            return condition is tree.TRUE
        if condition.op in ("and", "or"):
            deciding, found = condition.op == "or", [self._truth(part) for part in condition.args]
            return deciding if deciding in found else None if None in found else not deciding
        left, right = map(self._value, condition.args)
        difference = left - right
        if condition.text not in _ALLOWED_SIGNS:
            if self._path in condition.free and difference.is_finite() and not difference.is_zero():
                return condition.text == "!="  # a single point adds nothing to an integral
            if is_nonzero(difference):
                return condition.text == "!="
        elif self._guarded(condition):
            difference = acb(difference.real)
        sign = sign_of(difference, self.magnitude(condition))
        if sign is None or (sign == 0 and self._guarded(condition)):
            return None
        return sign in _ALLOWED_SIGNS.get(condition.text, (-1, 1) if condition.text == "!=" else (0,))

    def _piecewise(self, node: Node) -> Ball:
        found = None
        for value, condition in tree.branches(node):
            truth = self._truth(condition)
            if truth is None and (self._analytic or self._path not in condition.free):
                return UNDEFINED
            if truth is not False:
                found = self._value(value) if found is None else found.union(self._value(value))
            if truth:
                return found
        return UNDEFINED

    def _series(self, node: Node) -> Ball:
        body, low, high = node.args

        def term(index: int) -> Ball:
            return self.bind(node.text, acb(index))._value(body)

        def summand(index: int) -> Ball:
            return term(index) if node.op == "Sum" else term(index).log()

        first, last = (0 if tree.infinite_sign(end) else as_integer(self._value(end)) for end in (low, high))
        if first is None or last is None or last - first > MAX_FINITE_TERMS:
            return UNDEFINED
        downward, upward = tree.infinite_sign(low) < 0, tree.infinite_sign(high) > 0
        if not (downward or upward):
            # As in SymPy, reversed limits negate the terms that lie strictly between them.
            indices = range(first, last + 1) if last >= first else range(last + 1, first)[:MAX_FINITE_TERMS]
            total = acb(0 if node.op == "Sum" else 1)
            for index in indices:
                total = total + term(index) if node.op == "Sum" else total * term(index)
            return total if last >= first else -total if node.op == "Sum" else 1 / total
        total = infinite_sum(lambda k: summand(first + k)) if upward else acb(0)
        if downward:
            total += infinite_sum(lambda k: summand(last - upward - k))
        return total if node.op == "Sum" else total.exp()

    def _integral(self, node: Node) -> Ball:
        body, low, high = node.args
        if tree.infinite_sign(low) > 0 or tree.infinite_sign(high) < 0:
            same = tree.infinite_sign(low) == tree.infinite_sign(high)
            return acb(0) if same else -self._value(node.with_args([body, high, low]))
        nested = self._nested or holds_integral(body, node.text)

        def integrand(part: Node) -> quadrature.Integrand:
            def f(x: Ball, analytic: bool) -> Ball:
                inner = self.bind(node.text, x)
                inner._path, inner._analytic, inner._nested = "" if nested else node.text, analytic, nested
                return inner._value(part)

            return f

        cuts, total = self._cuts(node), acb(0)
        rigorous = partial(quadrature.integrate, has_kinks=has_kinks(body, node.text))
        rule = quadrature.integrate_smooth if nested else rigorous
        for start, stop in pairwise(cuts):
            if not (stop - start).contains(0):
                total += rule(integrand(self._on_piece(node, (start + stop) / 2)), start, stop)
        if nested and (tree.infinite_sign(low) or tree.infinite_sign(high)):
            return UNDEFINED
        if tree.infinite_sign(high):
            upper = integrand(self._on_piece(node, cuts[-1] + abs(cuts[-1]) + 1))
            total += quadrature.integrate_to_infinity(upper, cuts[-1])
        if tree.infinite_sign(low):
            lower = integrand(self._on_piece(node, cuts[0] - abs(cuts[0]) - 1))
            total += quadrature.integrate_to_infinity(lambda x, analytic: lower(-x, analytic), -cuts[0])
        return total

    def _on_piece(self, integral: Node, inside: Ball) -> Node:
        """The integrand between two cuts, where each comparison such as ``x < d`` has one answer."""
        body, there = integral.args[0], self.bind(integral.text, inside)
        truths = {test: there._truth(test) for test in self._tests(integral)}
        return decided(body, tuple((test, truth) for test, truth in truths.items() if truth is not None))

    def _tests(self, integral: Node) -> list[Node]:
        known = {*self._values, integral.text}
        return [test for test in comparisons(integral.args[0], integral.text) if test.free <= known]

    def _cuts(self, integral: Node) -> list[Ball]:
        """The finite limits, and between them the places where a Piecewise integrand changes branch."""
        start, stop = (None if tree.infinite_sign(end) else self._value(end) for end in integral.args[1:])
        direction = -1 if start is not None and stop is not None and start.real > stop.real else 1
        sides = (
            side for test in self._tests(integral) for side in test.args if integral.text not in side.free
        )
        inside = [
            place
            for place in map(self._value, dict.fromkeys(sides))
            if (start is None or direction * (place - start).real > 0)
            and (stop is None or direction * (stop - place).real > 0)
        ]
        cuts = [start, *sorted(inside, key=lambda place: direction * place.real.mid()), stop]
        return [cut for cut in cuts if cut is not None] or [acb(0)]


@lru_cache(maxsize=4096)
def _exact(text: str) -> fmpq:
    return fmpq(*Fraction(text).as_integer_ratio())


def evaluate_complex(node: Node, values: Mapping[str, Node] | None = None) -> complex:
    """A value right to double precision, raising the working precision until it is; NaN if there is none."""
    closed = substitute(node, values or {})
    slow = not tree.is_closed_form(closed)
    value = UNDEFINED
    for bits in (128, 256) if slow else (128, 512, 4096):
        with precision(bits):
            value = Point({})(closed)
            if value.is_finite() and value.rel_accuracy_bits() >= 53:
                break
    return to_complex(value)


@lru_cache(maxsize=4096)
def constant_value(node: Node) -> float:
    """The value of a real constant expression, such as the end of a range."""
    if sign := tree.infinite_sign(node):
        return sign * float("inf")
    before = _work[0]
    value = evaluate_complex(node)
    _work[0] = before  # the result is remembered, so counting it would make a run depend on earlier ones
    if value != value or value.imag:
        raise DomainError(f"{to_text(node)} is not a real number")
    return value.real
