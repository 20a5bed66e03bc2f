"""The error of some numbers is measured, where the source states no accuracy to hold them to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from eqengine.checks.kinds import agreement
from eqengine.checks.outcome import Outcome, plain

METHOD = "a measurement of the error in double precision"
MOST_LISTED = 6
"""Chosen for legibility. Of more errors than this, only the largest is given."""


@dataclass(frozen=True)
class Measurement(agreement.Agreement):
    """The tolerance is a guard set from the result: it notices a change, and claims no accuracy.

    With ``rtol`` the errors are reported in per cent, and with ``atol`` in ``unit``.
    """

    unit: str = ""


def judge(claim: Measurement) -> Iterator[Outcome]:
    outcome = replace(next(agreement.judge(claim)), method=METHOD)
    if not outcome.passed:
        yield outcome
        return
    pairs = zip(claim.got, claim.want, strict=True)
    if claim.rtol:
        errors = [100 * (got / want - 1) if want else 0j for got, want in pairs]
        unit, guard = "%", 100 * claim.rtol
    else:
        errors, unit, guard = [got - want for got, want in pairs], f" {claim.unit}".rstrip(), claim.atol
    worst = max(errors, key=abs)
    listed = ", ".join(_signed(error, unit) for error in (errors if len(errors) <= MOST_LISTED else [worst]))
    opening = "Off by" if len(errors) <= MOST_LISTED else f"Of {len(errors)} values, the worst is off by"
    bound = f"{guard:.3g}{unit}"
    yield replace(
        outcome,
        summary=f"{opening} {listed}. The check would fail beyond {bound}, a guard set from this result.",
        measured={**outcome.measured, "error": _signed(worst, unit), "size": abs(worst), "guard": bound},
    )


def worst_of(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Of those that are measurements, the one with the largest error in each unit."""
    worst: dict[str, Outcome] = {}
    measurements = (outcome for outcome in outcomes if "guard" in outcome.measured)
    for outcome in sorted(measurements, key=lambda outcome: float(outcome.measured["size"])):
        worst[str(outcome.measured["guard"]).lstrip("0123456789.e+-")] = outcome
    return list(worst.values())


def _signed(error: complex, unit: str) -> str:
    return f"{'+' * (error.real > 0)}{plain(complex(error), 2 if abs(error) < 99.5 else 4)}{unit}"
