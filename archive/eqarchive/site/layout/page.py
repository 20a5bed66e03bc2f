"""A generated page, as it passes from the templates to Sphinx."""

import json
from dataclasses import asdict, dataclass, field

SUFFIX = ".eqpage"


@dataclass(frozen=True)
class Page:
    """Titles are plain text, and bodies are finished HTML. Neither is read as markup again.

    Attributes
    ----------
    full_title
        What a browser's tab and a search result show.
    summary
        A line for a search result.
    words
        The text that search finds the page by.
    sections
        The id, title and body of each.
    parent
        For a page that the sidebar does not list, the page that it marks in its place.
    menus
        For the front page: under each caption of the sidebar, the title and path of each entry.
    """

    path: str
    title: str
    full_title: str
    summary: str
    words: str
    lead: str
    sections: list[tuple[str, str, str]]
    parent: str = ""
    menus: dict[str, list[tuple[str, str]]] = field(default_factory=dict)

    @property
    def source_name(self) -> str:
        return self.path.removesuffix(".html") + SUFFIX

    def dumps(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def loads(cls, text: str) -> "Page":
        return cls(**json.loads(text))
