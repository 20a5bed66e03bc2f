"""Checks of what the paper claims in its prose, and of where its series may be cut short."""

import math
from typing import Any

import numpy as np

from eqarchive import Workbench
from eqarchive_fenby.designs import (
    DENSE,
    DUAL,
    EXPERIMENT,
    FIVE,
    REFLECTOR_POWER,
    K,
    decibels,
    paired_ring,
    unrounded_count,
)
from eqarchive_fenby.lobes import side_lobes

DEGREES = np.linspace(0, 180, 1801)
THETA = np.radians(DEGREES)
FIRST_LOBE = 0.6197
"""The bearing of the first side-lobe of the experimental array."""


def _worst(field: Any, start: float, end: float = 180) -> float:
    """The highest level, in dB, of a pattern over THETA between two bearings in degrees."""
    return float(decibels(field)[np.logical_and(start <= DEGREES, end >= DEGREES)].max())


def _highest_lobe(field: Any, end: float = 180) -> float:
    """The highest level beyond the first minimum."""
    return _worst(field, DEGREES[np.argmax(np.diff(field) > 0)], end)


def _half_power_bearing(field: Any) -> float:
    """Where the main lobe of a pattern over THETA falls to half power, in degrees."""
    below = int(np.argmax(field < math.sqrt(0.5)))
    return float(np.interp(math.sqrt(0.5), field[[below, below - 1]], DEGREES[[below, below - 1]]))


def _lower(work: Workbench, words: str, level: float, other: float) -> None:
    work.agreement(f"{words} (dB)", level, other, relation="<")


def many_elements(work: Workbench) -> None:
    theta = THETA[::30]
    work.step(
        "A Bessel function is negligible once its order is well above its argument, which is at most 2kR."
    )
    for radius, count in ((0.5, 28), (2.5, 68), (10, 180)):
        finite = work.item("2")(k=K, R=radius, N=count, beta=0.3, theta=theta)
        continuous = work.item("3")(k=K, R=radius, beta=0.3, theta=theta)
        words = f"With {count} elements on a diameter of {2 * radius:g} wavelengths, (2) is (3)"
        work.agreement(words, finite, continuous, atol=1e-12, at={"theta": theta})


def even_zeros(work: Workbench) -> None:
    zeros = work.item("universal_pattern").roots("x", D=0, within=(0, 40))
    work.agreement("There are 12 zeros below x = 40", len(zeros), 12)
    work.agreement("Each gap between zeros is π", np.diff(zeros), np.full(len(zeros) - 1, math.pi), rtol=0.01)


def leading_term_error(work: Workbench) -> None:
    theta = 0.3 + THETA[::15]
    work.step(
        "The error is greatest for the largest ring allowed, where J_N is near its first maximum astern."
    )
    for count, error in ((8, 2e-3), (16, 3e-6), (30, 3e-6)):
        ring = {"k": K, "R": (count + 0.799 * math.cbrt(count)) / (2 * K), "N": count, "beta": 0.3}
        for short, full in (("14", "12"), ("15", "2")):
            got, want = (work.item(label)(**ring, theta=theta) for label in (short, full))
            words = f"With {count} elements, ({short}) is close to ({full})"
            work.agreement(words, got, want, atol=error, at={"theta": theta})


def distortion_astern(work: Workbench) -> None:
    counts, degrees = [32, 36, 40], np.linspace(90, 180, 91)
    work.step("Take the rings of Fig. 2, five wavelengths across with 32, 36 and 40 elements.")
    size = np.abs([work.item("12")(k=K, R=2.5, N=n, theta=np.radians(degrees)) for n in counts])
    work.agreement("The distortion peaks at 180°", degrees[size.argmax(axis=1)], [180] * 3, at={"N": counts})
    peaks = size.max(axis=1)
    work.agreement(
        "Four more elements divide the peak by more than 5", peaks[1:], peaks[:-1] / 5, relation="<"
    )


def spacing_of_small_rings(work: Workbench) -> None:
    diameters = np.array([0.6, 1, 2, 3, 4, 5])
    y = work.item("lobe_rise").solve("y", rise_db=3)
    counts = np.array([unrounded_count(work.item("envelope_criterion"), d / 2, y) for d in diameters])
    # The spacing takes a whole number of elements, and is inversely proportional to it.
    spacing = work.item("element_spacing")(R=diameters / 2, N=1) / counts
    at = {"diameter": diameters}
    work.agreement("The spacing for a rise of 3 dB is above 0.35", spacing, [0.35] * 6, relation=">", at=at)
    work.agreement("It is below 0.45", spacing, [0.45] * 6, relation="<", at=at)


def spacing_of_large_rings(work: Workbench) -> None:
    diameters = np.array([5, 10, 20, 50])
    counts = work.item("min_elements")(radius=diameters / 2, wavelength=1)
    finite, continuous = (
        _worst(work.item("ring_pattern")(radius=5, wavelength=1, n_elements=n, theta=THETA), 120)
        for n in (counts[1], 2 * DENSE)
    )
    words = f"With {counts[1]:g} elements on ten wavelengths, the lobes beyond 120° do rise by less than 3 dB"
    work.agreement(words, finite - continuous, 3, relation="<")
    spacing = work.item("element_spacing")(R=diameters / 2, N=counts)
    at = {"diameter": diameters, "N": counts}
    work.agreement("The criterion's spacing is at most 0.45", spacing, [0.45] * 4, relation="<=", at=at)


def half_wave_spacing(work: Workbench) -> None:
    continuous = _worst(work.item("3")(k=K, R=2.5, theta=THETA), 120)
    few, enough = (
        _worst(work.item("ring_pattern")(**FIVE, n_elements=n, theta=THETA), 120) for n in (32, 36)
    )
    work.agreement("With 32 the lobes beyond 120° rise by more than 3 dB", few - continuous, 3, relation=">")
    work.agreement("With 36 they rise by less", enough - continuous, 3, relation="<")


def steering(work: Workbench) -> None:
    betas, behind = np.linspace(0, math.pi / 16, 5), np.radians(np.linspace(150, 210, 61))
    work.step("Take 16 elements on two wavelengths, and steer from one element to half-way to the next.")
    peaks = np.abs([work.item("12")(k=K, R=1, N=16, beta=b, theta=b + behind) for b in betas]).max(axis=1)
    limit = np.full(4, peaks[0] * (1 + 1e-4))  # half-way it is the same but for the second term of (12)
    work.agreement(
        "The peak is no higher than unsteered", peaks[1:], limit, relation="<=", at={"beta": betas[1:]}
    )


def tapers_trade(work: Workbench) -> None:
    work.step("Take a continuous ring five wavelengths across. Near means within 60°, and back beyond 120°.")
    uniform, mild, steep = (
        work.item("ring_pattern")(**FIVE, n_elements=DENSE, theta=THETA, taper_power=p) for p in (0, 2, 12)
    )
    _lower(work, "cos² lowers the near lobes", _highest_lobe(mild, 60), _highest_lobe(uniform, 60))
    _lower(work, "The back lobes are lower without it", _worst(uniform, 120), _worst(mild, 120))
    _lower(work, "They are lower with cos² than with cos¹²", _worst(mild, 120), _worst(steep, 120))
    powers = np.arange(0, 12.5, 0.5)
    levels = work.item("peak_sidelobe_level")(**FIVE, n_elements=DENSE, taper_power=powers)
    work.agreement(
        "No cosine taper up to the 12th power brings every lobe to −15 dB", levels.min(), -15, relation=">"
    )


def best_pair_gap(work: Workbench) -> None:
    gaps = np.arange(20, 51) / 100
    work.step(
        "Give each element of a continuous ring the field cos(πg sin(φ − θ)) of a pair g wavelengths apart."
    )
    levels = decibels([side_lobes(paired_ring(gap)).highest for gap in gaps])
    work.step(
        f"The highest lobe is {levels[12]:.1f} dB for g = {gaps[12]}, and at best {levels.min():.1f} dB."
    )
    work.agreement("The best gap is 0.32", gaps[levels.argmin()], 0.32, atol=0.02)


def semicircle_lobes(work: Workbench) -> None:
    work.step("Take half of a ring of 38 elements, five wavelengths across.")
    plain, outward, tapered = (
        work.item("arc_pattern")(**FIVE, n_elements=38, theta=THETA, element_power=q, taper_power=p)
        for q, p in ((0, 0), (1, 0), (1, 2))
    )
    _lower(work, "Cosine elements lower the highest lobe", _highest_lobe(outward), _highest_lobe(plain))
    _lower(work, "They lower the lobes beyond 90° by over 10 dB", _worst(outward, 90), _worst(plain, 90) - 10)
    _lower(work, "A cos² taper lowers the highest lobe again", _highest_lobe(tapered), _highest_lobe(outward))


def _dual(work: Workbench, outer: int, inner: int) -> Any:
    return work.item("dual_ring_pattern")(**DUAL, n_outer=outer, n_inner=inner, theta=THETA)


def fewer_inner_elements(work: Workbench) -> None:
    equal, unequal = _dual(work, 32, 32), _dual(work, 32, 30)
    _lower(work, "Beyond 90°, 32 and 30 elements beat 32 and 32", _worst(unequal, 90), _worst(equal, 90))


def fewer_in_both_rings(work: Workbench) -> None:
    equal, sparse = _dual(work, 32, 32), _dual(work, 28, 26)
    _lower(work, "Beyond 150°, 28 and 26 elements beat 32 and 32", _worst(sparse, 150), _worst(equal, 150))
    words = "Their highest lobe beyond 90°, against that of 32 and 32"
    work.measurement(words, _worst(sparse, 90), _worst(equal, 90), atol=0.1, unit="dB")


def tapered_dual_ring(work: Workbench) -> None:
    single = work.item("ring_pattern")(**FIVE, n_elements=DENSE, theta=THETA, taper_power=2)
    dual = work.item("dual_ring_pattern")(**DUAL, n_outer=DENSE, n_inner=DENSE, theta=THETA, taper_power=2)
    _lower(work, "The lobes beyond 120° fall by over 10 dB", _worst(dual, 120), _worst(single, 120) - 10)
    _lower(work, "The highest lobe falls too", _highest_lobe(dual), _highest_lobe(single))


def coupling(work: Workbench) -> None:
    table = work.item("table1")
    stronger = dict(zip(table["frequency"], np.maximum(table["channel_2"], table["channel_16"]), strict=True))
    _lower(work, "At 427 Mc/s the stronger coupling is below −13", stronger[427], -13)
    _lower(work, "At 470 Mc/s it is below −15", stronger[470], -15)


def first_lobe_percentile(work: Workbench) -> None:
    model = work.item("sidelobe_percentile")
    seeds = [1, 2, 3]
    work.step("Take 100,000 random arrays of 16 elements on two wavelengths, with each of three seeds.")
    levels = model(**EXPERIMENT, phase_error=math.radians(10), trials=100_000, seed=seeds)
    work.agreement("The 99th percentile is −6.4 dB", levels, [-6.4] * 3, atol=0.1, at={"seed": seeds})


def fixed_bearing_percentile(work: Workbench) -> None:
    model = work.item("percentile_pattern")
    limit = model(**EXPERIMENT, theta=FIRST_LOBE, phase_error=math.radians(10), trials=100_000)
    work.agreement("At the first lobe the 99th percentile is −6.4 dB", float(decibels(limit)), -6.4, atol=0.1)


def plain_semicircle(work: Workbench) -> None:
    ring = work.item("ring_pattern")(**EXPERIMENT, theta=THETA)
    for count, beta in ((8, math.pi / 16), (9, 0.0)):
        half = work.item("arc_pattern")(**EXPERIMENT, theta=THETA + beta, beta=beta, element_power=0)
        _lower(
            work,
            f"The ring's highest lobe is below that of {count} elements",
            *map(_highest_lobe, (ring, half)),
        )
        _lower(work, "So are its lobes beyond 120°", _worst(ring, 120), _worst(half, 120))


def widened_beam(work: Workbench) -> None:
    beta = math.pi / 16  # between two elements, so that eight are on
    ring = work.item("ring_pattern")(**EXPERIMENT, theta=THETA)
    half = work.item("arc_pattern")(
        **EXPERIMENT, theta=THETA + beta, beta=beta, element_power=REFLECTOR_POWER, taper_power=2
    )
    narrow, wide = 2 * _half_power_bearing(ring), 2 * _half_power_bearing(half)
    work.step(f"The ring's beam is {narrow:.1f}° wide, and the tapered semicircle's {wide:.1f}°.")
    work.agreement("The widening is about 60 per cent", 100 * (wide / narrow - 1), 60, atol=5)


DERIVATIONS = (
    many_elements,
    even_zeros,
    leading_term_error,
    distortion_astern,
    spacing_of_small_rings,
    spacing_of_large_rings,
    half_wave_spacing,
    steering,
    tapers_trade,
    best_pair_gap,
    semicircle_lobes,
    fewer_inner_elements,
    fewer_in_both_rings,
    tapered_dual_ring,
    coupling,
    first_lobe_percentile,
    fixed_bearing_percentile,
    plain_semicircle,
    widened_beam,
)
