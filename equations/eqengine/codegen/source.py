"""Write a formula as one whole, documented function."""

import re
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from eqengine.calling.arguments import default_of
from eqengine.codegen.explicit import Explicit
from eqengine.codegen.languages import LANGUAGES
from eqengine.codegen.names import Names
from eqengine.codegen.statements import INDENT, Body
from eqengine.errors import ArgumentError, suggestion
from eqengine.expr.variables import Variable
from eqengine.syntax.text import brief

_WIDTH = 96


@dataclass(frozen=True)
class _Function:
    name: str
    result: Variable
    parameters: tuple[Variable, ...]
    body: Body
    comment: list[str]

    def spelt(self, variable: Variable) -> str:
        return self.body.spelling[variable.name]

    @property
    def arguments(self) -> str:
        return ", ".join(map(self.spelt, self.parameters))

    def mentions(self, pattern: str) -> bool:
        return any(re.search(pattern, line) for line in self.body.lines)

    def indented(self, *opening: str) -> list[str]:
        return [INDENT + line for line in (*opening, *self.body.lines)]


def source_code(
    source: Explicit, language: str, name: str | None, prose: Sequence[str], default_name: str
) -> str:
    """``prose`` opens its documentation. A name that is given is kept or refused, and never respelt."""
    key = str(language).lower()
    if key not in LANGUAGES:
        hint = suggestion(key, LANGUAGES) or f" There are: {', '.join(LANGUAGES)}."
        raise ArgumentError(f"no language is called '{language}'.{hint}")
    names = Names(LANGUAGES[key])
    if name is not None and not (
        re.fullmatch(r"[A-Za-z]\w{0,55}", str(name), re.ASCII) and names.is_free(name)
    ):
        raise ArgumentError(
            f"{name!r} cannot name a function in {LANGUAGES[key].title}: use a letter, then letters, digits "
            "or underscores, and no word of the language itself"
        )
    name = names.new(name or default_name)
    spelling = {variable.name: names.new(variable.name) for variable in (*source.parameters, source.result)}
    body = Body(source, LANGUAGES[key], names, spelling)
    for target, entry in zip(body.entries(source.result), source.bodies, strict=True):
        body.give(target, entry, is_complex=_is_complex(source.result))
    function = _Function(name, source.result, source.parameters, body, _comment(source, prose, spelling))
    return "\n".join(line.rstrip() for line in _LAYOUTS[key](function)) + "\n"


def _comment(source: Explicit, prose: Sequence[str], spelling: dict[str, str]) -> list[str]:
    def describe(variable: Variable) -> str:
        facts = [
            f"the symbol {variable.name}" if spelling[variable.name] != variable.name else "",
            variable.meaning.rstrip("."),
            f"in {variable.unit_text}" if variable.unit_text not in (None, "1") else "",
            variable.assume,
            "×".join(map(str, variable.value_shape)) + " entries" if variable.value_shape else "",
            f"a list that starts with entry {variable.first_index}" if variable.indexed else "",
            f"by default {default_of(variable)!r}" if variable.value else "",
        ]
        return f"  {spelling[variable.name]}: {', '.join(filter(None, facts))}"

    formula = source.formula
    relations = [brief(formula.relation), *(f"with {brief(f.relation)}" for f in list(formula.lineage())[1:])]
    conditions = [f"  {brief(condition)}" for condition in formula.expanded_conditions]
    paragraphs = [
        *([text] for text in prose if text and text != relations[0]),
        relations,
        ["Arguments:", *map(describe, source.parameters)] if source.parameters else [],
        ["Returns:", describe(source.result)],
        ["Valid only for these conditions, which are not tested:", *conditions] if conditions else [],
    ]
    lines = []
    for paragraph in filter(None, paragraphs):
        for text in paragraph:
            indent = " " * (len(text) - len(text.lstrip(" ")))
            plain = "".join(c if c.isprintable() else " " for c in text).strip()
            lines += textwrap.wrap(plain, _WIDTH - 8, initial_indent=indent, subsequent_indent=indent * 2)
        lines.append("")
    return lines[:-1]


def _is_complex(variable: Variable) -> bool:
    return variable.assume == "complex"


def _c(f: _Function) -> list[str]:
    def declared(v: Variable) -> str:
        shape = "[]" if v.indexed else "".join(f"[{n}]" for n in v.value_shape)
        return f"{'const ' * (shape == '[]')}double {'complex ' * _is_complex(v)}{f.spelt(v)}{shape}"

    is_array = bool(f.result.value_shape)
    is_complex = f.mentions(r"\bI\b") or any(map(_is_complex, (*f.parameters, f.result)))
    arguments = ", ".join(map(declared, (*f.parameters, *[f.result] * is_array))) or "void"
    returned = "void" if is_array else "double complex" if _is_complex(f.result) else "double"
    local = [f"double {'complex ' * wide}{name};" for name, wide in f.body.locals.items()]
    return [
        "#include <tgmath.h>" if is_complex else "#include <math.h>",
        *(f"double {j}(int, double); // POSIX" for j in ("jn", "yn") if f.mentions(rf"\b{j}\(")),
        "",
        *(
            f"// {line}".replace("??", "? ?").rstrip("\\ ") for line in f.comment
        ),  # which would join two lines
        f"{returned} {f.name}({arguments})",
        "{",
        *f.indented(*[f"{declared(f.result)};"] * (not is_array), *local),
        *[f"{INDENT}return {f.spelt(f.result)};"] * (not is_array),
        "}",
    ]


def _fortran(f: _Function) -> list[str]:
    def declared(name: str, wide: bool, shape: str = "", intent: str = "") -> str:
        return f"{'complex' if wide else 'real'}(kind(1d0)){intent} :: {name}{f'({shape})' if shape else ''}"

    def shape(v: Variable) -> str:
        return "*" if v.indexed else ", ".join(map(str, v.value_shape))

    code = [
        f"pure function {f.name}({f.arguments}) result({f.spelt(f.result)})",
        *f.indented(
            *["use, intrinsic :: ieee_arithmetic"] * f.mentions("ieee_value"),
            "implicit none",
            *(declared(f.spelt(v), _is_complex(v), shape(v), ", intent(in)") for v in f.parameters),
            declared(f.spelt(f.result), _is_complex(f.result), shape(f.result)),
            *(declared(name, wide) for name, wide in f.body.locals.items()),
        ),
        f"end function {f.name}",
    ]
    return [*(f"! {line}" for line in f.comment), *map(_continued, code)]


def _continued(line: str) -> str:
    """A statement in lines that Fortran accepts. With a mark at both ends, a break may fall anywhere."""
    pieces = textwrap.wrap(line, _WIDTH, drop_whitespace=False, break_on_hyphens=False)
    return f"&\n{INDENT * 2}&".join(pieces)


def _julia(f: _Function) -> list[str]:
    comment = (re.sub(r'[\\"$]', r"\\\g<0>", line) for line in f.comment)
    kind = "ComplexF64" if _is_complex(f.result) else "Float64"
    shape = ", ".join(map(str, f.result.value_shape))
    return [
        *["import SpecialFunctions", ""] * f.mentions("SpecialFunctions"),
        '"""',
        *comment,
        '"""',
        f"function {f.name}({f.arguments})",
        *f.indented(
            *(f"{f.spelt(v)} = float({f.spelt(v)})" for v in f.parameters),  # an integer would overflow
            *[f"{f.spelt(f.result)} = zeros({kind}, {shape})"] * bool(shape),
        ),
        f"{INDENT}return {f.spelt(f.result)}",
        "end",
    ]


def _octave(f: _Function) -> list[str]:
    numbers = ", ".join(f.spelt(v) for v in f.parameters if not (v.indexed or v.value_shape))
    shape = ", ".join(map(str, (*f.result.value_shape, 1)[:2]))
    # A branch on an array would silently be taken for all of its elements or for none.
    guard = f"assert(all(cellfun(@isscalar, {{{numbers}}})), '{f.name} takes one number for each argument');"
    return [
        f"function {f.spelt(f.result)} = {f.name}({f.arguments})",
        *f.indented(
            *(f"% {line}" for line in f.comment),
            *[guard] * f.body.has_control,
            *[f"{f.spelt(f.result)} = zeros({shape});"] * bool(f.result.value_shape),
        ),
        "end",
    ]


def _python(f: _Function) -> list[str]:
    first, *rest = (re.sub(r'[\\"]', r"\\\g<0>", line) for line in f.comment)
    modules = ", ".join(name for name in ("integrate", "special") if f.mentions(rf"\b{name}\."))
    kind = "complex" if _is_complex(f.result) else "float"
    arrays = [f.spelt(v) for v in f.parameters if v.value_shape]
    opening = [
        *(f"{name} = np.asarray({name})" for name in arrays),
        *[f"{f.spelt(f.result)} = np.zeros({f.result.value_shape}, {kind})"] * bool(f.result.value_shape),
    ]
    imports = ["import numpy as np"] * (f.mentions(r"\bnp\.") or bool(opening))
    imports += [f"from scipy import {modules}"] * bool(modules)
    return [
        *([*imports, "", ""] if imports else []),
        f"def {f.name}({f.arguments}):",
        *f.indented(f'"""{first}', *rest, '"""', *opening),
        f"{INDENT}return {f.spelt(f.result)}",
    ]


_LAYOUTS: dict[str, Callable[[_Function], list[str]]] = {
    "c": _c,
    "fortran": _fortran,
    "julia": _julia,
    "octave": _octave,
    "python": _python,
}
