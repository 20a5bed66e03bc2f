"""Match a caller's arguments to symbols, and turn them into plain numbers."""

import keyword
from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction
from numbers import Integral
from typing import Any

import numpy as np

from eqengine.calling.masks import gather_masks, unmasked
from eqengine.errors import ArgumentError, DomainError, EquationWarning, suggestion
from eqengine.expr.variables import Variable
from eqengine.notices import warn
from eqengine.numeric.inputs import Array, as_double, breaks_assumption
from eqengine.numeric.interpreter import constant
from eqengine.numeric.lowering import lower
from eqengine.syntax import normalise_name
from eqengine.units import to_declared

_LARGEST_WHOLE = 2.0**53
"""Derived: below this, every whole number is a double."""


def python_name(name: str) -> str:
    """The spelling of a symbol as a keyword argument: ``lambda`` is ``lambda_``."""
    return f"{name}_" if keyword.iskeyword(name) else name


def match_name(given: str, known: Iterable[str]) -> str:
    """The symbol that a name stands for, or the name itself if it stands for none."""
    names = set(known)
    spellings = (given, normalise_name(given), given.removesuffix("_"))
    return next((spelling for spelling in spellings if spelling in names), given)


def match_unknown(owner: str, typed: object, symbols: Collection[str], given: Collection[str]) -> str:
    """The symbol to solve for, which must be one of ``symbols`` and have no value."""
    unknown = match_name(str(typed), symbols)
    if unknown not in symbols:
        hint = suggestion(unknown, symbols) or f" Its symbols are {', '.join(symbols)}."
        raise ArgumentError(f"{owner} has no symbol '{unknown}'.{hint}")
    if unknown in given:
        raise ArgumentError(f"{owner}: {unknown} is the unknown, so it takes no value")
    return unknown


def match_arguments(owner: str, given: Mapping[str, Any], known: Iterable[str]) -> dict[str, Any]:
    """The arguments under the names of their symbols."""
    names = list(known)
    matched: dict[str, Any] = {}
    for spelling, value in given.items():
        name = match_name(spelling, names)
        if name not in names:
            hint = suggestion(spelling, names) or f" It takes {', '.join(names) or 'none'}."
            raise ArgumentError(f"{owner} has no argument '{spelling}'.{hint}")
        if name in matched:
            raise ArgumentError(f"{owner} was given {name} twice")
        matched[name] = value
    return matched


def describe(variable: Variable) -> str:
    """As in ``f_1 (signal frequency, in Hz)``."""
    unit = f"in {variable.unit}" if variable.unit not in (None, "1") else ""
    details = ", ".join(filter(None, [variable.meaning.rstrip("."), unit]))
    return f"{variable.name} ({details})" if details else variable.name


def require(owner: str, missing: Iterable[Variable]) -> None:
    if described := [describe(variable) for variable in missing]:
        raise ArgumentError(f"{owner} needs {'; '.join(described)}")


def default_of(variable: Variable) -> complex | None:
    if variable.value is None:
        return None
    value = constant(lower(variable.value))
    if value is None:
        from eqengine.ball import constant_value

        return constant_value(variable.value)
    return value


def in_declared_unit(value: Any, variable: Variable) -> Any:
    """An argument without its unit, but still with its labels and its mask."""
    return gather_masks(to_declared(value, variable))


def unrounded(value: Any, numbers: Array) -> Array | None:
    """The values as they were given, if any is a whole number that `as_numbers` or a double would round."""
    if numbers.dtype.kind not in "iuf" or isinstance(value, float) or not numbers.size:
        return None
    if isinstance(value, np.ndarray) and value.dtype.kind not in "iuO":
        return None
    if not max(np.fmax.reduce(numbers, None), -float(np.fmin.reduce(numbers, None))) >= _LARGEST_WHOLE:
        return None
    if numbers.dtype.kind != "f":
        return numbers
    given = np.array(unmasked(value), object)
    exact = [
        int(item) if isinstance(item, Integral) else x
        for item, x in zip(given.flat, numbers.ravel().tolist(), strict=True)
    ]
    is_rounded = any(isinstance(item, int) and abs(item) >= _LARGEST_WHOLE for item in exact)
    return np.array(exact, object).reshape(numbers.shape) if is_rounded else None


def warn_of_rounding(owner: str, name: str, exact: Array) -> None:
    """Say so if a whole number is to be used as a double that does not stand for it. 1e23 does for 10^23."""
    for item in exact.ravel().tolist():
        if isinstance(item, int) and float(item) != item and Fraction(repr(float(item))) != item:
            message = f"{owner}: {name} = {item} is past 2^53, and was rounded to {float(item):.17g}"
            warn(f"{message}; give a float to accept that", EquationWarning)
            return


def as_numbers(owner: str, value: Any, variable: Variable) -> Array:
    """An array of the numbers given. It is not copied unless it must be."""
    try:
        array = np.asarray(unmasked(value))
        if array.dtype == object and not any(item is None for item in array.flat):
            array = array.astype(complex)
    except (TypeError, ValueError, OverflowError):
        array = np.array(None)
    if array.dtype.kind not in "biufc":
        shown = repr(value) if len(repr(value)) < 40 else f"this {type(value).__name__}"
        raise ArgumentError(
            f"{owner}: {variable.name} must be a number or a regular array of them, not {shown}"
        )
    if array.dtype.kind == "c":
        if not array.imag.any():
            array = array.real
        elif variable.assume != "complex":
            raise DomainError(f"{owner}: {variable.name} must be real; it is not declared 'assume: complex'")
    return array if array.ndim and array.dtype.kind != "b" else as_double(array)


def check_assumption(owner: str, value: Array, variable: Variable) -> None:
    """Raise if any of the values is not what the symbol is declared to be."""
    if (broken := breaks_assumption(variable, value.real)).any():
        raise DomainError(f"{owner}: {breach(variable, value[broken][0])}")


def breach(variable: Variable, value: Any) -> str:
    wanted = {"integer": "a whole number", "positive integer": "a positive whole number"}
    return f"{describe(variable)} must be {wanted.get(variable.assume, variable.assume)}, not {value:.12g}"


def check_shapes(owner: str, shapes: Mapping[str, tuple[int, ...]]) -> None:
    try:
        np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise ArgumentError(
            f"{owner}: the shapes of the arguments do not broadcast together: {listed}"
        ) from None
