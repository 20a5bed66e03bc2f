"""Checks that tie the mode solvers to the paper's own characteristic equations."""

from itertools import product
from typing import Any

import numpy as np
from scipy.constants import c, epsilon_0, mu_0

from eqarchive import Workbench, solve
from eqarchive_chatterjee.guides import LAYOUTS, LEAST_M
from eqarchive_chatterjee.numeric_claims import TOLERANCE, defined, satisfied, value

FIRST, SECOND = slice(0, None, 2), slice(1, None, 2)
"""In a symmetric guide, the modes that are even about the centre plane and those that are odd."""


def parallel_plane_roots(work: Workbench) -> None:
    slab = {"a": 0.7, "lambda_0": 1.0, "k_e1": 4.0, "k_e2": 1.5}
    beta, k_0 = work.item("parallel_plane_beta")(**slab), 2 * np.pi / slab["lambda_0"]
    k_1, k_2 = np.sqrt(slab["k_e1"] * k_0**2 - beta**2), np.sqrt(beta**2 - slab["k_e2"] * k_0**2)
    modes = slab | {"k_1e": k_1, "k_1o": k_1, "lambda_g": 2 * np.pi / beta}
    for label, words, part in (
        ("72", "even", FIRST),
        ("73", "odd", SECOND),
        ("79", "even", FIRST),
        ("80", "odd", SECOND),
    ):
        satisfied(work, label, f"the {words} modes", part, **modes)
    m = np.arange(1, beta.size + 1)
    satisfied(work, "mode_phase", "each mode in turn", **slab, k_1=k_1, k_2=k_2, m=m)
    step = slab["k_e1"] - slab["k_e2"]
    margin = value(work.equation("75").gts - work.equation("75").lts, **slab, m=range(1, 20), Delta_k_e=step)
    work.agreement("(75) counts the modes", beta.size, (margin.real > 0).sum())

    dominant = slab | {"k_1e": k_1[0], "k_2e": k_2[0], "b": 0.3, "E_bd": 2e6}
    for label, x in (("inner_field", np.linspace(0, 0.7, 5)), ("outer_field", np.linspace(0.7, 1.5, 5))):
        field = dominant["E_bd"] * work.item("parallel_plane_profile")(**slab, m=1, x=x)
        satisfied(work, label, "the profile", **dominant, x=x, E_1=field, E_2=field)
    power = work.item("breakdown_power")(**slab, b=dominant["b"], E_bd=dominant["E_bd"])
    satisfied(
        work, "81", "the breakdown power", **defined(work, "breakdown_constant", **dominant), P_bd=power
    )

    in_air = slab | {"k_e2": 1.0}
    k_1e = np.sqrt(slab["k_e1"] * k_0**2 - work.item("parallel_plane_beta")(**in_air)[0] ** 2)
    spacing = work.item("hybrid_cutoff_spacing")(**in_air)
    satisfied(work, "76", "the spacing in air", **in_air, k_1e=k_1e, b_c=spacing)


def parallel_plane_system(work: Workbench) -> None:
    """The paper's own route: the matching condition and (74), solved together for the two wavenumbers."""
    slab: dict[str, Any] = {"a": np.array([0.2, 0.4, 0.7]), "lambda_0": 1.0, "k_e1": 4.0, "k_e2": 1.5}
    beta, k_0 = work.item("parallel_plane_beta")(**slab), 2 * np.pi / slab["lambda_0"]
    media = [work.item(label) for label in ("74c", "74d", "free_frequency")]
    for order, (label, part, kind) in enumerate(
        (("even_matching", "74a", "e"), ("odd_matching", "74b", "o"))
    ):
        inner, outer = f"k_1{kind}", f"k_2{kind}"
        # Mode m has between m - 1 and m quarter waves in each half of the slab.
        within = {inner: (order * np.pi / 2 / slab["a"], (order + 1) * np.pi / 2 / slab["a"])}
        equations = [work.item(label), work.item(part), *media]
        found = solve(equations, [inner, outer, "epsilon_1", "epsilon_2", "omega"], within=within, **slab)
        decay = np.sqrt(beta[:, order] ** 2 - slab["k_e2"] * k_0**2)
        work.agreement(f"The decay of mode {order + 1}", found[outer], decay, rtol=1e-9, at={"a": slab["a"]})


def empty_and_full(work: Workbench) -> None:
    a, b, k_e, lambda_0, m, count = 1.0, 0.45, 6.0, 0.7, 1, 4
    filled = np.array([[1], [k_e]])
    for (name, layout), family in product(LAYOUTS.items(), LEAST_M):
        span, other = (a, b) if layout.across == "a" else (b, a)
        guide = {
            "layout": name,
            "family": family,
            "a": a,
            "b": b,
            "d": [0, span / layout.slabs],
            "k_e": k_e,
            "m": m,
        }
        half_waves = np.arange(count) + (family == "LSE")
        k_c = np.hypot(half_waves * np.pi / span, m * np.pi / other)
        gamma_squared = work.item("slab_guide_gamma_squared")(**guide, lambda_0=lambda_0, count=count)
        expected = k_c**2 - filled * (2 * np.pi / lambda_0) ** 2
        work.agreement(f"{name}, {family}: γ²", gamma_squared, expected, rtol=TOLERANCE)
        lambda_c = work.item("slab_guide_cutoff_wavelengths")(**guide, count=count)
        work.agreement(
            f"{name}, {family}: cut-offs", lambda_c, 2 * np.pi * np.sqrt(filled) / k_c, rtol=TOLERANCE
        )
    found = work.item("slab_guide_modes")(layout="side", a=a, b=b, d=0, k_e=k_e, lambda_0=lambda_0)
    expected = [2 / np.hypot(across / a, up / b) for across, up in ((1, 0), (2, 0), (0, 1), (1, 1), (1, 1))]
    work.agreement(
        "The empty guide carries H10, H20, H01, H11 and E11", found.lambda_c, expected, rtol=TOLERANCE
    )


def _upright(work: Workbench, layout: str, family: str, m: int, **changes: Any) -> dict[str, Any]:
    """Six modes of a guide that is layered across its width. The first is slower than light in air."""
    guide = {"a": 1.0, "b": 0.5, "d": 0.25, "k_e": 2.45, "m": m, "lambda_0": 0.6} | changes
    gamma_squared = work.item("slab_guide_gamma_squared")(layout=layout, family=family, **guide, count=6)
    k_0 = 2 * np.pi / guide["lambda_0"]
    media = {"mu_1": mu_0, "mu_2": mu_0, "epsilon_1": epsilon_0, "epsilon_2": guide["k_e"] * epsilon_0}
    across = gamma_squared - (m * np.pi / guide["b"]) ** 2 + 0j
    air, slab = np.sqrt(across + k_0**2), np.sqrt(across + guide["k_e"] * k_0**2)
    return (
        guide
        | media
        | {"gamma_squared": gamma_squared, "k_0": k_0, "omega": c * k_0, "k_x1": air, "k_x2": slab}
    )


def centre_roots(work: Workbench) -> None:
    for family, even, odd in (("LSE", "95", "centre_odd_lse"), ("LSM", "centre_even_lsm", "96")):
        modes = _upright(work, "centre", family, 1)
        satisfied(work, even, f"{family} modes 1, 3 and 5", FIRST, **modes)
        satisfied(work, odd, f"{family} modes 2, 4 and 6", SECOND, **modes)
    for label in ("air_wavenumber", "slab_wavenumber"):
        satisfied(work, label, "every mode", **modes, n=modes["m"], k_z=np.sqrt(-modes["gamma_squared"] + 0j))
    modes = _upright(work, "centre", "LSE", 0)
    lines = defined(work, "83a 83b", **modes, lambda_g=2 * np.pi / np.sqrt(-modes["gamma_squared"] + 0j))
    satisfied(work, "84", "H modes 1, 3 and 5", FIRST, **lines)


def side_roots(work: Workbench) -> None:
    for family, characteristic, potential in (("LSE", "104", "100"), ("LSM", "108", "106")):
        modes = _upright(work, "side", family, 1)
        modes |= {"k": modes["k_x1"], "l": modes["k_x2"]}
        for label in ("101a", "101b", characteristic):
            satisfied(work, label, f"six {family} modes", **modes)
        guide = {name: modes[name] for name in ("a", "b", "d", "k_e", "m", "lambda_0")}
        third = guide | {"k": modes["k"][2], "l": modes["l"][2], "A": 1, "B": 1}
        # Across the height the potential is a half-wave: a cosine for LSE, a sine for LSM.
        y = np.linspace(0.1, 0.45, 4)
        height = (np.cos if family == "LSE" else np.sin)(np.pi * y / modes["b"])
        layers = zip(("air", "slab"), (np.linspace(0.1, 0.7, 4), np.linspace(0.8, 0.95, 4)), strict=True)
        for (words, x), (piece, _) in zip(layers, work.equation(potential).rhs.args, strict=True):
            profile = work.item("slab_guide_profile")(layout="side", family=family, **guide, order=3, xi=x)
            ratio = value(piece, **third, x=x, y=y) / (profile * height)
            work.agreement(
                f"({potential}) is the shape of mode 3 in the {words}", ratio[1:], ratio[:-1], rtol=TOLERANCE
            )


def amplitude_ratios(work: Workbench) -> None:
    _compare_amplitudes(work, power=1)


def ratios_as_captioned(work: Workbench) -> None:
    _compare_amplitudes(work, power=-1)


def _compare_amplitudes(work: Workbench, power: int) -> None:
    """Hold Table 3 to the amplitude in the air over that in the slab, raised to this power."""
    table, a = work.item("table3"), 1.0
    # Tangential E and normal H have a node at a side wall; the other components have a crest there.
    shapes = {"E_x": np.cos, "E_y": np.sin, "E_z": np.sin, "H_x": np.sin, "H_y": np.cos, "H_z": np.cos}
    for family, components, ratio in zip(table["family"], table["components"], table["ratio"], strict=True):
        modes = _upright(work, "side", str(family), 1, a=a, d=a / 2)
        guide = {name: modes[name] for name in ("a", "b", "d", "k_e", "m", "lambda_0")}
        phases = defined(work, "111c 111d 111a 111b", **modes, mu=mu_0)
        from_wall, order = 0.17 * a, 2
        k = np.array([phases["k_1"][order - 1], phases["k_2"][order - 1]])
        fields = work.item("slab_guide_fields")(
            layout="side", family=str(family), **guide, order=order, x=[from_wall, a - from_wall], y=0.1
        )
        tabulated = value(work.parse(str(ratio)), **phases)[order - 1]
        for name in components.split():
            air, slab = getattr(fields, name) / shapes[name](k * from_wall)
            work.agreement(f"{name} of an {family} mode", (air / slab) ** power, tabulated, rtol=TOLERANCE)


def _exact_cutoffs(work: Workbench) -> Any:
    """a/lambda_c for each filling of Table 4."""
    lambda_c = work.item("slab_guide_cutoff_wavelengths")(
        layout="side", family="LSE", a=1.0, b=0.5, d=work.item("table4")["filling"], k_e=2.45, m=0, count=1
    )
    return 1 / lambda_c[:, 0]


def table4_fillings(work: Workbench) -> None:
    table = work.item("table4")
    filling = table["filling"]
    work.agreement("The first guide is empty and the last is full", filling[[0, -1]], [0, 1])
    work.agreement("Each filling exceeds the one before", filling[1:], filling[:-1], relation=">")
    work.agreement("The recomputed column is the exact one", table["exact"], _exact_cutoffs(work), atol=5e-6)


def table4_frank(work: Workbench) -> None:
    table, exact = work.item("table4"), _exact_cutoffs(work)
    guide = {"a": 1.0, "d": table["filling"], "k_e": 2.45}
    work.measurement("Frank's column against the exact a/λ_c", table["frank"], exact, atol=0.007)
    estimate = 1 / value(work.equation("114").rhs, **guide).real
    work.agreement("(114) lies above it in a partly filled guide", exact[1:-1], estimate[1:-1], relation="<")


def _level(b: float, d: float, k_e: float, m: int) -> dict[str, Any]:
    """A guide of section 9.3, with air for medium 2."""
    return {"a": 2.0, "b": b, "d": d, "k_e": k_e, "m": m, "k_m": 1.0, "c_1": c / np.sqrt(k_e), "c_2": c}


def _cutoffs(work: Workbench, layout: str, family: str, *, b: float, d: float, m: int) -> dict[str, Any]:
    """The frequencies of four cut-offs, for k_e = 5."""
    lambda_c = work.item("slab_guide_cutoff_wavelengths")(
        layout=layout, family=family, a=2.0, b=b, d=d, k_e=5.0, m=m, count=4
    )
    return {"omega": 2 * np.pi * c / lambda_c, "gamma": 0.0}


def bottom_roots(work: Workbench) -> None:
    phases, guide = "118a 118b 118c 118d", _level(b=1.0, d=0.3, k_e=5.0, m=1)
    for family, cutoff in (("LSM", "120a"), ("LSE", "120b")):
        gamma_squared = work.item("slab_guide_gamma_squared")(
            layout="bottom", family=family, a=2.0, b=1.0, d=0.3, k_e=5.0, m=1, lambda_0=2.0, count=4
        )
        # The gamma of (117) is a phase constant.
        modes = defined(work, phases, **guide, omega=np.pi * c, gamma=np.sqrt(-gamma_squared + 0j))
        satisfied(work, "117", f"four {family} modes", **modes)
        cutoffs = _cutoffs(work, "bottom", family, b=1.0, d=0.3, m=1)
        modes = defined(work, f"{phases} 119a 119b", **guide, **cutoffs)
        for label in (cutoff, "122", "123") if family == "LSM" else (cutoff,):
            satisfied(work, label, f"four {family} cut-offs", **modes)
    h_modes = guide | {"m": 0} | _cutoffs(work, "bottom", "LSE", b=1.0, d=0.3, m=0)
    satisfied(work, "121", "four H-mode cut-offs", **defined(work, phases, **h_modes))


def _half_guide(work: Workbench, layout: str, family: str) -> dict[str, Any]:
    """v_1 and v_2 at four cut-offs of a symmetric guide that is two-fifths full, taken over half of it."""
    cutoffs = _cutoffs(work, layout, family, b=1.0, d=0.4 / LAYOUTS[layout].slabs, m=1)
    return defined(work, "119a 119b", **_level(b=0.5, d=0.2, k_e=5.0, m=1), **cutoffs)


def symmetric_cutoffs(work: Workbench) -> None:
    modes = _half_guide(work, "top_bottom", "LSM")
    satisfied(work, "123", "LSM cut-offs 1 and 3 with slabs at top and bottom", FIRST, **modes)
    satisfied(work, "140", "LSM cut-offs 2 and 4 with slabs at top and bottom", SECOND, **modes)
    satisfied(
        work,
        "141",
        "LSE cut-offs 1 and 3 with a slab at mid-height",
        FIRST,
        **_half_guide(work, "middle", "LSE"),
    )


def lowest_hybrid_mode(work: Workbench) -> None:
    satisfied(work, "140", "the lowest LSM cut-off", slice(1), **_half_guide(work, "top_bottom", "LSM"))


def two_sides_roots(work: Workbench) -> None:
    def dominant(lambda_0: Any) -> dict[str, Any]:
        guide: dict[str, Any] = {"a": 1.0, "d": 0.25, "k_e": 2.3, "lambda_0": np.array(lambda_0)}
        gamma_squared = work.item("slab_guide_gamma_squared")(
            layout="two_sides", family="LSE", b=0.5, m=0, **guide, count=1
        )
        media = {"mu_1": mu_0, "mu_2": mu_0, "epsilon_1": epsilon_0, "epsilon_2": 2.3 * epsilon_0}
        waves = {"omega": 2 * np.pi * c / guide["lambda_0"], "beta": np.sqrt(-gamma_squared[..., 0])}
        return defined(work, "143a 143b", **guide, **media, **waves)

    satisfied(work, "142a", "the fast wave", **dominant([1.3, 1.5, 2.0]))
    satisfied(work, "142b", "the slow wave", **dominant([0.4, 0.7, 1.0]))
    bend = dominant(np.sqrt(2.3 - 1))
    for label in ("144a", "144b"):
        satisfied(
            work,
            label,
            "the dominant mode when each slab is a quarter wave thick",
            **bend,
            beta_2=bend["beta"],
        )


SOLVER_CHECKS = (
    parallel_plane_system,
    *(parallel_plane_roots, empty_and_full, centre_roots, side_roots, amplitude_ratios, table4_frank),
    *(ratios_as_captioned, table4_fillings),
    *(bottom_roots, symmetric_cutoffs, lowest_hybrid_mode, two_sides_roots),
)
