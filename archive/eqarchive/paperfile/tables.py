"""Build a paper's tables from their declarations and CSV files."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from eqarchive.errors import PaperError, Problem
from eqarchive.items.item import Item
from eqarchive.items.table import Cell, Column, Correction, Table
from eqarchive.paperfile.equations import item_fields
from eqarchive.paperfile.folder import file_within
from eqarchive.paperfile.schema import CorrectionSpec, PaperFile, TableSpec
from eqarchive.paperfile.yamlfile import Findings, Place
from eqarchive.reading.cells import read_cell
from eqarchive.reading.csvfile import Sheet, read_sheet
from eqarchive.reading.numerals import MISSING, read_numeral
from eqarchive.reading.textfile import MEGABYTE, read_text
from eqengine.errors import Error, suggestion
from eqengine.expr.variables import Variable
from eqengine.units import dimension

MAX_TABLES_SIZE = 5 * MEGABYTE
"""For all of a paper's tables together."""
MAX_ROWS = 100_000


def build_tables(file: PaperFile, folder: Path, findings: Findings) -> list[tuple[Item, Place]]:
    """Each table and its place. A faulty one is left out."""
    built: list[tuple[Item, Place]] = []
    size = 0
    for position, spec in enumerate(file.tables):
        place, before = ("tables", position), len(findings.problems)
        for name, column in spec.columns.items():
            with findings.at(*place, "columns", name):
                dimension(column.unit or "1")
        with findings.at(*place, "file"):
            path = file_within(folder, spec.file)
            size += path.stat().st_size
            if size > MAX_TABLES_SIZE:
                raise Error(
                    f"the paper's tables are past the limit of {MAX_TABLES_SIZE // MEGABYTE} MB in all"
                )
            if len(findings.problems) == before:
                built.append((_table(file, spec, path, place, findings), place))
    return built


def _table(file: PaperFile, spec: TableSpec, path: Path, place: Place, findings: Findings) -> Table:
    symbols = {n: Variable(n, unit=c.unit) if c.type == "number" else None for n, c in spec.columns.items()}
    names = symbols | {f"{name}_flags": None for name in symbols if f"{name}_flags" not in symbols}
    sheet = read_sheet(read_text(path, MAX_TABLES_SIZE), str(path), names, MAX_ROWS, flags=spec.flags)
    reader = _ColumnReader(sheet, spec, _positions(sheet, spec))
    columns = {name: reader.column(name, findings) for name in spec.columns}
    corrections = []
    for position, correction in enumerate(spec.corrections):
        with findings.at(*place, "corrections", position):
            corrections.append(_correction(correction, columns))
    status = spec.status or ("corrected" if spec.corrections else "as_read")
    if (status == "corrected") != bool(spec.corrections):
        findings.add(
            place, "'corrections' and 'status: corrected' go together; put any other change in 'note'"
        )
    return Table(
        **item_fields(file, spec, status), columns=columns, flags=spec.flags, corrections=tuple(corrections)
    )


def _positions(sheet: Sheet, spec: TableSpec) -> dict[str, int]:
    found = {heading.name: position for position, heading in enumerate(sheet.headings) if heading.name}
    absent = [name for name in spec.columns if name not in found]
    # A first column with no heading is the row number that pandas and R write.
    unknown = [
        h.text for i, h in enumerate(sheet.headings) if not h.name and (h.text or (i and _used(sheet, i)))
    ]
    faults = [
        f"the column '{text}' is not among the table's 'columns'.{suggestion(text, absent)}"
        for text in unknown
    ]
    if absent and not unknown:
        faults.append(f"the header has no column for {', '.join(absent)}")
    if faults:
        raise PaperError(Problem(sheet.file, sheet.header_line, fault) for fault in faults)
    return found


def _used(sheet: Sheet, position: int) -> bool:
    return any(text for _, text in sheet.column(position))


@dataclass(frozen=True)
class _ColumnReader:
    sheet: Sheet
    spec: TableSpec
    positions: Mapping[str, int]

    def column(self, name: str, findings: Findings) -> Column:
        declared, cells = self.spec.columns[name], []
        numeric, symbol = declared.type == "number", Variable(name, unit=declared.unit)
        flags_at = None if f"{name}_flags" in self.spec.columns else self.positions.get(f"{name}_flags")
        for line, row in self.sheet.rows:
            try:
                text, flags = self.unflagged(
                    row[self.positions[name]], "" if flags_at is None else row[flags_at]
                )
                cells.append(Cell(self.number(text, symbol) if numeric else text, flags))
            except Error as error:
                cells.append(Cell(""))
                findings.record(Problem(self.sheet.file, line, f"{name}: {error}"))
        return Column(name, declared.meaning, declared.unit, numeric, tuple(cells))

    def unflagged(self, text: str, beside: str) -> tuple[str, tuple[str, ...]]:
        flags = beside.split()
        if text.endswith("]") and (found := re.search(r"\[([\w ]{1,200})\]$", text)):
            text, flags = text[: found.start()].rstrip(), found[1].split() + flags
        for flag in flags:
            if flag not in self.spec.flags:
                hint = suggestion(flag, self.spec.flags)
                raise Error(f"the flag '{flag}' is not among the table's 'flags'.{hint}")
        return text, tuple(flags)

    def number(self, text: str, symbol: Variable) -> str:
        """In plain spelling, and in the declared unit."""
        if text.casefold() in MISSING:
            return ""
        unit = self.sheet.headings[self.positions[symbol.name]].unit
        value = read_cell(text, unit, symbol, self.sheet.doubtful)
        if isinstance(value, complex):
            raise Error(f"'{text[:40]}' is not a real number")
        return value if isinstance(value, str) else f"{value:.15g}"


def _correction(spec: CorrectionSpec, columns: Mapping[str, Column]) -> Correction:
    if spec.column not in columns:
        raise Error(f"the table has no column '{spec.column}'.{suggestion(spec.column, columns)}")
    column, reading = columns[spec.column], spec.source_reads
    if spec.row > len(column.cells):
        raise Error(f"there is no row {spec.row}: the table has {len(column.cells)}, counted from 1")
    if column.numeric:
        reading, rest = read_numeral(reading, {".": "."})
        if rest:
            raise Error(
                f"'source_reads' must be a plain number in the column's unit, not '{spec.source_reads}'"
            )
    cell = column.cells[spec.row - 1].text
    if cell == reading or (column.numeric and cell and float(cell) == float(reading)):
        raise Error(f"row {spec.row} of {spec.column} is {cell} too; the CSV file holds the corrected value")
    return Correction(spec.row, spec.column, reading)
