"""Beamwidths, side-lobe levels and element counts, against brute force and mpmath."""

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.stats import rice

import eqarchive

RING = {"radius": 1.0, "wavelength": 1.0, "n_elements": 16}


def model(name):
    return eqarchive.get(f"fenby:{name}")


@pytest.mark.parametrize("radius", [0.18, 1, 40, 1e7])
def test_beamwidths_are_exact(radius):
    with mpmath.workdps(40):
        x = mpmath.findroot(lambda x: mpmath.besselj(0, x) ** 2 - 0.5, 1.1) / (2 * mpmath.pi * radius)
        want = [float(4 * mpmath.asin(x / 2)), float(2 * mpmath.acos(1 - x))]
    got = model("beamwidth")(radius=radius, wavelength=1)
    assert_allclose([got.horizontal, got.vertical], want, rtol=1e-11)


def test_vertical_beam_past_the_zenith_warns():
    with pytest.warns(eqarchive.ValidityWarning, match="zenith"):
        assert model("beamwidth")(radius=0.12, wavelength=1).vertical > np.pi


def test_tiny_ring_has_no_beamwidth():
    with pytest.raises(eqarchive.NoSolution, match="half power"):
        model("beamwidth")(radius=0.05, wavelength=1)
    with pytest.warns(eqarchive.DomainWarning):
        widths = model("beamwidth")(radius=[0.05, 1], wavelength=1)
    assert np.isnan(widths.horizontal).tolist() == [True, False]


@pytest.mark.parametrize("rise_db", [1e-9, 0.5, 3, 12, 60])
@pytest.mark.parametrize("radius", [0.02, 0.5, 2.4378, 5, 11.3])
def test_least_count_is_past_the_last_that_fails(radius, rise_db):
    x = 4 * mpmath.pi * radius
    allowed = mpmath.expm1(rise_db * mpmath.log(10) / 20) * mpmath.sqrt(2 / (mpmath.pi * x))
    failing = (n for n in range(240, 0, -2) if 2 * abs(mpmath.besselj(n, x)) > allowed)
    got = model("min_elements")(radius=radius, wavelength=1, rise_db=rise_db)
    assert got == next(failing, 0) + 2
    assert isinstance(got, int)


def test_least_count_ignores_chance_zeros():
    assert model("min_elements")(radius=[2.5, 5], wavelength=1).tolist() == [36, 68]


@pytest.mark.parametrize("seed", range(12))
def test_highest_side_lobe_is_found_wherever_it_lies(phasor_sum, seed):
    random = np.random.default_rng(seed)
    radius, count, beta = random.uniform(0.4, 4), random.integers(3, 40), random.uniform(-7, 7)
    power = random.choice([0, 1, 2, 12])
    theta = beta + np.linspace(0, 2 * np.pi, 40_001)
    field = np.abs(phasor_sum(radius, count, theta, beta, lambda angle: np.abs(np.cos(angle)) ** power))
    first, last = np.argmax(np.diff(field) > 0), np.argmax(np.diff(field[::-1]) > 0)
    got = model("peak_sidelobe_level")(
        radius=radius, wavelength=1, n_elements=count, beta=beta, taper_power=power
    )
    assert got == pytest.approx(20 * np.log10(field[first : -last - 1].max()), abs=1e-4)


def test_side_lobe_exactly_astern_is_found(phasor_sum):
    got = model("peak_sidelobe_level")(radius=2.5, wavelength=1, n_elements=80, taper_power=12)
    astern = phasor_sum(2.5, 80, np.pi, weight=lambda angle: np.cos(angle) ** 12)
    assert got == pytest.approx(20 * np.log10(abs(astern)), rel=1e-10)


def test_side_lobe_of_a_very_large_ring_is_that_of_j0():
    got = model("peak_sidelobe_level")(radius=200, wavelength=1, n_elements=2700)
    assert got == pytest.approx(
        float(20 * mpmath.log10(-mpmath.besselj(0, mpmath.besseljzero(1, 1)))), rel=1e-9
    )


def test_grating_lobe_is_level_with_the_beam():
    assert model("peak_sidelobe_level")(radius=1, wavelength=1, n_elements=2) == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("change", [{"radius": 0.1}, {"n_elements": 1}])
def test_pattern_of_one_lobe_has_no_side_lobe(change):
    with pytest.raises(eqarchive.NoSolution, match="no side-lobe"):
        model("peak_sidelobe_level")(**RING | change)


def test_percentile_of_many_random_phasors_is_that_of_a_rayleigh_distribution():
    got = model("percentile_pattern")(
        radius=5, wavelength=1, n_elements=100, theta=1, phase_error=20, percentile=90
    )
    assert got == pytest.approx(rice.ppf(0.9, 0, scale=np.sqrt(1 / 200)), rel=0.02)


def test_without_errors_the_percentiles_are_the_perfect_pattern(phasor_sum):
    theta = np.linspace(0, 3, 7)
    got = model("percentile_pattern")(**RING, theta=theta, phase_error=0, trials=3)
    assert_allclose(got, np.abs(phasor_sum(1, 16, theta)), atol=1e-13)
    assert model("sidelobe_percentile")(**RING, phase_error=0, trials=3) == pytest.approx(-7.8991, abs=1e-4)


def test_percentile_depends_on_the_seed_and_not_on_the_other_bearings():
    def limit(theta, seed):
        return model("percentile_pattern")(**RING, theta=theta, phase_error=0.2, seed=seed)

    assert limit(np.linspace(0, 1, 60), 4)[-1] == pytest.approx(limit(1, 4), rel=1e-12)
    assert limit(1, 4) != pytest.approx(limit(1, 5), rel=1e-6)


@pytest.mark.parametrize(
    ("name", "values", "named"),
    [
        ("min_elements", {"radius": 1, "wavelength": 1, "rise_db": 0}, "rise_db"),
        ("min_elements", {"radius": 1e9, "wavelength": 1}, "elements"),
        ("peak_sidelobe_level", RING | {"radius": 1e6}, "wavelengths"),
        ("sidelobe_percentile", RING | {"phase_error": 0.1, "percentile": 150}, "percentile"),
        ("sidelobe_percentile", RING | {"phase_error": 0.1, "trials": 10**9}, "trials"),
        ("sidelobe_percentile", RING | {"phase_error": 0.1, "seed": -1}, "seed"),
        ("sidelobe_percentile", RING | {"phase_error": -0.1}, "phase_error"),
        ("sidelobe_percentile", RING | {"phase_error": np.inf}, "phase_error"),
    ],
)
def test_bad_input_is_named(name, values, named):
    with pytest.raises(eqarchive.Error, match=named):
        model(name)(**values)
