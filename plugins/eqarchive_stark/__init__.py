"""J. W. Stark, on tropospheric propagation at 560 and 774 Mc/s over the North Sea."""

from collections.abc import Callable
from pathlib import Path

import eqarchive


@eqarchive.hookimpl
def eqarchive_papers() -> dict[str, Path]:
    return {"stark": Path(__file__).with_name("paper.yaml")}


@eqarchive.hookimpl
def eqarchive_models() -> list[Callable[..., object]]:
    from eqarchive_stark import models

    return [
        models.great_circle,
        models.frequency_ratio_db,
        models.fading_range_db,
        models.fit_power_law,
        models.best_fit_field_db,
        models.combined_fit_field_db,
    ]


@eqarchive.hookimpl
def eqarchive_derivations() -> list[Callable[..., object]]:
    from eqarchive_stark import derivations

    return [
        derivations.one_transmitting_site,
        derivations.same_nearest_sites,
        derivations.levels_in_order,
        derivations.higher_in_all_but_one,
        derivations.lower_in_only_one,
        derivations.steepest_between_1_and_10,
        derivations.gaps_between_lines,
        derivations.range_against_deviation,
        derivations.trends_in_deviation,
        derivations.shares_add_up,
        derivations.tenfold_rates,
        derivations.june_within_the_trial,
    ]


@eqarchive.hookimpl
def eqarchive_figures() -> list[Callable[..., object]]:
    from eqarchive_stark import figures

    return [figures.fig1, figures.fig2, figures.fig3, figures.fig4, figures.fig5]


@eqarchive.hookimpl
def eqarchive_explorers() -> "list[eqarchive.Explorer]":
    from eqarchive_stark import explorers

    return explorers.EXPLORERS
