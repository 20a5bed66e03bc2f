"""How large an unknown can be at all: ``u^2 + w^2 = V^2`` leaves nothing to search beyond ``u = V``."""

import numpy as np

from eqengine.expr import tree
from eqengine.interval import Boxes, Enclosure, Interval
from eqengine.interval.arithmetic import HUGE
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.systems.equations import Equations

_SIZES = 2.0 ** np.arange(-100, 100, 0.25)
"""Tuned: the bounds that are tried, all in one array of boxes."""
_CHEAP = ("name", "number", "constant", "add", "neg", "mul", "inv", "pow")


def reach(equations: Equations, given: Inputs, low: Array, high: Array, row: int, sign: int) -> float:
    """A size beyond which, on this side of zero, some residual's enclosure excludes zero in all elements."""
    ranges = map(Interval, np.maximum(low.min(axis=1), -HUGE), np.minimum(high.max(axis=1), HUGE))
    values = dict(zip(equations.unknowns, ranges, strict=True))
    values |= {name: Interval(value.min(), value.max()) for name, value in given.values.items()}
    far = np.full(len(_SIZES), HUGE)
    values[equations.unknowns[row]] = Interval(_SIZES, far) if sign > 0 else Interval(-far, -_SIZES)
    boxes, is_empty = (
        Boxes({name: Enclosure(each) for name, each in values.items()}),
        np.zeros(len(_SIZES), bool),
    )
    for residual in equations.residuals:
        if all(node.op in _CHEAP for node in tree.walk(residual)):
            is_empty |= boxes(residual).excludes_zero
    return float(_SIZES[is_empty].min(initial=np.inf))
