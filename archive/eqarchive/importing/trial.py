"""Load and check an outline as a user would, and set aside whatever is not in order."""

from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from eqarchive import catalogue
from eqarchive.checking.results import Result
from eqarchive.checking.run import run_selections
from eqarchive.checking.selection import Selection
from eqarchive.errors import PaperError
from eqarchive.importing.outline import Entry, Outline
from eqarchive.items.equation import Equation
from eqarchive.paperfile.paper import Paper

SECONDS = 5
"""Of processor time, for each stage of a check. Tuned: a confirmed step seldom takes more."""


def put_in_order(outline: Outline, progress: Callable[[int, int], None] | None) -> None:
    """Each round withholds something or uses up a fallback, so the rounds come to an end."""
    passed: set[str] = set()
    with TemporaryDirectory() as folder:
        while True:
            paper = _loaded(outline, Path(folder, "paper.yaml"))
            waiting = frozenset(paper.checks) - passed
            results = (
                run_selections([Selection(paper, waiting)], progress, timeout=SECONDS) if waiting else []
            )
            passed |= {result.id for result in results if result.ok}
            if all(result.ok for result in results):
                return
            for result in (result for result in results if not result.ok):
                (_withdraw_unit if result.kind == "dimensions" else _withdraw_check)(outline, paper, result)


def _loaded(outline: Outline, path: Path) -> Paper:
    while True:
        path.write_text(outline.text(), encoding="utf-8")
        try:
            return catalogue.load(path)
        except PaperError as error:
            owners = [None, *(entry for _, entry in outline.lines())]
            faults = {owners[p.line]: p.message for p in reversed(error.problems) if p.line < len(owners)}
            if not any(entry and entry.is_live for entry in faults):
                raise
            for entry, message in faults.items():
                if entry:
                    entry.withheld = f"this does not load as it stands: {message}"


def _withdraw_check(outline: Outline, _: Paper, result: Result) -> None:
    entry = next(entry for entry in outline.checks if entry.fields["id"] == result.id)
    if entry.fallback:
        entry.fields, entry.fallback = entry.fields | entry.fallback, {}
    else:
        entry.withheld = (
            f"the review found this step, but as a check it is {result.verdict}. {result.summary}"
        )


def _withdraw_unit(outline: Outline, paper: Paper, result: Result) -> None:
    """Leave out one unit, so that the equation's dimensions wait for the user."""
    equation = paper[paper.checks[result.id].named[0]]
    assert isinstance(equation, Equation)
    own = _equation_entry(outline, equation.label)
    symbols = {entry.name: entry for entry in outline.symbols}
    stated = [symbols[each.name] for each in equation.symbols if "value" not in symbols[each.name].fields]
    if not stated:
        own.withheld = f"its dimensions do not agree. {result.summary}"
        return
    entry = stated[0]
    own.fields.get("symbols", {}).get(entry.name, {}).pop("unit", None)
    if unit := entry.fields.pop("unit", None):
        entry.to_do.append(
            f"unit: the text gives {unit}, but then the dimensions of {equation.label} do not agree"
        )


def _equation_entry(outline: Outline, label: str) -> Entry:
    entries = (entry for whole in outline.equations for entry in (whole, *whole.parts))
    return next(entry for entry in entries if entry.fields["id"] == label)
