"""The parts of a complex number, and functions with steps or kinks."""

from functools import partial

import numpy as np

from eqengine.functions.kernel import Kernel, entire, unit_slope
from eqengine.functions.libraries import flint
from eqengine.functions.record import (
    COMPARED,
    PURE,
    SHARED,
    Composite,
    Computed,
    Inverse,
    Loss,
    Notation,
    Primitive,
    named,
    one_to_one,
    upright,
)

# These have no complex derivative. `transforms.calculus` differentiates them along a real variable.
_part = partial(
    Primitive,
    units=SHARED,
    derivatives=(None,),
    literal_cost=None,
    orders=(),
    poles=(),
    cuts=(),
    continuity="mirrored",
    phases=(),
    browser="complex",
)
_by_cases = partial(Composite, inverse=None, lookalikes=(), literal_cost=None)
_shortcut = partial(Computed, orders=(), poles=(), cuts=(), continuity="piecewise", losses=())
_SMALL_PART = (Loss("f", "z", "rounded"),)

RECORDS = (
    _part(
        signature="Abs(z)",
        latex=Notation(r"\left|#0\right|"),
        sympy="Abs",
        inverse=Inverse("even", ("t",)),
        lookalikes=(),
        sign="magnitude",
        losses=(),
        array=lambda: entire(np.absolute, abs, unit_slope),
        ball=lambda z: flint.acb(abs(z)),
    ),
    _part(
        signature="conjugate(z)",
        latex=Notation(r"\left(#0\right)^{*}"),
        sympy="conjugate",
        inverse=one_to_one("conjugate(t)"),
        lookalikes=(),
        sign="any",
        losses=(),
        array=lambda: entire(np.conjugate, float, unit_slope),
        ball=lambda z: z.conjugate(),
    ),
    _part(
        signature="re(z)",
        latex=upright("Re"),
        sympy="re",
        inverse=None,
        lookalikes=("im",),
        sign="real",
        losses=_SMALL_PART,
        array=lambda: entire(np.real, float, unit_slope),
        ball=lambda z: flint.acb(z.real),
    ),
    _part(
        signature="im(z)",
        latex=upright("Im"),
        sympy="im",
        inverse=None,
        lookalikes=("re",),
        sign="real",
        losses=_SMALL_PART,
        array=lambda: entire(np.imag, slope=unit_slope),
        ball=lambda z: flint.acb(z.imag),
    ),
    _by_cases(signature="arg(z)", latex=named(r"\arg"), sympy="arg", means="im(log(z))", units=COMPARED),
    _by_cases(
        signature="sign(z)",
        latex=upright("sgn"),
        sympy="sign",
        means="Piecewise((0, z == 0), (z/Abs(z), True))",
        units=COMPARED,
    ),
    _shortcut(signature="sign(z)", phases=(), sign="of argument", array=lambda: entire(np.sign)),
    _by_cases(
        signature="Heaviside(x)",
        latex=upright("H"),
        sympy="Heaviside",
        means="Piecewise((0, x < 0), (1, x > 0), (1/2, True))",
        units=COMPARED,
    ),
    _by_cases(
        signature="KroneckerDelta(a, b)",
        latex=Notation(r"\delta_{#0, #1}"),
        sympy="KroneckerDelta",
        means="Piecewise((1, a == b), (0, True))",
        units=COMPARED,
    ),
    Primitive(
        signature="floor(x)",
        latex=Notation(r"\left\lfloor #0\right\rfloor"),
        sympy="floor",
        units=PURE,
        derivatives=("0",),
        inverse=None,
        lookalikes=(),
        literal_cost=None,
        orders=(),
        poles=(),
        cuts=(),
        continuity="piecewise",
        phases=("2*x",),
        sign="any",
        losses=(),
        array=lambda: Kernel(np.floor),
        ball=lambda x: x.real_floor(),
        browser="real",
    ),
    _by_cases(
        signature="ceiling(x)",
        latex=Notation(r"\left\lceil #0\right\rceil"),
        sympy="ceiling",
        means="-floor(-x)",
        units=PURE,
    ),
    _by_cases(
        signature="Mod(x, y)", latex=upright("mod"), sympy="Mod", means="x - y*floor(x/y)", units=SHARED
    ),
    _shortcut(signature="Mod(x, y)", phases=("2*x/y",), sign="any", array=lambda: Kernel(np.mod)),
    _by_cases(
        signature="Min(x, y, ...)",
        latex=named(r"\min"),
        sympy="Min",
        means="Piecewise((x, x < y), (y, True))",
        units=SHARED,
    ),
    _shortcut(signature="Min(x, y)", phases=(), sign="any", array=lambda: Kernel(np.minimum)),
    _by_cases(
        signature="Max(x, y, ...)",
        latex=named(r"\max"),
        sympy="Max",
        means="Piecewise((x, x > y), (y, True))",
        units=SHARED,
    ),
    _shortcut(signature="Max(x, y)", phases=(), sign="any", array=lambda: Kernel(np.maximum)),
)
