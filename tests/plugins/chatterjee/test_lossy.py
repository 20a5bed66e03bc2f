import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.constants import c, epsilon_0

import eqarchive

X_BAND = {"a": 0.02286, "b": 0.01016, "d": 0.003, "lambda_0": 0.02}


def model(name):
    return eqarchive.get(f"chatterjee:slab_guide_{name}")


@pytest.mark.parametrize(
    ("layout", "family", "k_e"),
    [
        ("side", "LSE", 2.45 - 0.02j),
        ("centre", "LSE", 10 - 8j),
        ("two_sides", "LSM", 6 - 1j),
        ("bottom", "LSM", 4 - 4j),
        ("middle", "LSM", 2.45 - 1e-4j),
        ("top_bottom", "LSE", 30 - 3j),
    ],
)
def test_lossy_modes_are_those_of_finite_elements(finite_element_gamma_squared, layout, family, k_e):
    given = X_BAND | {"layout": layout, "family": family, "k_e": k_e, "m": 1, "count": 5}
    assert_allclose(model("gamma_squared")(**given), finite_element_gamma_squared(**given), rtol=1e-8)


def test_a_full_guide_has_the_textbook_attenuation():
    k_e, k_0 = 2.08 * (1 - 4e-4j), 2 * np.pi / 0.04
    modes = model("modes")(layout="side", a=0.02286, b=0.01016, d=0.02286, k_e=k_e, lambda_0=0.04)
    beta = np.sqrt(k_e.real * k_0**2 - (np.pi / 0.02286) ** 2)
    assert_allclose([modes.beta[0], modes.alpha[0]], [beta, k_e.real * k_0**2 * 4e-4 / (2 * beta)], rtol=1e-6)


def test_without_loss_the_results_stay_real():
    given = X_BAND | {"layout": "side", "k_e": 2.45}
    assert model("gamma_squared")(**given, family="LSE", m=0, count=2).dtype == float
    assert not model("modes")(**given).alpha.any()


@pytest.mark.parametrize(("family", "order"), [("LSE", 1), ("LSM", 2)])
def test_the_power_that_a_mode_loses_heats_the_slab(family, order):
    k_e, (a, b, d, lambda_0) = 4 - 0.5j, X_BAND.values()
    given = X_BAND | {"layout": "centre", "family": family, "k_e": k_e, "m": 1}
    nodes, weights = np.polynomial.legendre.leggauss(24)
    edges = np.array([0, (a - d) / 2, (a + d) / 2, a])
    x = (edges[:-1, None] + np.diff(edges)[:, None] * (nodes + 1) / 2)[..., None]
    area = np.diff(edges)[:, None, None] * weights[:, None] * weights * b / 4
    f = model("fields")(**given, order=order, x=x, y=b * (nodes + 1) / 2)
    power = (area * (f.E_x * f.H_y.conj() - f.E_y * f.H_x.conj())).sum().real / 2
    strength = abs(f.E_x) ** 2 + abs(f.E_y) ** 2 + abs(f.E_z) ** 2
    heat = np.pi * c / lambda_0 * epsilon_0 * -k_e.imag * (area * strength)[1].sum()
    alpha = np.sqrt(model("gamma_squared")(**given, count=order)[-1]).real
    assert heat == pytest.approx(2 * alpha * power, rel=1e-8)


def test_a_cut_off_needs_a_real_permittivity():
    with pytest.raises(eqarchive.DomainError, match="k_e must be real"):
        model("cutoff_wavelengths")(layout="side", family="LSE", a=2, b=1, d=1, k_e=2 - 1j, m=0, count=1)
