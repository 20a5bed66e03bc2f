"""`eqarchive.solve`. Expected values are closed forms, or come from SciPy and NumPy."""

import json
import re

import numpy as np
import pandas as pd
import pint
import pytest
from scipy.optimize import brentq, fsolve
from scipy.special import j0, j1, k0, k1, wrightomega
from typer.testing import CliRunner

import eqarchive
from eqarchive import ArgumentError, DomainWarning, EquationWarning, NoSolution
from eqarchive.cli.app import app

pytestmark = pytest.mark.filterwarnings("error")

DIODE = """
format: 1
id: diode
title: A diode behind a resistor
symbols:
  I: {meaning: current, unit: A}
  V: {meaning: voltage, unit: V}
  E: {meaning: supply, unit: V}
  R: {meaning: resistance, unit: ohm, assume: positive}
  I_s: {meaning: saturation current, unit: A, value: 1e-12}
  V_T: {meaning: thermal voltage, unit: V, value: 0.025}
equations:
  - {id: 1, relation: I = I_s*(exp(V/V_T) - 1)}
  - {id: 2, relation: E = V + I*R, conditions: [I < 1]}
"""


@pytest.fixture(scope="module")
def diode(tmp_path_factory):
    path = tmp_path_factory.mktemp("system") / "diode.yaml"
    path.write_text(DIODE)
    return [f"{path}:1", f"{path}:2"]


def current(supply, resistance):
    """By Wright's omega function."""
    scale = 1e-12 * resistance / 0.025
    return 0.025 / resistance * wrightomega(np.log(scale) + scale + supply / 0.025) - 1e-12


def system(text, **kinds):
    def one(relation):
        names = set(re.findall(r"\w+", relation))
        declared = {n: {"assume": kind} for kind, some in kinds.items() for n in names & set(some.split())}
        return eqarchive.equation(relation, declared)

    return [one(relation) for relation in text.split(";")]


def close(value):
    return pytest.approx(value, rel=1e-10, abs=0)


@pytest.mark.parametrize("unknowns", [["V", "I"], ["I", "V"]])
def test_a_diode_is_solved_forward_and_reverse(diode, unknowns):
    supply, resistance = np.array([[-5], [0.3], [5], [50]]), np.array([1e2, 1e6])
    found = eqarchive.solve(diode, unknowns, E=supply, R=resistance)
    assert list(found) == unknowns
    assert found["I"] == close(current(supply, resistance))
    assert found["V"] + found["I"] * resistance == close(np.broadcast_to(supply, (4, 2)))


def test_units_labels_and_conditions_are_as_for_one_equation(diode):
    volt = pint.UnitRegistry().volt
    assert eqarchive.solve(diode, "V I", E=5 * volt, R="1 kohm")["I"].m_as("mA") == close(
        1e3 * current(5, 1e3)
    )
    found = eqarchive.solve(diode, "V I", E=pd.Series([1.0, 5.0], ["a", "b"]), R=1e3)
    assert found["I"]["b"] == close(current(5, 1e3))
    with pytest.warns(eqarchive.ValidityWarning, match="I < 1"):
        eqarchive.solve(diode, "V I", E=5, R=1)


def test_a_slab_gives_its_lowest_mode_and_tells_of_the_others():
    slab = system("w = u*tan(u); u^2 + w^2 = V^2", positive="u w")
    assert eqarchive.solve(slab, "u w", V=2)["u"] == close(brentq(lambda u: u - 2 * np.cos(u), 0, 1.5))
    with pytest.warns(EquationWarning, match="more than one solution"):
        assert eqarchive.solve(slab, "u w", V=8)["u"] == close(brentq(lambda u: u - 8 * np.cos(u), 0, 1.5))
    second = eqarchive.solve(slab, "u w", V=8, within={"u": (3, 5)})
    assert second["u"] == close(brentq(lambda u: u + 8 * np.cos(u), 3.2, 4.7))


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("x*y = 6; x + y = 5", (2, 3)),
        ("x*y = 0; x + y = 1", (1, 0)),
        ("x*y = 6; x + y = -5", (-2, -3)),
        ("x^2 + y^2 = 25; x^2 - y^2 = 7", (4, 3)),
        ("x^3 + y^3 + x*y = 11; x^3*y + y^3*x + x^2 + y^2 = 15", (1, 2)),
    ],
)
def test_the_rule_chooses_among_solutions_with_a_warning(text, wanted):
    with pytest.warns(EquationWarning, match="more than one solution"):
        assert tuple(eqarchive.solve(system(text), "x y").values()) == close(wanted)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("x^2 + y^2 = 2; x + y = 2", (1, 1)),
        ("x^2 = y; y = 0", (0, 0)),
        ("y = sqrt(x); x + y = 6", (4, 2)),
        ("x + y = 3; x*y = 2; x^2 + 2*y^2 = 6", (2, 1)),
        ("1e9*(x - y) + 1e-9*x = 1; 1e9*(y - x) + 1e-9*y = 0", (5e8, 5e8)),
        ("Matrix([[1, 2], [3, 4]])*Matrix([[x], [y]]) = Matrix([[5], [6]])", (-4, 4.5)),
        ("x + y = 2*x - 1 = 5", (3, 2)),
        (
            "(1e12*x)^3 + 1e12*x + (y/1e9)^3 + y/1e9 = 4; (y/1e9)^3 + y/1e9 = (1e12*x)^5 + 1e12*x",
            (1e-12, 1e9),
        ),
    ],
)
def test_a_single_solution_comes_without_a_warning(text, wanted):
    assert tuple(eqarchive.solve(system(text), "x y").values()) == close(wanted)


def test_iteration_says_when_it_cannot_rule_out_other_solutions():
    with pytest.warns(EquationWarning, match="could not be ruled out"):
        found = eqarchive.solve(system("2*x + sin(x*y)/9 = 1; 2*y + cos(x*y)/9 = 3"), "x y")
    wanted = fsolve(
        lambda v: [2 * v[0] + np.sin(v.prod()) / 9 - 1, 2 * v[1] + np.cos(v.prod()) / 9 - 3], [1, 1]
    )
    assert list(found.values()) == pytest.approx(wanted, rel=1e-7)


def test_a_fibre_below_its_second_mode_has_one_solution_and_no_warning():
    matching = "u*besselj(1, u)/besselj(0, u) = w*besselk(1, w)/besselk(0, w)"
    u, w = eqarchive.solve(system(f"{matching}; u^2 + w^2 = 4", positive="u w"), "u w").values()
    assert (u * j1(u) / j0(u), u**2 + w**2) == close((w * k1(w) / k0(w), 4))


def test_complex_systems():
    meshes = system("V = Z*a + j*M*b; 0 = j*M*a + 2*Z*b", complex="a b Z")
    found = eqarchive.solve(meshes, "a b", V=1, M=5, Z=75 + 25j)
    assert list(found.values()) == close(np.linalg.solve([[75 + 25j, 5j], [5j, 150 + 50j]], [1, 0]))
    assert eqarchive.solve(system("R + j*X = 1/Y", complex="Y"), "R X", Y=0.01 + 0.02j) == close(
        {"R": 20, "X": -40}
    )
    mixed = system("Z = 3 + j*X; Abs(Z) = 5", complex="Z", positive="X")
    assert eqarchive.solve(mixed, "Z X") == close({"Z": 3 + 4j, "X": 4})


@pytest.mark.parametrize(
    "text",
    [
        "x^2 + y^2 = 1; x + y = 5",
        "exp(-x) = y; y = 0",
        "tan(x) = y; 1/y = 0",
        "tanh(x) + y = 1; y*exp(y) + y^3 = 0",
        "x + y = 3; x - y = 1; x = 1",
        "x^4 + x^2 + y^4 + y^2 + x*y = -1; x^3 + x = y^3 + y",
    ],
)
def test_no_number_is_given_where_there_is_no_solution(text):
    with pytest.raises(NoSolution):
        eqarchive.solve(system(text), "x y")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x + y = 1", "too few equations"),
        ("x + y = 1; 2*x + 2*y = 2", "dependent"),
        ("x + y = 1; exp(x + y) = 3", "dependent"),
        ("y = x^2; y^2 = x^4", "dependent"),
        ("x^3 + y^3 + x*y = 3; (x^3 + y^3 + x*y - 3)*(2 + sin(x)) = 0", "dependent"),
    ],
)
def test_equations_that_do_not_fix_the_unknowns_are_refused(text, words):
    with pytest.raises(ArgumentError, match=words):
        eqarchive.solve(system(text), "x y")


def test_only_the_singular_elements_are_lost():
    with pytest.warns(DomainWarning, match="dependent for 1 of 3"):
        found = eqarchive.solve(system("a*x + y = 1; x + y = 1"), "x y", a=[0, 1, 2])
    np.testing.assert_array_equal([found["x"], found["y"]], [[0, np.nan, 0], [1, np.nan, 1]])


@pytest.mark.parametrize(
    "text", ["w = u*tan(u); u^2 + w^2 = p^2", "u^3 + u*w + w^3 = p; u^3*w + u = w^3 + w"]
)
def test_an_element_does_not_depend_on_its_neighbours(text):
    equations, values = system(text), np.array([0.3, 2, 7, 11])
    with pytest.warns(EquationWarning, match="solution"):
        *alone, together = [eqarchive.solve(equations, "u w", p=p)["w"] for p in (*values, values)]
    assert together == close(alone)


@pytest.mark.parametrize(
    ("unknowns", "values", "words"),
    [
        ("V J", {}, "none has a symbol 'J'"),
        ("V V", {}, "named twice"),
        ("V I", {"E": 5}, "needs R"),
        ("V I", {"E": 5, "R": 1, "V": 1}, "V is an unknown"),
        ("V I", {"E": 5, "R": 1, "within": (0, 1)}, "within names its unknowns"),
        ("V I", {"E": 5, "R": 1, "within": {"V": (1, 0)}}, "lower first"),
        ("V I", {"E": [1, 2], "R": [1, 2, 3]}, "do not broadcast"),
    ],
)
def test_bad_arguments_are_named(diode, unknowns, values, words):
    with pytest.raises(ArgumentError, match=words):
        eqarchive.solve(diode, unknowns, **values)


def test_a_symbol_must_have_one_unit():
    pair = [
        eqarchive.equation(text, {"x": {"unit": unit}}) for text, unit in (("x = y", "m"), ("x = 2", "mm"))
    ]
    with pytest.raises(eqarchive.UnitError, match="x is in m in"):
        eqarchive.solve(pair, "x y")


def test_the_shell_solves_a_system(diode):
    words = ["V,I", "E=[1,5]", "R=1kohm", "--within", "V=0:1V", "--json"]
    for ids in (",".join(diode), f"{diode[0]},2"):
        printed = json.loads(CliRunner().invoke(app, ["solve", ids, *words], catch_exceptions=False).stdout)
        assert printed["value"]["I"] == close(current(np.array([1, 5]), 1e3))
        assert printed["unit"] == {"V": "V", "I": "A"}
