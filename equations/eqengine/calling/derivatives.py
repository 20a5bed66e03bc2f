"""How what a formula gives changes with each of its inputs.

A symbol that stands alone on one side has the derivative of the other side. Any other root y of F(x, y) = 0
has dy/dx = -(∂F/∂x)/(∂F/∂y), by the implicit function theorem.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

import numpy as np

from eqengine.calling import arguments, reports
from eqengine.calling.binding import Binder
from eqengine.calling.chains import two_sided
from eqengine.calling.containers import Elementwise
from eqengine.calling.evaluator import Evaluator
from eqengine.calling.matrices import MatrixEvaluator, stacked
from eqengine.calling.relation import Relation, relation_of
from eqengine.errors import ArgumentError, DomainError, DomainWarning, ExpressionError, suggestion
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.functions.table import primitive_function
from eqengine.notices import warn, without_repeats
from eqengine.numeric.inputs import Array, Inputs
from eqengine.numeric.partial_derivative import PartialDerivative
from eqengine.transforms.calculus import primitive
from eqengine.units import as_quantity, find_quantity

Entry = tuple[int, ...]
"""The position of one number within a sequence; empty for a plain symbol."""

_SHIFT = "(shift)"
NUDGE, STEADY = 2.0**-46, 1e-2
"""Tuned: a root is multiple if ∂F/∂y changes by the second when y does by the first, both relatively."""
_DUST = 1e-9
"""Tuned: an imaginary part this much smaller than the real part is rounding."""


@dataclass(frozen=True)
class Output:
    """One number that a call gives, and the scalar formula that fixes it."""

    evaluator: Evaluator
    variable: Variable

    @property
    def relation(self) -> Relation:
        return _relation_of(self.evaluator.formula)

    def value(self, values: Mapping[str, Any], within: Any = None) -> Any:
        if self.evaluator.formula.subject == self.variable.name and within is None:
            return self.evaluator(**values)
        return self.evaluator.solve(self.variable.name, within=within, **values)

    def slope(self, name: str, values: Mapping[str, Any], value: Any, entry: Entry = ()) -> Array:
        """Its derivative where it has this value, for plain arrays. NaN where there is none."""
        formula, unknown = self.evaluator.formula, self.variable.name
        point = self.inputs(values).plus({unknown: value, _SHIFT: 0.0})
        wanted = np.broadcast_to(np.isfinite(value), point.shape)
        if name not in self.relation.node.free:
            return np.where(wanted, 0.0, np.nan)
        if self.variable.is_integer:
            raise ExpressionError(f"{formula.name}: {unknown} is a whole number, so it has no derivative")
        is_complex = self.variable.assume == "complex"
        if (body := self.relation.formula_for(unknown)) is not None:
            return _partial(formula, body, name, entry, is_complex)(point, wanted)
        residual = tree.residual(self.relation.node)
        by_unknown = _partial(formula, residual, unknown, (), True)
        below, beside = (by_unknown(point.plus({unknown: value * k}), wanted) for k in (1, 1 + NUDGE))
        with np.errstate(all="ignore"):
            slope = -_partial(formula, residual, name, entry, True)(point, wanted) / below
            exists = np.isfinite(slope) & ~(abs(beside - below) > STEADY * abs(below))
            if is_complex:
                return np.where(exists, slope, np.nan)
            return np.where(exists & (abs(slope.imag) <= _DUST * abs(slope.real)), slope.real, np.nan)

    def inputs(self, values: Mapping[str, Any]) -> Inputs:
        formula = self.evaluator.formula
        binder = Binder(formula.name, self.relation, formula.variables, self.evaluator.defaults)
        return binder.inputs(binder.convert(values, self.variable.name, None)[0])

    def report_gaps(self, name: str, gaps: Any, values: Mapping[str, Any]) -> None:
        if np.any(gaps):
            formula = self.evaluator.formula
            report_gaps(formula.name, self.variable.name, name, gaps, self.inputs(values), formula.variables)


def report_gaps(
    owner: str, of: str, name: str, gaps: Any, point: Inputs, variables: Mapping[str, Variable]
) -> None:
    """Raise for a scalar, or warn for an array, where there is a value but no derivative."""
    first = point.take(np.asarray(np.argmax(gaps) if np.shape(gaps) == point.shape else 0))
    fault, place = (
        f"{of} has no finite derivative with respect to {name}",
        reports.show_point(first, variables),
    )
    if not np.ndim(gaps):
        raise DomainError(f"{owner}: {fault} at {place}")
    share = f"{np.count_nonzero(gaps):,} of {np.size(gaps):,} elements"
    warn(f"{owner}: {fault} for {share}, which are NaN; the first is at {place}", DomainWarning)


@dataclass(frozen=True)
class Call:
    """A call of a formula of any form, as the numbers that it gives.

    Attributes
    ----------
    values
        Each scalar, sequence, and entry of a matrix that was given, in its declared unit.
    like
        One of the caller's quantities, if there was any.
    """

    sought: Variable
    outputs: list[Output]
    values: dict[str, Any]
    like: Any

    def values_for(self, output: Output) -> dict[str, Any]:
        taken = output.relation.symbols + output.relation.extras
        return {name: value for name, value in self.values.items() if name in taken}

    def gather(self, work: Callable[[Output, dict[str, Any]], Any], unit: str | None, dtype: type) -> Any:
        """Do some work on plain arrays for each output, and give it the labels and units of the arguments."""
        parts = []
        with without_repeats():
            for output in self.outputs:
                values, ranks = self.values_for(output), output.relation.ranks
                parts.append(Elementwise(partial(work, output), self.sought.name, unit, dtype, ranks)(values))
        if self.sought.value_shape:
            return stacked(list(np.broadcast_arrays(*parts)), self.sought.value_shape, unit, self.like)
        return parts[0] if self.like is None else as_quantity(parts[0], unit, self.like)


def call_of(evaluator: Evaluator, unknown: str | None, args: Mapping[str, Any]) -> Call:
    """With no ``unknown``, the call is for the subject, or for the one symbol that is not given."""
    evaluator = two_sided(evaluator, args, unknown)
    formula, names = evaluator.formula, [variable.name for variable in evaluator.symbols]
    if not evaluator.evaluable:
        evaluator()  # raises, saying why
    given = {arguments.match_name(spelling, formula.variables) for spelling in args}
    supplied = {
        *given,
        *(v.length for v in evaluator.symbols),
        *(v.name for v in evaluator.symbols if v.value),
    }
    left_open = [name for name in names if name not in supplied]
    if unknown is None and formula.subject is None and len(left_open) != 1:
        raise ArgumentError(f"{formula.name} needs all but one of {', '.join(names)}, and gives that one")
    unknown = arguments.match_name(str(unknown or formula.subject or left_open[0]), names)
    if unknown not in names:
        raise ArgumentError(f"{formula.name} has no symbol '{unknown}'.{suggestion(unknown, names)}")
    if unknown in given:
        raise ArgumentError(f"{formula.name}: {unknown} is what is sought, so it takes no value")
    sought, like = formula.variables[unknown], find_quantity(list(args.values()))
    if isinstance(evaluator, MatrixEvaluator):
        parts, values = evaluator.by_entry(unknown, args)
        return Call(sought, list(map(Output, parts, sought.components)), values, like)
    relation = _relation_of(formula)
    matched = arguments.match_arguments(formula.name, args, relation.symbols + relation.extras)
    values = {name: arguments.in_declared_unit(v, formula.variables[name]) for name, v in matched.items()}
    return Call(sought, [Output(evaluator, sought)], values, like)


def derivative(evaluator: Evaluator, name: str, args: Mapping[str, Any], of: str | None = None) -> Any:
    """The derivative of the subject, or of the symbol ``of``, with respect to a symbol."""
    call, formula = call_of(evaluator, of, args), evaluator.formula
    known = [v.name for output in call.outputs for v in output.evaluator.symbols]
    known = [each for each in dict.fromkeys(known) if each not in (v.name for v in call.sought.components)]
    name = arguments.match_name(str(name).replace(" ", ""), known)
    if name not in known:
        hint = suggestion(name, known) or f" Its inputs are {', '.join(known) or 'none'}."
        raise ArgumentError(f"{formula.name}: {call.sought.name} has no input '{name}'.{hint}")
    variable = formula.variables_with_components[name]
    if variable.indexed:
        raise ArgumentError(f"{formula.name}: {name} is a whole sequence, and a derivative needs one number")

    def work(output: Output, values: dict[str, Any]) -> Any:
        value = output.value(values)
        slope = output.slope(name, values, value)
        output.report_gaps(name, np.isnan(slope) & np.isfinite(value), values)
        return slope if slope.ndim else slope.item()

    unit = f"({call.sought.unit})/({variable.unit})" if call.sought.unit and variable.unit else None
    return call.gather(work, unit, complex if call.sought.assume == "complex" else float)


_relation_of = lru_cache(maxsize=256)(relation_of)


@lru_cache(maxsize=256)
def _partial(formula: Formula, root: Node, name: str, entry: Entry, is_complex: bool) -> PartialDerivative:
    variable = formula.variables[name]
    require_derivative(formula.name, root, variable)
    if entry:
        root, name = tree.rewrite(root, partial(_shifted, variable, entry)), _SHIFT
    return PartialDerivative(root, name, formula.variables, is_complex=is_complex)


def require_derivative(owner: str, root: Node, variable: Variable) -> None:
    """Raise if a tree can have no derivative in a symbol, at any point."""
    name = variable.name
    if variable.is_integer:
        raise ExpressionError(f"{owner}: {name} is a whole number, so nothing has a derivative in it")
    for node in tree.walk(primitive(root)) if variable.assume == "complex" else ():
        is_part = node.op == "call" and primitive_function(node.text, len(node.args)).continuity != "analytic"
        if is_part and name in node.free:
            raise ExpressionError(
                f"{owner} has no derivative in the complex {name}, as it takes {node.text} of it; "
                f"write {name} in real and imaginary parts"
            )


def _shifted(variable: Variable, entry: Entry, node: Node) -> Node:
    """One entry of a sequence with a shift added, so that a derivative in the shift is one in that entry."""
    if node.op != "index" or node.text != variable.name:
        return node
    places = (tree.number(at + variable.first_index) for at in entry)
    chosen = (tree.call("KroneckerDelta", *pair) for pair in zip(node.args, places, strict=True))
    return tree.add(node, tree.mul(tree.name(_SHIFT), *chosen))
