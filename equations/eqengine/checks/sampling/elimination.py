"""Choose which symbol each premise is solved for, and in what order."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

from eqengine.algebra import isolate
from eqengine.checks.claims import Statement
from eqengine.checks.sampling.ranges import is_fixed
from eqengine.checks.sampling.scene import Scene
from eqengine.substitution import as_definition, substitute
from eqengine.syntax import tree
from eqengine.syntax.tree import Node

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


def plans(scene: Scene) -> list[Plan]:
    """The best plan, then others: ``a*(x - 1) = 0`` has solutions that solving for one symbol never meets."""
    found: dict[frozenset[str], Plan] = {}
    for stages in islice(_search(scene, list(scene.premises)), 4 * MAX_PLANS):
        found.setdefault(Plan(stages).solved, Plan(stages))
    return list(found.values())[:MAX_PLANS]


def _search(scene: Scene, premises: list[Statement]) -> Iterator[tuple[Stage, ...]]:
    if not premises:
        yield ()
        return
    choices = _choices(scene, premises)
    if not choices:
        yield (_coupled(scene, premises),)
        return
    for stage in choices:
        rest = [premise for premise in premises if premise is not stage.premises[0]]
        if len(stage.solutions) == 1:
            value = {stage.unknowns[0]: stage.solutions[0]}
            rest = [replace(premise, relation=substitute(premise.relation, value)) for premise in rest]
        for earlier in islice(_search(scene, rest), MAX_PLANS):
            yield (*earlier, stage)


def _unknowns(scene: Scene, premise: Statement) -> list[str]:
    """The symbols that a premise could be solved for, those asked for first."""
    defined = (as_definition(premise.relation) or [""])[0]
    variables = [scene.variable(name) for name in tree.free_in_order(premise.relation)]
    scalars = [
        v for v in variables if v.is_scalar and (not v.is_integer or v.name in (defined, *scene.solve_for))
    ]
    names = [v.name for v in scalars if v.name in scene.solve_for or not is_fixed(v)]
    if not names and defined and scalars and not premise.relation.args[1].free:
        return [defined]  # it gives a constant another value
    return sorted(names, key=lambda name: name not in scene.solve_for)


def _choices(scene: Scene, premises: list[Statement]) -> list[Stage]:
    """The ways to take one premise off, to be solved after all the others."""
    definitions: list[Stage] = []
    ranked: list[tuple[tuple[bool, ...], Stage]] = []
    for premise in premises:
        unknowns = _unknowns(scene, premise)
        if not unknowns:
            return [Stage((premise,), ())]
        elsewhere = frozenset().union(*(other.relation.free for other in premises if other is not premise))
        defined = (as_definition(premise.relation) or [""])[0]
        wanted_here = any(name in scene.solve_for and name not in elsewhere for name in unknowns)
        if defined in unknowns and (defined in scene.solve_for or not wanted_here):
            definitions.append(Stage((premise,), (defined,), premise.relation.args[1:]))
            if defined not in elsewhere:
                return definitions[-1:]
    # A definition spans all the solutions of its premise, so no other choice need be tried.
    if definitions:
        return definitions[:1]
    for premise in premises:
        elsewhere = frozenset().union(*(other.relation.free for other in premises if other is not premise))
        for name in _unknowns(scene, premise):
            solutions = tuple(isolate(premise.relation, name))
            if len(solutions) == 1 or name not in elsewhere:
                rank = (name not in scene.solve_for, not solutions, len(solutions) > 1, name in elsewhere)
                ranked.append((rank, Stage((premise,), (name,), solutions)))
    ordered = [stage for _, stage in sorted(ranked, key=lambda pair: pair[0])]
    return [stage for stage in ordered if stage.premises[0] is ordered[0].premises[0]]


def _coupled(scene: Scene, premises: list[Statement]) -> Stage:
    names = dict.fromkeys(name for premise in premises for name in _unknowns(scene, premise))
    preferred = sorted(names, key=lambda name: name not in scene.solve_for)
    return Stage(tuple(premises), tuple(preferred[: len(premises)]))
