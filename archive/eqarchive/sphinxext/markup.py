"""The directive and the role. Each leaves a node that is filled in once every document has been read."""

from typing import Any, ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.util.docutils import ReferenceRole, SphinxDirective

from eqarchive.site.content.paper_results import parts_of
from eqarchive.sphinxext import sources


class equation_card(nodes.General, nodes.Element):
    """A displayed equation, with the source of its ``paper`` and its ``label`` there."""


class equation_mention(nodes.Inline, nodes.Element):
    """An equation within a sentence, or the ``words`` that refer to it."""


class EquationDirective(SphinxDirective):
    required_arguments = 1
    final_argument_whitespace = True
    option_spec: ClassVar[dict[str, Any]] = {
        "no-symbols": directives.flag,
        "no-calculator": directives.flag,
        "name": directives.unchanged,
    }

    def run(self) -> list[nodes.Node]:
        has_calculator = "no-calculator" not in self.options
        found = sources.note_use(self.env, self.arguments[0], self.get_location(), is_worked=has_calculator)
        if found is None:
            return []
        source, item = found
        anchor = nodes.make_id(f"eqarchive-{item.id}")
        if anchor in self.state.document.ids:
            anchor += f"-{self.env.new_serialno('eqarchive') + 2}"
        for shown in (item, *parts_of(item)):
            sources.notes_of(self.env, self.env.docname).anchors.setdefault((source, shown.label), anchor)
        card = equation_card(ids=[anchor], paper=source, label=item.label, calculator=has_calculator)
        card["symbols"] = "no-symbols" not in self.options
        self.state.document.set_id(card)
        self.set_source_info(card)
        self.add_name(card)
        return [card]


class EquationRole(ReferenceRole):
    def run(self) -> tuple[list[nodes.Node], list[nodes.system_message]]:
        found = sources.note_use(self.env, self.target, self.get_location(), is_worked=False)
        if found is None:
            return [nodes.literal(self.rawtext, self.title)], []
        source, item = found
        words = self.title if self.has_explicit_title else "" if item.latex else item.id
        place = {"paper": source, "label": item.label, "document": self.env.docname}
        return [equation_mention(self.rawtext, words=words, **place)], []
