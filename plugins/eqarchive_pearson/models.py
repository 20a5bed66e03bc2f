"""Design calculators for the signal circuit and for a stagger-tuned pair."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

import eqarchive

Real = float | NDArray[np.float64]


@dataclass(frozen=True)
class StaggerPair:
    """Two equal stages. ``separation`` and ``bandwidth`` are in full 3 dB bandwidths of one stage."""

    stage_gain: Real
    separation: Real
    bandwidth: Real


def resonant_frequency(l: Real, C_0: Real, Z_0: Real) -> Real:
    """The lowest resonance of a shorted air line ended in a capacitance."""
    paper = eqarchive.paper("pearson")
    # The line is inductive, and the cotangent free of poles, only up to a quarter wave.
    theta = paper["resonant_length"].solve("theta", within=(0, np.pi / 2), l=l, C_0=C_0, Z_0=Z_0)
    omega: Real = paper["angular_frequency"](wavelength=2 * np.pi * l / theta)
    return omega / (2 * np.pi)


def stagger_pair(G: Real, ripple: Real) -> StaggerPair:
    """The two stages that give a peak gain ``G`` with this ratio of peak to centre."""
    if np.any((ripple < 1) | (ripple > 2)):
        raise eqarchive.DomainError(
            "pearson:stagger_pair: ripple is a power ratio from 1 (maximally flat) to 2 (3 dB), "
            "beyond which the pass band splits in two"
        )
    paper = eqarchive.paper("pearson")
    gains, ripples = np.broadcast_arrays(G, ripple)
    separation = paper["stagger_separation"](ripple=ripples[()])
    return StaggerPair(
        stage_gain=paper["stagger_stage_gain"](separation=separation, G=gains[()]),
        separation=separation,
        bandwidth=paper["stagger_bandwidth"](separation=separation),
    )
