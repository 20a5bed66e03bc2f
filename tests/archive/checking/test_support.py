"""An equation's support is the strongest thing that a passing check shows of it."""

import pytest

import eqarchive
from eqarchive.checking.differences import differing_text
from eqarchive.checking.support import supports
from eqarchive.checking.totals import tally
from eqarchive.cli.reports.details import find_supports

PAPER = """\
format: 1
id: notes
title: Notes
symbols:
  x: {meaning: a number, unit: 1, range: [1, 2]}
  y: {meaning: another, unit: 1, range: [1, 20]}
  z: {meaning: a third, unit: 1, range: [1, 20]}
  u: {meaning: one with no unit, range: [1, 2]}
equations:
  - {id: printed, relation: y = 3*x}
  - {id: derived, relation: z = 2*x + 1}
  - {id: premise, relation: z - 1 = 2*x}
  - {id: definition, relation: y = 5*x}
  - {id: dimensions, relation: y = 7*x}
  - {id: none, relation: y = 7*u}
  - {id: named, relation: y = 9*x, definition: true}
  - {id: wrong, relation: z = 2*x - 1}
  - {id: fitted, relation: y = 4*x}
  - {id: whole, parts: [{id: good, relation: z = 1 + 2*x}, {id: bare, relation: z = u}]}
checks:
  - {id: sound, kind: follows, equation: [derived, good], from: [premise]}
  - {id: again, kind: identity, equation: definition, let: {x: y/5}, restates: true}
  - {id: unsound, title: It follows, kind: follows, equation: wrong, from: [premise]}
examples:
  - {equation: printed, given: {x: 1}, expect: 3, printed: true}
  - {equation: dimensions, given: {x: 1}, expect: 7, origin: arithmetic}
  - {equation: fitted, given: {x: 1}, expect: 5, rtol: 0.3, printed: true, measurement: true}
  - {equation: fitted, given: {x: 1}, expect: 4, printed: true, assumes: That x is 1}
"""

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    path = tmp_path_factory.mktemp("support") / "notes.yaml"
    path.write_text(PAPER, "utf-8")
    return eqarchive.load(path)


@pytest.fixture(scope="module")
def results(paper):
    return eqarchive.check(paper, workers=1)


def test_each_equation_gets_the_strongest_support_that_was_shown(paper, results):
    found = {label: support.level for label, support in supports(paper, results).items()}
    levels = ("printed", "derived", "premise", "definition", "dimensions", "none")
    assert found == {level: level for level in levels} | {
        "named": "definition",
        "wrong": "dimensions",
        "fitted": "dimensions",
        "good": "derived",
        "bare": "none",
        "whole": "none",
    }


def test_show_runs_a_check_and_does_not_believe_the_file(paper):
    with pytest.warns(eqarchive.EquationWarning, match="notes:unsound is refuted"):
        assert find_supports(paper["wrong"], paper)["wrong"].level == "dimensions"


def test_dimensions_and_arithmetic_are_counted_apart(results):
    assert tally(results) == {
        "proved": 1,
        "supported": 2,
        "dimensions": 9,
        "arithmetic": 1,
        "measurement": 1,
        "restatement": 1,
        "failed": 1,
    }


def test_a_claim_that_fails_is_not_worded_as_a_fact(results):
    assert [result.caption for result in results if not result.ok] == ["Claimed, but not so: It follows"]


@pytest.mark.parametrize(
    ("first", "second", "wanted"),
    [
        ("a*b + a*c + a*b", "a*b - a*c + a*b", (["+"], ["-"])),
        ("k_1*x + k_1*y", "k_2*x + k_1*y", (["k_1"], ["k_2"])),
        ("R/(pi*L)", "R/(2*pi*L)", ([], ["2*"])),
        ("f(x/2)", "f(x/2)*g(y/2)", ([], ["*g(y/2)"])),
        ("a/(f(x/2)) + 1", "b/(f(x/2)*g(y/2)) + 1", (["a"], ["b", "*g(y/2)"])),
        ("row 1: 0.45", "row 1: 0.55", (["0.45"], ["0.55"])),
    ],
)
def test_only_the_part_that_differs_is_marked(first, second, wanted):
    sides = differing_text(first, second)
    assert tuple([text for text, differs in side if differs] for side in sides) == wanted
    assert ["".join(text for text, _ in side) for side in sides] == [first, second]
