"""Work an equation at one point, for its page's example, calculator and Python call.

The engine's fast evaluator and its ball arithmetic must agree there, or the build fails.
"""

import cmath
import warnings
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import cycle, islice
from typing import Any, TypedDict

import numpy as np

from eqarchive.items.equation import Equation
from eqarchive.site.calculators.calculator import calculator_data, obstacle
from eqarchive.site.calculators.calculator_spec import CalculatorSpec, both_sides, explicit, rearranged
from eqarchive.site.calculators.typical_point import Values, candidates, meets, value_at
from eqarchive.site.errors import BuildFailed
from eqarchive.site.typesetting.wording import typed_number
from eqengine.errors import Error
from eqengine.expr import tree
from eqengine.expr.matrices import has_matrices
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.entries import component_formulas
from eqengine.formulas.formula import Formula
from eqengine.syntax import name_to_latex, parse, to_latex
from eqengine.transforms.algebra import isolate
from eqengine.transforms.substitution import substitute
from eqengine.units import to_declared

AGREEMENT = 1e-9
_POINTS_TRIED = 8
_LARGEST_FILLED = 160
_MOST_OUTPUTS = 4
"""The curves that a plot has colours for."""

Given = Mapping[str, str | list[str]]


class Worksheet(TypedDict, total=False):
    """What a page shows. Numbers are text, as one would type them.

    ``given`` and ``results`` are the worked example, and ``filled`` its formula with the numbers put in.
    ``unknown`` is the symbol that a Python call with ``given`` finds. The calculator begins at ``start``
    and plots ``against`` one input; where there is none, ``obstacle`` says why.
    """

    given: dict[str, str]
    filled: str
    results: list[dict[str, Any]]
    unknown: str | None
    calculator: dict[str, Any]
    start: dict[str, str]
    against: str | None
    outputs: list[dict[str, Any]]
    conditions: list[str]
    obstacle: str


@dataclass(frozen=True)
class _Working:
    """A calculator at a point. If ``unknown`` is one of its inputs, the value there was found as a root."""

    spec: CalculatorSpec
    point: Values
    unknown: str | None = None

    @property
    def shown(self) -> CalculatorSpec:
        """The spec without the closed forms that are not the root here."""
        return replace(self.spec, outputs=self.spec.outputs[:1]) if self.spec.rearranges else self.spec


def worksheet(equation: Equation, given: Given) -> Worksheet:
    """``given`` holds the values of a declared example, which are preferred to typical ones."""
    formula = equation.formula
    spec = explicit(formula) or both_sides(formula)
    if spec is None:
        if has_matrices(formula.expanded, formula.variables):
            return {"obstacle": "it takes a matrix or equates two, and a page takes only numbers"}
        return {"obstacle": "it relates functions, fields or arrays that are left unspecified"}
    if has_matrices(formula.expanded, formula.variables) and not spec.outputs[0].variable:
        formula = replace(component_formulas(formula)[0], subject=formula.subject)
        equation = replace(equation, formula=formula)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # trial points may lie outside a condition
        work = _work_explicit if spec.outputs[0].variable else _work_implicit
        working = work(equation, spec, given)
    if working is None:
        return {"obstacle": "no point was found within its ranges and conditions at which it has a value"}
    return _example(formula, working) | _calculator(formula, working)


def _points(formula: Formula, spec: CalculatorSpec, given: Given) -> Iterator[Values]:
    conditions = [condition for _, condition in spec.conditions]
    typical = list(islice(candidates(spec.inputs, conditions, formula.variables), _POINTS_TRIED))
    if typical and given:
        with suppress(Error):
            yield typical[0] | _read(given, spec)
    yield from typical


def _read(given: Given, spec: CalculatorSpec) -> Values:
    values: Values = {}
    for variable in spec.inputs:
        if variable.name in given:
            value = values[variable.name] = to_declared(given[variable.name], variable)
            if isinstance(value, list) and not variable.indexed:
                values[variable.name] = value[0]
            elif variable.length:
                values[variable.length] = len(value)
    return values


def _values(formula: Formula, spec: CalculatorSpec, point: Values) -> list[complex] | None:
    """The outputs, if each has a value of the kind that its symbol allows."""
    values = [value_at(output.value, point, formula.variables) for output in spec.outputs]
    for value, output in zip(values, spec.outputs, strict=True):
        variable = output.variable
        if not cmath.isfinite(value):
            return None
        if (
            variable
            and variable.assume != "complex"
            and (value.imag or (value.real < 0 and not variable.may_be_negative))
        ):
            return None
    return values


def _entries(equation: Equation, unknown: str, point: Values) -> list[complex]:
    """The unknown, or each of its entries; nothing if it cannot be found."""
    try:
        found = equation.solve(unknown, **{name: v for name, v in point.items() if name != unknown})
    except Error:
        return []
    return list(map(complex, np.ravel(found)))


def _agree(first: complex, second: complex) -> bool:
    return abs(first - second) <= AGREEMENT * abs(second)


def _work_explicit(equation: Equation, spec: CalculatorSpec, given: Given) -> _Working | None:
    """A point where the value is not zero is preferred, as it shows more."""
    formula, found = equation.formula, None
    for point in _points(formula, spec, given):
        if (values := _values(formula, spec, point)) and (found is None or any(values)):
            found = point, values
            if any(values):
                break
    if found is None:
        return None
    point, exact = found
    unknown = formula.expanded.args[0].text
    entries = _entries(equation, unknown, point) if equation.evaluator.evaluable else []
    for fast, value in zip(entries, exact, strict=False):
        if value and not _agree(fast, value):
            raise _disagreement(point, f"the evaluator gives {fast}, and ball arithmetic {value}")
    return _Working(spec, point, unknown if entries else None)


def _work_implicit(equation: Equation, sides: CalculatorSpec, given: Given) -> _Working | None:
    formula = equation.formula
    points = _points(formula, sides, given)
    valued = [(point, values) for point in points if (values := _values(formula, sides, point))]
    if not valued:
        return None
    compares = formula.expanded.text != "=" or all(_agree(*values) for _, values in valued)
    if formula.subject is None and compares:
        return _Working(sides, valued[0][0])
    free = [v.name for v in sides.inputs if v.is_scalar and not v.is_integer and v.value is None]
    free.sort(key=lambda name: not isolate(formula.expanded, name))
    for unknown in [formula.subject] if formula.subject else free[:2]:
        found = None
        for point, _ in valued:
            if roots := _entries(equation, unknown, point):
                found = point | {unknown: roots[0]}, unknown, roots[0]
                if meets((condition for _, condition in sides.conditions), found[0], formula.variables):
                    break
        if found:
            return _at_root(equation, sides, *found)
    return _Working(sides, valued[0][0])


def _at_root(
    equation: Equation, sides: CalculatorSpec, point: Values, unknown: str, root: complex
) -> _Working:
    """The closed forms, the one that gives this root first; failing that, both sides, meeting there."""
    formula = equation.formula
    residual = tree.residual(formula.expanded)
    step = AGREEMENT * (abs(root) or 1)
    below, at, above = (
        value_at(residual, point | {unknown: root + k * step}, formula.variables) for k in (-1, 0, 1)
    )
    if abs(at) > max(abs(above - at), abs(below - at)):
        raise _disagreement(point, f"the solver's {unknown} is no root in ball arithmetic")
    others = {name: value for name, value in point.items() if name != unknown}
    if spec := rearranged(formula, unknown):
        for output in spec.outputs:
            if _agree(value_at(output.value, others, formula.variables), root):
                ordered = (output, *(other for other in spec.outputs if other is not output))
                return _Working(replace(spec, outputs=ordered), others, unknown)
    return _Working(sides, point, unknown)


def _disagreement(point: Values, what: str) -> Error:
    at = ", ".join(f"{name} = {typed_number(value)}" for name, value in point.items())
    return BuildFailed(f"at {at} {what}")


def _labels(formula: Formula, spec: CalculatorSpec) -> list[dict[str, Any]]:
    return [
        {"latex": to_latex(output.label, formula.variables), "unit": output.variable.unit, "symbol": True}
        if output.label and output.variable
        else {"latex": rf"\text{{{side} side}}", "unit": None, "symbol": False}
        for output, side in zip(spec.outputs, cycle(("left", "right")))
    ]


def _example(formula: Formula, working: _Working) -> Worksheet:
    spec, point, unknown = working.shown, working.point, working.unknown
    given = {v.name: point[v.name] for v in spec.inputs if v.name != unknown}
    if unknown in point:
        label = {
            "latex": to_latex(tree.name(unknown), formula.variables),
            "unit": formula.variables[unknown].unit,
        }
        results = [label | {"value": typed_number(point[unknown], 6)}]
    else:
        pairs = zip(_labels(formula, spec), _values(formula, spec, point) or (), strict=True)
        results = [label | {"value": typed_number(value, 6)} for label, value in pairs]
    numbers = {name: _number(v) for name, v in point.items() if name != unknown and not isinstance(v, list)}
    return {
        "given": {name: typed_number(value) for name, value in given.items()},
        "filled": _filled(formula, spec, numbers),
        "results": results,
        "unknown": unknown,
    }


def _filled(formula: Formula, spec: CalculatorSpec, numbers: Mapping[str, Node]) -> str:
    """The formula with the numbers put in, unless it would be too long to read."""
    first, *others = spec.outputs
    left, right = (first.label, first.value) if first.label and not others else formula.expanded.args
    sides = [left if first.label else substitute(left, numbers), substitute(right, numbers)]
    filled = formula.expanded.with_args(sides)
    return to_latex(filled, formula.variables) if numbers and _size(filled) <= _LARGEST_FILLED else ""


@lru_cache(maxsize=4096)
def _size(node: Node) -> int:
    return 1 + sum(map(_size, node.args))


def _number(value: complex) -> Node:
    return parse(typed_number(value, 6).replace("j", "*j"))


def _calculator(formula: Formula, working: _Working) -> Worksheet:
    spec = working.spec
    reason = obstacle(spec, working.point, formula.variables) if spec.inputs else "it has nothing to vary"
    if len(working.shown.outputs) > _MOST_OUTPUTS:
        reason = f"its result has more than {_MOST_OUTPUTS} entries"
    if reason:
        return {"obstacle": reason}
    # Nine digits fit a box, but rounding could take a value across the edge of a condition, or off a root.
    exact = {working.unknown, *(name for _, condition in spec.conditions for name in condition.free)}
    return {
        "calculator": calculator_data(spec, seeks_roots=working.unknown in working.point),
        "start": {
            v.name: typed_number(working.point[v.name], 15 if v.name in exact else 9) for v in spec.inputs
        },
        "against": working.unknown if working.unknown in working.point else _most_telling(spec),
        "outputs": _labels(formula, working.shown),
        "conditions": [to_latex(stated, formula.variables) for stated, _ in spec.conditions],
    }


def _most_telling(spec: CalculatorSpec) -> str | None:
    """The input to plot against: best a continuous one, with a range, that the result's symbol names."""
    named = "".join(output.variable.latex for output in spec.outputs if output.variable).partition("(")[2]

    def rank(variable: Variable) -> tuple[bool, ...]:
        in_result = name_to_latex(variable.name) in named
        return variable.is_integer, variable.range is None, variable.value is not None, not in_result

    plottable = (v for v in spec.inputs if not v.indexed and v.assume != "complex")
    return next((variable.name for variable in sorted(plottable, key=rank)), None)
