"""The code that a page offers for copying."""

import keyword
from collections.abc import Mapping
from contextlib import suppress

from eqarchive.items.equation import Equation
from eqarchive.items.item import Item
from eqarchive.items.model import Model
from eqarchive.paperfile.paper import Paper
from eqarchive.site.calculators.worksheet import Given, Worksheet
from eqengine.checks.expectation import read_value
from eqengine.codegen.explicit import explicit
from eqengine.codegen.languages import LANGUAGES
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.variables import Variable
from eqengine.units import to_declared

_LINE = 88
_LARGEST_OFFERED = 5000
"""Chosen: the functions for a tree of more nodes would outweigh the rest of its page."""


def python_for(paper: Paper, item: Item, sheet: Worksheet | None = None, given: Given | None = None) -> str:
    """A program that prints or saves the item. A paper that is not installed is named by its file."""
    source = paper.id if paper.extensions.plugin else paper.path.name
    name = "figure" if item.kind == "figure" else item.kind
    opening = f"import eqarchive\n\n{name} = eqarchive.get({_quoted(f'{source}:{item.label}')})\n"
    if isinstance(item, Equation):
        return opening + _equation_call(item, sheet or {})
    if isinstance(item, Model):
        arguments = _arguments(given or {}, item.variables)
        return opening + (_printed("model", arguments) if given else "help(model)")
    if item.kind == "figure":
        return opening + f'figure.render().savefig("{item.label}.pdf")'
    return opening + "print(table.to_pandas())"


def functions_for(equation: Equation) -> dict[str, str]:
    """Its source in each language that can hold it. The Python is called NumPy, beside the call above."""
    found: dict[str, str] = {}
    try:
        if sum(map(tree.size, explicit(equation.evaluator).bodies)) > _LARGEST_OFFERED:
            return found
    except Error:
        return found
    for key, language in LANGUAGES.items():
        with suppress(Error):
            found["NumPy" if key == "python" else language.title] = equation.code(key)
    return found


def _equation_call(equation: Equation, sheet: Worksheet) -> str:
    unknown, variables = sheet.get("unknown"), equation.formula.variables
    if unknown is None:
        return "print(equation.sympy)"
    given = {
        name: text.split(", ") if variables[name].indexed else text for name, text in sheet["given"].items()
    }
    arguments = _arguments(given, variables)
    if unknown == equation.formula.subject:
        return _printed("equation", arguments)
    return _printed("equation.solve", [_quoted(unknown), *arguments])


def _printed(function: str, arguments: list[str]) -> str:
    line = f"print({function}({', '.join(arguments)}))"
    return (
        line
        if len(line) <= _LINE
        else f"print({function}(\n" + "".join(f"    {a},\n" for a in arguments) + "))"
    )


def _arguments(given: Given, variables: Mapping[str, Variable]) -> list[str]:
    return [
        f"**{{{_quoted(name)}: {_literal(value, variables.get(name))}}}"
        if keyword.iskeyword(name) or name not in variables
        else f"{name}={_literal(value, variables[name])}"
        for name, value in given.items()
    ]


def _literal(value: str | list[str], variable: Variable | None) -> str:
    """A plain number as itself; anything else, such as a number with its unit, as a string."""
    if isinstance(value, list):
        return f"[{', '.join(_literal(each, variable) for each in value)}]"
    try:
        complex(value)
    except ValueError:
        return _worked_out(value, variable) or _quoted(value)
    return value if value.lstrip("-")[:1].isdigit() else _quoted(value)


def _worked_out(text: str, variable: Variable | None) -> str | None:
    """An example may give a constant such as ``pi/4``, which a call takes only as a number."""
    if variable is None:
        return None
    try:
        to_declared(text, variable)
    except Error:
        with suppress(Error):
            return repr(read_value(text, variable))
    return None


def _quoted(text: str) -> str:
    return repr(text) if '"' in text or "'" in text else f'"{repr(text)[1:-1]}"'
