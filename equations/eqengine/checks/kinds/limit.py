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
from eqengine.checks.hypotheses import Hypotheses, typical_samples, worked_out
from eqengine.checks.limit_rules import Approach, by_lhospital, derive
from eqengine.checks.outcome import Outcome, Step
from eqengine.checks.sampling import approach
from eqengine.checks.sampling.elimination import Plan
from eqengine.checks.sampling.problem import Problem, prepare
from eqengine.checks.sampling.sampler import Observation, Sampler, all_of
from eqengine.checks.sampling.samples import Sample
from eqengine.checks.steps import formula_step, setting_steps
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.expr.variables import Assumption, Variable
from eqengine.syntax import to_latex, to_text
from eqengine.transforms.substitution import fresh, substitute
from eqengine.transforms.symbolic import Expr, symbol, to_sympy

_ALLOWANCE = 5 * proof.ALLOWANCE
"""Tuned: three times what the longest of the bundled limits needs."""
_LAW_BITS, _LAW_AGREEMENT = 512, 1e-100
_PERIODS = 840
"""Whole places are taken just above its multiples, so that they meet every residue of a period up to 8."""
_UNSETTLED = "the values do not settle as near the point as they can be computed"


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
    given = next(map(Hypotheses, typical_samples(sampler)), None)
    steps = (*setting_steps(claim.setting, sampler.plan), *_statement(limit, sampler, given))
    numeric = replace(sampler.outcome("a high-precision approach to the point"), steps=steps)
    yield numeric

    derived = given and proof.attempt(lambda: _derived(limit, given), _ALLOWANCE)
    if derived:
        yield proof.reconcile(numeric, *derived)
    if claim.lhospital and numeric.passed and not (derived and derived[0]):
        summary = "The numerics agree, but l'Hospital's rule does not establish it."
        yield replace(numeric, verdict="undecided", summary=summary)
    elif not derived or derived[0] is None:
        said = proof.attempt(lambda: _sympy_says(limit, sampler))
        shown = (Step("SymPy's algorithm for limits gives the same value."),) if said else ()
        yield proof.reconcile(numeric, said, "SymPy's limit", shown)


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


def _point(limit: _LimitProblem, plan: Plan, given: Hypotheses | None) -> Node:
    """The point that is approached. Where a condition on the variable names it, that condition's solution."""
    if limit.claim.variable not in limit.to.free:
        return limit.claim.to
    points = list(proof.with_solutions(limit.to, plan))
    return substitute(points[0], given.multiples if given else {}) if len(points) == 1 else limit.to


def _statement(limit: _LimitProblem, sampler: Sampler, given: Hypotheses | None) -> Iterator[Step]:
    claim, variables = limit.claim, given.variables if given else limit.problem.variables
    expression = _unpatched(claim.expression, claim.variable)
    body = formula_step("Test", expression, variables)
    if not body.text:
        yield body
        return
    to, equals = _point(limit, sampler.plan, given), claim.equals
    if claim.variable in to.free:
        to = tree.name(fresh(f"{claim.variable}_0", set(variables)))
        yield Step(f"Let {to.text} be any value of {claim.variable} that meets the conditions.")
    elif given and claim.variable in limit.to.free & given.multiples.keys():
        count = " and ".join(sorted(to.free - given.sample.drawn.keys()))
        yield formula_step(f"That is, for a whole number {count},", tree.relation(limit.to, to), variables)
    equals = substitute(equals, {claim.variable: to})
    mark = {"both": "", "right": "+", "left": "-"}[claim.side]
    below = rf"{to_latex(tree.name(claim.variable), variables)} \to {{{to_latex(to, variables)}}}"
    shown = rf"\left({body.latex}\right)" if expression.op in ("add", "neg") else body.latex
    side = {"both": "", "right": " from above", "left": " from below"}[claim.side]
    yield Step(
        "Test, over the integers," if claim.over_integers else "Test",
        f"{body.text} -> {to_text(equals)} as {claim.variable} -> {to_text(to)}{side}",
        rf"\lim_{{{below}{f'^{{{mark}}}' if mark else ''}}} {shown} = {to_latex(equals, variables)}",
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
        place = (show(to.value) if name in limit.to.free else to_text(limit.to)) + (
            "" if infinite else f", from {'above' if direction > 0 else 'below'}"
        )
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


def _moving(limit: _LimitProblem) -> Variable:
    """Over the reals it must be real from the start: were it an integer, sin(2*pi*n) would vanish."""
    whole: Assumption = "positive integer" if tree.infinite_sign(limit.to) > 0 else "integer"
    return Variable(limit.claim.variable, assume=whole if limit.claim.over_integers else "real")


def _derived(limit: _LimitProblem, given: Hypotheses) -> tuple[bool | None, str, tuple[Step, ...]] | None:
    """Whether the textbook's rules give the claimed limit, which rules, and their steps."""
    moving = _moving(limit)
    name, dummy = symbol(moving), sp.Dummy(moving.name, real=True)

    def built(node: Node) -> Expr:
        if node.op == "call" and node.text in ("re", "im"):  # SymPy would split it into parts that diverge
            return getattr(sp, node.text)(built(node.args[0]), evaluate=False)
        return worked_out(to_sympy(node, {**given.variables, moving.name: moving})).xreplace({name: dummy})

    expression = built(_unpatched(limit.expression, moving.name))
    point = _point(limit, given.sample.plan, given) if moving.name in limit.to.free else limit.to
    at = Approach(given, dummy, name, given.symbolic(point), limit.directions)
    claimed = given.symbolic(substitute(limit.equals, {moving.name: point}))
    if claimed.is_infinite:
        return None
    sides = {at.beside(expression, direction): direction for direction in limit.directions}
    answers, methods, steps = [], [], []
    for branch, direction in sides.items():
        if (found := (by_lhospital if limit.claim.lhospital else derive)(at, branch)) is None:
            return None
        if branch != expression:
            side = "beside" if len(sides) < len(limit.directions) else "above" if direction > 0 else "below"
            steps.append(at.step(f"Just {side} the point, the expression is", branch))
        answers.append(given.agree(found.value, claimed))
        methods.append(found.method)
        steps += [*found.steps, *_conclusion(at, found.value, claimed, is_equal=bool(answers[-1]))]
    said = False if False in answers else all(answers) or None
    return said, " and ".join(dict.fromkeys(methods)), tuple(steps)


def _conclusion(at: Approach, value: Expr, claimed: Expr, *, is_equal: bool) -> list[Step]:
    step = at.step("So the limit is", value)
    if value == claimed or not is_equal:
        return [step]
    premises = ", by the premises," if at.given.sample.plan.stages else ""
    if not step.text:
        return [at.step(f"So the limit{premises} reduces to", claimed)]
    return [step, Step(f"That{premises} is equal to the claimed value.")]


def _sympy_says(limit: _LimitProblem, sampler: Sampler) -> bool | None:
    variables, moving = limit.problem.variables, _moving(limit)
    if moving.name in limit.to.free - sampler.plan.solved:
        return None  # the point is known only by a condition, which SymPy cannot use
    (expression,), (to,), (equals,) = (
        proof.with_solutions(node, sampler.plan, keep=moving.name if node is limit.expression else "")
        for node in (limit.expression, limit.to, limit.equals)
    )
    function = to_sympy(_unpatched(expression, moving.name), {**variables, moving.name: moving})
    values = [
        sp.limit(function, symbol(moving), to_sympy(to, variables), "+" if direction > 0 else "-")
        for direction in limit.directions
    ]
    answers = [proof.agree(value, to_sympy(equals, variables)) for value in values]
    return False if False in answers else all(answers) or None
