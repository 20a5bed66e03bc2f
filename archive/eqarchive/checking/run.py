"""Run checks."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import fields, replace
from itertools import count
from pathlib import Path

from eqarchive.checking.cache import Cache
from eqarchive.checking.diagnosis import diagnose
from eqarchive.checking.jobs import Finding, Job, run_check, seek_refutation, undecided
from eqarchive.checking.results import Result, Results
from eqarchive.checking.selection import Selection, Target, select
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.plan import Check
from eqengine.checks.outcome import Outcome
from eqengine.workers import Deadlines, Finished, Pool

Progress = Callable[[int, int], None]
"""Takes the number done and the number in all."""
_Findings = dict[tuple[int, str], Finding]


def check(
    *targets: Target,
    progress: Progress | None = None,
    workers: int | None = None,
    cache: str | Path | None = None,
    timeout: float | None = None,
) -> list[Result]:
    """Run checks and return their results, in the order of the papers' files.

    Parameters
    ----------
    targets
        Papers, paper files, items (for the checks that cover them) or ``paper:check``.
        With none, every installed paper is checked.
    progress
        Called with the number of checks done and the number in all.
    workers
        How many processes to use. By default, one for each core.
    cache
        A folder in which to keep outcomes, so that a check runs again only when what it depends on changes.
        Only the outcomes that this user wrote there are believed.
    timeout
        Seconds allowed to each stage of a check, in place of the defaults.
    """
    return Results(run_selections(select(targets), progress, workers, cache, timeout))


def run_selections(
    selections: Sequence[Selection],
    progress: Progress | None = None,
    workers: int | None = None,
    cache: str | Path | None = None,
    timeout: float | None = None,
) -> list[Result]:
    """Run the ordinary checks, try each source reading on those that passed, and diagnose refutations."""
    papers = [selection.paper for selection in selections]
    wanted = [(index, check) for index, selection in enumerate(selections) for check in selection.checks]
    errata = [(index, check) for index, check in wanted if check.source_reading]
    plain = {(index, check.id) for index, check in wanted if not check.source_reading}
    plain |= {(index, twin.id) for index, check in errata for twin in _twins(papers[index], check)}
    store, done = Cache(cache), count(1)

    def run(function: Callable[[Sequence[Paper], Job], Iterator[Finding]], jobs: list[Job]) -> _Findings:
        found: _Findings = {}

        def record(job: Job, finding: Finding) -> None:
            found[job.paper, job.source_of or job.checks[0]] = finding
            if progress and not job.is_diagnosis:
                progress(next(done), len(plain) + len(errata))

        keys = {}
        for job in jobs:
            key = store.key(papers[job.paper], job)
            if kept := store.get(key):
                record(job, kept)
            else:
                keys[job] = key
        for job, finished in pool.run(function, list(keys)):
            record(job, finding_of(finished))
            if not finished.interrupted:
                store.put(keys[job], finding_of(finished))
        return found

    with Pool(papers, workers, Deadlines(timeout, timeout) if timeout else None) as pool:
        findings = run(run_check, [Job(index, (name,)) for index, name in sorted(plain)])
        passed = {key for key, finding in findings.items() if finding.outcome.passed}
        twins = [(i, c, tuple(t.id for t in _twins(papers[i], c) if (i, t.id) in passed)) for i, c in errata]
        findings |= run(seek_refutation, [Job(i, names, source_of=check.id) for i, check, names in twins])
        refuted = [
            Job(
                i, (findings[i, c.id].check,), source_of=c.id if c.source_reading else None, is_diagnosis=True
            )
            for i, c in wanted
            if findings[i, c.id].outcome.verdict == "refuted"
        ]
        for key, diagnosis in run(diagnose, refuted).items():
            outcome = replace(
                findings[key].outcome, ratio=diagnosis.outcome.ratio, repairs=diagnosis.outcome.repairs
            )
            findings[key] = replace(findings[key], outcome=outcome)
    return [_result(papers[index], check, findings[index, check.id]) for index, check in wanted]


def finding_of(finished: Finished[Finding]) -> Finding:
    if finished.result is None:
        return Finding("", undecided(f"No verdict was reached: {finished.interrupted}."))
    outcome = finished.result.outcome
    if finished.interrupted:
        outcome = replace(
            outcome, summary=f"{outcome.summary} Symbolic work was stopped: {finished.interrupted}."
        )
    return replace(finished.result, outcome=outcome)


def covering(checks: Mapping[str, Check], label: str) -> list[Check]:
    """The checks that an item must pass."""
    return [check for check in checks.values() if check.holds and label in check.covers]


def _twins(paper: Paper, erratum: Check) -> list[Check]:
    """The checks to try on a source reading: first those that derive the item, last any that restate it."""
    label = erratum.covers[0]

    def weakness(check: Check) -> tuple[bool, ...]:
        return (
            getattr(check.spec, "restates", False),
            check.kind == "dimensions",
            label not in check.concludes,
        )

    return sorted(covering(paper.checks, label), key=weakness)


def _result(paper: Paper, check: Check, finding: Finding) -> Result:
    def ids(labels: tuple[str, ...]) -> tuple[str, ...]:
        wholes = [paper[label].parent for label in labels] if labels is check.covers else []
        return tuple(paper[label].id for label in dict.fromkeys([*labels, *filter(None, wholes)]))

    twin = paper.checks.get(finding.check) if check.source_reading else None
    outcome = finding.outcome
    if check.source_reading and outcome.passed:
        outcome = replace(outcome, summary="No check that passes the correction refutes the source reading.")
    return Result(
        **{field.name: getattr(outcome, field.name) for field in fields(Outcome)},
        paper=paper.id,
        id=check.id,
        kind=twin.kind if twin else check.kind,
        title=check.title,
        note=check.note,
        section=check.section,
        covers=ids(check.covers),
        concludes=ids(check.concludes),
        premises=ids(check.premises),
        holds=check.holds,
        reason=check.reason,
        erratum=check.source_reading.id if check.source_reading else None,
        twin=twin.id if twin else None,
        assumes=getattr(check.spec, "assumes", ""),
        ours=getattr(check.spec, "ours", False),
        measurement=getattr(check.spec, "measurement", False) or "guard" in outcome.measured,
        restates=getattr(check.spec, "restates", False),
        origin="printed" if getattr(check.spec, "printed", False) else getattr(check.spec, "origin", None),
    )
