"""Error functions, and exponential, sine and Fresnel integrals."""

from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.gamma import HIGHEST_ORDER
from eqengine.functions.kernel import Routine
from eqengine.functions.libraries import flint, special, undefined, up_to_order
from eqengine.functions.record import AT_ZEROS, PURE, Cut, Loss, Primitive, one_to_one, subscripted, upright
from eqengine.functions.vetting import Known, Library, Routines, is_whole, probed

_integral = partial(
    Primitive,
    units=PURE,
    inverse=None,
    lookalikes=(),
    literal_cost=None,
    orders=(),
    poles=(),
    continuity="analytic",
    losses=(),
)
_error = partial(_integral, cuts=(), phases=("im(z^2)",))
_inverse_error = partial(_integral, phases=(), browser=None)
_NEGATIVE = Known(np.nan, lambda x: x <= 0)
_SIGNED_OVERFLOW = partial(Known, lambda x: x * np.inf)


def _real_only(method: str) -> Routine:
    """Arb, like mpmath, has the inverse error functions on the real axis alone."""
    return lambda x: flint.acb(getattr(x.real, method)()) if x.imag.is_zero() else undefined()


def _in_disc(routine: Routine, radius: float) -> list[Library]:
    return [Library(probed(routine), lambda z: (abs(z) < radius) & (z.imag != 0))]


def _entire(routine: Routine, radius: float, *known: Known) -> Routines:
    return Routines([Library(routine, None), *known], _in_disc(routine, radius))


def _fresnel(part: int) -> Routines:
    def routine(z: Any) -> Any:
        return special.fresnel(z)[part]

    far = Known(lambda x: np.sign(x) / 2, lambda x: abs(x) > 1e17)
    return Routines([Library(routine, lambda x: abs(x) < 1e3), far], _in_disc(routine, 20))


def _cosine_integral(x: Any) -> tuple[Any, Any]:
    return special.sici(x)[1], np.minimum(2, 2 / x)


RECORDS = (
    _error(
        signature="erf(z)",
        latex=upright("erf"),
        sympy="erf",
        derivatives=("2*exp(-z^2)/sqrt(pi)",),
        sign="of argument",
        array=lambda: _entire(special.erf, 25),
        ball=lambda z: z.erf(),
        browser="real",
    ),
    _error(
        signature="erfc(z)",
        latex=upright("erfc"),
        sympy="erfc",
        derivatives=("-2*exp(-z^2)/sqrt(pi)",),
        sign="nonnegative",
        array=lambda: _entire(special.erfc, 25, Known(0.0, lambda x: x > 27.3)),
        ball=lambda z: z.erfc(),
        browser="real",
    ),
    _error(
        signature="erfi(z)",
        latex=upright("erfi"),
        sympy="erfi",
        derivatives=("2*exp(z^2)/sqrt(pi)",),
        sign="of argument",
        array=lambda: _entire(special.erfi, 25, _SIGNED_OVERFLOW(lambda x: abs(x) > 26.8)),
        ball=lambda z: z.erfi(),
        browser=None,
    ),
    _inverse_error(
        signature="erfinv(x)",
        latex=upright("erfinv"),
        sympy="erfinv",
        derivatives=("sqrt(pi)/2*exp(erfinv(x)^2)",),
        inverse=one_to_one("erf(t)"),
        lookalikes=("erfcinv",),
        cuts=(Cut("1 - x"), Cut("1 + x")),
        sign="of argument",
        losses=(Loss("1 - x^2", "1", "rounded"),),
        array=lambda: Routines([Library(special.erfinv, None), Known(np.nan, lambda x: abs(x) >= 1)]),
        ball=_real_only("erfinv"),
    ),
    _inverse_error(
        signature="erfcinv(x)",
        latex=upright("erfcinv"),
        sympy="erfcinv",
        derivatives=("-sqrt(pi)/2*exp(erfcinv(x)^2)",),
        inverse=one_to_one("erfc(t)"),
        lookalikes=("erfinv",),
        cuts=(Cut("x"), Cut("2 - x")),
        sign="any",
        losses=(Loss("(1 - x)*(2 - x)", "1", "rounded"),),
        array=lambda: Routines(
            [Library(special.erfcinv, lambda x: x > 1e-300), Known(np.nan, lambda x: (x <= 0) | (x >= 2))]
        ),
        ball=_real_only("erfcinv"),
    ),
    _integral(
        signature="Si(z)",
        latex=upright("Si"),
        sympy="Si",
        derivatives=("sinc(z)",),
        cuts=(),
        phases=("z",),
        sign="of argument",
        array=lambda: _entire(lambda z: special.sici(z)[0], 500),
        ball=lambda z: z.si(),
        browser="real",
    ),
    _integral(
        signature="Ci(z)",
        latex=upright("Ci"),
        sympy="Ci",
        derivatives=("cos(z)/z",),
        cuts=(Cut("z"),),
        phases=("z",),
        sign="any",
        losses=(AT_ZEROS,),
        array=lambda: Routines(
            [Library(_cosine_integral, lambda x: (x > 0) & (x < 1e9)), _NEGATIVE],
            _in_disc(lambda z: special.sici(z)[1], 500),
        ),
        ball=lambda z: z.ci(),
        browser="real",
    ),
    _integral(
        signature="Shi(z)",
        latex=upright("Shi"),
        sympy="Shi",
        derivatives=("Piecewise((1, z == 0), (sinh(z)/z, True))",),
        lookalikes=("Chi",),
        cuts=(),
        phases=("im(z)",),
        sign="of argument",
        array=lambda: _entire(lambda z: special.shichi(z)[0], 500, _SIGNED_OVERFLOW(lambda x: abs(x) > 720)),
        ball=lambda z: z.shi(),
        browser=None,
    ),
    _integral(
        signature="Chi(z)",
        latex=upright("Chi"),
        sympy="Chi",
        derivatives=("cosh(z)/z",),
        lookalikes=("Shi",),
        cuts=(Cut("z"),),
        phases=("im(z)",),
        sign="any",
        losses=(Loss("f", "1", "rounded"),),
        array=lambda: Routines(
            [
                Library(lambda x: (special.shichi(x)[1], 1), lambda x: x > 0),
                _NEGATIVE,
                Known(np.inf, lambda x: x > 720),
            ],
            _in_disc(lambda z: special.shichi(z)[1], 500),
        ),
        ball=lambda z: z.chi(),
        browser=None,
    ),
    _integral(
        signature="Ei(z)",
        latex=upright("Ei"),
        sympy="Ei",
        derivatives=("exp(z)/z",),
        cuts=(Cut("z", is_averaged=True),),
        phases=("im(z)",),
        sign="any",
        array=lambda: Routines(
            [
                Library(lambda x: (special.expi(x), 4.0 * (x > 0)), None),
                Known(lambda x: np.where(x > 0, np.inf, 0), lambda x: abs(x) > 745),
            ],
            _in_disc(special.expi, 500),
        ),
        ball=lambda z: z.ei(),
        browser="real",
    ),
    _integral(
        signature="expint(nu, z)",
        latex=subscripted("E"),
        sympy="expint",
        derivatives=(None, "-expint(nu - 1, z)"),
        literal_cost="order",
        orders=("nu",),
        poles=("Piecewise((z, re(nu) <= 0), (1, True))",),
        cuts=(Cut("z", unless_whole="nu", whole=(-np.inf, 0)),),
        phases=("im(z)",),
        sign="any",
        array=lambda: Routines(
            [
                Library(
                    lambda nu, x: special.expn(np.asarray(nu, int), x),
                    lambda nu, x: is_whole(nu) & (nu >= 0) & (nu <= 50) & (x > 0),
                ),
                Known(0.0, lambda nu, x: (x > 750) & (x > -2 * nu)),
                Known(np.nan, lambda nu, x: (x < 0) & ((nu > 0) | (nu % 1 != 0))),
            ],
            [
                Library(
                    probed(lambda _, z: special.exp1(z)),
                    lambda nu, z: (nu == 1) & (abs(z) < 500) & (z.imag != 0),
                )
            ],
        ),
        ball=up_to_order(
            HIGHEST_ORDER, lambda nu, z: 1 / (nu - 1) if z.is_zero() and nu.real > 1 else z.expint(nu)
        ),
        browser=None,
    ),
    _integral(
        signature="fresnels(z)",
        latex=upright("S"),
        sympy="fresnels",
        derivatives=("sin(pi*z^2/2)",),
        cuts=(),
        phases=("2*z*z",),
        sign="of argument",
        array=lambda: _fresnel(0),
        ball=lambda z: z.fresnel_s(),
        browser="real",
    ),
    _integral(
        signature="fresnelc(z)",
        latex=upright("C"),
        sympy="fresnelc",
        derivatives=("cos(pi*z^2/2)",),
        cuts=(),
        phases=("2*z*z",),
        sign="of argument",
        array=lambda: _fresnel(1),
        ball=lambda z: z.fresnel_c(),
        browser="real",
    ),
)
