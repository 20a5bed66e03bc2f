"""Bessel functions of a cylinder."""

from functools import partial

import numpy as np

from eqengine.functions.bessel_arrays import STEEPEST, fixed, general, scaled
from eqengine.functions.bessel_balls import bessel
from eqengine.functions.kernel import unit_slope
from eqengine.functions.record import AT_ZEROS, PURE, Composite, Computed, Cut, Primitive, subscripted

ALWAYS, UNLESS_WHOLE = (Cut("z"),), (Cut("z", unless_whole="nu"),)

of_order = partial(
    Primitive,
    units=PURE,
    inverse=None,
    literal_cost=None,
    orders=("nu",),
    poles=(),
    continuity="analytic",
    sign="any",
)
_ordinary = partial(of_order, phases=("z", "nu"), losses=(AT_ZEROS,), browser="real")
_modified = partial(of_order, phases=("im(z)",), losses=(), browser="real")
combined = partial(Composite, units=PURE, inverse=None, literal_cost=None)
_shortcut = partial(Computed, poles=(), continuity="analytic")
_fixed_ordinary = partial(_shortcut, orders=(), phases=("z",), sign="any", losses=(AT_ZEROS,))
_fixed_modified = partial(_shortcut, orders=(), phases=("im(z)",), losses=())
_scaled = partial(_shortcut, orders=("nu",), phases=("im(z)",), sign="any", losses=())

RECORDS = (
    _ordinary(
        signature="besselj(nu, z)",
        latex=subscripted("J"),
        sympy="besselj",
        lookalikes=("bessely",),
        derivatives=(None, "(besselj(nu - 1, z) - besselj(nu + 1, z))/2"),
        cuts=UNLESS_WHOLE,
        array=partial(general, "j"),
        ball=partial(bessel, "j"),
    ),
    _ordinary(
        signature="bessely(nu, z)",
        latex=subscripted("Y"),
        sympy="bessely",
        lookalikes=("besselj",),
        derivatives=(None, "(bessely(nu - 1, z) - bessely(nu + 1, z))/2"),
        cuts=ALWAYS,
        array=partial(general, "y"),
        ball=partial(bessel, "y"),
    ),
    _modified(
        signature="besseli(nu, z)",
        latex=subscripted("I"),
        sympy="besseli",
        lookalikes=("besselk",),
        derivatives=(None, "(besseli(nu - 1, z) + besseli(nu + 1, z))/2"),
        cuts=UNLESS_WHOLE,
        array=partial(general, "i"),
        ball=partial(bessel, "i"),
    ),
    _modified(
        signature="besselk(nu, z)",
        latex=subscripted("K"),
        sympy="besselk",
        lookalikes=("besseli",),
        derivatives=(None, "-(besselk(nu - 1, z) + besselk(nu + 1, z))/2"),
        cuts=ALWAYS,
        array=partial(general, "k"),
        ball=partial(bessel, "k"),
    ),
    combined(
        signature="hankel1(nu, z)",
        latex=subscripted("H^{(1)}"),
        sympy="hankel1",
        means="besselj(nu, z) + j*bessely(nu, z)",
        lookalikes=("hankel2",),
    ),
    combined(
        signature="hankel2(nu, z)",
        latex=subscripted("H^{(2)}"),
        sympy="hankel2",
        means="besselj(nu, z) - j*bessely(nu, z)",
        lookalikes=("hankel1",),
    ),
    _fixed_ordinary(
        signature="besselj0(z)",
        cuts=(),
        array=partial(fixed, "j", 0, lambda _, x: np.minimum(abs(x), STEEPEST)),
    ),
    _fixed_ordinary(signature="besselj1(z)", cuts=(), array=partial(fixed, "j", 1, unit_slope)),
    _fixed_ordinary(signature="bessely0(z)", cuts=ALWAYS, array=partial(fixed, "y", 0)),
    _fixed_ordinary(signature="bessely1(z)", cuts=ALWAYS, array=partial(fixed, "y", 1)),
    _fixed_modified(signature="besseli0(z)", cuts=(), sign="nonnegative", array=partial(fixed, "i", 0)),
    _fixed_modified(signature="besseli1(z)", cuts=(), sign="any", array=partial(fixed, "i", 1)),
    _fixed_modified(signature="besselk0(z)", cuts=ALWAYS, sign="nonnegative", array=partial(fixed, "k", 0)),
    _fixed_modified(signature="besselk1(z)", cuts=ALWAYS, sign="any", array=partial(fixed, "k", 1)),
    # Without their exponential factors, for quotients in which those cancel.
    _scaled(signature="scaled_besseli(nu, z)", cuts=UNLESS_WHOLE, array=partial(scaled, "i")),
    _scaled(signature="scaled_besselk(nu, z)", cuts=ALWAYS, array=partial(scaled, "k")),
)
