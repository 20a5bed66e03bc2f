"""Turn our nodes into HTML with its scripts and styles, or into plain nodes for any other builder."""

import re
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.nodes import make_refnode

from eqarchive.checking.support import LEVELS
from eqarchive.items.equation import Equation
from eqarchive.items.item import Item
from eqarchive.site.content.paper_assets import PaperAssets
from eqarchive.site.content.paper_results import PaperResults, parts_of, symbols_of
from eqarchive.site.layout.render import render_fragment
from eqarchive.site.sphinx.extension import CALCULATOR_SCRIPTS, STATIC
from eqarchive.site.sphinx.run import maths_font
from eqarchive.site.typesetting.typesetter import symbol_latex
from eqarchive.sphinxext.markup import equation_card, equation_mention
from eqarchive.sphinxext.preparation import prepared
from eqarchive.sphinxext.sources import NOTES, all_notes
from eqengine.syntax import to_latex

_FONT_FACE = re.compile(r"@font-face\s*\{[^}]*\}")


def resolve(app: Sphinx, doctree: nodes.document, document: str) -> None:
    is_html = app.builder.format == "html"
    for card in list(doctree.findall(equation_card)):
        assets = prepared[app][card["paper"]]
        item = assets.report.item(card["label"])
        parts = [_html(card, assets, item)] if is_html else _plain(card, assets.report, item, document)
        card.replace_self(nodes.container("", *parts))
    for mention in list(doctree.findall(equation_mention)):
        assets = prepared[app][mention["paper"]]
        equation = assets.report.paper[mention["label"]]
        shown: nodes.Node = nodes.Text(mention["words"])
        if not mention["words"] and is_html:
            math = (
                assets.typeset.math(equation.latex)
                if equation.status != "inexpressible"
                else escape(equation.id)
            )
            shown = _raw(f'<span class="eqarchive" title="{escape(equation.id)}">{math}</span>')
        elif not mention["words"]:
            shown = nodes.math(text=equation.latex)
        mention.replace_self(_linked(app, mention, shown, document) if is_html else shown)


def _raw(html: str) -> nodes.Element:
    return nodes.raw("", html, format="html", eqarchive=True)


def _equations(item: Item) -> list[Equation]:
    return [part for part in parts_of(item) if isinstance(part, Equation)]


def _html(card: nodes.Element, assets: PaperAssets, item: Item) -> nodes.Element:
    context = {
        "assets": assets,
        "item": item,
        "equations": _equations(item),
        "symbols": symbols_of(item) if card["symbols"] else [],
        "checks": assets.report.results_for(item),
        "has_calculator": card["calculator"],
    }
    html = render_fragment("embedded.html", context).replace('"input-', f'"{card["ids"][0]}-input-')
    return _raw(f'<div class="eqarchive">{html}</div>')


def _linked(app: Sphinx, mention: nodes.Element, shown: nodes.Node, document: str) -> nodes.Node:
    """A link to where the equation is displayed, in the same document for choice."""
    noted = all_notes(app.env)
    for other in (mention["document"], *noted):
        if anchor := noted[other].anchors.get((mention["paper"], mention["label"])):
            return make_refnode(app.builder, document, other, anchor, shown)
    return shown


def _plain(card: nodes.Element, report: PaperResults, item: Item, document: str) -> list[nodes.Element]:
    parts: list[nodes.Element] = [nodes.paragraph("", "", nodes.strong(text=item.title or item.id))]
    conditions = (to_latex(c, e.formula.variables) for e in _equations(item) for c in e.formula.conditions)
    if latex := r", \quad ".join(filter(None, [getattr(item, "latex", ""), *dict.fromkeys(conditions)])):
        unnumbered: dict[str, Any] = {"number": None, "label": None, "no-wrap": False, "nowrap": False}
        parts.append(nodes.math_block(text=latex, docname=document, **unnumbered))
    entries = []
    for symbol in symbols_of(item) if card["symbols"] else ():
        words = f": {symbol.meaning}" + ("" if symbol.unit_text in (None, "1") else f" ({symbol.unit_text})")
        line = nodes.paragraph("", "", nodes.math(text=symbol_latex(symbol)), nodes.Text(words))
        entries.append(nodes.list_item("", line))
    if entries:
        parts.append(nodes.bullet_list("", *entries, bullet="*"))
    failing = "; ".join(f"{r.id} is {r.verdict}" for r in report.results_for(item) if not r.ok)
    support = f"Support: {LEVELS[report.supports[item.label].level]}."
    return [*parts, nodes.paragraph(text=f"Not every check is in order: {failing}." if failing else support)]


def link_assets(app: Sphinx, _name: str, _template: str, context: dict[str, Any], doctree: Any) -> None:
    """Only a page that shows an equation loads them."""
    if context.get("meta"):  # which the JSON builder writes out
        context["meta"] = {key: value for key, value in context["meta"].items() if key != NOTES}
    ours = [node.astext() for node in doctree.findall(nodes.raw) if node.get("eqarchive")] if doctree else []
    if ours:
        app.add_css_file("eqarchive/eqarchive.css")
    if any("data-calculator=" in html for html in ours):
        app.add_js_file("eqarchive/eqarchive.js", defer="defer")


def write_assets(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    folder = Path(app.outdir, "_static", "eqarchive")
    folder.mkdir(parents=True, exist_ok=True)
    scripts = "\n".join((STATIC / name).read_text("utf-8") for name in CALCULATOR_SCRIPTS)
    (folder / "eqarchive.js").write_text(scripts, "utf-8")
    (folder / "eqarchive.css").write_text(_styles(), "utf-8")
    (folder / "STIXTwoMath-Regular.ttf").write_bytes(maths_font())


def _styles() -> str:
    """The site's own sheets, nested in our class so that they touch nothing else on the page."""
    shared = "\n".join((STATIC / name).read_text("utf-8") for name in ("mathematics.css", "calculator.css"))
    own = Path(__file__).with_name("embedded.css").read_text("utf-8")
    return "\n".join([*_FONT_FACE.findall(shared), ".eqarchive {", _FONT_FACE.sub("", shared), "}", own])
