"""One paper with everything that its pages show: results, worksheets and pictures."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, cast

from eqarchive.caching.keys import fingerprint
from eqarchive.checking.reach import reach_of
from eqarchive.items.equation import Equation
from eqarchive.items.figure import Figure
from eqarchive.items.item import Item
from eqarchive.paperfile.kinds.example import ExampleSpec
from eqarchive.paperfile.paper import Paper
from eqarchive.site.calculators.worksheet import Given, Worksheet, worksheet
from eqarchive.site.content.figures import Picture, draw
from eqarchive.site.content.paper_results import PaperResults, parts_of
from eqarchive.site.content.snippets import python_for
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

    dossier: PaperResults
    typeset: Typesetter
    worksheets: Mapping[str, Worksheet]
    pictures: Mapping[str, Picture]

    def python(self, item: Item) -> str:
        given = _first_given(self.dossier, item)
        return python_for(self.dossier.paper, item, self.worksheets.get(item.label), given)

    def typical_examples(self, item: Item) -> list[Item]:
        """The item's equations that have no declared example, but have something to work out."""
        declared = {spec.equation for spec in _examples(self.dossier, item)}
        parts = (part for part in parts_of(item) if isinstance(part, Equation) and part.label not in declared)
        telling = (part for part in parts if any(side.args for side in part.formula.expanded.args))
        return [part for part in telling if "results" in self.worksheets[part.label]]


def compile_volumes(
    dossiers: Sequence[PaperResults], store: Store, advance: Callable[[], None]
) -> list[PaperAssets]:
    """Work every equation and draw every figure that is not in the store, calling ``advance`` after each."""
    keys = [dict(_keys(dossier)) for dossier in dossiers]
    jobs = [
        _Job(index, item.label, _first_given(dossier, item))
        for index, dossier in enumerate(dossiers)
        for item, key in keys[index].items()
        if key not in store
    ]
    faults = []
    # Workers can be stopped, and a file from anyone may hold a formula that never ends.
    with Pool([dossier.paper for dossier in dossiers], deadlines=_DEADLINES) as pool:
        for job, finished in pool.run(_work, jobs):
            item = dossiers[job.paper].item(job.label)
            if isinstance(finished.result, str) or (finished.interrupted and isinstance(item, Figure)):
                faults.append(f"{item.id}: {finished.result or finished.interrupted}")
            elif finished.result:
                store.put(keys[job.paper][item], finished.result)
            advance()
    if faults:
        raise failure("an example or a figure could not be made", sorted(faults))
    return [_volume(dossier, own, store) for dossier, own in zip(dossiers, keys, strict=True)]


def _keys(dossier: PaperResults) -> Iterator[tuple[Item, str]]:
    """Each equation and figure, with a hash of what its worksheet or picture depends on."""
    basis = ""
    for item in dossier.paper:
        if isinstance(item, Equation):
            unworded = replace(item, title="", meaning="", note="")
            yield item, fingerprint(unworded, _first_given(dossier, item))
        elif isinstance(item, Figure):
            basis = basis or reach_of(dossier.paper, prose=False)
            yield item, fingerprint(item.id, basis)


def _work(papers: Sequence[Paper], job: _Job) -> Iterator[object]:
    """A worksheet or a picture; or, as text, why there is none."""
    item = papers[job.paper].items[job.label]
    try:
        if isinstance(item, Equation):
            yield worksheet(item, job.given)
        elif isinstance(item, Figure):
            yield draw(item)
    except Exception as error:  # a plugin may fail in any way
        yield str(error) if isinstance(error, Error) else repr(error)


def _volume(dossier: PaperResults, keys: Mapping[Item, str], store: Store) -> PaperAssets:
    worksheets = {
        item.label: store.get(key, _GIVEN_UP) for item, key in keys.items() if item.kind == "equation"
    }
    pictures = {item.label: Picture(*store.get(key)) for item, key in keys.items() if item.kind == "figure"}
    return PaperAssets(dossier, Typesetter(dossier.paper, store), worksheets, pictures)


def _examples(dossier: PaperResults, item: Item) -> Iterator[ExampleSpec]:
    return filter(None, map(dossier.example_spec, dossier.results_for(item)))


def _first_given(dossier: PaperResults, item: Item) -> Given:
    """The values of the first declared example that simply calls the item."""
    specs = _examples(dossier, item)
    given = next((s.given for s in specs if not s.solve and item.label in (s.equation, s.model)), {})
    return cast("Given", given)  # a list of rows is for a matrix, and no page takes one as an input
