"""The primitive functions on balls, and where each is analytic."""

from collections.abc import Callable

from flint import acb, ctx

from eqengine.ball.balls import UNDEFINED, Ball, as_integer, precision

_METHODS = {
    **{name: name for name in ("sin", "cos", "tan", "cot", "asin", "acos", "atan", "sinh", "cosh", "tanh")},
    **{name: name for name in ("coth", "asinh", "acosh", "atanh", "exp", "log", "sqrt", "sinc", "gamma")},
    **{name: name for name in ("zeta", "erf", "erfc", "elliptic_k", "elliptic_e", "polygamma")},
    "Si": "si",
    "Ci": "ci",
    "Ei": "ei",
    "fresnels": "fresnel_s",
    "fresnelc": "fresnel_c",
    "LambertW": "lambertw",
    "besselj": "bessel_j",
    "bessely": "bessel_y",
    "besseli": "bessel_i",
    "besselk": "bessel_k",
    "legendre": "legendre_p",
    "chebyshevt": "chebyshev_t",
}


def off_negative_axis(z: Ball) -> bool:
    return bool(z.real > 0 or not z.imag.contains(0))


def _within_unit_cuts(z: Ball) -> bool:
    return off_negative_axis(1 - z) and off_negative_axis(1 + z)


# Integration bounds its error on a region of the plane, which must avoid every branch cut.
_AVOIDS_CUT: dict[str, Callable[[Ball], bool]] = {
    **dict.fromkeys(("log", "sqrt", "Ci", "besselj", "bessely", "besseli", "besselk"), off_negative_axis),
    **dict.fromkeys(("asin", "acos", "atanh"), _within_unit_cuts),
    **dict.fromkeys(("atan", "asinh"), lambda z: _within_unit_cuts(z * 1j)),
    **dict.fromkeys(("elliptic_k", "elliptic_e"), lambda z: off_negative_axis(1 - z)),
    **dict.fromkeys(("legendre", "chebyshevt"), lambda z: off_negative_axis(1 + z)),
    "acosh": lambda z: off_negative_axis(z - 1),
    "Ei": lambda z: off_negative_axis(z) or bool(z.real < 0),
    "LambertW": lambda z: off_negative_axis(z + acb(-1).exp()),
}
_ENTIRE_AT_WHOLE_ORDER = frozenset({"besselj", "besseli", "legendre", "chebyshevt"})


def apply(function: str, args: list[Ball], *, analytic: bool) -> Ball:
    """A function's principal value. With ``analytic``, it is undefined on a ball that touches a cut."""
    *orders, z = args
    if function == "floor":
        whole = as_integer(z)
        return z.real_floor() if whole is None else acb(whole)
    order = as_integer(orders[0]) if orders else None
    if order is not None:
        orders = [acb(order)]
    entire = order is not None and function in _ENTIRE_AT_WHOLE_ORDER
    if analytic and not entire and function in _AVOIDS_CUT and not _AVOIDS_CUT[function](z):
        return UNDEFINED
    if not analytic and not entire and z.imag.contains(0) and function in _AVOIDS_CUT:
        z = _onto_real_axis(z)
    if function.startswith("bessel") and z.rad() < 1e-9 * abs(z):
        return _bessel_near(function, orders[0], z)
    if function in ("besselj", "besseli") and entire and z.rad() > 0.01:
        # On a wide ball the series is useless, but Bessel's integral bounds the value.
        bound = abs(z.imag if function == "besselj" else z.real).upper().exp().upper()
        side = bound.union(-bound)
        wide = acb(side, 0 if z.imag.is_zero() else side)
        value = _bessel(function, orders[0], z)
        return value if value.rad() < bound else wide
    if function.startswith("bessel"):
        return _bessel(function, orders[0], z)
    return getattr(z, _METHODS[function])(*orders)


def _onto_real_axis(z: Ball) -> Ball:
    """Drop an imaginary part that is only rounding, which would otherwise straddle a branch cut."""
    return acb(z.real) if z.imag.rad() <= abs(z).upper() * 2.0 ** -min(ctx.prec * 0.8, 1000) else z


def _bessel(function: str, order: Ball, z: Ball) -> Ball:
    if function == "besselk" and z.real > 0:
        # Arb's own K can fall back on a quadrature that takes many seconds.
        return acb.pi().sqrt() * (2 * z) ** order * (-z).exp() * (2 * z).hypgeom_u(order + 0.5, 2 * order + 1)
    return getattr(z, _METHODS[function])(order)


def _bessel_near(function: str, order: Ball, z: Ball) -> Ball:
    """The series cancel by about e^|z|, and would magnify the radius of z as much: work from its midpoint."""
    size, middle = abs(z).upper(), z.mid()
    asymptotic = size > ctx.prec + abs(order).upper() ** 2
    if asymptotic or not size < 1e5:
        return _bessel(function, order, z)
    with precision(ctx.prec + 20 + int(3 * float(size))):
        centre = _bessel(function, order, middle)
    if z.is_exact():
        return centre
    with precision(64 + int(3 * float(size))):
        # From the recurrences, the slope is at most |next order| + |order*value/z|.
        slope = abs(_bessel(function, order + 1, middle)) + abs(order * centre / middle)
    margin = ((2 * slope + abs(centre) * z.rad()) * z.rad()).upper()
    side = margin.union(-margin)
    return centre + acb(side, 0 if z.imag.is_zero() and centre.imag.is_zero() else side)


def power(base: Ball, exponent: Ball, *, analytic: bool) -> Ball:
    whole = as_integer(exponent) if not analytic or exponent.is_exact() else None
    if whole is not None:
        return base**whole
    if analytic and not off_negative_axis(base):
        return UNDEFINED
    if base.contains(0) and exponent.real > 0 and not base.is_zero():
        bound = (acb(abs(base).upper()) ** exponent.real * (4 * abs(exponent.imag)).exp()).abs_upper()
        return acb(bound.union(-bound), bound.union(-bound))
    return (_onto_real_axis(base) if base.imag.contains(0) and not analytic else base) ** exponent
