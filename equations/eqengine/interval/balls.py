"""Enclosures by Arb, for any function that has a record and at any argument."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from flint import acb, arb

from eqengine.ball import Ball, Point, precision
from eqengine.ball.balls import UNDEFINED
from eqengine.ball.functions import apply, avoids, cuts_at
from eqengine.expr import tree
from eqengine.functions.table import primitive_function
from eqengine.interval.arithmetic import EPS, HUGE, TINY, ZERO, Interval
from eqengine.interval.enclosure import Enclosure
from eqengine.transforms.templates import fill

# All tuned: they trade the time of an enclosure against its width, and not against its truth.
_BITS = 80
_LOOSE = 100
"""A ball this many times wider than the function seems to vary is worth narrowing."""
_SAMPLES, _DISC = 12, 12


def on_balls(name: str, args: list[Ball], *, analytic: bool) -> Ball:
    """A primitive function's principal value. With ``analytic``, it has none on balls that touch a cut."""
    record = primitive_function(name, len(args))
    if not all(arg.is_finite() for arg in args) or (analytic and record.continuity != "analytic"):
        return UNDEFINED
    if analytic and (cuts := cuts_at(record, args)):
        point = Point(dict(zip(record.parameters, args, strict=True)))
        call = tree.call(name, *map(tree.name, record.parameters))
        if not all(avoids(cut, point(fill(cut.where, record, call))) for cut in cuts):
            return UNDEFINED
    return apply(record, args, analytic=analytic)


def to_ball(lo: float, hi: float) -> Any:
    return arb(lo) if lo == hi else arb(lo).union(arb(hi))


def by_arb(name: str, args: Sequence[Enclosure], wanted: Any) -> Enclosure:
    """Any function that has a record, one box at a time. The boxes that are not wanted are left unknown."""
    shape = np.broadcast_shapes(np.shape(wanted), *(arg.shape for arg in args))
    ends = [end for arg in args for part in (arg.re, arg.im or ZERO) for end in (part.lo, part.hi)]
    rows = np.stack([np.broadcast_to(end, shape).ravel() for end in ends], axis=1)
    places = np.flatnonzero(np.broadcast_to(wanted, shape).ravel() & np.isfinite(rows).all(axis=1))
    found = np.tile([-np.inf, np.inf, -np.inf, np.inf, 0.0, 0.0], (len(rows), 1))
    seen: dict[tuple[float, ...], tuple[float, ...]] = {}
    with precision(_BITS):
        for place, row in zip(places.tolist(), map(tuple, rows[places].tolist()), strict=True):
            if row not in seen:
                parts = [to_ball(*row[start : start + 2]) for start in range(0, len(row), 2)]
                seen[row] = _bounds(name, [acb(*pair) for pair in zip(parts[::2], parts[1::2], strict=True)])
            found[place] = seen[row]
    re_lo, re_hi, im_lo, im_hi, continuous, nonzero = (column.reshape(shape) for column in found.T)
    im = Interval(im_lo, im_hi) if im_lo.any() or im_hi.any() else None
    return Enclosure(Interval(re_lo, re_hi), im, continuous > 0, nonzero > 0)


def _bounds(name: str, args: list[Ball]) -> tuple[float, ...]:
    value, is_real = on_balls(name, args, analytic=True), all(arg.imag.is_zero() for arg in args)
    is_continuous = value.is_finite()
    if is_continuous:
        value = _narrowed(name, args, value)
    else:
        value = on_balls(name, args, analytic=False)
        is_smooth = primitive_function(name, len(args)).continuity != "piecewise"
        is_continuous = is_real and is_smooth and value.is_finite()  # along a cut, and not across it
        is_real = False
    if is_real and not value.imag.is_zero() and value.imag.contains(0):
        # What is analytic on a real interval, and real on a part of it, is real on all of it.
        centre = on_balls(name, [arg.mid() for arg in args], analytic=True)
        if abs(centre.imag) <= abs(centre.real) * EPS**1.25:
            value = acb(value.real)
    if not value.is_finite():
        return -np.inf, np.inf, -np.inf, np.inf, False, False
    return *to_doubles(value.real), *to_doubles(value.imag), is_continuous, not value.contains(0)


def _narrowed(name: str, args: list[Ball], value: Ball) -> Ball:
    """A series that cancels magnifies the radius of its argument. Cauchy's estimate can undo that.

    The discrete Fourier transform of values on a circle gives the Taylor coefficients, each in error by its
    aliases. However crude, a bound on a far larger disc bounds those.
    """
    place = max(range(len(args)), key=lambda k: args[k].rad())
    centre, radius = args[place].mid(), args[place].rad()

    def at(z: Ball) -> Ball:
        return on_balls(name, [*args[:place], z, *args[place + 1 :]], analytic=True)

    if not radius > 0 or value.rel_accuracy_bits() > 40:
        return value
    middle = at(centre)
    if not value.rad() > _LOOSE * abs(at(centre + radius) - middle):
        return value
    side = arb(0, radius * _DISC)
    most = abs(at(centre + acb(side, side))).upper()
    if not most.is_finite():
        return value
    circle = [at(centre + radius * acb(arb(2 * k) / _SAMPLES).exp_pi_i()) for k in range(_SAMPLES)]
    change = sum(map(abs, acb.dft(circle)[1:])) / _SAMPLES + 4 * most / arb(_DISC) ** _SAMPLES
    if not change < value.rad():
        return value
    side = arb(0, change.upper())
    return middle + acb(side, 0 if value.imag.is_zero() else side)


def to_doubles(ball: Any) -> tuple[float, float]:
    """The ends of a finite real ball, rounded outward."""
    if ball.is_zero():
        return 0.0, 0.0
    lo, hi = min(float(ball.lower()), HUGE), max(float(ball.upper()), -HUGE)
    lo = lo - EPS * abs(lo) if abs(lo) >= TINY else 0.0 if ball >= 0 else -TINY
    hi = hi + EPS * abs(hi) if abs(hi) >= TINY else 0.0 if ball <= 0 else TINY
    return lo, hi
