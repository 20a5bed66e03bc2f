"""Read the arguments of a sweep from a CSV file or a workbook."""

import re
import sys
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from eqarchive.cli.arguments.values import MAX_SWEEP, is_word
from eqarchive.errors import MAX_PROBLEMS, PaperError, Problem
from eqarchive.reading.cells import read_cell
from eqarchive.reading.csvfile import Columns, Sheet, read_sheet
from eqarchive.reading.numerals import MISSING
from eqarchive.reading.textfile import MEGABYTE, read_bytes, read_stream, to_text
from eqarchive.reading.workbook import is_workbook, read_workbook
from eqengine.errors import EquationWarning, Error, suggestion
from eqengine.expr.variables import Variable

MAX_INPUT_SIZE = 50 * MEGABYTE

_FRACTION = re.compile(r"([-+−]?(?!0\d)\d{1,20}(?:\.\d{1,20})?) ?/ ?([1-9]\d{0,20}(?:\.\d{1,20})?)")
"""A leading zero, as in 01/02, marks a date."""


def read_columns(path: Path, variables: Mapping[str, Variable], *, words: bool) -> dict[str, list[Any]]:
    """The values of each symbol that has a column, in its declared unit."""
    sheet = _sheet(path, {name: None if words and v.unit is None else v for name, v in variables.items()})
    used = {position: h for position, h in enumerate(sheet.headings) if h.name is not None}
    absent = [name for name in variables if name not in {heading.name for heading in used.values()}]
    for heading in sheet.headings:
        if heading.text and not heading.name:
            message = f"{path}: the column '{heading.text}' is not used.{suggestion(heading.text, absent)}"
            warnings.warn(message, EquationWarning, stacklevel=2)
    columns: dict[str, list[Any]] = {}
    problems: list[Problem] = []
    for position, heading in used.items():
        variable = variables[str(heading.name)]
        values = columns[variable.name] = []
        try:
            read_cell("1", heading.unit, variable, {})
        except Error as error:
            problems.append(Problem(sheet.file, sheet.header_line, f"{variable.name}: {error}"))
            continue
        fractions: list[tuple[int, str]] = []
        for line, text in sheet.column(position):
            try:
                if words and is_word(text, variable):
                    values.append(text)
                elif text.casefold() in MISSING:
                    problems.append(Problem(sheet.file, line, f"{variable.name} has no value in this row"))
                else:
                    if "/" in text and (fraction := _FRACTION.fullmatch(text)):
                        fractions.append((line, text))
                        text = f"{float(fraction[1].replace('−', '-')) / float(fraction[2]):.16e}"
                    value = read_cell(text, heading.unit, variable, sheet.doubtful)
                    values.append(float(value) if isinstance(value, str) else value)
            except Error as error:
                problems.append(Problem(sheet.file, line, f"{variable.name}: {error}"))
            if len(problems) > MAX_PROBLEMS:
                raise PaperError(problems)
        for line, text in fractions[:1]:
            message = f"{variable.name}: '{text}' is read as a fraction, not as a date or a pair of values"
            warnings.warn(f"{sheet.file}:{line}: {message}", EquationWarning, stacklevel=2)
    if problems:
        raise PaperError(problems)
    return columns


def _sheet(path: Path, columns: Columns) -> Sheet:
    name = "standard input" if str(path) == "-" else str(path)
    if str(path) == "-":
        data = read_stream(sys.stdin.buffer, name, MAX_INPUT_SIZE)
    elif path.is_fifo() or str(path) == "/dev/stdin":
        with path.open("rb") as pipe:
            data = read_stream(pipe, name, MAX_INPUT_SIZE)
    else:
        data = read_bytes(path, MAX_INPUT_SIZE)
    if is_workbook(data):
        return read_workbook(data, name, columns, MAX_SWEEP)
    return read_sheet(to_text(data, name), name, columns, MAX_SWEEP)
