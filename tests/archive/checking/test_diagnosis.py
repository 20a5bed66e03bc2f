"""A refutation says how the sides differ, and which single edit would end it."""

import pytest

import eqarchive
from eqarchive.checking.diagnosis import diagnose
from eqarchive.checking.jobs import Job

PAPER = """\
format: 1
id: slips
title: Slips
symbols:
  f: {meaning: frequency, unit: Hz, assume: positive}
  omega: {meaning: angular frequency, unit: rad/s, assume: positive}
  L: {meaning: inductance, unit: H, assume: positive}
  C: {meaning: capacitance, unit: F, assume: positive}
  R: {meaning: resistance, unit: ohm, assume: positive}
  Q: {meaning: quality factor, unit: "1", assume: positive}
  x: {meaning: a number, range: [0.1, 1]}
  y: {meaning: a number, range: [0.1, 1]}
  t: {meaning: a time, range: [0.1, 1]}
  u: {meaning: a wave, of: [x, t]}
  w: {meaning: its partner, of: [x, t]}
equations:
  - {id: "6", relation: "Derivative(u, x) = -y*Derivative(w, t)", meaning: A line equation}
  - {id: "7", relation: "Derivative(w, x) = -Derivative(u, t)", meaning: The other}
  - {id: "8", relation: "Derivative(u, x, x) = -y*Derivative(u, t, t)", meaning: A wrong sign}
  - {id: "1", relation: omega = 1/sqrt(L*C), meaning: Resonance}
  - {id: "2", relation: omega = 2*pi*f, meaning: Angular frequency}
  - {id: "3", relation: f = 1/(pi*sqrt(L*C)), meaning: A lost factor}
  - {id: "4", relation: Q = omega*L/R, meaning: Series circuit}
  - {id: "5", relation: Q = sqrt(C/L)/R, meaning: A fraction upside down}
checks:
  - {id: factor, kind: follows, equation: "3", from: ["1", "2"]}
  - {id: upside_down, kind: follows, equation: "5", from: ["1", "4"]}
  - {id: sign, kind: identity, relation: cos(x + y) = cos(x)*cos(y) + sin(x)*sin(y)}
  - {id: bracket, kind: identity, relation: 2*sin(x)*cos(x) = sin(2)*x}
  - {id: limit, kind: limit, expression: (1 - cos(x))/x^2, variable: x, to: 0, equals: 1/4}
  - {id: wave, kind: follows, equation: "8", from: ["6", "7"]}
  - {id: hopeless, kind: identity, relation: exp(x) = 1 + sin(y)}
"""


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path = tmp_path_factory.mktemp("diagnosis") / "slips.yaml"
    path.write_text(PAPER)
    return path


def diagnosis(path, name):
    *_, last = diagnose([eqarchive.load(path)], Job(0, (name,)))
    return last.outcome


@pytest.mark.parametrize(
    ("name", "ratio", "item", "repair"),
    [
        ("factor", "1/2", "3", "f = 1/(2*pi*sqrt(L*C))"),
        ("upside_down", "L/C", "5", "Q = sqrt(L/C)/R"),
        ("sign", None, "sign", "cos(x + y) = cos(x)*cos(y) - sin(x)*sin(y)"),
        ("bracket", None, "bracket", "2*sin(x)*cos(x) = sin(2*x)"),
        ("limit", None, "limit", "1/2"),
        ("wave", "-1", "8", "Derivative(Derivative(u, x), x) = y*Derivative(Derivative(u, t), t)"),
        ("5.dimensions", None, "5", "Q = sqrt(L/C)/R"),
    ],
)
def test_the_slip_is_among_the_repairs(path, name, ratio, item, repair):
    found = diagnosis(path, name)
    assert found.ratio == ratio
    assert (f"slips:{item}", repair) in [(each.id, each.relation) for each in found.repairs]
    assert len(found.repairs) <= 3


def test_a_claim_that_no_edit_mends_gets_no_repair(path):
    found = diagnosis(path, "hopeless")
    assert (found.ratio, found.repairs) == (None, ())


@pytest.mark.slow
def test_every_repair_in_the_json_makes_its_check_pass(path, tmp_path):
    (row,) = (result.to_json() for result in eqarchive.check(f"{path}:factor", workers=1))
    assert row["repairs"][0]["id"] == "slips:3"
    paper = eqarchive.load(path)
    for repair in row["repairs"]:
        mended = tmp_path / "slips.yaml"
        mended.write_text(PAPER.replace(paper[repair["id"].partition(":")[2]].text, repair["relation"]))
        assert eqarchive.check(f"{mended}:factor", workers=1)[0].passed
