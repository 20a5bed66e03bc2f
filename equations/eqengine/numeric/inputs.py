"""The numbers that a tree is evaluated at."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from eqengine.expr.variables import Variable

Array = NDArray[Any]

LOW, HIGH, BOTTOM, TOP = "(low)", "(high)", "(bottom)", "(top)"
"""The names under which the ends of a range to be searched travel with the inputs.

The last two are there only for a rectangle, and bound the imaginary part.
"""


@dataclass(frozen=True)
class IndexedValues:
    """The sequences given for an indexed symbol, one to a row. The symbol's own value is a row number."""

    rows: Array
    first_index: int


@dataclass(frozen=True)
class Inputs:
    """A value for each name. The values broadcast together, and are never expanded to do so.

    Attributes
    ----------
    unrounded
        For a name whose values include whole numbers past 2^53, those values as they were given.
    """

    values: Mapping[str, Array]
    tables: Mapping[str, IndexedValues] = field(default_factory=dict)
    unrounded: Mapping[str, Array] = field(default_factory=dict)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        shapes = {value.shape for value in self.values.values()} - {()}
        return np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def has_complex(self) -> bool:
        return any(value.dtype.kind == "c" for value in self.values.values())

    def only(self, names: Iterable[str]) -> Inputs:
        values = {name: self.values[name] for name in names}
        return Inputs(values, self.tables, {name: v for name, v in self.unrounded.items() if name in values})

    def plus(self, values: Mapping[str, Any]) -> Inputs:
        return Inputs(
            {**self.values, **{k: np.asarray(v) for k, v in values.items()}}, self.tables, self.unrounded
        )

    def take(self, positions: Array) -> Inputs:
        """The elements at these flat positions, in double precision. A scalar stays a scalar."""
        shape = self.shape
        index = np.unravel_index(positions, shape) if len(shape) > 1 else positions

        def pick(value: Array) -> Array:
            if value.size == 1:
                return value.reshape(())
            return (value if value.shape == shape else np.broadcast_to(value, shape))[index]

        values = {name: as_double(pick(value)) for name, value in self.values.items()}
        return Inputs(
            values, self.tables, {name: np.asarray(pick(v), v.dtype) for name, v in self.unrounded.items()}
        )

    def block(self, index: tuple[Any, ...]) -> Inputs:
        """A view of one block of the broadcast shape. A scalar stays a scalar."""
        return Inputs(
            {name: value[index] if value.ndim else value for name, value in self._views}, self.tables
        )

    @cached_property
    def _views(self) -> list[tuple[str, Array]]:
        return [
            (name, value.reshape(()) if value.size == 1 else np.broadcast_to(value, self.shape))
            for name, value in self.values.items()
        ]

    def missing(self) -> Array:
        """Where some input is NaN, so that a NaN result is no news."""
        found = np.zeros(self.shape, bool)
        for name, value in self.values.items():
            if table := self.tables.get(name):
                rows = np.isnan(table.rows).any(axis=tuple(range(1, table.rows.ndim)))
                found |= np.take(rows, value.astype(int))
            else:
                found |= np.isnan(value)
        return found

    def admitted(self, variables: Mapping[str, Variable]) -> Array:
        """Where every input is present and is what its symbol is declared to be."""
        found: Array = ~self.missing()
        for name, value in self.values.items():
            if name in variables and name not in self.tables:
                found &= ~breaks_assumption(variables[name], value)
        return found


def as_double(value: Array) -> Array:
    return np.asarray(value, np.complex128 if value.dtype.kind == "c" else np.float64)


def breaks_assumption(variable: Variable, value: Array) -> Array:
    """Where real values are not what the symbol is declared to be. NaN breaks nothing."""
    broken = np.zeros(np.shape(value), bool)
    if not variable.may_be_negative:
        broken |= value <= 0 if variable.is_positive else value < 0
    if variable.is_integer:
        broken |= np.floor(value) < value
    return broken
