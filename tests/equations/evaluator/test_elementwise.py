"""An element of an array gets what the scalar call gives, on generated formulas at awkward points."""

import random

import numpy as np
import pytest
from numpy.testing import assert_allclose

from eqengine.errors import DomainError

FORMS = [
    "A + A", "A - A", "A - A", "A*A", "A/A", "A/A", "A^2", "sqrt(A)", "sqrt(A^2 + A^2) - A", "exp(A) - 1",
    "exp(-A)", "log(1 + A)", "sin(A)", "1 - cos(A)", "atan(A)", "tanh(A)", "abs(A)", "besselj(1, A)",
    "erf(A)", "Piecewise((A, a > b), (A, True))",
]  # fmt: skip
POINTS = [0, 0, 1, 1, -1, 2, 0.5, 1e-9, -1e-20, 1e-170, 1 + 1e-13, 7.3]


def formula(draw, depth):
    if not depth:
        return draw.choice(["a", "a", "b", "b", "1", "3"])
    pieces = draw.choice(FORMS).split("A")
    return pieces[0] + "".join(f"({formula(draw, draw.randrange(depth))}){piece}" for piece in pieces[1:])


def alone(f, **point):
    try:
        return f(**point)
    except DomainError:
        return np.nan


@pytest.mark.filterwarnings("ignore::eqengine.errors.DomainWarning")
@pytest.mark.parametrize("seed", range(20))
def test_neighbours_make_no_difference(equation, seed):
    draw = random.Random(seed)
    f = equation(f"y = ({formula(draw, 3)})/({formula(draw, 2)} + a*b)")
    points = np.array([[draw.choice(POINTS) for _ in "ab"] for _ in range(12)], float)
    expected = np.array([alone(f, a=a, b=b) for a, b in points.tolist()])
    # One point crowds out the rest, whether it is ordinary, an exact zero or a pole.
    chosen = np.concatenate([np.zeros(1500, int), np.arange(len(points))])
    assert_allclose(f(a=points[chosen, 0], b=points[chosen, 1]), expected[chosen], rtol=1e-9, atol=1e-300)


def test_whole_numbers_that_recur_are_each_given_their_own_value(equation):
    n, m = np.random.default_rng(0).integers(1, 9, (2, 5000))
    found = equation("y = sin(2*n) - 2*sin(n)*cos(n) + (m - 4)*n/10^30", n="integer", m="integer")(n=n, m=m)
    assert_allclose(found, (m - 4) * n / 1e30, rtol=1e-12)
