"""Chatterjee and Chatterjee: propagation through dielectric-loaded waveguides."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import eqarchive


@eqarchive.hookimpl
def eqarchive_papers() -> dict[str, Path]:
    return {"chatterjee": Path(__file__).with_name("paper.yaml")}


@eqarchive.hookimpl
def eqarchive_models() -> list[Callable[..., Any]]:
    from eqarchive_chatterjee import fields, parallel_plane, ritz, slab_guide

    return [
        parallel_plane.parallel_plane_beta,
        parallel_plane.parallel_plane_profile,
        parallel_plane.hybrid_cutoff_spacing,
        parallel_plane.breakdown_power,
        slab_guide.slab_guide_modes,
        slab_guide.slab_guide_gamma_squared,
        slab_guide.slab_guide_cutoff_wavelengths,
        fields.slab_guide_profile,
        fields.slab_guide_fields,
        ritz.ritz_gamma_squared,
    ]


@eqarchive.hookimpl
def eqarchive_figures() -> list[Callable[..., Any]]:
    from eqarchive_chatterjee import drawings, figures

    return [*drawings.DRAWINGS, *figures.PLOTS]


@eqarchive.hookimpl
def eqarchive_derivations() -> list[Callable[..., Any]]:
    from eqarchive_chatterjee import hybrid_stationarity, solver_checks, variational_checks

    return [
        *solver_checks.SOLVER_CHECKS,
        *variational_checks.VARIATIONAL_CHECKS,
        hybrid_stationarity.hybrid_mode_is_stationary,
    ]


@eqarchive.hookimpl
def eqarchive_explorers() -> "list[eqarchive.Explorer]":
    from eqarchive_chatterjee import explorers

    return explorers.EXPLORERS
