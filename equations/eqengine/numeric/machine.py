"""Run a program on one block of arrays after another, in place, in a few reused buffers."""

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import numpy as np

from eqengine.expr.variables import Variable
from eqengine.numeric import kernels
from eqengine.numeric.inputs import Array, as_double
from eqengine.numeric.program import Guard, Instruction, Loop, Program, Step, reads

_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power, "neg": np.negative,
    "=": np.equal, "!=": np.not_equal, "<": np.less, "<=": np.less_equal, ">": np.greater,
    ">=": np.greater_equal, "and": np.logical_and, "or": np.logical_or, "where": np.where,
    "copysign": np.copysign,
}  # fmt: skip
_TINY = np.finfo(float).tiny
_smallest, _largest = partial(np.minimum.reduce, axis=None), partial(np.maximum.reduce, axis=None)


class BufferLayout:
    """A program with a routine chosen for each step and a buffer for each result."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.buffer_types: list[type] = []
        self.buffer_of: dict[int, int] = {}
        last_use = {slot: place for place, step in enumerate(program.steps) for slot in reads(step)}
        free: list[int] = []
        for place, step in enumerate(program.steps):
            spent = {s for s in reads(step) if last_use[s] == place and s not in program.outputs}
            for slot in step.outs if isinstance(step, Loop) else ():  # in place, a loop is not vectorised
                self.buffer_of[slot] = self._claim(free, program.types[slot])
            free += [self.buffer_of[slot] for slot in spent if slot in self.buffer_of]
            if isinstance(step, Instruction):
                self.buffer_of[step.out] = self._claim(free, program.types[step.out])
        self.actions = [(step, *self._routine(step)) for step in program.steps]

    def _claim(self, free: list[int], kind: type) -> int:
        for buffer in reversed(free):
            if self.buffer_types[buffer] is kind:
                free.remove(buffer)
                return buffer
        self.buffer_types.append(kind)
        return len(self.buffer_types) - 1

    def _routine(self, step: Step) -> tuple[Any, bool]:
        """What computes a step into a buffer, and whether its failures pass without a flag."""
        if not isinstance(step, Instruction):
            return None, False
        is_complex = any(self.program.types[slot] is complex for slot in step.args)
        if step.op == "^" and is_complex:
            return _in_place(kernels.power), False
        if step.op in _OPERATORS:
            return _in_place(_OPERATORS[step.op]), False
        kernel = kernels.kernel(step.op, len(step.args))
        return _in_place(kernel.complex if is_complex and kernel.complex else kernel.real), kernel.special


def _in_place(routine: Callable[..., Any]) -> Callable[..., Any]:
    if isinstance(routine, np.ufunc):
        return routine
    return lambda *args, out: np.copyto(out, routine(*args))


class Machine:
    """The buffers of one thread. Use it within ``np.errstate``, to watch or to ignore the flags."""

    def __init__(self, layout: BufferLayout, capacity: int) -> None:
        self._layout = layout
        self._buffers: list[Array] = [np.empty(capacity, kind) for kind in (*layout.buffer_types, float)]
        self._scratch = self._buffers[-1]
        self._close: set[Guard] = set()
        self._slots: list[Any] = [layout.program.constants.get(s) for s in range(len(layout.program.types))]
        self._shape: tuple[int, ...] | None = None
        self._raised = False
        self.doubts: list[Array] = []
        """Masks of the elements that the last run cannot vouch for."""

    def watching(self) -> np.errstate:
        """The processor flags overflow, underflow and 0/0 at no cost, so no pass need look for them."""
        return np.errstate(all="call", call=self._note_flag)

    def _note_flag(self, *_: object) -> None:
        self._raised = True

    def run(
        self, values: Mapping[str, Array], shape: tuple[int, ...], into: Array | None = None
    ) -> list[Any]:
        """The outputs, valid until the next run. With ``into``, the first is written there and checked."""
        program, slots = self._layout.program, self._slots
        if shape != self._shape:
            self._shape, size = shape, math.prod(shape)
            self._scratch = self._buffers[-1][:size].reshape(shape)
            for slot, buffer in self._layout.buffer_of.items():
                slots[slot] = self._buffers[buffer][:size].reshape(shape)
        for name, slot in program.inputs.items():
            slots[slot] = as_double(values[name])
        result = program.outputs[0]
        if into is not None and result in self._layout.buffer_of and into.dtype == program.types[result]:
            slots[result] = into
        self.doubts = []
        for step, routine, is_silent in self._layout.actions:
            if isinstance(step, Guard):
                self._check(step)
                continue
            if isinstance(step, Loop):
                self._loop(step, math.prod(shape))
                continue
            out = slots[step.out]
            self._raised = False
            routine(*[slots[slot] for slot in step.args], out=out)
            if into is not None and (self._raised or is_silent):
                self._check_range(out)
        if into is not None and slots[result] is not into:
            self._deliver(slots[result], into)
        return [slots[slot] for slot in program.outputs]

    def _loop(self, loop: Loop, size: int) -> None:
        given = (self._slots[slot] for slot in loop.args)
        args = [
            np.require(value, None, ["C", "A"]).reshape(-1) if value.ndim else value.item() for value in given
        ]
        doubt = np.empty(size, bool)
        if loop.routine(doubt, *args, *(self._slots[slot].reshape(-1) for slot in loop.outs)):
            self.doubts.append(doubt.reshape(self._scratch.shape))

    def surely_admits(self, variable: Variable, value: Array) -> bool:
        """A quick test that the last run's input was what its symbol is declared to be."""
        if not (variable.may_be_negative or (least := _smallest(value)) > 0):
            return not variable.is_positive and not variable.is_integer and least == 0
        if not variable.is_integer or value.dtype.kind in "iub":
            return True
        return not np.count_nonzero(np.floor(value, out=self._scratch) != value)

    def _deliver(self, result: Any, into: Array) -> None:
        if np.iscomplexobj(result) and not np.iscomplexobj(into):
            self.doubts.append(result.imag != 0)
            result = result.real
        np.copyto(into, result)

    def _check_range(self, value: Array) -> None:
        size = abs(value)
        if not (_smallest(size) >= _TINY and _largest(size) < math.inf):
            self.doubts.append(~((size >= _TINY) & (size < math.inf)))

    def _check(self, guard: Guard) -> None:
        """Most blocks are passed by their extremes alone, without a look at each element."""
        value = self._slots[guard.value]
        is_real = self._layout.program.types[guard.value] is float
        least = _clearance(value) if is_real and guard not in self._close else 0
        for slot in guard.scales:
            scale = self._slots[slot]
            if least and least >= guard.least * _peak(scale):
                continue
            self._close.add(guard)  # the next block is likely to be as close a call
            if not (is_real and np.isrealobj(scale)):
                sound = abs(value) >= guard.least * abs(scale)
            elif np.ndim(scale) == 0:
                sound = np.absolute(value, out=self._scratch) >= guard.least * abs(scale)
            else:
                ratio = np.divide(scale, value, out=self._scratch)
                sound = np.absolute(ratio, out=ratio) <= 1 / guard.least
            if not sound.all():
                self.doubts.append(~sound)


def _clearance(value: Any) -> Any:
    """How near zero the values come if they keep one sign, and otherwise 0."""
    low = _smallest(value)
    return low if low > 0 else max(-_largest(value), 0)


def _peak(value: Any) -> Any:
    if not isinstance(value, np.ndarray):
        return abs(value)
    return _largest(abs(value)) if value.dtype.kind == "c" else max(_largest(value), -_smallest(value))
