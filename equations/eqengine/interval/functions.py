"""Enclosures of the primitive functions: from their shape on the real axis, by formula off it, or by Arb."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from eqengine.functions.table import primitive_function
from eqengine.interval.arithmetic import EPS, EVERYTHING, HUGE, PI, TINY, ZERO, Interval, outward
from eqengine.interval.enclosure import UNKNOWN, Enclosure
from eqengine.interval.shapes import SHAPES, Places, Shape

ELEMENTARY_ERROR = 4 * EPS
"""The relative error allowed to NumPy's elementary functions. Tuned: the tests hold them to it."""
LIBRARY_ERROR = 2.0**-41
"""The same for SciPy's special functions, relative to their amplitude where they oscillate."""
NEARLY_A_POINT = 16 * EPS
"""An order no wider than this is taken at its middle, which `LIBRARY_ERROR` covers."""


def on_real_axis(name: str, orders: Sequence[Enclosure], x: Interval) -> tuple[Enclosure, Any]:
    """An enclosure from the function's `Shape`, and where that tells enough for it to hold."""
    shape = SHAPES.get((name, len(orders) + 1))
    if shape is None:
        return UNKNOWN, np.False_
    kernel, fixed = primitive_function(name, len(orders) + 1).kernel, [order.re.middle for order in orders]
    routine, error = kernel.real, LIBRARY_ERROR if kernel.special else ELEMENTARY_ERROR
    first = routine(*fixed, np.maximum(x.lo, -HUGE))
    last = first if x.lo is x.hi else routine(*fixed, np.minimum(x.hi, HUGE))
    if not shape.oscillates:  # an infinite end stands for all that overflowed, where log goes on rising
        first, last = _beyond(routine, fixed, x.lo, first), _beyond(routine, fixed, x.hi, last)
    start, stop = shape.regular(*fixed)
    for end in shape.singular_ends:  # a routine may give NaN there
        if np.any((x.lo == end) | (x.hi == end)):
            limit = np.inf * routine(*fixed, np.where(start >= end, end + 2**-30, end - 2**-30))
            first, last = np.where(x.lo == end, limit, first), np.where(x.hi == end, limit, last)
    lo, hi = np.minimum(first, last), np.maximum(first, last)
    known = (x.lo >= start) & (x.hi <= stop)
    has_ends = lo == lo
    for places in shape.turns:
        passed, place = _passes(places, x)
        if np.any(passed):
            extreme = routine(*fixed, place)
            lo, hi = (
                np.where(passed, np.minimum(lo, extreme), lo),
                np.where(passed, np.maximum(hi, extreme), hi),
            )
    found = Enclosure(_rounded(lo, hi, error, x), None, np.True_, np.bool_(shape.is_nonzero))
    for places in shape.poles:
        passed, _ = _passes(places, x)
        if np.any(passed):
            # Each side of a lone pole runs from its end to infinity, and holds zero only if its sign changes.
            is_lone = (x.hi - x.lo < (places.spacing or np.inf) / 4) & (first * last < 0)
            gap = np.where(is_lone, np.minimum(abs(first), abs(last)) * (1 - error), 0.0)
            found = Enclosure(EVERYTHING, None, np.False_, found.nonzero, gap).where(passed, found)
    for end in shape.singular_ends:
        found.continuous = found.continuous & (x.lo != end) & (x.hi != end)
    known = known & has_ends
    if (shape.equation or shape.amplitude) and not np.all(known):
        rest = _oscillating(shape, fixed, x, first, last, error)
        found = found.where(known, Enclosure(rest))
        known = known | (rest.magnitude < np.inf)
    found.re = found.re.meet(Interval(*shape.bounds))
    for order in orders:
        known = known & order.is_real & (order.re.hi - order.re.lo <= NEARLY_A_POINT * order.re.magnitude)
    return found, known


def _beyond(routine: Callable[..., Any], orders: list[Any], end: Any, at_largest: Any) -> Any:
    """The value at an end or, where that is infinite, the limit. Without one it is taken to be unbounded."""
    if not np.any(is_endless := np.isinf(end)):
        return at_largest
    limit = routine(*orders, np.where(is_endless, end, 1.0))
    unbounded = np.where(abs(at_largest) < TINY, at_largest, np.inf * at_largest)
    return np.where(is_endless, np.where(np.isnan(limit), unbounded, limit), at_largest)


def _rounded(lo: Any, hi: Any, error: float, x: Interval) -> Interval:
    """A value below the normal doubles may have underflowed, unless the argument is exactly zero."""
    found = outward(lo, hi, error)
    if np.minimum(abs(lo), abs(hi)).min(initial=1.0) >= TINY:
        return found
    return Interval(
        np.where((abs(lo) < TINY) & ((lo != 0) | (x.lo != 0)), -TINY, found.lo),
        np.where((abs(hi) < TINY) & ((hi != 0) | (x.hi != 0)), TINY, found.hi),
    )


def _passes(places: Places, x: Interval) -> tuple[Any, Any]:
    """Where an interval may hold one of the places, and a place at which the function has the same value."""
    if not places.spacing:
        return (x.lo <= places.first) & (x.hi >= places.first), places.first
    lo, hi = (x.lo - places.first) / places.spacing, (x.hi - places.first) / places.spacing
    # Derived: pi, the difference and the quotient are each rounded once.
    turns = outward(lo, hi, 4 * EPS)
    slack = 2 * EPS if places.first else 0.0
    return np.ceil(turns.lo - slack) <= turns.hi + slack, places.first


def _oscillating(
    shape: Shape, orders: list[Any], x: Interval, first: Any, last: Any, error: float
) -> Interval:
    """A solution of y'' = p y' + q y departs from its chord by at most max|y''| w^2/8 over a width w.

    And its slope departs from the chord's by at most max|y''| w/2, so the equation bounds max|y''| itself.
    """
    amplitude = shape.amplitude(*orders, x.lo, x.hi) * (1 + error) if shape.amplitude else np.inf
    found = Interval.between(-amplitude, amplitude)
    if shape.equation:
        p, q = shape.equation(*orders, x.lo, x.hi)
        width, size = x.hi - x.lo, np.maximum(abs(first), abs(last))
        noise = (error + EPS * x.magnitude) * np.where(amplitude < np.inf, amplitude, np.maximum(size, 1.0))
        room = 1 - p * width / 2 - q * width**2 / 8
        sag = (p * width * (abs(last - first) + 2 * noise) + q * width**2 * (size + noise)) / (8 * room)
        margin = np.where(room > 0.1, sag * (1 + error) + noise, np.inf)
        found = found.meet(
            Interval.between(np.minimum(first, last) - margin, np.maximum(first, last) + margin)
        )
    return found


def _real(name: str, x: Interval) -> Interval:
    return on_real_axis(name, (), x)[0].re


def _polar(size: Interval, angle: Interval, nonzero: Any, continuous: Any) -> Enclosure:
    return Enclosure(size * _real("cos", angle), size * _real("sin", angle), continuous, nonzero, size.lo)


def _argument(z: Enclosure) -> tuple[Interval, Any]:
    """The principal argument, and where it is continuous but for zero. The cut belongs to its upper side."""
    x, y = z.re, z.im or ZERO
    corners = [np.arctan2(b + 0.0, a + 0.0) for a in (x.lo, x.hi) for b in (y.lo, y.hi)]
    angle = outward(reduce(np.minimum, corners), reduce(np.maximum, corners), ELEMENTARY_ERROR)
    angle = Interval(angle.lo - TINY * (y.lo < 0), angle.hi + TINY * (y.hi > 0))
    crosses = (x.lo < 0) & (y.lo < 0) & (y.hi >= 0)
    return Interval(-PI.hi, PI.hi).where(crosses, angle), ~crosses


def exp(z: Enclosure) -> Enclosure:
    size = _real("exp", z.re)
    return (
        _polar(size, z.im, z.continuous, z.continuous)
        if z.im
        else Enclosure(size, None, z.continuous, z.continuous)
    )


def expm1(x: Enclosure) -> Enclosure:
    """exp(x) - 1 for real x, which keeps its digits near zero."""
    value = _rounded(np.expm1(x.re.lo), np.expm1(x.re.hi), ELEMENTARY_ERROR, x.re)
    return Enclosure(
        value.meet(Interval(np.maximum(x.re.lo, -1.0), np.inf)), None, x.continuous, x.nonzero & x.continuous
    )


def log(z: Enclosure) -> Enclosure:
    size, continuous = _real("log", abs(z).re), z.continuous & z.excludes_zero
    if z.im is None and np.all(z.re.lo >= 0):
        return Enclosure(size, None, continuous)
    angle, is_clear = _argument(z)
    return Enclosure(size, angle, continuous & is_clear)


def sqrt(z: Enclosure) -> Enclosure:
    def of_positive_part(x: Interval) -> Interval:
        return outward(np.sqrt(np.maximum(x.lo, 0.0)), np.sqrt(np.maximum(x.hi, 0.0)))

    if z.im is None and np.all(z.re.lo >= 0):
        return Enclosure(of_positive_part(abs(z).re), None, z.continuous, z.excludes_zero)
    size = of_positive_part(abs(z).re)
    found = Enclosure(of_positive_part(z.re), of_positive_part(-z.re), z.continuous, z.excludes_zero, size.lo)
    if np.all(z.is_real):
        return found
    angle, is_clear = _argument(z)
    half = angle * Interval.point(0.5)
    return found.where(z.is_real, _polar(size, half, z.excludes_zero, z.continuous & is_clear))


def power(base: Enclosure, exponent: Enclosure) -> Enclosure:
    """The principal value, for an exponent that is not a literal whole number."""
    n, x = exponent.re, base.re
    continuous = base.continuous & exponent.continuous
    is_whole = (n.lo == n.hi) & (np.rint(n.lo) == n.lo) & exponent.is_real
    if np.all(is_whole) and np.size(n.lo) and np.ptp(n.lo) == 0 and np.all(abs(n.lo) < 2.0**53):
        return replace(whole := base.power(int(np.ravel(n.lo)[0])), continuous=whole.continuous & continuous)
    is_defined = base.excludes_zero | (n.lo > 0) | exponent.is_zero
    # A power of a size is monotonic in each of the two, so its extremes lie at the corners.
    sizes = abs(base).re
    corners = [np.power(a, b) for a in (sizes.lo, sizes.hi) for b in (n.lo, n.hi)]
    lo, hi = reduce(np.minimum, corners), reduce(np.maximum, corners)
    size = outward(np.where(lo >= TINY, lo, 0.0), np.maximum(hi, TINY * (sizes.hi > 0)), ELEMENTARY_ERROR)
    is_real = base.is_real & exponent.is_real & ((x.lo >= 0) | is_whole)
    is_odd = is_whole & (n.lo % 2 == 1)
    signed = size.where(~is_odd | (x.lo >= 0), (-size).where(x.hi <= 0, size.hull(-size)))
    nonzero = base.excludes_zero & continuous
    found = Enclosure(signed, None, continuous & is_defined, nonzero)
    if np.all(is_real):
        return found
    angle, is_clear = _argument(base)
    turned = _polar(size, angle * n, nonzero, continuous & is_defined & (is_clear | is_whole))
    if exponent.im is not None:
        turned = turned.where(exponent.is_real, replace(exp(exponent * log(base)), nonzero=nonzero))
    return found.where(is_real, turned)


def _sin(z: Enclosure) -> Enclosure:
    x, y = z.re, z.im or ZERO
    re, im = _real("sin", x) * _real("cosh", y), _real("cos", x) * (sinh := _real("sinh", y))
    return Enclosure(re, im, z.continuous, gap=sinh.mignitude)


def _cos(z: Enclosure) -> Enclosure:
    x, y = z.re, z.im or ZERO
    re, im = _real("cos", x) * _real("cosh", y), _real("sin", x) * (sinh := _real("sinh", y))
    return Enclosure(re, -im, z.continuous, gap=sinh.mignitude)


def _floor(z: Enclosure) -> Enclosure:
    lo, hi = np.floor(z.re.lo), np.floor(z.re.hi)
    steps = Interval(lo, lo if np.all(lo == hi) else hi)
    return Enclosure(steps, None, z.continuous & (lo == hi)).where(z.is_real, UNKNOWN)


IN_THE_PLANE: dict[str, Callable[[Enclosure], Enclosure]] = {
    "exp": exp,
    "log": log,
    "sqrt": sqrt,
    "Abs": abs,
    "floor": _floor,
    "re": lambda z: Enclosure(z.re, None, z.continuous),
    "im": lambda z: Enclosure(z.im or ZERO, None, z.continuous),
    "conjugate": lambda z: replace(z, im=z.im and -z.im),
}
"""The operations from which the enclosures of the other elementary functions are built."""
OFF_THE_AXIS: dict[str, Callable[[Enclosure], Enclosure]] = {"sin": _sin, "cos": _cos}
