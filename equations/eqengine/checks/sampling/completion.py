"""Complete differential equations with all that follows from differentiating them.

The method is that of Riquier and Janet. Derivatives are ranked by order. An equation that is linear in its
highest becomes a *rule*, which replaces that derivative and all of its own. Two rules for one function must
agree on their common derivative, which gives a further equation. Any other equation is kept as an algebraic
*constraint*, and its derivatives are further equations. When none of these is new, the derivatives that no
rule replaces may be chosen freely within the constraints, and each extends to a power series solution.
So a claim that fails at such a choice does not follow. As usual, a rule's coefficient is taken to be nonzero.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from eqengine.checks.claims import Statement
from eqengine.checks.sampling.jets import Jet, Jets
from eqengine.checks.sampling.planning import solution_points
from eqengine.checks.sampling.problem import Problem
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.transforms.algebra import isolate
from eqengine.transforms.calculus import derivative, primitive
from eqengine.transforms.substitution import substitute

MOST_EQUATIONS = 300
"""Tuned: how many are examined. Maxwell's equations with those of a medium need about a hundred."""
MOST_DERIVED_CONSTRAINTS = 12
"""Tuned: each costs a new solution of all the constraints."""


class Completion:
    """The rules and constraints of ``equations``, which hold for all values of the problem's coordinates.

    Attributes
    ----------
    constraints
        Relations between jets and constants. They begin with the problem's own premises.
    points
        Some at which those hold. With none, the equations seem to be inconsistent.
    is_complete
        False if the work was cut short.
    """

    def __init__(self, problem: Problem, jets: Jets, equations: Sequence[Statement]) -> None:
        self._problem, self._jets = replace(problem, targets=(), conditions=()), jets
        self._rules: dict[Jet, Statement] = {}
        self._values: dict[Jet, Node | None] = {}
        self.constraints = list(problem.premises)
        self._pending: list[Statement] = []
        for equation in equations:
            if any(jet.order for jet in jets.within(equation.relation)):
                self._pending.append(equation)
            else:
                self._constrain(equation)
        self.points = solution_points(replace(self._problem, premises=tuple(self.constraints)))
        most = len(self.constraints) + len(equations) + MOST_DERIVED_CONSTRAINTS
        for _ in range(MOST_EQUATIONS):
            if not self._pending or not self.points or len(self.constraints) > most:
                break
            self._pending.sort(key=lambda s: max((j.order for j in jets.within(s.relation)), default=0))
            self._examine(self._pending.pop(0))
        self.is_complete = not self._pending or not self.points

    def reduced(self, node: Node) -> Node:
        """The node without any derivative that a rule replaces."""
        values = ((self._jets.symbol(jet).text, self._value(jet)) for jet in self._jets.within(node))
        return substitute(node, {name: value for name, value in values if value is not None})

    def rules_for(self, nodes: Iterable[Node]) -> list[Statement]:
        """A definition of each derivative in the nodes that is not free."""
        found = []
        for jet in dict.fromkeys(jet for node in nodes for jet in self._jets.within(node)):
            if (leader := self._leader_of(jet)) and (value := self._value(jet)):
                label = _label(self._rules[leader].label, jet.beyond(leader))
                found.append(Statement(label, tree.relation(self._jets.symbol(jet), value)))
        return found

    def _leader_of(self, jet: Jet) -> Jet | None:
        return next((leader for leader in self._rules if jet.is_derivative_of(leader)), None)

    def _value(self, jet: Jet) -> Node | None:
        if jet not in self._values:
            leader = self._leader_of(jet)
            self._values[jet] = self.reduced(self._prolonged(leader, jet)) if leader else None
        return self._values[jet]

    def _prolonged(self, leader: Jet, jet: Jet) -> Node:
        """The leader's rule, differentiated as often as the jet is beyond it."""
        value = self._rules[leader].relation.args[1]
        for name in jet.beyond(leader):
            value = self._jets.differentiated(self.reduced(value), [name])
        return value

    def _examine(self, equation: Statement) -> None:
        relation = self.reduced(equation.relation)
        if self.points.vanishes(tree.residual(relation)):
            return
        leader = None
        for jet in sorted(self._jets.within(relation), key=_rank, reverse=True):
            name = self._jets.symbol(jet).text
            if not jet.order or self.points.depends(tree.residual(relation), name):
                leader = jet
                break
            relation = substitute(relation, {name: _ANY_VALUE})
        equation = replace(equation, relation=relation)
        if leader and leader.order and (value := _linear_solution(relation, name)):
            self._adopt(leader, replace(equation, relation=tree.relation(tree.name(name), value)))
        else:
            self._constrain(equation)
            self.points = solution_points(replace(self._problem, premises=tuple(self.constraints)))

    def _adopt(self, leader: Jet, rule: Statement) -> None:
        """Make it a rule, and queue whatever it replaces a part of or must agree with."""
        for other in [other for other in self._rules if other.is_derivative_of(leader)]:
            self._pending.append(self._rules.pop(other))
        others = [other for other in self._rules if other.function == leader.function]
        self._rules[leader] = rule
        self._values.clear()
        for other in others:
            common = Jet(leader.function, tuple(sorted([*leader.coordinates, *other.beyond(leader)])))
            label = f"the cross-derivatives of {rule.label} and {self._rules[other].label}"
            sides = (self._prolonged(start, common) for start in (leader, other))
            self._pending.append(Statement(label, Node("relation", "=", sides)))
        # The function does not vary with any other coordinate, so neither may its rule.
        self._differentiate(rule, set(self._jets.arguments(leader)))
        outdated = [c for c in self.constraints if self.reduced(c.relation) is not c.relation]
        if outdated:
            self._pending += outdated
            self.constraints = [c for c in self.constraints if c not in outdated]
            self.points = solution_points(replace(self._problem, premises=tuple(self.constraints)))

    def _constrain(self, equation: Statement) -> None:
        self.constraints.append(equation)
        self._differentiate(equation, set())

    def _differentiate(self, equation: Statement, skipped: set[str]) -> None:
        relation = equation.relation
        written = sorted(relation.free & self._problem.coordinates)
        for name in dict.fromkeys([*self._jets.coordinates(relation), *written]):
            if name not in skipped:
                sides = (self._jets.differentiated(side, [name]) for side in relation.args)
                self._pending.append(Statement(_label(equation.label, [name]), relation.with_args(sides)))


_ANY_VALUE = tree.number(0.7319)
"""Stands for a derivative that cancels. It is unlike the numbers that equations have poles at."""


def _rank(jet: Jet) -> tuple[int, str, tuple[str, ...]]:
    return jet.order, jet.function, jet.coordinates


def _label(label: str, coordinates: Sequence[str]) -> str:
    words = " differentiated in "
    return f"{label}{', ' if words in label else words}{', '.join(coordinates)}" if coordinates else label


def _linear_solution(relation: Node, name: str) -> Node | None:
    solutions = isolate(relation, name)
    is_linear = len(solutions) == 1 and name not in derivative(primitive(tree.residual(relation)), name).free
    return solutions[0] if is_linear else None
