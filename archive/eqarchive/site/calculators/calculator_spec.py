"""What can be computed from a formula without finding a root."""

from collections.abc import Iterable
from dataclasses import dataclass

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.transforms.algebra import isolate
from eqengine.transforms.calculus import primitive
from eqengine.transforms.substitution import substitute
from eqengine.transforms.vectors import components, has_components


@dataclass(frozen=True)
class Output:
    """An expression, and the symbol that it gives. One side of a relation gives none."""

    value: Node
    label: Node | None = None
    variable: Variable | None = None


@dataclass(frozen=True)
class CalculatorSpec:
    """Outputs as expressions in the inputs. Each condition is paired with its form in those inputs."""

    outputs: tuple[Output, ...]
    inputs: tuple[Variable, ...]
    conditions: tuple[tuple[Node, Node], ...]
    rearranges: Node | None = None
    """The equation of which the outputs are candidate roots, if that is what they are."""


def explicit(formula: Formula) -> CalculatorSpec | None:
    """The right side, where the left is one symbol. A vector or matrix gives each entry."""
    left, right = formula.expanded.args
    defines = tree.is_equation(formula.expanded) and left.op in tree.SYMBOLS and left.text not in right.free
    if not defines or formula.subject not in (None, left.text):
        return None
    variable = formula.variables[left.text]
    sides = components(formula.expanded, formula.variables)
    pairs = zip(sides, variable.components, strict=True)
    outputs = [Output(side.args[1], side.args[0], entry) for side, entry in pairs]
    return _spec(formula, outputs, {left.text: right} if variable.is_scalar else {})


def rearranged(formula: Formula, name: str) -> CalculatorSpec | None:
    """One output for each closed form of a symbol. Which of them is a true root depends on the inputs."""
    variable, forms = formula.variables[name], isolate(formula.expanded, name)
    sides = both_sides(formula)
    if not sides or not forms or not variable.is_scalar or (variable.assume == "complex" and len(forms) > 1):
        return None
    outputs = tuple(Output(form, tree.name(name), variable) for form in forms)
    inputs = tuple(other for other in sides.inputs if other.name != name)
    return CalculatorSpec(outputs, inputs, sides.conditions, rearranges=formula.expanded)


def both_sides(formula: Formula) -> CalculatorSpec | None:
    first, *others = components(formula.expanded, formula.variables)
    return None if others else _spec(formula, map(Output, first.args), {})


def _spec(formula: Formula, wanted: Iterable[Output], found: dict[str, Node]) -> CalculatorSpec | None:
    """None if an output needs something that is not numbers, such as an unspecified function."""
    outputs = tuple(wanted)
    if not all(_is_numeric(output.value, formula) for output in outputs):
        return None
    names = tree.free_in_order(*(output.value for output in outputs))
    lengths = [formula.variables[name].length for name in names]
    known = {*names, *filter(None, lengths)}
    conditions = ((stated, substitute(stated, found)) for stated in formula.expanded_conditions)
    return CalculatorSpec(
        outputs,
        tuple(formula.variables[name] for name in names if name not in lengths),
        tuple(pair for pair in conditions if pair[1].free <= known and _is_numeric(pair[1], formula)),
    )


def _is_numeric(node: Node, formula: Formula) -> bool:
    if not all(name in formula.variables for name in node.free) or has_components(node, formula.variables):
        return False
    if any(part.op == "apply" or (part.op == "index" and len(part.args) > 1) for part in tree.walk(node)):
        return False
    try:
        primitive(node)
    except ExpressionError:
        return False
    return True
