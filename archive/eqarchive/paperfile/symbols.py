"""Build a paper's variables from their declarations."""

import math
import re
from collections import ChainMap
from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from eqarchive.paperfile.fields import Entries, SymbolSpec
from eqarchive.paperfile.yamlfile import Findings, Place
from eqengine.ball import constant_value
from eqengine.errors import Error, ParseError, UnitError, suggestion
from eqengine.expr import tree
from eqengine.expr.matrices import ENTRY, MAX_SIDE
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import normalise_name, parse
from eqengine.transforms.vectors import has_components
from eqengine.units import dimension, split_quantity, to_declared
from eqengine.units.numerals import complex_numeral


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
    symbols = ChainMap(own, cast("dict[str, Variable]", outer)) if outer else own  # a copy would be quadratic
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
    shape = _shape(name, spec)
    entry_units = (
        flat_entries(spec.unit, (3,) if spec.vector else shape, f"'unit' of {name}")
        if isinstance(spec.unit, list)
        else []
    )
    for unit in [spec.unit] if isinstance(spec.unit, str) else entry_units:
        dimension(unit)
    variable = Variable(
        name,
        spec.meaning,
        spec.unit if isinstance(spec.unit, str) else None,
        spec.assume,
        latex=spec.latex,
        decibels=spec.decibels,
        of=tuple(map(normalise_name, spec.of)),
        indexed=spec.indexed,
        first_index=spec.first_index,
        length=normalise_name(spec.length) if spec.length else None,
        vector=spec.vector,
        shape=shape,
        entry_units=tuple(entry_units),
    )
    ends = (_constant(spec.range[0], variable), _constant(spec.range[1], variable)) if spec.range else None
    if ends:
        low, high = map(_number, ends)
        if not low <= high:
            raise Error(f"the range of {name} must run from low to high")
        if high < 0 and not variable.may_be_negative:
            raise Error(f"{name} is assumed {variable.assume}, but its range is negative")
    return replace(
        variable, range=ends, value=None if spec.value is None else _constant(spec.value, variable)
    )


def _shape(name: str, spec: SymbolSpec) -> tuple[int, ...]:
    if spec.shape is None:
        return ()
    if len(spec.shape) not in (1, 2) or not all(1 <= length <= MAX_SIDE for length in spec.shape):
        raise Error(f"'shape' of {name} must be [rows, columns] or [length], each from 1 to {MAX_SIDE}")
    if spec.vector or spec.value is not None:
        raise Error(f"{name} has a 'shape', so it takes no 'vector' or 'value'; an equation can define it")
    if spec.first_index not in ENTRY.values():
        raise Error(f"the entries of {name} count from 0 or from 1, so 'first_index' must be one of those")
    return tuple(spec.shape)


def flat_entries(written: Entries, shape: tuple[int, ...], what: str) -> list[str]:
    """A list of rows, row by row. A column may be a plain list."""
    rows = [row if isinstance(row, list) else [row] for row in written] if isinstance(written, list) else []
    height, width, *_ = (*shape, 1, 1)
    if not shape or [len(row) for row in rows] != [width] * height:
        wanted = f"{height} rows of {width}" if width > 1 else f"a list of {height}" if shape else "one value"
        raise Error(f"{what} must be {wanted}")
    return [entry for row in rows for entry in row]


def _constant(text: str, variable: Variable) -> Node:
    """An exact expression such as ``pi/2``, or a quantity such as ``1.4 pF``."""
    try:
        node = parse(text, expect="value")
    except ParseError as error:
        try:
            _, unit = split_quantity(text)
        except UnitError:
            raise error from None
        if complex_numeral(text) and variable.assume == "complex":
            number = to_declared(text, variable)
            return tree.add(tree.number(number.real), tree.mul(tree.number(number.imag), tree.J))
        value = to_declared(text, variable) if unit not in ("", "pi", "π") else math.nan
        if isinstance(value, complex) or math.isnan(value):
            raise
        return tree.number(value)
    if has_components(node, {}):
        raise Error(f"a range or value of {variable.name} must be a number")
    if any(part.op in tree.BINDERS | tree.REFERENCES for part in tree.walk(node)):
        raise Error(f"a range or value of {variable.name} must be in closed form, with no sum or integral")
    return node


def _number(node: Node) -> float:
    exact = tree.rational(node)
    return constant_value(node) if exact is None or abs(exact) > 1e300 else float(exact)
