"""Differentiation on the tree. It owes nothing to SymPy, so it can bear witness against it."""

from functools import cache, lru_cache, reduce
from typing import assert_never

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import ONE, ZERO, Node, add, call, div, mul, neg, power, sub
from eqengine.functions.table import FUNCTIONS
from eqengine.syntax import parse
from eqengine.transforms.substitution import substitute


@cache
def _template(text: str) -> Node:
    return parse(text, undeclared=True)


def _fill(text: str, *args: Node) -> Node:
    return substitute(_template(text), dict(zip("abc", args, strict=False)))


@lru_cache(maxsize=4096)
def primitive(root: Node) -> Node:
    """The same value in primitive functions only, with every Derivative and Subs carried out."""
    return tree.rewrite(root, _to_primitive)


def _to_primitive(node: Node) -> Node:
    if node.op == "Derivative":
        return derivative(node.args[0], node.text)
    if node.op == "Subs":
        return substitute(node.args[0], {node.text: node.args[1]})
    if node.op != "call":
        return node
    if node.text == "log" and len(node.args) == 2:
        return div(call("log", node.args[0]), call("log", node.args[1]))
    means = FUNCTIONS[node.text].means
    if not means:
        return node
    if len(node.args) > 2:
        return primitive(reduce(lambda left, right: _fill(means, left, right), node.args))
    return primitive(_fill(means, *node.args))


def derivative(root: Node, variable: str) -> Node:
    """The derivative of a primitive tree with respect to a real variable."""
    done: dict[Node, Node] = {}

    def d(node: Node) -> Node:
        if variable not in node.free:
            return ZERO
        if node not in done:
            done[node] = rule(node)
        return done[node]

    def rule(node: Node) -> Node:
        args = node.args
        match node.op:
            case "name":
                return ONE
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
            case "call" if not any(variable in order.free for order in args[:-1]):
                return _chain_rule(node, d(args[-1]))
            case "Piecewise":
                return tree.piecewise(*((d(value), when) for value, when in tree.branches(node)))
            case "Sum" if variable not in args[1].free | args[2].free:
                return node.with_args([d(args[0]), *args[1:]])
            case "Integral":
                return _leibniz_rule(
                    node, ZERO if node.text == variable else d(args[0]), d(args[1]), d(args[2])
                )
            case "number" | "constant":
                return ZERO
            case "call" | "apply" | "index" | "Sum" | "Product" | "Derivative" | "Subs":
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


def _chain_rule(node: Node, inner: Node) -> Node:
    if inner is ZERO:
        return ZERO
    if node.text in ("conjugate", "re", "im"):
        return call(node.text, inner)
    if node.text == "Abs":
        return div(call("re", mul(call("conjugate", node.args[0]), inner)), node)
    slope = FUNCTIONS[node.text].slope
    if not slope:
        raise ExpressionError(f"cannot differentiate {node.text}")
    return mul(_fill(slope, *node.args), inner)


def _leibniz_rule(integral: Node, body_slope: Node, low_slope: Node, high_slope: Node) -> Node:
    body, low, high = integral.args
    inside = ZERO if body_slope is ZERO else integral.with_args([body_slope, low, high])
    at_low, at_high = (substitute(body, {integral.text: end}) for end in (low, high))
    return sub(add(inside, mul(at_high, high_slope)), mul(at_low, low_slope))
