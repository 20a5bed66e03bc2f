"""The zeta functions and the polylogarithm."""

from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.gamma import HIGHEST_ORDER
from eqengine.functions.libraries import are_real, real_if, special, undefined, up_to_order, whole
from eqengine.functions.record import PURE, Cut, Loss, Primitive, named, subscripted
from eqengine.functions.vetting import Known, Library, Routines, is_whole, probed

_HIGHEST = 1e6
"""The largest imaginary part of s, or negative part of a, whose terms Arb can add in a second. Tuned."""
_TERMS = 160
"""Derived: (3/4)^160 is 1e-20."""

_zeta = partial(
    Primitive,
    units=PURE,
    inverse=None,
    lookalikes=(),
    literal_cost="order",
    continuity="analytic",
    sign="any",
)
_PHASES = ("pi*Min(re(s), 0)/2", "im(s)*log(2 + Abs(s))")
_NEAR_POLE = Loss("s - 1", "1", "rounded")


def _hurwitz(s: Any, a: Any) -> Any:
    if not (abs(s.imag) < _HIGHEST and a.real > -_HIGHEST and s.real > -_HIGHEST / 1000):
        return undefined()
    degree = whole(1 - s)
    return -a.bernoulli_poly(degree) / degree if degree and degree > 0 else s.zeta(a)


def _polylog(s: Any, z: Any) -> Any:
    if not (abs(s.imag) < _HIGHEST and s.real > -_HIGHEST / 1000):
        return undefined()
    if s.real > _HIGHEST / 100 and not abs(z) < 1 and whole(z) != 1:
        return undefined()
    if whole(z) == 1:
        return s.zeta() if s.real > 1 else undefined()
    return real_if(z.polylog(s), are_real(s, z) and z.real < 1)


def _polylog_series(s: Any, z: Any) -> tuple[Any, Any]:
    total, amplitude = 0.0, 0.0
    for k in range(_TERMS, 0, -1):
        total, amplitude = z * (total + float(k) ** -s), abs(z) * (amplitude + float(k) ** -s)
    return total, amplitude


_SERIES = Library(_polylog_series, lambda s, z: (s >= 0) & (abs(z) <= 0.75))

RECORDS = (
    _zeta(
        signature="zeta(s)",
        latex=named(r"\zeta"),
        sympy="zeta",
        derivatives=(None,),
        orders=(),
        poles=("s - 1",),
        cuts=(),
        phases=_PHASES,
        losses=(_NEAR_POLE,),
        array=lambda: Routines(
            [
                Library(special.zeta, lambda s: s >= 0),
                Library(probed(special.zeta), lambda s: (s > -100) & (s < -0.1)),
            ]
        ),
        ball=lambda s: s.zeta() if abs(s.imag) < _HIGHEST * 1e4 else undefined(),
        browser="real",
    ),
    _zeta(
        signature="zeta(s, a)",
        latex=named(r"\zeta"),
        sympy="zeta",
        derivatives=(None, "Piecewise((-1, s == 0), (-s*zeta(s + 1, a), True))"),
        orders=("s",),
        poles=("s - 1", "Piecewise((1/gamma(a), re(s) > 0), (1, True))"),
        cuts=(Cut("a", unless_whole="s"),),
        phases=(*_PHASES, "pi*Min(re(a), 0)"),
        losses=(_NEAR_POLE,),
        array=lambda: Routines(
            [
                Library(special.zeta, lambda s, a: (s > 1) & (s < 20) & (a > 0) & (a < 1e6)),
                Known(0.0, lambda s, a: (s > 2) & ((s - 1) * np.log(a) > 750)),
                Known(np.inf, lambda s, a: (s > 2) & (s * np.log(a) < -710)),
            ]
        ),
        ball=up_to_order(HIGHEST_ORDER, _hurwitz),
        browser=None,
    ),
    _zeta(
        signature="polylog(s, z)",
        latex=subscripted(r"\operatorname{Li}"),
        sympy="polylog",
        derivatives=(None, "Piecewise((1, z == 0), (polylog(s - 1, z)/z, True))"),
        orders=("s",),
        poles=("Piecewise((1 - z, re(s) <= 0), (1, True))",),
        cuts=(Cut("1 - z", unless_whole="s", whole=(-np.inf, 0)),),
        phases=(),
        losses=(Loss("1 - z", "1", "rounded"),),
        array=lambda: Routines(
            [
                Library(
                    lambda _, x: special.spence(1 - x), lambda s, x: (s == 2) & (x <= 1) & (abs(x) > 0.25)
                ),
                _SERIES,
                Known(np.nan, lambda s, x: (x > 1) & (x < 1e6) & is_whole(s) & (s > 0)),
            ],
            [_SERIES],
        ),
        ball=_polylog,
        browser=None,
    ),
)
