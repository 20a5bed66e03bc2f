"""Limits and stationary points that a textbook proves, each beside a false twin."""

from functools import cache
from pathlib import Path

import pytest
import sympy as sp

import eqarchive
from eqarchive.checking.jobs import outcomes
from eqengine.checks.rational_form import RationalForm, tidy

PAPER = eqarchive.load(Path(__file__).with_name("proofs.yaml"))


@cache
def final(name):
    return list(outcomes(PAPER, PAPER.checks[name]))[-1]


def named(start):
    return [name for name in PAPER.checks if name.startswith(start)]


@pytest.mark.slow
@pytest.mark.parametrize("name", named("proved-"))
def test_a_textbook_result_is_proved_by_the_textbooks_rules(name):
    assert final(name).verdict == "proved"
    assert "SymPy" not in final(name).method


@pytest.mark.slow
@pytest.mark.parametrize("name", named("false-"))
def test_a_false_twin_is_refuted_and_has_no_proof(name):
    assert final(name).verdict == "refuted"
    assert "SymPy accepts" not in final(name).summary


def test_a_form_that_jumps_where_the_functional_takes_its_slope_does_not_pass():
    assert final("open-broken-form").verdict == "undecided"
    assert "u jumps at x = d" in final("open-broken-form").summary


@pytest.mark.parametrize(
    ("name", "point"), [("array_factor.limit", "n -> m*N"), ("cardinal.limit", "x -> 0")]
)
def test_a_removable_point_is_named_by_the_solution_of_its_condition(name, point):
    assert final(name).verdict == "proved"
    assert any(step.text.endswith(f" as {point}") for step in final(name).steps)


def test_the_steps_give_each_regions_equation_and_the_eigenvalue():
    steps = {step.words: step.text for step in final("proved-loaded-string").steps}
    assert "8*Lambda*u(x)" in steps["The Euler–Lagrange equation in 0 < x < d is"]
    assert "2*Lambda*u(x)" in steps["The Euler–Lagrange equation in d < x < 1 is"]
    assert "Lambda = k^2" in steps.values()


x, y = sp.symbols("x y")


@pytest.mark.parametrize(
    ("zero", "twin"),
    [
        (sp.tan(x) ** 2 + 1 - sp.sec(x) ** 2, sp.tanh(x) ** 2 + 1 - sp.sech(x) ** 2),
        ((sp.sqrt(x) + 1) * (sp.sqrt(x) - 1) - x + 1, sp.sqrt(x * y) - sp.sqrt(x) * sp.sqrt(y)),
        (
            (x + y) ** sp.Rational(3, 2) - (x + y) * sp.sqrt(x + y) * (1 + sp.I) * (1 - sp.I) / 2,
            sp.sqrt(x**2) - x,
        ),
        (
            sp.exp(2 * x - y) * (sp.exp(y) + 1) - sp.exp(2 * x) - sp.exp(2 * x - y),
            sp.exp(x * y) - sp.exp(x) ** y,
        ),
    ],
)
def test_rational_forms_see_a_zero_and_not_its_false_twin(zero, twin):
    assert tidy(zero) == 0
    assert tidy(twin) != 0


def test_a_premise_that_factors_does_not_make_either_factor_zero():
    assert RationalForm(x - y, zeros=[2 * x - 2 * y]).is_zero(x - y)
    assert not RationalForm(x - y, zeros=[(x - y) * (x + 1)]).is_zero(x - y)
