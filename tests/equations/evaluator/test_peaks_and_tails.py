"""Sums and integrals that sampling alone gets wrong. The expected values are closed forms, by mpmath."""

import mpmath as mp
import numpy as np
import pytest
from mpmath import exp, log, pi, sqrt
from numpy.testing import assert_allclose

from eqengine.errors import DomainError, DomainWarning
from eqengine.numeric.multiprecision import Multiprecision

PEAKS_AND_STEPS = [
    ("Integral((exp(-log(t)^2) + exp(-(log(t/x)/0.02)^2)/0.02)/t, (t, 0, oo))", 1000, 2 * sqrt(pi)),
    (
        "Integral((1 + 1e6*exp(-((3e8/t - 5.1e14)/x)^2))*3e8/t^2, (t, 4e-7, 6e-7))",
        1e9,
        2.5e14 + 1e15 * sqrt(pi),
    ),
    ("Integral(1 + exp(-(sin(t) - 0.3)^2/x^2)*cos(t)/x, (t, 0, 1))", 1e-5, 1 + sqrt(pi)),
    ("Integral(1/(1 + t^2) + 2*t*exp(-(t^2 - x)^2), (t, 0, oo))", 1e6, pi / 2 + sqrt(pi)),
    ("Integral(1/(4*x*cosh((t - 1e-18)/(2*x))^2), (t, 0, oo))", 1e-23, 1),
    ("Integral(x/((t^2 - 1)^2 + x^2*t^2), (t, 0, oo))", 1e-5, pi / 2),
    ("Integral(1/sqrt(t) + exp(-t/x)/x, (t, 0, 1))", 1e-25, 3),
    ("Integral(floor(t), (t, 0, x))", 10.5, 50),
    (
        "Integral(Piecewise((1e6, Abs(t^2 - 2) < x), (0, True)), (t, 0, 3))",
        1e-4,
        1e6 * (sqrt(2.0001) - sqrt(1.9999)),
    ),
    ("Integral(Integral(exp(-((u - 3.3)^2 + (t - 3.3)^2)/x^2), (u, 0, 10)), (t, 0, 10))", 0.01, pi * 1e-4),
    (
        "Integral(Integral(1 + 4e4*u*t*exp(-((u^2 - 3)^2 + (t^2 - 7)^2)/x^2), (u, 0, 10)), (t, 0, 10))",
        0.01,
        100 + pi,
    ),
    ("Integral(Integral(Piecewise((1, u^2 + t^2 < x), (0, True)), (u, -2, 2)), (t, -2, 2))", 1, pi),
    ("Integral(Integral(1 + exp(-((u - t)/x)^2)/x, (u, 0, 1)), (t, 0, 1))", 1e-4, 1 + sqrt(pi) - 1e-4),
    ("Integral(Integral(exp(2*x*u*t - u^2 - t^2), (u, -oo, oo)), (t, -oo, oo))", 0.5, pi / sqrt(0.75)),
    ("Integral(Integral(Abs(u - t), (u, 0, 1)), (t, 0, x))", 1, 1 / 3),
    ("Integral(Integral(exp(-u^2 - x*t^2), (u, -oo, oo)), (t, -oo, oo))", 4, pi / 2),
    ("Sum(1/n^4 + exp(-(n - x)^2/8), (n, 1, oo))", 1e7, mp.zeta(4) + sqrt(8 * pi)),
    ("Sum((exp(-1) + exp(-x)*x^n)/factorial(n), (n, 0, oo))", 40, 2),
    ("Sum(1/(n^2 + x^2), (n, -oo, oo))", 2000, pi / 2000),
    ("Sum(1/(n^2 + x^2), (n, -oo, oo))", 1e9, pi / 1e9),
    ("Sum(1/(n - x)^2, (n, 0, oo))", 100000.5, pi**2 - mp.zeta(2, 100001.5)),
]
SINGULAR_ENDS = [
    ("Integral(1/(t^5*(exp(x/t) - 1)), (t, 0, oo))", 2.5e-6, pi**4 / 15 / 2.5e-6**4),
    ("Integral(1/(t^5*(exp(x/t) - 1)), (t, 0, 1))", 4.8e-5, (pi**4 / 15 - 4.8e-5**3 / 3) / 4.8e-5**4),
    ("Integral(t^(-x), (t, 0, 1))", 0.999, 1000),
    ("Integral((1 - t)^(-x), (t, 0, 1))", 0.9, 10),
    ("Integral(t^(x - 1)*exp(-t), (t, 0, oo))", 0.01, mp.gamma(0.01)),
    ("Integral(1/(t*log(t)^2), (t, 0, x))", 0.5, 1 / log(2)),
    ("Integral(x/sqrt(sin(t)), (t, 0, pi))", 1, mp.beta(0.25, 0.5)),
    ("Integral(1/sqrt(cos(t) - cos(x)), (t, 0, x))", 1, sqrt(2) * mp.ellipk(mp.sin(0.5) ** 2)),
    ("Integral(1/sqrt(Abs(t^2 - x)), (t, 0, 3))", 2, pi / 2 + mp.acosh(3 / sqrt(2))),
    ("Integral(sin(8*t)^2/sin(t)^2, (t, 0, 2*pi*x))", 1, 16 * pi),
    ("Integral(sin(x/t), (t, 0, 1))", 1, mp.sin(1) - mp.ci(1)),
    ("Integral(Integral(1/sqrt(u^2 + t^2), (u, 0, 1)), (t, 0, x))", 1, 2 * mp.asinh(1)),
]
SLOW_TAILS = [
    ("Integral(t^(-x), (t, 1, oo))", 1.001, 1000),
    ("Integral(sin(x*t)/t, (t, 0, oo))", 1e9, pi / 2),
    ("Integral(sin(x*t)/t, (t, 0, oo))", 1e-9, pi / 2),
    ("Integral(sin(x*t)^2/t^2, (t, 0, oo))", 3, 3 * pi / 2),
    ("Integral(cos(x*t^2), (t, -oo, oo))", 1e6, sqrt(pi / 2e6)),
    ("Integral(re(exp(j*pi*t^2/2)), (t, x, oo))", -2.4, 0.5 + mp.fresnelc(2.4)),
    ("Integral(cos(t^2)*cos(x*t), (t, 0, oo))", 30, sqrt(pi / 8) * (mp.cos(225) + mp.sin(225))),
    ("Integral(cos(t^3/3 + x*t), (t, 0, oo))", -5, pi * mp.airyai(-5)),
    ("Integral(besselj(x, t), (t, 0, oo))", 2.5, 1),
    ("Integral(besselj(x, t)^2/t, (t, 0, oo))", 1, 1 / 2),
    ("Integral(t*besselj(0, x*t)/(t^2 + 1), (t, 0, oo))", 2, mp.besselk(0, 2)),
    ("Integral(besselk(0, x*t), (t, 0, oo))", 1, pi / 2),
    ("Sum(n^(-x), (n, 1, oo))", 1.1, mp.zeta(1.1)),
    ("Sum(1/(n*log(n)^x), (n, 2, oo))", 2, 2.109742801236892),
    ("Sum(x^n/n^(3/2), (n, 1, oo))", 0.99999999, 2.6120208725170757),
    ("Sum(sin(n*x)/n, (n, 1, oo))", 1e-8, (pi - 1e-8) / 2),
    ("Sum(sin(n*x)/n, (n, 1, oo))", 6.28, (pi - 6.28) / 2),
    ("Sum(8/(pi*(2*n + 1))^2*exp(-(2*n + 1)^2*pi^2*x), (n, 0, oo))", 1e-12, 1 - 4 * sqrt(1e-12 / pi)),
    ("Sum(x/n - log(1 + 1/n), (n, 1, oo))", 1, mp.euler),
    ("Sum(legendre(n, x)/(n + 1), (n, 0, oo))", 0.3, log(1 + 1 / sqrt(0.35))),
    ("Sum(hermite(n, x)/2^n/factorial(n), (n, 0, oo))", 1, exp(0.75)),
    ("Sum(besselj(n, n*x), (n, 1, oo))", 0.5, 1 / 2),
    ("Sum(Sum(x/(m^2 + n^2)^2, (m, 1, oo)), (n, 1, oo))", 1, mp.zeta(2) * mp.catalan - mp.zeta(4)),
    ("Sum(x/n^2, (n, 1, 6*10^7))", 0.5, (mp.zeta(2) - mp.zeta(2, 6e7 + 1)) / 2),
    ("Sum(1/n, (n, 1, x))", 1e12, mp.harmonic(1e12)),
]


@pytest.mark.parametrize(("text", "x", "expected"), PEAKS_AND_STEPS + SINGULAR_ENDS + SLOW_TAILS)
def test_double_precision_finds_the_value_by_itself(equation, monkeypatch, text, x, expected):
    monkeypatch.delattr(Multiprecision, "__call__")
    assert equation(f"y = {text}")(x=x) == pytest.approx(float(expected), rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("text", "x", "cause"),
    [
        ("Sum(exp(-10*(n - x*n^2)), (n, 0, oo))", 0.001, "the sum over n diverges"),
        ("Sum(n^2*exp(-x*(1 - 1/n^2)), (n, 1, oo))", 100, "the sum over n diverges"),
        ("Sum((2*n + 1)*exp(-x*n*(n + 1) + 1e-8*n^2*(n + 1)^2), (n, 0, oo))", 0.1, "the sum over n diverges"),
        ("Sum(1/n^2 + x/n, (n, 1, oo))", 1e-25, "the sum over n diverges"),
        ("Sum(factorial(n)*x^n, (n, 0, oo))", -1e-4, "the sum over n diverges"),
        ("exp(-Sum(x/n, (n, 1, oo)))", 1, "the sum over n diverges"),
        ("Integral(exp(-t) + x/(1 + t), (t, 0, oo))", 1e-30, "the integral over t diverges"),
        ("Integral(1/t, (t, 0, x))", 1, "diverges at t = 0"),
        ("Sum(n, (n, 1, x/2))", 1, "not a whole number"),
        ("1/(x - 2) + 1", 2, "a pole, as the divisor x - 2 is zero"),
        ("exp(x)", 1000, "an overflow, as it is about 1.97e\\+434"),
        ("Abs(x)/x", 0, "it is 0/0"),
    ],
)
def test_where_there_is_no_value_the_cause_is_named(equation, text, x, cause):
    with pytest.raises(DomainError, match=cause):
        equation(f"y = {text}")(x=x)


@pytest.mark.parametrize(
    ("text", "x"),
    [
        ("Integral(t^(-x), (t, 0, 1))", [0.2, 1.5, 0.99, -3, 1, 0]),
        ("Integral(sin(x*t)/t*exp(-t/100), (t, 0, oo))", [0, 1e-6, 1, -7]),
        ("Integral(1 + exp(-(t^2 - x)^2*1e6), (t, 0, 3))", [-1, 0, 2, 9, 100]),
        ("Sum(x^n/n^2, (n, 1, oo))", [0, 1, -1, 0.999999, 1.000001, 1e-30]),
        ("Sum(1/(n + 1/2), (n, -3, x))", [-10, -4, 5, 1e6, 1e11]),
    ],
)
@pytest.mark.filterwarnings("ignore::eqengine.errors.DomainWarning")
def test_an_array_of_unlike_elements_gives_what_scalars_do(equation, text, x):
    f = equation(f"y = {text}")
    assert_allclose(f(x=x), [f(x=[value])[0] for value in x], rtol=1e-12)


def test_a_good_element_after_many_that_have_no_value_keeps_its_own(equation):
    with pytest.warns(DomainWarning, match="12 of 13"):
        found = equation("y = sin(a)/a*Integral(t^(-p), (t, 0, 1))")(
            p=[*np.linspace(1.5, 2, 12), 0.5], a=[1] * 12 + [0]
        )
    assert found[-1] == pytest.approx(2)
    with pytest.warns(DomainWarning, match="20,000 of"):
        assert equation("y = (a + sin(x))/x")(x=0, a=[*np.linspace(1, 2, 20000), 0])[-1] == 1


def test_a_tiny_value_among_thousands_of_exact_zeros_is_kept(equation):
    h = np.where(np.arange(2000) == 1001, 1e-8, 0)
    assert_allclose(
        equation("y = sqrt(d^2 + h^2) - d")(d=np.arange(1e3, 3e3), h=h), h**2 / 2 / 2001, rtol=1e-12
    )
