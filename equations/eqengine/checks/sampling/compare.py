"""Compare two sides at one sample, raising the precision until the answer is plain."""

from typing import Any

from flint import arb

from eqengine.ball.balls import Ball, is_nonzero, is_real, precision, show
from eqengine.checks.sampling.sampler import Observation
from eqengine.checks.sampling.samples import Sample
from eqengine.expr import tree
from eqengine.expr.tree import Node

DEEP_BITS = 4096
"""Tuned: over a thousand digits, to find a difference that is tiny beside its terms."""
_CLOSED_DIGITS, _SLOW_DIGITS = 30, 12
"""Tuned: the digits to which sides must agree, in closed form and with a sum or an integral."""
_FEW_DIGITS = "too few digits of the two sides could be found to compare them"


def ladder(sample: Sample) -> tuple[int, ...]:
    return (160, 256, 512) if sample.problem.slow else (256, 1024, DEEP_BITS)


def higher(sample: Sample, bits: int) -> int:
    """The precision at which a counterexample is confirmed."""
    return bits + 64 if sample.problem.slow else 2 * bits


def _log10(value: Any) -> float:
    return float((value.log() / arb(10).log()).mid()) if value > 0 else float("-inf")


def disagreement(left: Ball, right: Ball, **fields: Any) -> Observation:
    """The two values, with enough digits to tell them apart."""
    alike = _log10(abs(left).upper()) - _log10(abs(left - right).upper())
    digits = int(min(max(12, alike + 4), 1300)) if alike == alike and abs(alike) != float("inf") else 12
    return Observation(False, show(left, digits), show(right, digits), **fields)


def _is_clear(value: Ball) -> bool:
    """Nonzero by a margin that also covers an error that was only estimated."""
    return is_nonzero(value) and bool(abs(value).lower() > 100 * value.rad())


def _confirmed(sample: Sample, bits: int, gap: Node, first: Ball) -> bool:
    (again,) = sample.values(higher(sample, bits), gap)
    return _is_clear(again) and bool(abs(again - first) < abs(first) / 10)


def _digits_of_zero(sample: Sample, bits: int, left: Node, right: Node) -> float:
    """To how many digits two sides that cannot be told apart are known to agree."""
    with precision(bits):
        a, b, gap = sample.values(bits, left, right, tree.sub(left, right))
        spread = abs(gap).upper()
        if spread == 0:
            return float("inf")
        scale = max(abs(a).lower(), abs(b).lower())
        if scale > 0:
            return _log10(scale / spread)
        # Both sides vanish, so the scale is that of their terms or, failing that, of the rounding.
        point = sample.point(bits)
        assert point is not None
        digits = _log10(point.magnitude(sample.problem.real(tree.sub(left, right))) / spread)
        if digits > _SLOW_DIGITS:
            return digits
    (coarse,) = sample.values(bits // 2, tree.sub(left, right))
    return 2 * _log10(abs(coarse).upper() / spread) if coarse.is_finite() else 0.0


def equal(sample: Sample, left: Node, right: Node, *, deep: bool = False) -> Observation:
    """``deep`` starts at over a thousand digits, to find a difference that is tiny beside its terms."""
    gap, needed = tree.sub(left, right), _SLOW_DIGITS if sample.problem.slow else _CLOSED_DIGITS
    radius = arb("inf")
    for rung, bits in enumerate([DEEP_BITS] if deep else ladder(sample)):
        a, b, difference = sample.values(bits, left, right, gap)
        if not difference.is_finite():
            if rung or sample.problem.slow:
                break
        elif _is_clear(difference):
            if _confirmed(sample, bits, gap, difference):
                with precision(bits):
                    return disagreement(a, b)
        elif (digits := _digits_of_zero(sample, bits, left, right)) >= needed:
            return Observation(True, digits=digits)
        if sample.problem.slow and not difference.rad() < radius * 1e-6:
            break  # more bits cure cancellation, but not a loose bound
        radius = difference.rad()
    if difference.is_finite():
        return Observation(None, cause=_FEW_DIGITS)
    undefined = (side for side, value in ((left, a), (right, b)) if not value.is_finite())
    return Observation(None, at_pole=any(map(tree.is_closed_form, undefined)))


def ordered(sample: Sample, small: Node, large: Node, *, strict: bool) -> Observation:
    """Whether one real value lies below another."""
    gap = tree.sub(small, large)
    for bits in ladder(sample):
        a, b, difference = sample.values(bits, small, large, gap)
        if not difference.is_finite():
            return Observation(None)
        if not is_real(difference):
            return Observation(None, cause="the sides are not real, so neither is the greater")
        with precision(bits):
            strain = float((difference.real / (abs(a) + abs(b))).mid()) if is_nonzero(difference) else 0.0
            if difference.real < 0:
                return Observation(True, strain=strain)
            if (strict and difference.is_zero()) or (
                _is_clear(difference) and _confirmed(sample, bits, gap, difference)
            ):
                return disagreement(a, b)
        last = bits == ladder(sample)[-1] or sample.problem.slow or difference.is_zero()
        if last and not strict and _digits_of_zero(sample, bits, small, large) >= _SLOW_DIGITS:
            return Observation(True, strain=-1.0)  # a search from a point of equality finds only itself
    return Observation(None, cause=_FEW_DIGITS)


def holds(sample: Sample, relation: Node, *, deep: bool = False) -> Observation:
    left, right = relation.args
    if tree.is_equation(relation):
        return equal(sample, left, right, deep=deep)
    if relation.text == "!=":
        same = equal(sample, left, right).agrees
        a, b = sample.values(ladder(sample)[0], left, right)
        return Observation(None if same is None else not same, show(a), show(b))
    if relation.text in ("<", "<="):
        return ordered(sample, left, right, strict=relation.text == "<")
    answer = ordered(sample, right, left, strict=relation.text == ">")
    return Observation(answer.agrees, answer.right, answer.left, strain=answer.strain)
