"""Watch a function as its variable nears a point, and say whether it tends to a value.

This is an estimate. It is made only from beyond every scale that the function's constants can form.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import Any

from flint import acb, arb

from eqengine.ball.balls import Ball, epsilon, is_nonzero, precision
from eqengine.ball.evaluate import Point
from eqengine.ball.extrapolation import extrapolate
from eqengine.ball.scales import log2
from eqengine.expr import tree
from eqengine.expr.tree import Node

Probe = Callable[[Any, int, int], tuple[Ball, Ball]]
"""Takes a distance from the point, a precision and which try it is at about that distance. Gives the
function's value and the claimed limit."""

_DEPTHS = (4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192)
"""Tuned: how near a limit is approached, as powers of two."""
_USUAL_DEPTH, _USUAL_SLOW_DEPTH, _DEEPEST_SLOW = 512, 64, 512
"""Tuned: the depths that suffice unless a scale lies further on; less where each value is costly."""
_COUNTED_DEPTHS = (4, 8, 20, 32, 64, 128, 256, 512)
"""For a sum of n terms: 2^16 terms would be taken one by one, while 2^20 are summed by a rule."""
_ABYSS = (2**14, 2**20, 2**40, 2**60)
"""Depths for limits that converge only as a logarithm. They can be reached only at zero and infinity."""
_PRIMES = (2, 7, 13, 3, 5, 11, 14, 10)
"""Their square roots give distances with no common measure."""
_EXTRAPOLATED_DEPTHS = range(3, 13)
_LARGEST_EXTRAPOLATED_SCALE = 7
"""Tuned, as a power of two: five doublings must lie beyond it."""


def scales(point: Point, root: Node, variable: str) -> list[float]:
    """For each constant, the depth at which it may come into play, as 1e-9 does beside sqrt(x) at 2^-60."""
    moving = [node for node in tree.walk(root) if variable in node.free or not tree.is_closed_form(node)]
    powers, constants = [1.0], {}
    for node in moving:
        powers += [0.5] * (node.text == "sqrt")
        for place, arg in enumerate(node.args):
            if variable not in arg.free and point.knows(arg) and not tree.is_condition(arg):
                if is_nonzero(value := point(arg)) and node.op == "pow" and place:
                    powers.append(float(abs(value)))
                elif is_nonzero(value):
                    constants[arg] = abs(log2(value.abs_upper()))
    return [size / min(powers) for size in constants.values()]


@dataclass(frozen=True)
class Level:
    """Values at a few distances near 2^-depth. They are irrational, so no period hides among them."""

    depth: int
    values: list[Ball]
    errors: list[Ball]

    @property
    def farthest(self) -> Any:
        return max(abs(error).upper() for error in self.errors)

    @property
    def nearest(self) -> Any:
        return min(abs(error).lower() for error in self.errors)


def descend(
    probe: Probe, reach: float, *, slow: bool, counted: bool, exact_point: bool, tries: int
) -> list[Level]:
    """Go as near the point as the values stay accurate, and until two levels lie beyond ``reach``."""
    levels: list[Level] = []
    usual = _USUAL_SLOW_DEPTH * (1 + counted) if slow else _USUAL_DEPTH
    depths = [d for d in (_COUNTED_DEPTHS if counted else _DEPTHS) if d <= usual or d < 4 * reach]
    for depth in (d for d in depths if d <= _DEEPEST_SLOW) if slow else (*depths, *_ABYSS * exact_point):
        first = 160 + depth if slow else 256 + 2 * depth if depth in depths else 256
        for bits in (first, 2 * first) if slow else (first, 4 * first, 16 * first)[: 3 if depth < 200 else 2]:
            if level := _level(probe, depth, bits, tries, last=bits > first):
                levels.append(level)
                break
        else:
            if depth > _DEPTHS[1]:
                break
            levels = []
    return levels if len(levels) > 1 and levels[-2].depth >= reach else []


def _level(probe: Probe, depth: int, bits: int, tries: int, *, last: bool) -> Level | None:
    values, errors = [], []
    with precision(bits):
        for turn, prime in enumerate(_PRIMES[:tries]):
            value, target = probe((arb(prime).sqrt() * arb(2) ** (-depth - 1)).mid(), bits, turn)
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


def extrapolated(probe: Probe, largest_scale: float, turn: int) -> tuple[bool | None, Ball]:
    """For a function that cannot be computed very near the point, such as an alternating sum of n terms."""
    if largest_scale > _LARGEST_EXTRAPOLATED_SCALE:
        return None, acb("nan")
    with precision(160):
        pairs = [probe(arb(2) ** -depth, 160, turn) for depth in _EXTRAPOLATED_DEPTHS]
        target = pairs[0][1]
        scale = max(abs(target).lower(), abs(pairs[0][0] - target).lower())
        value = extrapolate([value for value, _ in pairs], scale * epsilon(0.5))
        if not value.rad() < 1e-6 * scale:
            return None, acb("nan")
        if abs(value - target).lower() > 100 * value.rad():
            return False, value
        return (True if abs(value - target).upper() < 1e-10 * scale else None), value
