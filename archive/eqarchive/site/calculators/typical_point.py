"""Find a typical point of a formula: round values within its ranges at which its conditions hold."""

import math
import random
from collections.abc import Iterable, Iterator, Mapping, Sequence

from flint import acb

from eqengine.ball import Ball, Point, constant_value, precision
from eqengine.ball.balls import to_complex
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable

Values = dict[str, complex | list[complex]]
"""A number for each plain symbol, and a list for each sequence."""

_TRIES = 300
_SEQUENCE_LENGTH = 4
_LONGEST_SEQUENCE = 64


def range_of(variable: Variable) -> tuple[float, float] | None:
    """The declared range, if it is finite and more than a point."""
    if variable.range is None:
        return None
    low, high = map(constant_value, variable.range)
    return (low, high) if 0 < high - low < math.inf else None


def is_logarithmic(variable: Variable) -> bool:
    """Whether its range is better crossed in ratios than in steps."""
    ends = range_of(variable)
    return ends is not None and not variable.is_integer and 0 < ends[0] <= ends[1] / 100


def value_at(node: Node, values: Values, variables: Mapping[str, Variable]) -> complex:
    """The value in ball arithmetic, good to twelve digits or else zero; NaN if there is none."""
    for bits in (128, 384):
        with precision(bits):
            ball = _point(values, variables)(node)
            if ball.is_finite() and ball.rel_accuracy_bits() >= 42:
                return to_complex(ball)
    return 0 if ball.is_finite() and ball.contains(0) and ball.rad() < 1e-60 else complex("nan")


def candidates(
    inputs: Sequence[Variable], conditions: Sequence[Node], variables: Mapping[str, Variable]
) -> Iterator[Values]:
    """Points that meet the conditions, those near the middle of each range first. Always the same ones."""
    generator = random.Random(0)
    for attempt in range(_TRIES):
        values = _draw(inputs, generator, spread=min(0.5, 0.2 + attempt / 50), defaults=attempt < _TRIES / 2)
        for condition in conditions:  # chance would never meet one such as s = N
            left, right = condition.args if condition.op == "relation" else (condition, condition)
            if condition.text == "=" and left.op == "name" and left.text in values:
                values[left.text] = value_at(right, values, variables)
        if meets(conditions, values, variables):
            yield values


def meets(conditions: Iterable[Node], values: Values, variables: Mapping[str, Variable]) -> bool:
    with precision(128):
        return all(map(_point(values, variables).holds, conditions))


def _ball(value: complex) -> Ball:
    """A float stands for its shortest decimal, which is what the page shows."""
    return acb(repr(float(value.real)), repr(float(value.imag)))


def _point(values: Values, variables: Mapping[str, Variable]) -> Point:
    return Point(
        {
            name: dict(enumerate(map(_ball, value), variables[name].first_index))
            if isinstance(value, list)
            else _ball(value)
            for name, value in values.items()
        }
    )


def _draw(inputs: Sequence[Variable], generator: random.Random, *, spread: float, defaults: bool) -> Values:
    def number(variable: Variable) -> float:
        if variable.value is not None and (defaults or variable.range is None):
            return constant_value(variable.value)
        return _round_value(variable, 0.5 + generator.uniform(-spread, spread))

    values: Values = {v.name: number(v) for v in inputs if not v.indexed}
    counts = [
        int(abs(n)) for v in inputs if v.is_integer and not isinstance(n := values.get(v.name, 0), list)
    ]
    for variable in inputs:
        if variable.indexed:
            # With no declared length, any whole-number input may be the last index.
            reach = max(counts, default=_SEQUENCE_LENGTH) + 1 - variable.first_index
            length = _SEQUENCE_LENGTH if variable.length else min(max(reach, 1), _LONGEST_SEQUENCE)
            values[variable.name] = [_round_value(variable, generator.random()) for _ in range(length)]
            if variable.length:
                values[variable.length] = length
    return values


def _round_value(variable: Variable, share: float) -> float:
    if variable.range and variable.range[0] is variable.range[1]:
        return constant_value(variable.range[0])
    low, high = range_of(variable) or ((1, 6) if variable.is_integer else (0.2, 2))
    exact = low * (high / low) ** share if is_logarithmic(variable) else low + (high - low) * share
    if variable.is_integer:
        return round(exact)
    roundings = (float(f"{exact:.{digits}g}") for digits in range(2, 16))
    return next((value for value in roundings if low < value < high), exact)
