"""The first variation of a functional vanishes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from eqengine.checks import proof
from eqengine.checks.claims import Claim
from eqengine.checks.euler import Inadmissible, VariationalProblem, euler_lagrange
from eqengine.checks.hypotheses import typical_samples
from eqengine.checks.outcome import Outcome, Step
from eqengine.checks.sampling.compare import equal
from eqengine.checks.sampling.problem import prepare
from eqengine.checks.sampling.sampler import Sampler
from eqengine.checks.steps import formula_step, setting_steps
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.matrices import matrix
from eqengine.expr.tree import ONE, TWO, Node, add, call, div, mul, number, sub
from eqengine.expr.variables import Variable
from eqengine.transforms.substitution import Definition

_SIZE = "perturbation size"
_ALLOWANCE = 12 * proof.ALLOWANCE
"""Tuned: nearly three times what the six components of E and H need in two regions."""


@dataclass(frozen=True)
class Stationary(VariationalProblem, Claim):
    """The functional's first variation vanishes where each function takes the form in ``at``."""


def judge(claim: Stationary) -> Iterator[Outcome]:
    variables = dict(claim.setting.variables)
    extents = _extents(claim)
    let = dict(claim.setting.let)
    for name, form in claim.at.items():
        perturbed = add(form, mul(tree.name(_SIZE), _perturbation(claim, name, extents, variables)))
        let[name] = Definition(perturbed, variables[name].of)
    variation = Node("Subs", _SIZE, [Node("Derivative", _SIZE, [claim.functional]), tree.ZERO])
    problem = prepare(replace(claim.setting, variables=variables, let=let), [variation], claim.coordinates)

    # Each sample draws its own perturbation, with the parameters.
    sampler = Sampler(problem, lambda sample: equal(sample, problem.targets[0][0], tree.ZERO))
    steps = [
        *setting_steps(claim.setting, sampler.plan),
        formula_step("The functional is", claim.functional, variables),
    ]
    steps += [
        formula_step("Vary it about", tree.relation(tree.name(n), f), variables) for n, f in claim.at.items()
    ]
    ends = "free at the ends" if claim.free_ends else "zero at the ends"
    steps.append(
        Step(f"Each sample adds its own perturbation, a cosine of random pitch and phase that is {ends}.")
    )
    numeric = replace(sampler.outcome("independent perturbations at high precision"), steps=tuple(steps))
    if numeric.verdict == "refuted":
        numeric = replace(numeric, summary="For this perturbation the first variation is not zero.")
    yield numeric
    if samples := typical_samples(sampler):
        allowance = _ALLOWANCE if numeric.passed else proof.ALLOWANCE
        lines = proof.attempt(lambda: euler_lagrange(claim, samples), allowance)
        if not isinstance(lines, Inadmissible):
            yield proof.reconcile(
                numeric, True if lines else None, "the Euler–Lagrange equation", lines or ()
            )
        elif numeric.passed:
            yield replace(numeric, verdict="undecided", summary=f"The stated form of {lines.reason}.")


def _extents(claim: Stationary) -> dict[str, tuple[Node, Node]]:
    """The outermost limits in each coordinate. A range may be split among several integrals."""
    (functional,), = prepare(claim.setting, [claim.functional], claim.coordinates).targets  # fmt: skip
    for name in claim.at:
        if functional.free.isdisjoint(part.name for part in claim.setting.variables[name].components):
            raise ExpressionError(f"the functional does not depend on {name}")
    extents = {}
    for coordinate in claim.coordinates:
        limits = [n.args[1:] for n in tree.walk(functional) if n.op == "Integral" and n.text == coordinate]
        if not limits:
            raise ExpressionError(f"the functional holds no integral over {coordinate}")
        lows, highs = ([*dict.fromkeys(ends)] for ends in zip(*limits, strict=True))
        extents[coordinate] = (_extreme("Min", lows, highs), _extreme("Max", highs, lows))
    return extents


def _extreme(which: str, ends: list[Node], joints: list[Node]) -> Node:
    outer = (
        [end for end in ends if tree.infinite_sign(end)] or [end for end in ends if end not in joints] or ends
    )
    return outer[0] if len(outer) == 1 else call(which, *outer)


def _perturbation(
    claim: Stationary, name: str, extents: dict[str, tuple[Node, Node]], variables: dict[str, Variable]
) -> Node:
    """A random perturbation of one function. Its pitches and phases are added to the variables."""
    variable = variables[name]

    def parameter(label: str, low: float, high: float) -> Node:
        variables[label] = Variable(label, range=(number(low), number(high)))
        return tree.name(label)

    def wave(label: str) -> Node:
        angle, envelope = [parameter(f"phase of {label}", 0.1, 6.3)], []
        for coordinate, (low, high) in extents.items():
            position, shape = _envelope(tree.name(coordinate), low, high, free_ends=claim.free_ends)
            angle.append(mul(parameter(f"pitch of {label} in {coordinate}", 0.5, 9 / len(extents)), position))
            envelope.append(shape)
        return mul(*envelope, call("cos", add(*angle)))

    def scalar(label: str) -> Node:
        real = wave(f"δ{label}")
        return add(real, mul(tree.J, wave(f"Im δ{label}"))) if variable.assume == "complex" else real

    entries, width = [scalar(part.name) for part in variable.components], (*variable.shape, 1, 1)[1]
    if variable.shape:
        return matrix(entries[at : at + width] for at in range(0, len(entries), width))
    return call("vector", *entries) if variable.vector else entries[0]


def _envelope(x: Node, low: Node, high: Node, *, free_ends: bool) -> tuple[Node, Node]:
    """A position along the range, and a smooth shape that dies at its ends."""
    finite = [end for end in (low, high) if not tree.infinite_sign(end)]
    if len(finite) == 2:
        position = div(sub(x, low), sub(high, low))
        return position, ONE if free_ends else mul(position, sub(ONE, position))
    position = sub(x, finite[0]) if finite else x
    bell = call("exp", tree.neg(tree.power(position, TWO)))
    return position, mul(position, bell) if finite and not free_ends else bell
