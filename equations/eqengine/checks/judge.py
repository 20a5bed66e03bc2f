"""From claims to outcomes. A new kind of claim needs a module in `kinds` and a line in `KINDS`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from eqengine.checks.claims import Claim
from eqengine.checks.kinds import (
    agreement,
    approximation,
    dimensions,
    example,
    identity,
    limit,
    measurement,
    rows,
    series,
    stationary,
)
from eqengine.checks.outcome import Outcome, Step

KINDS: dict[type[Claim], Callable[[Any], Iterator[Outcome]]] = {
    identity.Identity: identity.judge,
    approximation.Approximation: approximation.judge,
    limit.Limit: limit.judge,
    series.Series: series.judge,
    stationary.Stationary: stationary.judge,
    dimensions.Dimensions: dimensions.judge,
    example.Example: example.judge,
    agreement.Agreement: agreement.judge,
    measurement.Measurement: measurement.judge,
    rows.Rows: rows.judge,
}


def judge(claim: Claim) -> Iterator[Outcome]:
    """Yield the numerical outcome, then better ones as symbolic work ends."""
    return KINDS[type(claim)](claim)


class Refuted(BaseException):
    """Ends a derivation at its first false claim. Not an Exception, so that a plugin's code lets it pass."""


@dataclass
class _Entry:
    words: str
    outcome: Outcome
    later: Iterator[Outcome]


class Ledger:
    """The steps and claims of one check, and their joint outcome."""

    def __init__(self) -> None:
        self._lines: list[Step | _Entry] = []
        self._entries: list[_Entry] = []

    def step(self, step: Step) -> None:
        self._lines.append(step)

    def claim(self, claim: Claim, words: str = "") -> None:
        outcomes = judge(claim)
        self.record(next(outcomes), words, outcomes)

    def record(self, outcome: Outcome, words: str = "", later: Iterator[Outcome] | None = None) -> None:
        self._entries.append(_Entry(words, outcome, later or iter(())))
        self._lines.append(self._entries[-1])
        if outcome.verdict == "refuted":
            raise Refuted

    def outcomes(self) -> Iterator[Outcome]:
        yield self._joint()
        for entry in self._entries:
            for better in entry.later:
                entry.outcome = better
                yield self._joint()

    def _joint(self) -> Outcome:
        entries = self._entries
        if not entries:
            return Outcome(verdict="undecided", method="none", summary="It makes no claim.")
        if len(self._lines) == 1 and not entries[0].words:
            return entries[0].outcome
        steps = tuple(step for line in self._lines for step in _shown(line))
        order = ("refuted", "undecided", "supported", "proved")
        weakest = min(entries, key=lambda entry: order.index(entry.outcome.verdict))
        if len(entries) == 1 or not weakest.outcome.passed:
            return replace(weakest.outcome, summary=_sentence(weakest), steps=steps)
        method = "; ".join(dict.fromkeys(entry.outcome.method for entry in entries))
        summary = f"All {len(entries)} claims hold."
        joint = Outcome(
            verdict=weakest.outcome.verdict,
            method=method,
            summary=summary,
            steps=steps,
            certified=all(entry.outcome.certified for entry in entries),
            estimated=" and ".join(
                dict.fromkeys(e.outcome.estimated for e in entries if e.outcome.estimated)
            ),
        )
        if worst := measurement.worst_of([entry.outcome for entry in entries]):
            errors = " and ".join(str(outcome.measured["error"]) for outcome in worst)
            joint = replace(joint, summary=f"The largest error is {errors}.", measured=worst[-1].measured)
        return joint


def _claim(entry: _Entry) -> str:
    """Its words as a sentence. One that does not pass is quoted, so as not to be read as a fact."""
    words = entry.words.rstrip(".")
    return f"{words}." if entry.outcome.passed else f'The claim is "{words}".'


def _sentence(entry: _Entry) -> str:
    return f"{_claim(entry)} {entry.outcome.summary}" if entry.words else entry.outcome.summary


def _shown(line: Step | _Entry) -> list[Step]:
    if isinstance(line, Step):
        return [line]
    if not line.outcome.steps:
        return [Step(_sentence(line))]
    heading = [Step(_claim(line))] if line.words else []
    return [
        *heading,
        *line.outcome.steps,
        Step(f"{line.outcome.verdict.capitalize()}. {line.outcome.summary}"),
    ]
