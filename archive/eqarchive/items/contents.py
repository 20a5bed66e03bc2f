"""The symbols and items of one paper."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from eqarchive.errors import NotFound
from eqarchive.extensions import Extensions
from eqarchive.items.item import Item
from eqengine.errors import suggestion
from eqengine.expr.variables import Variable


@dataclass(frozen=True, eq=False, repr=False)
class Contents:
    """What a paper's checks are about. ``contents["3"]`` is an item; iterating gives every item.

    Attributes
    ----------
    id
        The paper's id.
    symbols
        The symbols that hold in each section; those under None hold throughout.
    """

    id: str
    symbols: Mapping[str | None, Mapping[str, Variable]]
    items: Mapping[str, Item]
    extensions: Extensions

    def __getitem__(self, label: str | int) -> Any:
        try:
            return self.items[str(label)]
        except KeyError:
            hint = suggestion(f"{self.id}:{label}", (item.id for item in self))
            raise NotFound(f"{self.id} has no item '{label}'.{hint}") from None

    def __contains__(self, label: object) -> bool:
        return str(label) in self.items

    def __iter__(self) -> Iterator[Item]:
        return iter(self.items.values())
