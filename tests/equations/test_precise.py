"""The ball evaluator and its derivatives, against SymPy's own evaluation through mpmath."""

import mpmath
import pytest
import sympy as sp
from flint import acb, arb

from eqengine.ball import evaluate_complex
from eqengine.ball.quadrature import enclosed
from eqengine.syntax import parse
from eqengine.transforms.algebra import isolate
from eqengine.transforms.symbolic import from_sympy, to_sympy


@pytest.mark.parametrize(
    "body", ["Abs(x + 2*j*x^2)", "re(exp(j*x))", "arg(x + j)", "sign(x + j)", "Mod(3, x)"]
)
def test_the_slope_of_what_is_not_analytic_matches_a_finite_difference(body):
    expression = to_sympy(parse(body, undeclared=True), {})
    step, place = sp.Rational(1, 10**12), sp.Rational(37, 100)
    above, below = (expression.subs(*expression.free_symbols, place + h).evalf(50) for h in (step, -step))
    slope = evaluate_complex(parse(f"Subs(Derivative({body}, x), x, 0.37)"))
    assert slope == pytest.approx(complex((above - below) / (2 * step)), rel=1e-12)


def test_a_derivative_of_an_integral_takes_in_its_limits():
    text = "Subs(Derivative(Integral(sin(x*t), (t, x, x^2)), x), x, 1.5)"
    expected = mpmath.diff(lambda x: mpmath.quad(lambda t: mpmath.sin(x * t), [x, x**2]), 1.5)
    assert evaluate_complex(parse(text)) == pytest.approx(float(expected))


def test_substitution_does_not_capture_a_bound_variable():
    assert evaluate_complex(parse("Subs(Subs(Integral(a*t, (t, 0, 1)), a, t), t, 6)")) == 3


def test_a_bessel_series_is_summed_past_its_argument():
    assert evaluate_complex(parse("besselj(0, 90) + 2*Sum(besselj(2*m, 90), (m, 1, oo))")) == pytest.approx(1)


def test_a_sum_of_millions_of_terms_passes_a_pole_on_either_side_of_zero():
    text = "Sum(1/((r + 1/2)*(r + 3/2)), (r, -10^6, 2*10^6))"
    assert evaluate_complex(parse(text)) == pytest.approx(1 / (0.5 - 1e6) - 1 / (2e6 + 1.5), rel=1e-14)


@pytest.mark.parametrize(
    "text", ["Sum(1/k, (k, 1, oo))", "Integral(1/x, (x, 0, 1))", "Integral(sin(x), (x, 0, oo))"]
)
def test_what_diverges_has_no_value(text):
    value = evaluate_complex(parse(text))
    assert value != value


def test_a_sympy_expression_keeps_its_value_as_a_tree():
    x = sp.Symbol("x")
    expression = sp.Integral(sp.sqrt(x) / (2 - sp.I * x) ** 3, (x, 0, sp.pi)) - sp.Rational(3, 7) * sp.E
    assert evaluate_complex(from_sympy(expression)) == pytest.approx(complex(expression.evalf(20)))


@pytest.mark.parametrize(
    ("text", "roots"),
    [
        ("3/(2 - x) = 6", {1.5}),
        ("(x - 1)/(x + 1) = 1/2", {3}),
        ("x^2 - 5*x = -6", {2, 3}),
        ("(x + 1)^3 = -8", {-3}),
        ("2^x = 8", {3}),
        ("log10(x^2) = 2", {10, -10}),
    ],
)
def test_isolating_a_symbol_finds_every_real_root(text, roots):
    found = [evaluate_complex(node) for node in isolate(parse(text, undeclared=True), "x")]
    assert roots <= {round(value.real, 12) for value in found if not value.imag and value == value}


def test_an_interrupt_within_arbs_quadrature_reaches_the_caller():
    def interrupted(x, analytic):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        enclosed(interrupted, acb(0), acb(1), arb(1), arb(1e-10), 1000)
