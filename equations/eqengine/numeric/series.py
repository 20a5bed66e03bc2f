"""Sums and products over arrays. Each element has its own limits and stops when it has converged."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, reduce
from itertools import pairwise
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.numeric import running_error
from eqengine.numeric.body import Body, Scope
from eqengine.numeric.inputs import Array
from eqengine.numeric.lowering import factors
from eqengine.numeric.running_error import Estimate

_CELLS = 2**15
"""How many terms, over all elements, are held at once."""
_MAX_FINITE = 5 * 10**7
_MAX_INFINITE = 2**17
_FIRST_STAGE = 12
_SCOUTS = np.array([2, 3, 5, 11, 37, 401])
_SLOW = 300
"""After this many terms a series may be extrapolated, and a run of zeros is believed."""


def accumulate(body: Body, low: Array, high: Array, *, is_product: bool) -> Estimate:
    """The sum or the product between limits that are whole or infinite. Any other gives NaN."""
    dtype = np.result_type(body.outer.dtype, complex)
    value, error = np.full(low.shape, np.nan, dtype), np.zeros(low.shape, body.outer.dtype)
    whole = (low == np.rint(low)) & (high == np.rint(high))
    finite = np.flatnonzero(whole & (abs(high - low) <= _MAX_FINITE * body.outer.effort))
    value[finite], error[finite] = _finite(body, finite, low[finite], high[finite], is_product)

    upward, downward = whole & (high == np.inf) & (low < np.inf), whole & (low == -np.inf) & (high > -np.inf)
    endless = upward | downward
    value[endless] = 0
    summand = replace(body, expression=tree.call("log", body.expression)) if is_product else body
    starts = np.where(downward, 0, low), np.where(upward, -1, high)
    for wanted, start, step in zip((upward, downward), starts, (1, -1), strict=True):
        if len(elements := np.flatnonzero(wanted)):
            part = _Series(summand, elements, start[elements], step).total()
            value[elements] += part.value
            error[elements] += part.error
    if is_product:
        value[endless], error[endless] = running_error.call("exp", [Estimate(value[endless], error[endless])])
    return Estimate(value if value.imag.any() else value.real, error)


def _tiles(count: int, start: int, stop: int) -> Iterator[tuple[slice, Array]]:
    """Cover ``count`` elements and a range of offsets in pieces of bounded size."""
    width = max(min(stop - start, _CELLS), 1)
    height = _CELLS // width
    for top in range(0, count, height):
        for left in range(start, stop, width):
            yield slice(top, top + height), np.arange(left, min(left + width, stop))


def _indices(first: Array, offsets: Array) -> Array:
    """One row serves all elements that start together, so what depends on the index alone is done once."""
    indices: Array = first[0] + offsets if (first == first[0]).all() else first[:, None] + offsets
    return indices


def _finite(body: Body, elements: Array, low: Array, high: Array, is_product: bool) -> Estimate:
    # As in SymPy, reversed limits take away the terms that lie strictly between them.
    backward = high < low
    first, counts = np.where(backward, high + 1, low), abs(high + 1 - low)
    value = np.full(len(elements), int(is_product), np.result_type(body.outer.dtype, complex))
    error = np.zeros(len(elements), body.outer.dtype)
    for rows, offsets in _tiles(len(elements), 0, int(counts.max(initial=0))):
        wanted = offsets < counts[rows, None]
        if not wanted.any():
            continue
        found = body.scope(elements[rows], _indices(first[rows], offsets))(body.expression)
        values, errors = np.where(wanted, found.value, int(is_product)), np.where(wanted, found.error, 0)
        so_far = Estimate(value[rows], error[rows])
        if is_product:
            product = values.prod(axis=1)
            spread = (abs(values) + errors).prod(axis=1) - abs(product)
            part = Estimate(product, abs(spread) + len(offsets) * running_error.roundoff(product))
            value[rows], error[rows] = running_error.multiply(so_far, part)
        else:
            part = Estimate(values.sum(axis=1), (errors + running_error.roundoff(values)).sum(axis=1))
            value[rows], error[rows] = running_error.add(so_far, part)
    if is_product:
        return Estimate(
            np.where(backward, 1 / value, value), np.where(backward, error / abs(value) ** 2, error)
        )
    return Estimate(np.where(backward, -value, value), error)


class _Series:
    """One infinite series for each element, summed in stages that double in length."""

    def __init__(self, body: Body, elements: Array, first: Array, step: int) -> None:
        self.body, self.elements, self.first, self.step = body, elements, first, step
        self.value = np.zeros(len(elements), np.result_type(body.outer.dtype, complex))
        self.error = np.zeros(len(elements), body.outer.dtype)
        self.size = np.zeros_like(self.error)
        self.tapered: list[Array] = []
        self.peaks: list[Array] = []

    def total(self) -> Estimate:
        limit = int(_MAX_INFINITE * self.body.outer.effort)
        everyone = np.arange(len(self.elements))
        # A Bessel series whose argument is beyond the last order allowed need not be begun.
        active = everyone[self.scout(everyone, np.array([limit]), _awaits_order) == 0]
        settled = np.zeros(len(everyone), bool)
        start, stop = 0, _FIRST_STAGE
        while len(active) and start < limit:
            done = self.converged(active, stop, *self.stage(active, start, stop))
            settled[active[done]] = True
            active = active[~done & np.isfinite(self.error[active])]
            start, stop = stop, 2 * stop
        return Estimate(np.where(settled, self.value, np.nan), self.error)

    def scope(self, rows: Array, offsets: Array) -> Scope:
        return self.body.scope(self.elements[rows], _indices(self.first[rows], self.step * offsets))

    def scout(self, rows: Array, offsets: Array, measure: Any) -> Array:
        found = measure(self.scope(rows, offsets), self.body.expression, self.body.variable)
        return np.asarray(np.fmax.reduce(np.broadcast_to(found, (len(rows), len(offsets))), axis=1))

    def stage(self, active: Array, start: int, stop: int) -> tuple[Array, Array]:
        """Add a run of terms. Give the largest of the later ones, and the largest that might have been."""
        tapered, peak, bound = self.value.copy(), np.zeros_like(self.error), np.zeros_like(self.error)
        for tile, offsets in _tiles(len(active), start, stop):
            rows = active[tile]
            scope, shape = self.scope(rows, offsets), (len(rows), len(offsets))
            values, errors = scope(self.body.expression).spread(shape)
            sizes, late = abs(values), offsets >= (start + stop) // 2
            self.value[rows] += values.sum(axis=1)
            self.error[rows] += (errors + running_error.roundoff(sizes)).sum(axis=1)
            self.size[rows] += sizes.sum(axis=1)
            tapered[rows] += (values * _taper((offsets - start) / (stop - start))).sum(axis=1)
            term = scope, self.body.expression, self.body.variable
            envelope = np.broadcast_to(np.where(_awaits_order(*term), np.inf, _envelope(*term)), shape)
            peak[rows] = np.maximum(peak[rows], sizes[:, late].max(axis=1, initial=0))
            bound[rows] = np.maximum(bound[rows], envelope[:, late].max(axis=1, initial=0))
        self.tapered.append(tapered)
        self.peaks.append(peak)
        return peak[active], bound[active]

    def converged(self, active: Array, count: int, peak: Array, bound: Array) -> Array:
        floor = running_error.roundoff(self.size[active]) / count
        is_slow = count > _SLOW
        # While every term has underflowed, the ones that matter may be still to come,
        # unless it is a Bessel function past its argument that has made them small.
        begun = (floor > 0) | (count > 30 * _SLOW * self.body.outer.effort)
        begun |= bool(_bessels(self.body.expression, self.body.variable))
        done: Array = ((peak if is_slow else bound) <= floor) & begun & (bound < np.inf)
        value, error = self.value[active], np.zeros_like(floor)
        if is_slow:
            limit, spread = _extrapolate([stage[active] for stage in self.tapered[1:]])
            # A taper would give even 1 - 1 + 1 - ... a value, so the terms must be seen to fall.
            falling = peak < 0.8 * self.peaks[-3][active]
            found = ~done & falling & (bound < np.inf) & (spread <= 1e-12 * self.size[active])
            value, error, done = np.where(found, limit, value), np.where(found, spread, 0), done | found
        if done.any():
            ahead = self.scout(active[done], count * _SCOUTS + np.arange(len(_SCOUTS)), _magnitude)
            done[done] = ~(ahead > np.maximum(floor, 2 * peak)[done])
        self.value[active[done]] = value[done]
        self.error[active[done]] += error[done]
        return done


def _taper(position: Array) -> Array:
    """A smooth step down. Cutting an oscillating tail off with it leaves almost no error."""
    knots = np.fromiter(map(math.erfc, 12 * (position - 0.5)), float, len(position))
    return np.asarray(knots / 2)


def _extrapolate(sums: list[Array]) -> tuple[Array, Array]:
    """The limit of sums whose cut-off doubles, and its error, by Wynn's epsilon algorithm."""
    best, spread = sums[-1], abs(sums[-1] - sums[-2])
    shrinking = 1.15 * spread < abs(sums[-2] - sums[-3])
    older, column = [np.zeros_like(best)] * len(sums), sums
    for depth in range(1, len(sums) - 1):
        older, column = (
            column,
            [o + 1 / (b - a) for o, (a, b) in zip(older[1:], pairwise(column), strict=False)],
        )
        if depth % 2 == 0:
            step = abs(column[-1] - column[-2])
            better = shrinking & (step < spread)
            best, spread = np.where(better, column[-1], best), np.where(better, step, spread)
    return best, spread


def _magnitude(scope: Scope, node: Node, _: str) -> Any:
    """The size of a term where that is known."""
    value, error = scope(node)
    return np.where(error < abs(value), abs(value), 0)


@lru_cache(maxsize=256)
def _bessels(node: Node, variable: str) -> tuple[Node, ...]:
    """The Bessel functions of the first kind whose order, but not argument, runs with the index."""
    calls = (part for part in tree.walk(node) if part.op == "call" and part.text == "besselj")
    return tuple(c for c in calls if variable in c.args[0].free - c.args[1].free and c.free <= node.free)


def _awaits_order(scope: Scope, node: Node, variable: str) -> Any:
    """Where a Bessel function's order has yet to pass its argument. Until then the terms do not fall."""
    sizes = ([abs(scope(arg).value) for arg in call.args] for call in _bessels(node, variable))
    return reduce(np.logical_or, (order < argument for order, argument in sizes), np.False_)


def _envelope(scope: Scope, node: Node, variable: str) -> Any:
    """How large a term could be if no factor vanished by accident, as a sine or a Piecewise may."""
    if variable not in node.free:
        return abs(scope(node).value)
    if node.op in ("add", "neg"):
        return sum(_envelope(scope, arg, variable) for arg in node.args)
    if node.op == "mul":
        sizes = (
            _envelope(scope, factor, variable) if power > 0 else 1 / abs(scope(factor).value)
            for factor, power in factors(node)
        )
        # A divisor that is zero belongs to a branch that was not taken.
        return math.prod(np.where(np.isfinite(size), size, 1) for size in sizes)
    if node.op == "Piecewise":
        return reduce(np.fmax, (_envelope(scope, branch, variable) for branch in node.args[::2]))
    size = abs(scope(node).value)
    if node.op == "call" and node.text in ("sin", "cos"):
        return np.maximum(size, np.minimum(abs(scope(node.args[0]).value), 1))
    return size
