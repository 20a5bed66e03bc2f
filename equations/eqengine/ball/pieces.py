"""What the form of an integrand tells of the pieces in which to integrate it."""

from functools import lru_cache

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import COMPUTED

_ORDERINGS = ("<", "<=", ">", ">=")
_KINKED = frozenset(r.name for r in COMPUTED.values() if r.continuity == "piecewise" or r.sign == "magnitude")


@lru_cache(maxsize=1024)
def comparisons(body: Node, variable: str) -> tuple[Node, ...]:
    """The inequalities between a variable and something that does not depend on it, such as ``x < d``."""
    alone, nodes = tree.name(variable), list(tree.walk(body))
    rebound = {node.text for node in nodes if node.op in tree.RANGED}
    tests = (
        node for node in nodes if node.op == "relation" and node.text in _ORDERINGS and alone in node.args
    )
    return tuple(
        t for t in tests if sum(variable in side.free for side in t.args) == 1 and not t.free & rebound
    )


def break_points(body: Node, variable: str) -> list[Node]:
    """The places where an expression changes branch as a variable moves."""
    return [side for test in comparisons(body, variable) for side in test.args if variable not in side.free]


@lru_cache(maxsize=1024)
def decided(body: Node, truths: tuple[tuple[Node, bool], ...]) -> Node:
    answers = {test: Node("constant", str(truth)) for test, truth in truths}
    return tree.rewrite(body, lambda node: answers.get(node, node)) if answers else body


@lru_cache(maxsize=1024)
def holds_integral(body: Node, variable: str) -> bool:
    return any(node.op == "Integral" and variable in node.free for node in tree.walk(body))


@lru_cache(maxsize=1024)
def has_kinks(body: Node, variable: str) -> bool:
    """Whether it may have corners or steps at places that its `comparisons` do not name."""
    named = comparisons(body, variable)
    return any(
        node.text in _KINKED or (node.text in _ORDERINGS and node not in named)
        for node in tree.walk(body)
        if node.op in ("call", "relation") and variable in node.free
    )
