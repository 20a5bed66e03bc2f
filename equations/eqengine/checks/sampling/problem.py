"""Reduce a claim's setting to scalar relations among sampled symbols."""

import random
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from eqengine.checks.claims import Setting, Statement
from eqengine.checks.sampling.ranges import typical
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.matrices import has_matrices
from eqengine.expr.tree import Node, add, call, mul, number
from eqengine.expr.variables import Variable
from eqengine.functions.table import COORDINATES, VECTOR_FUNCTIONS
from eqengine.syntax import to_text
from eqengine.transforms.algebra import isolate
from eqengine.transforms.calculus import primitive
from eqengine.transforms.matrix_equations import isolate_matrix
from eqengine.transforms.substitution import Definition, as_definition, define
from eqengine.transforms.vectors import components, with_arguments, with_components

_FIELD_DERIVATIVES = ("grad", "div", "curl", "laplacian")


@dataclass(frozen=True, eq=False)
class Problem:
    """A setting with its substitutions made and its vectors written out.

    Attributes
    ----------
    targets
        The scalar parts of each expression that the claim is about.
    premises
        The equations still to be solved.
    definitions
        What was put in by substitution.
    laws
        The labels of the premises that were written as differential equations.
    coordinates
        Symbols for all of whose values the premises hold, and for which they are therefore not solved.
    derived
        The premises that were got by differentiating those stated.
    meanings
        For a symbol that stands for a function or one of its derivatives, that expression.
    unfinished
        More might follow from the premises than they say at one point.
    """

    variables: Mapping[str, Variable]
    targets: tuple[tuple[Node, ...], ...]
    premises: tuple[Statement, ...]
    conditions: tuple[Node, ...]
    definitions: Mapping[str, Definition]
    solve_for: tuple[str, ...]
    laws: frozenset[str] = frozenset()
    coordinates: frozenset[str] = frozenset()
    derived: tuple[Statement, ...] = ()
    meanings: Mapping[str, Node] = field(default_factory=dict)
    unfinished: bool = False
    _real: dict[Node, Node] = field(default_factory=dict, init=False)

    @property
    def nodes(self) -> list[Node]:
        parts = [part for target in self.targets for part in target]
        return [*parts, *(premise.relation for premise in self.premises), *self.conditions]

    @cached_property
    def slow(self) -> bool:
        """Whether it holds an integral or an infinite series, whose error is larger than rounding."""
        ranged = (node for node in tree.walk(*self.nodes) if node.op in tree.RANGED)
        return any(node.op == "Integral" or any(map(tree.infinite_sign, node.args)) for node in ranged)

    @cached_property
    def caveat(self) -> str:
        """Any reason why a point at which the premises hold and the claim fails would not refute it."""
        if self.unfinished:
            return "The premises may say more than they do at one point: put their solution in with 'let'."
        name = self._constrained_function()
        return f"A premise on {name} holds only point by point: use 'let'." if name else ""

    def _constrained_function(self) -> str | None:
        """A function that a premise constrains at one point, while the claim needs it at others as well."""
        within = set(tree.walk(*(premise.relation for premise in self.premises)))
        free = frozenset().union(*(premise.relation.free for premise in self.premises))
        uses = [use for use in within if use.op in ("apply", "index")]
        claimed = list(tree.walk(*(part for target in self.targets for part in target)))
        for node in claimed:
            if node.op in tree.BINDERS and node.text in free and node not in within:
                inner = (use for use in tree.walk(node) if use in uses and node.text in use.free)
                if name := next((use.text for use in inner), None):
                    return name
        general = {use.text for use in uses if any(arg.free for arg in use.args)}
        elsewhere = (n for n in claimed if n.op in ("apply", "index") and n not in within)
        # A differential equation ties a function's values at different points together.
        tied = {n.text for d in within if d.op == "Derivative" for n in tree.walk(d) if n in uses}
        repeated = (name for name in sorted(tied) if sum(use.text == name for use in uses) > 1)
        return next((n.text for n in elsewhere if n.text in general), None) or next(repeated, None)

    def variable(self, name: str) -> Variable:
        return self.variables.get(name) or Variable(name)

    @cached_property
    def stand_ins(self) -> dict[str, Definition]:
        """A test function for each function or sequence that is left unspecified."""
        unknown = {n.text: len(n.args) for n in tree.walk(*self.nodes) if n.op in ("apply", "index")}
        return {name: _test_function(self, name, count) for name, count in unknown.items()}

    def real(self, node: Node) -> Node:
        """The node ready for numbers."""
        if node not in self._real:
            self._real[node] = primitive(define(node, self.stand_ins))
        return self._real[node]

    def stand_ins_shown(self) -> dict[str, str]:
        """The test functions as text, so that a counterexample can be reproduced."""
        shown = {}
        for name, definition in self.stand_ins.items():
            variable, count = self.variable(name), len(definition.parameters)
            arguments = variable.of or tuple(f"i_{k}" if count > 1 else "i" for k in range(1, count + 1))
            use = Node("index" if variable.indexed else "apply", name, map(tree.name, arguments))
            shown[to_text(use)] = to_text(define(use, {name: definition}))
        return shown


def prepare(setting: Setting, targets: Sequence[Node], moving: Iterable[str] = ()) -> Problem:
    """Build the scene. ``moving`` names symbols that the claim itself varies, as a limit does."""
    variables = setting.variables

    def explicit(node: Node) -> Node:
        return with_arguments(node, variables)

    let = {name: _with_parameters(value, variables) for name, value in setting.let.items()}
    stated = [*setting.premises, *(Statement("the condition", c) for c in _conjuncts(setting.conditions))]
    stated = [
        replace(s, relation=_for_all_arguments(_solved_for_function(explicit(s.relation), setting)))
        for s in stated
    ]
    targets = [explicit(target) for target in targets]
    everything = [*targets, *(s.relation for s in stated), *(value.body for value in let.values())]
    moving = set(moving)
    definitions, remaining = _take_definitions(stated, let, _bound_names(everything) | moving, variables)
    for premise in [] if moving else _first_integrals(stated, remaining, targets, definitions, variables):
        del definitions[premise.relation.args[0].text]
        remaining.append(premise)
    _check_derivatives(everything, definitions)

    def lowered(node: Node) -> tuple[Node, ...]:
        return components(define(node, definitions), variables)

    parts = [replace(s, relation=part) for s in remaining for part in lowered(s.relation)]
    known = with_components(variables)
    for name, variable in known.items():
        if variable.range and (variable.range[0].free or variable.range[1].free):
            low, high = (define(end, definitions) for end in variable.range)
            known[name] = replace(variable, range=(low, high))
    return Problem(
        known,
        tuple(map(lowered, targets)),
        tuple(part for part in parts if tree.is_equation(part.relation)),
        tuple(part.relation for part in parts if not tree.is_equation(part.relation)),
        definitions,
        setting.solve_for,
        frozenset(s.label for s in stated if _is_differential_equation(s.relation)),
    )


def functions_in(node: Node) -> set[str]:
    return {part.text for part in tree.walk(node) if part.op == "apply"}


def _is_differential_equation(relation: Node) -> bool:
    """Whether it ties a derivative to something else that varies. One that only gives a slope does not."""
    if any(node.op == "call" and node.text in _FIELD_DERIVATIVES for node in tree.walk(relation)):
        return True
    slopes: set[Node] = set()

    def masked(node: Node) -> Node:
        if node.op != "Derivative":
            return node.with_args(map(masked, node.args))
        slopes.add(node)
        return tree.ONE

    rest = masked(relation)
    return len(slopes) > 1 or any(functions_in(rest) or slope.text in rest.free for slope in slopes)


def _first_integrals(
    stated: list[Statement],
    remaining: list[Statement],
    targets: Sequence[Node],
    definitions: Mapping[str, Definition],
    variables: Mapping[str, Variable],
) -> list[Statement]:
    """A premise such as ``E = m*v^2/2 + k*x^2/2``, where nothing else uses ``E`` or constrains ``x``.

    As a definition it would say nothing, so it says that the right side is constant.
    """
    constrained = set().union(*(functions_in(define(s.relation, definitions)) for s in remaining))
    found = []
    for premise in stated:
        name = premise.relation.args[0].text
        if premise not in remaining and name in variables and variables[name].is_scalar:
            others = [*targets, *(s.relation for s in stated if s is not premise)]
            others += [value.body for value in definitions.values()]
            functions = functions_in(define(premise.relation.args[1], definitions))
            is_used = any(name in other.free for other in others)
            if functions and not is_used and constrained.isdisjoint(functions):
                found.append(premise)
                constrained |= functions
    return found


def _with_parameters(definition: Definition, variables: Mapping[str, Variable]) -> Definition:
    """Within a definition a parameter is a plain number, even if the paper has a function of that name."""
    outer = {name: v for name, v in variables.items() if name not in definition.parameters}
    body = with_arguments(definition.body, outer)
    plain = {name: Definition(tree.name(name)) for name in definition.parameters}
    return replace(
        definition, body=define(body, {n: d for n, d in plain.items() if n in variables and variables[n].of})
    )


def _for_all_arguments(premise: Node) -> Node:
    """Read ``f(u(t)) = 2*u(t)`` as defining f, unless the right side also differentiates or integrates."""
    left = premise.args[0] if tree.is_equation(premise) else tree.ZERO
    inner = {arg: tree.name(arg.text) for arg in left.args if left.op == "apply" and arg.op == "apply"}
    if not inner or any(node.op in tree.BINDERS for node in tree.walk(premise)):
        return premise
    return tree.rewrite(premise, lambda node: inner.get(node, node))


def _conjuncts(conditions: Iterable[Node]) -> list[Node]:
    return [part for c in conditions for part in (_conjuncts(c.args) if c.op == "and" else [c])]


def _bound_names(nodes: list[Node]) -> set[str]:
    bound = {node.text for node in tree.walk(*nodes) if node.op in tree.BINDERS}
    if any(node.op == "call" and node.text in VECTOR_FUNCTIONS for node in tree.walk(*nodes)):
        bound.update(COORDINATES)
    return bound


def _solved_for_function(premise: Node, setting: Setting) -> Node:
    """Rearrange a premise to define the function, sequence or vector that is to be eliminated."""
    if not tree.is_equation(premise) or premise.args[0].text in setting.solve_for:
        return premise
    for name in setting.solve_for:
        uses = [node for node in tree.walk(premise) if node.op in tree.SYMBOLS and node.text == name]
        if len(uses) == 1 and has_matrices(premise, setting.variables):
            is_shaped = setting.variables[name].value_shape
            if is_shaped and (rearranged := isolate_matrix(premise, name, setting.variables)):
                return rearranged
        elif len(uses) == 1 and not setting.variables[name].is_scalar:
            plain = define(premise, {name: Definition(tree.name(name))})
            if len(solutions := isolate(plain, name)) == 1:
                return tree.relation(uses[0], solutions[0])
    return premise


def _take_definitions(
    stated: list[Statement], let: Mapping[str, Definition], bound: set[str], variables: Mapping[str, Variable]
) -> tuple[dict[str, Definition], list[Statement]]:
    """Split off the premises that cannot be given one value at a point, and so must be substituted."""
    definitions, remaining = dict(let), list(stated)
    while True:
        for premise in remaining:
            name, definition = as_definition(premise.relation) or ("", Definition(tree.ZERO))
            if not name or name in definitions or _is_boundary_value(premise, stated, variables):
                continue
            depends = define(definition.body, {k: v for k, v in definitions.items() if k not in bound}).free
            varies = not variables.get(name, Variable(name)).is_scalar or depends & bound
            if varies and name not in depends:
                definitions[name] = definition
                remaining.remove(premise)
                break
        else:
            return definitions, remaining


def _is_boundary_value(
    premise: Statement, stated: list[Statement], variables: Mapping[str, Variable]
) -> bool:
    """``u(l) = V`` defines no function where another premise defines ``u``, or differentiates it."""
    left, right = premise.relation.args
    if left.op != "apply" or tuple(arg.text for arg in left.args) == variables[left.text].of:
        return False
    usual = left.with_args(map(tree.name, variables[left.text].of))
    others = [other.relation for other in stated if other is not premise]
    slopes = (node for node in tree.walk(*others) if node.op == "Derivative")
    is_varied = any(left.text in slope.free for slope in slopes)
    is_constant = not any(arg.text in right.free for arg in left.args if arg not in usual.args)
    return any(other.args[:1] == (usual,) and as_definition(other) for other in others) or (
        is_varied and is_constant
    )


def _check_derivatives(nodes: list[Node], definitions: Mapping[str, Definition]) -> None:
    for node in tree.walk(*nodes):
        body = node.args[0] if node.op == "Derivative" else None
        if body and body.op == "name" and body.text != node.text and body.text not in definitions:
            raise ExpressionError(
                f"{body.text} is differentiated but does not depend on {node.text}: "
                f"declare it with 'of: [{node.text}]'"
            )


def _test_function(problem: Problem, name: str, count: int) -> Definition:
    """A smooth function with no symmetry, which stays within the symbol's range. Its name is its seed."""
    variable, chance = problem.variable(name), random.Random(name)
    parameters = tuple(f"argument {position}" for position in range(count))
    lengths = [max(map(abs, typical(problem.variable(argument)))) for argument in variable.of] or [
        2.0
    ] * count
    low, high = typical(variable)

    def short(value: float) -> Node:
        return number(float(f"{value:.4g}"))

    def wave() -> Node:
        slopes = (
            short(chance.choice((-1, 1)) * chance.uniform(0.7, 3) / (length or 1)) for length in lengths
        )
        phase = add(short(chance.uniform(0, 6)), *map(mul, slopes, map(tree.name, parameters)))
        return mul(short((high - low) * chance.uniform(0.1, 0.16)), call("sin", phase))

    body = add(short((low + high) / 2), wave(), wave(), wave())
    if variable.assume == "complex":
        body = add(body, mul(tree.J, add(wave(), wave())))
    return Definition(call("floor", body) if variable.is_integer else body, parameters)
