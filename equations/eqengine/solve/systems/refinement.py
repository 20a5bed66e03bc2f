"""Newton's method in ball arithmetic on one candidate, where doubles cannot tell whether it is a solution.

It solves the normal equations with a slight Levenberg-Marquardt term, so that redundant equations, multiple
roots and curves of solutions all converge, and can then be told apart.

Source: Moré, "The Levenberg-Marquardt algorithm: implementation and theory", Lecture Notes in Mathematics
630, from ``scipy.optimize.least_squares``.
"""

from enum import Enum
from typing import Any

from flint import acb, acb_mat, arb

from eqengine.ball.balls import Ball, is_real, precision, to_complex
from eqengine.ball.evaluate import Point
from eqengine.numeric import Inputs
from eqengine.solve.systems.equations import Equations

_BITS = 640
"""Tuned: the precision at which a solution is refined."""
_SETTLED = 2.0**-80
"""Derived: a relative step that is far below the rounding of a double, even at a multiple root."""
_REGULARISATION = 2.0**-400
"""Tuned: it keeps singular normal equations solvable, far below the accuracy sought."""
_SINGULAR = 2.0**-130
"""Derived: the square of a scaled determinant that is as small as a settled multiple root leaves it."""
_MOST_STEPS = 220
"""Derived: enough for a triple root, where each step gains a third of the way."""
_MISFIT = 1e-12
"""Tuned: the share of its terms by which a redundant equation may fail, its inputs having been rounded."""
_ASIDE = 2.0**-10
_ULP = 2.0**-52


class Finding(Enum):
    SOLUTION = "an isolated solution"
    NOTHING = "no solution"
    CONTINUUM = "one of infinitely many solutions"


class Refinement:
    def __init__(self, equations: Equations, point: Inputs) -> None:
        self._equations = equations
        self._given = {name: acb(complex(value)) for name, value in point.values.items()}

    def __call__(self, start: list[complex]) -> tuple[Finding, list[complex]]:
        with precision(_BITS):
            x = self._converged([acb(value) for value in start])
            if x is None:
                return Finding.NOTHING, start
            is_loose = self._is_singular_to_rounding(x) if self._equations.is_linear else self._slides(x)
            return Finding.CONTINUUM if is_loose else Finding.SOLUTION, [to_complex(value) for value in x]

    def _point(self, x: list[Ball], given: dict[str, Ball] | None = None) -> Point:
        return Point((given or self._given) | dict(zip(self._equations.unknowns, x, strict=True)))

    def _linearised(self, point: Point, x: list[Ball]) -> tuple[Any, Any]:
        """The residuals and the Jacobian, with each row scaled to a size of one."""
        values, rows = [], []
        for residual, entries in zip(self._equations.residuals, self._equations.jacobian, strict=True):
            slopes = [point(entry).mid() for entry in entries]
            size = sum(
                (abs(slope) * (_or_one(abs(v))) for slope, v in zip(slopes, x, strict=True)), arb(0)
            ).mid()
            values.append([(point(residual) / _or_one(size)).mid()])
            rows.append([(slope / _or_one(size)).mid() for slope in slopes])
        return acb_mat(values), acb_mat(rows)

    def _converged(self, start: list[Ball]) -> list[Ball] | None:
        x, lengths = start, []
        largest = [abs(value).mid() for value in x]
        for _ in range(_MOST_STEPS):
            point = self._point(x)
            if not all(point(r).is_finite() for r in self._equations.residuals):
                return None
            if all(point(r).is_zero() for r in self._equations.residuals):
                return x
            values, slopes = self._linearised(point, x)
            adjoint = slopes.conjugate().transpose()
            normal = (adjoint * slopes).mid()
            for k in range(len(x)):
                normal[k, k] = _or_one(normal[k, k] * (1 + arb(_REGULARISATION)))
            step = [
                s.mid() for s in normal.solve(adjoint * values, nonstop=True, algorithm="approx").entries()
            ]
            if not all(change.is_finite() for change in step):
                return None
            if not self._equations.is_complex:
                step = [acb(change.real) for change in step]
            x = [(value - change).mid() for value, change in zip(x, step, strict=True)]
            largest = [max(size, abs(value).mid()) for size, value in zip(largest, x, strict=True)]
            is_zero = [abs(value) <= size * _SETTLED**2 for value, size in zip(x, largest, strict=True)]
            is_fading = [abs(v) <= size * _SETTLED for v, size in zip(x, largest, strict=True)]
            moves = [abs(change) > abs(value) * _SETTLED for change, value in zip(step, x, strict=True)]
            if all(faded or not moving for faded, moving in zip(is_fading, moves, strict=True)):
                settled = [acb(0) if z or m else v for v, z, m in zip(x, is_zero, moves, strict=True)]
                if self._holds(settled):
                    return settled
                if not any(moves):
                    return None
            lengths.append(max(float(abs(c) / _or_one(size)) for c, size in zip(step, largest, strict=True)))
            if len(lengths) > 12 and lengths[-1] > lengths[-11] / 2:
                return None
        return None

    def _holds(self, x: list[Ball]) -> bool:
        point, equations = self._point(x), self._equations
        share = _MISFIT if len(equations.residuals) > len(x) or equations.is_linear else _SETTLED * 2**10
        for residual, entries in zip(equations.residuals, equations.jacobian, strict=True):
            value = point(residual)
            reach = (abs(point(entry) * v) for entry, v in zip(entries, x, strict=True) if not v.is_zero())
            size = sum(reach, point.magnitude(residual))
            if not (value.is_finite() and (value.contains(0) or abs(value) <= size * share)):
                return False
        return equations.is_complex or all(is_real(point(r)) for r in equations.residuals)

    def _volume(self, x: list[Ball], given: dict[str, Ball] | None = None) -> Any:
        """The squared determinant of the Jacobian, once its rows and columns are scaled."""
        _, slopes = self._linearised(self._point(x, given), x)
        normal = (slopes.conjugate().transpose() * slopes).mid()
        volume = abs(normal.det()).mid()
        for k in range(len(x)):
            volume = (volume / _or_one(abs(normal[k, k]))).mid()
        return volume

    def _is_singular_to_rounding(self, x: list[Ball]) -> bool:
        """Whether a change in the last digit of the given values could make a linear system singular."""
        ones = [acb(1)] * len(x)
        here = self._volume(ones)
        moved = (
            self._volume(ones, self._given | {name: v * (1 + arb(_ULP))}) for name, v in self._given.items()
        )
        return not here > _REGULARISATION or any(abs(volume - here) > here / 4 for volume in moved)

    def _slides(self, x: list[Ball]) -> bool:
        """Whether a start a little aside ends at another solution, as it does on a curve of them."""
        if self._volume(x) > _SINGULAR:
            return False
        steps = [_or_one(abs(value)) * _ASIDE * (k + 2) ** 0.5 * (-1) ** k for k, value in enumerate(x)]
        other = self._converged([(value + step).mid() for value, step in zip(x, steps, strict=True)])
        gaps = [float(abs((a - b) / step)) for a, b, step in zip(x, other or x, steps, strict=True)]
        return _ASIDE < max(gaps) < 1 / _ASIDE**0.5


def _or_one(size: Any) -> Any:
    return arb(1) if size.mid().is_zero() else size.mid()
