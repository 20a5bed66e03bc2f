"""What stands behind an equation: the strongest thing that a check which passes shows of it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from eqarchive.checking.results import Result
from eqarchive.items.equation import Equation, EquationGroup
from eqarchive.items.item import Item
from eqarchive.paperfile.kinds.context import REFERENCE
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.plan import Check

Level = Literal["printed", "derived", "premise", "definition", "dimensions", "none"]

LEVELS: dict[Level, str] = {
    "printed": "it reproduces a number in the source",
    "derived": "a check derives it, from other equations or from first principles",
    "premise": "checks that pass start from it or test it, but none is declared to derive it",
    "definition": "it only names a quantity, so a check can do no more than restate it",
    "dimensions": "its dimensions agree, but measurements aside, no check derives it or starts from it",
    "none": "measurements aside, no check derives it, starts from it or tests its dimensions",
}
"""Strongest first."""

_IN_THE_SOURCE = ("as_read", "corrected", "repaired")


@dataclass(frozen=True)
class Support:
    """``check`` is the id of a check that shows it, if one does."""

    level: Level
    check: str | None = None


def support_of(paper: Paper, item: Item, counts: Callable[[Check], bool]) -> Support:
    """Of an equation; for a number with parts, of its weakest part.

    ``counts`` says whether a check is evidence. It is asked about the strongest first, and no further than
    need be, so it may run each check as it is asked.
    """
    if isinstance(item, EquationGroup):
        return weakest(support_of(paper, part, counts) for part in item.parts)
    offers = [
        (level, check)
        for check in paper.checks.values()
        if item.label in check.covers and (level := _offered(paper, check, item.label))
    ]
    # Within a level, Python comes last because it may be slow.
    offers.sort(key=lambda offer: (_rank(offer[0]), offer[1].kind == "derivation"))
    found = next((Support(level, check.id) for level, check in offers if counts(check)), Support("none"))
    is_definition = isinstance(item, Equation) and item.definition
    return Support("definition") if is_definition and _rank(found.level) > _rank("definition") else found


def supports(paper: Paper, results: Sequence[Result]) -> dict[str, Support]:
    """For each equation's label, from the results of the paper's checks."""
    counted = {result.id for result in results if result.paper == paper.id and is_evidence(result)}
    return {
        item.label: support_of(paper, item, lambda check: check.id in counted)
        for item in paper
        if item.kind == "equation"
    }


def is_evidence(result: Result) -> bool:
    """A measurement is not, since its tolerance was set so that it would pass."""
    return result.standing in ("holds", "restatement")


def weakest(parts: Iterable[Support]) -> Support:
    return max(parts, key=lambda support: _rank(support.level), default=Support("none"))


def _rank(level: Level) -> int:
    return list(LEVELS).index(level)


def _offered(paper: Paper, check: Check, label: str) -> Level | None:
    """What the check, if it passes, shows of an equation that it covers."""
    spec = check.spec
    if not check.holds or getattr(spec, "measurement", False):
        return None
    if getattr(spec, "restates", False):
        return "definition" if label in (check.concludes or check.named) else None
    if check.kind == "dimensions":
        return "dimensions"
    if label in check.premises:
        return "premise"
    # Inputs that we had to supply may have been chosen to give the printed number.
    is_unaided = not getattr(spec, "assumes", "")
    if check.kind == "example":
        return "printed" if spec.printed and is_unaided else None
    if check.kind == "table" and is_unaided and all(paper[t].status in _IN_THE_SOURCE for t in spec.table):
        return "printed"
    is_limit = check.kind == "limit" and label in _named(spec, "equals") - _named(spec, "expression")
    return "derived" if label in check.concludes or is_limit else "premise"


def _named(spec: object, key: str) -> set[str]:
    return set(REFERENCE.findall(getattr(spec, key, "")))
