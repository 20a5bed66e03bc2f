"""Read the rows of a CSV file as a person, a spreadsheet or an instrument saved it."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from eqarchive.errors import MAX_PROBLEMS, PaperError, Problem
from eqarchive.reading.header import MAX_COLUMNS, Header, Heading, find_header, is_unit
from eqarchive.reading.numerals import MISSING, doubtful_forms, is_numeral
from eqarchive.reading.records import Record, records
from eqengine.errors import EquationWarning, Error
from eqengine.expr.variables import Variable
from eqengine.notices import warn
from eqengine.units import to_declared

Columns = Mapping[str, Variable | None]
"""The columns that may be named, each with its symbol if it must hold numbers, or None if it may not."""

_BRACKETED = re.compile(r"\((.*)\)|\[(.*)\]")
_SPLIT_NUMBER = re.compile(r"(?:^|,)[-+]?\d+,\d")
_SUMMARY = re.compile(
    r"(?:(?P<total>(?:grand |sub[- ]?)?totals?|gesamt)|sum|summe|Σ|mean|average|avg|mittelwert)"
    r"[.:]?(?: ?\(.*\)| \d.*)?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Sheet:
    """Each row has its line number and one trimmed cell for each heading.

    ``doubtful`` gives the decimal mark with which to read each of 1,234 and 1.234, where the file settles it.
    """

    file: str
    header_line: int
    headings: tuple[Heading, ...]
    rows: list[tuple[int, list[str]]]
    doubtful: Mapping[str, str]

    def column(self, position: int) -> list[tuple[int, str]]:
        return [(line, cells[position]) for line, cells in self.rows]


def read_sheet(
    text: str, file: str, columns: Columns, most_rows: int, *, flags: Collection[str] | None = None
) -> Sheet:
    """The rows under the header. ``flags`` marks a paper's table, and has those that its cells may carry."""
    header, others = find_header(text, file, columns)
    return _Reader(file, header, columns, flags).sheet(text, others, most_rows)


class _Reader:
    def __init__(self, file: str, header: Header, columns: Columns, flags: Collection[str] | None) -> None:
        self.file, self.header, self.flags = file, header, flags
        self.headings, self.width = header.headings, len(header.headings)
        self.numeric = {i: v for i, h in enumerate(self.headings) if h.name and (v := columns[h.name])}
        self.problems: list[Problem] = []

    def warn(self, line: int, message: str) -> None:
        warn(str(Problem(self.file, line, message)), EquationWarning)

    def refuse(self, line: int, message: str) -> None:
        self.problems.append(Problem(self.file, line, message))
        if len(self.problems) > MAX_PROBLEMS:
            raise PaperError(self.problems)

    def doubt(self, line: int, message: str) -> None:
        """Inputs are refused, but a table is not: that would close its whole paper."""
        (self.refuse if self.flags is None else self.warn)(line, message)

    def sheet(self, text: str, others: list[Header], most_rows: int) -> Sheet:
        line, names = self.header.row.line, [heading.name for heading in self.headings]
        for name in {name for name in names if name and names.count(name) > 1}:
            self.refuse(line, f"there are two columns for {name}")
        if any(self.header.row.cells[MAX_COLUMNS:]):
            raise PaperError.at(self.file, line, f"the columns are past the limit of {MAX_COLUMNS:,}")
        self.check_capitals()
        above, remarks, body = self.split(text, most_rows)
        body = self.without_summaries(self.without_units(above, remarks, self.with_labels(remarks, body)))
        if len(body) > most_rows:
            raise PaperError.at(self.file, body[most_rows].line, _too_many(most_rows))
        self.check_widths(body)
        if not body:
            self.refuse(line, "there are no rows under the header")
        if self.problems:
            raise PaperError(self.problems)
        self.mention_skipped(above, others)
        rows = [(row.line, row.cells[: self.width]) for row in body]
        return Sheet(self.file, line, self.headings, rows, self.doubtful(body))

    def check_capitals(self) -> None:
        """A header that was put all in one case may have turned milli into mega, or mega into milli."""
        for position, variable in self.numeric.items():
            text, unit = self.headings[position].text, self.headings[position].unit or ""
            recased = (text.isupper() or text.islower()) and not text.startswith(variable.name)
            recased = recased and text.casefold().startswith(variable.name.casefold()[:4])
            if recased and unit != variable.unit and unit.startswith(("M", "m", "P", "p")):
                other = unit[0].swapcase() + unit[1:]
                if _converts(unit, variable) and _converts(other, variable):
                    message = f"'{text}' is all in one case, so {unit} may mean {other}"
                    self.doubt(self.header.row.line, f"{message}: write {variable.name} as it is declared")

    def split(self, text: str, most_rows: int) -> tuple[list[Record], list[Record], list[Record]]:
        """The rows above the header, the remarks below it, and the other rows below it."""
        above, remarks, body = list[Record](), list[Record](), list[Record]()
        delimiter, typed = self.header.delimiter, [heading.text for heading in self.headings]
        for row in records(text, self.file, delimiter):
            if row.line < self.header.row.line:
                above.append(row)
            elif '"' in row.text and not row.is_remark and row.runs_on(delimiter, self.width):
                raise PaperError.at(
                    self.file, row.line, "a quote that opens here runs on into the rows below"
                )
            elif row.line == self.header.row.line or row.cells[: self.width] == typed or row.is_rule:
                continue
            elif row.is_remark:
                remarks.append(row)
            elif any(row.cells) or (self.width == 1 and body):
                body.append(row)
            if len(body) > most_rows + MAX_PROBLEMS:  # which leaves room for units and totals
                raise PaperError.at(self.file, body[most_rows].line, _too_many(most_rows))
        while body and not any(body[-1].cells):
            body.pop()
        return above, remarks, body

    def with_labels(self, remarks: list[Record], body: list[Record]) -> list[Record]:
        """In a first column of text, ``#1`` is a label, unless the other labels are bare numbers."""
        if 0 in self.numeric or not remarks:
            return body
        full = [row for row in remarks if len(row.cells) >= self.width and any(row.cells[1:])]
        if not any(is_numeral(cell) for row in body for cell in row.cells):
            labelled = [row for row in full if any(map(is_numeral, row.cells)) or row.cells[0][1:2] != " "]
            if labelled and len(body) < 2:
                return sorted(body + labelled)
        if any(row.cells[0].isdigit() for row in body):
            return body
        return sorted(body + [row for row in full if re.fullmatch(r"#\d+\w?", row.cells[0])])

    def without_units(self, above: list[Record], remarks: list[Record], body: list[Record]) -> list[Record]:
        """Units may stand in a row of their own, next to the header."""
        if len(body) > 1 and (units := self.units_in(body[0].cells)):
            # Under a table's heading of text, only the number below tells a unit from a word.
            over_numbers = all(is_numeral("".join(body[1].cells[i:][:1])) for i in units)
            if any(is_unit(unit) for i, unit in units.items() if i in self.numeric) or (
                self.flags is not None and over_numbers and all(map(is_unit, units.values()))
            ):
                self.take_units(body[0].line, units)
                return body[1:]
        line = self.header.row.line
        for row in (*above[-1:], *(row for row in remarks[:1] if row.line == line + 1)):
            units = self.units_in(row.uncommented(self.header.delimiter))
            fitting = [_converts(unit, self.numeric[i]) for i, unit in units.items() if i in self.numeric]
            if any(fitting) and all(fitting) and abs(row.line - line) == 1:
                self.take_units(row.line, units)
            elif any(fitting):
                self.warn(row.line, "these units are not used: put them just under the header, or within it")
        return body

    def units_in(self, cells: list[str]) -> dict[int, str]:
        """By column, what a row states, if it has a cell for each column and no value in any."""
        if len(cells) < self.width or any(cells[self.width :]):
            return {}
        units = {}
        for position, cell in enumerate(cells[: self.width]):
            found = _BRACKETED.fullmatch(cell)
            unit = (found[1] or found[2] or "").strip() if found else cell
            flagged = cell.startswith("[") and self.flags and set(unit.split()) <= set(self.flags)
            if unit == "1" or flagged or (unit.casefold() in MISSING and unit != "nA"):
                continue
            if (is_numeral(unit) and not unit.startswith("1/")) or re.search(r"\bpi\b|π", unit):
                return {}
            units[position] = unit
        return units

    def take_units(self, line: int, units: Mapping[int, str]) -> None:
        headings = list(self.headings)
        for position in units.keys() & {i for i, heading in enumerate(headings) if heading.name}:
            heading, unit = headings[position], units[position]
            if heading.unit not in (None, unit):
                self.refuse(line, f"{heading.name} is in {unit} here, but in {heading.unit} in the header")
            if position in self.numeric or is_unit(unit):
                headings[position] = replace(heading, unit=unit)
        self.headings = tuple(headings)

    def without_summaries(self, body: list[Record]) -> list[Record]:
        """Leave out totals and means, unless the label is in a column of words, where it may be a value."""
        kept: list[Record] = []
        for row in reversed(body[1:]):
            position = 0 if row.cells[0] else next((i for i, cell in enumerate(row.cells) if cell), 0)
            label = row.cells[position]
            if label[:1].isalpha() and (found := _SUMMARY.fullmatch(label)) and (found["total"] or not kept):
                if position in self.numeric or position >= self.width or not self.headings[position].name:
                    self.warn(row.line, f"the row '{label}' is taken for a summary, and left out")
                    continue
                self.warn(row.line, f"the row '{label}' is read as data; to leave it out, start it with '#'")
            kept.append(row)
        return body[:1] + kept[::-1]

    def check_widths(self, body: list[Record]) -> None:
        width, typed_width = self.width, len(self.header.row.cells)
        # A delimiter at the end of every row is a habit of some programs. At the end of some rows only, or
        # after a column that may be empty, it is as likely that a comma has split a number.
        habit = width - 1 in self.numeric and len({len(row.cells) for row in body}) == 1
        for line, cells, _ in body:
            if len(cells) < width or any(cells[width:]):
                self.refuse(line, _misfit(cells, width, self.header.delimiter))
            elif len(cells) > typed_width and self.header.delimiter == "," and not habit:
                if _SPLIT_NUMBER.search(",".join(cells)) and cells[width - 1][:1].isdigit():
                    self.doubt(line, _misfit(cells, width, ","))
            elif self.flags is not None and width > 1 and set(cells) <= {"-", ""}:
                self.warn(
                    line, "this row of dashes is read as missing values; to leave it out, start it with '#'"
                )

    def mention_skipped(self, above: list[Record], others: list[Header]) -> None:
        line, named = self.header.row.line, {heading.name for heading in self.headings}
        for other in others:
            name = other.headings[0].name
            if name and name not in named and other.is_setting and other.row.line < line:
                self.warn(other.row.line, f"{name} stands above the header, so this value is not used")
        for row in above:
            if (
                row.cells[0]
                and all(is_numeral(cell) for cell in row.cells)
                and len(row.cells) >= len(self.numeric)
            ):
                self.warn(row.line, f"numbers stand above the header, on line {line}, and are left out")
                return

    def doubtful(self, body: list[Record]) -> dict[str, str]:
        unused = [position for position, heading in enumerate(self.headings) if not heading.name]
        # A table's text is known not to be numbers, but a column of inputs that may hold words seldom does.
        read = self.numeric if self.flags is not None else set(range(self.width)).difference(unused)
        return doubtful_forms(
            (row.cells[position] for row in body for position in read),
            (row.cells[position] for row in body for position in unused),
            semicolons=self.header.delimiter == ";" and self.width > 1,
        )


def _converts(unit: str, variable: Variable) -> bool:
    try:
        to_declared(f"1 {unit}", variable)
    except Error:
        return False
    return True


def _too_many(most_rows: int) -> str:
    return f"the rows are past the limit of {most_rows:,}"


def _misfit(cells: list[str], width: int, delimiter: str) -> str:
    count = f"this row has {len(cells)} cell{'s' * (len(cells) > 1)}, but the header has {width}"
    if len(cells) < width:
        return f"{count}; leave an empty cell for a missing value, and start a remark with '#'"
    return f"{count}; quote any cell that holds a comma" if delimiter == "," else count
