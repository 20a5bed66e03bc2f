"""The primitive functions on balls, and where each is analytic."""

from collections.abc import Callable

from flint import acb, ctx

from eqengine.precise.balls import UNDEFINED, Ball, as_integer, precision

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
        return z.real_floor(analytic=analytic) if whole is None or analytic else acb(whole)
    order = as_integer(orders[0]) if orders else None
    if order is not None:
        orders = [acb(order)]
    entire = order is not None and function in _ENTIRE_AT_WHOLE_ORDER
    if analytic and not entire and function in _AVOIDS_CUT and not _AVOIDS_CUT[function](z):
        return UNDEFINED
    if not analytic and not entire and z.imag.contains(0) and function in _AVOIDS_CUT:
        z = _onto_real_axis(z)
    if orders and z.rad() < 1e-9 and abs(z) < 1e4:
        return _with_guard_bits(function, z, orders[0])
    value = getattr(z, _METHODS[function])(*orders)
    if not value.is_finite() and function in ("besselj", "besseli") and entire:
        return acb(0).union(abs(z).upper().exp() * acb(1, 1)).union(-abs(z).upper().exp() * acb(1, 1))
    return value


def _onto_real_axis(z: Ball) -> Ball:
    """Drop an imaginary part that is only rounding, which would otherwise straddle a branch cut."""
    return acb(z.real) if z.imag.rad() <= abs(z).upper() * 2.0 ** -min(ctx.prec * 0.8, 1000) else z


def _with_guard_bits(function: str, z: Ball, order: Ball) -> Ball:
    """Series for these functions cancel by about e^|z|, and would magnify the radius of z as much."""
    method = _METHODS[function]
    with precision(ctx.prec + 20 + int(3 * float(abs(z).upper()))):
        value = getattr(z, method)(order)
        if z.is_exact() or not function.startswith("bessel"):
            return value
        middle = z.mid()
        if not abs(middle) > 1e6 * z.rad():
            return value
        below, centre, above = (getattr(middle, method)(order + step) for step in (-1, 0, 1))
        # The slope of each Bessel function is at most the mean of its neighbours' magnitudes.
        margin = (abs(below) + abs(above)).upper() * z.rad()
        spread = acb(margin.union(-margin), 0 if value.imag.is_zero() else margin.union(-margin))
        return centre + spread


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
