"""A relation holds in every row of a table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from eqengine.checks.claims import Claim
from eqengine.checks.kinds import approximation, identity
from eqengine.checks.kinds.approximation import Approximation
from eqengine.checks.kinds.identity import Identity
from eqengine.checks.outcome import Outcome, Step
from eqengine.checks.steps import formula_step

METHOD = "high-precision evaluation of each row"


@dataclass(frozen=True)
class Rows(Claim):
    """The same claim for each row of a table, with the row's cells."""

    rows: tuple[tuple[Mapping[str, str], Identity | Approximation], ...]


def judge(claim: Rows) -> Iterator[Outcome]:
    if not claim.rows:
        yield Outcome(verdict="undecided", method=METHOD, summary="No row has all the values.")
        return
    first = claim.rows[0][1]
    steps = [
        formula_step(f"Take {p.label}", p.relation, first.setting.variables) for p in first.setting.premises
    ]
    steps += [formula_step(f"Test {s.label}", s.relation, first.setting.variables) for s in first.statements]
    outcomes = []
    for cells, row in claim.rows:
        outcome = next(approximation.judge(row) if isinstance(row, Approximation) else identity.judge(row))
        if example := outcome.counterexample:
            outcome = replace(outcome, counterexample=example.with_values(cells))
        outcomes.append(replace(outcome, method=METHOD, summary=f"Row {cells['row']}: {outcome.summary}"))
        steps.append(Step(outcomes[-1].summary))
    failed = [o for o in outcomes if o.verdict == "refuted"] or [o for o in outcomes if not o.passed]
    if failed:
        yield replace(failed[0], steps=tuple(steps))
        return
    worst = max(outcomes, key=lambda outcome: float(outcome.measured.get("worst_error", 0)))
    detail = f" The worst is r{worst.summary[1:]}" if worst.measured.get("worst_error") else ""
    yield replace(worst, summary=f"It holds in all {len(outcomes)} rows.{detail}", steps=tuple(steps))
