"""A paper's errata, each with its evidence."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from eqarchive.checking.results import Result
from eqarchive.checking.run import run_selections
from eqarchive.checking.selection import Selection
from eqarchive.items.equation import Equation
from eqarchive.items.item import Item
from eqarchive.items.table import Table
from eqarchive.paperfile.paper import Paper
from eqengine.syntax import to_text


@dataclass(frozen=True)
class Erratum:
    """A corrected item. A corrected part is listed under its whole.

    ``results`` are the checks of its source readings. Each one's ``twin`` passes the correction.
    """

    id: str
    source_reads: str
    corrected: str
    evidence: str
    results: tuple[Result, ...]

    @property
    def established(self) -> bool:
        return bool(self.results) and all(result.ok for result in self.results)

    def to_json(self) -> dict[str, Any]:
        names = ("id", "source_reads", "corrected", "evidence", "established")
        return {name: getattr(self, name) for name in names}


def find_errata(paper: Paper, results: Sequence[Result] | None = None) -> list[Erratum]:
    """The paper's errata, in order. The checks that they need are run unless ``results`` holds them."""
    if results is None:
        labels = frozenset(check.id for check in paper.checks.values() if check.source_reading)
        results = run_selections([Selection(paper, labels)])
    wholes: dict[str, list[Item]] = {}
    for item in paper:
        if _readings(item):
            wholes.setdefault(paper[item.parent or item.label].id, []).append(item)
    errata = []
    for whole, items in wholes.items():
        source, corrected = zip(*(pair for item in items for pair in _readings(item)), strict=True)
        found = tuple(result for result in results if result.erratum in {item.id for item in items})
        evidence = " ".join(map(_evidence, found)) or "It has not been checked."
        errata.append(Erratum(whole, "; ".join(source), "; ".join(corrected), evidence, found))
    return errata


def _readings(item: Item) -> list[tuple[str, str]]:
    if isinstance(item, Equation) and item.source_reads is not None:
        return [(to_text(item.source_reads), item.text)]
    pairs = []
    for fix in item.corrections if isinstance(item, Table) else ():
        place = f"row {fix.row}, {fix.column}"
        assert isinstance(item, Table)
        pairs.append(
            (f"{place}: {fix.source_reads}", f"{place}: {item.column(fix.column).cells[fix.row - 1].text}")
        )
    return pairs


def _evidence(result: Result) -> str:
    example = result.counterexample
    if example is None:
        return f"Not established. {result.summary}"
    if result.kind == "dimensions":
        found = f"sets {example.left} against {example.right}"
    else:
        shown = example.for_reader()
        found = f"gives {shown.left} against {shown.right}" + (f" at {shown.place}" if shown.place else "")
    return f"In the check '{result.twin}', the source reading {found}; the correction passes the same check."
