"""Differentiation on the tree. It owes nothing to SymPy, so it can bear witness against it."""

from collections.abc import Mapping
from functools import lru_cache, partial, reduce
from typing import assert_never

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import ONE, ZERO, Node, add, call, div, mul, neg, power, sub
from eqengine.functions.record import Composite
from eqengine.functions.table import function, primitive_function
from eqengine.transforms.substitution import substitute
from eqengine.transforms.taylor import derivative_of_any_order
from eqengine.transforms.templates import fill


@lru_cache(maxsize=4096)
def primitive(root: Node) -> Node:
    """The same value in primitive functions only, with every Derivative and Subs carried out."""
    return tree.rewrite(root, _to_primitive)


def _to_primitive(node: Node) -> Node:
    if node.op == "Derivative" and len(node.args) == 2:
        slope = partial(derivative, variable=node.text)
        return derivative_of_any_order(node.args[0], node.text, node.args[1], slope)
    if node.op == "Derivative":
        return derivative(node.args[0], node.text)
    if node.op == "Subs":
        return substitute(node.args[0], {node.text: node.args[1]})
    if node.op != "call":
        return node
    record = function(node.text, len(node.args))
    if not isinstance(record, Composite):
        return node
    if len(node.args) > len(record.parameters):
        return primitive(reduce(lambda left, right: call(node.text, left, right), node.args))
    return primitive(fill(record.means, record, node))


def derivative(root: Node, variable: str, slopes: Mapping[str, Node] | None = None) -> Node:
    """The derivative of a primitive tree in a real variable. Other symbols may be given ``slopes``."""
    done: dict[Node, Node] = {}
    moving = {variable: ONE, **(slopes or {})}

    def d(node: Node) -> Node:
        if node.free.isdisjoint(moving):
            return ZERO
        if node not in done:
            done[node] = rule(node)
        return done[node]

    def rule(node: Node) -> Node:
        args = node.args
        match node.op:
            case "name":
                return moving[node.text]
            case "add":
                return add(*map(d, args))
            case "neg":
                return neg(d(args[0]))
            case "inv":
                return neg(mul(d(args[0]), node, node))
            case "mul":
                return add(*(mul(*args[:i], d(arg), *args[i + 1 :]) for i, arg in enumerate(args)))
            case "pow":
                return _power_rule(node, d(args[0]), d(args[1]))
            case "call":
                return _chain_rule(node, list(map(d, args)), variable)
            case "Piecewise":
                return tree.piecewise(*((d(value), when) for value, when in tree.branches(node)))
            case "Sum" if (args[1].free | args[2].free).isdisjoint(moving):
                return node.with_args([d(args[0]), *args[1:]])
            case "Integral":
                return _leibniz_rule(
                    node, ZERO if node.text == variable else d(args[0]), d(args[1]), d(args[2])
                )
            case "number" | "constant":
                return ZERO
            case "apply" | "index" | "Sum" | "Product" | "Derivative" | "Subs":
                pass
            case "relation" | "and" | "or" | "lhs" | "rhs" | "residual":
                pass
            case _:
                assert_never(node.op)
        raise ExpressionError(f"cannot differentiate {node.text or node.op} with respect to {variable}")

    return d(root)


def _power_rule(node: Node, base_slope: Node, exponent_slope: Node) -> Node:
    base, exponent = node.args
    exact = tree.rational(exponent)
    lowered = sub(exponent, ONE) if exact is None else tree.number(exact - 1)
    by_base = ZERO if exact == 0 else mul(exponent, power(base, lowered), base_slope)
    return add(by_base, mul(node, call("log", base), exponent_slope))


def _chain_rule(node: Node, inner: list[Node], variable: str) -> Node:
    record = primitive_function(node.text, len(node.args))
    if record.continuity == "mirrored" and inner[0] is not ZERO:
        if record.sign == "magnitude":
            return div(call("re", mul(call("conjugate", node.args[0]), inner[0])), node)
        return call(node.text, inner[0])
    terms = []
    for template, slope in zip(record.derivatives, inner, strict=True):
        if slope is not ZERO:
            if template is None:
                raise ExpressionError(f"cannot differentiate {node.text} with respect to {variable}")
            terms.append(mul(primitive(fill(template, record, node)), slope))
    return add(*terms)


def _leibniz_rule(integral: Node, body_slope: Node, low_slope: Node, high_slope: Node) -> Node:
    body, low, high = integral.args
    inside = ZERO if body_slope is ZERO else integral.with_args([body_slope, low, high])
    at_low, at_high = (substitute(body, {integral.text: end}) for end in (low, high))
    return sub(add(inside, mul(at_high, high_slope)), mul(at_low, low_slope))
