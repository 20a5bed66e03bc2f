"""The Sphinx extension, and what a notebook shows."""

import io

import pytest
from IPython.core.formatters import DisplayFormatter
from markdown_it import MarkdownIt
from sphinx.application import Sphinx
from sphinx.util.docutils import docutils_namespace

import eqarchive

PAPER = """format: 1
id: waves
title: Waves <b>& *more*
symbols:
  f: {meaning: frequency <i>, unit: Hz, assume: positive, range: [1, 100]}
  T: {meaning: period, unit: s, assume: positive, range: [0.01, 1]}
equations:
  - {id: 1, title: The period, relation: T = 1/f}
examples:
  - {id: mains, equation: 1, given: {f: 50}, expect: 0.02}
"""
WRONG = PAPER.replace("0.02", "0.03")
INDEX = """Top
===

.. toctree::

   part/one

See :eqarchive:`the period <part/waves.yaml:1>` and :eqarchive:`/part/waves.yaml:1`.
"""


@pytest.fixture
def project(tmp_path):
    (tmp_path / "part").mkdir()
    (tmp_path / "part/waves.yaml").write_text(PAPER)
    (tmp_path / "conf.py").write_text('extensions = ["myst_parser", "eqarchive.sphinxext"]')
    (tmp_path / "index.rst").write_text(INDEX)
    (tmp_path / "part/one.md").write_text("# One\n\n```{eqarchive} waves.yaml:1\n```\n")
    return tmp_path


def build(folder, builder="html"):
    warnings, out = io.StringIO(), folder / "_build"
    with docutils_namespace():
        Sphinx(folder, folder, out / builder, out / "trees", builder, status=None, warning=warnings).build()
    return [line for line in warnings.getvalue().splitlines() if "eqarchive" in line or "waves" in line]


@pytest.mark.slow
def test_a_document_shows_an_equation_and_warns_for_as_long_as_its_check_fails(project):
    assert build(project) == []
    page, index = (
        (project / "_build/html" / name).read_text("utf-8") for name in ("part/one.html", "index.html")
    )
    assert all(
        part in page for part in ("<mfrac>", "frequency &lt;i&gt;", "data-calculator=", "eqarchive.js")
    )
    assert 'href="@' not in page
    assert "mathjax" not in page.lower()
    assert index.count('href="part/one.html#eqarchive-waves-1"') == 2
    assert "eqarchive.js" not in index

    assert build(project, "text") == []
    assert r"T = \frac{1}{f}" in (project / "_build/text/part/one.txt").read_text("utf-8")

    (project / "part/waves.yaml").write_text(WRONG)
    for _ in range(2):  # the second time, nothing has changed
        (warning,) = (line for line in build(project) if "one.md:3" in line)
        assert "waves:1: the check 'mains' is refuted" in warning
    assert "open: refuted" in (project / "_build/html/part/one.html").read_text("utf-8")


@pytest.mark.slow
def test_a_bad_id_is_a_warning_at_its_line(project):
    ids = ["absent.yaml:1", "part/waves.yaml:7", "part/waves.yaml", "stark:table3"]
    (project / "index.rst").write_text(
        "".join(f".. eqarchive:: {id}\n\n" for id in ids) + ":eqarchive:`no:1`"
    )
    (project / "part/one.md").unlink()
    reasons = {1: "absent.yaml", 3: "no item '7'", 5: "is a paper", 7: "is a table", 9: "no paper is called"}
    for warning, (line, words) in zip(build(project), reasons.items(), strict=True):
        assert f"index.rst:{line}: " in warning
        assert words in warning


def test_the_calculator_works_in_another_theme(project, browser):
    build(project)
    page = browser.new_page()
    page.goto((project / "_build/html/part/one.html").as_uri())
    page.fill("input[data-reads=f]", "4")
    assert page.inner_text("output") == "0.25"
    assert page.eval_on_selector("div.eqarchive .input", "e => getComputedStyle(e).display") == "grid"


def displayed(value):
    data, _ = DisplayFormatter().format(value)
    return MarkdownIt("commonmark").enable("table").render(data["text/markdown"])


def test_a_notebook_shows_papers_tables_and_results(tmp_path):
    (tmp_path / "waves.yaml").write_text(WRONG)
    paper = eqarchive.load(tmp_path / "waves.yaml")
    assert "<h3>Waves &lt;b&gt;&amp; *more*</h3>" in displayed(paper)
    assert r"$\displaystyle T = \frac{1}{f}$" in displayed(paper)
    table = eqarchive.get("stark:table3")
    assert displayed(table).count("<tr>") == len(table) + 1

    results = eqarchive.check(paper, workers=1)
    assert isinstance(results, list)
    listed = displayed(results)
    assert "1 of 2" in listed
    assert listed.index("refuted") < listed.index("proved")
    assert "0.03" in displayed(next(result for result in results if not result.ok))
