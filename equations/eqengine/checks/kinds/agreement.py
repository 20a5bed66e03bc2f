"""Numbers agree, or are in order. Where they came from is the derivation's to say."""

import cmath
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from eqengine.checks.claims import Claim
from eqengine.checks.outcome import Counterexample, Outcome, plain

METHOD = "a comparison of numbers in double precision"


@dataclass(frozen=True)
class Agreement(Claim):
    """Two sets of numbers agree, element by element."""

    got: tuple[complex, ...]
    want: tuple[complex, ...]
    rtol: float = 0.0
    atol: float = 0.0
    places: tuple[Mapping[str, str], ...] = ()
    relation: Literal["=", "<", "<=", ">", ">="] = "="


def judge(claim: Agreement) -> Iterator[Outcome]:
    if len(claim.got) != len(claim.want):
        counts = Counterexample({}, f"{len(claim.got)} values", f"{len(claim.want)} values")
        yield Outcome(verdict="refuted", method=METHOD, summary="The counts differ.", counterexample=counts)
        return
    pairs = list(zip(claim.got, claim.want, strict=True))
    known = [i for i, (got, want) in enumerate(pairs) if not (cmath.isnan(got - want) or cmath.isinf(want))]
    failing = [i for i in known if not _holds(claim, *pairs[i])]
    if failing:
        index = max(failing, key=lambda i: abs(pairs[i][0] - pairs[i][1]))
        place = claim.places[index] if claim.places else {"element": str(index + 1)} if len(pairs) > 1 else {}
        example = Counterexample(place, plain(pairs[index][0]), plain(pairs[index][1]))
        summary = "It fails." if len(pairs) == 1 else f"It fails for {len(failing)} of {len(pairs)} values."
        yield Outcome(verdict="refuted", method=METHOD, summary=summary, counterexample=example)
    elif not pairs or len(known) < len(pairs):
        yield Outcome(verdict="undecided", method=METHOD, summary="Some of the values could not be computed.")
    else:
        got, want = max(pairs, key=lambda pair: abs(pair[0] - pair[1]))
        if len(pairs) == 1:
            summary = f"It is {plain(got, 6)}, against {plain(want, 6)}."
        elif claim.relation == "=":
            largest = f"{abs(got - want):.2g}, in {plain(want, 4)}"
            summary = f"All {len(pairs)} values agree; the largest difference is {largest}."
        else:
            summary = f"It holds for all {len(pairs)} values."
        yield Outcome(
            verdict="supported", method=METHOD, summary=summary, measured={"worst_error": abs(got - want)}
        )


def _holds(claim: Agreement, got: complex, want: complex) -> bool:
    room = claim.atol + claim.rtol * abs(want)
    if claim.relation == "=":
        return abs(got - want) <= room
    if got.imag or want.imag:
        return False
    excess = (got.real - want.real) * (1 if claim.relation[0] == "<" else -1)
    return excess <= room if claim.relation.endswith("=") else excess < room
