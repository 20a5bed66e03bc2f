"""Intervals between samples of a residual, and what the two ends say of what lies between."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from eqengine.numeric.inputs import Array
from eqengine.solve.residual import Samples

MAX_PHASE = 0.5
"""The most, in radians, that any oscillating function may advance across a cell that is trusted."""


@dataclass(frozen=True)
class Cells:
    """Each cell belongs to one element, its ``owner``, and was cut from a parent of this width and slope."""

    owner: Array
    left: Samples
    right: Samples
    parent_width: Array
    parent_slope: Array

    def __len__(self) -> int:
        return len(self.owner)

    def __getitem__(self, which: Array) -> Cells:
        at = np.flatnonzero(which) if which.dtype == bool else which
        return Cells(
            self.owner[at], self.left[at], self.right[at], self.parent_width[at], self.parent_slope[at]
        )

    def then(self, other: Cells) -> Cells:
        return Cells(
            np.concatenate([self.owner, other.owner]),
            self.left.then(other.left),
            self.right.then(other.right),
            np.concatenate([self.parent_width, other.parent_width]),
            np.concatenate([self.parent_slope, other.parent_slope]),
        )

    @property
    def width(self) -> Array:
        return np.asarray(self.right.x - self.left.x)

    @property
    def steepest(self) -> Array:
        return np.asarray(np.maximum(abs(self.left.slope), abs(self.right.slope)))

    @property
    def advance(self) -> Array:
        """The largest change of phase."""
        return np.asarray(np.fmax.reduce(abs(self.right.phases - self.left.phases), axis=0, initial=0))

    @property
    def crosses(self) -> Array:
        return np.asarray(np.sign(self.left.f) * np.sign(self.right.f) < 0)

    @property
    def misses_sideways(self) -> Array:
        """Where a complex residual passes clear of zero, although its real stand-in may not."""
        a, b = self.left, self.right
        change = abs(b.across - a.across) + abs(b.f - a.f) + 8 * (a.noise + b.noise)
        return np.asarray(np.minimum(abs(a.across), abs(b.across)) > change)


def neighbours(samples: Samples, group: Array) -> tuple[Array, Array]:
    """The positions of consecutive samples in each group, passing over those that have no sure sign.

    A residual within its noise may be a root, but as well underflow, cancellation or an asymptote. Only
    what lies on both sides of it can tell, so a run of such samples that reaches the end is no root.
    """
    size = abs(samples.f)
    undefined = np.isnan(size)
    # The edge of a region with no value is worth finding; a lone 0/0, or overflow far out, is not.
    in_region = np.convolve(undefined, [1, 0, 1], "same") > 0 if len(size) > 2 else undefined
    edge = undefined & in_region & (samples.x > 1e-30) & (samples.x < 1e30)
    kept = np.flatnonzero((size > 2 * samples.noise) | (size == np.inf) | edge)
    joined = group[kept[:-1]] == group[kept[1:]]
    return kept[:-1][joined], kept[1:][joined]


@dataclass(frozen=True)
class Verdicts:
    """Masks over cells. A cell in none of the first three holds no root.

    Attributes
    ----------
    simple
        It holds exactly one root, and is nearly straight.
    unclear
        It must be split.
    final
        It cannot be split further and may hold a root, as at a double root or a cusp.
    dips
        The size of the residual has a minimum within it.
    """

    simple: Array
    unclear: Array
    final: Array
    dips: Array


def judge(cells: Cells, finest_edge: float) -> Verdicts:
    """``finest_edge`` is how closely, relative to x, to find the edge of a region that has no value."""
    a, b, width, crosses, steepest = cells.left, cells.right, cells.width, cells.crosses, cells.steepest
    nearest, noise = np.minimum(abs(a.f), abs(b.f)), np.fmax(a.noise, b.noise)
    turning = cells.advance > MAX_PHASE
    switched = np.count_nonzero(np.sign(a.switches) * np.sign(b.switches) < 0, axis=0)
    # The end slopes as multiples of the chord's, and the distances to zero along them, positive inward.
    ratios = np.array([a.slope, b.slope]) * (width / (b.f - a.f))
    reaches = np.array([-a.f / a.slope, b.f / b.slope])
    inward, outward = (reaches > 0).all(axis=0), (reaches < 0).all(axis=0)
    slopes_count = width * steepest > np.minimum(16 * noise, nearest)

    straight = ((ratios > 0.5) & (ratios < 2)).all(axis=0)
    simple = crosses & straight & ~turning & ((switched == 0) | (width < 1e-3 * a.x))
    like_pole = outward & (-reaches.sum(axis=0) < 1.25 * width)
    lone_pole = like_pole & (switched == 1) & ~turning & ((width < 0.05 * a.x) | (cells.advance > 0))

    dips = ~crosses & inward & slopes_count
    # Beside a narrow peak the slope is slight, but grows as the cells close in. At a smooth minimum it falls.
    dip_is_clear = (steepest < cells.parent_slope / 2) & (nearest > 2 * width * steepest)
    doubles_back = (ratios < 0).all(axis=0)
    heads_for_zero = ((reaches > 0) & (reaches < width / 2)).any(axis=0) & (b.x < 2 * a.x)
    may_hide_a_pair = (dips & ~dip_is_clear) | (slopes_count & (doubles_back | heads_for_zero))
    undefined = np.isnan([a.f, b.f]).sum(axis=0)
    at_edge = (undefined == 1) & (width > finest_edge * a.x)
    suspect = crosses | like_pole | may_hide_a_pair | at_edge | (switched > 0) | (turning & (undefined < 2))
    suspect &= ~simple & ~lone_pole

    exhausted = (width <= 4 * np.spacing(a.x)) | (width > 0.9 * cells.parent_width)
    near_zero = (nearest <= 1e3 * noise) | (nearest <= 10 * width * steepest)
    may_touch = (near_zero & (crosses | inward)) | (crosses & (width > 1e-12 * a.x))
    final = suspect & exhausted & may_touch & ~turning & ~outward
    return Verdicts(simple, suspect & ~exhausted, final, dips)
