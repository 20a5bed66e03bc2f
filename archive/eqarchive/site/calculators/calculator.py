"""Describe a spec as the data that the page's calculator runs. No code is generated."""

import math
from collections.abc import Mapping
from typing import Any, assert_never

from eqarchive.site.calculators.calculator_spec import CalculatorSpec
from eqarchive.site.calculators.typical_point import Values, is_logarithmic, range_of, value_at
from eqengine.expr import tree
from eqengine.expr.tree import Node, Op
from eqengine.expr.variables import Variable
from eqengine.functions.table import primitive_function
from eqengine.transforms.calculus import primitive

_TERMS_TRIED = (100, 2000)
_PREFIXED_UNITS = frozenset({"Hz", "m", "s", "F", "H", "V", "A", "W", "S", "ohm", "V/m", "rad/s"})
_PREFIXES = {"p": 1e-12, "n": 1e-9, "u": 1e-6, "m": 1e-3, "": 1, "k": 1e3, "M": 1e6, "G": 1e9}


def flatten(roots: list[Node]) -> tuple[list[list[Any]], list[int]]:
    """Rows of ``[op, text, *rows of its arguments]`` in primitive functions, and the row of each root."""
    rows: list[list[Any]] = []
    row_of: dict[Node, int] = {}

    def visit(node: Node) -> int:
        if node not in row_of:
            rows.append([node.op, node.text, *map(visit, node.args)])
            row_of[node] = len(rows) - 1
        return row_of[node]

    return rows, [visit(primitive(root)) for root in roots]


def calculator_data(spec: CalculatorSpec, *, seeks_roots: bool) -> dict[str, Any]:
    """With ``seeks_roots``, the outputs are two sides, and the page says where they meet."""
    values, conditions = [output.value for output in spec.outputs], [c for _, c in spec.conditions]
    equation = spec.rearranges or (tree.relation(values[0], values[1]) if seeks_roots else tree.TRUE)
    rows, (equation_row, *roots) = flatten([equation, *values, *conditions])
    variable = spec.outputs[0].variable
    return {
        "rows": rows,
        "inputs": [_input(each) for each in spec.inputs],
        "outputs": roots[: len(values)],
        "real": variable is not None and variable.assume != "complex",
        "signed": variable is None or variable.may_be_negative,
        "conditions": roots[len(values) :],
        "equation": None if equation is tree.TRUE else equation_row,
        "unknown": _input(variable) if variable and spec.rearranges else None,
    }


def _input(variable: Variable) -> dict[str, Any]:
    return {
        "name": variable.name,
        "assume": variable.assume,
        "range": None if variable.indexed or variable.assume == "complex" else range_of(variable),
        "logarithmic": is_logarithmic(variable),
        "first_index": variable.first_index if variable.indexed else None,
        "length": variable.length,
        "multiples": _multiples(variable.unit),
    }


def _multiples(unit: str | None) -> dict[str, float]:
    """The units that may be typed after a number, each with its size in the declared one."""
    if unit == "rad":
        return {"rad": 1, "deg": math.pi / 180, "°": math.pi / 180}
    if unit in _PREFIXED_UNITS:
        return {prefix + unit: size for prefix, size in _PREFIXES.items()} | (
            {"cm": 0.01} if unit == "m" else {}
        )
    return {} if unit in (None, "1") else {str(unit): 1}


def obstacle(spec: CalculatorSpec, start: Values, variables: Mapping[str, Variable]) -> str:
    """Why a browser cannot evaluate this to nine digits; nothing if it can."""
    roots = [primitive(output.value) for output in spec.outputs]
    for node in tree.walk(*roots):
        if not _runs_in_browser(node.op):
            return f"it holds a {node.op}, which a page cannot work out"
        reach = primitive_function(node.text, len(node.args)).browser if node.op == "call" else "complex"
        if reach is None:
            return f"it needs {node.text}, which a page does not have"
        if reach == "real" and _may_be_complex(node, variables):
            return f"it needs {node.text} of a complex number"
        if node.op in ("Integral", "Product") and _is_endless(node):
            return f"its {node.op.lower()} has an infinite range"
    for root in roots:
        if any(node.op == "Sum" and _is_endless(node) for node in tree.walk(root)):
            whole = value_at(root, start, variables)
            partial = (value_at(_cut_short(root, terms), start, variables) for terms in _TERMS_TRIED)
            if not any(abs(value - whole) <= 1e-14 * abs(whole) for value in partial):
                return "its series converges too slowly"
    return ""


def _runs_in_browser(op: Op) -> bool:
    """Whether ``machine.js`` has a case for this type of node."""
    match op:
        case "number" | "constant" | "name" | "index" | "neg" | "inv" | "add" | "mul" | "pow" | "call":
            return True
        case "Piecewise" | "Integral" | "Sum" | "Product" | "relation" | "and" | "or":
            return True
        case "apply" | "Derivative" | "Subs" | "lhs" | "rhs" | "residual":
            return False
        case _:
            assert_never(op)


def _is_endless(node: Node) -> bool:
    return any(map(tree.infinite_sign, node.args[1:]))


def _may_be_complex(node: Node, variables: Mapping[str, Variable]) -> bool:
    if node.op == "call" and primitive_function(node.text, len(node.args)).is_real_valued:
        return False
    declared = node.op in tree.SYMBOLS and node.text in variables and variables[node.text].assume == "complex"
    return declared or node is tree.J or any(_may_be_complex(arg, variables) for arg in node.args)


def _cut_short(root: Node, last: int) -> Node:
    def rule(node: Node) -> Node:
        if node.op != "Sum":
            return node
        ends = (
            tree.number(sign * last) if (sign := tree.infinite_sign(end)) else end for end in node.args[1:]
        )
        return node.with_args([node.args[0], *ends])

    return tree.rewrite(root, rule)
