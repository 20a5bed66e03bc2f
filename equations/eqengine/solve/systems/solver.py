"""Solve a system for every element of its inputs, and say what could not be settled."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from flint import acb_mat

from eqengine.ball.balls import is_nonzero, precision
from eqengine.errors import ArgumentError, NoSolution
from eqengine.expr import tree
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import Array
from eqengine.solve.systems.search import CHUNK, PreparedSystem, Search


class Dependent(ArgumentError, NoSolution):
    """Equations that repeat or contradict one another, and so single out no solution."""


@dataclass
class Solutions:
    """The chosen solution of each element, or NaN, with a row for each unknown.

    Attributes
    ----------
    rivals
        Another solution, or NaN.
    is_unsure
        Solutions may have been missed.
    is_loose
        There are infinitely many, and none is given.
    """

    values: Array
    rivals: Array
    is_unsure: Array
    is_loose: Array
    remarks: set[str] = field(default_factory=set)


class SystemSolver(PreparedSystem):
    """Solves equations for unknowns. It may be shared between threads."""

    @cached_property
    def is_dependent(self) -> bool:
        """Whether the equations fail to fix the unknowns, whatever the other symbols are."""
        equations = self.equations
        if len(equations.residuals) < len(equations.unknowns) or (
            self.reduction and self.reduction.is_dependent
        ):
            return True
        if not (equations.is_smooth and all(map(tree.is_closed_form, equations.residuals))):
            return False
        volumes = []
        with precision(512):
            for point in equations.generic_points(equations.residuals):
                slopes = acb_mat([[point(entry) for entry in row] for row in equations.jacobian])
                if all(entry.is_finite() for entry in slopes.entries()):
                    volumes.append((slopes.conjugate().transpose() * slopes).det())
        return bool(volumes) and not any(map(is_nonzero, volumes))

    def solve(self, inputs: Inputs, bounds: Mapping[str, tuple[Array, Array]]) -> Solutions:
        """The flattened elements' solutions. Bounds on a complex unknown are the corners of a rectangle."""
        shape = np.broadcast_shapes(
            inputs.shape, *(np.shape(end) for ends in bounds.values() for end in ends)
        )
        count, variables = int(np.prod(shape)), self.equations.variables
        kind = complex if any(v.assume == "complex" for v in self.unknowns) else float
        values, rivals = np.full((2, len(self.unknowns), count), np.nan, kind)
        result = Solutions(values, rivals, np.zeros(count, bool), np.zeros(count, bool))
        flat = inputs.plus({"(element)": np.broadcast_to(0.0, shape)})
        usable = np.flatnonzero(np.broadcast_to(inputs.admitted(variables), shape))
        for start in range(0, len(usable), CHUNK):
            at = usable[start : start + CHUNK]
            given = self.equations.in_parts(flat.take(at).only(inputs.values))
            ends = {
                n: [np.broadcast_to(end, shape).reshape(-1)[at] for end in pair] for n, pair in bounds.items()
            }
            with np.errstate(all="ignore"):
                search = Search(self, given, ends, len(at), result.remarks)
                values[:, at], rivals[:, at] = search.chosen()
            result.is_unsure[at], result.is_loose[at] = search.is_unsure, search.is_loose
        return result
