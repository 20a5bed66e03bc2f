import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose

import eqarchive

LAYOUTS = ("centre", "side", "two_sides", "bottom", "top_bottom", "middle")
FAMILIES = ("LSE", "LSM")
X_BAND = {"layout": "side", "family": "LSE", "a": 0.02286, "b": 0.01016, "d": 0.008, "k_e": 2.45, "m": 0}


def gamma_squared(**arguments):
    return eqarchive.get("chatterjee:slab_guide_gamma_squared")(**arguments)


def cutoffs(**arguments):
    return eqarchive.get("chatterjee:slab_guide_cutoff_wavelengths")(**arguments)


def ritz(**arguments):
    return eqarchive.get("chatterjee:ritz_gamma_squared")(**arguments)


def modes(**arguments):
    return eqarchive.get("chatterjee:slab_guide_modes")(**arguments)


def full_thickness(layout, a, b):
    return (a if layout in LAYOUTS[:3] else b) / (2 if layout in ("two_sides", "top_bottom") else 1)


def random_guides(layout, family, count=6):
    rng = np.random.default_rng([1965, LAYOUTS.index(layout), FAMILIES.index(family)])
    for _ in range(count):
        a = 10 ** rng.uniform(-6, 0)
        b, k_e = a * rng.uniform(0.2, 1.5), 10 ** rng.uniform(-0.3, 2)
        d, m = rng.uniform(0.02, 0.98) * full_thickness(layout, a, b), int(rng.integers(family == "LSM", 4))
        guide = {"layout": layout, "family": family, "a": a, "b": b, "d": d, "k_e": k_e, "m": m}
        yield guide, a * np.sqrt(k_e) * rng.uniform(0.3, 3)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("layout", LAYOUTS)
class TestEveryGuide:
    def test_random_guides_agree_with_finite_elements(self, layout, family, finite_element_gamma_squared):
        for guide, lambda_0 in random_guides(layout, family):
            expected = finite_element_gamma_squared(**guide, lambda_0=lambda_0, count=6)
            found = gamma_squared(**guide, lambda_0=lambda_0, count=6)
            assert_allclose(found, expected, rtol=0, atol=1e-8 * np.abs(expected).max())

    def test_random_cutoffs_agree_with_finite_elements(self, layout, family, finite_element_cutoffs):
        for guide, _ in random_guides(layout, family):
            assert_allclose(cutoffs(**guide, count=5), finite_element_cutoffs(**guide, count=5), rtol=1e-6)

    def test_gamma_vanishes_at_each_cutoff(self, layout, family):
        guide, _ = next(random_guides(layout, family))
        lambda_c = cutoffs(**guide, count=4)
        at_cutoff = np.diag(gamma_squared(**guide, lambda_0=lambda_c, count=4))
        assert_allclose(at_cutoff * lambda_c**2 / guide["k_e"], 0, atol=1e-11)

    def test_ritz_values_fall_towards_the_exact_ones(self, layout, family, finite_element_gamma_squared):
        guide = {
            "layout": layout,
            "family": family,
            "a": 1,
            "b": 0.7,
            "d": 0.21,
            "k_e": 3,
            "m": 1,
            "lambda_0": 1,
        }
        exact = finite_element_gamma_squared(**guide, count=3)
        coarse, fine = (ritz(**guide, terms=terms)[:3] - exact for terms in (5, 200))
        assert np.all(fine > 0)
        assert np.all(fine < coarse / 10)

    def test_ritz_is_exact_for_an_empty_and_a_full_guide(self, layout, family):
        guide = {"layout": layout, "family": family, "a": 1, "b": 0.7, "k_e": 3, "m": 2, "lambda_0": 1.3}
        d = [0, full_thickness(layout, 1, 0.7)]
        assert_allclose(ritz(**guide, d=d, terms=4), gamma_squared(**guide, d=d, count=4), rtol=1e-11)


def test_a_pair_that_coincides_in_double_precision_is_returned_twice():
    # Each slab is alone, with air that is in effect unbounded: k cot(k d) = -decay.
    k_0, k_e, d = 2 * np.pi / 0.002, 100, 0.01
    step = (k_e - 1) * k_0**2
    k = float(mpmath.findroot(lambda k: k * d + mpmath.atan(k / mpmath.sqrt(step - k**2)) - mpmath.pi, 300))
    found = gamma_squared(
        layout="two_sides", family="LSE", a=1, b=0.5, d=d, k_e=k_e, m=0, lambda_0=0.002, count=3
    )
    assert_allclose(found[:2], k**2 - k_e * k_0**2, rtol=1e-14)
    assert found[2] > found[1] + 1e5


def test_a_root_where_both_tangents_are_infinite_is_found():
    # k (a - d) = pi/2 and l d = 3 pi/2 together, so l = 3k and the cut-off is at k_0 = pi for k_e = 9.
    found = cutoffs(layout="side", family="LSE", a=1, b=0.5, d=0.5, k_e=9, m=0, count=3)
    assert_allclose(found[1], 2, rtol=1e-14)


def test_a_root_where_the_air_wavenumber_is_zero_is_found():
    lambda_0 = 4 * 0.25 * np.sqrt(2.3 - 1)
    found = gamma_squared(
        layout="two_sides", family="LSE", a=1, b=0.5, d=0.25, k_e=2.3, m=0, lambda_0=lambda_0, count=1
    )
    assert_allclose(found, -((2 * np.pi / lambda_0) ** 2), rtol=1e-14)


def test_a_very_flat_guide_keeps_its_precision():
    found = cutoffs(layout="bottom", family="LSM", a=1e7, b=1, d=0.3, k_e=5, m=1, count=1)
    assert_allclose(found, 2e7 / np.sqrt(0.7 + 0.3 / 5), rtol=1e-12)


def test_arrays_broadcast_with_the_modes_last():
    wavelengths, thicknesses = np.array([0.02, 0.03, 0.05]), np.array([[0.002], [0.008]])
    found = gamma_squared(**X_BAND | {"d": thicknesses}, lambda_0=wavelengths, count=4)
    assert found.shape == (2, 3, 4)
    assert_allclose(found[1, 1], gamma_squared(**X_BAND, lambda_0=0.03, count=4), rtol=1e-13)


def test_the_mode_list_is_complete_and_starts_with_the_dominant_mode(finite_element_gamma_squared):
    guide = {"layout": "bottom", "a": 0.02286, "b": 0.01016, "d": 0.004, "k_e": 5, "lambda_0": 0.012}
    expected = {
        (family, m, order): np.sqrt(-value)
        for family in FAMILIES
        for m in range(family == "LSM", 12)
        for order, value in enumerate(finite_element_gamma_squared(**guide, family=family, m=m, count=8), 1)
        if value < 0
    }
    found = modes(**guide)
    names = list(zip(found.family, found.m, found.order, strict=True))
    assert dict(zip(names, found.beta, strict=True)) == pytest.approx(expected, rel=1e-8)
    assert names[0] == ("LSM", 1, 1)
    assert np.all(np.diff(found.lambda_c) <= 0)


def test_a_guide_below_cutoff_has_no_modes():
    assert modes(layout="side", a=0.02, b=0.01, d=0.005, k_e=2, lambda_0=1).beta.size == 0


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"layout": "center"}, "layout"),
        ({"family": "TE"}, "family"),
        ({"family": "LSM"}, "m >= 1"),
        ({"d": 0.03}, "d must lie between 0 and a"),
        ({"layout": "top_bottom"}, "b/2"),
        ({"d": -1e-3}, r"\bd\b"),
        ({"a": 0}, r"\ba\b"),
        ({"k_e": -2}, "k_e"),
        ({"k_e": -2 - 0.1j}, "real part of k_e"),
        ({"lambda_0": float("nan")}, "lambda_0"),
        ({"m": 1.5}, r"\bm\b"),
        ({"m": -1}, r"\bm\b"),
        ({"count": 0}, "count"),
        ({"count": 10**9}, "count"),
        ({"d": [0.001, 0.002], "lambda_0": [0.02, 0.03, 0.04]}, "shape"),
    ],
)
def test_bad_input_is_refused_by_name(change, named):
    with pytest.raises(eqarchive.Error, match=named):
        gamma_squared(**X_BAND | {"lambda_0": 0.03, "count": 2} | change)


def test_a_mode_list_too_long_to_hold_is_refused():
    with pytest.raises(eqarchive.DomainError, match="metres"):
        modes(layout="side", a=22.86, b=10.16, d=8, k_e=2.45, lambda_0=0.03)
