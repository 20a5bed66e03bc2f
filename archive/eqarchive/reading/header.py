"""Find the header and the delimiter of a CSV file, below whatever title or settings stand above it."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from eqarchive.errors import PaperError
from eqarchive.reading.numerals import is_numeral
from eqarchive.reading.records import SPACES, Record, records
from eqengine.errors import Error
from eqengine.syntax import normalise_name
from eqengine.units import dimension

MAX_ROWS_ABOVE_HEADER = 1000
"""Remarks and blank rows do not count."""
MAX_COLUMNS = 1000

_SEARCHED = 500_000
"""Characters at the start of a file among which its header must lie."""
_LOOKED_AT = 5
"""Rows below a header that may be its data or its units. Tuned."""
# A header of one cell fits any delimiter. The semicolon then leaves a decimal comma within its cell.
_DELIMITERS = ";,\t|" + SPACES
_WITH_UNIT = re.compile(r"(.+?)(?: ?[(（](.*)[)）]| ?[\[［](.*)[\]］]|(?: ?/ ?|, )([^,;]+)| in (.+))")


@dataclass(frozen=True)
class Heading:
    """A header cell as typed, the name that it was recognised as, and any unit that it states."""

    text: str
    name: str | None = None
    unit: str | None = None


@dataclass(frozen=True)
class Header:
    """A row that names some columns. ``below`` has the next few that are not remarks."""

    delimiter: str
    row: Record
    headings: tuple[Heading, ...]
    below: list[Record]

    @property
    def known(self) -> int:
        return sum(heading.name is not None for heading in self.headings)

    @property
    def is_setting(self) -> bool:
        """Whether it holds a number, as an instrument's ``f,1000`` does."""
        return any(not heading.name and is_numeral(heading.text) for heading in self.headings)

    @property
    def is_possible(self) -> bool:
        """Prose may name a column too, so a remark or a row of words is a header only if the data fits it."""
        if self.delimiter != SPACES and not self.row.is_remark:
            return True
        cells = self.below[0].cells if self.below else []
        if len(cells) < len(self.headings) or any(cells[len(self.headings) :]) or self.is_setting:
            return False
        if self.delimiter != SPACES:
            return True
        if re.search("[;,|]", "".join(self.row.cells)) or not (self.known > 1 or any(map(is_numeral, cells))):
            return False
        return self.known > 1 or not any(is_unit(h.text) for h in self.headings if not h.name)


def find_header(text: str, file: str, names: Collection[str]) -> tuple[Header, list[Header]]:
    """The header, and the other rows near the top that name a column."""
    recognise = _recogniser(names)
    by_line: dict[int, Header] = {}
    for delimiter in _DELIMITERS:
        for header in _candidates(text[:_SEARCHED], file, delimiter, recognise):
            rival = by_line.get(header.row.line)
            if rival and delimiter == SPACES and header.known <= rival.known:
                continue
            if not rival or (header.known, len(header.headings)) > (rival.known, len(rival.headings)):
                by_line[header.row.line] = header
    if not by_line:
        message = (
            f"no header was found: a row must name the columns, from {', '.join(names)}, with capitals as "
            f"here, and at most {MAX_ROWS_ABOVE_HEADER:,} rows may stand above it"
        )
        raise PaperError.at(file, 0, message if text.strip() else "the file is empty")

    rivals = {line for line, header in by_line.items() if not header.is_setting}

    def rank(header: Header) -> tuple[int, ...]:
        row, known = header.row, header.known
        heads_data, place = _heads_data(header, rivals), row.line if row.is_remark else -row.line
        return not header.is_setting, not row.is_remark, known, heads_data, -len(header.headings), place

    best = max(by_line.values(), key=rank)
    return best, [header for header in by_line.values() if header is not best]


def _heads_data(header: Header, rivals: Collection[int]) -> bool:
    """Whether a number stands under one of its columns before any other header does."""
    for row in header.below:
        if row.line in rivals and row.cells != header.row.cells:
            return False
        if any(h.name and is_numeral(cell) for h, cell in zip(header.headings, row.cells, strict=False)):
            return True
    return False


def _candidates(
    text: str, file: str, delimiter: str, recognise: Callable[[str], str | None]
) -> Iterator[Header]:
    plain: list[Record] = []
    naming: list[tuple[Record, tuple[Heading, ...], int]] = []
    for row in _until_broken(records(text, file, delimiter)):
        above = len(plain)
        if not (row.is_remark or row.is_rule):
            plain.append(row)
        if above > MAX_ROWS_ABOVE_HEADER:
            break
        cells = row.uncommented(delimiter)[:MAX_COLUMNS] if row.is_remark else row.cells[:MAX_COLUMNS]
        if row.is_remark and row.cells[0] == "#" and delimiter != SPACES and not recognise("#"):
            row = row._replace(cells=["", *row.cells[1:]])  # a column of row numbers
        elif row.is_remark and _heading(row.cells[0], recognise).name:
            cells = row.cells[:MAX_COLUMNS]
        while cells and not cells[-1]:
            cells.pop()
        headings = tuple(_heading(cell, recognise) for cell in cells)
        if any(heading.name for heading in headings):
            naming.append((row, headings, len(plain)))
    headers = (Header(delimiter, row, headings, plain[at : at + _LOOKED_AT]) for row, headings, at in naming)
    return (header for header in headers if header.is_possible)


def _until_broken(rows: Iterator[Record]) -> Iterator[Record]:
    """A quote may seem unclosed under the wrong delimiter. Under the right one it is reported later."""
    with suppress(PaperError):
        yield from rows


def _recogniser(names: Collection[str]) -> Callable[[str], str | None]:
    """Case and spacing are forgiven in words, but not in short symbols, where F and f differ."""

    def loosely(name: str) -> str:
        return re.sub(r"[\s_-]+", "_", name).casefold()

    words: dict[str, str | None] = {}
    for name in names:
        words[loosely(name)] = name if len(name) > 3 and loosely(name) not in words else None

    @cache
    def recognise(typed: str) -> str | None:
        name = typed if typed in names else normalise_name(typed)
        return name if name in names else words.get(loosely(name))

    return recognise


def _heading(text: str, recognise: Callable[[str], str | None]) -> Heading:
    if len(text) > 200:
        return Heading(text)
    if name := recognise(text):
        return Heading(text, name)
    if (parts := _WITH_UNIT.fullmatch(text)) and (name := recognise(parts[1])):
        unit = next(filter(None, parts.groups()[1:]), "-").strip()
        # Without brackets, only a real unit tells "f/MHz" from a ratio or from the words of a title.
        if parts[4] is parts[5] is None or (not recognise(unit) and is_unit(unit)):
            return Heading(text, name, None if unit == "-" else unit)
    return Heading(text)


def is_unit(text: str) -> bool:
    try:
        dimension(text)
    except Error:
        return False
    return True
