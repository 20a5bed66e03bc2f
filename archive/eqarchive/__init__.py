"""An executable archive of papers: evaluate, solve and check their equations.

Start from `get` for one item, `load` for a paper file of your own, `equation` for a formula, or `check`.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from eqarchive.errors import NotFound, PaperError, PluginError, PluginWarning
from eqengine.errors import (
    ArgumentError,
    DomainError,
    DomainWarning,
    EquationWarning,
    Error,
    ExpressionError,
    NoSolution,
    ParseError,
    UnitError,
    ValidityWarning,
)

if TYPE_CHECKING:
    from eqarchive.catalogue import get, issues, load, paper, papers
    from eqarchive.checking.mutants import MutationReport, mutate
    from eqarchive.checking.results import Result
    from eqarchive.checking.run import check
    from eqarchive.hooks import hookimpl
    from eqarchive.items.equation import Equation
    from eqarchive.items.figure import Figure
    from eqarchive.items.item import Item
    from eqarchive.items.model import Model
    from eqarchive.items.table import Table
    from eqarchive.paperfile.kinds.workbench import Workbench
    from eqarchive.paperfile.paper import Paper
    from eqarchive.paperfile.standalone import equation
    from eqarchive.plotting.content import Drawing, Panel, Series
    from eqarchive.plotting.explorer import Control, Explorer, View
    from eqarchive.systems import solve

__version__ = "0.1.0"

__all__ = [
    "ArgumentError",
    "Control",
    "DomainError",
    "DomainWarning",
    "Drawing",
    "Equation",
    "EquationWarning",
    "Error",
    "Explorer",
    "ExpressionError",
    "Figure",
    "Item",
    "Model",
    "MutationReport",
    "NoSolution",
    "NotFound",
    "Panel",
    "Paper",
    "PaperError",
    "ParseError",
    "PluginError",
    "PluginWarning",
    "Result",
    "Series",
    "Table",
    "UnitError",
    "ValidityWarning",
    "View",
    "Workbench",
    "check",
    "equation",
    "get",
    "hookimpl",
    "issues",
    "load",
    "mutate",
    "paper",
    "papers",
    "solve",
]

# Imported on first use, so that `eqarchive --help` does not wait for NumPy or SymPy.
_HOMES = {
    "catalogue": ("get", "issues", "load", "paper", "papers"),
    "checking.mutants": ("MutationReport", "mutate"),
    "checking.results": ("Result",),
    "checking.run": ("check",),
    "paperfile.kinds.workbench": ("Workbench",),
    "hooks": ("hookimpl",),
    "items.equation": ("Equation",),
    "items.figure": ("Figure",),
    "items.item": ("Item",),
    "items.model": ("Model",),
    "paperfile.paper": ("Paper",),
    "paperfile.standalone": ("equation",),
    "items.table": ("Table",),
    "plotting.content": ("Drawing", "Panel", "Series"),
    "systems": ("solve",),
    "plotting.explorer": ("Control", "Explorer", "View"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names:
                globals()[name] = getattr(import_module(f"eqarchive.{module}"), name)
                return globals()[name]
        raise AttributeError(f"module 'eqarchive' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
