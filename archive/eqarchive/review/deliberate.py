"""The ways in which an author may have meant the very difference that a repair would remove."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from eqarchive.review import prose
from eqarchive.review.draws import used_once
from eqarchive.review.excuses import far_sources, is_new
from eqarchive.review.facts import Statement
from eqarchive.review.premises import Premises
from eqarchive.review.trials import Trial
from eqengine.checks.repairs.edits import Edit, is_trivial, leaves
from eqengine.expr import tree
from eqengine.expr.tree import Node


@dataclass(frozen=True)
class _Difference:
    """``side`` is the one edited. It lacks the symbols ``put_in``, and the edit drops ``taken_out``."""

    statement: Statement
    edit: Edit
    trial: Trial
    premises: Premises
    side: Node
    mended: Node
    put_in: frozenset[str]
    taken_out: frozenset[str]

    @property
    def is_algebra(self) -> bool:
        return not self.trial.facts and all(side.free for side in self.statement.node.args)


def is_deliberate(statement: Statement, edit: Edit, trial: Trial, premises: Premises) -> bool:
    pairs = zip(statement.node.args, edit.relation.args, strict=True)
    side, mended = next((a, b) for a, b in pairs if a is not b)
    put_in, taken_out = edit.new.free - side.free, edit.old.free - edit.new.free
    difference = _Difference(statement, edit, trial, premises, side, mended, put_in, taken_out)
    return any(reason(difference) for reason in _REASONS)


def _is_a_definition(d: _Difference) -> bool:
    """It brings in a new symbol, or says that two names are of one thing."""
    if any(is_new(name, d.statement, d.premises) for name in d.taken_out):
        return True
    printed = d.statement.node
    defined = (used_once(printed) & printed.args[0].free) - d.trial.symbols
    is_named = d.edit.kind == "symbol" and defined & (d.put_in | d.taken_out)
    return bool(is_named and d.trial.facts and not d.statement.continues_chain)


def _is_an_approximation(d: _Difference) -> bool:
    if d.statement.node.text != "~=":
        return False
    is_inherited = any(source.node.text == "~=" for source in d.trial.sources)
    is_a_factor = d.edit.kind in ("number", "factor", "function") and not is_inherited
    return is_a_factor or d.edit.kind in ("missing", "extra")


def _is_a_change_of_units(d: _Difference) -> bool:
    """Beside units a number may convert them, and a letter may be one of them."""
    is_a_factor = d.edit.kind in ("number", "factor", "function", "extra")
    return bool(d.statement.links[-1].units and (is_a_factor or d.put_in or d.taken_out))


def _is_another_case(d: _Difference) -> bool:
    """It is far from its premises and claims no link. But a wrong power changes the dimensions."""
    is_remote = d.trial.sources and len(far_sources(d.trial, d.premises)) == len(d.trial.sources)
    return bool(is_remote) and d.edit.kind != "exponent" and not prose.claims_to_follow(d.premises.target)


def _is_more_general(d: _Difference) -> bool:
    """As ``k L = n pi`` is, after ``k L = pi``."""
    lost = d.taken_out - d.edit.relation.free - d.trial.symbols
    return d.edit.kind == "extra" and bool(lost) and not d.is_algebra


def _is_a_special_case(d: _Difference) -> bool:
    """A symbol that has gone wholly from a side may have been given a value in words."""
    is_swap = d.edit.kind == "symbol"
    unbound = (d.put_in | d.taken_out) - d.trial.symbols if is_swap else d.put_in
    if not (d.put_in and unbound):
        return False
    are_kin = d.edit.old.text.partition("_")[0] == d.edit.new.text.partition("_")[0]
    if is_swap and (are_kin or not (d.trial.facts or d.statement.continues_chain)):
        return True
    return any(prose.speaks_of(name, d.statement) for name in unbound)


def _is_a_matter_of_reading(d: _Difference) -> bool:
    """``log`` has no one base, and a function with no brackets has no certain reach."""
    if d.edit.kind == "function":
        return d.edit.old.text.startswith("log")
    is_bare = re.search(
        r"\\(sin|cos|tan|cot|exp|ln|log)h?(?![a-z])\s*+(?!\(|\[|\\left)", d.statement.links[-1].latex
    )
    return d.edit.kind == "bracket" and bool(is_bare)


def _repair_is_empty(d: _Difference) -> bool:
    """Nobody meant it: it says nothing, holds only by a coincidence, or gains or loses an integral."""
    repaired = d.edit.relation
    if is_trivial(repaired) or tree.is_closed_form(d.edit.old) != tree.is_closed_form(d.edit.new):
        return True
    left, right = (Counter(leaves(side)) for side in repaired.args)
    if left == right and (d.edit.kind == "symbol" or not d.statement.continues_chain):
        return True
    return d.trial.is_special(d.premises.atoms(repaired))


def _is_about_cancelling(d: _Difference) -> bool:
    """Except as a step of algebra, ``x/x`` is never meant. A printed ``x - x`` always is."""

    def cancelling(side: Node) -> frozenset[str]:
        lowered = d.premises.atoms(tree.relation(tree.name("(side)"), side))
        return lowered.free - d.premises.knowledge.draws.effective(lowered)

    before, after = cancelling(d.side), cancelling(d.mended)
    is_undone = before - after and d.edit.kind in ("sign", "factor", "number")
    return bool(is_undone or (after - before and not d.is_algebra))


_REASONS: tuple[Callable[[_Difference], bool], ...] = (
    _is_a_definition,
    _is_an_approximation,
    _is_a_change_of_units,
    _is_another_case,
    _is_more_general,
    _is_a_special_case,
    _is_a_matter_of_reading,
    _repair_is_empty,
    _is_about_cancelling,
)
