"""Measure the checks by corrupting the equations that they cover."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from eqarchive.checking.jobs import Job, time_check, try_mutant
from eqarchive.checking.run import Progress, finding_of
from eqarchive.checking.selection import Selection, Target, select
from eqarchive.items.equation import Equation
from eqengine.checks.mutation import mutants
from eqengine.syntax import to_text
from eqengine.workers import Pool

STANDARD = 0.95
"""The share of mutants that each paper's checks must catch."""


@dataclass(frozen=True)
class Survivor:
    """A corruption of equation ``id`` that no check refuted."""

    id: str
    mutant: str
    change: str
    reason: str


@dataclass(frozen=True)
class MutationReport:
    """``papers`` holds (caught, mutants) by paper; ``uncovered``, the equations with no passing check."""

    papers: Mapping[str, tuple[int, int]]
    survivors: tuple[Survivor, ...]
    uncovered: tuple[str, ...]

    @property
    def mutants(self) -> int:
        return sum(total for _, total in self.papers.values())

    @property
    def caught(self) -> int:
        return sum(caught for caught, _ in self.papers.values())

    @property
    def ok(self) -> bool:
        return all(caught >= STANDARD * total for caught, total in self.papers.values())

    def to_json(self) -> dict[str, Any]:
        return {
            "mutants": self.mutants,
            "caught": self.caught,
            "survivors": [asdict(survivor) for survivor in self.survivors],
            "uncovered": list(self.uncovered),
            "papers": {
                name: {"mutants": total, "caught": caught} for name, (caught, total) in self.papers.items()
            },
        }


def mutate(
    *targets: Target, progress: Progress | None = None, workers: int | None = None, per_kind: int = 3
) -> MutationReport:
    """Corrupt each equation, and rerun the checks that cover it.

    A mutant is caught only if a check that passes the original refutes it. ``per_kind`` is how many
    mutants of each kind are tried on each equation. The rest is as for `check`.
    """
    selections = select(targets)
    papers = [selection.paper for selection in selections]
    equations = [(index, e) for index, selection in enumerate(selections) for e in _equations(selection)]
    labels = {(index, equation.label) for index, equation in equations}
    baseline = [
        Job(index, (check.id,))
        for index, paper in enumerate(papers)
        for check in paper.checks.values()
        if check.holds and any((index, label) in labels for label in check.covers)
    ]
    made = [(index, e, mutant) for index, e in equations for mutant in mutants(e.formula, per_kind)]
    report = progress or (lambda done, total: None)

    with Pool(papers, workers) as pool:
        costs: dict[tuple[int, str], list[tuple[float, str]]] = defaultdict(list)
        for done, (job, finished) in enumerate(pool.run(time_check, baseline), start=1):
            report(done, len(baseline) + len(made))
            finding = finding_of(finished)
            for label in papers[job.paper].checks[job.checks[0]].covers if finding.outcome.passed else ():
                costs[job.paper, label].append((finding.seconds, job.checks[0]))
        # The cheapest check goes first. The order changes the time taken, never whether a mutant is caught.
        jobs = [
            Job(
                index,
                tuple(name for _, name in sorted(costs[index, e.label])),
                mutant=(e.label, mutant.relation),
            )
            for index, e, mutant in made
        ]
        findings = {}
        for done, (job, finished) in enumerate(pool.run(try_mutant, jobs), start=len(baseline) + 1):
            report(done, len(baseline) + len(made))
            findings[job] = finding_of(finished)

    counts = {paper.id: (0, 0) for paper in papers}
    survivors = []
    for job, (_, equation, mutant) in zip(jobs, made, strict=True):
        outcome = findings[job].outcome
        if not findings[job].equivalent:
            caught, total = counts[equation.paper]
            counts[equation.paper] = (caught + (outcome.verdict == "refuted"), total + 1)
            if outcome.verdict != "refuted":
                reason = "Every check that covers it passes." if outcome.passed else outcome.summary
                survivors.append(Survivor(equation.id, to_text(mutant.relation), mutant.change, reason))
    uncovered = tuple(equation.id for index, equation in equations if not costs[index, equation.label])
    return MutationReport(counts, tuple(survivors), uncovered)


def _equations(selection: Selection) -> list[Equation]:
    paper, labels = selection.paper, selection.labels
    if labels is not None:
        named = (paper.checks[name] for name in labels if name in paper.checks and name not in paper)
        labels = labels.union(*(check.covers for check in named))
    return [item for item in paper if isinstance(item, Equation) and (labels is None or item.label in labels)]
