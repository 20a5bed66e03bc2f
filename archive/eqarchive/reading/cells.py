"""The value of one cell, by the same rules in a paper's table and in a file of inputs."""

import cmath
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache

from eqarchive.reading.numerals import read_numeral
from eqengine.errors import Error
from eqengine.expr.tree import is_closed_form
from eqengine.expr.variables import Variable
from eqengine.syntax import parse
from eqengine.units import split_quantity, to_declared

_LONGEST_FORMULA = 100
_NAMES_CONSTANT = re.compile(r"(?<![^\W\d])(?:pi|j)(?![^\W\d])|[π∠∡]|\di\b")
_HAS_OPERATION = re.compile(r"[*^√]|[a-z]\(")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_SLIPS = {
    r"\(.*\d.*\)|.*\d[-−]": "write a negative one with a minus sign before it",
    rf"\d+[-/:]\d.*|\d+\.\d+\.\d{{2}}(\d\d)?( .*)?|\d+[-. ]+{_MONTH}\b.*|{_MONTH}[-. ]+\d.*": (
        "it may be a date, a time, a range or a fraction, so write it as a decimal"
    ),
    r"=.*": "it is a spreadsheet's formula, saved without its value",
    r"#.*": "it is a spreadsheet's mark of a fault",
}


def read_cell(text: str, unit: str | None, variable: Variable, doubtful: Mapping[str, str]) -> str | complex:
    """A value in the symbol's unit: as text, with every digit typed, if it needed no conversion.

    ``unit`` is the column's, which gives way to the cell's own. An error does not name the symbol.
    """
    try:
        value = _value(text, unit or "", variable, doubtful)
    except Error as error:
        hints = (hint for form, hint in _SLIPS.items() if re.fullmatch(form, text[:40], re.IGNORECASE))
        if hint := next(hints, ""):
            raise Error(f"'{text[:40]}' is not a number: {hint}") from None
        raise Error(str(error).removeprefix(f"{variable.name}: ")) from None
    if cmath.isinf(float(value) if isinstance(value, str) else value):
        raise Error(f"'{text[:40]}' is too large")
    return value


def _value(text: str, unit: str, variable: Variable, doubtful: Mapping[str, str]) -> str | complex:
    try:
        if _NAMES_CONSTANT.search(text):
            digits, own = split_quantity(text)
            return _in_full(digits, own or unit, variable)
        digits, own = read_numeral(text, doubtful)
        return _converted(digits, own or unit, variable)
    except Error:
        constant = _constant(text)
        if constant is None:
            raise
        return _in_full(repr(constant), unit, variable)


def _constant(text: str) -> complex | None:
    """The value of ``pi/4`` or ``sqrt(2)``. Digits joined by ``-`` or ``/`` alone are likelier a date."""
    if len(text) > _LONGEST_FORMULA or not (_NAMES_CONSTANT.search(text) or _HAS_OPERATION.search(text)):
        return None
    from eqengine.ball import constant_value

    try:
        formula = parse(text, expect="value")
        return constant_value(formula) if is_closed_form(formula) else None
    except Error:
        return None


def _converted(digits: str, unit: str, variable: Variable) -> str | complex:
    if unit in ("", variable.unit):
        return digits
    if unit[0] in "-+.*^:" or (unit[0].isdigit() and not re.match(r"1/\D", unit)) or re.match(r"/ ?\d", unit):
        raise Error(f"'{digits}{unit[:30]}' is not a number")
    factor = _factor(unit, variable)
    value = float(Decimal(digits) * factor) if factor else _in_full(digits, unit, variable)
    return digits if value == float(digits) else value


def _in_full(digits: str, unit: str, variable: Variable) -> complex:
    value: complex = to_declared(digits if unit in ("", "1") else f"{digits} {unit}", variable)
    return value


@lru_cache(maxsize=256)
def _factor(unit: str, variable: Variable) -> Decimal | None:
    """The size of a unit in the declared one, unless it is a level or has its own zero, as dBm and °C do.

    One factor serves a whole column, which is much quicker than converting each cell in full.
    """
    one, two, four = (_in_full(digits, unit, variable) for digits in "124")
    return Decimal(repr(float(one))) if isinstance(one, float) and (two, four) == (2 * one, 4 * one) else None
