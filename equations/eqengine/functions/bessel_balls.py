"""Bessel functions on balls, where Arb's own would be loose or slow. ``kind`` is j, y, i or k."""

from typing import Any

from eqengine.functions.libraries import flint

_NARROW = 1e-9
"""Below this relative radius, a ball is taken as a point with rounding. Tuned."""
_WIDE = 0.01
"""Above this radius the integral's bound may beat the series. Tuned."""
_LONGEST_SERIES = 1e5
"""The largest argument for which precision is raised to cover the series' cancellation. Tuned."""
_BITS_LOST = 3
"""For each unit of the argument. Derived: terms reach e^|z| and the value may be e^-|z|, so 2/ln 2."""


def bessel(kind: str, order: Any, z: Any) -> Any:
    if z.rad() < _NARROW * abs(z):
        return _from_midpoint(kind, order, z)
    value = _plain(kind, order, z)
    if kind in "ji" and order.is_exact() and order.contains_integer() and z.rad() > _WIDE:
        # On a wide ball the series is useless, but Bessel's integral bounds the value.
        bound = abs(z.imag if kind == "j" else z.real).upper().exp().upper()
        side = bound.union(-bound)
        return value if value.rad() < bound else flint.acb(side, 0 if z.imag.is_zero() else side)
    return value


def _plain(kind: str, order: Any, z: Any) -> Any:
    if kind == "k" and z.real > 0:
        # Arb's own K can fall back on a quadrature that takes many seconds.
        tricomi = (2 * z).hypgeom_u(order + 0.5, 2 * order + 1)
        return flint.acb.pi().sqrt() * (2 * z) ** order * (-z).exp() * tricomi
    return getattr(z, f"bessel_{kind}")(order)


def _from_midpoint(kind: str, order: Any, z: Any) -> Any:
    """The series cancel by about e^|z|, and would magnify the radius of z as much."""
    size, middle, ctx = abs(z).upper(), z.mid(), flint.ctx
    asymptotic = size > ctx.prec + abs(order).upper() ** 2
    if asymptotic or not size < _LONGEST_SERIES:
        return _plain(kind, order, z)
    lost = int(_BITS_LOST * float(size))
    with ctx.workprec(ctx.prec + 20 + lost):
        centre = _plain(kind, order, middle)
    if z.is_exact():
        return centre
    with ctx.workprec(64 + lost):
        # From the recurrences, the slope is at most |next order| + |order*value/z|.
        slope = abs(_plain(kind, order + 1, middle)) + abs(order * centre / middle)
    margin = ((2 * slope + abs(centre) * z.rad()) * z.rad()).upper()
    side = margin.union(-margin)
    return centre + flint.acb(side, 0 if z.imag.is_zero() and centre.imag.is_zero() else side)
