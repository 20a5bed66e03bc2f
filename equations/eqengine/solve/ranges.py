"""The values given to a search, as a range of each for every element or every group of elements."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from flint import acb

from eqengine.expr.tree import Node
from eqengine.interval import Boxes, Enclosure, Interval
from eqengine.interval.arithmetic import EPS, outward
from eqengine.interval.balls import to_ball
from eqengine.numeric import Inputs
from eqengine.numeric.hoisting import PREFIX
from eqengine.numeric.inputs import Array
from eqengine.solve.residual import Residual

_GATHERED_ERROR = 32 * EPS
"""Derived: the rounding of a product of up to 64 factors."""
_COMPLEX_ERROR = 1e-13
"""Tuned: both parts of a complex residual vanish for one real unknown only as nearly as inputs allow."""


@dataclass(frozen=True)
class Ranges:
    """Each *owner* is one element or, if ``is_grouped``, all the elements whose values lie in its ranges.

    ``given`` has the values of single elements. For groups it lends only its sequences.
    """

    residual: Residual
    values: dict[str, Enclosure]
    given: Inputs
    is_grouped: bool

    @staticmethod
    def of_elements(residual: Residual, given: Inputs) -> Ranges:
        values = {name: Enclosure.point(value) for name, value in given.values.items()}
        return Ranges(residual, values, given, False)

    @staticmethod
    def of_groups(residual: Residual, given: Inputs, ends: dict[str, tuple[Any, Any]]) -> Ranges:
        """``ends`` has the corners of each range."""

        def part(name: str, lo: Any, hi: Any) -> Interval:
            if name.startswith(PREFIX):
                return outward(lo, hi, _GATHERED_ERROR)
            return Interval.point(lo) if np.all(lo == hi) else Interval.between(lo, hi)

        values = {
            name: Enclosure(
                part(name, lo.real, hi.real), part(name, lo.imag, hi.imag) if np.iscomplexobj(lo) else None
            )
            for name, (lo, hi) in ends.items()
        }
        return Ranges(residual, values, given, True)

    def loosened(self) -> Ranges:
        """With room for the rounding of each value that is neither real nor imaginary."""

        def loosen(value: Enclosure) -> Enclosure:
            if value.im is None:
                return value
            slack = _COMPLEX_ERROR * value.magnitude * ~(value.re.is_zero | value.im.is_zero)
            return value + Enclosure(Interval(-slack, slack), Interval(-slack, slack))

        values = {name: loosen(value) for name, value in self.values.items()}
        return Ranges(self.residual, values, self.given, self.is_grouped)

    @cached_property
    def _fixed(self) -> dict[Node, Enclosure]:
        boxes = Boxes(self.values, self.given.tables)
        return {part: boxes.enclose(part) for part in self.residual.fixed_parts}

    def boxes(self, owner: Array, x: Enclosure) -> Boxes:
        """Ranges of the unknown, for owners that broadcast with them. Call it within ``np.errstate``."""

        def pick(array: Any) -> Any:
            return array[owner] if np.ndim(array) else array

        values = {name: value.map(pick) for name, value in self.values.items()}
        boxes = Boxes(values | {self.residual.unknown: x}, self.given.tables)
        boxes.known = {part: value.map(pick) for part, value in self._fixed.items()}
        return boxes

    def balls(self, owner: int) -> dict[str, Any]:
        """The values of one owner, at the working precision."""
        found: dict[str, Any] = {}
        if not self.is_grouped:
            found = exact_balls(self.residual, self.given.take(np.asarray(owner)))
        for name, value in self.values.items():
            own = value.map(lambda array: float(array[owner] if np.ndim(array) else array))
            if name in self.given.tables:
                found.setdefault(name, {})
            elif self.is_grouped or own.im is not None:
                found[name] = acb(*(to_ball(part.lo, part.hi) for part in (own.re, own.im) if part))
        return found


def exact_balls(residual: Residual, point: Inputs) -> dict[str, Any]:
    """The values of one element as the evaluator takes them, at the working precision."""
    return residual.accurate.exact._balls({name: value.item() for name, value in point.values.items()}, point)
