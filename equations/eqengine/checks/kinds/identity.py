"""An equation or inequality holds throughout a setting."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from eqengine.checks import proof
from eqengine.checks.claims import Claim, Setting, Statement
from eqengine.checks.outcome import Outcome, Step
from eqengine.checks.sampling import coverage
from eqengine.checks.sampling.compare import equal, holds
from eqengine.checks.sampling.differential import in_jets
from eqengine.checks.sampling.problem import prepare
from eqengine.checks.sampling.sampler import Observation, Sampler, all_of
from eqengine.checks.sampling.samples import Sample
from eqengine.checks.steps import formula_step, setting_steps
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.transforms.symbolic import from_sympy, to_sympy

DEEP_SAMPLES = 2
"""Tuned: the samples that are tried again to over a thousand digits."""


@dataclass(frozen=True)
class Identity(Claim):
    """Each statement, an equation or an inequality, holds throughout the setting."""

    statements: tuple[Statement, ...]
    setting: Setting


def judge(claim: Identity) -> Iterator[Outcome]:
    claimed = [statement.relation for statement in claim.statements]
    problem = in_jets(prepare(claim.setting, claimed), is_exact=all(map(tree.is_equation, claimed)))
    relations = [part for target in problem.targets for part in target]
    equations = all(map(tree.is_equation, relations))
    deep_left = 0 if problem.slow else DEEP_SAMPLES

    def question(sample: Sample) -> Observation:
        nonlocal deep_left
        answer = all_of(holds(sample, relation) for relation in relations)
        if answer.agrees and deep_left and sample.draw.generic:
            deep_left -= 1
            deep = all_of(holds(sample, relation, deep=True) for relation in relations)
            return deep if deep.agrees is False else answer
        return answer

    sampler = Sampler(problem, question, enough=claim.setting.enough)
    cover = coverage.Coverage(sampler)
    inequalities = [relation for relation in relations if not tree.is_equation(relation)]
    is_ordered = [not sampler.final and cover.is_ordered(part, len(inequalities)) for part in inequalities]
    if not all(is_ordered) and not sampler.final:
        sampler.climb()
    keeps_signs = not sampler.final and cover.signs_settled(list(filter(tree.is_equation, relations)))
    is_covered = len(inequalities) == len(relations) and all(is_ordered)
    claims = (formula_step(f"Test {s.label}", s.relation, problem.variables) for s in claim.statements)
    steps = (*setting_steps(claim.setting, sampler.plan), *claims)
    numeric = replace(
        sampler.outcome("high-precision samples" + f" and {coverage.METHOD}" * is_covered), steps=steps
    )
    if is_covered and numeric.passed:
        numeric = replace(numeric, summary=f"It holds throughout, for {sampler.ranges()}.", certified=True)
    yield numeric
    if equations:
        plain = [cover.without_signs(part) if numeric.passed else (part, False) for part in relations]
        said = proof.attempt(lambda: _sympy_says(sampler, [relation for relation, _ in plain]))
        changed = [settled for (new, settled), old in zip(plain, relations, strict=True) if new is not old]
        shown = [Step("Subdivision shows each sign that the proof needs, over the whole range.")] * bool(
            changed
        )
        shown.append(Step("The difference of the two sides reduces to zero."))
        outcome = proof.reconcile(numeric, said, "symbolic reduction", tuple(shown) if said else ())
        has_signs = keeps_signs or (bool(changed) and all(changed))
        yield replace(outcome, certified=outcome.verdict == "proved" and has_signs)


def _sympy_says(sampler: Sampler, relations: list[Node]) -> bool | None:
    problem = sampler.problem
    cases = [case for r in relations for case in proof.with_solutions(tree.residual(r), sampler.plan)]
    for case in cases:
        left_over = proof.reduce(to_sympy(case, problem.variables))
        if left_over != 0:
            # What SymPy could not reduce may still be zero. It contradicts the claim only if it is not.
            comparable = (
                sampler.agreed and len(cases) == len(relations) and not left_over.has(*proof.UNEVALUATED)
            )
            if comparable and equal(sampler.agreed[0][0], from_sympy(left_over), tree.ZERO).agrees is False:
                return False
            return None
    return True
