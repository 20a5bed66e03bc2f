import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.constants import c, epsilon_0, mu_0

import eqarchive

A, B, D, K_E, LAMBDA_0 = 1.0, 0.8, 0.25, 4.0, 0.9
SLABS = {
    "centre": ("x", [(0.375, 0.625)]),
    "side": ("x", [(0.75, 1)]),
    "two_sides": ("x", [(0, 0.25), (0.75, 1)]),
    "bottom": ("y", [(0, 0.25)]),
    "top_bottom": ("y", [(0, 0.25), (0.55, 0.8)]),
    "middle": ("y", [(0.275, 0.525)]),
}


@pytest.fixture(params=[(layout, family) for layout in SLABS for family in ("LSE", "LSM")], ids="-".join)
def guide(request):
    layout, family = request.param
    return {
        "layout": layout,
        "family": family,
        "a": A,
        "b": B,
        "d": D,
        "k_e": K_E,
        "m": 1,
        "lambda_0": LAMBDA_0,
    }


def fields(guide, order, x, y):
    found = eqarchive.get("chatterjee:slab_guide_fields")(**guide, order=order, x=x, y=y)
    return np.array([[found.E_x, found.E_y, found.E_z], [found.H_x, found.H_y, found.H_z]])


@pytest.mark.parametrize("order", [1, 4])
def test_fields_obey_maxwells_equations(guide, order):
    x, y = np.random.default_rng(4).uniform(0.01, 0.99, (2, 20)) * [[A], [B]]
    axis, slabs = SLABS[guide["layout"]]
    across = x if axis == "x" else y
    k_e = np.where(sum((low < across) & (across < high) for low, high in slabs), K_E, 1)
    gamma_squared = eqarchive.get("chatterjee:slab_guide_gamma_squared")(**guide, count=order)[-1]
    step, omega = 1e-6, 2 * np.pi * c / LAMBDA_0
    here = fields(guide, order, x, y)
    by_x = (fields(guide, order, x + step, y) - fields(guide, order, x - step, y)) / (2 * step)
    by_y = (fields(guide, order, x, y + step) - fields(guide, order, x, y - step)) / (2 * step)
    by_z = -np.sqrt(gamma_squared + 0j) * here
    curl = np.stack([by_y[:, 2] - by_z[:, 1], by_z[:, 0] - by_x[:, 2], by_x[:, 1] - by_y[:, 0]], axis=1)
    assert np.abs(here[0]).max() > 0.01
    assert_allclose(curl[0], -1j * omega * mu_0 * here[1], atol=1e-6)
    assert_allclose(curl[1], 1j * omega * epsilon_0 * k_e * here[0], atol=1e-6 / 377)


@pytest.mark.parametrize("order", [1, 2])
def test_tangential_fields_are_continuous_and_vanish_on_the_walls(guide, order):
    assert_allclose(fields(guide, order, [0, A], 0.3)[0, 1:], 0, atol=1e-12)
    assert_allclose(fields(guide, order, 0.3, [0, B])[0, ::2], 0, atol=1e-12)
    axis, slabs = SLABS[guide["layout"]]
    span, tangential = (A, np.s_[1:]) if axis == "x" else (B, np.s_[::2])
    planes = np.array([span / 2, *(face for slab in slabs for face in slab if 0 < face < span)])
    before, after = (
        fields(guide, order, **{"x": 0.3, "y": 0.3, axis: planes + step})[:, tangential]
        for step in (-1e-10, 1e-10)
    )
    assert_allclose(before[0], after[0], atol=1e-7)
    assert_allclose(before[1], after[1], atol=1e-7 / 377)


@pytest.mark.parametrize("order", [1, 2, 5])
def test_a_profile_has_unit_peak_and_one_node_fewer_than_its_order(guide, order):
    span = A if SLABS[guide["layout"]][0] == "x" else B
    xi = np.linspace(0, span, 4001)[1:-1] + 1e-9
    psi = eqarchive.get("chatterjee:slab_guide_profile")(**guide, order=order, xi=xi)
    assert np.abs(psi).max() == pytest.approx(1, abs=1e-4)
    assert np.count_nonzero(np.diff(np.sign(psi))) == order - 1


def test_a_tightly_bound_profile_does_not_overflow():
    guide = {
        "layout": "side",
        "family": "LSE",
        "a": 1,
        "b": 0.5,
        "d": 0.01,
        "k_e": 100,
        "m": 0,
        "lambda_0": 0.002,
    }
    psi = eqarchive.get("chatterjee:slab_guide_profile")(**guide, order=1, xi=[0.5, 0.995])
    assert_allclose(psi, [0, 1], atol=1e-3)


def test_a_point_outside_the_guide_is_refused():
    guide = {
        "layout": "side",
        "family": "LSE",
        "a": A,
        "b": B,
        "d": D,
        "k_e": K_E,
        "m": 0,
        "lambda_0": LAMBDA_0,
    }
    with pytest.raises(eqarchive.DomainError, match="y must lie between 0 and b"):
        fields(guide, 1, 0.5, 0.9)
