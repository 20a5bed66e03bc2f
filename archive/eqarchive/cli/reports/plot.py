"""Plot a sweep."""

from pathlib import Path
from typing import Any

import numpy as np

from eqarchive.cli.arguments.answers import Answer, Quantity
from eqarchive.cli.reports.columns import flat_columns
from eqarchive.export import heading
from eqarchive.plotting.content import Panel, Series
from eqarchive.plotting.render import render
from eqengine.errors import ArgumentError

FORMATS = (".png", ".svg", ".pdf")
MAX_CURVES = 20


def save_plot(answer: Answer, path: Path) -> None:
    if path.suffix.lower() not in FORMATS:
        raise ArgumentError(f"--plot needs a file name that ends in {', '.join(FORMATS)}, not '{path}'")
    render(panels(answer)).savefig(path, dpi=150)


def panels(answer: Answer) -> list[Panel]:
    """A panel for each result. The longest axis of the sweep runs along x, and the others give the curves."""
    if not answer.swept:
        raise ArgumentError("--plot needs a sweep: give one symbol a range, such as x=0:1:50")
    axis = int(np.argmax(answer.shape))

    def curves(values: Any) -> Any:
        return np.moveaxis(np.reshape(values, answer.shape), axis, -1).reshape(-1, answer.shape[axis])

    along = [q for q in answer.swept if (curves(q.value) != curves(q.value)[:, :1]).any()]
    if not along or along[0].value.dtype.kind not in "fi":
        raise ArgumentError("--plot needs a real number that varies, for the x axis")
    x, count = curves(along[0].value)[0], len(curves(along[0].value))
    if count > MAX_CURVES:
        raise ArgumentError(f"the plot would have {count} curves; the limit is {MAX_CURVES}")
    held = [q for q in answer.swept if q not in along and count > 1]
    keys = [[_stated(q, curves(q.value)[curve, 0]) for q in held] for curve in range(count)]
    ordered = (np.diff(x) > 0).all() or (np.diff(x) < 0).all()

    def panel(result: Quantity) -> Panel:
        columns = list(flat_columns(result, split_complex=True))
        series = [
            Series(", ".join([name] * (len(columns) > 1) + key), x, y, "line" if ordered else "points")
            for name, values in columns
            for key, y in zip(keys, curves(values), strict=True)
        ]
        return Panel(_label(along[0]), _label(result), series, title=answer.id, log_x=_is_geometric(x))

    results = (entry for whole in answer.results for entry in whole.components)
    return [panel(result) for result in results if np.asarray(result.value).dtype.kind in "fcib"]


def _label(quantity: Quantity) -> str:
    # Matplotlib would read text between dollar signs as mathematics.
    return heading(quantity.symbol.name, quantity.symbol.unit).replace("$", r"\$")


def _stated(quantity: Quantity, value: Any) -> str:
    unit = "" if quantity.symbol.unit in (None, "1") else f" {quantity.symbol.unit}"
    return f"{quantity.symbol.name} = {value if isinstance(value, str) else format(value, '.6g')}{unit}"


def _is_geometric(x: Any) -> bool:
    return bool(len(x) > 2 and (x > 0).all() and np.allclose(x[1:] / x[:-1], x[1] / x[0], rtol=1e-9))
