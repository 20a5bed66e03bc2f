"""A factor that leaves the range of doubles does not spoil a result that lies within it."""

import mpmath as mp
import numpy as np
import pytest

import eqarchive


@pytest.mark.parametrize(
    ("right_side", "a", "expected"),
    [
        ("Sum(a^n*exp(-a)/factorial(n), (n, 0, oo))", 900, 1),  # Poisson's distribution
        ("Integral(x^a*exp(-x)/gamma(a + 1), (x, 0, oo))", 200, 1),  # the gamma distribution
        ("Integral(x*exp(-x^2/2)*exp(-a^2/2)*besseli(0, a*x), (x, 0, oo))", 40, 1),  # Rice's
        ("Integral(exp(-a)*exp(x), (x, 0, a))", 900, 1),
        ("exp(a)*Integral(exp(-x), (x, 800, oo))", 700, mp.exp(-100)),
        ("log(Sum(exp(-a*n), (n, 1, oo)))", 900, -900),
    ],
)
def test_within_or_around_a_sum_or_an_integral(right_side, a, expected):
    assert eqarchive.equation(f"y = {right_side}")(a=a) == pytest.approx(float(expected), rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("right_side", "a", "x", "expected"),
    [
        ("exp(-a)*exp(x)", 900, 700, mp.exp(-200)),
        ("exp(-a)*exp(x)", 730, 700, mp.exp(-30)),
        ("x^100/gamma(a)", 201, 1000, mp.mpf(1000) ** 100 / mp.gamma(201)),
        ("log(x*exp(-a))", 900, 1, -900),
        ("x*(10^a/gamma(a))", 400, 1e300, mp.mpf(10) ** 700 / mp.gamma(400)),
    ],
)
def test_in_a_part_that_is_worked_out_once_for_a_whole_array(right_side, a, x, expected):
    found = eqarchive.equation(f"y = {right_side}")(a=a, x=np.full(1100, x))
    np.testing.assert_allclose(found, float(expected), rtol=1e-10)


@pytest.mark.parametrize(
    ("right_side", "root"),
    [
        ("log(1 + exp(x))", 1e4),
        ("log(cosh(x))", 1e4 + np.log(2)),
        ("asinh(exp(x))", 1e4 - np.log(2)),
        ("LambertW(exp(x))", 1e4 + np.log(1e4)),
        ("x/9 + log(1 + exp(x))", 9e3),
    ],
)
def test_a_root_is_found_where_an_inner_part_overflows(right_side, root):
    equation = eqarchive.equation(f"y = {right_side}")
    assert equation.solve("x", y=1e4) == pytest.approx(root, rel=1e-10)
    assert equation.roots("x", y=1e4, within=(0, 1e5)) == pytest.approx([root], rel=1e-10)


def test_a_root_is_found_though_the_end_of_the_range_is_beyond_any_arithmetic():
    found = eqarchive.equation("y = log(exp(sinh(x)))").roots("x", y=np.sinh(42.0), within=(1, 4e4))
    assert found == pytest.approx([42], rel=1e-10)
