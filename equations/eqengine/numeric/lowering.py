"""Rewrite a tree into the functions that have an array form, in forms that keep their digits."""

from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache, reduce

from eqengine.expr import tree
from eqengine.expr.tree import ONE, TWO, Node, call
from eqengine.functions.table import COMPUTED, function
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute

Signed = list[tuple[Node, int]]
"""Terms with their signs, or factors with their powers of 1 or -1."""

_SCALED = frozenset(name.removeprefix("scaled_") for name, _ in COMPUTED if name.startswith("scaled_"))
"""The functions with a shortcut that leaves out their exponential factor."""


_WIDEST = 64
"""Tuned: an inner sum or product of more parts stays whole. Written out, shared ones multiply without end."""


def _flattened(parts: Signed, split: Callable[[Node, int], Signed]) -> Signed:
    found: Signed = []
    for part, sign in parts:
        inner = _parts(part, sign, split)
        found += inner if len(inner) <= _WIDEST else [(part, sign)]
    return found


@lru_cache(maxsize=2**16)
def _parts(node: Node, sign: int, split: Callable[[Node, int], Signed]) -> Signed:
    return split(node, sign)


def terms(node: Node, sign: int = 1) -> Signed:
    if node.op == "add":
        return _flattened([(arg, sign) for arg in node.args], terms)
    return terms(node.args[0], -sign) if node.op == "neg" else [(node, sign)]


def factors(node: Node, power: int = 1) -> Signed:
    if node.op == "mul":
        return _flattened([(arg, power) for arg in node.args], factors)
    return factors(node.args[0], -power) if node.op == "inv" else [(node, power)]


def sum_of(parts: Signed) -> Node:
    return tree.add(*(term if sign > 0 else tree.neg(term) for term, sign in parts))


def product_of(parts: Signed) -> Node:
    top, bottom = (tree.mul(*(factor for factor, power in parts if power == side)) for side in (1, -1))
    return tree.div(top, bottom)


@lru_cache(maxsize=4096)
def lower(root: Node) -> Node:
    carried_out = tree.rewrite(root, lambda n: primitive(n) if n.op in ("Derivative", "Subs") else n)
    return tree.rewrite(tree.rewrite(carried_out, _stabilise), _to_kernel)


@lru_cache(maxsize=4096)
def operations(root: Node) -> int:
    """How many distinct nodes it has, for each of which a walk keeps an array."""
    return sum(1 for _ in tree.walk(root))


@lru_cache(maxsize=4096)
def without_shortcuts(root: Node) -> Node:
    """A lowered tree in the primitive functions, which have enclosures."""
    return primitive(tree.rewrite(root, _written_out))


def _written_out(node: Node) -> Node:
    if node.op != "call" or function(node.text, len(node.args)):
        return node
    name, z = node.text, node.args[-1]
    if name in ("expm1", "log1p"):
        return tree.sub(call("exp", z), ONE) if name == "expm1" else call("log", tree.add(ONE, z))
    if name.startswith("scaled_"):
        growth = z if name.endswith("k") else tree.neg(call("Abs", call("re", z)))
        return tree.mul(call(name.removeprefix("scaled_"), *node.args), call("exp", growth))
    return call(name[:-1], tree.number(int(name[-1])), z)


def _stabilise(node: Node) -> Node:
    if node.op == "mul":
        return _without_overflow(node)
    if node.op == "add" and len(parts := terms(node)) == 2:
        (one, sign), (other, other_sign) = parts if parts[0][0] is ONE else parts[::-1]
        if one is ONE and sign != other_sign and other.op == "call":
            if other.text == "exp":
                return sum_of([(call("expm1", *other.args), other_sign)])
            if other.text in ("cos", "cosh"):
                half = call(other.text.replace("cos", "sin"), tree.div(other.args[0], TWO))
                return sum_of(
                    [(tree.mul(TWO, tree.power(half, TWO)), sign if other.text == "cos" else -sign)]
                )
    if node.op == "call" and node.text == "log" and len(node.args) == 1:
        parts = terms(node.args[0])
        if len(parts) > 1 and (ONE, 1) in parts:
            parts.remove((ONE, 1))
            return call("log1p", sum_of(parts))
    return node


def _without_overflow(product: Node) -> Node:
    """In I1(x)/I0(x) or K1(x)/K0(x) the exponentials cancel, so the scaled functions can stand in."""
    parts = factors(product)
    growth: dict[tuple[str, Node], int] = defaultdict(int)
    for factor, power in parts:
        if factor.op == "call" and factor.text in _SCALED:
            growth[factor.text, factor.args[1]] += power

    def scaled(factor: Node) -> Node:
        balanced = factor.op == "call" and growth.get((factor.text, factor.args[-1])) == 0
        return call(f"scaled_{factor.text}", *factor.args) if balanced else factor

    return product_of([(scaled(factor), power) for factor, power in parts]) if growth else product


def _to_kernel(node: Node) -> Node:
    """Bessel functions of orders 0 and 1 go to their shortcuts; a composite with none is written out."""
    if node.op != "call":
        return node
    name, args = node.text, node.args
    if name == "coth":
        return tree.div(ONE, call("tanh", *args))
    if (f"{name}0", len(args) - 1) in COMPUTED and (order := tree.rational(args[0])) in (-1, 0, 1):
        fixed = call(f"{name}{int(order != 0)}", args[1])
        return tree.neg(fixed) if order == -1 and name not in _SCALED else fixed
    record = function(name, len(args))
    if (name, len(args)) in COMPUTED or record is None:
        return node
    if record.is_variadic:
        return reduce(lambda left, right: _to_kernel(call(name, left, right)), args)
    slots = dict(zip(record.parameters, args, strict=True))
    return substitute(lower(primitive(call(name, *map(tree.name, slots)))), slots)
