"""Find the premises from which a relation follows, and have the checker confirm it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations, islice

import numpy as np

from eqarchive.review.arithmetic import printed_number
from eqarchive.review.facts import Fact, Premises, Statement
from eqarchive.review.points import Points, assumption, is_closed_form, solve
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

MOST_PREMISES, MOST_STEPS, MOST_SETS = 7, 1500, 120
"""The bounds on one relation's search. Tuned: doubling them confirmed hardly any more."""
MOST_CHECKS = 3
"""Sets put to the checker for one relation, and sets with an integral to work out. Tuned."""
ORDINARY_DECADES = 3.5
"""Derived: the square of such a value, beside 1, is near the screen's tolerance."""
CONFIRMING = 8
"""Points at which the checker must agree, beyond those of the screen. Tuned."""


@dataclass(frozen=True)
class Trial:
    """A set of premises, with points at which they hold."""

    facts: tuple[Fact, ...]
    points: Points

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
        names = relation.free.union(*(fact.relation.free for fact in self.facts))
        found = {name: self.points.draws.variable(name) for name in sorted(names)}
        for name, values in self.points.solved.items():
            found[name] = Variable(name, assume=assumption(values))
            if found[name].is_positive:  # a root that must be searched for needs a range
                ends = (float(f"{end:.0e}") for end in (values.real.min() / 1e3, values.real.max() * 1e3))
                found[name] = replace(found[name], range=(tree.number(next(ends)), tree.number(next(ends))))
        return found

    def confirms(self, relation: Node, atol: float = 0.0) -> bool:
        """The verdict of the checker, at high precision and at points of its own choosing.

        To save it a search, it gets the equations as they were solved here, and checks that solution too.
        """
        given, stated = [fact.relation for fact in self.facts], [relation]
        if all(map(tree.is_equation, given)):
            solved = [tree.relation(tree.name(n), *f) if len(f) == 1 else e for e, n, f in self.points.stages]
            stated += (
                [] if atol else [equation for equation in _equations(self.facts) if equation not in solved]
            )
            given = solved
        premises, claimed = (
            tuple(claims.Statement(str(n), each) for n, each in enumerate(nodes)) for nodes in (given, stated)
        )
        setting = claims.Setting(
            self.variables(relation), premises, solve_for=tuple(self.points.solved), enough=CONFIRMING
        )
        claim = Approximation(claimed, setting, atol=atol) if atol else Identity(claimed, setting)
        try:
            return next(judge(claim)).passed
        except Error:
            return False

    def exchanged(self, fact: Fact, relation: Node, source: Statement) -> "Trial | None":
        """The same with a relation taken as given in the place of one premise."""
        facts = (
            *(other for other in self.facts if other is not fact),
            Fact(relation, relation.free, source, 1.0),
        )
        points = solve(_equations(facts), self.points.draws)
        return Trial(facts, points) if points else None

    def coincidences(self, relation: Node) -> list[set[str]]:
        """The symbols in it that the premises make equal, or make 0 or 1. Such a case can hide a slip."""
        if not any(side.args for side in relation.args):  # that is what it claims
            return []
        values = {name: self.points(name) for name in sorted(relation.free)}
        pairs = [({a, b}, values[a], values[b]) for a, b in combinations(values, 2)]
        pairs += [({name}, value, np.asarray(fixed)) for name, value in values.items() for fixed in (0, 1)]
        return [names for names, a, b in pairs if np.all(abs(a - b) <= AGREEMENT * abs(a))]

    def is_special(self, relation: Node) -> bool:
        return bool(self.coincidences(relation))

    def is_generic(self, relation: Node) -> bool:
        """Whether it is neither special, nor has values so far from 1 that the screen could lose a term."""
        sizes = (abs(np.log10(np.median(abs(self.points(name))))) for name in relation.free)
        return all(size < ORDINARY_DECADES for size in sizes) and not self.is_special(relation)

    def is_degenerate(self, relation: Node) -> bool:
        """Whether it is special though no premise says so: the premises then belong to different cases."""
        direct = [fact.relation for fact in self.facts if not any(side.args for side in fact.relation.args)]
        named = frozenset().union(*(each.free for each in direct))
        has_value = any(len(each.free) == 1 for each in direct)
        return any(not (names <= named or has_value) for names in self.coincidences(relation))


def _equations(facts: tuple[Fact, ...]) -> tuple[Node, ...]:
    return tuple(Node("relation", "=", fact.relation.args) for fact in facts)


def trials(
    relation: Node, premises: Premises, *, most: int, steps: int, waivable: Collection[str] | None = None
) -> Iterator[Trial]:
    """The sets of `closed_sets` whose premises can hold together."""
    slow_left = MOST_CHECKS
    for facts in closed_sets(relation, premises, most=most, steps=steps, waivable=waivable):
        equations = _equations(facts)
        slow = not all(map(is_closed_form, equations))
        slow_left -= slow
        if (not slow or slow_left >= 0) and (points := solve(equations, premises.knowledge.draws)):
            yield Trial(facts, points)


@dataclass(frozen=True)
class Derivation:
    """``trial`` is None if nothing confirms it. ``is_doubted`` asks for a search for a misprint.

    With ``is_one_root`` the premises have other solutions too, and it is they that were confirmed from it.
    """

    trial: Trial | None
    is_doubted: bool
    is_one_root: bool = False
    tried: tuple[Trial, ...] = ()


def derive(premises: Premises) -> Derivation:
    """An inequality is sought as the equation of its boundary; the checker then tests its direction."""
    relation = premises.atoms(premises.target.node)
    printed = (
        printed_number(premises.target.node.args[1], premises.atoms.units)
        if tree.is_equation(relation)
        else None
    )
    rounding = printed.rounding if printed and (printed.digits > 1 or relation.text == "~=") else 0.0
    special, checks_left, sometimes = None, MOST_CHECKS, False
    failing: list[Trial] = []
    for trial in islice(trials(relation, premises, most=MOST_PREMISES, steps=MOST_STEPS), MOST_SETS):
        screen = trial.points.screen
        holds = screen.holds(relation)
        atol = 0.0 if holds.all() else rounding
        if not holds.all() and not (atol and np.all(abs(screen(tree.residual(relation))) <= atol)):
            failing.append(trial)
            # It may hold on one branch of a root, say.
            sometimes |= bool(holds.mean() > 0.2) and trial.is_generic(relation)
            continue
        is_special = trial.is_special(relation)
        if is_special and (special or trial.is_degenerate(relation)):
            continue
        if trial.confirms(relation, atol):
            if not is_special:
                return Derivation(trial, is_doubted=False)
            special = trial
            continue
        if (
            not tree.is_equation(relation) and not is_special
        ):  # its boundary is right, so its direction is in doubt
            return Derivation(None, is_doubted=True, tried=(trial,))
        sometimes |= trial.is_generic(relation)
        if not (checks_left := checks_left - 1):
            break
    if not special and _is_many_valued(relation):
        for trial in failing[:MOST_CHECKS]:
            if not trial.is_special(relation) and _solves(relation, premises.target, trial):
                return Derivation(trial, is_doubted=False, is_one_root=True)
    return Derivation(special, is_doubted=not sometimes, tried=tuple(failing))


def _is_many_valued(relation: Node) -> bool:
    """Whether it is an equation that takes a root, which may be one of several."""
    roots = (n.text == "sqrt" or (n.op == "pow" and n.args[1].op != "number") for n in tree.walk(relation))
    return tree.is_equation(relation) and any(roots)


def _solves(relation: Node, source: Statement, trial: Trial) -> bool:
    """Whether one premise follows from the relation and the rest."""
    for fact in trial.facts:
        converse = trial.exchanged(fact, relation, source) if fact.source else None
        if (
            converse
            and converse.points.screen.holds(fact.relation).all()
            and not converse.is_special(relation)
        ):
            return converse.confirms(fact.relation)
    return False
