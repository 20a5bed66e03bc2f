"""Checks that tie each model to the paper's equations, which it does not itself evaluate."""

import math

import numpy as np
from scipy.special import ndtri

from eqarchive import Workbench
from eqarchive_fenby.designs import DENSE, DUAL, EXPERIMENT, FIVE, K, decibels, unrounded_count
from eqarchive_fenby.ring import azimuths

THETA = np.linspace(-3.1, 3.1, 25)
AT = {"theta": THETA}


def beamwidth_model(work: Workbench) -> None:
    radii = np.array([0.2, 1, 2.5, 100])
    widths = work.item("beamwidth")(radius=radii, wavelength=1)
    half_power, at = [math.sqrt(0.5)] * 4, {"R": radii}
    sideways = work.item("3")(k=K, R=radii, theta=widths.horizontal / 2)
    work.agreement("(3) is 1/√2 at half the horizontal width", sideways, half_power, rtol=1e-10, at=at)
    upwards = work.item("9")(k=K, R=radii, alpha=widths.vertical / 2)
    work.agreement("(9) is 1/√2 at half the vertical width", upwards, half_power, rtol=1e-10, at=at)


def min_elements_model(work: Workbench) -> None:
    radii = np.array([0.5, 1, 2.5, 5, 10])
    for rise in (3, 0.5):
        y = work.item("lobe_rise").solve("y", rise_db=rise)
        roots = np.array([unrounded_count(work.item("envelope_criterion"), radius, y) for radius in radii])
        counts = work.item("min_elements")(radius=radii, wavelength=1, rise_db=rise)
        work.agreement(f"For a rise of {rise} dB", counts, 2 * np.ceil(roots / 2), at={"R": radii})


def ring_pattern_model(work: Workbench) -> None:
    model = work.item("ring_pattern")
    # A long sweep is read from a table and a short one is summed, so both are tried.
    sweep = np.linspace(THETA[0], THETA[-1], 24 * 400 + 1)
    for count in (32, 13):
        series = np.abs(work.item("45")(k=K, R=2.5, N=count, beta=0.3, theta=THETA))
        short, long = (model(**FIVE, n_elements=count, beta=0.3, theta=theta) for theta in (THETA, sweep))
        work.agreement(f"With {count} elements it is the magnitude of (45)", short, series, atol=1e-11, at=AT)
        work.agreement("So it is within a long sweep", long[::400], series, atol=1e-11, at=AT)
    tapered = np.abs(work.item("tapered_pattern")(k=K, R=2.5, theta=THETA))
    for words, option in (("a cos² taper", "taper_power"), ("cos² elements", "element_power")):
        dense = model(**FIVE, n_elements=DENSE, theta=THETA, **{option: 2})
        work.agreement(f"A dense ring with {words} has the closed form", dense, tapered, atol=1e-11, at=AT)


def ring_field_model(work: Workbench) -> None:
    model = work.item("ring_field")
    ring, series = (
        model(**FIVE, weights=np.ones(13), beta=0.3, theta=THETA),
        work.item("45")(k=K, R=2.5, N=13, beta=0.3, theta=THETA),
    )
    work.agreement("With 13 elements it is (45), in phase as in size", ring, series, atol=1e-11, at=AT)
    arc, series = (
        model(**FIVE, weights=[1] * 5 + [0] * 11, beta=0.3, theta=THETA),
        work.item("1")(k=K, R=2.5, N=16, s=5, beta=0.3, theta=THETA),
    )
    work.agreement("With 5 of 16 elements on it is (1)", arc, series, atol=1e-11, at=AT)
    alpha = THETA / 2
    upwards = model(**FIVE, weights=np.ones(DENSE), theta=0, alpha=alpha)
    vertical = work.item("9")(k=K, R=2.5, alpha=alpha)
    work.agreement(
        "Above the beam of a dense ring it is (9)", upwards, vertical, atol=1e-11, at={"alpha": alpha}
    )


def peak_sidelobe_model(work: Workbench) -> None:
    work.step("With 20 elements on five wavelengths, the highest lobe is far from the beam.")
    series, grid = work.item("2"), np.linspace(0.4, 2 * np.pi - 0.2, 301)
    for _ in range(3):
        heights = np.abs(series(k=K, R=2.5, N=20, beta=0.1, theta=grid))
        grid = grid[heights.argmax()] + np.linspace(-1, 1, 41) * (grid[1] - grid[0])
    level = work.item("peak_sidelobe_level")(**FIVE, n_elements=20, beta=0.1)
    work.agreement("It is the highest point of (2), in dB", level, float(decibels(heights.max())), atol=1e-5)


def arc_pattern_model(work: Workbench) -> None:
    for live in (5, 8):
        # The arc of (1) starts at azimuth 0, so the beam is put through its middle.
        beta, arc = (live - 1) * math.pi / 16, live * math.pi / 8
        series = np.abs(work.item("1")(k=K, R=1, N=16, s=live, beta=beta, theta=THETA))
        field = work.item("arc_pattern")(**EXPERIMENT, beta=beta, arc=arc, element_power=0, theta=THETA)
        work.agreement(
            f"With {live} of 16 elements on it is the magnitude of (1)", field, series, atol=1e-11, at=AT
        )


def dual_ring_model(work: Workbench) -> None:
    outer, inner = (work.item("45")(k=K, R=R, N=N, beta=0.1, theta=THETA) for R, N in ((2.5, 32), (2.25, 27)))
    field = work.item("dual_ring_pattern")(**DUAL, n_outer=32, n_inner=27, beta=0.1, theta=THETA)
    work.agreement("With 32 and 27 elements", field, np.abs(outer + inner) / 2, atol=1e-11, at=AT)


def percentile_model(work: Workbench) -> None:
    theta, spread = np.array([0.3, 0.62, 1.2]), 1e-3
    work.step(
        "To first order, a phase error moves the field by the error times the sine of the element's phase."
    )
    phases = work.item("27")(k=K, R=1, phi_r=azimuths(16), theta=theta[:, None])
    deviation = spread * np.linalg.norm(np.sin(phases), axis=1) / 16
    perfect = np.abs(work.item("2")(k=K, R=1, N=16, theta=theta))
    limit = work.item("percentile_pattern")(**EXPERIMENT, theta=theta, phase_error=spread, percentile=90)
    # The sampling error of this percentile in 20,000 trials is 1%.
    words = "The 90th percentile is 1.28 standard deviations above the perfect pattern"
    work.agreement(words, limit - perfect, ndtri(0.9) * deviation, rtol=0.04, at={"theta": theta})


DERIVATIONS = (
    beamwidth_model,
    min_elements_model,
    ring_pattern_model,
    ring_field_model,
    peak_sidelobe_model,
    arc_pattern_model,
    dual_ring_model,
    percentile_model,
)
