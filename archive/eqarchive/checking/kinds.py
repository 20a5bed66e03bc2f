"""From each kind of declared check to its claims. A new kind needs a function here and a line in `KINDS`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from eqarchive.checking.context import Context
from eqarchive.checking.workbench import Workbench
from eqarchive.items.model import Model
from eqarchive.items.table import Column, Table
from eqarchive.paperfile import checkspecs as specs
from eqengine.checks import claims
from eqengine.checks.claims import Claim, Statement
from eqengine.checks.expectation import Expectation, read_value
from eqengine.checks.judge import Ledger
from eqengine.checks.kinds.example import given_values
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.formulas.formula import Formula
from eqengine.syntax import normalise_name
from eqengine.transforms.substitution import Definition
from eqengine.units import to_declared

Work = Claim | Callable[[Ledger], None]
"""A claim, or Python to be run when the check is."""


@dataclass(frozen=True)
class RemovableCheckSpec:
    """The check that comes unasked with a declared removable singularity."""

    equation: str
    position: int


def _conclusion(spec: specs.ConclusionSpec, context: Context) -> tuple[Statement, ...]:
    if bool(spec.equation) == (spec.relation is not None):
        raise Error("give either 'equation' or 'relation'")
    if spec.relation is not None:
        return (Statement("the claim", context.parse(spec.relation, "relation")),)
    return context.statements(spec.equation)


def _identity(spec: specs.IdentitySpec | specs.FollowsSpec, context: Context) -> Iterator[Work]:
    if spec.kind == "follows" and not spec.premises:
        raise Error("'from' must name the equations that it follows from")
    yield claims.Identity(_conclusion(spec, context), context.setting(spec))


def _approximation(spec: specs.ApproximationSpec, context: Context) -> Iterator[Work]:
    if spec.rtol is None and spec.atol is None:
        raise Error("an approximation needs 'rtol' or 'atol'")
    statements = _conclusion(spec, context)
    if not all(tree.is_equation(statement.relation) for statement in statements):
        raise Error("an approximation is an equation; check an inequality with kind 'identity'")
    scale = context.parse(spec.scale, "value") if spec.scale else None
    yield claims.Approximation(statements, context.setting(spec), spec.rtol or 0, spec.atol or 0, scale)


def _limit(spec: specs.LimitSpec, context: Context) -> Iterator[Work]:
    variable = context.declare(spec.variable)
    expression, to, equals = (
        context.parse(text, "value") for text in (spec.expression, spec.to, spec.equals)
    )
    if variable in to.free | equals.free:
        raise Error(f"'to' and 'equals' cannot depend on {variable}")
    yield claims.Limit(
        expression, variable, to, equals, context.setting(spec), spec.side, spec.method == "lhospital"
    )


def _removable(spec: RemovableCheckSpec, context: Context) -> Iterator[Work]:
    formula = context.formula(spec.equation)
    point = formula.removable[spec.position]
    variable = context.name(point.variable)
    setting = claims.Setting(
        context.variables, conditions=(formula.expand(point.when), *formula.expanded_conditions)
    )
    expression, value = formula.expand(formula.relation.args[1]), formula.expand(point.value)
    yield claims.Limit(expression, variable, tree.name(variable), value, setting)


def _stationary(spec: specs.StationarySpec, context: Context) -> Iterator[Work]:
    if len(spec.at) != len(spec.function) or not spec.at or not spec.variable:
        raise Error("'at' gives one form for each function, and 'variable' names at least one coordinate")
    coordinates = tuple(map(context.declare, spec.variable))
    functions = [context.declare(text) for text in spec.function]
    for name in functions:
        context.declare(name, of=context.variables[name].of or coordinates)
    forms = {name: context.parse(text, "value") for name, text in zip(functions, spec.at, strict=True)}
    functional = context.parse(spec.functional, "value")
    yield claims.Stationary(functional, forms, coordinates, context.setting(spec), spec.ends == "free")


def _dimensions(spec: specs.DimensionsSpec, context: Context) -> Iterator[Work]:
    if bool(spec.equation) == (spec.relation is not None):
        raise Error("give either 'equation' or 'relation'")
    if spec.relation is not None:
        yield claims.Dimensions(Formula(spec.id, context.parse(spec.relation, "relation"), context.variables))
    yield from (claims.Dimensions(equation.formula) for equation in context.equations(spec.equation))


def _table(spec: specs.TableCheckSpec, context: Context) -> Iterator[Work]:
    tables = {label: context.item(label) for label in spec.table}
    if not tables or not all(isinstance(table, Table) for table in tables.values()):
        raise Error("'table' must name tables")
    if len({len(table) for table in tables.values()}) > 1:
        raise Error("the tables must have the same rows")
    columns: dict[str, Column] = {}
    for key, text in spec.columns.items():
        label, _, column = text.rpartition(".")
        if label and label not in tables:
            raise Error(f"'{label}' is not listed under 'table'")
        columns[context.name(key)] = tables[label or spec.table[0]].column(column)
    if not all(column.numeric for column in columns.values()):
        raise Error("a relation needs columns of numbers")
    statements, setting = _conclusion(spec, context), context.setting(spec)
    rows = []
    for row in range(len(tables[spec.table[0]])):
        if all(column.cells[row].text for column in columns.values()):
            cells = {name: _cell(column, row, context, name) for name, column in columns.items()}
            here = replace(
                setting, let={**setting.let, **{n: Definition(value) for n, value in cells.items()}}
            )
            claim: claims.Identity | claims.Approximation = claims.Identity(statements, here)
            if all(tree.is_equation(statement.relation) for statement in statements):
                claim = claims.Approximation(statements, here, spec.rtol or 0, spec.atol or 0)
            rows.append(({"row": str(row + 1)} | {n: c.cells[row].text for n, c in columns.items()}, claim))
    yield claims.Rows(tuple(rows))


def _cell(column: Column, row: int, context: Context, name: str) -> Node:
    text, variable = column.cells[row].text, context.variables[name]
    if column.unit is None or variable.unit is None or column.unit == variable.unit:
        return tree.number(float(text))
    # Fifteen digits undo the rounding of the conversion, so that 0.1 km is exactly 100 m.
    return tree.number(float(f"{to_declared(f'{text} {column.unit}'.removesuffix(' 1'), variable):.15g}"))


def _derivation(spec: specs.DerivationSpec, context: Context) -> Iterator[Work]:
    def run(ledger: Ledger) -> None:
        function = context.paper.extensions.function("derivations", spec.id.replace("-", "_"))
        function(Workbench(context, [*spec.equation, *spec.premises, *spec.uses], ledger))

    yield run


def _example(spec: specs.ExampleSpec, context: Context) -> Iterator[Work]:
    given = {
        normalise_name(key): text if isinstance(text, str) else tuple(text)
        for key, text in spec.given.items()
    }
    if (spec.equation is None) == (spec.model is None):
        raise Error("an example needs either 'equation' or 'model'")
    if spec.equation is None:
        yield _model_example(spec, context.item(spec.model or ""), given)
        return
    formula = context.formula(spec.equation)
    unknown = normalise_name(spec.solve) if spec.solve else formula.subject
    if unknown is None:
        unknown, *others = [
            name
            for name in sorted(formula.expanded.free)
            if name not in given and formula.variables[name].value is None
        ] or [""]
        if others or not unknown:
            raise Error(f"{formula.name} has no subject: name the symbol to find under 'solve'")
    if not isinstance(spec.expect, str):
        raise Error("an equation's example expects one value")
    claim = claims.Example(formula, given, unknown, claims.Expected(spec.expect, spec.rtol, spec.atol))
    if context.altered is None:
        given_values(claim)
        Expectation.read(claim.expected, formula.variables[unknown])
    else:  # a symbol may have dropped out of the altered relation
        claim = replace(
            claim, given={name: text for name, text in given.items() if name in formula.expanded.free}
        )
    yield claim


def _model_example(spec: specs.ExampleSpec, model: Any, given: dict[str, Any]) -> Work:
    if not isinstance(model, Model):
        raise Error(f"{model.id} is not a model")
    fields = {variable.name: variable for variable in model.returns}
    if model.record and spec.field not in fields:
        raise Error(f"'field' must be one of {', '.join(fields)}")
    variable = fields[spec.field] if model.record and spec.field else model.returns[0]
    texts = [spec.expect] if isinstance(spec.expect, str) else spec.expect
    wanted = [Expectation.read(claims.Expected(text, spec.rtol, spec.atol), variable) for text in texts]

    def argument(name: str) -> Any:
        try:
            return read_value(given[name], model.variables[name])
        except (Error, KeyError):  # a word, or a fault that the model itself will name
            return given[name]

    def run(ledger: Ledger) -> None:
        result = model(**{name: argument(name) for name in given})
        values = np.ravel(getattr(result, variable.name) if model.record else result)
        if len(values) != len(wanted):
            raise Error(f"{model.id} gives {len(values)} values, but {len(wanted)} are expected")
        shown = {name: text if isinstance(text, str) else ", ".join(text) for name, text in given.items()}
        for value, expectation in zip(values, wanted, strict=True):
            ledger.record(expectation.judge(complex(value), shown, "the model, in double precision"))

    return run


KINDS: dict[type, Callable[[Any, Context], Iterator[Work]]] = {
    specs.IdentitySpec: _identity,
    specs.FollowsSpec: _identity,
    specs.ApproximationSpec: _approximation,
    specs.LimitSpec: _limit,
    specs.StationarySpec: _stationary,
    specs.DimensionsSpec: _dimensions,
    specs.TableCheckSpec: _table,
    specs.DerivationSpec: _derivation,
    specs.ExampleSpec: _example,
    RemovableCheckSpec: _removable,
}
