"""Choose which symbol each premise is solved for, and in what order.

It is Gaussian elimination on trees: a premise is solved for one symbol, the solution is put into the others,
and so on with those. A premise in which everything then cancels is redundant, or else a contradiction.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice

from eqengine.checks.claims import Statement
from eqengine.checks.sampling.generic import GenericPoints
from eqengine.checks.sampling.problem import Problem
from eqengine.checks.sampling.ranges import is_fixed
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.transforms.algebra import isolate
from eqengine.transforms.complex_parts import complex_parts
from eqengine.transforms.substitution import as_definition, substitute

MAX_PLANS = 4
"""Tuned: how many ways of solving the premises are sampled."""

Choice = tuple[str, str]
"""A premise's label, and a symbol to solve it for."""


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
    """Stages in the order of evaluation.

    Attributes
    ----------
    derived, meanings
        Those of the problem, for the steps.
    obstacle
        Why no point meets the premises, if none was found and the reason is known.
    """

    stages: tuple[Stage, ...]
    derived: tuple[Statement, ...] = ()
    meanings: Mapping[str, Node] = field(default_factory=dict)
    obstacle: str = ""

    @property
    def solved(self) -> frozenset[str]:
        return frozenset(name for stage in self.stages for name in stage.unknowns)

    @property
    def closed_form(self) -> bool:
        return all(stage.solutions or not stage.unknowns for stage in self.stages)


class Elimination:
    """The ways to solve a problem's premises. A choice that is ``avoided`` comes last."""

    def __init__(self, problem: Problem, generic: GenericPoints, avoided: Collection[Choice] = ()) -> None:
        self._problem, self._generic, self._avoided = problem, generic, avoided
        self._live: dict[Node, list[str]] = {}

    def plans(self) -> list[Plan]:
        """The best plan, then others: ``a*(x - 1) = 0`` has solutions that solving for x never meets."""
        problem = self._problem
        found: dict[frozenset[str], Plan] = {}
        for stages in islice(self._search(list(problem.premises)), 4 * MAX_PLANS):
            plan = Plan(stages, problem.derived, problem.meanings)
            found.setdefault(plan.solved, plan)
        return list(found.values())[:MAX_PLANS]

    def _search(self, premises: list[Statement]) -> Iterator[tuple[Stage, ...]]:
        if not premises:
            yield ()
            return
        if self._avoided:
            premises = [part for premise in premises for part in self._in_real_parts(premise)]
        choices = self._definition(premises) or self._choices(premises)
        if not choices:
            yield (self._coupled(premises),)
        for stage in choices:
            rest = [premise for premise in premises if premise is not stage.premises[0]]
            if stage.solutions:
                value = {stage.unknowns[0]: stage.solutions[0]}
                rest = [replace(other, relation=_put(other.relation, value)) for other in rest]
            for earlier in islice(self._search(rest), MAX_PLANS):
                yield (*earlier, stage)

    def _in_real_parts(self, premise: Statement) -> list[Statement]:
        """A complex equation between real symbols is two equations."""
        relation = premise.relation
        if tree.J not in tree.walk(relation) or self._has_complex_symbol(relation):
            return [premise]
        left, right = map(complex_parts, relation.args)
        parts = [tree.relation(*sides) for sides in zip(left, right, strict=True)]
        if tree.J in tree.walk(*parts):
            return [premise]
        if parts[1].args == (tree.ZERO, tree.ZERO):
            return [replace(premise, relation=parts[0])]
        named = zip(("real", "imaginary"), parts, strict=True)
        return [Statement(f"the {word} part of {premise.label}", part) for word, part in named]

    def _has_complex_symbol(self, node: Node) -> bool:
        return any(self._problem.variable(name).assume == "complex" for name in node.free)

    def _candidates(self, premise: Statement) -> list[str]:
        """The symbols that a premise could be solved for, those asked for first."""
        problem = self._problem
        defined = (as_definition(premise.relation) or [""])[0]
        variables = [problem.variable(name) for name in tree.free_in_order(premise.relation)]
        scalars = [
            v
            for v in variables
            if v.is_scalar
            and v.name not in problem.coordinates
            and (not v.is_integer or v.name in (defined, *problem.solve_for))
        ]
        names = [v.name for v in scalars if v.name in problem.solve_for or not is_fixed(v)]
        is_stated = premise in problem.premises
        if not names and defined and scalars and is_stated and not premise.relation.args[1].free:
            return [defined]  # it gives a constant another value
        return sorted(names, key=lambda name: name not in problem.solve_for)

    def _unknowns(self, premise: Statement) -> list[str]:
        """The candidates that do not cancel."""
        if premise.relation not in self._live:
            names, residual = self._candidates(premise), tree.residual(premise.relation)
            if tree.is_closed_form(residual):
                names = [name for name in names if self._generic.depends(residual, name)]
            self._live[premise.relation] = names
        return self._live[premise.relation]

    def _definition(self, premises: list[Statement]) -> list[Stage]:
        """A definition spans all the solutions of its premise, so no other choice need be tried."""
        solve_for, found = self._problem.solve_for, []
        for premise in premises:
            names = self._candidates(premise)
            if not names:
                return [Stage((premise,), ())]
            elsewhere = _free_elsewhere(premise, premises)
            defined = (as_definition(premise.relation) or [""])[0]
            wanted_here = any(name in solve_for and name not in elsewhere for name in names)
            is_open = defined in names and (premise.label, defined) not in self._avoided
            if is_open and (defined in solve_for or not wanted_here):
                found.append(Stage((premise,), (defined,), premise.relation.args[1:]))
                if defined not in elsewhere:
                    return found[-1:]
        return found[:1]

    def _choices(self, premises: list[Statement]) -> list[Stage]:
        """The ways to take one premise off, to be solved after all the others."""
        ranked: list[tuple[tuple[bool, ...], Stage]] = []
        for premise in premises:
            if not (names := self._unknowns(premise)):
                return [Stage((premise,), ())]
            for name in names:
                solutions = tuple(isolate(premise.relation, name))
                sharing = [p.relation for p in premises if p is not premise and name in p.relation.free]
                if len(solutions) == 1 or not sharing or self._sign_is_lost(name, solutions, sharing):
                    stage = Stage((premise,), (name,), solutions)
                    ranked.append((self._rank(stage, is_shared=bool(sharing)), stage))
        ordered = [stage for _, stage in sorted(ranked, key=lambda pair: pair[0])]
        if ordered and self._is_avoided(ordered[0]) and len(premises) > 1:
            coupled = self._coupled(premises)
            if len(coupled.unknowns) == len(premises) and not self._is_avoided(coupled):
                return []
        # A solution that is zero makes most claims hold, so the premise's other solutions go before it.
        own = [stage for stage in ordered if stage.premises[0] is ordered[0].premises[0]]
        return sorted(own, key=lambda stage: (self._is_avoided(stage), self._is_zero(stage)))

    def _rank(self, stage: Stage, *, is_shared: bool) -> tuple[bool, ...]:
        variable = self._problem.variable(stage.unknowns[0])
        is_too_narrow = variable.assume != "complex" and self._has_complex_symbol(stage.premises[0].relation)
        is_restricted = bool(self._avoided) and (bool(variable.range) or not variable.may_be_negative)
        return (
            self._is_avoided(stage),
            variable.name not in self._problem.solve_for,
            is_too_narrow,
            not stage.solutions,
            len(stage.solutions) > 1,
            is_restricted,
            is_shared,
        )

    def _is_avoided(self, stage: Stage) -> bool:
        return any(choice in self._avoided for choice in choices_of(stage))

    def _is_zero(self, stage: Stage) -> bool:
        if stage.unknowns[0] in self._problem.solve_for or not stage.solutions:
            return False
        return all(tree.is_closed_form(s) and self._generic.vanishes(s) for s in stage.solutions)

    def _sign_is_lost(self, name: str, solutions: tuple[Node, ...], relations: list[Node]) -> bool:
        """Whether the roots differ only in sign and the others are even, so that either will do."""
        if len(solutions) != 2 or solutions[1] is not tree.neg(solutions[0]):
            return False
        mirrored = {name: tree.neg(tree.name(name))}
        changes = (tree.sub(r, substitute(r, mirrored)) for r in map(tree.residual, relations))
        return all(tree.is_closed_form(change) and self._generic.vanishes(change) for change in changes)

    def _coupled(self, premises: list[Statement]) -> Stage:
        """A symbol of its own for as many premises as can have one: a matching, by augmenting paths."""
        owners: dict[str, Statement] = {}

        def place(premise: Statement, visited: set[str]) -> bool:
            names = sorted(
                self._unknowns(premise),
                key=lambda n: (
                    (premise.label, n) in self._avoided,
                    n not in self._problem.solve_for,
                    n in owners,
                ),
            )
            for name in names:
                if name not in visited:
                    visited.add(name)
                    if name not in owners or place(owners[name], visited):
                        owners[name] = premise
                        return True
            return False

        spare = [premise for premise in premises if not place(premise, set())]
        return Stage((*owners.values(), *spare), tuple(owners))


def choices_of(stage: Stage) -> list[Choice]:
    return [(premise.label, name) for premise, name in zip(stage.premises, stage.unknowns, strict=False)]


def _free_elsewhere(premise: Statement, premises: list[Statement]) -> frozenset[str]:
    return frozenset().union(*(other.relation.free for other in premises if other is not premise))


def _put(relation: Node, value: Mapping[str, Node]) -> Node:
    """Substitute, and undo the square of a square root, which would hide a polynomial."""

    def rule(node: Node) -> Node:
        base = node.args[0] if node.op == "pow" and node.args[1] is tree.TWO else tree.ZERO
        return base.args[0] if base.op == "call" and base.text == "sqrt" else node

    changed = substitute(relation, value)
    return relation if changed is relation else tree.rewrite(changed, rule)
