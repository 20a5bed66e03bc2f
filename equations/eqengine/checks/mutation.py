"""Corrupt a relation as a typesetter or a scanner would."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from eqengine.ball.balls import Ball, is_nonzero, precision
from eqengine.checks.claims import Setting
from eqengine.checks.sampling.problem import prepare
from eqengine.checks.sampling.sampler import Observation, Sampler
from eqengine.checks.sampling.samples import Sample
from eqengine.errors import Error
from eqengine.expr import chains, matrices, tree
from eqengine.expr.tree import ONE, TWO, Node
from eqengine.formulas.formula import Formula
from eqengine.functions.table import function
from eqengine.transforms.substitution import as_definition
from eqengine.transforms.vectors import components, written_out

_RAISED = ("sqrt", "conjugate", "transpose", "adjoint", "inverse")
_MATRIX_LOOKALIKES = {"transpose": "adjoint", "adjoint": "transpose", "inverse": "transpose", "det": "trace"}
FLIPPED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


@dataclass(frozen=True)
class Mutant:
    change: str
    relation: Node


Rule = Callable[[Node, Formula], Iterator[Node]]
"""Gives the corruptions of one node, leaving what is within it alone."""


def _signs(node: Node, _: Formula) -> Iterator[Node]:
    if node.op == "neg":
        yield node.args[0]
    elif node.op == "add":
        yield from (
            _replaced(node, i, tree.neg(term)) for i, term in enumerate(node.args) if term.op != "neg"
        )
    elif node.op == "relation" and node.text in FLIPPED:
        yield Node("relation", FLIPPED[node.text], node.args)
    elif node.op == "relation" and node.args[1].op not in ("add", "neg"):
        yield _replaced(node, 1, tree.neg(node.args[1]))


def _factors(node: Node, _: Formula) -> Iterator[Node]:
    if node.op == "number":
        yield tree.number(2 * float(node.text) or 1)
    elif node is tree.PI or node is tree.J:
        yield ONE
    elif node.op == "relation":
        yield _replaced(node, 1, tree.mul(TWO, node.args[1]))
    elif node.op == "add":
        yield from (
            _replaced(node, i, tree.mul(TWO, term))
            for i, term in enumerate(node.args)
            if term.free and term.op != "neg"
        )


def _exponents(node: Node, formula: Formula) -> Iterator[Node]:
    if node.op == "pow" or (node.op == "call" and node.text in _RAISED):
        yield node.args[0]
    if node.op == "pow":
        exact = tree.rational(node.args[1])
        yield _replaced(node, 1, tree.add(node.args[1], ONE) if exact is None else tree.number(exact + 1))
    elif node.op == "name":
        yield tree.power(node, TWO)


def _functions(node: Node, _: Formula) -> Iterator[Node]:
    record = function(node.text, len(node.args)) if node.op == "call" else None
    for name in record.lookalikes if record else ():
        yield tree.call(name, *node.args)
    if node.op == "call" and node.text in _MATRIX_LOOKALIKES:
        yield tree.call(_MATRIX_LOOKALIKES[node.text], *node.args)


def _orders(node: Node, formula: Formula) -> Iterator[Node]:
    """Two matrices in a product change places, or a matrix has its rows written as columns."""
    if matrices.is_matrix(node):
        yield matrices.matrix(zip(*matrices.rows(node), strict=True))
    elif node.op == "mul" and matrices.has_matrices(node, formula.variables):
        shaped = [i for i, factor in enumerate(node.args) if written_out(factor, formula.variables).shape]
        for i, k in pairwise(shaped):
            yield _replaced(_replaced(node, i, node.args[k]), k, node.args[i])


def _symbols(node: Node, formula: Formula) -> Iterator[Node]:
    own = formula.variables.get(node.text)
    if node.op not in tree.SYMBOLS or own is None or node.text not in formula.relation.free:
        return
    defined = (as_definition(chains.links(formula.relation)[0]) or [""])[0]
    for name in sorted(formula.relation.free - {node.text, defined}):
        other = formula.variables[name]
        if (len(other.of), other.indexed, other.value_shape) == (len(own.of), own.indexed, own.value_shape):
            yield Node(node.op, name, node.args)


RULES: dict[str, Rule] = {
    "sign": _signs,
    "factor": _factors,
    "exponent": _exponents,
    "function": _functions,
    "symbol": _symbols,
    "order": _orders,
}


def _replaced(node: Node, position: int, arg: Node) -> Node:
    return node.with_args([*node.args[:position], arg, *node.args[position + 1 :]])


def _everywhere(node: Node, rule: Rule, formula: Formula) -> Iterator[Node]:
    yield from rule(node, formula)
    # With its left side corrupted, a definition would no longer define anything.
    first = int(node is chains.links(formula.relation)[0] and as_definition(node) is not None)
    for position, arg in list(enumerate(node.args))[first:]:
        yield from (_replaced(node, position, changed) for changed in _everywhere(arg, rule, formula))


def _in_each_link(rule: Rule, formula: Formula) -> Iterator[Node]:
    """A side that two links of a chain share is corrupted in both."""
    links = chains.links(formula.relation)
    for position, link in enumerate(links):
        for changed in _everywhere(link, rule, formula):
            sides, signs = chains.sides(formula.relation), [each.text for each in links]
            sides[position : position + 2], signs[position] = changed.args, changed.text
            yield chains.chain(sides, signs)


def mutants(formula: Formula, per_kind: int) -> list[Mutant]:
    """Up to so many corruptions of each kind, each in one place. The formula's name seeds the choice."""
    chosen: dict[Node, Mutant] = {}
    for change, rule in RULES.items():
        found = [*dict.fromkeys(_in_each_link(rule, formula))]
        random.Random(f"{formula.name} {change}").shuffle(found)
        fresh = (
            r for r in found if r is not formula.relation and r not in chosen and _well_formed(r, formula)
        )
        for _, relation in zip(range(per_kind), fresh, strict=False):
            chosen[relation] = Mutant(change, relation)
    return list(chosen.values())


def _well_formed(relation: Node, formula: Formula) -> bool:
    try:
        components(relation, formula.variables)
    except Error:
        return False
    return True


def is_equivalent(formula: Formula, relation: Node) -> bool:
    """Whether a mutant says the same as the original: their residuals are in a constant ratio."""
    pairs = zip(formula.links, replace(formula, relation=relation).links, strict=True)
    is_chain = chains.is_chain(relation)
    return all((is_chain and old is new) or _is_proportional(formula, old, new) for old, new in pairs)


def _is_proportional(formula: Formula, original: Node, relation: Node) -> bool:
    if relation.text != original.text:
        return False
    setting = Setting(formula.variables, conditions=formula.expanded_conditions)
    ratios: list[Ball] = []

    def question(sample: Sample) -> Observation:
        for before, after in zip(*problem.targets, strict=True):
            a, b = sample.values(160, tree.residual(before), tree.residual(after))
            if not (a.is_finite() and b.is_finite()):
                return Observation(None)
            if is_nonzero(a) != is_nonzero(b):
                return Observation(False)
            with precision(160):
                if is_nonzero(a):
                    ratios.append(b / a)
                    if not ratios[0].overlaps(ratios[-1]) or not (
                        tree.is_equation(relation) or ratios[0].real > 0
                    ):
                        return Observation(False)
        return Observation(True)

    try:
        problem = prepare(setting, [original, relation])
        return Sampler(problem, question).outcome("").passed
    except Error:
        return False
