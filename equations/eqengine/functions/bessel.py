"""Bessel functions."""

from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.bessel_balls import bessel
from eqengine.functions.kernel import Kernel, Routine, from_above, unit_slope
from eqengine.functions.libraries import special
from eqengine.functions.record import AT_ZEROS, PURE, Composite, Computed, Cut, Primitive, subscripted

_STEEPEST = 0.6
"""No J of order 0 or above 1 is steeper on the real axis. Derived: the largest value of J1 is 0.582."""
_ALWAYS, _UNLESS_WHOLE = (Cut("z"),), (Cut("z", unless_whole="nu"),)

_bessel = partial(
    Primitive,
    units=PURE,
    inverse=None,
    literal_cost=None,
    orders=("nu",),
    poles=(),
    continuity="analytic",
    turns_at_zero=False,
    sign="any",
    browser="real",
)
_ordinary = partial(_bessel, phases=("z", "nu"), losses=(AT_ZEROS,))
_modified = partial(_bessel, phases=("im(z)",), losses=())
_hankel = partial(Composite, units=PURE, inverse=None, literal_cost=None)
_shortcut = partial(Computed, poles=(), continuity="analytic")
_fixed_ordinary = partial(_shortcut, orders=(), phases=("z",), sign="any", losses=(AT_ZEROS,))
_fixed_modified = partial(_shortcut, orders=(), phases=("im(z)",), losses=())
_scaled = partial(_shortcut, orders=("nu",), phases=("im(z)",), sign="any", losses=())


def _slope(value: Any, order: Any, x: Any) -> Any:
    return np.where(abs(order) > abs(x), abs(value * order) / np.maximum(abs(x), 1e-300), _STEEPEST)


def _general(routine: Routine, slope: Routine | None = None) -> Kernel:
    return Kernel(routine, from_above(routine), slope=slope, special=True)


def _fixed(routine: Routine, general: Routine, order: int, slope: Routine | None = None) -> Kernel:
    return Kernel(routine, from_above(lambda z: general(order, z)), slope=slope, special=True)


RECORDS = (
    _ordinary(
        signature="besselj(nu, z)",
        latex=subscripted("J"),
        sympy="besselj",
        lookalikes=("bessely",),
        derivatives=(None, "(besselj(nu - 1, z) - besselj(nu + 1, z))/2"),
        cuts=_UNLESS_WHOLE,
        array=lambda: _general(special.jv, _slope),
        ball=partial(bessel, "j"),
    ),
    _ordinary(
        signature="bessely(nu, z)",
        latex=subscripted("Y"),
        sympy="bessely",
        lookalikes=("besselj",),
        derivatives=(None, "(bessely(nu - 1, z) - bessely(nu + 1, z))/2"),
        cuts=_ALWAYS,
        array=lambda: _general(special.yv),
        ball=partial(bessel, "y"),
    ),
    _modified(
        signature="besseli(nu, z)",
        latex=subscripted("I"),
        sympy="besseli",
        lookalikes=("besselk",),
        derivatives=(None, "(besseli(nu - 1, z) + besseli(nu + 1, z))/2"),
        cuts=_UNLESS_WHOLE,
        array=lambda: _general(special.iv),
        ball=partial(bessel, "i"),
    ),
    _modified(
        signature="besselk(nu, z)",
        latex=subscripted("K"),
        sympy="besselk",
        lookalikes=("besseli",),
        derivatives=(None, "-(besselk(nu - 1, z) + besselk(nu + 1, z))/2"),
        cuts=_ALWAYS,
        array=lambda: _general(special.kv),
        ball=partial(bessel, "k"),
    ),
    _hankel(
        signature="hankel1(nu, z)",
        latex=subscripted("H^{(1)}"),
        sympy="hankel1",
        means="besselj(nu, z) + j*bessely(nu, z)",
        lookalikes=("hankel2",),
    ),
    _hankel(
        signature="hankel2(nu, z)",
        latex=subscripted("H^{(2)}"),
        sympy="hankel2",
        means="besselj(nu, z) - j*bessely(nu, z)",
        lookalikes=("hankel1",),
    ),
    # Orders 0 and 1 have routines of their own, several times as fast.
    _fixed_ordinary(
        signature="besselj0(z)",
        cuts=(),
        array=lambda: _fixed(special.j0, special.jv, 0, lambda _, x: np.minimum(abs(x), _STEEPEST)),
    ),
    _fixed_ordinary(
        signature="besselj1(z)", cuts=(), array=lambda: _fixed(special.j1, special.jv, 1, unit_slope)
    ),
    _fixed_ordinary(signature="bessely0(z)", cuts=_ALWAYS, array=lambda: _fixed(special.y0, special.yv, 0)),
    _fixed_ordinary(signature="bessely1(z)", cuts=_ALWAYS, array=lambda: _fixed(special.y1, special.yv, 1)),
    _fixed_modified(
        signature="besseli0(z)", cuts=(), sign="nonnegative", array=lambda: _fixed(special.i0, special.iv, 0)
    ),
    _fixed_modified(
        signature="besseli1(z)", cuts=(), sign="any", array=lambda: _fixed(special.i1, special.iv, 1)
    ),
    _fixed_modified(
        signature="besselk0(z)",
        cuts=_ALWAYS,
        sign="nonnegative",
        array=lambda: _fixed(special.k0, special.kv, 0),
    ),
    _fixed_modified(
        signature="besselk1(z)", cuts=_ALWAYS, sign="any", array=lambda: _fixed(special.k1, special.kv, 1)
    ),
    # Without their exponential factors, for quotients in which those cancel.
    _scaled(signature="scaled_besseli(nu, z)", cuts=_UNLESS_WHOLE, array=lambda: _general(special.ive)),
    _scaled(signature="scaled_besselk(nu, z)", cuts=_ALWAYS, array=lambda: _general(special.kve)),
)
