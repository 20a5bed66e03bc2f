"""Roots on either side of zero, by numerical search."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.residual import Residual
from eqengine.solve.scan import IsolatedRoots, scan
from eqengine.solve.sweep import choose_pilots, first_roots, scan_budget
from eqengine.transforms.substitution import substitute

_GROUP = 128
_ALL_ROOTS_BUDGET = 4_000_000


class Nearest(NamedTuple):
    """Distances from zero, NaN where there is no root, and what should be said of them."""

    distance: Array
    is_unsure: bool
    is_crowded: bool = False


class HalfLine:
    """The positive or the negative values of the unknown, measured by their distance from zero."""

    def __init__(self, residual: Node, unknown: str, variables: Mapping[str, Variable], sign: int) -> None:
        node = residual if sign > 0 else substitute(residual, {unknown: tree.neg(tree.name(unknown))})
        self.outward = Residual(node, unknown, variables)
        self._variables = variables

    @cached_property
    def _inward(self) -> Residual:
        """The residual as a function of the reciprocal."""
        unknown = self.outward.unknown
        node = substitute(self.outward.node, {unknown: tree.div(tree.ONE, tree.name(unknown))})
        return Residual(node, unknown, self._variables)

    def every(self, given: Inputs, low: float, high: float) -> IsolatedRoots:
        budget = _ALL_ROOTS_BUDGET // (40 if self.outward.is_slow else 1)
        return scan(self.outward, given, np.array([low]), np.array([high]), budget=budget, first=False)

    def nearest(self, given: Inputs, low: Array, high: Array) -> Nearest:
        if not low.all() and self._oscillates_towards_zero(given):
            with np.errstate(divide="ignore"):
                return self._nearest_from_outside(given, 1 / high, 1 / low)
        distance, unsure = first_roots(self.outward, given, low, high)
        return Nearest(distance, bool(unsure.any()))

    def _oscillates_towards_zero(self, given: Inputs) -> bool:
        if not self.outward.phases:
            return False
        near_zero = self.outward.at(given, np.zeros(2, int), np.array([1e-40, 1e-60]))
        phases = np.real(self.outward.rough_phases(near_zero))
        return bool(np.any(abs(phases[:, 1]) > 1e6 + 10 * abs(phases[:, 0])))

    def _nearest_from_outside(self, given: Inputs, low: Array, high: Array) -> Nearest:
        """For a wavelength in sin(2*pi*l/wavelength), come in from afar.

        If the roots die out on the way in, the last is the smallest. If they do not there is no smallest,
        and the first, which is the lowest mode, is taken.
        """
        count, budget = len(low), min(scan_budget(self._inward, len(low)), 10_000)

        def survey(elements: Array) -> tuple[Array, Array, Array]:
            found = scan(
                self._inward, given.take(elements), low[elements], high[elements], budget=budget, first=False
            )
            last = np.full(len(elements), np.nan)
            np.fmax.at(last, found.owner, found.root)
            return found.smallest(), last, last > found.resolved / 2

        if count > _GROUP:
            first, last, crowded = survey(choose_pilots(given, count))
            if crowded.all() or not np.any(first < last):
                reciprocal, unsure = first_roots(self._inward, given, low, high)
                return Nearest(1 / reciprocal, bool(unsure.any()), bool(crowded.any()))
        groups = (np.arange(start, min(start + _GROUP, count)) for start in range(0, count, _GROUP))
        first, last, crowded = map(np.concatenate, zip(*map(survey, groups), strict=True))
        return Nearest(1 / np.where(crowded, first, last), False, bool(crowded.any()))
