"""The gamma and zeta functions and their kin."""

from functools import partial

import numpy as np

from eqengine.functions.kernel import Kernel
from eqengine.functions.libraries import special
from eqengine.functions.record import PURE, Composite, Notation, Primitive, named

_meromorphic = partial(
    Primitive,
    units=PURE,
    inverse=None,
    lookalikes=(),
    cuts=(),
    continuity="analytic",
    turns_at_zero=False,
    sign="any",
    losses=(),
)
_of_gammas = partial(Composite, units=PURE, inverse=None, lookalikes=(), literal_cost="factorial")
_LEFT_HALF = ("pi*Min(re(z), 0)",)

RECORDS = (
    _meromorphic(
        signature="gamma(z)",
        latex=named(r"\Gamma"),
        sympy="gamma",
        derivatives=("gamma(z)*polygamma(0, z)",),
        literal_cost="factorial",
        orders=(),
        poles=("1/gamma(z)",),
        phases=_LEFT_HALF,
        array=lambda: Kernel(special.gamma, special.gamma, special=True),
        ball=lambda z: z.gamma(),
        browser="real",
    ),
    _meromorphic(
        signature="polygamma(n, z)",
        latex=Notation(r"\psi^{(#0)}\left(#1\right)"),
        sympy="polygamma",
        derivatives=(None, "polygamma(n + 1, z)"),
        literal_cost="order",
        orders=("n",),
        poles=("1/gamma(z)",),
        phases=_LEFT_HALF,
        array=lambda: Kernel(
            lambda n, x: np.where(n % 1 == 0, special.polygamma(n, x), np.nan), special=True
        ),
        ball=lambda n, z: z.polygamma(n),
        browser="real",
    ),
    _of_gammas(
        signature="factorial(z)", latex=Notation(r"\left(#0\right)!"), sympy="factorial", means="gamma(z + 1)"
    ),
    _of_gammas(
        signature="binomial(n, k)",
        latex=Notation(r"\binom{#0}{#1}"),
        sympy="binomial",
        means="gamma(n + 1)/gamma(k + 1)/gamma(n - k + 1)",
    ),
    _meromorphic(
        signature="zeta(s)",
        latex=named(r"\zeta"),
        sympy="zeta",
        derivatives=(None,),
        literal_cost="order",
        orders=(),
        poles=("s - 1",),
        phases=("pi*Min(re(s), 0)/2",),
        array=lambda: Kernel(special.zeta, special=True),
        ball=lambda s: s.zeta(),
        browser="real",
    ),
)
