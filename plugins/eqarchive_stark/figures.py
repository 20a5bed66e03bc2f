"""The paper's figures, as far as its tables determine them."""

import numpy as np
from numpy.typing import NDArray

import eqarchive
from eqarchive import Panel, Series
from eqarchive_stark.columns import FREQUENCIES, PERCENTAGES, column_name
from eqarchive_stark.models import MICROVOLT

LEVEL = "Field for 1 kW e.r.p. (dB(µV/m))"
SHARE = "Share of the time for which the level is exceeded (%)"
GREY = 7


def fig1() -> Panel:
    paper = eqarchive.paper("stark")
    transmitter, receivers = paper["table1"], paper["table2"]
    path = paper["great_circle"](
        lat_1=np.radians(transmitter["latitude"][0]),
        lon_1=np.radians(transmitter["longitude"][0]),
        lat_2=np.radians(receivers["latitude"]),
        lon_2=np.radians(receivers["longitude"]),
    )
    east, north = path.distance * np.sin(path.bearing) / 1e3, path.distance * np.cos(path.bearing) / 1e3
    series = [Series("", [0], [0], "hollow", GREY)]
    for row, (site, x, y) in enumerate(zip(receivers["site"], east, north, strict=True)):
        series += [Series(site, [0, x], [0, y], "line", row), Series("", [x], [y], "points", row)]
    return Panel(
        "East of the transmitter (km)",
        "North of the transmitter (km)",
        series,
        equal_aspect=True,
        x_limits=(-600, 400),
        y_limits=(-60, 1000),
        notes=[(0, 0, transmitter["site"][0])],
    )


def fig2() -> list[Panel]:
    table, shares = eqarchive.get("stark:table3"), np.array(PERCENTAGES)
    panels = []
    for frequency in FREQUENCIES:
        columns = [table.column(column_name("E", frequency, percent)) for percent in PERCENTAGES]
        series = []
        for row, site in enumerate(table["site"]):
            levels = _site_row("table3", "E", frequency, row)
            extrapolated = np.array(["extrapolated" in column.flags[row] for column in columns])
            series += [
                Series(site, shares, levels, "line", row),
                Series("", shares, np.where(extrapolated, np.nan, levels), "points", row),
                Series("", shares, np.where(extrapolated, levels, np.nan), "hollow", row),
            ]
        panels.append(Panel(SHARE, LEVEL, series, _title(frequency), log_x=True, y_limits=(-25, 85)))
    return panels


def fig3() -> list[Panel]:
    paper = eqarchive.paper("stark")
    kilometres = paper["table3"]["distance"]
    field = paper["free_space_field"](erp=1000, d=1e3 * kilometres)
    free_space = Series("Free space", kilometres, 20 * np.log10(field / MICROVOLT), "dotted", GREY)
    separate, combined = [], []
    for colour, percent in enumerate(PERCENTAGES):
        at_560, at_774 = (paper["table3"][column_name("E", f, percent)] for f in FREQUENCIES)
        span = kilometres[np.isfinite(at_560)]
        fits = [paper["best_fit_field_db"](d=1e3 * span, percent=percent, frequency=f) for f in FREQUENCIES]
        pooled = paper["combined_fit_field_db"](d=1e3 * span, percent=percent)
        marks = [
            Series("", kilometres, at_560, "points", colour),
            Series("", kilometres, at_774, "hollow", colour),
        ]
        label = f"{percent:g}%"
        separate += [
            Series(label, span, fits[0], "line", colour),
            Series("", span, fits[1], "dashed", colour),
            *marks,
        ]
        combined += [Series(label, span, pooled, "line", colour), *marks]
    return [
        Panel("Distance (km)", LEVEL, [*series, free_space], title, log_x=True, x_limits=(180, 1050))
        for title, series in (
            ("560 MHz (solid, filled) and 774 MHz (dashed, hollow)", separate),
            ("Both frequencies combined", combined),
        )
    ]


def fig4() -> list[Panel]:
    panels = []
    for row, site in enumerate(eqarchive.get("stark:table10")["site"][:2]):
        series = []
        for colour, frequency in enumerate(FREQUENCIES):
            june, trial = _june(frequency, row), _site_row("table3", "E", frequency, row)
            series += [
                Series(f"{_title(frequency)}, June 1962", PERCENTAGES, june, "line", colour),
                Series("", PERCENTAGES, june, "points", colour),
                Series(f"{_title(frequency)}, whole trial", PERCENTAGES, trial, "dashed", colour),
            ]
        panels.append(Panel(SHARE, LEVEL, series, site, log_x=True, y_limits=(-25, 85)))
    return panels


def fig5() -> Panel:
    sites = [
        Series(site, _june(FREQUENCIES[0], row), _june(FREQUENCIES[1], row), "points", row)
        for row, site in enumerate(eqarchive.get("stark:table10")["site"])
    ]
    return Panel(
        "560 MHz field for 1 kW e.r.p. (dB(µV/m))",
        "774 MHz field for 1 kW e.r.p. (dB(µV/m))",
        [*sites, Series("Equal levels", [0, 80], [0, 80], "dotted", GREY)],
        equal_aspect=True,
    )


def _title(frequency: float) -> str:
    return f"{frequency / 1e6:g} MHz"


def _site_row(table: str, letter: str, frequency: float, row: int) -> NDArray[np.float64]:
    """One site's cells for the four percentages."""
    columns = eqarchive.paper("stark")[table]
    return np.array([columns[column_name(letter, frequency, percent)][row] for percent in PERCENTAGES])


def _june(frequency: float, row: int) -> NDArray[np.float64]:
    free_space = float(eqarchive.get("stark:table10")["free_space"][row])
    return _site_row("table10", "X", frequency, row) + free_space
