"""Evaluate a tree at a point."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, assert_never

from flint import acb, arb, ctx, fmpq

from eqengine.ball import functions
from eqengine.ball.balls import (
    UNDEFINED,
    Ball,
    as_integer,
    epsilon,
    is_nonzero,
    precision,
    sign_of,
    to_complex,
)
from eqengine.ball.integrals import integral
from eqengine.ball.remarks import WORK, NoValue, Remarks
from eqengine.ball.series import series
from eqengine.errors import DomainError, ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions import constants
from eqengine.functions.table import primitive_function
from eqengine.syntax import to_text
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute
from eqengine.transforms.templates import fill

MOST_WORK = 5_000_000
"""Tuned: the operations that one series or integral may take, with those within it. Some ten seconds."""

Value = Ball | Sequence[Ball]
_ALLOWED_SIGNS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
_NAMES = {"Sum": "sum", "Product": "product", "Integral": "integral"}
_NONE: frozenset[str] = frozenset()


class Point:
    """Values for the free symbols. It evaluates trees at the working precision and remembers the results.

    An indexed symbol's value is a sequence or a mapping from index to ball.
    """

    def __init__(self, values: Mapping[str, Value], remarks: Remarks | None = None) -> None:
        self._values, self._bits = values, ctx.prec
        self.remarks = remarks or Remarks()
        self._done: dict[Any, Any] = {}
        self._parent: Point | None = None
        self._variable = ""
        self._paths = _NONE  # the variables of integration
        self._analytic = _NONE  # those of them in which a value must be analytic, or else undefined

    def __call__(self, node: Node) -> Ball:
        return self._value(primitive(node))

    def holds(self, condition: Node) -> bool | None:
        """Whether a condition is true here, or None if that cannot be told."""
        return self._truth(primitive(condition))

    def bind(self, variable: str, value: Ball) -> Point:
        """This point with one more value. What does not depend on it is computed once, here."""
        inner = Point({**self._values, variable: value}, self.remarks)
        inner._parent, inner._variable = self, variable
        inner._paths, inner._analytic = self._paths, self._analytic
        return inner

    def sweep(self, variable: str, value: Ball, *, analytic: bool = False) -> Point:
        """The same for a variable of integration, whose ball may be a whole stretch of the path."""
        inner = self.bind(variable, value)
        inner._paths = self._paths | {variable}
        inner._analytic = self._analytic | {variable} if analytic else self._analytic
        return inner

    def updated(self, values: Mapping[str, Value]) -> Point:
        return Point({**self._values, **values}, self.remarks) if values else self

    def knows(self, node: Node) -> bool:
        return node.free <= self._values.keys()

    def is_swept(self, node: Node) -> bool:
        return not self._paths.isdisjoint(node.free)

    def is_guarded(self, node: Node) -> bool:
        return not self._analytic.isdisjoint(node.free)

    def is_wide(self, node: Node) -> bool:
        """Whether the node depends on a variable of integration that stands for more than a point."""
        balls: list[Ball] = [self._values[name] for name in self._paths & node.free]
        return self.is_guarded(node) or any(x.rad() > x.abs_upper() * epsilon(0.5) for x in balls)

    def is_real(self, node: Node) -> bool:
        """Whether it is real on the real path of integration."""
        return bool(self._with_paths(lambda x: acb(x.real))._value(node).imag.is_zero())

    def memory(self, names: frozenset[str]) -> dict[Any, Any]:
        """A store that lasts for as long as these symbols keep their values."""
        return self._parent.memory(names) if self._parent and self._variable not in names else self._done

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
            parent = self._parent if self._variable not in node.free else None
            if parent is not None and (self._bits <= parent._bits or node.op in tree.RANGED):
                return parent._value(node)
            WORK[0] += 1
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
                return self._across_step(node) if self._paths and not total.is_finite() else total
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
                    self._value(args[0]), self._value(args[1]), analytic=self.is_guarded(node)
                )
            case "number":
                return acb(_exact(node.text))
            case "constant":
                return constants.RECORDS[node.text].ball()
            case "Piecewise":
                return self._piecewise(node)
            case "Sum" | "Product" | "Integral":
                return self._ranged(node)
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

    def _across_step(self, product: Node) -> Ball:
        """A sign, z/|z|, stays within the unit circle where the path of an integral crosses z = 0."""
        z = product.args[0]
        if self.is_guarded(z) or not self.is_swept(z) or product is not tree.div(z, tree.call("Abs", z)):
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
        guarded = self.is_guarded(node)
        if node.text == "floor" and self.is_swept(node):  # a stretch of the path is never a whole number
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
            return (
                z.real_abs(analytic=True) if self.is_real(node.args[0]) else (z * mirror).sqrt(analytic=True)
            )
        return (z + mirror) / 2 if node.text == "re" else (z - mirror) / acb(0, 2)

    def _mirrored(self, node: Node) -> Ball:
        """The analytic continuation of the conjugate, off the real path of integration."""
        return self._with_paths(acb.conjugate)._value(node).conjugate()

    def _with_paths(self, change: Callable[[Ball], Ball]) -> Point:
        point = self
        for name in sorted(self._analytic):
            point = point.bind(name, change(self._values[name]))
        return point

    def _truth(self, condition: Node) -> bool | None:
        if condition.op == "constant":
            return condition is tree.TRUE
        if condition.op in ("and", "or"):
            deciding, found = condition.op == "or", [self._truth(part) for part in condition.args]
            return deciding if deciding in found else None if None in found else not deciding
        left, right = map(self._value, condition.args)
        difference = left - right
        if condition.text not in _ALLOWED_SIGNS:
            if self.is_swept(condition) and difference.is_finite() and not difference.is_zero():
                return condition.text == "!="  # a single point adds nothing to an integral
            if is_nonzero(difference):
                return condition.text == "!="
        elif self.is_guarded(condition):
            difference = acb(difference.real)
        sign = sign_of(difference, self.magnitude(condition))
        if sign is None or (sign == 0 and self.is_guarded(condition)):
            return None
        return sign in _ALLOWED_SIGNS.get(condition.text, (-1, 1) if condition.text == "!=" else (0,))

    def _piecewise(self, node: Node) -> Ball:
        found = None
        for value, condition in tree.branches(node):
            truth = self._truth(condition)
            if truth is None and (self.is_guarded(condition) or not self.is_swept(condition)):
                return UNDEFINED
            if truth is not False:
                found = self._value(value) if found is None else found.union(self._value(value))
            if truth:
                return found
        return UNDEFINED

    def _ranged(self, node: Node) -> Ball:
        remarks = self.remarks
        is_open_ended = node.op == "Integral" or any(map(tree.infinite_sign, node.args[1:]))
        if is_outermost := is_open_ended and remarks.deadline is None:
            remarks.deadline = WORK[0] + MOST_WORK
        try:
            return integral(self, node) if node.op == "Integral" else series(self, node)
        except NoValue as failure:
            why = "takes more work than is allowed" if remarks.is_spent else failure
            remarks.cause = f"the {_NAMES[node.op]} over {node.text} {why}"
            return UNDEFINED
        finally:
            if is_outermost:
                remarks.deadline = None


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
    before = WORK[0]
    value = evaluate_complex(node)
    WORK[0] = before  # the result is remembered, so counting it would make a run depend on earlier ones
    if value != value or value.imag:
        raise DomainError(f"{to_text(node)} is not a real number")
    return value.real
