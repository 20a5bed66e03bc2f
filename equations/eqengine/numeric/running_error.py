"""Arithmetic on arrays that carries a first-order estimate of its rounding error.

An error that is NaN or infinite means that nothing is known. Call these within ``np.errstate``.

This is running error analysis: Higham, Accuracy and Stability of Numerical Algorithms, 2nd edition, §3.3
(second-hand).
"""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from eqengine.functions.record import Computed, Cut
from eqengine.functions.table import COMPUTED
from eqengine.numeric import kernels

_DOUBLE = np.finfo(np.float64)
NOTHING = 1e-306
"""Derived: a part of a sum or an integral that is smaller is left out, as doubles are about to fail."""
_ZERO_AT_ONE = frozenset({"log", "log10", "log2", "acos", "acosh"})
_PROBE = 64
"""Tuned: a slope is measured over this many times the error, so that rounding does not hide it."""
_LARGEST_PHASE = 32
"""Tuned: the rounding of a longer phase is no worse than that of its inputs, and is not counted."""
_NEARLY_REAL = 1e-13
"""Tuned: an imaginary part this much smaller than the real part is rounding, whatever the estimate says."""


class Estimate(NamedTuple):
    value: Any
    error: Any

    def map(self, rearrange: Callable[[Any], Any]) -> "Estimate":
        return Estimate(rearrange(self.value), rearrange(self.error))

    def spread(self, shape: int | tuple[int, ...]) -> "Estimate":
        return self.map(lambda array: np.broadcast_to(array, shape))


@cache
def _limits(dtype: Any) -> tuple[Any, Any]:
    return np.finfo(dtype).eps, np.finfo(dtype).tiny


def roundoff(value: Any) -> Any:
    return _limits(value.dtype)[0] * abs(value)


def _rounded(value: Any, error: Any, *operands: Any) -> Estimate:
    """Add the rounding of a result, which may have underflowed unless one of the operands is zero."""
    eps, tiny = _limits(value.dtype)
    size = abs(value)
    error = error + eps * size
    lost = size < tiny
    if lost.any():
        for operand in operands:
            lost = lost & (operand != 0)
        error = error + lost * tiny
    return Estimate(value, error)


def add(a: Estimate, b: Estimate, sign: int = 1) -> Estimate:
    value = a.value + b.value if sign > 0 else a.value - b.value
    return Estimate(value, a.error + b.error + roundoff(value))


def multiply(a: Estimate, b: Estimate) -> Estimate:
    error = abs(a.value) * b.error + (abs(b.value) + b.error) * a.error
    return _rounded(a.value * b.value, error, a.value, b.value)


def divide(a: Estimate, b: Estimate) -> Estimate:
    value = a.value / b.value
    return _rounded(value, (a.error + abs(value) * b.error) / np.maximum(abs(b.value) - b.error, 0), a.value)


def power(base: Estimate, exponent: Estimate) -> Estimate:
    x, n = base.value, exponent.value
    is_real = not (np.iscomplexobj(x) or np.iscomplexobj(n))
    if is_real and np.ndim(n) == 0 and n == 2:
        return multiply(base, base)
    whole = n == np.rint(n)
    value = np.power(x, n) if is_real and not np.any((x < 0) & ~whole) else kernels.power(x, n)
    size = abs(x)
    spread = np.expm1(abs(n) * base.error / size)
    if np.iscomplexobj(value) or np.any(exponent.error):
        logarithm = abs(np.log(size)) + np.iscomplexobj(value) * np.pi
        spread = spread + logarithm * (exponent.error + np.iscomplexobj(value) * roundoff(n))
    error = np.where(size == 0, np.where(n == 0, 0, base.error**n.real), abs(value) * spread)
    return _rounded(value, np.where(_straddles_cut(base) & ~whole, np.inf, error), x)


def _straddles_cut(z: Estimate, *, anywhere: bool = False) -> Any:
    if not np.iscomplexobj(z.value):
        return np.False_
    return (z.value.imag != 0) & (abs(z.value.imag) <= z.error) & (anywhere | (z.value.real < 0))


def call(name: str, args: Sequence[Estimate]) -> Estimate:
    record = COMPUTED[name, len(args)]
    kernel = record.kernel
    if kernel.special:
        args = [_in_double(arg) for arg in args]
    values = [arg.value for arg in args]
    value = _apply(record, values)
    x = args[-1]
    if name == "floor" or (name == "sign" and not np.iscomplexobj(value)):
        distance = abs(x.value - np.rint(x.value) * (name == "floor"))
        return Estimate(value, np.where((distance > x.error) | (distance == 0), 0.0, np.inf))
    if name == "Mod":  # exact, but for what its arguments bring
        return Estimate(value, args[0].error + abs(values[0] / x.value) * x.error)
    if record.parameters[-1] in record.orders:  # a whole order is exact
        x = Estimate(x.value, np.where(x.value == np.rint(x.value), 0, x.error))
    if record.parameters[-1] in record.phases:
        x = Estimate(x.value, x.error / np.maximum(abs(x.value) / _LARGEST_PHASE, 1))
    if kernel.slope and not np.iscomplexobj(value):
        error = kernel.slope(value, *values) * x.error
    else:
        error = _probe(record, values, -1, x.error, value)
    if record.poles:  # the argument may be on one
        error = np.where(error < np.maximum(abs(value), 1) / 2, error, np.inf)
    for position, parameter in enumerate(record.parameters[:-1]):
        is_whole_order = (parameter in record.orders) & (values[position] == np.rint(values[position]))
        error = error + _probe(
            record, values, position, np.where(is_whole_order, 0, args[position].error), value
        )
    for cut in record.cuts:
        error = np.where(_may_straddle(cut, record, args), np.inf, error)
    return _rounded(
        value, error + 8 * roundoff(value) if kernel.special else error, x.value - (name in _ZERO_AT_ONE)
    )


def _may_straddle(cut: Cut, record: Computed, args: Sequence[Estimate]) -> Any:
    """Where rounding leaves it unsure on which side of a cut's axis an argument lies."""
    unsure: Any = np.False_
    for parameter, z in zip(record.parameters, args, strict=True):
        if parameter not in record.orders and np.iscomplexobj(z.value):
            turned = Estimate(1j * z.value, z.error) if cut.is_imaginary else z
            unsure = unsure | _straddles_cut(turned, anywhere=cut.where != parameter)
    return unsure


def _in_double(arg: Estimate) -> Estimate:
    """A special function is taken to be right for some argument within a rounding of the true one."""
    value = np.asarray(arg.value, np.complex128 if np.iscomplexobj(arg.value) else np.float64)
    return Estimate(value, np.asarray(arg.error + _DOUBLE.eps * abs(arg.value), np.float64))


def _apply(record: Computed, values: list[Any]) -> Any:
    """Stay with real numbers until a value leaves them."""
    kernel = record.kernel
    if not any(map(np.iscomplexobj, values)):
        value = np.asarray(kernel.real(*values))
        if kernel.complex is None or not np.any(np.isnan(value) & np.isfinite(values[-1])):
            return value
    if kernel.complex is None:
        return np.asarray(kernel.real(*map(_real_or_nan, values)))
    given = zip(record.parameters, values, strict=True)
    return np.asarray(kernel.complex(*(_real_or_nan(v) if p in record.orders else v + 0j for p, v in given)))


def _real_or_nan(value: Any) -> Any:
    return np.where(value.imag == 0, value.real, np.nan)


def _probe(record: Computed, values: list[Any], position: int, error: Any, value: Any) -> Any:
    """How far the value moves when one argument moves by its error."""
    if not np.any(error):
        return 0.0
    moved = list(values)
    step = np.maximum(_PROBE * error, _PROBE * roundoff(values[position]) * (error > 0))
    moved[position] = values[position] + step
    return np.where(step == 0, 0, abs(_apply(record, moved) - value) * (error / step))


def is_real(estimate: Estimate) -> Any:
    """Where an imaginary part is nothing but rounding."""
    return abs(estimate.value.imag) <= 4 * estimate.error + _NEARLY_REAL * abs(estimate.value.real)
