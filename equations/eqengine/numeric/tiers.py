"""Tiered compilation: a program runs step by step until it has done enough work to repay `fusion`.

That needs the optional Numba. EQARCHIVE_NUMBA=0 never compiles, and EQARCHIVE_NUMBA=1 does so at once.
"""

import os
import sys
import threading
from collections.abc import Mapping
from contextlib import suppress
from time import perf_counter

import numpy as np

from eqengine.expr.variables import Variable
from eqengine.numeric import blocks
from eqengine.numeric.fusion import fuse, is_arithmetic
from eqengine.numeric.inputs import Inputs
from eqengine.numeric.machine import BufferLayout, Machine
from eqengine.numeric.program import Program

WORK_TO_COMPILE, WORK_TO_IMPORT = 1.5e8, 6e8
"""Tuned: in passes over an element, at about a nanosecond each, the time to compile and to load Numba."""
_TRIALS = 3
_lock, _work_of_all = threading.Lock(), [0.0]


class Tiers:
    """The layouts of one program, for one pattern of scalars and arrays."""

    def __init__(self, program: Program, variables: Mapping[str, Variable]) -> None:
        self.layout, self._variables = BufferLayout(program), variables
        self._passes = sum(is_arithmetic(step, program) for step in program.steps)
        self._passes += len(program.inputs) * bool(self._passes)  # each may have an assumption to test
        self._work, self._is_decided = 0.0, not self._passes

    def choose(self, inputs: Inputs) -> BufferLayout:
        """The layout in which to run these inputs. The choice changes the speed, and not the values."""
        if self._is_decided or (wish := os.environ.get("EQARCHIVE_NUMBA")) == "0":
            return self.layout
        self._work += (work := self._passes * inputs.size)
        _work_of_all[0] += work
        may_import = "numba" in sys.modules or _work_of_all[0] >= WORK_TO_IMPORT
        # Other threads do not wait for the compiler.
        if (wish == "1" or (may_import and self._work >= WORK_TO_COMPILE)) and _lock.acquire(blocking=False):
            try:
                self._decide(inputs, is_forced=wish == "1")
            finally:
                _lock.release()
        return self.layout

    def _decide(self, inputs: Inputs, *, is_forced: bool) -> None:
        if self._is_decided:
            return
        self._is_decided = True
        scalars = {name for name, value in inputs.values.items() if value.size == 1}
        with suppress(ImportError):  # Numba is missing, or does not suit this NumPy
            fused = BufferLayout(fuse(self.layout.program, scalars, self._variables))
            self.layout = (
                fused if is_forced else min(fused, self.layout, key=lambda way: self._time(way, inputs))
            )

    def _time(self, layout: BufferLayout, inputs: Inputs) -> float:
        """The best of a few runs over the first block."""
        block = inputs.block(blocks.cut(inputs.shape, blocks.SIZE)[0][1])
        machine, out, times = (
            Machine(layout, block.size),
            np.empty(block.shape, complex if complex in layout.program.types else float),
            [],
        )
        untested = [
            self._variables[n]
            for n in layout.program.inputs.keys() - layout.program.tested
            if n in self._variables
        ]
        with machine.watching():
            for _ in range(_TRIALS):
                began = perf_counter()
                machine.run(block.values, block.shape, out)
                for variable in untested:
                    machine.surely_admits(variable, block.values[variable.name])
                times.append(perf_counter() - began)
        return min(times)
