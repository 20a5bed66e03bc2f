"""The gamma function and its kin."""

from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.libraries import flint, special, undefined, up_to_order, whole
from eqengine.functions.record import (
    PURE,
    Composite,
    Computed,
    Cut,
    Loss,
    Notation,
    Primitive,
    named,
    upright,
)
from eqengine.functions.vetting import Known, Library, Routines, is_whole, probed

HIGHEST_ORDER = 1e10
"""Tuned: Arb takes too long at a higher order, and cannot be interrupted."""
_WIDEST_ORDER = 200
"""Tuned: Arb takes seconds beyond the first, and on a polygamma of negative or complex order beyond this."""

MOST_TERMS = 5e5
"""Tuned: Arb, which cannot be interrupted, takes seconds over a series or a recurrence this long."""

_primitive = partial(Primitive, units=PURE, inverse=None, lookalikes=(), continuity="analytic", sign="any")
_of_gammas = partial(Composite, units=PURE, inverse=None, lookalikes=(), literal_cost="factorial")
_incomplete = partial(
    _primitive,
    literal_cost="order",
    orders=("a",),
    cuts=(Cut("z", unless_whole="a", whole=(1, np.inf)),),
    losses=(),
    browser=None,
)


def left_of_zero(template: str) -> str:
    """The phase of a gamma function, whose poles are a unit apart on the negative axis."""
    return f"pi*Min(re({template}), 0)"


def rising(x: Any, k: Any) -> Any:
    """The rising factorial, which is finite at a negative whole ``k`` even where both gammas have poles."""
    count = whole(k)
    return 1 / (x + k).rising(-k) if count is not None and count < 0 else x.rising(k)


def _beta(a: Any, b: Any) -> Any:
    for x, y in ((a, b), (b, a)):
        if (whole(y) or 0) > 0:
            return y.gamma() / x.rising(y)
    return a.gamma() * b.gamma() * (a + b).rgamma()


def _binomial(n: Any, k: Any) -> Any:
    return flint.acb(0) if (whole(k) or 0) < 0 else (n - k + 1).rising(k) * (k + 1).rgamma()


def _is_pole(x: Any) -> Any:
    return (x <= 0) & is_whole(x)


def _gamma() -> Routines:
    return Routines(
        [
            Library(special.gamma, None),
            Known(special.gamma, lambda x: (x > 172) | (x < -200) | _is_pole(x)),
        ],
        [Library(special.gamma, lambda z: (abs(z) < 150) & ((z.real > 0) | (abs(z.imag) > 1e-3)))],
    )


def _polygamma() -> Routines:
    return Routines(
        [
            Library(probed(lambda _, x: special.psi(x)), lambda n, _: n == 0),
            Library(special.polygamma, lambda n, x: is_whole(n) & (n > 0) & (n <= 20) & (x > 0) & (x < 1e12)),
            Known(np.nan, lambda n, x: is_whole(n) & (n >= 0) & _is_pole(x)),
        ],
        [Library(probed(lambda _, z: special.psi(z)), lambda n, z: (n == 0) & (z.real > 0))],
    )


def _polygamma_ball(n: Any, z: Any) -> Any:
    is_near = n.is_zero() or z.real > -MOST_TERMS
    return (
        z.polygamma(n) if is_near and n.real > -_WIDEST_ORDER and abs(n.imag) < _WIDEST_ORDER else undefined()
    )


def _lower_ball(a: Any, z: Any) -> Any:
    return undefined() if abs(a) > MOST_TERMS and abs(z) > MOST_TERMS else z.gamma_lower(a)


def _regularised(routine: Any) -> Library:
    def whole_function(a: Any, x: Any) -> Any:
        share = routine(a, x)
        return np.where(share > 1e-290, share * special.gamma(a), np.nan)

    return Library(whole_function, lambda a, x: (a > 1e-3) & (a < 170) & (x >= 0))


_NOT_REAL = Known(np.nan, lambda a, x: (x < 0) & (a % 1 != 0))

RECORDS = (
    _primitive(
        signature="gamma(z)",
        latex=named(r"\Gamma"),
        sympy="gamma",
        derivatives=("gamma(z)*polygamma(0, z)",),
        literal_cost="factorial",
        orders=(),
        poles=("1/gamma(z)",),
        cuts=(),
        phases=(left_of_zero("z"),),
        losses=(Loss("1", "f", "negative"),),
        array=_gamma,
        ball=lambda z: z.gamma(),
        browser="real",
    ),
    _primitive(
        signature="loggamma(z)",
        latex=named(r"\ln\Gamma", "bracketed"),
        sympy="loggamma",
        derivatives=("polygamma(0, z)",),
        literal_cost="factorial",
        orders=(),
        poles=(),
        cuts=(Cut("z"),),
        phases=(left_of_zero("z"),),
        losses=(Loss("f", "1", "rounded"),),
        array=lambda: Routines(
            [Library(lambda x: (special.gammaln(x), 1), lambda x: x > 0), Known(np.nan, lambda x: x <= 0)],
            [Library(lambda z: (special.loggamma(z), 10), lambda z: (z.real > 0) | (abs(z.imag) > 1e-3))],
        ),
        ball=lambda z: z.lgamma(),
        browser=None,
    ),
    _primitive(
        signature="polygamma(n, z)",
        latex=Notation(r"\psi^{(#0)}\left(#1\right)"),
        sympy="polygamma",
        derivatives=(None, "polygamma(n + 1, z)"),
        literal_cost="order",
        orders=("n",),
        poles=("1/gamma(z)",),
        cuts=(Cut("z", unless_whole="n", whole=(0, np.inf)),),
        phases=(left_of_zero("z"),),
        losses=(Loss("1", "f", "negative"),),
        array=_polygamma,
        ball=up_to_order(HIGHEST_ORDER, _polygamma_ball),
        browser="real",
    ),
    _of_gammas(
        signature="factorial(z)", latex=Notation(r"\left(#0\right)!"), sympy="factorial", means="gamma(z + 1)"
    ),
    _of_gammas(
        signature="factorial2(z)",
        latex=Notation(r"\left(#0\right)!!", "bracketed"),
        sympy="factorial2",
        means="2^(z/2)*(pi/2)^((cos(pi*z) - 1)/4)*gamma(z/2 + 1)",
    ),
    _of_gammas(
        signature="binomial(n, k)",
        latex=Notation(r"\binom{#0}{#1}"),
        sympy="binomial",
        means="Piecewise((gamma(n + 1)/gamma(k + 1)/gamma(n - k + 1), re(n) > -1/2 or k != floor(re(k))),"
        " (0, re(k) < 0), ((-1)^k*gamma(k - n)/gamma(k + 1)/gamma(-n), True))",
    ),
    Computed(
        signature="binomial(n, k)",
        orders=("n", "k"),
        poles=("1/gamma(n + 1)",),
        cuts=(),
        continuity="analytic",
        phases=(left_of_zero("k"), left_of_zero("n - k")),
        sign="any",
        losses=(Loss("f", "1", "rounded"),),
        array=lambda: Routines(
            [
                Library(special.binom, lambda n, k: (k >= 0) & (k <= n) & (n <= 1000) & (n > 1e-3)),
                Known(0.0, lambda n, k: is_whole(k) & ((k < 0) | (is_whole(n) & (n >= 0) & (k > n)))),
                Library(special.binom, lambda n, k: is_whole(k) & (k < 20) & ((n < -1) | (n > k))),
            ],
            ball=_binomial,
        ),
    ),
    _primitive(
        signature="rf(x, k)",
        latex=Notation(r"\left(#0\right)_{#1}", "bracketed"),
        sympy="RisingFactorial",
        derivatives=("rf(x, k)*(polygamma(0, x + k) - polygamma(0, x))", "rf(x, k)*polygamma(0, x + k)"),
        literal_cost="factorial",
        orders=("x", "k"),
        poles=("Piecewise((1, k == floor(Abs(k))), (1/gamma(x + k), True))",),
        cuts=(),
        phases=(left_of_zero("x"), left_of_zero("x + k")),
        losses=(Loss("f", "1", "rounded"),),
        array=lambda: Routines(
            [
                Library(special.poch, lambda x, k: (x > 0.01) & (k >= 0) & (x + k < 500)),
                Library(
                    special.poch,
                    lambda x, k: is_whole(k) & is_whole(2 * x) & (k >= 0) & (k < 200) & (abs(x) < 500),
                ),
                Known(np.inf, lambda x, k: (x > 0.01) & (k > 180)),
            ]
        ),
        ball=rising,
        browser=None,
    ),
    _primitive(
        signature="beta(a, b)",
        latex=upright("B"),
        sympy="beta",
        derivatives=tuple(f"beta(a, b)*(polygamma(0, {x}) - polygamma(0, a + b))" for x in "ab"),
        literal_cost="factorial",
        orders=("a", "b"),
        poles=("1/gamma(a)", "1/gamma(b)"),
        cuts=(),
        phases=tuple(map(left_of_zero, ("a", "b", "a + b"))),
        losses=(),
        array=lambda: Routines([Library(special.beta, lambda a, b: (a > 0) & (b > 0) & (a + b < 500))]),
        ball=_beta,
        browser=None,
    ),
    _incomplete(
        signature="lowergamma(a, z)",
        latex=named(r"\gamma"),
        sympy="lowergamma",
        derivatives=(None, "z^(a - 1)*exp(-z)"),
        lookalikes=("uppergamma",),
        poles=("1/gamma(a)",),
        phases=("im(z)", left_of_zero("a")),
        array=lambda: Routines([_regularised(special.gammainc), _NOT_REAL]),
        ball=_lower_ball,
    ),
    _incomplete(
        signature="uppergamma(a, z)",
        latex=named(r"\Gamma"),
        sympy="uppergamma",
        derivatives=(None, "-z^(a - 1)*exp(-z)"),
        lookalikes=("lowergamma",),
        poles=(),
        phases=("im(z)",),
        array=lambda: Routines(
            [
                _regularised(special.gammaincc),
                _NOT_REAL,
                Known(np.inf, lambda a, x: (a > 173) & (x >= 0) & (x <= a)),
                Known(0.0, lambda a, x: (a < 0) & (x > 1) & (-a * np.log(x) > 750)),
                Known(0.0, lambda a, x: (x > 750) & (x - abs(a) * np.log(x) > 750)),
            ]
        ),
        ball=up_to_order(HIGHEST_ORDER, lambda a, z: z.gamma_upper(a)),
    ),
)
