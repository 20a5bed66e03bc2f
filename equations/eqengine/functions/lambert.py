"""Lambert's W function.

Source: Corless and others, "On the Lambert W function", Adv. Comput. Math. 5 (1996), from
``scipy.special.lambertw``.
"""

import math
from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.libraries import flint, special, undefined, whole
from eqengine.functions.record import PURE, Cut, Loss, Notation, Primitive, upright
from eqengine.functions.vetting import Known, Library, Routines, is_whole

_BRANCH_POINT = -math.exp(-1)
_CLEARANCE = 1e-3
"""SciPy's iteration loses digits nearer than this to the branch point. Tuned."""
_AT_BRANCH_POINT = 2.0**-20
"""Within this of it, |W + 1| is below 2*sqrt|ez + 1|. Derived: the series starts at sqrt(2(ez + 1))."""

_lambert = partial(
    Primitive,
    sympy="LambertW",
    units=PURE,
    inverse=None,
    lookalikes=(),
    literal_cost=None,
    poles=(),
    continuity="analytic",
    phases=(),
    sign="any",
    losses=(Loss("z + exp(-1)", "1", "rounded"),),
)


def _scipy(z: Any, k: Any = 0) -> Any:
    return special.lambertw(z, np.asarray(k, int), tol=1e-15)


def _is_clear(z: Any, k: Any = 0) -> Any:
    return (abs(z - _BRANCH_POINT) > _CLEARANCE) & is_whole(k) & (abs(k) < 1e6) & (abs(z) > 1e-300)


def _is_real(x: Any, k: Any = 0) -> Any:
    return (x >= _BRANCH_POINT) & ((k == 0) | ((k == -1) & (x < 0)))


def _routines() -> Routines:
    return Routines(
        [
            Library(lambda *args: _scipy(*args).real, lambda *args: _is_clear(*args) & _is_real(*args)),
            Known(np.nan, lambda *args: np.logical_not(_is_real(*args))),
        ],
        [Library(_scipy, _is_clear)],
    )


def _ball(z: Any, k: Any = None) -> Any:
    branch = 0 if k is None else whole(k)
    if branch is None:
        return undefined()
    gap = z * flint.arb.const_e() + 1
    if branch in (0, -1) and z.imag.is_zero() and gap.contains(0) and abs(gap) < _AT_BRANCH_POINT:
        reach = flint.arb(0, (2 * abs(gap).upper().sqrt()).upper())
        return flint.acb(reach - 1, reach)
    return z.lambertw(branch)


RECORDS = (
    _lambert(
        signature="LambertW(z)",
        latex=upright("W"),
        derivatives=("exp(-LambertW(z))/(1 + LambertW(z))",),
        orders=(),
        cuts=(Cut("z + exp(-1)"),),
        array=_routines,
        ball=_ball,
        browser="real",
    ),
    _lambert(
        signature="LambertW(z, k)",
        latex=Notation(r"\operatorname{W}_{#1}\left(#0\right)"),
        derivatives=("exp(-LambertW(z, k))/(1 + LambertW(z, k))", None),
        orders=("k",),
        cuts=(Cut("Piecewise((z + exp(-1), k == 0), (z, True))"),),
        array=_routines,
        ball=_ball,
        browser=None,
    ),
)
