"""The pumped series circuit, from which the paper's quoted results follow."""

import sympy as sp

import eqarchive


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
