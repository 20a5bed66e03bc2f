"""Real interval arithmetic over arrays, rounded outward. Call it within ``np.errstate(all="ignore")``.

An end is never NaN. An infinite end means "without bound" and is not itself a member, so zero times any
interval is zero. Rounding never changes the sign of an end: exact zeros and known signs survive.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

EPS = float(np.finfo(float).eps)
"""Derived: a result times this is at least one unit in its last place, which covers its rounding."""
TINY = float(np.finfo(float).tiny)
HUGE = float(np.finfo(float).max)


class Interval:
    """The reals from ``lo`` to ``hi``. The two are arrays or numbers that broadcast together."""

    __slots__ = ("hi", "lo")

    def __init__(self, lo: Any, hi: Any) -> None:
        self.lo, self.hi = lo, hi

    def __repr__(self) -> str:
        return f"Interval({self.lo!r}, {self.hi!r})"

    @staticmethod
    def between(lo: Any, hi: Any) -> Interval:
        """From any numbers. An end that is NaN is no bound."""
        lo, hi = np.asarray(lo, float), np.asarray(hi, float)
        return Interval(np.minimum(np.fmax(lo, -np.inf), HUGE), np.maximum(np.fmin(hi, np.inf), -HUGE))

    @staticmethod
    def point(value: Any) -> Interval:
        value = np.asarray(value, float)
        return Interval(value, value) if np.isfinite(value).all() else Interval.between(value, value)

    def map(self, rearrange: Callable[[Any], Any]) -> Interval:
        lo = rearrange(self.lo)
        return Interval(lo, lo if self.hi is self.lo else rearrange(self.hi))

    @property
    def magnitude(self) -> Any:
        """The greatest absolute value."""
        return np.maximum(-self.lo, self.hi)

    @property
    def mignitude(self) -> Any:
        """The least absolute value."""
        return np.maximum(np.maximum(self.lo, -self.hi), 0.0)

    @property
    def middle(self) -> Any:
        return self.lo / 2 + self.hi / 2

    @property
    def is_zero(self) -> Any:
        return (self.lo == 0) & (self.hi == 0)

    @property
    def sign(self) -> Any:
        """1 or -1 where every member has that sign, and otherwise 0."""
        return (self.lo > 0) * 1 - (self.hi < 0)

    def __neg__(self) -> Interval:
        lo = -self.hi
        return Interval(lo, lo if self.hi is self.lo else -self.lo)

    def __add__(self, other: Interval) -> Interval:
        lo = self.lo + other.lo
        if self.lo is not self.hi or other.lo is not other.hi:
            total = outward(lo, self.hi + other.hi)
            number, rest = (self, other) if self.lo is self.hi else (other, self)
            if number.lo is number.hi and not np.ndim(number.lo):  # so that 1 - x^2 stays within 1
                total.lo = np.where(rest.lo >= 0, np.maximum(total.lo, number.lo), total.lo)
                total.hi = np.where(rest.hi <= 0, np.minimum(total.hi, number.lo), total.hi)
            return total
        # A sum of points that rounds nothing stays a point, as the order of a function may have to.
        is_exact = (lo - self.lo == other.lo) & (lo - other.lo == self.lo)
        return Interval(lo, lo) if np.all(is_exact) else outward(lo, lo)

    def __sub__(self, other: Interval) -> Interval:
        return self + -other

    def __mul__(self, other: Interval) -> Interval:
        a, b = (other, self) if self.lo is self.hi else (self, other)
        first = a.lo * b.lo
        if a.lo is a.hi and np.all(
            (np.rint(a.lo) == a.lo) & (np.rint(b.lo) == b.lo) & (abs(first) < 2.0**53)
        ):
            return Interval(first, first)
        second = a.hi * b.lo
        lo, hi = np.fmin(first, second), np.fmax(first, second)
        if b.lo is not b.hi:
            first, second = a.lo * b.hi, a.hi * b.hi
            lo, hi = np.fmin(lo, np.fmin(first, second)), np.fmax(hi, np.fmax(first, second))
        if np.minimum(abs(lo), abs(hi)).min(initial=1.0) >= TINY:
            return outward(lo, hi)
        rounded = outward(lo, hi)
        a_up, a_down, b_up, b_down = a.hi > 0, a.lo < 0, b.hi > 0, b.lo < 0
        return Interval(
            np.where(
                (a_up & b_down) | (a_down & b_up), np.fmin(rounded.lo, -TINY), _at_least_tiny(rounded.lo)
            ),
            np.where(
                (a_up & b_up) | (a_down & b_down), np.fmax(rounded.hi, TINY), -_at_least_tiny(-rounded.hi)
            ),
        )

    def reciprocal(self) -> Interval:
        """Of the members other than zero."""
        has_pole = (self.lo < 0) & (self.hi > 0)
        lo = np.where(has_pole | (self.hi == 0), -np.inf, np.divide(1.0, self.hi))
        hi = np.where(has_pole | (self.lo == 0), np.inf, np.divide(1.0, self.lo))
        return outward(lo, hi, 4 * EPS)  # the reciprocal of the largest double is two bits short

    def __abs__(self) -> Interval:
        return Interval(self.mignitude, self.magnitude)

    def power(self, n: int) -> Interval:
        """To a positive whole power."""
        base = self if n % 2 else abs(self)
        lo, hi = (
            (base.lo * base.lo, base.hi * base.hi) if n == 2 else (base.lo ** float(n), base.hi ** float(n))
        )
        rounded = outward(lo, hi, 2 * EPS)
        return Interval(
            np.where(base.lo < 0, np.minimum(rounded.lo, -TINY), _at_least_tiny(rounded.lo)),
            np.where(base.hi > 0, np.maximum(rounded.hi, TINY), -_at_least_tiny(-rounded.hi)),
        )

    def hull(self, other: Interval) -> Interval:
        return Interval(np.minimum(self.lo, other.lo), np.maximum(self.hi, other.hi))

    def meet(self, other: Interval) -> Interval:
        """The common part of two enclosures of the same thing."""
        return Interval(np.maximum(self.lo, other.lo), np.minimum(self.hi, other.hi))

    def where(self, chosen: Any, other: Interval) -> Interval:
        return Interval(np.where(chosen, self.lo, other.lo), np.where(chosen, self.hi, other.hi))


def outward(lo: Any, hi: Any, error: float = EPS) -> Interval:
    """The interval between two computed ends, each of which may be wrong by this share of itself."""
    lo, hi = np.minimum(lo, HUGE), np.maximum(hi, -HUGE)
    return Interval(lo - error * abs(lo), hi + error * abs(hi))


def _at_least_tiny(bound: Any) -> Any:
    """A lower bound on something not negative, which is zero if it may have underflowed."""
    return np.where(bound >= TINY, bound, 0.0)


ZERO = Interval.point(0.0)
EVERYTHING = Interval.between(-np.inf, np.inf)
PI = outward(np.pi, np.pi)
