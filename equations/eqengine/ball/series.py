"""Sums and products.

A short one is taken term by term. So is an infinite one whose terms a `Survey` shows to become negligible.
Otherwise the terms are split into modes, and the rest of each, from an index beyond which it is smooth, is
its integral plus Gregory's correction in differences: the Euler-Maclaurin formula (see ``mpmath.sumem``)
without derivatives. Terms with no such form are tapered off. All but the first way give estimates.

The Euler-Maclaurin formula is DLMF §2.10(i).
"""

import math
from functools import lru_cache
from itertools import pairwise
from typing import Any

from flint import acb, arb, ctx

from eqengine.ball import quadrature, tails
from eqengine.ball.balls import Ball, as_integer, epsilon, precision, widened
from eqengine.ball.curve import Curve, Scope
from eqengine.ball.extrapolation import tapered_sum
from eqengine.ball.modes import Mode, modes_of
from eqengine.ball.pieces import is_interpolated
from eqengine.ball.remarks import NoValue
from eqengine.ball.scales import Survey
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.transforms.substitution import substitute

MAX_FINITE_TERMS = 200_000
"""Tuned: the most terms that are added one by one."""
_LONG = 2**13
"""Tuned: beyond so many terms, the integral and its correction are the cheaper way."""
_MOST_TERMS = 2**16
"""Tuned: of an infinite series, before its rest is estimated."""
_NEGLIGIBLE = 0.8
"""Tuned: the share of the working precision below which a term is dropped."""
_SHORTEST_RUN = 16
"""Tuned: one small term proves nothing, as it may vanish by accident."""

_TOO_MANY = "needs too many terms"
_NO_FALL = "diverges, as its terms do not tend to zero"
_NO_TERM = "has a term with no value"


def series(scope: Scope, node: Node) -> Ball:
    body, low, high = node.args
    f = Curve(scope, body, node.text)
    first, last = (0 if tree.infinite_sign(end) else as_integer(scope(end)) for end in (low, high))
    if first is None or last is None or tree.infinite_sign(low) > 0 or tree.infinite_sign(high) < 0:
        raise NoValue("has a limit that is not a whole number")
    downward, upward, is_sum = tree.infinite_sign(low) < 0, tree.infinite_sign(high) > 0, node.op == "Sum"
    if not (downward or upward):
        if last >= first - 1:
            return _finite(f, first, last, is_sum=is_sum)
        # As in SymPy, reversed limits negate the terms that lie strictly between them.
        total = _finite(f, last + 1, first - 1, is_sum=is_sum)
        return -total if is_sum else 1 / total
    f.note_estimate("the tail of a series")
    f = f if is_sum else f.of(tree.call("log", body))
    total = _infinite(f, first) if upward else acb(0)
    if downward:
        total += _infinite(_mirrored(f, 0), upward - last)
    return total if is_sum else total.exp()


def _term(f: Curve, index: int) -> Ball:
    if f.scope.remarks.is_spent:
        raise NoValue(_TOO_MANY)
    return f.scope.bind(f.variable, acb(index))(f.body)


def _mirrored(f: Curve, about: int) -> Curve:
    return f.of(substitute(f.body, {f.variable: tree.sub(tree.number(about), tree.name(f.variable))}))


def _finite(f: Curve, first: int, last: int, *, is_sum: bool = True) -> Ball:
    count = last - first + 1
    if count > MAX_FINITE_TERMS:
        total = _long(f if is_sum else f.of(tree.call("log", f.body)), first, last)
        return total if is_sum else total.exp()
    # The totals are kept, since the terms of an outer series, or the steps of a limit, ask for more of them.
    key = (f.body, f.variable, first, is_sum, ctx.prec)
    totals = f.scope.memory(f.body.free - {f.variable}).setdefault(key, {0: acb(0 if is_sum else 1)})
    done = count if count in totals else next((k for k in reversed(totals) if k < count), 0)
    total = totals[done]
    for index in range(first + done, last + 1):
        total = total + _term(f, index) if is_sum else total * _term(f, index)
    totals[count] = total
    return total


def _infinite(f: Curve, first: int) -> Ball:
    start = max(first, 1)
    survey, head = Survey(f, start, is_whole=True), _finite(f, first, start - 1)
    cut = survey.negligible(_NEGLIGIBLE)
    count = float(survey.place(cut[0])) - start if cut else math.inf
    if not cut and not survey.waves and not survey.slope < -1 - tails.HARMONIC_MARGIN:
        if survey.slope != survey.slope:
            raise NoValue(_NO_TERM)
        raise NoValue("diverges, as its terms fall no faster than 1/n" if survey.tends_to_zero else _NO_FALL)
    is_wide = f.scope.is_wide(f.body)
    if cut and count <= _LONG and (total := _until_negligible(survey, cut)) is not None:
        return head + total
    modes = None if is_wide else modes_of(survey)
    if modes and all(_has_rule(f, mode) for mode in modes):
        return head + _by_modes(survey, modes)
    if cut and _LONG < count <= _MOST_TERMS and (total := _until_negligible(survey, cut)) is not None:
        return head + total
    if is_wide or not survey.tends_to_zero:
        raise NoValue(_TOO_MANY if cut or is_wide else _NO_FALL)
    return head + _tapered(survey)


def _until_negligible(survey: Survey, cut: tuple[int, Any]) -> Ball | None:
    """Term by term, past the last large place of the survey and then through a run of small terms."""
    f, start = survey.curve, survey.start
    surely = int(survey.place(max(cut[0] - 1, survey.smooth, 0)).unique_fmpz())
    total, largest, run, small = acb(0), arb(0), 0, epsilon(_NEGLIGIBLE)
    for index in range(start, 8 * surely + 4 * _SHORTEST_RUN):
        term = _term(f, index)
        if not term.is_finite():
            raise NoValue(_NO_TERM)
        total, size = total + term, term.abs_upper()
        largest = largest.max(size)
        run = run + 1 if size <= largest * small or (term.contains(0) and size <= 4 * total.rad()) else 0
        if index >= surely and run >= _SHORTEST_RUN + (index - start) // 4:
            return widened(total, cut[1] + largest * small)
    return None


def _has_rule(f: Curve, mode: Mode) -> bool:
    return set(mode.rates) <= {tree.name(f.variable)} and is_interpolated(mode.amplitude, f.variable)


def _smooth_from(survey: Survey, end: Any = None) -> int:
    """An index from which, up to an end, the sum of a calm curve is its integral but for the correction.

    Derived from Poisson's formula: what is left out falls as exp(-πh) if the curve is analytic within h of
    the real axis. Beyond the last scale that is taken on trust, and short of it enclosures show it.
    """
    height = -epsilon(quadrature.ACCURACY).log().mid() / arb.pi().mid()
    start, settled = arb(survey.start) + ctx.prec, survey.place(survey.settled)
    size = max((abs(survey.curve(acb(x))) * x).upper() for x in (start, settled.min(end or settled)))
    clear = quadrature.last_obstacle(survey.curve, start, settled.min(end or settled), height.mid(), size)
    return int(clear.max(survey.place(survey.decided)).mid().ceil().unique_fmpz())


def _by_modes(survey: Survey, modes: list[Mode]) -> Ball:
    f, start = survey.curve, survey.start
    parts = [(mode, Survey(f.of(tails.envelope(mode)), arb(start), is_calm=True)) for mode in modes]
    parts = [(mode, part) for mode, part in parts if not part.is_rounding]
    for mode, part in parts:
        if not part.tends_to_zero and not part.negligible(_NEGLIGIBLE):
            raise NoValue(_NO_FALL)
        if not mode.rates and part.slope >= -1 - tails.HARMONIC_MARGIN:
            raise NoValue("diverges, as the part of its terms that does not oscillate falls too slowly")
    decided = int(survey.place(survey.decided).unique_fmpz())
    index = max([decided, *(_smooth_from(part) for _, part in parts)])
    if index - start > _MOST_TERMS:
        raise NoValue(f"{_TOO_MANY}: they are not smooth before the index {index:.3g}")
    head, total, x = _finite(f, start, index - 1), acb(0), tree.name(f.variable)
    if not head.is_finite():
        raise NoValue(_NO_TERM)
    size = head.abs_lower()
    for mode, _ in parts:
        if mode.rates:
            descent = tails.Descent(f, mode, arb(index))
            smooth = descent.start.min(descent.survey.place(descent.survey.smooth))
            total += tails.regular(descent.f, acb(index), acb(smooth)) + descent.value(smooth, size)
        else:
            total += tails.calm_tail(Survey(f.of(mode.amplitude), arb(index), is_calm=True), size)
        total += _correction(f.of(mode.amplitude), index, f.scope(mode.rates.get(x, tree.ZERO)))
    return head + (acb(total.real) if survey.is_real else total)


def _long(f: Curve, first: int, last: int) -> Ball:
    """A finite sum of more terms than can be taken."""
    if first < 0:
        return _finite(_mirrored(f, 0), max(-last, 1), -first) + _finite(f, 0, max(last, -1))
    start = max(first, 1)
    survey = Survey(f, arb(start))
    if survey.waves or f.scope.is_wide(f.body) or not is_interpolated(f.body, f.variable):
        raise NoValue(f"has more than {MAX_FINITE_TERMS:,} terms, and they are not smooth")
    f.note_estimate("a sum of very many terms")
    stop = last - ctx.prec
    index = _smooth_from(survey, arb(stop))
    if index - start > _MOST_TERMS:
        raise NoValue(f"{_TOO_MANY}: they are not smooth before the index {index:.3g}")
    ends = _finite(f, first, index - 1) + _finite(f, stop + 1, last)
    middle = tails.up_to(Survey(f, arb(index)), arb(stop), ends.abs_lower())
    return ends + middle + _correction(f, index, acb(0)) + _correction(f, stop, acb(0), step=-1)


def _correction(amplitude: Curve, index: int, rate: Ball, step: int = 1) -> Ball:
    """What the sum of amplitude·exp(rate·n) from this index has beyond its integral."""
    order = ctx.prec // 5  # derived: from the index ctx.prec, a power's differences then fall below the goal
    differences = [amplitude(acb(index + step * k)) for k in range(order)]
    parts = []
    for coefficient in _gregory(rate.mid(), order) if not rate.is_zero() else _plain_gregory(order, ctx.prec):
        parts.append(coefficient * differences[0])
        differences = [after - before for before, after in pairwise(differences)]
    return widened(sum(parts, acb(0)), 10 * (abs(parts[-1]) + abs(parts[-2]))) * (rate * index).exp()


def _gregory(rate: Ball, order: int) -> list[Ball]:
    """The coefficients of 1/(1 - exp(v)) + 1/v in powers of Δ, where v = rate + log(1 + Δ).

    That is the sum less the integral of exp(v·n). The poles of its two parts cancel, at a cost in digits.
    """
    lost = max(0, -int(float(rate.abs_lower().log()) / math.log(2))) + 2
    with precision(ctx.prec + lost * (order + 1)):
        ratio, inverse = rate.exp(), [1 / rate]
        for k in range(1, order):
            inverse.append(sum(inverse[k - i] * (-1) ** i / i for i in range(1, k + 1)) / rate)
        found = [part + ratio**k / (1 - ratio) ** (k + 1) for k, part in enumerate(inverse)]
    return [+value for value in found]


@lru_cache(maxsize=8)
def _plain_gregory(order: int, bits: int) -> list[Ball]:
    with precision(bits):
        return [widened(value, epsilon()) for value in _gregory(acb(epsilon()), order)]


def _tapered(survey: Survey) -> Ball:
    f, start = survey.curve, survey.start
    scale = float(survey.place(survey.settled)) - start
    if survey.waves and any(survey.waves.values()):
        slowest = min(abs(f.of(p)(acb(start + _LONG))).upper() for ps in survey.waves.values() for p in ps)
        scale = max(scale, float(_LONG / slowest))
    if survey.has_slow_beat(arb(1)):
        raise NoValue(f"{_TOO_MANY}, as they oscillate with a very slow beat")
    tolerance = _term(f, start).abs_lower() * epsilon(quadrature.ACCURACY)
    total = tapered_sum(lambda k: _term(f, start + k), int(min(scale, _MOST_TERMS)), tolerance, _MOST_TERMS)
    if not total.is_finite():
        raise NoValue(
            "has terms that fall too slowly and irregularly to show whether it converges, or to what"
        )
    return total
