"""An amplifier designed from a diode and a band, by the paper's equations taken in turn."""

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.constants import c

import eqarchive
from eqarchive_pearson.models import Real

NARROW_BAND = 0.05
"""Chosen. At this fractional detuning the reactance of the paper's cavity is about 15% off its tangent."""


@dataclass(frozen=True)
class Amplifier:
    """A design, in SI units and power ratios. Only ``S_11`` and ``G`` depend on the frequencies ``f``."""

    l: Real
    r: Real
    R_g: Real
    R_n: Real
    modulation: Real
    B_1: Real
    B: Real
    F: Real
    T_s: Real
    S_11: Any
    G: Real


def amplifier(
    *,
    C_0: Real,
    f_c: Real,
    f_1: Real,
    f_p: Real,
    G_0: Real = 100.0,
    loading: Real = 20.0,
    Z_0: Real = 100.0,
    gamma: Real = 0.5,
    B_2: Real | None = None,
    f: Real | None = None,
) -> Amplifier:
    """The series circuit that gives the gain ``G_0`` at ``f_1``, and its response at ``f``."""
    paper = eqarchive.paper("pearson")
    # Every part of a design has one shape, whichever of its arguments were swept.
    shape = np.zeros(np.shape(B_2) if B_2 is not None else ())
    C_0, f_c, f_1, f_p, G_0, loading, Z_0, gamma, _ = (
        values[()] for values in np.broadcast_arrays(C_0, f_c, f_1, f_p, G_0, loading, Z_0, gamma, shape)
    )
    f_2 = f_p - f_1
    _require(f_2 <= f_1, "f_p must be more than twice f_1, to put the idler above the signal")
    _require(G_0 <= 2, "G_0 is a power ratio, and must exceed 2 (3 dB) for the band to have edges")
    _require(gamma > 1, "gamma cannot exceed 1, since the elastance is never negative")

    r = paper["cutoff_frequency"].solve("r", f_c=f_c, C_j=C_0)
    Q_d1, Q_d2 = (paper["4"](omega_1=2 * np.pi * frequency, C_j=C_0, r=r) for frequency in (f_1, f_2))
    R_g = loading * r
    R_n = paper["negative_resistance"](r=r, R_g=R_g, G=G_0)
    # The negative resistance is just what would cancel a source of R_n - r, so (3) gives its modulation.
    modulation = paper["3"].solve("gamma", R_g=R_n - r, r=r, Q_d1=Q_d1, Q_d2=Q_d2)
    _require_reach(modulation / gamma, R_n / r, loading)

    # In wavelengths, the first root of (6) is below a quarter for every design.
    share = paper["6"].solve("l", within=(0, 0.25), wavelength=1, omega=2 * np.pi * f_1, C_0=C_0, Z_0=Z_0)
    unloaded = Q_d1 / paper["8"](k=2 * np.pi, l=share)  # (7), with lossless walls
    B_1 = f_1 / paper["2"](Q_0=unloaded, R_g=R_g, r=r)
    circuit = {"r": r, "R_g": R_g, "R_n": R_n, "B_1": B_1, "B_2": f_2 / Q_d2 if B_2 is None else B_2}

    F = paper["finite_gain_noise"](G=G_0, r=r, R_g=R_g, f_1=f_1, f_2=f_2)
    B, Delta_f = _bandwidth(circuit, G_0), (f_1 if f is None else f) - f_1
    if np.any(np.maximum(np.abs(Delta_f), B / 2) > NARROW_BAND * f_1):
        message = (
            f"pearson:amplifier: f, or the edge of the band, is more than {NARROW_BAND:.0%} from f_1, "
            "where the reactances are no longer linear in the detuning"
        )
        warnings.warn(message, eqarchive.ValidityWarning, stacklevel=2)
    S_11 = paper["circuit_reflection"](**circuit, Delta_f=Delta_f)
    T_s = paper["noise_temperature"](F=F)
    return Amplifier(share * c / f_1, r, R_g, R_n, modulation, B_1, B, F, T_s, S_11, np.abs(S_11) ** 2)


def _bandwidth(circuit: dict[str, Any], G_0: Real) -> Real:
    """The full width of (circuit_gain) at half of ``G_0``.

    The gain falls steadily until the circuit's resistance has risen to zero, where it is 1. So with that
    detuning for the unit of frequency, every design has its one root between 0 and 1.
    """
    unit = circuit["B_2"] / 2 * np.sqrt(circuit["R_n"] / circuit["r"] - 1)
    scaled = circuit | {name: circuit[name] / unit for name in ("B_1", "B_2")}
    edge = eqarchive.get("pearson:circuit_gain").solve("Delta_f", within=(0, 1), G=G_0 / 2, **scaled)
    width: Real = 2 * unit * edge
    return width


def _require(wrong: Any, rule: str) -> None:
    if np.any(wrong):
        raise eqarchive.DomainError(f"pearson:amplifier: {rule}")


def _require_reach(demand: Any, cancelled: Any, loading: Any) -> None:
    """Refuse a design whose modulation is ``demand`` times the greatest, to make R_n/r = ``cancelled``."""
    if not np.any(demand > 1):
        return
    worst = np.nanargmax(demand)
    demand, cancelled, loading = (np.ravel(values)[worst] for values in (demand, cancelled, loading))
    # R_n goes as the square of the modulation, and R_n - r as the loading.
    greatest = loading * (cancelled / demand**2 - 1) / (cancelled - 1)
    remedy = f"the greatest is {greatest:.4g}" if greatest > 0 else "it cannot cancel even its own resistance"
    raise eqarchive.NoSolution(
        f"pearson:amplifier: this diode cannot give the gain with a loading of {loading:g}; {remedy}"
    )
