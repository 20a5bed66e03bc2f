import pytest

from eqengine.checks.judge import judge
from eqengine.checks.kinds.dimensions import Dimensions
from eqengine.expr.variables import Variable
from eqengine.formulas.formula import Formula
from eqengine.syntax import parse

UNITS = {"L": "m", "x": "m", "T": "s", "v": "m/s", "f": "Hz", "F": "MHz", "R": "ohm", "C": "F", "n": "1"}
VARIABLES = {name: Variable(name, unit=unit) for name, unit in UNITS.items()}
VARIABLES["u"] = Variable("u", unit="m", of=("T",))


def outcome(text):
    return next(judge(Dimensions(Formula("it", parse(text, VARIABLES), VARIABLES))))


@pytest.mark.parametrize(
    "text",
    [
        "L = v*T*exp(-T/(R*C))",
        "sqrt(L*x) - L = 0",
        "L^n/x^n = 1",
        "v = Derivative(u, T)",
        "L = Integral(v*cos(f*t), (t, 0, T))",
        "L = Piecewise((0, T < 0), (v*T, True))",
        "n = atan2(L, x)",
        "L = v/(1e6*F)",
    ],
)
def test_a_consistent_relation_is_proved(text):
    assert outcome(text).verdict == "proved"


@pytest.mark.parametrize(
    "text",
    [
        "T = L - L + T",
        "n = exp(L)",
        "L = v/T",
        "L = x^n",
        "n = 2^T",
        "v = Integral(v, (t, 0, T))",
        "L = Piecewise((x, T < L), (x, True))",
        "L = u(x)",
        "L = x + 1",
    ],
)
def test_an_inconsistent_relation_is_refuted(text):
    assert outcome(text).verdict == "refuted"


def test_the_refutation_names_both_dimensions():
    example = outcome("L = v/T").counterexample
    assert (example.left, example.right) == ("m", "m s^-2")


def test_units_that_do_not_cohere_do_not_pass():
    assert outcome("L = v/F").verdict == "undecided"
    assert "1e+06" in outcome("L = v/F").summary
