"""Find the header, the delimiter and the rows of a CSV file as a person or a spreadsheet saved it."""

import csv
import io
import math
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from itertools import islice

from eqarchive.errors import MAX_PROBLEMS, PaperError, Problem
from eqengine.errors import Error
from eqengine.syntax import normalise_name
from eqengine.units import dimension

MAX_ROWS_ABOVE_HEADER = 50
MAX_COLUMNS = 1000

# A header of one cell fits any delimiter. The semicolon then leaves a decimal comma within its cell.
_DELIMITERS = ";,\t|"
_WITH_UNIT = re.compile(r"(.+?)(?: ?[(（](.*)[)）]| ?[\[［](.*)[\]］]|(?: ?/ ?|, )([^,;]+)| in (.+))")
_REMARK = re.compile(r"#(?!N/A|[A-Z/0]+[!?])|```")  # but not a spreadsheet's #DIV/0!
_BRACKETED = re.compile(r"\((.*)\)|\[(.*)\]")


@dataclass(frozen=True)
class Heading:
    """A header cell as typed, the name that it was recognised as, and any unit that it states."""

    text: str
    name: str | None = None
    unit: str | None = None


@dataclass(frozen=True)
class Sheet:
    """Each row has its line number and one trimmed cell for each heading."""

    file: str
    delimiter: str
    header_line: int
    headings: tuple[Heading, ...]
    rows: list[tuple[int, list[str]]]

    @property
    def semicolons(self) -> bool:
        return self.delimiter == ";" and len(self.headings) > 1

    def column(self, position: int) -> list[tuple[int, str]]:
        return [(line, cells[position]) for line, cells in self.rows]


def read_sheet(text: str, file: str, names: Collection[str], most_rows: int) -> Sheet:
    """The header is the row near the top that has most of these names."""
    delimiter, line, headings = _find_header(text, file, names)
    problems = [
        Problem(file, line, f"there are two columns for {heading.name}")
        for position, heading in enumerate(headings)
        if heading.name and heading.name in (other.name for other in headings[:position])
    ]
    rows: list[tuple[int, list[str]]] = []
    header = [heading.text for heading in headings]
    for number, cells in _rows(text, file, delimiter, strict_after=line):
        is_remark = _REMARK.match(cells[0]) and not any(cells[1:])
        if number <= line or is_remark or cells[: len(header)] == header:
            continue
        if len(cells) < len(header) or any(cells[len(header) :]):
            problems.append(Problem(file, number, _misfit(cells, len(header), delimiter)))
        rows.append((number, cells[: len(header)]))
        if len(rows) > most_rows:
            raise PaperError.at(file, number, f"the rows are past the limit of {most_rows:,}")
        if len(problems) > MAX_PROBLEMS:
            break
    if problems:
        raise PaperError(problems)
    sheet = _with_unit_row(Sheet(file, delimiter, line, headings, rows))
    if not sheet.rows:
        raise PaperError.at(file, line, "there are no rows under the header")
    return sheet


def _rows(text: str, file: str, delimiter: str, strict_after: float) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not blank, with the line on which it starts."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if line > strict_after and any(cell.count("\n") > 0 and delimiter in cell for cell in cells):
                raise PaperError.at(file, line, "a quote that opens here runs on into the rows below")
            if any(trimmed := [" ".join(cell.split()) for cell in cells]):
                yield line, trimmed
            line = reader.line_num + 1
    except csv.Error as error:
        raise PaperError.at(file, line, f"a quote is not closed, or a cell is too long ({error})") from error


def _find_header(text: str, file: str, names: Collection[str]) -> tuple[str, int, tuple[Heading, ...]]:
    recognise = _recogniser(names)
    readings: dict[int, list[tuple[str, tuple[Heading, ...]]]] = {}
    for delimiter in _DELIMITERS:
        for line, cells in islice(_rows(text[:100_000], file, delimiter, math.inf), MAX_ROWS_ABOVE_HEADER):
            while not cells[-1]:
                cells.pop()
            headings = tuple(_heading(cell, recognise) for cell in cells[:MAX_COLUMNS])
            if _known(headings):
                readings.setdefault(line, []).append((delimiter, headings))
    if not readings:
        message = f"no header was found: a row near the top must name the columns, from {', '.join(names)}"
        message += ", with capitals as here"
        raise PaperError.at(file, 0, message if text.strip() else "the file is empty")
    candidates = []
    for line, found in sorted(readings.items()):
        delimiter, headings = max(found, key=lambda reading: (_known(reading[1]), len(reading[1])))
        candidates.append((delimiter, line, headings))
    return max(candidates, key=lambda candidate: (_known(candidate[2]), -len(candidate[2])))


def _known(headings: tuple[Heading, ...]) -> int:
    return sum(heading.name is not None for heading in headings)


def _recogniser(names: Collection[str]) -> Callable[[str], str | None]:
    """Case and spacing are forgiven in words, but not in short symbols, where F and f differ."""

    def loosely(name: str) -> str:
        return re.sub(r"[\s_-]+", "_", name).casefold()

    words: dict[str, str | None] = {}
    for name in names:
        words[loosely(name)] = name if len(name) > 3 and loosely(name) not in words else None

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
        if parts[4] is parts[5] is None or (not recognise(unit) and _is_unit(unit)):
            return Heading(text, name, None if unit == "-" else unit)
    return Heading(text)


def _is_unit(text: str) -> bool:
    try:
        dimension(text)
    except Error:
        return False
    return True


def _with_unit_row(sheet: Sheet) -> Sheet:
    """Units may stand in a row of their own under the header."""
    if len(sheet.rows) < 2 or any(heading.unit for heading in sheet.headings):
        return sheet
    cells = [
        _BRACKETED.sub(r"\1\2", cell, count=1) if cell[:1] in "([" else cell for cell in sheet.rows[0][1]
    ]
    units = [None if cell in ("", "-", "1") else cell for cell in cells]
    stated = [(unit, below) for unit, below in zip(units, sheet.rows[1][1], strict=True) if unit]
    if not stated or any(unit[0].isdigit() or not re.match(r"\W?\d", below) for unit, below in stated):
        return sheet
    if not all(_is_unit(unit) for unit, _ in stated):
        return sheet
    headings = tuple(replace(heading, unit=unit) for heading, unit in zip(sheet.headings, units, strict=True))
    return replace(sheet, headings=headings, rows=sheet.rows[1:])


def _misfit(cells: list[str], width: int, delimiter: str) -> str:
    count = f"this row has {len(cells)} cell{'s' * (len(cells) > 1)}, but the header has {width}"
    if len(cells) < width:
        return f"{count}; leave an empty cell for a missing value, and start a remark with '#'"
    return f"{count}; quote any cell that holds a comma" if delimiter == "," else count
