"""Show that a system has at most one solution within bounds.

By the mean value theorem, the difference of the residuals at two points is a matrix times the difference of
the points, and each entry of that matrix lies within the range of the Jacobian's. So if no such matrix is
singular, no two points are both solutions.
"""

from functools import cache, reduce
from operator import add
from typing import Any

import numpy as np

from eqengine.expr.tree import ZERO
from eqengine.interval import Boxes, Enclosure, Interval
from eqengine.interval.arithmetic import HUGE
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.systems.equations import Equations

_MOST_UNKNOWNS = 8
"""Tuned: the determinant is expanded in minors, whose number doubles with each unknown."""


def is_one_to_one(equations: Equations, given: Inputs, low: Array, high: Array) -> Array:
    size, count = low.shape
    if (
        equations.is_complex
        or not equations.is_smooth
        or not len(equations.residuals) == size <= _MOST_UNKNOWNS
    ):
        return np.zeros(count, bool)

    def boxes(others: dict[str, Enclosure], lows: Array, highs: Array) -> Boxes:
        ranges = map(Interval, np.maximum(lows, -HUGE), np.minimum(highs, HUGE))
        return Boxes({**others, **dict(zip(equations.unknowns, ranges, strict=True))})

    hull = {name: Enclosure(Interval(value.min(), value.max())) for name, value in given.values.items()}
    if count > 1 and _is_regular(equations, boxes(hull, low.min(axis=1), high.max(axis=1))):
        return np.ones(count, bool)
    points = {name: Enclosure.point(value) for name, value in given.values.items()}
    return np.broadcast_to(_is_regular(equations, boxes(points, low, high)), count)


def _is_regular(equations: Equations, boxes: Boxes) -> Any:
    size = len(equations.unknowns)

    @cache
    def minor(columns: tuple[int, ...]) -> Enclosure:
        row = equations.jacobian[size - len(columns)]
        terms = []
        for place, column in enumerate(columns):
            if row[column] is not ZERO:
                rest = columns[:place] + columns[place + 1 :]
                term = boxes(row[column]) * minor(rest) if rest else boxes(row[column])
                terms.append(-term if place % 2 else term)
        return reduce(add, terms) if terms else Enclosure.point(0.0)

    determinant = minor(tuple(range(size)))
    found = determinant.excludes_zero & determinant.continuous & determinant.is_real
    for residual in map(boxes, equations.residuals):
        found = found & residual.continuous & residual.is_real
    return found
