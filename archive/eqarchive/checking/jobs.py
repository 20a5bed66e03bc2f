"""What the worker processes do."""

import time
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from eqarchive.items.item import Item
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.plan import Check
from eqengine.checks.judge import Ledger, Refuted
from eqengine.checks.mutation import is_equivalent
from eqengine.checks.outcome import Outcome
from eqengine.checks.sampling.round_point import for_a_reader
from eqengine.errors import EquationWarning, Error
from eqengine.expr.tree import Node, walk


@dataclass(frozen=True)
class Job:
    """Checks to run on one of the pool's papers, perhaps on a mutant or a source reading."""

    paper: int
    checks: tuple[str, ...]
    source_of: str | None = None
    mutant: tuple[str, Node] | None = None
    is_diagnosis: bool = False

    def source_reading(self, paper: Paper) -> Item | None:
        return paper.checks[self.source_of].source_reading if self.source_of else None


@dataclass(frozen=True)
class Finding:
    """``check`` is the one that gave the outcome. ``equivalent`` marks a mutant that changes nothing."""

    check: str
    outcome: Outcome
    seconds: float = 0.0
    equivalent: bool = False


def undecided(summary: str) -> Outcome:
    return Outcome(verdict="undecided", method="none", summary=summary)


def outcomes(paper: Paper, check: Check, altered: Item | None = None) -> Iterator[Outcome]:
    """A check's numerical outcome, then better ones. Whatever goes wrong leaves it undecided."""
    ledger = Ledger()
    try:
        with warnings.catch_warnings():
            # A corrupted equation is expected to upset whatever computes with it.
            warnings.simplefilter("ignore", EquationWarning if altered is None else Warning)
            try:
                for work in check.work(paper, altered):
                    if callable(work):
                        work(ledger)
                    else:
                        ledger.claim(work)
            except Refuted:
                pass
        yield from ledger.outcomes()
    except Exception as error:  # a plugin's derivation may fail in any way
        yield undecided(f"It could not be run: {error if isinstance(error, Error) else repr(error)}")


def run_check(papers: Sequence[Paper], job: Job) -> Iterator[Finding]:
    paper = papers[job.paper]
    found = outcomes(paper, paper.checks[job.checks[0]])
    with for_a_reader():
        first = next(found)
    for outcome in chain([first], found):
        yield Finding(job.checks[0], outcome)


def time_check(papers: Sequence[Paper], job: Job) -> Iterator[Finding]:
    """The numerical outcome alone, and what it cost."""
    paper, start = papers[job.paper], time.process_time()
    outcome = next(outcomes(paper, paper.checks[job.checks[0]]))
    yield Finding(job.checks[0], outcome, time.process_time() - start)


def seek_refutation(papers: Sequence[Paper], job: Job) -> Iterator[Finding]:
    """Run checks on a source reading until one refutes it."""
    paper = papers[job.paper]
    with for_a_reader():
        found = _first_refutation(paper, job.checks, job.source_reading(paper))
    yield found


def try_mutant(papers: Sequence[Paper], job: Job) -> Iterator[Finding]:
    """Run checks on a mutant until one refutes it, unless it says the same as the original."""
    assert job.mutant
    paper, (label, relation) = papers[job.paper], job.mutant
    formula = paper[label].formula
    same = Finding("", undecided("It equals the original."), equivalent=True)
    # Comparing two integrals costs more than most checks do, so there it waits to see if the mutant survives.
    costly = any(node.op == "Integral" for node in walk(formula.expanded))
    if not costly and is_equivalent(formula, relation):
        yield same
        return
    found = _first_refutation(
        paper, job.checks, replace(paper[label], formula=replace(formula, relation=relation))
    )
    yield (
        same if costly and found.outcome.verdict != "refuted" and is_equivalent(formula, relation) else found
    )


def _first_refutation(paper: Paper, checks: Sequence[str], altered: Item | None) -> Finding:
    """Only the numerics can refute, so only they run."""
    best = Finding("", undecided("No check covers it."))
    for check_id in checks:
        outcome = next(outcomes(paper, paper.checks[check_id], altered))
        if not best.check or not outcome.passed:
            best = Finding(check_id, outcome)
        if outcome.verdict == "refuted":
            break
    return best
