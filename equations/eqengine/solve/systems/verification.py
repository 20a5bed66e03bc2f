"""Put candidates back into the equations as they were written."""

from typing import Any, NamedTuple

import numpy as np

from eqengine.interval.arithmetic import EPS
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.systems import newton
from eqengine.solve.systems.equations import Equations
from eqengine.solve.systems.refinement import Finding, Refinement

ACCURACY = 1e-10
"""The relative error allowed in each unknown, as in an evaluation."""
_SLACK = 16
"""Tuned: how many times its estimated rounding a residual may be."""
_NEARLY = 1e-7
"""Tuned: a candidate whose residuals are within this share of their terms is worth ball arithmetic."""
_ASIDE = 1e-6
"""Tuned: a relative step that is long beside `ACCURACY`, and over which a residual should be straight."""
_POLISHING_STEPS = 8


class _Grades(NamedTuple):
    """Where a candidate is right to `ACCURACY`, where its residuals are small, and where just rounding."""

    x: Array
    is_accurate: Array
    is_near: Any
    is_rounding: Any


def verified(equations: Equations, given: Inputs, x: Array, *, is_certain: bool) -> tuple[Array, Array]:
    """The candidates made accurate, with NaN for a false one; and where one lies on a curve of solutions.

    ``is_certain`` says that they come from elimination. One that holds but for rounding then stands even if
    the rounding of the given values has just parted a double root from the real axis.
    """
    first = _graded(equations, given, x)
    found, is_loose = np.where(first.is_accurate, first.x, np.nan), np.zeros(x.shape[1], bool)
    if not len(at := np.flatnonzero(~first.is_accurate & np.isfinite(x).all(axis=0))):
        return found, is_loose
    some, endless = given.take(at), np.full((len(x), len(at)), np.inf)
    polished = newton.iterate(equations, some, x[:, at], -endless, endless, _POLISHING_STEPS)
    second = _graded(equations, some, polished)
    found[:, at] = np.where(second.is_accurate, second.x, np.nan)
    is_singular = equations.is_linear & ~np.isfinite(second.x).all(axis=0)
    for k in np.flatnonzero(~second.is_accurate & (second.is_near | first.is_near[at] | is_singular)):
        place = at[k]
        start = polished[:, k] if second.is_near[k] else x[:, place]
        finding, values = Refinement(equations, given.take(np.asarray(place)))(start.tolist())
        if finding is Finding.SOLUTION:
            found[:, place] = values if equations.is_complex else np.real(values)
        elif finding is Finding.CONTINUUM:
            is_loose[place] = True
        elif is_certain and first.is_rounding[place]:
            found[:, place] = x[:, place]
    return found, is_loose


def _graded(equations: Equations, given: Inputs, x: Array) -> _Grades:
    """The error of a candidate is about the Jacobian's inverse times the residuals and their rounding."""
    values, errors = equations.estimated(given, x)
    slopes = equations.linearised(given, x)[1]
    inverses = newton.inverse(slopes, newton.sizes_of(x))
    step, reach = newton.times(inverses, values), newton.times(abs(slopes), abs(x))
    noise = errors + EPS * np.where(np.isfinite(reach), reach, 0)
    is_accurate = (abs(step) + newton.times(abs(inverses), noise) <= ACCURACY * abs(x)).all(axis=0)
    # An equation that was not needed for the step must hold after it too.
    is_accurate &= (abs(values - newton.times(slopes, step)) <= _SLACK * noise).all(axis=0)
    if not equations.is_linear and len(
        at := np.flatnonzero(is_accurate & (abs(values) > errors / EPS**0.5).any(axis=0))
    ):
        # Beside a pole the step is as short as at a root, but there the residual falls on stepping aside.
        aside = x[:, at] * (1 + _ASIDE * np.sqrt(np.arange(2, len(x) + 2))[:, None])
        further = equations.linearised(given.take(at), aside)[0]
        is_accurate[at] = (abs(values[:, at]) <= abs(further) + _SLACK * errors[:, at]).all(axis=0)
    is_near = (abs(values) <= _NEARLY / EPS * noise).all(axis=0)
    return _Grades(x - step, is_accurate, is_near, (abs(values) <= _SLACK * errors).all(axis=0))
