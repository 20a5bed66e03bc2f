"""Read the arguments of a sweep from a CSV file."""

import sys
import warnings
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Any

from eqarchive.cli.arguments.values import MAX_SWEEP, is_word, read_number
from eqarchive.errors import MAX_PROBLEMS, PaperError, Problem
from eqarchive.reading.csvfile import Heading, read_sheet
from eqarchive.reading.numerals import MISSING, doubtful_forms, read_numeral
from eqarchive.reading.textfile import MEGABYTE, read_stream, read_text
from eqengine.errors import EquationWarning, Error, suggestion
from eqengine.expr.variables import Variable

MAX_INPUT_SIZE = 50 * MEGABYTE


def read_columns(path: Path, variables: Mapping[str, Variable], *, words: bool) -> dict[str, list[Any]]:
    """The values of each symbol that has a column, in its declared unit."""
    sheet = read_sheet(_text(path), str(path), variables, MAX_SWEEP)
    used = {position: h for position, h in enumerate(sheet.headings) if h.name is not None}
    absent = [name for name in variables if name not in {heading.name for heading in used.values()}]
    for heading in sheet.headings:
        if heading.text and not heading.name:
            message = f"{path}: the column '{heading.text}' is not used.{suggestion(heading.text, absent)}"
            warnings.warn(message, EquationWarning, stacklevel=2)
    numerals = (cells[position] for _, cells in sheet.rows for position in used)
    doubtful = doubtful_forms(numerals, semicolons=sheet.semicolons)
    columns: dict[str, list[Any]] = {}
    problems: list[Problem] = []
    for position, heading in used.items():
        variable = variables[str(heading.name)]
        values = columns[variable.name] = []
        try:
            read_number(f"1 {heading.unit or ''}", variable)
        except Error as error:
            problems.append(Problem(sheet.file, sheet.header_line, str(error)))
            continue
        for line, text in sheet.column(position):
            try:
                values.append(
                    text if words and is_word(text, variable) else _number(text, heading, variable, doubtful)
                )
            except Error as error:
                problems.append(Problem(sheet.file, line, str(error)))
                if len(problems) > MAX_PROBLEMS:
                    raise PaperError(problems) from None
    if problems:
        raise PaperError(problems)
    return columns


def _text(path: Path) -> str:
    if str(path) == "-":
        return read_stream(sys.stdin.buffer, "standard input", MAX_INPUT_SIZE)
    if path.is_fifo() or str(path) == "/dev/stdin":
        with path.open("rb") as pipe:
            return read_stream(pipe, str(path), MAX_INPUT_SIZE)
    return read_text(path, MAX_INPUT_SIZE)


def _number(text: str, heading: Heading, variable: Variable, doubtful: Mapping[str, str]) -> Any:
    if text.casefold() in MISSING:
        raise Error(f"{variable.name} has no value in this row")
    if "pi" in text or "π" in text or text.endswith(("j", ")")):
        return read_number(f"{text} {heading.unit or ''}".strip(), variable)
    try:
        digits, unit = read_numeral(text, doubtful)
    except Error as error:
        raise Error(f"{variable.name}: {error}") from None
    unit = unit or heading.unit or ""
    if not unit:
        return float(digits)
    factor = _factor(unit, variable)
    return float(Decimal(digits) * factor) if factor else read_number(f"{digits} {unit}", variable)


@lru_cache(maxsize=256)
def _factor(unit: str, variable: Variable) -> Decimal | None:
    """The size of a unit in the declared one, unless it is a level or has its own zero, as dBm and °C do.

    One factor serves a whole column, which is much quicker than converting each cell in full.
    """
    one, two, four = (read_number(f"{number} {unit}", variable) for number in (1, 2, 4))
    return Decimal(repr(float(one))) if isinstance(one, float) and (two, four) == (2 * one, 4 * one) else None
