"""Find plans that work. Each is tried at a few draws, and a choice that fails there is avoided in the next.

Whether a solution is real, positive, within its range or meets a condition is easier seen than foreseen.
"""

from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import islice

from eqengine.ball.balls import Ball, precision
from eqengine.ball.evaluate import Point
from eqengine.ball.remarks import work_done
from eqengine.checks.sampling import samples
from eqengine.checks.sampling.draws import Draw, Space
from eqengine.checks.sampling.elimination import MAX_PLANS, Choice, Elimination, Plan, Stage, choices_of
from eqengine.checks.sampling.generic import BITS, GenericPoints
from eqengine.checks.sampling.problem import Problem
from eqengine.errors import DomainError
from eqengine.expr import tree

TRIAL_DRAWS = 12
"""Tuned: the draws on which a plan is tried."""
ENOUGH_HITS = 2
"""Tuned: a plan will do once so many of its trial draws have given a point within every range."""
MOST_ROUNDS = 24
PLANNING_WORK = 120_000
"""Tuned: operations after which no further plan is tried."""


@dataclass
class _Trial:
    """What became of a plan's draws. ``blame`` counts, for each stage, those that it lost."""

    plan: Plan
    inside: int = 0
    outside: int = 0
    blame: Counter[Stage] = field(default_factory=Counter)


def plans(problem: Problem) -> list[Plan]:
    """The plans to sample by, the best first. They go untried if an integral makes a trial costly."""
    generic = GenericPoints(problem)
    first = Elimination(problem, generic).plans()
    if not problem.premises or any(not tree.is_closed_form(p.relation) for p in problem.premises):
        return first
    space, limit = Space(problem), work_done() + PLANNING_WORK
    avoided: set[Choice] = set()
    rounds: list[tuple[_Trial, list[Plan]]] = []
    found = first
    for _ in range(MOST_ROUNDS):
        trial = _try(space, found[0], limit)
        rounds.append((trial, found))
        suspects = (choice for stage, _ in trial.blame.most_common() for choice in choices_of(stage))
        culprit = next((c for c in suspects if c not in avoided and c[1] not in problem.solve_for), None)
        if trial.inside >= ENOUGH_HITS or (trial.inside and not trial.blame) or work_done() > limit:
            break
        if culprit is None and avoided:
            break
        avoided.add(culprit or ("", ""))  # even with no culprit, complex premises are now split
        found = Elimination(problem, generic, avoided).plans()
    best, found = max(rounds, key=lambda pair: (pair[0].inside, pair[0].outside))
    if not best.inside + best.outside:
        return [replace(first[0], obstacle=_obstacle(problem, generic, [t for t, _ in rounds])), *first[1:]]
    return found if found is first else [*found, *(p for p in first if p not in found)][: MAX_PLANS + 1]


def _try(space: Space, plan: Plan, limit: int) -> _Trial:
    trial = _Trial(plan)
    for draw in islice(space.every_point(plan.solved) or space.generic(), TRIAL_DRAWS):
        with precision(BITS):
            _follow(space, draw, trial)
        if trial.inside >= ENOUGH_HITS or work_done() > limit:
            break
    return trial


def _follow(space: Space, draw: Draw, trial: _Trial) -> None:
    problem, stages = space.problem, trial.plan.stages
    try:
        drawn = space.values(draw)
    except DomainError:
        return
    points = [samples.exact_point(drawn)]
    for stage in stages:
        points = [p.updated(o) for p in points for o in samples.options(problem, stage, p, drawn)]
        if not (points := points[: samples.MAX_BRANCHES]):
            trial.blame[stage] += 1
            return
    for condition in problem.conditions:
        if not (points := [point for point in points if point.holds(problem.real(condition))]):
            trial.blame.update(stage for stage in stages if not condition.free.isdisjoint(stage.unknowns))
            return
    strays = min(([s for s in stages if not _is_within(problem, s, point)] for point in points), key=len)
    trial.blame.update(strays)
    trial.inside += not strays
    trial.outside += bool(strays)


def _is_within(problem: Problem, stage: Stage, point: Point) -> bool:
    return all(samples.within(problem.variable(name), point) for name in stage.unknowns)


def _obstacle(problem: Problem, generic: GenericPoints, trials: list[_Trial]) -> str:
    """Why no plan gave a point, where the premises themselves are the cause."""
    if any(node.op in ("apply", "index") for node in tree.walk(*(p.relation for p in problem.premises))):
        return ""  # it may be only the test functions that they do not hold for
    lost = [stage for trial in trials for stage in trial.blame]
    for stage in lost:
        residual = tree.residual(stage.premises[0].relation)
        is_constant = not any(generic.depends(residual, name) for name in residual.free)
        if not stage.unknowns and is_constant and generic.is_nonzero(residual):
            return f"The premises are inconsistent: {_against(problem, stage)}."
    if any(stage.unknowns and not stage.solutions for stage in lost):
        return ""  # a numerical search may have missed the solutions
    if problem.conditions or not lost or any(problem.variable(n).is_integer for n in _free(problem)):
        return ""
    return (
        f"The premises appear to be inconsistent: {_against(problem, lost[0])} at any point tried, "
        "given what the symbols are declared to be. If they do hold somewhere, give 'ranges' there."
    )


def _free(problem: Problem) -> frozenset[str]:
    return frozenset().union(*(premise.relation.free for premise in problem.premises))


def _against(problem: Problem, stage: Stage) -> str:
    label = stage.premises[0].label
    stated = (premise.label for premise in problem.premises if premise not in problem.derived)
    others = dict.fromkeys(other for other in stated if other not in label)
    return f"{label} cannot hold" + (f" together with {', '.join(others)}" if others else "")


def solution_points(problem: Problem) -> GenericPoints:
    """A point from each part of the premises' solutions that a plan reaches. There may be none."""
    space = Space(problem)
    given: list[dict[str, Ball]] = []
    for rank, plan in enumerate(plans(problem)):
        if plan.closed_form or not given:
            draws = islice(space.generic(), TRIAL_DRAWS if rank else 4 * TRIAL_DRAWS)
            found = filter(None, (samples.samples(space, plan, draw, BITS) for draw in draws))
            for branches in islice(found, 1 if given else 2):
                given += [
                    dict(zip(s.drawn, s.values(BITS, *map(tree.name, s.drawn)), strict=True))
                    for s in branches
                ]
    return GenericPoints(problem, given)
