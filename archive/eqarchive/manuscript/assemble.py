"""Read the mathematics of a whole source, and put each relation in its setting."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from eqarchive.manuscript.glossary import described, leading_unit
from eqarchive.manuscript.numbering import Numbering
from eqarchive.manuscript.records import Manuscript, Relation, Section, Symbol
from eqarchive.manuscript.source import Counter, Math, Source
from eqengine.errors import ParseError
from eqengine.expr import tree
from eqengine.latex import Notation, Reading, lay_out, read_display
from eqengine.latex.atoms import Row, split
from eqengine.latex.expression import Expression
from eqengine.latex.reader import Context
from eqengine.latex.relations import Side
from eqengine.latex.tokens import tokenise, untokenise

NEARBY = 400
"""Characters of prose that are kept on each side of inline mathematics."""

_ENDS_IN_NUMBER = re.compile(r"(?:(?<![_^\d.])[\d.]+|10\^\{? ?[-+]?\d+\}?)$")
_VALUE = re.compile(r" ?= ?-?\d+(?:\.\d+)?(?![,.]?\d)")
_CITATION = re.compile(
    r"\\ref\{([^{}]*)\}|\b(?:[Ee]qs?\.?|[Ee]qn\.?|[Ee]quations?|and|from|into|in|[Uu]sing)\s*\((\d[\w.]{0,8})\)"
)


def _cited(prose: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(found[1] or found[2] or "" for found in _CITATION.finditer(prose)))


def assemble(source: Source) -> Manuscript:
    return _Assembly(source).manuscript()


class _Assembly:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.maths = [block for block in source.blocks if isinstance(block, Math)]
        self.prose: list[str] = []
        """What stands before each display, and after the last."""
        self.places: list[tuple[int, int, int]] = []
        """For each piece of mathematics, its stretch of prose and its span there."""
        self.chains, self.pairs = count(), count()
        self.last_chain = 0
        self.gather_prose()
        self.maths = [self.with_unit(index) for index in range(len(self.maths))]
        self.atoms = [lay_out(math.tokens) for math in self.maths]
        self.notation = Notation.of(self.atoms, " ".join(b for b in source.blocks if isinstance(b, str)))
        self.cites = [_cited(prose) for prose in self.prose]

    def gather_prose(self) -> None:
        pieces: list[str] = []
        size = 0
        for block in self.source.blocks:
            text = block if isinstance(block, str) else "\n\n" * isinstance(block, Section)
            if isinstance(block, Math):
                text = f"${untokenise(block.tokens)}$" * block.inline
                self.places.append((len(self.prose), size, size + len(text)))
                if not block.inline:
                    self.prose.append("".join(pieces))
                    pieces, size = [], 0
            pieces.append(text)
            size += len(text)
        self.prose.append("".join(pieces))

    def around(self, index: int) -> tuple[str, str]:
        stretch, start, end = self.places[index]
        prose = self.prose[stretch]
        if self.maths[index].inline:
            return prose[max(start - NEARBY, 0) : start], prose[end : end + NEARBY]
        return prose, self.prose[stretch + 1]

    def with_unit(self, index: int) -> Math:
        """Inline mathematics, with any value or unit that is typed after it in the prose."""
        math = self.maths[index]
        after = self.around(index)[1] if math.inline else ""
        value = _VALUE.match(after)
        if value and len(math.tokens) < 20 and not any(token.text == "=" for token in math.tokens):
            typed = tokenise(value[0].strip(), math.lines[1], math.file)
            math, after = replace(math, tokens=(*math.tokens, *typed)), after[value.end() :]
            if not (leading_unit(after) or re.match(r"[),.;]| (?:and|or|the|then|so|for|at|in)\b", after)):
                return self.maths[index]  # the value may go on, or have a unit that is not known
        if not math.inline or not _ENDS_IN_NUMBER.search(untokenise(math.tokens[-30:])):
            return math
        unit = leading_unit(after)
        added = tokenise(f"\\si{{{unit}}}", math.lines[1], math.file) if unit else ()
        return replace(math, tokens=(*math.tokens, *added))

    def manuscript(self) -> Manuscript:
        source, numbering = self.source, Numbering()
        sections: list[Section] = []
        relations: list[Relation] = []
        previous: Side | None = None
        indices = count()
        for block in source.blocks:
            if isinstance(block, Section):
                sections.append(block)
                numbering.enter(block)
                previous = None
            elif isinstance(block, Counter):
                numbering.change(block)
            elif isinstance(block, Math):
                index = next(indices)
                atoms = self.atoms[index]
                if block.inline and not any(atom.is_relation for atom in atoms[1:-1]):
                    continue
                reading = read_display(
                    self.maths[index].tokens, atoms, self.notation, None if block.inline else previous
                )
                previous = previous if block.inline else reading.last
                rows = [("", "")] * len(reading.rows) if block.inline else numbering.rows(block, reading.rows)
                relations += self.relations(index, reading, rows, len(sections) - 1 if sections else None)
        top = min((section.level for section in sections), default=1)
        outermost = [section for section in sections if section.level == top]
        title = source.title or (sections[0].title if outermost == sections[:1] != [] else "")
        levelled = tuple(replace(section, level=section.level - top + 1) for section in sections)
        symbols = self.symbols(relations)
        return Manuscript(
            str(source.path),
            title,
            tuple(source.authors),
            levelled,
            symbols,
            tuple(relations),
            tuple(source.notes),
        )

    def relations(
        self, index: int, reading: Reading, rows: list[tuple[str, str]], section: int | None
    ) -> Iterator[Relation]:
        math, stretch = self.maths[index], self.places[index][0]
        before, after = self.around(index)
        cites = (_cited(before), _cited(after)) if math.inline else self.cites[stretch : stretch + 2]
        silencers = self.source.silencers[math.file]
        silenced = any(line in silencers for line in range(math.lines[0], math.lines[1] + 1))
        chains: dict[tuple[int, bool], int] = {(-1, False): self.last_chain}
        pair = None
        for link in reading.links:
            key = (link.chain, link.variant == 2)
            chain = chains[key] = chains[key] if key in chains else next(self.chains)
            pair = next(self.pairs) if link.variant == 1 else pair if link.variant else None
            own = [rows[row] for row in link.rows if row < len(rows)]
            number, label = next((row for row in own if any(row)), ("", ""))
            if not math.inline and link.variant < 2:
                self.last_chain = chain
            line = link.start.line if link.start.file == math.file else math.lines[0]
            yield Relation(
                file=math.file,
                line=min(max(line, math.lines[0]), math.lines[1]),
                display=index,
                lines=math.lines,
                chain=chain,
                node=link.node,
                latex=link.latex,
                reason=link.reason,
                assumed=link.assumed,
                inline=math.inline,
                sign=link.sign,
                label=label,
                number=number,
                section=section,
                before=before,
                after=after,
                cites=cites[0],
                cites_after=cites[1],
                units=link.units,
                condition=link.condition,
                condition_latex=link.condition_latex,
                plus_minus=pair,
                silenced=silenced,
            )

    def named(self, atoms: Row) -> str:
        """The symbol that inline mathematics is, or defines."""
        row = split(atoms, lambda atom: atom.is_relation)[0]
        try:
            node = Expression(row, Context(self.notation, row)).whole() if 0 < len(row) <= 8 else None
        except (ParseError, RecursionError):
            return ""
        return node.text if node and node.op in tree.SYMBOLS else ""

    def symbols(self, relations: list[Relation]) -> dict[str, Symbol]:
        best: dict[str, tuple[str, str, int]] = {}
        for index, math in enumerate(self.maths):
            meaning, unit, rank = described(*self.around(index)) if math.inline else ("", "", 0)
            if (meaning or unit) and (name := self.named(self.atoms[index])):
                old = best.get(name, ("", "", -1))
                best[name] = (
                    (meaning, unit or old[1], rank) if rank > old[2] else (old[0], old[1] or unit, old[2])
                )
        roots = [node for relation in relations for node in (relation.node, relation.condition) if node]
        used = (node.text for node in tree.walk(*roots) if node.op in tree.SYMBOLS or node.op in tree.BINDERS)
        symbols = {}
        for name in dict.fromkeys(used):
            entry = self.notation.entries[name]
            meaning, unit, _ = best.get(name, ("", "", 0))
            of = tuple(
                given if given and given != name and given not in entry.of[:place] else f"arg{place + 1}"
                for place, given in enumerate(entry.of)
            )
            symbols[name] = Symbol(
                name, entry.latex, meaning, entry.unit or unit, of, entry.varies_with, entry.indexed,
                entry.vector and not entry.matrix, entry.matrix, bool(entry.unit), entry.shape, entry.integer,
            )  # fmt: skip
        return symbols
