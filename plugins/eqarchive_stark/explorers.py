"""Field strength against distance, for a reader to try."""

from typing import Any

import numpy as np

import eqarchive
from eqarchive import Control, Explorer, Model, Panel, Series, View
from eqarchive_stark.columns import FREQUENCIES, PERCENTAGES, column_name
from eqarchive_stark.figures import GREY, LEVEL
from eqarchive_stark.models import MICROVOLT

KILO = 1e3
BANDS = {f"{frequency / 1e6:g} MHz": frequency for frequency in FREQUENCIES}


def _free_space(kilometres: Any) -> Any:
    return 20 * np.log10(eqarchive.get("stark:free_space_field")(erp=KILO, d=KILO * kilometres) / MICROVOLT)


def _line(model: Model, bands: list[str], distance: float, **choice: float) -> View:
    """The fitted line over the sites that it was fitted to, their levels, and the level at one distance."""
    table = eqarchive.get("stark:table3")
    sites, series = table["distance"], []
    for band in bands:
        column = table.column(column_name("E", BANDS[band], choice["percent"]))
        extrapolated = np.array(["extrapolated" in flags for flags in column.flags])
        for kept, words, style in (
            (~extrapolated, "Measured", "points"),
            (extrapolated, "Extrapolated", "hollow"),
        ):
            if kept.any():
                colour = list(BANDS).index(band) + 1
                series.append(Series(f"{words}, {band}", sites[kept], column.values[kept], style, colour))  # type: ignore[arg-type]
        heard = sites[np.isfinite(column.values)]
    span, whole = np.geomspace(heard.min(), heard.max(), 20), np.geomspace(150, 1000, 20)
    level = model(d=KILO * distance, **choice)
    series = [
        Series("Best fit", span, model(d=KILO * span, **choice), colour=0),
        Series(f"At {distance:g} km", [distance], [level], "points", 0),
        *series,
        Series("Free space", whole, _free_space(whole), "dotted", GREY),
    ]
    readings = {"Field (dB(µV/m))": level, "Above free space (dB)": level - _free_space(distance)}
    limits: dict[str, Any] = {"x_limits": (150, 1000), "y_limits": (-60, 90)}
    return View(Panel("Distance (km)", LEVEL, series, log_x=True, **limits), readings)


def best_fit_field_db(model: Model, band: str, percent: float, distance: float) -> View:
    return _line(model, [band], distance, percent=percent, frequency=BANDS[band])


def combined_fit_field_db(model: Model, percent: float, distance: float) -> View:
    return _line(model, list(BANDS), distance, percent=percent)


_PERCENT = Control("percent", "Share of the time", PERCENTAGES, "%", start=1)
_DISTANCE = Control("distance", "Distance", range(200, 951, 50), "km", start=300)
_CAPTION = (
    "The level that is exceeded for a share of the time over the North Sea, with the points of Table 3."
)

EXPLORERS = [
    Explorer(
        "best_fit_field_db",
        best_fit_field_db,
        [Control("band", "Frequency", list(BANDS)), _PERCENT, _DISTANCE],
        _CAPTION,
    ),
    Explorer("combined_fit_field_db", combined_fit_field_db, [_PERCENT, _DISTANCE], _CAPTION),
]
