"""Plain double-precision values with no guards, for iterations and conditions that need no more."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.numeric import blocks
from eqengine.numeric.inputs import Inputs
from eqengine.numeric.interpreter import Interpreter
from eqengine.numeric.lowering import lower
from eqengine.numeric.machine import BufferLayout, Machine
from eqengine.numeric.program import compile_program

_LARGE = 4096
"""Tuned: above this many elements the program for large arrays is used."""


class UnguardedExpression:
    """Several values or conditions at once. In a closed form, a value that leaves the reals is NaN."""

    def __init__(self, roots: Sequence[Node]) -> None:
        self._roots = [lower(root) for root in roots]
        self.names = frozenset().union(*(root.free for root in roots))
        program = compile_program(self._roots)
        self._layout = BufferLayout(program) if program and complex not in program.types else None

    @cached_property
    def _large_layout(self) -> BufferLayout:
        program = compile_program(self._roots, for_large_arrays=True)
        assert program
        return BufferLayout(program)

    def __call__(self, inputs: Inputs) -> list[Any]:
        """The outputs for one block of elements. Each broadcasts to the shape of the inputs."""
        with np.errstate(all="ignore"):
            if self._layout and not inputs.has_complex:
                layout = self._large_layout if inputs.size > _LARGE else self._layout
                return Machine(layout, inputs.size).run(inputs.values, inputs.shape)
            scope = Interpreter.at(inputs)
            return [scope.truth(r)[0] if tree.is_condition(r) else scope(r).value for r in self._roots]

    def truth(self, inputs: Inputs) -> Any:
        """Where the first root, a condition, holds, for inputs of any size."""
        used = inputs.only(self.names)
        holds = np.empty(used.shape, bool)

        def work(supply: Iterator[blocks.Block]) -> None:
            for _, index in supply:
                holds[index] = self(used.block(index))[0]

        blocks.share(blocks.cut(used.shape, blocks.SIZE), work)
        return holds
