"""Claims that compare one row of a table with another, or count or add its cells."""

import warnings
from collections.abc import Sequence
from itertools import product
from typing import Literal

import numpy as np
from numpy.typing import NDArray

import eqarchive
from eqarchive_stark.columns import FREQUENCIES, PERCENTAGES, column_name

MONTHS = 9


def one_transmitting_site(work: eqarchive.Workbench) -> None:
    table = work.item("table1")
    work.agreement("The frequencies are those of the other tables", 1e6 * table["frequency"], FREQUENCIES)
    names = ["beam_bearing", "height_ft", "height", "latitude", "longitude"]
    first, second = np.transpose([table[name] for name in names])
    work.agreement("The rows agree", first, second, at={"column": names})


def same_nearest_sites(work: eqarchive.Workbench) -> None:
    nearest = work.item("table2")["distance"][:2]
    for number in (6, 7):
        work.agreement(
            f"Table {number} has their distances", work.item(f"table{number}")["distance"], nearest
        )


def levels_in_order(work: eqarchive.Workbench) -> None:
    levels = _grid(work.item("table3"), "E")
    _ordered(
        work, "Each site's level is below that of the site before it", levels[..., 1:], "<", levels[..., :-1]
    )
    _ordered(
        work, "Each percentage's level is below that of the one before it", levels[:, 1:], "<", levels[:, :-1]
    )


def higher_in_all_but_one(work: eqarchive.Workbench) -> None:
    at_560, at_774 = _grid(work.item("table3"), "E")[:, :3]
    work.agreement("The number of cases in which it is not the higher is 1", np.sum(at_774 <= at_560), 1)


def lower_in_only_one(work: eqarchive.Workbench) -> None:
    table = work.item("table4")
    negative = sum(np.sum(table[name] < 0) for name in ("ratio_0p1", "ratio_1", "ratio_10"))
    work.agreement("The number of negative ratios is 1", negative, 1)
    _ordered(work, "The ratios of the medians are negative", table["ratio_50"], "<", np.zeros(len(table)))


def steepest_between_1_and_10(work: eqarchive.Workbench) -> None:
    table = work.item("table5")
    for megahertz, span in product((560, 774), ("0p1_1", "10_50")):
        other = f"R{megahertz}_{span}"
        words = f"The range from 1% to 10% exceeds that for {table.column(other).meaning}"
        _ordered(work, words, table[f"R{megahertz}_1_10"], ">", table[other])


def gaps_between_lines(work: eqarchive.Workbench) -> None:
    line = work.item("best_fit_field_db")

    def claim(percent: float, kilometres: Sequence[float], stated: Sequence[float], atol: float) -> None:
        with warnings.catch_warnings():  # the text itself reads its lines beyond the farthest site
            warnings.simplefilter("ignore", eqarchive.ValidityWarning)
            at_560, at_774 = (
                line(d=1e3 * np.array(kilometres), percent=percent, frequency=f) for f in FREQUENCIES
            )
        words = f"For {percent:g}% of the time, the 774 MHz line less the 560 MHz line, against the text"
        work.measurement(words, at_774 - at_560, stated, atol=atol, unit="dB", at={"km": kilometres})

    claim(0.1, [200, 1000], [5, 2], atol=1.5)
    claim(1, [200, 1000], [5, 2], atol=1.5)
    # The gap between straight lines is extreme at the ends.
    claim(10, [200, 600], [1.5, 1.5], atol=1)
    claim(50, [200, 600], [-1.5, -1.5], atol=1)


def range_against_deviation(work: eqarchive.Workbench) -> None:
    deviations, ranges = _grid(work.item("table6"), "S"), _grid(work.item("table7"), "R")
    # The paper does not say whether its variances divide by 8 or 9, so each bound is the wider of the two.
    least = 2 * np.sqrt(MONTHS / (MONTHS + 1))
    greatest = np.sqrt(2 * MONTHS)
    _ordered(
        work, "No range is less than if all months were at the extremes", ranges, ">", least * deviations
    )
    _ordered(work, "No range is more than if only two were", ranges, "<", greatest * deviations)


def trends_in_deviation(work: eqarchive.Workbench) -> None:
    deviations = _grid(work.item("table6"), "S")
    at_560, at_774 = deviations
    more, fewer = np.sum(at_774 > at_560), np.sum(at_774 <= at_560)
    work.agreement("The deviation is more often greater at 774 MHz than not", more, fewer, relation=">")
    near, far = deviations[..., 0], deviations[..., 1]
    _ordered(work, "For 0.1% and 1% it grows with distance", far[:, :2], ">", near[:, :2])
    _ordered(work, "For 10% it shrinks", far[:, 2], "<", near[:, 2])


def shares_add_up(work: eqarchive.Workbench) -> None:
    table = work.item("table8")
    periods = ["morning", "afternoon", "evening", "combined"]
    totals = [table[period].sum() for period in periods]
    work.agreement("Each column adds up to 100%", totals, [100] * 4, atol=0.01, at={"period": periods})
    by_day = np.maximum(table["morning"], table["afternoon"])
    _ordered(work, "Types I and II are commonest in the evening", table["evening"][:2], ">", by_day[:2])


def tenfold_rates(work: eqarchive.Workbench) -> None:
    table = work.item("table9")
    ratios = table["rate"] / table["rate"][0]
    work.measurement(
        "The rates over the slowest", ratios, [1, 10, 100], rtol=0.15, at={"type": table["type"]}
    )


def june_within_the_trial(work: eqarchive.Workbench) -> None:
    table = work.item("table10")
    june, trial = _grid(table, "X") + table["free_space"], _grid(work.item("table3"), "E")
    _ordered(work, "June's levels fall as the percentage rises", june[:, 1:], "<", june[:, :-1])
    _ordered(work, "Each is above the level for the whole trial", june, ">", trial)
    # June is 30 days of 261, so a level exceeded for p% of it is exceeded for more than p/10 % of the trial.
    words = "June's 1% and 10% levels are no higher than the trial's 0.1% and 1% levels"
    _ordered(work, words, june[:, 1:3], "<=", trial[:, 0:2])


def _grid(table: eqarchive.Table, letter: str) -> NDArray[np.float64]:
    """A table's cells by frequency, percentage and site."""
    return np.array([[table[column_name(letter, f, p)] for p in PERCENTAGES] for f in FREQUENCIES])


def _ordered(
    work: eqarchive.Workbench,
    words: str,
    left: NDArray[np.float64],
    relation: Literal["<", "<=", ">"],
    right: NDArray[np.float64],
) -> None:
    """Claim an order between every pair of cells that both have a value."""
    both = np.isfinite(left) & np.isfinite(right)
    work.agreement(words, left[both], right[both], relation=relation)
