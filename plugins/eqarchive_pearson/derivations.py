"""The pumped series circuit, from which the paper's quoted results follow."""

from typing import Any

import numpy as np
import sympy as sp

import eqarchive

AS_BUILT: dict[str, Any] = {"C_0": 1.4e-12, "f_c": 45e9, "f_1": np.array([400e6, 600e6]), "f_p": 8800e6}
"""The paper's two amplifiers. The cut-off is our estimate for zero bias."""


def pumped_junction(work: eqarchive.Workbench) -> None:
    """Couple the signal and idler meshes through a sinusoidally pumped elastance."""
    r, R_g, R_n, gamma, S_0, omega_1, omega_2 = work.symbols("r R_g R_n gamma S_0 omega_1 omega_2")
    Q_d1, Q_d2, Delta_f, B_1, B_2 = work.symbols("Q_d1 Q_d2 Delta_f B_1 B_2")
    phase = sp.Symbol("u", real=True)
    elastance = S_0 * (1 + gamma * sp.cos(phase))
    coupling = sp.integrate(elastance * sp.cos(phase), (phase, 0, 2 * sp.pi)) / (2 * sp.pi)
    work.step("The elastance has this Fourier coefficient at the pump frequency", coupling)

    # The idler falls in frequency as the signal rises, and its mesh enters as a complex conjugate.
    signal = r + sp.I * (R_g + r) * 2 * Delta_f / B_1
    idler = r - sp.I * r * 2 * Delta_f / B_2
    meshes = sp.Matrix(
        [[signal, coupling / (-sp.I * omega_2)], [coupling / (sp.I * omega_1), sp.conjugate(idler)]]
    )
    impedance = meshes[0, 0] - meshes[0, 1] * meshes[1, 0] / meshes[1, 1]
    work.step("With no source in the idler mesh, the signal mesh has the impedance", impedance)

    on_tune = impedance.subs(Delta_f, 0)
    limit = work.equation("3")
    threshold = {R_g: -on_tune, Q_d1: S_0 / (omega_1 * r), Q_d2: S_0 / (omega_2 * r)}
    work.identity(
        "The loop resistance vanishes at the loading (3)",
        limit.lhs.subs(threshold),
        limit.rhs.subs(threshold),
    )
    work.identity(
        "Off tune, the negative resistance is shaped by the idler circuit",
        work.equation("circuit_impedance").rhs.subs(R_n, r - on_tune),
        impedance,
    )


def high_gain_response(work: eqarchive.Workbench) -> None:
    """Hold the detuning at a fixed share of the bandwidth (12), and let the gain grow."""
    r, R_g, R_n, G, G_0, B, f_0 = work.symbols("r R_g R_n G G_0 B f_0")
    Delta_f, delta, delta_0, x = work.symbols("Delta_f delta delta_0 x")
    pumped = {r: 0, R_n: R_g * (sp.sqrt(G) - 1) / (sp.sqrt(G) + 1)}
    work.identity(
        "With the diode's own resistance neglected, this pumping gives the mid-band gain G",
        work.equation("reflection_gain").rhs.subs(pumped),
        G,
    )

    product = work.equation("12")
    bandwidth = B * product.rhs / product.lhs
    work.step("By (12), the bandwidth is", bandwidth)
    response = work.equation("circuit_gain").rhs.subs(pumped).subs(Delta_f, x * bandwidth / 2) / G
    shape = work.equation("13").rhs.subs({delta: x * B / (2 * f_0), delta_0: work.equation("half_width").rhs})
    work.limit(
        "At x half-bandwidths off tune, the relative gain tends to (13)", response, G, sp.oo, shape / G_0
    )


def designed_amplifier(work: eqarchive.Workbench) -> None:
    """Put the design back into the equations, each the other way round."""
    f_1, at = AS_BUILT["f_1"], {"f_1": AS_BUILT["f_1"]}
    design = work.item("amplifier")(**AS_BUILT, B_2=5e8)
    resonance = work.item("resonant_frequency")(l=design.l, C_0=AS_BUILT["C_0"], Z_0=100)
    work.agreement("The cavity resonates at mid-band", resonance, f_1, rtol=1e-9, at=at)
    circuit = {name: getattr(design, name) for name in ("r", "R_g", "R_n", "B_1")}
    for words, Delta_f, G in (("At mid-band", 0, 100), ("At the edge of the band", -design.B / 2, 50)):
        gain = work.item("circuit_gain")(**circuit, B_2=5e8, Delta_f=Delta_f)
        work.agreement(f"{words} the gain is {G}", gain, G, rtol=1e-9, at=at)
    greatest = work.item("5")(r=design.r, f_c=AS_BUILT["f_c"], f_1=f_1, f_2=AS_BUILT["f_p"] - f_1)
    words = "The negative resistance is the limit (5), scaled by the square of the modulation"
    work.agreement(
        words, design.R_n, (design.r + greatest) * (design.modulation / 0.5) ** 2, rtol=1e-9, at=at
    )


def measured_bandwidths(work: eqarchive.Workbench) -> None:
    at_400, at_600 = work.item("amplifier")(**AS_BUILT).B
    work.measurement("The bandwidth at 400 MHz, against the 5 MHz measured", at_400, 5e6, rtol=0.1)
    work.measurement("The bandwidth at 600 MHz, against the 8 MHz measured", at_600, 8e6, rtol=1)
