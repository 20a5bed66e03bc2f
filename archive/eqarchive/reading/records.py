"""Split CSV text into rows of trimmed cells."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from eqarchive.errors import PaperError
from eqarchive.reading.numerals import is_numeral

SPACES = " "
"""As a delimiter, any run of spaces, except before a bracketed unit."""

_GAP = re.compile(r"\s+(?![\s(\[])")
_FAULT = re.compile(r"#N/[AD]|#NV|#[¡¿]?[A-Z/0]+[!?]|#{3,}")  # what a spreadsheet shows in place of a value
_RULE = re.compile(r"[-=_:+—─ ]*")


class Record(NamedTuple):
    """A row, the line on which it starts, and its text as typed."""

    line: int
    cells: list[str]
    text: str

    @property
    def is_remark(self) -> bool:
        first = self.cells[0]
        if not first.startswith(("#", "```")):
            return False
        return not _FAULT.fullmatch(first) or (first.endswith("#") and not any(self.cells[1:]))

    @property
    def is_rule(self) -> bool:
        """Whether it is drawn with dashes, as under the header of a Markdown table."""
        first = self.cells[0] or "".join(self.cells)
        return (
            first[:1] in "-=_:+—─"
            and max(map(len, self.cells)) > 2 - (len(self.cells) > 1)
            and all(map(_RULE.fullmatch, self.cells))
        )

    def uncommented(self, delimiter: str) -> list[str]:
        """Its cells without a leading ``#``."""
        if not self.cells[0].startswith("#"):
            return self.cells
        first = self.cells[0].lstrip("# ")
        return self.cells[1:] if delimiter == SPACES and not first else [first, *self.cells[1:]]

    def runs_on(self, delimiter: str, width: int) -> bool:
        """Whether a stray quote has swallowed the rows below, as against a quoted cell of several lines."""
        lines = self.text.strip().split("\n")
        if len(lines) == 1 and self.text.count('"') % 2 == 0:
            return False
        if not any("\n" in cell and delimiter in cell for cell in next(_reader([self.text], delimiter))):
            return False
        try:
            next(_reader([re.sub('" +', '"', self.text)], delimiter, strict=True))
        except csv.Error:
            return True
        rows = [line.split(delimiter) for line in lines if line.strip()]
        return all(len(row) >= width and any(is_numeral(cell.strip()) for cell in row) for row in rows)


def records(text: str, file: str, delimiter: str) -> Iterator[Record]:
    """Each row that is not blank. A lone ``""`` is not blank: it is how one column shows a gap."""
    if delimiter == SPACES:
        for number, typed in enumerate(text.split("\n"), start=1):
            if typed.strip():
                yield Record(number, [cell.strip('"') for cell in _GAP.split(typed.strip())], "")
        return
    taken: list[str] = []

    def lines() -> Iterator[str]:
        for typed in io.StringIO(text):
            is_quoting = not taken and '"' in typed and typed.lstrip().startswith("#")
            # A quote that is left open in a remark ends with its line.
            is_open = is_quoting and "\n" in next(_reader([typed], delimiter))[-1]
            taken.append(typed.replace('"', "") if is_open else typed)
            yield taken[-1]

    line = 1
    try:
        for cells in _reader(lines(), delimiter):
            trimmed = [" ".join(cell.split()) for cell in cells]
            if any(trimmed) or taken[0].strip() == '""':
                yield Record(line, trimmed, "".join(taken))
            line += len(taken)
            taken.clear()
    except csv.Error as error:
        raise PaperError.at(file, line, f"a quote is not closed, or a cell is too long ({error})") from error


def _reader(lines: Iterable[str], delimiter: str, *, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
