import math

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special

from eqengine.errors import ArgumentError, DomainError, DomainWarning, ExpressionError

X = np.array([0.25, 1.0, 2.5])


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("Sum(x^k/factorial(k), (k, 0, oo))", [0, 1, -30, 200], np.exp([0, 1, -30, 200])),
        ("Sum(x^k, (k, 0, oo))", [0.2, -0.9, 0.999], [1.25, 1 / 1.9, 1000]),
        ("Sum(1/(k^2 + x^2), (k, -oo, oo))", X, np.pi / X / np.tanh(np.pi * X)),
        ("Sum(sin(k*x)/k, (k, 1, oo))", X, (np.pi - X) / 2),
        ("Sum((-1)^k*x/(2*k + 1), (k, 0, oo))", X, X * np.pi / 4),
        ("Sum(1/k^x, (k, 1, oo))", [1.5, 2, 3], special.zeta([1.5, 2, 3])),
        ("Sum(exp(-(k - x)^2), (k, 0, oo))", [500], [1.7726372048266523]),
        ("Sum(besselj(k, x)^2, (k, -oo, oo))", [0, 2.404825557695773, -40, 900], 1),
        ("Sum(besselj(k, x)*sin(k*pi/2), (k, 1, oo))", [1, 300], np.sin([1, 300]) / 2),
        ("Sum(Piecewise((x^k, Mod(k, 64) == 0), (0, True)), (k, 0, oo))", [0.9], [1 / (1 - 0.9**64)]),
        ("Sum(k, (k, 1, x))", [3.0, 0, 100], [6, 0, 5050]),
        ("Sum(Sum(m, (m, 1, k)), (k, 1, x))", [1, 4], [1, 20]),
        ("Product(k, (k, 1, x))", [0, 5], [1, 120]),
        ("Product(1 + x^2/k^2, (k, 1, oo))", X, np.sinh(np.pi * X) / (np.pi * X)),
        ("Integral(exp(-x*t), (t, 0, 1))", [1, 2, 1e7], -np.expm1([-1, -2, -1e7]) / [1, 2, 1e7]),
        ("Integral(exp(-(t - x)^2), (t, -oo, oo))", [0, 100, -1e4], math.sqrt(math.pi)),
        ("Integral(t^3/(exp(x*t) - 1), (t, 0, oo))", [1, 1e-12], np.pi**4 / 15 / np.array([1, 1e-48])),
        ("Integral(1/sqrt(x^2 - t^2), (t, -x, x))", X, np.pi),
        ("Integral(log(t), (t, 0, x))", X, X * np.log(X) - X),
        ("Integral(sin(t)/t, (t, -x, x))", [0, 1, 300], 2 * special.sici([0, 1, 300])[0]),
        ("Integral(Abs(sin(t)), (t, x, 0))", [4 * np.pi], [-8]),
        ("Integral(Piecewise((2, t < x), (1, True)), (t, 0, 3))", [1e-6, 2], [3 + 1e-6, 5]),
        ("Integral(Integral(t*u, (u, 0, t)), (t, 0, x))", X, X**4 / 8),
        ("Integral(cos(x*sin(t)), (t, 0, pi))/pi", [1, 200], special.j0([1, 200])),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_element_converges_to_the_known_value(equation, text, x, expected):
    assert_allclose(equation(f"y = {text}")(x=x), expected, rtol=1e-9)


def test_an_integral_keeps_its_imaginary_part(equation):
    got = equation("y = Integral(exp(j*x*t), (t, 0, 1))", y="complex")(x=1.0)
    assert got == pytest.approx(math.sin(1) + 1j * (1 - math.cos(1)))


def test_an_integral_that_vanishes_is_zero(equation):
    overlap = equation("y = Integral(sin(m*t)*sin(n*t), (t, 0, pi))")
    assert_allclose(overlap(m=2, n=[1, 2, 3]), [0, np.pi / 2, 0], atol=1e-15)


@pytest.mark.parametrize(
    "text",
    [
        "Sum(x/k, (k, 1, oo))",
        "Sum((-x)^k, (k, 0, oo))",
        "Sum(k, (k, 1, x/2))",
        "Integral(1/t, (t, 0, x))",
        "Integral(1/t, (t, x, oo))",
    ],
)
def test_what_diverges_has_no_value(equation, text):
    with pytest.raises(DomainError):
        equation(f"y = {text}")(x=1)


def test_nested_sums_of_too_many_terms_are_refused(equation, monkeypatch):
    monkeypatch.setattr("eqengine.numeric.interpreter.MAX_TERMS", 10**5)
    with pytest.raises(ExpressionError, match="too many"):
        equation("y = Sum(Sum(x*a*b, (a, 1, 10^4)), (b, 1, 10^4))")(x=1)


def test_an_integral_of_too_many_levels_is_refused(equation):
    with pytest.raises(ExpressionError, match="the limit is 4"):
        equation(f"y = Integral(exp(x*a*b*c*d*f), {', '.join(f'({v}, 0, 1)' for v in 'abcdf')})")(x=1)


@pytest.mark.slow
def test_a_high_derivative_keeps_its_shared_parts(equation):
    """The nth derivative of 1/(1 + x^2) is (-1)^n n! Im (x - j)^-(n + 1)."""
    expected = math.factorial(12) * ((0.5 - 1j) ** -13).imag
    assert equation("y = Derivative(exp(sin(x))/(1 + x^2)/exp(sin(x)), x, 12)")(x=0.5) == pytest.approx(
        expected
    )


@pytest.mark.slow
def test_a_cancelled_integral_is_not_taken_for_zero(equation):
    found = equation("y = Integral(exp(-t^2)*cos(x*t), (t, -oo, oo))")(x=30)
    assert found == pytest.approx(math.sqrt(math.pi) * math.exp(-225), rel=1e-9, abs=0)


def test_a_divergent_element_does_not_spoil_the_others(equation):
    with pytest.warns(DomainWarning, match="1 of 2"):
        assert_allclose(equation("y = Sum(x^k, (k, 0, oo))")(x=[0.5, 2]), [2, np.nan])


def test_a_series_over_many_elements_matches_the_phasor_sum(equation):
    x = np.random.default_rng(3).uniform(-40, 40, 3000)
    series = equation("y = besselj(0, x) + 2*Sum(j^(m*N)*besselj(m*N, x), (m, 1, oo))")
    assert_allclose(
        series(x=x, N=8), np.cos(np.outer(x, np.cos(np.arange(8) * np.pi / 4))).mean(1), atol=1e-13
    )


@pytest.fixture
def carriers(equation):
    psi = {"indexed": True, "first_index": 1, "length": "s"}
    return equation("y = Sum(cos(t + psi[r]), (r, 1, s))", psi=psi, s="positive integer")


def test_a_sequence_lies_along_the_last_axis_and_sets_its_length(carriers):
    psi, t = np.array([[0.1, 0.2, 0.7], [1, 2, 3]]), np.array([[0.0], [0.5], [1.0]])
    assert carriers(t=0, psi=[0, 0]) == 2
    assert_allclose(carriers(t=t, psi=psi), np.cos(t[..., None] + psi).sum(-1))


def test_a_sequence_must_be_a_list_that_is_long_enough(carriers):
    with pytest.raises(ArgumentError, match="must be a list"):
        carriers(t=0, psi=1)
    with pytest.raises(ArgumentError, match="2 entries, but s is 3"):
        carriers(t=0, psi=[1, 2], s=3)
