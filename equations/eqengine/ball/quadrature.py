"""Definite integrals.

Wherever the integrand is finite, Arb bounds the error rigorously, so a narrow peak or a kink cannot be
missed. Only the ends of a singular or infinite range, multiple integrals, and the digits beyond a loose bound
rest on an estimate.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any

from flint import acb, arb, ctx

from eqengine.ball.balls import UNDEFINED, Ball, epsilon, precision, widened
from eqengine.ball.series import ACCURACY, TAPER_ERROR, extrapolate, taper

Integrand = Callable[[Ball, bool], Ball]
"""Takes a ball, and whether the result must be undefined unless the function is analytic on it."""

_EVALUATIONS = 12_000
_KINKED_EVALUATIONS = 150_000
"""Each kink or step is closed in on by bisection, which takes about a thousand."""
_PANELS = 600


def integrate(f: Integrand, low: Ball, high: Ball, *, has_kinks: bool = False) -> Ball:
    """The integral over a finite range, whose ends may be singular."""
    if not (low.is_finite() and high.is_finite()):
        return UNDEFINED
    width = high - low
    if f(low, False).is_finite() and f(high, False).is_finite():
        size = _size(f, low, high)
        whole = _bounded(f, low, high, size, _KINKED_EVALUATIONS if has_kinks else _EVALUATIONS)
        if whole.is_finite():
            return _sharpened(f, low, high, whole, size.max(abs(whole).lower()))
    # An undefined point is most often 0/0 at an end, at zero or in the middle.
    inner = acb(0) if low.real < 0 < high.real or high.real < 0 < low.real else low + width / 2
    cuts = [low, high] if f(inner, False).is_finite() else [low, inner, high]
    total = acb(0)
    for start, stop in pairwise(cuts):
        margin = (stop - start) / 256
        total += _singular_end(f, start, margin) - _singular_end(f, stop, -margin)
        if not total.is_finite():
            return UNDEFINED
        total += _bounded(f, start + margin, stop - margin)
    return total


def _size(f: Integrand, low: Ball, high: Ball) -> Any:
    """Roughly the integral of the integrand's size."""
    width = high - low
    probes = (f(low + width * (k + 0.37) / 7, False) for k in range(7))
    return max((value.abs_upper() for value in probes if value.is_finite()), default=arb(0)) * abs(width)


def _bounded(f: Integrand, low: Ball, high: Ball, size: Any = None, evaluations: int = _EVALUATIONS) -> Ball:
    """Arb's rigorous rule. Its error is to be small beside ``size``, by default the integral's own."""
    size, goal = _size(f, low, high) if size is None else size, epsilon(ACCURACY)
    floor = size.upper() * goal if size > 0 else epsilon(4)
    return acb.integral(
        f,
        low,
        high,
        rel_tol=goal,
        abs_tol=floor,
        eval_limit=evaluations,
        depth_limit=max(2 * ctx.prec, evaluations // 40),
        use_heap=True,
    )


def _sharpened(f: Integrand, low: Ball, high: Ball, bounded: Ball, size: Any) -> Ball:
    """Where the rigorous bound is loose, as for sqrt(1 - cos(x)), an estimate that lies within it."""
    if not bounded.rad() > size * epsilon(ACCURACY / 2):
        return bounded
    total, panels = acb(0), [(low, low + (high - low) * 0.37), (low + (high - low) * 0.37, high)]
    for _ in range(_PANELS):
        start, stop = panels.pop()
        fine, coarse = _clenshaw_curtis(f, start, stop)
        if not fine.is_finite():
            break
        if abs(fine - coarse).lower() > size * epsilon(ACCURACY):
            panels += [(start, (start + stop) / 2), ((start + stop) / 2, stop)]
        else:
            total += widened(fine, 10 * (fine - coarse))
        if not panels:
            return total if bounded.overlaps(total) else bounded
    return bounded


def _clenshaw_curtis(f: Integrand, low: Ball, high: Ball) -> tuple[Ball, Ball]:
    """The rules of 33 and 17 points. They include the ends, so no kink can lie beyond the outermost."""
    values = [f(low + (high - low) * (1 - (arb(k) / 32).cos_pi()) / 2, False) for k in range(33)]
    fine, coarse = (
        sum((w * v for w, v in zip(_curtis_weights(len(some) - 1, ctx.prec), some, strict=True)), acb(0))
        for some in (values, values[::2])
    )
    return (high - low) * fine, (high - low) * coarse


@lru_cache(maxsize=32)
def _curtis_weights(count: int, bits: int) -> tuple[Any, ...]:
    """The weights on (0, 1) for an even number of intervals."""

    def weight(k: int) -> Any:
        waves = (
            (1 if 2 * i == count else 2) * (arb(2 * i * k) / count).cos_pi() / (4 * i * i - 1)
            for i in range(1, count // 2 + 1)
        )
        return (1 - sum(waves)) / (count if 0 < k < count else 2 * count)

    with precision(bits):
        return tuple(map(weight, range(count + 1)))


def _singular_end(f: Integrand, end: Ball, width: Ball) -> Ball:
    """The tanh-sinh rule from an end that may be singular."""
    goal, reach = epsilon(ACCURACY), 5 if ctx.prec <= 200 else 6

    def weighted(t: Any) -> Ball:
        stretch = (-arb.pi() * t.sinh()).exp()
        return (
            f(end + width / (1 + stretch), False) * width * arb.pi() * t.cosh() * stretch / (1 + stretch) ** 2
        )

    def level(count: int, skip: int) -> Iterator[Ball]:
        for k in range(-reach * count + skip - 1, reach * count + 1, skip):
            value = weighted(arb(k) / count)
            # So near the end the point cannot be told from it; the last usable term measures what is lost.
            if k >= 0 or (value.is_finite() and value.rad() <= scale * goal):
                yield value

    scale = abs(weighted(arb(0))).upper() + abs(weighted(arb(1) / 3)).upper()
    terms = list(level(8, 1))
    total, lost, step = sum(terms, acb(0)) / 8, abs(terms[0]), UNDEFINED
    for count in (16, 32, 64):
        step = sum(level(count, 2), acb(0)) / count - total / 2
        total += step
        if abs(step).lower() <= scale * goal:
            break
    error = abs(step) + lost
    return widened(total, 10 * error) if error < scale * 1e-3 or scale == 0 else UNDEFINED


def integrate_to_infinity(f: Integrand, low: Ball) -> Ball:
    """The integral from a finite point to +oo."""
    if (ripple := _ripple_length(f, low)) is not None:
        return integrate(f, low, low + ripple) + _oscillating(f, low, ripple)
    size = abs(low).upper() + _natural_length(f, low)

    def far(u: Ball, analytic: bool) -> Ball:
        return f(low + size * u.exp(), analytic) * size * u.exp()

    near = integrate(f, low, low + size)
    if not near.is_finite():
        return UNDEFINED
    # In u = log(x) a tail that does not oscillate is short and smooth.
    total, shells = near, []
    for start, stop in pairwise([0, 1, 2, 3, 4, 6, 8, *range(16, 161, 16)]):
        shells.append(_shell(far, start, stop, abs(total).upper()))
        total += shells[-1]
        if not total.is_finite():
            return UNDEFINED
        if stop >= 32 and abs(shells[-1]).lower() <= abs(total).upper() * epsilon(ACCURACY):
            return widened(total, 2 * shells[-1])
    ratio = shells[-1] / shells[-2]
    if not abs(ratio) < 0.5:
        return UNDEFINED
    rest = shells[-1] * ratio / (1 - ratio)
    return widened(total + rest, 100 * rest * (ratio - shells[-2] / shells[-3]) / ratio)


def _shell(f: Integrand, start: int, stop: int, beside: Any) -> Ball:
    """One stretch of a tail. Where Arb finds no bound, as for 1/(exp(x) - 1), the error is estimated."""
    low, high = acb(start), acb(stop)
    value = _bounded(f, low, high, _size(f, low, high).max(beside), _EVALUATIONS // 4)
    if value.is_finite() and value.rad() <= (beside + abs(value).lower()) * 1e-20:
        return value
    fine, coarse = (_gauss(f, low, high, count) for count in (81, 54))
    return widened(fine, 10 * (fine - coarse))


def _natural_length(f: Integrand, low: Ball) -> Any:
    """The distance from the start at which the integrand contributes most, to within a factor of four."""
    lengths = [arb(4) ** k for k in sorted(range(-40, 41), key=abs)]
    with precision(64):
        weights = [(f(low + length, False) * length).abs_lower() for length in lengths]
    found = [(weight, length) for weight, length in zip(weights, lengths, strict=True) if weight.is_finite()]
    most = max((weight for weight, _ in found), default=arb(0))
    strong = [length for weight, length in found if weight >= most / 3]
    return min(strong) if strong and most > 0 and min(strong) < 1e20 else arb(1)


def _ripple_length(f: Integrand, low: Ball) -> Any | None:
    """About half the period of an oscillation that is still alive a thousand periods out, if there is one."""

    def run(length: Any) -> list[Any]:
        return [f(low + length * (1 + k / 23), False).real for k in range(24)]

    with precision(96):
        for power in range(-50, 51):
            near = run(length := arb(2) ** power)
            rises = [after - before for before, after in pairwise(near)]
            if sum(bool(a * b < 0) for a, b in pairwise(rises)) >= 3:
                alive = max(abs(v).upper() for v in run(1000 * length)) > 1e-30 * max(
                    abs(v).upper() for v in near
                )
                return length / 4 if alive else None
    return None


def _oscillating(f: Integrand, low: Ball, size: Any) -> Ball:
    """The tail beyond ``low + size``: taper it off smoothly at a distance that doubles, and extrapolate."""
    early, late = (
        max(abs(f(low + size * far * (1 + k / 17), False)).upper() for k in range(17)) for far in (64, 2**40)
    )
    if not late < 0.5 * early:
        return UNDEFINED
    samples: list[tuple[Any, Ball]] = []
    error, values = arb(0), []
    edges = [1, 2, *range(4, 1025, 4)]
    for start, stop in pairwise(edges):
        places = [(start + (stop - start) * x, (stop - start) * w) for x, w in _gauss_nodes(32, ctx.prec)]
        panel = [(x, w * size * f(low + size * x, False)) for x, w in places]
        samples += panel
        if stop & (stop - 1) == 0:  # at each power of two; the panels must resolve the oscillation
            coarse = _gauss(f, low + size * start, low + size * stop, 28)
            error += stop * abs(sum((value for _, value in panel), acb(0)) - coarse)
            if stop >= 16:
                values.append(sum((value * taper(2 * x / stop) for x, value in samples), acb(0)))
    # The panels could step over a narrow feature, which the rigorous rule would not.
    error += abs(
        _bounded(f, low + size, low + size * stop) - sum((value for _, value in samples), acb(0))
    ).lower()
    return widened(extrapolate(values), error + TAPER_ERROR * sum(abs(value) for _, value in samples))


@lru_cache(maxsize=32)
def _gauss_nodes(count: int, bits: int) -> tuple[tuple[Any, Any], ...]:
    """Gauss-Legendre nodes and weights on (0, 1)."""
    with precision(bits):
        pairs = (arb.legendre_p_root(count, k, weight=True) for k in range(count))
        return tuple(((1 + x) / 2, w / 2) for x, w in pairs)


def _gauss(f: Integrand, low: Ball, high: Ball, count: int) -> Ball:
    width = high - low
    return width * sum((w * f(low + width * x, False) for x, w in _gauss_nodes(count, ctx.prec)), acb(0))


def integrate_smooth(f: Integrand, low: Ball, high: Ball) -> Ball:
    """Gauss-Legendre rules of rising order, for one level of a multiple integral."""
    size = abs(f(low + (high - low) * 0.37, False) * (high - low)).upper()
    before = _gauss(f, low, high, 16)
    for count in (24, 36, 54, 81):
        after = _gauss(f, low, high, count)
        error, before = abs(after - before), after
        scale = size.max(abs(after).upper())
        if not error.lower() > scale * epsilon(0.75 * ACCURACY):
            return widened(after, 10 * error)
    return widened(before, 100 * error) if error < scale * 1e-9 else UNDEFINED
