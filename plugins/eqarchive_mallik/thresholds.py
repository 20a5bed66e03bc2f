"""The anode couplings at which a mode starts and stops growing."""

import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg import eigvals
from scipy.optimize import brentq

import eqarchive
from eqarchive_mallik.arguments import each_case
from eqarchive_mallik.circuit import Circuit, Floats
from eqarchive_mallik.modes import ROUNDING, dee_and_line_roots

ModeName = Literal["dee", "line"]
PROBES = (1e-4, 0.5, 1 - 1e-4)
"""Where the growth is sampled between one candidate and the next, which the ends bracket closely."""


@dataclass(frozen=True)
class Threshold:
    """The signed anode coupling at which a mode neither grows nor decays, and its frequency there."""

    M_1: float | Floats
    omega: float | Floats


def crossings(circuit: Circuit, mode: ModeName) -> Iterator[tuple[float, float]]:
    """Each M_1, opposite in sign to M_2 and rising in size, at which the growth changes sign; and omega."""

    def root(M_1: float) -> complex:
        dee, line = dee_and_line_roots(replace(circuit, M_1=M_1))
        found = dee if mode == "dee" else line
        return -rate if found is None else found

    rate = float(np.abs(circuit.forces).max())
    limit = -math.copysign(math.sqrt(circuit.L * circuit.L_1), circuit.M_2)
    edges = [0.0, *_marginal_factors(circuit), math.sqrt(1 - circuit.coupling_factors[1] ** 2)]
    probes = [limit * (low + (high - low) * part) for low, high in pairwise(edges) for part in PROBES]
    growth = [root(M_1).real for M_1 in probes]
    # A growth rate within rounding of zero has no sign to trust.
    signed = [(M_1, p > 0) for M_1, p in zip(probes, growth, strict=True) if abs(p) > ROUNDING * rate]
    for (low, grew), (high, grows) in pairwise(signed):
        if grew != grows:
            M_1 = brentq(lambda M_1: root(M_1).real, low, high, xtol=abs(limit) * 1e-17, rtol=1e-14)
            # The sign also jumps where the name passes from one root to another.
            if abs((found := root(M_1)).real) <= 1e-11 * max(rate, abs(found)):
                yield M_1, found.imag


def _marginal_factors(circuit: Circuit) -> list[float]:
    """Sizes of the anode coupling factor, ascending, among which are all that put a root on the j axis.

    There a root and its conjugate sum to zero. The sums of pairs of roots are the eigenvalues of the
    bialternate product, which is linear in M_1, so one eigenproblem finds them. A scan could step over a
    narrow band of oscillation.
    """
    uncoupled = replace(circuit, M_1=0.0)
    room = math.sqrt(1 - circuit.coupling_factors[1] ** 2)
    trial = -math.copysign(room / 2, circuit.M_2)
    coupled = circuit.with_coupling_factors(trial, circuit.coupling_factors[1])
    slope = (coupled.inertia - uncoupled.inertia) / abs(trial)
    forces = circuit.forces / circuit.loop_frequencies[0]
    factors = eigvals(_bialternate(uncoupled.inertia, forces), -_bialternate(slope, forces))
    return sorted({float(k) for k in factors.real if 0 < k < room * (1 - 1e-9)})


def _bialternate(first: Floats, second: Floats) -> Floats:
    """The sum of the two Kronecker products of a pair of matrices, acting on antisymmetric tensors."""
    product = np.einsum("ik,jl->ijkl", first, second) + np.einsum("ik,jl->ijkl", second, first)
    rows, columns = np.triu_indices(len(first), 1)
    return np.asarray(product[rows, columns][:, rows, columns] - product[rows, columns][:, columns, rows])


def _threshold(mode: ModeName, values: dict[str, ArrayLike]) -> Threshold:
    shape, cases = each_case(**values, M_1=0.0)
    found = [next(crossings(Circuit(**case), mode), (math.nan, math.nan)) for case in cases]
    M_1, omega = np.reshape(found, (-1, 2)).T
    if missing := int(np.isnan(M_1).sum()):
        words = f"no realisable M_1, opposite in sign to M_2, brings the {mode} mode to its threshold"
        if not shape:
            raise eqarchive.NoSolution(f"{words} at M_2 = {cases[0]['M_2']:g} H, g_m = {cases[0]['g_m']:g} S")
        warnings.warn(f"in {missing} of {M_1.size} cases {words}", eqarchive.DomainWarning, stacklevel=3)
    return Threshold(M_1.reshape(shape), omega.reshape(shape)) if shape else Threshold(*found[0])


def threshold_coupling(
    *,
    L: ArrayLike,
    C_d: ArrayLike,
    C_v: ArrayLike,
    L_1: ArrayLike,
    C_ag: ArrayLike,
    L_2: ArrayLike,
    C_gk: ArrayLike,
    C_a: ArrayLike,
    M_2: ArrayLike,
    R: ArrayLike,
    g_m: ArrayLike,
    r_a: ArrayLike,
    r_g: ArrayLike,
) -> Threshold:
    """The weakest anode coupling that sustains the dee mode."""
    return _threshold("dee", locals())


def line_threshold_coupling(
    *,
    L: ArrayLike,
    C_d: ArrayLike,
    C_v: ArrayLike,
    L_1: ArrayLike,
    C_ag: ArrayLike,
    L_2: ArrayLike,
    C_gk: ArrayLike,
    C_a: ArrayLike,
    M_2: ArrayLike,
    R: ArrayLike,
    g_m: ArrayLike,
    r_a: ArrayLike,
    r_g: ArrayLike,
) -> Threshold:
    """The weakest anode coupling that sustains a line mode."""
    return _threshold("line", locals())
