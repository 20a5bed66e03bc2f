"""The roots of very many elements in one window, with as few evaluations as will prove them."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from eqengine.interval import Enclosure, Interval
from eqengine.numeric import Inputs, blocks
from eqengine.numeric.inputs import Array
from eqengine.solve.newton import few_steps, hopeful_roots
from eqengine.solve.precise import ACCURACY
from eqengine.solve.ranges import Ranges
from eqengine.solve.residual import Residual

# All tuned, for speed alone.
BLOCK, LEAST_BULK = 2**14, 2**13
_KNOTS = 1024
"""How many roots are found first, to guess the others from."""
_PIECES = 64
"""On how many stretches the slope is bounded."""


def in_bulk(ranges: Ranges, low: Array, high: Array, rising: Array) -> Array:
    """The roots of the members of one group, which are ``ranges.given``, or NaN where they are not proved.

    By the mean value theorem a root is no further from x than the residual there over the least slope.
    """
    residual, members = ranges.residual, ranges.given
    guess = _guesser(residual, members, low, high, rising)
    if guess is None:
        return np.full(len(low), np.nan)
    roots, misses = np.empty((2, len(low)))

    def work(supply: Iterator[blocks.Block]) -> None:
        with np.errstate(all="ignore"):
            for _, index in supply:
                given, a, b = members.block(index), low[index], high[index]
                x, slope = few_steps(residual, given, np.fmin(np.fmax(guess(given), a), b), a, b, rising[0])
                value, error = residual.estimate(given, x)
                misses[index] = abs(value) + error
                step = value.real / slope
                x -= step
                x[
                    ~(
                        (x > a * (1 + 2 * ACCURACY))
                        & (x < b * (1 - 2 * ACCURACY))
                        & (abs(step) < ACCURACY * x)
                    )
                ] = np.nan
                roots[index] = x

    blocks.share(blocks.cut(roots.shape, BLOCK), work)
    first, last = np.fmin.reduce(roots), np.fmax.reduce(roots)
    if first == first:
        edges = np.geomspace(first * (1 - 2 * ACCURACY), last * (1 + 2 * ACCURACY), _PIECES + 1)
        x, slope = (
            Interval(edges[:-1] * (1 - 2 * ACCURACY), edges[1:] * (1 + 2 * ACCURACY)),
            residual.derivative(1),
        )
        assert slope
        slopes = ranges.boxes(np.zeros((), int), Enclosure(x)).enclose(slope)
        allowed = ACCURACY * x.lo * slopes.re.mignitude * slopes.is_real
        at = np.flatnonzero(~(misses <= allowed.min()))
        piece = np.clip(np.searchsorted(edges, roots[at]) - 1, 0, _PIECES - 1)
        roots[at[~(misses[at] <= allowed[piece])]] = np.nan
    return roots


def _guesser(
    residual: Residual, members: Inputs, low: Array, high: Array, rising: Array
) -> Callable[[Inputs], Any] | None:
    """A start for Newton's method: from a table of roots if one value varies, and else from a power law."""
    varying = [name for name, value in members.values.items() if value.ndim]
    if members.has_complex or not varying:
        return None
    ends = {name: (members.values[name].min(), members.values[name].max()) for name in varying}
    scales = {
        name: np.log if 0 < 30 * lo < hi or (lo > 0 and len(ends) > 1) else np.asarray
        for name, (lo, hi) in ends.items()
    }
    samples = members.take(np.linspace(0, len(low) - 1, _KNOTS).astype(int))
    name, scale = varying[0], scales[varying[0]]
    if len(varying) == 1:
        samples = samples.plus(
            {name: (np.geomspace if scale is np.log else np.linspace)(*ends[name], _KNOTS)}
        )
    a, b = np.full(_KNOTS, low.min()), np.full(_KNOTS, high.max())
    roots = hopeful_roots(residual, samples, a, b, rising[0])
    if np.count_nonzero(is_known := ~np.isnan(roots)) < _KNOTS // 8:
        return None
    if len(varying) == 1:
        table = np.interp(np.arange(_KNOTS + 1), np.flatnonzero(is_known), roots[is_known])
        rises, (first, last) = np.diff(table), scale(ends[name])

        def interpolate(given: Inputs) -> Any:
            place = (scale(given.values[name]) - first) * ((_KNOTS - 1) / (last - first))
            knot = place.astype(np.intp)
            return table.take(knot, mode="clip") + (place - knot) * rises.take(knot, mode="clip")

        return interpolate

    def features(given: Inputs) -> list[Any]:
        return [
            (scales[n](given.values[n]) - scales[n](lo)) / (np.ptp(scales[n]([lo, hi])) or 1)
            for n, (lo, hi) in ends.items()
        ]

    rows = np.column_stack([*features(samples), np.ones(_KNOTS)])[is_known]
    *weights, offset = np.linalg.lstsq(np.nan_to_num(rows, posinf=0), np.log(roots[is_known]))[0]
    return lambda given: np.exp(sum(map(np.multiply, weights, features(given)), offset))
