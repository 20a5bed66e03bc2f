"""eval and solve."""

import io
import math
import sys
from pathlib import Path

import numpy as np
import pytest

from eqarchive.cli.arguments import answers
from eqarchive.cli.reports.plot import panels


def value(done):
    assert done.status == 0, done.err
    return done.json()["value"]


def test_a_result_is_shown_with_its_name_and_unit(run):
    assert run("eval notes.yaml:1 f=400MHz").out == "wavelength = 0.75 m\n"
    assert run("eval notes.yaml:1 f=700MHz --unit mm --digits 3").out == "wavelength = 429 mm\n"


@pytest.mark.parametrize("typed", ["4e8", "400 Mc/s", "0.4GHz", "4*10^8", "4×10⁸", "8e8/2"])
def test_a_value_may_be_a_quantity_or_a_constant(run, typed):
    found = run("eval notes.yaml:1 --json", f"f={typed}").json()
    assert (found["value"], found["unit"]) == (pytest.approx(0.75), "m")


def test_a_complex_result_has_two_parts(run):
    assert value(run("eval notes.yaml:5 y=-2 x=pi/6 --json")) == pytest.approx(
        {"re": -math.sqrt(3), "im": -1}
    )
    assert run("eval notes.yaml:5 y=1,2,3 x=0 --csv").out.splitlines()[:2] == ["y,z_re,z_im", "1.0,1.0,0.0"]


@pytest.mark.parametrize(("typed", "total"), [("0.3,1.1,-0.5", 0.9), ("[1,5]", 6), ("2", 2), ("1:3:3", 6)])
def test_a_list_for_an_indexed_symbol_is_one_sequence(run, typed, total):
    assert value(run(f"eval notes.yaml:6 psi={typed} --json")) == pytest.approx(total)


def test_a_range_includes_its_ends(run):
    found = run("eval notes.yaml:1 f=100MHz:300MHz:3 --json").json()
    assert found["value"] == pytest.approx([3, 1.5, 1])
    assert found["inputs"] == {"f": {"value": [1e8, 2e8, 3e8], "unit": "Hz"}}
    assert value(run("eval notes.yaml:1 f=1e6:1e8:3:log --json")) == pytest.approx([300, 30, 3])


def test_lists_pair_up_and_ranges_make_a_grid(run):
    assert value(run("eval notes.yaml:1 c=[6,8] f=[2,4] --json")) == [3, 2]
    assert run("eval notes.yaml:1 c=6:12:2 f=1:2:2").out.split("\n")[1:5] == [
        "6        1       6",
        "6        2       3",
        "12       1       12",
        "12       2       6",
    ]


def test_solve_gives_the_smallest_positive_root_or_those_asked_for(run):
    first = math.pi / 6
    assert value(run("solve notes.yaml:4 x y=0.5 --json")) == pytest.approx(first)
    assert value(run("solve notes.yaml:4 x y=0.5 --within 90deg:180deg -u deg --json")) == pytest.approx(150)
    assert value(run("solve notes.yaml:4 x y=0.5 --within -2*pi:pi --all --json")) == pytest.approx(
        [-11 * first, -7 * first, first, 5 * first]
    )


@pytest.mark.parametrize("options", ["", "--all --within 0:1"])
def test_no_solution_is_status_1(run, options):
    done = run(f"solve notes.yaml:4 x y=2 {options}")
    assert (done.status, done.out, len(done.err.splitlines())) == (1, "", 1)


def test_a_row_with_no_root_is_null_with_one_warning(run):
    done = run("solve notes.yaml:4 x y=[0.5,2,3] --json")
    assert value(done) == [pytest.approx(math.pi / 6), None, None]
    assert done.err.startswith("warning: ")
    assert len(done.err.splitlines()) == 1


def test_an_inequality_with_every_symbol_given_says_whether_it_holds(run):
    Path("a.yaml").write_text(Path("notes.yaml").read_text().replace("f * T = 1, subject: T", "f * T < 1"))
    assert run("eval a.yaml:2 f=2 T=0.1").out == "holds = True\n"


def test_leaving_a_condition_of_validity_is_a_warning(run):
    done = run("eval notes.yaml:4 x=200")
    assert done.status == 0
    assert "x < 100" in done.err


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("eval notes.yaml:1", "f"),
        ("eval notes.yaml:1 F=1", "Did you mean 'f'?"),
        ("eval notes.yaml:1 f=1 f=2", "twice"),
        ("eval notes.yaml:1 f=400 MHz", "'f=400 MHz'"),
        ("eval notes.yaml:1 f = 1", "no spaces"),
        ("eval notes.yaml:1 f=1kg", "f: "),
        ("eval notes.yaml:1 f=fast", "not a number"),
        ("eval notes.yaml:1 f=1,5", "ambiguous"),
        ("eval notes.yaml:1 f=1,5GHz", "ambiguous"),
        ("eval notes.yaml:1 f=1,000,000", "ambiguous"),
        ("eval notes.yaml:1 f=400:800MHz:5", "400MHz"),
        ("eval notes.yaml:1 f=1:2", "LOW:HIGH:COUNT"),
        ("eval notes.yaml:1 f=1:2:0.1", "number of points"),
        ("eval notes.yaml:1 f=0:2:5:log", "zero"),
        ("eval notes.yaml:1 f=1:2:1e12", "past the limit"),
        ("eval notes.yaml:1 f=1:2:100000 c=1:2:100000", "past the limit"),
        ("eval notes.yaml:1 f=[1,2] c=1,2,3", "same length"),
        ("eval notes.yaml:1 wavelength=1", "eqarchive solve"),
        ("eval notes.yaml:1 f=1 --unit kg", "kg"),
        ("eval notes.yaml:1 f=1 --plot a.png", "needs a sweep"),
        ("eval notes.yaml:1 f=1:2:3 --plot notes.yaml", ".png"),
        ("eval notes.yaml:7 x=1", "7a"),
        ("eval notes.yaml:8", "lost"),
        ("eval notes.yaml:table1", "eqarchive show"),
        ("solve notes.yaml:1 wavelength=1", "symbol to find"),
        ("solve notes.yaml:4 x y=0 --all", "--within"),
    ],
)
def test_a_bad_call_is_refused_with_its_cause(run, command, words):
    done = run(command)
    assert (done.status, done.out) == (2, "")
    assert words in done.err
    assert "unexpected" not in done.err


@pytest.mark.parametrize(
    "text",
    [
        "f\n1.5e8\n3e8\n",
        "f (MHz)\n150\n300\n",
        "f/GHz\n0,15\n0,3\n",
        "f (MHz),m (V)\n150,1\n300,5\n",
        "f（MHz）\n１５０\n３００\n",
        "f\nMHz\n150\n300\n",
        "f\n150 Mc/s\n0.3GHz\n",
        "Channel plan\n\nc;f [GHz]\n3E+08;0,15\n;\n300.000.000;0,3\n",
    ],
)
def test_a_csv_file_gives_a_row_for_each_of_its_own(run, text):
    Path("in.csv").write_text(text, encoding="utf-16")
    assert value(run("eval notes.yaml:1 --inputs in.csv --json")) == pytest.approx([2, 1])


def test_a_column_whose_unit_is_not_a_plain_multiple_is_converted_in_full(run):
    Path("a.yaml").write_text(
        "format: 1\nid: a\ntitle: A\nequations: [{id: 1, relation: y = T*P}]\n"
        "symbols: {y: {meaning: y}, T: {meaning: T, unit: K}, P: {meaning: P, unit: W}}"
    )
    Path("in.csv").write_text("T (degC),P (dBm)\n0,30\n-73.15,20\n")
    assert value(run("eval a.yaml:1 -i in.csv --json")) == pytest.approx([273.15, 20])


def test_a_models_list_is_shown_beside_its_answers(run):
    done = run("eval fenby:ring_pattern radius=2.5 wavelength=1 n_elements=40 theta=[0,0.1] --digits 3")
    assert done.out.splitlines()[1:3] == ["0            1", "0.1          0.472"]  # J0(10*pi*sin(0.05))


def test_one_commands_csv_is_the_next_ones_input(run, monkeypatch):
    written = run("eval notes.yaml:1 f=1e8:3e8:3 --unit cm --csv").out
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(written.encode())))
    done = run("solve notes.yaml:3 T --inputs - --json")
    assert value(done) == pytest.approx([1e-8, 0.5e-8, 1e-8 / 3])
    assert "'f [Hz]' is not used" in done.err


def test_a_column_of_the_symbol_sought_is_left_out(run):
    Path("in.csv").write_text("f,wavelength\n1,3\n")
    assert value(run("solve notes.yaml:1 f -i in.csv --json")) == pytest.approx([1e8])
    assert value(run("eval notes.yaml:1 -i in.csv --json")) == pytest.approx([3e8])


def test_every_bad_cell_is_reported_with_its_line(run):
    Path("in.csv").write_text("f,c\n1,fast\n\n,2\n3 kg,4\n")
    lines = run("eval notes.yaml:1 --inputs in.csv").err.splitlines()
    assert [f"in.csv:{number}:" in line for number, line in zip((2, 4, 5), lines, strict=True)] == [True] * 3


@pytest.mark.parametrize(("suffix", "start"), [("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")])
def test_a_plot_is_written_in_the_format_named(run, suffix, start):
    assert run(f"eval notes.yaml:1 f=1e6:1e9:20 --plot a.{suffix}").status == 0
    assert Path(f"a.{suffix}").read_bytes().startswith(start)


@pytest.mark.usefixtures("run")
def test_a_plot_has_a_curve_for_each_value_of_the_shorter_axis():
    [panel] = panels(answers.evaluate("notes.yaml:1", ["f=1:100:3:log", "c=[1,5]"], None))
    assert (panel.x_label, panel.y_label, panel.log_x) == ("f [Hz]", "wavelength [m]", True)
    assert [series.label for series in panel.series] == ["c = 1 m/s", "c = 5 m/s"]
    np.testing.assert_allclose(panel.series[1].y, [5, 0.5, 0.05])
