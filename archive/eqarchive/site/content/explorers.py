"""Run a model at every setting of its explorer, and pack what the page will plot."""

import json
import math
import warnings
from dataclasses import dataclass
from numbers import Real
from typing import Any, get_args

import numpy as np
from numpy.typing import NDArray

from eqarchive.caching.keys import fingerprint
from eqarchive.errors import PluginError
from eqarchive.extensions import describe_failure
from eqarchive.items.item import Item
from eqarchive.items.model import Model
from eqarchive.paperfile.paper import Paper
from eqarchive.plotting.content import Panel, Series, Style
from eqarchive.plotting.explorer import Explorer, View, value_text
from eqengine.errors import DomainError, EquationWarning, NoSolution, suggestion

MOST_BYTES = 1_000_000
DIGITS = 4
"""Significant digits kept of each value, and of a curve's extent. Chosen: a plot has under 1,000 pixels."""


@dataclass(frozen=True)
class ExplorerData:
    """An explorer, with the JSON of all its settings."""

    declared: Explorer
    json: str

    @property
    def version(self) -> str:
        """For the file's address, so that a browser never pairs new controls with old data."""
        return fingerprint(self.json)[:8]

    def files(self, model: Item) -> dict[str, bytes]:
        return {data_path(model): _script(self.json)}


def data_path(model: Item) -> str:
    return model.page.removesuffix(".html") + "~explorer.js"


def _script(data: str) -> bytes:
    """A script and not JSON, because a page opened from a file may not fetch."""
    return f"window.eqarchiveExplorer = {data};\n".encode()


def explorers_of(paper: Paper) -> dict[str, Explorer]:
    """What the paper's plugin declares, by the label of each model."""
    models = [item.label for item in paper if isinstance(item, Model)]
    found: dict[str, Explorer] = {}
    here = f"plugin '{paper.extensions.plugin_name}': eqarchive_explorers"
    for explorer in paper.extensions.offered("explorers") if paper.extensions.plugin else ():
        if not isinstance(explorer, Explorer):
            raise PluginError(f"{here} must return a list of Explorer, and gave a {type(explorer).__name__}")
        if explorer.model not in models:
            hint = suggestion(explorer.model, models)
            raise PluginError(f"{here}: {paper.id} has no model '{explorer.model}'.{hint}")
        if found.setdefault(explorer.model, explorer) is not explorer:
            raise PluginError(f"{here}: the model '{explorer.model}' has two explorers")
    return found


def explore(model: Model, explorer: Explorer) -> str:
    """JSON with one of ``frames`` for each setting. These share ``panels``, which share ``arrays``."""
    packer, frames = _Packer(), []
    opening = {control.name: control.values[control.first] for control in explorer.controls}
    for setting in explorer.settings():
        try:
            frames.append(_frame(model, explorer, setting, packer, must_work=setting == opening))
        except Exception as error:  # a plugin may fail in any way
            place = ", ".join(f"{name} = {value_text(value)}" for name, value in setting.items())
            raise PluginError(f"its explorer fails at {place}: {describe_failure(error)}") from error
        if sum(map(len, packer.arrays)) > MOST_BYTES:
            break
    pools = {"arrays": packer.arrays, "panels": packer.panels, "frames": frames}
    data = "{" + ",".join(f'"{name}":[{",".join(pool)}]' for name, pool in pools.items()) + "}"
    if len(_script(data)) >= MOST_BYTES:
        raise PluginError("its explorer's data would pass 1 MB: list fewer values, or plot fewer points")
    return data


def _frame(
    model: Model, explorer: Explorer, setting: dict[str, Any], packer: "_Packer", must_work: bool
) -> str:
    """Where the model has no answer, or warns of its range, the reader is told so in the model's words."""

    def words(notice: object) -> str:
        return str(notice).removeprefix(f"{model.id}: ")

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", EquationWarning)
        try:
            made = explorer.view(model, **setting)
        except (DomainError, NoSolution) as error:
            if must_work:
                raise PluginError(f"the page would open with nothing to show: {error}") from error
            return _json({"panels": [], "readings": [], "cautions": [words(error)]})
    view = made if isinstance(made, View) else View(made)
    panels: Any = view.panels if isinstance(view.panels, list | tuple) else [view.panels]
    if not panels or not all(isinstance(panel, Panel) for panel in panels):
        raise PluginError("a view must return a Panel, a list of them, or a View that holds them")
    cautions = (words(each.message) for each in caught if issubclass(each.category, EquationWarning))
    return _json(
        {
            "panels": [packer.panel(panel) for panel in panels],
            "readings": [_reading(label, value) for label, value in view.readings.items()],
            "cautions": list(dict.fromkeys(cautions)),
        }
    )


def _reading(label: str, value: Any) -> tuple[str, Any]:
    value = value.item() if isinstance(value, np.ndarray | np.generic) and value.size == 1 else value
    if not isinstance(value, str | Real):
        raise PluginError(f"the reading '{label}' must be one real number or text, not {value!r}")
    return str(label), value if isinstance(value, str | int) else _rounded(float(value), DIGITS)


def _rounded(value: float, digits: int) -> float | None:
    if not math.isfinite(value):
        return None
    rounded = float(f"{value:.{digits}g}")
    return int(rounded) if rounded.is_integer() and abs(rounded) < 1e6 else rounded


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"), allow_nan=False)


class _Packer:
    """Keeps each distinct array and panel once, as JSON, with its position."""

    def __init__(self) -> None:
        self.arrays: dict[str, int] = {}
        self.panels: dict[str, int] = {}

    def array(self, values: NDArray[np.float64]) -> int:
        finite = values[np.isfinite(values)]
        # A narrow band far from zero, such as 399 to 401 MHz, needs digits for its offset too.
        offset = np.abs(finite).max() / np.ptp(finite) if finite.size and np.ptp(finite) else 1
        digits = min(DIGITS + max(0, round(math.log10(offset))), 15)
        text = _json([_rounded(value, digits) for value in values.tolist()])
        return self.arrays.setdefault(text, len(self.arrays))

    def series(self, series: Series, position: int) -> list[object]:
        if series.style not in get_args(Style):
            raise PluginError(f"the style '{series.style}' is not one of {', '.join(get_args(Style))}")
        colour = position if series.colour is None else int(series.colour)
        return [series.label, *map(self.array, series.points()), series.style, colour]

    def panel(self, panel: Panel) -> int:
        fields: dict[str, object] = {
            name: getattr(panel, name)
            for name in ("x_label", "y_label", "title", "log_x", "log_y", "polar", "equal_aspect")
        }
        for axis, limits, logarithmic in (
            ("x", panel.x_limits, panel.log_x),
            ("y", panel.y_limits, panel.log_y),
        ):
            if limits is not None:
                low, high = map(float, limits)
                if not (0 if logarithmic else -math.inf) < low < high < math.inf:
                    raise PluginError(f"{axis}_limits must be finite, rising and, on a log axis, positive")
                fields[f"{axis}_limits"] = low, high
        fields["notes"] = [(_rounded(x, 8), _rounded(y, 8), str(text)) for x, y, text in panel.notes]
        fields["series"] = [self.series(series, position) for position, series in enumerate(panel.series)]
        text = _json({name: value for name, value in fields.items() if value})
        return self.panels.setdefault(text, len(self.panels))
