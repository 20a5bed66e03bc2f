"""Equations from text and from SymPy. SymPy's own numbers are the reference."""

import inspect
import pickle

import numpy as np
import pytest
import sympy as sp
from sympy.physics import units

import eqarchive
from eqarchive import equation

x, y, z, a = sp.symbols("x y z a")
k, n, j = sp.symbols("k n j", integer=True)


def test_text_needs_no_declarations_and_takes_those_of_a_file():
    assert equation("y = a*x^2")(a=2, x=-3) == 18
    wave = equation("f = c/λ", {"λ": {"unit": "m", "range": (0.1, 2)}, "c": {"value": 3e8, "unit": "m/s"}})
    assert wave(lambda_="50 cm") == 6e8
    assert wave.solve("lambda", f=1e8) == 3
    assert list(inspect.signature(wave).parameters) == ["c", "lambda_"]
    assert repr(wave) == "<equation f = c/lambda>"
    assert wave._repr_latex_() == r"$\displaystyle f = \frac{c}{\lambda}$"
    assert pickle.loads(pickle.dumps(wave))(lambda_=3) == 1e8


def test_it_takes_definitions_conditions_and_removable_points():
    phase = equation("u = pi*t", {"t": {"unit": "1"}})
    lobe = equation(
        "y = sin(u)/u",
        using=phase,
        conditions="t < 2",
        removable=[{"when": "u = 0", "value": 1, "variable": "u"}],
    )
    assert lobe(t=[0, 0.5]) == pytest.approx([1, 2 / np.pi])
    with pytest.warns(eqarchive.ValidityWarning, match="t < 2"):
        lobe(t=2.5)


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        (["y = x +"], eqarchive.ParseError, "ends where"),
        (["x + 1"], eqarchive.ParseError, "two sides"),
        (["y = x", {"x": {"unit": "furlongs per blob"}}], eqarchive.UnitError, "x: "),
        (["y = x", {"x": {"units": "m"}}], eqarchive.ArgumentError, "'unit'"),
        (["y = x", {"x": "m"}], eqarchive.ArgumentError, "dict of dicts"),
        ([3], eqarchive.ArgumentError, "not 3"),
    ],
)
def test_a_fault_is_named(arguments, error, words):
    with pytest.raises(error, match=words):
        equation(*arguments)


def test_a_declaration_in_the_wrong_case_is_not_silently_idle():
    with pytest.warns(eqarchive.EquationWarning, match="'l' is declared but not used"):
        equation("f = c/L", {"l": {"unit": "m"}})


@pytest.mark.parametrize(
    "right",
    [
        -2.5 * x**0.5 + sp.Rational(1, 3) / x,
        sp.Float("1e-400", 30) * sp.exp(1300 * x),
        (x + sp.Float("1.00000000000000000001", 30) - 1 - x) * 10**20 * x,
        sp.Piecewise((x, ~((x > 0) & (x < 1))), (sp.E * x**2, True)),
        sp.Heaviside(sp.floor(x), 1) + sp.GoldenRatio,
        sp.Sum(x**k / sp.factorial(k), (k, 0, sp.oo)),
        sp.Sum(x * k, (k, 5, 2)),
        sp.Product(x + k, (k, 5, 2)),
        sp.Sum(sp.exp(sp.I * j * x) * k, (j, 0, k), (k, 1, 3)),
        sp.Integral(sp.exp(-x * z**2), (z, 0, sp.oo)) + sp.Integral(x**2, (x, 0, x)),
        sp.Derivative(sp.besselj(1, x), x, 2) + sp.hyper((1, 2), (4,), x) + sp.ff(x, a).subs(a, 1.5),
        sp.elliptic_k(x) * sp.LambertW(-x / 4, -1) * sp.sinc(x) * sp.li(x) * sp.acot(-x),
        sp.Determinant(sp.Matrix([[x, 1], [2, x]])),
    ],
    ids=lambda right: str(right)[:30],
)
def test_sympy_is_read_as_sympy_means_it(right):
    expected = complex(right.doit().subs(x, sp.Rational(7, 10)).evalf(30))
    made = pickle.loads(pickle.dumps(equation(sp.Eq(y, right))))
    assert made(x=0.7) == pytest.approx(expected, rel=1e-9)


def test_assumptions_carry_over():
    def root(**assumed):
        return equation(sp.Eq(y, (sp.Symbol("s", **assumed) + 1) ** 2))

    assert root(positive=True).solve("s", y=9) == 2
    assert root(negative=True).solve("s", y=9) == -4
    assert root(complex=True)(s=1j) == 2j
    with pytest.raises(eqarchive.DomainError, match="whole number"):
        root(integer=True)(s=0.5)
    with pytest.warns(eqarchive.ValidityWarning, match="Mod"):
        root(even=True)(s=1)
    assert isinstance(equation(sp.Eq(y, sp.Abs(x + sp.I)))(x=0), float)


def test_names_are_respelt_and_keep_their_typesetting():
    omega, load, prime, wave = (sp.Symbol(name) for name in ("ω₀", r"R_{\mathrm{in}}", "x'", "lambda"))
    made = equation(sp.Eq(y, omega * load + prime / wave), {load: {"unit": "ohm"}})
    assert made(omega_0=2, R_in="1 kohm", x_prime=6, lambda_=2) == 2003
    assert r"R_{\mathrm{in}}" in made.latex


def test_matrices_keep_their_order_and_shape():
    A, B, C = (sp.MatrixSymbol(name, 2, 2) for name in "ABC")
    p, q = np.array([[1.0, 2], [3, 5]]), np.array([[0.0, 1], [4, 2]])
    found = equation(sp.Eq(C, 2 * B * A.T - A.I * B**2 + A[0, 1] * sp.Identity(2)))(A=p, B=q)
    assert found == pytest.approx(2 * q @ p.T - np.linalg.inv(p) @ q @ q + 2 * np.eye(2))
    row = sp.Eq(sp.MatrixSymbol("r", 1, 3), sp.Matrix([[x, 2 * x, 3]]))
    assert equation(row)(x=1).tolist() == [[1, 2, 3]]


def test_sequences_and_unspecified_functions():
    w, f = sp.IndexedBase("w"), sp.Function("f")
    assert equation(sp.Eq(y, sp.Sum(w[k] * x**k, (k, 0, 2))))(w=[1, 2, 3], x=2) == 17
    i = sp.Idx("i")
    assert equation(sp.Eq(y, sp.Sum(w[i], (i, 0, n - 1))))(w=[1, 2, 3], n=3) == 6
    assert equation(sp.Eq(f(x), x**2))(x=3) == 9


class beta(sp.Function):
    pass


@pytest.mark.parametrize(
    ("relation", "words"),
    [
        (sp.Eq(y, sp.DiracDelta(x)), "DiracDelta"),
        (sp.Eq(y, beta(x, z)), "beta"),
        (sp.Eq(y, sp.Integral(x, x)), "limits"),
        (sp.Eq(y, sp.Limit(sp.sin(x) / x, x, 0)), "Limit"),
        (sp.Eq(y, x * units.meter), "meter"),
        (sp.Eq(y, x + sp.zoo, evaluate=False), "zoo"),
        (sp.Eq(y, x + sp.Symbol("x", positive=True)), "both called 'x'"),
        (sp.Eq(y, j * sp.I), "imaginary unit"),
        (sp.Eq(y, sp.Symbol("gamma") * sp.gamma(x)), "'gamma'"),
        (sp.Eq(y, sp.Symbol("p", prime=True)), "prime"),
        (sp.Eq(y, sp.Symbol("p", commutative=False)), "noncommutative"),
        (sp.Eq(y, sp.Trace(sp.MatrixSymbol("A", n, n))), "shape"),
        (sp.Eq(x, x), "evaluate=False"),
        (x + 1, "two sides"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_held_is_refused_by_name(relation, words):
    with pytest.raises(eqarchive.ExpressionError, match=words):
        equation(relation)
