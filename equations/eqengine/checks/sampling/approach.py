"""Watch a function as its variable nears a point, and say whether it tends to a value."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import Any

from flint import acb, arb

from eqengine.ball.balls import Ball, is_nonzero, precision
from eqengine.ball.series import extrapolate

Probe = Callable[[Any, int], tuple[Ball, Ball]]
"""Takes a distance from the point and a precision; gives the function's value and the claimed limit."""

_DEPTHS = (4, 8, 16, 32, 64, 128, 256, 512)
_ABYSS = (2**12, 2**20, 2**40, 2**60)
"""Depths for limits that converge only as a logarithm. They can be reached only at zero and infinity."""


@dataclass(frozen=True)
class Level:
    """Values at three distances near 2^-depth. They are irrational, so no period hides among them."""

    depth: int
    values: list[Ball]
    errors: list[Ball]

    @property
    def farthest(self) -> Any:
        return max(abs(error).upper() for error in self.errors)

    @property
    def nearest(self) -> Any:
        return min(abs(error).lower() for error in self.errors)


def descend(probe: Probe, *, slow: bool, exact_point: bool) -> list[Level]:
    """Go as near the point as the values stay accurate."""
    levels = []
    for depth in _DEPTHS[:5] if slow else _DEPTHS + _ABYSS * exact_point:
        first = 160 + depth if slow else 256 + 2 * depth if depth in _DEPTHS else 256
        for bits in (first, 2 * first) if slow else (first, 4 * first, 16 * first)[: 3 if depth < 200 else 2]:
            if level := _level(probe, depth, bits, last=bits > first):
                levels.append(level)
                break
        else:
            if depth > _DEPTHS[1]:
                break
            levels = []
    return levels


def _level(probe: Probe, depth: int, bits: int, *, last: bool) -> Level | None:
    values, errors = [], []
    with precision(bits):
        for prime in (2, 7, 13):
            value, target = probe((arb(prime).sqrt() * arb(2) ** (-depth - 1)).mid(), bits)
            error = value - target
            vanishes = error.rad() <= abs(target).lower() * 1e-24 or (
                last and error.rad() <= arb(2) ** (-2 * depth - 60)
            )
            if not error.is_finite() or not (error.rel_accuracy_bits() >= 30 or vanishes):
                return None
            values.append(value)
            errors.append(error)
    return Level(depth, values, errors)


def tends_to_value(levels: list[Level]) -> bool | None:
    if len(levels) < 4:
        return None
    last = levels[-1]
    with precision(2048):
        if not any(map(is_nonzero, last.errors)):
            return True
        if _settled(levels, last.nearest) or _runs_away([level.nearest for level in levels]):
            return False
        if last.farthest <= 1e-12 * levels[-4].farthest and last.farthest < levels[-2].farthest:
            return True
        return False if _keeps_swinging(levels) else None


def tends_to_infinity(levels: list[Level], sign: int) -> bool | None:
    if len(levels) < 4:
        return None
    with precision(2048):
        lows = [min((sign * value.real).lower() for value in level.values) for level in levels]
        if lows[-1] > 0 and _runs_away(lows):
            return True
        wrong_way = lows[-1] < 0 and lows[-1] <= lows[-2] / 2
        bounded = _keeps_swinging(levels) and levels[-1].farthest < 2 * levels[-3].farthest
        falls = levels[-1].farthest <= 1e-12 * levels[-4].farthest
        return False if wrong_way or bounded or falls or _settled(levels, levels[-1].nearest) else None


def _settled(levels: list[Level], distance: Any) -> bool:
    """The values have stopped moving, by far less than this distance."""
    movement = max(abs(a - b).upper() for a, b in combinations(levels[-1].values + levels[-2].values, 2))
    return bool(distance > 1e6 * movement)


def _runs_away(sizes: list[Any]) -> bool:
    steps = [after - before for before, after in pairwise(sizes[-4:])]
    return all(step > 0 for step in steps) and all(b >= 0.9 * a for a, b in pairwise(steps))


def _keeps_swinging(levels: list[Level]) -> bool:
    late = levels[-3:]
    swing = max(abs(a - b).lower() for level in late for a, b in combinations(level.values, 2))
    reach = max(level.farthest for level in late[1:])
    return len(levels) > 5 and bool(
        swing > reach / 4 and reach >= 0.8 * max(level.farthest for level in levels[2:-2])
    )


def extrapolated(probe: Probe) -> tuple[bool | None, Ball]:
    """For a function that cannot be computed very near the point, such as a sum of n terms."""
    with precision(160):
        pairs = [probe(arb(2) ** -depth, 160) for depth in range(3, 13)]
        value, target = extrapolate([value for value, _ in pairs]), pairs[0][1]
        scale = max(abs(target).lower(), abs(pairs[0][0] - target).lower())
        if not value.is_finite():
            return None, acb("nan")
        if abs(value - target).lower() > 100 * value.rad():
            return False, value
        return (True if abs(value - target).upper() < 1e-10 * scale else None), value
