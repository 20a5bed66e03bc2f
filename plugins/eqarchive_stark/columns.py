"""The names of the columns that the tables give to each frequency and percentage of the time."""

import math
from collections.abc import Sequence

import numpy as np

import eqarchive

FREQUENCIES = (560e6, 774e6)
PERCENTAGES = (0.1, 1.0, 10.0, 50.0)


def column_name(letter: str, frequency: float, percent: float) -> str:
    """Such as ``E560_0p1``, for the field at 560 MHz that is exceeded for 0.1% of the time."""
    megahertz = _tabulated(frequency, FREQUENCIES, "the frequency must be 560e6 or 774e6 Hz") / 1e6
    share = _tabulated(percent, PERCENTAGES, "a percentage of the time must be 0.1, 1, 10 or 50")
    return f"{letter}{megahertz:g}_{share:g}".replace(".", "p")


def _tabulated(value: float, choices: Sequence[float], rule: str) -> float:
    if np.ndim(value):
        raise eqarchive.ArgumentError(f"stark:table3 is read one column at a time: {rule}, not a list")
    for choice in choices:
        if math.isclose(value, choice):
            return choice
    raise eqarchive.ArgumentError(f"stark:table3 has no column for {value:g}: {rule}")
