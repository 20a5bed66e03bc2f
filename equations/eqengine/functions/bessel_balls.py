"""Bessel functions on balls, where Arb's own would be loose or slow. ``kind`` is j, y, i or k.

Hankel's expansions are DLMF §10.17, and the asymptotic series of Struve's functions §11.6. Arb's own routines
are those of Johansson, "Computing hypergeometric functions rigorously", arXiv:1606.06977, from FLINT's
manual.
"""

from typing import Any

from eqengine.functions.libraries import are_real, flint, real_if, undefined, whole

_NARROW = 1e-9
"""Below this relative radius, a ball is taken as a point with rounding. Tuned."""
_WIDE = 0.01
"""Above this radius the integral's bound may beat the series. Tuned."""
_LONGEST_SERIES = 1e5
"""The largest argument for which precision is raised to cover the series' cancellation. Tuned."""
_GUARD_BITS = 20
"""Carried beyond those wanted, for the rounding of a series that does not cancel. Tuned."""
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
    if abs(z * z / order) > _LONGEST_SERIES and abs(order * order / z) > _LONGEST_SERIES:
        return undefined()  # the power series and Hankel's are about that long, and cannot be interrupted
    if kind == "k" and abs(order) > _LONGEST_SERIES and abs(order) > abs(z):
        return undefined()
    if kind == "k" and z.real > 0:
        # Arb's own K can fall back on a quadrature that takes many seconds.
        tricomi = (2 * z).hypgeom_u(order + 0.5, 2 * order + 1)
        return flint.acb.pi().sqrt() * (2 * z) ** order * (-z).exp() * tricomi
    if kind == "y" and not z.imag.contains(0):  # Arb's Y calls that K, so it is taken from a Hankel function
        side = 1 if z.imag > 0 else -1
        decaying = 2 / flint.acb.pi() * (-side * order / 2).exp_pi_i() * _plain("k", order, -side * 1j * z)
        return side * 1j * z.bessel_j(order) - decaying
    return getattr(z, f"bessel_{kind}")(order)


def _sharp(kind: str, order: Any, z: Any, bits: int, lost: int) -> Any:
    """At an exact point, to so many bits. No more than ``lost`` can cancel, and often far fewer do."""
    extra = int(min(lost, float(_BITS_LOST * abs(order).upper() ** 2 / (2 * abs(z)))))  # by Hankel's series
    while True:
        with flint.ctx.workprec(bits + _GUARD_BITS + extra):
            value = _plain(kind, order, z)
        if extra == lost or value.rel_accuracy_bits() >= min(bits, order.rel_accuracy_bits() - _GUARD_BITS):
            return value
        extra = min(lost, 4 * extra + bits)


def _from_midpoint(kind: str, order: Any, z: Any) -> Any:
    """The series cancel by about e^|z|, and would magnify the radius of z as much."""
    size, middle, ctx = abs(z).upper(), z.mid(), flint.ctx
    asymptotic = size > ctx.prec + abs(order).upper() ** 2
    if asymptotic or not size < _LONGEST_SERIES:
        return _plain(kind, order, z)
    lost = int(_BITS_LOST * float(size))
    centre = _sharp(kind, order, middle, ctx.prec, lost)
    if z.is_exact():
        return centre
    # From the recurrences, the slope is at most |next order| + |order*value/z|.
    slope = abs(_sharp(kind, order + 1, middle, 2 * _GUARD_BITS, lost)) + abs(order * centre / middle)
    margin = ((2 * slope + abs(centre) * z.rad()) * z.rad()).upper()
    side = margin.union(-margin)
    return centre + flint.acb(side, 0 if z.imag.is_zero() and centre.imag.is_zero() else side)


def spherical(kind: str, n: Any, z: Any) -> Any:
    """jn or yn. At a whole order they have no cut."""
    order = whole(n)
    if order is not None and kind == "y":
        return (1 if order % 2 else -1) * spherical("j", -n - 1, z)
    if kind == "j" and (abs(z) < 1 or z.contains(0)):
        series = (-z * z / 4).hypgeom_0f1(n + 1.5, regularized=True)
        return flint.acb.pi().sqrt() / 2 * (z / 2) ** n * series
    if order is not None and z.real.mid() < 0:
        return (-1 if order % 2 else 1) * spherical(kind, n, -z)
    return (flint.acb.pi() / 2).sqrt() / z.sqrt() * bessel(kind, n + 0.5, z)


def kelvin(kind: str, is_imaginary: bool, nu: Any, z: Any) -> Any:
    """ber or bei for j, and ker or kei for k: half the sum or difference on the two diagonals."""
    ahead, behind = (_on_diagonal(kind, side, nu, z) for side in (1, -1))
    value = (ahead - behind) / 2j if is_imaginary else (ahead + behind) / 2
    return real_if(value, are_real(nu, z) and (z.real >= 0 or (kind == "j" and whole(nu) is not None)))


def _on_diagonal(kind: str, side: int, nu: Any, z: Any) -> Any:
    if kind == "j":
        series = (side * 0.25j * z * z).hypgeom_0f1(nu + 1, regularized=True)
        return (side * 0.75 * nu).exp_pi_i() * (z / 2) ** nu * series
    turn, front = flint.acb(side * 0.25).exp_pi_i(), (-side * 0.5 * nu).exp_pi_i()
    if z.real.mid() >= 0:
        return front * bessel("k", nu, z * turn)
    if not (z.imag >= 0 or z.imag < 0):
        return undefined()
    half = (
        1 if z.imag >= 0 else -1
    )  # K is continued through half a turn, since the diagonal may cross its cut
    continued = (-half * nu).exp_pi_i() * bessel("k", nu, -z * turn)
    return front * (continued - half * 1j * flint.acb.pi() * bessel("i", nu, -z * turn))


def struve(nu: Any, z: Any) -> Any:
    order = whole(nu)
    if order is not None and z.real.mid() < 0:
        return (1 if order % 2 else -1) * struve(nu, -z)
    if are_real(nu, z) and z.real > 2 * flint.ctx.prec + 4 * abs(nu).upper() ** 2:
        return bessel("y", nu, z) + _struve_less_y(nu, z)
    return (z / 2) ** (nu + 1) * (-z * z / 4).hypgeom([1], [1.5, nu + 1.5], regularized=True)


def _struve_less_y(nu: Any, x: Any) -> Any:
    """The asymptotic series, for positive x. Past the order, the first term left out bounds the rest."""
    term, total = (x / 2) ** (nu - 1) * (nu + 0.5).rgamma() / flint.acb.pi().sqrt(), flint.acb(0)
    for k in range(flint.ctx.prec // 2 + int(float(abs(nu).upper()))):
        total += term
        term *= (k + 0.5) * (nu - 0.5 - k) * 4 / (x * x)
    return total + flint.arb(0, abs(term).upper())
