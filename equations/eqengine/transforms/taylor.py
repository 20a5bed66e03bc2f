"""Derivatives of an order that is not yet known, through Taylor coefficients.

The coefficients of a product are Cauchy's convolution of those of its factors, and those of any other node
come from its first derivative. Each is found once, so the tree grows as a power of the order.
"""

import math
from collections.abc import Callable
from fractions import Fraction

from eqengine.expr import tree
from eqengine.expr.tree import ZERO, Node, add, mul, number

HIGHEST_ORDER = 24
"""Derived: the top of the range in which a check samples a positive integer by default."""
_MOST_NODES = 30_000
"""Tuned: no higher order is written out once the tree has this many nodes, which take about a second."""


def derivative_of_any_order(root: Node, variable: str, order: Node, slope: Callable[[Node], Node]) -> Node:
    """A Piecewise on the order, with no value past the last one. ``slope`` gives a first derivative."""
    known: dict[tuple[Node, int], Node] = {}
    slopes: dict[Node, Node] = {}

    def coefficient(node: Node, k: int) -> Node:
        if k == 0 or variable not in node.free:
            return ZERO if k else node
        if (node, k) not in known:
            known[node, k] = rule(node, k)
        return known[node, k]

    def rule(node: Node, k: int) -> Node:
        if node.op == "add":
            return add(*(coefficient(term, k) for term in node.args))
        if node.op == "neg":
            return tree.neg(coefficient(node.args[0], k))
        if node.op == "Piecewise":
            return tree.piecewise(*((coefficient(value, k), when) for value, when in tree.branches(node)))
        if node.op == "mul":
            first, rest = node.args[0], mul(*node.args[1:])
            pairs = ((coefficient(first, i), k - i) for i in range(k + 1))
            return add(*(mul(own, coefficient(rest, i)) for own, i in pairs if own is not ZERO))
        if node not in slopes:
            slopes[node] = tree.rewrite(slope(node), _gathered)
        return mul(number(Fraction(1, k)), coefficient(slopes[node], k - 1))

    branches: list[tuple[Node, Node]] = []
    while not _is_full(branches):
        k = len(branches)
        value = mul(number(math.factorial(k)), coefficient(root, k))
        branches.append((value, tree.relation(order, number(k))))
    return tree.piecewise(*branches)


def reach_of_derivative(node: Node) -> tuple[Node, int] | None:
    """The order and its highest value, if this Piecewise ends where `derivative_of_any_order` would."""
    branches = list(tree.branches(node))
    if branches[0][1].op != "relation":
        return None
    order = branches[0][1].args[0]
    is_counted = all(when is tree.relation(order, number(k)) for k, (_, when) in enumerate(branches))
    return (order, len(branches) - 1) if is_counted and _is_full(branches) else None


def _is_full(branches: list[tuple[Node, Node]]) -> bool:
    nodes = sum(1 for _ in tree.walk(*(value for value, _ in branches)))
    return len(branches) > HIGHEST_ORDER or nodes > _MOST_NODES


def _gathered(node: Node) -> Node:
    """``(n + 1) - 1`` as ``n``, so that recurrences in an order meet again instead of doubling."""
    if node.op != "add":
        return node
    terms = [part for term in node.args for part in (term.args if term.op == "add" else [term])]
    total = sum((exact for term in terms if (exact := tree.rational(term))), Fraction(0))
    return add(*(term for term in terms if tree.rational(term) is None), number(total))
