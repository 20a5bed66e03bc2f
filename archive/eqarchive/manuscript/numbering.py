"""Give equations the numbers that the document would print."""

from collections.abc import Sequence

from eqarchive.manuscript.records import Section
from eqarchive.manuscript.source import Counter, Math
from eqengine.latex.statements import RowMarks


class Numbering:
    def __init__(self) -> None:
        self.count = self.within = 0
        self.letter: int | None = None
        self.prefix = ""

    def change(self, counter: Counter) -> None:
        if counter.change == "within":
            self.within = int(counter.value)
        elif counter.change == "set":
            self.count = int(counter.value)
        elif counter.change == "subequations":
            self.count, self.letter = self.count + 1, 0
        elif counter.change == "end subequations":
            self.letter = None

    def enter(self, section: Section) -> None:
        if section.number and section.level <= self.within:
            self.count, self.prefix = 0, section.number + ".0" * (self.within - section.level) + "."

    def next(self) -> str:
        if self.letter is None:
            self.count += 1
            return f"{self.prefix}{self.count}"
        self.letter += 1
        return f"{self.prefix}{self.count}{chr(ord('a') + (self.letter - 1) % 26)}"

    def rows(self, math: Math, marks: Sequence[RowMarks]) -> list[tuple[str, str]]:
        """The number and the label of each row."""
        if math.numbering == "rows":
            return [(row.tag or ("" if row.unnumbered else self.next()), row.label) for row in marks]
        tags = [row.tag for row in marks if row.tag]
        label = math.label or next((row.label for row in marks if row.label), "")
        numbered = math.numbering and not tags and not all(row.unnumbered for row in marks)
        number = tags[0] if len(tags) == 1 else self.next() if numbered else ""
        return [(row.tag or number, row.label or label) for row in marks]
