"""Rules for an integral over a finite range, and searches of a range by enclosures.

`enclosed` is Arb's rule (``acb.integral``): Gauss-Legendre on adaptive panels, with the error bounded from
enclosures of the integrand about each panel. It cannot miss a peak or a step. `gauss` only estimates its
error, and is for stretches that are known to have neither.

Source: Johansson, "Numerical integration in arbitrary-precision ball arithmetic", arXiv:1802.07942, from
FLINT's manual.
"""

import heapq
from collections.abc import Callable
from functools import lru_cache
from itertools import count
from typing import Any

from flint import acb, arb, ctx

from eqengine.ball.balls import UNDEFINED, Ball, epsilon, precision, widened

Integrand = Callable[[Ball, bool], Ball]
"""Takes a ball, and whether the result must be undefined unless the function is analytic on it."""

ACCURACY = 0.6
"""Tuned: the share of the working precision that sums and integrals aim for."""
EVALUATIONS = 12_000
"""Tuned: at 160 bits, enough for some five hundred periods of an oscillation."""
KINKED_EVALUATIONS = 150_000
"""Tuned: each kink or step is closed in on by bisection, which takes about a thousand."""
OFF_CENTRE = 0.37
"""Tuned: a share of a range at which no symmetric integrand has a zero or a kink."""
_LOOSEST_BOUND = 1e-4
"""Tuned: a bound looser than this, beside the integral of the size, may hide a whole feature."""
_SAFETY = 10
"""Tuned: an estimated error is this many times the difference of two rules."""
_HIGH_ORDER, _LOW_ORDER, _SHORT_RATIO = 0.3, 0.16, 5
"""Tuned: nodes for each bit. The lower order is enough for a power of x whose ends are within this ratio."""
_FEWEST_BITS = 0.4
"""Tuned: a node that keeps less than this share of the precision is taken again."""
_MOST_PANELS = 600
_MOST_CRUDE_PANELS = 96
_CRUDE_EXCESS = 16
"""Tuned: Arb needs one more node for each few bits of excess in a bound, so this much does no harm."""
_MOST_SEARCHED = 2000


def typical_size(f: Integrand, low: Ball, high: Ball) -> Any:
    """Roughly the integral of the integrand's size."""
    width = high - low
    probes = (f(low + width * (k + OFF_CENTRE) / 7, False) for k in range(7))
    return max((value.abs_upper() for value in probes if value.is_finite()), default=arb(0)) * abs(width)


def enclosed(f: Integrand, low: Ball, high: Ball, size: Any, goal: Any, evaluations: int) -> Ball:
    """Arb's rigorous rule. Its error is to be the share ``goal`` of ``size``, or of the integral itself."""
    raised: list[BaseException] = []

    def guarded(x: Ball, analytic: bool) -> Ball:
        """An exception, such as that of Ctrl-C, cannot pass through Arb's C code."""
        try:
            return acb(0) if raised else f(x, analytic)
        except BaseException as error:
            raised.append(error)
            return acb(0)

    value = acb.integral(
        guarded,
        low,
        high,
        rel_tol=goal,
        abs_tol=size.upper() * goal if size > 0 else epsilon(4),
        eval_limit=evaluations,
        depth_limit=max(2 * ctx.prec, evaluations // 40),
        use_heap=True,
    )
    if raised:
        raise raised[0]
    return value


def is_loose(bounded: Ball, size: Any) -> bool:
    return not bounded.rad() <= size.max(bounded.abs_lower()) * epsilon(ACCURACY / 2)


def sharpened(f: Integrand, low: Ball, high: Ball, bounded: Ball, size: Any) -> Ball:
    """Where the rigorous bound is good but lacks digits, as for sqrt(1 - cos(x)), an estimate within it."""
    size = size.max(bounded.abs_lower())
    if not bounded.rad() < size * _LOOSEST_BOUND:
        return bounded
    cut = low + (high - low) * OFF_CENTRE
    total = _adaptive(lambda a, b: _clenshaw_curtis(f, a, b), [(low, cut), (cut, high)], size)
    return total if total.is_finite() and bounded.overlaps(total) else bounded


def gauss(f: Callable[[Ball], Ball], low: Ball, high: Ball, size: Any, order: float = _HIGH_ORDER) -> Ball:
    """Adaptive Gauss-Legendre rules of two orders, of which the higher is this share of the precision."""

    def at(x: Ball) -> Ball:
        # Arb's series for special functions can lose most of the digits, which an exact node wins back.
        value = f(x.mid())
        if value.rad() * abs(high - low) > size.max(value.abs_lower() * abs(high - low)) * epsilon(
            _FEWEST_BITS
        ):
            with precision(3 * ctx.prec):
                value = f(x.mid())
        return value

    def rules(a: Ball, b: Ball) -> list[Ball]:
        orders = (int(ctx.prec * order), int(ctx.prec * order * 0.8))
        return [(b - a) * sum(w * at(a + (b - a) * x) for x, w in _gauss_nodes(n, ctx.prec)) for n in orders]

    return _adaptive(rules, [(low, high)], size)


def gauss_in_logarithm(f: Callable[[Ball], Ball], low: Any, high: Any, size: Any) -> Ball:
    """The same between positive ends, in log(x), where a power of x is smooth."""
    if not high > low:
        return acb(0)

    def stretched(u: Ball) -> Ball:
        x = u.exp()
        return f(x.mid()) * x

    is_short = high < _SHORT_RATIO * low
    return gauss(stretched, acb(low.log()), acb(high.log()), size, _LOW_ORDER if is_short else _HIGH_ORDER)


def _adaptive(rules: Callable[[Ball, Ball], list[Ball]], panels: list[tuple[Ball, Ball]], size: Any) -> Ball:
    total = acb(0)
    for _ in range(_MOST_PANELS):
        start, stop = panels.pop()
        fine, coarse = rules(start, stop)
        if not (fine - coarse).is_finite():
            break
        size = size.max(fine.abs_lower())
        if abs(fine - coarse).lower() > size * epsilon(ACCURACY):
            panels += [((start + stop) / 2, stop), (start, (start + stop) / 2)]
        else:
            total += widened(fine, _SAFETY * (fine - coarse).mid())
        if not panels:
            return total
    return UNDEFINED


@lru_cache(maxsize=32)
def _gauss_nodes(order: int, bits: int) -> tuple[tuple[Any, Any], ...]:
    """Gauss-Legendre nodes and weights on (0, 1)."""
    with precision(bits):
        pairs = (arb.legendre_p_root(order, k, weight=True) for k in range(order))
        return tuple(((1 + x) / 2, w / 2) for x, w in pairs)


def _clenshaw_curtis(f: Integrand, low: Ball, high: Ball) -> list[Ball]:
    """The rules of 33 and 17 points. They include the ends, so no kink can lie beyond the outermost."""
    values = [f(low + (high - low) * (1 - (arb(k) / 32).cos_pi()) / 2, False) for k in range(33)]
    return [
        (high - low) * sum(w * v for w, v in zip(_curtis_weights(len(some) - 1, ctx.prec), some, strict=True))
        for some in (values, values[::2])
    ]


@lru_cache(maxsize=32)
def _curtis_weights(intervals: int, bits: int) -> tuple[Any, ...]:
    """The weights on (0, 1) for an even number of intervals."""

    def weight(k: int) -> Any:
        waves = (
            (1 if 2 * i == intervals else 2) * (arb(2 * i * k) / intervals).cos_pi() / (4 * i * i - 1)
            for i in range(1, intervals // 2 + 1)
        )
        return (1 - sum(waves)) / (intervals if 0 < k < intervals else 2 * intervals)

    with precision(bits):
        return tuple(map(weight, range(intervals + 1)))


def crude(f: Callable[[Ball], Ball]) -> Ball:
    """A bound on the integral over (0, 1) of a function that is a wide ball even at a point.

    It is what an outer integral needs to bound its own error, and need only be of the right order.
    """
    panels: list[tuple[Any, int, Any, Any, Ball]] = []
    order, typical, pending = count(), arb(0), [(arb(0), arb(1))]
    while True:
        for a, b in pending:
            value, central = f(acb(a.union(b))), f(acb((a + b) / 2))
            if not central.is_finite():
                return UNDEFINED
            typical = typical.max(central.abs_upper())
            excess = value.abs_upper() if value.is_finite() else arb("inf")
            heapq.heappush(panels, (-excess, next(order), a, b, value))
        if -panels[0][0] <= _CRUDE_EXCESS * typical or len(panels) >= _MOST_CRUDE_PANELS:
            return sum((value * (b - a) for *_, a, b, value in panels), acb(0))
        *_, a, b, _ = heapq.heappop(panels)
        pending = [(a, (a + b) / 2), ((a + b) / 2, b)]


def singular_places(f: Callable[[Ball], Ball]) -> list[Any] | None:
    """The stretches of (0, 1), in order, where no enclosure is finite. None if they cannot be told."""
    found: list[list[Any]] = []
    cells = [(arb(0), arb(1))]
    for _ in range(_MOST_SEARCHED):
        a, b = cells.pop()
        if not f(acb(a.union(b))).is_finite():
            inner = (f(acb(a + (b - a) * share)) for share in (OFF_CENTRE, 1 - OFF_CENTRE / 2))
            if b - a > epsilon(0.9) and any(value.is_finite() for value in inner):
                cells += [((a + b) / 2, b), (a, (a + b) / 2)]
            elif found and a - found[-1][1] <= 4 * (b - a):
                found[-1][1] = b
            else:
                found.append([a, b])
        if not cells:
            return [a.union(b) for a, b in found]
    return None


def last_obstacle(f: Integrand, low: Any, high: Any, height: Any, size: Any) -> Any:
    """From where, up to ``high``, f is analytic within this height of the axis, and x·f near its size."""
    cells = [(low, high, -height, height)] if high > low else []
    for _ in range(_MOST_SEARCHED):
        if not cells:
            return low
        a, b, bottom, top = cells.pop()
        if b > 2 * a:
            middle = (a * b).sqrt().mid()
        elif f(acb(a.union(b), bottom.union(top)), True).abs_upper() * a <= size * _CRUDE_EXCESS**4:
            continue
        elif b - a < height / _CRUDE_EXCESS:
            break
        elif b - a < top - bottom:
            level = ((bottom + top) / 2).mid()
            cells += [(a, b, bottom, level), (a, b, level, top)]
            continue
        else:
            middle = ((a + b) / 2).mid()
        cells += [(a, middle, bottom, top), (middle, b, bottom, top)]
    return max([b, *(cell[1] for cell in cells)])
