"""The National Physical Laboratory's table of standard frequency transmissions for September 1965."""

from collections.abc import Callable
from pathlib import Path

import eqarchive


@eqarchive.hookimpl
def eqarchive_papers() -> dict[str, Path]:
    return {"npl": Path(__file__).with_name("paper.yaml")}


@eqarchive.hookimpl
def eqarchive_models() -> list[Callable[..., object]]:
    from eqarchive_npl import models

    return [models.mean_deviation, models.allan_deviation]


@eqarchive.hookimpl
def eqarchive_derivations() -> list[Callable[..., object]]:
    from eqarchive_npl import derivations

    return [derivations.second_differences]


@eqarchive.hookimpl
def eqarchive_figures() -> list[Callable[..., object]]:
    from eqarchive_npl import figures

    return [figures.daily_deviations, figures.gbr_stability]
