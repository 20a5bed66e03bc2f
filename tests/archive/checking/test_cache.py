"""A cached outcome is the one that a fresh run gives, and only its writer believes it."""

import os
import random
from dataclasses import fields, make_dataclass, replace

import pytest

import eqarchive
from eqarchive.caching import signed
from eqarchive.caching.keys import fingerprint
from eqarchive.checking import diagnosis, run
from eqarchive.checking.cache import Cache
from eqarchive.checking.jobs import Job
from eqarchive.checking.reach import reach_of
from eqarchive.extensions import Extensions
from eqengine.errors import EquationWarning
from eqengine.expr.variables import Variable
from eqengine.workers import Finished

PAPER = """format: 1
id: notes
title: Notes
symbols:
  x: {{meaning: a number, range: [0, {top}]}}
  a: {{meaning: an end, range: [{low}, 4]}}
  λ: {{meaning: a factor, value: {factor}}}
  w: {{meaning: a signed number, range: [{sign}, 2]}}
  d: {{meaning: a length, unit: {unit}}}
  h: {{meaning: a height, unit: m}}
  y: {{meaning: a result}}
  z: {{meaning: a part}}
equations:
  - {{id: 1, relation: z = x^{power}}}
  - {{id: 2, relation: y = λ*z, using: [1]}}
  - {{id: 3, relation: h = 2*d, source_reads: h = {misprint}*d}}
tables: [{{id: t, file: t.csv, columns: {{d: {{meaning: d, unit: m}}, h: {{meaning: h, unit: m}}}}}}]
checks:
  - id: small
    kind: approximation
    atol: {atol}
    relation: |
      cos(0) - 1 =
      x^3
  - {{id: bound, kind: approximation, atol: 0.1, relation: 1/(1 + a) = 0.25}}
  - {{id: sign, kind: approximation, atol: 0.1, relation: abs(w) = w, where: [w > {floor}]}}
  - {{id: rows, kind: table, table: t, equation: 3, columns: {{d: d, h: h}}, atol: 0.01}}
examples:
  - {{equation: 2, given: {{x: 2}}, expect: {expect}}}
"""
CHOICES = {
    "top": ["0.1", "3"], "low": ["3", "0"], "factor": ["2", "3"], "sign": ["1", "-2"], "unit": ["m", "km"],
    "power": ["2", "3"], "misprint": ["3", "4"], "atol": ["0.01", "1e-9"], "floor": ["-1", "0"],
    "expect": ["8", "16"], "cell": ["4", "5"],
}  # fmt: skip
FIRST = {name: values[0] for name, values in CHOICES.items()}


@pytest.fixture
def ran(monkeypatch):
    """Run jobs in this process, and list them."""
    jobs_run = []

    def run_here(pool, function, jobs):
        jobs_run.extend(jobs)
        return ((job, Finished(list(function(pool._shared, job))[-1])) for job in jobs)

    monkeypatch.setattr(run.Pool, "run", run_here)
    for name in ("ALLOWANCE", "ALLOWANCE_IF_EXPECTED"):  # enough to find a repair to keep, and soon spent
        monkeypatch.setattr(diagnosis, name, 100)
    monkeypatch.setattr(diagnosis, "_PATIENCE", 1)
    return jobs_run


def paper(folder, **changes):
    values = FIRST | changes
    (folder / "t.csv").write_text(f"d,h\n1,2\n2,{values['cell']}\n")
    (folder / "notes.yaml").write_text(PAPER.format(**values), "utf-8")
    return eqarchive.load(folder / "notes.yaml")


@pytest.mark.slow
def test_after_any_edit_the_cached_results_are_the_fresh_ones(tmp_path, ran):
    chance, state, verdicts = random.Random(1965), dict(FIRST), set()
    for name in [*chance.sample(list(CHOICES), len(CHOICES)), *chance.choices(list(CHOICES), k=6)]:
        state[name] = chance.choice([value for value in CHOICES[name] if value != state[name]])
        edited = paper(tmp_path, **state)
        fresh = eqarchive.check(edited)
        assert eqarchive.check(edited, cache=tmp_path / "cache") == fresh, name
        ran.clear()
        assert eqarchive.check(edited, cache=str(tmp_path / "cache")) == fresh, name
        assert len(ran) == sum(result.verdict == "undecided" for result in fresh)
        verdicts.add(tuple(result.verdict for result in fresh))
    assert len(verdicts) > 4


def test_a_field_added_to_a_class_joins_its_key():
    more = make_dataclass("Variable", [("extra", int, 0)], bases=(Variable,), frozen=True)
    assert fingerprint(more("x")) == fingerprint(more("x"))
    for field in fields(more):
        assert fingerprint(more("x")) != fingerprint(replace(more("x"), **{field.name: "other"})), field.name


def test_what_cannot_be_seen_into_never_matches():
    assert fingerprint(len) != fingerprint(len)
    assert fingerprint(["a", "b"]) != fingerprint(["a', 'b"]) != fingerprint([["a"], "b"])


@pytest.mark.slow
def test_the_keys_of_a_bundled_paper_recur(tmp_path):
    pearson = eqarchive.paper("pearson")
    jobs = [Job(0, (name,)) for name, check in pearson.checks.items() if check.spec]
    first, second = (
        [cache.key(pearson, job) for job in jobs] for cache in (Cache(tmp_path), Cache(tmp_path))
    )
    assert first == second
    assert len(set(first)) == len(jobs)


@pytest.mark.parametrize("name", ["plugged/data/gains.json", "plugged/more.py", "beside.py"])
def test_a_key_follows_the_files_that_a_plugin_can_reach(tmp_path, monkeypatch, name):
    (tmp_path / "plugged/data").mkdir(parents=True)
    (tmp_path / "plugged/__init__.py").write_text("import math, beside\n")
    (tmp_path / name).write_text("1")
    monkeypatch.syspath_prepend(tmp_path)
    plugin = type(os)("plugged")
    plugin.__file__ = str(tmp_path / "plugged/__init__.py")
    plugged = replace(paper(tmp_path / "plugged"), extensions=Extensions("notes", "plugged", plugin))
    before = reach_of(plugged, prose=False)
    assert reach_of(plugged, prose=False) == before
    (tmp_path / name).write_text("2")
    assert reach_of(plugged, prose=False) != before


def test_an_edited_renamed_or_foreign_outcome_is_not_believed(tmp_path, ran, monkeypatch):
    def verdict(top):
        paper(tmp_path, top=top)
        return eqarchive.check(f"{tmp_path / 'notes.yaml'}:small", cache=tmp_path / top)[0].verdict

    passed = verdict("0.1")
    assert passed != verdict("3") == "refuted"
    (good,) = (tmp_path / "0.1").iterdir()
    (kept,) = (path for path in (tmp_path / "3").iterdir() if b'"point"' in path.read_bytes())  # no diagnosis
    with monkeypatch.context() as stranger:
        stranger.setattr(signed, "_key", lambda folder: b"someone else's")
        signed.save(kept, {"check": "small", "outcome": {"verdict": passed, "method": "", "summary": ""}})
    assert verdict("3") == "refuted"
    for forged in (kept.read_bytes().replace(b"refuted", b"proved"), good.read_bytes(), b"", b"\xff[" * 99):
        kept.write_bytes(forged)
        assert verdict("3") == "refuted"


def test_a_cache_that_cannot_be_written_costs_one_warning(tmp_path, ran):
    (tmp_path / "cache").write_text("a file")
    with pytest.warns(EquationWarning, match="cannot be written") as caught:
        results = eqarchive.check(paper(tmp_path), cache=tmp_path / "cache")
    assert len(caught) == 1
    assert all(result.ok for result in results)
