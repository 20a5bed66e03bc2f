"""Sums and products over arrays: short ones by `terms`, long ones by `panels`, endless ones by `tails`."""

from dataclasses import replace

import numpy as np

from eqengine.expr import tree
from eqengine.numeric import running_error
from eqengine.numeric.body import Body
from eqengine.numeric.inputs import Array
from eqengine.numeric.lowering import lower
from eqengine.numeric.running_error import Estimate
from eqengine.numeric.terms import add_terms, multiply_terms

_SHORT = 2**17
"""Tuned: up to this many terms are added one by one, in about the time that it takes to set up panels."""
_HEAD = 12
"""Tuned: the terms of a series that are added before its tail is looked at."""
_GROUP = 2048
"""Elements whose long sums are worked out together."""
_LARGEST_INDEX = 2.0**53


def accumulate(body: Body, low: Estimate, high: Estimate) -> Estimate:
    """The sum or the product between limits that are whole or infinite.

    Where it diverges the value is NaN and the error zero. Where it was not found the error is infinite.
    """
    value = np.full(low.value.shape, np.nan, np.result_type(body.outer.dtype, complex))
    error = np.full(value.shape, np.inf, body.outer.dtype)
    is_whole = _is_whole(low) & _is_whole(high)
    if not is_whole.all():
        body.remark("has a limit that is not a whole number below 2^53; try floor() on it")
    start, stop = low.value.real.astype(float), high.value.real.astype(float)
    # As in SymPy, reversed limits take away the terms that lie strictly between them.
    backward = stop < start
    first, end = np.where(backward, stop + 1, start), np.where(backward, start, stop + 1)
    short = np.flatnonzero(is_whole & (end - first <= _SHORT))
    run = body, short, first[short], (end - first)[short]
    value[short], error[short] = multiply_terms(*run) if body.kind == "Product" else add_terms(*run)[0]
    long = np.flatnonzero(is_whole & (end - first > _SHORT))
    for top in range(0, len(long), _GROUP):
        group = long[top : top + _GROUP]
        value[group], error[group] = _long(body.select(group), first[group], end[group])
    if body.kind == "Product":
        error = np.where(backward & (error != 0), error / abs(value) ** 2, error)
    value = np.where(backward, 1 / value if body.kind == "Product" else -value, value)
    return Estimate(value if value.imag.any() else value.real, error)


def _is_whole(limit: Estimate) -> Array:
    is_exact = (
        (limit.value == np.rint(limit.value.real)) & (abs(limit.value) < _LARGEST_INDEX) & (limit.error < 0.5)
    )
    return np.asarray(is_exact | (np.isinf(limit.value.real) & (limit.value.imag == 0)))


def _long(body: Body, first: Array, end: Array) -> Estimate:
    """The terms from ``first`` to just before ``end``. A product is the exponential of a sum."""
    from eqengine.numeric.panels import Panels  # enclosures are loaded only if they are needed
    from eqengine.numeric.tails import Tail, joined

    if body.kind == "Product":
        body = replace(body, expression=lower(tree.call("log", body.expression)))
    low = np.where(first > -np.inf, first, np.minimum(end, 0) - _HEAD)
    high = np.where(end < np.inf, end, np.maximum(first, 0) + _HEAD)
    panels = Panels(body, np.zeros(len(first)))
    total = panels.integrate(np.arange(len(first)), low, high).whole
    downward = body.at(tree.neg(tree.name(body.variable)))
    for terms, is_endless, start in ((body, end == np.inf, high), (downward, first == -np.inf, 1 - low)):
        if len(rows := np.flatnonzero(is_endless)):
            tail = Tail(terms.select(rows), panels.size[rows]).total(start[rows])
            total = joined(total, rows, tail)
    if body.kind != "Product":
        return total
    product = running_error.call("exp", [total])
    return Estimate(product.value, np.where(np.isnan(total.value), total.error, product.error))
