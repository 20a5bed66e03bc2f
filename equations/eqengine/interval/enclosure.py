"""What is known of a real or complex value over each of an array of boxes, and arithmetic on that."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from eqengine.interval.arithmetic import EPS, EVERYTHING, HUGE, TINY, ZERO, Interval, outward


@dataclass(slots=True)
class Enclosure:
    """Bounds that hold wherever in a box the value exists. Call its methods within ``np.errstate``.

    Attributes
    ----------
    re, im
        A rectangle that holds the value. ``im`` is None if the value is real in every box.
    continuous
        The value exists, is finite and is continuous throughout the box. For an infinite sum or an improper
        integral, that is said only of where it converges.
    nonzero
        The value is never zero, though the rectangle may hold zero, as when an exponential underflows.
        Nor does it tend to zero, as 1/tan(x) does where it has no value.
    gap
        A lower bound on the absolute value, or None. It is what remains known across a pole, and is
        infinite where there is no value at all.
    """

    re: Interval
    im: Interval | None = None
    continuous: Any = np.True_
    nonzero: Any = np.False_
    gap: Any = None

    @staticmethod
    def point(value: Any) -> Enclosure:
        value = np.asarray(value)
        return Enclosure(Interval.point(value.real), Interval.point(value.imag) if value.imag.any() else None)

    def map(self, rearrange: Callable[[Any], Any]) -> Enclosure:
        return Enclosure(
            self.re.map(rearrange),
            self.im and self.im.map(rearrange),
            rearrange(self.continuous),
            rearrange(self.nonzero),
            None if self.gap is None else rearrange(self.gap),
        )

    @property
    def shape(self) -> tuple[int, ...]:
        im = self.im or ZERO
        return np.broadcast(self.re.lo, self.re.hi, im.lo, im.hi, self.continuous, self.nonzero).shape

    @property
    def is_real(self) -> Any:
        return np.True_ if self.im is None else self.im.is_zero

    @property
    def is_zero(self) -> Any:
        return self.re.is_zero & self.is_real

    @property
    def excludes_zero(self) -> Any:
        found = self.nonzero | (self.re.lo > 0) | (self.re.hi < 0)
        if self.im is not None:
            found = found | (self.im.lo > 0) | (self.im.hi < 0)
        return found if self.gap is None else found | (self.gap > 0)

    @property
    def magnitude(self) -> Any:
        """An upper bound on the absolute value."""
        if self.im is None:
            return self.re.magnitude
        return np.hypot(self.re.magnitude, self.im.magnitude) * (1 + 2 * EPS)

    @property
    def mignitude(self) -> Any:
        """A lower bound on the absolute value."""
        least = self.re.mignitude
        if self.im is not None:
            least = np.minimum(np.hypot(least, self.im.mignitude), HUGE) * (1 - 2 * EPS)
        return least if self.gap is None else np.fmax(least, self.gap)

    def __neg__(self) -> Enclosure:
        return Enclosure(-self.re, self.im and -self.im, self.continuous, self.nonzero, self.gap)

    def __abs__(self) -> Enclosure:
        size = Interval(np.minimum(self.mignitude, HUGE), self.magnitude)
        return Enclosure(size, None, self.continuous, self.nonzero)

    def __add__(self, other: Enclosure) -> Enclosure:
        re = self.re + other.re
        im = self.im + other.im if self.im and other.im else self.im or other.im
        total = Enclosure(re, im, self.continuous & other.continuous)
        if self.nonzero is not np.False_ or other.nonzero is not np.False_:
            a, b = self.re, other.re
            alike = ((a.lo >= 0) & (b.lo >= 0)) | ((a.hi <= 0) & (b.hi <= 0))
            alike = (alike & self.is_real & other.is_real) | self.is_zero | other.is_zero
            total.nonzero = alike & (self.nonzero | other.nonzero)
        if self.gap is not None or other.gap is not None:
            apart = np.fmax(self.mignitude - other.magnitude, other.mignitude - self.magnitude)
            total.gap = np.fmax(apart * (1 - EPS), 0.0)
        return total

    def __sub__(self, other: Enclosure) -> Enclosure:
        return self + -other

    def __mul__(self, other: Enclosure) -> Enclosure:
        a, b = (self, other) if self.im else (other, self)
        re, im = a.re * b.re, a.im and a.im * b.re
        if a.im and b.im and im:
            re, im = re - a.im * b.im, im + a.re * b.im
        product = Enclosure(re, im, a.continuous & b.continuous, a.excludes_zero & b.excludes_zero)
        if a.gap is not None or b.gap is not None or b.im:
            product.gap = _below(a.mignitude * b.mignitude)
        return product

    def reciprocal(self) -> Enclosure:
        continuous = self.continuous & self.excludes_zero
        if self.im is None and self.gap is None and np.all(continuous):
            return Enclosure(self.re.reciprocal(), None, continuous, self.continuous)
        inverse = abs(self).re.reciprocal()
        disc = Interval(-inverse.hi, inverse.hi)
        gap = np.where(self.is_zero, np.inf, inverse.lo)
        if self.im is None:
            return Enclosure(self.re.reciprocal().meet(disc), None, continuous, self.continuous, gap)
        re = self.re.reciprocal().where(self.im.is_zero, self.re * inverse * inverse)
        im = self.im.reciprocal().where(self.re.is_zero, self.im * inverse * inverse)
        return Enclosure(re.meet(disc), -im.meet(disc), continuous, self.continuous, gap)

    def power(self, n: int) -> Enclosure:
        if n <= 0:
            return self.power(-n).reciprocal() if n else replace(ONE, continuous=self.continuous)
        if n == 1:
            return self
        if self.im is None:
            re, im = self.re.power(n), None
        elif n == 2:
            re, im = self.re.power(2) - self.im.power(2), self.re * (self.im + self.im)
        else:
            even = self.power(n // 2).power(2)
            return even * self if n % 2 else even
        gap = None if self.gap is None and im is None else _below(self.mignitude ** float(n))
        if gap is not None and im is None and n % 2 == 0:
            re, gap = Interval(np.maximum(re.lo, gap), re.hi), None
        return Enclosure(re, im, self.continuous, self.excludes_zero, gap)

    def where(self, chosen: Any, other: Enclosure) -> Enclosure:
        """This in the chosen boxes, and the other in the rest."""
        if np.all(chosen) or not np.any(chosen):
            return self if np.all(chosen) else other
        has_gap = self.gap is not None or other.gap is not None
        return Enclosure(
            self.re.where(chosen, other.re),
            (self.im or other.im) and (self.im or ZERO).where(chosen, other.im or ZERO),
            np.where(chosen, self.continuous, other.continuous),
            np.where(chosen, self.nonzero, other.nonzero),
            np.where(chosen, self.mignitude, other.mignitude) if has_gap else None,
        )

    def either(self, other: Enclosure) -> Enclosure:
        """A value that may be this or the other, and may jump between them."""
        return Enclosure(
            self.re.hull(other.re),
            (self.im or other.im) and (self.im or ZERO).hull(other.im or ZERO),
            np.False_,
            self.excludes_zero & other.excludes_zero,
            np.minimum(self.mignitude, other.mignitude),
        )


def _below(size: Any) -> Any:
    """A lower bound on a computed size."""
    return np.where(size >= TINY, outward(size, size, 2 * EPS).lo, 0.0)


ONE = Enclosure.point(1.0)
UNKNOWN = Enclosure(EVERYTHING, EVERYTHING, np.False_)
NO_VALUE = Enclosure(ZERO, None, np.False_, np.True_, np.float64(np.inf))
