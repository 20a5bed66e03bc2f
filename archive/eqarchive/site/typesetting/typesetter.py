"""Turn a paper's text and formulas into HTML. Whatever the paper's file holds stays text."""

import re
from collections.abc import Mapping
from functools import cached_property

from markupsafe import Markup, escape

from eqarchive.checking.differences import differing_text
from eqarchive.errors import PaperError
from eqarchive.items.equation import Equation
from eqarchive.items.item import Item
from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.yamlfile import Findings
from eqarchive.site.storage.store import Store
from eqarchive.site.typesetting.comparison import marked
from eqarchive.site.typesetting.mathml import TeXError, to_mathml
from eqarchive.site.typesetting.wording import short_name
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.variables import Variable
from eqengine.syntax import parse, to_latex
from eqengine.syntax.latex import GREEK

ROOT = "@/"
"""Stands for the site's root at the start of an address, until the page's depth is known."""

_MATHML = "http://www.w3.org/1998/Math/MathML"
_MENTION = re.compile(
    r"(?<![\w)\]₀-₉])\((?P<label>[\w.\-]+)\)"
    r"|\b(?P<kind>Table|Fig)(?:\.|ure)? (?P<number>\d+[a-z]?)\b"
    r"|\b(?P<symbol>[A-Za-z]\w+)"
)


def address(item: Item) -> str:
    return ROOT + item.page + (f"#part-{item.label}" if item.parent else "")


def paragraphs(text: str) -> list[str]:
    """YAML's folded style leaves one line break for a blank line; its literal style leaves both."""
    return [
        part.strip()
        for part in re.split(r"\n\s*\n" if "\n\n" in text.strip() else "\n", text)
        if part.strip()
    ]


def symbol_latex(variable: Variable) -> str:
    return to_latex(tree.name(variable.name), {variable.name: variable})


def require_good_latex(paper: Paper) -> None:
    """Raise `PaperError`, with its line, for each symbol whose ``latex`` cannot be typeset."""
    findings = Findings(paper.source)
    document = paper.file.model_dump(by_alias=True)
    for place in paper.source.lines:
        if place[-3:-2] == ("symbols",) and place[-1] == "latex":
            latex = document
            for key in place:
                latex = latex[key]  # type: ignore[index]
            if latex:
                with findings.at(*place):
                    to_mathml(str(latex))
    if findings.problems:
        raise PaperError(findings.problems)


class Typesetter:
    def __init__(self, paper: Paper, store: Store) -> None:
        self._paper, self._store = paper, store

    def math(self, latex: str, *, display: bool = False) -> Markup:
        key = (latex, display)
        if key not in self._store:
            self._store.put(key, to_mathml(latex, display=display))
        return Markup(self._store.get(key))

    def standalone(self, latex: str) -> str:
        """MathML as plain text, for pasting into another program."""
        return str(self.math(latex)).replace("<math", f'<math xmlns="{_MATHML}" display="block"', 1)

    def math_or_text(self, latex: str, text: str) -> Markup:
        """A step of a derivation, which a plugin may have printed with commands that are not known here."""
        try:
            return self.math(latex, display=True)
        except TeXError:
            return Markup('<code class="untypeset">{}</code>').format(text or latex)

    def node(self, node: tree.Node, variables: Mapping[str, Variable], *, display: bool = False) -> Markup:
        return self.math(to_latex(node, variables), display=display)

    def compared(
        self, first: tree.Node, second: tree.Node, variables: Mapping[str, Variable]
    ) -> tuple[Markup, Markup]:
        """Two formulas on display, each marked where it differs from the other."""
        one, other = marked(*(self.node(node, variables, display=True) for node in (first, second)))
        return Markup(one), Markup(other)

    def compared_text(self, first: str, second: str) -> list[Markup]:
        mark = Markup('<mark class="differs">{}</mark>')
        return [
            Markup().join(mark.format(text) if differs else text for text, differs in pieces)
            for pieces in differing_text(first, second)
        ]

    def formula(self, text: str, items: list[Item], original: Item | None = None) -> Markup:
        """Text in the expression language, marked where it differs from what an equation ``original`` had.

        It stays text if it has a symbol that only its check declares.
        """
        scopes = (item.formula.variables for item in (*items, original) if isinstance(item, Equation))
        variables = self._symbols | {name: v for scope in scopes for name, v in scope.items()}
        try:
            node = parse(text, variables, expect="any")
            if not isinstance(original, Equation):
                return self.node(node, variables)
            return self.compared(original.formula.relation, node, variables)[1]
        except Error:
            return Markup("<code>{}</code>").format(text)

    def symbol(self, variable: Variable) -> Markup:
        return self.math(symbol_latex(variable))

    def name(self, name: str, items: list[Item]) -> Markup:
        """A symbol, as these items or else the paper declare it; any other name as it is."""
        scopes = [getattr(getattr(item, "formula", item), "variables", {}) for item in items]
        variable = next((scope[name] for scope in (*scopes, self._symbols) if name in scope), None)
        return self.symbol(variable) if variable else escape(name)

    @cached_property
    def _symbols(self) -> dict[str, Variable]:
        return {
            name: v for scope in reversed(list(self._paper.symbols.values())) for name, v in scope.items()
        }

    def line(self, text: str, *, links: bool = True, greek: bool = False) -> Markup:
        """Escaped text, with mentions of items linked and subscripted symbols typeset.

        With ``greek``, for the checker's own sentences, a word such as theta is taken as a symbol too.
        """
        pieces, end = [], 0
        for found in _MENTION.finditer(text):
            pieces += [text[end : found.start()], self._mention(found, links=links, greek=greek)]
            end = found.end()
        return Markup().join([*pieces, text[end:]])

    def _mention(self, found: re.Match[str], *, links: bool, greek: bool) -> str:
        if name := found["symbol"]:
            is_symbol = name in self._symbols and ("_" in name or (greek and name in GREEK))
            return self.symbol(self._symbols[name]) if is_symbol else name
        label = found["label"] or found["kind"].lower() + found["number"]
        if not links or label not in self._paper:
            return found[0]
        item = self._paper.items[label]
        words = found[0] if short_name(item) == label or found["kind"] else short_name(item)
        return Markup('<a href="{}" title="{}">{}</a>').format(address(item), item.title or item.id, words)

    def prose(self, text: str) -> Markup:
        return Markup().join(Markup("<p>{}</p>").format(self.line(part)) for part in paragraphs(text))
