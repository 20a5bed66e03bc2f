"""Premises on unspecified functions, and differential equations into which a trial solution was put.

Such a premise may be meant at one point, as a slope of zero is, or everywhere, so that it may be
differentiated. The first reading assumes less, and is taken if it gives the claim. Otherwise the second is,
unless it leaves only the solution in which everything vanishes: that would make any claim hold.
"""

from dataclasses import replace

from eqengine.checks.claims import Statement
from eqengine.checks.sampling.completion import Completion
from eqengine.checks.sampling.initial_values import at_the_start
from eqengine.checks.sampling.jets import Jets
from eqengine.checks.sampling.planning import plans, solution_points
from eqengine.checks.sampling.problem import Problem, functions_in
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node


def in_jets(problem: Problem, *, is_exact: bool = False) -> Problem:
    """The problem with its functions as symbols and its premises differentiated, as far as either is needed.

    To ask that such a premise be solved for a plain symbol is to ask that it be met point by point.
    ``is_exact`` says that the targets are equations, claimed exactly, and so may be differentiated too.
    """
    varying = [p.relation for p in problem.premises if p.label in problem.laws or functions_in(p.relation)]
    plain = {name for name in problem.solve_for if problem.variable(name).is_scalar}
    if not varying or any(plain & relation.free for relation in varying):
        return problem
    variables = dict(problem.variables)
    jets = Jets(variables, problem.nodes)
    try:
        pointwise = replace(
            problem,
            variables=variables,
            targets=tuple(tuple(map(jets.lowered, target)) for target in problem.targets),
            premises=tuple(replace(p, relation=jets.lowered(p.relation)) for p in problem.premises),
            conditions=tuple(map(jets.lowered, problem.conditions)),
            meanings=jets.meanings,
        )
        pointwise = replace(pointwise, premises=(*pointwise.premises, *jets.implied))
        if _varied(problem) or jets.implied:
            return _differentiated(problem, pointwise, jets, is_exact=is_exact)
        return problem if jets.fixed else pointwise
    except ExpressionError:
        return problem


def _varied(problem: Problem) -> frozenset[str]:
    return frozenset(node.text for node in tree.walk(*problem.nodes) if node.op == "Derivative")


def _differentiated(problem: Problem, pointwise: Problem, jets: Jets, *, is_exact: bool) -> Problem:
    claims = [part for target in pointwise.targets for part in target]
    coordinates = _varied(problem).union(*(jets.arguments(jet) for jet in jets.named.values()))
    if not all(tree.is_closed_form(premise.relation) for premise in pointwise.premises):
        return replace(pointwise, unfinished=True) if jets.named else pointwise
    if all(tree.is_equation(claim) and tree.is_closed_form(claim) for claim in claims):
        points = solution_points(pointwise)
        if all(points.vanishes(tree.residual(claim)) for claim in claims):
            return replace(pointwise, coordinates=coordinates - plans(pointwise)[0].solved)
    lasting = [p for p in pointwise.premises if p.label in pointwise.laws or jets.within(p.relation)]
    plain = [p for p in pointwise.premises if p not in lasting]
    # What is left and names a coordinate, such as t = 2*tau, picks the point at which the claim is made.
    placing = [p for p in plain if p.relation.free & coordinates]
    constant = tuple(p for p in plain if p not in placing)
    system = Completion(replace(pointwise, premises=constant, coordinates=coordinates), jets, lasting)
    may_be_local = _may_mark_a_point(lasting, jets, coordinates) or any(
        map(_balances_slopes, problem.premises)
    )
    if _collapses(system, claims) and (system.points or may_be_local):
        return replace(pointwise, unfinished=bool(jets.fixed))
    premises = (*system.constraints, *placing, *system.rules_for([*claims, *pointwise.conditions]))
    stated = {premise.label for premise in pointwise.premises}
    completed = replace(
        pointwise,
        premises=premises,
        derived=tuple(premise for premise in premises if premise.label not in stated),
        coordinates=coordinates.difference(*(premise.relation.free for premise in placing)),
        unfinished=not system.is_complete or bool(jets.fixed),
    )
    if not (jets.fixed and is_exact) or all(
        system.points.vanishes(system.reduced(tree.residual(c))) for c in claims
    ):
        return completed
    start = at_the_start(completed, jets, system) if not (placing or completed.conditions) else None
    return replace(start, unfinished=False) if start else completed


def _collapses(system: Completion, claims: list[Node]) -> bool:
    """Whether there is no solution, or none but where every term of a claim of several terms is zero."""
    terms = [term for claim in claims for term in _terms(claim) if term is not tree.ZERO]
    vanish = (system.points.vanishes(system.reduced(term)) for term in terms)
    return not system.points or (len(terms) > len(claims) and all(vanish) and _has_zero(system))


def _has_zero(system: Completion) -> bool:
    """Whether the constraints force some symbol to be zero, rather than only a function to be constant."""
    names = frozenset().union(*(constraint.relation.free for constraint in system.constraints))
    return any(system.points.vanishes(tree.name(name)) for name in names)


def _terms(node: Node) -> list[Node]:
    is_sum = node.op in ("relation", "add", "neg")
    return [term for arg in node.args for term in _terms(arg)] if is_sum else [node]


def _balances_slopes(premise: Statement) -> bool:
    """Whether it only adds up the slopes of known functions, as the condition for an optimum does."""
    terms = [term for term in _terms(premise.relation) if term is not tree.ZERO]
    are_slopes = all(term.op == "Derivative" and term.args[0].op != "Derivative" for term in terms)
    return are_slopes and len({term.text for term in terms}) == 1 and not functions_in(premise.relation)


def _may_mark_a_point(premises: list[Statement], jets: Jets, coordinates: frozenset[str]) -> bool:
    """Whether one of them gives a function of one variable, or its derivative, a fixed value."""
    return len(coordinates) == 1 and any(
        len(jets.within(p.relation)) == 1 and not p.relation.free & coordinates for p in premises
    )
