"""Masked values: what lies under a mask is never used as a number."""

from contextlib import suppress
from typing import Any

import numpy as np

from eqengine.units.foreign import BARE, is_instance


def gather_masks(value: Any) -> Any:
    """astropy's masked arrays, and lists that hold masked values, as NumPy's masked arrays."""
    if is_instance(value, "astropy.utils.masked.Masked"):
        return np.ma.array(value.unmasked, mask=value.mask)
    if isinstance(value, list | tuple) and not BARE.issuperset(map(type, value)):
        items = [gather_masks(item) for item in value]
        if any(is_instance(item, "numpy.ma.MaskedArray") for item in items):
            with suppress(ValueError):  # a ragged list is refused later, by name
                return np.ma.stack(items)
    return value


def unmasked(value: Any) -> Any:
    """A masked array as a plain one, with NaN under its mask. Whole numbers past 2^53 stay whole."""
    if not is_instance(value, "numpy.ma.MaskedArray"):
        return value
    data = np.asarray(value.data)
    is_large = data.dtype.kind in "iu" and (abs(data.astype(float)) >= 2.0**53).any()
    return np.where(np.ma.getmaskarray(value), np.nan, data.astype(object) if is_large else data)
