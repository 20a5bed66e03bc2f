"""An item in brief, as `list`, `search` and `show` give it."""

from collections.abc import Sequence
from typing import Any

from eqarchive import catalogue
from eqarchive.cli import terminal
from eqarchive.errors import PaperError
from eqarchive.items.equation import Equation
from eqarchive.items.item import Item
from eqarchive.paperfile.paper import Paper

_STATUS_STYLES = {
    "corrected": "yellow",
    "repaired": "cyan",
    "reconstructed": "blue",
    "added": "magenta",
    "inexpressible": "red",
    "lost": "red",
}


def chosen_papers(name: str | None, *, derived: bool = False) -> list[Paper]:
    """With ``derived``, the equations that plugins derive are made now, so a fault stops no other."""
    if name:
        return [catalogue.paper(name)]
    return [paper for paper in catalogue.papers() if not derived or _can_be_derived(paper)]


def _can_be_derived(paper: Paper) -> bool:
    try:
        return all(item.formula for item in paper if isinstance(item, Equation))
    except PaperError as error:
        catalogue.installed().report(paper.extensions.plugin_name, error)
        return False


def status(item: Item) -> terminal.Words:
    return item.status, _STATUS_STYLES.get(item.status, "")


def brief(item: Item) -> dict[str, Any]:
    names = ("id", "kind", "status", "page", "title", "meaning")
    found = {name: getattr(item, name) for name in names}
    return found | {"relation": item.text} if isinstance(item, Equation) else found


def print_items(items: Sequence[Item], *, as_json: bool = False) -> None:
    if as_json:
        terminal.print_json([brief(item) for item in items])
    elif items:
        rows = [(item.id, item.kind, status(item), _gist(item)) for item in items]
        terminal.columns(("id", "kind", "status", "what it is"), rows)


def _gist(item: Item) -> str:
    return item.title or item.meaning or (item.text if isinstance(item, Equation) else "")
