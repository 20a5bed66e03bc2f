"""What every item of a paper has."""

import re
from dataclasses import dataclass
from typing import ClassVar, Literal

Status = Literal["as_read", "corrected", "repaired", "reconstructed", "added", "inexpressible", "lost"]

STATUSES: dict[Status, str] = {
    "as_read": "stands as the source text has it",
    "corrected": "the source text is legible and wrong; checks refute that reading and pass the correction",
    "repaired": "the scan garbled it and the reading is evident",
    "reconstructed": "in the paper, but lost from the scan, given only in words or recast; derived here",
    "added": "ours, and never in the source",
    "inexpressible": "in the source, but beyond our expression language; shown, not evaluated or checked",
    "lost": "absent and not derivable with confidence; what is known is stated",
}

_NUMBERED = re.compile(r"[A-Z]?\d[\d.\-]*[a-z]{0,2}")
_CAPTIONED = re.compile(r"(table|fig)(\d+[a-z]?)")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Item:
    """An entry in a paper.

    Attributes
    ----------
    label
        Its id within the paper.
    note
        What an editor should know: how it was repaired, why it was corrected, what was assumed.
    uses
        Labels of the items that it is built on.
    parent
        For a lettered part, the label of the whole.
    """

    kind: ClassVar[str]
    paper: str
    label: str
    title: str = ""
    meaning: str = ""
    note: str = ""
    status: Status = "as_read"
    section: str | None = None
    uses: tuple[str, ...] = ()
    parent: str | None = None

    @property
    def id(self) -> str:
        return f"{self.paper}:{self.label}"

    @property
    def page(self) -> str:
        """The path of its page within the built site."""
        return f"papers/{self.paper}/{self.parent or self.label}.html"

    def __repr__(self) -> str:
        return f"<{self.kind} {self.id}>"


def number_of(item: Item) -> str:
    """``(42a)``, ``Table 3`` or ``Fig. 2``; nothing for an item that the paper does not number."""
    if found := _CAPTIONED.fullmatch(item.label):
        return f"{'Table' if found[1] == 'table' else 'Fig.'} {found[2]}"
    return f"({item.label})" if _NUMBERED.fullmatch(item.label) else ""
