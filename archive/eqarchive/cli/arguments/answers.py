"""Call an equation or a model with what was typed."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from eqarchive import catalogue
from eqarchive.cli.arguments.inputs import GivenArguments, read_inputs, symbol_name
from eqarchive.cli.arguments.uncertainty import Budget, parted
from eqarchive.cli.arguments.values import read_interval
from eqarchive.items.equation import Equation, EquationGroup
from eqarchive.items.model import Model
from eqengine.calling.chains import two_sided
from eqengine.calling.matrices import MatrixEvaluator
from eqengine.errors import ArgumentError, DomainError, DomainWarning, NoSolution, suggestion
from eqengine.expr import tree
from eqengine.expr.variables import Variable
from eqengine.units import from_declared
from eqengine.units.uncertain import is_uncertain


@dataclass(frozen=True, eq=False)
class Quantity:
    """A symbol, and its value or values in that symbol's unit."""

    symbol: Variable
    value: Any
    budget: Budget | None = None

    def with_budget(self) -> Quantity:
        """With an uncertain value parted into plain numbers and their budget."""
        return Quantity(self.symbol, *parted(self.value)) if is_uncertain(self.value) else self

    @property
    def with_uncertainty(self) -> list[Quantity]:
        """Itself and, as further columns of a table, any uncertainty and the share of each input in it."""
        if self.budget is None:
            return [self]
        name, shares = self.symbol.name, self.budget.shares
        pure = replace(self.symbol, unit=None, entry_units=())
        return [
            self,
            Quantity(replace(self.symbol, name=f"{name}_uncertainty"), self.budget.total),
            *(
                Quantity(replace(pure, name=f"{name}_share_{n}"), shares[n])
                for n in shares
                if len(shares) > 1
            ),
        ]

    @property
    def components(self) -> list[Quantity]:
        """Each entry of a vector or matrix, or the quantity itself."""
        if not self.symbol.value_shape:
            return [self]
        places = zip(self.symbol.components, np.ndindex(self.symbol.value_shape), strict=True)
        return [Quantity(entry, np.asarray(self.value)[..., *at]) for entry, at in places]


@dataclass(frozen=True)
class Answer:
    """What a call gave. With ``swept`` inputs, each result has one row for each point of ``shape``."""

    id: str
    results: tuple[Quantity, ...]
    record: bool = False
    swept: tuple[Quantity, ...] = ()
    shape: tuple[int, ...] = ()

    def only(self, field: str | None) -> Answer:
        if field is None:
            return self
        results = {result.symbol.name: result for result in self.results}
        if field not in results:
            hint = suggestion(field, results) or f" It gives {', '.join(results)}."
            raise ArgumentError(f"{self.id} gives no '{field}'.{hint}")
        return replace(self, results=(results[field],), record=False)

    def in_unit(self, unit: str | None) -> Answer:
        if not unit:
            return self
        for symbol in (result.symbol for result in self.results if result.symbol.entry_units):
            raise ArgumentError(f"each entry of {symbol.name} has its own unit: {symbol.unit_text}")
        converted = (
            Quantity(replace(result.symbol, unit=unit), from_declared(result.value, result.symbol, unit))
            for result in self.results
        )
        return replace(self, results=tuple(converted))


def evaluate(id: str, words: Sequence[str], file: Path | None) -> Answer:
    item = catalogue.get(id)
    if isinstance(item, Model):
        return _run_model(item, words, file)
    equation = _equation(item)
    variables = equation.formula.variables
    inputs = read_inputs(equation.id, variables, words, file, sought=[equation.formula.subject])
    values = {**inputs.fixed, **inputs.swept}
    subject = equation.formula.subject
    if subject in values and tree.is_equation(equation.formula.patched):
        raise ArgumentError(f"{subject} is what {id} gives. To find another: eqarchive solve {id} SYMBOL")
    results = _results(equation, values, equation(**values))
    return replace(_answer(equation.id, variables, inputs, *results), record=len(results) > 1)


def solve(
    id: str, unknown: str, words: Sequence[str], file: Path | None, *, within: str | None, every: bool
) -> Answer:
    if "=" in unknown:
        raise ArgumentError(
            f"name the symbol to find before the values: eqarchive solve {id} SYMBOL {unknown}"
        )
    if len(ids := _ids(id)) > 1 or "," in unknown.partition("{")[0].partition("[")[0]:
        if every:
            raise ArgumentError("--all is for one equation in one unknown")
        return _solve_system(ids, unknown, words, file, within)
    equation = _equation(catalogue.get(id))
    variables = equation.formula.variables
    sought = variables[symbol_name(equation.id, unknown, variables)]
    inputs = read_inputs(equation.id, variables, words, file, sought=[sought.name])
    values = {**inputs.fixed, **inputs.swept}
    if within is not None:
        values["within"] = read_interval(within, sought)
    if not every:
        found = equation.solve(sought.name, **values)
    elif within is None or inputs.swept:
        raise ArgumentError("--all needs --within LOW:HIGH, and a single value for each other symbol")
    elif not len(found := equation.roots(sought.name, **values)):
        raise NoSolution(f"{equation.id} has no root in {sought.name} within {within}")
    return _answer(equation.id, variables, inputs, Quantity(sought, found))


def _ids(text: str) -> list[str]:
    """``a:1,a:2``, or ``a:1,2``. A comma may also be part of the name of one file."""
    if "," not in text or Path(catalogue.split_id(text)[0]).is_file():
        source, labels = catalogue.split_id(text)
        return [f"{source}:{label.strip()}" for label in labels.split(",")] if labels else [text]
    ids: list[str] = []
    for piece in text.split(","):
        is_label = ids and ":" not in piece
        ids.append(f"{catalogue.split_id(ids[-1])[0]}:{piece.strip()}" if is_label else piece.strip())
    return ids


def _solve_system(
    ids: list[str], unknowns: str, words: Sequence[str], file: Path | None, within: str | None
) -> Answer:
    from eqarchive.systems import system_of

    system = system_of(ids, unknowns)
    variables, sought = system.variables, system.unknowns
    inputs = read_inputs(system.name, variables, words, file, sought=sought)
    bounds = {}
    for text in within.split(",") if within else ():
        name, equals, span = (part.strip() for part in text.rpartition("="))
        if not equals:
            raise ArgumentError(f"for a system, --within names its unknowns: --within {sought[0]}={span}")
        name = symbol_name(system.name, name, variables)
        bounds[name] = read_interval(span, variables[name])
    found = system.solve({**inputs.fixed, **inputs.swept}, bounds)
    results = (Quantity(variables[name], value) for name, value in found.items())
    return replace(_answer(",".join(ids), variables, inputs, *results), record=True)


def _equation(item: Any) -> Equation:
    if isinstance(item, EquationGroup):
        item()  # raises, naming its parts
    if not isinstance(item, Equation):
        verb = "eval" if isinstance(item, Model) else "show"
        raise ArgumentError(f"{item.id} is a {item.kind}, not an equation. Try: eqarchive {verb} {item.id}")
    return item


def _results(equation: Equation, given: Mapping[str, Any], value: Any) -> list[Quantity]:
    """What a plain call gave: the subject, the symbols left open, or the truth of an inequality."""
    if np.asarray(value).dtype == bool:
        return [Quantity(Variable("holds"), value)]
    evaluator = two_sided(equation.evaluator, given)
    if subject := evaluator.formula.subject:
        return [Quantity(evaluator.formula.variables[subject], value)]
    if isinstance(evaluator, MatrixEvaluator) and (side := evaluator.sought_side(given)):
        symbols, shape = side
        return [Quantity(v, value[..., *at][()]) for v, at in zip(symbols, np.ndindex(shape), strict=True)]
    lengths = {symbol.length for symbol in evaluator.parameters}
    left_open = (v for v in evaluator.parameters if v.name not in (*given, *lengths) and v.value is None)
    return [Quantity(next(left_open), value)]


def _answer(id: str, variables: Mapping[str, Variable], inputs: GivenArguments, *results: Quantity) -> Answer:
    swept = tuple(Quantity(variables[name], column) for name, column in inputs.swept.items())
    return Answer(id, results, swept=swept, shape=inputs.shape)


def _run_model(model: Model, words: Sequence[str], file: Path | None) -> Answer:
    variables = {symbol.name: symbol for symbol in model.parameters}
    inputs = read_inputs(model.id, variables, words, file, model=True)
    if is_uncertain([*inputs.fixed.values(), *inputs.swept.values()]):
        raise ArgumentError(f"{model.id} is a model, and only an equation carries an uncertainty")
    values = _by_row(model, inputs) if inputs.swept else _fields(model, inputs.fixed)
    if not inputs.swept:
        inputs = _lists_as_columns(inputs, variables, values)
    return replace(
        _answer(model.id, variables, inputs, *map(Quantity, model.returns, values)), record=model.record
    )


def _lists_as_columns(
    inputs: GivenArguments, variables: Mapping[str, Variable], results: list[Any]
) -> GivenArguments:
    """Where a model has answered each entry of its lists, show them side by side."""
    lists = {
        name: np.array(value)
        for name, value in inputs.fixed.items()
        if isinstance(value, list) and not variables[name].indexed
    }
    shapes = {np.shape(value)[:1] for value in (*lists.values(), *results)}
    return replace(inputs, swept=lists, shape=shapes.pop()) if lists and len(shapes) == 1 else inputs


def _fields(model: Model, values: Mapping[str, Any]) -> list[Any]:
    result = model(**values)
    return [getattr(result, field.name) for field in model.returns] if model.record else [result]


def _by_row(model: Model, inputs: GivenArguments) -> list[Any]:
    """One call for each row: a model may answer one point with a list, which must not pass for a column."""
    rows: list[list[Any]] = []
    failures: list[DomainError | NoSolution] = []
    for point in zip(*(column.tolist() for column in inputs.swept.values()), strict=True):
        try:
            rows.append(_fields(model, {**inputs.fixed, **dict(zip(inputs.swept, point, strict=True))}))
        except (DomainError, NoSolution) as error:
            rows.append([np.nan] * len(model.returns))
            failures.append(error)
    if len(failures) == len(rows):
        raise failures[0]
    if failures:
        message = f"{len(failures)} of {len(rows)} rows have no value. The first: {failures[0]}"
        warnings.warn(message, DomainWarning, stacklevel=2)
    return [_stacked(column) for column in zip(*rows, strict=True)]


def _stacked(values: Sequence[Any]) -> Any:
    """The rows as one array, any short ones filled out with NaN."""
    if len({np.shape(value) for value in values}) == 1:
        return np.array(values)
    rows = [np.ravel(value).tolist() for value in values]
    width = max(map(len, rows))
    return np.array([row + [np.nan] * (width - len(row)) for row in rows])
