"""What the form of an integrand or a summand tells of how to take it."""

from functools import lru_cache

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import COMPUTED, primitive_function

_ORDERINGS = ("<", "<=", ">", ">=")
_COUNTED = ("Sum", "Product", "index")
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


@lru_cache(maxsize=1024)
def is_interpolated(body: Node, variable: str) -> bool:
    """Whether a summand has values between the whole numbers, as an element of a sequence has not."""
    counters = (node.args[node.op != "index" :] for node in tree.walk(body) if node.op in _COUNTED)
    return not any(variable in counter.free for group in counters for counter in group)


@lru_cache(maxsize=1024)
def is_entire(body: Node, variable: str) -> bool:
    """Whether its form shows it to be analytic everywhere, so that every path gives one integral."""

    def is_plain(node: Node) -> bool:
        if node.op == "call":
            record = primitive_function(node.text, len(node.args))
            return record.continuity == "analytic" and not record.poles and not record.cuts
        if node.op == "pow" and variable in node.args[0].free:
            exponent = tree.rational(node.args[1])
            return exponent is not None and exponent.denominator == 1 and exponent >= 0
        return node.op in ("name", "add", "neg", "mul", "pow")

    return all(is_plain(node) for node in tree.walk(body) if variable in node.free)


@lru_cache(maxsize=1024)
def ray(end: Node) -> tuple[Node | None, Node] | None:
    """An end written a + b*oo, as a (None if it is left out) and b. None for an end of any other form."""
    if end is tree.INFINITY:
        return None, tree.ONE
    rays = [(k, found) for k, arg in enumerate(end.args) if (found := ray(arg))]
    if len(rays) != 1 or end.op not in ("add", "neg", "mul"):
        return None
    ((place, (base, direction)),) = rays
    others = [*end.args[:place], *end.args[place + 1 :]]
    if end.op == "add":
        return tree.add(*others, base or tree.ZERO), direction
    factor = tree.mul(*others) if end.op == "mul" else tree.neg(tree.ONE)
    return base and tree.mul(factor, base), tree.mul(factor, direction)
