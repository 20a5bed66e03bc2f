"""The last resort, one element at a time: ball arithmetic at rising precision, and limits at 0/0."""

import cmath
import math
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache
from time import thread_time
from typing import Any, NamedTuple

import numpy as np
from flint import acb, arb, fmpq

from eqengine.ball import Ball, Point, precision
from eqengine.ball.balls import show, to_complex
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric.diagnosis import culprit, why_undefined
from eqengine.numeric.inputs import Inputs
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute

_TYPED_DIGITS = 7
"""Tuned: a double that so few digits give exactly was typed as that decimal."""
_NEAR, _NEARER = 80, 160
"""Tuned: a limit is approached to two to the power of minus these."""
_SETTLED, _SAME_LIMIT = 1e-17, 1e-15
"""Derived: below a double's rounding between those two steps, and a few roundings between directions."""
_VANISHING, _VANISHED = 1e-6, 1e-100
"""Tuned: the limit is zero if the value falls to the first share between the steps, or below the second."""
_DUST = 1e-20
"""Tuned: a real or imaginary part this much smaller than a limit is only the trace of stepping aside."""
_LEAST_GAIN = 2.0**-20
"""Tuned: a radius that more precision does not shrink by this factor is not due to rounding."""
_DOUBLE_BITS, _ENOUGH_BITS = 56, 34
"""Derived: the accuracy sought, past a double's 53 bits, and ten digits, which will do if no more comes."""
_UNDERFLOW_BITS = 1080
"""Derived: whatever is below two to the power of minus this is zero as a double."""
_FIRST_BITS, _PATIENT_BITS = 128, 2048
"""Tuned: the first precision, and the last at which a value that has no enclosure is tried again."""
_MOST_BITS = {"closed": 2**17, "Sum": 2**13, "Integral": 2**11}
"""Tuned: the highest precision for each kind of tree, at which one evaluation takes about a second."""
_LONGEST_ATTEMPT = 1.5
"""Tuned: after an attempt of this many seconds no higher precision is tried, as that takes far more."""
_AS_GOOD_AS_ZERO = 1e-15
"""Tuned: a sum or an integral that cannot be told from zero is given as zero, with a warning, below this."""
_NAN = complex("nan")


class Outcome(NamedTuple):
    value: complex
    cause: str = ""
    """Why the value is NaN, and what to try."""
    zero_within: float = 0.0
    """If not zero, the value is given as zero though it is known only to be smaller than this."""
    is_vague: bool = False
    """All that is known is that a sum or an integral was not found."""


class Multiprecision:
    def __init__(self, root: Node, variables: Mapping[str, Variable]) -> None:
        self._root, self._variables = primitive(root), variables
        nodes = list(tree.walk(self._root))
        self._literals = {float(node.text): node.text for node in nodes if node.op == "number"}
        ops = {node.op for node in nodes}
        counters = [n.args[n.op != "index" :] for n in nodes if n.op in ("Sum", "Product", "index")]
        self._counts = frozenset().union(*(arg.free for args in counters for arg in args))
        self._ends = frozenset().union(
            *(end.free for n in nodes if n.op in tree.RANGED for end in n.args[1:])
        )
        self._is_slow = not ops.isdisjoint(tree.RANGED)
        self._most_bits = _MOST_BITS[
            "Integral" if "Integral" in ops else "Sum" if self._is_slow else "closed"
        ]
        self._last_failure: tuple[dict[str, Any], Outcome] | None = None

    def __call__(self, values: dict[str, Any], inputs: Inputs) -> Outcome:
        """The value at a point of Python numbers, or NaN if there is none. ``inputs`` lends its sequences."""
        outcome = self._evaluate(values, inputs)
        if outcome.cause and not inputs.tables:
            self._last_failure = values, outcome
        return outcome

    def explain(self, point: Inputs, remark: str) -> tuple[complex, str]:
        """The same at a point of scalars, with the cause. A costly failure is not worked out twice.

        ``remark`` is what double precision found of a sum or an integral, which stands if no more is known.
        """
        values = {name: value.item() for name, value in {**point.values, **point.unrounded}.items()}
        last = self._last_failure
        outcome = last[1] if last and last[0] == values else self._evaluate(values, point)
        return outcome.value, remark if remark and outcome.is_vague else outcome.cause

    def _evaluate(self, values: dict[str, Any], inputs: Inputs) -> Outcome:
        endless = {
            n: tree.number(x) for n in self._ends if isinstance(x := values.get(n), float) and math.isinf(x)
        }
        root = substitute(self._root, endless) if endless else self._root
        bits, last = _FIRST_BITS, None
        while True:
            with precision(bits):
                began, point = thread_time(), Point(self._balls(values, inputs))
                value = point(root)
                is_final = bits >= self._most_bits or thread_time() - began > _LONGEST_ATTEMPT
                if not value.is_finite():
                    if last is not None:
                        return _inexact(last, is_stuck=True)
                    is_ranged = self._is_slow and culprit(root, point)[0].op in tree.RANGED
                    if is_final or is_ranged or bits >= _PATIENT_BITS:
                        return self._undefined(root, point, values, inputs)
                    bits = 4 * bits if self._is_slow else _PATIENT_BITS
                    continue
                wanted = _ENOUGH_BITS if self._is_slow else _DOUBLE_BITS
                if value.rel_accuracy_bits() >= wanted or abs(value) < _underflow():
                    return _rounded(value)
                is_stuck = last is not None and not value.rad() < last.rad() * _LEAST_GAIN
                if is_stuck or is_final:
                    return _inexact(value, is_stuck=self._is_slow)
                # Enough to tell it from zero, if the radius halves with each bit.
                last, excess = value, float(value.rad().log().max(arb(0)).min(arb(1e6))) / math.log(2)
                enough = max(2 * bits, bits + _UNDERFLOW_BITS + 64 + int(excess))
                bits = min(
                    4 * bits if self._is_slow else min(enough, max(2 * bits, _PATIENT_BITS)), self._most_bits
                )

    def _undefined(self, root: Node, point: Point, values: dict[str, Any], inputs: Inputs) -> Outcome:
        node, place = culprit(root, point)
        # Stepping aside could give a divergent sum or integral a value that it does not have.
        if node.op not in tree.RANGED or (node.op != "Integral" and tree.INFINITY not in tree.walk(node)):
            limit = self._limit(root, values, inputs, node.free)
            if limit == limit:
                return Outcome(limit)
        return Outcome(_NAN, why_undefined(root, node, place), is_vague=node.op in tree.RANGED)

    def _balls(self, values: dict[str, Any], inputs: Inputs) -> dict[str, Any]:
        balls: dict[str, Any] = {}
        for name, value in values.items():
            table = inputs.tables.get(name)
            balls[name] = (
                self._nested(table.rows[int(value)], table.first_index) if table else self._ball(value)
            )
        return balls

    def _nested(self, values: Any, first: int) -> Any:
        if np.ndim(values) == 0:
            return self._ball(values)
        return {index: self._nested(value, first) for index, value in enumerate(values, first)}

    def _ball(self, value: Any) -> Ball:
        if isinstance(value, int):
            return acb(value)
        number = complex(value)
        return acb(self._real(number.real), self._real(number.imag) if number.imag else 0)

    def _real(self, x: float) -> Any:
        """A double is taken as exact, unless it is plainly a typed decimal: then 1 - 10*x is zero at 0.1."""
        if not math.isfinite(x):
            return arb(math.copysign(1, x)) * arb(2) ** 4000
        text = self._literals.get(x) or f"{x:.{_TYPED_DIGITS}g}"
        return arb(fmpq(*Fraction(text).as_integer_ratio())) if float(text) == x else arb(x)

    def _limit(self, root: Node, values: dict[str, Any], inputs: Inputs, singular: frozenset[str]) -> complex:
        """The value that is approached from every side, moving integers only if nothing else serves.

        Failing that, only the ``singular`` symbols move, as x does in (a + sin(x))/x, and the rest are
        taken as exact. A zero is then no value, since it may be no more than 0/x.
        """
        movable = sorted(root.free - self._counts - set(inputs.tables))
        continuous = [name for name in movable if not self._variables.get(name, Variable(name)).is_integer]
        with precision(512 if self._is_slow else 2048):
            balls = self._balls(values, inputs)
            root = _settle_branches(root, Point(balls))
            for names in dict.fromkeys([tuple(continuous), tuple(movable)]):
                approaches = self._approaches(root, balls, names)
                first = next(approaches)
                if first is not None:
                    if _agree(first, approaches):
                        return first
                    break
            names = tuple(name for name in continuous if name in singular)
            if 0 < len(names) < len(continuous):
                approaches = self._approaches(root, balls, names)
                if (first := next(approaches)) and _agree(first, approaches):
                    return first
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
            elif abs(nearer - near) <= abs(nearer) * _SETTLED:
                yield _without_dust(to_complex(nearer))
            else:
                yield 0j if abs(nearer) < abs(near) * _VANISHING or abs(nearer) < _VANISHED else None


def _agree(first: complex, others: Iterator[complex | None]) -> bool:
    return all(z is not None and abs(z - first) <= _SAME_LIMIT * abs(first) for z in others)


@cache
def _underflow() -> Any:
    return arb(2) ** -_UNDERFLOW_BITS


def _inexact(value: Ball, *, is_stuck: bool) -> Outcome:
    """``is_stuck`` if it is a sum or an integral that keeps the ball from shrinking."""
    if value.rel_accuracy_bits() >= _ENOUGH_BITS:
        return _rounded(value)
    if is_stuck and value.contains(0) and abs(value) < _AS_GOOD_AS_ZERO:
        return Outcome(0j, zero_within=max(2 * float(abs(value).upper()), 1e-323))
    known = f"it is {show(value, 6)} to within {show(acb(value.rad()), 2)}"
    if is_stuck:
        return Outcome(
            _NAN, f"{known}, as its sums or integrals cancel; try a form in which they do not", is_vague=True
        )
    limit = f"the limit of {_MOST_BITS['closed']:,} bits or of a few seconds"
    return Outcome(_NAN, f"{known}, as it cancels past {limit}; try another form")


def _rounded(value: Ball) -> Outcome:
    number = to_complex(value)
    if cmath.isfinite(number):
        return Outcome(number)
    size = f"an overflow, as it is about {show(value, 3)} and the largest double is 1.8e+308"
    return Outcome(_NAN, f"{size}; try its logarithm, or a larger unit")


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
    return complex(*(part if abs(part) > _DUST * abs(z) else 0.0 for part in (z.real, z.imag)))
