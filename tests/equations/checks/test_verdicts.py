"""Claims whose truth is known, most of which mislead SymPy or plain floating point."""

from functools import cache
from pathlib import Path

import pytest

import eqarchive
from eqarchive.checking.jobs import outcomes

pytestmark = pytest.mark.slow

FILES = ("claims.yaml", "hard_claims.yaml", "language_claims.yaml")
PAPERS = [eqarchive.load(Path(__file__).with_name(name)) for name in FILES]
CLAIMS = [(paper, spec.id) for paper in PAPERS for spec in paper.file.checks]
WANTED = {"true": {"proved", "supported"}, "false": {"refuted"}, "open": {"undecided"}}


@cache
def history(paper, name):
    return list(outcomes(paper, paper.checks[name]))


@pytest.mark.parametrize(("paper", "name"), CLAIMS, ids=[f"{paper.id}:{name}" for paper, name in CLAIMS])
def test_a_claim_gets_its_right_verdict_at_every_stage(paper, name):
    assert {outcome.verdict for outcome in history(paper, name)} <= WANTED[name.split("-")[0]]


def final(name, paper=0):
    return history(PAPERS[paper], name)[-1]


def test_a_refutation_shows_the_point_and_both_sides():
    example = final("false-tiny").counterexample
    p = float(example.point["p"])
    assert (float(example.left), float(example.right)) == pytest.approx((1.6e-19 * p, 3.2e-19 * p), abs=0)


def test_sides_that_differ_late_are_shown_with_enough_digits():
    example = final("false-ramanujan", 1).counterexample
    assert example.left.startswith("262537412640768743.99999999999925")


@pytest.mark.parametrize("name", ["true-rectified", "false-rectified", "true-left"])
def test_the_result_says_when_the_numerics_overrule_sympy(name):
    assert "numerics disagree and they decide" in final(name).summary


def test_a_value_patched_in_at_the_point_is_kept_from_sympy():
    """SymPy's own limit of it is the patch, 7. Without the patch, the two witnesses agree."""
    outcome = final("false-patched")
    assert (outcome.steps[-1].words, outcome.steps[-1].text) == ("So the limit is", "1")
    assert "numerics disagree" not in outcome.summary


def test_lhospitals_rule_establishes_zero_over_zero_and_differentiates_twice():
    outcome = final("true-hospital")
    assert outcome.verdict == "proved"
    assert [step.text for step in outcome.steps].count("0/0") == 2
    assert any("twice" in step.words for step in outcome.steps)
    assert outcome.steps[-1].text == "N"


@pytest.mark.parametrize(
    ("paper", "name"), [(0, "true-rayleigh"), (1, "true-two-media"), (1, "true-catenary")]
)
def test_a_stationary_point_is_proved_by_euler_lagrange(paper, name):
    assert final(name, paper).verdict == "proved"
    assert "Euler" in final(name, paper).method


def test_the_symbolic_witness_sees_a_broken_interface_condition():
    assert "SymPy accepts" not in final("false-kink-ignored", 1).summary


def test_an_approximation_reports_its_worst_error():
    assert final("true-sine").measured["worst_error"] == pytest.approx(0.03**2 / 6, rel=1e-3)


def test_the_same_claim_gives_the_same_outcome_again():
    assert list(outcomes(PAPERS[0], PAPERS[0].checks["false-follows"])) == history(PAPERS[0], "false-follows")


def test_a_refuted_series_shows_the_true_coefficient_beside_the_written_one():
    outcome = final("false-series-coefficient", 2)
    assert "term in x^5" in outcome.summary
    sides = outcome.counterexample.left, outcome.counterexample.right
    assert tuple(map(float, sides)) == pytest.approx((1 / 120, 1 / 121))
