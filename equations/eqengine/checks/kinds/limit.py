"""An expression tends to a value."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

import sympy as sp
from flint import acb

from eqengine.ball.balls import UNDEFINED, Ball, show
from eqengine.checks import proof
from eqengine.checks.claims import Claim, Setting
from eqengine.checks.outcome import Outcome, Step
from eqengine.checks.sampling import approach
from eqengine.checks.sampling.problem import Problem, prepare
from eqengine.checks.sampling.sampler import Observation, Sampler, all_of
from eqengine.checks.sampling.samples import Sample
from eqengine.checks.steps import formula_step, setting_steps
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import to_latex, to_text
from eqengine.transforms.symbolic import Expr, symbol, to_sympy

MAX_DIFFERENTIATIONS = 8
_NOT_SMOOTH = (sp.Piecewise, sp.Abs, sp.sign, sp.floor, sp.ceiling, sp.Mod, sp.Min, sp.Max, sp.Heaviside)


@dataclass(frozen=True)
class Limit(Claim):
    """``expression`` tends to ``equals`` as the real ``variable`` tends to ``to``."""

    expression: Node
    variable: str
    to: Node
    equals: Node
    setting: Setting
    side: Literal["both", "left", "right"] = "both"
    lhospital: bool = False


@dataclass(frozen=True)
class _LimitProblem:
    claim: Limit
    problem: Problem
    expression: Node
    to: Node
    equals: Node

    @property
    def directions(self) -> list[int]:
        """1 to come from above the point, -1 from below."""
        if infinity := tree.infinite_sign(self.to):
            return [-infinity]
        return {"both": [1, -1], "right": [1], "left": [-1]}[self.claim.side]


def judge(claim: Limit) -> Iterator[Outcome]:
    # Subs binds the variable, so that it is neither sampled nor replaced.
    bound = Node("Subs", claim.variable, [claim.expression, tree.ZERO])
    problem = prepare(claim.setting, [bound, claim.to, claim.equals], moving=[claim.variable])
    expression, to, equals = (target[0] for target in problem.targets)
    limit = _LimitProblem(claim, problem, expression.args[0], to, equals)
    sampler = Sampler(problem, lambda sample: all_of(_approach(limit, sample, d) for d in limit.directions))
    steps = (*setting_steps(claim.setting, sampler.plan), _statement(limit))
    numeric = replace(sampler.outcome("a high-precision approach to the point"), steps=steps)
    yield numeric
    if claim.variable in to.free - sampler.plan.solved:
        return  # the point is known only by a condition, such as Mod(n, N) = 0, which SymPy cannot use

    allowance = proof.ALLOWANCE * (5 if claim.lhospital else 1)
    by_rule = proof.attempt(lambda: _lhospital(limit, sampler), allowance)
    if by_rule:
        yield proof.reconcile(numeric, by_rule[0], "l'Hospital's rule", by_rule[1])
    if claim.lhospital and numeric.passed and not (by_rule and by_rule[0]):
        summary = "The numerics agree, but l'Hospital's rule does not establish it."
        yield replace(numeric, verdict="undecided", summary=summary)
    elif not by_rule:
        yield proof.reconcile(numeric, proof.attempt(lambda: _sympy_says(limit, sampler)), "SymPy's limit")


def _unpatched(expression: Node, variable: str) -> Node:
    """A limit never lands on the isolated points to which a Piecewise gives values of their own."""

    def rule(node: Node) -> Node:
        if node.op != "Piecewise":
            return node
        kept = [
            (v, when)
            for v, when in tree.branches(node)
            if not (tree.is_equation(when) and variable in when.free)
        ]
        return kept[0][0] if kept and kept[0][1] is tree.TRUE else tree.piecewise(*kept)

    return tree.rewrite(expression, rule)


def _statement(limit: _LimitProblem) -> Step:
    claim, variables = limit.claim, limit.problem.variables
    expression = _unpatched(claim.expression, claim.variable)
    body = formula_step("Test", expression, variables)
    if not body.text:
        return body
    mark = {"both": "", "right": "+", "left": "-"}[claim.side]
    below = rf"{to_latex(tree.name(claim.variable), variables)} \to {{{to_latex(claim.to, variables)}}}"
    shown = rf"\left({body.latex}\right)" if expression.op in ("add", "neg") else body.latex
    return Step(
        "Test",
        f"{body.text} -> {to_text(claim.equals)} as {claim.variable} -> {to_text(claim.to)}{mark}",
        rf"\lim_{{{below}{f'^{{{mark}}}' if mark else ''}}} {shown} = {to_latex(claim.equals, variables)}",
    )


def _approach(limit: _LimitProblem, sample: Sample, direction: int) -> Observation:
    problem, name = limit.problem, limit.claim.variable
    at_infinity, unbounded = tree.infinite_sign(limit.to), tree.infinite_sign(limit.equals)

    def probe(distance: Any, bits: int) -> tuple[Ball, Ball]:
        point = sample.point(bits)
        if point is None:
            return UNDEFINED, UNDEFINED
        place = (
            at_infinity / distance if at_infinity else point(problem.real(limit.to)) + direction * distance
        )
        value = point.bind(name, acb(place.mid() if at_infinity else place))(problem.real(limit.expression))
        return value, acb(0) if unbounded else point(problem.real(limit.equals))

    levels = approach.descend(
        probe, slow=problem.slow, exact_point=bool(at_infinity) or limit.to is tree.ZERO
    )
    agrees = approach.tends_to_infinity(levels, unbounded) if unbounded else approach.tends_to_value(levels)
    if agrees is None and not unbounded and len(levels) < 6:
        agrees, value = approach.extrapolated(probe)
        place = to_text(limit.to)
    elif agrees is False:
        level = [level for level in levels if level.depth <= 64][-1] if levels[0].depth <= 64 else levels[0]
        level = level if level.nearest > levels[-1].nearest / 2 or levels[-1].nearest > 1e6 else levels[-1]
        value, distance = (
            level.values[0],
            f"sqrt(2)*2^{'' if at_infinity else '-'}{level.depth + (not at_infinity)}",
        )
        sign = "+" if (at_infinity or direction) > 0 else "-"
        place = f"{sign}{distance}" if at_infinity else f"{to_text(limit.to)} {sign} {distance}"
    if agrees is not False:
        return Observation(agrees)
    claimed = to_text(limit.equals) if unbounded else show(sample.values(160, limit.equals)[0])
    return Observation(False, show(value), claimed, {name: place})


def _symbolic(limit: _LimitProblem, sampler: Sampler) -> tuple[Expr, Expr, Expr, Expr]:
    """The expression, its variable, the point and the claimed limit.

    The variable must be real from the start: were it an integer, sin(2*pi*n) would vanish as it was built.
    """
    problem, name = limit.problem, limit.claim.variable

    real = {**problem.variables, name: Variable(name)}
    (expression,), (to,), (equals,) = (
        proof.with_solutions(node, sampler.plan, keep=name if node is limit.expression else "")
        for node in (limit.expression, limit.to, limit.equals)
    )
    return (
        to_sympy(_unpatched(expression, name), real),
        symbol(real[name]),
        to_sympy(to, problem.variables),
        to_sympy(equals, problem.variables),
    )


def _lhospital(limit: _LimitProblem, sampler: Sampler) -> tuple[bool | None, tuple[Step, ...]] | None:
    """Differentiate top and bottom for as long as both vanish. None if the rule does not apply."""
    expression, x, to, equals = _symbolic(limit, sampler)
    if to.is_infinite or equals.is_infinite or expression.has(*_NOT_SMOOTH, *proof.UNEVALUATED):
        return None
    top, bottom = sp.fraction(expression if not expression.is_Add else sp.together(expression))
    variables, steps = limit.problem.variables, []
    for order in range(MAX_DIFFERENTIATIONS + 1):
        above, below = (sp.simplify(part.subs(x, to)) for part in (top, bottom))
        if any(value.has(sp.nan, sp.zoo, sp.oo, -sp.oo) for value in (above, below)):
            return None
        times = {1: "once", 2: "twice"}.get(order, f"{order} times")
        words = f"Differentiate top and bottom in {x} {times}"
        steps.append(proof.ratio_step(words if order else f"Take {x} as real", top, bottom, variables))
        if above != 0 or below != 0:
            if order == 0 or below == 0:
                return None
            steps.append(
                proof.ratio_step(f"At {x} = {to} the bottom no longer vanishes", above, below, variables)
            )
            value = sp.simplify(above / below)
            steps.append(proof.sympy_step("So the limit is", value, variables))
            return proof.agree(value, equals), tuple(steps)
        steps.append(proof.ratio_step(f"At {x} = {to} both vanish", above, below, variables))
        top, bottom = top.diff(x), bottom.diff(x)
    return None


def _sympy_says(limit: _LimitProblem, sampler: Sampler) -> bool | None:
    expression, x, to, equals = _symbolic(limit, sampler)
    values = [sp.limit(expression, x, to, "+" if direction > 0 else "-") for direction in limit.directions]
    answers = [proof.agree(value, equals) for value in values]
    return False if False in answers else all(answers) or None
