"""A build publishes all or nothing, and only into its own folder."""

import json
import re
import subprocess
import sys

import pytest

import eqarchive
from eqarchive import catalogue
from eqarchive.site import BuildFailed, build_site
from eqarchive.site.calculators.worksheet import worksheet
from eqarchive.site.content import paper_assets
from eqarchive.site.sphinx import run as sphinx_run
from eqarchive.site.storage import folder
from eqengine.workers import Deadlines

pytestmark = pytest.mark.slow


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def snapshot(site):
    files = (path for path in site.rglob("*") if path.is_file())
    return {path.relative_to(site).as_posix(): (path.read_bytes(), path.stat().st_mtime_ns) for path in files}


def test_importing_the_site_does_not_import_sphinx():
    code = "import sys, eqarchive.site; sys.exit(bool({'sphinx', 'numpy'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_rebuild_redoes_only_what_an_edit_touches(notes, tmp_path, monkeypatch):
    site, reports = tmp_path / "site", []
    assert build_site([str(notes)], site, progress=lambda *pair: reports.append(pair)) == site / "index.html"
    assert reports == sorted(reports)
    assert reports[-1][0] == reports[-1][1]
    (site / "CNAME").write_text("the user's own")
    first, worked = snapshot(site), []

    class WatchedPool(paper_assets.Pool):
        def run(self, function, jobs):
            worked.extend(job.label for job in jobs)
            return super().run(function, jobs)

    monkeypatch.setattr(paper_assets, "Pool", WatchedPool)

    build_site([str(notes)], site)
    assert snapshot(site) == first

    edit(notes, "x^3", "x^4")
    build_site([str(notes)], site)
    changed = {name for name, state in snapshot(site).items() if state != first[name]}
    assert worked == ["2"]
    assert {name for name in changed if name.endswith(".html")} == {
        "papers/notes.html",
        "papers/notes/2.html",
    }

    edit(notes, "  - {id: 3, meaning: A double., relation: y = 2*x}\n", "")
    build_site([str(notes)], site)
    assert first.keys() - snapshot(site).keys() == {"papers/notes/3.html"}
    assert "papers/notes/3" not in (site / "searchindex.js").read_text()


def test_a_failing_example_or_a_warning_leaves_the_last_site_intact(notes, tmp_path, monkeypatch):
    site = build_site([str(notes)], tmp_path / "site").parent
    before = snapshot(site)
    edit(notes, "x^2", "x^5")
    with pytest.raises(BuildFailed, match=r"notes:\S+ is refuted"):
        build_site([str(notes)], site)

    edit(notes, "x^5", "x*x")
    run = sphinx_run.run_sphinx
    broken = {"manual/api.md": b"# API\n\n[gone](nowhere.md)\n"}
    monkeypatch.setattr(
        "eqarchive.site.build.run_sphinx", lambda sources, *rest: run(sources | broken, *rest)
    )
    for _ in range(2):  # Sphinx's own cache must not swallow the warning the second time
        with pytest.raises(BuildFailed, match=r"nowhere\.md"):
            build_site([str(notes)], site)
    assert snapshot(site) == before


def test_a_draft_is_built_despite_an_open_check_and_says_so_on_every_page(notes, tmp_path):
    edit(notes, "expect: 9", "expect: 10")
    site = build_site([str(notes)], tmp_path / "site", draft=True).parent
    pages = [site / "index.html", *site.glob("papers/**/*.html"), *site.glob("checks/*.html")]
    assert [page for page in pages if "This is a draft." not in page.read_text("utf-8")] == []
    for name in ("papers/notes/1.html", "verification.html"):
        assert "open: refuted" in (site / name).read_text("utf-8")
    edit(notes, "expect: 10", "expect: 9")
    build_site([str(notes)], site, draft=True)
    assert [page for page in pages if "This is a draft." in page.read_text("utf-8")] == []


def test_an_evaluator_that_disagrees_with_ball_arithmetic_is_caught(notes, monkeypatch):
    solve = eqarchive.Equation.solve
    monkeypatch.setattr(
        eqarchive.Equation, "solve", lambda *args, **values: solve(*args, **values) * (1 + 1e-7)
    )
    with pytest.raises(BuildFailed, match=r"at x = .*ball arithmetic"):
        worksheet(eqarchive.load(notes)["1"], {})


def test_a_figure_that_cannot_be_drawn_fails_the_build(notes, tmp_path):
    edit(notes, "examples:", "figures: [{id: fig1, alt: A plot.}]\nexamples:")
    with pytest.raises(BuildFailed, match=r"notes:fig1: .*needs Python"):
        build_site([str(notes)], tmp_path / "site")
    assert not (tmp_path / "site").exists()


def test_a_formula_that_never_ends_does_not_hold_up_the_build(tmp_path, monkeypatch):
    monkeypatch.setattr(paper_assets, "_DEADLINES", Deadlines(first=1))
    (path := tmp_path / "endless.yaml").write_text(
        """format: 1
id: endless
title: Endless
symbols: {x: {meaning: a number}, y: {meaning: another}}
equations: [{id: 1, relation: "y = Sum(Sum(sin(m*n*x), (m, 1, 100000)), (n, 1, 100000))"}]
"""
    )
    site = build_site([str(path)], tmp_path / "site").parent
    assert "too much time" in (site / "papers/endless/1.html").read_text("utf-8")


def test_a_broken_plugin_fails_the_build(tmp_path, monkeypatch):
    monkeypatch.setattr(catalogue, "installed", lambda: catalogue.Catalogue(faults=["plugin 'x' is broken"]))
    with pytest.raises(BuildFailed, match="plugin 'x' is broken"):
        build_site([], tmp_path / "site")


@pytest.mark.parametrize("occupied", ["site/thesis.tex", "site", ".site-cache/thesis.tex"])
def test_what_is_not_ours_is_never_overwritten(notes, tmp_path, occupied):
    (tmp_path / occupied).parent.mkdir(exist_ok=True)
    (tmp_path / occupied).write_text("years of work")
    before = snapshot(tmp_path)
    with pytest.raises(eqarchive.Error, match="site") as caught:
        build_site([str(notes)], tmp_path / "site")
    assert not isinstance(caught.value, BuildFailed)
    assert snapshot(tmp_path) == before


def test_a_tampered_list_of_files_removes_nothing_outside_the_site(tmp_path):
    site, outside = tmp_path / "site", tmp_path / "outside.txt"
    outside.write_text("kept")
    folder.publish(site, {"index.html": b"old"})
    (site / folder.MARKER).write_text(json.dumps(["../outside.txt", str(outside)]))
    folder.publish(site, {"index.html": b"new"})
    assert outside.read_text() == "kept"


@pytest.mark.parametrize("latex", [r"\frac{a}{b", r"\nosuchmacro", r"\href{javascript:alert(1)}{x}"])
def test_bad_tex_is_reported_with_its_line(notes, tmp_path, latex):
    edit(notes, r"\xi", f"'{latex}'")
    with pytest.raises(eqarchive.PaperError, match=rf"notes\.yaml:5: cannot typeset '{re.escape(latex)}'"):
        build_site([str(notes)], tmp_path / "site")


def test_an_item_or_two_papers_with_one_id_cannot_be_built(notes, tmp_path):
    twin = tmp_path / "twin.yaml"
    twin.write_text(notes.read_text())
    with pytest.raises(eqarchive.ArgumentError, match="both have the id 'notes'"):
        build_site([str(notes), str(twin)], tmp_path / "site")
    with pytest.raises(eqarchive.ArgumentError, match="whole papers"):
        build_site([f"{notes}:1"], tmp_path / "site")


def test_text_from_a_paper_file_stays_text(tmp_path, tab):
    hostile = (
        "</script></title><img src=x onerror=window.hit=1> \"'><b id=hit> {{7*7}} :math:`a` {include}`b` *c*"
    )
    text = json.dumps(f"{hostile} marker\n\n.. raw:: html\n\n   <i id=hit>")
    line = json.dumps(f"{hostile} marker")
    latex = json.dumps(r"\text{</math><img src=x onerror=window.hit=1>}")
    path = tmp_path / "hostile.yaml"
    path.write_text(f"""format: 1
id: hostile
title: {line}
summary: {text}
authors: [{{name: {line}, affiliation: {line}}}]
publication: {{journal: {line}, doi: {line}, note: {line}}}
references: [{{number: {line}, authors: {line}, title: {line}, source: {line}}}]
sections: [{{id: s, title: {line}, text: {text}}}]
symbols:
  x: {{meaning: {line}, range: [1, 2], latex: {latex}}}
  y: {{meaning: {line}}}
equations: [{{id: 1, section: s, title: {line}, meaning: {text}, note: {text}, relation: y = 2*x}}]
checks: [{{id: c, kind: identity, title: {line}, relation: x = 2*x, holds: false, reason: {text}}}]
""")
    site = build_site([str(path)], tmp_path / "site").parent
    for page in [*site.glob("*.html"), *site.glob("[cgp]*/**/*.html")]:
        tab.goto(page.as_uri() + "?q=marker")
        if page.name == "search.html":
            tab.wait_for_selector("#search-results li p")
        assert tab.evaluate("!window.hit && !document.querySelector('#hit, img')"), page
    tab.goto((site / "papers/hostile/1.html").as_uri())
    assert hostile in tab.inner_text("h1")
    assert ".. raw:: html" in tab.inner_text(".standfirst")
