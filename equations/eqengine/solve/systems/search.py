"""Gather the solutions of a run of elements, and choose among them."""

from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from itertools import islice

import numpy as np

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Assumption, Variable
from eqengine.numeric import CompiledExpression, Inputs
from eqengine.numeric.inputs import HIGH, LOW, Array, breaks_assumption
from eqengine.solve.solver import Solver
from eqengine.solve.systems import newton
from eqengine.solve.systems.equations import Equations
from eqengine.solve.systems.reach import reach
from eqengine.solve.systems.reduction import Branch, Reduction
from eqengine.solve.systems.uniqueness import is_one_to_one
from eqengine.solve.systems.verification import ACCURACY, verified

CHUNK = 2**14
"""Tuned: how many points are worked on at once."""
_DISTINCT = 100 * ACCURACY
"""Derived: values further apart than this, relatively, are not two computations of one solution."""
_MOST_ROOTS = 40
"""Tuned: how many roots of the last equation are tried on each side of zero."""
_STARTS = (2, 30, 160)
"""Tuned: Newton starts in all: at first, where there may be several solutions, and where none is found."""
_NEWTON_STEPS = 120
_TINY = np.finfo(float).tiny


class PreparedSystem:
    """What the searches of one system share: its reduction, and what has been compiled of that."""

    def __init__(self, equations: Sequence[Node], unknowns: Sequence[str], variables: Mapping[str, Variable]):
        self.unknowns = [variables[name] for name in unknowns]
        self.equations = Equations(equations, unknowns, variables)
        self.reduction = None if self.equations.is_linear else Reduction(self.equations)
        self._functions: dict[Node, CompiledExpression] = {}
        self._solvers: dict[Branch, Solver] = {}

    def function(self, node: Node) -> CompiledExpression:
        if node not in self._functions:
            self._functions[node] = CompiledExpression(
                node, self._unrestricted, is_complex=self.equations.is_complex
            )
        return self._functions[node]

    def solver(self, branch: Branch) -> Solver:
        if branch not in self._solvers:
            assert branch.searched
            equation = tree.relation(branch.residual, tree.ZERO)
            self._solvers[branch] = Solver(equation, branch.searched, self.equations.variables)
        return self._solvers[branch]

    @cached_property
    def _unrestricted(self) -> dict[str, Variable]:
        """A candidate is judged by the equations first, and by what is declared of it afterwards."""
        assume: Assumption = "complex" if self.equations.is_complex else "real"
        return self.equations.variables | {
            name: Variable(name, assume=assume) for name in self.equations.unknowns
        }


class Search:
    """The solutions of a flat run of elements. Each has an ``owner``, which is its element."""

    def __init__(
        self,
        system: PreparedSystem,
        given: Inputs,
        bounds: Mapping[str, list[Array]],
        count: int,
        remarks: set[str],
    ) -> None:
        self._system, self._given, self._bounds, self._remarks = system, given, bounds, remarks
        self._equations, self._count = system.equations, count
        self._owners, self._found = np.zeros(0, int), np.zeros((len(system.unknowns), 0))
        self.is_unsure, self.is_loose = np.zeros((2, count), bool)
        names = self._equations.unknowns
        self._low, self._high = np.full((len(names), count), -np.inf), np.full((len(names), count), np.inf)
        for row, name in enumerate(names):
            if name in bounds and not self._equations.is_complex:
                self._low[row], self._high[row] = bounds[name]
            if not self._equations.variables[name].may_be_negative:
                self._low[row] = np.maximum(self._low[row], 0)
        everything = np.arange(count)
        if system.reduction is None:
            values, slopes = self._equations.linearised(
                given, np.zeros(self._low.shape, self._equations.dtype)
            )
            x = -newton.times(newton.inverse(slopes, np.ones(self._low.shape)), values)
            self._offer(everything, np.where(np.isfinite(x), x, 0), is_certain=False)
            return
        self.is_unsure[:] = not system.reduction.is_exhaustive
        for branch in system.reduction.branches:
            self._follow(branch)
        if len(at := np.flatnonzero(self.is_unsure | self._is_degenerate(system.reduction))):
            self._iterate(at)

    @cached_property
    def _is_single(self) -> Array:
        return is_one_to_one(self._equations, self._given, self._low, self._high)

    def _is_degenerate(self, reduction: Reduction) -> Array:
        """Where the given values make a divisor of the elimination zero, so that its formulas fail."""
        found = np.zeros(self._count, bool)
        for divisor in reduction.divisors:
            found |= np.broadcast_to(self._system.function(divisor)(self._given).values == 0, self._count)
        return found

    def _tally(self) -> Array:
        return np.bincount(self._owners, minlength=self._count)

    def _offer(self, owners: Array, candidates: Array, *, is_certain: bool) -> Array:
        """Keep the candidates that are solutions, within bounds and as declared. The rest return as NaN."""
        x, is_loose = verified(self._equations, self._given.take(owners), candidates, is_certain=is_certain)
        self.is_loose[owners[is_loose]] = True
        parts = dict(zip(self._equations.unknowns, x, strict=True))
        rows, is_kept = [], np.isfinite(x).all(axis=0)
        for variable in self._system.unknowns:
            value, *imaginary = (parts[name] for name in self._equations.parts_of(variable.name))
            rows.append(value := value + 1j * imaginary[0] if imaginary else value)
            is_kept &= ~breaks_assumption(variable, value.real)
            if ends := self._bounds.get(variable.name):
                is_kept &= _is_between(value, ends[0][owners], ends[1][owners])
        self._owners = np.append(self._owners, owners[is_kept])
        self._found = np.append(self._found, np.array(rows)[:, is_kept], axis=1)
        return np.where(is_kept, x, np.nan)

    def _follow(self, branch: Branch) -> None:
        if not branch.searched:
            self._complete(branch, np.arange(self._count), {})
            return
        row = self._equations.unknowns.index(branch.searched)
        low, high = self._low[row], self._high[row]
        if not self._is_single.all():
            beyond = partial(reach, self._equations, self._given, self._low, self._high, row)
            low, high = np.maximum(low, -beyond(-1)), np.minimum(high, beyond(1))
        # If the roots come in order of preference, no solution after the second matters.
        is_ordered = branch.searched == self._system.unknowns[0].name
        wanted = np.where(self._is_single, 1, 2 if is_ordered else 2 * _MOST_ROOTS)
        solver = self._system.solver(branch)
        for sign, a, b in ((1, np.maximum(low, _TINY), high.copy()), (-1, low.copy(), np.minimum(high, 0))):
            at = np.arange(self._count)
            for _ in range(_MOST_ROOTS):
                if not len(at := at[(a[at] <= b[at]) & (wanted[at] > 0)]):
                    break
                solution = solver.solve(self._given.take(at).plus({LOW: a[at], HIGH: b[at]}))
                is_root, asked = ~np.isnan(solution.values), at
                if len(at := at[is_root]):
                    roots = solution.values[is_root]
                    x = self._complete(branch, at, {branch.searched: roots})
                    wanted[at] -= abs(x[row] - roots) <= _DISTINCT * abs(roots)
                    (a if sign > 0 else b)[at] = roots * (1 + _DISTINCT) + sign * _TINY
                if not (self._is_single[asked] & (wanted[asked] == 0)).all():
                    self._remarks.update(f"solved for {branch.searched}, {r}" for r in solution.remarks)
            else:
                self.is_unsure[at] = True

    def _complete(self, branch: Branch, owners: Array, known: dict[str, Array]) -> Array:
        point = self._given.take(owners).plus(known)
        for name, formula in branch.formulas:
            point = point.plus({name: self._system.function(formula)(point).values})
        x = np.array([np.broadcast_to(point.values[name], len(owners)) for name in self._equations.unknowns])
        return self._offer(owners, x, is_certain=True)

    def _iterate(self, elements: Array) -> None:
        equations, low, high = self._equations, self._low[:, elements], self._high[:, elements]
        is_single = self._is_single[elements]
        starts = newton.starts(equations, low, high)
        for turn, number in enumerate(np.diff([0, 1, *_STARTS])):
            is_solved = (self._tally()[elements] > 0) | self.is_loose[elements]
            at = np.flatnonzero(~is_solved | (~is_single & (turn < len(_STARTS))))
            points = [start[:, at] for start in islice(starts, number if len(at) else 0)]
            for first in range(0, len(points), batch := max(CHUNK // max(len(at), 1), 1)):
                some = points[first : first + batch]
                places = np.tile(at, len(some))
                given = self._given.take(elements[places])
                x = newton.iterate(
                    equations, given, np.hstack(some), low[:, places], high[:, places], _NEWTON_STEPS
                )
                owners, x = _distinct(elements[places], x)
                self._offer(owners, x, is_certain=False)
        self.is_unsure[elements] = ~(is_single & (self._tally()[elements] > 0))

    def chosen(self) -> tuple[Array, Array]:
        """For each element the solution that the rule prefers, and one that differs from it."""
        found, owners = self._found, self._owners
        best, rival = np.full((2, len(found), self._count), np.nan, found.dtype)
        is_best = np.ones(len(owners), bool)
        if self._tally().max() > 1:
            keys = [
                key
                for x in found
                for key in (~(x.real > _DISTINCT * abs(x)), abs(x), x.imag < -_DISTINCT * abs(x))
            ]
            for key in keys:
                least = np.full(self._count, np.inf)
                np.minimum.at(least, owners[is_best], key[is_best])
                is_best &= key <= least[owners] * (1 + _DISTINCT)
        first = np.flatnonzero(is_best)[np.unique(owners[is_best], return_index=True)[1]]
        best[:, owners[first]] = found[:, first]
        differs = (abs(found - best[:, owners]) > _DISTINCT * abs(found)).any(axis=0)
        rival[:, owners[differs]] = found[:, differs]
        best[:, self.is_loose] = np.nan
        return best, rival


def _is_between(value: Array, low: Array, high: Array) -> Array:
    slack = ACCURACY * abs(value)
    found: Array = (value.real + slack >= low.real) & (value.real - slack <= high.real)
    is_rectangle = low.imag != high.imag
    bottom, top = np.minimum(low.imag, high.imag), np.maximum(low.imag, high.imag)
    found &= ~is_rectangle | ((value.imag + slack >= bottom) & (value.imag - slack <= top))
    return found


def _distinct(owners: Array, x: Array) -> tuple[Array, Array]:
    """The points without those that repeat an earlier one of the same element, which need not be verified."""
    rounded = np.vstack([owners, x.real.astype(np.float32), x.imag.astype(np.float32), np.frexp(abs(x))[1]])
    order = np.lexsort(rounded)
    is_new = np.append(True, (rounded[:, order[1:]] != rounded[:, order[:-1]]).any(axis=0))
    first = np.sort(order[is_new])
    return owners[first], x[:, first]
