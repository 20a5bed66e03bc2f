"""Convert a value to a symbol's declared unit, and back."""

import math
from collections.abc import Mapping
from contextlib import suppress
from fractions import Fraction
from typing import Any

import numpy as np

from eqengine.errors import ArgumentError, EquationWarning, UnitError
from eqengine.expr.variables import Variable
from eqengine.notices import warn
from eqengine.units.foreign import BARE, is_instance, measured
from eqengine.units.levels import decibels_per_decade, from_level
from eqengine.units.numerals import read_numeral
from eqengine.units.reading import read_unit
from eqengine.units.uncertain import is_uncertain, library
from eqengine.units.unit import Unit

_DECIBELS_PER_NEPER = 20 / math.log(10)


def to_declared(value: Any, variable: Variable) -> Any:
    """Text, a quantity or a list of either as plain numbers in the declared unit.

    Plain numbers and arrays are in that unit already, and pass through.
    """
    try:
        return _to_declared(value, variable)
    except UnitError as error:
        raise UnitError(f"{variable.name}: {error}") from None


def _to_declared(value: Any, variable: Variable) -> Any:
    if type(value) in BARE:
        return value
    if isinstance(value, str):
        numeral = read_numeral(value)
        if numeral.angle:  # the magnitude alone has the unit, which may be dB
            return _to_declared(f"{numeral.first} {numeral.unit}", variable) * numeral.direction
        digits, text = numeral.digits, numeral.unit
        if not text and digits.lstrip("+-").isdecimal() and 2**53 <= abs(float(digits)) < math.inf:
            return int(digits)
        number = complex(digits) if digits.endswith("j") else float(digits)
        return (
            _convert(number, read_unit(text), _declared(variable, text), variable, text) if text else number
        )
    if found := measured(value):
        numbers, source, text = found
        target = Unit() if variable.unit is None and not source.powers else _declared(variable, text)
        if source.power("cycle") and target.power("rad") and source.physical == target.physical:
            # To pint, 2*pi*f is still in hertz, so the caller may have multiplied already.
            message = f"{variable.name} is in {variable.unit}, so the value in {text} was multiplied by 2π"
            warn(message, EquationWarning)
        return _convert(numbers, source, target, variable, text)
    if isinstance(value, list | tuple) and not BARE.issuperset(map(type, value)):
        return [_to_declared(item, variable) for item in value]
    if is_instance(value, "pandas.DataFrame") and any(
        kind.kind == "O" or hasattr(kind, "units") for kind in value.dtypes
    ):
        return value.apply(_to_declared, args=(variable,))
    _check_label(value, variable)
    if isinstance(value, np.ndarray) and value.dtype == object:
        return np.frompyfunc(lambda item: _to_declared(item, variable), 1, 1)(value)
    if is_instance(value, "pandas.Series") and value.dtype == object:
        return value.map(lambda item: _to_declared(item, variable))
    if is_instance(value, "xarray.DataArray") and value.dtype == object:
        return value.copy(data=_to_declared(value.to_numpy(), variable))
    return value


def _check_label(value: Any, variable: Variable) -> None:
    """A unit among an array's attributes survives arithmetic that makes it false, so it is not converted."""
    attributes = getattr(value, "attrs", None)
    label = (
        str(attributes.get("units") or attributes.get("unit") or "")
        if isinstance(attributes, Mapping)
        else ""
    )
    if not label or label == (variable.unit or "1"):
        return
    if variable.unit is None:
        warn(f"{variable.name} has no declared unit, so the label '{label}' was not used", EquationWarning)
        return
    with suppress(UnitError):
        if read_unit(label) == read_unit(variable.unit):
            return
    raise UnitError(
        f"it is in {variable.unit}, but the array is labelled '{label}'. Convert it and change the label "
        "in its attrs, or put a pint quantity in the array"
    )


def from_declared(value: Any, variable: Variable, unit: str) -> Any:
    """Plain numbers in the declared unit, expressed in another."""
    if not unit:
        return value
    if isinstance(value, list | tuple):
        value = np.asarray(value)
    try:
        return _convert(value, _declared(variable, unit), read_unit(unit), variable, unit)
    except UnitError as error:
        raise UnitError(f"{variable.name}: {error}") from None


def _declared(variable: Variable, other: str) -> Unit:
    if variable.unit is None:
        raise UnitError(f"no unit is declared for it, so '{other}' cannot be converted")
    return read_unit(variable.unit)


def _convert(value: Any, source: Unit, target: Unit, variable: Variable, other: str) -> Any:
    if source == target:
        return value
    declared = "a pure number" if variable.unit in ("1", None) else f"in {variable.unit}"
    mismatch = f"it is {declared}, and '{other}' is a different kind of unit"
    if source.reference or target.reference:
        return _convert_level(value, source, target, variable, mismatch)
    if bool(source.logarithms) != bool(target.logarithms) and not (source.power("Np") or target.power("Np")):
        if source.physical or target.physical or source.angles or target.angles:
            raise UnitError(mismatch)
        per_decade = _ratio_per_decade(variable)
        if source.logarithms:
            return _scaled(10 ** (value / per_decade), 1 / target.scale)
        return _to_level(_scaled(value, source.scale), per_decade, variable)
    return _convert_linear(value, source, target, mismatch)


def _convert_linear(value: Any, source: Unit, target: Unit, mismatch: str) -> Any:
    if source.physical != target.physical:
        raise UnitError(mismatch)
    factor = source.scale / target.scale
    if source.angles == target.angles:
        factor *= Fraction(math.tau ** float(source.power("cycle") - target.power("cycle")))
    elif target.angles == 0 and source.power("cycle") and source.physical == {"s": -1}:
        raise UnitError("its unit does not say if it counts cycles or radians: declare it as Hz or rad/s")
    elif (source.angles and target.angles) or (not source.physical and (source.angles or factor < 1 / 50)):
        raise UnitError(mismatch)
    if source.logarithms == target.logarithms:
        factor *= Fraction(_DECIBELS_PER_NEPER ** float(source.power("Np") - target.power("Np")))
    elif not source.physical or source.power("dB") or target.power("dB") or source.angles or target.angles:
        raise UnitError(mismatch)
    if source.difference and target.zero:
        raise UnitError("it is a temperature, not a difference of temperatures")
    shift = 0 if source.difference or target.difference else (source.zero - target.zero) / target.scale
    return _scaled(value, factor) + float(shift) if shift else _scaled(value, factor)


def _convert_level(value: Any, source: Unit, target: Unit, variable: Variable, mismatch: str) -> Any:
    if source == Unit.base("dB") and target.reference and read_unit(variable.unit or "") == target:
        return value  # "40 dB" for a level in dB(uV/m), whose reference goes without saying
    if source.reference:
        value, source = from_level(value, source.reference), source.reference
    if not target.reference:
        return _convert_linear(value, source, target, mismatch)
    linear = _convert_linear(value, source, target.reference, mismatch)
    return _to_level(linear, decibels_per_decade(target.reference), variable)


def _to_level(ratio: Any, per_decade: int, variable: Variable) -> Any:
    arrays = library().unumpy if is_uncertain(ratio) else None
    nominal = arrays.nominal_values(ratio) if arrays else ratio
    if np.iscomplexobj(nominal) or np.any(nominal < 0):
        raise ArgumentError(f"{variable.name}: a negative or complex value has no level in dB")
    with np.errstate(divide="ignore"):
        return per_decade * (arrays or np).log10(ratio)


def _ratio_per_decade(variable: Variable) -> int:
    if variable.decibels is None:
        raise UnitError(
            "it is not known to be a ratio of powers (10 log) or of fields (20 log), so dB cannot be "
            "converted. Give a plain number, or declare it with 'decibels: power' or 'decibels: field'"
        )
    return 10 if variable.decibels == "power" else 20


def _scaled(value: Any, factor: Fraction) -> Any:
    if factor == 1:
        return value
    if isinstance(value, float) and 1e-250 < abs(value) < 1e250:
        return float(Fraction(repr(float(value))) * factor)
    return value * float(factor)
