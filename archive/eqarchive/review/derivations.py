"""Find the premises from which a relation follows, and have the checker confirm it."""

from dataclasses import dataclass
from itertools import islice

import numpy as np

from eqarchive.review.arithmetic import rounding_of
from eqarchive.review.facts import Statement
from eqarchive.review.premises import Premises
from eqarchive.review.trials import Trial, trials
from eqengine.checks.repairs.screen import AGREEMENT
from eqengine.expr import tree
from eqengine.expr.tree import Node

MOST_PREMISES, MOST_STEPS, MOST_SETS = 7, 1200, 100
"""The bounds on one relation's search. Tuned."""
MOST_CHECKS = 3
"""Sets put to the checker for one relation. Tuned."""
SOMETIMES = 0.2
"""A relation that holds at this share of the points is right on some branch, and no misprint. Tuned."""


@dataclass(frozen=True)
class Derivation:
    """``trial`` is None if nothing confirms it. ``is_doubted`` asks for a search for a misprint.

    With ``is_one_root`` the premises have other solutions too, and it is they that were confirmed from it.
    ``tried`` are the closed sets from which it does not follow.
    """

    trial: Trial | None
    is_doubted: bool
    is_one_root: bool = False
    tried: tuple[Trial, ...] = ()


def derive(premises: Premises) -> Derivation:
    """An inequality is sought as the equation of its boundary; the checker then tests its direction."""
    relation = premises.atoms(premises.target.node)
    atol, rtol = rounding_of(premises.target.node, premises.atoms.units)
    special, checks_left, sometimes = None, MOST_CHECKS, False
    failing: list[Trial] = []
    for trial in islice(trials(relation, premises, most=MOST_PREMISES, steps=MOST_STEPS), MOST_SETS):
        holds = trial.points.screen.holds(relation)
        if not holds.all() and not _is_rounded(relation, trial, atol, rtol):
            failing.append(trial)
            sometimes |= bool(holds.mean() > SOMETIMES) and trial.is_generic(relation)
            continue
        if trial.facts and not trial.sources and any(fact.assumes for fact in trial.facts):
            return Derivation(None, is_doubted=False)  # it is itself the convention
        is_special = trial.is_special(relation)
        if (is_special and (special or trial.is_degenerate(relation))) or trial.is_overdetermined(relation):
            continue
        if trial.confirms(relation) if holds.all() else trial.confirms(relation, atol=atol, rtol=rtol):
            if not is_special:
                return Derivation(trial, is_doubted=False)
            special = trial
            continue
        if (
            not tree.is_equation(relation) and not is_special
        ):  # its boundary is right; its direction may not be
            return Derivation(None, is_doubted=True, tried=(trial,))
        sometimes |= trial.is_generic(relation)
        if not (checks_left := checks_left - 1):
            break
    if not special and _is_many_valued(relation):
        for trial in failing[:MOST_CHECKS]:
            if not trial.is_special(relation) and _solves(relation, premises.target, trial):
                return Derivation(trial, is_doubted=False, is_one_root=True)
    return Derivation(special, is_doubted=not sometimes, tried=tuple(failing))


def _is_rounded(relation: Node, trial: Trial, atol: float, rtol: float) -> bool:
    """Whether the sides differ only by the rounding of the number, or of the coefficient, on the right."""
    if not (atol or rtol):
        return False
    left, right = map(trial.points.screen, relation.args)
    ratios = np.ravel(left / right)
    is_constant = np.all(abs(ratios - ratios[0]) <= AGREEMENT * abs(ratios))
    return bool(is_constant and np.all(abs(left - right) <= atol + rtol * abs(right)))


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
