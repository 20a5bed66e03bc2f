"""One paper with everything that its pages show: results, worksheets, pictures and explorers."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, cast

from eqarchive.caching.keys import fingerprint
from eqarchive.checking.reach import reach_of
from eqarchive.items.equation import Equation
from eqarchive.items.figure import Figure
from eqarchive.items.item import Item
from eqarchive.items.model import Model
from eqarchive.paperfile.kinds.example import ExampleSpec
from eqarchive.paperfile.paper import Paper
from eqarchive.site.calculators.worksheet import Given, Worksheet, worksheet
from eqarchive.site.content.explorers import ExplorerData, explore, explorers_of
from eqarchive.site.content.figures import Picture, draw
from eqarchive.site.content.paper_results import PaperResults, parts_of
from eqarchive.site.content.snippets import functions_for, python_for
from eqarchive.site.errors import failure
from eqarchive.site.storage.store import Store
from eqarchive.site.typesetting.typesetter import Typesetter
from eqengine.errors import Error
from eqengine.workers import Deadlines, Pool

_DEADLINES = Deadlines(first=180)
_GIVEN_UP: Worksheet = {"obstacle": "working it at one point took too much time or memory"}


class _Job(NamedTuple):
    paper: int
    label: str
    given: Given


@dataclass(frozen=True, eq=False)
class PaperAssets:
    """The mappings are by an item's label."""

    report: PaperResults
    typeset: Typesetter
    worksheets: Mapping[str, Worksheet]
    pictures: Mapping[str, Picture]
    explorers: Mapping[str, ExplorerData]
    store: Store

    def python(self, item: Item) -> str:
        given = _first_given(self.report, item)
        return python_for(self.report.paper, item, self.worksheets.get(item.label), given)

    def code(self, equation: Equation) -> dict[str, str]:
        """The equation as a function in each language that can hold it, by that language's title."""
        key = ("code", fingerprint(equation))
        if key not in self.store:
            self.store.put(key, functions_for(equation))
        found: dict[str, str] = self.store.get(key)
        return found

    def typical_examples(self, item: Item) -> list[Item]:
        """The item's equations that have no declared example, but have something to work out."""
        declared = {spec.equation for spec in _examples(self.report, item)}
        parts = (part for part in parts_of(item) if isinstance(part, Equation) and part.label not in declared)
        telling = (part for part in parts if any(side.args for side in part.formula.expanded.args))
        return [part for part in telling if "results" in self.worksheets[part.label]]


def make_assets(
    reports: Sequence[PaperResults],
    store: Store,
    advance: Callable[[], None],
    only: Collection[Item] | None = None,
) -> list[PaperAssets]:
    """Make each worksheet, figure and explorer that is not in the store, calling ``advance`` after each.

    ``only`` has the items wanted, if not all are.
    """
    keys = [dict(_keys(report, only)) for report in reports]
    jobs = [
        _Job(index, item.label, _first_given(report, item))
        for index, report in enumerate(reports)
        for item, key in keys[index].items()
        if key not in store
    ]
    # The explorers take longest, so they start first.
    jobs.sort(key=lambda job: reports[job.paper].item(job.label).kind != "model")
    faults = []
    # Workers can be stopped, and a file from anyone may hold a formula that never ends.
    with Pool([report.paper for report in reports], deadlines=_DEADLINES) as pool:
        for job, finished in pool.run(_work, jobs):
            item = reports[job.paper].item(job.label)
            if isinstance(finished.result, str) or (finished.interrupted and not isinstance(item, Equation)):
                faults.append(f"{item.id}: {finished.result or finished.interrupted}")
            elif finished.result:
                store.put(keys[job.paper][item], finished.result)
            advance()
    if faults:
        raise failure("an example, a figure or an explorer could not be made", sorted(faults))
    return [_assets(report, own, store) for report, own in zip(reports, keys, strict=True)]


def _keys(report: PaperResults, only: Collection[Item] | None) -> Iterator[tuple[Item, str]]:
    """Each equation, figure and explored model, with a hash of all that what is made of it depends on."""
    basis, explored = "", explorers_of(report.paper)
    for item in (item for item in report.paper if only is None or item in only):
        if isinstance(item, Equation):
            unworded = replace(item, title="", meaning="", note="")
            yield item, fingerprint(unworded, _first_given(report, item))
        elif isinstance(item, Figure) or item.label in explored:
            basis = basis or reach_of(report.paper, prose=False)
            yield item, fingerprint(item.id, basis)


def _work(papers: Sequence[Paper], job: _Job) -> Iterator[object]:
    """A worksheet, a picture or an explorer's data; or, as text, why there is none."""
    item = papers[job.paper].items[job.label]
    try:
        if isinstance(item, Equation):
            yield worksheet(item, job.given)
        elif isinstance(item, Figure):
            yield draw(item)
        elif isinstance(item, Model):
            yield [explore(item, explorers_of(papers[job.paper])[item.label])]
    except Exception as error:  # a plugin may fail in any way
        yield str(error) if isinstance(error, Error) else repr(error)


def _assets(report: PaperResults, keys: Mapping[Item, str], store: Store) -> PaperAssets:
    worksheets = {
        item.label: store.get(key, _GIVEN_UP) for item, key in keys.items() if item.kind == "equation"
    }
    pictures = {item.label: Picture(*store.get(key)) for item, key in keys.items() if item.kind == "figure"}
    explorers = {
        label: ExplorerData(declared, *store.get(keys[report.item(label)]))
        for label, declared in explorers_of(report.paper).items()
        if report.item(label) in keys
    }
    return PaperAssets(report, Typesetter(report.paper, store), worksheets, pictures, explorers, store)


def _examples(report: PaperResults, item: Item) -> Iterator[ExampleSpec]:
    return filter(None, map(report.example_spec, report.results_for(item)))


def _first_given(report: PaperResults, item: Item) -> Given:
    """The values of the first declared example that simply calls the item."""
    specs = _examples(report, item)
    given = next((s.given for s in specs if not s.solve and item.label in (s.equation, s.model)), {})
    return cast("Given", given)  # a list of rows is for a matrix, and no page takes one as an input
