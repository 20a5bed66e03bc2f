"""Call a formula that holds vectors or matrices. A value has its matrix in its last two axes."""

import sys
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from numbers import Number
from typing import Any

import numpy as np

from eqengine.calling import arguments
from eqengine.calling.containers import Elementwise, is_container
from eqengine.calling.evaluator import Evaluator
from eqengine.calling.relation import relation_of
from eqengine.errors import ArgumentError, ExpressionError
from eqengine.expr import tree
from eqengine.expr.variables import Variable
from eqengine.formulas.entries import component_formulas, formulas_for
from eqengine.formulas.formula import Formula
from eqengine.notices import without_repeats
from eqengine.transforms.vectors import describe, written_out
from eqengine.units import as_quantity, find_quantity, to_declared
from eqengine.units.uncertain import is_uncertain


class MatrixEvaluator(Evaluator):
    """Each entry has an `Evaluator` of its own, and so is as accurate as any scalar formula."""

    def __init__(self, formula: Formula) -> None:
        super().__init__(formula)
        self._plans: dict[object, list[Evaluator]] = {}

    def __reduce__(self) -> tuple[type[Evaluator], tuple[Formula]]:
        return MatrixEvaluator, (self.formula,)

    @cached_property
    def _components(self) -> list[Evaluator]:
        return [Evaluator(part) for part in component_formulas(self.formula)]

    @property
    def evaluable(self) -> bool:
        return not self._obstacle

    @cached_property
    def _obstacle(self) -> str:
        """A function seen at one point is a number, but that must be the same point in every entry."""
        uses = Counter(node.text for node in tree.walk(self.formula.expanded) if node.op == "apply")
        found = [f"it holds the unspecified function {name}" for name, count in uses.items() if count > 1]
        found += [relation_of(part.formula).obstacle for part in self._components]
        return next(filter(None, found), "")

    @cached_property
    def _symbols(self) -> tuple[Variable, ...]:
        used = {variable.name for part in self._components for variable in part.symbols}
        stated = (self.formula.variables[name] for name in tree.free_in_order(self.formula.expanded))
        return tuple(v for v in stated if any(part.name in used for part in v.components))

    @property
    def symbols(self) -> tuple[Variable, ...]:
        return self._symbols

    @cached_property
    def _names(self) -> list[str]:
        return tree.free_in_order(self.formula.expanded, *self.formula.expanded_conditions)

    @cached_property
    def _ranks(self) -> dict[str, int]:
        nodes = tree.walk(*(part.formula.relation for part in self._components))
        return {node.text: len(node.args) for node in nodes if node.op == "index"}

    def _match(self, args: Mapping[str, Any]) -> tuple[dict[str, Any], list[Variable]]:
        """The arguments by symbol, and the symbols that are left without a value."""
        if self._obstacle:
            raise ExpressionError(f"{self.formula.name} has no numerical value: {self._obstacle}")
        given = arguments.match_arguments(self.formula.name, args, self._names)
        lengths = {variable.length for variable in self.symbols}
        return given, [v for v in self.symbols if v.name not in (*given, *lengths) and v.value is None]

    def __call__(self, /, **args: Any) -> Any:
        """The subject; or the one symbol, or the one side made of symbols, that is not given."""
        given, missing = self._match(args)
        name, subject = self.formula.name, self.formula.subject
        if not missing and not tree.is_equation(self.formula.expanded):
            truths = [self._run(part, part, given) for part in self._components]
            return stacked(truths, written_out(self.formula.expanded, self.formula.variables).shape)
        if subject in given:
            raise ArgumentError(f"{name} returns {subject}; to find another symbol, use solve")
        if subject is not None or len(missing) == 1:
            return self.solve(subject or missing[0].name, **given)
        if side := self.sought_side(given):
            values = [self.solve(variable.name, **given) for variable in side[0]]
            return stacked(values, side[1], _common_unit(side[0]), find_quantity(values))
        names = ", ".join(variable.name for variable in self.symbols)
        raise ArgumentError(f"{name} needs all but one of {names}, and returns that one")

    def sought_side(self, given: Mapping[str, Any]) -> tuple[list[Variable], tuple[int, ...]] | None:
        """The symbols and shape of a side such as ``Matrix([V_1, I_1])``, if none of them is given."""
        variables = self.formula.variables
        for side, other in (self.formula.expanded.args, self.formula.expanded.args[::-1]):
            found = written_out(side, variables)
            names = {
                node.text: None for node in found.entries if node.op == "name" and node.text in variables
            }
            if len(names) == len(found.entries) > 1 and other.free.union(given).isdisjoint(names):
                return [variables[name] for name in names], found.shape
        return None

    def solve(self, unknown: str, /, *, within: Any = None, **args: Any) -> Any:
        variable, parts, given = self._plan(unknown, args)
        if within is not None and variable.value_shape:
            raise ArgumentError(
                f"{self.formula.name}: within is for a number, and {variable.name} is not one"
            )
        like = find_quantity([*given.values(), within])
        if within is not None:
            within = to_declared(within, variable) if not isinstance(within, str) else within
        with without_repeats():
            flat = self._flattened(given)
            values = [
                self._run(part, _finder(part, entry.name, within), flat, entry, is_flat=True)
                for part, entry in zip(parts, variable.components, strict=True)
            ]
        found = stacked(values, variable.value_shape, _common_unit(variable.components), like)
        return found.rename(variable.name) if hasattr(found, "dims") else found

    def roots(self, unknown: str, /, *, within: Any = None, **args: Any) -> Any:
        variable, parts, given = self._plan(unknown, args)
        if variable.value_shape:
            raise ArgumentError(f"{self.formula.name}: {variable.name} is not a number, so use solve")
        return parts[0].roots(variable.name, within=within, **_used_by(parts[0], self._flattened(given)))

    def by_entry(self, unknown: str, args: Mapping[str, Any]) -> tuple[list[Evaluator], dict[str, Any]]:
        """The evaluator of each entry of an unknown, and a value for each entry of the arguments."""
        _, parts, given = self._plan(unknown, args)
        return parts, self._flattened(given)

    def _plan(
        self, unknown: str, args: Mapping[str, Any]
    ) -> tuple[Variable, list[Evaluator], dict[str, Any]]:
        (given, missing), name = self._match(args), self.formula.name
        unknown = arguments.match_unknown(name, unknown, [v.name for v in self.symbols], given)
        variable = self.formula.variables[unknown]
        known = frozenset(self._names) - {unknown, *(v.name for v in missing)}
        if (unknown, known) not in self._plans:
            self._plans[unknown, known] = list(map(Evaluator, formulas_for(self.formula, unknown, known)))
        parts = self._plans[unknown, known]
        used = {symbol.name for part in parts for symbol in part.symbols}
        needed = (v for v in missing if v is not variable and any(c.name in used for c in v.components))
        arguments.require(name, needed)
        return variable, parts, given

    def _flattened(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """A value for each component, in its declared unit."""
        flat: dict[str, Any] = {}
        shapes = {}
        for name, value in given.items():
            variable = self.formula.variables[name]
            pairs = zip(variable.components, _entries(self.formula.name, value, variable), strict=True)
            flat |= {part.name: arguments.in_declared_unit(entry, part) for part, entry in pairs}
            first = variable.components[0]
            if not (is_container(flat[first.name]) or is_uncertain(flat[first.name])):
                shape = arguments.as_numbers(self.formula.name, flat[first.name], first).shape
                shapes[name] = shape[: len(shape) - self._ranks.get(first.name, 0)]
        arguments.check_shapes(self.formula.name, shapes)
        return flat

    def _run(
        self,
        part: Evaluator,
        function: Callable[..., Any],
        values: dict[str, Any],
        entry: Variable | None = None,
        *,
        is_flat: bool = False,
    ) -> Any:
        """One component, with the shape and labels of all the arguments, even those that it does not use."""
        dtype = bool if entry is None else complex if entry.assume == "complex" else float
        work = partial(_broadcast, part, function, self._ranks)
        name, unit = (entry.name, entry.unit) if entry else (None, None)
        return Elementwise(work, name, unit, dtype, self._ranks)(
            values if is_flat else self._flattened(values)
        )


def _finder(part: Evaluator, unknown: str, within: Any) -> Callable[..., Any]:
    is_plain = part.formula.subject == unknown and within is None
    return part if is_plain else partial(part.solve, unknown, within=within)


def _used_by(part: Evaluator, values: Mapping[str, Any]) -> dict[str, Any]:
    numeric = (c for c in part.formula.conditions if not any(n.op == "apply" for n in tree.walk(c)))
    used = part.formula.relation.free.union(*(condition.free for condition in numeric))
    return {name: value for name, value in values.items() if name in used}


def _broadcast(
    part: Evaluator, function: Callable[..., Any], ranks: Mapping[str, int], values: dict[str, Any]
) -> Any:
    result = function(**_used_by(part, values))
    shapes = (np.shape(v)[: np.ndim(v) - ranks.get(name, 0)] for name, v in values.items())
    shape = np.broadcast_shapes(np.shape(result), *shapes)
    return result if shape == np.shape(result) else np.broadcast_to(result, shape).copy()


def _entries(owner: str, value: Any, variable: Variable) -> Sequence[Any]:
    """An argument's components, row by row. A column may be given as a plain list."""
    shape = variable.value_shape
    if not shape:
        return [value]
    if isinstance(value, list | tuple):
        value = _nested(value, f"{owner}: {variable.name}")
    elif not hasattr(value, "dims") and (hasattr(value, "to_numpy") or isinstance(value, np.matrix)):
        value = np.asarray(value)
    elif hasattr(value, "is_Matrix"):
        value = np.array(value.tolist(), complex)
    given = tuple(getattr(value, "shape", ()))
    if given[-len(shape) :] != shape and shape[1:] == (1,) and given[-1:] == shape[:1]:
        shape = shape[:1]
    if given[-len(shape) :] != shape:
        axes = "axis" if len(shape) == 1 else "two axes"
        raise ArgumentError(
            f"{owner}: {variable.name} is {describe(shape)}, so its last {axes} must have the shape {shape}; "
            f"the value given has the shape {given}"
        )
    if hasattr(value, "dims"):
        axes = value.dims[-len(shape) :]
        return [value.isel(dict(zip(axes, at, strict=True)), drop=True) for at in np.ndindex(shape)]
    entries = [value[..., *at] for at in np.ndindex(shape)]
    return [entry.tolist() if entry.dtype.kind in "OU" else entry for entry in entries]


def _nested(value: Sequence[Any], what: str) -> Any:
    """Nested lists as an array. Text and quantities stay whole, since each entry may have its own unit."""
    parts = [_nested(part, what) if isinstance(part, list | tuple) else part for part in value]
    shapes = {part.shape if isinstance(part, np.ndarray) else () for part in parts}
    if len(shapes) > 1:
        raise ArgumentError(
            f"{what} must be a regular array. For one that varies, stack the matrices: "
            "each stands in the last two axes"
        )
    is_plain = (isinstance(p, Number) or (isinstance(p, np.ndarray) and p.dtype.kind != "O") for p in parts)
    if all(is_plain):
        return np.array(parts)
    found = np.empty((len(parts), *(shapes.pop() if shapes else ())), object)
    for position, part in enumerate(parts):
        found[position] = part
    return found


def _common_unit(parts: Sequence[Variable]) -> str | None:
    units = {part.unit for part in parts}
    return units.pop() if len(units) == 1 else None


def stacked(values: list[Any], shape: tuple[int, ...], unit: str | None = None, like: Any = None) -> Any:
    """The components as one value. It is a quantity only if they share a unit."""
    values = [getattr(value, "magnitude", value) for value in values]
    if not shape:
        found = values[0]
    elif hasattr(values[0], "dims"):
        concat = partial(sys.modules["xarray"].concat, combine_attrs="drop_conflicts")
        width = len(values) // shape[0]
        rows = [concat(values[at : at + width], "column") for at in range(0, len(values), width)]
        found = concat(rows if shape[1:] else values, "row").transpose(..., *("row", "column")[: len(shape)])
    else:
        arrays = [np.asarray(v) if hasattr(v, "to_numpy") or np.isscalar(v) else v for v in values]
        stack = np.ma.stack if isinstance(arrays[0], np.ma.MaskedArray) else np.stack
        found = stack(arrays, axis=-1).reshape((*arrays[0].shape, *shape))
    return found if like is None else as_quantity(found, unit, like)
