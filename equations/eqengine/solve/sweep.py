"""The smallest positive root for many elements, by enclosures that hold for whole groups of them.

With a range for each given value, `isolation` finds a *window*: a stretch before which no member of the group
has a root, and on which the residual of every member is continuous and monotonic. A member's root in it is
then its smallest, and needs only Newton's method. Members with none there go on from its far end in smaller
groups, and at last alone. So the grouping decides how soon an element gets its root, and never which.
"""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from eqengine.numeric import Inputs, blocks
from eqengine.numeric.inputs import Array
from eqengine.solve.cells import Kind
from eqengine.solve.isolation import Isolation
from eqengine.solve.newton import first_guess, hopeful_roots, monotonic_roots
from eqengine.solve.ranges import Ranges
from eqengine.solve.residual import Residual

# All tuned, for speed alone.
_SMALLEST_GROUP = 8
_SUBGROUPS = 4
_BLOCK = 2**14
_KNOTS = 1024
"""How many roots are found first, to guess the others from."""


class Windows(NamedTuple):
    """For each group. One with no window has both ends at the point up to which it has no root."""

    left: Array
    right: Array
    rising: Array


def windows(ranges: Ranges, low: Array, high: Array) -> Windows:
    cells = Isolation(ranges, low, high, first=True).leading()
    found = Windows(high.copy(), high.copy(), np.zeros(len(low), bool))
    found.left[cells.owner], found.rising[cells.owner] = cells.left, cells.direction > 0
    found.right[cells.owner] = np.where(cells.kind == Kind.MONOTONIC, cells.right, cells.left)
    return found


def sweep(residual: Residual, given: Inputs, low: Array, high: Array) -> tuple[Array, Array]:
    """The roots that were found, or NaN, and for the other elements the point up to which they have none."""
    roots, start = np.full(len(low), np.nan), low.copy()
    if len(low) < _SMALLEST_GROUP or any(given.values[name].ndim for name in given.tables):
        return roots, start
    core, compact = residual.compacted(given)
    left, firsts = np.arange(len(low)), np.zeros(1, int)
    members, near, far = compact, start, high
    while True:
        found = windows(_ranges(core, members, firsts), _least(near, firsts), _most(far, firsts))
        sizes = np.diff(firsts, append=len(left))
        a, b, rising = (np.repeat(column, sizes) if len(firsts) > 1 else column for column in found)
        a, b, rising = np.maximum(a, near), np.minimum(b, far), np.broadcast_to(rising, len(left))
        x = _hopeful(core, members, a, b, rising, may_guess=len(firsts) == 1)
        if len(again := np.flatnonzero(np.isnan(x) & (a < b))):
            x[again] = monotonic_roots(residual, given.take(left[again]), a[again], b[again], rising[again])
        roots[left] = x
        if not len(kept := np.flatnonzero(np.isnan(x))):
            return roots, start
        start[left[kept]] = np.maximum(a[kept], b[kept])
        kept = kept[start[left[kept]] < far[kept]]
        left, group = left[kept], np.searchsorted(firsts, kept, "right")
        order, firsts = _regroup(core, compact.take(left), start[left], group)
        if not len(left := left[order]):
            return roots, start
        members, near, far = compact.take(left), start[left], high[left]


def _least(values: Array, firsts: Array) -> Array:
    return np.minimum.reduceat(values, firsts) if values.ndim else values


def _most(values: Array, firsts: Array) -> Array:
    return np.maximum.reduceat(values, firsts) if values.ndim else values


def _ranges(residual: Residual, members: Inputs, firsts: Array) -> Ranges:
    def corner(value: Array, extreme: Any) -> Any:
        real = extreme(value.real, firsts)
        return real + 1j * extreme(value.imag, firsts) if np.iscomplexobj(value) else real

    ends = {name: (corner(value, _least), corner(value, _most)) for name, value in members.values.items()}
    return Ranges.of_groups(residual, members, ends)


def _regroup(residual: Residual, members: Inputs, start: Array, group: Array) -> tuple[Array, Array]:
    """Cut each group along each value that varies. Give the members in order, and where each group begins."""
    varying = {name: value for name, value in members.values.items() if value.ndim}
    keys = [part for v in varying.values() for part in ((v.real, v.imag) if np.iscomplexobj(v) else (v,))]
    for name in residual.discrete & varying.keys():
        values, which = np.unique(varying[name], return_inverse=True)
        if len(values) * _SMALLEST_GROUP <= len(group):
            group = group * len(values) + which
    order = np.arange(len(group))
    for key in keys or [start]:
        order = order[np.lexsort((key[order], group[order]))]
        ranked = group[order]
        first, stop = np.searchsorted(ranked, ranked), np.searchsorted(ranked, ranked, "right")
        pieces = _SUBGROUPS if len(keys) < 3 else 2
        group[order] = first * pieces + (np.arange(len(order)) - first) * pieces // (stop - first)
    _, sizes = np.unique(group[order], return_counts=True)
    is_large = sizes >= _SMALLEST_GROUP
    return order[np.repeat(is_large, sizes)], np.cumsum(sizes[is_large]) - sizes[is_large]


def _hopeful(
    residual: Residual, members: Inputs, low: Array, high: Array, rising: Array, *, may_guess: bool
) -> Array:
    roots, is_open = np.full(len(low), np.nan), low < high
    if not is_open.all():
        if len(at := np.flatnonzero(is_open)):
            roots[at] = _hopeful(
                residual, members.take(at), low[at], high[at], rising[at], may_guess=may_guess
            )
        return roots
    guess = _guesser(residual, members, low, high, rising) if may_guess and len(low) > 8 * _KNOTS else None

    def work(supply: Iterator[blocks.Block]) -> None:
        with np.errstate(all="ignore"):
            for _, index in supply:
                given, a, b = members.block(index), low[index], high[index]
                start = np.fmin(np.fmax(guess(given), a), b) if guess else first_guess(a, b)
                roots[index] = hopeful_roots(residual, given, start, a, b, rising[index])

    blocks.share(blocks.cut(roots.shape, _BLOCK), work)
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
    roots = hopeful_roots(residual, samples, first_guess(a, b), a, b, rising[0])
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
