"""Write data as CSV and JSON that other programs can read safely."""

from __future__ import annotations

import csv
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TextIO

if TYPE_CHECKING:
    from eqarchive.items.table import Column, Table

_NUMBER = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def write_csv(header: Sequence[str], rows: Iterable[Iterable[Any]], file: TextIO) -> None:
    """Write to a file opened with ``newline=""``. Numbers keep every digit, and NaN and None are empty.

    Text that a spreadsheet would run as a formula gets a leading quote.
    """
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)


def _cell(value: Any) -> Any:
    if isinstance(value, str):
        text = _CONTROL.sub(" ", value)
        is_formula = text.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(text)
        return f"'{text}" if is_formula else text
    return "" if value is None or value != value else value


def heading(name: str, unit: str | None) -> str:
    """A column's name with its unit, in the form that the CSV reader takes back."""
    return name if unit in (None, "", "1") else f"{name} [{unit}]"


def jsonable(value: Any) -> Any:
    """In strict JSON's types: NaN and infinity are None, and a complex number is ``{"re", "im"}``."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, complex):
        return {"re": jsonable(value.real), "im": jsonable(value.imag)}
    if isinstance(value, Mapping):
        return {str(key): jsonable(entry) for key, entry in value.items()}
    if isinstance(value, list | tuple):
        return [jsonable(entry) for entry in value]
    return value


def write_table_csv(table: Table, file: TextIO) -> None:
    """A column that has flags is followed by ``NAME_flags``, so that its own cells stay plain numbers."""
    columns: dict[str, list[str]] = {}
    for name, column in table.columns.items():
        columns[heading(name, column.unit)] = [cell.text for cell in column.cells]
        if any(column.flags):
            columns[f"{name}_flags"] = [" ".join(flags) for flags in column.flags]
    write_csv(list(columns), zip(*columns.values(), strict=True), file)


def table_to_json(table: Table) -> dict[str, Any]:
    return {
        "id": table.id,
        "title": table.title,
        "columns": [_column_to_json(column) for column in table.columns.values()],
        "flags": dict(table.flags),
        "corrections": [
            {"row": c.row, "column": c.column, "source_reads": c.source_reads} for c in table.corrections
        ],
    }


def _column_to_json(column: Column) -> dict[str, Any]:
    return {
        "name": column.name,
        "meaning": column.meaning,
        "unit": column.unit,
        "values": jsonable(column.values),
        "flags": jsonable(column.flags),
    }
