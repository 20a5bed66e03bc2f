"""Draw figures with Matplotlib, in one style and without pyplot."""

from collections.abc import Sequence
from typing import Any, cast

import numpy as np
from matplotlib import rc_context, ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure, FigureBase
from matplotlib.projections.polar import PolarAxes
from matplotlib.rcsetup import cycler

from eqarchive.plotting.content import Drawing, Panel, Series

PALETTE = ("#1f5fa8", "#c8501e", "#1d8a6b", "#8a4fb0", "#a67c00", "#2596be", "#c23b75", "#5f6b76")
_INK, _MUTED, _GRID = "#22272e", "#6a737d", "#e2e5e9"
_STYLE: dict[Any, Any] = {
    "font.size": 10.5,
    "text.color": _INK,
    "axes.prop_cycle": cycler("color", PALETTE),
    "axes.edgecolor": _MUTED,
    "axes.labelcolor": _INK,
    "axes.titlesize": 11,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.limits": (-4, 6),
    "axes.formatter.useoffset": False,
    "grid.color": _GRID,
    "lines.linewidth": 1.5,
    "lines.markersize": 5,
}
_WIDTH = 6.8
_LINES = {"line": "-", "dashed": "--", "dotted": ":"}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def render(content: Sequence[Panel] | Drawing) -> Figure:
    """A drawing, or panels one above another, each with its key beneath it."""
    with rc_context(_STYLE):
        if isinstance(content, Drawing):
            figure = Figure(figsize=(_WIDTH, 4), layout="constrained")
            axes = figure.add_subplot(aspect="equal")
            axes.set_axis_off()
            content.draw(axes)
            return figure
        heights = [_height(panel) for panel in content]
        figure = Figure(figsize=(_WIDTH, sum(heights)), layout="constrained")
        rows = figure.subfigures(len(content), 1, squeeze=False, height_ratios=heights)
        for row, panel in zip(rows[:, 0], content, strict=True):
            _draw_panel(row, panel)
        return figure


def _key_shape(panel: Panel) -> tuple[int, int]:
    """The rows and columns of a key that fits the figure's width."""
    labels = [series.label for series in panel.series if series.label]
    if not labels:
        return 0, 0
    fitting = max(1, 84 // (max(map(len, labels)) + 8))
    rows = -(-len(labels) // fitting)
    return rows, -(-len(labels) // rows)


def _height(panel: Panel) -> float:
    return (4.8 if panel.polar or panel.equal_aspect else 3.5) + 0.24 * _key_shape(panel)[0]


def _draw_panel(row: FigureBase, panel: Panel) -> None:
    axes = row.add_subplot(polar=panel.polar)
    keyed = [
        (artist, series.label)
        for position, series in enumerate(panel.series)
        if (artist := _draw_series(axes, series, position, panel)) and series.label
    ]
    axes.set_title(panel.title, parse_math=False)
    axes.tick_params(which="both", color=_MUTED, labelcolor=_INK, labelsize=9.5)
    axes.grid(visible=True)
    if panel.polar:
        _polar_axes(cast("PolarAxes", axes), panel)
    else:
        _cartesian_axes(axes, panel)
    for x, y, words in panel.notes:
        place = (np.radians(x) if panel.polar else x, y)
        axes.annotate(words, place, (4, 4), textcoords="offset points", fontsize=9.5, parse_math=False)
    if keyed:
        artists, labels = zip(*keyed, strict=True)
        columns = _key_shape(panel)[1]
        key = row.legend(
            artists, labels, loc="outside lower center", ncols=columns, frameon=False, fontsize=9.5
        )
        for text in key.get_texts():
            text.set_parse_math(False)


def _cartesian_axes(axes: Axes, panel: Panel) -> None:
    axes.set_xlabel(panel.x_label, parse_math=False)
    axes.set_ylabel(panel.y_label, parse_math=False)
    axes.set(xscale="log" if panel.log_x else "linear", yscale="log" if panel.log_y else "linear")
    if all(series.style in _LINES for series in panel.series) and not panel.notes:
        axes.set_xmargin(0)
    axes.set(xlim=panel.x_limits, ylim=panel.y_limits, aspect="equal" if panel.equal_aspect else "auto")
    for axis, logarithmic, label in (
        (axes.xaxis, panel.log_x, panel.x_label),
        (axes.yaxis, panel.log_y, panel.y_label),
    ):
        low, high = sorted(axis.get_view_interval())
        if logarithmic:
            if high < 3 * low:
                axis.set_major_locator(ticker.MaxNLocator(6))
            elif high < 500 * low:
                axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
            axis.set_major_formatter(ticker.FuncFormatter(_log_label))
            axis.set_minor_formatter(ticker.NullFormatter())
        elif ("deg" in label or "°" in label) and 90 <= high - low <= 400:
            axis.set_major_locator(
                ticker.MultipleLocator(15 if high - low < 130 else 30 if high - low < 250 else 45)
            )


def _log_label(value: float, _position: int | None) -> str:
    if 1e-3 <= value < 1e5:
        return f"{value:g}"
    digits, exponent = f"{value:e}".split("e")
    power = "10" + str(int(exponent)).translate(_RAISED)
    return power if float(digits) == 1 else f"{float(digits):g}×{power}"


def _polar_axes(axes: PolarAxes, panel: Panel) -> None:
    """Zero is at the top and angles grow clockwise, as on a compass."""
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    if panel.x_limits and panel.x_limits[1] - panel.x_limits[0] < 360:
        axes.set_thetalim(*np.radians(panel.x_limits))
    else:
        axes.set_thetagrids(range(0, 360, 30))
    axes.set(ylim=panel.y_limits)
    axes.yaxis.set_major_locator(ticker.MaxNLocator(5, steps=[1, 2, 5, 10]))
    axes.set_rlabel_position(75)
    axes.tick_params(axis="y", labelsize=8.5, labelcolor=_MUTED)
    axes.set_xlabel(f"Angle: {panel.x_label}\nRadius: {panel.y_label}", fontsize=9.5, parse_math=False)


def _draw_series(axes: Axes, series: Series, position: int, panel: Panel) -> Any:
    x, y = series.points()
    if panel.polar:
        # A radius below the centre would be drawn on the opposite side.
        x, y = np.radians(x), np.maximum(y, panel.y_limits[0]) if panel.y_limits else y
    colour = PALETTE[(position if series.colour is None else series.colour) % len(PALETTE)]
    if series.style == "area":
        return axes.fill(x, y, color=colour, alpha=0.22, linewidth=0)[0]
    if series.style in _LINES:
        return axes.plot(x, y, _LINES[series.style], color=colour)[0]
    return axes.plot(x, y, "o", color=colour, markerfacecolor=colour if series.style == "points" else "none")[
        0
    ]
