"""The roots in one cell of one element, from values at points in ball arithmetic.

It serves where doubles cannot place a root or tell it from a near miss: at multiple and ill-conditioned
roots, and within a few roundings of a pole, a jump or a branch point.
"""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

from flint import acb, arb

from eqengine.ball import Ball, Point, precision
from eqengine.ball.balls import is_nonzero
from eqengine.expr.tree import Node
from eqengine.interval.arithmetic import EPS, HUGE, TINY
from eqengine.numeric import Inputs
from eqengine.solve.ranges import exact_balls
from eqengine.solve.residual import TWIST, Residual

ACCURACY = 2e-11
"""The relative error allowed in a root, so that it has ten digits."""
_PRECISIONS = (256, 1024, 8192)
"""Tuned. A value that the last cannot tell from zero has no sign."""
_DOUBLE, _FINE = 60, 176
"""The bits to which a root is found, and a point at which the residual is to be looked at."""
_APPROACH = (60, 100, 140)
"""A limit is judged at two to the power of minus these, relative to the point."""
_BESIDE = 36
"""Derived: two to the power of minus this is within `ACCURACY`."""
_RIM = 1e-8
"""Tuned: the relative radius of a disc that is wide beside the error of a candidate."""
_RETREATS = 24
"""Derived: these bisections of the logarithm bring the widest range within a ten-thousandth of an edge."""
_TYPED_DIGITS = 15
"""A value with more digits than this has been rounded."""

Function = Callable[[Any], Ball]
Knot = tuple[Any, Any]
"""A point and the height there, or None if there is none."""


class Precise:
    def __init__(self, residual: Residual, point: Inputs) -> None:
        self._residual, self._point = residual, point
        self._balls: dict[int, dict[str, Any]] = {}
        self._precisions = _PRECISIONS[:1] if residual.is_slow else _PRECISIONS

    def counted(self, left: float, right: float, order: int) -> list[float]:
        """The roots on a stretch where the derivative of this order keeps its sign."""
        with precision(_PRECISIONS[0]):
            return [float(x) for x in self._roots(arb(left), arb(right), order, is_continuous=True)]

    def in_sliver(self, left: float, right: float) -> list[float]:
        """The roots on a stretch so narrow that the residual turns at most once between switches."""
        with precision(_PRECISIONS[0]):
            a, b = arb(left), arb(right)
            singular = self.singular_points(left, right, _FINE)
            found = [x for x in singular if self._holds_at_singular_point(x)]
            ends = [a, *(_beside(x, side, _APPROACH[-1]) for x in singular for side in (-1, 1)), b]
            for start, stop in zip(ends[::2], ends[1::2], strict=True):
                if start < stop:
                    found += self._roots(start, stop, 2, is_continuous=False)
            return sorted(map(float, found))

    def singular_points(self, left: float, right: float, bits: int) -> list[Any]:
        """Where some of `Residual.switches` changes sign between two ends, to so many bits."""
        with precision(bits + 80):
            switches = (partial(self._value, switch) for switch in self._residual.switches)
            return sorted(x for switch in switches for x in _zeros(switch, [arb(left), arb(right)], bits))

    def bracketed(self, left: float, right: float) -> list[float]:
        """A root between ends of unlike sign, unless it is a pole or a jump that lies there."""
        with precision(_PRECISIONS[0]):
            return [float(x) for x in self._roots(arb(left), arb(right), 1, is_continuous=False)]

    def heights(self, points: list[float]) -> list[float]:
        """The real stand-in at the first precision, within the doubles; zero where it has no sure sign."""
        with precision(_PRECISIONS[0]):
            balls = exact_balls(self._residual, self._point)
            values = (Point(balls | {self._residual.unknown: acb(x)})(self._residual.root) for x in points)
            found = [arb(0) if height is None else height for height in map(_height, values)]
            return [float(h.sgn()) * min(max(abs(float(h)), TINY), HUGE) for h in found]

    def confirms(self, x: float) -> bool:
        """Whether a residual that the evaluator gave as zero is so, and has not merely underflowed."""
        with precision(_PRECISIONS[0]):
            value = self._f(arb(x))
            if value.is_zero() or not value.is_finite():  # then the evaluator took a limit
                return True
            return value.contains(0) and (self._residual.counts or self._is_isolated(arb(x)))

    def holds_at(self, z: complex) -> bool:
        """Whether a complex root, of any multiplicity, lies within rounding of z.

        An analytic function that is smaller at the centre of a disc than all round its rim has a zero in it.
        """
        with precision(_PRECISIONS[0]):
            rim = (acb(z) * (1 + _RIM * acb(arb(k) / 4).exp_pi_i()) for k in range(8))
            centre = self._f(acb(z))
            return centre.is_finite() and all(16 * abs(centre) < abs(self._f(w.mid())) for w in rim)

    def is_within_rounding(self, x: Any) -> bool:
        """Whether the rounding of the given values could account for all of the residual at x."""
        with precision(_PRECISIONS[0]):
            value, slack = self._f(arb(x)), arb(0)
            for name, given in self._point.values.items():
                number = complex(given)
                if any(float(f"{part:.{_TYPED_DIGITS}g}") != part for part in (number.real, number.imag)):
                    slack += abs(self._value(self._residual.root, arb(x), nudged=name) - value)
            return bool(slack > 0 and abs(value) <= slack)

    def _value(self, node: Node, x: Any, nudged: str = "") -> Ball:
        for bits in self._precisions:
            with precision(bits):
                if bits not in self._balls:
                    self._balls[bits] = exact_balls(self._residual, self._point)
                balls = self._balls[bits] | {self._residual.unknown: acb(x)}
                if nudged:
                    balls[nudged] = balls[nudged] * (1 + EPS)
                value = Point(balls)(node)
            if value.is_finite() and (value.is_zero() or value.rel_accuracy_bits() > 20):
                break
        return value

    def _f(self, x: Any) -> Ball:
        return self._value(self._residual.root, x)

    def derivative(self, order: int) -> Function:
        """As a function of an exact real or complex number. A slope with no closed form is a difference."""
        if node := self._residual.derivative(order):
            return partial(self._value, node)

        def quotient(x: Any) -> Ball:
            behind, ahead = (_beside(x, side, _FINE + 8) for side in (-1, 1))
            return (self._f(ahead) - self._f(behind)) / (ahead - behind)

        return quotient

    def _roots(self, a: Any, b: Any, order: int, *, is_continuous: bool) -> list[Any]:
        turns: list[Any] = []
        for k in range(order - 1, 0, -1):
            turns = _zeros(self.derivative(k), [a, *turns, b], _FINE)
        knots = [a, *turns, b]
        crossings = _zeros(self._f, knots, _DOUBLE if is_continuous else _FINE)
        found = [x for x in crossings if self._is_root(x, is_continuous=is_continuous)]
        for before, turn, after in zip(knots, knots[1:], knots[2:], strict=False):
            if self._tends_to_zero(turn) or (
                not any(before <= x <= after for x in found) and self.is_within_rounding(turn)
            ):
                found.append(turn)
        return sorted(found)

    def _is_root(self, x: Any, *, is_continuous: bool) -> bool:
        """Whether the residual vanishes where its real stand-in changes sign."""
        value = self._f(x)
        if value.is_finite() and value.contains(0):
            return self._is_isolated(x)
        if not (value.imag.contains(0) or value.real.contains(0)):
            step = (x * ACCURACY).mid()
            behind, ahead = (self._f((x + side * step).mid()) - value for side in (-1, 1))
            is_straight = abs(ahead + behind) < abs(ahead - behind) / 4
            return bool(is_straight and abs(value) < abs(ahead)) or self.is_within_rounding(x)
        return is_continuous or self._tends_to_zero(x)

    def _is_isolated(self, x: Any) -> bool:
        """Whether the residual can be told from zero just beside x, as it cannot far along an asymptote."""
        step = x * 2.0**-_BESIDE if x else arb(2) ** -_FINE
        return any(is_nonzero(self._f((x + side * step).mid())) for side in (-1, 1))

    def _approach(self, x: Any, side: int) -> list[Ball]:
        return [self._f(_beside(x, side, bits)) for bits in _APPROACH]

    def _tends_to_zero(self, x: Any) -> bool:
        """From both sides, and at least as fast as the tenth root of the distance."""
        approaches = (self._approach(x, side) for side in (-1, 1))
        return self._is_isolated(x) and all(
            nearest.is_finite() and (nearest.contains(0) or abs(nearest) < abs(near) / 16)
            for _, near, nearest in approaches
        )

    def _holds_at_singular_point(self, x: Any) -> bool:
        with precision(_FINE):
            balls = exact_balls(self._residual, self._point)
            about = acb(arb(x, (x * 2.0 ** (8 - _FINE)).upper()))
            value = Point(balls | {self._residual.unknown: about})(self._residual.root)
        if value.is_finite():
            return bool(value.contains(0))
        # A residual that is running off to infinity through zero has a root, nearer than any double.
        for far, near, nearest in (self._approach(x, side) for side in (-1, 1)):
            ratio = (nearest - near) / nearest
            if abs(nearest - near) > 0.9 * abs(near - far) and ratio.real < 0 and ratio.imag.contains(0):
                return True
        return self._tends_to_zero(x)


def _beside(x: Any, side: int, bits: int) -> Any:
    return (x + side * x * 2.0**-bits).mid()


def _height(value: Ball) -> Any:
    """The real stand-in as an exact number: zero if it may be, and None if there is no value."""
    height = value.real + TWIST * value.imag
    return None if not height.is_finite() else arb(0) if height.contains(0) else height.mid()


def _zeros(function: Function, knots: list[Any], bits: int) -> list[Any]:
    """The knots at which a function is zero, and a point between each pair at which it changes sign."""
    heights = [(x, _height(function(x))) for x in knots]
    found = [x for x, height in heights if height is not None and height.is_zero()]
    for near, far in pairwise(heights):
        (a, fa), (b, fb) = _with_values(function, near, far)
        if fa is not None and fb is not None and fa * fb < 0:
            found.append(_close_in(function, a, fa, b, fb, bits))
    return sorted(found)


def _with_values(function: Function, near: Knot, far: Knot) -> tuple[Knot, Knot]:
    """Bring in an end that is beyond even Arb, as exp(exp(1e4)) is, until the sign is seen to change."""
    if near[1] is None and far[1] is not None:
        return _with_values(function, far, near)[::-1]
    good, bad = near[0], far[0]
    for _ in range(_RETREATS) if far[1] is None and near[1] is not None else ():
        x = (good * bad).sqrt().mid()
        height = _height(function(x))
        if height is not None and height * near[1] < 0:
            return near, (x, height)
        good, bad = (good, x) if height is None else (x, bad)
    return near, far


def _close_in(function: Function, a: Any, fa: Any, b: Any, fb: Any, bits: int) -> Any:
    """The Illinois form of regula falsi, bisecting whenever three steps have not halved the bracket."""
    widths = [arb("inf")] * 3
    while (width := abs(b - a)) > a * 2.0**-bits:
        if a > 2 * b or b > 2 * a:
            x = (a * b).sqrt().mid()
        elif 2 * width > widths[-3]:
            x = ((a + b) / 2).mid()
        else:
            x = ((a * fb - b * fa) / (fb - fa)).mid()
        widths.append(width)
        height = _height(function(x))
        if height is None or height.is_zero():
            return x
        a, fa = (b, fb) if height * fb < 0 else (a, (fa / 2).mid())
        b, fb = x, height
    return b
