"""A system's residuals and Jacobian, in the one field, real or complex, in which it is solved."""

import random
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from flint import acb

from eqengine.ball.balls import is_nonzero, precision
from eqengine.ball.evaluate import Point
from eqengine.expr import tree
from eqengine.expr.tree import ZERO, Node
from eqengine.expr.variables import Variable
from eqengine.functions.table import primitive_function
from eqengine.numeric import Inputs, UnguardedExpression
from eqengine.numeric.inputs import Array
from eqengine.numeric.interpreter import Interpreter
from eqengine.numeric.lowering import lower
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.complex_parts import complex_parts
from eqengine.transforms.substitution import substitute

_GENERIC_SIZES = (1.0, 0.3, 1e-3, 30.0)
"""Tuned: about where the symbols are put, to see whether an expression is identically zero."""


class Equations:
    """Residuals that are analytic in complex unknowns, or else real residuals in real unknowns.

    In the second case a complex symbol ``Z`` becomes ``re(Z)`` and ``im(Z)``, and a complex equation two.
    Values of the unknowns are arrays with a row for each unknown and a column for each point.
    """

    def __init__(self, equations: Sequence[Node], unknowns: Sequence[str], variables: Mapping[str, Variable]):
        written = [tree.residual(equation) for equation in equations]
        declared = {name for r in written for name in r.free if variables[name].assume == "complex"}
        self.is_complex = declared.issuperset(unknowns) and _is_analytic(written, unknowns)
        self.split = frozenset() if self.is_complex else frozenset(declared)
        self.unknowns = [part for name in unknowns for part in self.parts_of(name)]
        parts = {part: Variable(part) for name in self.split for part in self.parts_of(name)}
        self.variables = {**variables, **parts}
        self.residuals = written if self.is_complex else self._real_residuals(written)
        self.jacobian = [[derivative(primitive(r), name) for name in self.unknowns] for r in self.residuals]
        self._entries = [entry for row in self.jacobian for entry in row]
        self.is_linear = all(
            entry.free.isdisjoint(self.unknowns) for entry in self._entries
        ) and _is_analytic(self.residuals, self.unknowns)
        self.dtype = complex if self.is_complex else float

    def parts_of(self, name: str) -> list[str]:
        return [f"re({name})", f"im({name})"] if name in self.split else [name]

    def _real_residuals(self, written: list[Node]) -> list[Node]:
        whole = {}
        for name in self.split:
            real, imaginary = map(tree.name, self.parts_of(name))
            whole[name] = tree.add(real, tree.mul(tree.J, imaginary))
        found = []
        for residual in (substitute(r, whole) for r in written):
            if complex_parts(residual)[1] is not ZERO:
                residual = tree.rewrite(residual, _as_complex_root)
            real, imaginary = complex_parts(residual)
            found += [real] if imaginary is ZERO or self.vanishes(imaginary) else [real, imaginary]
        return found

    def in_parts(self, given: Inputs) -> Inputs:
        values = {name: value for name, value in given.values.items() if name not in self.split}
        for name in self.split & given.values.keys():
            values |= zip(
                self.parts_of(name), (given.values[name].real, given.values[name].imag), strict=True
            )
        return replace(given, values=values)

    def generic_points(self, nodes: Iterable[Node]) -> list[Point]:
        """Points with nothing special about them. Use them within `precision`."""
        names = frozenset().union(*(node.free for node in nodes))

        def value(name: str, size: float) -> Any:
            chance = random.Random(f"{name} {size}")
            return acb(
                chance.randint(2, 5) if self.variables[name].is_integer else size * chance.uniform(0.5, 1.5)
            )

        return [Point({name: value(name, size) for name in names}) for size in _GENERIC_SIZES]

    def vanishes(self, node: Node) -> bool:
        """Whether it is zero whatever the symbols are. One in pieces is never taken to be."""
        if not _is_analytic([node], node.free, mirrors=True):
            return False
        with precision(256):
            values = [point(node) for point in self.generic_points([node])]
        return any(value.is_finite() for value in values) and not any(map(is_nonzero, values))

    @cached_property
    def is_smooth(self) -> bool:
        return _is_analytic(self.residuals, self.unknowns, mirrors=True)

    @cached_property
    def _quick(self) -> UnguardedExpression:
        return UnguardedExpression([*self.residuals, *self._entries])

    def at(self, given: Inputs, x: Array) -> Inputs:
        return given.plus(dict(zip(self.unknowns, x, strict=True)))

    def linearised(self, given: Inputs, x: Array) -> tuple[Array, Array]:
        """The residuals and the Jacobian, quickly. Where a real residual has left the reals it is NaN."""
        rows, values = len(self.residuals), self._stacked(self._quick(self.at(given, x)), x)
        return values[:rows], values[rows:].reshape(rows, len(x), x.shape[1])

    @cached_property
    def _lowered(self) -> list[Node]:
        return [lower(residual) for residual in self.residuals]

    def estimated(self, given: Inputs, x: Array) -> tuple[Array, Array]:
        """The residuals, and an estimate of the rounding error of each."""
        scope = Interpreter.at(self.at(given, x))
        values, errors = zip(*map(scope, self._lowered), strict=True)
        return self._stacked(values, x), self._stacked(errors, x).real

    def _stacked(self, values: Sequence[Any], x: Array) -> Array:
        found = np.empty((len(values), x.shape[1]), self.dtype)
        for row, value in zip(found, values, strict=True):
            is_lost = not self.is_complex and np.iscomplexobj(value)
            row[...] = (
                np.where(abs(value.imag) <= _ROUNDING * abs(value), value.real, np.nan) if is_lost else value
            )
        return found


_ROUNDING = 1e-12
"""Tuned: an imaginary part smaller than this share of a value is taken for rounding."""


def _as_complex_root(node: Node) -> Node:
    """A root or a logarithm of a real value may be complex, which `complex_parts` must be shown."""
    is_root = node.op == "pow" and (tree.rational(node.args[1]) or 0.5) % 1
    if is_root or (node.op == "call" and node.text in ("sqrt", "log")):
        return tree.add(tree.call("re", node), tree.mul(tree.J, tree.call("im", node)))
    return node


def _is_analytic(nodes: Sequence[Node], names: Iterable[str], *, mirrors: bool = False) -> bool:
    """Whether they are so in these symbols. With ``mirrors``, a real part or a conjugate may be taken too."""
    moving = frozenset(names)
    for node in tree.walk(*map(primitive, nodes)):
        if node.op == "call" and not node.free.isdisjoint(moving):
            kind = primitive_function(node.text, len(node.args)).continuity
            if kind != "analytic" and not (mirrors and node.text in ("re", "im", "conjugate")):
                return False
        elif node.op == "Piecewise" and not node.free.isdisjoint(moving):
            return False
    return True
