"""check, errata and build."""

from pathlib import Path
from xml.etree import ElementTree

import pytest

pytestmark = pytest.mark.slow

CLAIMS = """\
format: 1
id: claims
title: Claims
symbols:
  x: {meaning: a number, range: [1, 2]}
  y: {meaning: another, range: [1, 2]}
equations:
  - {id: 1, relation: y = 2*x + 1}
checks:
  - {id: double, kind: identity, relation: sin(2*x) = 2*sin(x)*cos(x)}
  - {id: wrong, kind: identity, title: Two & two <make> five, relation: 2*x + 2*x = 5*x}
"""


@pytest.fixture(autouse=True)
def claims(run):
    Path("claims.yaml").write_text(CLAIMS)


def test_a_sound_paper_is_one_line_of_summary(run):
    done = run("check notes.yaml:3")
    assert done.status == 0
    header, summary, last = done.out.splitlines()
    assert (header.split()[0], summary.split()[0], summary.split()[-1]) == ("paper", "notes", "0")
    assert last.endswith("in order.")


def test_a_refutation_shows_the_point_and_both_sides(run):
    done = run("check claims.yaml")
    assert done.status == 1
    shown = {line.split()[0]: line.split()[-1] for line in done.out.splitlines() if line.strip()}
    x = float(shown["at"])
    assert [float(shown["left"]), float(shown["right"])] == pytest.approx([4 * x, 5 * x], rel=1e-5)
    assert "claims:double" not in done.out
    assert "    Claimed, but not so: Two & two" in done.out
    assert "1 of 2 checks failed." in done.out


def test_verbose_shows_the_checks_that_pass_and_their_steps(run):
    out = run("check notes.yaml:period -v").out
    assert "ok  notes:period  (follows)  proved" in out
    assert "    1. " in out


def test_json_and_junit_agree_with_the_status(run):
    done = run("check claims.yaml --json --junit reports/out.xml")
    assert done.status == 1
    assert [(r["id"], r["verdict"], r["ok"]) for r in done.json()] == [
        ("double", "proved", True),
        ("wrong", "refuted", False),
    ]
    [suite] = ElementTree.parse("reports/out.xml").getroot()
    assert (suite.get("name"), suite.get("tests"), suite.get("failures")) == ("claims", "2", "1")
    assert "Two & two <make> five" in suite.find("testcase[@name='wrong']/failure").text


def test_mutation_fails_where_nothing_covers_an_equation(run):
    Path("claims.yaml").write_text(CLAIMS.rpartition("  - {id: wrong")[0])
    report = run("check claims.yaml --mutate --json")
    assert report.status == 1
    assert report.json()["caught"] == 0 < report.json()["mutants"] == len(report.json()["survivors"])
    assert "No check covers claims:1." in run("check claims.yaml --mutate --junit out.xml").out
    assert ElementTree.parse("out.xml").getroot().get("failures") == "1"


def test_errata_give_both_readings_and_the_evidence(run):
    [erratum] = run("errata notes.yaml --json").json()
    assert [erratum[key] for key in ("id", "source_reads", "corrected")] == [
        "notes:3",
        "wavelength = c/T",
        "wavelength = c*T",
    ]
    assert erratum["evidence"].split()[0] in run("errata notes.yaml").out


def test_build_writes_each_page_that_list_names(run):
    done = run("build notes.yaml --out out")
    assert (done.status, done.out.strip()[-10:]) == (0, "index.html")
    assert all(Path("out", item["page"]).is_file() for item in run("list notes.yaml --json").json())


def test_build_fails_with_a_refuted_check(run):
    done = run("build claims.yaml")
    assert done.status == 1
    assert "wrong" in done.err
