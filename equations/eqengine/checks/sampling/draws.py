"""Which points to try: stratified random ones, and landmarks where a false claim likes to hide."""

import math
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import count, islice, pairwise, product, zip_longest

from eqengine.ball import constant_value
from eqengine.checks.sampling import ranges
from eqengine.checks.sampling.problem import Problem
from eqengine.errors import DomainError, ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable

MAX_LANDMARKS = 600
"""Tuned: the most special points that are tried."""
MAX_ENUMERATED = 2000
"""Tuned: whole-number ranges with no more points than this are tried at every one."""


@dataclass(frozen=True)
class Draw:
    """A position from 0 to 1 for each symbol, except those pinned to a value."""

    positions: Mapping[str, float]
    pinned: Mapping[str, Node] = field(default_factory=dict)
    generic: bool = True


class Space:
    """The symbols of a scene, and their ranges."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        names = tree.free_in_order(*map(problem.real, problem.nodes))
        needs: dict[str, list[str]] = {}
        for name in names:
            if name not in needs:
                needs[name] = tree.free_in_order(*ranges.ends(problem.variable(name)))
                names += needs[name]
        try:
            self.variables = [problem.variable(name) for name in TopologicalSorter(needs).static_order()]
        except CycleError as error:
            raise ExpressionError(
                f"the ranges of {' and '.join(error.args[1][1:])} depend on each other"
            ) from None
        self.varied = [variable for variable in self.variables if not ranges.is_fixed(variable)]

    def values(self, draw: Draw) -> dict[str, Node]:
        values: dict[str, Node] = {}
        for variable in self.variables:
            name = variable.name
            if variable.value is not None and ranges.is_fixed(variable):
                values[name] = variable.value
            elif name in draw.pinned:
                values[name] = draw.pinned[name]
            else:
                values[name] = ranges.value_at(variable, draw.positions[name], values)
                if variable.assume == "complex":
                    low, high = ranges.bounds(variable, values)
                    height = (high - low) * (draw.positions[f"{name} imaginary"] - 0.5)
                    values[name] = tree.add(
                        values[name], tree.mul(tree.number(float(f"{height:.6e}")), tree.J)
                    )
        return values

    def every_point(self, solved: frozenset[str]) -> list[Draw] | None:
        """All the points, shuffled, if the sampled symbols are integers and there are few enough."""
        spans = {}
        for variable in self.varied:
            if variable.name not in solved:
                spans[variable.name] = _integers(variable)
        if not all(spans.values()) or math.prod(map(len, spans.values())) > MAX_ENUMERATED:
            return None
        points = list(product(*spans.values()))
        random.Random(0).shuffle(inner := points[1:-1])
        ordered = dict.fromkeys([points[0], points[-1], *inner])
        positions = next(self.generic()).positions
        return [Draw(positions, dict(zip(spans, map(tree.number, point), strict=True))) for point in ordered]

    def generic(self, seed: int = 0) -> Iterator[Draw]:
        """Latin hypercubes of growing size, so that even the first few points spread over each range."""
        axes = [
            v.name + part for v in self.varied for part in ("", " imaginary")[: 1 + (v.assume == "complex")]
        ]
        for block in count():
            size = min(8 * 2**block, 64)
            columns = {}
            for axis in axes:
                chance = random.Random(f"{axis} {seed} {block}")
                columns[axis] = [
                    (stratum + chance.random()) / size for stratum in chance.sample(range(size), size)
                ]
            for row in range(size):
                on_axis = self._on_real_axis if row % 2 else {}
                yield Draw({axis: column[row] for axis, column in columns.items()} | on_axis)

    @cached_property
    def _on_real_axis(self) -> dict[str, float]:
        """A condition such as ``im(z) == 0`` holds on a line, which random points would never meet."""
        tests = (node for node in tree.walk(*self.problem.conditions) if tree.is_equation(node))
        parts = (
            side.args[0] for test in tests for side in test.args if side.op == "call" and side.text == "im"
        )
        return {f"{name} imaginary": 0.5 for part in parts for name in part.free}

    def landmarks(self, solved: frozenset[str]) -> Iterator[Draw]:
        # At a special value of its coordinate, a premise may hold that does not hold for all values.
        kept = solved | self.problem.coordinates
        return islice(self._landmarks([v for v in self.varied if v.name not in kept]), MAX_LANDMARKS)

    def _landmarks(self, varied: list[Variable]) -> Iterator[Draw]:
        backdrop, names = self.generic(seed=1), [variable.name for variable in varied]

        def at(positions: Mapping[str, float], pinned: Mapping[str, Node]) -> Draw:
            return Draw({**next(backdrop).positions, **positions}, pinned, generic=False)

        for end in (0, 1):
            yield at(dict.fromkeys(names, end), {})
        if len(names) > 1:
            for name, end in product(names, (0, 1)):
                yield at({name: end}, {})
            chance = random.Random(0)
            corners = list(product((0, 1), repeat=len(names[:4])))[1:-1]
            for corner in corners:
                yield at(
                    {name: chance.randrange(2) for name in names} | dict(zip(names, corner, strict=False)), {}
                )
        constants = _constants([self.problem.real(node) for node in self.problem.nodes])
        special = [[(v.name, value) for value in _special_values(v, constants)] for v in varied]
        for rank, row in enumerate(zip_longest(*special)):
            pins = dict(pair for pair in row if pair)
            for name, value in pins.items():
                yield at({}, {name: value})
            if len(pins) > 1 and rank < 3:
                yield at({}, pins)
            if rank < len(varied):
                yield from self._coincidences(varied[rank], varied[rank + 1 :], next(backdrop))

    def _coincidences(self, first: Variable, others: list[Variable], backdrop: Draw) -> Iterator[Draw]:
        """Points where two symbols are equal, as for m = n in an orthogonality relation."""
        for other in others:
            (a, b), (c, d) = ranges.typical(first), ranges.typical(other)
            middle = (max(a, c) + min(b, d)) / 2
            whole = first.is_integer or other.is_integer
            if max(a, c) <= (middle := round(middle) if whole else float(f"{middle:.4g}")) <= min(b, d):
                pinned = dict.fromkeys((first.name, other.name), tree.number(middle))
                yield Draw(backdrop.positions, pinned, generic=False)


def _integers(variable: Variable) -> range:
    if not variable.is_integer or any(end.free for end in ranges.ends(variable)):
        return range(0)
    low, high = ranges.typical(variable)
    return range(math.ceil(low), min(math.floor(high), math.ceil(low) + MAX_ENUMERATED) + 1)


def _constants(nodes: list[Node]) -> dict[float, Node]:
    """The real constants that the claim itself mentions."""
    found: dict[float, Node] = {}
    for node in tree.walk(*nodes):
        plain = not node.free and node.op not in ("inv", "relation") and not tree.is_condition(node)
        if plain and len(found) < 40 and tree.is_closed_form(node):
            try:
                found.setdefault(constant_value(node), node)
            except DomainError:
                continue
    return found


def _special_values(variable: Variable, constants: Mapping[float, Node]) -> list[Node]:
    """Zero, one, the claim's own constants, and points beside and between them."""
    if any(end.free for end in ranges.ends(variable)):
        return []
    low, high = ranges.typical(variable)
    exact = {0.0: tree.ZERO, 1.0: tree.ONE, -1.0: tree.neg(tree.ONE)} | dict(constants)
    exact = exact | {-value: tree.neg(node) for value, node in exact.items() if -value not in exact}
    inside = {value: node for value, node in exact.items() if low < value < high}
    if variable.is_integer:
        near = [int(value) + step for value in inside for step in (0, 1, -1)]
        return [
            tree.number(n) for n in dict.fromkeys([*near, *_integers(variable)[:200]]) if low <= n <= high
        ]
    stops = sorted({low, high, *inside})
    between = [a + (b - a) * share for share in (0.5, 1e-4, 1 - 1e-4) for a, b in pairwise(stops)]
    small = [end * 10.0**-k for k in (1, 2, 3, 5, 8) for end in (high, low)] if low <= 0 <= high else []
    nearby = (float(f"{value:.12g}") for value in [*between, *small])
    return [*inside.values(), *(tree.number(value) for value in dict.fromkeys(nearby) if low < value < high)]
