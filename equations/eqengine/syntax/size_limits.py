"""Refuse expressions that would exhaust time, memory or the stack once they were worked out exactly."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from eqengine.errors import ParseError
from eqengine.expr.tree import SYMBOLS, Node, rational
from eqengine.functions.table import CALLABLE, function

MAX_VALUE_DIGITS = 100_000
MAX_ORDER = 1000
MAX_DERIVATIVE_ORDER = 12
MAX_TERMS = 100_000
MAX_DEPTH = 100

_HUGE = 1e300
_FLOATS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in CALLABLE if hasattr(math, name)},
    "add": lambda *terms: sum(terms),
    "mul": lambda *factors: math.prod(factors),
    "neg": lambda x: -x,
    "inv": lambda x: 1 / x,
    "pow": math.pow,
    "pi": lambda: math.pi,
    "root": lambda x, n: math.pow(x, 1 / n),
    "factorial": lambda x: math.gamma(x + 1),
    "binomial": lambda n, k: math.gamma(n + 1) / math.gamma(k + 1) / math.gamma(n - k + 1),
    "Abs": abs,
    "Min": min,
    "Max": max,
    "ceiling": math.ceil,
}
"""Every function that `math` has under its own name, and operations. The records' routines need NumPy."""


class _Size(NamedTuple):
    """What an expression comes to when it is written out in full.

    Attributes
    ----------
    digits
        An upper estimate of the digits in its constants.
    order
        The highest order of derivative in it.
    bound
        The magnitude of a constant, or an estimate of it; None if it holds a symbol.
    value
        The value of a constant, where floating point can give it.
    """

    terms: int = 1
    depth: int = 1
    order: int = 0
    digits: float = 0
    bound: float | None = None
    value: float | None = None


_SYMBOL = _Size()


def check_size(node: Node, definitions: Mapping[str, Node] | None = None) -> None:
    """Raise if the expression, with these definitions put in, is past a limit."""
    _Measurer(definitions or {}).size(node, ())


class _Measurer:
    def __init__(self, definitions: Mapping[str, Node]) -> None:
        self.definitions = definitions
        self.sizes: dict[Node, _Size] = {}
        self.level = 0

    def size(self, node: Node, within: tuple[str, ...]) -> _Size:
        if node not in self.sizes:
            self.level += 1
            if self.level > MAX_DEPTH:
                _check(_Size(depth=self.level))
            size = _combined(node, [self.size(arg, within) for arg in node.args])
            if node.op in SYMBOLS and node.text in self.definitions:
                size = self.defined(node.text, size, within)
            self.sizes[node] = _check(size)
            self.level -= 1
        return self.sizes[node]

    def defined(self, name: str, use: _Size, within: tuple[str, ...]) -> _Size:
        if name in within:
            raise ParseError(f"the definitions are circular: {' -> '.join((*within, name))}")
        body = self.size(self.definitions[name], (*within, name))
        return body._replace(terms=body.terms + use.terms - 1, depth=body.depth + use.depth - 1)


def _check(size: _Size) -> _Size:
    if size.digits > MAX_VALUE_DIGITS:
        raise ParseError(f"a power or factorial here is past the limit of {MAX_VALUE_DIGITS:,} digits")
    if size.depth > MAX_DEPTH:
        raise ParseError(f"written out in full, it is nested past the limit of {MAX_DEPTH} operations")
    if size.terms > MAX_TERMS:
        raise ParseError(f"written out in full, it is past the limit of {MAX_TERMS:,} terms")
    if size.order > MAX_DERIVATIVE_ORDER:
        raise ParseError(f"the order of a derivative is past the limit of {MAX_DERIVATIVE_ORDER}")
    return size


def _combined(node: Node, parts: list[_Size]) -> _Size:
    if node.op == "number":
        return _literal(node.text)
    if node.op == "name":
        return _SYMBOL
    digits = _digits(node, parts)
    size = _Size(
        terms=1 + sum(part.terms for part in parts),
        depth=1 + max((part.depth for part in parts), default=0),
        order=(node.op == "Derivative") + max((part.order for part in parts), default=0),
        digits=digits,
    )
    if (
        node.op in SYMBOLS
        or any(part.bound is None for part in parts)
        or not (parts or node.op == "constant")
    ):
        return size
    if node.op == "inv" and parts[0].value == 0 and rational(node.args[0]) == 0:
        raise ParseError("division by zero")
    value = _value(node, parts)
    bounds = [part.bound or 0 for part in parts]
    if value is not None:
        bound = abs(value)
    elif node.op in ("add", "neg", "mul"):
        bound = math.prod(bounds) if node.op == "mul" else sum(bounds)
    else:
        bound = 10 ** min(digits, 300)
    return size._replace(value=value, bound=min(bound, _HUGE))


@lru_cache(maxsize=1024)
def _literal(text: str) -> _Size:
    exact = Fraction(text)
    digits = math.log10(max(exact.numerator, 1) * exact.denominator)
    return _Size(digits=digits, bound=min(float(text), _HUGE), value=float(text))


def _digits(node: Node, parts: list[_Size]) -> float:
    if node.op == "pow" and parts[1].bound is not None:
        return max(parts[0].digits, 0.01) * max(parts[1].bound, 1)
    if node.op == "call" and (first := parts[0].bound) is not None:
        cost = record.literal_cost if (record := function(node.text, len(parts))) else None
        if cost == "factorial":
            return first * math.log10(first + 1)
        if cost == "order" and first > MAX_ORDER:
            raise ParseError(f"the order of {node.text} is past the limit of {MAX_ORDER}")
        if node.text in ("floor", "ceiling") and first == _HUGE:
            raise ParseError(f"the argument of {node.text} is past the limit of {_HUGE:g}")
    return sum(part.digits for part in parts) + (node.op == "add")


def _value(node: Node, parts: list[_Size]) -> float | None:
    routine = _FLOATS.get(node.text or node.op)
    if routine is None or any(part.value is None for part in parts):
        return None
    try:
        value = float(routine(*(part.value for part in parts)))
    except OverflowError:
        return math.inf
    except (ValueError, ZeroDivisionError):
        return None
    # Rounding may have lost what is left of a sum of huge terms.
    is_lost = node.op == "add" and max(part.bound or 0 for part in parts) > 1e15 * max(abs(value), 1)
    return None if math.isnan(value) or is_lost else value
