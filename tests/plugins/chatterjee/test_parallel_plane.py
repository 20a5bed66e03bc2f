import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.constants import c, mu_0
from scipy.integrate import simpson

import eqarchive

SLAB = {"a": 0.006, "lambda_0": 0.0086, "k_e1": 4.0, "k_e2": 1.5}


def model(name, **arguments):
    return eqarchive.get(f"chatterjee:{name}")(**arguments)


@pytest.mark.parametrize("seed", range(8))
def test_random_slabs_agree_with_finite_elements(seed, finite_element_open_slab):
    a, k_e2, step = np.random.default_rng([8, seed]).uniform([0.05, 1, 0.5], [0.4, 3, 9])
    slab = {"a": a, "lambda_0": 1, "k_e1": k_e2 + step, "k_e2": k_e2}
    assert_allclose(model("parallel_plane_beta", **slab), finite_element_open_slab(**slab), rtol=1e-8)


@pytest.mark.parametrize(
    ("a", "count"), [(0.25 - 1e-12, 1), (0.25, 1), (0.25 + 1e-12, 2), (0.5, 2), (1e-9, 1)]
)
def test_a_mode_appears_only_beyond_its_cutoff(a, count):
    assert model("parallel_plane_beta", a=a, lambda_0=1, k_e1=2, k_e2=1).shape == (count,)


def test_an_array_of_wavelengths_pads_the_shorter_lists():
    beta = model("parallel_plane_beta", **SLAB | {"lambda_0": [0.0086, 0.03]})
    assert np.isfinite(beta).sum(axis=-1).tolist() == [5, 2]
    assert_allclose(beta[0], model("parallel_plane_beta", **SLAB))


def test_breakdown_power_is_the_poynting_integral_of_the_profile():
    x = np.linspace(-0.04, 0.04, 8001)
    field = 2e6 * model("parallel_plane_profile", **SLAB, m=1, x=x)
    admittance = model("parallel_plane_beta", **SLAB)[0] * SLAB["lambda_0"] / (2 * np.pi * c * mu_0)
    expected = admittance / 2 * 0.004 * simpson(field**2, x=x)
    assert model("breakdown_power", **SLAB, b=0.004, E_bd=2e6) == pytest.approx(expected, rel=1e-8)


def test_the_power_of_a_very_thin_slab_keeps_its_precision():
    # The field decays outside at the rate k_0^2 (k_e1 - k_e2) a, and beta is k_0.
    decay = (2 * np.pi) ** 2 * 1e-10
    power = model("breakdown_power", a=1e-10, lambda_0=1, k_e1=2, k_e2=1, b=1, E_bd=1)
    assert power == pytest.approx(1 / (2 * mu_0 * c * decay), rel=1e-12)


def test_an_odd_profile_is_odd_and_has_a_smooth_join():
    step = 1e-8
    x = SLAB["a"] + step * np.array([-1, 0, 1])
    psi = model("parallel_plane_profile", **SLAB, m=2, x=x)
    assert_allclose(model("parallel_plane_profile", **SLAB, m=2, x=-x), -psi)
    assert psi[1] - psi[0] == pytest.approx(psi[2] - psi[1], rel=1e-4)


def test_the_profile_of_a_mode_that_is_cut_off_is_refused():
    with pytest.raises(eqarchive.NoSolution, match="binds 5"):
        model("parallel_plane_profile", **SLAB, m=6, x=0)


@pytest.mark.parametrize(
    ("change", "named"),
    [({"k_e1": 1.5}, "k_e1 must exceed k_e2"), ({"a": -1}, r"\ba\b"), ({"a": 1e6}, "metres")],
)
def test_bad_input_is_refused_by_name(change, named):
    with pytest.raises(eqarchive.Error, match=named):
        model("parallel_plane_beta", **SLAB | change)
