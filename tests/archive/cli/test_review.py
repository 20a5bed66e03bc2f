"""``eqarchive review``, as a linter."""

import re
from pathlib import Path

import yaml

TEXT = r"""The circuit resonates at
\begin{equation} \omega = \frac{1}{\sqrt{LC}} \end{equation}
and has $Q = \omega L/R$, so
\begin{equation} Q = \frac{1}{R}\sqrt{\frac{C}{L}} \end{equation}
\begin{equation} \oint B \cdot dl \propto I \end{equation}
"""


def test_a_suspect_is_reported_with_its_place_repair_and_premises(run):
    Path("a.tex").write_text(TEXT)
    done = run("review", "a.tex")
    assert done.status == 1
    assert done.out.startswith("a.tex:4: suspect: Q = 1/R*sqrt(C/L)\n    repair    Q = 1/R*sqrt(L/C)")
    assert "a.tex:2: omega = 1/sqrt(L*C)" in done.out
    assert "3 relations: 0 confirmed, 1 suspect, 1 unchecked, 1 unread." in done.out


def test_json_has_an_entry_for_each_displayed_relation(run):
    Path("a.tex").write_text(TEXT)
    law, suspect, unread = run("review", "a.tex", "--json").json()
    assert (law["state"], law["from"], law["repair"], law["assumed"]) == ("unchecked", [], None, [])
    assert suspect["from"] == [{"file": "a.tex", "line": 2}, {"file": "a.tex", "line": 3}]
    assert (unread["state"], unread["relation"], unread["line"]) == ("unread", None, 5)


def test_a_comment_silences_a_finding_and_is_counted(run):
    Path("a.tex").write_text(TEXT.replace(r"{L}} \end{equation}", r"{L}} \end{equation} % eqarchive: ignore"))
    done = run("review", "a.tex")
    assert done.status == 0
    assert "0 suspect, 2 unchecked (1 silenced)" in done.out


def test_a_file_that_another_takes_in_is_reported_once(run):
    Path("a.tex").write_text(TEXT)
    Path("book.tex").write_text("\\[ x = y z \\]\n\\input{a}\n")
    assert len(run("review", "a.tex", "book.tex", "--json").json()) == 4


def test_a_missing_file_does_not_stop_the_others(run):
    Path("a.tex").write_text(TEXT)
    done = run("review", "gone.tex", "a.tex")
    assert done.status == 2
    assert "gone.tex" in done.err
    assert "a.tex:4: suspect" in done.out


def test_a_text_with_no_displays_is_not_called_correct(run):
    Path("a.md").write_text("Only words.\n")
    assert run("review", "a.md").out == "No displayed relation was found, so nothing was checked.\n"


def test_the_commit_hook_runs_on_every_format(run):
    (hook,) = yaml.safe_load((Path(__file__).parents[3] / ".pre-commit-hooks.yaml").read_text())
    Path("a.tex").write_text(TEXT)
    assert run(*hook["entry"].split()[1:], "a.tex").status == 1
    names = ["a.tex", "a.md", "a.qmd", "a.rst", "a.ipynb", "a.py"]
    assert [name for name in names if re.search(hook["files"], name)] == names[:-1]
