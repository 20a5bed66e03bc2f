"""Numbers of the `uncertainties` package, which is an optional extra, and text such as ``1±0.1``."""

import re
import sys
from typing import Any

import numpy as np

from eqengine.errors import ArgumentError
from eqengine.units.foreign import BARE, is_instance, quantity_in

PLUS_OR_MINUS = re.compile(r"±|\+/-")


def is_uncertain(value: Any) -> bool:
    """Whether a value, of whatever container, has an uncertainty or is text that states one."""
    if type(value) in BARE:
        return False
    if isinstance(value, str):
        return bool(PLUS_OR_MINUS.search(value))
    if isinstance(value, list | tuple):
        return not BARE.issuperset(map(type, value)) and any(map(is_uncertain, value))
    if "uncertainties" not in sys.modules:
        return False
    if is_instance(value, "uncertainties.UFloat"):
        return True
    if (quantity := quantity_in(value)) is not None:
        return is_uncertain(getattr(quantity, "magnitude", None))
    if is_instance(value, "pandas.DataFrame"):
        return any(is_uncertain(column) for _, column in value.items())
    has_objects = (
        getattr(getattr(value, "dtype", None), "kind", "") == "O" and getattr(value, "chunks", None) is None
    )
    return has_objects and any(is_instance(item, "uncertainties.UFloat") for item in np.asarray(value).flat)


def library() -> Any:
    """The package, with its functions of arrays as ``unumpy``."""
    try:
        import uncertainties.unumpy
    except ImportError:
        raise ArgumentError("an uncertainty needs an extra: pip install 'eqarchive[uncertainties]'") from None
    return uncertainties
