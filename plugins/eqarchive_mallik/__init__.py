"""Basu Mallik and Nag: the modes of a grounded-grid synchrocyclotron oscillator."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import eqarchive


@eqarchive.hookimpl
def eqarchive_papers() -> dict[str, Path]:
    return {"mallik": Path(__file__).with_name("paper.yaml")}


@eqarchive.hookimpl
def eqarchive_equations() -> list[Callable[..., Any]]:
    from eqarchive_mallik import in_phase

    return [in_phase.in_phase_A, in_phase.in_phase_B]


@eqarchive.hookimpl
def eqarchive_models() -> list[Callable[..., Any]]:
    from eqarchive_mallik import equilibria, modes, thresholds, transient

    return [
        modes.mode_frequencies,
        modes.active_modes,
        modes.first_order_growth,
        thresholds.threshold_coupling,
        thresholds.line_threshold_coupling,
        modes.amplitude_coefficients,
        equilibria.two_mode_equilibrium,
        transient.start_up,
    ]


@eqarchive.hookimpl
def eqarchive_figures() -> list[Callable[..., Any]]:
    from eqarchive_mallik import figures, schematic

    return [
        schematic.fig2,
        figures.frequency_errors,
        figures.phase_portrait,
        figures.transients,
        figures.mode_regions,
    ]


@eqarchive.hookimpl
def eqarchive_derivations() -> list[Callable[..., Any]]:
    from eqarchive_mallik.checks import accuracy, averaging, claims, ties

    return [*accuracy.CHECKS, *averaging.CHECKS, *claims.CHECKS, *ties.CHECKS]


@eqarchive.hookimpl
def eqarchive_explorers() -> "list[eqarchive.Explorer]":
    from eqarchive_mallik import explorers

    return explorers.EXPLORERS
