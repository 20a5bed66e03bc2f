"""Values that carry a unit, whichever library they come from. A unit is converted or refused, never dropped.

None of those libraries is imported here: whoever holds one of their objects has done that.
"""

import math
import sys
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from eqengine.errors import UnitError
from eqengine.units.quantities import as_pint, is_quantity, unit_of
from eqengine.units.reading import read_unit
from eqengine.units.unit import Unit

_UNSCALED = {"deg_C": "degC", "deg_F": "degF", "dB": "dB", "Np": "Np", "mol": "mol"} | {
    name: name for name in ("degC", "degF", "delta_degC", "delta_degF")
}
"""Units that are more than a multiple of SI's, or that a library reduces too far."""
_BASES = {name: name for name in ("m", "kg", "s", "A", "K", "mol", "cd", "rad")} | {
    "(length)": "m", "(mass)": "kg", "(time)": "s", "(current_mks)": "A", "(temperature)": "K",
    "(luminous_intensity)": "cd", "(angle)": "rad", "1": "1",
}  # fmt: skip
BARE = frozenset({int, float, complex, bool, np.float64, np.int64})
"""Types whose values carry nothing but a number. Those of a subclass may."""
_UNIT_ATTRIBUTES = ("unit", "units", "_unit", "dimensionality", "dimensions", "dim")


class Measured(NamedTuple):
    """Plain numbers, with their labels and masks, and their unit both read and as its library writes it."""

    numbers: Any
    unit: Unit
    text: str


def is_instance(value: object, kind: str) -> bool:
    """Whether a value is of a class, given by its dotted name, of a library that may not be loaded."""
    module, _, name = kind.rpartition(".")
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def quantity_in(value: Any) -> Any:
    """The pint, astropy or unyt quantity that a value is or wraps, or None."""
    if is_instance(value, "xarray.DataArray"):
        value = value.data
    elif is_instance(value, "pandas.Series") or is_instance(value, "pandas.Index"):
        value = value.array
    elif is_instance(value, "astropy.table.Column") or is_instance(value, "astropy.table.MaskedColumn"):
        return None if value.unit is None else value.quantity
    elif is_instance(value, "numpy.ma.MaskedArray"):
        value = value.data
    if is_instance(value, "pint_pandas.PintArray"):
        return value.quantity
    is_foreign = is_instance(value, "astropy.units.Quantity") or is_instance(value, "unyt.unyt_array")
    return value if is_foreign or is_quantity(value) else None


def find_quantity(value: Any) -> Any:
    """The first quantity in a value or in nested lists of values, or None."""
    if not any(library in sys.modules for library in ("pint", "astropy.units", "unyt")):
        return None
    if is_instance(value, "pandas.DataFrame"):
        value = [column for _, column in value.items()]
    if isinstance(value, list | tuple):
        inner = (find_quantity(item) for item in value if type(item) not in BARE)
        return next((found for found in inner if found is not None), None)
    return quantity_in(value)


def measured(value: Any) -> Measured | None:
    """The numbers and the unit of a value, or None if it has no unit."""
    quantity = quantity_in(value)
    if quantity is None:
        _refuse_unknown(value)
        return None
    if is_quantity(quantity):
        numbers, unit, text = quantity.magnitude, unit_of(quantity), str(quantity.units)
    elif is_instance(quantity, "unyt.unyt_array"):
        numbers, unit, text = quantity.d[()], _unyt_unit(quantity.units), str(quantity.units)
    else:
        numbers, unit, text = quantity.value, _astropy_unit(quantity.unit), str(quantity.unit)
    if is_instance(value, "xarray.DataArray"):
        numbers = value.copy(data=numbers)
    elif is_instance(value, "pandas.Series"):
        numbers = sys.modules["pandas"].Series(numbers, value.index, name=value.name)
    elif is_instance(value, "numpy.ma.MaskedArray"):
        numbers = np.ma.array(numbers, mask=value.mask)
    return Measured(numbers, unit, text)


def _refuse_unknown(value: Any) -> None:
    # These answer for any label as for an attribute.
    if any(is_instance(value, kind) for kind in ("xarray.DataArray", "pandas.Series", "pandas.DataFrame")):
        return
    for name in _UNIT_ATTRIBUTES:
        unit = getattr(value, name, None)
        is_shape = name.startswith("dim") and (callable(unit) or type(unit) in (int, tuple, list))
        if unit is not None and not is_shape and not (isinstance(unit, str) and not unit):
            raise UnitError(
                f"this {type(value).__name__} carries the unit '{unit}', which cannot be read from it. Give "
                "plain numbers in the declared unit, text such as '3 cm', or a pint, astropy or unyt quantity"
            )


def _factor(name: str, scale: float, powers: dict[str, Any]) -> Unit:
    """One named unit from its size in SI, with the cycles that these libraries leave out of a hertz."""
    if name in _UNSCALED:
        return read_unit(_UNSCALED[name])
    if not powers.keys() <= _BASES.keys():
        raise UnitError(f"the unit '{name}' is not supported: it is not a multiple of an SI unit")
    parts = (read_unit(_BASES[base]) ** _exponent(power) for base, power in powers.items())
    unit = math.prod(parts, start=Unit(Fraction(f"{scale:.15g}")))
    return unit * Unit.base("cycle") if name.endswith("Hz") else unit


def _exponent(power: Any) -> Fraction:
    return Fraction(float(power)).limit_denominator(12)


def _product(parts: list[Unit], scale: float = 1.0) -> Unit:
    """A lone unit keeps its zero, as a temperature must."""
    return (
        parts[0]
        if len(parts) == 1 and scale == 1
        else math.prod(parts, start=Unit(Fraction(f"{scale:.15g}")))
    )


def _astropy_unit(unit: Any) -> Unit:
    if is_instance(unit, "astropy.units.DecibelUnit"):
        return Unit(powers=Unit.base("dB").powers, reference=_astropy_unit(unit.physical_unit))
    if not hasattr(unit, "bases") or is_instance(unit, "astropy.units.UnrecognizedUnit"):
        raise UnitError(f"the unit '{unit}' is not supported: it is not a multiple of an SI unit")
    parts = []
    for base, power in zip(unit.bases, unit.powers, strict=True):
        si = base.decompose()
        powers = dict(zip(map(str, si.bases), si.powers, strict=True))
        parts.append(_factor(str(base), si.scale, powers) ** _exponent(power))
    return _product(parts, unit.scale)


def _unyt_unit(unit: Any) -> Unit:
    scale, names = unit.expr.as_coeff_Mul()
    parts = []
    for symbol, power in names.as_powers_dict().items():
        base = type(unit)(symbol, registry=unit.registry)
        powers = {str(kind): exponent for kind, exponent in base.dimensions.as_powers_dict().items()}
        if str(symbol) not in _UNSCALED and (base.base_offset or any(p % 1 for p in powers.values())):
            raise UnitError(f"the unit '{symbol}' is not supported: it is not a multiple of an SI unit")
        parts.append(_factor(str(symbol), base.base_value, powers) ** _exponent(power))
    return _product(parts, float(scale))


def as_quantity(value: Any, unit: str | None, like: Any) -> Any:
    """Plain numbers in a declared unit, as a quantity of the same library and registry as ``like``.

    Labelled numbers stay plain unless their library can hold such a quantity.
    """
    if unit is None:
        return value
    if is_instance(value, "xarray.DataArray") or is_instance(value, "pandas.Series"):
        return _labelled(value, unit, like) if is_quantity(like) else value
    if is_instance(value, "pandas.DataFrame"):
        return value.apply(as_quantity, args=(unit, like))
    if is_quantity(like):
        return as_pint(value, unit, like)
    is_unyt, is_masked = is_instance(like, "unyt.unyt_array"), is_instance(value, "numpy.ma.MaskedArray")
    library = sys.modules["unyt" if is_unyt else "astropy.units"]
    scale, found = _nearest_unit(unit, library, _unyt_unit if is_unyt else _astropy_unit)
    if found is None:
        return value
    quantity = (value.data if is_masked else value) * scale * found
    if is_masked and not is_unyt:
        return __import__("astropy.utils.masked", fromlist=["Masked"]).Masked(quantity, mask=value.mask)
    return np.ma.array(quantity, mask=value.mask) if is_masked else quantity


def _nearest_unit(text: str, library: Any, read: Any) -> tuple[float, Any]:
    """A library's form of a declared unit, and the factor into it. A level or a °C scale may have none."""
    wanted = read_unit(text)
    spelt = {"1": "", "degC": "deg_C" if read is _astropy_unit else "degC"}.get(text, text.replace("^", "**"))
    coherent = [f"{name}**({power})" for name, power in sorted(wanted.powers) if name != "cycle"]
    cycles = [f"Hz**({power})*s**({power})" for name, power in wanted.powers if name == "cycle"]
    for spelling in (spelt, "*".join(coherent + cycles)):
        try:
            found = library.Unit(spelling)
            unit = read(found)
        except Exception:  # each library has errors of its own for a spelling that it does not know
            continue
        if (unit.powers, unit.zero, unit.reference) == (wanted.powers, wanted.zero, wanted.reference):
            return float(f"{float(wanted.scale / unit.scale):.14g}"), found
    return 1.0, None


def _labelled(value: Any, unit: str, like: Any) -> Any:
    quantity = as_pint(value.data if is_instance(value, "xarray.DataArray") else value.to_numpy(), unit, like)
    if is_instance(value, "xarray.DataArray"):
        return value.copy(data=quantity).drop_attrs(deep=False)
    if "pint_pandas" not in sys.modules:
        return value
    array = sys.modules["pint_pandas"].PintArray.from_1darray_quantity(quantity)
    return sys.modules["pandas"].Series(array, value.index, name=value.name)
