"""Make a paper's sections and equations of a manuscript's headings and displays."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from eqarchive.importing.outline import Entry, Labels, label_from
from eqarchive.importing.symbols import Declarations, can_be_typeset
from eqarchive.manuscript import Manuscript, Relation
from eqarchive.review import Finding
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.syntax import to_text


def section_entries(manuscript: Manuscript) -> list[Entry]:
    labels = Labels()
    return [
        Entry(
            {
                "id": labels.new(label_from(s.number or s.label or s.title.lower()) or "section"),
                "title": s.title,
            }
        )
        for s in manuscript.sections
    ]


class Equations:
    """Each link of a chain is a part. In ``a = b = c`` the second is ``a = c``, which can be evaluated.

    The mappings are by a link's ``id``, since two links may be equal.
    """

    def __init__(
        self,
        manuscript: Manuscript,
        findings: Sequence[Finding],
        symbols: Declarations,
        sections: list[Entry],
    ) -> None:
        self.symbols, self.sections, self.labels = symbols, sections, Labels()
        self.prints_numbers = Path(manuscript.file).suffix.lower() in (".tex", ".ltx", ".latex")
        self.suspects = {id(finding.link): finding for finding in findings if finding.state == "suspect"}
        self.entries: list[Entry] = []
        self.nodes: list[Node] = []
        self.written: dict[int, tuple[str, Node]] = {}
        self.rests_on: dict[int, Relation] = {}
        """For a link that is written from the head of its chain, the link before it."""
        self.asked: set[str] = set()
        self.added: dict[Node, str] = {}
        self.last: dict[int, Relation] = {}
        chains = {link.chain for f in findings for premise in f.premises for link in premise.links}
        kept = [
            link for link in manuscript.relations if not link.inline or (link.chain in chains and link.node)
        ]
        for _, links in groupby(kept, lambda link: (link.display, link.number, link.label)):
            self.add(list(links))

    def add(self, links: list[Relation]) -> None:
        first = links[0]
        conditions = {part for link in links if link.condition for part in tree.walk(link.condition)}
        links = [link for link in links if link.node not in conditions] or links
        names = (first.number, first.label) if self.prints_numbers else (first.label, first.number)
        wanted = next(
            filter(None, map(label_from, names)), f"{'inline' if first.inline else 'line'}{first.line}"
        )
        label = self.labels.new(wanted)
        place = {} if first.section is None else {"section": self.sections[first.section].fields["id"]}
        read = [link for link in links if link.node]
        if not read:
            entry = self.unread(label, place, links)
        elif len(read) == 1:
            entry = self.entry(label, place, read[0])
        else:
            joint = "" if label[-1].isdigit() else "_"
            letters = (joint + ascii_lowercase[at % 26] * (1 + at // 26) for at in range(len(read)))
            parts = [
                self.entry(self.labels.new(label + x), {}, link)
                for x, link in zip(letters, read, strict=True)
            ]
            entry = Entry({"id": label} | place, parts=parts)
        unread = (link for link in links if read and not link.node)
        entry.to_do += [f"not read, because {link.reason}: {link.latex}" for link in unread]
        self.entries.append(entry)

    def unread(self, label: str, place: dict[str, Any], links: list[Relation]) -> Entry:
        latex = ", \\quad ".join(link.latex for link in links)
        entry = Entry({"id": label} | place | {"status": "inexpressible", "latex": latex})
        reason = f"line {links[0].line} was not read, because {links[0].reason}"
        if can_be_typeset(latex):
            entry.to_do.append(f"{reason}. If it can be, give a 'relation' in place of 'status' and 'latex'")
        else:
            entry.withheld = reason
        return entry

    def entry(self, label: str, place: dict[str, Any], link: Relation) -> Entry:
        assert link.node is not None
        node = self.from_head(link, self.symbols.plain(link.node))
        self.written[id(link)], self.last[link.chain] = (label, node), link
        self.nodes.append(node)
        entry = Entry({"id": label} | place | {"relation": to_text(node)})
        if link.condition:
            self.nodes.append(self.symbols.plain(link.condition))
            entry.fields["conditions"] = [to_text(self.nodes[-1])]
        elif link.condition_latex:
            entry.fields["note"] = f"It is printed with the condition {link.condition_latex}."
        if local := self.symbols.local(node):
            entry.fields["symbols"] = local
        entry.to_do += [
            f"confirm, here and below: {choice}" for choice in link.assumed if choice not in self.asked
        ]
        self.asked.update(link.assumed)
        if (suspect := self.suspects.get(id(link))) and suspect.repair:
            repair = to_text(self.from_head(link, self.symbols.plain(suspect.repair)))
            entry.to_do.append(
                f"line {link.line} is suspect. What would follow is {repair}. "
                "If that is right, make it the 'relation', and keep this one as 'source_reads'"
            )
        return entry

    def from_head(self, link: Relation, node: Node) -> Node:
        before = self.rests_on.get(id(link)) or self.last.get(link.chain)
        if before is None or before is link:
            return node
        earlier = self.written[id(before)][1]
        is_joined = earlier.text == "=" and earlier.args[1] is node.args[0] and tree.is_equation(node)
        if not is_joined or earlier.args[0].op != "name" or earlier.args[0].text in node.free:
            return node
        self.rests_on[id(link)] = before
        return node.with_args([earlier.args[0], node.args[1]])

    def stating(self, links: Sequence[Relation]) -> list[Relation]:
        """The links whose equations together say what this run of a chain does."""
        if not all(id(link) in self.rests_on for link in links[1:]):
            return [each for link in links for each in self.stating([link])]
        return [*filter(None, [self.rests_on.get(id(links[0]))]), links[-1]]

    def convention(self, node: Node) -> str:
        """The id of something that the review took for granted, such as ``omega = 2*pi*f``."""
        if node not in self.added:
            self.added[node] = self.labels.new("convention")
            self.nodes.append(node)
            fields = {"id": self.added[node], "status": "added", "relation": to_text(node)}
            self.entries.append(Entry(fields, to_do=["confirm this, which the manuscript does not state"]))
        return self.added[node]
