"""J. D. Pearson, "A Parametric Amplifier for the Frequency Range 400–800 Mc/s"."""

from collections.abc import Callable
from pathlib import Path

import eqarchive


@eqarchive.hookimpl
def eqarchive_papers() -> dict[str, Path]:
    return {"pearson": Path(__file__).with_name("paper.yaml")}


@eqarchive.hookimpl
def eqarchive_models() -> list[Callable[..., object]]:
    from eqarchive_pearson import design, models

    return [models.resonant_frequency, models.stagger_pair, design.amplifier]


@eqarchive.hookimpl
def eqarchive_derivations() -> list[Callable[..., object]]:
    from eqarchive_pearson import derivations

    return [
        derivations.pumped_junction,
        derivations.high_gain_response,
        derivations.designed_amplifier,
        derivations.measured_bandwidths,
    ]


@eqarchive.hookimpl
def eqarchive_figures() -> list[Callable[..., object]]:
    from eqarchive_pearson import figures

    return [figures.fig1, figures.fig4, figures.staggered_responses]


@eqarchive.hookimpl
def eqarchive_explorers() -> "list[eqarchive.Explorer]":
    from eqarchive_pearson import explorers

    return explorers.EXPLORERS
