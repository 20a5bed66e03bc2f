"""Write out the real and imaginary parts of an expression in real symbols."""

from functools import lru_cache, reduce

from eqengine.expr import tree
from eqengine.expr.tree import ONE, TWO, ZERO, Node, add, call, div, mul, neg, power, sub

Parts = tuple[Node, Node]
_HIGHEST_POWER = 6
"""Tuned: a higher power of a complex value is not multiplied out."""


@lru_cache(maxsize=4096)
def complex_parts(node: Node) -> Parts:
    """What has no ``j`` in it is taken as real, and what cannot be split is left under ``re`` and ``im``."""
    if node is tree.J:
        return ZERO, ONE
    parts = [complex_parts(arg) for arg in node.args if not tree.is_condition(arg)]
    if all(imaginary is ZERO for _, imaginary in parts):
        plain = node.op in ("add", "mul", "neg", "inv", "pow", "call")
        return node.with_args(real for real, _ in parts) if plain else node, ZERO
    (a, b), exponent = parts[0], tree.rational(node.args[-1])
    match node.text if node.op == "call" else node.op:
        case "add":
            return add(*(real for real, _ in parts)), add(*(imaginary for _, imaginary in parts))
        case "mul":
            return reduce(_times, parts)
        case "neg":
            return neg(a), neg(b)
        case "inv":
            return _reciprocal(a, b)
        case "pow" if exponent and exponent.denominator == 1 and abs(exponent) <= _HIGHEST_POWER:
            return reduce(_times, [(a, b) if exponent > 0 else _reciprocal(a, b)] * abs(int(exponent)))
        case "exp":
            size = ONE if a is ZERO else call("exp", a)
            return mul(size, call("cos", b)), mul(size, call("sin", b))
        case "conjugate":
            return a, neg(b)
        case "re" | "im":
            return a if node.text == "re" else b, ZERO
        case "Abs":
            return call("sqrt", add(power(a, TWO), power(b, TWO))), ZERO
        case "arg":
            return node, ZERO
    return call("re", node), call("im", node)


def _times(left: Parts, right: Parts) -> Parts:
    (a, b), (c, d) = left, right
    return sub(mul(a, c), mul(b, d)), add(mul(a, d), mul(b, c))


def _reciprocal(a: Node, b: Node) -> Parts:
    if a is ZERO:
        return ZERO, neg(div(ONE, b))
    square = add(power(a, TWO), power(b, TWO))
    return div(a, square), neg(div(b, square))
