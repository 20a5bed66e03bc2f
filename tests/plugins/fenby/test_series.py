"""The paper's equations, at the inputs where a Bessel series or a closed form is easiest to get wrong."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import eqarchive

K = 2 * np.pi
THETA = np.array([-7.0, -2.0, 0.3, 0.31, 3.44, 8.0])


def equation(label):
    return eqarchive.get(f"fenby:{label}")


@pytest.mark.parametrize("label", ["1", "34", "36", "37", "41"])
@pytest.mark.parametrize(
    ("radius", "count", "live"), [(1, 16, 8), (6, 7, 3), (2, 5, 5), (1, 1, 1), (3, 1000, 4)]
)
def test_arc_series_is_the_phasor_sum(phasor_sum, label, radius, count, live):
    want = phasor_sum(radius, count, THETA, 0.3, weight=lambda _: np.arange(count) < live)
    assert_allclose(equation(label)(k=K, R=radius, N=count, s=live, beta=0.3, theta=THETA), want, atol=1e-9)


@pytest.mark.parametrize(("radius", "count"), [(2.5, 32), (40, 2), (40, 6), (40, 400), (0.001, 4)])
def test_ring_series_is_summed_past_its_argument(phasor_sum, radius, count):
    got = equation("2")(k=K, R=radius, N=count, beta=0.3, theta=THETA)
    assert np.isrealobj(got)
    assert_allclose(got, phasor_sum(radius, count, THETA, 0.3), atol=1e-10)


@pytest.mark.parametrize("label", ["38", "39", "40"])
@pytest.mark.parametrize(
    ("n", "count", "live"), [(3, 16, 7), (16, 16, 7), (48, 16, 16), (5, 1, 1), (7, 3, 9), (1, 10**6, 3)]
)
def test_closed_form_is_the_sum_even_where_it_is_indeterminate(label, n, count, live):
    want = np.cos(n * (2 * np.pi * np.arange(live) / count - 0.9)).sum()
    assert equation(label)(n=n, N=count, s=live, delta=0.9) == pytest.approx(want, rel=1e-9)


def test_only_multiples_of_the_count_survive():
    orders = np.arange(1, 25)
    assert_allclose(equation("42b")(n=orders, N=8), 8 * (orders % 8 == 0), atol=1e-10)
    assert_allclose(equation("42a")(n=orders, N=8), 0, atol=1e-10)


def test_every_numbered_equation_has_an_id():
    labels = [*(str(number) for number in range(1, 49) if number != 42), "42a", "42b"]
    assert {equation(label).kind for label in labels} == {"equation"}
    assert [label for label in labels if equation(label).status == "corrected"] == ["28"]
