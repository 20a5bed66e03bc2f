"""An expression tends to a value."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp
from flint import acb

from eqengine.checks import proof
from eqengine.checks.claims import Limit
from eqengine.checks.outcome import Outcome, Step
from eqengine.checks.sampling import approach
from eqengine.checks.sampling.samples import Sample
from eqengine.checks.sampling.scene import Scene, prepare
from eqengine.checks.sampling.survey import Answer, Survey, all_of
from eqengine.checks.steps import formula_step, setting_steps
from eqengine.precise.balls import UNDEFINED, Ball, show
from eqengine.symbolic import Expr, symbol, to_sympy
from eqengine.syntax import to_latex, to_text, tree
from eqengine.syntax.tree import Node
from eqengine.variables import Variable

MAX_DIFFERENTIATIONS = 8
_NOT_SMOOTH = (sp.Piecewise, sp.Abs, sp.sign, sp.floor, sp.ceiling, sp.Mod, sp.Min, sp.Max, sp.Heaviside)


@dataclass(frozen=True)
class _Problem:
    claim: Limit
    scene: Scene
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
    scene = prepare(claim.setting, [bound, claim.to, claim.equals], moving=[claim.variable])
    expression, to, equals = (target[0] for target in scene.targets)
    problem = _Problem(claim, scene, expression.args[0], to, equals)
    survey = Survey(scene, lambda sample: all_of(_approach(problem, sample, d) for d in problem.directions))
    steps = (*setting_steps(claim.setting, survey.plan), _statement(problem))
    numeric = replace(survey.outcome("a high-precision approach to the point"), steps=steps)
    yield numeric
    if claim.variable in to.free - survey.plan.solved:
        return  # the point is known only by a condition, such as Mod(n, N) = 0, which SymPy cannot use

    allowance = proof.ALLOWANCE * (5 if claim.lhospital else 1)
    by_rule = proof.attempt(lambda: _lhospital(problem, survey), allowance)
    if by_rule:
        yield proof.reconcile(numeric, by_rule[0], "l'Hospital's rule", by_rule[1])
    if claim.lhospital and numeric.passed and not (by_rule and by_rule[0]):
        summary = "The numerics agree, but l'Hospital's rule does not establish it."
        yield replace(numeric, verdict="undecided", summary=summary)
    elif not by_rule:
        yield proof.reconcile(numeric, proof.attempt(lambda: _sympy_says(problem, survey)), "SymPy's limit")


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


def _statement(problem: _Problem) -> Step:
    claim, variables = problem.claim, problem.scene.variables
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


def _approach(problem: _Problem, sample: Sample, direction: int) -> Answer:
    scene, name = problem.scene, problem.claim.variable
    at_infinity, unbounded = tree.infinite_sign(problem.to), tree.infinite_sign(problem.equals)

    def probe(distance: Any, bits: int) -> tuple[Ball, Ball]:
        point = sample.point(bits)
        if point is None:
            return UNDEFINED, UNDEFINED
        place = (
            at_infinity / distance if at_infinity else point(scene.real(problem.to)) + direction * distance
        )
        value = point.bind(name, acb(place.mid() if at_infinity else place))(scene.real(problem.expression))
        return value, acb(0) if unbounded else point(scene.real(problem.equals))

    levels = approach.descend(
        probe, slow=scene.slow, exact_point=bool(at_infinity) or problem.to is tree.ZERO
    )
    agrees = approach.tends_to_infinity(levels, unbounded) if unbounded else approach.tends_to_value(levels)
    if agrees is None and not unbounded and len(levels) < 6:
        agrees, value = approach.extrapolated(probe)
        place = to_text(problem.to)
    elif agrees is False:
        level = [level for level in levels if level.depth <= 64][-1] if levels[0].depth <= 64 else levels[0]
        level = level if level.nearest > levels[-1].nearest / 2 or levels[-1].nearest > 1e6 else levels[-1]
        value, distance = (
            level.values[0],
            f"sqrt(2)*2^{'' if at_infinity else '-'}{level.depth + (not at_infinity)}",
        )
        sign = "+" if (at_infinity or direction) > 0 else "-"
        place = f"{sign}{distance}" if at_infinity else f"{to_text(problem.to)} {sign} {distance}"
    if agrees is not False:
        return Answer(agrees)
    claimed = to_text(problem.equals) if unbounded else show(sample.values(160, problem.equals)[0])
    return Answer(False, show(value), claimed, {name: place})


def _symbolic(problem: _Problem, survey: Survey) -> tuple[Expr, Expr, Expr, Expr]:
    """The expression, its variable, the point and the claimed limit.

    The variable must be real from the start: were it an integer, sin(2*pi*n) would vanish as it was built.
    """
    scene, name = problem.scene, problem.claim.variable

    real = {**scene.variables, name: Variable(name)}
    (expression,), (to,), (equals,) = (
        proof.with_solutions(node, survey.plan, keep=name if node is problem.expression else "")
        for node in (problem.expression, problem.to, problem.equals)
    )
    return (
        to_sympy(_unpatched(expression, name), real),
        symbol(real[name]),
        to_sympy(to, scene.variables),
        to_sympy(equals, scene.variables),
    )


def _lhospital(problem: _Problem, survey: Survey) -> tuple[bool | None, tuple[Step, ...]] | None:
    """Differentiate top and bottom for as long as both vanish. None if the rule does not apply."""
    expression, x, to, equals = _symbolic(problem, survey)
    if to.is_infinite or equals.is_infinite or expression.has(*_NOT_SMOOTH, *proof.UNEVALUATED):
        return None
    top, bottom = sp.fraction(expression if not expression.is_Add else sp.together(expression))
    variables, steps = problem.scene.variables, []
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


def _sympy_says(problem: _Problem, survey: Survey) -> bool | None:
    expression, x, to, equals = _symbolic(problem, survey)
    values = [sp.limit(expression, x, to, "+" if direction > 0 else "-") for direction in problem.directions]
    answers = [proof.agree(value, equals) for value in values]
    return False if False in answers else all(answers) or None
