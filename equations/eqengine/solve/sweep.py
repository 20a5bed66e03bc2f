"""The smallest positive root for very many elements, guided by a full scan of a few of them.

The few, the pilots, include the extremes of every input. If none of them turns back from zero before its
first root, the others go straight to Newton's method. A root found so stands only if it is like the pilots'
in its slope, in the quadrant of each phase, and in the signs on the way to it. The rest are scanned in full.
Where the residual is not monotonic, an earlier pair of roots is possible, so the way is walked closely.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from eqengine.numeric import Inputs, UnguardedExpression, blocks
from eqengine.numeric.breakpoints import as_line
from eqengine.numeric.inputs import Array
from eqengine.solve.newton import newton
from eqengine.solve.residual import Residual, Samples, twisted
from eqengine.solve.scan import conditioning, scan

PILOTS = 24
_SCANNED_TOGETHER = 128
_BLOCK = 2**14
_PROBES = (1e-6, 0.6)
"""The shares of the way to a root at which the sign is compared with the pilots'."""
_WITNESSES = 96
_AROUND = np.concatenate(
    [np.geomspace(0.003, 0.1, 6), np.linspace(0.15, 0.97, 14), np.geomspace(1.1, 10, 14)]
)
"""The multiples of the way to a root at which the slope is looked at."""
_QUADRANT = np.pi / 2


def scan_budget(residual: Residual, count: int) -> int:
    """The samples allowed to each element: all that is likely to help for one, and fewer for many."""
    return int(np.clip((4e3 if residual.is_slow else 4e5) / count, 1000, 3e4))


def first_roots(residual: Residual, given: Inputs, low: Array, high: Array) -> tuple[Array, Array]:
    """The smallest root of each element or NaN, and where a smaller one could not be ruled out."""
    roots, unsure = np.full(len(low), np.nan), np.zeros(len(low), bool)
    budget = scan_budget(residual, len(low))
    if len(low) > 4 * PILOTS:
        residual, given = residual.compacted(given)

    def scan_fully(elements: Array) -> Array:
        """Fill in the roots of these elements, and give where each first dipped."""
        some, start, stop = given.take(elements), low[elements], high[elements]
        # A sum or an integral is dear at a large phase, so look there only if there is no root before.
        near = residual.reach(some, start, stop) if residual.is_slow else stop
        found = scan(residual, some, start, near, budget=budget, first=True)
        least, resolved, dips = found.smallest(), found.resolved, found.first_dip
        if len(far := np.flatnonzero(np.isnan(least) & (near < stop))):
            found = scan(residual, some.take(far), near[far], stop[far], budget=budget, first=True)
            least[far], dips[far] = found.smallest(), 0
            resolved[far] = np.minimum(resolved[far], found.resolved)
        roots[elements], unsure[elements] = least, least > resolved
        return dips

    left = np.arange(len(low))
    while len(left) > 4 * PILOTS:
        some = given if len(left) == len(low) else given.take(left)
        pilots = left[choose_pilots(some, len(left))]
        dipped = scan_fully(pilots) < roots[pilots]
        with np.errstate(all="ignore"):
            guide = (
                None
                if dipped.any() or unsure[pilots].any()
                else _Guide.learn(residual, given, pilots, roots[pilots], low[pilots])
            )
        if guide is None:
            break
        roots[left] = guide.solve(some, low[left], high[left])
        before, left = len(left), left[np.isnan(roots[left])]
        if len(left) > 0.8 * before:
            break

    def work(groups: Iterator[Array]) -> None:
        for group in groups:
            scan_fully(group)

    blocks.share(
        [left[start : start + _SCANNED_TOGETHER] for start in range(0, len(left), _SCANNED_TOGETHER)], work
    )
    return roots, unsure


def choose_pilots(given: Inputs, count: int) -> Array:
    """The extremes of each input, and an even spread of the rest."""
    varying = [value.real for value in given.values.values() if value.ndim]
    spread = (np.arange(8 * PILOTS) * 0.6180339887 % 1 * count).astype(int)
    if len(varying) == 1:
        spread = spread[np.argsort(varying[0][spread])][4::8]
    extremes = [find(value) for value in varying for find in (np.argmin, np.argmax)]
    return np.unique(np.concatenate([spread[:PILOTS], np.array(extremes, int)]))


@dataclass(frozen=True)
class _Guide:
    """What the pilots' roots have in common."""

    residual: Residual
    rising: bool
    gentlest: float
    """The least size of x f'(x) among them. Far below it a root may be double or blurred."""
    is_well_conditioned: bool
    windows: Array
    """For each phase, the least and the most that it may be: whole quadrants."""
    probes: tuple[tuple[float, float], ...]
    guess: _Guess

    @classmethod
    def learn(
        cls, residual: Residual, given: Inputs, pilots: Array, roots: Array, low: Array
    ) -> _Guide | None:
        at_root = residual.sample(given, pilots, roots)
        rising = bool(np.nansum(np.sign(at_root.slope)) >= 0)
        alike = np.flatnonzero((at_root.slope > 0 if rising else at_root.slope < 0) & (at_root.kind >= 0))
        if len(alike) < 4:
            return None
        pilots, roots, low, at_root = pilots[alike], roots[alike], low[alike], at_root[alike]
        probes = []
        for share in _PROBES:
            before = residual.sample(given, pilots, low + share * (roots - low))
            signs = np.where(abs(before.f) > 64 * before.noise, np.sign(before.f), np.nan)
            if (signs == signs[0]).all():
                probes.append((share, signs[0]))
        quadrants = at_root.phases / _QUADRANT
        windows = _QUADRANT * np.stack(
            [np.floor(quadrants.min(axis=1)), np.ceil(quadrants.max(axis=1))], axis=1
        )
        gentlest = float(abs(at_root.slope * roots).min())
        guess = _Guess.fit(given.take(pilots), roots)
        return cls(
            residual, rising, gentlest, bool(conditioning(at_root).all()), windows, tuple(probes), guess
        )

    def solve(self, given: Inputs, low: Array, high: Array) -> Array:
        roots = np.empty(len(low))
        lines = [as_line(phase, self.residual.unknown) for phase in self.residual.phases]
        linear = [
            (UnguardedExpression(line), window)
            for line, window in zip(lines, self.windows, strict=True)
            if line
        ]

        def work(supply: Iterator[blocks.Block]) -> None:
            with np.errstate(all="ignore"):
                for _, index in supply:
                    roots[index] = self.solve_block(given.block(index), low[index], high[index], linear)

        blocks.share(blocks.cut(roots.shape, _BLOCK), work)
        return roots

    def solve_block(
        self, given: Inputs, low: Array, high: Array, linear: list[tuple[UnguardedExpression, Array]]
    ) -> Array:
        residual, floor = self.residual, low
        # A phase that is linear in the unknown turns its window into a bracket, clear of any pole.
        for line, window in linear:
            slope, intercept = (np.real(part) for part in line(given))
            ends = (window[0] - intercept) / slope, (window[1] - intercept) / slope
            low, high = np.fmax(low, np.minimum(*ends)), np.fmin(high, np.maximum(*ends))

        def evaluate(active: Array | None, x: Array) -> tuple[Any, Any]:
            inputs = given if active is None else given.take(active)
            f, slope = residual.rough_with_slope(inputs.plus({residual.unknown: x}))
            return twisted(f), twisted(slope)

        margin = np.minimum(0.01 * (high - low), low)
        start = np.clip(self.guess(given), low + margin, high - 0.01 * np.minimum(high - low, 1e300))
        roots, slopes = newton(evaluate, start, low, high, self.rising, tolerance=1e-8, rounds=20)
        sound = (
            ((slopes if self.rising else -slopes) * roots > 1e-2 * self.gentlest)
            & (roots >= low)
            & (roots <= high)
        )
        if len(linear) < len(self.windows):
            sound &= self.in_windows(given.plus({residual.unknown: roots}))
        if not self.is_monotonic(given, roots, low, high):
            sound &= self.approaches_steadily(given, roots, low)
        for share, sign in self.probes:
            before = residual.rough(given.plus({residual.unknown: floor + share * (roots - floor)}))[0]
            sound &= sign * twisted(before) > 0
        if not (self.is_well_conditioned and residual.rough.is_compiled) or given.has_complex:
            sound &= _is_sharp(residual.sample(given, np.arange(len(roots)), roots))
        return np.where(sound, roots, np.nan)

    def in_windows(self, inputs: Inputs) -> Array:
        inside = np.ones(inputs.shape, bool)
        phases = self.residual.rough_phases(inputs) if len(self.windows) else []
        for phase, (least, most) in zip(phases, self.windows, strict=True):
            inside &= (np.real(phase) >= least) & (np.real(phase) <= most)
        return inside

    def is_monotonic(self, given: Inputs, roots: Array, low: Array, high: Array) -> bool:
        """Whether the slope keeps its sign from well before the root to well beyond, for many elements."""
        some = np.arange(0, len(roots), max(len(roots) // _WITNESSES, 1))
        x = low[some] + _AROUND[:, None] * (roots[some] - low[some])
        inputs = given.take(some).plus({self.residual.unknown: x})
        slope = twisted(self.residual.rough_with_slope(inputs)[1])
        return not np.any(
            (slope < 0 if self.rising else slope > 0) & (x < high[some]) & self.in_windows(inputs)
        )

    def approaches_steadily(self, given: Inputs, roots: Array, low: Array) -> Array:
        """Where the residual keeps its sign on the way to the root, and once falling never turns back."""
        steady, was_falling = np.ones(len(roots), bool), np.zeros(len(roots), bool)
        for share in _AROUND[_AROUND < 1]:
            inputs = given.plus({self.residual.unknown: low + share * (roots - low)})
            f, slope = map(twisted, self.residual.rough_with_slope(inputs))
            is_falling = f * slope < 0
            steady &= ((f < 0) == self.rising) & (is_falling | ~was_falling)
            was_falling |= is_falling
        return steady


def _is_sharp(at_root: Samples) -> Array:
    return np.asarray(conditioning(at_root) & (at_root.kind >= 0))


@dataclass(frozen=True)
class _Guess:
    """A first guess at the root: the pilots' roots interpolated in one input, or a power law in several."""

    logarithmic: dict[str, bool]
    features: Array
    logs: Array

    @classmethod
    def fit(cls, pilots: Inputs, roots: Array) -> _Guess:
        varying = {name: value.real for name, value in pilots.values.items() if np.ptp(value.real) > 0}
        logarithmic = {name: bool((value > 0).all()) for name, value in varying.items()}
        features = np.array(_features(pilots, logarithmic)).reshape(len(varying), len(roots))
        return cls(logarithmic, features, np.log(roots))

    def __call__(self, given: Inputs) -> Any:
        features = _features(given, self.logarithmic)
        if len(features) == 1:
            order = np.argsort(self.features[0])
            return np.exp(np.interp(features[0], self.features[0, order], self.logs[order]))
        centres, spreads = self.features.mean(axis=1), self.features.std(axis=1)
        scaled = (self.features.T - centres) / spreads
        weights = np.linalg.lstsq(scaled, self.logs - self.logs.mean())[0] / spreads
        offset = self.logs.mean() - weights @ centres
        return np.exp(
            sum((weight * feature for weight, feature in zip(weights, features, strict=True)), offset)
        )


def _features(given: Inputs, logarithmic: dict[str, bool]) -> list[Array]:
    return [
        np.log(given.values[name].real) if log else given.values[name].real
        for name, log in logarithmic.items()
    ]
