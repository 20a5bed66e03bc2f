"""Loops compiled by Numba give what the steps that they replace give, and are made only when they pay."""

import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose

from eqengine.numeric import tiers

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::eqengine.errors.EquationWarning")]

HARD = np.array([0, 1, -1, 3, 0.1, 1e-8, 1e-160, -1e-200, 1e-310, 1e160, -1e200, 1e308, np.nan, 1 + 1e-12])


@pytest.fixture
def compiled(monkeypatch):
    """The programs that have been fused."""
    made, fuse = [], tiers.fuse
    monkeypatch.setattr(tiers, "fuse", lambda *args: made.append(fuse(*args)) or made[-1])
    monkeypatch.delenv("EQARCHIVE_NUMBA", raising=False)
    return made


@pytest.mark.parametrize(
    ("text", "declared"),
    [
        ("a*b*c/(a*a)", {}),
        ("sqrt(a^2 + b^2) - a*c", {"a": "nonnegative"}),
        ("1/(a*b) + Max(a*a, b)/c", {"b": "positive integer"}),
        ("Piecewise((a/b, a*b > c), (Abs(b)*a, True))", {}),
        ("(exp(-a*a) - 1 + b*b)/(a*c + 2)", {}),
        ("a*b/(1 + j*c*a) + a*a*b", {"y": "complex"}),
    ],
)
def test_overflow_underflow_cancellation_and_assumptions_end_the_same_both_ways(
    equation, compiled, monkeypatch, text, declared
):
    a = np.concatenate([HARD, np.linspace(1, 2, 100)])
    grid = np.broadcast_arrays(a[:, None], HARD)
    found = {}
    for wish in "01":
        monkeypatch.setenv("EQARCHIVE_NUMBA", wish)
        found[wish] = equation(f"y = {text}", **declared)(a=grid[0], b=grid[1], c=1.0)
        assert len(compiled) == int(wish)
    assert_allclose(found["1"], found["0"], rtol=1e-12, atol=1e-304)


def test_a_formula_is_compiled_once_and_only_after_enough_work(equation, compiled, monkeypatch):
    monkeypatch.setattr(tiers, "WORK_TO_COMPILE", 10**6)
    monkeypatch.setattr(tiers, "WORK_TO_IMPORT", 0)
    f, x = equation("y = (x + 1)/(x*x + 2)"), np.linspace(0, 1, 10**4)
    f(x=x)
    assert not compiled
    for _ in range(40):
        assert_allclose(f(x=x), (x + 1) / (x * x + 2), rtol=1e-15)
    assert len(compiled) == 1


def test_without_numba_nothing_changes(equation, compiled, monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", None)
    monkeypatch.setenv("EQARCHIVE_NUMBA", "1")
    x = np.linspace(0, 1, 5000)
    assert_allclose(equation("y = 3*x*x + 1")(x=x), 3 * x * x + 1, rtol=1e-15)
    assert not compiled
