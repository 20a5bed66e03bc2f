"""Part an uncertain result into its value, its standard uncertainty and the share of each input."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from eqengine.units.uncertain import library


@dataclass(frozen=True)
class Budget:
    """``contributions`` holds the uncertainty that each input alone would give. They are independent."""

    total: Any
    contributions: dict[str, Any]

    @property
    def shares(self) -> dict[str, Any]:
        """Each input's fraction of the variance. They add up to 1, unless there is no variance to share."""
        total = np.where(self.total == 0, 1, self.total)
        return {name: (part / total) ** 2 for name, part in self.contributions.items()}


def parted(value: Any) -> tuple[Any, Budget]:
    numbers, arrays = np.asarray(value, object), library().unumpy
    contributions: dict[str, Any] = {}
    for place, number in np.ndenumerate(numbers):
        for source, size in number.error_components().items() if hasattr(number, "std_dev") else ():
            column = contributions.setdefault(source.tag, np.zeros(numbers.shape))
            column[place] = np.hypot(column[place], size)
    ranked = sorted(contributions.items(), key=lambda entry: -np.nansum(entry[1]))
    with np.errstate(invalid="ignore"):
        return arrays.nominal_values(numbers)[()], Budget(arrays.std_devs(numbers)[()], dict(ranked))
