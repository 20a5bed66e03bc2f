"""pint quantities, always of the caller's own registry."""

import math
import sys
from fractions import Fraction
from typing import Any

from eqengine.units.levels import from_level
from eqengine.units.reading import pint_unit, read_unit
from eqengine.units.unit import Unit

_PINT_NAMES = {"cycle": "Hz*s", "dB": "delta_dB", "Np": "1"}


def is_quantity(value: object) -> bool:
    # Whoever holds a quantity has imported pint already.
    pint = sys.modules.get("pint")
    return pint is not None and isinstance(value, pint.facets.plain.PlainQuantity)


def unit_of(quantity: Any) -> Unit:
    parts = [
        _part(name, quantity._REGISTRY) ** Fraction(power).limit_denominator(12)
        for name, power in quantity.unit_items()
    ]
    return parts[0] if len(parts) == 1 else math.prod(parts, start=Unit())


def _part(name: str, registry: Any) -> Unit:
    # pint spells the decibel of dB/km as delta_decibel, a name that its own registry does not hold.
    logarithmic = name in ("delta_decibel", "delta_neper")
    return pint_unit(name.removeprefix("delta_") if logarithmic else name, registry)


def as_pint(value: Any, unit: str, like: Any) -> Any:
    """Plain numbers in a declared unit, as a quantity of the same registry as ``like``."""
    make, wanted = like._REGISTRY.Quantity, read_unit(unit)
    try:
        quantity = make(value, "" if unit == "1" else unit)
        found = unit_of(quantity)
        if found.powers == wanted.powers and math.isclose(found.scale, wanted.scale, rel_tol=1e-12):
            return quantity
    except Exception:  # pint raises errors of many kinds for a spelling that it does not know
        pass
    if wanted.reference:
        value, wanted = from_level(value, wanted.reference), wanted.reference
    factors = [f"({_PINT_NAMES.get(name, name)})**{float(power)}" for name, power in sorted(wanted.powers)]
    return make(value * float(wanted.scale) + float(wanted.zero), "*".join(factors))
