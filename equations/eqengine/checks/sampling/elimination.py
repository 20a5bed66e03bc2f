"""Choose which symbol each premise is solved for, and in what order."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from eqengine.checks.claims import Statement
from eqengine.checks.sampling.problem import Problem
from eqengine.checks.sampling.ranges import is_fixed
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.transforms.algebra import isolate
from eqengine.transforms.substitution import as_definition, substitute

MAX_PLANS = 4


@dataclass(frozen=True)
class Stage:
    """Premises to solve together: one, unless they are coupled beyond elimination.

    With no ``unknowns`` they only filter the samples. With no ``solutions`` they are solved numerically.
    """

    premises: tuple[Statement, ...]
    unknowns: tuple[str, ...]
    solutions: tuple[Node, ...] = ()


@dataclass(frozen=True)
class Plan:
    """Stages in the order of evaluation."""

    stages: tuple[Stage, ...]

    @property
    def solved(self) -> frozenset[str]:
        return frozenset(name for stage in self.stages for name in stage.unknowns)

    @property
    def closed_form(self) -> bool:
        return all(stage.solutions or not stage.unknowns for stage in self.stages)


def plans(problem: Problem) -> list[Plan]:
    """The best plan, then others: ``a*(x - 1) = 0`` has solutions that solving for one symbol never meets."""
    found: dict[frozenset[str], Plan] = {}
    for stages in islice(_search(problem, list(problem.premises)), 4 * MAX_PLANS):
        found.setdefault(Plan(stages).solved, Plan(stages))
    return list(found.values())[:MAX_PLANS]


def _search(problem: Problem, premises: list[Statement]) -> Iterator[tuple[Stage, ...]]:
    if not premises:
        yield ()
        return
    choices = _choices(problem, premises)
    if not choices:
        yield (_coupled(problem, premises),)
        return
    for stage in choices:
        rest = [premise for premise in premises if premise is not stage.premises[0]]
        if len(stage.solutions) == 1:
            value = {stage.unknowns[0]: stage.solutions[0]}
            rest = [replace(premise, relation=substitute(premise.relation, value)) for premise in rest]
        for earlier in islice(_search(problem, rest), MAX_PLANS):
            yield (*earlier, stage)


def _unknowns(problem: Problem, premise: Statement) -> list[str]:
    """The symbols that a premise could be solved for, those asked for first."""
    defined = (as_definition(premise.relation) or [""])[0]
    variables = [problem.variable(name) for name in tree.free_in_order(premise.relation)]
    scalars = [
        v for v in variables if v.is_scalar and (not v.is_integer or v.name in (defined, *problem.solve_for))
    ]
    names = [v.name for v in scalars if v.name in problem.solve_for or not is_fixed(v)]
    if not names and defined and scalars and not premise.relation.args[1].free:
        return [defined]  # it gives a constant another value
    return sorted(names, key=lambda name: name not in problem.solve_for)


def _choices(problem: Problem, premises: list[Statement]) -> list[Stage]:
    """The ways to take one premise off, to be solved after all the others."""
    definitions: list[Stage] = []
    ranked: list[tuple[tuple[bool, ...], Stage]] = []
    for premise in premises:
        unknowns = _unknowns(problem, premise)
        if not unknowns:
            return [Stage((premise,), ())]
        elsewhere = frozenset().union(*(other.relation.free for other in premises if other is not premise))
        defined = (as_definition(premise.relation) or [""])[0]
        wanted_here = any(name in problem.solve_for and name not in elsewhere for name in unknowns)
        if defined in unknowns and (defined in problem.solve_for or not wanted_here):
            definitions.append(Stage((premise,), (defined,), premise.relation.args[1:]))
            if defined not in elsewhere:
                return definitions[-1:]
    # A definition spans all the solutions of its premise, so no other choice need be tried.
    if definitions:
        return definitions[:1]
    for premise in premises:
        elsewhere = frozenset().union(*(other.relation.free for other in premises if other is not premise))
        for name in _unknowns(problem, premise):
            solutions = tuple(isolate(premise.relation, name))
            if len(solutions) == 1 or name not in elsewhere:
                rank = (name not in problem.solve_for, not solutions, len(solutions) > 1, name in elsewhere)
                ranked.append((rank, Stage((premise,), (name,), solutions)))
    ordered = [stage for _, stage in sorted(ranked, key=lambda pair: pair[0])]
    return [stage for stage in ordered if stage.premises[0] is ordered[0].premises[0]]


def _coupled(problem: Problem, premises: list[Statement]) -> Stage:
    names = dict.fromkeys(name for premise in premises for name in _unknowns(problem, premise))
    preferred = sorted(names, key=lambda name: name not in problem.solve_for)
    return Stage(tuple(premises), tuple(preferred[: len(premises)]))
