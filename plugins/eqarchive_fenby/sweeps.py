"""Decorators that let a calculation written for one design take arrays of designs."""

import math
import warnings
from collections.abc import Callable, Iterator, Mapping
from functools import wraps
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import eqarchive
from eqarchive_fenby.periodic import Reals

Index = tuple[int, ...]


def over_designs(calculate: Callable[..., float]) -> Callable[..., Any]:
    """Broadcast a function that gives one number for each design."""

    @wraps(calculate)
    def sweep(**designs: ArrayLike) -> Any:
        shape = _shape(designs)
        results = [result for _, result in _results(lambda _, design: calculate(**design), designs, shape)]
        return np.reshape(results, shape) if shape else results[0]

    return sweep


def over_bearings(calculate: Callable[..., Reals]) -> Callable[..., Any]:
    """Broadcast a pattern, giving each design all of its bearings ``theta`` in one call."""

    @wraps(calculate)
    def sweep(*, theta: ArrayLike, **designs: ArrayLike) -> Any:
        bearings = np.broadcast_to(np.asarray(theta, dtype=float), _shape({"theta": theta, **designs}))
        if np.isinf(bearings).any():
            raise eqarchive.DomainError("theta must be finite")
        shape = _shape(designs)

        def own(index: Index) -> tuple[Any, ...]:
            return ..., *(slice(None) if length == 1 else i for i, length in zip(index, shape, strict=True))

        result = np.empty(bearings.shape)
        for index, part in _results(
            lambda i, design: calculate(theta=bearings[own(i)], **design), designs, shape
        ):
            result[own(index)] = part
        return result if result.ndim else result.item()

    return sweep


def _shape(values: Mapping[str, ArrayLike]) -> Index:
    shapes = {name: np.shape(value) for name, value in values.items()}
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise eqarchive.ArgumentError(f"these shapes do not broadcast together: {listed}") from None


def _results(
    calculate: Callable[[Index, dict[str, float]], Any], designs: Mapping[str, ArrayLike], shape: Index
) -> Iterator[tuple[Index, Any]]:
    """Each design's result. Having none is an error for a lone design, and in an array NaN with a warning."""
    arrays = {name: np.broadcast_to(value, shape) for name, value in designs.items()}
    failures = []
    for index in np.ndindex(shape):
        try:
            result = calculate(index, {name: _number(name, array[index]) for name, array in arrays.items()})
        except (eqarchive.NoSolution, eqarchive.DomainError) as error:
            if not shape:
                raise
            failures.append(error)
            result = math.nan
        yield index, result
    if failures:
        message = f"NaN for {len(failures)} of the designs; for the first, {failures[0]}"
        warnings.warn(message, eqarchive.DomainWarning, stacklevel=3)


def _number(name: str, value: Any) -> float:
    if not math.isfinite(value):
        raise eqarchive.DomainError(f"{name} must be finite, not {value}")
    # Counts may arrive as floats.
    return int(value) if float(value).is_integer() and abs(value) < 2**53 else float(value)
