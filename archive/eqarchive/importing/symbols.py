"""Declare the symbols of a manuscript."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from eqarchive.importing.outline import Entry
from eqarchive.manuscript import Manuscript, Symbol
from eqarchive.site.typesetting.mathml import to_mathml
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.functions.table import COORDINATES, VECTOR_FUNCTIONS
from eqengine.syntax import to_latex
from eqengine.syntax.latex import name_to_latex
from eqengine.units.reading import read_unit

_FIELD_OPERATORS = ("grad", "div", "curl", "laplacian")


class Declarations:
    def __init__(self, manuscript: Manuscript) -> None:
        self.symbols = dict(manuscript.symbols)
        nodes = [link.node for link in manuscript.relations if link.node]
        self.simplified = _always_alike(nodes)
        for name, call in self.simplified.items():
            self.symbols[name] = replace(
                self.symbols[name], of=(), latex=to_latex(call, manuscript.variables)
            )
        bare = {part.text for part in tree.walk(*nodes) if part.op == "name"}
        self.arguments = {
            name: symbol.of for name, symbol in self.symbols.items() if symbol.of and name in bare
        }
        """Those of each symbol that is a function in some equations, and a plain number in others."""
        self.symbols |= {name: replace(self.symbols[name], of=()) for name in self.arguments}
        self.amplitudes = _amplitudes(nodes, {name for name, symbol in self.symbols.items() if symbol.vector})
        self.symbols |= {name: replace(self.symbols[name], vector=False) for name in self.amplitudes}
        self.complex = _complex(nodes)
        self.needed: dict[str, None] = {}

    def plain(self, node: Node) -> Node:
        """With ``H`` for an ``H(s)`` that has no other argument anywhere, so that it can be evaluated."""
        return tree.rewrite(
            node,
            lambda part: (
                tree.name(part.text) if part.op == "apply" and part.text in self.simplified else part
            ),
        )

    def dependence(self, node: Node) -> dict[str, tuple[str, ...]]:
        """What each symbol must vary with, or its derivatives and integrals would be those of constants."""
        found: defaultdict[str, dict[str, None]] = defaultdict(dict)
        for part in tree.walk(node):
            is_field = part.op == "call" and part.text in _FIELD_OPERATORS
            if not is_field and part.op not in ("Derivative", "Integral"):
                continue
            variables, inside = COORDINATES if is_field else (part.text,), list(tree.walk(part.args[0]))
            names = [each.text for each in inside if each.op == "name"]
            is_explicit = not set(variables).isdisjoint(names)
            for name in names:
                symbol = self.symbols.get(name, Symbol(name, ""))
                is_constant = symbol.is_unit or (
                    is_explicit and set(variables).isdisjoint(symbol.varies_with)
                )
                if name not in variables and not is_constant:
                    found[name] |= dict.fromkeys(variables)
        applied = (
            part.text for part in tree.walk(node) if part.op == "apply" and part.text in self.arguments
        )
        return {name: tuple(variables) for name, variables in found.items()} | {
            name: self.arguments[name] for name in applied
        }

    def local(self, *nodes: Node) -> dict[str, Any]:
        """Declarations for one equation or check, of symbols that elsewhere are plain numbers."""
        changes: defaultdict[str, dict[str, Any]] = defaultdict(dict)
        for node in nodes:
            for name, variables in self.dependence(node).items():
                if not self.symbols[name].of:
                    self.needed |= dict.fromkeys(variables)
                    changes[name]["of"] = list(dict.fromkeys([*changes[name].get("of", ()), *variables]))
            for name in sorted(node.free & self.amplitudes) if _has_directions(node) else ():
                changes[name]["vector"] = True
        return {name: self.fields(self.symbols[name]) | changed for name, changed in changes.items()}

    def entries(self, nodes: Iterable[Node]) -> list[Entry]:
        names = [part.text for part in tree.walk(*nodes) if part.op in tree.SYMBOLS | tree.BINDERS]
        names += self.needed
        for name in names:
            names += [other for other in self.symbols.get(name, Symbol(name, "")).of if other not in names]
        return [self.entry(self.symbols.get(name, Symbol(name, ""))) for name in dict.fromkeys(names)]

    def entry(self, symbol: Symbol) -> Entry:
        fields = self.fields(symbol)
        wanted = ["meaning", "unit", *["value"] * symbol.is_unit, *["shape"] * symbol.matrix]
        missing = [key for key in wanted if not fields.get(key)]
        return Entry(fields, symbol.name, [", ".join(missing)] * bool(missing))

    def fields(self, symbol: Symbol) -> dict[str, Any]:
        fields: dict[str, Any] = {"meaning": re.sub(r"[$\\{}]", "", symbol.meaning)}
        if symbol.is_unit:
            fields = {"meaning": f"the unit {symbol.unit}"} | _in_base_units(symbol.unit)
        elif symbol.unit and _in_base_units(symbol.unit):
            fields["unit"] = symbol.unit
        if symbol.integer or symbol.name in self.complex:
            fields["assume"] = "integer" if symbol.integer else "complex"
        if _bare(symbol.latex) != _bare(name_to_latex(symbol.name)) and can_be_typeset(symbol.latex):
            fields["latex"] = symbol.latex
        kinds = {"of": list(symbol.of), "indexed": symbol.indexed, "vector": symbol.vector}
        return fields | {
            key: value for key, value in (kinds | {"shape": list(symbol.shape)}).items() if value
        }


def _bare(latex: str) -> str:
    return re.sub(r"\\mathrm|[{} ]", "", latex)


def can_be_typeset(latex: str) -> bool:
    try:
        return bool(latex and to_mathml(latex))
    except Error:
        return False


def _in_base_units(text: str) -> dict[str, str]:
    """A unit as a constant in SI: km is 1000 m. Nothing if it is unknown, or has a zero of its own."""
    try:
        unit = read_unit(text)
    except Error:
        return {}
    powers = [name if power == 1 else f"{name}^{power}" for name, power in unit.physical.items()]
    value = "pi/180" if text == "deg" else f"{float(unit.scale):.15g}"
    base = text if unit.scale == 1 and not unit.zero else "*".join(powers) or "1"
    return {"unit": base} | ({} if unit.zero else {"value": value})


def _always_alike(nodes: list[Node]) -> dict[str, Node]:
    """The functions that are only ever given one list of symbols, and are not differentiated or summed."""
    calls: defaultdict[str, set[Node]] = defaultdict(set)
    bound: set[str] = set()
    for part in tree.walk(*nodes):
        if part.op == "apply":
            calls[part.text].add(part)
        elif part.op in tree.BINDERS or (part.op == "call" and part.text in _FIELD_OPERATORS):
            bound |= part.args[0].free
    alike = {name: found.pop() for name, found in calls.items() if len(found) == 1 and name not in bound}
    subjects = {node.args[0] for node in nodes}
    return {name: call for name, call in alike.items() if call in subjects and call.free != {name}}


def _has_directions(node: Node) -> bool:
    parts = tree.walk(node)
    return any(part.text in VECTOR_FUNCTIONS or part.text in ("i_x", "i_y", "i_z") for part in parts)


def _amplitudes(nodes: list[Node], vectors: set[str]) -> set[str]:
    """Bold symbols that are divided by, as no vector can be, and those in the same equations."""
    found = {part.args[0].text for part in tree.walk(*nodes) if part.op == "inv"} & vectors
    for node in nodes * 2:
        if node.free & found and not _has_directions(node):
            found |= node.free & vectors
    return found


def _complex(nodes: list[Node]) -> set[str]:
    """The symbols that are mostly given by something complex, or whose real part or conjugate is taken."""
    found = {
        part.args[0].text
        for part in tree.walk(*nodes)
        if part.op == "call"
        and part.text in ("re", "im", "arg", "conjugate")
        and part.args[0].op in tree.SYMBOLS
    }

    def is_complex(node: Node) -> bool:
        if node.op == "call" and node.text in ("re", "im", "arg", "Abs"):
            return False
        return (
            node is tree.J
            or (node.op in tree.SYMBOLS and node.text in found)
            or any(map(is_complex, node.args))
        )

    definitions: defaultdict[str, list[Node]] = defaultdict(list)
    for node in nodes:
        if tree.is_equation(node) and node.args[0].op in tree.SYMBOLS:
            definitions[node.args[0].text].append(node.args[1])
    for name, bodies in [*definitions.items()] * 2:  # twice, for a definition that comes after its use
        if 2 * sum(map(is_complex, bodies)) >= len(bodies):
            found.add(name)
    return found
