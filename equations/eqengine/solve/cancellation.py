"""Judge a stretch by a series with a bounded remainder, where doubles cancel, overflow or underflow."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

import numpy as np
from flint import acb, arb

from eqengine.ball import Point, precision
from eqengine.ball.balls import is_nonzero
from eqengine.interval.expansions import Expansions
from eqengine.interval.puiseux import NoBound, Range, Series
from eqengine.solve.cells import Cells, Kind
from eqengine.solve.precise import Precise
from eqengine.solve.ranges import Ranges
from eqengine.solve.residual import TWIST

Variable = tuple[Series, float, float]
"""The unknown as a series in t, and the range of t."""

WIDE = 2
"""Tuned: a stretch whose ends differ by this factor is expanded about zero or infinity."""
_BITS, _CANCELLED_POWERS = 192, 4
"""Tuned: the working precision has room for this many powers of the variable to cancel."""
_CENTRE_BITS, _GAP, _REACH = 400, 2e-14, 4
"""Tuned: the bits of a singular point, the relative gap left about it, and how many widths away it may be."""


def by_series(ranges: Ranges, owner: int, left: float, right: float) -> Cells | None:
    """The cells into which a stretch falls, if it can be settled.

    About a 0/0, or poles that cancel, only a series from the very point will do. A sliver is left there.
    """
    point = _singular_point(ranges, owner, left, right)
    if point is None:
        pieces = [(left, right, *_judge(ranges, owner, _variables(left, right)))]
    else:
        below, above = float(point) * (1 - _GAP), float(point) * (1 + _GAP)
        pieces = [(max(left, below), min(right, above), Kind.SLIVER, 0)]
        for side, a, b in ((-1, left, min(right, below)), (1, max(left, above), right)):
            if a < b:
                with precision(_CENTRE_BITS):
                    near, far = sorted(abs(float(end - point)) for end in (a, b))
                variable: Variable = {0: acb(point), 1: acb(side)}, near * (1 - 1e-9), far * (1 + 1e-9)
                pieces.append((a, b, *_judge(ranges, owner, [variable], _CENTRE_BITS)))
    pieces = [piece for piece in pieces if piece[0] < piece[1]]
    if any(kind == Kind.PENDING for _, _, kind, _ in pieces):
        return None
    lefts, rights, kinds, directions = map(np.array, zip(*pieces, strict=True))
    return Cells(np.full(len(pieces), owner), lefts, rights, kinds, directions, kinds == Kind.MONOTONIC)


def _singular_point(ranges: Ranges, owner: int, left: float, right: float) -> Any:
    """A ball about the singular point that is in or near a narrow stretch, if there is one."""
    if ranges.is_grouped or ranges.residual.is_slow or right >= WIDE * left:
        return None
    precise, reach = Precise(ranges.residual, ranges.given.take(np.asarray(owner))), _REACH * (right - left)
    found = precise.singular_points(max(left - reach, left / WIDE), right + min(reach, right), _CENTRE_BITS)
    if not found:
        return None
    nearest = min(found, key=lambda x: abs(float(x) - (left + right) / 2))
    return arb(nearest, (nearest * 2.0 ** (4 - _CENTRE_BITS)).upper())


def _judge(
    ranges: Ranges, owner: int, variables: Iterable[Variable], least_bits: int = 0
) -> tuple[Kind, int]:
    """The kind of a cell and its direction, from the first of some series that shows them."""
    residual = ranges.residual
    for variable, near, far in variables:
        bits = _BITS + max(least_bits, _CANCELLED_POWERS * math.ceil(abs(math.log2(near))))
        with precision(bits), suppress(NoBound):
            over = Range(arb(near), arb(far))
            series = Expansions(Point(ranges.balls(owner)), residual.unknown, variable, over)
            value = series.factor(residual.root)
            if value.is_zero():
                return Kind.PLATEAU, 0
            if is_nonzero(value):
                return Kind.EMPTY, 0
            if slope := residual.derivative(1):
                factor = series.factor(slope)
                rise = factor.real + TWIST * factor.imag
                if rise > 0 or rise < 0:
                    return Kind.MONOTONIC, 1 if rise > 0 else -1
    return Kind.PENDING, 0


def _variables(left: float, right: float) -> Iterator[Variable]:
    """The unknown as a series in some t, and a range of t that covers the stretch."""
    if right >= WIDE * left:
        outward: Variable = {1: acb(1)}, left, right
        inward: Variable = {-1: acb(1)}, math.nextafter(1 / right, 0), math.nextafter(1 / left, math.inf)
        yield from (outward, inward) if left * right < 1 else (inward, outward)
    else:
        centre = math.nextafter(left, 0)
        yield {0: acb(centre), 1: acb(1)}, left - centre, math.nextafter(right - centre, math.inf)
