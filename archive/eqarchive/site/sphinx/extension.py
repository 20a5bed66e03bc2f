"""The Sphinx extension: it reads the generated pages, and adds the scripts and styles that they need."""

from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.parsers import Parser
from sphinx.util.typing import ExtensionMetadata

from eqarchive import __version__
from eqarchive.site.layout.page import SUFFIX, Page

STATIC = Path(__file__).parents[1] / "static"

_STYLES = ("site.css", "mathematics.css", "calculator.css", "explorer.css")
CALCULATOR_SCRIPTS = (
    "complex.js",
    "quadrature.js",
    "special.js",
    "bessel.js",
    "machine.js",
    "plot.js",
    "numerals.js",
    "sheet.js",
    "calculator.js",
)
_SCRIPTS = {"data-calculator=": CALCULATOR_SCRIPTS, "data-explorer=": ("plot.js", "panel.js", "explorer.js")}
"""What a page loads if it has an element with the attribute."""


class search_words(nodes.TextElement):
    """Text that is indexed but not shown. It stands in for the HTML, whose mathematics would be noise."""


class PageParser(Parser):
    supported = ("eqpage",)

    def parse(self, inputstring: str, document: nodes.document) -> None:
        page = Page.loads(inputstring)
        document["title"] = page.full_title
        document["eqarchive_parent"] = page.parent
        document["eqarchive_scripts"] = [
            script
            for attribute, scripts in _SCRIPTS.items()
            if any(f'{attribute}"' in body or f"{attribute}'" in body for _, _, body in page.sections)
            for script in scripts
        ]
        env = document.settings.env
        env.metadata[env.docname] |= {"orphan": ""} if page.parent else {}
        top = _section("top", page.title, page.lead)
        top += search_words(text=page.words)
        for caption, entries in page.menus.items():
            top += _menu(env.docname, caption, entries)
        top += [_section(*section) for section in page.sections]
        document += top


def _section(id: str, title: str, body: str) -> nodes.section:
    html = nodes.raw("", body, format="html", classes=["no-search"])
    return nodes.section("", nodes.title(text=title), html, ids=[id])


def _menu(parent: str, caption: str, entries: list[tuple[str, str]]) -> nodes.Element:
    named = [(title, path.removesuffix(".html")) for title, path in entries]
    options: dict[str, Any] = {
        "maxdepth": 1,
        "hidden": True,
        "glob": False,
        "titlesonly": True,
        "numbered": 0,
    }
    files = [name for _, name in named]
    return addnodes.toctree(parent=parent, caption=caption, entries=named, includefiles=files, **options)


def _skip(_translator: object, _node: nodes.Node) -> None:
    raise nodes.SkipNode


def _add_static(_app: Sphinx, config: Config) -> None:
    config.html_static_path = [*config.html_static_path, str(STATIC)]


def _finish_page(app: Sphinx, name: str, _template: str, context: dict[str, Any], doctree: Any) -> None:
    if name == "search":
        app.add_js_file("summaries.js", defer="defer")
    if doctree is None:
        return
    for script in doctree.get("eqarchive_scripts", ()):
        app.add_js_file(script, defer="defer")
    # Item pages stay out of the sidebar, which would make the site's size quadratic; their paper is marked.
    if parent := doctree.get("eqarchive_parent"):
        link = f'"><a class="reference internal" href="{context["pathto"](parent.removesuffix(".html"))}"'
        context["furo_navigation_tree"] = context["furo_navigation_tree"].replace(
            link, f" current-page{link}"
        )


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_source_suffix(SUFFIX, "eqpage")
    app.add_source_parser(PageParser)
    app.add_node(search_words, html=(_skip, None))
    app.add_js_file("page.js", defer="defer")
    for sheet in _STYLES:
        app.add_css_file(sheet)
    app.connect("config-inited", _add_static)
    app.connect("html-page-context", _finish_page, priority=900)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}
