"""Elliptic integrals. They take the parameter m, which is the square of the modulus."""

from functools import partial

from eqengine.functions.kernel import Kernel
from eqengine.functions.libraries import special
from eqengine.functions.record import PURE, Cut, Loss, Primitive, upright

_elliptic = partial(
    Primitive,
    units=PURE,
    inverse=None,
    lookalikes=(),
    literal_cost=None,
    orders=(),
    continuity="analytic",
    turns_at_zero=False,
    sign="any",
)
_complete = partial(_elliptic, poles=(), cuts=(Cut("1 - m"),), phases=())

RECORDS = (
    _complete(
        signature="elliptic_k(m)",
        latex=upright("K"),
        sympy="elliptic_k",
        derivatives=("(elliptic_e(m) - (1 - m)*elliptic_k(m))/(2*m*(1 - m))",),
        losses=(Loss("1 - m^2", "1", "rounded"),),
        array=lambda: Kernel(special.ellipk, special=True),
        ball=lambda m: m.elliptic_k(),
        browser="real",
    ),
    _complete(
        signature="elliptic_e(m)",
        latex=upright("E"),
        sympy="elliptic_e",
        derivatives=("(elliptic_e(m) - elliptic_k(m))/(2*m)",),
        losses=(),
        array=lambda: Kernel(special.ellipe, special=True),
        ball=lambda m: m.elliptic_e(),
        browser="real",
    ),
)
