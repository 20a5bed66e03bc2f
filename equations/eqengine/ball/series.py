"""Infinite sums and tails of integrals. Here the error is estimated, not bounded."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import pairwise
from operator import mul
from typing import Any

from flint import acb, arb, ctx

from eqengine.ball.balls import UNDEFINED, Ball, epsilon, precision, widened

MAX_TERMS = 2**14
TAPER_ERROR = 1e-34
"""How far `taper` is from 1 and 0 at its ends."""
ACCURACY = 0.6
"""The share of the working precision that sums and integrals aim for."""


def taper(position: Any) -> Any:
    """A smooth step from 1 at position 0 to 0 at position 2.

    Cutting an oscillating tail off smoothly leaves an error that falls faster than any power.
    """
    return ((position - 1) * 9).erfc() / 2


@lru_cache(maxsize=32)
def _taper_weights(width: int, bits: int) -> list[Any]:
    with precision(bits):
        return [taper(arb(k) / width) for k in range(2 * width)]


def infinite_sum(term: Callable[[int], Ball]) -> Ball:
    """The sum of term(0), term(1), ..., or an undefined ball if it diverges or cannot be found."""
    terms: list[Ball] = []
    total, largest = acb(0), arb(0)
    count = 48
    while count <= MAX_TERMS:
        for index in range(len(terms), count):
            terms.append(term(index))
            total += terms[-1]
            largest = largest.max(terms[-1].abs_upper())
        if not total.is_finite():
            return UNDEFINED
        # One small term proves nothing: it may vanish by accident, and Bessel terms fall only once their
        # order passes their argument. So a whole run must be negligible, and so must scouts far beyond it.
        tail = sum((abs(t).upper() for t in terms[-count // 3 :]), arb(0))
        floor = (largest * epsilon(0.8)).max(total.rad() * 4)
        if tail <= floor and not _rises_later(term, count, floor):
            return widened(total, tail * count)
        if count >= 512 and _explodes(terms):
            return UNDEFINED
        if count in (1024, 4096) and (early := _slow_sum(terms)).rad() < largest * epsilon(0.4):
            return early
        count += count // 3 if count % 3 == 0 else count // 2
    return _slow_sum(terms)


def _explodes(terms: list[Ball]) -> bool:
    """Huge already, and still doubling with every term."""
    quarter = len(terms) // 4
    before, last = (
        max(abs(t).upper() for t in run) for run in (terms[-2 * quarter : -quarter], terms[-quarter:])
    )
    return bool(last > 1e300 and last > before * arb(2) ** quarter)


def _rises_later(term: Callable[[int], Ball], count: int, floor: Any) -> bool:
    scouts = (count * factor + offset for offset, factor in enumerate((2, 3, 5, 11, 37, 401)))
    with precision(max(64, ctx.prec // 2)):
        return any(term(index).abs_lower() > floor for index in scouts)


def _slow_sum(terms: list[Ball]) -> Ball:
    count = len(terms)
    early, late = (
        max(abs(t).upper() for t in terms[start : 2 * start]) for start in (count // 16, count // 2)
    )
    if not late < 0.9 * early:  # a taper would give 1 - 1 + 1 - ... the value 1/2
        return UNDEFINED

    def tapered() -> Iterator[Ball]:
        width = 16
        while 2 * width <= count:
            yield sum(map(mul, terms, _taper_weights(width, ctx.prec)), acb(0))
            width *= 2

    return widened(extrapolate(list(tapered())), TAPER_ERROR * sum(abs(t) for t in terms))


def extrapolate(values: list[Ball]) -> Ball:
    """The limit of estimates made with a cut-off that doubles each time."""
    if not all(value.is_finite() for value in values):
        return UNDEFINED
    steps = [after - before for before, after in pairwise(values)]
    if abs(steps[-1]).lower() <= abs(values[-1]).upper() * epsilon(ACCURACY):
        return widened(values[-1], steps[-1])
    ratio = float((abs(steps[-2]) / abs(steps[-1])).mid())
    if not ratio > 1.15:  # logarithmic divergence gives 1
        return UNDEFINED
    candidates = [(values[-1], abs(steps[-1]) / min(ratio - 1, 1))]
    if ratio < 1e6:
        candidates += [_richardson(values, ratio), _shanks(values)]
    best, error = min(candidates, key=lambda candidate: float(candidate[1].upper().log().mid()))
    return widened(best, 100 * error)


def _richardson(values: list[Ball], ratio: float) -> tuple[Ball, Any]:
    """Remove errors that fall as n^-p, n^-(p+1), ..., with p read off the ratio of the last steps."""
    order = arb(round(12 * float(arb(ratio).log() / arb(2).log()))) / 12
    best = (values[-1], arb(1e300))
    while len(values) > 3 and order > 0:
        gain = 2**order
        values = [(gain * after - before) / (gain - 1) for before, after in pairwise(values)]
        best = _better(best, values)
        order += 1
    return best


def _shanks(values: list[Ball]) -> tuple[Ball, Any]:
    """Wynn's epsilon algorithm, for errors that fall as powers that are not known."""
    best = (values[-1], arb(1e300))
    older = [acb(0)] * len(values)
    for column in range(1, len(values) - 1):
        older, values = (
            values,
            [o + 1 / (b - a) for o, (a, b) in zip(older[1:], pairwise(values), strict=False)],
        )
        if column % 2 == 0:
            best = _better(best, values)
    return best


def _better(best: tuple[Ball, Any], column: list[Ball]) -> tuple[Ball, Any]:
    error = abs(column[-1] - column[-2]).upper()
    return (column[-1], error) if error.is_finite() and error < best[1] else best
