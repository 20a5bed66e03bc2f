"""Values that SciPy gets wrong, and roots through the special functions. The references are mpmath's."""

import mpmath as mp
import pytest

from eqengine.calling.evaluator import Evaluator
from eqengine.errors import DomainError
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.syntax import parse


def equation(call):
    variables = {name: Variable(name) for name in "xy"}
    return Evaluator(Formula("test:1", parse(f"y = {call}", variables), variables, "y"))


@pytest.mark.parametrize(
    ("call", "x", "expected"),
    [
        ("legendre(30.5, x)", -0.7, mp.legenp(30.5, 0, -0.7)),
        ("legendre(x, 0)", 60.5, mp.legenp(60.5, 0, 0)),
        ("polygamma(150, x)", 150, mp.psi(150, 150)),
        ("polygamma(120, x)", 400, mp.psi(120, 400)),
        ("besselj(145, x)", 1, mp.besselj(145, 1)),
        ("besselj(0, x)", 1e22, mp.besselj(0, 1e22)),
        ("binomial(x, 2)", -3, 6),
        ("jn(3, x)", -1.4, -mp.sqrt(mp.pi / 2.8) * mp.besselj(3.5, 1.4)),
        ("jn(0, x)", 0, 1),
    ],
)
def test_a_value_is_right_where_a_library_is_not(call, x, expected):
    assert equation(call)(x=x) == pytest.approx(float(expected), rel=1e-11, abs=0)
    assert equation(call)(x=[x, x]) == pytest.approx([float(expected)] * 2, rel=1e-11, abs=0)


@pytest.mark.parametrize(
    ("call", "within", "expected"),
    [
        ("airyai(x)", (-50, 0), [mp.airyaizero(k) for k in (75, 74, 2, 1)]),
        ("jn(1, x)", (1, 24), [mp.besseljzero(1.5, k) for k in (1, 2, 6, 7)]),
    ],
)
def test_every_zero_of_a_wave_is_found(call, within, expected):
    found = equation(call).roots("x", within=within, y=0)
    assert len(found) == (75 if call == "airyai(x)" else 7)
    assert found[[0, 1, -2, -1]] == pytest.approx(list(map(float, expected)), rel=1e-11)


def test_the_solver_follows_the_lower_branch_of_lamberts_function():
    assert equation("LambertW(-x, -1)").solve("x", y=-3) == pytest.approx(float(3 * mp.exp(-3)))


@pytest.mark.parametrize(
    "call", ["polygamma(x, 0.4)", "expint(x, 0.4)", "uppergamma(-x, 0.4)", "zeta(x, -0.4)"]
)
def test_an_order_that_arb_would_count_up_to_is_refused(call):
    with pytest.raises(DomainError):
        equation(call)(x=1e60)
