"""The integral from a positive start to infinity. Every singular end of an integral is brought to this form.

As far as there may be a narrow feature, the integrand is enclosed. The rest is an estimate, made only when
a `Survey` has shown that the integral converges:

- a tail that becomes negligible is dropped;
- one that falls as powers of x is integrated in shells of one ratio, whose sum Wynn's algorithm finds;
- one that oscillates is split into modes, and each is taken up or down the imaginary direction, in which
  it dies away. This is the method of steepest descent.

Source for the last: Huybrechs and Vandewalle, "On the evaluation of highly oscillatory integrals by analytic
continuation", SIAM J. Numer. Anal. 44 (2006), second-hand.
"""

import math
from itertools import accumulate
from typing import Any

from flint import acb, arb, ctx

from eqengine.ball import quadrature
from eqengine.ball.balls import Ball, epsilon, widened
from eqengine.ball.curve import Curve
from eqengine.ball.extrapolation import tapered_sum, wynn
from eqengine.ball.modes import Mode, modes_of
from eqengine.ball.pieces import has_kinks, holds_integral
from eqengine.ball.quadrature import ACCURACY, gauss, gauss_in_logarithm
from eqengine.ball.regions import smooth_pieces
from eqengine.ball.remarks import NoValue
from eqengine.ball.scales import Survey
from eqengine.errors import ExpressionError
from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.transforms.calculus import derivative, primitive

_NESTED_ACCURACY = 0.45
"""Tuned: the share of the precision that a multiple integral aims for, since its cost is a power of that."""
_SHELL_RATIO, _MOST_SHELLS = 4, 32
_WORST_EXTRAPOLATION = 1e-9
"""Tuned: where Wynn's algorithm does no better, as on 1/(x log(x)²), its error cannot be trusted either."""
_NEAR_OCTAVES = 24
"""Tuned: so far beyond the last scale it is cheaper to go on integrating than to extrapolate."""
_FEW_TURNS, _MOST_TURNS = 60, 2000
"""Tuned: periods that are cheaper to integrate than to split into modes, and the most that are integrated."""
_MOST_PANELS = 1024
_STEP, _MOST_STEPS = 1.125, 4000
"""The search for the start of a descent. Small steps, since a phase like cosh(x) runs away quickly."""
HARMONIC_MARGIN = 1e-6
"""Derived from the digits of a `Survey`: a slope this near -1 is that of 1/x."""

DIVERGES = "diverges"
TOO_MANY_TURNS = "oscillates too many times before it settles"
NOT_ENCLOSED = "could not be enclosed, so a peak or a singularity cannot be ruled out"
_TOO_SLOW = "converges too slowly for its error to be estimated, if it converges at all"
_IRREGULAR = "oscillates or steps without end, in a way for which there is no rule"


def regular(f: Curve, low: Ball, high: Ball) -> Ball:
    """The integral over a finite range on which the integrand is bounded."""
    if (high - low).contains(0):
        return acb(0)
    if pieces := smooth_pieces(f, low, high):
        return sum((regular(*piece) for piece in pieces), acb(0))
    nested = f.scope.is_swept(f.body) or holds_integral(f.body, f.variable)
    most = quadrature.KINKED_EVALUATIONS if has_kinks(f.body, f.variable) else quadrature.EVALUATIONS
    size, goal = quadrature.typical_size(f, low, high), epsilon(_NESTED_ACCURACY if nested else ACCURACY)
    value = quadrature.enclosed(f, low, high, size, goal, most * max(1, ctx.prec // 128))
    if not value.is_finite():
        raise NoValue(NOT_ENCLOSED)
    if quadrature.is_loose(value, size) and not holds_integral(f.body, f.variable):
        bounded, value = value, quadrature.sharpened(f, low, high, value, size)
        if value is not bounded:
            f.note_estimate("the last digits of an integral")
    return value


def tail(f: Curve, start: Any) -> Ball:
    survey = Survey(f, start)
    if not survey.waves:
        return calm_tail(survey)
    cut = survey.negligible(ACCURACY)
    turns = survey.turns(survey.place(cut[0])) if cut else math.inf
    if modes := modes_of(survey):
        if cut and turns <= _FEW_TURNS:
            return widened(up_to(survey, survey.place(cut[0]), survey.size), cut[1])
        return _by_modes(survey, modes)
    if cut and turns <= _MOST_TURNS:
        return widened(regular(f, acb(start), acb(survey.place(cut[0]))), cut[1])
    return _by_panels(survey)


def calm_tail(survey: Survey, beside: Any = 0) -> Ball:
    """The tail of a curve that does not oscillate. Its error need only be small beside another value."""
    f, cut = survey.curve, survey.negligible(ACCURACY)
    if not cut and not survey.slope < -1 - HARMONIC_MARGIN:
        raise NoValue(DIVERGES if survey.slope == survey.slope else NOT_ENCLOSED)
    is_near = cut is not None and (
        cut[0] <= survey.settled + _NEAR_OCTAVES or not math.isfinite(survey.slope)
    )
    end = survey.place(cut[0] if cut and is_near else survey.settled + 1)
    total = up_to(survey, end, beside)
    if cut and is_near:
        return widened(total, cut[1])
    size = total.abs_upper().max(survey.size).max(arb(beside))
    # The shells are a geometric series whose ratio is known, and Wynn's algorithm magnifies their errors.
    gain = max(1.0, -1 / (survey.slope + 1)) ** 2
    edges = [end * _SHELL_RATIO**k for k in range(_MOST_SHELLS)]
    shells = (gauss_in_logarithm(f, edge, edge * _SHELL_RATIO, size) for edge in edges)
    rest = wynn((widened(s, gain * s.rad()) for s in accumulate(shells)), size * epsilon(ACCURACY))
    if not rest.rad() < size * _WORST_EXTRAPOLATION:
        raise NoValue(_TOO_SLOW)
    return total + (acb(rest.real) if survey.is_real else rest)


def up_to(survey: Survey, end: Any, beside: Any = 0) -> Ball:
    """The integral to a finite end, of a curve that is calm or is a sum of modes."""
    f, start = survey.curve, survey.start
    depth = max(survey.smooth, survey.decided)
    smooth = survey.place(depth).min(end) if depth else start
    near = regular(f, acb(start), acb(smooth))
    # Each knee gets panels of its own, or a range of many decades could hide it between two nodes.
    size, total = near.abs_lower().max(arb(beside)), near
    while end > smooth:
        is_settled = smooth >= survey.place(survey.settled)
        stop = (
            end if is_settled and math.isfinite(survey.slope) else (smooth * _SHELL_RATIO**2).min(end).mid()
        )
        total += gauss_in_logarithm(f, smooth, stop, size.max(_share(survey, end)))
        if not total.is_finite():
            raise NoValue(NOT_ENCLOSED)
        size, smooth = size.max(total.abs_lower()), stop
    return total


def _share(survey: Survey, end: Any) -> Any:
    """The size of a convergent curve. That of a divergent one lies beyond any end, and is no measure."""
    return survey.size if survey.slope < -1 and end >= survey.place(survey.settled) else arb(0)


class Descent:
    """The tail of one oscillating mode, from the first place at which it may leave the real axis."""

    def __init__(self, f: Curve, mode: Mode, start: Any) -> None:
        self.f, self.mode = f.of(mode.whole), mode
        try:
            self.rate = primitive(derivative(mode.exponent, f.variable))
        except ExpressionError:
            raise NoValue(_IRREGULAR) from None
        self.survey = Survey(f.of(tree.div(envelope(mode), self.rate)), start, is_calm=True)
        self.is_rounding = self.survey.is_rounding
        if not (self.is_rounding or self.survey.tends_to_zero):
            raise NoValue(DIVERGES)
        self.settled = self.survey.place(self.survey.settled)
        turning = Survey(f.of(self.rate), start)
        self.start = self._clear_from(turning.place(turning.smooth))
        amplitude = f.of(mode.amplitude)
        size = Survey(amplitude, start, is_calm=True).size.min(
            self.survey.size * abs(self.f.of(self.rate)(acb(self.start)))
        )
        self.start = quadrature.last_obstacle(
            amplitude, self.start, self.settled, self._height(self.start), size
        )

    def _height(self, x: Any) -> Any:
        """How far from the real axis the mode has become negligible."""
        return (-epsilon(ACCURACY).log() / abs(self.f.of(self.rate)(acb(x)).imag)).mid()

    def _top(self, x: Any) -> Ball:
        return acb(x, self._height(x) * self.f.of(self.rate)(acb(x)).imag.mid().sgn())

    def _clear_from(self, x: Any) -> Any:
        """The first place from which the path is short beside x, and the phase nearly linear along it."""
        rate = self.f.of(self.rate)
        for _ in range(_MOST_STEPS):
            if self._height(x) < x / 2 and abs(rate(self._top(x)) / rate(acb(x)) - 1) < 0.6:
                return x
            x = (x * _STEP).mid()
        raise NoValue(_TOO_SLOW)

    def value(self, start: Any, size: Any) -> Ball:
        """The integral from a place beyond every narrow feature."""
        x = start.max(self.start)
        top, size = self._top(x), size.max(abs(self.f(acb(x))).upper() * self._height(x) / ctx.prec)
        total = gauss_in_logarithm(self.f, start, x, size) + gauss(self.f, acb(x), top, size)
        if not total.is_finite():
            raise NoValue(TOO_MANY_TURNS)
        return widened(total, self.f(top) * self._height(x))


def envelope(mode: Mode) -> Node:
    """A mode without its oscillation."""
    parts = (
        tree.mul(tree.call("re", rate), term) if term.op == "name" else tree.call("re", tree.mul(rate, term))
        for term, rate in mode.rates.items()
    )
    return tree.mul(mode.amplitude, tree.call("exp", tree.add(*parts)))


def _by_modes(survey: Survey, modes: list[Mode]) -> Ball:
    f, start = survey.curve, survey.start
    decided = survey.place(survey.decided)
    descents = [d for mode in modes if mode.rates and not (d := Descent(f, mode, decided)).is_rounding]
    smooth = max([decided, *(descent.settled.min(descent.start) for descent in descents)])
    split = smooth.max(min((descent.start for descent in descents), default=smooth))
    if survey.turns(split) > _MOST_TURNS:
        raise NoValue(TOO_MANY_TURNS)
    steady = [Survey(f.of(mode.amplitude), split, is_calm=True) for mode in modes if not mode.rates]
    total = sum((calm_tail(part) for part in steady if not part.is_rounding), acb(0))
    size = quadrature.typical_size(f, acb(start), acb(split))
    near = up_to(survey, split, size / (1 + survey.turns(split)))
    size = size.max(near.abs_lower())
    total += sum(descent.value(split, size) for descent in descents)
    if not total.is_finite():
        raise NoValue(TOO_MANY_TURNS)
    return near + (acb(total.real) if survey.is_real else total)


def _by_panels(survey: Survey) -> Ball:
    """An irregular oscillation of steady pitch, as a series of integrals over half a period each."""
    f, start = survey.curve, survey.start
    if not survey.tends_to_zero:
        raise NoValue(f"{DIVERGES}, or else {_IRREGULAR}")
    pitches = [max(survey.advances(start * 2**depth, arb(1)), default=arb(0)) for depth in (40, 41)]
    if has_kinks(f.body, f.variable) or not (pitches[0] > 0 and pitches[0].overlaps(pitches[1])):
        raise NoValue(_IRREGULAR)
    width = arb.pi() / max(survey.advances(start, arb(1)))
    if survey.has_slow_beat(width):
        raise NoValue(TOO_MANY_TURNS)
    scale = min(float(survey.place(survey.settled) / width), _MOST_PANELS)

    def panel(k: int) -> Ball:
        return regular(f, acb(start + k * width), acb(start + (k + 1) * width))

    total = tapered_sum(panel, int(scale), panel(0).abs_lower() * epsilon(ACCURACY), _MOST_PANELS)
    if not total.is_finite():
        raise NoValue(_IRREGULAR)
    return total
