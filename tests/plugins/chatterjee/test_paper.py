import numpy as np
import pytest
from numpy.testing import assert_allclose

import eqarchive
from eqarchive_chatterjee.figures import crossover

ERRATA = {"78", "82", "84", "109", "119", "121", "141", "142b", "table3", "table4"}


@pytest.fixture(scope="module")
def paper():
    return eqarchive.paper("chatterjee")


def test_every_number_has_an_id(paper):
    numbers = [*(str(n) for n in range(72, 145) if n != 142), "142a", "142b", "table3", "table4"]
    assert [number for number in numbers if number not in paper] == []


def test_the_errata_are_the_ten_that_the_checks_establish(paper):
    assert {item.label for item in paper if item.status == "corrected" and not item.parent} == ERRATA


@pytest.mark.parametrize(
    ("label", "arguments"),
    [
        ("76", {"a": 0.002, "lambda_0": 0.02, "k_e1": 6, "k_e2": 2.1, "k_1e": 400}),
        ("115a", {"lambda_0": 0.03, "omega": 6.3e10, "omega_c": 4e10, "k_e": 2.45}),
        ("140", {"b": 0.5, "d": 0.2, "k_e": 5, "v_2": 1.4, "parity": 1}),
    ],
)
def test_a_conditional_equation_warns_outside_its_condition(paper, label, arguments):
    with pytest.warns(eqarchive.ValidityWarning):
        paper[label](**arguments)


def test_resonance_is_solved_for_a_slow_wave(paper, finite_element_gamma_squared):
    guide = {"a": 0.02286, "b": 0.01016, "d": 0.005, "k_e": 2.45, "m": 0, "lambda_0": 0.03}
    (gamma_squared,) = finite_element_gamma_squared(layout="centre", family="LSE", **guide, count=1)
    x_1, x_2 = np.sqrt(gamma_squared + np.array([1, 2.45]) * (2 * np.pi / 0.03) ** 2 + 0j)
    assert x_1.real == 0
    assert paper["84"].solve("d", x_1=x_1, x_2=x_2, a=0.02286) == pytest.approx(0.005, rel=1e-8)


def test_the_two_lowest_modes_share_a_cutoff_at_the_crossover(finite_element_cutoffs):
    for d, a, lambda_c in zip([0.1, 0.7], *crossover(np.array([0.1, 0.7]), 5), strict=True):
        for family, m in (("LSE", 0), ("LSM", 1)):
            found = finite_element_cutoffs(layout="bottom", family=family, a=a, b=1, d=d, k_e=5, m=m, count=1)
            assert_allclose(found, lambda_c, rtol=1e-8)


def test_fig19_starts_at_the_empty_guide_and_ends_at_the_full_one(paper):
    (panel,) = paper["fig19"].content()
    assert_allclose(np.asarray(panel.series[0].y)[[0, -1]], 29.9792458 / 2 / np.sqrt([1, 2.3]))


def test_every_plotted_point_is_finite(paper):
    contents = [item.content() for item in paper if isinstance(item, eqarchive.Figure)]
    panels = [
        panel for content in contents if not isinstance(content, eqarchive.Drawing) for panel in content
    ]
    assert len(panels) >= 12
    assert all(np.isfinite([series.x, series.y]).all() for panel in panels for series in panel.series)
