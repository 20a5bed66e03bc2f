"""Fill a template to make a `Page`."""

import inspect
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup
from sphinx.highlighting import PygmentsBridge

from eqarchive.bibtex import to_bibtex
from eqarchive.checking.results import ORIGINS, STANDINGS
from eqarchive.checking.support import LEVELS
from eqarchive.checking.totals import CATEGORIES, category_of, tally
from eqarchive.items.item import STATUSES, number_of
from eqarchive.site.content import explorers, paper_results
from eqarchive.site.layout.page import Page
from eqarchive.site.typesetting import typesetter, wording
from eqarchive.site.typesetting.typesetter import ROOT
from eqengine.syntax import to_latex


def render_page(
    template: str,
    path: str,
    title: str,
    context: dict[str, Any],
    *,
    full_title: str = "",
    summary: str = "",
    words: str = "",
    parent: str = "",
) -> Page:
    """The template's output is the page's lead. Each ``call section(id, title)`` in it adds a section."""
    sections: list[tuple[str, str, str]] = []

    def linked(html: str) -> str:
        root = "../" * path.count("/")
        return html.replace(f'href="{ROOT}', f'href="{root}').replace(f'src="{ROOT}', f'src="{root}')

    def section(id: str, heading: str, caller: Callable[[], str]) -> str:
        sections.append((id, heading, linked(str(caller()))))
        return ""

    lead = _environment().get_template(template).render(context, section=section)
    gist = wording.gist(summary)
    return Page(path, title, full_title or title, gist, f"{summary} {words}", linked(lead), sections, parent)


def render_fragment(template: str, context: dict[str, Any]) -> str:
    """HTML that is not a page of the site."""
    return _environment().get_template(template).render(context)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parents[1] / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        lstrip_blocks=True,
    )
    environment.globals |= {
        "STATUSES": STATUSES,
        "LEVELS": LEVELS,
        "CATEGORIES": CATEGORIES,
        "STANDINGS": STANDINGS,
        "ORIGINS": ORIGINS,
    }
    environment.filters |= {
        "address": typesetter.address,
        "data_path": explorers.data_path,
        "paragraphs": typesetter.paragraphs,
        "parts": paper_results.parts_of,
        "symbols": paper_results.symbols_of,
        "tally": tally,
        "category": category_of,
        "bibtex": to_bibtex,
        "latex": to_latex,
        "highlighted": _highlighted,
        "source_code": _source_code,
        "counted": wording.counted,
        "gist": wording.gist,
        "heading": wording.heading_of,
        "number": number_of,
        "paper_name": wording.paper_name,
        "sentence": wording.sentence_case,
        "short_name": wording.short_name,
        "shown": wording.shown_number,
        "item_title": wording.title_of,
        "unit": wording.unit_text,
    }
    return environment


_HIGHLIGHTER = PygmentsBridge()


def _highlighted(code: str, language: str) -> Markup:
    return Markup(_HIGHLIGHTER.highlight_block(code, language, force=True))


def _source_code(function: Callable[..., Any]) -> str:
    try:
        return inspect.getsource(function)
    except (OSError, TypeError):
        return ""
