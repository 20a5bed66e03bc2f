"""Lay a quantity out in columns, for a table or a plot."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from eqarchive.cli.arguments.answers import Quantity


def flat_columns(quantity: Quantity, *, split_complex: bool) -> Iterable[tuple[str, Any]]:
    """A quantity as named columns: one, or one for each entry where a row holds a list."""
    name, values = quantity.symbol.name, np.atleast_1d(quantity.value)
    columns = [(name, values)]
    if values.ndim > 1:
        entries = values.reshape(len(values), -1).T
        columns = [(f"{name}_{number}", column) for number, column in enumerate(entries, start=1)]
    for label, column in columns:
        if split_complex and np.iscomplexobj(column):
            yield from ((f"{label}_re", column.real), (f"{label}_im", column.imag))
        else:
            yield label, column
