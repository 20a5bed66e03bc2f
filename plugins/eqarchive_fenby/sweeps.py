"""Let a calculation written for one design take arrays of designs."""

import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import eqarchive
from eqarchive_fenby.periodic import Reals


def each_design(calculate: Callable[..., float], *design: ArrayLike) -> Any:
    """One number for each design. In an array, designs that have none give NaN and one warning."""
    shape = _shape(*design)
    arrays = [np.broadcast_to(value, shape) for value in design]
    if not shape:
        return calculate(*(array.item() for array in arrays))
    results, failures = [], []
    for index in np.ndindex(shape):
        try:
            results.append(calculate(*(array[index].item() for array in arrays)))
        except (eqarchive.NoSolution, eqarchive.DomainError) as error:
            results.append(np.nan)
            failures.append(error)
    _report(failures)
    return np.reshape(results, shape)


def each_pattern(calculate: Callable[..., Reals], theta: ArrayLike, *design: ArrayLike) -> Any:
    """Broadcast bearings against designs, giving each design all of its bearings in one call."""
    designs, shape = _shape(*design), _shape(theta, *design)
    bearings = np.broadcast_to(np.asarray(theta, dtype=float), shape)
    if np.isinf(bearings).any():
        raise eqarchive.DomainError("theta must be finite")
    if not designs:
        result = calculate(bearings, *(np.asarray(value).item() for value in design))
        return result if shape else result.item()
    designs = (1,) * (len(shape) - len(designs)) + designs
    arrays = [np.broadcast_to(value, designs) for value in design]
    result, failures = np.full(shape, np.nan), []
    for index in np.ndindex(designs):
        part = tuple(slice(None) if length == 1 else i for i, length in zip(index, designs, strict=True))
        try:
            result[part] = calculate(bearings[part], *(array[index].item() for array in arrays))
        except eqarchive.DomainError as error:
            failures.append(error)
    _report(failures)
    return result


def _shape(*values: ArrayLike) -> tuple[int, ...]:
    shapes = [np.shape(value) for value in values]
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError:
        listed = " and ".join(str(shape) for shape in shapes if shape)
        raise eqarchive.ArgumentError(f"arguments of shapes {listed} do not broadcast together") from None


def _report(failures: list[Any]) -> None:
    if failures:
        message = f"NaN for {len(failures)} of the designs; for the first, {failures[0]}"
        warnings.warn(message, eqarchive.DomainWarning, stacklevel=4)
