import math

import mpmath as mp
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import optimize, special

from eqengine.errors import ArgumentError, DomainWarning, EquationWarning, NoSolution

TAN_ROOTS = [4.493409457909064, 7.725251836937707, 10.904121659428899, 14.066193912831473, 17.220755271930768]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3*x + 1 = x/2 + 6", 2),
        ("(x + 1)/(x - 1) = 3", 2),
        ("x^2 = 4", 2),
        ("x^3 = -8", -2),
        ("x^2 + 5*x + 6 = 0", -2),
        ("x^2 - 1e8*x + 1 = 0", 1e-8),
        ("x^4 - 5*x^2 + 4 = 0", 1),
        ("(x - 1)^2 = 0", 1),
        ("x^2 - 0.2*x + 0.01 = 0", 0.1),
        ("x^3 = 1e-45", 1e-15),
        ("exp(-x) = 1", 0),
        ("sin(x) = 0", math.pi),
        ("cos(x) = 1", 2 * math.pi),
        ("sin(3 - 2*x) = -1/2", (3 + math.pi / 6) / 2),
        ("cot(x) = -1", 3 * math.pi / 4),
        ("cot(x) = 0", math.pi / 2),
        ("Abs(x - 3) = 1", 2),
        ("Abs(3 + j*x) = 5", 4),
        ("exp(j*x) = -1", math.pi),
        ("tan(x) = x", TAN_ROOTS[0]),
        ("x*tan(x) = 1e12", math.pi / 2 * (1 - 1e-12)),
        ("j*cot(x) = j*x", 0.8603335890193797),
        ("besselj(0, x) = 0", 2.404825557695773),
        ("besselj(0, x)^2 = 0", 2.404825557695773),
        ("besselj(0, x) = 1", 0),
        ("x*exp(1e15*x) = 1e-15*exp(1)", 1e-15),
        ("x*log(x/1e15) = 2e15*log(2)", 2e15),
        ("x*exp(x) = 1e300", float(mp.lambertw(1e300))),
        ("x + exp(x) = 0", -0.5671432904097838),
        ("x^3 - 3*x^2 + 3*x = 1", 1),
        ("x^3 - 3.03*x^2 + 3.0602*x = 1.0302", 1),
        ("sqrt(x - 2)*exp(x) = 0", 2),
        ("x*exp(j*x) = 2*exp(2*j)", 2),
        ("tan(sqrt(x - 9))/sqrt(x - 9) = tanh(2)/2", 5),
        ("(1 - cos(x))/x^2 = 1/2 - 1e-10/24", 1e-5 * (1 + 1e-10 / 60)),
        ("x/(x + 1e-20) + 1/(1 + (1e6*(x - 77))^2) = 1.5", 77 - 1e-6),
        ("Sum(x^k, (k, 0, oo)) = 100", 0.99),
        ("Integral(exp(-t^2), (t, 0, x)) = 1/2", special.erfinv(1 / math.sqrt(math.pi))),
        ("Piecewise((x, x < 1), (x + 1, True)) = 3", 2),
        ("gamma(x) = 2", 0.4428773964847272),
    ],
)
def test_the_smallest_positive_root_or_else_the_nearest_zero(equation, text, expected):
    assert equation(text).solve("x") == pytest.approx(expected, rel=1e-11, abs=0)


@pytest.mark.parametrize(
    "text",
    [
        "exp(-x) = 0",
        "1e-30*(x^2 + 1) = 0",
        "x/(1 + x) = 1",
        "tanh(x) = 1",
        "tanh(x)*erf(x) = 1",
        "sqrt(x^2 + 1) = x",
        "sqrt(x) = -2",
        "sin(x) = 1.000000001",
        "besselj(0, x) = 2",
        "1/cos(x) + cos(x) = 1",
        "(x - 1)^2*exp(x) + 1e-20 = 0",
        "atan(1/(x - 1)) + atan(1/(x - 1))^3 = 0",
        "Piecewise((x, x < 1), (x + 1, True)) = 1.5",
        "x + j = sin(x)",
    ],
)
def test_poles_jumps_asymptotes_and_small_residuals_are_not_roots(equation, text):
    with pytest.raises(NoSolution, match="no real solution for x"):
        equation(text).solve("x")


@pytest.mark.parametrize(
    ("text", "within", "expected"),
    [
        ("tan(x) = x", (1, 20), TAN_ROOTS),
        ("tan(x) = x", (1, 2), []),
        ("tan(x) = x", (-5, 5), [-TAN_ROOTS[0], 0, TAN_ROOTS[0]]),
        ("(x - 1)^2 = 0", (0, 3), [1]),
        ("x^2 - 2*x + 1 = 0", (1, 3), [1]),
        ("(x - 1)*(x - 1.000001)*(x - 2)^2 = 0", (0, 3), [1, 1.000001, 2]),
        ("sin(x) = 0", (0, 2 * math.pi), [0, math.pi, 2 * math.pi]),
        ("sin(x) = 1", (0, 20), math.pi / 2 + 2 * math.pi * np.arange(3)),
        ("sin(1000*x) = 0", (0.001, 10), np.arange(1, 3184) * math.pi / 1000),
        ("sin(1/x) = 0", (0.01, 1), 1 / (math.pi * np.arange(31, 0, -1))),
        ("besselj(0, x) = 0", (0, 100), special.jn_zeros(0, 32)),
        ("1/(x - 1) + 1/(x - 1.001) = 0", (0, 3), [1.0005]),
        ("(x^2 - 1)/(x - 1) = 5", (0, 9), [4]),
        ("exp(-1e8*(x - 70)^2) = exp(-1)", (0, 100), [70 - 1e-4, 70 + 1e-4]),
        ("(x - 1e-15)*(x - 1e15) = 0", (-math.inf, math.inf), [1e-15, 1e15]),
        ("sqrt(1 - 3*x) = 0", (0, 1), [1 / 3]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_roots_finds_them_all(equation, text, within, expected):
    found = equation(text).roots("x", within=within)
    assert found.shape == np.shape(expected)
    assert_allclose(found, expected, rtol=1e-12)


@pytest.mark.slow
def test_roots_refuses_a_range_that_it_cannot_finish(equation):
    with pytest.raises(ArgumentError, match="narrow within"):
        equation("sin(1/x) = 0").roots("x", within=(0, 1))


def test_roots_of_an_array_are_listed_for_each_element(equation):
    found = equation("x^2 = a").roots("x", within=(-3, 3), a=[4, -1])
    assert [roots.tolist() for roots in found] == [pytest.approx([-2, 2]), []]


@pytest.mark.parametrize("text", ["sin(x) = a", "sin(x) + x = a + x"])
def test_within_narrows_the_choice(equation, text):
    f = equation(text)
    assert f.solve("x", a=0.5, within=(7, 20)) == pytest.approx(17 * math.pi / 6)
    assert f.solve("x", a=0.5, within=(-20, -4)) == pytest.approx(-11 * math.pi / 6)
    assert_allclose(f.solve("x", a=0.5, within=([0, 1], 3)), [math.pi / 6, 5 * math.pi / 6])
    with pytest.raises(NoSolution, match="from 1 to 2"):
        f.solve("x", a=0.5, within=(1, 2))
    with pytest.raises(ArgumentError, match="lower first"):
        f.solve("x", a=0.5, within=(2, 1))


def test_what_is_declared_of_the_unknown_limits_its_roots(equation):
    with pytest.raises(NoSolution, match="no positive solution"):
        equation("x + 1 = 0", x="positive").solve("x")
    assert equation("(2*n - 1)*(n - 3) = 0", n="integer").solve("n") == 3
    assert equation("y = Sum(k, (k, 1, n))", n="positive integer").solve("n", y=[10, 5050]).tolist() == [
        4,
        100,
    ]
    assert equation("y = (z - 50)/(z + 50)", y="complex", z="complex").solve("z", y=0.5j) == pytest.approx(
        30 + 40j
    )


@pytest.mark.parametrize("text", ["x^2 = a", "x^2*exp(x - x) = a"])
def test_an_array_gets_nan_and_one_warning_where_there_is_no_root(equation, text):
    with pytest.warns(DomainWarning, match="2 of 4 elements have no solution") as caught:
        assert_allclose(equation(text).solve("x", a=[4, -1, np.nan, -2]), [2, np.nan, np.nan, np.nan])
    assert len(caught) == 1


def test_roots_that_crowd_towards_zero_give_the_lowest_mode_with_a_warning(equation):
    with pytest.warns(EquationWarning, match="crowd towards zero"):
        assert equation("cot(1/x) = 1").solve("x") == pytest.approx(4 / math.pi)
    last = optimize.brentq(lambda u: special.j0(u) - 0.28, 7.1, 8)
    assert equation("besselj(0, 1/x) = 0.28").solve("x") == pytest.approx(1 / last)


def first_crossing(f, grid):
    """An independent answer: the first change of sign on a fine grid, of a form that has no poles."""
    cell = np.argmax(np.diff(np.sign(f(grid))) != 0)
    return optimize.brentq(f, grid[cell], grid[cell + 1], xtol=1e-300, rtol=1e-14)


@pytest.mark.parametrize(
    ("text", "smooth", "a", "b"),
    [
        ("cot(b*x) = a*x", lambda x, a, b: np.cos(b * x) - a * x * np.sin(b * x), (1e-3, 1e3), (0.2, 5)),
        ("tan(b*x) = a*x", lambda x, a, b: np.sin(b * x) - a * x * np.cos(b * x), (0.1, 10), (0.5, 2)),
        ("besselj(0, b*x) = a - 1/2", lambda x, a, b: special.j0(b * x) - a + 0.5, (0.1, 1.4), (0.5, 2)),
        ("x - b*sin(x) = a", lambda x, a, b: x - b * np.sin(x) - a, (0.1, 20), (0.1, 0.95)),
        ("x + b*sin(3*x) = a", lambda x, a, b: x + b * np.sin(3 * x) - a, (0.1, 10), (0.01, 2)),
        ("cos(x + a) = x*b/50", lambda x, a, b: np.cos(x + a) - x * b / 50, (0.1, 6), (0.1, 2)),
        ("x^3 - 6*x^2 + 9*b*x = a", lambda x, a, b: x**3 - 6 * x**2 + 9 * b * x - a, (0.01, 4.2), (1, 1.5)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_every_element_of_a_large_array_gets_its_own_first_root(equation, text, smooth, a, b):
    rng = np.random.default_rng(7)
    a, b = (np.exp(rng.uniform(*np.log(span), 600)) for span in (a, b))
    grid = np.geomspace(1e-4, 40, 20_000)
    expected = [first_crossing(lambda x, p=p: smooth(x, *p), grid) for p in zip(a, b, strict=True)]
    assert_allclose(equation(text).solve("x", a=a, b=b), expected, rtol=1e-10)


def test_a_first_root_is_found_after_hundreds_of_oscillations(equation):
    expected = first_crossing(lambda x: np.sin(x) + x / 1000 - 5, np.linspace(3990, 4020, 3001))
    assert equation("sin(x) + x/1000 = 5").solve("x") == pytest.approx(expected, rel=1e-12)


def test_a_complex_unknown_is_found_off_the_real_axis(equation):
    found = equation("z*exp(z) = a", z="complex", a="complex").solve("z", a=[1, 1 + 1j, 2j])
    assert_allclose(found, special.lambertw([1, 1 + 1j, 2j]), rtol=1e-12)


@pytest.mark.parametrize(
    ("unknown", "args", "message"),
    [
        ("widht", {"y": 1}, "Did you mean 'width'"),
        ("width", {"width": 1, "y": 1}, "is the unknown"),
        ("width", {}, "needs y"),
    ],
)
def test_a_bad_request_says_what_is_wrong(equation, unknown, args, message):
    with pytest.raises(ArgumentError, match=message):
        equation("y = 2*width").solve(unknown, **args)
