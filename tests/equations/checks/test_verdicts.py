"""Claims whose truth is known, most of which mislead SymPy or plain floating point."""

from functools import cache
from pathlib import Path

import numpy as np
import pytest

import eqarchive
from eqarchive.checking.jobs import outcomes
from eqengine.checks.proof import reconcile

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


@pytest.mark.parametrize(
    ("name", "certified"),
    [
        ("true-small-angle", True),
        ("true-weak-resonance", True),
        ("true-fresnel-zone", True),
        ("true-stirling", True),
        ("true-tangent-line", True),
        ("true-within-a-disc", True),
        ("true-dropped-abs", True),
        ("true-without-end", False),
        ("true-means", False),
        ("true-basel", False),
        ("false-weak-resonance", False),
    ],
)
def test_only_a_claim_that_enclosures_cover_is_certified(name, certified):
    assert final(name, 1).certified is certified


def test_the_worst_error_across_a_resonance_is_the_real_one():
    p = 13**0.5 * (1 + np.linspace(-1e-3, 1e-3, 200_001))
    exact = 1 + p / 2000 + 1e-5 / (1 - p**2 / 13 + 1e-4j)
    worst = abs(1 - 1 / exact).max()
    passing = final("true-weak-resonance", 1).measured
    assert passing["worst_error"] == pytest.approx(worst, rel=2e-4)
    assert worst <= passing["error_bound"] <= worst * 1.001
    assert final("false-weak-resonance", 1).measured["error"] == pytest.approx(worst, rel=2e-4)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("open-terms-tend-to-one", "sum over r diverges, as its terms do not tend to zero"),
        ("open-hidden-harmonic", "no faster than 1/n"),
        ("open-principal-value", "diverges (at s = 1)"),
        ("open-path-unsaid", "depend on the path"),
        ("open-geometric", "Narrow the ranges"),
    ],
)
def test_an_undecided_result_says_why(name, words):
    assert words in final(name, 1).summary


def test_an_estimate_is_named_and_an_enclosure_is_not_called_one():
    assert final("true-basel", 1).estimated == "the tail of a series"
    assert "estimated error for the tail of a series" in final("true-basel", 1).method
    assert not final("true-poisson").estimated


@pytest.mark.parametrize(("name", "sympy_says"), [("true-basel", False), ("false-basel", True)])
def test_an_estimate_does_not_overrule_sympy(name, sympy_says):
    assert reconcile(history(PAPERS[1], name)[0], sympy_says, "SymPy").verdict == "undecided"


def test_a_limit_over_the_integers_must_go_to_infinity(tmp_path):
    path = tmp_path / "paper.yaml"
    check = "{id: c, kind: limit, expression: n, variable: n, to: 0, equals: 0, over: integers}"
    path.write_text(f"format: 1\nid: p\ntitle: P\nsymbols: {{n: {{meaning: a count}}}}\nchecks: [{check}]\n")
    with pytest.raises(eqarchive.Error, match="must go 'to' oo"):
        eqarchive.load(path)
