"""Path geometry, and what can be recomputed from the measured levels of Table 3."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

import eqarchive
from eqarchive_stark.columns import FREQUENCIES, column_name

Real = float | NDArray[np.float64]

MICROVOLT = 1e-6
# An arc of this many radians, some tens of nanometres, is lost in the rounding of the coordinates.
SHORTEST_ARC = 1e-14
# A site's own distance may come back from a change of unit this much out, and is no extrapolation.
UNIT_ROUNDING = 1e-12


@dataclass(frozen=True)
class GreatCircle:
    """A path's length in metres, and its bearing at the start in radians clockwise from true north."""

    distance: Real
    bearing: Real


@dataclass(frozen=True)
class PowerLaw:
    """The constants of E = k/d^m, for E in V/m and d in metres."""

    k: float
    m: float


def great_circle(lat_1: Real, lon_1: Real, lat_2: Real, lon_2: Real) -> GreatCircle:
    """The shortest path from one place to another on a spherical earth."""
    for name, latitude in (("lat_1", lat_1), ("lat_2", lat_2)):
        if np.any(np.abs(latitude) > np.pi / 2):
            raise eqarchive.DomainError(
                f"stark:great_circle: {name} is beyond a pole. A plain number is in radians; "
                "write degrees as '52.1 deg'"
            )
    paper = eqarchive.paper("stark")
    ends = {"lat_1": lat_1, "lon_1": lon_1, "lat_2": lat_2, "lon_2": lon_2}
    east = paper["path_east"](lat_2=lat_2, lon_1=lon_1, lon_2=lon_2)
    undefined = np.hypot(east, paper["path_north"](**ends)) < SHORTEST_ARC
    if np.any(undefined):
        message = "stark:great_circle: coincident or opposite places have no bearing, so it is NaN"
        warnings.warn(message, eqarchive.DomainWarning, stacklevel=2)
    # Any other latitude keeps the equation away from atan2(0, 0) at the elements that are then discarded.
    bearing = paper["path_bearing"](**ends | {"lat_2": np.where(undefined, lat_2 + 1, lat_2)[()]})
    # A hair west of north rounds up to a whole turn.
    bearing = np.where(undefined, np.nan, bearing % (2 * np.pi))[()]
    return GreatCircle(paper["path_length"](**ends), bearing)


def frequency_ratio_db(percent: float) -> list[float]:
    """The 774 MHz level less the 560 MHz level at each site that has both, nearest first."""
    at_560, at_774 = _where_measured(*(_levels(frequency, percent) for frequency in FREQUENCIES))
    return [float(ratio) for ratio in eqarchive.get("stark:frequency_ratio")(L_560=at_560, L_774=at_774)]


def fading_range_db(frequency: float, percent_low: float, percent_high: float) -> list[float]:
    """The difference between the levels for two percentages at each site that has both, nearest first."""
    low, high = _where_measured(_levels(frequency, percent_low), _levels(frequency, percent_high))
    return [float(fading) for fading in eqarchive.get("stark:fading_range")(L_low=low, L_high=high)]


def fit_power_law(d: ArrayLike, E: ArrayLike) -> PowerLaw:
    """The unweighted least-squares line of log E against log d."""
    distances, fields = np.asarray(d, dtype=float), np.asarray(E, dtype=float)
    if distances.ndim != 1 or distances.shape != fields.shape:
        raise eqarchive.ArgumentError("stark:fit_power_law: d and E must be two lists of the same length")
    if not all(np.all(np.isfinite(values) & (values > 0)) for values in (distances, fields)):
        raise eqarchive.DomainError(
            "stark:fit_power_law: every d and E must be positive and finite; leave out sites below the noise"
        )
    if np.unique(distances).size < 2:
        raise eqarchive.DomainError("stark:fit_power_law: a line needs at least two different distances")
    slope, intercept = np.polyfit(np.log(distances), np.log(fields), 1)
    if abs(intercept) > np.log(np.finfo(float).max):
        raise eqarchive.DomainError("stark:fit_power_law: the line is so steep that k is out of range")
    return PowerLaw(k=float(np.exp(intercept)), m=-float(slope))


def best_fit_field_db(d: Real, percent: float, frequency: float) -> Real:
    """The level in dB(µV/m) for 1 kW on the line through one column of Table 3."""
    return _level_on_line("best_fit_field_db", d, percent, [frequency])


def combined_fit_field_db(d: Real, percent: float) -> Real:
    """The level in dB(µV/m) for 1 kW on the line through both frequencies' columns of Table 3."""
    return _level_on_line("combined_fit_field_db", d, percent, FREQUENCIES)


def _level_on_line(model: str, d: Real, percent: float, frequencies: Sequence[float]) -> Real:
    kilometres, levels = _where_measured(
        np.tile(eqarchive.get("stark:table3")["distance"], len(frequencies)),
        np.concatenate([_levels(frequency, percent) for frequency in frequencies]),
    )
    nearest, farthest = kilometres.min(), kilometres.max()
    outside = (d < 1e3 * nearest * (1 - UNIT_ROUNDING)) | (d > 1e3 * farthest * (1 + UNIT_ROUNDING))
    if np.any(outside):
        message = (
            f"stark:{model}: the {percent:g}% line was fitted from {nearest:g} to {farthest:g} km, "
            f"so its level at {np.extract(outside, d)[0] / 1e3:g} km is an extrapolation"
        )
        warnings.warn(message, eqarchive.ValidityWarning, stacklevel=3)
    line = fit_power_law(1e3 * kilometres, MICROVOLT * 10 ** (levels / 20))
    level: Real = 20 * np.log10(eqarchive.get("stark:power_law")(k=line.k, m=line.m, d=d) / MICROVOLT)
    return level


def _levels(frequency: float, percent: float) -> NDArray[np.float64]:
    return np.asarray(eqarchive.get("stark:table3")[column_name("E", frequency, percent)])


def _where_measured(*columns: NDArray[np.float64]) -> list[NDArray[np.float64]]:
    """The columns, less every row in which one of them is below the noise."""
    measured = np.all(np.isfinite(columns), axis=0)
    return [column[measured] for column in columns]
