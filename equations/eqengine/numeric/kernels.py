"""The double-precision implementation of each function. scipy.special is imported on first use."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.lib.introspect import opt_func_info

from eqengine.numeric.inputs import Array

Routine = Callable[..., Any]


@dataclass(frozen=True)
class Kernel:
    """One function.

    Attributes
    ----------
    real
        For real arrays. It gives NaN where the value is not real.
    complex
        For complex arrays, on the principal branch; None if there is no such routine.
    scalar
        A faster routine for Python floats.
    slope
        A cheap bound on the derivative in the last argument, from the real value and arguments.
    special
        It works in double precision only, and does not raise the floating-point flags.
    """

    real: Routine
    complex: Routine | None = None
    scalar: Routine | None = None
    slope: Routine | None = None
    special: bool = False


def _from_above(routine: Routine) -> Routine:
    """Adding zero turns -0.0 into 0.0, so that a point on the cut is taken from above, as mpmath does."""
    return lambda *args: routine(*args[:-1], args[-1] + 0.0)


def _anticlockwise(routine: Routine, *, cut_is_real: bool) -> Routine:
    """For the inverse functions with two cuts, which mpmath approaches anticlockwise."""

    def principal(z: Array) -> Any:
        z = np.array(z)
        across, side = (z.imag, -z.real) if cut_is_real else (z.real, z.imag)
        np.copysign(across, side, out=across, where=across == 0)
        return routine(z)

    return principal


def _complex_log1p(z: Array) -> Any:
    """NumPy's own loses the real part of a small argument."""
    rounded = 1 + z
    return np.where(rounded == 1, z, np.log(rounded) * z / (rounded - 1))


def _sinc(x: Array) -> Any:
    return np.where(x == 0, 1, np.sin(x) / np.where(x == 0, 1, x))


def _complex_sqrt(x: Array) -> Any:
    """The square root of a real number of either sign, without the cost of a complex one."""
    size, root = np.sqrt(abs(x)), np.empty(np.shape(x), complex)
    np.multiply(size, x > 0, out=root.real)
    np.subtract(size, root.real, out=root.imag)
    return root


def _one(*_: Array) -> float:
    return 1.0


def _entire(routine: Routine, scalar: Routine | None = None, slope: Routine | None = None) -> Kernel:
    return Kernel(routine, routine, scalar, slope)


def power(base: Array, exponent: Array) -> Any:
    """The principal value of a complex power."""
    return np.power(base + 0j, exponent)


_ELEMENTARY = {
    "sin": _entire(np.sin, math.sin, _one),
    "cos": _entire(np.cos, math.cos, _one),
    "tan": _entire(np.tan, math.tan, lambda value, _: 1 + value * value),
    "cot": _entire(lambda x: 1 / np.tan(x), slope=lambda value, _: 1 + value * value),
    "sinh": _entire(np.sinh, math.sinh),
    "cosh": _entire(np.cosh, math.cosh),
    "tanh": _entire(np.tanh, math.tanh),
    "exp": _entire(np.exp, math.exp, lambda value, _: value),
    "expm1": _entire(np.expm1, math.expm1, lambda value, _: value + 1),
    "sinc": _entire(_sinc),
    "Abs": _entire(np.absolute, abs, _one),
    "conjugate": _entire(np.conjugate, float, _one),
    "re": _entire(np.real, float, _one),
    "im": _entire(np.imag, slope=_one),
    "sign": _entire(np.sign),
    "sqrt": Kernel(np.sqrt, _from_above(np.sqrt), math.sqrt),
    "complex_sqrt": Kernel(_complex_sqrt, scalar=cmath.sqrt),
    "log": Kernel(np.log, _from_above(np.log), math.log),
    "log10": Kernel(np.log10, _from_above(np.log10), math.log10),
    "log2": Kernel(np.log2, _from_above(np.log2), math.log2),
    "log1p": Kernel(np.log1p, _from_above(_complex_log1p), math.log1p),
    "acosh": Kernel(np.arccosh, _from_above(np.arccosh), math.acosh),
    "asin": Kernel(np.arcsin, _anticlockwise(np.arcsin, cut_is_real=True), math.asin),
    "acos": Kernel(np.arccos, _anticlockwise(np.arccos, cut_is_real=True), math.acos),
    "atanh": Kernel(np.arctanh, _anticlockwise(np.arctanh, cut_is_real=True), math.atanh),
    "atan": Kernel(np.arctan, _anticlockwise(np.arctan, cut_is_real=False), math.atan),
    "asinh": Kernel(np.arcsinh, _anticlockwise(np.arcsinh, cut_is_real=False), math.asinh),
    "atan2": Kernel(lambda y, x: np.where((x == 0) & (y == 0), np.nan, np.arctan2(y + 0.0, x)), special=True),
    "cbrt": Kernel(np.cbrt, scalar=math.cbrt),
    "floor": Kernel(np.floor),
    "Mod": Kernel(np.mod),
    "Min": Kernel(np.minimum),
    "Max": Kernel(np.maximum),
}


@cache
def _special() -> dict[str, Kernel]:
    import scipy.special

    sp: Any = scipy.special

    def entire(routine: Routine) -> Kernel:
        return Kernel(routine, routine, special=True)

    def real(routine: Routine) -> Kernel:
        return Kernel(routine, special=True)

    def polynomial(routine: Routine) -> Kernel:
        # An integer degree selects the recurrence, which is far more accurate than the general series.
        return real(lambda n, x: routine(np.asarray(n, int) if np.all((n % 1 == 0) & (n >= 0)) else n, x))

    def lambert(x: Array) -> Any:
        value = sp.lambertw(x, tol=1e-15)
        return np.where(value.imag == 0, value.real, np.nan)

    def bessel_slope(value: Array, order: Array, x: Array) -> Any:
        return np.where(abs(order) > abs(x), abs(value * order) / np.maximum(abs(x), 1e-300), 0.6)

    def fixed(routine: Routine, general: Routine, order: int, slope: Routine | None = None) -> Kernel:
        return Kernel(routine, _from_above(lambda z: general(order, z)), slope=slope, special=True)

    return {
        "besselj": Kernel(sp.jv, _from_above(sp.jv), slope=bessel_slope, special=True),
        "bessely": Kernel(sp.yv, _from_above(sp.yv), special=True),
        "besseli": Kernel(sp.iv, _from_above(sp.iv), special=True),
        "besselk": Kernel(sp.kv, _from_above(sp.kv), special=True),
        "besselj0": fixed(sp.j0, sp.jv, 0, lambda _, x: np.minimum(abs(x), 0.6)),
        "besselj1": fixed(sp.j1, sp.jv, 1, _one),
        "bessely0": fixed(sp.y0, sp.yv, 0),
        "bessely1": fixed(sp.y1, sp.yv, 1),
        "besseli0": fixed(sp.i0, sp.iv, 0),
        "besseli1": fixed(sp.i1, sp.iv, 1),
        "besselk0": fixed(sp.k0, sp.kv, 0),
        "besselk1": fixed(sp.k1, sp.kv, 1),
        "scaled_besseli": Kernel(sp.ive, _from_above(sp.ive), special=True),
        "scaled_besselk": Kernel(sp.kve, _from_above(sp.kve), special=True),
        "gamma": entire(sp.gamma),
        "erf": entire(sp.erf),
        "erfc": entire(sp.erfc),
        "Si": entire(lambda x: sp.sici(x)[0]),
        "fresnels": entire(lambda x: sp.fresnel(x)[0]),
        "fresnelc": entire(lambda x: sp.fresnel(x)[1]),
        "Ci": real(lambda x: np.where(x > 0, sp.sici(x)[1], np.nan)),
        "Ei": real(sp.expi),
        "zeta": real(sp.zeta),
        "polygamma": real(lambda n, x: np.where(n % 1 == 0, sp.polygamma(n, x), np.nan)),
        "LambertW": real(lambert),
        "elliptic_k": real(sp.ellipk),
        "elliptic_e": real(sp.ellipe),
        "legendre": polynomial(sp.eval_legendre),
        "chebyshevt": polynomial(sp.eval_chebyt),
    }


@cache
def has_vector_tangent() -> bool:
    """With AVX-512, NumPy takes a tangent ten times as fast as a sine or a cosine."""
    target = opt_func_info("^tan$", "float64").get("tan", {}).get("dd", {}).get("current", "")
    return target.startswith(("AVX512", "X86_V4"))


def is_elementary(name: str) -> bool:
    return name in _ELEMENTARY


def kernel(name: str) -> Kernel:
    return _ELEMENTARY.get(name) or _special()[name]
