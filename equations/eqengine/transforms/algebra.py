"""Solve an equation for one symbol, where that takes only school algebra."""

from functools import lru_cache
from itertools import zip_longest

from eqengine.expr import tree
from eqengine.expr.tree import ONE, TWO, ZERO, Node, add, call, div, mul, neg, power, sub

Polynomial = list[Node]
"""Coefficients, the constant first."""

_INVERSES = {
    "exp": "log",
    "log": "exp",
    "asin": "sin",
    "acos": "cos",
    "atan": "tan",
    "sinh": "asinh",
    "asinh": "sinh",
    "tanh": "atanh",
    "atanh": "tanh",
    "conjugate": "conjugate",
}


@lru_cache(maxsize=4096)
def _isolate(equation: Node, name: str) -> tuple[Node, ...]:
    left, right = equation.args
    if name in right.free:
        left, right = (sub(left, right), ZERO) if name in left.free else (right, left)
    return tuple(_solve(left, right, name)) if name in left.free else ()


def isolate(equation: Node, name: str) -> list[Node]:
    """Candidates among which is every real solution, or none if there is no closed form of this kind.

    Squaring and clearing fractions add false candidates, so the caller must put each back in.
    """
    return list(_isolate(equation, name))


def _solve(side: Node, target: Node, name: str) -> list[Node]:
    if side.op == "name":
        return [target]
    holders = [position for position, arg in enumerate(side.args) if name in arg.free]
    if len(holders) != 1:
        return _solve_rational(sub(side, target), name)
    branches = [_solve(side.args[holders[0]], value, name) for value in _undo(side, holders[0], target)]
    return [solution for branch in branches for solution in branch]


def _undo(node: Node, position: int, target: Node) -> list[Node]:
    """The values of one argument for which the node equals the target."""
    others = [arg for index, arg in enumerate(node.args) if index != position]
    match node.op, node.text:
        case "add", _:
            return [add(target, *map(neg, others))]
        case "mul", _:
            top = mul(target, *(factor.args[0] for factor in others if factor.op == "inv"))
            return [div(top, mul(*(factor for factor in others if factor.op != "inv")))]
        case "neg", _:
            return [neg(target)]
        case "inv", _:
            return [div(ONE, target)]
        case "pow", _ if position == 1:
            return [div(call("log", target), call("log", others[0]))]
        case "pow", _:
            return _roots(target, others[0])
        case "call", "sqrt" | "cbrt":
            return [power(target, tree.number(2 if node.text == "sqrt" else 3))]
        case "call", "log10" | "log2":
            return [power(tree.number(int(node.text[3:])), target)]
        case "call", "cosh":
            return [call("acosh", target), neg(call("acosh", target))]
        case "call", function if function in _INVERSES and not others:
            return [call(_INVERSES[function], target)]
    return []


def _roots(target: Node, exponent: Node) -> list[Node]:
    exact = tree.rational(exponent)
    if exact == 0:
        return []
    inverse = div(ONE, exponent) if exact is None else tree.number(1 / exact)
    principal = call("sqrt", target) if exact == 2 else power(target, inverse)
    if exact is not None and (exact.denominator > 1 or abs(exact) == 1):
        return [principal]
    if exact is not None and exact % 2 == 0:
        return [principal, neg(principal)]
    return [principal, neg(power(neg(target), inverse)), *([neg(principal)] if exact is None else [])]


def _solve_rational(residual: Node, name: str) -> list[Node]:
    fraction = _fraction(residual, name, {})
    if fraction is None or len(fraction[0]) < 2:
        return []
    c, b, *higher = fraction[0]
    if not higher:
        return [div(neg(c), b)]
    a = higher[0]
    if b is ZERO:
        return _roots(div(neg(c), a), TWO)
    root = call("sqrt", sub(power(b, TWO), mul(tree.number(4), a, c)))
    # The last serves where the square's coefficient turns out to be zero.
    return [div(sub(root, b), mul(TWO, a)), div(neg(add(root, b)), mul(TWO, a)), div(neg(c), b)]


Ratio = tuple[Polynomial, Polynomial]


def _fraction(node: Node, name: str, done: dict[Node, Ratio | None]) -> Ratio | None:
    """The node as a ratio of polynomials of degree two at most."""
    if name not in node.free:
        return [node], [ONE]
    if node.op == "name":
        return [ZERO, ONE], [ONE]
    if node not in done:
        done[node] = _combine(node, name, done)
    return done[node]


def _combine(node: Node, name: str, done: dict[Node, Ratio | None]) -> Ratio | None:
    op, args = node.op, node.args
    if op == "pow" and (exponent := tree.rational(args[1])) in (2, -1, -2):
        base = args[0] if exponent > 0 else Node("inv", "", args[:1])
        op, args = "mul", (base,) * int(abs(exponent))
    if op not in ("add", "mul", "neg", "inv"):
        return None
    result: Ratio = ([ZERO if op == "add" else ONE], [ONE])
    for arg in args:
        part = _fraction(arg, name, done)
        if part is None:
            return None
        (a, b), (c, d) = result, part
        if op == "add":
            result = (_plus(a, c), b) if b == d else (_plus(_times(a, d), _times(c, b)), _times(b, d))
        else:
            result = _times(a, c), _times(b, d)
        if max(map(len, result)) > 3:
            return None
    top, bottom = result
    return ([*map(neg, top)], bottom) if op == "neg" else (bottom, top) if op == "inv" else result


def _plus(p: Polynomial, q: Polynomial) -> Polynomial:
    return [add(a, b) for a, b in zip_longest(p, q, fillvalue=ZERO)]


def _times(p: Polynomial, q: Polynomial) -> Polynomial:
    return [
        add(*(mul(a, q[degree - i]) for i, a in enumerate(p) if 0 <= degree - i < len(q)))
        for degree in range(len(p) + len(q) - 1)
    ]
