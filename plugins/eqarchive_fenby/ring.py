"""The far field of a phase-compensated ring: the phasor sum (30), with weights and element patterns."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

import eqarchive
from eqarchive_fenby import periodic
from eqarchive_fenby.periodic import Complexes, Reals

BLOCK = 2**15
"""Phasors formed at a time: few enough to stay in the cache."""
MAX_ELEMENTS = 10**6
MAX_SIZE = 1e10
"""Beyond this kR, rounding leaves too little of the phases."""
MAX_NODES = 2**19
MAX_TABULATED_ANGLE = 1e6
ROUNDING = 4e-15
"""A smaller cosine is that of a right angle. Left as it is, a fractional power would magnify it."""
EDGE = 1e-9
"""An element this near to the end of an arc, in radians, is on it. Rounding must not choose one side."""


def bessel_reach(argument: float) -> int:
    """An order beyond which J_n(argument) is negligible. It falls only once n passes the argument."""
    return math.ceil(argument + 10 * math.cbrt(argument) + 20)


@dataclass(frozen=True)
class Element:
    """A field pattern, as a function of the cosine of the angle from the outward direction.

    Attributes
    ----------
    harmonics
        The highest order in its Fourier series, or None if it has a kink and the series does not end.
    two_sided
        It radiates inwards as it does outwards.
    """

    field: Callable[[Reals], Reals]
    harmonics: int | None
    two_sided: bool = True


ISOTROPIC = Element(np.ones_like, 0)


def _power(cosine: Reals, power: float) -> Reals:
    return np.where(cosine > ROUNDING, cosine, 0.0) ** power


def two_sided(power: float) -> Element:
    """|cos| to a power."""
    if power == 0:
        return ISOTROPIC
    return Element(lambda cosine: _power(np.abs(cosine), power), int(power) if power % 2 == 0 else None)


def outward(power: float) -> Element:
    """max(cos, 0) to a power."""
    return Element(lambda cosine: _power(cosine, power), None, two_sided=False) if power else ISOTROPIC


def broadside_pair(gap: float) -> Element:
    """Two isotropic elements fed in phase, ``gap`` wavelengths apart along the circle's tangent."""
    peak = math.pi * gap
    return Element(lambda cosine: np.cos(peak * np.sqrt(np.abs(1 - cosine**2))), bessel_reach(peak))


def azimuths(count: int) -> Reals:
    return 2 * np.pi * np.arange(count, dtype=float) / count


def taper(count: int, beta: float = 0.0, power: float = 0.0, arc: float = 2 * np.pi) -> Reals:
    """Weights |cos|^power about the beam, and zero outside the arc that is centred on it."""
    if count > MAX_ELEMENTS:
        raise eqarchive.DomainError(f"a ring may have at most {MAX_ELEMENTS:,} elements, not {count:g}")
    from_beam = azimuths(count) - beta
    cosine = np.abs(np.cos(from_beam))
    live = np.abs(np.angle(np.exp(1j * from_beam))) <= arc / 2 + EDGE
    cosine = np.where(live & (cosine > ROUNDING), cosine, 0.0)
    # Relative to the strongest live element, so that a steep taper cannot underflow.
    return np.where(live, (cosine / max(cosine.max(), ROUNDING)) ** power, 0.0)


@dataclass(frozen=True, eq=False)
class Ring:
    """Evenly spaced elements, the first at azimuth 0, phased for a beam at ``beta``.

    Attributes
    ----------
    size
        kR, the circumference in wavelengths.
    weights
        The amplitude of each element.
    """

    size: float
    weights: Reals
    beta: float = 0.0
    element: Element = ISOTROPIC

    @cached_property
    def _along_beam(self) -> Reals:
        return np.cos(azimuths(len(self.weights)) - self.beta)

    @cached_property
    def _beam_field(self) -> float:
        field = float(self.weights @ self.element.field(self._along_beam))
        if not field > 0:
            raise eqarchive.DomainError(
                f"none of the {len(self.weights)} elements radiates along the beam at {self.beta:g} rad, "
                "so the pattern has nothing to be relative to"
            )
        return field

    @cached_property
    def currents(self) -> Complexes:
        """Each element's weight and compensation, scaled to give a field of 1 along the beam."""
        return np.asarray(self.weights * np.exp(-1j * self.size * self._along_beam) / self._beam_field)

    def phasors(self, theta: Reals) -> Complexes:
        """The contribution of each element (columns) at each bearing (rows)."""
        cosine = np.cos(theta[:, None] - azimuths(len(self.weights)))
        return np.asarray(self.currents * self.element.field(cosine) * np.exp(1j * self.size * cosine))

    def field(self, theta: Reals) -> Complexes:
        """The sum of the phasors at each bearing, taken in blocks and over the live elements only."""
        count = len(self.weights)
        # Opposite elements have conjugate phasors, so half of a symmetric ring gives the whole.
        folded = self.element.two_sided and count % 2 == 0 and self._symmetric
        live = np.flatnonzero(self.weights[: count // 2 if folded else count])
        phi, compensation = azimuths(count)[live], self._along_beam[live]
        outwards = np.array([np.cos(phi), np.sin(phi)])
        weights = self.weights[live] * (2 if folded else 1) / self._beam_field
        result = np.zeros(len(theta), complex)
        step = max(1, BLOCK // max(1, len(live)))
        for start in range(0, len(theta), step):
            block = slice(start, start + step)
            cosine = np.column_stack([np.cos(theta[block]), np.sin(theta[block])]) @ outwards
            phase = self.size * (cosine - compensation)
            gain = 1.0 if self.element is ISOTROPIC else self.element.field(cosine)
            result.real[block] = (gain * np.cos(phase)) @ weights
            if not folded:
                result.imag[block] = (gain * np.sin(phase)) @ weights
        return result

    @property
    def _symmetric(self) -> bool:
        front, back = np.split(self.weights, 2)
        return bool(np.abs(front - back).max() <= 1e-13 * self.weights.max())

    def series(self, highest: int) -> Complexes:
        """The field's Fourier coefficients in the bearing, for orders from -highest to highest.

        The elements differ only by a rotation. So each coefficient is that of one element, which
        is j^n J_n(kR) by (35) if it is isotropic, times a term of the currents' discrete Fourier transform.
        """
        orders = np.arange(-highest, highest + 1)
        cosine = np.cos(azimuths(2 * highest + 2))
        one = np.fft.fft(self.element.field(cosine) * np.exp(1j * self.size * cosine), norm="forward")
        return np.asarray(one[orders] * np.fft.fft(self.currents)[orders % len(self.weights)])


def magnitude(theta: ArrayLike, *rings: Ring) -> Reals:
    """The magnitude of the mean field of concentric rings, by whichever method is cheaper."""
    angles = np.asarray(theta, dtype=float).ravel()
    highest = _tabulated_order(angles, rings)
    if highest is None:
        result = np.abs(sum(ring.field(angles) for ring in rings) / len(rings))
    else:
        result = periodic.magnitudes(np.mean([ring.series(highest) for ring in rings], axis=0), angles)
    return np.reshape(result, np.shape(theta))


def _tabulated_order(angles: Reals, rings: tuple[Ring, ...]) -> int | None:
    """The length of the Fourier series, if it ends and a table of it would repay its making."""
    highest = 0
    for ring in rings:
        if ring.element.harmonics is None:
            return None
        highest = max(highest, bessel_reach(ring.size) + ring.element.harmonics)
    nodes = periodic.node_count(highest)
    phasors = len(angles) * sum(len(ring.weights) for ring in rings)
    if nodes > MAX_NODES or phasors < 2 * periodic.TERMS * nodes:
        return None
    # The comparisons also fail for NaN, which has no nearest node.
    return highest if angles.min() > -MAX_TABULATED_ANGLE and angles.max() < MAX_TABULATED_ANGLE else None
