"""R. G. Fenby, "Limitations on Directional Patterns of Phase-compensated Circular Arrays"."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import eqarchive


@eqarchive.hookimpl
def eqarchive_papers() -> dict[str, Path]:
    return {"fenby": Path(__file__).with_name("paper.yaml")}


@eqarchive.hookimpl
def eqarchive_models() -> Iterable[Callable[..., Any]]:
    from eqarchive_fenby import models

    return models.MODELS


@eqarchive.hookimpl
def eqarchive_derivations() -> Iterable[Callable[..., Any]]:
    from eqarchive_fenby import claims, model_checks

    return (*claims.DERIVATIONS, *model_checks.DERIVATIONS)


@eqarchive.hookimpl
def eqarchive_figures() -> Iterable[Callable[..., Any]]:
    from eqarchive_fenby import figures, sketches

    return (*figures.FIGURES, *sketches.FIGURES)


@eqarchive.hookimpl
def eqarchive_explorers() -> "list[eqarchive.Explorer]":
    from eqarchive_fenby import explorers

    return explorers.EXPLORERS
