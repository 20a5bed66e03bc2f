"""Bessel functions off the real axis, and over a range of orders. They only save time: Arb could do both."""

from dataclasses import replace
from typing import Any

import numpy as np

from eqengine.functions.table import primitive_function
from eqengine.interval.arithmetic import EPS, TINY, Interval
from eqengine.interval.enclosure import UNKNOWN, Enclosure
from eqengine.interval.functions import LIBRARY_ERROR, NEARLY_A_POINT

NAMES = ("besselj", "bessely", "besseli", "besselk")
_FURTHEST = 600
"""Tuned: beyond this size of order or argument a value may overflow, and Arb is asked."""
_COMPLEX_ERROR = 2.0**-33
"""Derived: the ten digits that are promised of a kernel."""


def in_the_plane(name: str, order: Enclosure, z: Enclosure) -> tuple[Enclosure, Any]:
    """An enclosure from the value at the centre of each rectangle, and where it holds.

    Each satisfies y'' = p y' + q y. If k^2 >= |p| k + |q|, no solution grows faster than exp(k r) at a
    distance r (Gronwall). The lower half-plane is folded onto the upper, where no cut is in the way.
    """
    assert z.im is not None
    nu, height = order.re.middle, abs(z.im)
    centre = z.re.middle + 1j * height.middle
    radius = np.hypot(z.re.hi - z.re.lo, height.hi - height.lo) / 2 + 4 * EPS * abs(centre)
    known = order.is_real & (order.re.hi - order.re.lo <= NEARLY_A_POINT * order.re.magnitude)
    known = known & (radius < 0.75 * abs(centre)) & (abs(centre) + abs(nu) < _FURTHEST) & ~z.is_real
    if not np.any(known):
        return UNKNOWN, np.False_
    routine = primitive_function(name, 2).kernel.complex
    assert routine
    nu, centre = np.where(known, nu, 0.0), np.where(known, centre, 1.0)
    below, value, above = (routine(nu + step, centre) for step in (-1, 0, 1))
    slope, p = (abs(below) + abs(above)) / 2, 1 / (abs(centre) - radius)
    k = p / 2 + np.sqrt(p**2 / 4 + 1 + (nu * p) ** 2)
    amplitude = np.maximum(abs(value), slope / k)
    change = slope * radius + amplitude * (np.expm1(k * radius) - k * radius + _COMPLEX_ERROR)
    change = change * (1 + _COMPLEX_ERROR)
    re, im = (Interval.between(part - change, part + change) for part in (value.real, value.imag))
    upper = Enclosure(re, im, gap=np.fmax(abs(value) - change, 0.0))
    lower = replace(upper, im=-im)
    is_entire = (name in ("besselj", "besseli")) & (nu == np.rint(nu))
    across = replace(upper.either(lower), continuous=is_entire | (z.re.lo > 0))
    found = upper.where(z.im.lo >= 0, lower.where(z.im.hi < 0, across))
    return found, known & (amplitude > TINY) & (amplitude < np.inf)


def along_order(name: str, order: Enclosure, z: Enclosure) -> tuple[Enclosure, Any]:
    """An enclosure over a range of orders at one positive argument, and where it holds."""
    x = z.re.middle
    known = order.is_real & z.is_real & (z.re.lo > 0) & (z.re.hi - z.re.lo <= NEARLY_A_POINT * x)
    if name == "bessely" or not np.any(known):
        return UNKNOWN, np.False_
    if name == "besselj":
        return _j_along_order(order.re, z, known)
    # K is even in its order and rises with it. I falls as an order that is not negative rises.
    nu, x, most = abs(order.re), np.where(known, x, 1.0), 3 * x + 1100
    routine = primitive_function(name, 2).kernel.real
    first, last = (routine(np.where(known, np.minimum(end, most), 0.0), x) for end in (nu.lo, nu.hi))
    lo, hi = (first, last) if name == "besselk" else (last, first)
    error = LIBRARY_ERROR + NEARLY_A_POINT * most
    values = Interval.between(np.where(lo >= TINY, lo * (1 - error), 0.0), hi * (1 + error) + TINY)
    return Enclosure(values, None, np.True_, np.True_), known & ((name == "besselk") | (order.re.lo >= 0))


def _j_along_order(nu: Interval, z: Enclosure, known: Any) -> tuple[Enclosure, Any]:
    """Past its argument J is positive and falls with the order.

    Elsewhere it departs from its chord by at most max|J''| w^2/8, and Schlaefli's integral, differentiated
    twice, bounds J'' in s = order + argument.
    """
    x, routine = z.re.middle, primitive_function("besselj", 2).kernel.real
    if not np.any(known := known & (nu.lo + x > 0)):
        return UNKNOWN, np.False_
    x, is_falling, s = np.where(known, x, 1.0), nu.lo >= z.re.hi, nu.lo + x
    # Derived: J is at most (e x/(2 order))^order, which has underflowed by this order.
    first, last = (routine(np.where(known, np.minimum(end, 3 * x + 1100), 0.0), x) for end in (nu.lo, nu.hi))
    error = LIBRARY_ERROR + NEARLY_A_POINT * (x + np.minimum(nu.magnitude, 3 * x + 1100))
    sag = (np.pi**2 / 3 + np.pi / s + 2 / s**2 + 1 / s**3) * (nu.hi - nu.lo) ** 2 / 8 + error * (1 + 1 / s)
    chord = Interval.between(np.minimum(first, last) - sag, np.maximum(first, last) + sag)
    tail = Interval.between(np.where(last < TINY, 0.0, last * (1 - error)), first * (1 + error) + TINY)
    found = tail.where(is_falling, chord.meet(Interval(-1.0, 1.0)).where(nu.lo >= 0, chord))
    return Enclosure(found, None, np.True_, is_falling), known
