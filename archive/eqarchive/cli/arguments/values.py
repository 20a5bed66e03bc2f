"""Read the values typed on a command line: numbers, quantities, constants, lists and ranges."""

import math
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eqengine.errors import ArgumentError, Error, ParseError, UnitError
from eqengine.expr.variables import Variable
from eqengine.syntax import parse
from eqengine.transforms.vectors import describe
from eqengine.units import split_quantity, to_declared
from eqengine.units.uncertain import is_uncertain

MAX_SWEEP = 1_000_000

_ONE_NUMBER = re.compile(r"[-+−]?(\d+,\d+([eE][-+]?\d+)?|\d{1,3}(,\d{3})+(\.\d+)?)\s*([^\d,.\s][^,]*)?")
_COMMA_OUTSIDE_BRACKETS = re.compile(r",(?![^(]*\))")


def read_number(text: str, variable: Variable) -> Any:
    """``2.5``, ``427 MHz`` or ``pi/4`` as a plain number in the declared unit; or ``1±0.1``."""
    if is_uncertain(text):
        from eqengine.calling.propagation import read_uncertain

        return read_uncertain(text, variable)
    try:
        return to_declared(text, variable)
    except UnitError as error:
        try:
            constant = parse(text, expect="value")
        except ParseError:
            raise error from None
    from eqengine.ball import constant_value

    try:
        return constant_value(constant)
    except Error as error:
        raise ArgumentError(f"{variable.name}: {error}") from error


def is_word(text: str, variable: Variable) -> bool:
    """Whether this is a choice among a model's cases, such as ``centre``."""
    return variable.unit is None and text != "pi" and bool(re.fullmatch(r"[A-Za-z][\w-]*", text))


def is_list(text: str) -> bool:
    return text.startswith("[") or bool(_COMMA_OUTSIDE_BRACKETS.search(text))


def read_list(text: str, variable: Variable) -> list[Any]:
    name = variable.name
    if _ONE_NUMBER.fullmatch(text) and not variable.indexed:
        raise ArgumentError(
            f"{name}={text} is ambiguous: write a decimal with a point, thousands without a comma, "
            f"and a list as {name}=[{text}]"
        )
    entries = [entry.strip() for entry in _COMMA_OUTSIDE_BRACKETS.split(re.sub(r"^\[(.*)\]$", r"\1", text))]
    if not all(entries):
        raise ArgumentError(f"{name}={text} has an empty entry")
    return _read_together(entries, variable)


def read_matrix(text: str, variable: Variable) -> NDArray[Any]:
    """``[[1, 50ohm], [0, 1]]``, or a plain list for a column. Each entry may have its own unit."""
    inner = re.sub(r"^\[(.*)\]$", r"\1", text).strip()
    is_nested = inner.startswith("[") and inner.endswith("]")
    lines = re.split(r"\]\s*,\s*\[", inner[1:-1]) if is_nested else _COMMA_OUTSIDE_BRACKETS.split(inner)
    rows = [[entry.strip() for entry in _COMMA_OUTSIDE_BRACKETS.split(line)] for line in lines]
    height, width, *_ = (*variable.value_shape, 1)
    if [len(row) for row in rows] != [width] * height or not all(map(all, rows)):
        form = "[[a,b],[c,d]], a list of rows" if width > 1 else "[a,b], a list"
        raise ArgumentError(f"{variable.name} is {describe(variable.value_shape)}: write it like {form}")
    entries = zip((entry for row in rows for entry in row), variable.components, strict=True)
    return np.reshape([read_number(*entry) for entry in entries], variable.value_shape)


def read_interval(text: str, variable: Variable) -> tuple[float, float]:
    ends = text.split(":")
    if len(ends) != 2:
        raise ArgumentError(f"'{text}' is not an interval: write LOW:HIGH, such as 0:2*pi")
    low, high = _real_ends(ends, variable)
    return low, high


def read_range(text: str, variable: Variable) -> NDArray[np.float64]:
    """``LOW:HIGH:COUNT`` with both ends included, evenly spaced or, after ``:log``, in equal ratios."""
    name, parts = variable.name, [part.strip() for part in text.split(":")]
    if len(parts) < 3 or parts[3:] not in ([], ["log"]):
        raise ArgumentError(f"{name}={text} is not a range: write LOW:HIGH:COUNT or LOW:HIGH:COUNT:log")
    low, high = _real_ends(parts[:2], variable)
    count = _count(parts[2], name)
    if not math.isfinite(high - low):
        raise ArgumentError(f"{name}: the ends of a range must be finite")
    if not parts[3:]:
        return np.linspace(low, high, count)
    if np.sign(low) * np.sign(high) <= 0:
        raise ArgumentError(f"{name}: a logarithmic range cannot touch or cross zero")
    return np.geomspace(low, high, count)


def check_sweep(points: float) -> None:
    if points > MAX_SWEEP:
        raise ArgumentError(
            f"a sweep of {points:,.15g} points is past the limit of {MAX_SWEEP:,}; "
            "from Python, an equation takes arrays of any size"
        )


def _count(text: str, name: str) -> int:
    try:
        count = float(text)
    except ValueError:
        count = math.nan
    check_sweep(count)
    if not (count >= 2 and count.is_integer()):
        raise ArgumentError(f"{name}: a range ends with its number of points, 2 or more, not '{text}'")
    return int(count)


def _real_ends(texts: list[str], variable: Variable) -> list[float]:
    ends = _read_together(texts, variable)
    if any(isinstance(end, complex) for end in ends):
        raise ArgumentError(f"{variable.name}: the ends of a range must be real")
    if is_uncertain(ends):
        raise ArgumentError(f"{variable.name}: the ends of a range take no uncertainty")
    return ends


def _read_together(texts: list[str], variable: Variable) -> list[Any]:
    """In ``400:800MHz`` the first might be meant in MHz or in the declared unit, so that is refused."""
    numbers = [read_number(text, variable) for text in texts]
    quantities = [found for found in map(_as_quantity, texts) if found]
    for unit in {unit for _, unit in quantities if unit}:
        for digits in (digits for digits, own in quantities if not own):
            if read_number(f"{digits} {unit}", variable) != read_number(digits, variable):
                raise ArgumentError(f"{variable.name}: {digits} needs a unit too, such as {digits}{unit}")
    return numbers


def _as_quantity(text: str) -> tuple[str, str] | None:
    try:
        return None if is_uncertain(text) else split_quantity(text)
    except UnitError:
        return None
