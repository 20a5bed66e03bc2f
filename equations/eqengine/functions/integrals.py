"""Error functions, and exponential, sine and Fresnel integrals."""

from functools import partial

import numpy as np

from eqengine.functions.kernel import Kernel, Routine
from eqengine.functions.libraries import special
from eqengine.functions.record import PURE, Cut, Primitive, upright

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


def _entire(routine: Routine) -> Kernel:
    return Kernel(routine, routine, special=True)


RECORDS = (
    _integral(
        signature="erf(z)",
        latex=upright("erf"),
        sympy="erf",
        derivatives=("2*exp(-z^2)/sqrt(pi)",),
        cuts=(),
        phases=("im(z^2)",),
        turns_at_zero=True,
        sign="of argument",
        array=lambda: _entire(special.erf),
        ball=lambda z: z.erf(),
        browser="real",
    ),
    _integral(
        signature="erfc(z)",
        latex=upright("erfc"),
        sympy="erfc",
        derivatives=("-2*exp(-z^2)/sqrt(pi)",),
        cuts=(),
        phases=("im(z^2)",),
        turns_at_zero=True,
        sign="nonnegative",
        array=lambda: _entire(special.erfc),
        ball=lambda z: z.erfc(),
        browser="real",
    ),
    _integral(
        signature="Si(z)",
        latex=upright("Si"),
        sympy="Si",
        derivatives=("sinc(z)",),
        cuts=(),
        phases=("z",),
        turns_at_zero=False,
        sign="any",
        array=lambda: _entire(lambda z: special.sici(z)[0]),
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
        turns_at_zero=False,
        sign="any",
        array=lambda: Kernel(lambda x: np.where(x > 0, special.sici(x)[1], np.nan), special=True),
        ball=lambda z: z.ci(),
        browser="real",
    ),
    _integral(
        signature="Ei(z)",
        latex=upright("Ei"),
        sympy="Ei",
        derivatives=("exp(z)/z",),
        cuts=(Cut("z", is_averaged=True),),
        phases=("im(z)",),
        turns_at_zero=False,
        sign="any",
        array=lambda: Kernel(special.expi, special=True),
        ball=lambda z: z.ei(),
        browser="real",
    ),
    _integral(
        signature="fresnels(z)",
        latex=upright("S"),
        sympy="fresnels",
        derivatives=("sin(pi*z^2/2)",),
        cuts=(),
        phases=("2*z*z",),
        turns_at_zero=False,
        sign="any",
        array=lambda: _entire(lambda z: special.fresnel(z)[0]),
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
        turns_at_zero=False,
        sign="any",
        array=lambda: _entire(lambda z: special.fresnel(z)[1]),
        ball=lambda z: z.fresnel_c(),
        browser="real",
    ),
)
