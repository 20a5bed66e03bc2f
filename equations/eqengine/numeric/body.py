"""The summand or integrand, as the series and quadrature routines see it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Protocol

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.numeric.inputs import Array, IndexedValues
from eqengine.numeric.running_error import Estimate
from eqengine.transforms.substitution import substitute


class Scope(Protocol):
    """What those routines need of the interpreter that calls them."""

    @property
    def known(self) -> Mapping[Node, Estimate]: ...

    @property
    def tables(self) -> Mapping[str, IndexedValues]: ...

    @property
    def dtype(self) -> Any: ...

    @property
    def effort(self) -> float: ...

    @property
    def remarks(self) -> dict[str, bool]: ...

    def __call__(self, node: Node) -> Estimate: ...

    def spend(self, terms: int) -> None: ...

    def select(self, elements: Array, values: Mapping[str, Array]) -> Scope: ...

    def bind(self, variable: str, elements: Array, points: Array, *, exact: bool) -> Scope: ...


@dataclass(frozen=True)
class Body:
    """What is summed or integrated, for each of a flat run of elements. ``kind`` is the node's op."""

    outer: Scope
    expression: Node
    variable: str
    kind: str

    @property
    def is_sum(self) -> bool:
        return self.kind != "Integral"

    def scope(self, elements: Array, points: Array, *, exact: bool = True) -> Scope:
        """A row for each of these elements, and a column for each value of the bound variable."""
        return self.outer.bind(self.variable, elements, points, exact=exact)

    def select(self, elements: Array, values: Mapping[str, Array] | None = None) -> Body:
        """The same for these elements only, numbered afresh, with values for some further names."""
        return replace(self, outer=self.outer.select(elements, values or {}))

    def at(self, place: Node, weight: Node = tree.ONE) -> Body:
        """After a change of variable."""
        moved = substitute(self.expression, {self.variable: place})
        return replace(self, expression=tree.mul(moved, weight))

    def remark(self, cause: str, *, is_final: bool = False) -> None:
        """Note why some element has no value here. If that ``is_final``, no other method will find one."""
        self.outer.remarks[f"the {self.kind.lower()} over {self.variable} {cause}"] = is_final
