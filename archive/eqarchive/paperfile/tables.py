"""Build a paper's tables from their declarations and CSV files."""

import csv
import re
from pathlib import Path

from eqarchive.errors import PaperError, Problem
from eqarchive.items.table import Cell, Column, Correction, Table
from eqarchive.paperfile.equations import item_fields
from eqarchive.paperfile.schema import PaperFile, TableSpec
from eqengine.errors import Error
from eqengine.units import dimension

_FLAGGED = re.compile(r"(.*?)\s*(?:\[([\w ]+)\])?")


def build_table(file: PaperFile, spec: TableSpec, folder: Path) -> Table:
    path = folder / spec.file
    if not path.resolve().is_relative_to(folder.resolve()) or not path.is_file():
        raise Error(f"'{spec.file}' is not a file within the paper's folder")
    header, *rows = csv.reader(path.read_text("utf-8-sig").splitlines())
    if header != list(spec.columns):
        raise PaperError([Problem(str(path), 1, f"the header must be {','.join(spec.columns)}")])
    columns = {}
    for position, (name, column) in enumerate(spec.columns.items()):
        if column.unit:
            dimension(column.unit)
        matches = [_FLAGGED.fullmatch(row[position].strip()) for row in rows]
        cells = tuple(Cell(match[1], tuple((match[2] or "").split())) for match in matches if match)
        columns[name] = Column(name, column.meaning, column.unit, column.type == "number", cells)
    corrections = tuple(Correction(c.row, c.column, c.source_reads) for c in spec.corrections)
    status = spec.status or ("corrected" if corrections else "as_read")
    return Table(
        **item_fields(file, spec, status), columns=columns, flags=spec.flags, corrections=corrections
    )
