"""Definite integrals: the path, the pieces in which to take it, and its singular ends."""

from itertools import pairwise
from typing import Any

from flint import acb, arb

from eqengine.ball import quadrature
from eqengine.ball.balls import Ball, epsilon, is_real
from eqengine.ball.curve import Curve, Scope
from eqengine.ball.pieces import comparisons, decided, is_entire, ray
from eqengine.ball.regions import quadratic_switches, separated, split_at_roots
from eqengine.ball.remarks import NoValue
from eqengine.ball.scales import Survey
from eqengine.ball.tails import NOT_ENCLOSED, regular, tail
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.transforms.substitution import substitute

_MARGIN = 16
"""Tuned: this part of a piece, next to a singular end, is taken as a tail."""
_POINT = 2.0**-40
"""Tuned: a stretch without values that is a smaller share of the range than this is taken as one point."""
_SHORTEST_UNIT = -200
"""The power of two down to which the period of an oscillation is sought."""


def integral(scope: Scope, node: Node) -> Ball:
    f = Curve(scope, separated(node.args[0]), node.text)
    rays = [ray(end) for end in node.args[1:]]
    inner = (part for part in tree.walk(f.body) if part.op == "Integral" and f.moves(part))
    if any(ray(end) for part in inner for end in part.args[1:]):
        raise NoValue("holds an integral to infinity, which cannot be enclosed")
    if not any(rays):
        low, high = (_finite(scope(end)) for end in node.args[1:])
        if scope.is_swept(node) and (high - low).real > 0 and (pieces := _at_switch(f, node)):
            return scope(pieces)
        return _crude(f, node, low, high) if scope.is_wide(node) else _segment(f, low, high)
    # An end such as oo or j*oo names only a direction. It starts from the other end, if that is finite.
    bases = [
        scope(r[0] or tree.ZERO) if r else scope(end) for r, end in zip(rays, node.args[1:], strict=True)
    ]
    stated = [_finite(base) for base, r in zip(bases, rays, strict=True) if all(rays) or not r or r[0]]
    low, high = stated[0], stated[-1]
    directions = [_direction(scope(r[1])) if r else None for r in rays]
    along = next(filter(None, directions))
    if is_real((high - low) / along):
        low = high = low if rays[1] else high
    elif not is_entire(f.body, f.variable):
        raise NoValue("has ends that no straight line joins, and its value may depend on the path: split it")
    total = _segment(f, low, high)
    for sign, base, direction in zip((-1, 1), (low, high), directions, strict=True):
        if direction is not None:
            total += sign * _ray(f, base, direction)
    return total


def _at_switch(f: Curve, node: Node) -> Node | None:
    """An inner integral in pieces, if it has a step or a kink along a line or a conic."""
    for switch, coefficients in quadratic_switches(f.body, f.variable):
        leading = coefficients[-1]
        if (
            f.scope.knows(tree.add(*coefficients))
            and f.scope.is_swept(switch)
            and not f.scope.is_swept(leading)
        ):
            value = f.scope(leading)
            if value.imag.is_zero() and not value.contains(0) and f.scope.is_real(tree.add(*coefficients)):
                return split_at_roots(node.with_args([f.body, *node.args[1:]]), switch, bool(value.real > 0))
    return None


def _finite(end: Ball) -> Ball:
    if not end.is_finite():
        raise NoValue("has an end that is neither a number nor of the form a + b*oo")
    return end


def _direction(value: Ball) -> Ball:
    if _finite(value).contains(0):
        raise NoValue("has an infinite end that points nowhere")
    return acb(value.real.sgn()) if is_real(value) else value / abs(value)


def _moved(f: Curve, base: Ball, step: Ball, *, is_inverted: bool = False) -> Curve:
    """The integrand in a new variable s, where x = base + step*s, or x = base + step/s."""
    base_name, step_name, s = (tree.name(f"{f.variable} {word}") for word in ("base", "step", "moved"))
    scope = f.scope.bind(base_name.text, base).bind(step_name.text, step)
    offset = tree.div(step_name, s) if is_inverted else tree.mul(step_name, s)
    body = substitute(f.body, {f.variable: offset if base.is_zero() else tree.add(base_name, offset)})
    return Curve(scope, tree.mul(body, tree.div(offset, s)), s.text)


def _ray(f: Curve, base: Ball, direction: Ball) -> Ball:
    """The integral from a point to infinity."""
    if not (base.imag.is_zero() and direction.imag.is_zero()):
        return _ray(_moved(f, base, direction), acb(0), acb(1))
    cuts = _cuts(f, base, None, direction)
    start = cuts[-1] if (cuts[-1] * direction).real > 0 else acb(0)
    outer = _on_piece(f, start + direction * (abs(start) + 1))
    outer = outer if direction.real > 0 else _moved(outer, acb(0), direction)
    beyond = (abs(start) + _unit(outer, abs(start))).mid()
    far = _improper(outer, beyond, "at infinity")
    return _segment(f, base, start) + _segment(f, start, direction * beyond) + far


def _unit(f: Curve, start: Any) -> Any:
    """A first stretch to take: as long as the way from zero, or 1, but of no more than a period."""
    length = start.max(arb(1)).mid()
    if waves := Survey(f, start + length).waves:
        phases = [f.of(phase) for phases in waves.values() for phase in phases]
        for _ in range(-_SHORTEST_UNIT):
            if not any(abs(p(acb(start + length)) - p(acb(start + length / 2))) > 3 for p in phases):
                return length
            length /= 2
    return start.max(arb(1)).mid()


def _improper(f: Curve, start: Any, where: str) -> Ball:
    f.note_estimate("the singular or infinite end of an integral")
    try:
        return tail(f, start)
    except NoValue as failure:
        raise NoValue(f"{failure} ({where})") from None


def _segment(f: Curve, low: Ball, high: Ball) -> Ball:
    if (high - low).contains(0):
        return acb(0)
    cuts = _cuts(f, low, high, acb(-1 if low.real > high.real else 1))
    pieces = (_piece(_on_piece(f, (a + b) / 2), a, b) for a, b in pairwise(cuts) if not (b - a).contains(0))
    return sum(pieces, acb(0))


def _piece(f: Curve, low: Ball, high: Ball) -> Ball:
    """A straight piece, which may be singular at its ends and at a few points within."""
    if f(low.union(high)).is_finite():
        return regular(f, low, high)
    width = high - low
    are_singular = [not f(end + width * arb(0, _POINT)).is_finite() for end in (low, high)]
    first, last = low + width * are_singular[0] * _POINT, high - width * are_singular[1] * _POINT
    within = quadrature.singular_places(lambda t: f(first + (last - first) * t)) or []
    if any(place.rad() > _POINT for place in within):
        raise NoValue("has an integrand with no value over part of its range")
    places = [acb(0) if (x := first + (last - first) * t).contains(0) else x for t in within]
    stops = [(low, are_singular[0]), *((place, True) for place in places), (high, are_singular[1])]
    total, inner = acb(0), []
    for (a, a_is_singular), (b, b_is_singular) in pairwise(stops):
        margin = (b - a) / _MARGIN
        if a_is_singular:
            total += _singular_end(f, a, margin)
        if b_is_singular:
            total -= _singular_end(f, b, -margin)
        inner.append((a + margin * a_is_singular, b - margin * b_is_singular))
    return sum((regular(f, a, b) for a, b in inner), total)


def _singular_end(f: Curve, end: Ball, margin: Ball) -> Ball:
    place = f"{float(end.real):.6g}" if is_real(end) else f"{complex(end):.6g}"
    return _improper(
        _moved(f, end, margin, is_inverted=True), arb(1), f"at {f.variable.split()[0]} = {place}"
    )


def _crude(f: Curve, node: Node, low: Ball, high: Ball) -> Ball:
    """An enclosure for all the values of an outer variable of integration in a wide ball."""
    cuts = _cuts(f, low, high, acb(-1 if low.real > high.real else 1))
    moving = [*node.args[1:], *(side for test in _tests(f) for side in test.args if not f.moves(side))]
    analytic = any(map(f.scope.is_guarded, moving))
    # A break that may lie on either side of an end or of another break is no place to cut.
    breaks = [f.scope(side) for side in moving]
    is_ordered = not any(
        a is not b and a.overlaps(b) and (a - b).rad() > (abs(a) + abs(b)).upper() * epsilon(0.8)
        for k, a in enumerate(breaks[2:], 2)
        for b in breaks[:k]
    )
    total = acb(0)
    for a, b in pairwise(cuts if is_ordered else [low, high]):
        piece = _on_piece(f, (a + b) / 2) if is_ordered else f
        total += (b - a) * quadrature.crude(lambda t: piece(a + (b - a) * t, analytic))  # noqa: B023
    if not total.is_finite():
        raise NoValue(NOT_ENCLOSED)
    return total


def _tests(f: Curve) -> list[Node]:
    sides = ((test, side) for test in comparisons(f.body, f.variable) for side in test.args)
    return [test for test, side in sides if not f.moves(side) and f.scope.knows(side)]


def _on_piece(f: Curve, inside: Ball) -> Curve:
    """The integrand between two cuts, where each comparison such as ``x < d`` has one answer."""
    there = f.scope.bind(f.variable, inside)
    truths = ((test, there.holds(test)) for test in _tests(f))
    return f.of(decided(f.body, tuple((test, truth) for test, truth in truths if truth is not None)))


def _cuts(f: Curve, start: Ball, stop: Ball | None, direction: Ball) -> list[Ball]:
    """The finite ends, and between them the places where a Piecewise integrand changes branch."""
    sides = dict.fromkeys(side for test in _tests(f) for side in test.args if not f.moves(side))
    inside = [
        place
        for place in map(f.scope, sides)
        if (direction * (place - start)).real > 0 and (stop is None or (direction * (stop - place)).real > 0)
    ]
    inside.sort(key=lambda place: (direction * place).real.mid())
    return [start, *inside] if stop is None else [start, *inside, stop]
