"""A set of premises with points at which they hold, and what the checker says of a relation there."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from eqarchive.review.facts import Fact, Statement
from eqarchive.review.points import FEWEST, Points, assumption, is_closed_form, solve
from eqarchive.review.premises import Premises
from eqarchive.review.search import closed_sets
from eqengine.checks import claims
from eqengine.checks.judge import judge
from eqengine.checks.kinds.approximation import Approximation
from eqengine.checks.kinds.identity import Identity
from eqengine.checks.repairs.screen import AGREEMENT
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable

MOST_SLOW_SETS = 3
"""Sets with an integral or a series to work out, for one relation. Tuned."""
ORDINARY_DECADES = 3.5
"""Derived: the square of such a value, beside 1, is near the screen's tolerance."""
CONFIRMING = 8
"""Points at which the checker must agree, beyond those of the screen. Tuned."""


@dataclass(frozen=True)
class Trial:
    """``conditions`` keep the roots and logarithms of the target real, as its author takes them to be."""

    facts: tuple[Fact, ...]
    points: Points
    conditions: tuple[Node, ...] = ()

    @property
    def cost(self) -> float:
        return sum(fact.cost for fact in self.facts)

    @property
    def sources(self) -> tuple[Statement, ...]:
        return tuple(dict.fromkeys(fact.source for fact in self.facts if fact.source))

    @property
    def symbols(self) -> frozenset[str]:
        return frozenset().union(*(fact.symbols for fact in self.facts))

    def variables(self, relation: Node) -> Mapping[str, Variable]:
        """The declarations under which the checker is asked."""
        names = relation.free.union(*(each.free for each in (*_equations(self.facts), *self.conditions)))
        found = {name: self.points.draws.variable(name) for name in sorted(names)}
        for name, values in self.points.solved.items():
            found[name] = Variable(name, assume=assumption(values))
            if found[name].is_positive:  # a root that must be searched for needs a range
                ends = (float(f"{end:.0e}") for end in (values.real.min() / 1e3, values.real.max() * 1e3))
                found[name] = replace(found[name], range=(tree.number(next(ends)), tree.number(next(ends))))
        return found

    def confirms(self, relation: Node, *, atol: float = 0.0, rtol: float = 0.0) -> bool:
        """The verdict of the checker, at high precision and at points of its own choosing.

        To save it a search, it gets the equations as they were solved here, and checks that solution too.
        """
        given, stated = [fact.relation for fact in self.facts], [relation]
        if all(map(tree.is_equation, given)) and not (atol or rtol):
            given = [tree.relation(tree.name(n), *f) if len(f) == 1 else e for e, n, f in self.points.stages]
            stated += [equation for equation in _equations(self.facts) if equation not in given]
        premises, claimed = (
            tuple(claims.Statement(str(n), each) for n, each in enumerate(nodes)) for nodes in (given, stated)
        )
        variables, solved = self.variables(relation), tuple(self.points.solved)
        setting = claims.Setting(variables, premises, self.conditions, solve_for=solved, enough=CONFIRMING)
        rough = Approximation(claimed, setting, rtol, atol, scale=relation.args[1])
        try:
            return next(judge(rough if atol or rtol else Identity(claimed, setting))).passed
        except Error:
            return False

    def exchanged(self, fact: Fact, relation: Node, source: Statement) -> "Trial | None":
        """The same with a relation taken as given in the place of one premise."""
        others = (other for other in self.facts if other is not fact)
        facts = (*others, Fact(relation, relation.free, source, 1.0))
        points = solve(_equations(facts), self.points.draws)
        return _where_real(Trial(facts, points), _radicands(fact.relation)) if points else None

    def coincidences(self, relation: Node, names: Collection[str] = ()) -> list[set[str]]:
        """The symbols in it that the premises make equal, or make 0 or 1. Such a case can hide a slip."""
        if not any(side.args for side in relation.args):  # that is what it claims
            return []
        values = {name: self.points(name) for name in sorted({*relation.free, *names})}
        pairs = [({a, b}, values[a], values[b]) for a, b in combinations(values, 2)]
        pairs += [({name}, value, np.asarray(fixed)) for name, value in values.items() for fixed in (0, 1)]
        return [names for names, a, b in pairs if np.all(abs(a - b) <= AGREEMENT * abs(a))]

    def is_overdetermined(self, relation: Node) -> bool:
        """Whether two definitions of one letter are reconciled only by making other symbols equal."""
        subjects = [fact.relation.args[0] for fact in self.facts if fact.relation.args[0].op == "name"]
        if len(set(subjects)) == len(subjects):
            return False
        defined = {subject.text for subject in subjects if subjects.count(subject) > 1}
        defined.update(*(fact.symbols for fact in self.facts if not any(s.args for s in fact.relation.args)))
        return any(
            len(names) > 1 and not names & defined for names in self.coincidences(relation, self.symbols)
        )

    def is_special(self, relation: Node) -> bool:
        return bool(self.coincidences(relation))

    def is_generic(self, relation: Node) -> bool:
        """Whether it is neither special, nor has values so far from 1 that the screen could lose a term."""
        sizes = (abs(np.log10(np.median(abs(self.points(name))))) for name in relation.free)
        return all(size < ORDINARY_DECADES for size in sizes) and not self.is_special(relation)

    def is_degenerate(self, relation: Node) -> bool:
        """Whether it is special in a way that the author cannot mean: the premises are of different cases.

        An author who puts in a special case says so in a premise, and has the symbol on one side only.
        """
        direct = [fact for fact in self.facts if not any(side.args for side in fact.relation.args)]
        named = frozenset().union(*(fact.symbols for fact in direct if not fact.is_guess))
        left, right = relation.args
        is_put_in = left.free - right.free if left.args else frozenset()
        return any(not (names <= named and names & is_put_in) for names in self.coincidences(relation))


def trials(
    relation: Node, premises: Premises, *, most: int, steps: int, waivable: Collection[str] | None = None
) -> Iterator[Trial]:
    """The sets of `closed_sets` whose premises can hold together."""
    slow_left, radicands = MOST_SLOW_SETS, _radicands(relation)
    for facts in closed_sets(relation, premises, most=most, steps=steps, waivable=waivable):
        equations = _equations(facts)
        slow = not all(map(is_closed_form, equations))
        slow_left -= slow
        if (not slow or slow_left >= 0) and (points := solve(equations, premises.knowledge.draws)):
            yield _where_real(Trial(facts, points), radicands)


def _equations(facts: tuple[Fact, ...]) -> tuple[Node, ...]:
    return tuple(Node("relation", "=", fact.relation.args) for fact in facts)


def _radicands(relation: Node) -> list[Node]:
    def takes_a_branch(node: Node) -> bool:
        if node.op == "pow":
            return (tree.rational(node.args[1]) or 0.5) % 1 != 0
        return node.op == "call" and node.text in ("sqrt", "log", "log10")

    return [n.args[0] for n in tree.walk(relation) if takes_a_branch(n) and n.args[0].free <= relation.free]


def _where_real(trial: Trial, radicands: list[Node]) -> Trial:
    for radicand in radicands:
        values = np.broadcast_to(trial.points.screen(radicand), trial.points.kept.shape)
        is_real = np.all(abs(values.imag) <= AGREEMENT * abs(values.real))
        if is_real and FEWEST <= (positive := values.real > 0).sum() < len(values):
            condition = tree.relation(radicand, tree.ZERO, ">")
            trial = Trial(trial.facts, trial.points.only(positive), (*trial.conditions, condition))
    return trial
