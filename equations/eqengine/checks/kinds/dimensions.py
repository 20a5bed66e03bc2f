"""A formula is dimensionally consistent."""

from collections.abc import Iterator
from dataclasses import dataclass

from eqengine.checks.claims import Claim
from eqengine.checks.outcome import Counterexample, Outcome
from eqengine.formulas.dimensions import Mismatch, describe, dimensions_of, has_units, scale_mismatch
from eqengine.formulas.formula import Formula

METHOD = "exact arithmetic on the powers of the base units"


@dataclass(frozen=True)
class Dimensions(Claim):
    """The formula is dimensionally consistent."""

    formula: Formula


def judge(claim: Dimensions) -> Iterator[Outcome]:
    if not has_units(claim.formula):
        yield Outcome(verdict="undecided", method=METHOD, summary="Not every symbol has a unit.")
        return
    try:
        powers, *others = dimensions_of(claim.formula)
    except Mismatch as fault:
        example = Counterexample({"in": fault.place}, fault.left, fault.right)
        yield Outcome(
            verdict="refuted", method=METHOD, summary="The dimensions do not match.", counterexample=example
        )
        return
    if why := scale_mismatch(claim.formula):
        yield Outcome(verdict="undecided", method=METHOD, summary=f"The dimensions match, but {why}.")
    elif any(describe(other) != describe(powers) for other in others):
        yield Outcome(verdict="proved", method=METHOD, summary="The two sides match entry by entry.")
    else:
        yield Outcome(
            verdict="proved",
            method=METHOD,
            summary=f"Both sides are {'in ' * any((powers or {}).values())}{describe(powers)}.",
        )
