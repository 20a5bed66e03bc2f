"""Kind ``table``: a relation holds in every row of a table."""

from collections.abc import Iterator
from dataclasses import replace
from typing import ClassVar, Literal

from eqarchive.items.table import Column, Table
from eqarchive.paperfile.fields import Labels, Tolerance
from eqarchive.paperfile.kinds.context import Context
from eqarchive.paperfile.kinds.spec import ConclusionSpec, Work
from eqengine.checks.links import links_of
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.transforms.substitution import Definition
from eqengine.units import to_declared


class TableCheckSpec(ConclusionSpec):
    """A relation holds, within a tolerance, in every row that has the values it needs."""

    kind: Literal["table"]
    table: Labels
    """Tables with the same rows."""
    columns: dict[str, str]
    """The column that gives each symbol, as COLUMN or TABLE.COLUMN."""
    rtol: Tolerance | None = None
    atol: Tolerance | None = None

    derives: ClassVar[bool] = False

    def work(self, context: Context) -> Iterator[Work]:
        from eqengine.checks.kinds.approximation import Approximation
        from eqengine.checks.kinds.identity import Identity
        from eqengine.checks.kinds.rows import Rows

        tables = {label: context.item(label) for label in self.table}
        if not tables or not all(isinstance(table, Table) for table in tables.values()):
            raise Error("'table' must name tables")
        if len({len(table) for table in tables.values()}) > 1:
            raise Error("the tables must have the same rows")
        columns: dict[str, Column] = {}
        for key, text in self.columns.items():
            label, _, column = text.rpartition(".")
            if label and label not in tables:
                raise Error(f"'{label}' is not listed under 'table'")
            columns[context.name(key)] = tables[label or self.table[0]].column(column)
        if not all(column.numeric for column in columns.values()):
            raise Error("a relation needs columns of numbers")
        statements = tuple(link for whole in self.conclusion(context) for link in links_of(whole))
        setting = self.setting(context)
        rows = []
        for row in range(len(tables[self.table[0]])):
            if all(column.cells[row].text for column in columns.values()):
                cells = {name: _cell(column, row, context, name) for name, column in columns.items()}
                here = replace(
                    setting, let={**setting.let, **{n: Definition(value) for n, value in cells.items()}}
                )
                claim: Identity | Approximation = Identity(statements, here)
                if all(tree.is_equation(statement.relation) for statement in statements):
                    claim = Approximation(statements, here, self.rtol or 0, self.atol or 0)
                rows.append(
                    ({"row": str(row + 1)} | {n: c.cells[row].text for n, c in columns.items()}, claim)
                )
        yield Rows(tuple(rows))


def _cell(column: Column, row: int, context: Context, name: str) -> Node:
    text, variable = column.cells[row].text, context.variables[name]
    if column.unit is None or variable.unit is None or column.unit == variable.unit:
        return tree.number(float(text))
    # Fifteen digits undo the rounding of the conversion, so that 0.1 km is exactly 100 m.
    return tree.number(float(f"{to_declared(f'{text} {column.unit}'.removesuffix(' 1'), variable):.15g}"))
