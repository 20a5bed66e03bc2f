"""The right side is the left's expansion about a point, up to its last term.

This is Poincaré's definition of an asymptotic expansion, of which a Taylor polynomial is a case: the
remainder, divided by the smallest term without its coefficient, tends to zero. So it is judged as a `Limit`.
SymPy only multiplies out the right side, to find that term. It is never asked for a series.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from typing import Any, Literal

import sympy as sp
from flint import acb, arb

from eqengine.ball import Point, precision
from eqengine.checks.claims import Claim, Setting, Statement
from eqengine.checks.kinds import limit
from eqengine.checks.outcome import Outcome, Step
from eqengine.checks.sampling.problem import Problem, prepare
from eqengine.checks.sampling.ranges import typical
from eqengine.checks.steps import formula_step
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text
from eqengine.transforms.substitution import substitute
from eqengine.transforms.symbolic import Expr, from_sympy, symbol, to_sympy

Side = Literal["both", "left", "right"]

ENDLESS_TERMS = 12
"""Chosen: how many terms of an infinite sum are checked."""
_DEPTHS = (100, 200)
"""Chosen: terms are ranked by their sizes at 2 to these powers, where no constant factor can matter."""
_SAME_ORDER = 1e-6
"""Tuned: the drift in the logarithm of a ratio between those depths. One factor of log(x) gives 0.69."""
_STEP = Variable("distance from the point", assume="positive")
_NOUGHT = tree.name("a coefficient written as 0")


@dataclass(frozen=True)
class Series(Claim):
    """The statement is between numbers. With no ``side``, it holds on each on which it makes sense."""

    statement: Statement
    variable: str
    at: Node
    setting: Setting
    side: Side | None = None


@dataclass(frozen=True)
class _Term:
    """``gauge`` is how it varies near the point, such as ``x^3``."""

    gauge: Node
    coefficient: Node


def judge(claim: Series) -> Iterator[Outcome]:
    left, written = claim.statement.relation.args
    right = tree.rewrite(written, lambda node: _cut_short(node, claim.variable))
    bound = Node("Subs", claim.variable, [tree.rewrite(right, _with_noughts), tree.ZERO])
    problem = prepare(claim.setting, [bound, claim.at], moving=[claim.variable])
    (expansion,), (at,) = problem.targets
    terms, side = _terms(claim, problem, expansion.args[0] if expansion.args else expansion, at)

    def remainder(gauge: Node, plus: Node = tree.ZERO) -> Iterator[Outcome]:
        ratio = tree.add(tree.div(tree.sub(left, right), gauge), plus)
        found = limit.Limit(ratio, claim.variable, claim.at, plus, claim.setting, side)
        is_sequence = problem.variable(claim.variable).is_integer and tree.infinite_sign(at)
        return limit.judge(replace(found, over_integers=True)) if is_sequence else _tends(found)

    last = to_text(terms[-1].gauge)
    stated = formula_step(f"Test {claim.statement.label}", claim.statement.relation, problem.variables)
    steps = (stated, Step(f"The remainder must vanish faster than its last term, which varies as {last}."))
    cut = "" if right is written else f" Of the infinite sum, {ENDLESS_TERMS} terms were checked."
    approach = "" if side == "both" else f" from the {side}"
    for outcome in remainder(terms[-1].gauge):
        if outcome.verdict == "refuted":
            for term in terms:
                if (fault := next(remainder(term.gauge, term.coefficient))).verdict == "refuted":
                    outcome = replace(fault, summary=_fault(term))
                    break
            yield replace(outcome, steps=steps + outcome.steps)
            return
        summary = outcome.summary
        if outcome.passed:
            place = f"{claim.variable} = {to_text(claim.at)}{approach}"
            summary = f"It is the expansion at {place}, up to the term in {last}.{cut} {summary}"
        yield replace(outcome, summary=summary, steps=steps + outcome.steps)


def _tends(claim: limit.Limit) -> Iterator[Outcome]:
    """Where a term such as exp(-2x) vanishes too fast for any precision, log(x) is put for x."""
    outcomes, infinity = limit.judge(claim), tree.infinite_sign(claim.to)
    first = next(outcomes)
    if first.verdict != "undecided" or not infinity:
        yield from chain([first], outcomes)
        return
    name = claim.variable
    slowly = tree.mul(tree.number(infinity), tree.call("log", tree.name(name)))
    expression = Node("Subs", name, [claim.expression, slowly])
    for outcome in limit.judge(replace(claim, expression=expression, to=tree.INFINITY)):
        if example := outcome.counterexample:
            place = f"{'-' * (infinity < 0)}log({example.point.get(name, name)})"
            yield replace(outcome, counterexample=example.with_values({name: place}))
        else:
            yield outcome


def _fault(term: _Term) -> str:
    which = "constant term" if term.gauge is tree.ONE else f"term in {to_text(term.gauge)}"
    return f"The {which} is wrong, or a term before it is missing."


def _cut_short(node: Node, variable: str) -> Node:
    if node.op != "Sum" or node.args[2] is not tree.INFINITY or variable not in node.free:
        return node
    body, low, _ = node.args
    return node.with_args([body, low, tree.add(low, tree.number(ENDLESS_TERMS - 1))])


def _with_noughts(node: Node) -> Node:
    """A term written as ``0*x^4`` says something, and must not drop out."""
    return node.with_args(_NOUGHT if a is tree.ZERO else a for a in node.args) if node.op == "mul" else node


def _ends(node: Node, variable: str) -> Node:
    """A sum as its terms or, if their number is not known, as its first and its last."""
    if node.op != "Sum" or variable not in node.free:
        return node
    body, low, high = node.args
    first, last = tree.rational(low), tree.rational(high)
    known = first is not None and last is not None and last - first < 100
    places = map(tree.number, range(int(first or 0), int(last or 0) + 1)) if known else (low, high)
    return tree.add(*(substitute(body, {node.text: place}) for place in places))


def _terms(claim: Series, problem: Problem, expansion: Node, at: Node) -> tuple[list[_Term], Side]:
    """The terms, largest first, and the side from which the point is approached."""
    name, infinity = claim.variable, tree.infinite_sign(at)
    variables = {**problem.variables, _STEP.name: _STEP}
    expansion, step = tree.rewrite(expansion, lambda node: _ends(node, name)), tree.name(_STEP.name)
    origin = tree.ZERO if infinity else at

    def multiplied_out(sign: int) -> Expr:
        place = tree.add(origin, step if sign > 0 else tree.neg(step))
        return sp.expand(to_sympy(substitute(expansion, {name: place}), variables))

    side = "both" if infinity else claim.side or _side_within_range(problem.variable(name), at)
    sign = infinity or (-1 if side == "left" else 1)
    expanded = multiplied_out(sign)
    if side == "both" and not (infinity or claim.side) and _has_branch(expanded):
        # A root or a logarithm is real on one side alone.
        if expanded.has(sp.I) and not (mirrored := multiplied_out(-1)).has(sp.I):
            expanded, sign = mirrored, -1
        side = "right" if sign > 0 else "left"

    def sizes(part: Expr) -> list[Any]:
        return _log_sizes(from_sympy(part), problem, -1 if infinity else 1)

    collected: dict[Expr, Expr] = {}
    for term in sp.Add.make_args(expanded):
        factors = [f for f in sp.Mul.make_args(term) if f.has(symbol(_STEP)) and not _oscillates(f, sizes)]
        gauge = sp.Mul(*factors)
        collected[sp.powsimp(gauge)] = collected.get(sp.powsimp(gauge), 0) + term / gauge
    ranked = sorted(((sizes(gauge), gauge) for gauge in collected), key=lambda pair: -pair[0][-1])
    distance = tree.sub(tree.name(name), origin) if sign > 0 else tree.sub(origin, tree.name(name))
    terms = []
    for _, gauge in ranked:
        coefficient = from_sympy(collected[gauge])
        terms.append(
            _Term(
                substitute(from_sympy(gauge), {_STEP.name: distance}),
                tree.ZERO if coefficient.free & {_STEP.name, _NOUGHT.text} else coefficient,
            )
        )
    for position, ((a, _), (b, _)) in enumerate(pairwise(ranked)):
        if abs((a[1] - b[1]) - (a[0] - b[0])) < _SAME_ORDER:
            first, second = (to_text(term.gauge) for term in terms[position : position + 2])
            raise ExpressionError(f"the right side is no expansion: {first} and {second} are of one order")
    return terms, side


def _side_within_range(variable: Variable, at: Node) -> Side:
    low, high = variable.range or (None, None)
    if at is low or (at is tree.ZERO and not variable.may_be_negative):
        return "right"
    return "left" if at is high else "both"


def _has_branch(expanded: Expr) -> bool:
    powers = (power.base for power in expanded.atoms(sp.Pow) if not power.exp.is_integer)
    return any(part.has(symbol(_STEP)) for part in (*powers, *expanded.atoms(sp.log)))


def _oscillates(factor: Expr, sizes: Any) -> bool:
    """Whether it is a wave whose phase grows without bound. It is then part of the coefficient."""
    wave = factor.base if factor.is_Pow and factor.exp.is_positive else factor
    is_wave = isinstance(wave, sp.sin | sp.cos) or (isinstance(wave, sp.exp) and sp.re(wave.args[0]).is_zero)
    if not is_wave:
        return False
    far, near = sizes(wave.args[0])
    return bool(near - far > _SAME_ORDER)


def _log_sizes(node: Node, problem: Problem, direction: int) -> list[Any]:
    """The logarithm of its magnitude at each depth, with every other symbol at the top of its range."""
    others = {name: acb(typical(problem.variable(name))[1]) for name in node.free}
    with precision(4 * _DEPTHS[-1]):
        points = (Point(others | {_STEP.name: acb(arb(2) ** (-direction * depth))}) for depth in _DEPTHS)
        found = [abs(point(problem.real(node))).log() for point in points]
    if not all(size.is_finite() for size in found):
        raise ExpressionError("the right side has a term whose size near the point cannot be found")
    return [sp.Float(size.mid().str(2 * _DEPTHS[0], radius=False), 2 * _DEPTHS[0]) for size in found]
