"""The pattern models, against phasors added directly."""

import tracemalloc

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.special import j0

import eqarchive

RING = {"radius": 1.0, "wavelength": 1.0, "n_elements": 16}


def ring_pattern(**values):
    return eqarchive.get("fenby:ring_pattern")(**values)


def arc_pattern(**values):
    return eqarchive.get("fenby:arc_pattern")(**values)


def cosine_to(power):
    return lambda angle: np.abs(np.cos(angle)) ** power


@pytest.mark.parametrize("bearings", [7, 20_000])
@pytest.mark.parametrize(("p", "q"), [(0, 0), (2, 0), (1.5, 2), (0, 1), (12, 0.7), (1, 12)])
@pytest.mark.parametrize(("radius", "count"), [(2.5, 32), (2.5, 33), (0.01, 5), (14, 6), (1, 1), (12, 150)])
def test_ring_is_the_sum_of_its_phasors(phasor_sum, radius, count, p, q, bearings):
    theta = np.random.default_rng(count).uniform(-10, 10, bearings)
    got = ring_pattern(
        radius=0.7 * radius,
        wavelength=0.7,
        n_elements=count,
        theta=theta,
        beta=-0.4,
        taper_power=p,
        element_power=q,
    )
    want = phasor_sum(radius, count, theta[::-1][:200], -0.4, cosine_to(p), cosine_to(q))
    assert_allclose(got[::-1][:200], np.abs(want), rtol=0, atol=2e-12)


def test_large_dense_ring_has_the_continuous_pattern():
    theta = np.linspace(-np.pi, np.pi, 5001)
    got = ring_pattern(radius=300, wavelength=1, n_elements=4200, theta=theta)
    assert_allclose(got, np.abs(j0(1200 * np.pi * np.sin(theta / 2))), rtol=0, atol=1e-11)


def test_long_sweep_needs_little_memory_beyond_its_result():
    theta = np.linspace(0, 6, 10**6)
    ring_pattern(**RING, theta=0)
    tracemalloc.start()
    ring_pattern(**RING, theta=theta)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 3 * theta.nbytes


def test_sweep_keeps_a_missing_bearing_to_itself(phasor_sum):
    theta = np.linspace(0, 6, 20_000)
    theta[5] = np.nan
    assert_allclose(ring_pattern(**RING, theta=theta), np.abs(phasor_sum(1, 16, theta)), atol=1e-12)


def test_result_has_the_shape_of_the_bearings():
    assert isinstance(ring_pattern(**RING, theta=0.3), float)
    assert ring_pattern(**RING, theta=[[0.3], [0.4]]).shape == (2, 1)
    assert ring_pattern(**RING, theta=[]).shape == (0,)


def test_designs_broadcast_against_bearings(phasor_sum):
    theta = np.linspace(0, 3, 4)
    got = ring_pattern(radius=[[1], [2]], wavelength=1, n_elements=[[16], [9]], theta=theta)
    assert_allclose(got, np.abs([phasor_sum(1, 16, theta), phasor_sum(2, 9, theta)]), atol=1e-13)
    assert_allclose(ring_pattern(**RING, theta=theta, beta=theta), 1)


def test_lengths_and_angles_may_carry_units(phasor_sum):
    got = ring_pattern(radius="70 cm", wavelength="0.7 m", n_elements=16, theta="30 deg")
    assert got == pytest.approx(abs(phasor_sum(1, 16, np.pi / 6)))


def test_steep_taper_leaves_the_two_elements_nearest_the_beam_axis():
    got = ring_pattern(radius=1, wavelength=1, n_elements=4, theta=1.0, beta=0.5, taper_power=1e4)
    assert got == pytest.approx(abs(np.cos(2 * np.pi * (np.cos(1.0) - np.cos(0.5)))))


def test_fractional_taper_silences_elements_at_right_angles():
    got = ring_pattern(radius=1, wavelength=1, n_elements=4, theta=1.0, taper_power=0.05)
    assert got == pytest.approx(abs(np.cos(2 * np.pi * (np.cos(1.0) - 1))))


@pytest.mark.parametrize(
    ("arc", "p", "q"), [(np.pi, 0, 1), (2.5, 2, 2), (5, 1, 0.5), (np.pi, 0, 0), (2 * np.pi, 0, 1)]
)
@pytest.mark.parametrize("beta", [0.2, -3.0, 9.0])
@pytest.mark.parametrize("count", [16, 37])
def test_arc_is_the_sum_of_its_live_phasors(phasor_sum, count, beta, arc, p, q):
    theta = np.linspace(-4, 4, 41)
    got = arc_pattern(
        radius=2,
        wavelength=1,
        n_elements=count,
        theta=theta,
        beta=beta,
        arc=arc,
        taper_power=p,
        element_power=q,
    )
    want = phasor_sum(
        2,
        count,
        theta,
        beta,
        weight=lambda angle: (np.cos(angle) > np.cos(arc / 2)) * cosine_to(p)(angle),
        element=lambda angle: np.maximum(np.cos(angle), 0) ** q,
    )
    assert_allclose(got, np.abs(want), atol=1e-12)


@pytest.mark.parametrize("element", range(16))
def test_both_elements_on_the_edges_of_an_arc_are_on(phasor_sum, element):
    beta, theta = element * np.pi / 8, np.linspace(-3, 3, 13)
    got = arc_pattern(**RING, theta=theta + beta, beta=beta, element_power=0)
    assert_allclose(got, np.abs(phasor_sum(1, 16, theta, weight=lambda a: np.cos(a) > -0.01)), atol=1e-12)


def test_arc_beyond_a_full_circle_warns():
    with pytest.warns(eqarchive.ValidityWarning, match="full circle"):
        arc_pattern(**RING, theta=1, arc=180)


@pytest.mark.parametrize("bearings", [5, 20_000])
@pytest.mark.parametrize(("outer", "inner"), [(32, 30), (31, 8)])
def test_each_of_two_rings_gives_half_the_beam(phasor_sum, outer, inner, bearings):
    theta = np.linspace(-4, 4, bearings)
    got = eqarchive.get("fenby:dual_ring_pattern")(
        outer_radius=2.5, inner_radius=1.1, wavelength=1, n_outer=outer, n_inner=inner, theta=theta, beta=0.3
    )
    want = (phasor_sum(2.5, outer, theta, 0.3) + phasor_sum(1.1, inner, theta, 0.3)) / 2
    assert_allclose(got, np.abs(want), atol=1e-12)


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"radius": -1}, "radius"),
        ({"wavelength": 0}, "wavelength"),
        ({"radius": np.inf}, "radius"),
        ({"n_elements": 0}, "n_elements"),
        ({"n_elements": 2.5}, "n_elements"),
        ({"n_elements": 10**9}, "elements"),
        ({"taper_power": -1}, "taper_power"),
        ({"element_power": -1}, "element_power"),
        ({"element_power": np.inf}, "element_power"),
        ({"beta": np.nan}, "beta"),
        ({"theta": np.inf}, "theta"),
        ({"theta": "3 m"}, "theta"),
        ({"theta": [1, 2, 3], "radius": [1, 2]}, "shape"),
        ({"n_elements": 2, "beta": np.pi / 2, "taper_power": 2}, "along the beam"),
    ],
)
def test_bad_input_is_named(change, named):
    with pytest.raises(eqarchive.Error, match=named):
        ring_pattern(**{**RING, "theta": 1.0, **change})


def test_arc_with_no_element_in_it_is_an_error_or_nan():
    with pytest.raises(eqarchive.DomainError, match="along the beam"):
        arc_pattern(**RING, theta=1, beta=0.2, arc=0.1)
    with pytest.warns(eqarchive.DomainWarning):
        got = arc_pattern(**RING, theta=0.2, beta=0.2, arc=[0.1, 3])
    assert_allclose(got, [np.nan, 1])
