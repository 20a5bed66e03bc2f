"""How functions run along the real axis, in enough detail to bound them from their values at two points.

A shape only saves time. A function that has none here is enclosed by Arb, from its record.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

Ends = tuple[Any, Any]


class Places(NamedTuple):
    """One point or, with a spacing, all those a whole number of periods from it."""

    first: float
    spacing: float = 0.0


def between(start: float, stop: float) -> Callable[..., Ends]:
    return lambda *_: (start, stop)


@dataclass(frozen=True)
class Shape:
    """Facts about a function of its last argument. The callables take its other arguments first, as arrays.

    Attributes
    ----------
    regular
        The stretch on which it is real, and continuous and monotonic between its ``turns`` and ``poles``.
    poles
        Where it passes through infinity. A quarter of their spacing away it has not yet passed a zero.
    singular_ends
        The ends of that stretch at which it is infinite.
    bounds
        What it stays between, wherever it is real.
    amplitude
        A bound on its size between two ends, or infinity where it is not known to be real and continuous.
    equation
        Bounds on |p| and |q| between two ends, where it satisfies y'' = p y' + q y.
    """

    regular: Callable[..., Ends] = between(-math.inf, math.inf)  # noqa: RUF009
    turns: tuple[Places, ...] = ()
    poles: tuple[Places, ...] = ()
    singular_ends: tuple[float, ...] = ()
    bounds: tuple[float, float] = (-math.inf, math.inf)
    is_nonzero: bool = False
    amplitude: Callable[..., Any] | None = None
    equation: Callable[..., Ends] | None = None

    @property
    def oscillates(self) -> bool:
        return bool(self.amplitude) or any(places.spacing for places in (*self.turns, *self.poles))


def _least(lo: Any, hi: Any) -> Any:
    return np.maximum(np.maximum(lo, -hi), 0.0)


def _bessel_equation(order: Any, lo: Any, hi: Any) -> Ends:
    return 1 / _least(lo, hi), np.maximum(1, (order / _least(lo, hi)) ** 2)


def _bessel_modulus(order: Any, least: Any) -> Any:
    """Beyond the order, sqrt(x^2 - order^2) (J^2 + Y^2) stays below its limit, 2/pi."""
    spread = np.sqrt(least - abs(order)) * np.sqrt(least + abs(order))
    return np.where(least > abs(order), np.sqrt(2 / np.pi / spread), np.inf)


def _amplitude_of_j(order: Any, lo: Any, hi: Any) -> Any:
    is_whole = order == np.rint(order)
    bound = _bessel_modulus(order, np.where(is_whole, _least(lo, hi), lo))
    return np.where(is_whole | ((order >= 0) & (lo >= 0)), np.minimum(bound, 1), bound)


def _rise_of_j(order: Any) -> Ends:
    """J neither turns nor vanishes between zero and its order, nor J0 before 2."""
    is_whole = order == np.rint(order)
    reach = np.where(order == 0, 2, np.where(is_whole, abs(order), order))
    return np.where(is_whole, -reach, 0), reach


def _rise_of_i(order: Any) -> Ends:
    is_whole = order == np.rint(order)
    return np.where(is_whole, -np.inf, np.where(order >= 0, 0, np.inf)), np.inf


_AT_ZERO, _UNIT, _POSITIVE = (Places(0.0),), between(-1, 1), between(0, math.inf)
_TURN = 2 * math.pi
SHAPES = {
    ("sin", 1): Shape(turns=(Places(math.pi / 2, _TURN), Places(-math.pi / 2, _TURN)), bounds=(-1, 1)),
    ("cos", 1): Shape(turns=(Places(0.0, _TURN), Places(math.pi, _TURN)), bounds=(-1, 1)),
    ("tan", 1): Shape(poles=(Places(math.pi / 2, math.pi),)),
    ("cot", 1): Shape(poles=(Places(0.0, math.pi),)),
    ("sinc", 1): Shape(between(-3, 3), turns=_AT_ZERO, bounds=(-1, 1)),
    ("asin", 1): Shape(_UNIT),
    ("acos", 1): Shape(_UNIT, bounds=(0, 4)),
    ("atan", 1): Shape(),
    ("sinh", 1): Shape(),
    ("cosh", 1): Shape(turns=_AT_ZERO, bounds=(1, math.inf)),
    ("tanh", 1): Shape(bounds=(-1, 1)),
    ("coth", 1): Shape(poles=_AT_ZERO, is_nonzero=True),
    ("asinh", 1): Shape(),
    ("acosh", 1): Shape(between(1, math.inf), bounds=(0, math.inf)),
    ("atanh", 1): Shape(_UNIT, singular_ends=(-1, 1)),
    ("exp", 1): Shape(bounds=(0, math.inf), is_nonzero=True),
    ("log", 1): Shape(_POSITIVE, singular_ends=(0,)),
    ("gamma", 1): Shape(_POSITIVE, turns=(Places(1.4616321449683622),), singular_ends=(0,)),
    ("polygamma", 2): Shape(lambda order: (np.where(order == 0, 2, 0), np.inf), singular_ends=(0,)),
    ("zeta", 1): Shape(between(1, math.inf), singular_ends=(1,), bounds=(1, math.inf)),
    ("erf", 1): Shape(bounds=(-1, 1)),
    ("erfc", 1): Shape(bounds=(0, 2), is_nonzero=True),
    ("LambertW", 1): Shape(between(-0.36, math.inf)),
    ("elliptic_k", 1): Shape(between(-math.inf, 1), singular_ends=(1,)),
    ("elliptic_e", 1): Shape(between(-math.inf, 1)),
    ("besselj", 2): Shape(_rise_of_j, turns=_AT_ZERO, amplitude=_amplitude_of_j, equation=_bessel_equation),
    ("bessely", 2): Shape(
        lambda order: (
            0,
            np.where((order >= 0) | (order == np.rint(order)), np.maximum(abs(order), 0.5), -1),
        ),
        singular_ends=(0,),
        amplitude=lambda order, lo, _: _bessel_modulus(order, lo),
        equation=_bessel_equation,
    ),
    ("besseli", 2): Shape(_rise_of_i, turns=_AT_ZERO),
    ("besselk", 2): Shape(_POSITIVE, singular_ends=(0,), bounds=(0, math.inf), is_nonzero=True),
}
"""By name and number of arguments."""
