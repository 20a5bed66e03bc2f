"""Statistics of the daily readings."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

import eqarchive

STATIONS = {16e3: "gbr", 60e3: "msf", 200e3: "droitwich"}
"""The column of the table for each nominal frequency in hertz."""


def mean_deviation(f_nominal: float, first_day: int = 1, last_day: int = 30) -> float:
    """The mean of one station's readings between two days inclusive, leaving out days that have none."""
    if any(np.ndim(value) for value in (f_nominal, first_day, last_day)):
        raise eqarchive.ArgumentError("npl:mean_deviation takes one station and one span of days, not lists")
    station = next((name for hertz, name in STATIONS.items() if math.isclose(f_nominal, hertz)), None)
    if station is None:
        raise eqarchive.ArgumentError(
            f"npl:mean_deviation: no station is on {f_nominal:g} Hz. f_nominal must be 16e3, 60e3 or 200e3"
        )
    table = eqarchive.get("npl:deviations")
    days = table["day"]
    if first_day not in days or last_day not in days or first_day > last_day:
        raise eqarchive.ArgumentError(
            "npl:mean_deviation: first_day and last_day must be days from 1 to 30 in order, "
            f"not {first_day:g} and {last_day:g}"
        )
    readings = table[station][(first_day <= days) & (days <= last_day)]
    if np.isnan(readings).all():
        raise eqarchive.DomainError(
            f"npl:mean_deviation: '{station}' has no reading from day {first_day:g} to {last_day:g}"
        )
    return float(np.nanmean(readings))


def allan_deviation(y: ArrayLike, m: int = 1) -> float:
    """The overlapping Allan deviation of evenly spaced readings, for averages of ``m`` of them."""
    readings = np.asarray(y, dtype=float)
    if readings.ndim != 1 or np.ndim(m) or m < 1 or not float(m).is_integer():
        raise eqarchive.ArgumentError("npl:allan_deviation takes one list y and one whole number m from 1 up")
    if not np.isfinite(readings).all():
        raise eqarchive.DomainError("npl:allan_deviation: y has a gap. Choose a run of readings with none")
    m = int(m)
    if readings.size < 2 * m:
        raise eqarchive.DomainError(
            f"npl:allan_deviation: m = {m} needs at least {2 * m} readings, and y has {readings.size}"
        )
    # Summing to a time error makes the cost independent of m. The offset, which cancels, would swamp the sum.
    time_error = np.concatenate([[0.0], np.cumsum(readings - readings.mean())])
    second_difference = time_error[2 * m :] - 2 * time_error[m:-m] + time_error[: -2 * m]
    return float(np.sqrt(np.mean(second_difference**2) / 2) / m)


def longest_run(readings: NDArray[np.float64]) -> NDArray[np.float64]:
    """The longest stretch of readings with no gap in it."""
    pieces = np.split(readings, np.flatnonzero(np.isnan(readings)))
    return max((piece[~np.isnan(piece)] for piece in pieces), key=len)
