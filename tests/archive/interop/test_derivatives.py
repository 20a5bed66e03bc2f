"""Derivatives and uncertainties, against calculus by hand, mpmath and the `uncertainties` package itself."""

import json
import math
import sys

import mpmath
import numpy as np
import pandas as pd
import pint
import pytest
import xarray
from typer.testing import CliRunner
from uncertainties import correlated_values, ufloat, umath, unumpy

import eqarchive
from eqarchive import equation
from eqarchive.cli.app import app

AREA = equation("A = pi*r^2", {"A": {"unit": "m^2"}, "r": {"unit": "m", "assume": "positive"}})


def same(found, expected):
    """Equal in value, and in their dependence on every source of uncertainty."""
    gap = found - expected
    return abs(gap.n) <= 1e-12 * abs(expected.n) and gap.s <= 1e-11 * expected.s


@pytest.mark.parametrize(
    ("right", "at", "expected"),
    [
        ("x^3*sin(x)", 2, 12 * math.sin(2) + 8 * math.cos(2)),
        ("(exp(x) - 1)/x", 1e-12, 0.5),
        ("(exp(x) - 1)/x", 0, 0.5),
        ("Piecewise((1, x = 0), ((exp(x) - 1)/x, True))", 0, 0.5),
        ("Piecewise((1, x < 1), (1 + (x - 1)^2, True))", 1, 0),
        ("x*Abs(x)", 0, 0),
        ("Abs(x + 4*j)", 3, 0.6),
        ("besselj(x, 2)", 0.5, float(mpmath.diff(lambda nu: mpmath.besselj(nu, 2), 0.5))),
        ("Product(x + k, (k, 1, 2))", 1, 5),
        ("Sum(x^k/factorial(k), (k, 0, oo))", 1, math.e),
        ("Sum(Max(x, k), (k, 1, 4))", 2.5, 2),
        ("Integral(exp(-x*t), (t, 0, x))", 1, 3 / math.e - 1),
        pytest.param("Integral(t*Heaviside(t - x), (t, 0, 1))", 0.25, -0.25, marks=pytest.mark.slow),
    ],
)
def test_a_derivative_is_exact(right, at, expected):
    assert equation(f"y = {right}").derivative("x", x=at) == pytest.approx(expected, rel=1e-11, abs=0)


@pytest.mark.parametrize("right", ["Abs(x)", "Heaviside(x)", "floor(x)", "Max(x, 0)", "sqrt(x)", "cbrt(x)"])
def test_there_is_none_at_a_kink_a_jump_or_a_vertical_tangent(right):
    made = equation(f"y = {right}")
    with pytest.raises(eqarchive.DomainError, match="no finite derivative with respect to x at x = 0"):
        made.derivative("x", x=0)
    with pytest.warns(eqarchive.DomainWarning, match="1 of 2"):
        assert np.isnan(made.derivative("x", x=[0, 0.5])).tolist() == [True, False]


def test_a_root_has_its_implicit_derivative():
    product = equation("y = x*exp(x)")
    w = float(mpmath.lambertw(2))
    assert product.derivative("y", "x", y=2) == pytest.approx(w / (2 * (1 + w)), rel=1e-13)
    assert equation("x^2 + y^2 = 25").derivative("x", x=[3, 4]) == pytest.approx([-3 / 4, -4 / 3])
    with pytest.raises(eqarchive.DomainError, match="no finite derivative"):
        equation("y = sin(x)").derivative("y", "x", y=1)


def test_a_derivative_keeps_units_labels_and_shapes():
    found = AREA.derivative("r", r=pint.Quantity(50, "cm"))
    assert found.to("cm").magnitude == pytest.approx(100 * math.pi)
    assert AREA.derivative("r", r=pd.Series([1.0], ["a"])).to_dict() == {"a": 2 * math.pi}
    square = equation("B = A^2", {name: {"shape": [2, 2]} for name in "AB"})
    assert square.derivative("A[0, 1]", A=[[1, 2], [3, 4]]).tolist() == [[3, 5], [0, 3]]
    complex_ = {name: {"assume": "complex"} for name in "wz"}
    assert equation("w = z^2", complex_).derivative("z", z=1 + 2j) == 2 + 4j
    with pytest.raises(eqarchive.ExpressionError, match="Abs"):
        equation("w = Abs(z)", complex_).derivative("z", z=1j)
    with pytest.raises(eqarchive.ExpressionError, match="whole number"):
        equation("y = 2^n", {"n": {"assume": "integer"}}).derivative("n", n=2)
    with pytest.raises(eqarchive.ArgumentError, match="Did you mean 'r'"):
        AREA.derivative("R", r=1)


def test_correlations_are_kept_through_a_call_and_a_root():
    a, b = correlated_values([2, 3], [[0.04, 0.01], [0.01, 0.09]])
    made = equation("y = a*exp(a/b)")
    assert same(made(a=a, b=b), a * umath.exp(a / b))
    assert same(made(a=a, b=a), a * math.e)
    assert same(made.solve("a", y=made(a=a, b=b), b=b), a)
    low, high = equation("x^2 = c").roots("x", within=(-5, 5), c=a)
    assert same(low, -umath.sqrt(a))
    assert same(high, umath.sqrt(a))


def test_arrays_sequences_and_matrices_carry_them():
    r = unumpy.uarray([1, 2], [0.1, 0.3])
    assert all(map(same, AREA(r=r), math.pi * r**2))
    assert same(AREA(r=pd.Series(r, ["a", "b"]))["b"], math.pi * r[1] ** 2)
    assert all(map(same, AREA.solve("r", A=list(math.pi * r**2)), r))
    weighted = equation("y = Sum(w[k]^2*x^k, (k, 1, 2))", {"w": {"indexed": True, "first_index": 1}})
    assert same(weighted(w=r, x=3), 3 * r[0] ** 2 + 9 * r[1] ** 2)
    square = equation("B = A^2", {name: {"shape": [2, 2]} for name in "AB"})
    matrix = np.array([[r[0], 2], [3, r[1]]])
    assert all(map(same, square(A=matrix).flat, (matrix @ matrix).flat))
    with pytest.warns(eqarchive.DomainWarning):
        found = AREA(r=[r[0], -r[0]])
    assert same(found[0], math.pi * r[0] ** 2)
    assert math.isnan(found[1].n)


def test_labels_and_masks_are_kept():
    r = unumpy.uarray([1, 2], [0.1, 0.3])
    assert same(AREA(r=xarray.DataArray(r, dims="a")).isel(a=1).item(), math.pi * r[1] ** 2)
    found = AREA(r=np.ma.array(r, mask=[True, False]))
    assert found.mask.tolist() == [True, False]
    assert same(found[1], math.pi * r[1] ** 2)


def test_a_system_carries_them():
    pair = [equation("x*y = p"), equation("1e9*x/y = 1e9*q")]
    p, q = ufloat(8, 0.2), ufloat(2, 0.1)
    within = {"x": (0, 100), "y": (0, 100)}
    found = eqarchive.solve(pair, ["x", "y"], p=p, q=q, within=within)
    assert same(found["x"], umath.sqrt(p * q))
    assert same(found["y"], umath.sqrt(p / q))
    found = eqarchive.solve(pair, ["x", "y"], p=[p, 2 * p], q=2, within=within)
    assert same(found["y"][1], umath.sqrt(p))
    with pytest.raises(eqarchive.DomainError, match="no finite derivative"):
        eqarchive.solve([equation("x^3 = p"), equation("y = x")], ["x", "y"], p=ufloat(0, 1))


def test_units_scale_an_uncertainty():
    r = ufloat(50, 1)
    assert same(AREA(r=pint.Quantity(r, "cm")).to("cm^2").magnitude, math.pi * r**2)
    level = equation("y = P", {"P": {"unit": "dBm"}})
    assert same(level(P=pint.Quantity(r, "mW")), 10 * umath.log10(r))


@pytest.mark.parametrize(
    ("text", "unit", "value", "spread"),
    [
        ("1±0.1", "ohm", 1, 0.1),
        ("1 +/- 0.1 kohm", "ohm", 1000, 100),
        ("(1±0.1) kohm", "ohm", 1000, 100),
        ("1kohm±50ohm", "ohm", 1000, 50),
        ("-2kohm±5%", "ohm", -2000, 100),
        ("20degC±0.5K", "K", 293.15, 0.5),
        ("10dBm±0.5dB", "mW", 10, 0.5 * math.log(10)),
    ],
)
def test_text_states_an_uncertainty(text, unit, value, spread):
    found = equation("y = x", {"x": {"unit": unit}})(x=text)
    assert (found.n, found.s) == pytest.approx((value, spread))


@pytest.mark.parametrize("text", ["1±", "±1", "1±-1", "1±2±3", "1kohm±5", "1j±1", "(1ohm±1)kohm", "1±1m"])
def test_doubtful_text_is_refused(text):
    with pytest.raises(eqarchive.Error, match="x: "):
        equation("y = x", {"x": {"unit": "ohm"}})(x=text)


def test_what_cannot_carry_one_says_so(monkeypatch):
    with pytest.raises(eqarchive.ExpressionError, match="complex"):
        equation("Z = R + j", {"Z": {"assume": "complex"}})(R=ufloat(1, 0.1))
    with pytest.raises(eqarchive.DomainError, match="no finite derivative"):
        equation("y = Abs(x)")(x=ufloat(0, 0.1))
    monkeypatch.setitem(sys.modules, "uncertainties.unumpy", None)
    with pytest.raises(eqarchive.ArgumentError, match=r"eqarchive\[uncertainties\]"):
        AREA(r="1±0.1")


def test_the_shell_shows_each_share(tmp_path):
    file = tmp_path / "ohm.yaml"
    symbols = "".join(
        f"  {n}: {{meaning: m, unit: {u}}}\n" for n, u in (("V", "V"), ("I", "A"), ("R", "ohm"))
    )
    file.write_text(
        f"format: 1\nid: ohm\ntitle: t\nsymbols:\n{symbols}equations:\n- {{id: 1, relation: V = I*R}}\n"
        "- {id: 2, relation: I = 2}"
    )

    def run(*words):
        return CliRunner().invoke(app, [words[0], f"{file}:1", *words[1:]], catch_exceptions=False).stdout

    lines = [line.split() for line in run("eval", "I=2±3%", "R=50+/-2").splitlines()]
    assert lines[0] == ["V", "=", "100", "±", "5", "V"]
    assert lines[-2:] == [["R", "4", "V", "64%"], ["I", "3", "V", "36%"]]
    found = json.loads(run("solve", "I", "V=100±3", "R=50±2", "--unit", "mA", "--json"))
    assert (found["value"], found["uncertainty"]) == pytest.approx((2000, 100))
    assert found["shares"] == pytest.approx({"R": 0.64, "V": 0.36})
    both = CliRunner().invoke(app, ["solve", f"{file}:1,{file}:2", "I,V", "R=50±2", "--json"]).stdout
    assert json.loads(both)["uncertainty"] == pytest.approx({"I": 0, "V": 4})
    assert run("eval", "I=1,2,3", "R=50±2", "--csv").split()[-1] == "3.0,150.0,6.0"
