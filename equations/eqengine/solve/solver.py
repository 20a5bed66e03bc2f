"""Choose the method, and choose among the roots."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from eqengine.errors import ArgumentError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.numeric import Inputs
from eqengine.numeric.inputs import HIGH, LOW, Array, breaks_assumption
from eqengine.solve.candidates import Family, Verifier
from eqengine.solve.complex_roots import complex_roots
from eqengine.solve.inversion import candidates
from eqengine.solve.search import HalfLine

_CHUNK = 2**17
_WHOLE_NUMBERS = (16, 512)
"""How many whole numbers are tried, at first and at most, for an integer that has no closed form."""


@dataclass
class Solution:
    """One root for each element, or NaN, and whatever the caller should be told about them."""

    values: Array
    remarks: set[str] = field(default_factory=set)


class Solver:
    """Solves one equation for one symbol. It may be shared between threads."""

    def __init__(self, equation: Node, unknown: str, variables: Mapping[str, Variable]) -> None:
        self._residual, self._variable = tree.residual(equation), variables[unknown]
        # A candidate is judged by the equation first, and by what is declared of the unknown afterwards.
        self._variables = {**variables, unknown: replace(self._variable, assume="real")}
        self._is_complex = self._variable.assume == "complex"
        declared = (variables[name].assume for name in equation.free if name in variables)
        among_complex = "complex" in declared or tree.J in tree.walk(equation)
        closed = candidates(equation, unknown, is_complex=self._is_complex, among_complex=among_complex)
        self._families = [Family(c, variables, is_complex=among_complex) for c in closed or ()]
        counters = (
            n.args[n.op != "index" :] for n in tree.walk(equation) if n.op in ("Sum", "Product", "index")
        )
        self._is_counter = any(unknown in arg.free for args in counters for arg in args)
        self._sides: dict[int, HalfLine] = {}

    @cached_property
    def _verify(self) -> Verifier:
        return Verifier(self._residual, self._variable.name, self._variables)

    def _side(self, sign: int) -> HalfLine:
        if sign not in self._sides:
            self._sides[sign] = HalfLine(self._residual, self._variable.name, self._variables, sign)
        return self._sides[sign]

    def solve(self, inputs: Inputs) -> Solution:
        """The smallest positive root or, failing that, the one nearest zero, from `LOW` to `HIGH`."""
        solution = Solution(np.full(inputs.shape, np.nan, complex if self._is_complex else float))
        flat = solution.values.reshape(-1)
        for start in range(0, inputs.size, _CHUNK):
            positions = np.arange(start, min(start + _CHUNK, inputs.size))
            given = inputs.take(positions)
            usable = np.broadcast_to(given.admitted(self._variables), len(positions))
            if not usable.all():
                positions = positions[usable]
                given = inputs.take(positions)
            if len(positions):
                with np.errstate(all="ignore"):
                    flat[positions] = self._solve_flat(given, len(positions), solution.remarks)
        return solution

    def _range(self, given: Inputs, count: int) -> tuple[Inputs, Array, Array]:
        low = given.values[LOW] if self._variable.may_be_negative else np.maximum(given.values[LOW], 0)
        others = given.only(self._residual.free - {self._variable.name})
        return others, np.broadcast_to(low, count), np.broadcast_to(given.values[HIGH], count)

    def _solve_flat(self, inputs: Inputs, count: int, remarks: set[str]) -> Array:
        given, low, high = self._range(inputs, count)
        best = np.full(count, np.nan)
        if self._families:
            for family in self._families:
                for member in family.members(given, low, high):
                    best = self._better(best, np.broadcast_to(member, count), given, low, high)
            return best
        if self._is_complex:
            return self._search_plane(given, low, high, remarks)
        if not (self._variable.is_integer or self._is_counter):
            return self._search(given, low, high, remarks)
        for element in range(count):
            for most in _WHOLE_NUMBERS:
                found = self._whole_roots(given.take(np.array(element)), low[element], high[element], most)
                best[element] = min(found, key=lambda n: (n <= 0, abs(n)), default=np.nan)
                if best[element] > 0:
                    break
        if (
            np.isnan(best).any()
            and (high > _WHOLE_NUMBERS[-1]).all()
            and not (self._is_counter or self._side(1).outward.is_slow)
        ):
            beyond = self._search(given, np.maximum(low, _WHOLE_NUMBERS[-1]), high, set())
            best = self._better(best, beyond, given, low, high)
        return best

    def _better(self, best: Array, x: Array, given: Inputs, low: Array, high: Array) -> Array:
        """Take a candidate where it is preferred, allowed, and a root."""
        if not self._is_complex:
            x = x.real
        if self._variable.is_integer:
            x = np.rint(x)
        slack = 1e-14 * abs(x)
        wanted = (
            (x.real + slack >= low) & (x.real - slack <= high) & ~breaks_assumption(self._variable, x.real)
        )
        wanted &= np.isnan(best) | (_rank(x) < _rank(best))
        if not wanted.any():
            return best
        x = np.where(wanted, x, np.nan)
        return np.where(self._verify(given, x, 1e-10 if self._variable.is_integer else 1e-13), x, best)

    def _search(self, given: Inputs, low: Array, high: Array, remarks: set[str]) -> Array:
        best = np.full(len(low), np.nan)
        for sign in (1, 0, -1):
            near, far = (low, high) if sign > 0 else (-high, -low)
            wanted = np.flatnonzero(np.isnan(best) & (far > 0 if sign else (low <= 0) & (high >= 0)))
            if not len(wanted):
                continue
            some = given if len(wanted) == len(low) else given.take(wanted)
            if sign == 0:
                best[wanted] = np.where(self._vanishes_at_zero(some), 0.0, np.nan)
                continue
            found = self._side(sign).nearest(some, np.maximum(near[wanted], 0), far[wanted])
            best[wanted] = sign * found.distance
            if found.is_unsure:
                remarks.add(
                    "it oscillates too fast to rule out a root nearer zero; narrow the search with within="
                )
            if found.is_crowded:
                remarks.add(
                    "its roots crowd towards zero without end, so the outermost is given; "
                    "choose another with within="
                )
        return best

    def _search_plane(self, given: Inputs, low: Array, high: Array, remarks: set[str]) -> Array:
        """A real root where one is likely or was asked for; failing that, the best that the plane yields."""
        best = np.full(len(low), np.nan, complex)
        if not given.has_complex or np.isfinite(high).all():
            best[:] = self._search(given, low, high, remarks)
        left = np.flatnonzero(np.isnan(best))
        for group, found in complex_roots(self._side(1).outward, given.take(left), len(left)):
            rows = left[group]
            found[(found.real < low[rows, None]) | (found.real > high[rows, None])] = np.nan
            nearest = found[np.arange(len(rows)), np.argmin(_rank(found), axis=1)]
            best[rows] = np.where(self._verify(given.take(rows), nearest), nearest, np.nan)
        return best

    def _vanishes_at_zero(self, given: Inputs) -> Array:
        if self._variable.is_positive:
            return np.array(False)
        return self._side(1).outward.vanishes(given.plus({self._variable.name: 0.0}))

    def _whole_roots(self, point: Inputs, low: float, high: float, most: int) -> Array:
        nearest = np.clip(0, low, high)
        tried = np.arange(np.ceil(max(low, nearest - most)), np.floor(min(high, nearest + most)) + 1)
        tried = tried[~breaks_assumption(self._variable, tried)]
        return tried[self._verify(point, tried, 1e-10)] if len(tried) else tried

    def roots(self, point: Inputs) -> Array:
        """Every real root from `LOW` to `HIGH` at a point of scalars, in ascending order."""
        if not point.admitted(self._variables):
            return np.zeros(0)
        given, (low,), (high,) = self._range(point, 1)
        name = self._variable.name
        if self._variable.is_integer or self._is_counter:
            if high - low > _CHUNK:
                raise ArgumentError(f"{name} is a whole number: narrow within= to {_CHUNK:,} values or fewer")
            with np.errstate(all="ignore"):
                return self._whole_roots(given, low, high, _CHUNK)
        found = [np.zeros(int(low <= 0 <= high and self._vanishes_at_zero(given)))]
        for sign, near, far in ((1, low, high), (-1, -high, -low)):
            if far > 0:
                side = self._side(sign).every(given, max(near, 0), far)
                if side.resolved[0] < far:
                    raise ArgumentError(
                        f"from {name} = {sign * side.resolved[0]:.3g} outward the equation oscillates "
                        "too often for every root to be found: narrow within="
                    )
                found.append(sign * side.root)
        return np.unique(np.clip(np.concatenate(found), low, high))


def _rank(x: Array) -> Array:
    """Positive values by their size, then all others by theirs, then NaN."""
    # Non-negative doubles are in the same order as their bit patterns, and the sign bit is free.
    order = np.asarray(abs(x), float).view(np.uint64)
    return order | (np.asarray(~(x.real > 0), np.uint64) << np.uint64(63))
