"""The hooks that a plugin may implement.

Only ``eqarchive_papers`` or ``eqarchive_issues`` is called at start-up. The others are called on first use,
and only on the plugin that offered the paper, so heavy imports belong inside them.
"""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

import pluggy

hookspec = pluggy.HookspecMarker("eqarchive")
hookimpl = pluggy.HookimplMarker("eqarchive")
"""Marks a function in a plugin as the implementation of a hook."""

Functions = Iterable[Callable[..., Any]]


@hookspec
def eqarchive_papers() -> Mapping[str, Path] | None:
    """Return the paper files that the plugin offers, by paper id."""


@hookspec
def eqarchive_issues() -> Iterable[Path] | None:
    """Return files that each give the contents of one journal issue."""


@hookspec
def eqarchive_equations(paper: str) -> Functions | None:
    """Return the functions that equations name under ``sympy``. Each gives a SymPy relation.

    It takes the paper's equations by id, and the symbols of the one that it derives by name, all as SymPy.
    """


@hookspec
def eqarchive_models(paper: str) -> Functions | None:
    """Return a function for each entry under ``models``, named as its id."""


@hookspec
def eqarchive_derivations(paper: str) -> Functions | None:
    """Return a function for each check of kind ``derivation``, named as its id. Each takes a `Workbench`."""


@hookspec
def eqarchive_figures(paper: str) -> Functions | None:
    """Return a function for each entry under ``figures``, named as its id. Each gives panels or a drawing."""


@hookspec
def eqarchive_explorers(paper: str) -> Iterable[Any] | None:
    """Return an `Explorer` for each model that a reader may try on the site."""
