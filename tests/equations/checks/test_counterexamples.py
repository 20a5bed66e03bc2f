"""A counterexample can be redone on a calculator. The expected values are worked here from its own point."""

import math
from textwrap import dedent

import pytest

import eqarchive
from eqarchive.checking.jobs import Job, outcomes, run_check

FILE = """
    format: 1
    id: slips
    title: Slips
    symbols:
      f: {meaning: frequency, unit: Hz, assume: positive, range: [1e6, 1e9]}
      L: {meaning: inductance, unit: H, assume: positive, range: [1e-8, 1e-5]}
      C: {meaning: capacitance, unit: F, assume: positive, range: [1e-12, 1e-9]}
      R: {meaning: resistance, unit: ohm, assume: positive, range: [10, 1000]}
      I: {meaning: current, unit: A, assume: positive, range: [0.001, 0.1]}
      V: {meaning: voltage, unit: V, assume: positive}
      x: {meaning: a number, unit: 1, range: [0, 10]}
      y: {meaning: another, unit: 1, range: [0, 10]}
    equations:
      - {id: 1, relation: f = 1/(2*pi*sqrt(L*C))}
      - {id: 2, relation: V = I*R}
    checks:
      - {id: resonance, kind: follows, relation: f = 1/(pi*sqrt(L*C)), from: [1, 2]}
      - {id: cancels, kind: identity, relation: V*I*R/R = 2*V*I}
      - {id: lost-unit, kind: identity, relation: I*R = 2*I*R, let: {R: 50}}
      - {id: two-units, kind: follows, relation: V*I = I*R^2, from: [2]}
      - {id: sliver, kind: identity, relation: x = 2*x, where: [x > 3.13, x < 3.17]}
      - {id: step, kind: identity, relation: "Piecewise((2*x, Abs(y - 4.5) < 0.4), (x, True)) = x"}
      - {id: close, kind: identity, relation: 22/7 = pi}
      - {id: huge, kind: identity, relation: exp(10^7*(x + 1)) = exp(2*10^7*(x + 1))}
      - {id: rough, kind: approximation, relation: sin(x) ~= x, rtol: 0.01, ranges: {x: [0.01, 0.33]}}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    path = tmp_path_factory.mktemp("slips") / "slips.yaml"
    path.write_text(dedent(FILE))
    return eqarchive.load(path)


def refutation(paper, name):
    return next(run_check([paper], Job(0, (name,)))).outcome


def test_the_values_are_round_and_have_units_and_the_point_stays_plain_numbers(paper):
    example = refutation(paper, "resonance").counterexample
    point = {name: float(value) for name, value in example.point.items()}
    resonance = 1 / (2 * math.pi * math.sqrt(point["L"] * point["C"]))
    assert (float(example.left), float(example.right)) == pytest.approx((resonance, 2 * resonance))
    assert point["V"] == pytest.approx(point["I"] * point["R"])
    assert (point["L"], point["C"]) == (2e-7, 2e-11) or (point["L"], point["C"]) == (5e-7, 5e-11)
    assert example.worked.chosen == {"L": f"{point['L'] * 1e9:g} nH", "C": f"{point['C'] * 1e12:g} pF"}
    assert example.worked.found == {"f": f"{resonance / 1e6:.7g} MHz"}
    assert example.worked.left == f"{resonance / 1e6:.4g} MHz"


def test_a_symbol_that_cancels_is_left_out(paper):
    assert refutation(paper, "cancels").counterexample.worked.chosen.keys() == {"V", "I"}


def test_a_symbol_that_only_chooses_a_branch_is_kept(paper):
    chosen = refutation(paper, "step").counterexample.worked.chosen
    assert abs(float(chosen["y"]) - 4.5) < 0.4


def test_each_side_has_its_own_unit_or_none_if_a_plain_number_was_put_in(paper):
    worked = refutation(paper, "two-units").counterexample.worked
    assert worked.left.endswith("W")
    assert not worked.right.endswith("W")
    worked = refutation(paper, "lost-unit").counterexample.worked
    assert float(worked.right) == 2 * float(worked.left)


def test_a_round_point_still_meets_the_conditions(paper):
    assert refutation(paper, "sliver").counterexample.worked.chosen["x"] in ("3.14", "3.15", "3.16")


def test_sides_have_digits_enough_to_differ_at_any_size(paper):
    worked = refutation(paper, "close").counterexample.worked
    assert (worked.left, worked.right) == ("3.14286", "3.14159")
    worked = refutation(paper, "huge").counterexample.worked
    exponent = 1e7 * (float(worked.chosen["x"]) + 1) / math.log(10)
    assert worked.left.endswith(f"e{math.floor(exponent)}")


def test_an_approximations_error_is_that_at_the_round_point(paper):
    outcome = refutation(paper, "rough")
    assert outcome.counterexample.point == {"x": "0.3"}
    assert outcome.measured["error"] == pytest.approx(0.3 / math.sin(0.3) - 1)


def test_no_search_is_made_where_nobody_reads_the_point(paper):
    assert next(outcomes(paper, paper.checks["resonance"])).counterexample.worked is None
