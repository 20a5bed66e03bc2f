"""Roots in ball arithmetic, for premises that have no closed-form solution."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from flint import acb, acb_mat, arb

from eqengine.ball.balls import Ball, epsilon, precision, widened

SCAN_POINTS = 64
"""Tuned: the points at which a premise is scanned for changes of sign."""
MAX_ROOTS = 6
"""Tuned: the roots of a premise that are followed at one draw."""


def _height(value: Ball) -> Any:
    """A real measure that changes sign at a root, whether the residual is real or imaginary."""
    return value.real + value.imag


def scan(f: Callable[[Ball], Ball], grid: Sequence[float]) -> list[Ball]:
    """The roots at which f changes sign between grid points. Poles and jumps are left out."""
    with precision(80):
        heights = [(x, _height(f(acb(x)))) for x in grid]
    known = [(x, height) for x, height in heights if height > 0 or height < 0]
    brackets = [(a, b) for (a, fa), (b, fb) in pairwise(known) if fa * fb < 0]
    # Keep the lowest roots and a spread of the rest.
    chosen = brackets[:3] + brackets[3 :: max(1, len(brackets) // 5)]
    return [root for a, b in chosen if (root := refine(f, arb(a), arb(b))) is not None][:MAX_ROOTS]


def refine(f: Callable[[Ball], Ball], a: Any, b: Any) -> Ball | None:
    """Close a bracket by the Illinois method, and return a ball that holds the root."""
    fa, fb = _height(f(acb(a))).mid(), _height(f(acb(b))).mid()
    start, width = max(abs(fa), abs(fb)), abs(b - a).mid()
    if not fa * fb < 0:
        return None
    for turn in range(160):
        x = ((a + b) / 2 if turn % 8 == 7 or turn < 2 else (a * fb - b * fa) / (fb - fa)).mid()
        height = _height(f(acb(x)))
        if not height.is_finite() or abs(height) > 1000 * start or (turn > 40 and abs(height) > start * 1e-4):
            return None
        if height.contains(0) or abs(b - a) <= (abs(x) + width) * epsilon(0.95):
            return _enclose(f, x, (abs(x) + width).mid())
        if height * fb < 0:
            a, fa = b, fb
        else:
            fa = (fa / 2).mid()
        b, fb = x, height.mid()
    return None


def _enclose(f: Callable[[Ball], Ball], x: Any, size: Any) -> Ball | None:
    for share in (0.93, 0.8, 0.65, 0.5, 0.3):
        step = size * epsilon(share)
        if _height(f(acb((x - step).mid()))) * _height(f(acb((x + step).mid()))) < 0:
            return widened(acb(x), step)
    return None


def newton(f: Callable[[list[Ball]], list[Ball]], start: list[Ball]) -> list[Ball] | None:
    """Damped Newton iteration on as many equations as unknowns, from one starting point."""
    x = [value.mid() for value in start]
    sizes = [abs(value).mid() or arb(1) for value in x]
    for _ in range(60):
        here = f(x)
        steps = [(size * epsilon(0.4)).mid() for size in sizes]
        moved = [
            f([value + (step if i == k else 0) for i, value in enumerate(x)]) for k, step in enumerate(steps)
        ]
        slopes = [
            [((column[row] - here[row]) / step).mid() for column, step in zip(moved, steps, strict=True)]
            for row in range(len(x))
        ]
        if not all(slope.is_finite() for row in slopes for slope in row):
            return None
        change = acb_mat(slopes).solve(acb_mat([[value] for value in here]), nonstop=True).entries()
        if not all(value.is_finite() for value in change):
            return None
        if all(abs(c).lower() <= size * epsilon(0.85) for c, size in zip(change, sizes, strict=True)):
            return [
                widened(value, 16 * abs(c) + size * epsilon(0.85))
                for value, c, size in zip(x, change, sizes, strict=True)
            ]
        damping = max(
            arb(1),
            *((2 * abs(c) / (abs(v) + size)).mid() for c, v, size in zip(change, x, sizes, strict=True)),
        )
        x = [(value - c / damping).mid() for value, c in zip(x, change, strict=True)]
    return None
