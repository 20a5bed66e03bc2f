"""Turn what a caller asks for into papers and their checks."""

import os
from collections.abc import Iterable
from dataclasses import dataclass

from eqarchive import catalogue
from eqarchive.errors import NotFound, PaperError
from eqarchive.items.equation import EquationGroup, LoneEquation
from eqarchive.items.item import Item
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.plan import Check
from eqengine.errors import suggestion

Target = str | os.PathLike[str] | Paper | Item


@dataclass(frozen=True)
class Selection:
    """A paper, and the labels of the items and checks wanted in it; None for all."""

    paper: Paper
    labels: frozenset[str] | None

    def wants(self, check: Check) -> bool:
        return self.labels is None or check.id in self.labels or not self.labels.isdisjoint(check.covers)

    @property
    def checks(self) -> list[Check]:
        return [check for check in self.paper.checks.values() if self.wants(check)]


def select(targets: Iterable[Target]) -> list[Selection]:
    """With no target, every installed paper; one that is broken is left out, with a warning."""
    wanted: dict[object, tuple[Paper, set[str] | None]] = {}
    for target in targets:
        paper, label = _resolve(target)
        key = paper.path.resolve()
        paper, labels = wanted.get(key, (paper, set()))
        wanted[key] = (paper, None if label is None or labels is None else labels | _labels(paper, label))
    if wanted:
        return [
            Selection(paper, None if labels is None else frozenset(labels))
            for paper, labels in wanted.values()
        ]
    selections = []
    for paper in catalogue.papers():
        try:
            paper.checks  # noqa: B018  (built on first use, so this validates them)
            selections.append(Selection(paper, None))
        except PaperError as error:
            catalogue.installed().report(paper.extensions.plugin_name, error)
    return selections


def _resolve(target: Target) -> tuple[Paper, str | None]:
    if isinstance(target, Paper):
        return target, None
    if isinstance(target, LoneEquation):
        raise NotFound(f"'{target.id}' belongs to no paper, and so has no checks: put it in a paper file")
    if isinstance(target, Item):
        return catalogue.paper(target.paper), target.label
    if not isinstance(target, str):
        return catalogue.load(target), None
    source, label = catalogue.split_id(target)
    return catalogue.paper(source), label


def _labels(paper: Paper, label: str) -> set[str]:
    if label not in paper and label not in paper.checks:
        hint = suggestion(
            f"{paper.id}:{label}", (f"{paper.id}:{name}" for name in (*paper.items, *paper.checks))
        )
        raise NotFound(f"{paper.id} has no item or check '{label}'.{hint}")
    item = paper.items.get(label)
    return {label, *(part.label for part in item.parts)} if isinstance(item, EquationGroup) else {label}
