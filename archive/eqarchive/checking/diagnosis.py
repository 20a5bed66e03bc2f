"""Say what is wrong in a refuted check: the ratio of its sides, and the single edits that make it pass."""

import time
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from eqarchive.checking.jobs import Finding, Job, outcomes
from eqarchive.items.equation import Equation
from eqarchive.items.item import Item
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.plan import Check
from eqengine.ball.remarks import work_done
from eqengine.checks.judge import judge
from eqengine.checks.kinds.approximation import Approximation
from eqengine.checks.kinds.example import Example
from eqengine.checks.kinds.identity import Identity
from eqengine.checks.kinds.rows import Rows
from eqengine.checks.mutation import is_equivalent
from eqengine.checks.outcome import Outcome, Repair
from eqengine.checks.repairs.edits import borrowable, clutter, edits, is_trivial
from eqengine.checks.repairs.probe import Probe
from eqengine.checks.repairs.ratio import ratio_of_sides
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.dimensions import Mismatch, dimension_of, has_units
from eqengine.formulas.formula import Formula
from eqengine.syntax import parse, to_text
from eqengine.syntax.parser import Expect

MOST_REPAIRS = 3
ALLOWANCE, ALLOWANCE_IF_EXPECTED, ALLOWANCE_FOR_MORE = 5000, 1000, 400
"""Effort for the search; where a refutation is expected; and after the first repair. Tuned.

Effort is counted, not timed, so that a diagnosis repeats. A unit is about a millisecond.
"""
_EDIT, _GLANCE, _CHECK, _OPERATION = 1, 3, 60, 1 / 300
"""The effort of listing an edit, trying it at a few points, checking it, and one ball operation. Tuned."""
_PATIENCE = 3e-3
"""Seconds for each unit, after which the search ends anyway: a plugin's Python is not counted. Tuned."""
_GLANCED_POINTS = 3

_WRITTEN: dict[str, Expect] = {"relation": "relation", "equals": "value"}
"""The keys in which a check states a claim of its own."""
_VALUE = "(value)"
"""Stands on the left of what is stated as a value alone."""


@dataclass(frozen=True)
class _Subject:
    """What may be edited: an ``equation`` that the check covers, or the text under its own ``key``."""

    id: str
    formula: Formula
    equation: Equation | None = None
    key: str = ""

    def text(self, relation: Node) -> str:
        return to_text(relation.args[1] if self.key == "equals" else relation)

    def applied(self, check: Check, edited: Formula) -> tuple[Check, Item | None]:
        """The check to run, and the item to alter for it."""
        if self.equation is None:
            return replace(
                check, spec=check.spec.model_copy(update={self.key: self.text(edited.relation)})
            ), None
        # An equation's symbols prevail in a check, so it must bring in only those that it uses.
        used = {*self.equation.formula.variables, *edited.relation.free}
        edited = replace(edited, variables={name: v for name, v in edited.variables.items() if name in used})
        return check, replace(self.equation, formula=edited)


def editable_in(paper: Paper, job: Job) -> object:
    """All that a diagnosis depends on, beyond the claims of its check."""
    check = paper.checks[job.checks[0]]
    reading = job.source_reading(paper)
    subjects = _subjects(paper, check, reading)
    return check.holds, [(each.id, each.formula, _symbols(paper, check, each)) for each in subjects]


def diagnose(papers: Sequence[Paper], job: Job) -> Iterator[Finding]:
    """Yield the diagnosis so far, whenever it grows. Only its ``ratio`` and ``repairs`` mean anything."""
    paper = papers[job.paper]
    check = paper.checks[job.checks[0]]
    reading = job.source_reading(paper)
    found = Outcome(verdict="refuted", method="", summary="")
    yield Finding(check.id, found)
    # Most edits are nonsense, and upset whatever computes with them. The verdict stands regardless.
    with suppress(Exception), warnings.catch_warnings(action="ignore"):
        if (claim := _claim(paper, check, reading)) and (ratio := ratio_of_sides(claim)):
            found = replace(found, ratio=to_text(ratio))
            yield Finding(check.id, found)
        for repairs in _repairs(paper, check, reading):
            yield Finding(check.id, replace(found, repairs=repairs))


def _claim(paper: Paper, check: Check, altered: Item | None) -> Identity | None:
    """The check's claim, if it is one identity: the commonest case, for which there are shortcuts."""
    with suppress(Error):
        match check.work(paper, altered):
            case [Identity() as claim]:
                return claim
    return None


def _subjects(paper: Paper, check: Check, reading: Item | None) -> Iterator[_Subject]:
    """The likeliest first: the claim, then what it rests on. Of a source reading, only that is in doubt."""
    variables = Context(paper, check.section, check.named, check.symbols).variables | {
        _VALUE: Variable(_VALUE)
    }
    for key, expect in _WRITTEN.items() if reading is None else ():
        if isinstance(text := getattr(check.spec, key, None), str):
            with suppress(Error):
                node = parse(text, variables, expect=expect)
                relation = node if expect == "relation" else tree.relation(tree.name(_VALUE), node)
                yield _Subject(f"{paper.id}:{check.id}", Formula(check.id, relation, variables), key=key)
    # Where a claim is known to be false, what it rests on is not in doubt.
    covered = (
        sorted(check.covers, key=lambda label: label not in check.concludes)
        if check.holds
        else check.concludes
    )
    for item in [reading] if reading else (paper[label] for label in covered):
        if isinstance(item, Equation):
            yield _Subject(
                item.id, replace(item.formula, variables={**variables, **item.formula.variables}), item
            )


class _Allowance:
    def __init__(self, units: float) -> None:
        self.left, self._operations = units, work_done()
        self._deadline = time.process_time() + units * _PATIENCE

    def spend(self, units: float) -> bool:
        """Whether any is left."""
        before, self._operations = self._operations, work_done()
        self.left -= units + (self._operations - before) * _OPERATION
        return self.left > 0 and time.process_time() < self._deadline


def _repairs(paper: Paper, check: Check, reading: Item | None) -> Iterator[tuple[Repair, ...]]:
    found: list[tuple[_Subject, Formula]] = []
    allowance = _Allowance(ALLOWANCE if check.holds and not reading else ALLOWANCE_IF_EXPECTED)
    for subject, edited, is_postponed in _candidates(paper, check, reading, allowance):
        if (found and is_postponed) or not allowance.spend(_GLANCE):
            return
        trial = subject.applied(check, edited)
        if _fails_at_a_glance(paper, *trial):
            continue
        allowance.spend(0 if check.kind == "dimensions" else _CHECK)
        if not next(outcomes(paper, *trial)).passed:
            continue
        allowance.left = min(allowance.left, ALLOWANCE_FOR_MORE)
        twins = (at for at, (s, f) in enumerate(found) if s is subject and is_equivalent(f, edited.relation))
        if (at := next(twins, None)) is None:
            found.append((subject, edited))
        elif clutter(edited.relation) < clutter(found[at][1].relation):
            found[at] = subject, edited
        yield tuple(Repair(each.id, each.text(formula.relation)) for each, formula in found)
        if len(found) == MOST_REPAIRS:
            return


def _candidates(
    paper: Paper, check: Check, reading: Item | None, allowance: _Allowance
) -> Iterator[tuple[_Subject, Formula, bool]]:
    """Edits that upset the dimensions come last, and are marked: they matter only if a unit is wrong."""
    claim = _claim(paper, check, reading)
    probe = claim and Probe(claim)
    postponed = []
    for subject in _subjects(paper, check, reading):
        for edit in edits(subject.formula.relation, _symbols(paper, check, subject)):
            if not allowance.spend(_EDIT):
                return
            edited = replace(subject.formula, relation=edit.relation)
            if is_trivial(edit.relation):
                continue
            if probe and probe.rejects(_claim(paper, *subject.applied(check, edited))):
                continue
            if _may_be_consistent(edited):
                yield subject, edited, False
            elif check.kind != "dimensions":
                postponed.append((subject, edited, True))
    yield from postponed


def _fails_at_a_glance(paper: Paper, check: Check, altered: Item | None) -> bool:
    try:
        for claim in check.work(paper, altered):
            if isinstance(claim, Identity | Approximation):
                brief = replace(claim, setting=replace(claim.setting, enough=_GLANCED_POINTS))
                if next(judge(brief)).verdict == "refuted":
                    return True
            elif isinstance(claim, Example | Rows) and not next(judge(claim)).passed:
                return True
    except Error:
        return True
    return False


def _symbols(paper: Paper, check: Check, subject: _Subject) -> list[Node]:
    """Its own symbols, then the others of the check."""
    others = (paper[label] for label in check.covers if paper[label].id != subject.id)
    relations = [
        subject.formula.relation,
        *(item.formula.relation for item in others if isinstance(item, Equation)),
    ]
    names = frozenset().union(*(relation.free for relation in relations)) - {_VALUE}
    return borrowable(relations, names & subject.formula.variables.keys())


def _may_be_consistent(formula: Formula) -> bool:
    try:
        if has_units(formula):
            dimension_of(formula)
    except (Mismatch, Error):
        return False
    return True
