"""The smallest positive root for many elements, by enclosures that hold for whole groups of them.

With a range for each given value, `isolation` finds a *window*: a stretch before which no member of the group
has a root, and on which the residual of every member is continuous and monotonic. A member's root in it is
then its smallest, and needs only Newton's method. Members with none there go on from its far end in smaller
groups, and at last alone. So the grouping decides how soon an element gets its root, and never which.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from eqengine.numeric import Inputs, blocks
from eqengine.numeric.inputs import Array
from eqengine.solve.bulk import BLOCK, LEAST_BULK, in_bulk
from eqengine.solve.cells import Kind
from eqengine.solve.isolation import Isolation
from eqengine.solve.newton import elementwise, hopeful_roots, monotonic_roots
from eqengine.solve.ranges import Ranges
from eqengine.solve.residual import Residual

# All tuned, for speed alone.
_SMALLEST_GROUP = 8
_SUBGROUPS = 4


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
    if len(low) < _SMALLEST_GROUP or any(given.values[name].ndim for name in given.tables):
        return np.full(len(low), np.nan), low
    core, compact = residual.compacted(given)
    firsts = np.zeros(1, int)
    roots, kept, ends = _through_windows(residual, given, core, compact, low, high, firsts)
    if not len(kept):
        return roots, low
    start, left = low.copy(), np.arange(len(low))
    while True:
        start[left[kept]] = ends
        kept = kept[ends < high[left[kept]]]
        left, group = left[kept], np.searchsorted(firsts, kept, "right")
        order, firsts = _regroup(core, compact.take(left), start[left], group)
        if not len(left := left[order]):
            return roots, start
        roots[left], kept, ends = _through_windows(
            residual, given.take(left), core, compact.take(left), start[left], high[left], firsts
        )


def _through_windows(
    residual: Residual, given: Inputs, core: Residual, members: Inputs, low: Array, high: Array, firsts: Array
) -> tuple[Array, Array, Array]:
    """Each member's root in its group's window; those that have none there; and where they go on from."""
    ranges = _ranges(core, members, firsts)
    found, sizes = windows(ranges, _least(low, firsts), _most(high, firsts)), np.diff(firsts, append=len(low))
    a, b, rising = (np.repeat(c, sizes) if len(firsts) > 1 else np.broadcast_to(c, len(low)) for c in found)
    a, b = elementwise(np.maximum, a, low), elementwise(np.minimum, b, high)
    is_large = len(firsts) == 1 and len(low) >= LEAST_BULK and found.left[0] < found.right[0]
    roots = in_bulk(ranges, a, b, rising) if is_large else np.full(len(low), np.nan)
    kept = np.flatnonzero(np.isnan(roots))
    at = kept[a[kept] < b[kept]]

    def work(supply: Iterator[Array]) -> None:
        with np.errstate(all="ignore"):
            for some in supply:
                roots[some] = hopeful_roots(core, members.take(some), a[some], b[some], rising[some])
                if len(some := some[np.isnan(roots[some])]):
                    roots[some] = monotonic_roots(residual, given.take(some), a[some], b[some], rising[some])

    blocks.share([at[first : first + BLOCK] for first in range(0, len(at), BLOCK)], work)
    kept = kept[np.isnan(roots[kept])]
    return roots, kept, np.maximum(a[kept], b[kept])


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
