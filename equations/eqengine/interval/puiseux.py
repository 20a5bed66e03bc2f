"""Taylor models with fractional and negative powers, in ball arithmetic.

A `Series` in t stands for a function on a range of positive t: at each t there, its value is the sum for
some choice of coefficients within their balls. So nothing is ever dropped. A term that is not kept widens a
coefficient. Terms that cancel do so in the coefficients, before any range is put in, and that is why this
bounds (sin x - x cos x)/x^3 down to x = 1e-300 where intervals cannot. Taylor models are due to K. Makino,
Rigorous Analysis of Nonlinear Motion in Particle Accelerators (thesis, Michigan State University).
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import Any

from flint import acb, arb

from eqengine.ball import Ball

Power = int | Fraction
Series = dict[Power, Ball]
"""Coefficients by power, lowest first. None is exactly zero."""

ORDER = 8
"""How many terms are kept. Tuned: it is enough for the slope of a formula that cancels to fifth order."""
_DUST = 2.0**-80


class NoBound(Exception):
    """The function may be infinite or discontinuous on the range, or no series is known for it."""


def exactly(power: Power) -> Any:
    return arb(power.numerator) / power.denominator


def constant(value: Ball) -> Series:
    if not value.is_finite():
        raise NoBound
    return {} if value.is_zero() else {0: value}


class Range:
    """The arithmetic of series for t from ``near`` to ``far``, which are real balls."""

    def __init__(self, near: Any, far: Any) -> None:
        self.near, self.far = near, far
        self._powers: dict[Power, Any] = {0: arb(1)}

    def ends(self, power: Power) -> tuple[Any, Any]:
        exponent = power if isinstance(power, int) else exactly(power)
        return self.near**exponent, self.far**exponent

    def span(self, power: Power) -> Any:
        """A ball that holds this power of every t."""
        if power not in self._powers:
            first, last = self.ends(power)
            self._powers[power] = first.union(last)
        return self._powers[power]

    def bound(self, series: Series, power: Power = 0) -> Ball:
        """A ball that holds the series divided by a power of t."""
        return sum((c * self.span(e - power) for e, c in series.items()), acb(0))

    def leading(self, series: Series) -> tuple[Power, Ball]:
        """The lowest power, and a ball that holds what multiplies it. This shows the sign at any scale."""
        power = next(iter(series), 0)
        return power, self.bound(series, power)

    def real_ends(self, series: Series) -> tuple[Any, Any]:
        """Bounds on the real part. A ball could not hold both when they differ vastly in size."""
        power, factor = self.leading(series)
        corners = [a * b for a in self.ends(power) for b in (factor.real.lower(), factor.real.upper())]
        if not all(corner.is_finite() for corner in corners):
            raise NoBound
        return min(corner.lower() for corner in corners), max(corner.upper() for corner in corners)

    def total(self, terms: Iterable[tuple[Power, Ball]]) -> Series:
        sums: Series = {}
        for power, coefficient in terms:
            sums[power] = sums[power] + coefficient if power in sums else coefficient
        kept = [(power, sums[power]) for power in sorted(sums) if not sums[power].is_zero()]
        # What rounding leaves of a cancellation joins the first true term, if it is slight beside that.
        while len(kept) > 1 and kept[0][1].contains(0):
            first = next((k for k, (_, c) in enumerate(kept) if not c.contains(0)), 0)
            power, coefficient = kept[first]
            dust = self.bound(dict(kept[:first]), power)
            if not first or not abs(dust) < abs(coefficient) * _DUST:
                break
            kept[: first + 1] = [(power, coefficient + dust)]
        if len(kept) > ORDER:
            power = kept[ORDER - 1][0]
            kept[ORDER - 1 :] = [(power, self.bound(dict(kept[ORDER - 1 :]), power))]
        return dict(kept)

    def product(self, a: Series, b: Series) -> Series:
        return self.total((p + q, x * y) for p, x in a.items() for q, y in b.items())

    def compose(self, taylor: Callable[[Ball, int], Sequence[Ball]], inner: Series) -> Series:
        """A function of a series, by Taylor's theorem about its constant term.

        ``taylor`` gives so many Taylor coefficients at every point of a ball. The last coefficient is taken
        over all that the argument sweeps, which makes its term the remainder.
        """
        centre, step = inner.get(0, acb(0)), {power: c for power, c in inner.items() if power}
        if not step:
            return constant(taylor(centre, 1)[0])
        swept = centre.union(centre + self.bound(step))
        result = constant(taylor(swept, ORDER + 1)[ORDER])
        for coefficient in reversed(taylor(centre, ORDER)):
            terms = [(p + q, x * y) for p, x in result.items() for q, y in step.items()]
            result = self.total([*terms, *constant(coefficient).items()])
        return result
