"""Lambert's W function."""

from typing import Any

import numpy as np

from eqengine.functions.kernel import Kernel
from eqengine.functions.libraries import special
from eqengine.functions.record import PURE, Cut, Primitive, upright


def _principal(x: Any) -> Any:
    value = special.lambertw(x, tol=1e-15)
    return np.where(value.imag == 0, value.real, np.nan)


RECORDS = (
    Primitive(
        signature="LambertW(z)",
        latex=upright("W"),
        sympy="LambertW",
        units=PURE,
        derivatives=("exp(-LambertW(z))/(1 + LambertW(z))",),
        inverse=None,
        lookalikes=(),
        literal_cost=None,
        orders=(),
        poles=(),
        cuts=(Cut("z + exp(-1)"),),
        continuity="analytic",
        phases=(),
        turns_at_zero=False,
        sign="any",
        losses=(),
        array=lambda: Kernel(_principal, special=True),
        ball=lambda z: z.lambertw(),
        browser="real",
    ),
)
