"""Closed forms: what plain lambdify gets wrong, and every allowed function against mpmath."""

import math

import mpmath as mp
import numpy as np
import pytest
from numpy.testing import assert_allclose

from eqengine.errors import ArgumentError, DomainError, DomainWarning, ExpressionError, ValidityWarning
from eqengine.numeric import blocks

LARGE = 4 * blocks.SIZE + 1001  # enough blocks for two threads
MOST_OF_A_BLOCK = 3 * blocks.SIZE // 4


def test_a_constant_broadcasts_against_its_arguments(equation):
    level = equation("y(x) = 3", y={"of": ("x",)})
    assert level(x=[1, 2, 3, 4]).tolist() == [3, 3, 3, 3]


def test_lists_and_integer_arrays_are_numbers(equation):
    assert equation("y = 2*x")(x=[1, 2]).tolist() == [2, 4]
    assert equation("y = x^4")(x=np.array([100000])).tolist() == [1e20]
    assert equation("y = 10^x")(x=np.array([-3])).tolist() == [0.001]
    assert equation("y = x*x")(x=np.full(LARGE, 200, np.uint8))[-1] == 40000
    assert equation("y = x*log(10^20)")(x=[1])[0] == pytest.approx(20 * math.log(10))


def test_scalars_give_python_numbers_and_empty_arrays_stay_empty(equation):
    double = equation("y = 2*x")
    assert [type(double(x=x)) for x in (1, 1.0, np.float32(1), np.array(1), "1")] == [float] * 5
    assert double(x=np.zeros((0, 3))).shape == (0, 3)


def test_the_result_never_shares_memory_with_an_argument(equation):
    x = np.ones(LARGE)
    assert not np.shares_memory(equation("y = x")(x=x), x)


def test_names_that_python_or_sympy_reserve_are_plain_symbols(equation):
    assert equation("y = e*exp(1)*I", e="real", I="real")(e=2, I=1) == pytest.approx(2 * math.e)
    frequency = equation("y = 6/lambda")
    assert frequency(lambda_=2) == frequency(λ=2) == frequency(**{"lambda": 2}) == 3


@pytest.mark.parametrize(
    "shapes",
    [
        [(blocks.SIZE // 200, 1), (1, 400), ()],
        [(3, 1, MOST_OF_A_BLOCK), (2, 1), (MOST_OF_A_BLOCK,)],
        [(LARGE,), (), (1,)],
    ],
)
def test_large_broadcasts_agree_with_numpy(equation, shapes):
    a, b, c = (np.random.default_rng(1).uniform(1, 2, shape) for shape in shapes)
    got = equation("y = 2*sin(a)*b/c + sqrt(b + c)/a^3")(a=a, b=b, c=c)
    assert_allclose(got, 2 * np.sin(a) * b / c + np.sqrt(b + c) / a**3, rtol=1e-14)


def test_a_real_subject_has_no_value_where_it_would_be_complex(equation):
    root = equation("y = sqrt(x)")
    with pytest.raises(DomainError, match=r"x = -4.*2j.*assume: complex"):
        root(x=-4.0)
    with pytest.warns(DomainWarning, match="2 of 3 elements") as caught:
        assert_allclose(root(x=[-4, 4, -1]), [np.nan, 2, np.nan])
    assert len(caught) == 1
    assert caught[0].filename == __file__


def test_a_real_subject_may_pass_through_complex_values(equation):
    assert equation("y = j^(2*n)", n="integer")(n=[1, 2, 101, 4000]) == pytest.approx([-1, 1, -1, 1])
    assert equation("y = tan(sqrt(x))/sqrt(x)")(x=-4) == pytest.approx(math.tanh(2) / 2)


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("sqrt(x)", -4.0, 2j),
        ("sqrt(-x)", 4 + 0j, 2j),
        ("sqrt(1/x)", -4 + 0j, 0.5j),
        ("log(-x)", 1 + 0j, math.pi * 1j),
    ],
)
def test_signed_zero_does_not_pick_the_branch(equation, text, x, expected):
    f = equation(f"y = {text}", x="complex", y="complex")
    assert f(x=x) == pytest.approx(expected)
    assert_allclose(f(x=np.full(2000, x)), expected)


def test_the_cube_root_is_real_for_scalars_and_arrays(equation):
    assert equation("y = cbrt(x)")(x=-8.0) == equation("y = cbrt(x)")(x=np.array([-8.0]))[0] == -2


def test_only_the_chosen_branch_counts(equation):
    reciprocal = equation("y = Piecewise((0, x <= 0), (1/x, True))")
    assert reciprocal(x=0.0) == 0
    assert reciprocal(x=[-1, 0, 2]).tolist() == [0, 0, 0.5]
    assert equation("y = Piecewise((sqrt(x), x > 0), (sqrt(-x), True))")(x=[-4, 9]).tolist() == [2, 3]


def test_nan_in_gives_nan_out_without_a_warning(equation):
    step = equation("y = Piecewise((1, x > 0), (0, True))")
    assert math.isnan(step(x=math.nan))
    assert_allclose(step(x=[1, np.nan, -1]), [1, np.nan, 0])


def test_a_condition_is_not_decided_by_rounding(equation):
    odd = equation("y = Piecewise((1, cos(pi*n/2) == 0), (0, True))", n="integer")
    assert odd(n=[0, 1, 2, 3]).tolist() == [0, 1, 0, 1]


def test_no_branch_means_no_value(equation):
    with pytest.raises(DomainError):
        equation("y = Piecewise((1, x > 0))")(x=-1)


def test_a_derivative_is_taken_before_the_numbers_go_in(equation):
    assert equation("y = Derivative(x^3*besselj(0, x), x)")(x=2) == pytest.approx(
        float(mp.diff(lambda x: x**3 * mp.besselj(0, x), 2))
    )


def test_assumptions_are_enforced_on_inputs(equation):
    f = equation("y = n*x", x={"assume": "positive", "meaning": "length"}, n="integer")
    assert f(x=2, n=3.0) == 6
    for bad, message in [
        ({"x": 0, "n": 1}, r"x \(length\) must be positive"),
        ({"x": 1, "n": 1.5}, "whole number"),
        ({"x": 1j, "n": 1}, "must be real"),
    ]:
        with pytest.raises(DomainError, match=message):
            f(**bad)
    for size in (3, LARGE):
        with pytest.warns(DomainWarning, match="1 of .* must be positive, not 0"):
            assert np.isnan(f(x=np.arange(size), n=2)).nonzero()[0].tolist() == [0]
    with pytest.warns(DomainWarning, match="2,000 of 4,000 .* whole number"):
        f(x=np.ones(2000), n=[[1], [1.5]])


def test_a_condition_of_validity_is_named_when_it_fails(equation):
    f = equation("y = x - x^3/6", valid=["Abs(x) < 1/2", "y < limit"])
    for _ in range(2):  # the second call takes the short cut
        assert f(x=0.3) == pytest.approx(0.2955)
        with pytest.warns(ValidityWarning, match=r"Abs\(x\) < 1/2.*x = 0.6"):
            assert f(x=0.6) == pytest.approx(0.564)
    with pytest.warns(ValidityWarning, match="1 of 3 elements"):
        f(x=[0.1, 0.7, np.nan])
    with pytest.warns(ValidityWarning, match=f"1 of {LARGE:,} elements"):
        equation("y = 2*x", valid=["y < 1"])(x=np.append(np.zeros(LARGE - 1), 1))
    with pytest.warns(ValidityWarning, match="y < limit"):
        f(x=0.3, limit=0.1)
    with pytest.warns(ValidityWarning, match="1/2"):
        f.solve("x", y=0.8)


def test_a_subject_that_loses_its_declared_sign_is_reported(equation):
    with pytest.warns(ValidityWarning, match="y >= 0"):
        assert equation("y = a - 1", y="positive")(a=0.5) == -0.5


def test_a_default_may_be_overridden(equation):
    f = equation("y = c/x", c={"value": "2*pi"})
    assert [f(x=2), f(x=2), f(x=2, c=1)] == pytest.approx([math.pi, math.pi, 0.5])


@pytest.mark.parametrize(
    ("args", "message"),
    [
        ({"width": 1}, "needs height"),
        ({"width": 1, "heigth": 2}, "Did you mean 'height'"),
        ({"width": 1, "height": None}, "height must be a number"),
        ({"width": 1, "height": [[1], [1, 2]]}, "regular array"),
        ({"width": [1, 2], "height": [1, 2, 3]}, r"width \(2,\), height \(3,\)"),
        ({"width": 1, "y": 2}, "to find height, use solve"),
    ],
)
def test_a_bad_call_says_what_is_wrong(equation, args, message):
    area = equation("y = width*height")
    area(width=1, height=2)
    with pytest.raises(ArgumentError, match=message):
        area(**args)


def test_with_no_subject_the_missing_symbol_is_returned(equation):
    assert equation("f*T = 1")(f=4) == equation("f*T = 1")(T=4) == 0.25


def test_an_inequality_gives_its_bound_or_its_truth(equation):
    bound = equation("y < 2*x")
    assert bound(x=3) == 6
    assert bound(x=3, y=[5, 7]).tolist() == [True, False]


def test_an_unspecified_function_cannot_be_evaluated(equation):
    wave = equation("Derivative(u(x), x, 2) = -k^2*u(x)", u={"of": ("x",)})
    assert not wave.evaluable
    with pytest.raises(ExpressionError, match="unspecified function u"):
        wave(k=1, x=1)


def test_a_condition_on_a_symbol_outside_the_relation_is_tested_at_every_call(equation):
    holds = equation("y = 2*x", valid=["k = 1"], k={"value": "1"})
    fails = equation("y = 2*x", valid=["k = 1"], k={"value": "3"})
    mixed = equation("y = 2*x", valid=["x < k"], k={"value": "3"})
    assert holds(x=1.0) == holds(x=1.0) == mixed(x=1.0) == 2
    for call in 2 * [lambda: holds(x=1.0, k=2.0), lambda: fails(x=1.0), lambda: mixed(x=4.0)]:
        with pytest.warns(ValidityWarning):
            call()
