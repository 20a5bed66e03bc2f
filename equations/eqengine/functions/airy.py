"""Airy functions."""

from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.libraries import special
from eqengine.functions.record import AT_ZEROS, PURE, Primitive, named, upright
from eqengine.functions.vetting import Known, Library, Routines, probed

_airy = partial(
    Primitive,
    units=PURE,
    inverse=None,
    literal_cost=None,
    orders=(),
    poles=(),
    cuts=(),
    continuity="analytic",
    phases=("2/3*Max(-re(z), 0)^(3/2)", "im(z)*sqrt(Abs(z))"),
    sign="any",
    losses=(AT_ZEROS,),
    browser=None,
)


def _routines(part: int, beyond: float) -> Routines:
    """``part`` is the place among Ai, Ai', Bi and Bi'. Far to the right, it is ``beyond`` in doubles."""

    def real(x: Any) -> tuple[Any, Any]:
        four = special.airy(x)
        return four[part], (x < 0) * np.hypot(four[part], four[part ^ 2]) * (4 + abs(x) ** 1.5)

    return Routines(
        [Library(real, lambda x: abs(x) < 1e3), Known(beyond, lambda x: x > 110)],
        [Library(probed(lambda z: special.airy(z)[part]), lambda z: abs(z) < 100)],
    )


RECORDS = (
    _airy(
        signature="airyai(z)",
        latex=upright("Ai"),
        sympy="airyai",
        derivatives=("airyaiprime(z)",),
        lookalikes=("airybi",),
        array=lambda: _routines(0, 0.0),
        ball=lambda z: z.airy_ai(),
    ),
    _airy(
        signature="airyaiprime(z)",
        latex=named(r"\operatorname{Ai}'"),
        sympy="airyaiprime",
        derivatives=("z*airyai(z)",),
        lookalikes=("airyai",),
        array=lambda: _routines(1, 0.0),
        ball=lambda z: z.airy_ai(derivative=1),
    ),
    _airy(
        signature="airybi(z)",
        latex=upright("Bi"),
        sympy="airybi",
        derivatives=("airybiprime(z)",),
        lookalikes=("airyai",),
        array=lambda: _routines(2, np.inf),
        ball=lambda z: z.airy_bi(),
    ),
    _airy(
        signature="airybiprime(z)",
        latex=named(r"\operatorname{Bi}'"),
        sympy="airybiprime",
        derivatives=("z*airybi(z)",),
        lookalikes=("airybi",),
        array=lambda: _routines(3, np.inf),
        ball=lambda z: z.airy_bi(derivative=1),
    ),
)
