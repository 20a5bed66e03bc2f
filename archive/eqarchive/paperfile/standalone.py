"""Make an equation with no paper file, from text or from SymPy."""

import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields, replace
from numbers import Number
from pathlib import Path
from typing import Any

from eqarchive.items.equation import Equation, LoneEquation
from eqarchive.paperfile.equations import build_equations, check_definitions
from eqarchive.paperfile.schema import PaperFile
from eqarchive.paperfile.symbols import build_symbols
from eqarchive.paperfile.validation import validate
from eqarchive.paperfile.yamlfile import Findings, Place, Source
from eqengine.errors import ArgumentError, EquationWarning, Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.notices import warn
from eqengine.syntax import normalise_name, parse, to_text
from eqengine.syntax.text import brief

Declarations = dict[str, dict[str, Any]]

_SPANS = {"<": (None, -sys.float_info.min), "<=": (None, 0.0), ">=": (0.0, None)}


def equation(
    relation: Any,
    symbols: Mapping[Any, Mapping[str, Any]] | None = None,
    *,
    subject: Any = None,
    conditions: Any = (),
    using: Equation | Iterable[Equation] = (),
    removable: Iterable[Mapping[str, Any]] = (),
    title: str = "",
    meaning: str = "",
) -> Equation:
    """An equation from text such as ``"f = c/L"``, or from a ``sympy.Eq``.

    Parameters
    ----------
    symbols
        Declarations as in a paper file, such as ``{"L": {"unit": "m"}}``; ``meaning`` may be left out.
        An undeclared symbol is real, or is what SymPy assumes it to be.
    subject, conditions, removable, title, meaning
        As in a paper file. A condition may be SymPy too.
    using
        Equations that define symbols in this one.
    """
    used = list(using) if isinstance(using, Iterable) else [using]
    if not all(isinstance(each, Equation) for each in used):
        raise ArgumentError("'using' takes equations, such as those that get() and equation() return")
    inherited = {name: v for each in used for name, v in each.formula.variables.items()}
    stated, own = _declarations({} if symbols is None else symbols), dict[str, dict[str, Any]]()
    given = [relation, *(conditions if isinstance(conditions, list | tuple) else [conditions])]
    assumed: list[Node] = []
    texts = [
        each if isinstance(each, str) else _from_sympy(each, stated, inherited, own, assumed)
        for each in given
    ]
    declared = {name: {"meaning": ""} | own.get(name, {}) | stated.get(name, {}) for name in own | stated}
    entry = {
        "id": "1",
        "relation": texts[0],
        "subject": None if subject is None else _name(subject),
        "conditions": [*texts[1:], *map(to_text, assumed)],
        "removable": _as_text(list(removable)),
        "status": "added",
        "title": title,
        "meaning": meaning,
    }
    findings = _AtOnce(Source(Path(), {}))
    data = {"format": "1", "id": "equation", "title": "", "symbols": declared, "equations": [entry]}
    file = validate(PaperFile, data, findings)

    mentioned = {other for spec in file.symbols.values() for other in (*spec.of, spec.length) if other}
    outer = {name: Variable(name) for name in map(normalise_name, mentioned)} | inherited
    variables = dict(build_symbols(file.symbols, outer, findings, ()))
    patches = (text for point in file.equations[0].removable for text in (point.when, point.value))
    free = tree.free_in_order(*(parse(text, variables, undeclared=True) for text in (*texts, *patches)))
    _warn_of_slips(set(stated) - set(free), set(free) - set(stated) - set(inherited))
    variables |= {name: Variable(name) for name in free if name not in variables}

    ((built, _),) = build_equations(file, {None: variables}, findings)
    assert isinstance(built, Equation)
    formula = replace(
        built.formula,
        name=brief(built.formula.relation),
        variables=inherited | dict(built.formula.variables),
        using=tuple(each.formula for each in used),
    )
    check_definitions(formula)
    spans = {c.args[0].text: _SPANS[c.text] for c in assumed if c.text in _SPANS}
    kept = {field.name: getattr(built, field.name) for field in fields(built)}
    return replace(LoneEquation(**kept, spans=spans), formula=formula)


class _AtOnce(Findings):
    """There is no file to point into, so the first fault is raised as it is."""

    def add(self, place: Place, message: str) -> None:
        raise ArgumentError(message)

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        try:
            yield
        except Error as error:
            if place[:1] == ("symbols",):
                raise (ArgumentError if type(error) is Error else type(error))(
                    f"{place[1]}: {error}"
                ) from None
            raise ArgumentError(str(error)) if type(error) is Error else error from None


def _name(symbol: Any) -> str:
    text = str(getattr(symbol, "name", symbol))
    if normalise_name(text).isidentifier() or "sympy" not in sys.modules:
        return normalise_name(text)
    from eqengine.transforms.sympy_relations import plain_name

    return plain_name(text)


def _declarations(symbols: Any) -> Declarations:
    if not isinstance(symbols, Mapping) or not all(isinstance(spec, Mapping) for spec in symbols.values()):
        raise ArgumentError("""symbols must be a dict of dicts, such as {"L": {"unit": "m"}}""")
    return {_name(key): _as_text(spec) for key, spec in symbols.items()}


def _as_text(value: Any) -> Any:
    """A declaration as the reader of a file would give it, with each number as text."""
    if isinstance(value, Mapping):
        return {key: _as_text(entry) for key, entry in value.items()}
    if isinstance(value, list | tuple):
        return [_as_text(entry) for entry in value]
    if isinstance(value, str | bool | None):
        return value
    if hasattr(value, "free_symbols"):
        from eqengine.transforms.symbolic import from_sympy

        return to_text(from_sympy(value))
    return str(value).strip("()").replace("inf", "oo") if isinstance(value, Number) else str(value)


def _from_sympy(
    relation: Any,
    stated: Declarations,
    inherited: Mapping[str, Variable],
    own: Declarations,
    assumed: list[Node],
) -> str:
    """Its text. What its symbols declare of themselves is added to ``own`` and ``assumed``."""
    if not (isinstance(relation, bool) or hasattr(relation, "free_symbols")):
        raise ArgumentError(f"""a relation is text such as "f = c/L", or a sympy.Eq, not {relation!r:.80}""")
    from eqengine.transforms.sympy_relations import may_be_complex, read_relation

    reading = read_relation(relation)
    unassumed = set(reading.unassumed)
    variables = reading.variables | {name: v for name, v in inherited.items() if name in reading.variables}
    for name in variables.keys() & stated.keys():
        if "assume" in stated[name]:
            variables[name] = replace(variables[name], assume=stated[name]["assume"])
            unassumed.discard(name)
    left, right = reading.relation.args[0], reading.relation.args[-1]
    if tree.is_equation(reading.relation) and left.text in unassumed and may_be_complex(right, variables):
        variables[left.text] = replace(variables[left.text], assume="complex")
    for name, variable in variables.items():
        if name not in inherited:
            keys = {key: getattr(variable, key) for key in ("assume", "latex", "of", "indexed", "shape")}
            own.setdefault(name, _as_text({key: value for key, value in keys.items() if value}))
    assumed += reading.conditions
    return to_text(reading.relation)


def _warn_of_slips(unused: set[str], undeclared: set[str]) -> None:
    """One dict may serve several equations, so an unused declaration is doubted only beside its near twin."""
    for name in sorted(unused):
        for twin in undeclared:
            if twin.lower().replace("_", "") == name.lower().replace("_", ""):
                warn(
                    f"'{name}' is declared but not used, and '{twin}' is used but not declared",
                    EquationWarning,
                )
