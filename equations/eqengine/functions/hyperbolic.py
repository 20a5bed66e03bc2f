"""The hyperbolic functions and their inverses."""

import math
from functools import partial

import numpy as np

from eqengine.functions.circular import BEYOND_J, BEYOND_ONE, NEAR_ONE, elementary, rewritten
from eqengine.functions.kernel import Kernel, anticlockwise, entire, from_above
from eqengine.functions.record import Cut, Inverse, named, one_to_one, upright

_direct = partial(elementary, cuts=(), phases=("im(z)",), losses=())
_inverse = partial(elementary, lookalikes=(), poles=(), phases=())

RECORDS = (
    _direct(
        signature="sinh(z)",
        latex=named(r"\sinh", "on name"),
        sympy="sinh",
        derivatives=("cosh(z)",),
        inverse=one_to_one("asinh(t)"),
        lookalikes=("sin", "cosh"),
        poles=(),
        sign="of argument",
        array=lambda: entire(np.sinh, math.sinh),
        ball=lambda z: z.sinh(),
    ),
    _direct(
        signature="cosh(z)",
        latex=named(r"\cosh", "on name"),
        sympy="cosh",
        derivatives=("sinh(z)",),
        inverse=Inverse("even", ("acosh(Max(t, 1))",)),
        lookalikes=("cos", "sinh"),
        poles=(),
        sign="nonnegative",
        array=lambda: entire(np.cosh, math.cosh),
        ball=lambda z: z.cosh(),
    ),
    _direct(
        signature="tanh(z)",
        latex=named(r"\tanh", "on name"),
        sympy="tanh",
        derivatives=("1 - tanh(z)^2",),
        inverse=one_to_one("atanh(t)"),
        lookalikes=("tan", "coth"),
        poles=("cosh(z)",),
        sign="of argument",
        array=lambda: entire(np.tanh, math.tanh),
        ball=lambda z: z.tanh(),
    ),
    _direct(
        signature="coth(z)",
        latex=named(r"\coth", "on name"),
        sympy="coth",
        derivatives=("1 - coth(z)^2",),
        inverse=one_to_one("atanh(1/t)"),
        lookalikes=("tanh",),
        poles=("sinh(z)",),
        sign="of argument",
        array=lambda: entire(lambda z: 1 / np.tanh(z)),
        ball=lambda z: z.coth(),
    ),
    rewritten(signature="sech(z)", latex=upright("sech"), sympy="sech", means="1/cosh(z)", lookalikes=()),
    rewritten(signature="csch(z)", latex=upright("csch"), sympy="csch", means="1/sinh(z)", lookalikes=()),
    _inverse(
        signature="asinh(z)",
        latex=upright("arsinh"),
        sympy="asinh",
        derivatives=("1/sqrt(1 + z^2)",),
        inverse=one_to_one("sinh(t)"),
        cuts=BEYOND_J,
        sign="of argument",
        losses=(),
        array=lambda: Kernel(np.arcsinh, anticlockwise(np.arcsinh, cut_is_real=False), math.asinh),
        ball=lambda z: z.asinh(),
    ),
    _inverse(
        signature="acosh(z)",
        latex=upright("arcosh"),
        sympy="acosh",
        derivatives=("1/(sqrt(z - 1)*sqrt(z + 1))",),
        inverse=one_to_one("cosh(t)"),
        cuts=(Cut("z - 1"),),
        sign="any",
        losses=(NEAR_ONE,),
        array=lambda: Kernel(np.arccosh, from_above(np.arccosh), math.acosh),
        ball=lambda z: z.acosh(),
    ),
    _inverse(
        signature="atanh(z)",
        latex=upright("artanh"),
        sympy="atanh",
        derivatives=("1/(1 - z^2)",),
        inverse=one_to_one("tanh(t)"),
        cuts=BEYOND_ONE,
        sign="any",
        losses=(NEAR_ONE,),
        array=lambda: Kernel(np.arctanh, anticlockwise(np.arctanh, cut_is_real=True), math.atanh),
        ball=lambda z: z.atanh(),
    ),
    rewritten(
        signature="acoth(z)",
        latex=upright("arcoth"),
        sympy="acoth",
        means="Piecewise((j*pi/2, z == 0), (atanh(1/z), True))",
        lookalikes=("atanh",),
    ),
    rewritten(
        signature="asech(z)",
        latex=upright("arsech"),
        sympy="asech",
        means="acosh(1/z)",
        lookalikes=("acsch",),
    ),
    rewritten(
        signature="acsch(z)",
        latex=upright("arcsch"),
        sympy="acsch",
        means="asinh(1/z)",
        lookalikes=("asech",),
    ),
)
