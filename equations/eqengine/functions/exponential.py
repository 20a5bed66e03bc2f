"""Exponentials, logarithms and roots."""

import cmath
import math
from functools import partial
from typing import Any

import numpy as np

from eqengine.functions.circular import elementary, rewritten
from eqengine.functions.kernel import Kernel, entire, from_above
from eqengine.functions.libraries import sympy
from eqengine.functions.record import Computed, Cut, Loss, Notation, named, one_to_one

_NEGATIVE_AXIS = (Cut("z"),)
_NEAR_ONE = (Loss("f", "1", "rounded"),)
_shortcut = partial(Computed, orders=(), poles=(), continuity="analytic")
_logarithm = partial(_shortcut, cuts=_NEGATIVE_AXIS, phases=(), sign="any", losses=_NEAR_ONE)


def _complex_log1p(z: Any) -> Any:
    """NumPy's own loses the real part of a small argument."""
    rounded = 1 + z
    return np.where(rounded == 1, z, np.log(rounded) * z / (rounded - 1))


def _complex_sqrt(x: Any) -> Any:
    """The square root of a real number of either sign, without the cost of a complex one."""
    size, root = np.sqrt(abs(x)), np.empty(np.shape(x), complex)
    np.multiply(size, x > 0, out=root.real)
    np.subtract(size, root.real, out=root.imag)
    return root


RECORDS = (
    elementary(
        signature="exp(z)",
        latex=named(r"\exp", "bracketed"),
        sympy="exp",
        derivatives=("exp(z)",),
        inverse=one_to_one("log(t)"),
        lookalikes=(),
        poles=(),
        cuts=(),
        phases=("im(z)",),
        sign="nonnegative",
        losses=(),
        array=lambda: entire(np.exp, math.exp, lambda value, _: value),
        ball=lambda z: z.exp(),
    ),
    _shortcut(
        signature="expm1(z)",
        cuts=(),
        phases=("im(z)",),
        sign="of argument",
        losses=(Loss("f", "z", "complex"),),
        array=lambda: entire(np.expm1, math.expm1, lambda value, _: value + 1),
    ),
    elementary(
        signature="log(z)",
        latex=named(r"\ln", "bracketed"),
        sympy="log",
        derivatives=("1/z",),
        inverse=one_to_one("exp(t)"),
        lookalikes=("log10",),
        poles=(),
        cuts=_NEGATIVE_AXIS,
        phases=(),
        sign="any",
        losses=_NEAR_ONE,
        array=lambda: Kernel(np.log, from_above(np.log), math.log),
        ball=lambda z: z.log(),
    ),
    _shortcut(
        signature="log1p(z)",
        cuts=(Cut("1 + z"),),
        phases=(),
        sign="of argument",
        losses=(Loss("1 + z", "1", "negative"),),
        array=lambda: Kernel(np.log1p, from_above(_complex_log1p), math.log1p),
    ),
    rewritten(
        signature="log(z, b)",
        latex=Notation(r"\log_{#1}\left(#0\right)", "bracketed"),
        sympy="log",
        means="log(z)/log(b)",
        lookalikes=(),
    ),
    rewritten(
        signature="log10(z)",
        latex=named(r"\log_{10}", "bracketed"),
        sympy=lambda z: sympy.log(z, 10),
        means="log(z)/log(10)",
        inverse=one_to_one("10^t"),
        lookalikes=("log",),
    ),
    _logarithm(signature="log10(z)", array=lambda: Kernel(np.log10, from_above(np.log10), math.log10)),
    rewritten(
        signature="log2(z)",
        latex=named(r"\log_{2}", "bracketed"),
        sympy=lambda z: sympy.log(z, 2),
        means="log(z)/log(2)",
        inverse=one_to_one("2^t"),
        lookalikes=(),
    ),
    _logarithm(signature="log2(z)", array=lambda: Kernel(np.log2, from_above(np.log2), math.log2)),
    elementary(
        signature="sqrt(z)",
        latex=Notation(r"\sqrt{#0}"),
        sympy="sqrt",
        units="z^(1/2)",
        derivatives=("1/(2*sqrt(z))",),
        inverse=one_to_one("t^2"),
        lookalikes=(),
        poles=(),
        cuts=_NEGATIVE_AXIS,
        phases=(),
        sign="nonnegative",
        losses=(),
        array=lambda: Kernel(np.sqrt, from_above(np.sqrt), math.sqrt),
        ball=lambda z: z.sqrt(),
    ),
    _shortcut(
        signature="complex_sqrt(z)",
        cuts=_NEGATIVE_AXIS,
        phases=(),
        sign="any",
        losses=(),
        array=lambda: Kernel(_complex_sqrt, scalar=cmath.sqrt),
    ),
    rewritten(
        signature="cbrt(x)",
        latex=Notation(r"\sqrt[3]{#0}"),
        sympy=lambda x: sympy.sign(x) * sympy.Abs(x) ** sympy.Rational(1, 3),
        means="Piecewise((-(-x)^(1/3), x < 0), (x^(1/3), True))",
        units="x^(1/3)",
        inverse=one_to_one("t^3"),
        lookalikes=(),
    ),
    _shortcut(
        signature="cbrt(x)",
        cuts=(),
        continuity="piecewise",
        phases=(),
        sign="of argument",
        losses=(),
        array=lambda: Kernel(np.cbrt, scalar=math.cbrt),
    ),
    rewritten(
        signature="root(z, n)",
        latex=Notation(r"\sqrt[#1]{#0}"),
        sympy=None,
        means="z^(1/n)",
        units="z^(1/n)",
        lookalikes=(),
    ),
    rewritten(
        signature="Rational(p, q)",
        latex=Notation(r"\frac{#0}{#1}"),
        sympy=None,
        means="p/q",
        units="p/q",
        lookalikes=(),
    ),
)
