"""A result says no more than its check shows."""

import pytest

import eqarchive
from eqarchive.cli.reports.verdicts import print_results
from eqarchive.paperfile.kinds.workbench import Workbench
from eqarchive.site.content.paper_results import PaperResults
from eqengine.checks.judge import Ledger, Refuted

HEAD = """\
format: 1
id: notes
title: Notes
symbols:
  x: {meaning: a number, range: [0.1, 0.2]}
  y: {meaning: its double, range: [1, 2]}
equations:
  - {id: 1, relation: y = 2*x, status: added, definition: true}
"""
WRONG = "equation: 1, given: {x: 1}, expect: 3, holds: false, reason: It is 2"
CLAIMS = f"""\
checks:
  - {{id: restatement, kind: identity, equation: 1, let: {{x: y/2}}, restates: true}}
  - {{id: measurement, kind: approximation, relation: sin(x) = x, rtol: 0.007, measurement: true}}
  - {{id: failed, kind: approximation, relation: sin(x) = x, rtol: 0.001, measurement: true}}
examples:
  - {{id: holds, equation: 1, given: {{x: 1}}, expect: 2, origin: arithmetic, assumes: That x is 1}}
  - {{id: refuted, {WRONG}, printed: true}}
  - {{id: not_reproduced, {WRONG}, assumes: That x is 1}}
  - {{id: our_reading, {WRONG}, ours: true}}
"""


@pytest.fixture(scope="module")
def checked(tmp_path_factory):
    path = tmp_path_factory.mktemp("standing") / "notes.yaml"
    path.write_text(HEAD + CLAIMS, "utf-8")
    paper = eqarchive.load(path)
    return PaperResults(paper, eqarchive.check(paper, workers=1))


def test_each_key_gives_its_standing(checked):
    assert len(checked.results) == 7
    assert [row["standing"] for row in checked.results] == [row["id"] for row in checked.results]
    assert [checked.by_id[id].origin for id in ("holds", "refuted", "failed")] == [
        "arithmetic",
        "printed",
        None,
    ]
    assert (checked.paper["1"].status, checked.paper["1"].definition) == ("added", True)


def test_only_the_authors_own_claim_is_listed_as_refuted(checked):
    assert [result.id for result in checked.failed_claims] == ["refuted"]
    assert [result.id for result in checked.unreproduced_claims] == ["not_reproduced"]


def test_the_terminal_counts_each_standing_apart(checked, capsys):
    print_results(checked.results, [checked.paper], verbose=True)
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert lines[-7:-1] == [
        "paper equations printed derived premise definition dimensions none",
        "notes 1 0 0 0 1 0 0",
        "",
        "paper checks proved supported dimensions refuted as expected other failed",
        "notes 7 0 0 0 1 5 1",
        "Other: 1 arithmetic, 1 measured, 1 restated, 1 not reproduced, 1 our reading.",
    ]
    assert "ok notes:not_reproduced (example) not reproduced under our assumptions" in lines
    assert "assumes That x is 1" in lines


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("ours: true", "needs 'holds: false'"),
        ("holds: false, reason: r, measurement: true", "cannot have"),
        ("printed: true, origin: arithmetic", "not printed"),
    ],
)
def test_keys_that_contradict_each_other_are_refused(tmp_path, keys, words):
    path = tmp_path / "notes.yaml"
    path.write_text(f"{HEAD}examples:\n  - {{equation: 1, given: {{x: 1}}, expect: 2, {keys}}}\n", "utf-8")
    with pytest.raises(eqarchive.PaperError, match=f"notes.yaml:10: .*{words}"):
        eqarchive.load(path)


def test_a_measurement_reports_its_errors_and_its_guard():
    ledger = Ledger()
    work = Workbench(None, [], ledger)
    work.measurement("The estimate", [82, 71], [100, 100], rtol=0.35)
    alone = next(ledger.outcomes())
    assert "Off by -18%, -29%. The check would fail beyond 35%" in alone.summary
    assert "agree" not in alone.summary
    work.measurement("Another", 101, 100, rtol=0.02)
    work.measurement("The level", 5.5, 5, atol=1, unit="dB")
    assert next(ledger.outcomes()).summary == "The largest error is +0.5 dB and -29%."


def test_a_measurement_fails_beyond_its_guard_and_needs_one():
    work = Workbench(None, [], Ledger())
    with pytest.raises(Refuted):
        work.measurement("The estimate", 60, 100, rtol=0.35)
    with pytest.raises(eqarchive.ArgumentError, match="one guard"):
        work.measurement("The estimate", 60, 100)
