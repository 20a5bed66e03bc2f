"""Judge a claim about the solution of an initial value problem, without solving it.

Differentiating the claim along the equations gives a chain of relations. Once one of them follows from those
before it, the points at which they all hold are carried into one another by the flow. So the claim holds for
all time if they hold at the start, the solution being unique there. If any fails at the start, it is false.
"""

from dataclasses import replace

from eqengine.checks.claims import Statement
from eqengine.checks.sampling.completion import Completion
from eqengine.checks.sampling.jets import Jets
from eqengine.checks.sampling.planning import plans, solution_points
from eqengine.checks.sampling.problem import Problem
from eqengine.expr import tree
from eqengine.expr.tree import Node

MOST_DERIVATIVES = 5
"""Tuned: one more than the order of the largest system whose solution is likely to be written out."""


def at_the_start(problem: Problem, jets: Jets, system: Completion) -> Problem | None:
    """The problem of that chain at the starting point, or None if it would not settle the claim."""
    places = {place for _, place in jets.fixed.values()}
    if len(places) != 1 or len(problem.coordinates) != 1 or not system.is_complete:
        return None
    (coordinate,), (place,) = problem.coordinates, places
    ties = [Statement("the starting point", tree.relation(tree.name(coordinate), place))]
    ties += [
        Statement(f"the value {name}", tree.relation(value, system.reduced(jets.symbol(jet))))
        for name, (jet, _) in jets.fixed.items()
        for value in [tree.ZERO if jet.function in jets.integrals else tree.name(name)]
    ]
    start = replace(problem, premises=(*system.constraints, *ties), coordinates=frozenset(), targets=())
    points = solution_points(start)
    last = [system.reduced(part) for target in problem.targets for part in target]
    chain: list[Node] = []
    for _ in range(MOST_DERIVATIVES if points else 0):
        chain += last
        if not all(points.vanishes(tree.residual(relation)) for relation in last):
            break
        last = [
            system.reduced(r.with_args(jets.differentiated(s, [coordinate]) for s in r.args)) for r in last
        ]
        if _follows(problem, jets, system, chain, last):
            break
    else:
        return None
    shown = (Statement("the claim or a derivative of it, to be tested at the start", r) for r in chain)
    return replace(start, targets=(tuple(chain),), derived=(*problem.derived, *shown))


def _follows(problem: Problem, jets: Jets, system: Completion, chain: list[Node], last: list[Node]) -> bool:
    """Whether the last relations hold wherever the chain does, for any constants that the premises allow."""
    base = replace(problem, premises=tuple(system.constraints), targets=(), conditions=())
    constants = frozenset().union(*(r.free for r in chain)) - jets.named.keys() - plans(base)[0].solved
    assumed = (Statement(f"link {place}", relation) for place, relation in enumerate(chain))
    points = solution_points(replace(base, premises=(*base.premises, *assumed), coordinates=constants))
    return all(points.vanishes(tree.residual(relation)) for relation in last)
