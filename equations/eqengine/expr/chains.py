"""Chains such as ``a = b ~= c``. In the tree a chain is an ``and`` of links that share their sides."""

from collections.abc import Sequence
from itertools import pairwise

from eqengine.expr import tree
from eqengine.expr.tree import Node


def is_chain(node: Node) -> bool:
    """Whether each comparison starts where the last ended, as in ``0 < x < 2``."""
    return node.op == "and" and all(
        a.op == b.op == "relation" and a.args[1] is b.args[0] for a, b in pairwise(node.args)
    )


def links(relation: Node) -> tuple[Node, ...]:
    """The two-sided relations in a chain, or the relation alone."""
    return relation.args if relation.op == "and" else (relation,)


def sides(relation: Node) -> list[Node]:
    return [links(relation)[0].args[0], *(link.args[1] for link in links(relation))]


def chain(sides: Sequence[Node], signs: Sequence[str]) -> Node:
    return joined([tree.relation(a, b, sign) for (a, b), sign in zip(pairwise(sides), signs, strict=True)])


def joined(links: Sequence[Node]) -> Node:
    return Node("and", "", links) if len(links) > 1 else links[0]


def main_link(relation: Node) -> Node:
    """The link that stands for a chain where two sides are needed: the first that is an equation."""
    return next(filter(tree.is_equation, links(relation)), links(relation)[0])
