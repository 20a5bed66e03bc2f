"""Taylor coefficients of any function on a ball, from the derivatives in its record."""

from functools import cache, reduce
from operator import add, mul
from typing import Any

from flint import acb, acb_series

from eqengine.ball import Ball, Point
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import primitive_function
from eqengine.interval.balls import on_balls
from eqengine.interval.puiseux import NoBound
from eqengine.transforms.calculus import derivative, primitive

_IN_ARB = {name: name for name in ("exp", "log", "sqrt", "sin", "cos", "tan", "atan", "gamma", "zeta")} | {
    "Si": "si"
}
"""Series that Arb has ready. They are quicker than the general way, and hold where a derivative is 0/0."""


def taylor_coefficients(name: str, args: list[Ball], place: int, count: int) -> list[Ball]:
    """In the argument at this place, the others being held."""
    is_real = all(arg.imag.is_zero() for arg in args)
    if primitive_function(name, len(args)).continuity != "analytic":
        raise NoBound
    if not on_balls(name, args, analytic=not is_real).is_finite():
        raise NoBound
    try:
        return _coefficients(name, args, place, count, {})
    except (ExpressionError, ValueError, ZeroDivisionError):
        raise NoBound from None


@cache
def _slope(name: str, arity: int, place: int) -> Node:
    return primitive(derivative(tree.call(name, *(tree.name(str(k)) for k in range(arity))), str(place)))


def _coefficients(
    name: str, args: list[Ball], place: int, count: int, done: dict[Any, list[Ball]]
) -> list[Ball]:
    """The series of a function is the integral of that of its derivative, needed to one term less."""
    key = (name, place, *(arg.repr() for arg in args))
    if len(done.get(key, ())) >= count:
        return done[key][:count]
    if name in _IN_ARB and len(args) == 1:
        found = getattr(acb_series([args[0], 1], count), _IN_ARB[name])().coeffs()
    else:
        found = [on_balls(name, args, analytic=False)]
        if count > 1:
            point = Point({str(k): arg for k, arg in enumerate(args)})
            slope = _series(_slope(name, len(args), place), point, str(place), count - 1, done)
            found += [coefficient / k for k, coefficient in enumerate(slope.coeffs(), 1)]
    done[key] = found + [acb(0)] * (count - len(found))
    return done[key][:count]


def _series(node: Node, point: Point, moving: str, count: int, done: dict[Any, list[Ball]]) -> Any:
    if moving not in node.free or node.op == "name":
        return acb_series([point(node), int(moving in node.free)], count)
    if node.op not in ("add", "mul", "neg", "inv", "pow", "call"):
        raise NoBound
    parts = [_series(arg, point, moving, count, done) for arg in node.args]
    if node.op in ("add", "mul"):
        return reduce(add if node.op == "add" else mul, parts)
    if node.op in ("neg", "inv"):
        return -parts[0] if node.op == "neg" else parts[0].inv()
    if node.op == "pow":
        whole = tree.rational(node.args[1])
        if whole is None or whole.denominator != 1 or not whole:
            return (parts[0].log() * parts[1]).exp()
        return reduce(mul, [parts[0] if whole > 0 else parts[0].inv()] * abs(int(whole)))
    place, *others = [k for k, arg in enumerate(node.args) if moving in arg.free]
    if others:
        raise NoBound
    outer = _coefficients(node.text, [point(arg) for arg in node.args], place, count, done)
    step = acb_series([0, *parts[place].coeffs()[1:]], count)
    return reduce(
        lambda total, coefficient: total * step + coefficient, reversed(outer), acb_series([], count)
    )
