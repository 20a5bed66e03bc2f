"""A tree as a function of arrays: every element is right to about ten digits or better, or is NaN."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial, reduce
from operator import or_
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric import blocks, running_error
from eqengine.numeric.cancellation import Signs, hazards
from eqengine.numeric.fallback import Fallback, has_no_value
from eqengine.numeric.hoisting import hoist
from eqengine.numeric.inputs import Array, Inputs, breaks_assumption
from eqengine.numeric.interpreter import Interpreter, is_out_of_range
from eqengine.numeric.lowering import lower, operations
from eqengine.numeric.machine import BufferLayout, Machine
from eqengine.numeric.program import compile_program
from eqengine.numeric.scalar import Quick, decline, scalar_function
from eqengine.numeric.tiers import Tiers
from eqengine.transforms.substitution import substitute

if TYPE_CHECKING:
    from eqengine.numeric.multiprecision import Multiprecision

VALUE = "(value)"
_CAREFUL_BLOCK = 2**13
"""Tuned: the elements that take the careful path together."""
_MOST_COMPILED = 2000
"""Tuned: a tree of more operations takes longer to compile than to walk, and its guards seldom pass."""
_TOLERANCE, _SLOW_TOLERANCE = 1e-10, 1e-9
"""Derived: the ten digits promised of a value, and the nine of a sum or an integral."""
_FINE_TOLERANCE = 1e-13
"""Tuned: what is asked in place of `_TOLERANCE` of no more than `_FEW` elements."""
_UNDERFLOW = 1e-305
"""Tuned: an error below this is allowed in any value, since doubles lose their digits not far beneath."""
_FEW = 1024
"""Tuned: up to this many elements, nothing is hoisted and every doubtful digit is worth recovering."""


class Evaluation(NamedTuple):
    values: Array
    is_complete: bool
    """Every element has a value, unless one of its inputs was NaN."""
    is_valid: bool = False
    """The function's conditions were seen to hold everywhere. If not, they may still."""
    zero_within: float = 0.0
    """If not zero, some value was given as zero though it is known only to be smaller than this."""


class CompiledExpression:
    """Evaluates one tree. It compiles on first use and may be shared between threads.

    Parameters
    ----------
    variables
        What is declared of its symbols. An element that breaks an assumption has no value.
    is_complex
        Whether values may be complex. If not, a value that is not real is no value.
    conditions
        Conditions on its symbols and on `VALUE`. They are tested on the way, while the data are in the cache.
    """

    def __init__(
        self,
        root: Node,
        variables: Mapping[str, Variable],
        *,
        is_complex: bool = False,
        conditions: Sequence[Node] = (),
    ) -> None:
        self._conditions = [lower(condition) for condition in conditions]
        self.root, self.variables, self.is_complex = root, variables, is_complex
        self.names = sorted(root.free)
        self.lowered = lower(root)
        self.is_slow = not tree.is_closed_form(root)
        # A Gauss rule is good to double precision only.
        self.gains_by_extended = not any(node.op == "Integral" for node in tree.walk(root))
        self.operations = operations(self.lowered)
        self._plans: dict[object, _Plan] = {}

    def __call__(self, inputs: Inputs) -> Evaluation:
        """The values, in the shape to which all the inputs broadcast, used or not."""
        used = inputs.only(self.names)
        is_plain = not used.shape and not used.unrounded
        plain = self._quick({name: v.item() for name, v in used.values.items()}) if is_plain else None
        if plain is None:
            outcome = _Run(self, used).outcome()
        else:
            outcome = Evaluation(np.array(plain, complex if self.is_complex else float), True, True)
        if used.shape != inputs.shape:
            return outcome._replace(values=np.broadcast_to(outcome.values, inputs.shape).copy())
        return outcome

    @cached_property
    def _quick(self) -> Quick:
        return self.quick()

    def quick(self, defaults: Mapping[str, float] | None = None) -> Quick:
        """A function of plain floats that declines unless the point is ordinary and the conditions hold."""
        if self.operations > _MOST_COMPILED:
            return decline
        program = compile_program(
            self.with_conditions(self.lowered),
            hazards=hazards(self.lowered, self.signs()),
            may_be_complex=self.is_complex,
        )
        return scalar_function(program, self.variables, defaults or {}, is_complex=self.is_complex)

    def with_conditions(self, value: Node) -> list[Node]:
        return [value, *(substitute(condition, {VALUE: value}) for condition in self._conditions)]

    @cached_property
    def exact(self) -> Multiprecision:
        from eqengine.numeric.multiprecision import Multiprecision

        return Multiprecision(self.root, self.variables)

    def explain(self, point: Inputs) -> tuple[complex, str]:
        """The value at a point of scalars, or why there is none and what to try."""
        scope = Interpreter.at(point)
        if self.is_slow:
            with np.errstate(all="ignore"):
                found = scope(self.lowered)
                if final := [cause for cause, is_final in scope.remarks.items() if is_final]:
                    return complex("nan"), final[0]
                if found.error <= _SLOW_TOLERANCE * abs(found.value) < math.inf:
                    return complex(found.value), ""
        return self.exact.explain(point, next(iter(scope.remarks), ""))

    def signs(self, complex_names: frozenset[str] = frozenset(), **others: int) -> Signs:
        declared = {name: int(not variable.may_be_negative) for name, variable in self.variables.items()}
        return Signs(declared | others, complex_names)

    def plan(self, inputs: Inputs) -> _Plan:
        is_large = inputs.size > _FEW and not inputs.unrounded
        axes = tuple(_axes(inputs.values[name]) for name in self.names) if is_large else None
        if axes not in self._plans:
            core, parts = (
                hoist(self.root, dict(zip(self.names, axes, strict=True))) if axes else (self.root, {})
            )
            functions = {
                name: CompiledExpression(part, self.variables, is_complex=True)
                for name, part in parts.items()
            }
            self._plans[axes] = _Plan(self, lower(core), functions)
        return self._plans[axes]


def _axes(value: Array) -> int:
    return sum(1 << axis for axis, length in enumerate(reversed(value.shape)) if length != 1)


@dataclass(frozen=True)
class _Plan:
    """How to evaluate for one pattern of scalars and arrays: the small parts, and then the core."""

    function: CompiledExpression
    core: Node
    parts: Mapping[str, CompiledExpression]
    layouts: dict[object, Tiers | None] = field(default_factory=dict)

    def layout(self, inputs: Inputs) -> BufferLayout | None:
        if self.function.operations > _MOST_COMPILED:
            return None
        complex_names = frozenset(name for name, value in inputs.values.items() if value.dtype.kind == "c")
        # The sign of a small input is cheap to see, and often shows that a sum cannot cancel.
        seen = {
            name: int((value >= 0).all()) - int((value < 0).all())
            for name, value in inputs.values.items()
            if name not in complex_names and inputs.size > _FEW and value.size * 16 < inputs.size
        }
        key = (complex_names, frozenset(seen.items()))
        if key not in self.layouts:
            risks = hazards(self.core, self.function.signs(complex_names, **seen))
            compiled = partial(
                compile_program,
                may_be_complex=self.function.is_complex,
                complex_names=complex_names,
                hazards=risks,
                for_large_arrays=inputs.size > _FEW,
            )
            program = compiled(self.function.with_conditions(self.core)) or compiled([self.core])
            self.layouts[key] = Tiers(program, self.function.variables) if program else None
        if (tiers := self.layouts[key]) is None:
            return None
        return tiers.choose(inputs) if inputs.size > _FEW else tiers.layout


def _as_part(function: CompiledExpression, inputs: Inputs) -> Evaluation:
    """The values of a hoisted part, with none where it has underflowed: the core may scale it up again."""
    found = function(inputs)
    if not len(faint := np.flatnonzero(abs(found.values) < np.finfo(float).tiny)):
        return found
    with np.errstate(all="ignore"):
        rough = Interpreter.at(inputs.take(faint))(function.lowered).spread(len(faint))
        lost = faint[is_out_of_range(function.lowered, rough) | np.isnan(rough.value)]
    values = found.values.copy()
    values.reshape(-1)[lost] = np.nan
    return found._replace(values=values, is_complete=found.is_complete and not len(lost))


class _Run:
    """One evaluation."""

    def __init__(self, function: CompiledExpression, inputs: Inputs) -> None:
        self.function, self.inputs, self.plan = function, inputs, function.plan(inputs)
        self.values = np.empty(inputs.shape, complex if function.is_complex else float)
        self.is_complete, self.is_valid = True, False
        self.stride = blocks.within_memory(_CAREFUL_BLOCK, function.operations)
        self.tolerance = (
            _SLOW_TOLERANCE if function.is_slow else _FINE_TOLERANCE if inputs.size <= _FEW else _TOLERANCE
        )
        # Ball arithmetic is loaded only if it is needed.
        self.last_resort = Fallback(lambda *point: function.exact(*point), is_complex=function.is_complex)
        parts = {name: _as_part(part, inputs.only(part.names)) for name, part in self.plan.parts.items()}
        self.last_resort.zero_within = max((part.zero_within for part in parts.values()), default=0.0)
        self.parts_are_complete = all(part.is_complete for part in parts.values())
        reduced = {
            name: v if (v := part.values).imag.any() else v.real.copy() for name, part in parts.items()
        }
        self.core_inputs = inputs.plus(reduced).only(self.plan.core.free | set(function.names))

    def outcome(self) -> Evaluation:
        if not self.values.size:
            return Evaluation(self.values, True)
        layout = None if self.inputs.unrounded else self.plan.layout(self.core_inputs)
        if layout is None:
            starts = list(range(0, self.values.size, self.stride))
            blocks.share(starts, self.walk_blocks)
        else:
            leftovers: list[Array] = []
            self.is_valid = len(layout.program.outputs) > 1
            blocks.share(
                blocks.cut(self.values.shape, blocks.SIZE), lambda b: self.run_blocks(layout, b, leftovers)
            )
            if leftovers:
                self.redo(np.concatenate(leftovers))
        return Evaluation(self.values, self.is_complete, self.is_valid, self.last_resort.zero_within)

    def walk_blocks(self, starts: Iterator[int]) -> None:
        for start in starts:
            self.redo(np.arange(start, min(start + self.stride, self.values.size)))

    def run_blocks(
        self, layout: BufferLayout, supply: Iterator[blocks.Block], leftovers: list[Array]
    ) -> None:
        machine = Machine(layout, min(self.values.size, blocks.SIZE))
        declared = map(self.function.variables.get, layout.program.inputs.keys() - layout.program.tested)
        restricted = [v for v in declared if v and (v.is_integer or not v.may_be_negative)]
        with machine.watching():
            for start, index in supply:
                out, values = self.values[index], self.core_inputs.block(index).values
                if not all(holds.all() for holds in machine.run(values, out.shape, out)[1:]):
                    self.is_valid = False
                doubts = machine.doubts + [
                    breaks_assumption(variable, values[variable.name])
                    for variable in restricted
                    if not machine.surely_admits(variable, values[variable.name])
                ]
                if not self.parts_are_complete:
                    doubts.append(np.isnan(out))
                if doubts:
                    positions = start + np.flatnonzero(np.broadcast_to(reduce(or_, doubts), out.shape))
                    # A few from each block are cheaper redone together, and many must not pile up.
                    (leftovers.append if len(positions) < blocks.SIZE // 32 else self.redo)(positions)

    def redo(self, positions: Array) -> None:
        if len(positions) > _FEW and self.is_on_lattice:
            columns = [value for value in self.core_inputs.take(positions).values.values() if value.ndim]
            order = np.lexsort(columns)
            is_new = np.concatenate([[True], reduce(or_, (np.diff(c[order]) != 0 for c in columns))])
            self.redo_each(distinct := positions[order[is_new]])
            self.values.reshape(-1)[positions[order]] = self.values.reshape(-1)[distinct][is_new.cumsum() - 1]
        else:
            self.redo_each(positions)

    @cached_property
    def is_on_lattice(self) -> bool:
        """Whether only integers vary, so that the same points are likely to recur."""
        varying = [
            self.function.variables.get(n) for n, value in self.inputs.values.items() if value.size > 1
        ]
        return all(v and v.is_integer for v in varying) and not self.inputs.unrounded

    def redo_each(self, positions: Array) -> None:
        for start in range(0, len(positions), self.stride):
            some = positions[start : start + self.stride]
            with np.errstate(all="ignore"):
                values = self.careful(self.core_inputs.take(some), len(some))
            self.values.reshape(-1)[some] = values if self.function.is_complex else values.real

    def careful(self, core_inputs: Inputs, count: int) -> Array:
        """The values of a flat run of elements, each by the first method that can vouch for it."""
        function, inputs = self.function, core_inputs.only(self.function.names)
        values, rough = np.full(count, np.nan, complex), np.full(count, np.nan, complex)
        pending = np.flatnonzero(np.broadcast_to(inputs.admitted(function.variables), count))
        passes = [(self.plan.core, core_inputs, np.float64), (function.lowered, inputs, np.longdouble)]
        for node, given, dtype in passes[: 1 + function.gains_by_extended]:
            if len(pending):
                scope = Interpreter.at(given.take(pending), dtype)
                found = scope(node).spread(len(pending))
                if dtype is np.float64:
                    rough[pending] = found.value
                values[pending], settled = self.judge(found)
                if dtype is np.longdouble:  # so slight a step off the real axis is for the last resort
                    settled &= ~np.isnan(values[pending])
                if not settled.all():
                    is_lacking = np.broadcast_to(has_no_value(scope, node), settled.shape)
                    values[pending[is_lacking]], settled = np.nan, settled | is_lacking
                pending = pending[~settled]
        if len(pending):
            values[pending] = self.last_resort(inputs.take(pending), rough[pending])
        values[~np.isfinite(values)] = np.nan
        if np.any(np.isnan(values) & ~inputs.missing()):
            self.is_complete = False
        return values

    def judge(self, found: running_error.Estimate) -> tuple[Array, Array]:
        """The values, and where they can be trusted. One that is surely not real is NaN if it must be."""
        size = abs(found.value)
        settled = (found.error <= self.tolerance * size + _UNDERFLOW) & (size < math.inf)
        if self.function.is_complex or not np.iscomplexobj(found.value):
            return found.value, settled
        is_real = running_error.is_real(found)
        return np.where(is_real, found.value.real, np.nan), settled | (~is_real & (found.error < size))
