"""An expression tends to a value."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal

import sympy as sp
from flint import acb

from eqengine.ball.balls import UNDEFINED, Ball, is_nonzero, precision, show
from eqengine.ball.limit_laws import Tendency, limit_by_laws
from eqengine.ball.pieces import is_interpolated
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
from eqengine.expr.variables import Assumption, Variable
from eqengine.syntax import to_latex, to_text
from eqengine.transforms.symbolic import Expr, symbol, to_sympy

MAX_DIFFERENTIATIONS = 8
_LAW_BITS, _LAW_AGREEMENT = 512, 1e-100
_PERIODS = 840
"""Whole places are taken just above its multiples, so that they meet every residue of a period up to 8."""
_UNSETTLED = "the values do not settle as near the point as they can be computed"
_NOT_SMOOTH = (sp.Piecewise, sp.Abs, sp.sign, sp.floor, sp.ceiling, sp.Mod, sp.Min, sp.Max, sp.Heaviside)


@dataclass(frozen=True)
class Limit(Claim):
    """``expression`` tends to ``equals`` as ``variable`` tends to ``to``, over the reals or the integers."""

    expression: Node
    variable: str
    to: Node
    equals: Node
    setting: Setting
    side: Literal["both", "left", "right"] = "both"
    lhospital: bool = False
    over_integers: bool = False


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
        "Test, over the integers," if claim.over_integers else "Test",
        f"{body.text} -> {to_text(claim.equals)} as {claim.variable} -> {to_text(claim.to)}{mark}",
        rf"\lim_{{{below}{f'^{{{mark}}}' if mark else ''}}} {shown} = {to_latex(claim.equals, variables)}",
    )


def _by_laws(limit: _LimitProblem, sample: Sample, direction: int) -> Observation | None:
    """The answer, where the limit follows from those of the parts. It rests on no estimate."""
    problem, name, unbounded = limit.problem, limit.claim.variable, tree.infinite_sign(limit.equals)
    with precision(_LAW_BITS):
        if problem.slow or (point := sample.point(_LAW_BITS)) is None:
            return None
        infinite = tree.infinite_sign(limit.to)
        to = Tendency(None, infinite) if infinite else Tendency(point(problem.real(limit.to)), direction)
        if (found := limit_by_laws(point, problem.real(limit.expression), name, to)) is None:
            return None
        claimed = None if unbounded else point(problem.real(limit.equals))
        if claimed is not None and not claimed.is_finite():
            return None
        if found.value is None or claimed is None:
            agrees = found.value is claimed and found.side == unbounded
        else:
            agrees = bool((found.value - claimed).abs_upper() <= _LAW_AGREEMENT * claimed.abs_lower())
            if not (agrees or is_nonzero(found.value - claimed)):
                return None
        left = f"{'-' * (found.side < 0)}oo" if found.value is None else show(found.value)
        place = to_text(limit.to) + ("" if infinite else f", from {'above' if direction > 0 else 'below'}")
        return Observation(
            agrees, left, to_text(limit.equals) if claimed is None else show(claimed), {name: place}
        )


def _approach(limit: _LimitProblem, sample: Sample, direction: int) -> Observation:
    if answer := _by_laws(limit, sample, direction):
        return answer
    problem, name = limit.problem, limit.claim.variable
    at_infinity, unbounded = tree.infinite_sign(limit.to), tree.infinite_sign(limit.equals)
    expression = problem.real(limit.expression)
    counted = bool(at_infinity) and not is_interpolated(expression, name)
    with precision(160):
        if (start := sample.point(160)) is None:
            return Observation(None)
        start.remarks.estimated.add("a limit")
        scales = approach.scales(start, expression, name)

    def probe(distance: Any, bits: int, turn: int, *, period: int = 0) -> tuple[Ball, Ball]:
        point = sample.point(bits)
        if point is None:
            return UNDEFINED, UNDEFINED
        if not at_infinity:
            place = point(problem.real(limit.to)) + direction * distance
        elif period:
            step = period if distance * period < 1 else 1
            place = acb(at_infinity * ((1 / (distance * step)).mid().floor() * step + turn))
        else:
            place = acb((at_infinity / distance).mid())
        value = point.bind(name, place)(expression)
        return value, acb(0) if unbounded else point(problem.real(limit.equals))

    def verdict(*, is_whole: bool) -> tuple[bool | None, list[approach.Level]]:
        levels = approach.descend(
            partial(probe, period=_PERIODS * is_whole),
            sum(scales),
            slow=problem.slow or counted,
            counted=counted,
            exact_point=not is_whole and (bool(at_infinity) or limit.to is tree.ZERO),
            tries=8 if is_whole and not (problem.slow or counted) else 3,
        )
        found = (
            approach.tends_to_infinity(levels, unbounded) if unbounded else approach.tends_to_value(levels)
        )
        return found, levels

    is_whole = counted or limit.claim.over_integers
    agrees, levels = verdict(is_whole=is_whole)
    if agrees is None and is_whole and not counted and verdict(is_whole=False)[0]:
        agrees = True  # only real places go far enough for a logarithm, and they include the whole ones
    if agrees is None and not unbounded and len(levels) < 6:
        tried = (
            approach.extrapolated(partial(probe, period=int(is_whole)), max(scales, default=0), turn)
            for turn in range(1 + 2 * is_whole)
        )
        agrees, value = min(tried, key=lambda pair: (False, None, True).index(pair[0]))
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
        if is_whole:
            turn = max(range(len(level.errors)), key=lambda k: level.errors[k].abs_lower())
            value, place = (
                level.values[turn],
                f"{turn} past a multiple of {_PERIODS} near {sign}2^{level.depth}",
            )
    if agrees is not False:
        return Observation(agrees, cause=start.remarks.cause or _UNSETTLED)
    claimed = to_text(limit.equals) if unbounded else show(sample.values(160, limit.equals)[0])
    return Observation(False, show(value), claimed, {name: place})


def _symbolic(limit: _LimitProblem, sampler: Sampler) -> tuple[Expr, Expr, Expr, Expr]:
    """The expression, its variable, the point and the claimed limit.

    Over the reals the variable must be real from the start: were it an integer, sin(2*pi*n) would vanish.
    """
    problem, name = limit.problem, limit.claim.variable

    whole: Assumption = "positive integer" if tree.infinite_sign(limit.to) > 0 else "integer"
    real = {**problem.variables, name: Variable(name, assume=whole if limit.claim.over_integers else "real")}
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
