"""Damped Newton iteration on many small systems at once.

A step is kept if the correction that the old Jacobian then gives is shorter than the last. This natural
monotonicity test, which is Deuflhard's, does not depend on how the equations are scaled. Lengths are taken
relative to each unknown, so their units do not matter either.

Source: Deuflhard, Newton Methods for Nonlinear Problems (Springer, 2004), from PETSc's NLEQERR line search.
"""

import random
from collections.abc import Iterator

import numpy as np

from eqengine.ball import constant_value
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.systems.equations import Equations

_TINY = np.finfo(float).tiny
_CONVERGED = 1e-9
"""Derived: a relative step after which, at a simple root, the next would be below rounding."""
_LEAST_DAMPING = 1e-25
"""Tuned: a start is given up once its step is damped below this."""
_TO_THE_BOUND = 0.99
"""Tuned: the shortest share of a step that is tried, and how much of the way to a bound one may go."""
_SPREADS = (0.5, 1, 2, 1, 3, 6, 2, 12)
"""Tuned: over how many decades either side of 1 successive starts are scattered."""


def inverse(matrices: Array, scales: Array) -> Array:
    """A left inverse of each ``matrices[:, :, k]``, by Gauss-Jordan elimination with scaled partial pivoting.

    Rows that are not needed as pivots go unused. A singular matrix gives infinities. ``scales`` are the sizes
    of the unknowns. Two by two takes Cramer's rule, which is as accurate there and faster.
    """
    if matrices.shape[:2] != (2, 2):
        return _gauss_jordan(matrices, scales)
    (a, b), (c, d) = matrices
    determinant = a * d - b * c
    found: Array = np.array([[d, -b], [-c, a]]) / determinant
    if len(at := np.flatnonzero(~((abs(determinant) > _TINY) & np.isfinite(determinant)))):
        found[:, :, at] = _gauss_jordan(matrices[:, :, at], scales[:, at])
    return found


def _gauss_jordan(matrices: Array, scales: Array) -> Array:
    rows, columns, count = matrices.shape
    sizes = (abs(matrices) * scales).max(axis=1)
    weights = 1 / np.where(sizes > 0, sizes, 1)
    work = np.zeros((rows, columns + rows, count), matrices.dtype)
    work[:, :columns] = matrices * weights[:, None]
    work[np.arange(rows), columns + np.arange(rows)] = weights
    for column in range(columns):
        for row in range(column + 1, rows):
            if (is_larger := abs(work[row, column]) > abs(work[column, column])).any():
                upper, lower = work[column], work[row]
                work[column], work[row] = np.where(is_larger, lower, upper), np.where(is_larger, upper, lower)
        pivot = work[column] / work[column, column]
        work -= work[:, column, None] * pivot
        work[column] = pivot
    return work[:columns, columns:]


def times(matrices: Array, vectors: Array) -> Array:
    """Each matrix times its vector, summed in one order however many there are."""
    found: Array = sum(
        (matrices[:, k] * vectors[k] for k in range(1, len(vectors))), matrices[:, 0] * vectors[0]
    )
    return found


def sizes_of(x: Array) -> Array:
    return np.where(x == 0, 1, abs(x))


def iterate(equations: Equations, given: Inputs, x: Array, low: Array, high: Array, most: int) -> Array:
    """Where the iteration from each column of ``x`` converges, stalls or has got to after ``most`` steps."""
    final, live = x.copy(), np.arange(x.shape[1])
    values, slopes = equations.linearised(given, x)
    inverses = inverse(slopes, sizes_of(x))
    step, damping = -times(inverses, values), np.ones(len(live))
    for _ in range(most):
        is_done = (abs(step) <= _CONVERGED * abs(x)).all(axis=0)
        final[:, live] = np.where(is_done, x + step, x)
        goes_on = ~is_done & np.isfinite(step).all(axis=0) & (damping > _LEAST_DAMPING)
        if not goes_on.all():
            keep = np.flatnonzero(goes_on)
            if not len(keep):
                break
            given, live, damping = given.take(keep), live[keep], damping[keep]
            x, step, inverses, low, high = (a.take(keep, axis=-1) for a in (x, step, inverses, low, high))
        trial = x + damping * step
        if not equations.is_complex:
            trial = np.clip(trial, x + _TO_THE_BOUND * (low - x), x + _TO_THE_BOUND * (high - x))
        values, slopes = equations.linearised(given, trial)
        weights = 1 / (abs(x) + abs(step) + _TINY)
        before, after = (((abs(s) * weights) ** 2).sum(axis=0) for s in (step, times(inverses, values)))
        new_inverses = inverse(slopes, sizes_of(trial))
        new_step = -times(new_inverses, values)
        is_kept = (after < before * (1 - damping / 4) + (damping < 1e-8) * before * 1e-15) & np.isfinite(
            new_step
        ).all(axis=0)
        is_kept |= ~values.any(axis=0)
        x, step = np.where(is_kept, trial, x), np.where(is_kept, new_step, step)
        inverses = np.where(is_kept, new_inverses, inverses)
        damping = np.where(is_kept, np.minimum(damping * 4, 1), damping / np.where(after < 1e6, 2, 16))
    return final


def starts(equations: Equations, low: Array, high: Array) -> Iterator[Array]:
    """Starting points without end. An element's depend on its own bounds and on nothing else."""
    chance = random.Random(0)
    declared = [equations.variables[name].range for name in equations.unknowns]
    ranges = [r and not (r[0].free or r[1].free) and [constant_value(end) for end in r] for r in declared]
    for turn in range(2**31):
        x = np.empty(low.shape, equations.dtype)
        for row, ends in enumerate(ranges):
            spread, share = _SPREADS[turn % len(_SPREADS)], chance.uniform(0.02, 0.98)
            size = 10 ** chance.uniform(-spread, spread) if turn > 1 else (0.5, 1e-6)[turn] * (1 + share / 4)
            value: complex = size * (chance.choice((-1, 1)) if turn > 1 else 1)
            if ends and turn % 2 == 0 and np.isfinite(ends).all():
                value = (
                    ends[0] * (ends[1] / ends[0]) ** share
                    if ends[0] > 0
                    else ends[0] + share * (ends[1] - ends[0])
                )
            if equations.is_complex:
                x[row] = value * np.exp(1j * chance.uniform(-1.5, 1.5))
                continue
            a, b = low[row], high[row]
            inside = np.where(
                np.isinf(b), a + abs(value), np.where(np.isinf(a), b - abs(value), a + share * (b - a))
            )
            is_free = (a < value) & (value < b) & (np.isinf(b - a) | (turn % 4 == 1))
            x[row] = np.where(is_free, value, inside)
        yield x
