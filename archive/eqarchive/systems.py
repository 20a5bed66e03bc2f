"""Solve several equations together."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from eqarchive import catalogue
from eqarchive.items.equation import Equation, EquationGroup
from eqengine.calling.system import System
from eqengine.errors import ArgumentError
from eqengine.formulas.formula import Formula


def solve(
    equations: Any, unknowns: Any, /, *, within: Mapping[str, Any] | None = None, **values: Any
) -> dict[str, Any]:
    """The values of several unknowns at which several equations hold. Arrays broadcast.

    Parameters
    ----------
    equations
        Ids or equations. A number with several parts stands for all of them.
    unknowns
        The names of the symbols to find. Among several solutions, that with the smallest positive value of
        the first is given; where there is none, that with the value nearest zero. The next settles a tie.
    within
        ``{name: (low, high)}`` narrows the search.
    **values
        The other symbols.

    Returns
    -------
    dict
        Each unknown's value, by name. An `EquationWarning` says if there are other solutions, or may be.
        With no solution, a scalar call raises `NoSolution`, and an array call gives NaN there with one
        `DomainWarning`. Too few or dependent equations raise `ArgumentError`.
    """
    return system_of(equations, unknowns).solve(values, within)


def system_of(equations: Any, unknowns: Any) -> System:
    formulas = tuple(part.formula for each in _listed(equations, "equation") for part in _parts(each))
    names = unknowns.replace(",", " ").split() if isinstance(unknowns, str) else unknowns
    return _compiled(formulas, tuple(map(str, _listed(names, "unknown"))))


@lru_cache(maxsize=64)
def _compiled(formulas: tuple[Formula, ...], unknowns: tuple[str, ...]) -> System:
    return System(formulas, unknowns)


def _listed(some: Any, what: str) -> list[Any]:
    if isinstance(some, set | frozenset) and what == "unknown":
        raise ArgumentError("give the unknowns as a list: their order chooses among solutions")
    found = list(some) if isinstance(some, Iterable) and not isinstance(some, str) else [some]
    if not found:
        raise ArgumentError(f"solve needs at least one {what}")
    return found


def _parts(given: Any) -> tuple[Equation, ...]:
    if isinstance(given, str) and "=" in given:
        raise ArgumentError(f"'{given}' is not an id; make an equation of it with eqarchive.equation")
    item = catalogue.get(given) if isinstance(given, str) else given
    if isinstance(item, EquationGroup):
        return item.parts or item()  # which raises, saying why it has none
    if not isinstance(item, Equation):
        what = (
            f"{item.id} is a {item.kind}"
            if hasattr(item, "kind") and hasattr(item, "id")
            else f"got {item!r}"
        )
        raise ArgumentError(f"solve takes equations or their ids, but {what}")
    return (item,)
