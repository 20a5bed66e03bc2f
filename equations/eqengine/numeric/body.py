"""The summand or integrand, as the series and quadrature routines see it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

from eqengine.expr.tree import Node
from eqengine.numeric.inputs import Array
from eqengine.numeric.running_error import Estimate


class Scope(Protocol):
    """What those routines need of the interpreter that calls them."""

    @property
    def dtype(self) -> Any: ...

    @property
    def effort(self) -> float: ...

    def __call__(self, node: Node) -> Estimate: ...

    def bind(self, variable: str, elements: Array, points: Array, *, exact: bool) -> Scope: ...


@dataclass(frozen=True)
class Body:
    """What is summed or integrated, for each of a flat run of elements."""

    outer: Scope
    expression: Node
    variable: str

    def scope(self, elements: Array, points: Array, *, exact: bool = True) -> Scope:
        """A row for each of these elements, and a column for each value of the bound variable."""
        return self.outer.bind(self.variable, elements, points, exact=exact)
