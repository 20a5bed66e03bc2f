"""Orthogonal polynomials, and the functions that continue them to any degree."""

from functools import partial

import numpy as np

from eqengine.functions.kernel import Kernel, Routine
from eqengine.functions.libraries import special
from eqengine.functions.record import AT_ZEROS, PURE, Cut, Primitive, subscripted

_polynomial = partial(
    Primitive,
    units=PURE,
    inverse=None,
    lookalikes=(),
    literal_cost="order",
    poles=(),
    continuity="analytic",
    turns_at_zero=False,
    sign="any",
    losses=(AT_ZEROS,),
)
_on_interval = partial(_polynomial, cuts=(Cut("1 + z", unless_whole="n"),), phases=("n*acos(z)",))


def _by_recurrence(routine: Routine) -> Kernel:
    """An integer degree selects the recurrence, which is far more accurate than the general series."""
    return Kernel(
        lambda n, x: routine(np.asarray(n, int) if np.all((n % 1 == 0) & (n >= 0)) else n, x), special=True
    )


RECORDS = (
    _on_interval(
        signature="legendre(n, z)",
        latex=subscripted("P"),
        sympy="legendre",
        orders=("n",),
        derivatives=(None, "n*(z*legendre(n, z) - legendre(n - 1, z))/(z^2 - 1)"),
        array=lambda: _by_recurrence(special.eval_legendre),
        ball=lambda n, z: z.legendre_p(n),
        browser="real",
    ),
    _on_interval(
        signature="chebyshevt(n, z)",
        latex=subscripted("T"),
        sympy="chebyshevt",
        orders=("n",),
        derivatives=(None, "n*(z*chebyshevt(n, z) - chebyshevt(n - 1, z))/(z^2 - 1)"),
        array=lambda: _by_recurrence(special.eval_chebyt),
        ball=lambda n, z: z.chebyshev_t(n),
        browser="real",
    ),
)
