"""Two sides differ by no more than a tolerance."""

import math
import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace

from eqengine.ball.balls import is_nonzero, precision
from eqengine.checks.claims import Claim, Setting, Statement
from eqengine.checks.outcome import Outcome
from eqengine.checks.sampling import coverage
from eqengine.checks.sampling.compare import disagreement, equal, ladder, ordered
from eqengine.checks.sampling.differential import in_jets
from eqengine.checks.sampling.problem import prepare
from eqengine.checks.sampling.sampler import Observation, Sampler, all_of
from eqengine.checks.sampling.samples import Sample
from eqengine.checks.steps import formula_step, setting_steps
from eqengine.expr import tree
from eqengine.expr.tree import Node, call, number

_SAME_DIGITS = 1e-3
"""Derived: a bound this near the worst error found prints as the same three digits."""


@dataclass(frozen=True)
class Approximation(Claim):
    """The two sides differ by no more than ``atol + rtol*|scale|``. The scale defaults to the left side."""

    statements: tuple[Statement, ...]
    setting: Setting
    rtol: float = 0.0
    atol: float = 0.0
    scale: Node | None = None


def judge(claim: Approximation) -> Iterator[Outcome]:
    scales = [claim.scale] if claim.scale else []
    problem = in_jets(
        prepare(claim.setting, [*scales, *(statement.relation for statement in claim.statements)])
    )
    relations = [part for target in problem.targets[len(scales) :] for part in target]

    def question(sample: Sample) -> Observation:
        return all_of(
            _within(claim, sample, part, problem.targets[0][0] if scales else None) for part in relations
        )

    sampler = Sampler(problem, question, enough=claim.setting.enough)
    bound = _bound(claim, sampler, relations, problem.targets[0][0] if scales else None)
    if bound is None and not (sampler.final or sampler.enough):
        sampler.climb()
    claims = (formula_step(f"Test {s.label}", s.relation, problem.variables) for s in claim.statements)
    outcome = sampler.outcome(
        f"high-precision samples and {'a search for the worst error' if bound is None else coverage.METHOD}"
    )
    outcome = replace(outcome, steps=(*setting_steps(claim.setting, sampler.plan), *claims))
    allowed = (
        " plus ".join([_percent(claim.rtol)] * bool(claim.rtol) + [f"{claim.atol:g}"] * bool(claim.atol))
        or "0"
    )
    if outcome.verdict == "refuted" and sampler.refuted:
        error = sampler.refuted[1].error
        summary = f"The error here is {_amount(claim, error)}, against {allowed} allowed."
        yield replace(outcome, summary=summary, measured={"error": error})
    elif outcome.passed:
        sample, answer = max(sampler.kept, key=lambda pair: pair[1].error)
        place = ", ".join(f"{name} = {value}" for name, value in sample.shown(6).items())
        found = f"{_amount(claim, answer.error)}, against {allowed} allowed"
        summary = f"The error is {found}."
        measured = {**outcome.measured, "worst_error": answer.error}
        if covered := sampler.ranges():
            # The figure is the maximum itself only if the bound shows as the same digits.
            is_maximum = bound is not None and bound <= answer.error * (1 + _SAME_DIGITS)
            summary = f"The worst error {'is' if is_maximum else 'found is'} {found}, at {place}."
            summary += " None passes what is allowed." * (bound is not None and not is_maximum)
            summary += f" The range is {covered}."
        if bound is not None and bound < math.inf:
            measured["error_bound"] = max(bound, answer.error)
        yield replace(outcome, summary=summary, measured=measured, certified=bound is not None)
    else:
        yield outcome


def _bound(claim: Approximation, sampler: Sampler, relations: list[Node], scale: Node | None) -> float | None:
    """A bound on the error, if subdivision shows the claim to hold throughout. The worst point is sampled."""
    cover, bounds, holds = coverage.Coverage(sampler), [], True
    if not cover.regions or not (claim.rtol or claim.atol):
        return None
    for relation in relations:
        gap, size = tree.residual(relation), scale or relation.args[0]
        seen = [pair[1] for pair in (*sampler.kept, sampler.final and sampler.refuted) if pair]
        worst = max((answer.error for answer in seen), default=0.0)
        error, limit = (tree.div(gap, size), claim.rtol) if _is_relative(claim) else (gap, claim.atol)
        if claim.rtol and claim.atol:
            room = tree.add(number(claim.atol), tree.mul(number(claim.rtol), call("Abs", size)))
            strain = max((answer.strain for answer in seen if answer.strain > 0), default=0.0)
            holds &= cover.greatest_size(tree.div(gap, room), 1.0, strain, len(relations)) <= 1
            limit = sys.float_info.max
        bounds.append(cover.greatest_size(error, limit, worst, len(relations)) if holds else math.inf)
        holds &= bounds[-1] <= limit or bool(claim.rtol and claim.atol)
    return max(bounds) if holds and not sampler.final else None


def _is_relative(claim: Approximation) -> bool:
    return claim.rtol > 0 and claim.atol == 0


def _percent(share: float) -> str:
    return f"{100 * share:.3g}%"


def _amount(claim: Approximation, error: float) -> str:
    return _percent(error) if _is_relative(claim) else f"{error:.3g}"


def _within(claim: Approximation, sample: Sample, relation: Node, scale: Node | None) -> Observation:
    left, right = relation.args
    scale = scale or left
    gap = call("Abs", tree.sub(left, right))
    allowed = tree.add(number(claim.atol), tree.mul(number(claim.rtol), call("Abs", scale)))
    bits = ladder(sample)[0]
    a, b, difference, size, room = sample.values(bits, left, right, gap, scale, allowed)
    if not is_nonzero(difference) and not is_nonzero(room):
        return equal(sample, left, right)
    agrees = ordered(sample, gap, allowed, strict=False).agrees
    with precision(bits):
        error = float((abs(difference) / abs(size) if _is_relative(claim) else abs(difference)).mid())
        error = (
            0.0 if not is_nonzero(difference) else error if is_nonzero(size) or claim.atol else float("inf")
        )
        if agrees is False:
            return disagreement(a, b, error=error)
        return Observation(agrees, strain=float((abs(difference) / abs(room)).mid()), error=error)
