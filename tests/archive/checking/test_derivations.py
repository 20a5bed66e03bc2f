"""Derivations that a plugin writes in Python."""

import time

import pytest
import sympy as sp

import eqarchive
from eqarchive.extensions import Extensions
from eqarchive.paperfile.build import read_paper

pytestmark = pytest.mark.slow


@pytest.fixture
def paper(write):
    """A paper whose one declared check runs the function given."""

    def paper(function):
        function.__name__ = "it"
        hook = eqarchive.hookimpl(lambda: [function])
        path = write("checks:\n  - {id: it, kind: derivation, equation: 1}\n")
        plugin = type("Plugin", (), {"eqarchive_derivations": staticmethod(hook)})
        return read_paper(path, Extensions("notes", "test", plugin()))

    return paper


def outcome(paper, **options):
    return next(result for result in eqarchive.check(paper, **options) if result.id == "it")


def test_claims_in_sympy_are_proved_with_their_steps(paper):
    def derivation(work):
        f, c, x = work.symbols("f c x")
        work.step("The wavelength is", work.equation(1).rhs)
        work.identity("A wave goes one wavelength in a cycle", work.equation(1).rhs * f, c)
        work.limit("It is long at low frequency", 1 / work.equation(1).rhs, f, 0, 0)
        u = sp.Function("u", real=True)(x)
        work.stationary("A line is shortest", sp.Integral(u.diff(x) ** 2, (x, 0, 1)), {u: x}, [x])

    result = outcome(paper(derivation))
    assert result.verdict == "proved"
    assert (result.steps[0].words, result.steps[0].text) == ("The wavelength is", "c/f")


def test_mutants_reach_a_derivation(paper):
    def derivation(work):
        f, c = work.symbols("f c")
        work.identity("A wave goes one wavelength in a cycle", work.equation(1).rhs * f, c)

    assert [s for s in eqarchive.mutate(paper(derivation)).survivors if s.id == "notes:1"] == []


@pytest.mark.parametrize(
    ("derivation", "verdict", "words"),
    [
        (lambda work: work.agreement("Sums", [1, 2], [1, 2.1], rtol=0.01), "refuted", "1 of 2"),
        (lambda work: work.agreement("Sums", [1, 2], [1, 2, 3]), "refuted", "counts differ"),
        (lambda work: work.agreement("Sums", float("nan"), 1, rtol=1), "undecided", "could not be computed"),
        (lambda work: work.agreement("Bound", [1, 2], 3, relation="<"), "supported", "all 2"),
        (lambda work: work.step("Only words"), "undecided", "no claim"),
        (lambda work: work.equation(2), "undecided", "must list '2'"),
        (lambda work: 1 / 0, "undecided", "ZeroDivisionError"),
    ],
)
def test_a_derivation_passes_only_on_claims_that_hold(paper, derivation, verdict, words):
    result = outcome(paper(derivation))
    assert result.verdict == verdict
    assert words in result.summary


def test_a_derivation_that_hangs_is_stopped(paper):
    result = outcome(paper(lambda work: time.sleep(600)), timeout=1)
    assert (result.verdict, result.ok) == ("undecided", False)
    assert "out of time" in result.summary
