"""From the arguments of a call to the inputs of a relation."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from eqengine.calling import arguments
from eqengine.calling.relation import Relation
from eqengine.errors import ArgumentError
from eqengine.expr.variables import Variable
from eqengine.numeric.inputs import BOTTOM, HIGH, LOW, TOP, Array, IndexedValues, Inputs, as_double
from eqengine.units import find_quantity


class Binder:
    def __init__(
        self,
        owner: str,
        relation: Relation,
        variables: Mapping[str, Variable],
        defaults: Mapping[str, complex],
    ) -> None:
        self._owner, self._relation, self._variables, self._defaults = owner, relation, variables, defaults
        self._names = relation.symbols + relation.extras

    def match(self, args: Mapping[str, Any]) -> dict[str, Any]:
        return arguments.match_arguments(self._owner, args, self._names)

    def missing(self, matched: Mapping[str, Any]) -> list[Variable]:
        """The symbols that are neither given, nor have a default, nor are the length of a sequence."""
        lengths = {self._variables[name].length for name in self._relation.ranks}
        known = matched.keys() | self._defaults.keys() | lengths
        return [self._variables[name] for name in self._relation.symbols if name not in known]

    def convert(
        self, matched: Mapping[str, Any], wanted: str | None, within: Any
    ) -> tuple[dict[str, Any], Any]:
        """Every value in its declared unit, and one of the caller's quantities if there was any."""
        arguments.require(self._owner, (v for v in self.missing(matched) if v.name != wanted))
        values = {
            name: arguments.in_declared_unit(value, self._variables[name]) for name, value in matched.items()
        }
        lengths = {self._variables[name].length for name in self._relation.ranks}
        values |= {n: v for n, v in self._defaults.items() if n not in (*values, *lengths, wanted)}
        if within is not None and wanted is not None:
            try:
                low, high = [within] if isinstance(within, str) else within
            except (TypeError, ValueError):
                raise ArgumentError(f"{self._owner}: within must be a pair, (low, high)") from None
            for name, end, default in ((LOW, low, -math.inf), (HIGH, high, math.inf)):
                values[name] = (
                    default if end is None else arguments.in_declared_unit(end, self._variables[wanted])
                )
        return values, find_quantity([*matched.values(), within])

    def inputs(self, values: Mapping[str, Any], *, keeps_digits: bool = False) -> Inputs:
        """Checked arrays. A scalar that breaks its assumption is an error; an element just has no value.

        A whole number too large for a double is kept beside it if ``keeps_digits``, and otherwise warned of.
        """
        arrays: dict[str, Array] = {}
        tables, unrounded = {}, {}
        for name, value in values.items():
            variable = self._variables.get(name) or Variable("within", assume="complex")
            array = arrays[name] = arguments.as_numbers(self._owner, value, variable)
            if (exact := arguments.unrounded(value, array)) is not None:
                if keeps_digits and name not in self._relation.ranks:
                    unrounded[name] = exact
                else:
                    arguments.warn_of_rounding(self._owner, variable.name, exact)
            if name in self._relation.ranks or not array.ndim:
                arguments.check_assumption(self._owner, array, variable)
            if name in self._relation.ranks:
                arrays[name], tables[name] = self._table(array, variable)
        arguments.check_shapes(self._owner, {name: array.shape for name, array in arrays.items()})
        if LOW in arrays and any(np.iscomplexobj(arrays[name]) for name in (LOW, HIGH)):
            a, b = arrays[LOW], arrays[HIGH]
            if not (np.isfinite(a).all() and np.isfinite(b).all()):
                raise ArgumentError(f"{self._owner}: the corners of a rectangle in within must be finite")
            for low, high, ends in ((LOW, HIGH, (a.real, b.real)), (BOTTOM, TOP, (a.imag, b.imag))):
                arrays[low], arrays[high] = np.asarray(np.minimum(*ends)), np.asarray(np.maximum(*ends))
        if LOW in arrays and not np.all(arrays[LOW] <= arrays[HIGH]):
            raise ArgumentError(f"{self._owner}: within must be (low, high), with the lower first")
        return Inputs(self._lengths(tables, arrays) | arrays, tables, unrounded)

    def _table(self, array: Array, variable: Variable) -> tuple[Array, IndexedValues]:
        rank = self._relation.ranks[variable.name]
        if array.ndim < rank:
            raise ArgumentError(
                f"{self._owner}: {arguments.describe(variable)} must be a list{' of lists' * (rank - 1)}"
            )
        outer = array.shape[:-rank]
        rows = as_double(array).reshape(math.prod(outer), *array.shape[-rank:])
        return np.arange(len(rows)).reshape(outer), IndexedValues(rows, variable.first_index)

    def _lengths(self, tables: Mapping[str, IndexedValues], given: Mapping[str, Array]) -> dict[str, Array]:
        lengths: dict[str, Array] = {}
        for name, table in tables.items():
            if symbol := self._variables[name].length:
                count = table.rows.shape[-1]
                stated = given.get(symbol, lengths.setdefault(symbol, np.array(float(count))))
                if np.any(stated > count) or (symbol not in given and stated != count):
                    raise ArgumentError(
                        f"{self._owner}: {name} has {count} entries, but {symbol} is {stated.max():g}"
                    )
        return lengths
