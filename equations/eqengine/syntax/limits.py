"""Refuse literal powers and factorials whose exact value would exhaust time or memory."""

import math

from eqengine.errors import ParseError
from eqengine.syntax.tree import Node, rational

MAX_VALUE_DIGITS = 20_000
_FACTORIALS = frozenset({"factorial", "gamma", "binomial"})
_ORDERED = frozenset({"zeta", "legendre", "chebyshevt", "polygamma"})
MAX_ORDER = 1000


def check_size(node: Node) -> None:
    """Raise if a constant within the expression has too many digits."""
    _digits(node)


def _digits(node: Node) -> float:
    """An upper estimate of the digits needed to write the node's constants out in full."""
    if node.op == "number":
        value = rational(node)
        assert value is not None
        return math.log10(max(value.numerator, 1) * value.denominator)
    sizes = [_digits(arg) for arg in node.args]
    size = sum(sizes) + (node.op == "add")
    if node.op == "pow" and not node.args[1].free:
        size = max(sizes[0], 0.1) * _bound(node.args[1])
    elif node.op == "call" and not node.args[0].free:
        if node.text in _FACTORIALS:
            bound = _bound(node.args[0])
            size = bound * math.log10(bound + 1)
        elif node.text in _ORDERED and _bound(node.args[0]) > MAX_ORDER:
            raise ParseError(f"the order of {node.text} is past the limit of {MAX_ORDER}")
    if size > MAX_VALUE_DIGITS:
        raise ParseError(
            f"a power or factorial here is too large: its value is past the limit of {MAX_VALUE_DIGITS:,} digits"
        )
    return size


def _bound(constant: Node) -> float:
    """A bound on the magnitude of a constant."""
    value = rational(constant)
    if value is not None:
        return float(min(abs(value), 10**100))
    bounds = [_bound(arg) for arg in constant.args]
    if constant.op in ("add", "neg"):
        return sum(bounds)
    if constant.op == "mul":
        return min(math.prod(bounds), 1e100)
    return float(10 ** min(max(_digits(constant), 0.5), 100))
