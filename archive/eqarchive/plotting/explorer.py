"""What a plugin declares so that a reader can try a model on its page."""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from numbers import Real
from typing import Any

from eqarchive.errors import PluginError
from eqarchive.plotting.content import Panel

MOST_SETTINGS = 2000
"""Chosen. With more, even a curve of 80 points would outgrow the megabyte allowed to the data."""

Value = float | str


def value_text(value: Value) -> str:
    return value if isinstance(value, str) else f"{value:.10g}"


@dataclass(frozen=True, eq=False)
class Control:
    """A slider over some numbers, or a menu of words.

    Attributes
    ----------
    name
        The keyword under which the view gets the value, just as it is listed.
    unit
        Shown after the value. Nothing is converted.
    start
        The value at which the page opens. By default, the first.
    """

    name: str
    label: str
    values: Sequence[Value]
    unit: str = ""
    start: Value | None = None

    def __post_init__(self) -> None:
        if not (isinstance(self.name, str) and self.name.isidentifier()):
            raise PluginError(f"a control's name must be a Python identifier, not {self.name!r}")
        here = f"the control '{self.name}'"
        if not (isinstance(self.label, str) and self.label.strip() and isinstance(self.unit, str)):
            raise PluginError(f"{here} needs a label, and both that and its unit must be text")
        if isinstance(self.values, str) or not isinstance(self.values, Iterable):
            raise PluginError(f"{here} needs a list of values, not {self.values!r}")
        values = tuple(value.tolist() if hasattr(value, "tolist") else value for value in self.values)
        object.__setattr__(self, "values", values)
        if not (self.is_menu or all(isinstance(value, Real) and math.isfinite(value) for value in values)):
            raise PluginError(f"the values of {here} must be all words or all finite real numbers")
        if len(values) < 2 or len(set(self.texts)) < len(values):
            raise PluginError(f"{here} needs at least two values, all different")
        if self.start is not None and not (
            isinstance(self.start, str | Real) and value_text(self.start) in self.texts
        ):
            raise PluginError(f"{here} starts at {self.start!r}, which is not one of {', '.join(self.texts)}")

    @property
    def is_menu(self) -> bool:
        return all(isinstance(value, str) for value in self.values)

    @property
    def texts(self) -> list[str]:
        return [value_text(value) for value in self.values]

    @property
    def first(self) -> int:
        """The position of the value at which the page opens."""
        return 0 if self.start is None else self.texts.index(value_text(self.start))


@dataclass(frozen=True, eq=False)
class View:
    """What one setting shows: plots, and ``readings``, numbers or words whose labels carry the units."""

    panels: Panel | Sequence[Panel]
    readings: Mapping[str, Value] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Explorer:
    """Controls and a plot for the page of a model. Every setting is computed when the site is built.

    Attributes
    ----------
    model
        The model's id within its paper.
    view
        Called as ``view(model, **setting)``. It returns a `View`, a `Panel` or a list of panels.
    caption
        What is plotted, and what is held fixed.
    """

    model: str
    view: Callable[..., View | Panel | Sequence[Panel]]
    controls: Sequence[Control]
    caption: str = ""

    def __post_init__(self) -> None:
        if not isinstance(self.model, str):
            raise PluginError(f"an explorer names its model by id, such as 'gain', not by {self.model!r}")
        here, controls = f"the explorer of '{self.model}'", self.controls
        if not (
            isinstance(controls, Sequence) and controls and all(isinstance(c, Control) for c in controls)
        ):
            raise PluginError(f"{here} needs a list of at least one Control")
        if not isinstance(self.caption, str):
            raise PluginError(f"the caption of {here} must be text")
        names = [control.name for control in controls]
        if repeated := [name for name in names if names.count(name) > 1]:
            raise PluginError(f"{here} has two controls named '{repeated[0]}'")
        if (count := math.prod(len(control.values) for control in controls)) > MOST_SETTINGS:
            raise PluginError(
                f"{here} has {count:,} settings, and may have {MOST_SETTINGS:,}: list fewer values"
            )
        try:
            inspect.signature(self.view).bind(None, **dict.fromkeys(names))
        except (TypeError, ValueError) as error:
            raise PluginError(
                f"{here} needs a view that takes (model, {', '.join(names)}): {error}"
            ) from None

    def settings(self) -> Iterator[dict[str, Any]]:
        """Every combination of values, the last control changing fastest."""
        names = [control.name for control in self.controls]
        for values in product(*(control.values for control in self.controls)):
            yield dict(zip(names, values, strict=True))
