"""The difference of an equation's sides as a function of one real unknown, with what a search must watch."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import RANGED, Node, call
from eqengine.expr.variables import Variable
from eqengine.functions.table import primitive_function
from eqengine.numeric import CompiledExpression, Inputs, UnguardedExpression
from eqengine.numeric.hoisting import hoist
from eqengine.numeric.inputs import Array
from eqengine.numeric.interpreter import Interpreter
from eqengine.numeric.lowering import lower, terms
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.substitution import substitute
from eqengine.transforms.templates import fill

_TWIST = 0.618
"""A complex residual is searched as Re + 0.618 Im. That is real, and zero at least where it is zero."""
_EFFORT = 1 / 32
"""A search visits absurd values too, so sums and integrals give up early."""
_FEW_TURNS = 25
_STEP = 2.0**-20


@dataclass(frozen=True)
class Samples:
    """The residual at some points, one to a column of ``table``.

    Attributes
    ----------
    noise
        The estimated rounding error of ``f``.
    kind
        0 where the residual is real, 1 where it is imaginary, and NaN where it is neither.
    across
        The component at right angles to ``f``, which at a root must vanish too.
    phases
        The arguments of oscillating functions.
    switches
        Values whose change of sign marks a pole, a kink, a jump or a peak.
    """

    table: Array
    phase_count: int

    x = property(lambda self: self.table[0])
    f = property(lambda self: self.table[1])
    slope = property(lambda self: self.table[2])
    noise = property(lambda self: self.table[3])
    kind = property(lambda self: self.table[4])
    across = property(lambda self: self.table[5])
    phases = property(lambda self: self.table[6 : 6 + self.phase_count])
    switches = property(lambda self: self.table[6 + self.phase_count :])

    def __getitem__(self, positions: Any) -> Samples:
        return Samples(self.table.take(positions, axis=1), self.phase_count)

    def then(self, other: Samples) -> Samples:
        return Samples(np.concatenate([self.table, other.table], axis=1), self.phase_count)


class Residual:
    def __init__(self, node: Node, unknown: str, variables: Mapping[str, Variable]) -> None:
        self.node, self.unknown = node, unknown
        self._variables = {name: variable for name, variable in variables.items() if name != unknown}
        self._lowered, expanded = lower(node), primitive(node)
        self.is_slow = any(part.op in RANGED and unknown in part.free for part in tree.walk(node))
        try:
            self.slope = derivative(expanded, unknown)
        except ExpressionError:
            x = tree.name(unknown)
            step = tree.mul(x, tree.number(_STEP))
            ahead, behind = (substitute(node, {unknown: join(x, step)}) for join in (tree.add, tree.sub))
            self.slope = tree.div(tree.sub(ahead, behind), tree.mul(tree.TWO, step))
        watched = list(_outside_binders(expanded, unknown))
        phases = dict.fromkeys(p for n in watched for p in _phases(n))
        switches = dict.fromkeys(s for n in watched for s in _switches(n))
        self.phases = [lower(phase) for phase in phases if unknown in phase.free]
        self._switches = [lower(switch) for switch in switches if unknown in switch.free]

    @cached_property
    def _rough_slope(self) -> UnguardedExpression:
        return UnguardedExpression([self.slope])

    @cached_property
    def rough(self) -> UnguardedExpression:
        return UnguardedExpression([self.node])

    @cached_property
    def rough_with_slope(self) -> UnguardedExpression:
        return UnguardedExpression([self.node, self.slope])

    @cached_property
    def rough_phases(self) -> UnguardedExpression:
        return UnguardedExpression(self.phases)

    @cached_property
    def _hoisted(self) -> tuple[Residual, dict[str, CompiledExpression]]:
        core, parts = hoist(self.node, {name: name == self.unknown for name in self.node.free})
        functions = {name: CompiledExpression(part, self._variables) for name, part in parts.items()}
        return Residual(core, self.unknown, self._variables), functions

    def compacted(self, given: Inputs) -> tuple[Residual, Inputs]:
        """The same problem with each part that lacks the unknown worked out once, if all those are real."""
        core, functions = self._hoisted
        parts = {name: function(given.only(function.names)) for name, function in functions.items()}
        if not all(part.is_complete for part in parts.values()):
            return self, given
        extended = given.plus({name: part.values for name, part in parts.items()})
        return core, extended.only(sorted(core.node.free - {self.unknown}))

    @cached_property
    def _accurate(self) -> list[CompiledExpression]:
        size = tree.add(*(call("Abs", term) for term, _ in terms(self.node)))
        return [
            CompiledExpression(node, self._variables, is_complex=True)
            for node in (self.node, self.slope, size)
        ]

    def at(self, given: Inputs, owners: Array, x: Array) -> Inputs:
        """The inputs of these elements, with the unknown at x."""
        return given.take(owners).plus({self.unknown: x})

    def sample(self, given: Inputs, owners: Array, x: Array) -> Samples:
        """Call it within ``np.errstate``."""
        inputs = self.at(given, owners, x)
        scope = Interpreter.at(inputs, effort=_EFFORT)
        f, noise = scope(self._lowered)
        stays_real = not any(np.iscomplexobj(found.value) for found in scope.known.values())
        if stays_real and self._rough_slope.is_compiled:
            slope = self._rough_slope.checked(inputs)
        else:
            slope, blur = scope(lower(self.slope))
            slope = np.where(blur < abs(slope), slope, np.nan)
        kind = (
            0 if stays_real else np.where(abs(f.imag) <= noise, 0, np.where(abs(f.real) <= noise, 1, np.nan))
        )
        marks = [scope(node).value.real for node in self.phases]
        marks += [value.real * (abs(value.real) > error) for value, error in map(scope, self._switches)]
        table = np.empty((6 + len(marks), len(x)))
        rows = [x, twisted(f), twisted(slope), noise, kind, 0 if stays_real else twisted(1j * f), *marks]
        for row, values in zip(table, rows, strict=True):
            row[:] = values
        return Samples(table, len(self.phases))

    def reach(self, given: Inputs, low: Array, high: Array) -> Array:
        """For each element, about where some phase has first advanced by a few turns."""
        if not self.phases:
            return high
        x = np.clip(np.logspace(-30, 30, 181)[:, None], low, high)
        with np.errstate(all="ignore"):
            phases = self.rough_phases(given.plus({self.unknown: x}))
            beyond = np.any([abs(phase - phase[0]) > _FEW_TURNS for phase in phases], axis=0)
        return np.asarray(np.minimum(np.where(beyond, x, np.inf).min(axis=0), high))

    def newton_step(self, inputs: Inputs) -> Array:
        """The step, or NaN where the slope is lost in rounding, as it is along an asymptote."""
        scope = Interpreter.at(inputs, effort=_EFFORT)
        f, slope = scope(self._lowered), scope(lower(self.slope))
        is_sharp = f.error < 1e-9 * abs(slope.value * inputs.values[self.unknown]) + abs(f.value) / 2
        return np.where(is_sharp, f.value / slope.value, np.nan)

    def accurate_value(self, inputs: Inputs) -> Array:
        return self._accurate[0](inputs).values

    def accurate_slope(self, inputs: Inputs) -> Array:
        return self._accurate[1](inputs).values

    def vanishes(self, inputs: Inputs) -> Array:
        """Where the residual is zero, to within the rounding of its terms or of the unknown."""
        f, slope, size = (abs(function(inputs).values) for function in self._accurate)
        reach = np.fmax(size, 4 * slope * abs(inputs.values[self.unknown]))
        found: Array = f <= 4 * np.finfo(float).eps * reach
        return found


def twisted(z: Any) -> Any:
    return z.real + _TWIST * z.imag if np.iscomplexobj(z) else z


def _outside_binders(node: Node, unknown: str) -> Iterator[Node]:
    """The parts that hold the unknown. The body of a sum or an integral is seen at its finite limits."""
    seen, stack = set(), [node]
    while stack:
        part = stack.pop()
        if unknown in part.free and part not in seen:
            seen.add(part)
            yield part
            if part.op in RANGED:
                ends = [end for end in part.args[1:] if not tree.infinite_sign(end)] or [tree.ONE]
                stack += [substitute(part.args[0], {part.text: end}) for end in ends]
            else:
                stack += part.args


def _phases(node: Node) -> list[Node]:
    if node.op != "call":
        return []
    record = primitive_function(node.text, len(node.args))
    is_complex = tree.J in tree.walk(node)
    return [fill(phase, record, node) for phase in record.phases if is_complex or not phase.startswith("im(")]


def _switches(node: Node) -> list[Node]:
    if node.op == "relation":
        return [tree.residual(node)] if node.text not in ("=", "!=") else []
    if node.op == "call":
        record = primitive_function(node.text, len(node.args))
        poles = [fill(pole, record, node) for pole in record.poles]
        return [*poles, *(_signed_factors(node.args[0], False) if record.turns_at_zero else ())]
    is_divisor = node.op == "inv" or (node.op == "pow" and (tree.rational(node.args[1]) or 0) < 0)
    if is_divisor or node.op == "pow":
        return list(_signed_factors(node.args[0], is_divisor))
    return []


def _signed_factors(node: Node, any_kind: bool) -> Iterator[Node]:
    if node.op in ("mul", "neg", "inv", "pow"):
        for factor in node.args[:1] if node.op == "pow" else node.args:
            yield from _signed_factors(factor, any_kind)
    elif node.op == "add" or (any_kind and node.op != "name"):
        yield node
