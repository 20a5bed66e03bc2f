"""Rewrite an integral so that enclosures can follow it: take out constant factors, and cut at plain steps."""

from functools import lru_cache
from itertools import pairwise

from eqengine.ball.balls import Ball
from eqengine.ball.curve import Curve
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import TWO, ZERO, Node, call, div, mul, neg, sub
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.substitution import substitute


@lru_cache(maxsize=1024)
def separated(body: Node) -> Node:
    """The tree with the factors that are constant within each integral taken out of it."""

    def rule(node: Node) -> Node:
        if node.op != "Integral":
            return node
        parts = _factors(node.args[0])
        outside = [part for part in parts if node.text not in part.free and part.free]
        if not outside:
            return node
        inside = mul(*(part for part in parts if part not in outside))
        return mul(*outside, node.with_args([inside, *node.args[1:]]))

    return tree.rewrite(body, rule)


def _factors(node: Node) -> list[Node]:
    if node.op == "mul":
        return [factor for arg in node.args for factor in _factors(arg)]
    return (
        [call("exp", term) for term in _terms(node.args[0])]
        if node.op == "call" and node.text == "exp"
        else [node]
    )


def _terms(node: Node) -> list[Node]:
    if node.op == "add":
        return [term for arg in node.args for term in _terms(arg)]
    if node.op == "neg":
        return list(map(neg, _terms(node.args[0])))
    sums = [arg for arg in node.args if node.op == "mul" and len(_terms(arg)) > 1]
    if len(sums) != 1:
        return [node]
    return [mul(*(term if arg is sums[0] else arg for arg in node.args)) for term in _terms(sums[0])]


def _switch_of(node: Node) -> Node | None:
    if node.op == "relation":
        return tree.residual(node) if node.text[0] in "<>" else None
    return node.args[0] if node.op == "call" and node.text == "Abs" else None


@lru_cache(maxsize=1024)
def quadratic_switches(body: Node, variable: str) -> list[tuple[Node, list[Node]]]:
    """What changes sign at each step or kink, if it is linear or quadratic, with its derivatives at zero."""
    switches = dict.fromkeys(s for s in map(_switch_of, tree.walk(body)) if s and variable in s.free)
    return [(switch, found) for switch in switches if (found := _derivatives(switch, variable))]


def _derivatives(node: Node, variable: str) -> list[Node]:
    found = []
    if any(part.op in ("call", "Piecewise") and variable in part.free for part in tree.walk(node)):
        return []
    for _ in range(3):
        found.append(substitute(node, {variable: ZERO}))
        try:
            node = derivative(node, variable)
        except ExpressionError:
            break
        if node is ZERO:
            return found if len(found) > 1 else []
    return []


@lru_cache(maxsize=1024)
def split_at_roots(integral: Node, switch: Node, ends_positive: bool) -> Node:
    """An integral whose upper end is the greater, as those between the real roots of a switch."""
    body, low, high = integral.args
    constant, slope, *rest = _derivatives(switch, integral.text)
    roots = [neg(div(constant, slope))]
    if rest:
        middle = neg(div(slope, rest[0]))
        square = sub(tree.power(middle, TWO), div(mul(TWO, constant), rest[0]))
        half = tree.piecewise((call("sqrt", square), tree.relation(square, ZERO, ">")), (ZERO, tree.TRUE))
        roots = [sub(middle, half), tree.add(middle, half)]
    ends = [low, *(primitive(call("Min", call("Max", root, low), high)) for root in roots), high]
    signs = [ends_positive == ((len(roots) - k) % 2 == 0) for k in range(len(roots) + 1)]
    bodies = (_with_sign(body, switch, is_positive=sign) for sign in signs)
    return tree.add(*(integral.with_args([part, *ends[k : k + 2]]) for k, part in enumerate(bodies)))


def smooth_pieces(f: Curve, low: Ball, high: Ball) -> list[tuple[Curve, Ball, Ball]] | None:
    """The stretches between the roots of a switch, if there is one, with the integrand on each.

    Bisection would find the same steps and kinks, at a thousand evaluations each.
    """
    for switch, derivatives in quadratic_switches(f.body, f.variable):
        if not f.scope.knows(tree.add(*derivatives)):
            continue
        constant, slope, *rest = values = list(map(f.scope, derivatives))
        if values[-1].contains(0) or not all(value.imag.is_zero() for value in (low, high, *values)):
            continue
        roots = [-constant / slope]
        if rest:
            if (square := slope**2 - 2 * constant * rest[0]).contains(0):
                continue
            roots = [(side * square.sqrt() - slope) / rest[0] for side in (1, -1) if square.real > 0]
        inside = (root for root in roots if ((root - low) * (high - root)).real > 0)
        ends = list(pairwise([low, *sorted(inside, key=lambda root: abs(root - low).mid()), high]))
        signs = [f.of(switch)((a + b) / 2).real for a, b in ends]
        if not any(sign.contains(0) for sign in signs):
            bodies = (_with_sign(f.body, switch, is_positive=bool(sign > 0)) for sign in signs)
            return [(f.of(body), a, b) for body, (a, b) in zip(bodies, ends, strict=True)]
    return None


@lru_cache(maxsize=4096)
def _with_sign(node: Node, switch: Node, *, is_positive: bool) -> Node:
    if node is div(switch, call("Abs", switch)):
        return tree.number(1 if is_positive else -1)
    if _switch_of(node) is not switch:
        return node.with_args(_with_sign(arg, switch, is_positive=is_positive) for arg in node.args)
    if node.op == "call":
        return switch if is_positive else neg(switch)
    return Node("constant", str(is_positive == (node.text[0] == ">")))
