"""Majorants and minorants: bounds on the size of a function that hold for every x from a start X onward.

This is the comparison test of elementary analysis, carried out over arrays. Use it within ``np.errstate``.
A bound that is NaN is no bound, and fails every test.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

ROUNDING = 256 * float(np.finfo(float).eps)
"""Tuned: rates or frequencies that cancel to within this share of themselves are taken to cancel exactly."""
_HUGE = 1e290
_MOST_FREQUENCIES = 81
"""Tuned: enough for a product of four sinusoids, at a cost that stays below that of the terms."""


class Bound(NamedTuple):
    """exp(level + power log(x/X) + rate (x - X) + factorial (x log(x/X) - (x - X))), for x ≥ X > 0.

    Each of the three functions of x is zero at X and rises. An infinite ``factorial`` stands for any faster
    rise or fall.
    """

    level: Any
    power: Any = 0.0
    rate: Any = 0.0
    factorial: Any = 0.0

    def times(self, other: Bound) -> Bound:
        return Bound(self.level + other.level, *map(_exactly, self[1:], other[1:]))

    def raised(self, k: Any) -> Bound:
        return Bound(*(np.where(k == 0, 0.0, k * part) for part in self))

    def scaled(self, logarithm: Any) -> Bound:
        return self._replace(level=self.level + logarithm)

    def where(self, chosen: Any, other: Bound) -> Bound:
        return Bound(*(np.where(chosen, a, b) for a, b in zip(self, other, strict=True)))

    @property
    def order(self) -> Any:
        """1 if it tends to infinity, -1 if to zero, and 0 if it is constant."""
        leading = np.where(
            self.factorial != 0, self.factorial, np.where(self.rate != 0, self.rate, self.power)
        )
        return np.where(self.level == -np.inf, -1.0, np.sign(leading))

    def never_rises(self, x: Any) -> Any:
        steady = (self.factorial <= 0) & (self.rate <= 0) & (self.power + self.rate * x <= 0)
        return ((steady | (self.factorial == -np.inf)) & (self.level < np.inf)) | (self.level == -np.inf)

    def greatest(self, x: Any) -> Any:
        return np.where(self.never_rises(x), np.exp(self.level), np.inf)

    def least(self, x: Any) -> Any:
        return np.minimum(1 / self.raised(-1.0).greatest(x), _HUGE)

    def log_integral(self, x: Any) -> Any:
        """The logarithm of a bound on its integral from X to infinity."""
        rate, power = self.rate + np.maximum(self.power, 0) / x, self.power + self.rate * x
        length = np.fmin(
            np.where(rate < 0, -1 / rate, np.inf), np.where(power < -1, -x / (power + 1), np.inf)
        )
        found = np.where(self.never_rises(x), self.level + np.log(length), np.inf)
        return np.where(self.level == -np.inf, -np.inf, found)


def _exactly(a: Any, b: Any) -> Any:
    total = a + b
    return np.where(abs(total) < ROUNDING * abs(a), 0.0, total)


NO_MAJORANT, NO_MINORANT = Bound(np.inf), Bound(-np.inf)


@dataclass(frozen=True)
class Growth:
    """What is known of a function from X onward.

    Attributes
    ----------
    upper, lower
        Bounds on its absolute value.
    sign
        1 or -1 where it is real and never has the other sign, and otherwise 0.
    unsettled
        How far it is from its final behaviour: the largest share that a lesser term still has in a sum, or
        the like for the argument of a function. It is small only beyond every scale, and infinite where a
        peak, a step or an irregular oscillation may lie ahead.
    frequencies
        Apart from oscillating at these angular frequencies, a settled function varies slowly. The imaginary
        part of one is the frequency at X of a chirp: an oscillation whose phase is not linear.
    """

    upper: Bound
    lower: Bound = NO_MINORANT
    sign: Any = 0.0
    is_real: Any = np.False_
    unsettled: Any = np.inf
    frequencies: tuple[Any, ...] = (0.0,)

    @staticmethod
    def constant(value: Any) -> Growth:
        size, is_real = Bound(np.asarray(np.log(abs(value)), float)), np.imag(value) == 0
        return Growth(
            size, size, np.where(is_real, np.where(np.real(value) < 0, -1.0, 1.0), 0.0), is_real, 0.0
        )

    @property
    def is_zero(self) -> Any:
        return self.upper.level == -np.inf

    @property
    def avoids_zero(self) -> Any:
        return self.lower.level > -np.inf

    @property
    def unsettled_as_argument(self) -> Any:
        """A function of something that oscillates has harmonics without end."""
        waves = sum(abs(frequency) for frequency in self.frequencies)
        return np.where((waves == 0) | self.is_zero, self.unsettled, np.inf)

    def where(self, chosen: Any, other: Growth) -> Growth:
        if np.all(chosen) or not np.any(chosen):
            return self if np.all(chosen) else other
        mine = (np.where(chosen, frequency, other.frequencies[0]) for frequency in self.frequencies)
        theirs = (np.where(chosen, self.frequencies[0], frequency) for frequency in other.frequencies)
        return Growth(
            self.upper.where(chosen, other.upper),
            self.lower.where(chosen, other.lower),
            np.where(chosen, self.sign, other.sign),
            np.where(chosen, self.is_real, other.is_real),
            np.where(chosen, self.unsettled, other.unsettled),
        )._with_frequencies([*mine, *theirs])

    def _with_frequencies(self, frequencies: list[Any]) -> Growth:
        distinct = {
            (np.shape(f), np.asarray(f + 0.0).tobytes()): f if np.any(f) else 0.0 for f in frequencies
        }
        kept = {id(f) if np.any(f) else 0: f for f in distinct.values()}
        if len(kept) > _MOST_FREQUENCIES:
            return replace(self, unsettled=np.inf)
        return replace(self, frequencies=tuple(kept.values()))

    def negated(self) -> Growth:
        return replace(self, sign=-self.sign)

    def times(self, other: Growth) -> Growth:
        return Growth(
            self.upper.times(other.upper),
            self.lower.times(other.lower),
            self.sign * other.sign,
            self.is_real & other.is_real,
            np.maximum(self.unsettled, other.unsettled),
        )._with_frequencies([_exactly(a, b) for a in self.frequencies for b in other.frequencies])

    def raised(self, k: Any) -> Growth:
        """To a real power."""
        upper, lower = self.upper.raised(k), self.lower.raised(k)
        is_whole = k == np.rint(k)
        sign = np.where(is_whole & self.is_real, self.sign ** np.where(k % 2, 1, 0), self.sign > 0)
        is_smooth = self.avoids_zero | (is_whole & (k >= 0))
        return Growth(
            upper.where(k >= 0, lower),
            lower.where(k >= 0, upper),
            sign,
            self.is_real & (is_whole | (self.sign > 0)),
            np.where(is_smooth, self.unsettled_as_argument, np.inf),
        )

    def plus(self, other: Growth, x: Any) -> Growth:
        ratio = self.upper.times(other.upper.raised(-1.0))
        order = ratio._replace(level=0.0).order
        leads = other.is_zero | (~self.is_zero & ((order > 0) | ((order == 0) & (ratio.level >= 0))))
        upper, lesser = self.upper.where(leads, other.upper), other.upper.where(leads, self.upper)
        lower, spare = self.lower.where(leads, other.lower), other.lower.where(leads, self.lower)
        is_alone = self.is_zero | other.is_zero
        share = np.where(is_alone, 0.0, lesser.times(upper.raised(-1.0)).greatest(x))
        margin = np.where(is_alone, 1.0, 1 - lesser.times(lower.raised(-1.0)).greatest(x))
        agree, is_real = self.sign * other.sign > 0, self.is_real & other.is_real
        total = upper.where(share < np.inf, Bound(*map(np.maximum, upper, lesser)))
        least = lower.where(lower.level > -np.inf, spare).where(
            agree, lower.scaled(np.log(margin)).where(margin > 0, NO_MINORANT)
        )
        is_comparable = (order != 0) & (upper.level < np.inf) & (lesser.level < np.inf)
        return Growth(
            total._replace(level=np.logaddexp(upper.level, lesser.level)),
            least,
            np.where(agree | (is_real & (margin > 0)), np.where(leads, self.sign, other.sign), 0.0),
            is_real,
            np.maximum(np.maximum(self.unsettled, other.unsettled), np.where(is_comparable, share, 0.0)),
        )._with_frequencies([*self.frequencies, *other.frequencies])

    def either(self, other: Growth, x: Any) -> Growth:
        """A function that may switch between this and the other."""
        sign = np.where(self.sign == other.sign, self.sign, 0.0)
        return Growth(self.plus(other, x).upper, NO_MINORANT, sign, self.is_real & other.is_real)

    def exponential(self, x: Any) -> tuple[Bound, Bound]:
        """A majorant and a minorant of the size of its exponential."""
        most, least = _exponent_at_most(self.upper, x), _exponent_at_least(self.lower, x)
        return least.raised(-1.0).where(self.sign < 0, most), least.where(self.sign > 0, most.raised(-1.0))

    def diverges(self, *, is_sum: bool) -> Any:
        """Where its integral to infinity, or its sum, surely has no value."""
        harmonic = (self.sign != 0) & (self.lower.times(Bound(0.0, 1.0)).order >= 0)
        return self.avoids_zero & (harmonic | (is_sum & (self.lower.order >= 0)))


UNBOUNDED = Growth(NO_MAJORANT)


def _exponent_at_most(size: Bound, x: Any) -> Bound:
    """A majorant of exp(size). A power of at most 1 lies below its tangent."""
    start = np.exp(size.level)
    is_concave = size._replace(power=size.power - 1).never_rises(x)
    rate = np.where(size.never_rises(x), 0.0, start * np.clip(size.power, 0, 1) / x)
    return Bound(start, 0.0, np.where(is_concave, rate, 0.0), np.where(is_concave, 0.0, np.inf))


def _exponent_at_least(size: Bound, x: Any) -> Bound:
    """A minorant of exp(size), from t^p ≥ 1 + p (t - 1) for p ≥ 1, and t^p ≥ 1 + p log t."""
    start, power = size.least(x), size.power + size.rate * x
    slope = np.where(start > 0, start * power, 0.0)
    return Bound(start, np.where(power < 1, slope, 0.0), np.where(power >= 1, slope / x, 0.0))
