"""The limit of a tree from the limits of its parts, where no indeterminate form arises.

What these laws give is an enclosure and not an estimate, however slowly the function gets there.
"""

from contextlib import suppress
from functools import reduce
from typing import NamedTuple

from flint import acb

from eqengine.ball.balls import Ball, is_nonzero
from eqengine.ball.evaluate import Point
from eqengine.ball.scales import exponent_of
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import primitive_function


class Tendency(NamedTuple):
    """A finite limit, or None for an infinite one.

    ``side`` is the sign of the infinity. For a finite limit it is 1 or -1 if the function is real and comes
    from above or below, and otherwise 0.
    """

    value: Ball | None
    side: int = 0


class _Indeterminate(Exception):
    pass


def limit_by_laws(point: Point, root: Node, variable: str, to: Tendency) -> Tendency | None:
    """The limit of a primitive tree as its variable tends to ``to``, or None if the laws do not give it."""
    done: dict[Node, Tendency] = {tree.name(variable): to}

    def limit(node: Node) -> Tendency:
        if node not in done:
            done[node] = found = rule(node) if variable in node.free else Tendency(point(node))
            if found.value is not None and not found.value.is_finite():
                raise _Indeterminate
        return done[node]

    def holds(condition: Node) -> bool:
        """Whether a condition is true all the way in."""
        if variable not in condition.free and (truth := point.holds(condition)) is not None:
            return truth
        if condition.op in ("and", "or"):
            return (all if condition.op == "and" else any)(map(holds, condition.args))
        gap = limit(tree.residual(condition))
        if not (sign := gap.side if gap.value is not None and gap.value.is_zero() else _sign(gap)):
            raise _Indeterminate
        return condition.text == "!=" or condition.text[0] == "<>"[sign > 0]

    def rule(node: Node) -> Tendency:
        if node.op == "Piecewise" and (taken := next((v for v, c in tree.branches(node) if holds(c)), None)):
            return limit(taken)
        if node.op not in ("add", "mul", "neg", "inv", "pow", "call"):
            raise _Indeterminate
        if node.op == "pow" and variable in node.args[1].free:
            return _call(tree.call("exp", exponent_of(node)), [limit(exponent_of(node))])
        parts = list(map(limit, node.args))
        if node.op == "call":
            return _call(node, parts)
        if node.op == "pow":
            return _power(node, *parts)
        if node.op == "inv":
            return _reciprocal(parts[0])
        if node.op == "neg":
            return Tendency(None if parts[0].value is None else -parts[0].value, -parts[0].side)
        found = reduce(_sum if node.op == "add" else _product, parts)
        # A side is known only where every other part is a real constant.
        is_plain = sum(variable in arg.free for arg in node.args) == 1 and all(map(_is_real, parts))
        return found if is_plain or found.value is None else Tendency(found.value)

    with suppress(_Indeterminate):
        return limit(root)
    return None


def _is_real(part: Tendency) -> bool:
    return part.value is None or bool(part.value.imag.is_zero())


def _sign(part: Tendency) -> int:
    if part.value is None:
        return part.side
    return int(part.value.real > 0) - int(part.value.real < 0) if _is_real(part) else 0


def _sum(a: Tendency, b: Tendency) -> Tendency:
    if a.value is not None and b.value is not None:
        return Tendency(a.value + b.value, a.side or b.side)
    sides = {part.side for part in (a, b) if part.value is None}
    if len(sides) > 1 or not (_is_real(a) and _is_real(b)):
        raise _Indeterminate
    return Tendency(None, sides.pop())


def _product(a: Tendency, b: Tendency) -> Tendency:
    if a.value is not None and b.value is not None:
        return Tendency(a.value * b.value, a.side * _sign(b) or b.side * _sign(a))
    if not _sign(a) * _sign(b):
        raise _Indeterminate
    return Tendency(None, _sign(a) * _sign(b))


def _reciprocal(part: Tendency) -> Tendency:
    if part.value is None:
        return Tendency(acb(0), part.side)
    return Tendency(None, part.side) if part.value.is_zero() and part.side else Tendency(1 / part.value)


def _power(node: Node, base: Tendency, exponent: Tendency) -> Tendency:
    assert exponent.value is not None
    if base.value is not None and base.value.is_zero() and exponent.value.real > 0:
        return Tendency(acb(0), int(base.side > 0 and _is_real(exponent)))
    if base.value is None and base.side > 0 and _sign(exponent):
        return Tendency(None if _sign(exponent) > 0 else acb(0), 1)
    return _by_continuity(node, [base, exponent])


def _call(node: Node, args: list[Tendency]) -> Tendency:
    value, side = args[-1]
    if value is not None and side and node.text == "floor" and value.is_exact() and value.contains_integer():
        return Tendency(value - (side < 0))
    if value is None and node.text == "exp":
        return Tendency(None if side > 0 else acb(0), 1)
    if value is None and side > 0 and node.text in ("log", "sqrt"):
        return args[-1]
    if value is not None and value.is_zero() and node.text == "sqrt":
        return Tendency(value, int(side > 0))
    if value is not None and value.is_zero() and side > 0 and node.text == "log":
        return Tendency(None, -1)
    return _by_continuity(node, args)


def _by_continuity(node: Node, args: list[Tendency]) -> Tendency:
    is_continuous = node.op == "call" and primitive_function(node.text, len(args)).continuity == "mirrored"
    point, names = Point({}), [f"argument {k}" for k in range(len(args))]
    for name, arg, part in zip(names, node.args, args, strict=True):
        if part.value is None or (node.op == "pow" and arg is node.args[0] and not is_nonzero(part.value)):
            raise _Indeterminate
        point = point.sweep(name, part.value, analytic=bool(arg.free) and not is_continuous)
    return Tendency(point(node.with_args(map(tree.name, names))))
