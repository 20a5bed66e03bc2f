"""Turn a position from 0 to 1 into an exact value within a symbol's range."""

import math
from collections.abc import Mapping

from eqengine.ball import constant_value
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.transforms.substitution import substitute

DEFAULT_RANGES = {
    "real": (-10, 10),
    "complex": (-10, 10),
    "positive": (0.01, 100),
    "nonnegative": (0, 100),
    "integer": (-12, 12),
    "positive integer": (1, 24),
}
_FAR = 1e6
"""Stands for an infinite end."""


def is_fixed(variable: Variable) -> bool:
    return variable.value is not None and variable.range is None


def ends(variable: Variable) -> tuple[Node, Node]:
    low, high = DEFAULT_RANGES[variable.assume]
    return variable.range or (tree.number(low), tree.number(high))


def bounds(variable: Variable, values: Mapping[str, Node]) -> tuple[float, float]:
    low, high = (constant_value(substitute(end, values)) for end in ends(variable))
    reach = _FAR * max([1.0, *(abs(end) for end in (low, high) if math.isfinite(end))])
    return max(low, -reach if variable.may_be_negative else 0.0), min(high, reach)


def typical(variable: Variable) -> tuple[float, float]:
    """Bounds that need no other symbol's value."""
    if any(end.free for end in ends(variable)):
        return DEFAULT_RANGES[variable.assume]
    return bounds(variable, {})


def value_at(variable: Variable, position: float, values: Mapping[str, Node]) -> Node:
    """Positions 0 and 1 give the ends exactly. A range that spans decades is covered logarithmically."""
    low, high = bounds(variable, values)
    if variable.is_integer:
        low, high = max(math.ceil(low), 1 if variable.is_positive else -math.inf), math.floor(high)
        value = between(low, high + 1, position, decades=3)
        return tree.number(int(min(math.floor(value + 1e-9), high)))
    if position in (0, 1) or low >= high:
        end = substitute(ends(variable)[position > 0], values)
        if not tree.infinite_sign(end):
            return end
    digits = 6 + int(math.log10(max(abs(low), abs(high)) / (high - low) + 1))
    rounded = float(f"{between(low, high, position):.{digits}e}")
    return tree.number(min(max(rounded, low), high))


def between(low: float, high: float, position: float, *, decades: float = 1.5) -> float:
    if low != 0 and high / low > 0 and abs(math.log10(high / low)) >= decades:
        return math.copysign(abs(low) ** (1 - position) * abs(high) ** position, low)
    return low + (high - low) * position
