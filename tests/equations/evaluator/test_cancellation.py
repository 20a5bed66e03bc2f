"""Singularities and cancellation that no paper file declares."""

import math

import mpmath as mp
import numpy as np
import pytest
from numpy.testing import assert_allclose

from eqengine.errors import DomainError, DomainWarning
from eqengine.numeric import blocks

CASES = [
    ("sin(x)/x", lambda x: mp.sin(x) / x, 0, 1),
    ("(1 - cos(x))/x^2", lambda x: (1 - mp.cos(x)) / x**2, 0, 1 / 2),
    ("(sin(x) - x*cos(x))/x^3", lambda x: (mp.sin(x) - x * mp.cos(x)) / x**3, 0, 1 / 3),
    ("(exp(x) - 1)/x", lambda x: mp.expm1(x) / x, 0, 1),
    ("(((exp(x) - 1)/x - 1)/x - 1/2)/x", lambda x: ((mp.expm1(x) / x - 1) / x - 0.5) / x, 0, 1 / 6),
    ("log(1 + x)/x", lambda x: mp.log(1 + x) / x, 0, 1),
    ("log(cos(x))/x^2", lambda x: mp.log(mp.cos(x)) / x**2, 0, -1 / 2),
    ("(1 + x)^(1/x)", lambda x: (1 + x) ** (1 / x), 0, math.e),
    ("1/x^2 - cot(x)/x", lambda x: 1 / x**2 - mp.cot(x) / x, 0, 1 / 3),
    ("(1 - besselj(0, x))/x^2", lambda x: (1 - mp.besselj(0, x)) / x**2, 0, 1 / 4),
    ("2*besselj(1, x)/x", lambda x: 2 * mp.besselj(1, x) / x, 0, 1),
    ("(x^3 - 8)/(x - 2)", lambda x: (x**3 - 8) / (x - 2), 2, 12),
    ("sin(pi*x)/(x - 1)", lambda x: mp.sin(mp.pi * x) / (x - 1), 1, -math.pi),
    ("sin(11*x)/sin(x)", lambda x: mp.sin(11 * x) / mp.sin(x), math.pi, 11),
    ("cos(pi/2*cos(x))/sin(x)^2", lambda x: mp.cos(mp.pi / 2 * mp.cos(x)) / mp.sin(x) ** 2, 0, math.pi / 4),
    ("(1 - x)*tan(pi*x/2)", lambda x: (1 - x) * mp.tan(mp.pi * x / 2), 1, 2 / math.pi),
]


@pytest.mark.parametrize(("text", "reference", "point", "limit"), CASES, ids=[case[0] for case in CASES])
@pytest.mark.usefixtures("both_ways")
def test_values_at_and_beside_a_removable_singularity(equation, text, reference, point, limit):
    f = equation(f"y = {text}")
    beside = point + np.outer([1, -1], np.logspace(-15, -0.5, 30)).ravel()
    with mp.workdps(120):
        expected = [limit, *(float(reference(mp.mpf(x))) for x in beside)]
    points = [point, *beside]
    assert_allclose([f(x=x) for x in points], expected, rtol=1e-10)
    assert_allclose(f(x=points), expected, rtol=1e-10)
    past_a_block = blocks.SIZE + 5000
    among_many = np.concatenate([np.full(past_a_block, point + 0.5), points])
    assert_allclose(f(x=among_many)[past_a_block:], expected, rtol=1e-10)


@pytest.mark.usefixtures("both_ways")
def test_cancellation_in_a_scalar_part_reaches_every_element(equation):
    x = np.linspace(1, 2, 5000)
    assert_allclose(equation("y = x*(a - sin(a))")(x=x, a=1e-7), x * 1e-21 / 6, rtol=1e-12)


def test_a_limit_may_be_taken_in_an_integer(equation):
    assert equation("y = sin(n*x)/n", n="integer")(n=[0, 1], x=2) == pytest.approx([2, math.sin(2)])


def test_a_limit_is_one_sided_at_the_edge_of_a_declared_range(equation):
    assert equation("y = x*log(x) + exp(-1/x)", x="nonnegative")(x=0) == 0


@pytest.mark.parametrize(
    ("text", "args"),
    [
        ("1/x", {"x": 0}),
        ("1/x^2", {"x": 0}),
        ("log(x)", {"x": 0}),
        ("Abs(x)/x", {"x": 0}),
        ("sin(x)/z", {"x": 0, "z": 0}),
        ("1/sin(pi*x)", {"x": 1}),
        ("1/(1 - 10*x)", {"x": 0.1}),
        ("exp(x)", {"x": 1000}),
    ],
)
def test_a_pole_or_a_jump_has_no_value(equation, text, args):
    f = equation(f"y = {text}")
    with pytest.raises(DomainError, match="no finite value"):
        f(**args)
    with pytest.warns(DomainWarning):
        assert np.isnan(f(**{name: [value] for name, value in args.items()})).all()


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("besseli(1, x)/besseli(0, x)", 800.0, 0.99937480444),
        ("besseli(0, x)*exp(-x)", 900.0, float(mp.besseli(0, 900) * mp.exp(-900))),
        ("sinh(x)/cosh(x)", 1e5, 1),
        ("x/sqrt(1 + x^2)", 1e200, 1),
        ("exp(-x)/exp(-x - 1)", 740.0, math.e),
        ("sqrt(x^2 + 1) - x", 1e9, 5e-10),
        ("factorial(x)/factorial(x - 1)", 300.0, 300),
    ],
)
@pytest.mark.usefixtures("both_ways")
def test_overflow_and_underflow_on_the_way_do_no_harm(equation, text, x, expected):
    f = equation(f"y = {text}")
    assert_allclose([f(x=x), f(x=x), *f(x=np.full(2000, x))], expected, rtol=1e-9)


def test_rounding_does_not_step_outside_a_domain(equation):
    assert equation("y = sqrt(x - 0.3)")(x=0.3) == 0
    assert equation("y = acos(a*(1/a))")(a=np.arange(1, 200)) == pytest.approx(0, abs=1e-15)
