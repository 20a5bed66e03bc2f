"""Plots of the daily readings."""

import numpy as np

import eqarchive
from eqarchive import Panel, Series
from eqarchive_npl.models import longest_run

PART = 1e-10


def daily_deviations() -> list[Panel]:
    table = eqarchive.get("npl:deviations")

    def station(column: str, label: str, colour: int) -> list[Series]:
        days, parts = table["day"], table[column] / PART
        return [Series(label, days, parts, "line", colour), Series("", days, parts, "points", colour)]

    axes = ("Day of September 1965", "Deviation (parts in 10¹⁰)")
    intended = Series("Intended offset", [1, 30], [-150, -150], "dotted", 7)
    return [
        Panel(*axes, [*station("gbr", "GBR, 16 kHz", 0), *station("msf", "MSF, 60 kHz", 1), intended]),
        Panel(*axes, station("droitwich", "Droitwich, 200 kHz", 2)),
    ]


def gbr_stability() -> Panel:
    readings = longest_run(eqarchive.get("npl:deviations")["gbr"])
    # Beyond a third of the run, too few independent averages are left to mean anything.
    days = np.arange(1, len(readings) // 3 + 1)
    parts = [eqarchive.get("npl:allan_deviation")(y=readings, m=m) / PART for m in days]
    return Panel(
        "Averaging time (days)",
        "Allan deviation (parts in 10¹⁰)",
        [Series("", days, parts, "line", 0), Series("", days, parts, "points", 0)],
        y_limits=(0, 0.4),
    )
