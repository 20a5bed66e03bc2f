"""Read a sheet of an ``.xlsx`` workbook by the rules of a CSV file."""

import csv
import io
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from eqarchive.errors import PaperError
from eqarchive.reading.csvfile import Columns, Sheet, read_sheet
from eqarchive.reading.header import find_header
from eqarchive.reading.numerals import doubtful_forms
from eqarchive.reading.textfile import MEGABYTE, ZIP, to_text
from eqengine.errors import EquationWarning
from eqengine.notices import warn

MAX_UNPACKED = 250 * MEGABYTE


def is_workbook(data: bytes) -> bool:
    return data.startswith(ZIP) and b"xl/workbook.xml" in data


def read_workbook(data: bytes, file: str, columns: Columns, most_rows: int) -> Sheet:
    """Of the sheets that have a header, the one that was open when it was saved, or else the first."""
    found, faults = [], []
    for title, text, typed in _sheets(data, file):
        try:
            find_header(text, file, columns)
            found.append((title, text, typed))
        except PaperError as error:
            faults.append(error)
    if not found:
        raise faults[0] if faults else PaperError.at(file, 0, "the workbook has no sheet with cells to show")
    (title, text, typed), *others = found
    if others:
        rest = ", ".join(f"'{other}'" for other, _, _ in others)
        warn(f"{file}: the sheet '{title}' is read, and not {rest}", EquationWarning)
    sheet = read_sheet(text, f"{file}[{title}]", columns, most_rows)
    return replace(sheet, doubtful=doubtful_forms(typed, (), semicolons=False))


def _sheets(data: bytes, file: str) -> list[tuple[str, str, list[str]]]:
    """Each visible sheet: its title, its rows as lines of CSV, and the cells that were typed as text."""
    import openpyxl

    try:
        _check_size(sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()), file)
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions, which are not wanted
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only, keep_links=False)
                for only in (True, False)
            )
            shown = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            shown.sort(key=lambda sheet: sheet is not values.active)
            return [(sheet.title, *_as_text(sheet, formulas[sheet.title], file)) for sheet in shown]
    except PaperError:
        raise
    except Exception as error:  # a damaged archive fails in many ways
        raise PaperError.at(file, 0, f"the workbook cannot be read ({error}); save it again") from error


def _as_text(values: Any, formulas: Any, file: str) -> tuple[str, list[str]]:
    text, typed = io.StringIO(), list[str]()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    for row, entered in zip(_rows(values), _rows(formulas), strict=True):
        typed += (cell.value.strip() for cell in row if isinstance(cell.value, str))
        cells = [_spelt(cell, formula) for cell, formula in zip(row, entered, strict=True)]
        while cells and not cells[-1]:
            cells.pop()
        writer.writerow(cells or [""])
        _check_size(text.tell(), file)
    lines = to_text(text.getvalue().encode(), file).split("\n")
    width = max(line.count("\t") for line in lines)
    _check_size(width * len(lines), file)
    return "\n".join(line + "\t" * (width - line.count("\t")) for line in lines), typed


def _check_size(size: int, file: str) -> None:
    if size > MAX_UNPACKED:
        raise PaperError.at(file, 0, f"unpacked, it is past the limit of {MAX_UNPACKED // MEGABYTE} MB")


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs state too few
    yield from sheet.iter_rows()


def _spelt(cell: Any, formula: Any) -> str:
    """A number takes an exponent, so that it is never doubtful whether its point groups thousands."""
    value = cell.value
    if value is None:
        unsaved = formula.data_type == "f" and cell.data_type != "str"
        return (formula.value if isinstance(formula.value, str) else "=") if unsaved else ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return " ".join(str(value).split())
    if cell.number_format.endswith("%") and not cell.number_format.endswith("\\%"):
        return f"{Decimal(repr(value)).scaleb(2):e} %"
    return f"{value!r}e0" if "." in repr(value) and "e" not in repr(value) else repr(value)
