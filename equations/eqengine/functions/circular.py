"""The circular functions and their inverses."""

import math
from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.kernel import Kernel, anticlockwise, entire, unit_slope
from eqengine.functions.record import (
    AT_ZEROS,
    COMPARED,
    PURE,
    Composite,
    Computed,
    Cut,
    Inverse,
    Loss,
    Primitive,
    named,
    one_to_one,
    upright,
)

BEYOND_ONE = (Cut("1 - z"), Cut("1 + z"))
BEYOND_J = (Cut("1 - j*z"), Cut("1 + j*z"))
NEAR_ONE = Loss("1 - z^2", "1", "rounded")

elementary = partial(
    Primitive, units=PURE, literal_cost=None, orders=(), continuity="analytic", browser="complex"
)
rewritten = partial(Composite, units=PURE, literal_cost=None, inverse=None)
_periodic = partial(elementary, cuts=(), phases=("z",), sign="any")
_inverse = partial(elementary, poles=(), phases=())
_CLIPPED = "Max(-1, Min(t, 1))"


def _tangent_slope(value: Any, _: Any) -> Any:
    return 1 + value * value


def _atan2(y: Any, x: Any) -> Any:
    return np.where((x == 0) & (y == 0), np.nan, np.arctan2(y + 0.0, x))


RECORDS = (
    _periodic(
        signature="sin(z)",
        latex=named(r"\sin", "on name"),
        sympy="sin",
        derivatives=("cos(z)",),
        inverse=Inverse("periodic", (f"asin({_CLIPPED})", f"pi - asin({_CLIPPED})"), "2*pi"),
        lookalikes=("cos", "sinh"),
        poles=(),
        losses=(AT_ZEROS,),
        array=lambda: entire(np.sin, math.sin, unit_slope),
        ball=lambda z: z.sin(),
    ),
    _periodic(
        signature="cos(z)",
        latex=named(r"\cos", "on name"),
        sympy="cos",
        derivatives=("-sin(z)",),
        inverse=Inverse("periodic", (f"acos({_CLIPPED})", f"-acos({_CLIPPED})"), "2*pi"),
        lookalikes=("sin", "cosh"),
        poles=(),
        losses=(AT_ZEROS,),
        array=lambda: entire(np.cos, math.cos, unit_slope),
        ball=lambda z: z.cos(),
    ),
    _periodic(
        signature="tan(z)",
        latex=named(r"\tan", "on name"),
        sympy="tan",
        derivatives=("1 + tan(z)^2",),
        inverse=Inverse("periodic", ("atan(t)",), "pi"),
        lookalikes=("cot", "tanh"),
        poles=("cos(z)",),
        losses=(AT_ZEROS, Loss("1", "f", "rounded")),
        array=lambda: entire(np.tan, math.tan, _tangent_slope),
        ball=lambda z: z.tan(),
    ),
    _periodic(
        signature="cot(z)",
        latex=named(r"\cot", "on name"),
        sympy="cot",
        derivatives=("-1 - cot(z)^2",),
        inverse=Inverse("periodic", ("acot(t)",), "pi"),
        lookalikes=("tan",),
        poles=("sin(z)",),
        losses=(Loss("1", "f", "always"), AT_ZEROS),
        array=lambda: entire(lambda z: 1 / np.tan(z), slope=_tangent_slope),
        ball=lambda z: z.cot(),
    ),
    rewritten(
        signature="sec(z)",
        latex=named(r"\sec", "on name"),
        sympy="sec",
        means="1/cos(z)",
        lookalikes=("csc",),
    ),
    rewritten(
        signature="csc(z)",
        latex=named(r"\csc", "on name"),
        sympy="csc",
        means="1/sin(z)",
        lookalikes=("sec",),
    ),
    _periodic(
        signature="sinc(z)",
        latex=upright("sinc"),
        sympy="sinc",
        derivatives=("Piecewise((0, z == 0), ((cos(z) - sinc(z))/z, True))",),
        inverse=None,
        lookalikes=(),
        poles=(),
        losses=(AT_ZEROS,),
        array=lambda: entire(lambda z: np.where(z == 0, 1, np.sin(z) / np.where(z == 0, 1, z))),
        ball=lambda z: z.sinc(),
    ),
    _inverse(
        signature="asin(z)",
        latex=named(r"\arcsin"),
        sympy="asin",
        derivatives=("1/sqrt(1 - z^2)",),
        inverse=one_to_one("sin(t)"),
        lookalikes=("acos",),
        cuts=BEYOND_ONE,
        sign="of argument",
        losses=(NEAR_ONE,),
        array=lambda: Kernel(np.arcsin, anticlockwise(np.arcsin, cut_is_real=True), math.asin),
        ball=lambda z: z.asin(),
    ),
    _inverse(
        signature="acos(z)",
        latex=named(r"\arccos"),
        sympy="acos",
        derivatives=("-1/sqrt(1 - z^2)",),
        inverse=one_to_one("cos(t)"),
        lookalikes=("asin",),
        cuts=BEYOND_ONE,
        sign="nonnegative",
        losses=(NEAR_ONE,),
        array=lambda: Kernel(np.arccos, anticlockwise(np.arccos, cut_is_real=True), math.acos),
        ball=lambda z: z.acos(),
    ),
    _inverse(
        signature="atan(z)",
        latex=named(r"\arctan"),
        sympy="atan",
        derivatives=("1/(1 + z^2)",),
        inverse=one_to_one("tan(t)"),
        lookalikes=("acot",),
        cuts=BEYOND_J,
        sign="of argument",
        losses=(),
        array=lambda: Kernel(np.arctan, anticlockwise(np.arctan, cut_is_real=False), math.atan),
        ball=lambda z: z.atan(),
    ),
    rewritten(
        signature="acot(z)",
        latex=upright("arccot"),
        sympy="acot",
        means="Piecewise((pi/2, z == 0), (atan(1/z), True))",
        lookalikes=("atan",),
    ),
    rewritten(
        signature="asec(z)", latex=upright("arcsec"), sympy="asec", means="acos(1/z)", lookalikes=("acsc",)
    ),
    rewritten(
        signature="acsc(z)", latex=upright("arccsc"), sympy="acsc", means="asin(1/z)", lookalikes=("asec",)
    ),
    rewritten(
        signature="atan2(y, x)",
        latex=upright("atan2"),
        sympy="atan2",
        means="arg(x + j*y)",
        units=COMPARED,
        lookalikes=(),
    ),
    Computed(
        signature="atan2(y, x)",
        orders=(),
        poles=(),
        cuts=(),
        continuity="piecewise",
        phases=(),
        sign="any",
        losses=(),
        array=lambda: Kernel(_atan2, special=True),
    ),
)
