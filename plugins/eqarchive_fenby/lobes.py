"""Find the side-lobes of a ring, with and without random phase errors."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

import eqarchive
from eqarchive_fenby.periodic import Complexes, Reals
from eqarchive_fenby.ring import Ring, bessel_reach, magnitude

SAMPLES_PER_ORDER = 128
"""The narrowest lobe then has 32 samples or more, and its highest is within 0.2% of its peak."""
NOISE = 1e-13
BLOCK = 2**20
# Beyond these, a slip of units is likelier than a real aerial, and the work would exhaust the memory.
MAX_RADIUS = 2000
MAX_RANDOM_PHASES = 2 * 10**7


@dataclass(frozen=True)
class Lobes:
    """The side-lobes as a grid finds them, in order from one side of the beam round to the other."""

    ring: Ring
    bearings: Reals
    heights: Reals
    step: float

    def refined(self, which: list[int]) -> tuple[Reals, Reals]:
        """The exact bearings and heights of the lobes chosen."""
        from scipy.optimize.elementwise import find_minimum  # here, so that a pattern need not wait for it

        near, heights = self.bearings[which], self.heights[which]
        found = find_minimum(
            lambda theta: -magnitude(theta, self.ring), (near - self.step, near, near + self.step)
        )
        # A top that is flat to rounding error gives no bracket, and the sample is then its height already.
        return np.where(found.success, found.x, near), np.where(found.success, -found.f_x, heights)

    @property
    def highest(self) -> float:
        rivals = np.flatnonzero(self.heights >= 0.99 * self.heights.max())
        return float(self.refined(rivals.tolist())[1].max())


def side_lobes(ring: Ring) -> Lobes:
    """Every maximum between the first minimum on one side of the beam and the first on the other."""
    radius = ring.size / (2 * np.pi)
    if radius > MAX_RADIUS:
        raise eqarchive.DomainError(
            f"lobes are sought up to a radius of {MAX_RADIUS} wavelengths, not {radius:g}"
        )
    theta, step = np.linspace(0, 2 * np.pi, SAMPLES_PER_ORDER * bessel_reach(ring.size) + 1, retstep=True)
    theta += ring.beta
    field = magnitude(theta, ring)
    slope = np.diff(field)
    rising, falling = np.flatnonzero(slope > NOISE), np.flatnonzero(slope < -NOISE)
    if not (rising.size and falling.size and rising[0] < falling[-1]):
        raise eqarchive.NoSolution(
            f"there is no side-lobe: with n_elements = {len(ring.weights)} and a radius of "
            f"{radius:g} wavelengths, the main lobe fills the whole circle"
        )
    inside = np.arange(rising[0] + 1, falling[-1] + 1)
    peaks = inside[(slope[inside - 1] > 0) & (slope[inside] <= 0)]
    return Lobes(ring, theta[peaks], field[peaks], float(step))


def perturbed_fields(ring: Ring, theta: Reals, spread: float, trials: int, seed: int) -> Iterator[Reals]:
    """Field magnitudes of rings with Gaussian phase errors, for a few bearings (rows) at a time.

    The same rings (columns) serve every bearing, so a result does not depend on which others are asked for.
    """
    if trials * len(ring.weights) > MAX_RANDOM_PHASES:
        raise eqarchive.DomainError(f"trials times n_elements may not exceed {MAX_RANDOM_PHASES:,}")
    if seed < 0:
        raise eqarchive.DomainError(f"seed may not be negative, and is {seed}")
    errors = np.random.default_rng(seed).normal(0, spread, (trials, len(ring.weights)))
    turns: Complexes = np.exp(1j * errors).T
    step = max(1, BLOCK // max(trials, len(ring.weights)))
    for start in range(0, max(1, len(theta)), step):
        yield np.abs(ring.phasors(theta[start : start + step]) @ turns)
