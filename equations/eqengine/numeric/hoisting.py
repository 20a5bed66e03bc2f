"""Take out of a tree the parts that vary less than the whole, so that each is computed only once."""

from collections import defaultdict
from collections.abc import Mapping
from functools import reduce
from operator import or_

from eqengine.expr import tree
from eqengine.expr.tree import BINDERS, Node
from eqengine.numeric.lowering import Signed, factors, product_of

PREFIX = "#"
"""Starts the name of a hoisted part. No symbol can start so."""


def hoist(root: Node, axes: Mapping[str, int]) -> tuple[Node, dict[str, Node]]:
    """The tree with names standing for its smaller parts, and those parts.

    ``axes`` has for each symbol a bit for each axis along which it varies.
    """
    names: dict[Node, str] = {}
    done: dict[Node, Node] = {}

    def span(node: Node) -> int:
        return reduce(or_, (axes[name] for name in node.free), 0)

    whole = span(root)

    def visit(node: Node) -> Node:
        if node not in done:
            done[node] = rewrite(node)
        return done[node]

    def rewrite(node: Node) -> Node:
        if not node.free or not node.args:
            return node
        if span(node) != whole and not tree.is_condition(node):
            return tree.name(names.setdefault(node, f"{PREFIX}{len(names)}"))
        if node.op in BINDERS:
            return node
        if node.op != "mul":
            return node.with_args(map(visit, node.args))
        groups: dict[int, Signed] = defaultdict(list)
        for factor, power in factors(node):
            groups[span(factor)].append((factor, power))
        varying = [(visit(factor), power) for factor, power in groups.pop(whole, [])]
        return product_of([*((visit(product_of(group)), 1) for group in groups.values()), *varying])

    return visit(root), {name: node for node, name in names.items()}
