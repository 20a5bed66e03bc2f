"""The equivalent circuit, as the matrices of Kirchhoff's equations.

The state is (i, i_1, i_2, V_d, V_v, V_a, V_k, V_c), each multiplied by the square root of its own inductance
or capacitance. Every matrix element is then a coupling factor or a rate, whereas in SI the coefficients of
(11) span 45 decades. Nothing here divides by M_1 or takes the root of M_2, as T, K and omega_4 do.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import NDArray

import eqarchive
from eqarchive_mallik.arguments import number

Floats = NDArray[np.float64]
Complexes = NDArray[np.complex128]

DEE_LOOP, ANODE_LOOP, CATHODE_LOOP, DEE, TUNING, ANODE, CATHODE, SERIES = range(8)

_SIGNED = frozenset({"M_1", "M_2", "g_m"})
_REMOVABLE = frozenset({"C_v", "C_a", "R", "r_a", "r_g"})  # infinity shorts a capacitor or opens a resistor


@dataclass(frozen=True, kw_only=True)
class Circuit:
    """Component values in SI. By default it has no loss and no valve."""

    L: float
    C_d: float
    C_v: float
    L_1: float
    C_ag: float
    L_2: float
    C_gk: float
    C_a: float
    M_1: float
    M_2: float
    R: float = math.inf
    g_m: float = 0.0
    r_a: float = math.inf
    r_g: float = math.inf

    def __post_init__(self) -> None:
        for name in (field.name for field in fields(self)):
            value = number(
                name, getattr(self, name), positive=name not in _SIGNED, may_be_infinite=name in _REMOVABLE
            )
            object.__setattr__(self, name, value)
        if (total := math.hypot(*self.coupling_factors) ** 2) >= 1:
            raise eqarchive.DomainError(
                f"no coils can be coupled so tightly: M_1^2/(L*L_1) + M_2^2/(L*L_2) is {total:.4g}, "
                "and must be below 1"
            )

    @property
    def coupling_factors(self) -> tuple[float, float]:
        return self.M_1 / math.sqrt(self.L * self.L_1), self.M_2 / math.sqrt(self.L * self.L_2)

    def with_coupling_factors(self, anode: float, cathode: float) -> Circuit:
        return replace(
            self, M_1=anode * math.sqrt(self.L * self.L_1), M_2=cathode * math.sqrt(self.L * self.L_2)
        )

    @property
    def loop_capacitances(self) -> Floats:
        """The capacitance in series round the dee, anode and cathode loops."""
        return np.array([1 / (1 / self.C_d + 1 / self.C_v), self.C_ag, 1 / (1 / self.C_gk + 1 / self.C_a)])

    @property
    def loop_frequencies(self) -> Floats:
        """The resonances of the uncoupled loops: omega_0, omega_1 and sqrt(K_1) omega_2."""
        return np.asarray((self.loop_capacitances * [self.L, self.L_1, self.L_2]) ** -0.5)

    @property
    def scales(self) -> Floats:
        """What turns each element of the state into amperes or volts."""
        stores = [self.L, self.L_1, self.L_2, self.C_d, self.C_v, self.C_ag, self.C_gk, self.C_a]
        return np.array(stores, dtype=np.float64) ** -0.5

    @property
    def inertia(self) -> Floats:
        """The matrix on the left of ``inertia @ d(state)/dt = forces @ state``."""
        matrix = np.eye(8)
        matrix[DEE_LOOP, 1:3] = matrix[1:3, DEE_LOOP] = self.coupling_factors
        return matrix

    @property
    def forces(self) -> Floats:
        """The matrix on the right, with the linear valve of (6) and (7)."""
        wiring = np.zeros((8, 8))
        wiring[DEE_LOOP, [DEE, TUNING]] = wiring[CATHODE_LOOP, [CATHODE, SERIES]] = -1
        wiring[ANODE_LOOP, ANODE] = 1
        matrix = wiring - wiring.T
        anode_current = np.array([-1 / self.r_a, self.g_m + 1 / self.r_a])
        matrix[ANODE, [ANODE, CATHODE]] = anode_current
        matrix[CATHODE, [ANODE, CATHODE]] = -anode_current - [0, 1 / self.r_g]
        matrix[DEE, DEE] = -1 / self.R
        return matrix * np.outer(self.scales, self.scales)

    @property
    def dynamics(self) -> Floats:
        """The matrix that takes the state to its rate of change."""
        return np.asarray(np.linalg.solve(self.inertia, self.forces), dtype=np.float64)

    @property
    def anode_drive(self) -> Floats:
        """The rate of change of the state for each further ampere from anode to cathode."""
        drive = np.zeros(8)
        drive[[ANODE, CATHODE]] = 1, -1
        return drive * self.scales
