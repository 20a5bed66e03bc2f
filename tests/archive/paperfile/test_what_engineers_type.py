"""Phasors, roots in units, new built-in names in old papers, and equations kept as LaTeX."""

import cmath
import json
import math

import pytest

import eqarchive
from eqarchive.cli import main

LINE = {
    "Z": {"meaning": "load", "unit": "ohm", "assume": "complex"},
    "Z_0": {"meaning": "line", "unit": "ohm", "assume": "complex", "value": "50"},
    "G": {"meaning": "reflection", "unit": "1", "assume": "complex", "decibels": "field"},
}
REFLECTION = [{"id": "1", "relation": "G = (Z - Z_0)/(Z + Z_0)"}]


@pytest.fixture
def paper(tmp_path):
    def write(**keys):
        path = tmp_path / "p.yaml"
        path.write_text(json.dumps({"format": 1, "id": "p", "title": "A paper", **keys}))
        return path

    return write


def test_phasors_are_read_in_python_and_in_the_shell(paper, capsys):
    path = paper(symbols=LINE, equations=REFLECTION)
    equation = eqarchive.load(path)["1"]
    assert equation(Z=["75+j25", "0.05∠90° kohm"]) == pytest.approx([(25 + 25j) / (125 + 25j), 1j])
    turned = cmath.rect(0.5, math.pi / 6)
    assert equation.solve("Z", G="0.5∠30deg") == pytest.approx(50 * (1 + turned) / (1 - turned))
    assert main(["eval", f"{path}:1", "Z=j50,50∠-90deg,50 + j100 ohm", "--csv"]) == 0
    rows = capsys.readouterr().out.splitlines()[1:]
    assert [complex(*map(float, row.split(",")[-2:])) for row in rows] == pytest.approx([1j, -1j, 0.5 + 0.5j])


def test_phasors_are_read_from_a_file_of_inputs(paper, tmp_path, capsys):
    inputs = tmp_path / "in.csv"
    inputs.write_text("G [dB]\n0∠90°\n-20∠180deg\n", "utf-8")
    path = paper(symbols=LINE, equations=REFLECTION)

    def last_columns(*words):
        assert main([*words, "--inputs", str(inputs), "--csv"]) == 0
        return [complex(*map(float, row.split(",")[-2:])) for row in capsys.readouterr().out.splitlines()[1:]]

    assert last_columns("solve", f"{path}:1", "Z") == pytest.approx([50j, 50 * 0.9 / 1.1])
    inputs.write_text("Z [kohm]\nj0.05\n50+j100 ohm\n0.05∠-90°\n0.05+0.1i\n", "utf-8")
    assert last_columns("eval", f"{path}:1") == pytest.approx([1j, 0.5 + 0.5j, -1j, 0.5 + 0.5j])


def test_a_default_may_be_a_phasor(paper):
    symbols = LINE | {"Z_0": LINE["Z_0"] | {"value": "0.05-j0.01 kohm"}}
    equation = eqarchive.load(paper(symbols=symbols, equations=REFLECTION))["1"]
    assert equation(Z=100) == pytest.approx((50 + 10j) / (150 - 10j))


@pytest.mark.slow
def test_each_part_of_an_expected_phasor_is_held_to_its_own_digits(paper):
    # (25 + 25j)/(125 + 25j) is (3 + 2j)/13: 0.27735 or -11.139 dB, at 33.690 degrees.
    right = ["0.231+j0.154", "0.2+j0.1538", "0.277∠33.7deg", "-11.1 dB∠34°", "0.28∠-326.3deg", "0.3∠0.588rad"]
    wrong = ["0.231-j0.154", "0.2+j0.1539", "0.278∠33.7deg", "-11.2 dB∠34°", "0.3∠33.6deg", "j0.154"]
    examples = [
        {"id": f"e{k}", "equation": "1", "given": {"Z": "75+j25 ohm"}, "expect": text}
        for k, text in enumerate(right + wrong)
    ]
    results = eqarchive.check(paper(symbols=LINE, equations=REFLECTION, examples=examples))
    passed = {result.id: result.verdict != "refuted" for result in results if result.kind == "example"}
    assert [passed[example["id"]] for example in examples] == [True] * len(right) + [False] * len(wrong)


@pytest.mark.slow
def test_roots_in_units_are_converted_and_checked(paper):
    symbols = {
        "v": {"meaning": "noise", "unit": "V"},
        "e": {"meaning": "density", "unit": "V/sqrt(Hz)"},
        "B": {"meaning": "bandwidth", "unit": "Hz", "assume": "positive"},
    }
    path = paper(
        symbols=symbols,
        equations=[{"id": "1", "relation": "v = e*sqrt(B)"}, {"id": "2", "relation": "v = e*B"}],
    )
    assert eqarchive.load(path)["1"](e="3 nV/√Hz", B="4 MHz") == pytest.approx(6e-6)
    assert [result.verdict for result in eqarchive.check(path)] == ["proved", "refuted"]


@pytest.mark.parametrize("name", ["beta", "jn", "sn", "Chi", "rf", "Catalan", "hyper", "hyper_2_1", "arcsec"])
def test_a_papers_own_name_wins_over_a_built_in_one(paper, name):
    plain = {"meaning": "a number"}
    equations = [
        {"id": "symbol", "relation": f"y = 2*{name}", "symbols": {name: plain}},
        {"id": "function", "relation": f"{name}(x) = x^2", "symbols": {name: plain | {"of": ["x"]}}},
        {
            "id": "applied",
            "relation": f"y = {name}(3*x)",
            "using": ["function"],
            "symbols": {name: plain | {"of": ["x"]}},
        },
        {"id": "indexed", "relation": f"y = {name}[1]", "symbols": {name: plain | {"indexed": True}}},
        {"id": "bound", "relation": f"y = Sum({name}^2, ({name}, 1, 3)) + Integral({name}, ({name}, 0, x))"},
    ]
    loaded = eqarchive.load(paper(symbols={"x": plain, "y": plain}, equations=equations))
    assert loaded["symbol"](**{name: 4}) == 8
    assert loaded["applied"](x=2) == 36
    assert loaded["indexed"](**{name: [5, 7]}) == 7
    assert loaded["bound"](x=2) == pytest.approx(16)
    assert loaded["symbol"].sympy.rhs.free_symbols.pop().name == name


def test_an_inexpressible_equation_keeps_its_latex(paper, capsys):
    path = paper(equations=[{"id": "4", "meaning": "A mode.", "latex": r"E = \operatorname{ce}_m(\eta)"}])
    kept = eqarchive.load(path)["4"]
    assert (kept.status, kept.latex) == ("inexpressible", r"E = \operatorname{ce}_m(\eta)")
    with pytest.raises(eqarchive.Error, match="inexpressible"):
        kept(m=1)
    assert main(["show", f"{path}:4"]) == 0
    assert kept.latex in capsys.readouterr().out
    assert main(["show", f"{path}:4", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["latex"] == kept.latex


@pytest.mark.parametrize(
    "entry",
    [
        {"status": "inexpressible"},
        {"status": "inexpressible", "relation": "1 = 1"},
        {"latex": "x", "relation": "1 = 1"},
        {"latex": "x", "status": "as_read"},
        {"parts": [{"relation": "1 = 1", "status": "inexpressible"}]},
    ],
)
def test_latex_and_its_status_go_together(paper, entry):
    with pytest.raises(eqarchive.Error, match="'latex'"):
        eqarchive.load(paper(equations=[{"id": "1", **entry}]))
