"""Roots that sampling would miss or invent. The values are closed forms, or from mpmath."""

import math

import mpmath as mp
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special

from eqengine.errors import DomainWarning, EquationWarning, NoSolution, ValidityWarning

PI = math.pi


def text_only(value):
    return value if isinstance(value, str) else ""


@pytest.mark.parametrize(
    ("text", "given", "expected"),
    [
        # Beside a pole or a branch point.
        ("y = (c/x)/sqrt(1 - a^2/x^2)", {"y": 0.04, "c": 3e8, "a": 6.557e9}, math.hypot(7.5e9, 6.557e9)),
        ("y = (1 + a/x)/sqrt(1 - a^2/x^2)", {"y": 2, "a": 0.3}, 0.5),
        ("x*tan(x) = y", {"y": 1e20}, PI / 2),
        ("tan(x) = y", {"y": 1e40}, PI / 2),
        ("y = x + log(x - 1)", {"y": -200}, 1),
        ("y = x + 1e-13/(x - 3)", {"y": 9}, 3),
        ("y = Abs(sqrt(x - 10))", {"y": 2}, 6),
        # Behind underflow or overflow.
        ("y = x + exp(-x)", {"y": 1000}, 1000),
        ("x = y - 1e-9*exp(x/0.026)", {"y": -24}, -24),
        ("x = y + 1000*exp(-20000/x)", {"y": 20}, 20),
        ("exp(-x^2) = exp(-(x - y)^2)", {"y": 100}, 50),
        ("y = 1e-300*x^0*sinh(x)", {"y": 1e300}, math.log(2) + 600 * math.log(10)),
        ("y = besseli(1, x)/besseli(0, x)", {"y": 0.9999}, 5000.250037509379),
        # Behind cancellation.
        ("y = coth(x) - 1/x", {"y": 1e-12}, 3e-12),
        ("y = x - tanh(x)", {"y": 9e-45}, 3e-15),
        ("y = sqrt(x^2 + 1) - x", {"y": 1e-18}, 5e17),
        ("exp(x/a) = x^y", {"a": 1e18, "y": 1e-17}, -10 * special.lambertw(-0.1).real),
        ("y = x/(1 - (1 + x)^(-360))", {"y": 0.0028}, 4.420441656247792e-05),
        ("y = x + sin(x + 1e12)", {"y": 3}, 2.021360550898379),
        ("y = sin(x + 1e9)", {"y": 0.5}, 2.0405984544901092),
        # In a narrow feature.
        ("y = atan(1e14*(x - 3)) + x/100", {"y": 1}, 3),
        ("y = x^2/(x^2 + 1e-40) + x", {"y": 0.5}, 1e-20),
        # In an order, a limit or a product.
        ("y = besselk(x, 2)", {"y": 5}, 4.582431132862372),
        ("y = Integral(t^3/(exp(t) - 1), (t, 0, x))", {"y": 3}, 3.320639748163315),
        ("y = Product(1 + x/k, (k, 1, 5))", {"y": 21}, 2),
    ],
    ids=text_only,
)
def test_a_hidden_root_is_found_with_no_warning(equation, text, given, expected):
    assert equation(text).solve("x", **given) == pytest.approx(expected, rel=1e-10, abs=0)


@pytest.mark.parametrize(
    ("text", "within", "expected"),
    [
        ("x + 10*exp(-100*(x - 2)^2) = 5", (0, 10), [1.891899430950247, 2.1114372483663804, 5]),
        ("1/gamma(x) = 0", (-6.5, 2), np.arange(-6, 1)),
        ("airyai(x) = 0", (-15, 30), special.ai_zeros(12)[0][::-1]),
        ("exp(-x)*cos(x) = 0", (740, 760), PI * (np.arange(236, 242) + 0.5)),
        ("sin(8*x)/(8*sin(x)) = 1", (0.5, 7), [2 * PI]),
        ("tan(x) - 1/cos(x) = 0", (0, 7), [PI / 2]),
        ("x^6 - 6*x^5 + 15*x^4 - 20*x^3 + 15*x^2 - 6*x = -1", (0, 9), [1]),
        ("floor(x) + x = 4", (0, 9), [2]),
        ("floor(x) + x = 3.5", (0, 9), []),
        ("Piecewise((x - 1, x < 1), (5, True)) = 0", (0, 5), []),
        ("Piecewise((x - 1, x <= 1), (5, True)) = 0", (0, 5), [1]),
        ("sqrt(x - 1) + sqrt(1 - x) = 0", (0, 3), [1]),
        ("1/(1/x + 1/(x - 2)) = 0", (-1, 5), [0, 2]),
        ("x*exp(-x) = 0", (-1e4, 1e4), [0]),
        ("exp(x - 1000) = 0", (-1, 1), []),
        ("tanh(x) + exp(-x) = 1", (1, 1e9), []),
        ("1/(1 + 1e16*sin(x/2)^2) = 1/2", (1, 7), [2 * PI - 2e-8, 2 * PI + 2e-8]),
    ],
    ids=text_only,
)
def test_the_list_is_complete_with_no_warning(equation, text, within, expected):
    found = equation(text).roots("x", within=within)
    assert found.shape == np.shape(expected)
    assert_allclose(found, expected, rtol=1e-11)


@pytest.mark.parametrize(
    ("text", "y"),
    [("y = 1e15 + sqrt(x)", 1e15 - 10), ("x/(x - 1) = 1/(x - 1) + y", 2), ("y = cos(x)", 1 + 1e-14)],
)
def test_a_candidate_of_a_closed_form_is_not_passed_because_the_terms_are_large(equation, text, y):
    with pytest.raises(NoSolution):
        equation(text).solve("x", y=y)


def test_a_sweep_past_a_cut_off_takes_no_pole_for_a_root(equation):
    cut_off = np.linspace(2e9, 9e9, 200)
    found = equation("y = (c/f)/sqrt(1 - a^2/f^2)").solve("f", y=0.04, c=3e8, a=cut_off)
    assert_allclose(found, np.hypot(7.5e9, cut_off), rtol=1e-12)


def test_an_ill_conditioned_element_keeps_its_digits_among_others(equation):
    t = np.linspace(1e-5, 0.1, 200)
    with mp.workdps(50):
        expected = [float(mp.findroot(lambda x, t=t: x - 1 + mp.sqrt(1 + x) * mp.cos(t), 0)) for t in t[:3]]
    assert_allclose(equation("x = 1 - sqrt(1 + x)*cos(t)").solve("x", t=t)[:3], expected, rtol=1e-10)


def test_a_peak_that_was_rounded_up_is_still_a_double_root(equation):
    assert equation("y = sqrt(1 - x^2) + x").solve("x", y=math.sqrt(2)) == pytest.approx(math.sqrt(0.5))


@pytest.mark.slow
def test_a_whole_root_is_found_past_real_ones_and_is_no_asymptote(equation):
    assert equation("sin(n) = y", n="integer").solve("n", y=math.sin(9)) == 9
    assert equation("(n - 700.5)*(n - 900)*(n + 2) = 0", n="integer").solve("n") == 900
    with pytest.raises(NoSolution):
        equation("1 + n*exp(-20*n) = 1", n="positive integer").solve("n")


def test_a_stretch_that_bounds_cannot_settle_is_named(equation):
    f = equation("y = Sum((-1)^k*x^k/factorial(k), (k, 0, oo))")
    with pytest.warns(EquationWarning, match="could not be ruled out from x = "):
        assert f.roots("x", y=0.5, within=(0.1, 2)) == pytest.approx([math.log(2)])
    with pytest.raises(NoSolution, match="could not be ruled out"):
        f.solve("x", y=2, within=(0.1, 2))


def test_one_period_settles_a_periodic_equation(equation):
    f = equation("y = sin(n*x/2)/(n*sin(x/2))")
    with pytest.warns(DomainWarning, match="1 of 3 elements") as caught:
        assert_allclose(f.solve("x", y=[0, -1, 1.2], n=8), [PI / 4, 2 * PI, np.nan])
    assert len(caught) == 1
    assert equation("cos(x) + cos(1.1*x) = 2").solve("x") == pytest.approx(20 * PI)


def test_a_stretch_of_roots_is_named(equation):
    with pytest.warns(EquationWarning, match="holds everywhere from x = 2 to 3"):
        assert equation("floor(x) = 2").roots("x", within=(0, 9))[0] == 2
    assert equation("floor(x) = 2").solve("x") == 2


def test_a_plain_call_prefers_a_root_at_which_the_equation_is_valid(equation):
    f = equation("sin(y) = a", valid=["y > b"])
    assert_allclose(f(a=0.5, b=[0, 1, 3]), [PI / 6, 5 * PI / 6, 13 * PI / 6])
    with pytest.warns(ValidityWarning):
        assert f.solve("y", a=0.5, b=1) == f(a=0.5, b=1e6) == pytest.approx(PI / 6)
