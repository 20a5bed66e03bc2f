"""Limits of sequences, with estimated errors. The caller must have seen that the sequence converges.

Wynn's epsilon algorithm and Richardson's extrapolation are described in the documentation of
``mpmath.shanks`` and ``mpmath.richardson``. Either would as gladly remove a part that grows.

Source: Bender and Orszag, Advanced Mathematical Methods for Scientists and Engineers, pages 368-376, from
mpmath's manual.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import accumulate, pairwise
from operator import mul
from typing import Any

from flint import acb, arb, ctx

from eqengine.ball.balls import UNDEFINED, Ball, precision, widened

_SAFETY = 10
"""Tuned: the error is taken as this many times the last changes in the estimate."""
_SLOWEST_RATIO = 1.05
"""Tuned: steps must shrink by more than this at each doubling. A logarithmic divergence gives 1."""
_TAPER_ERROR = 1e-34
"""Derived: the taper is within erfc(9) of 1 and of 0 at its ends."""
_TAPERED_ACCURACY = 1e-13
"""Tuned: a tapered sum that is no better than this may be hiding a slow beat, and is given up."""
_NARROWEST_TAPER = 16
_PERIODS = 60
"""So many terms are a whole number of periods, for any period up to 6."""
_TAPERED_COUNTS = (1024, 4096, 16384)


def wynn(values: Iterable[Ball], tolerance: Any) -> Ball:
    """The limit of values whose error is a sum of geometric sequences. It takes no more than it needs."""
    diagonal: list[Ball] = []
    estimates: list[Ball] = []
    best, least, noise = UNDEFINED, arb("inf"), arb(0)
    for value in values:
        if not value.is_finite():
            break
        before, diagonal, noise = diagonal, [value.mid()], noise.max(value.rad())
        for column, older in enumerate(before):
            if (step := (diagonal[-1] - older).mid()).is_zero():
                break
            diagonal.append(((before[column - 1] if column else 0) + 1 / step).mid())
        estimates.append(diagonal[(len(diagonal) - 1) // 2 * 2])
        if len(estimates) > 3:
            error = sum((abs(b - a) for a, b in pairwise(estimates[-3:])), noise).upper()
            if error < least:
                best, least = estimates[-1], error
            if error <= tolerance + 2 * noise:
                break
    return widened(best, _SAFETY * least)


def extrapolate(values: list[Ball], tolerance: Any) -> Ball:
    """The limit of values found with a cut-off that doubles each time."""
    if len(values) < 5 or not all(value.is_finite() for value in values):
        return UNDEFINED
    steps = [abs(after - before) for before, after in pairwise(values)]
    if steps[-1].lower() <= tolerance:
        return widened(values[-1], _SAFETY * steps[-1])
    if not all(a > _SLOWEST_RATIO * b for a, b in pairwise(steps[-3:])):
        return UNDEFINED
    ratio = steps[-2] / steps[-1]
    candidates = [widened(values[-1], _SAFETY * steps[-1] / (ratio - 1).min(arb(1))), wynn(values, tolerance)]
    return min([*candidates, *_richardson(values, ratio)], key=lambda value: value.rad())


def _order(ratio: Any) -> Any:
    """The power of n, to the nearest twelfth, at which errors fall if doubling n divides them by this."""
    return (12 * ratio.log() / arb(2).log() + 0.5).mid().floor() / 12


def _richardson(values: list[Ball], ratio: Any) -> Iterator[Ball]:
    """Remove errors that fall as n^-p, n^-(p+1), ..."""
    order = _order(ratio)
    while len(values) > 3 and 0 < order < ctx.prec:
        gain = 2**order
        values = [(gain * after - before) / (gain - 1) for before, after in pairwise(values)]
        yield widened(values[-1], _SAFETY**2 * (values[-1] - values[-2]))
        order += 1


def tapered_sum(term: Callable[[int], Ball], scale: int, tolerance: Any, most: int) -> Ball:
    """The sum of terms that oscillate irregularly, tend to zero, and have no scale beyond this index.

    Cutting an oscillation off smoothly leaves an error that falls faster than any power of the width of the
    cut. What is left does not oscillate, and is extrapolated.
    """
    terms: list[Ball] = []
    for count in (count for count in _TAPERED_COUNTS if _NARROWEST_TAPER * scale <= count <= most):
        terms += map(term, range(len(terms), count))
        widths = (2**k for k in range(_NARROWEST_TAPER.bit_length() - 1, count.bit_length() - 1))
        sums = [sum(map(mul, terms, _taper(width, ctx.prec)), acb(0)) for width in widths]
        size = sum(map(abs, terms), arb(0))
        if not size.is_finite():
            break
        if (total := extrapolate(sums, tolerance)).rad() < size * _TAPERED_ACCURACY:
            return widened(total, size * _TAPER_ERROR)
        if (total := _over_periods(list(accumulate(terms, initial=acb(0))))).rad() < size * _TAPERED_ACCURACY:
            return total
    return UNDEFINED


def _over_periods(totals: list[Ball]) -> Ball:
    """Richardson's extrapolation from partial sums of whole periods, if the terms have a short period.

    The error of n terms is taken as n^-p times a polynomial in 1/n, which divided differences remove.
    """
    step = len(totals) // (16 * _PERIODS) * _PERIODS
    order = _order(abs((totals[8 * step] - totals[4 * step]) / (totals[16 * step] - totals[8 * step])))

    def limit(multiples: range) -> Ball:
        weights = [
            arb(k) ** order / math.prod(arb(i - k) / (i * k) for i in multiples if i != k) for k in multiples
        ]
        return sum(w * totals[k * step] for k, w in zip(multiples, weights, strict=True)) / sum(weights)

    best = limit(range(5, 17))
    return widened(best, _SAFETY**2 * (best - limit(range(5, 16)))) if order > 0 else UNDEFINED


@lru_cache(maxsize=32)
def _taper(width: int, bits: int) -> list[Any]:
    """A smooth step from 1 at index 0 to 0 at twice the width."""
    with precision(bits):
        return [((arb(k) / width - 1) * 9).erfc() / 2 for k in range(2 * width)]
