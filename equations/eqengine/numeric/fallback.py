"""Hand to ball arithmetic the elements that nothing faster can vouch for, and as few as will do."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from eqengine.numeric.inputs import Array, Inputs

_ZEROS_IN_A_ROW = 256
_REMEMBERED = 2**16


class Fallback:
    """Serves one evaluation. An element costs up to a millisecond, so two kinds of long run are cut short.

    Where thousands of elements in a row prove to have no value, the rest are taken to have none. Where
    hundreds in a large array cancel to exactly zero and none fails to, the rest that extended precision
    cannot tell from zero, with no more doubt than those had, are taken to be zero.
    """

    def __init__(
        self, exact: Callable[[Inputs], complex], *, is_complex: bool, is_slow: bool, is_large: bool
    ) -> None:
        self._evaluate, self._is_complex = exact, is_complex
        self._patience = 8 if is_slow else 2000
        self._may_presume_zeros = is_large
        self._zeros, self._noise_of_zeros = 0, 0.0
        self._seen: dict[tuple[Any, ...], complex] = {}

    def __call__(self, inputs: Inputs, rough: Array, noise: Array) -> Array:
        """The values of a flat run of elements.

        ``rough`` holds their values in double precision. ``noise`` holds the error of extended precision
        where that hides the value, and is otherwise infinite.
        """
        values = np.full(len(rough), np.nan, complex)
        # Shuffled, so that one stretch of poles or of zeros does not speak for all.
        order = np.random.default_rng(0).permutation(len(rough)) if len(rough) > 8 else np.arange(len(rough))
        values[self._is_presumed_zero(noise)] = 0
        order = order[np.isnan(values[order])]
        columns = [np.broadcast_to(value, rough.shape)[order].tolist() for value in inputs.values.values()]
        for place, *point in zip(order.tolist(), *columns, strict=True):
            if self._is_presumed_zero(noise[place]):
                values[place] = 0
            elif self._patience > 0 or np.isfinite(rough[place]):
                values[place] = self._exact(tuple(point), inputs, place, noise[place])
        if self._is_complex:
            return values
        # Rounding in an input may step just outside a domain, as in sqrt(1 - 3*x) at x = 1/3.
        at_edge = np.where(rough.imag == 0, rough, np.nan)
        is_real = abs(values.imag) <= 1e-13 * abs(values.real)
        return np.where(is_real, values.real, np.where(np.isfinite(values), at_edge, np.nan))

    def _is_presumed_zero(self, noise: Any) -> Any:
        return (self._may_presume_zeros and self._zeros >= _ZEROS_IN_A_ROW) & (noise <= self._noise_of_zeros)

    def _exact(self, key: tuple[Any, ...], inputs: Inputs, place: int, noise: float) -> complex:
        value = self._seen.get(key)
        if value is None:
            value = self._evaluate(inputs.take(np.asarray(place)))
            if len(self._seen) < _REMEMBERED:
                self._seen[key] = value
            self._patience += 8 if np.isfinite(value) else -1
            if noise < np.inf and value == 0:
                self._zeros, self._noise_of_zeros = self._zeros + 1, max(self._noise_of_zeros, noise)
            elif noise < np.inf:
                self._may_presume_zeros = False
        return value
