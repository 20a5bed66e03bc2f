"""The tail of a series or an integral, from a positive start to infinity.

It is followed outward until the first of these holds, as `asymptotics` shows from the form of the terms:

1. A majorant bounds the rest, and that is negligible.
2. Every scale has been passed, and the terms tend to zero. The rest is then estimated by `extrapolation`.

A singular end of an integral becomes a tail in the reciprocal of the distance from it. If its form shows
nothing, it is followed as near as doubles can resolve, and extrapolated only if its parts shrink all the way.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from eqengine.numeric.asymptotics import Asymptotics
from eqengine.numeric.body import Body
from eqengine.numeric.extrapolation import extrapolate
from eqengine.numeric.inputs import Array
from eqengine.numeric.majorants import ROUNDING, Bound
from eqengine.numeric.panels import TOLERANCE, Panels
from eqengine.numeric.running_error import NOTHING, Estimate

RESOLUTION = 2.0**-44
"""Tuned: how near an end is approached, as a share of itself. The distance then keeps eight bits."""
_FARTHEST = 1e140
"""Derived: the square of a variable that goes no further than this does not overflow."""
_SETTLED = 0.25
"""Tuned: a scale has been passed once the lesser term of every sum is below this share of the greater."""
_RADIANS = 200
"""Derived: a taper over this much phase leaves exp(-(200/24)^2) of an oscillation, or 1e-17 if 25% short."""
_LADDER = np.arange(9)
_FINE, _COARSE = 0.5, 16
"""Tuned: the least and the greatest number of doublings between the places that are surveyed together."""
_SCOUTS = 2.0 ** np.array([4, 12, 40, 130, 460])
_SURE = 2.0**40
"""Tuned: up to here rounding in Stirling's formula stays below `ROUNDING`, so a divergence is believed."""
_SHELLS = (2, 6, 8, 10, 14, 20, 26)
"""Tuned: how many doublings have been integrated at each attempt to extrapolate."""
_OSCILLATING_SHELLS = 10
_GOAL, _ENOUGH = 1e-13, 1e-11
"""Tuned: the errors, as shares of the whole, at which no more shells and no other kind are tried."""
_WIDE_SHELLS = 16
_NOISE = 32
"""Tuned: more shells will not help an error that is within this many times the rounding of their parts."""
_SHELL_PANELS, _WIDE_SHELL_PANELS = 2**-8, 2**-4
"""Tuned: the shares of the usual panels that a shell beside a singular end, and a wide shell, may take."""


class _Outlook(NamedTuple):
    """What is known of the tail beyond each of some places."""

    rest: Array
    """A bound on it."""
    diverges: Array
    is_settled: Array
    is_endless_wave: Array
    """It is settled but for an oscillation that is not seen to die away."""
    first_shell: Array
    """The width over which to taper it."""
    has_steady: Array
    """It may have a part that does not oscillate."""
    fastest: Array
    """Its highest angular frequency."""


def joined(total: Estimate, rows: Array, parts: Estimate) -> Estimate:
    """Add parts to some rows of a total. A divergence, which is NaN with no error, outweighs any doubt."""
    value, error = total.value.astype(complex), total.error.astype(float)
    diverges = np.isnan(value) & (error == 0)
    diverges[rows[np.isnan(parts.value) & (parts.error == 0)]] = True
    np.add.at(value, rows, parts.value)
    np.add.at(error, rows, parts.error)
    return Estimate(value, np.where(diverges, 0, np.where(np.isnan(value + error), np.inf, error)))


class Tail:
    """One tail for each element of a body.

    Parameters
    ----------
    size
        The size of what it is to be added to.
    end
        The singular end that infinity stands for, if it stands for one.
    """

    def __init__(self, body: Body, size: Array, end: Array | None = None) -> None:
        self.body, self.end, self.panels = body, end, Panels(body, size.copy())
        self.everyone = np.arange(len(size))

    def first_place(self) -> Array:
        """Where to start in place of zero: at 1, or sooner if it would have oscillated often by then."""
        places = 4.0 ** -np.arange(64)
        is_early = self._survey(self.everyone, places).fastest * places <= _RADIANS
        return np.asarray(places[is_early.argmax(axis=1)])

    def total(self, start: Array) -> Estimate:
        """A divergent tail is NaN with no error. One that was not found has an infinite error."""
        value, error = np.full(len(start), np.nan, complex), np.full(len(start), np.inf)
        diverges = is_hopeful = np.zeros(len(start), bool)
        if self.end is None or not self.end.any():
            ahead = self._survey(self.everyone, _SCOUTS)
            diverges = (ahead.diverges & (_SCOUTS <= _SURE)).any(axis=1)
            is_hopeful = ((ahead.rest < np.inf) | ahead.is_settled).any(axis=1) & ~diverges
            self._explain(diverges, ~is_hopeful & ~diverges, np.asarray(ahead.is_endless_wave.any(axis=1)))
        error[diverges] = 0
        if len(rows := np.flatnonzero(is_hopeful)):
            value[rows], error[rows] = self._follow(rows, start[rows])
        if self.end is not None and len(rows := np.flatnonzero(~is_hopeful & ~diverges)):
            value[rows], error[rows] = self._close_in(rows, start[rows], self.end[rows])
        return Estimate(value, error)

    def _explain(self, diverges: Array, is_unknown: Array, is_wave: Array) -> None:
        body, x = self.body, self.body.variable
        if diverges.any() and self.end is not None:
            body.remark(f"diverges at {x} = 0; try a range that leaves that point out", is_final=True)
        elif diverges.any():
            what = {"Sum": "its terms fall", "Product": "its factors near 1"}.get(
                body.kind, "its integrand falls"
            )
            body.remark(f"diverges, as {what} no faster than 1/{x}; try a finite limit", is_final=True)
        if self.end is None and (is_unknown & is_wave).any():
            body.remark("oscillates without dying away; try a damping factor, or a finite limit")
        elif self.end is None and is_unknown.any():
            body.remark("has a tail that could not be bounded, and may diverge; try a finite limit")

    def _survey(self, rows: Array, x: Array) -> _Outlook:
        body = self.body
        asymptotics = Asymptotics(body.scope(rows, x), body.variable, is_whole=body.is_sum)
        growth = asymptotics(body.expression)
        rest = np.exp(growth.upper.log_integral(x))
        is_sure = not asymptotics.endless
        rest = np.where((rest < np.inf) & is_sure, rest + body.is_sum * np.exp(growth.upper.level), np.inf)
        is_passed = (growth.unsettled <= _SETTLED) & (len(asymptotics.chirps) <= 1)
        # What may rise faster than any power could yet overtake whatever makes the terms small now.
        beyond_powers = growth.upper._replace(level=0.0, power=0.0).order
        is_passed = is_passed & (growth.upper.level < np.inf) & (beyond_powers <= 0)
        power = next(iter(asymptotics.chirps.values()), 1.0)
        fades = {False: growth.upper.order < 0, True: growth.upper.times(Bound(0.0, 1 - power)).order < 0}
        dies, has_steady, slowest, fastest = map(np.asarray, (True, False, np.inf, 0.0))
        for frequency in growth.frequencies:
            wave, chirp = abs(np.real(frequency)), abs(np.imag(frequency))
            if body.is_sum:  # at whole numbers a frequency cannot be told from its aliases
                alias = abs(wave - 2 * np.pi * np.rint(wave / (2 * np.pi)))
                wave = np.where(alias <= ROUNDING * wave, 0.0, alias)
            is_steady, is_chirp = (wave == 0) & (chirp == 0), chirp > wave
            # Where a chirp meets a wave their phase stands still, so the one that gains must be well ahead.
            is_apart = np.where(is_chirp, (power >= 1) | (wave == 0), (power <= 1) | (chirp == 0))
            is_apart = is_apart & (np.minimum(wave, chirp) <= _SETTLED * np.maximum(wave, chirp))
            is_passed = is_passed & (is_steady | (is_apart & (abs(wave - chirp) * x >= _RADIANS)))
            dies = dies & (is_steady | np.where(is_chirp, fades[True], fades[False]))
            has_steady, fastest = has_steady | is_steady, np.maximum(fastest, wave + chirp)
            slowest = np.minimum(slowest, np.where(is_steady, np.inf, abs(wave - chirp)))
        found: tuple[Any, ...] = (
            rest,
            growth.diverges(is_sum=body.is_sum) & is_sure,
            is_passed & dies & ~(is_sure & (beyond_powers < 0)),
            is_passed & ~dies,
            np.where(has_steady, x, np.minimum(x, _RADIANS / slowest)),
            has_steady,
            fastest,
        )
        return _Outlook(*(np.broadcast_to(part, (len(rows), x.shape[-1])) for part in found))

    def _whole(self, x: Array) -> Array:
        return np.ceil(x) if self.body.is_sum else x

    def _follow(self, rows: Array, x: Array) -> Estimate:
        """Go outward in strides that lengthen, and shorten again so as not to overshoot."""
        total = Estimate(np.zeros(len(rows), complex), np.zeros(len(rows)))
        active, stride = np.arange(len(rows)), np.full(len(rows), _FINE)
        while len(active):
            places = self._whole(
                np.maximum(np.minimum(x[:, None] * 2.0 ** (stride[:, None] * _LADDER), _FARTHEST), x[:, None])
            )
            ahead = self._survey(rows[active], places)
            is_bounded = ahead.rest <= self._negligible(rows[active])[:, None]
            is_stop = is_bounded | (ahead.is_settled & ~is_bounded[:, -1:])
            column = np.where(is_stop.any(axis=1), is_stop.argmax(axis=1), _LADDER[-1])
            is_early = is_stop.any(axis=1) & (column > 0) & (stride > 1)
            chosen = np.arange(len(active)), column - is_early
            total = joined(total, active, self.panels.integrate(rows[active], x, places[chosen]).whole)
            x, here = places[chosen], _Outlook(*(part[chosen] for part in ahead))
            is_done = here.rest <= self._negligible(rows[active])
            is_open = (total.error[active] < np.inf) & ~is_done
            is_settled = is_open & here.is_settled & ~is_early
            if (is_last := is_open & ~is_settled & (x >= _FARTHEST)).any():
                self.body.remark("converges too slowly, if at all; try a finite limit")
            total = joined(total, active, Estimate(0 * x, np.where(is_done | is_last, here.rest, 0)))
            if is_settled.any():
                there = _Outlook(*(part[is_settled] for part in here))
                rest = self._extrapolated(rows[active[is_settled]], x[is_settled], there)
                total = joined(total, active[is_settled], rest)
            stride = np.where(
                is_early, np.maximum(stride / _LADDER[-1], _FINE), np.minimum(2 * stride, _COARSE)
            )
            active, x, stride = (part[is_open & ~is_settled & ~is_last] for part in (active, x, stride))
        return total

    def _negligible(self, rows: Array) -> Array:
        return np.maximum(TOLERANCE * self.panels.size[rows], NOTHING)

    def _extrapolated(self, rows: Array, x: Array, here: _Outlook) -> Estimate:
        """From shells that double. A smooth taper removes what oscillates, and leaves powers."""
        edges = self._whole(x[:, None] + here.first_shell[:, None] * (2.0 ** np.arange(_SHELLS[-1] + 1) - 1))
        whole, tapered = np.zeros((2, len(rows), _SHELLS[-1]), complex)
        errors, is_short = np.zeros(whole.shape), np.zeros(len(rows), bool)
        value, error = np.zeros(len(rows), complex), np.full(len(rows), np.inf)
        active, done = np.arange(len(rows)), 0
        for count in range(2, _SHELLS[-1] + 1) if self.panels.is_nested else _SHELLS:
            left, right = edges[active, done:count], edges[active, done + 1 : count + 1]
            found = self.panels.integrate(
                np.repeat(rows[active], count - done),
                left.ravel(),
                right.ravel(),
                tapers=np.repeat(here.fastest[active] > 0, count - done),
            )
            for table, new in (
                (whole, found.whole.value),
                (errors, found.whole.error),
                (tapered, found.tapered),
            ):
                table[active, done:count] = new.reshape(left.shape)
            parts, doubts = tapered[active, :count], errors[active, :count]
            parts[:, 1:] += (whole - tapered)[active, : count - 1]
            doubts[:, 1:] += errors[active, : count - 1]
            value[active], error[active] = extrapolate(parts, doubts)
            # Of a pure oscillation the first taper leaves nothing, as the second part shows.
            is_pure = ~here.has_steady[active]
            value[active[is_pure]] = parts[is_pure].sum(axis=1)
            error[active[is_pure]] = (doubts[:, -1] + abs(parts[:, -1]))[is_pure]
            goal = _GOAL * self.panels.size[rows[active]] + _NOISE * doubts.sum(axis=1)
            is_short[active] = error[active] > goal
            is_open = (
                is_short[active] & ~is_pure & ((here.fastest[active] == 0) | (count < _OSCILLATING_SHELLS))
            )
            active, done = active[is_open], count
            if not len(active):
                break
        if (
            len(slow := np.flatnonzero(is_short & (here.fastest == 0) & (x < _FARTHEST**0.5)))
            and not self.panels.is_nested
        ):
            value[slow], error[slow] = self._slow(rows[slow], x[slow], Estimate(value[slow], error[slow]))
        if (is_short & ~(error <= _ENOUGH * self.panels.size[rows])).any():
            self.body.remark("converges too slowly, if at all; try a finite limit")
        return Estimate(value, error)

    def _slow(self, rows: Array, x: Array, best: Estimate) -> Estimate:
        """A power near 1/x is geometric in far wider shells, and a power of log x in shells that widen."""
        first, last = np.log(np.maximum(x, np.e))[:, None], np.log(_FARTHEST)
        steps = np.linspace(0, 1, _WIDE_SHELLS + 1)[1:]
        for logarithms in (first + (last - first) * steps, first * (last / first) ** steps):
            if len(some := np.flatnonzero(~(best.error <= _ENOUGH * self.panels.size[rows]))):
                edges = np.hstack([x[some, None], self._whole(np.exp(logarithms[some]))])
                value, error = self._by_shells(rows[some], edges, _WIDE_SHELL_PANELS)
                best.value[some] = np.where(error < best.error[some], value, best.value[some])
                best.error[some] = np.minimum(error, best.error[some])
        return best

    def _by_shells(self, rows: Array, edges: Array, effort: float) -> Estimate:
        left, right = edges[:, :-1], edges[:, 1:]
        found = self.panels.integrate(
            np.repeat(rows, left.shape[1]), left.ravel(), right.ravel(), effort=effort
        )
        return extrapolate(*found.whole.map(lambda array: array.reshape(left.shape)))

    def _close_in(self, rows: Array, start: Array, end: Array) -> Estimate:
        nearest = np.minimum(1 / (RESOLUTION * abs(end)), _FARTHEST)
        count = int(-np.log2(RESOLUTION) if end.any() else np.log2(_FARTHEST) / 2)
        if self.panels.is_nested:  # each sample is itself a sum or an integral
            nearest, count = np.minimum(nearest, start / RESOLUTION), _WIDE_SHELLS
        edges = start[:, None] * np.maximum(nearest / start, 1)[:, None] ** np.linspace(0, 1, count)
        value, error = self._by_shells(rows, edges, _SHELL_PANELS)
        error = np.where(nearest > start / RESOLUTION**0.25, error, np.inf)
        if (is_lost := ~(error < np.inf)).any():
            place = f"{self.body.variable} = {end[is_lost][0]:.10g}"
            self.body.remark(
                f"is singular at {place}, and seems to diverge there; try a range that leaves it out"
            )
        return Estimate(value, error)
