"""The partial derivative of a tree, at given points.

It is the derivative's own formula, evaluated with every guard, wherever that formula is the derivative.
That fails on the border of a Piecewise, where the branch taken knows nothing of its neighbours, and there
is no formula for the order of a Bessel function. There the definition is used: the limit of the difference
quotient from each side, in ball arithmetic.
"""

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric.compiled_expression import CompiledExpression
from eqengine.numeric.inputs import Array, Inputs
from eqengine.numeric.multiprecision import Multiprecision
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.substitution import substitute

_STEP = "(step)"
_STEPS = (2.0**-64, 2.0**-88)
"""Relative steps. Derived: the first is beyond a double, and the second is resolved at 128 bits."""
_SETTLED, _VANISHING = 1e-6, 1e-2
"""Tuned: two quotients this close are at their limit; one this much smaller than the last tends to 0."""
_NAN = complex("nan")


class PartialDerivative:
    """Along a real direction. It is NaN at a kink, a jump or a vertical tangent."""

    def __init__(self, root: Node, name: str, variables: Mapping[str, Variable], *, is_complex: bool) -> None:
        self._root, self._name, self._variables = primitive(root), name, variables
        self._is_complex = is_complex
        gaps = list(_gaps(self._root, name))
        bound = {node.text for node in tree.walk(self._root) if node.op in tree.RANGED}
        self._formula: CompiledExpression | None = None
        self._gaps: list[CompiledExpression] = []
        if all(gap.free.isdisjoint(bound) for gap in gaps):
            try:
                slope = derivative(self._root, name)
            except ExpressionError:
                return
            self._formula = CompiledExpression(slope, variables, is_complex=is_complex)
            self._gaps = [CompiledExpression(gap, variables, is_complex=True) for gap in gaps]

    def __call__(self, inputs: Inputs, wanted: Array) -> Array:
        """The derivative where ``wanted``, which is where the tree has a value, and NaN elsewhere."""
        found = np.full(inputs.shape, np.nan, complex if self._is_complex else float)
        if self._formula:
            found[...] = self._formula(inputs).values
            for gap in self._gaps:
                found[gap(inputs).values == 0] = np.nan
        for position in np.flatnonzero(np.isnan(found) & wanted):
            slope = self._by_definition(inputs.take(np.asarray(position)))
            is_real = abs(slope.imag) <= _SETTLED * abs(slope.real)
            found.flat[position] = slope if self._is_complex else slope.real if is_real else np.nan
        return np.where(wanted, found, np.nan)

    @cached_property
    def _quotient(self) -> Multiprecision:
        step = tree.name(_STEP)
        moved = substitute(self._root, {self._name: tree.add(tree.name(self._name), step)})
        return Multiprecision(tree.div(tree.sub(moved, self._root), step), self._variables)

    def _by_definition(self, point: Inputs) -> complex:
        values = {name: value.item() for name, value in point.values.items()}
        at, variable = values[self._name], self._variables.get(self._name)
        is_at_edge = at == 0 and variable is not None and not variable.may_be_negative
        limits = []
        for side in (1,) if is_at_edge else (1, -1):
            steps = (side * step * (abs(at) or 1) for step in _STEPS)
            near, nearer = (self._quotient(values | {_STEP: step}, point).value for step in steps)
            is_settled = abs(nearer - near) <= _SETTLED * abs(nearer)
            limits.append(nearer if is_settled else 0j if abs(nearer) <= _VANISHING * abs(near) else _NAN)
        return limits[0] if abs(limits[0] - limits[-1]) <= _SETTLED * abs(limits[0]) else _NAN


def _gaps(root: Node, name: str) -> Iterator[Node]:
    """What is zero where the tree may jump or kink as this symbol moves."""
    for node in tree.walk(root):
        if name in node.free and node.op == "relation":
            yield tree.residual(node)
        elif name in node.free and node.op == "call" and node.text == "floor":
            yield tree.sub(node.args[0], node)
