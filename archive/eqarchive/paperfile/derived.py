"""Ask a plugin for an equation that it derives in SymPy."""

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import redirect_stdout
from contextvars import ContextVar
from typing import Any

from eqarchive.errors import NotFound, PaperError
from eqarchive.extensions import describe_failure
from eqarchive.items.equation import Equation
from eqengine.errors import Error, suggestion
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text
from eqengine.transforms.symbolic import symbol
from eqengine.transforms.sympy_relations import read_relation

_IMPLIED = {
    "positive integer": ("integer", "positive", "nonnegative", "real"),
    "positive": ("nonnegative", "real"),
    "nonnegative": ("real",),
    "integer": ("real",),
}
_under_way: ContextVar[tuple[tuple[object, str], ...]] = ContextVar("under_way", default=())


class _InSymPy(Mapping[str, Any]):
    """Converts an entry only when it is asked for."""

    def __init__(self, what: str, entries: Mapping[str, Any], convert: Callable[[Any], Any]) -> None:
        self._what, self._entries, self._convert = what, entries, convert

    def __getitem__(self, key: str) -> Any:
        if key not in self:
            raise NotFound(f"there is no {self._what} '{key}'.{suggestion(str(key), self._entries)}")
        return self._convert(self._entries[str(key)])

    def __contains__(self, key: object) -> bool:
        return str(key) in self._entries

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


def derived_text(
    label: str,
    function: Callable[..., Any],
    equations: Mapping[str, Equation | None],
    symbols: Mapping[str, Variable],
) -> str:
    """SymPy may assume of a symbol no more than the file declares, since it simplifies on that strength."""
    outer = _under_way.get()
    if (id(equations), label) in outer:
        raise Error(f"its derivation is circular: {' -> '.join([*(name for _, name in outer), label])}")
    token = _under_way.set((*outer, (id(equations), label)))
    try:
        with redirect_stdout(sys.stderr):  # a stray print would corrupt JSON and CSV output
            relation = function(
                _InSymPy("equation", equations, lambda equation: equation.sympy),
                _InSymPy("symbol", symbols, symbol),
            )
    except PaperError:
        raise
    except Exception as error:  # a plugin may fail in any way
        raise Error(f"{function.__name__} failed: {describe_failure(error)}") from error
    finally:
        _under_way.reset(token)
    reading = read_relation(relation)
    for condition in reading.conditions:
        raise Error(
            f"{function.__name__} assumes {to_text(condition)}; state that under 'conditions' instead"
        )
    for name in reading.variables.keys() & symbols.keys() - reading.unassumed:
        assumed, declared = reading.variables[name].assume, symbols[name].assume
        if assumed not in ("complex", declared, *_IMPLIED.get(declared, ())):
            raise Error(
                f"{function.__name__} assumes that {name} is {assumed}, but it is declared {declared}"
            )
    return to_text(reading.relation)
