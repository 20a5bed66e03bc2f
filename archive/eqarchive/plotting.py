"""Draw figures with Matplotlib, without its global state."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from eqarchive.items.figure import Drawing, Panel, Series

_LINES = {"line": "-", "dashed": "--", "dotted": ":"}


def render(content: Sequence[Panel] | Drawing) -> Figure:
    if isinstance(content, Drawing):
        figure = Figure(figsize=(6.4, 3.8), layout="constrained")
        axes = figure.add_subplot(aspect="equal")
        axes.set_axis_off()
        content.draw(axes)
        return figure
    figure = Figure(figsize=(6.4, 3.9 * len(content)), layout="constrained")
    for row, panel in enumerate(content, start=1):
        _draw_panel(figure.add_subplot(len(content), 1, row, polar=panel.polar), panel)
    return figure


def _draw_panel(axes: Axes, panel: Panel) -> None:
    for position, series in enumerate(panel.series):
        _draw_series(axes, series, position, polar=panel.polar)
    for x, y, words in panel.notes:
        axes.annotate(
            words, (np.radians(x) if panel.polar else x, y), xytext=(4, 4), textcoords="offset points"
        )
    axes.set(xlabel=panel.x_label, ylabel=panel.y_label, title=panel.title, ylim=panel.y_limits)
    if not panel.polar:
        axes.set(xscale="log" if panel.log_x else "linear", yscale="log" if panel.log_y else "linear")
        axes.set(xlim=panel.x_limits, aspect="equal" if panel.equal_aspect else "auto")
    axes.grid(alpha=0.3)
    if any(series.label for series in panel.series):
        axes.legend(fontsize="small")


def _draw_series(axes: Axes, series: Series, position: int, *, polar: bool) -> None:
    x, y = np.asarray(series.x, dtype=float), np.asarray(series.y, dtype=float)
    x = np.radians(x) if polar else x
    colour = f"C{position if series.colour is None else series.colour}"
    if series.style == "area":
        axes.fill(x, y, color=colour, alpha=0.3, linewidth=0, label=series.label)
    elif series.style in _LINES:
        axes.plot(x, y, _LINES[series.style], color=colour, label=series.label)
    else:
        face = colour if series.style == "points" else "none"
        axes.plot(x, y, "o", color=colour, markerfacecolor=face, label=series.label)
