"""Put values and definitions into a tree."""

from collections.abc import Mapping
from dataclasses import dataclass

from eqengine.expr import tree
from eqengine.expr.tree import BINDERS, SYMBOLS, Node


def substitute(root: Node, values: Mapping[str, Node]) -> Node:
    """Replace free names, all at once. A bound variable is renamed where it would capture one."""
    done: dict[Node, Node] = {}

    def visit(node: Node) -> Node:
        if node.free.isdisjoint(values):
            return node
        if node not in done:
            if node.op == "name":
                done[node] = values[node.text]
            elif node.op in BINDERS:
                done[node] = _substitute_under(node, values, [visit(arg) for arg in node.args[1:]])
            else:
                done[node] = node.with_args(map(visit, node.args))
        return done[node]

    return visit(root)


def _substitute_under(binder: Node, values: Mapping[str, Node], outer_args: list[Node]) -> Node:
    variable, body = binder.text, binder.args[0]
    inner = {key: value for key, value in values.items() if key != variable and key in body.free}
    incoming = frozenset().union(*(value.free for value in inner.values()))
    renamed = fresh(variable, incoming | body.free) if variable in incoming else variable
    if renamed != variable:
        inner[variable] = tree.name(renamed)
    node = Node(binder.op, renamed, [substitute(body, inner), *outer_args])
    # A derivative is taken first and evaluated afterwards.
    at = values.get(variable, tree.name(variable))
    if binder.op == "Derivative" and at is not tree.name(renamed):
        return Node("Subs", renamed, [node, at])
    return node


def fresh(name: str, taken: frozenset[str] | set[str]) -> str:
    while name in taken:
        name += "_1"
    return name


@dataclass(frozen=True)
class Definition:
    """What a symbol stands for: ``x = body``, ``f(a, b) = body`` or ``psi[r] = body``."""

    body: Node
    parameters: tuple[str, ...] = ()


def as_definition(equation: Node) -> tuple[str, Definition] | None:
    """The symbol that an equation defines, if its left side is that symbol and nothing more."""
    if not tree.is_equation(equation):
        return None
    left, right = equation.args
    parameters = tuple(arg.text for arg in left.args if arg.op == "name")
    if left.op not in SYMBOLS or left.text in right.free or len(set(parameters)) != len(left.args):
        return None
    return left.text, Definition(right, parameters)


def define(root: Node, definitions: Mapping[str, Definition]) -> Node:
    """Expand definitions as a reader would: ``C_n`` inside a sum over ``n`` depends on that ``n``.

    Definitions may use one another. A name is not expanded again inside its own definition.
    """
    done: dict[Node, Node] = {}

    def visit(node: Node) -> Node:
        if node.free.isdisjoint(definitions):
            return node
        if node not in done:
            done[node] = expand(node)
        return done[node]

    def without(name: str) -> dict[str, Definition]:
        return {key: value for key, value in definitions.items() if key != name}

    def expand(node: Node) -> Node:
        if node.text not in definitions or node.op not in SYMBOLS | BINDERS:
            return node.with_args(map(visit, node.args))
        if node.op in BINDERS:
            inner = node.with_args([define(node.args[0], without(node.text)), *map(visit, node.args[1:])])
            at = visit(tree.name(node.text))
            return Node("Subs", node.text, [inner, at]) if node.op == "Derivative" else inner
        definition = definitions[node.text]
        others = {k: v for k, v in without(node.text).items() if k not in definition.parameters}
        args = node.args or tuple(map(tree.name, definition.parameters))
        values = dict(zip(definition.parameters, map(visit, args), strict=False))
        return substitute(define(definition.body, others), values)

    return visit(root)
