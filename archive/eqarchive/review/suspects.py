"""Find the single edit that makes a relation follow, where a misprint is the likeliest explanation."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice

import numpy as np

from eqarchive.review import excuses
from eqarchive.review.deliberate import is_deliberate
from eqarchive.review.derivations import MOST_CHECKS
from eqarchive.review.facts import Statement
from eqarchive.review.premises import Premises
from eqarchive.review.prose import claims_to_follow
from eqarchive.review.trials import Trial, trials
from eqengine.checks.repairs.edits import Edit, borrowable, clutter, edits
from eqengine.checks.repairs.screen import Screen
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.numeric.inputs import Array

MOST_PREMISES, MOST_STEPS, MOST_SETS = 5, 600, 25
"""Bounds on the search. Tuned, and tighter than for a derivation: a far-fetched set fits an edit by luck."""
MOST_SYMBOLS, MOST_EDITS = 32, 6000
"""Symbols that an edit may bring in, and edits tried on one relation. Tuned, to bound the time."""
MOST_BLAMED = 3
"""Sets in which each premise is edited in turn. Tuned."""


@dataclass(frozen=True)
class Repair:
    """With ``edit`` made to ``statement``, it follows from ``trial``."""

    statement: Statement
    edit: Edit
    trial: Trial


def repairs(premises: Premises, closed: Sequence[Trial]) -> list[Repair]:
    """The repair of the target, if it has one; then those of its premises."""
    target = premises.target
    if excuses.is_exempt(target):
        return []
    relation = premises.atoms(target.node)
    # Where numbers are put in, a symbol that no premise gives has had its value in words.
    is_numerical = not all(side.free or side is tree.ZERO for side in relation.args)
    waivable = {name for name in relation.free if not excuses.is_new(name, target, premises)} - {
        target.subject
    }
    opened = (
        ()
        if is_numerical
        else trials(relation, premises, most=MOST_PREMISES, steps=MOST_STEPS, waivable=waivable)
    )

    def likeliest(found: Iterable[Trial]) -> list[Trial]:
        short = (trial for trial in found if len(trial.facts) <= MOST_PREMISES)
        plausible = islice((trial for trial in short if excuses.is_plausible(trial, premises)), MOST_SETS)
        return [trial for trial in plausible if not trial.is_special(relation)]

    closed = likeliest(closed)
    sets = sorted([*closed, *likeliest(opened)], key=lambda trial: trial.cost)
    if not tree.is_equation(relation) and closed and closed[0].points.screen.holds(relation).all():
        turned = Repair(target, next(edits(target.node, ())), closed[0])
        is_wrong = claims_to_follow(target) and turned.trial.confirms(premises.atoms(turned.edit.relation))
        return [turned] if is_wrong else []
    holding = [trial for trial in sets if trial.points.screen.holds(relation).any()]
    if any(trial.is_generic(relation) for trial in holding):
        return []
    sets = [trial for trial in sets if not any(trial is other for other in holding)]
    mending = list(_mending(target, sets, premises))
    if any(excuses.restates(repair.edit, repair.trial, premises) for repair in mending):
        return []
    own = _first_confirmed(mending, premises)
    if own:
        return [own, *_of_premises(own.trial, premises)]
    if mending or not claims_to_follow(target):
        return []
    blamed = [trial for trial in sets if len(trial.sources) > 1][:MOST_BLAMED]
    return [repair for trial in blamed for repair in _of_premises(trial, premises)][:1]


def _mending(statement: Statement, sets: Sequence[Trial], premises: Premises) -> Iterator[Repair]:
    """Each edit is screened against every set at once, at one point of each."""
    if not sets:
        return

    @cache
    def stacked(name: str) -> Array:
        return np.array([trial.points(name)[0] for trial in sets])

    screen = Screen(stacked)
    for edit in islice(edits(statement.node, _symbols(statement, sets, premises)), MOST_EDITS):
        lowered = premises.atoms(edit.relation)
        if (holds := screen.holds(lowered)).any():
            hits = (trial for trial, hit in zip(sets, np.broadcast_to(holds, len(sets)), strict=True) if hit)
            if trial := next((each for each in hits if each.points.screen.holds(lowered).all()), None):
                yield Repair(statement, edit, trial)


def _symbols(statement: Statement, sets: Sequence[Trial], premises: Premises) -> list[Node]:
    relations = [statement.node, *(source.node for trial in sets for source in trial.sources)]
    free = frozenset().union(*(relation.free for relation in relations)) - premises.atoms.units.keys()
    return borrowable(relations, free)[:MOST_SYMBOLS]


def _first_confirmed(mending: Sequence[Repair], premises: Premises) -> Repair | None:
    """Once a difference could be deliberate, only an edit that keeps every symbol can outweigh that."""
    kinds = list(dict.fromkeys(each.edit.kind for each in mending))
    is_excused, checks_left = False, MOST_CHECKS

    def unlikeliness(repair: Repair) -> tuple[object, ...]:
        edit = repair.edit
        return len(repair.trial.facts), kinds.index(edit.kind), clutter(edit.relation), clutter(edit.old)

    for repair in sorted(mending, key=unlikeliness):
        if is_excused and repair.edit.old.free != repair.edit.new.free:
            continue
        if is_deliberate(repair.statement, repair.edit, repair.trial, premises):
            if repair.edit.old.free == repair.edit.new.free:
                return None
            is_excused = True
        elif repair.trial.confirms(premises.atoms(repair.edit.relation)):
            return repair
        elif not (checks_left := checks_left - 1):
            break
    return None


def _of_premises(trial: Trial, premises: Premises) -> Iterator[Repair]:
    """Exchange the roles: take the target as given, and edit a premise that nothing vouches for."""
    target = premises.target
    relation = premises.atoms(target.node)
    for fact in trial.facts:
        source = fact.source
        if (
            source is None
            or fact.relation is not premises.atoms(source.node)
            or not excuses.may_blame(source)
        ):
            continue
        exchanged = trial.exchanged(fact, relation, target)
        if exchanged is None or exchanged.points.screen.holds(fact.relation).any():
            continue
        if not exchanged.is_special(fact.relation):
            mending = list(_mending(source, [exchanged], premises))
            if repair := _first_confirmed(mending, premises):
                yield repair
