"""Walk a lowered tree over arrays, with an error estimate. It handles all that an expression may hold."""

from __future__ import annotations

import math
import operator
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import lru_cache, reduce
from time import thread_time
from typing import Any, assert_never

import numpy as np

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import RANGED, Node
from eqengine.functions import constants
from eqengine.interruption import checkpoint
from eqengine.numeric import running_error, series
from eqengine.numeric.body import Body
from eqengine.numeric.breakpoints import turning_places
from eqengine.numeric.hoisting import PREFIX
from eqengine.numeric.inputs import Array, IndexedValues, Inputs
from eqengine.numeric.lowering import factors, terms
from eqengine.numeric.running_error import NOTHING, Estimate
from eqengine.syntax import to_text

_DIGITS = {name: constant.digits for name, constant in constants.RECORDS.items() if constant.digits}
MAX_TERMS, MAX_SECONDS = 10**8, 10
"""What the sums and integrals of one value may take. Each further element of an array adds a hundredth."""
_CONSTANT_ERROR = 1e-14
"""Tuned: the relative error within which a part without symbols is taken as a known number."""
_FAINT = 1e-280
"""Derived: beside anything larger, what a tail or a panel leaves out as `NOTHING` is far below rounding."""
_ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


@dataclass(frozen=True)
class Interpreter:
    """Values for the free symbols, and every node evaluated so far. Use it within ``np.errstate``.

    ``effort`` scales how many terms or panels a sum or an integral may take.
    """

    known: dict[Node, Estimate]
    tables: Mapping[str, IndexedValues]
    dtype: Any = np.float64
    effort: float = 1.0
    allowance: list[int] = field(default_factory=lambda: [MAX_TERMS])
    """The terms and samples that may yet be taken, shared with every inner scope."""
    deadline: float = math.inf
    """The processor time of this thread at which they give up, however few and costly their terms."""
    remarks: dict[str, bool] = field(default_factory=dict)
    """Why a sum or an integral has no value somewhere, and whether that is final. It is shared likewise."""

    @classmethod
    def at(cls, inputs: Inputs, dtype: type = np.float64, effort: float = 1.0) -> Interpreter:
        known = {}
        for name, given in inputs.values.items():
            value = np.asarray(given, np.result_type(given, dtype))
            error = 4 * np.finfo(float).eps * abs(value) if name.startswith(PREFIX) else dtype(0)
            if (exact := inputs.unrounded.get(name)) is not None:
                is_held = exact.dtype != object and np.finfo(dtype).nmant >= 63
                value, error = (
                    (exact.astype(dtype), error) if is_held else (value, np.finfo(float).eps * abs(value))
                )
            known[tree.name(name)] = Estimate(value, error)
        share = 1 + inputs.size / 100
        return cls(
            known, inputs.tables, dtype, effort, [int(MAX_TERMS * share)], thread_time() + MAX_SECONDS * share
        )

    def __call__(self, node: Node) -> Estimate:
        found = self.known.get(node)
        if found is None:
            checkpoint()
            found = self.known[node] = self._compute(node)
        return found

    def _compute(self, node: Node) -> Estimate:
        match node.op:
            case "number" | "constant":
                return _literal(node.text, self.dtype)
            case "neg":
                inner = self(node.args[0])
                return Estimate(-inner.value, inner.error)
            case "add":
                (first, sign), *rest = terms(node)
                total = self(first if sign > 0 else tree.neg(first))
                for term, sign in rest:
                    total = running_error.add(total, self(term), sign)
                return total
            case "mul" | "inv":
                parts = sorted(factors(node), key=lambda part: (np.size(self(part[0]).value), -part[1]))
                top, bottom = ([self(f) for f, power in parts if power == side] for side in (1, -1))
                product = reduce(running_error.multiply, top or [self(tree.ONE)])
                return (
                    running_error.divide(product, reduce(running_error.multiply, bottom))
                    if bottom
                    else product
                )
            case "pow":
                return running_error.power(*map(self, node.args))
            case "call":
                return running_error.call(node.text, [self(arg) for arg in node.args])
            case "Piecewise":
                return self._piecewise(node)
            case "index":
                return self._element(node)
            case "Sum" | "Product" | "Integral":
                return self._ranged(node)
            case (
                "name"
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

    def truth(self, condition: Node) -> tuple[Any, Any]:
        """Where a condition holds, and where rounding or a missing value leaves that unsure."""
        if condition.op == "constant":
            return np.bool_(condition is tree.TRUE), np.False_
        if condition.op in ("and", "or"):
            holds, unsure = zip(*map(self.truth, condition.args), strict=True)
            join = operator.and_ if condition.op == "and" else operator.or_
            return reduce(join, holds), reduce(operator.or_, unsure)
        left, right = map(self, condition.args)
        gap = left.value - right.value
        unsure_here = ~((abs(gap) > left.error + right.error) | (gap == 0))
        if condition.text in _ORDERINGS:
            return _ORDERINGS[condition.text](gap.real, 0), unsure_here | (gap.imag != 0)
        return (gap != 0 if condition.text == "!=" else gap == 0), unsure_here

    def _shape(self, node: Node) -> tuple[int, ...]:
        return np.broadcast_shapes(*(self.known[tree.name(name)].value.shape for name in node.free))

    def _piecewise(self, node: Node) -> Estimate:
        """Each branch is evaluated only at the elements that choose it."""
        shape = self._shape(node)
        value, error = np.full(shape, np.nan, self.dtype), np.zeros(shape, self.dtype)
        undecided, doubtful = np.ones(shape, bool), np.zeros(shape, bool)
        for branch, condition in tree.branches(node):
            holds, unsure = self.truth(condition)
            chosen = undecided & holds
            doubtful |= undecided & unsure
            undecided &= ~holds
            if chosen.any():
                part = self._restricted(branch, chosen)(branch)
                value = value.astype(np.result_type(value, part.value), copy=False)
                value[chosen], error[chosen] = part
            if not undecided.any():
                break
        return Estimate(value, np.where(doubtful, np.inf, error))

    def _restricted(self, node: Node, chosen: Array) -> Interpreter:
        def pick(array: Any) -> Any:
            return np.broadcast_to(array, chosen.shape)[chosen] if np.ndim(array) else array

        needed = [tree.name(name) for name in node.free]
        needed += [part for part in _outermost(node) if part in self.known]
        return replace(self, known={part: self.known[part].map(pick) for part in needed})

    def _element(self, node: Node) -> Estimate:
        table = self.tables[node.text]
        if not table.rows.size:
            return _literal("nan", self.dtype)
        index, valid = [self(tree.name(node.text)).value.astype(int)], np.True_
        for position, length in zip(node.args, table.rows.shape[1:], strict=True):
            place = self(position).value.real - table.first_index
            valid = valid & (place >= 0) & (place < length) & (place == np.rint(place))
            index.append(np.where(valid, place, 0).astype(int))
        value = np.where(valid, table.rows[tuple(index)], np.nan)
        return Estimate(value.astype(np.result_type(value, self.dtype)), self.dtype(0))

    def spend(self, terms: int) -> None:
        self.allowance[0] -= terms
        if self.allowance[0] < 0 or thread_time() > self.deadline:
            raise ExpressionError(
                f"the sums and integrals here need too many terms: the limit is {MAX_TERMS:,}, or "
                f"{MAX_SECONDS} s of them; try narrower ranges, or do the innermost in closed form"
            )

    def select(self, elements: Array, values: Mapping[str, Array]) -> Interpreter:
        """Some of a flat run of elements, with exact values for some further names."""
        known = {
            node: found.map(lambda a: a[elements] if np.ndim(a) else a) for node, found in self.known.items()
        }
        known |= {tree.name(name): Estimate(value, self.dtype(0)) for name, value in values.items()}
        return replace(self, known=known)

    def bind(self, variable: str, elements: Array, points: Array, *, exact: bool) -> Interpreter:
        """A row for each of these elements, and a column for each value of the bound variable."""
        known = {
            node: found.map(lambda a: a[elements, None] if np.ndim(a) else a)
            for node, found in self.known.items()
        }
        points = np.asarray(points, self.dtype)
        self.spend(len(elements) * points.shape[-1])
        error = self.dtype(0) if exact else running_error.roundoff(points)
        return replace(self, known=known | {tree.name(variable): Estimate(points, error)})

    def _ranged(self, node: Node) -> Estimate:
        shape = self._shape(node)

        def flat(array: Any) -> Any:
            return np.broadcast_to(array, shape).ravel()

        expression, variable = node.args[0], node.text
        needed = [*map(tree.name, expression.free - {variable}), *_invariants(expression, variable)]
        known = {part: self(part).map(lambda a: flat(a) if np.ndim(a) else a) for part in needed}
        body = Body(replace(self, known=known), expression, variable, node.op)
        low, high = (self(end).map(flat) for end in node.args[1:])
        if node.op == "Integral":
            from eqengine.numeric import quadrature  # enclosures are loaded only if they are needed

            places = [p for p in turning_places(expression, variable) if p.free <= node.free]
            total = quadrature.integrate(body, low, high, [flat(self(place).value.real) for place in places])
        else:
            total = series.accumulate(body, low, high)
        # Panels and tails take the fixed parts as exact, which one that has left the doubles' range is not.
        lost = reduce(operator.or_, (is_out_of_range(*entry) for entry in known.items()), np.False_)
        is_followed = (low.value != high.value) & ((node.op == "Integral") | np.isinf(high.value - low.value))
        error = total.error + (is_followed & (abs(total.value) < _FAINT)) * NOTHING
        total = Estimate(np.where(lost, np.nan, total.value), np.where(lost, np.inf, error))
        return total.map(lambda array: array.reshape(shape))


def is_out_of_range(part: Node, found: Estimate) -> Any:
    """Where it has overflowed or underflowed in double precision."""
    if part.op == "name" or tree.infinite_sign(part):
        return np.False_
    size, double = abs(found.value), np.finfo(float)
    return (size > double.max) | ((size < double.tiny) & ((size != 0) | (found.error != 0)))


def _outermost(node: Node) -> Iterator[Node]:
    """The node and its parts, but for those within a sum or an integral."""
    seen, waiting = set(), [node]
    while waiting:
        if (part := waiting.pop()) not in seen:
            seen.add(part)
            waiting += part.args[part.op in RANGED :]
            yield part


@lru_cache(maxsize=1024)
def _invariants(node: Node, variable: str) -> tuple[Node, ...]:
    """The largest parts that do not depend on a bound variable."""
    if variable not in node.free and not tree.is_condition(node):
        return (node,) if node.args else ()
    inner = node.args[node.op in RANGED :]
    return tuple(dict.fromkeys(part for arg in inner for part in _invariants(arg, variable)))


@lru_cache(maxsize=4096)
def _literal(text: str, dtype: Any) -> Estimate:
    if text in ("j", "oo", "nan"):
        return Estimate(dtype(1) * {"j": 1j, "oo": math.inf, "nan": math.nan}[text], dtype(0))
    exact = Fraction(_DIGITS.get(text, text))
    if exact and not Fraction(1, 10**307) < exact < 10**308:
        return Estimate(dtype(math.nan), dtype(math.nan))
    value = dtype(_DIGITS.get(text, text))
    return Estimate(
        value, dtype(0) if Fraction(*value.as_integer_ratio()) == exact else running_error.roundoff(value)
    )


@lru_cache(maxsize=4096)
def constant(node: Node) -> complex | None:
    """The value of a lowered tree without symbols, if it can be had to double precision here."""
    with np.errstate(all="ignore"):
        value, error = Interpreter({}, {}, np.longdouble)(node)
        number = complex(value)
    if not (error <= _CONSTANT_ERROR * abs(number) < math.inf):
        return None
    return number if number.imag else number.real
