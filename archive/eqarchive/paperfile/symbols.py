"""Build a paper's variables from their declarations."""

import re
from collections.abc import Mapping

from eqarchive.paperfile.fields import SymbolSpec
from eqarchive.paperfile.yamlfile import Findings, Place
from eqengine.errors import Error, suggestion
from eqengine.precise import constant_value
from eqengine.syntax import normalise_name, parse, tree
from eqengine.syntax.tree import Node
from eqengine.units import dimension
from eqengine.variables import Variable


def build_symbols(
    specs: Mapping[str, SymbolSpec], outer: Mapping[str, Variable], findings: Findings, place: Place
) -> Mapping[str, Variable]:
    """The outer symbols, with these declared over them."""
    if not specs:
        return outer
    own: dict[str, Variable] = {}
    for key, spec in specs.items():
        name = normalise_name(key)
        if name in own:
            findings.add(
                (*place, "symbols", key), f"'{key}' is the symbol '{name}', which is already declared"
            )
        own[name] = Variable(name)  # stands in if this one is faulty, so that its uses are not reported too
        with findings.at(*place, "symbols", key):
            own[name] = _variable(name, spec)
    symbols = {**outer, **own}
    for key in specs:
        variable = own[normalise_name(key)]
        for other in (*variable.of, *filter(None, [variable.length])):
            if other not in symbols:
                message = f"'{other}' is not a declared symbol.{suggestion(other, symbols)}"
                findings.add((*place, "symbols", key), message)
    return symbols


def _variable(name: str, spec: SymbolSpec) -> Variable:
    if not re.fullmatch(r"[A-Za-z]\w{0,63}", name, re.ASCII):
        raise Error(f"'{name}' cannot name a symbol: use a letter, then letters, digits or underscores")
    if spec.unit is not None:
        dimension(spec.unit)
    variable = Variable(
        name,
        spec.meaning,
        spec.unit,
        spec.assume,
        range=(_constant(spec.range[0]), _constant(spec.range[1])) if spec.range else None,
        value=_constant(spec.value) if spec.value is not None else None,
        latex=spec.latex,
        decibels=spec.decibels,
        of=tuple(map(normalise_name, spec.of)),
        indexed=spec.indexed,
        first_index=spec.first_index,
        length=normalise_name(spec.length) if spec.length else None,
        vector=spec.vector,
    )
    if variable.range:
        low, high = (_number(end) for end in variable.range)
        if not low <= high:
            raise Error(f"the range of {name} runs from low to high")
        if high < 0 and not variable.may_be_negative:
            raise Error(f"{name} is assumed {variable.assume}, but its range is negative")
    return variable


def _constant(text: str) -> Node:
    return parse(text, expect="value")


def _number(node: Node) -> float:
    exact = tree.rational(node)
    return constant_value(node) if exact is None or abs(exact) > 1e300 else float(exact)
