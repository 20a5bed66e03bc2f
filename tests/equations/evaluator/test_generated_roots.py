"""On generated formulas, an array gets what scalars get, and solving undoes evaluating."""

import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special

from eqengine.errors import DomainWarning, NoSolution

UNARY = [
    "exp(-{})", "sin({})", "cos({})", "tan({}/4)", "log(1 + {}^2)", "sqrt(1 + {}^2)", "atan({})", "tanh({})",
    "Abs({} - 1)", "besselj(0, {})", "1/({} - b)", "{}^2", "exp(-(9*({} - b))^2)",
]  # fmt: skip
BINARY = ["({} + {})", "({} - {})", "({}*{})", "({}/(1 + {}^2))"]
NUMPY = vars(np) | {"Abs": abs, "besselj": special.jv}
GRID = np.geomspace(1e-3, 6, 4000)


def term(rng, depth):
    if not depth:
        return rng.choice(["x", "(a*x)", "(x + b)", "(x/b)"])
    if rng.random() < 0.7:
        return f"({rng.choice(UNARY).format(term(rng, depth - 1))})"
    return rng.choice(BINARY).format(term(rng, depth - 1), term(rng, depth - 1))


def generate(seed, count):
    """A formula, the same in NumPy, and values of it."""
    rng = np.random.default_rng(seed)
    text = f"{term(rng, 2)} + a*b*{term(rng, 1)}"

    def f(x, a, b):
        return eval(text.replace("^", "**"), NUMPY | {"x": x, "a": a, "b": b})

    x, a, b = rng.uniform(0.1, 5, count), rng.uniform(0.5, 2, count), rng.uniform(1, 1.5, count)
    return text, f, x, {"y": f(x, a, b), "a": a, "b": b}


def check(equation, seed, count=24, scalars=3):
    text, f, x, given = generate(seed, count)
    relation = equation(f"y = {text}", x="positive")
    found = relation.solve("x", **given)
    # Where the formula is flat, the rounding of y moves the root, and may lose it.
    near = [f(x * (1 + side * 1e-6), given["a"], given["b"]) for side in (-1, 1)]
    is_steep = abs(near[1] - near[0]) > 1e-11 * (1 + abs(given["y"]))
    assert np.all((found <= x * (1 + 1e-8))[is_steep]), text
    for root, y, a, b in zip(*(column[is_steep] for column in (found, *given.values())), strict=True):
        behind, ahead = f(root * (1 + np.array([-1e-9, 1e-9])), a, b) - y
        assert behind * ahead <= 0 or abs(behind) < 1e-13 * (1 + abs(y)), (text, y, a, b)
        # Before it the sign may change only across a pole, where the size grows from both sides.
        r = f(GRID[root * (1 - 1e-9) > GRID], a, b) - y
        for k in np.flatnonzero(r[:-1] * r[1:] < 0):
            fine = f(np.linspace(GRID[k], GRID[k + 1], 999), a, b) - y
            assert abs(fine).max() > 9 * min(abs(r[k : k + 2])), (text, y, a, b)
    for k in range(scalars):
        try:
            alone = relation.solve("x", **{name: values[k] for name, values in given.items()})
        except NoSolution:
            alone = np.nan
        assert_allclose(found[k], alone, rtol=1e-10, err_msg=text)


@pytest.mark.parametrize("seed", range(2, 18))
def test_arrays_agree_with_scalars_and_solving_undoes_evaluating(equation, seed):
    with warnings.catch_warnings(action="ignore", category=DomainWarning):
        check(equation, seed)


def test_one_odd_element_among_many_thousands_gets_its_own_root(equation):
    """One line, far narrower than any sampling, stands in the way of one element's root."""
    y, height = np.linspace(3, 8, 10_000), np.zeros(10_000)
    height[6173] = 9
    found = equation("y = x + h*exp(-1e12*(x - 2)^2)").solve("x", y=y, h=height)
    assert_allclose(found, np.where(height, 2 - 1e-6 * np.sqrt(np.log(9 / (y - 2 + 1e-6))), y), rtol=1e-12)


def test_a_large_array_has_the_digits_of_scalars(equation):
    f, a = equation("cot(x) = a*x"), np.geomspace(1e-3, 1e3, 10_000)
    assert_allclose(f.solve("x", a=a)[::500], [f.solve("x", a=one) for one in a[::500]], rtol=1e-14)


def test_a_scalar_call_does_not_depend_on_those_before_it(equation):
    text, values = "x + sin(3*x) = a", [0.3, 1.5, 1.579, 1.58, 1.7, 0.31]
    used = equation(text)
    assert [used.solve("x", a=a) for a in values] == [equation(text).solve("x", a=a) for a in values]
