"""Read the numbers that a caller hands to a model."""

import math

import numpy as np
from numpy.typing import ArrayLike

import eqarchive


def number(name: str, value: ArrayLike, *, positive: bool = False, may_be_infinite: bool = False) -> float:
    """One real number, or an error that names the argument."""
    array = np.asarray(value)
    if array.ndim:
        raise eqarchive.ArgumentError(f"{name} must be one number: this model takes one case at a time")
    if array.dtype.kind not in "iuf":
        raise eqarchive.ArgumentError(f"{name} must be a real number, not {value!r}")
    result = float(array)
    if math.isnan(result) or (math.isinf(result) and not may_be_infinite):
        raise eqarchive.DomainError(f"{name} must be a finite number, not {result}")
    if positive and result <= 0:
        raise eqarchive.DomainError(f"{name} must be positive, not {result:g}")
    return result


def each_case(**values: ArrayLike) -> tuple[tuple[int, ...], list[dict[str, float]]]:
    """The shape to which the arguments broadcast, and the arguments at each of its elements."""
    try:
        cases = np.broadcast(*values.values())
    except ValueError:
        shapes = ", ".join(f"{name} {np.shape(value)}" for name, value in values.items() if np.ndim(value))
        raise eqarchive.ArgumentError(f"these shapes do not broadcast together: {shapes}") from None
    return cases.shape, [dict(zip(values, case, strict=True)) for case in cases]
