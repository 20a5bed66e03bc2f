"""A tree as a function of one variable: a summand or an integrand."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Protocol

from eqengine.ball.balls import UNDEFINED, Ball
from eqengine.ball.remarks import Remarks
from eqengine.expr.tree import Node


class Scope(Protocol):
    """What sums and integrals ask of a `Point`."""

    remarks: Remarks

    def __call__(self, node: Node) -> Ball: ...
    def holds(self, condition: Node) -> bool | None: ...
    def bind(self, variable: str, value: Ball) -> Scope: ...
    def sweep(self, variable: str, value: Ball, *, analytic: bool = False) -> Scope: ...
    def is_swept(self, node: Node) -> bool: ...
    def is_wide(self, node: Node) -> bool: ...
    def is_guarded(self, node: Node) -> bool: ...
    def is_real(self, node: Node) -> bool: ...
    def knows(self, node: Node) -> bool: ...
    def memory(self, names: frozenset[str]) -> dict[Any, Any]: ...


@dataclass(frozen=True)
class Curve:
    scope: Scope
    body: Node
    variable: str

    def __call__(self, x: Ball, analytic: bool = False) -> Ball:
        """An enclosure over a ball. With ``analytic`` it is undefined unless the curve is analytic there."""
        if self.scope.remarks.is_spent:
            return UNDEFINED
        return self.scope.sweep(self.variable, x, analytic=analytic)(self.body)

    def of(self, body: Node) -> Curve:
        return replace(self, body=body)

    def moves(self, node: Node) -> bool:
        return self.variable in node.free

    def note_estimate(self, part: str) -> None:
        self.scope.remarks.estimated.add(part)
