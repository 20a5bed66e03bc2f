"""The analytic continuations of a residual across the cuts of its square roots, logarithms and powers.

In a rectangle that such a cut crosses, the residual is one analytic function on one side and another on the
other. Each can be searched on the whole rectangle, and its roots kept if they lie on its own side.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import PI, J, Node, call, mul, neg
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.residual import Residual

_ON_THE_CUT = 1e-13
"""Tuned: a root is on a cut, which belongs to its upper side, if this relative step could put it there."""


@dataclass(frozen=True)
class Sheet:
    """``sides`` has the arguments whose cuts were crossed, each with 1 for above or -1 for below."""

    residual: Residual
    sides: tuple[tuple[Residual, int], ...] = ()

    @cached_property
    def cuts(self) -> list[Node]:
        """The parts that have a cut where their first argument is negative."""
        return [
            node
            for node in self.residual.moving_parts
            if (node.text in ("sqrt", "log") and node.op == "call")
            or (node.op == "pow" and (tree.rational(node.args[1]) or 0.5) % 1)
            if self.residual.unknown in node.args[0].free
        ]

    @cached_property
    def _continued(self) -> dict[Node, list[Sheet]]:
        return {}

    def across(self, cut: Node) -> list[Sheet]:
        if cut not in self._continued:
            self._continued[cut] = [self._from_side(cut, side) for side in (1, -1)]
        return self._continued[cut]

    def _from_side(self, cut: Node, side: int) -> Sheet:
        unit, opposite = J if side > 0 else neg(J), cut.with_args([neg(cut.args[0]), *cut.args[1:]])
        if cut.op == "pow":
            continued = mul(call("exp", mul(unit, PI, cut.args[1])), opposite)
        else:
            continued = mul(unit, opposite) if cut.text == "sqrt" else tree.add(opposite, mul(unit, PI))
        own = self.residual
        root = tree.rewrite(own.root, lambda node: continued if node is cut else node)
        argument = Residual(cut.args[0], own.unknown, own.variables)
        return Sheet(Residual(root, own.unknown, own.variables), (*self.sides, (argument, side)))

    def is_principal(self, given: Inputs, z: Array) -> Any:
        """Where this sheet is the residual itself."""
        found = np.ones(len(z), bool)
        for argument, side in self.sides:
            value, error = argument.estimate(given, z)
            slack = error + abs(argument.estimate(given, z * (1 + _ON_THE_CUT)).value - value)
            found &= (value.imag >= -slack) == (side > 0)
        return found
