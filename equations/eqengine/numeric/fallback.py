"""The elements that floating point cannot vouch for: those that plainly have no value, and all the others."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from operator import and_, or_
from typing import TYPE_CHECKING, Any

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.interruption import checkpoint
from eqengine.numeric.inputs import Array, Inputs
from eqengine.numeric.interpreter import Interpreter
from eqengine.numeric.lowering import factors

if TYPE_CHECKING:
    from eqengine.numeric.multiprecision import Outcome

_REMEMBERED = 2**16
"""Tuned: the distinct points whose values are kept, to bound the memory."""
_DUST = 1e-13
"""Tuned: an imaginary part this much smaller than the real part is taken for the rounding of an input."""


def has_no_value(scope: Interpreter, root: Node) -> Any:
    """Where a tree that has been evaluated is at a pole, or needs a sum or an integral that diverges.

    Each element is judged by its own values. This only spares ball arithmetic the plain cases.
    """
    poles: dict[Node, Any] = {}

    def is_zero(node: Node) -> Any:
        return (scope(node).value == 0) & (scope(node).error == 0)

    def is_finite(node: Node) -> Any:
        return abs(scope(node).value) + scope(node).error < np.inf

    def is_pole(node: Node) -> Any:
        if node not in poles:
            poles[node] = find(node)
        return poles[node]

    def find(node: Node) -> Any:
        if node.op in ("add", "neg"):
            others = (is_pole(term) | is_finite(term) for term in node.args)
            return (sum(is_pole(term) * 1 for term in node.args) == 1) & reduce(and_, others)
        if node.op in ("mul", "inv"):
            parts = factors(node)
            infinite = (is_pole(part) if power > 0 else is_zero(part) for part, power in parts)
            harmless = (
                is_pole(part) | (abs(scope(part).value) > scope(part).error) if power > 0 else is_finite(part)
                for part, power in parts
            )
            return reduce(or_, infinite) & reduce(and_, harmless)
        if node.op == "pow":
            k = scope(node.args[1]).value
            return ((k.real < 0) & is_zero(node.args[0])) | ((k.real > 0) & is_pole(node.args[0]))
        if node.op == "call" and node.text in ("log", "log10", "log2"):
            return is_zero(node.args[0])
        return is_pole(node.args[0]) if node.op == "call" and node.text in ("Abs", "sqrt") else np.False_

    ranged = [found for node, found in scope.known.items() if node.op in tree.RANGED]
    return reduce(or_, (np.isnan(value) & (error == 0) for value, error in ranged), is_pole(root))


class Fallback:
    """Gives each element to ball arithmetic, once for each distinct point of one evaluation."""

    def __init__(self, exact: Callable[[dict[str, Any], Inputs], Outcome], *, is_complex: bool) -> None:
        self._evaluate, self._is_complex = exact, is_complex
        self._seen: dict[tuple[Any, ...], complex] = {}
        self.zero_within = 0.0
        """The greatest size that a value given as zero might have."""

    def __call__(self, inputs: Inputs, rough: Array) -> Array:
        """The values of a flat run of elements. ``rough`` holds their values in double precision."""
        given = {**inputs.values, **inputs.unrounded}
        columns = [np.broadcast_to(value, rough.shape).tolist() for value in given.values()]
        values = np.empty(len(rough), complex)
        for place, point in enumerate(zip(*columns, strict=True) if columns else [()] * len(rough)):
            value = self._seen.get(point)
            if value is None:
                checkpoint()
                outcome = self._evaluate(dict(zip(given, point, strict=True)), inputs)
                value, self.zero_within = outcome.value, max(self.zero_within, outcome.zero_within)
                if len(self._seen) < _REMEMBERED:
                    self._seen[point] = value
            values[place] = value
        if self._is_complex:
            return values
        # Rounding in an input may step just outside a domain, as in sqrt(1 - 3*x) at x = 1/3.
        at_edge = np.where(rough.imag == 0, rough, np.nan)
        is_real = abs(values.imag) <= _DUST * abs(values.real)
        return np.where(is_real, values.real, np.where(np.isfinite(values), at_edge, np.nan))
