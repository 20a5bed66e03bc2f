"""Tables: typed columns with units, and flags on cells."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from eqarchive import notebook
from eqarchive.errors import NotFound
from eqarchive.items.item import Item
from eqengine.errors import Error, suggestion

if TYPE_CHECKING:
    from numpy.typing import NDArray


@dataclass(frozen=True)
class Cell:
    """A value in its plain spelling, empty where there is none, and its flags."""

    text: str
    flags: tuple[str, ...] = ()


@dataclass(frozen=True)
class Column:
    name: str
    meaning: str
    unit: str | None
    numeric: bool
    cells: tuple[Cell, ...]

    @property
    def values(self) -> NDArray[Any]:
        """Numbers in the column's unit, with NaN where there is none; or text."""
        if not self.numeric:
            return np.array([cell.text for cell in self.cells])
        return np.array([float(cell.text or "nan") for cell in self.cells])

    @property
    def flags(self) -> tuple[tuple[str, ...], ...]:
        return tuple(cell.flags for cell in self.cells)


@dataclass(frozen=True)
class Correction:
    """A cell whose source reading is wrong. Rows count from 1."""

    row: int
    column: str
    source_reads: str


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Table(Item):
    """A table of the paper. ``table["name"]`` is a column's values; ``flags`` says what each flag means."""

    kind: ClassVar[str] = "table"
    columns: Mapping[str, Column]
    flags: Mapping[str, str]
    corrections: tuple[Correction, ...] = ()

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())).cells)

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.column(name).values

    def column(self, name: str) -> Column:
        if name not in self.columns:
            raise NotFound(f"{self.id} has no column '{name}'.{suggestion(name, self.columns)}")
        return self.columns[name]

    def as_source_reads(self, correction: Correction) -> Table:
        """The table with one correction undone."""
        column = self.columns[correction.column]
        cells = list(column.cells)
        cells[correction.row - 1] = Cell(correction.source_reads)
        return replace(self, columns={**self.columns, column.name: replace(column, cells=tuple(cells))})

    def _repr_markdown_(self) -> str:
        columns = self.columns.values()
        headings = [c.name if c.unit in (None, "1") else f"{c.name} [{c.unit}]" for c in columns]
        cells = (
            [" ".join([cell.text, *(f"[{f}]" for f in cell.flags)]) for cell in c.cells] for c in columns
        )
        rows = ([*map(notebook.words, row)] for row in zip(*cells, strict=True))
        return f"**{notebook.words(self.title or self.id)}**\n\n" + notebook.table(
            [*map(notebook.words, headings)], rows
        )

    def to_pandas(self) -> Any:
        """A DataFrame. ``NAME_flags`` follows a column with flags, and ``attrs["units"]`` has the units."""
        try:
            import pandas as pd
        except ImportError as error:
            raise Error("to_pandas needs pandas: pip install pandas") from error
        data: dict[str, Any] = {}
        for name, column in self.columns.items():
            data[name] = column.values
            if any(column.flags):
                data[f"{name}_flags"] = [" ".join(flags) for flags in column.flags]
        frame = pd.DataFrame(data)
        frame.attrs["units"] = {name: column.unit for name, column in self.columns.items() if column.unit}
        return frame
