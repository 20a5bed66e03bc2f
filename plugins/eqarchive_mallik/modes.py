"""The natural modes of the linear circuit."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

import eqarchive
from eqarchive_mallik.arguments import each_case
from eqarchive_mallik.circuit import CATHODE, Circuit, Complexes, Floats

ROUNDING = 100 * np.finfo(float).eps


@dataclass(frozen=True)
class ActiveModes:
    """Oscillatory roots ``growth_rate + j*omega``, in ascending order of ``omega``."""

    omega: Floats
    growth_rate: Floats


@dataclass(frozen=True)
class AmplitudeCoefficients:
    """What (24) and (26) need to know of the dee mode (1) and the least damped line mode (2)."""

    p_1: float
    p_2: float
    k_1: float
    k_2: float
    omega_10: float
    omega_11: float


@dataclass(frozen=True)
class Mode:
    """A root, its state at 1 V of V_k, and the row that picks its complex amplitude out of any state."""

    root: complex
    shape: Complexes
    reading: Complexes


def lossless_modes(circuit: Circuit) -> tuple[Floats, Floats]:
    """The three frequencies, ascending, and a column of loop charges for each, with sum(q^2/C) = 1.

    Singular values keep two nearly equal frequencies apart, as the roots of a cubic would not.
    """
    periods = np.linalg.cholesky(circuit.inertia[:3, :3]) / circuit.loop_frequencies[:, np.newaxis]
    shapes, inverse_frequencies, _ = np.linalg.svd(periods)
    return 1 / inverse_frequencies, shapes * np.sqrt(circuit.loop_capacitances)[:, np.newaxis]


def first_order_rates(circuit: Circuit) -> Floats:
    """The power fed to each lossless mode, over twice the energy that it stores."""
    q, q_1, q_2 = lossless_modes(circuit)[1]
    V_d, V_a, V_k = q / circuit.C_d, -q_1 / circuit.C_ag, q_2 / circuit.C_gk
    I_a = circuit.g_m * V_k + (V_k - V_a) / circuit.r_a
    return np.asarray(((V_a - V_k) * I_a - V_k**2 / circuit.r_g - V_d**2 / circuit.R) / 2)


def oscillatory_roots(circuit: Circuit) -> Complexes:
    """The exact roots with a positive frequency, ascending."""
    roots = np.linalg.eigvals(circuit.dynamics).astype(np.complex128)
    # Without loss there is a double root at zero, which rounding can turn into a slow oscillation.
    roots = roots[roots.imag > ROUNDING * np.abs(roots).max()]
    return np.asarray(roots[np.argsort(roots.imag)])


def dee_and_line_roots(circuit: Circuit) -> tuple[complex | None, complex | None]:
    """The root nearest j omega_0, and the least damped of the others. None stands for an overdamped mode.

    Order of frequency cannot name them: a loaded cathode line can fall below the dee.
    """
    roots = oscillatory_roots(circuit).tolist()
    dee = min(roots, key=lambda root: abs(root - 1j * circuit.loop_frequencies[0]), default=None)
    return dee, max((root for root in roots if root is not dee), key=lambda root: root.real, default=None)


def competing_modes(circuit: Circuit) -> tuple[Mode, Mode]:
    """The dee mode and the least damped line mode, each measured by its amplitude at the cathode."""
    dee, line = dee_and_line_roots(circuit)
    if dee is None or line is None:
        raise eqarchive.DomainError("the circuit is so heavily damped that it has no two oscillatory modes")
    if circuit.M_1 == 0 or circuit.M_2 == 0:
        raise eqarchive.DomainError("M_1 and M_2 must not be zero, or a mode may not reach the cathode")
    roots, shapes = np.linalg.eig(circuit.dynamics)
    readings = np.linalg.inv(shapes)

    def mode(root: complex) -> Mode:
        index = np.abs(roots - root).argmin()
        volts = shapes[CATHODE, index] * circuit.scales[CATHODE]
        # A real state holds the mode and its conjugate, each at half the peak amplitude.
        return Mode(root, shapes[:, index] / volts, 2 * readings[index] * volts)

    return mode(dee), mode(line)


def mode_frequencies(
    *,
    L: ArrayLike,
    C_d: ArrayLike,
    C_v: ArrayLike,
    L_1: ArrayLike,
    C_ag: ArrayLike,
    L_2: ArrayLike,
    C_gk: ArrayLike,
    C_a: ArrayLike,
    M_1: ArrayLike,
    M_2: ArrayLike,
) -> Floats:
    """The three lossless angular frequencies, ascending along the last axis."""
    shape, cases = each_case(**locals())
    return np.reshape([lossless_modes(Circuit(**case))[0] for case in cases], (*shape, 3))


def first_order_growth(
    *,
    L: ArrayLike,
    C_d: ArrayLike,
    C_v: ArrayLike,
    L_1: ArrayLike,
    C_ag: ArrayLike,
    L_2: ArrayLike,
    C_gk: ArrayLike,
    C_a: ArrayLike,
    M_1: ArrayLike,
    M_2: ArrayLike,
    R: ArrayLike,
    g_m: ArrayLike,
    r_a: ArrayLike,
    r_g: ArrayLike,
) -> Floats:
    """The growth rates of the three lossless modes along the last axis, to first order in the losses."""
    shape, cases = each_case(**locals())
    return np.reshape([first_order_rates(Circuit(**case)) for case in cases], (*shape, 3))


def active_modes(
    *,
    L: float,
    C_d: float,
    C_v: float,
    L_1: float,
    C_ag: float,
    L_2: float,
    C_gk: float,
    C_a: float,
    M_1: float,
    M_2: float,
    R: float,
    g_m: float,
    r_a: float,
    r_g: float,
) -> ActiveModes:
    """The exact oscillatory roots of (8) and (9)."""
    roots = oscillatory_roots(Circuit(**locals()))
    return ActiveModes(roots.imag, roots.real)


def amplitude_coefficients(
    *,
    L: float,
    C_d: float,
    C_v: float,
    L_1: float,
    C_ag: float,
    L_2: float,
    C_gk: float,
    C_a: float,
    M_1: float,
    M_2: float,
    R: float,
    g_m: float,
    r_a: float,
    r_g: float,
) -> AmplitudeCoefficients:
    """The coefficients of (24) and (26), from the exact modes of the loaded circuit."""
    circuit = Circuit(**locals())
    dee, line = competing_modes(circuit)
    k_1, k_2 = (float((mode.reading @ circuit.anode_drive).real / 2) for mode in (dee, line))
    return AmplitudeCoefficients(dee.root.real, line.root.real, k_1, k_2, dee.root.imag, line.root.imag)
