"""A formula as what it gives in terms of what it takes."""

from dataclasses import dataclass, replace

from eqengine.calling.evaluator import Evaluator
from eqengine.calling.relation import relation_of
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.formulas.entries import formulas_for
from eqengine.formulas.formula import Formula
from eqengine.transforms.algebra import isolate
from eqengine.transforms.calculus import primitive
from eqengine.transforms.vectors import with_components


@dataclass(frozen=True)
class Explicit:
    """``bodies`` has a tree for each entry of the result, with definitions and removable points put in.

    A function or a sequence that is met at one point only is a plain number among the ``variables``.
    """

    formula: Formula
    variables: dict[str, Variable]
    result: Variable
    parameters: tuple[Variable, ...]
    bodies: tuple[Node, ...]


def explicit(evaluator: Evaluator) -> Explicit:
    """With no subject, the result is a symbol, a function or an entry that stands alone on one side."""
    formula = evaluator.formula
    if not evaluator.evaluable:
        evaluator()  # raises, saying why
    alone = (side.text for side in formula.expanded.args if side.op in tree.SYMBOLS)
    subject = formula.subject or (next(alone, None) if tree.is_equation(formula.expanded) else None)
    if subject is None:
        raise ExpressionError(f"{formula.name} has no subject, so there is nothing for a function to return")
    result = formula.variables[subject]
    parameters = tuple(variable for variable in evaluator.parameters if variable.name != subject)
    is_shaped = any(formula.variables[name].value_shape for name in formula.expanded.free)
    parts = [formula]
    if is_shaped or relation_of(formula).obstacle:
        parts = formulas_for(formula, subject, [variable.name for variable in parameters])
    bodies = tuple(_body(part, entry.name) for part, entry in zip(parts, result.components, strict=True))
    sequences = {node.text.partition("[")[0] for node in tree.walk(*bodies) if node.op == "index"}
    plain = {n: replace(v, of=(), indexed=n in sequences) for n, v in formula.variables.items()}
    for name in sequences - {name for name, variable in plain.items() if not variable.value_shape}:
        raise ExpressionError(f"{formula.name}: a bare function cannot take the sequence of arrays {name}")
    given = tuple(plain[variable.name] for variable in parameters)
    return Explicit(formula, with_components(plain), plain[subject], given, bodies)


def _body(formula: Formula, name: str) -> Node:
    relation = relation_of(formula)
    body = relation.formula_for(name)
    if body is None:
        is_real = all(formula.variables[each].assume != "complex" for each in relation.symbols)
        candidates = isolate(relation.node, name) if is_real else []
        if len(candidates) != 1:
            raise ExpressionError(
                f"{formula.name} has no single formula for {name}, which only solve can find"
            )
        (body,) = candidates
    return tree.rewrite(body, lambda node: primitive(node) if node.op in ("Derivative", "Subs") else node)
