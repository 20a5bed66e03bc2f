"""Turn a caller's arguments into arrays and whole numbers, or say what is wrong with them."""

from collections.abc import Collection
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

import eqarchive

Array = NDArray[np.float64]


def real(name: str, value: ArrayLike) -> Array:
    array = np.asarray(value)
    if array.dtype.kind not in "iuf":
        raise eqarchive.ArgumentError(f"{name} must be a real number, not {value!r}")
    if not np.isfinite(array).all():
        raise eqarchive.DomainError(f"{name} must be finite")
    return array.astype(float)


def positive(name: str, value: ArrayLike) -> Array:
    array = real(name, value)
    if (array <= 0).any():
        raise eqarchive.DomainError(f"{name} must be positive, not {array.min():g}")
    return array


def permittivity(name: str, value: ArrayLike) -> NDArray[Any]:
    """A real one stays real. A lossy one is complex, with a positive real part."""
    array = np.asarray(value)
    if array.dtype.kind != "c" or not array.imag.any():
        return positive(name, array.real if array.dtype.kind == "c" else value)
    return np.asarray(positive(f"the real part of {name}", array.real) + 1j * real(name, array.imag))


def whole(name: str, value: ArrayLike, least: int, most: int) -> int:
    array = real(name, value)
    if array.ndim or array != np.round(array) or not least <= array <= most:
        raise eqarchive.ArgumentError(
            f"{name} must be one whole number from {least} to {most:,}, not {array}"
        )
    return int(array)


def within(name: str, value: ArrayLike, limit: Array, limit_name: str) -> Array:
    """A length from 0 to a limit, which it may overshoot by no more than rounding error."""
    array, limit = broadcast(**{name: real(name, value), limit_name: limit})
    outside = (array < 0) | (array > limit * (1 + 1e-12))
    if outside.any():
        raise eqarchive.DomainError(
            f"{name} must lie between 0 and {limit_name} = {limit[outside][0]:g}, not {array[outside][0]:g}"
        )
    return np.minimum(array, limit)


def choice(name: str, value: str, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise eqarchive.ArgumentError(f"{name} must be one of {', '.join(choices)}; not {value!r}")
    return value


def broadcast(**arrays: Array) -> tuple[Array, ...]:
    try:
        return np.broadcast_arrays(*arrays.values())
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items() if array.ndim)
        raise eqarchive.ArgumentError(f"these shapes do not broadcast together: {shapes}") from None
