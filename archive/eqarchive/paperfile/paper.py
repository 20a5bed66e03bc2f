"""A loaded paper."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from eqarchive import notebook
from eqarchive.items.contents import Contents
from eqarchive.paperfile.plan import Check, plan_checks
from eqarchive.paperfile.schema import PaperFile
from eqarchive.paperfile.yamlfile import Source


@dataclass(frozen=True, eq=False, repr=False)
class Paper(Contents):
    """``paper["3"]`` is an item; iterating gives every item, lettered parts included.

    Attributes
    ----------
    file
        The validated file, with the title, authors, summary, sections and references.
    source
        Where each entry stands in that file.
    """

    file: PaperFile
    source: Source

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
        return plan_checks(self, self.file, self.source)

    def _repr_markdown_(self) -> str:
        authors = ", ".join(author.name for author in self.file.authors)
        blocks = [
            f"### {notebook.words(self.title)}",
            notebook.words(authors),
            notebook.words(self.file.summary),
        ]
        for item in (item for item in self if not getattr(item, "parts", ())):
            status = item.kind if item.kind != "equation" else item.status.replace("as_read", "")
            gist = notebook.words(item.title or item.meaning)
            blocks.append(f"`{item.label}` {gist} {f'*({status})*' if status else ''}".strip())
            if latex := getattr(item, "latex", ""):
                blocks.append(f"> {notebook.maths(latex)}")
        return "\n\n".join(filter(None, blocks))

    def __repr__(self) -> str:
        return f"<paper {self.id}: {self.title}>"
