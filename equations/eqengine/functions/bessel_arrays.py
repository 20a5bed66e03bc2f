"""Where SciPy's Bessel functions can be trusted. ``kind`` is j, y, i or k.

Underflow below the order is told by Kapteyn's inequality, DLMF §10.14.
"""

from typing import Any

import numpy as np

from eqengine.functions.bessel_balls import bessel
from eqengine.functions.kernel import Routine
from eqengine.functions.libraries import flint, special
from eqengine.functions.power_series import hypergeometric_series
from eqengine.functions.vetting import Known, Library, Routines, is_whole, probed

STEEPEST = 0.6
"""No J of order 0 or above 1 is steeper on the real axis. Derived: the largest value of J1 is 0.582."""
_HIGHEST_ORDER = 1e4
"""Tuned: SciPy is not trusted at a higher order."""
_LARGEST = 1e7
"""The general routines lose digits in proportion to the order, and give up on larger arguments. Tuned."""
_LARGEST_FOR_FIXED = 256
"""The routines for orders 0 and 1 round their phase, so their error is 1e-16 only up to here. Tuned."""
_UNDERFLOW = 750
"""Derived: e to the minus this is below the least double."""


def _in_reach(nu: Any, z: Any) -> Any:
    return (abs(nu) <= _HIGHEST_ORDER) & (abs(z) < _LARGEST) & (abs(z) > 1e-290)


def _is_plain(nu: Any, x: Any) -> Any:
    """Whether no reflection in the order mixes the two kinds."""
    return _in_reach(nu, x) & ((nu >= 0) | is_whole(nu))


def _is_mixed(nu: Any, z: Any) -> Any:
    return _in_reach(nu, z) & (abs(nu - np.rint(nu)) > 1e-3)


def _oscillating(routine: Routine) -> Routine:
    def with_amplitude(nu: Any, x: Any) -> tuple[Any, Any]:
        order, size = abs(nu), abs(x)
        lost = 4 + np.minimum(size, order * order) / 2
        return routine(nu, x), (size > order) * lost / np.sqrt(size + 1)

    return with_amplitude


def _decay(nu: Any, x: Any) -> Any:
    """Kapteyn's exponent: below its order, J is at most e to the minus this, and Y about the reciprocal."""
    share = np.minimum(abs(x / nu), 1)
    rest = np.sqrt(1 - share**2)
    return abs(nu) * (np.log1p(rest) - np.log(share) - rest)


def _ascending(sign: int) -> Library:
    """The power series of J or I, for the values between 1e-290 and 1e-308 that SciPy flushes to zero."""

    def routine(nu: Any, x: Any) -> tuple[Any, Any]:
        front = np.exp(nu * np.log(x / 2) - special.gammaln(nu + 1))
        total, amplitude = hypergeometric_series([], [nu + 1], sign * x * x / 4)
        return front * total, 16 * front * amplitude

    return Library(routine, lambda nu, x: (nu >= 0) & (nu < 1000) & (x > 0) & (x * x < 16 * nu))


def _is_far(nu: Any, z: Any) -> Any:
    """Whether I overflows and K underflows."""
    return z.real > _UNDERFLOW + 2 * abs(nu)


def _real_sources(kind: str) -> list[Library | Known]:
    routine = getattr(special, f"{kind}v")
    not_real = Known(np.nan, lambda nu, x: (x < 0) & (kind in "yk" or nu % 1 != 0))
    mixed = Library(probed(routine), _is_mixed)
    negligible = Known(0.0, lambda nu, x: ((nu > 0) | is_whole(nu)) & (_decay(nu, x) > _UNDERFLOW))
    if kind == "j":
        return [Library(_oscillating(routine), _is_plain), not_real, negligible, mixed, _ascending(-1)]
    if kind == "y":
        huge = Known(-np.inf, lambda nu, x: (nu > 0) & (_decay(nu, x) > _UNDERFLOW))
        return [Library(_oscillating(routine), _is_plain), not_real, huge, mixed]
    if kind == "i":
        small = Known(0.0, lambda nu, x: (nu > 0) & (_decay(nu, x) - abs(x) > _UNDERFLOW))
        return [Library(routine, _is_plain), not_real, Known(np.inf, _is_far), small, mixed, _ascending(1)]
    huge = Known(np.inf, lambda nu, x: _decay(nu, x) - x > _UNDERFLOW)
    return [Library(routine, _in_reach), not_real, Known(0.0, _is_far), huge]


def _complex_sources(routine: Routine) -> list[Library | Known]:
    return [Library(probed(routine), lambda nu, z: _is_plain(nu, z) | _is_mixed(nu, z))]


def _beyond_doubles(kind: str) -> list[Known]:
    """Where a complex value overflows or underflows, by Debye's exponent: J is about e to it."""

    def beyond(sign: int) -> Routine:
        def where(nu: Any, z: Any) -> Any:
            along, across = (z.real, z.imag) if kind in "jy" else (z.imag, z.real)
            turned = abs(along) + 1j * abs(across)
            root = np.sqrt(nu * nu - turned * turned)
            exponent = (root - abs(nu) * np.log((abs(nu) + root) / turned)).real
            applies = (z.real >= 0) if kind == "k" else (nu >= 0) | is_whole(nu)
            return applies & _in_reach(nu, z) & (sign * exponent > _UNDERFLOW)

        return where

    above, below = {"y": (np.inf, np.inf), "k": (0.0, np.inf)}.get(kind, (np.inf, 0.0))
    return [Known(above, beyond(1)), Known(below, beyond(-1))]


def _slope(value: Any, order: Any, x: Any) -> Any:
    return np.where(abs(order) > abs(x), abs(value * order) / np.maximum(abs(x), 1e-300), STEEPEST)


def general(kind: str) -> Routines:
    sources = _complex_sources(getattr(special, f"{kind}v"))
    sources += _beyond_doubles(kind)
    return Routines(_real_sources(kind), sources, _slope if kind == "j" else None)


def _at_order(source: Library | Known, order: float) -> Library | Known:
    def at(routine: Any) -> Any:
        return (lambda z: routine(np.float64(order), z)) if callable(routine) else routine

    return type(source)(*map(at, source))


def fixed(kind: str, order: int, slope: Routine | None = None) -> Routines:
    """Orders 0 and 1 have routines of their own, several times as fast."""
    own, others = getattr(special, f"{kind}{order}"), general(kind)
    first = Library(own, None)
    if kind in "jy":
        first = Library(lambda x: (own(x), 2.0), lambda x: abs(x) <= _LARGEST_FOR_FIXED)
    return Routines(
        [first, *(_at_order(source, order) for source in others.real)],
        [_at_order(source, order) for source in others.complex],
        slope,
        lambda z: bessel(kind, flint.acb(order), z),
    )


def scaled(kind: str) -> Routines:
    """I without its factor e^|Re z|, or K without e^-z."""
    routine = getattr(special, f"{kind}ve")
    return Routines(
        [Library(routine, _is_plain), Known(np.nan, lambda nu, x: (x < 0) & (kind == "k" or nu % 1 != 0))],
        _complex_sources(routine),
        ball=lambda nu, z: bessel(kind, nu, z) * (z if kind == "k" else -abs(z.real)).exp(),
    )


def spherical(kind: str) -> Routines:
    def through_cylinder(source: Library | Known) -> Library | Known:
        def routine(n: Any, z: Any) -> tuple[Any, Any]:
            assert isinstance(source, Library)
            (value, amplitude), front = source.routine(n + 0.5, z), np.sqrt(np.pi / 2) / np.sqrt(z)
            return front * value, abs(front) * amplitude

        return Library(routine, lambda n, z: _is_plain(n + 0.5, z) | _is_mixed(n + 0.5, z))

    routine = getattr(special, f"{kind}v")

    def real(n: Any, x: Any) -> tuple[Any, Any]:
        front = np.sqrt(np.pi / 2 / abs(x)) * np.where(x < 0, (-1.0) ** (n + (kind == "y")), 1)
        value, amplitude = _oscillating(routine)(n + 0.5, abs(x))
        return front * value, abs(front) * amplitude

    vanishes = Known(
        0.0 if kind == "j" else -np.inf, lambda n, x: (n > 0) & (x > 0) & (_decay(n, x) > 2 * _UNDERFLOW)
    )
    return Routines(
        [Library(real, lambda n, x: _in_reach(n, x) & (n >= 0)), vanishes],
        [through_cylinder(source) for source in _complex_sources(routine)],
    )


def kelvin(kind: str, is_imaginary: bool) -> Routines:
    """The real or imaginary part of J or K along a diagonal."""

    def routine(nu: Any, x: Any) -> tuple[Any, Any]:
        if kind == "j":
            value = special.jv(nu, x * np.exp(0.75j * np.pi))
        else:
            value = np.exp(-0.5j * np.pi * nu) * special.kv(nu, x * np.exp(0.25j * np.pi))
        return value.imag if is_imaginary else value.real, abs(value) * (4 + x + 4 * nu)

    return Routines([Library(routine, lambda nu, x: (nu >= 0) & (nu <= 100) & (x > 1e-100) & (x < 900))])
