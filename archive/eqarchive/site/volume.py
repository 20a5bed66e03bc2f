"""One paper with everything that its pages show: results, worksheets and pictures."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from eqarchive.items.equation import Equation
from eqarchive.items.item import Item
from eqarchive.paperfile.checkspecs import ExampleSpec
from eqarchive.site.dossier import Dossier, parts_of
from eqarchive.site.figures import Picture, pictures
from eqarchive.site.snippets import python_for
from eqarchive.site.store import Store
from eqarchive.site.typesetter import Typesetter
from eqarchive.site.worksheet import Given, Worksheet, worksheet


@dataclass(frozen=True, eq=False)
class Volume:
    """The mappings are by an item's label."""

    dossier: Dossier
    typeset: Typesetter
    worksheets: Mapping[str, Worksheet]
    pictures: Mapping[str, Picture]

    def python(self, item: Item) -> str:
        given = _first_given(self.dossier, item)
        return python_for(self.dossier.paper, item, self.worksheets.get(item.label), given)

    def typical_examples(self, item: Item) -> list[Item]:
        """The item's equations that have no declared example, but could be worked at a typical point."""
        declared = {spec.equation for spec in _examples(self.dossier, item)}
        worked = (part for part in parts_of(item) if "results" in self.worksheets.get(part.label, {}))
        return [part for part in worked if part.label not in declared]


def compile_volume(dossier: Dossier, store: Store, advance: Callable[[], None]) -> Volume:
    """Work every equation and draw every figure, calling ``advance`` after each."""
    worksheets, drawn = {}, {}
    for item in dossier.paper:
        if isinstance(item, Equation):
            worksheets[item.label] = worksheet(item, _first_given(dossier, item), store)
            advance()
    for figure, picture in pictures(dossier.paper, store):
        drawn[figure.label] = picture
        advance()
    return Volume(dossier, Typesetter(dossier.paper, store), worksheets, drawn)


def _examples(dossier: Dossier, item: Item) -> Iterator[ExampleSpec]:
    return filter(None, map(dossier.example_spec, dossier.results_for(item)))


def _first_given(dossier: Dossier, item: Item) -> Given:
    """The values of the first declared example that simply calls the item."""
    specs = _examples(dossier, item)
    return next((s.given for s in specs if not s.solve and item.label in (s.equation, s.model)), {})
