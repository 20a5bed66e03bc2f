"""Matrices, vectors and chains as a caller meets them. NumPy's linear algebra gives the expected values."""

import json
import pickle

import numpy as np
import pint
import pytest
import sympy as sp
import xarray as xr

import eqarchive
from eqarchive.cli.arguments import answers
from eqarchive.cli.reports import output
from eqarchive.site.calculators.worksheet import worksheet
from eqarchive.site.typesetting.mathml import to_mathml
from eqengine.checks.mutation import is_equivalent, mutants
from eqengine.syntax import parse, to_text

SQUARE = {"shape": [2, 2], "assume": "complex"}
SYMBOLS = {
    **dict.fromkeys("ABC", SQUARE),
    **{key: {"shape": [3, 3]} for key in "MN"},
    **{key: {"shape": [2], "assume": "complex"} for key in "uv"},
    **{key: {"vector": True} for key in "EFG"},
    **{key: {} for key in "abxy"},
    "z": {"assume": "complex"},
    "n": {"assume": "integer"},
    "T": SQUARE | {"unit": [["1", "ohm"], ["S", "1"]]},
    "W": SQUARE | {"unit": "ohm"},
    "R": {"unit": "ohm", "assume": "positive"},
}
RNG = np.random.default_rng(1)
A, B = RNG.normal(size=(2, 5, 2, 2)) + 1j * RNG.normal(size=(2, 5, 2, 2))
M = RNG.normal(size=(4, 3, 3))


@pytest.fixture
def load(tmp_path):
    def load(relation, symbols=SYMBOLS, **rest):
        path = tmp_path / "m.yaml"
        declared = {name: {"meaning": name, **keys} for name, keys in symbols.items()}
        paper = {"format": 1, "id": "m", "title": "M", "symbols": declared}
        path.write_text(json.dumps(paper | {"equations": [{"id": "1", "relation": relation}]} | rest))
        return eqarchive.load(path)["1"]

    return load


@pytest.mark.parametrize(
    ("relation", "given", "expected"),
    [
        ("C = A*B", {"A": A, "B": B[0]}, A @ B[0]),
        ("C = inverse(A)*adjoint(B)/2", {"A": A, "B": B}, np.linalg.solve(A, B.conj().mT) / 2),
        ("C = x*A", {"A": A[0], "x": [[1], [2]]}, np.array([[A[0]], [2 * A[0]]])),
        ("z = det(A) + trace(A)", {"A": A}, np.linalg.det(A) + A[:, 0, 0] + A[:, 1, 1]),
        ("N = M^-2", {"M": M}, np.linalg.matrix_power(M, -2)),
        ("C = A^n", {"A": A[0], "n": [-3, 0, 7]}, [np.linalg.matrix_power(A[0], n) for n in (-3, 0, 7)]),
        ("v = A*u", {"A": A, "u": [1, 2j]}, A @ [1, 2j]),
        ("z = adjoint(u)*A*u", {"A": A, "u": [1, 2j]}, A @ [1, 2j] @ [1, -2j]),
        ("G = cross(E, F)", {"E": M[0], "F": [1, 2, 3]}, np.cross(M[0], [1, 2, 3])),
        ("G = grad(x^2*y)", {"x": 1, "y": 2}, [4, 1, 0]),
        ("C = Matrix([[1, x], [0, 1]])", {"x": [2, 3]}, [[[1, 2], [0, 1]], [[1, 3], [0, 1]]]),
        ("C = Product(Matrix([[1, k], [x, 1]]), (k, 1, 2))", {"x": 3}, [[4, 3], [6, 7]]),
        ("y = Derivative(exp(2*x), (x, n))", {"x": 0, "n": [0, 1, 5]}, [1, 2, 32]),
    ],
)
def test_a_value_has_its_matrix_in_the_last_axes(load, relation, given, expected):
    equation = load(relation)
    found = pickle.loads(pickle.dumps(equation.evaluator))(**given)
    assert found.shape == np.shape(expected)
    assert found == pytest.approx(np.array(expected), rel=1e-11)
    assert parse(equation.text, equation.formula.variables) is equation.formula.relation
    assert to_mathml(equation.latex, display=True).startswith("<math")


def test_solving_keeps_the_order_of_a_product(load):
    equation = load("C = A*B")
    assert equation.solve("A", B=B, C=A @ B) == pytest.approx(A)
    assert equation.solve("B", A=A, C=A @ B) == pytest.approx(B)
    with pytest.raises(eqarchive.Error, match="must stand once"):
        load("C = A*B*A").solve("A", B=B, C=A)


def test_a_number_is_found_from_a_determinant(load):
    roots = load("det(M - x*eye(3)) = 0").roots("x", within=(-20, 20), M=M[0] + M[0].T)
    assert roots == pytest.approx(np.linalg.eigvalsh(M[0] + M[0].T))


def test_a_singular_matrix_spoils_only_its_own_element(load):
    with pytest.warns(eqarchive.DomainWarning) as caught:
        found = load("C = inverse(A)")(A=[[[1, 2], [2, 4]], [[2, 0], [0, 4]]])
    assert len(caught) == 1
    assert np.isnan(found[0]).all()
    assert found[1].tolist() == [[0.5, 0], [0, 0.25]]


def test_units_and_labels_pass_through(load):
    units = pint.UnitRegistry()
    found = load("W = R*T[0, 0]*eye(2)")(R=2 * units.kohm, T=[[3, "1 kohm"], ["1 mS", 1]])
    assert found.to("kohm").magnitude.tolist() == [[6, 0], [0, 6]]
    labelled = load("C = x*A")(x=xr.DataArray([1.0, 2.0], dims="f"), A=A[0])
    assert labelled.dims == ("f", "row", "column")
    assert labelled.values[1] == pytest.approx(2 * A[0])


def test_a_function_at_two_points_is_not_taken_for_one_number(load):
    with pytest.raises(eqarchive.Error, match="unspecified function f"):
        load("u = Matrix([f(0), f(1)])", SYMBOLS | {"f": {"of": ["x"]}})(f=1)


def test_a_value_of_the_wrong_shape_is_refused(load):
    with pytest.raises(eqarchive.ArgumentError, match=r"A is a 2×2 matrix.*\(3, 3\)"):
        load("z = det(A)")(A=M[0])


@pytest.mark.parametrize(
    ("relation", "message"),
    [
        ("C = A*M", "a 2×2 matrix cannot multiply a 3×3 matrix, in A\\*M"),
        ("C = A + 1", "eye"),
        ("x = A", "does not match"),
        ("C = A/B", "inverse"),
        ("C = exp(A)", "where a number is needed"),
        ("C = A^x", "whole number"),
        ("x = A[2, 0]", "no such entry"),
        ("x = det(u)", "square"),
        ("C = Matrix([[1, 2], [3]])", "differ in length"),
        ("y = Derivative(x, (x, a))", "integer"),
    ],
)
def test_shapes_that_do_not_fit_are_an_error_at_load(load, relation, message):
    with pytest.raises(eqarchive.PaperError, match=message):
        load(relation)
    with pytest.raises(eqarchive.PaperError, match=message):
        load("x = y", checks=[{"id": "c", "kind": "identity", "relation": relation}])


def test_a_paper_keeps_its_own_use_of_the_new_names(load):
    symbols = {key: {} for key in ("det", "eye", "Matrix", "y", "x")} | {"trace": {"of": ["x"]}}
    equation = load("y = det*eye + Matrix*trace(x) + Sum(inverse, (inverse, 1, 3))", symbols)
    assert equation(det=2, eye=3, Matrix=4, trace=5) == 32


def test_a_second_variable_of_a_derivative_is_still_one(load):
    assert load("y = Derivative(x^2*a^3, x, a)")(x=1, a=2) == 24
    assert load("y = Derivative(x^2*n^3, x, n, 2)")(x=1, n=2) == 24


def test_a_chain_is_called_through_any_two_equal_sides_but_no_approximate_one(load):
    equation = load("y = a*b = x^2 ~= n")
    assert (equation(a=2, b=3), equation(x=3), equation.solve("a", b=2, x=4)) == (6, 9, 8)
    with pytest.raises(eqarchive.ArgumentError):
        equation(n=3)
    assert load("0 < x < a")(x=[-1, 1, 3], a=2).tolist() == [False, True, False]


def test_the_links_of_a_chain_may_be_parts(load):
    whole = load("", equations=[{"id": "1", "relation": "y = a*b ~= x", "parts": [{}, {"from_side": 1}]}])
    assert [part.text for part in whole.parts] == ["y = a*b", "y ~= x"]
    assert whole.latex == load("y = a*b ~= x").latex


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"relation": "y = a = b", "parts": [{}]}, "a part for each of its links"),
        ({"relation": "y < a = b", "parts": [{}, {"from_side": 1}]}, "from_side"),
        ({"parts": [{"relation": "y = a"}, {"title": "t"}]}, "part 1b needs its own 'relation'"),
    ],
)
def test_parts_that_do_not_match_their_chain_are_refused(load, entry, message):
    with pytest.raises(eqarchive.PaperError, match=message):
        load("", equations=[{"id": "1", **entry}])


def test_sympy_gets_matrices_and_every_link(load):
    assert load("C = Matrix([[1, 2], [3, 4]])^2").sympy.rhs == sp.Matrix([[7, 10], [15, 22]])
    assert len(load("y = a*b = x^2").sympy.args) == 2


def test_mutants_reorder_products_and_keep_chains_whole(load):
    formula = load("C = A*B").formula
    assert [to_text(m.relation) for m in mutants(formula, 3) if m.change == "order"] == ["C = B*A"]
    chain = load("y = a*b = x^2").formula
    found = mutants(chain, 9)
    assert {to_text(m.relation).count(" = ") for m in found} == {2}
    assert not any(is_equivalent(chain, m.relation) for m in found if m.change == "sign")


@pytest.mark.slow
def test_an_example_checks_every_entry(load, tmp_path):
    example = {"equation": "1", "given": {"A": [["1", "2"], ["3", "4"]]}}
    right, wrong = [["-2.0", "1.0"], ["1.5", "-0.5"]], [["-2.0", "1.0"], ["1.5", "0.5"]]
    load("C = inverse(A)", examples=[example | {"expect": right}, example | {"expect": wrong}])
    assert [result.verdict for result in eqarchive.check(tmp_path / "m.yaml")] == ["supported", "refuted"]


def test_a_sweep_in_the_shell_has_a_column_for_each_entry(load, tmp_path, capsys):
    load("Matrix([a, b]) = Matrix([[x, 1], [0, 2]])*Matrix([y, 1])")
    answer = answers.evaluate(f"{tmp_path}/m.yaml:1", ["x=[1,2]", "y=3"], None)
    output.deliver(answer, digits=6, as_json=False, as_csv=True, plot=None)
    assert capsys.readouterr().out.split() == ["x,a,b", "1.0,4.0,2.0", "2.0,7.0,2.0"]


@pytest.mark.parametrize(
    ("relation", "outputs"),
    [("C = Matrix([[1, x], [0, 1]])^2", 4), ("det(Matrix([[x, 2], [3, a]])) = 0", 1), ("y = a*b = x^2", 1)],
)
def test_a_page_has_a_calculator_where_the_inputs_are_numbers(load, relation, outputs):
    assert len(worksheet(load(relation), {})["outputs"]) == outputs


def test_a_page_says_why_it_has_no_calculator(load):
    assert "matrix" in worksheet(load("z = det(A)"), {})["obstacle"]
    assert "entries" in worksheet(load("M = x*eye(3)"), {})["obstacle"]


@pytest.mark.parametrize(
    ("relation", "given", "cause"),
    [
        ("C = A^n", {"A": np.eye(2), "n": -4096}, "power of a matrix .* limit of 4096, and its size is 4096"),
        ("y = Derivative(exp(2*x), (x, n))", {"x": 1, "n": 25}, "derivative .* limit of 24, and it is 25"),
        ("y = Piecewise((1, n = 0), (x, n = 1))", {"x": 1, "n": 2}, "no branch of its Piecewise"),
    ],
)
def test_a_power_or_an_order_out_of_reach_names_its_limit(load, relation, given, cause):
    with pytest.raises(eqarchive.DomainError, match=cause):
        load(relation)(**given)
