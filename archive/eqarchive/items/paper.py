"""A loaded paper."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from eqarchive.errors import NotFound
from eqarchive.extensions import Extensions
from eqarchive.items.item import Item
from eqengine.errors import suggestion
from eqengine.expr.variables import Variable

if TYPE_CHECKING:
    from eqarchive.checking.plan import Check
    from eqarchive.paperfile.schema import PaperFile
    from eqarchive.paperfile.yamlfile import Source


@dataclass(frozen=True, eq=False, repr=False)
class Paper:
    """``paper["3"]`` is an item; iterating gives every item, lettered parts included.

    Attributes
    ----------
    file
        The validated file, with the title, authors, summary, sections and references.
    source
        Where each entry stands in that file.
    symbols
        The symbols that hold in each section; those under None hold throughout.
    """

    file: PaperFile
    source: Source
    symbols: Mapping[str | None, Mapping[str, Variable]]
    items: Mapping[str, Item]
    extensions: Extensions

    @property
    def id(self) -> str:
        return self.file.id

    @property
    def title(self) -> str:
        return self.file.title

    @property
    def path(self) -> Path:
        return self.source.path

    @property
    def page(self) -> str:
        """The path of its page within the built site."""
        return f"papers/{self.id}.html"

    @cached_property
    def checks(self) -> Mapping[str, Check]:
        """Every check by id: those declared, the examples, and those that come unasked."""
        from eqarchive.checking.plan import plan_checks

        return plan_checks(self)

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

    def __repr__(self) -> str:
        return f"<paper {self.id}: {self.title}>"
