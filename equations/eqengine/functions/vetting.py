"""Use a library's routine only where it is known to be accurate, and Arb everywhere else.

The regions are tuned: tests/equations/functions/test_sweep.py holds each to Arb and to mpmath.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from eqengine.functions.kernel import Kernel, Routine
from eqengine.functions.libraries import flint, precision
from eqengine.interruption import checkpoint

_LEAST_SHARE = 1e-4
"""A value this much smaller than its amplitude has lost four digits, as much as a sum is allowed to."""
_SMALLEST, _LARGEST = 1e-300, 1e305
"""Beyond these a routine may have underflowed or overflowed on the way. Tuned."""
_PROBE = 2.0**-26
"""The relative step over which a slope is measured. Derived: the square root of the rounding."""
_PRECISIONS = (96, 256, 1024, 4096)
"""Bits tried in turn. The last is tuned, so that what Arb cannot give is refused within a second or so."""
_LAST_TRY_AT_POLE = 1024
"""What has no bound at this precision is taken to have none at any. Tuned."""
_GOOD_BITS = 54
"""Derived: one more than a double holds."""
_UNDERFLOW = -1080
"""Two to this power rounds to zero."""
_NAN = complex(math.nan, math.nan)


class Library(NamedTuple):
    """A routine, and ``where`` it is accurate as a test of the arguments; None for everywhere.

    A routine for a function with zeros returns the value and the *amplitude* to which its error is
    proportional. A value far below that is passed on to the next routine, as is zero, infinity or NaN.
    """

    routine: Routine
    where: Routine | None


class Known(NamedTuple):
    """Where the answer needs no work: zero by underflow, infinite by overflow, or NaN for not real."""

    value: float | Routine
    where: Routine


@dataclass(frozen=True)
class Routines:
    """What to try, in order, for real and for complex arguments. Arb takes what is left.

    Orders reach the complex routines as real numbers. ``ball`` is for a shortcut, which has no ball form.
    """

    real: Sequence[Library | Known] = ()
    complex: Sequence[Library | Known] = ()
    slope: Routine | None = None
    ball: Routine | None = None


def probed(routine: Routine, floor: float = 0.0, position: int = -1) -> Routine:
    """Take for amplitude the slope in one argument times its size, or times ``floor`` if that is larger."""

    def with_amplitude(*args: Any) -> tuple[Any, Any]:
        moved = list(args)
        moved[position] = args[position] + _PROBE * np.maximum(abs(args[position]), floor)
        value = routine(*args)
        return value, abs(routine(*moved) - value) / _PROBE

    return with_amplitude


def is_whole(x: Any) -> Any:
    return x == np.floor(x)


def vetted(routines: Routines, ball: Routine, orders: Sequence[int]) -> Kernel:
    """A kernel that is right everywhere, or NaN. ``orders`` are the positions of the orders."""

    def real(*args: Any) -> Any:
        return _evaluate(routines.real, ball, [np.asarray(arg, float) for arg in args], float)

    def complex_(*args: Any) -> Any:
        # Adding zero turns -0.0 into 0.0, so that a point on a cut is taken from above, as mpmath does.
        given = [np.asarray(arg, complex) + 0.0 for arg in args]
        if not any(given[place].imag.any() for place in orders):
            given = [arg.real if place in orders else arg for place, arg in enumerate(given)]
            return _evaluate(routines.complex, ball, given, complex)
        given = list(np.broadcast_arrays(*given))
        plain = np.all([given[place].imag == 0 for place in orders], axis=0)
        values = np.empty(plain.shape, complex)
        values[plain] = complex_(*(arg[plain] for arg in given))
        values[~plain] = _evaluate((), ball, [arg[~plain] for arg in given], complex)
        return values

    first = routines.real[0] if routines.real else None

    def scalar(*args: float) -> float:
        if isinstance(first, Library):
            if first.where is None and isinstance(first.routine, np.ufunc):  # SciPy's own raise no flags
                if _SMALLEST < abs(value := float(first.routine(*args))) < _LARGEST:
                    return value
            else:
                with np.errstate(all="ignore"):
                    given = [np.float64(arg) for arg in args]
                    if first.where is None or first.where(*given):
                        value, is_sound = _run(first, given)
                        if is_sound:
                            return float(value)
        return float(real(*args))

    return Kernel(real, complex_, scalar, routines.slope, special=True)


def _run(source: Library | Known, args: list[Any]) -> tuple[Any, Any]:
    """The values, and where they stand."""
    if isinstance(source, Known):
        return source.value(*args) if callable(source.value) else source.value, np.True_
    found = source.routine(*args)
    value, amplitude = found if isinstance(found, tuple) else (found, 0.0)
    size = abs(value)
    return value, (size > _LEAST_SHARE * amplitude + _SMALLEST) & (size < _LARGEST)


def _evaluate(sources: Sequence[Library | Known], ball: Routine, args: list[Any], kind: type) -> Any:
    shape = np.broadcast(*args).shape
    with np.errstate(all="ignore"):
        first = sources[0] if sources else None
        values: Any
        if isinstance(first, Library) and (first.where is None or np.all(first.where(*args))):
            found, is_sound = _run(first, args)  # the usual case, with nothing gathered or scattered
            if np.all(is_sound):
                return found
            values, pending, sources = np.array(found, kind).ravel(), np.flatnonzero(~is_sound), sources[1:]
        else:
            values, pending = np.empty(math.prod(shape), kind), np.arange(math.prod(shape))
        values[pending] = np.nan
        columns = [np.broadcast_to(arg, shape).flat[pending] for arg in args]
        left = ~np.any([np.isnan(column) for column in columns], axis=0)
        for source in sources:
            chosen = np.flatnonzero(left if source.where is None else left & source.where(*columns))
            if len(chosen):
                found, is_sound = _run(source, [column[chosen] for column in columns])
                is_sound = np.broadcast_to(is_sound, chosen.shape)
                values[pending[chosen[is_sound]]] = np.broadcast_to(found, chosen.shape)[is_sound]
                left[chosen[is_sound]] = False
        left &= np.all([np.isfinite(column) for column in columns], axis=0)
        points = list(zip(*(column[left].tolist() for column in columns), strict=True))
        exact = {point: by_arb(ball, point) for point in set(points)}
        rest = np.array([exact[point] for point in points], complex)
        values[pending[left]] = rest if kind is complex else np.where(rest.imag == 0, rest.real, np.nan)
    return values.reshape(shape)


def by_arb(ball: Routine, point: tuple[complex, ...]) -> complex:
    """The nearest double to a function's value, or NaN if Arb cannot enclose it that closely."""
    for bits in _PRECISIONS:
        checkpoint()
        with precision(bits):
            value = ball(*map(flint.acb, point))
            if not value.is_finite():
                if bits >= _LAST_TRY_AT_POLE:
                    break
            elif value.rel_accuracy_bits() >= _GOOD_BITS or abs(value) < flint.arb(2) ** _UNDERFLOW:
                return complex(*(0.0 if x.contains(0) else float(x) for x in (value.real, value.imag)))
    return _NAN
