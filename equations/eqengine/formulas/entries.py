"""A formula between vectors or matrices, as formulas between numbers."""

from collections.abc import Collection

from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.formulas.formula import Formula
from eqengine.transforms.matrix_equations import isolate_matrix
from eqengine.transforms.vectors import components, with_components


def component_formulas(formula: Formula, relation: Node | None = None) -> list[Formula]:
    """One for each component of its expanded relation, or of a rearrangement of that.

    Where a component has one symbol alone on its left, that is its subject.
    """
    variables = with_components(formula.variables)
    stated = (part for c in formula.expanded_conditions for part in components(c, formula.variables))
    conditions = tuple(stated)

    def subject(part: Node) -> str | None:
        left, right = part.args
        return left.text if left.op in tree.SYMBOLS and left.text not in right.free else None

    return [
        Formula(formula.name, tree.rewrite(part, _without_idle_slope), variables, subject(part), conditions)
        for part in components(relation or formula.expanded, formula.variables)
    ]


def _without_idle_slope(node: Node) -> Node:
    """The gradient of ``x*y`` needs no value of ``z``."""
    is_idle = node.op == "Derivative" and len(node.args) == 1 and node.text not in node.args[0].free
    return tree.ZERO if is_idle else node


def formulas_for(formula: Formula, unknown: str, known: Collection[str]) -> list[Formula]:
    """The formula that fixes a scalar; or for a vector or matrix, one for each component."""
    variables = formula.variables
    if variables[unknown].value_shape:
        rearranged = isolate_matrix(formula.expanded, unknown, variables)
        if rearranged is None or not tree.is_equation(rearranged):
            raise ExpressionError(
                f"{formula.name} cannot be rearranged for {unknown}: it must stand once in an equation, "
                "and be multiplied only by numbers and square matrices"
            )
        return component_formulas(formula, rearranged)
    given = {part.name for name in known for part in variables[name].components}
    parts = component_formulas(formula)
    closed = [part for part in parts if part.relation.free <= {unknown, *given} and part.relation.free]
    if len(closed) > 1:
        raise ExpressionError(
            f"{formula.name} gives {len(closed)} equations for the one unknown {unknown}: "
            "write the entry that fixes it as an equation of its own"
        )
    holding = [part for part in (*closed, *parts) if unknown in part.relation.free]
    if not holding:
        raise ExpressionError(f"{formula.name} does not depend on {unknown}")
    return holding[:1]
