"""Try thousands of trees that share most of their parts at a few points, in plain complex doubles.

It only sorts the hopeless from the promising. No verdict rests on it.
"""

import operator
from collections.abc import Callable
from functools import cache, reduce

import numpy as np

from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import function, primitive_function
from eqengine.numeric import Inputs, UnguardedExpression
from eqengine.numeric.inputs import Array
from eqengine.transforms.calculus import primitive

AGREEMENT = 1e-8
"""Sides agree within this share of their terms. Tuned: it lets half of the digits of a double cancel."""

_CONSTANTS = {"pi": np.pi, "j": 1j, "EulerGamma": np.euler_gamma}
_NAN = np.asarray(np.nan, complex)


class Screen:
    """Values of trees where ``value_of`` gives each name an array. Call it within ``np.errstate``."""

    def __init__(self, value_of: Callable[[str], Array]) -> None:
        self._value_of = value_of
        self._done: dict[Node, Array] = {}

    def __call__(self, node: Node) -> Array:
        value = self._done.get(node)
        if value is None:
            value = self._done[node] = self._compute(node)
        return value

    def holds(self, relation: Node, tolerance: float = AGREEMENT) -> Array:
        """Where the two sides are equal, whatever sign stands between them."""
        left, right = relation.args
        size = self._size(left) + self._size(right)
        agree: Array = (abs(self(left) - self(right)) <= tolerance * size) & np.isfinite(size)
        return agree

    def _size(self, node: Node) -> Array:
        if node.op in ("add", "neg"):
            return reduce(operator.add, map(self._size, node.args))
        return abs(self(node))

    def _compute(self, node: Node) -> Array:
        op, args = node.op, node.args
        if op in ("add", "mul"):
            return reduce(operator.add if op == "add" else operator.mul, map(self, args))
        if op == "name":
            return self._value_of(node.text)
        if op in ("neg", "inv"):
            return -self(args[0]) if op == "neg" else 1 / self(args[0])
        if op in ("number", "constant"):
            return np.asarray(
                float(node.text) if op == "number" else _CONSTANTS.get(node.text, np.nan), complex
            )
        if op == "pow":
            return (self(args[0]) + 0j) ** self(
                args[1]
            )  # the sum turns -0 into 0, the principal side of the cut
        if op == "call" and function(node.text, len(args)):
            return _call(node.text, [self(arg) for arg in args])
        return self._in_full(node)

    def _in_full(self, node: Node) -> Array:
        """An integral, a sum or a choice of cases, through the real evaluator."""
        values = {name: self._value_of(name) for name in node.free}
        inputs = Inputs({name: value if value.imag.any() else value.real for name, value in values.items()})
        try:
            return np.asarray(UnguardedExpression([node])(inputs)[0], complex)
        except (Error, KeyError):
            return _NAN


@cache
def _meaning(name: str, count: int) -> Node:
    return primitive(tree.call(name, *(tree.name(str(position)) for position in range(count))))


def _call(name: str, args: list[Array]) -> Array:
    form = _meaning(name, len(args))
    if form.text != name or any(arg.op != "name" for arg in form.args):
        return Screen(lambda position: args[int(position)])(form)
    record = primitive_function(name, len(args))
    real = reduce(operator.and_, (abs(arg.imag) <= AGREEMENT * abs(arg.real) for arg in args))
    value = np.where(real, record.kernel.real(*(arg.real for arg in args)), _NAN)
    if record.kernel.complex is None or np.isfinite(value).all():
        return value
    given = (arg.real if p in record.orders else arg for p, arg in zip(record.parameters, args, strict=True))
    return np.where(np.isfinite(value), value, record.kernel.complex(*given))
