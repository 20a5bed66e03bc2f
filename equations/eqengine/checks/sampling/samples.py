"""From a draw to the points at which the premises and conditions hold."""

import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from flint import acb, ctx

from eqengine.ball.balls import Ball, as_integer, is_real, precision, show
from eqengine.ball.evaluate import Point
from eqengine.checks.sampling import ranges, roots
from eqengine.checks.sampling.draws import Draw, Space
from eqengine.checks.sampling.elimination import Plan, Stage
from eqengine.checks.sampling.problem import Problem
from eqengine.errors import DomainError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable

MAX_BRANCHES = 8
"""Tuned: the solutions of the premises that are followed at one draw."""
_SPARE_BITS = 320
"""Tuned: a quadrature that trebles its precision at a node needs the symbols to as many digits."""
NEWTON_STARTS = 24
"""Tuned: for coupled premises that leave no symbol to sample."""


@dataclass(frozen=True, eq=False)
class Sample:
    """One point, which can be computed again at any precision.

    Attributes
    ----------
    drawn
        Exact values for all the symbols.
    found
        The values that the premises gave in their place.
    inside
        Whether those lie within their declared ranges too.
    """

    problem: Problem
    plan: Plan
    draw: Draw
    drawn: Mapping[str, Node]
    found: Mapping[str, Ball]
    inside: bool
    points: dict[int, Point | None] = field(default_factory=dict)

    def values(self, bits: int, *nodes: Node) -> list[Ball]:
        with precision(bits):
            point = self.point(bits)
            return [point(self.problem.real(node)) if point else acb("nan") for node in nodes]

    def point(self, bits: int) -> Point | None:
        """The point at this precision, or None if a premise turns out not to hold."""
        if bits not in self.points:
            with precision(bits):
                self.points[bits] = self._again()
        return self.points[bits]

    def _again(self) -> Point | None:
        point = exact_point(self.drawn)
        for stage in self.plan.stages:
            near = [self.found[name] for name in stage.unknowns if name in self.found]
            again = _solutions(self.problem, stage, point, self.drawn, near) if near else [{}]
            same = (o for o in again if all(value.overlaps(self.found[name]) for name, value in o.items()))
            if (option := next(same, None)) is None:
                return None
            point = point.updated(option)
            if not near and not _satisfied(self.problem, stage, point):
                return None
        return point

    def shown(self, digits: int = 15) -> dict[str, str]:
        with precision(128):
            exact = Point({})
            return {
                name: show(self.found[name] if name in self.found else exact(value), digits)
                for name, value in self.drawn.items()
            }


def admits(variable: Variable, value: Ball) -> Ball | None:
    """The value, cleaned of rounding, if it meets the variable's assumption."""
    if not value.is_finite() or variable.assume == "complex":
        return value if value.is_finite() else None
    if not is_real(value) or (variable.is_positive and not value.real > 0):
        return None
    if variable.assume == "nonnegative" and value.real < 0:
        return None
    if variable.is_integer:
        whole = as_integer(value)
        return None if whole is None else acb(whole)
    return acb(value.real)


def samples(space: Space, plan: Plan, draw: Draw, bits: int) -> list[Sample]:
    """Every solution of the premises at a draw that meets the assumptions and conditions."""
    problem = space.problem
    try:
        drawn = space.values(draw)
    except DomainError:  # a range whose end depends on other symbols may have none here
        return []
    with precision(bits):
        start, solved = exact_point(drawn), plan.solved
        sampled = [v for v in space.varied if v.name not in solved]
        if any(admits(v, start(tree.name(v.name))) is None for v in sampled):
            return []
        early = [condition for condition in problem.conditions if condition.free.isdisjoint(solved)]
        if not all(start.holds(problem.real(condition)) for condition in early):
            return []
        branches: list[tuple[Point, dict[str, Ball]]] = [(start, {})]
        for stage in plan.stages:
            branches = [
                (point.updated(option), found | option)
                for point, found in branches
                for option in options(problem, stage, point, drawn)
            ][:MAX_BRANCHES]
        return [
            Sample(problem, plan, draw, drawn, found, _inside(space, point, solved), {bits: point})
            for point, found in branches
            if all(point.holds(problem.real(condition)) for condition in problem.conditions)
        ]


def exact_point(drawn: Mapping[str, Node]) -> Point:
    with precision(ctx.prec + _SPARE_BITS):
        exact = Point({})
        values = {name: exact(value) for name, value in drawn.items()}
    return Point(values)


def options(problem: Problem, stage: Stage, point: Point, drawn: Mapping[str, Node]) -> list[dict[str, Ball]]:
    """The values that a stage gives its unknowns at a point, one set for each solution."""
    if not stage.unknowns:
        return [{}] if _satisfied(problem, stage, point) else []
    defines = stage.solutions == stage.premises[0].relation.args[1:]
    # A premise that holds already, being redundant or degenerate here, leaves its symbol as drawn.
    if not defines and _satisfied(problem, stage, point):
        return [{}]
    found = list(_solutions(problem, stage, point, drawn, []))
    if len(found) > 1:
        # Among several roots, the declared range says which are meant.
        name = stage.unknowns[0]
        return [o for o in found if within(problem.variable(name), point.updated(o))]
    return found


def _solutions(
    problem: Problem, stage: Stage, point: Point, drawn: Mapping[str, Node], near: list[Ball]
) -> Iterator[dict[str, Ball]]:
    variables = [problem.variable(name) for name in stage.unknowns]
    defines = stage.solutions == stage.premises[0].relation.args[1:]
    seen: list[list[Ball]] = []
    for candidate in _candidates(problem, stage, point, drawn, near):
        option = {v.name: admits(v, value) for v, value in zip(variables, candidate, strict=True)}
        if any(value is None for value in option.values()) or any(_are_same(candidate, s) for s in seen):
            continue
        if defines or _satisfied(problem, stage, point.updated(option)):
            seen.append(candidate)
            yield option


def _are_same(first: list[Ball], second: list[Ball]) -> bool:
    return all(a.overlaps(b) for a, b in zip(first, second, strict=True))


def _starts(problem: Problem, stage: Stage, point: Point, drawn: Mapping[str, Node]) -> list[list[Ball]]:
    """The drawn values. If nothing else is drawn, this one sample must find every solution."""
    first = [point(tree.name(name)) for name in stage.unknowns]
    free = frozenset().union(*(premise.relation.free for premise in stage.premises))
    if not all(name in stage.unknowns or ranges.is_fixed(problem.variable(name)) for name in free):
        return [first]
    chance = random.Random(0)

    def scattered(variable: Variable) -> Ball:
        real, imaginary = (ranges.between(*ranges.bounds(variable, drawn), chance.random()) for _ in "ri")
        return acb(real, imaginary * (variable.assume == "complex"))

    return [[scattered(problem.variable(name)) for name in stage.unknowns] for _ in range(NEWTON_STARTS)]


def _candidates(
    problem: Problem, stage: Stage, point: Point, drawn: Mapping[str, Node], near: list[Ball]
) -> list[list[Ball]]:
    if stage.solutions:
        return [[point(problem.real(solution))] for solution in stage.solutions]
    residuals = [problem.real(tree.residual(premise.relation)) for premise in stage.premises]
    variable = problem.variable(stage.unknowns[0])
    if len(stage.unknowns) > 1 or variable.assume == "complex":

        def system(values: list[Ball]) -> list[Ball]:
            moved = point.updated(dict(zip(stage.unknowns, values, strict=True)))
            return [moved(residual) for residual in residuals[: len(values)]]

        starts = [near] if near else _starts(problem, stage, point, drawn)
        return [found for start in starts if (found := roots.newton(system, start))]

    def f(value: Ball) -> Ball:
        return point.bind(variable.name, value)(residuals[0])

    if near:
        root = roots.refine(f, near[0].real.lower().mid(), near[0].real.upper().mid())
        return [[root if root is not None else near[0]]]
    positions = (k / roots.SCAN_POINTS for k in range(roots.SCAN_POINTS + 1))
    low, high = ranges.bounds(variable, drawn)
    return [[root] for root in roots.scan(f, [ranges.between(low, high, p) for p in positions])]


def _satisfied(problem: Problem, stage: Stage, point: Point) -> bool:
    """Whether the stage's premises hold to many digits, which rules out a pole or a false candidate."""
    for premise in stage.premises:
        difference = problem.real(tree.residual(premise.relation))
        value = point(difference)
        if not value.is_finite() or not value.contains(0):
            return False
        if value.rad() > 1e-12 * point.magnitude(difference):
            return False
    return True


def within(variable: Variable, point: Point) -> bool:
    if variable.range is None or variable.assume == "complex":
        return True
    value = point(tree.name(variable.name)).real
    low, high = (None if tree.infinite_sign(end) else point(end).real for end in variable.range)
    return not ((low is not None and value < low) or (high is not None and value > high))


def _inside(space: Space, point: Point, solved: frozenset[str]) -> bool:
    dependent = (v for v in space.varied if v.name in solved or any(end.free for end in ranges.ends(v)))
    return all(within(variable, point) for variable in dependent)
