"""What a figure holds. A plugin returns data, so that every plot has one style and can be downloaded."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

import numpy as np

from eqarchive.errors import PluginError

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from numpy.typing import ArrayLike, NDArray

Style = Literal["line", "dashed", "dotted", "points", "hollow", "area"]


@dataclass(frozen=True, eq=False)
class Series:
    """One curve. NaN breaks a line. An ``area`` fills the polygon that the points outline.

    Series with the same ``colour`` number share a colour, and one without a label has no key.
    """

    label: str
    x: ArrayLike
    y: ArrayLike
    style: Style = "line"
    colour: int | None = None

    def points(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """x and y as real arrays of one length."""
        x, y = np.atleast_1d(self.x), np.atleast_1d(self.y)
        if np.iscomplexobj(x) or np.iscomplexobj(y):
            raise PluginError(f"the series '{self.label}' is complex: plot its magnitude or one part")
        if x.ndim != 1 or x.shape != y.shape:
            raise PluginError(f"the series '{self.label}' has x of shape {x.shape} and y of shape {y.shape}")
        return x.astype(float), y.astype(float)


@dataclass(frozen=True, eq=False)
class Panel:
    """One pair of axes. Labels are plain text and carry their units. ``notes`` are words placed at (x, y).

    In a ``polar`` panel x is the angle in degrees, clockwise from the top.
    """

    x_label: str
    y_label: str
    series: Sequence[Series]
    title: str = ""
    log_x: bool = False
    log_y: bool = False
    polar: bool = False
    equal_aspect: bool = False
    x_limits: tuple[float, float] | None = None
    y_limits: tuple[float, float] | None = None
    notes: Sequence[tuple[float, float, str]] = ()


@dataclass(frozen=True, eq=False)
class Drawing:
    """A sketch with no data, made on bare Matplotlib axes of equal aspect."""

    draw: Callable[[Axes], None]
