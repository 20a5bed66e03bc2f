"""Enclosures of sums, products and integrals: term by term, or by upper and lower Riemann sums.

A part that is not taken term by term, or that runs to infinity, often tells no more than its sign.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from operator import add, mul
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.interval.arithmetic import EPS, Interval
from eqengine.interval.enclosure import ONE, UNKNOWN, Enclosure

Enclose = Callable[[Node], Enclosure]
Over = Callable[[Enclosure], Enclosure]
"""The enclosure of the body, given the ranges of the bound variable along a new last axis."""

# All tuned: they trade the time of an enclosure against its width, and not against its truth.
_MOST_TERMS = 2048
_LEADING_TERMS = 64
_OUTWARD_PANELS = np.concatenate([[0], 2.0 ** np.arange(-40, 61), [np.inf]])
_MOST_VALUES = 2**22
"""Bounds the memory that nested sums and integrals take."""
_NOTHING = Enclosure.point(0.0)


def enclose_ranged(
    node: Node,
    values: Mapping[str, Enclosure],
    enclose: Enclose,
    scope: Callable[[Mapping[str, Enclosure]], Enclose],
    panels: int,
) -> Enclosure:
    body, *ends = node.args
    outer = {name: values[name] for name in body.free - {node.text}}
    low, high = (None if tree.infinite_sign(end) else enclose(end) for end in ends)
    if tree.infinite_sign(ends[0]) > 0 or tree.infinite_sign(ends[1]) < 0:
        return UNKNOWN

    def over(variable: Enclosure) -> Enclosure:
        inner = {name: value.map(_column) for name, value in outer.items()} | {node.text: variable}
        shape = np.broadcast_shapes(*(value.shape for value in inner.values()))
        found = scope(inner)(body) if np.prod(shape) <= _MOST_VALUES else UNKNOWN
        return found.map(lambda array: np.broadcast_to(array, shape))

    if node.op != "Integral":
        return _series(over, low, high, is_product=node.op == "Product")
    total = _integral(over, low, high, panels)
    # With one integrand for the whole box only the limits move, and an integral is continuous in those.
    is_fixed: Any = np.True_
    for part in (part for value in outer.values() for part in (value.re, value.im) if part):
        is_fixed = is_fixed & (part.hi - part.lo <= 8 * EPS * part.mignitude)
    continuous = total.continuous | is_fixed
    for end in filter(None, (low, high)):
        continuous = continuous & end.continuous
    return replace(total, continuous=continuous)


def _column(array: Any) -> Any:
    return np.asarray(array)[..., None]


def _fold(parts: Enclosure, join: Callable[[Enclosure, Enclosure], Enclosure]) -> Enclosure:
    """Join along the last axis, in pairs."""
    shape = parts.shape
    parts = parts.map(lambda array: np.broadcast_to(array, shape))

    def cut(index: Any) -> Enclosure:
        return parts.map(lambda array: array[..., index])

    if shape[-1] == 1:
        return cut(0)
    half = shape[-1] // 2
    total = _fold(join(cut(slice(half)), cut(slice(half, 2 * half))), join)
    return join(total, cut(-1)) if shape[-1] % 2 else total


def _series(over: Over, low: Enclosure | None, high: Enclosure | None, *, is_product: bool) -> Enclosure:
    join = mul if is_product else add
    if low is None:
        last = high or _NOTHING
        downward = _series(lambda k: over(-k), -last, None, is_product=is_product)
        return downward if high else join(downward, _series(over, ONE, None, is_product=is_product))
    first, stop = np.ceil(low.re.lo), np.floor(high.re.hi) if high else np.inf
    is_plain = (first == np.floor(low.re.hi)) & (stop >= first - 1) & (abs(first) < 2.0**52)
    if high:
        is_plain = is_plain & (stop == np.ceil(high.re.lo))
    count = np.where(is_plain, stop - first + 1, 0)
    most = count.max(initial=1)
    taken = int(most) if most <= _MOST_TERMS else _LEADING_TERMS
    steps = np.arange(taken)
    terms = over(Enclosure.point(_column(np.where(is_plain, first, 0)) + steps))
    total = _fold(terms.where(steps < _column(count), ONE if is_product else _NOTHING), join)
    if most > taken:
        rest = over(Enclosure(Interval.between(first + taken, np.maximum(stop, first + taken)).map(_column)))
        tail = _mean(_fold(rest, add)) * Enclosure.point(count - taken)
        total = (UNKNOWN if is_product else total + tail).where(count > taken, total)
    return total.where(is_plain, UNKNOWN)


def _integral(over: Over, low: Enclosure | None, high: Enclosure | None, panels: int) -> Enclosure:
    if low is None:
        downward = _integral(lambda t: over(-t), -(high or _NOTHING), None, panels)
        return downward if high else downward + _integral(over, _NOTHING, None, panels)
    edges = np.linspace(0, 1, panels + 1) if high else _OUTWARD_PANELS
    span = high - low if high else ONE
    heights = over(low.map(_column) + span.map(_column) * Enclosure(Interval(edges[:-1], edges[1:])))
    return span * _fold(_mean(heights) * Enclosure.point(np.diff(edges)), add)


def _mean(values: Enclosure) -> Enclosure:
    """A mean lies in the same rectangle as the values, but may fall in a gap that they leave about zero."""
    one_sign = values.is_real & ((values.re.lo >= 0) | (values.re.hi <= 0))
    return replace(values, nonzero=values.excludes_zero & one_sign, gap=None)
