"""Equations that a plugin derives in SymPy."""

import json
import pickle
import subprocess
import sys
from types import ModuleType

import pytest
import sympy as sp
from typer.testing import CliRunner

import eqarchive
from eqarchive.caching.keys import fingerprint
from eqarchive.catalogue import Catalogue
from eqarchive.checking.cache import Cache
from eqarchive.checking.jobs import Job, outcomes
from eqarchive.cli.app import app

PAPER = """format: 1
id: fall
title: A fall
symbols:
  s: {meaning: distance, unit: m}
  v: {meaning: speed, unit: m/s}
  p: {meaning: speed squared, unit: m^2/s^2}
  g: {meaning: acceleration, unit: m/s^2, assume: positive}
  t: {meaning: time, unit: s, assume: positive}
equations:
  - {id: 1, relation: s = g*t^2/2}
  - {id: 2, sympy: speed}
  - {id: 3, relation: p = v^2, using: [2]}
checks:
  - {id: energy, kind: identity, relation: rhs(2)^2 = 2*g*rhs(1)}
"""


@pytest.fixture
def paper_with(tmp_path, monkeypatch):
    def make(derive):
        def speed(equations, symbols):
            return derive(equations, symbols)

        (tmp_path / "fall.yaml").write_text(PAPER)
        plugin, catalogue = ModuleType("falling"), Catalogue()
        plugin.eqarchive_papers = eqarchive.hookimpl(lambda: {"fall": tmp_path / "fall.yaml"})
        plugin.eqarchive_equations = eqarchive.hookimpl(lambda: [speed])
        catalogue.register("fall", plugin)
        monkeypatch.setattr("eqarchive.catalogue.installed", lambda: catalogue)
        return catalogue.paper("fall")

    return make


def right(equations, symbols):
    return sp.Eq(symbols["v"], equations[1].rhs.diff(symbols["t"]))


def wrong(equations, symbols):
    return sp.Eq(symbols["v"], 2 * right(equations, symbols).rhs)


def test_it_is_derived_once_and_only_when_it_is_used(paper_with):
    calls = []
    paper = paper_with(lambda *given: calls.append(1) or right(*given))
    assert (paper["1"](g=10, t=2), calls) == (20, [])
    assert paper["3"](g=10, t=2) == 400
    assert paper["2"].solve("t", v=30, g=10) == 3
    assert (paper["2"].text, calls) == ("v = g*t", [1])
    assert pickle.loads(pickle.dumps(paper_with(right)["2"]))(g=10, t=2) == 20


def test_it_is_checked_and_its_result_is_in_the_cache_keys(paper_with, tmp_path):
    papers = [paper_with(right), paper_with(right), paper_with(wrong)]
    assert [next(outcomes(paper, paper.checks["energy"])).passed for paper in papers] == [True, True, False]
    assert next(outcomes(papers[0], papers[0].checks["2.dimensions"])).passed
    for key in (lambda p: Cache(tmp_path).key(p, Job(0, ("energy",))), lambda p: fingerprint(p["2"])):
        first, same, other = map(key, papers)
        assert first == same != other


@pytest.mark.parametrize(
    ("derive", "words"),
    [
        (lambda e, s: 1 / 0, "speed failed: ZeroDivisionError"),
        (lambda e, s: e["11"], "no equation '11'"),
        (lambda e, s: e["3"], "circular"),
        (lambda e, s: None, "two sides"),
        (lambda e, s: sp.Eq(s["v"], sp.Symbol("u")), "'u' is not a declared symbol"),
        (lambda e, s: sp.Eq(s["v"], sp.DiracDelta(s["s"])), "DiracDelta"),
        (lambda e, s: sp.Eq(s["v"], sp.Symbol("s", positive=True)), "s is positive, but it is declared real"),
    ],
)
def test_a_fault_is_reported_at_its_line(paper_with, derive, words):
    with pytest.raises(eqarchive.PaperError, match=rf"fall.yaml:12: .*{words}"):
        paper_with(derive)["2"](g=1, t=1)


def test_a_search_leaves_out_a_paper_whose_derivation_fails(paper_with):
    paper_with(lambda e, s: 1 / 0)
    with pytest.warns(eqarchive.PluginWarning, match="ZeroDivisionError"):
        done = CliRunner().invoke(app, ["search", "fall", "--json"], catch_exceptions=False)
    assert json.loads(done.stdout) == []


def test_a_bare_file_cannot_have_one(tmp_path):
    (tmp_path / "fall.yaml").write_text(PAPER)
    with pytest.raises(eqarchive.PaperError, match=r":12: .*only an installed plugin"):
        eqarchive.load(tmp_path / "fall.yaml")


def test_the_bundled_ones_are_the_averages_worked_by_hand():
    A, B, g_3, g_5 = 2, 3, 5, 7
    by_hand = A * (3 / 4 * g_3 * (A**2 + 2 * B**2) + 5 / 8 * g_5 * (A**4 + 6 * A**2 * B**2 + 3 * B**4))
    paper = eqarchive.paper("mallik")
    assert paper["in_phase_A"](A=A, B=B, g_3=g_3, g_5=g_5) == by_hand
    assert eqarchive.get(f"{paper.path}:in_phase_B")(A=B, B=A, g_3=g_3, g_5=g_5) == by_hand


@pytest.mark.slow
def test_opening_every_paper_does_not_import_sympy():
    program = "import sys, eqarchive; eqarchive.papers(); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
