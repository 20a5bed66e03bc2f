"""A manuscript is data: it reads nothing outside its folder, and is refused when it is past a limit."""

import json
import random

import pytest

from eqarchive.errors import PaperError
from eqarchive.manuscript import read
from eqarchive.manuscript.source import MAX_FILES, MAX_SIZE

GOOD = "\n\n\\[ y = 2 \\]\n"
SCRAPS = [
    "$", "$$", "\\[", "\\]", "\\(", "\n", "\n\n", " x = 1 ", "{", "}", "```", "```{math}\n", ":label:",
    ":::", "# ", "<!--", "-->", "---\n", ".. math::", "   ", ":math:`", "`", "\\begin{align}",
    "\\end{align}", "\\section", "%", "\\input", "\\def", "\\title", "\\author", "\\label", "===\n",
    "\\nomenclature", " where ", "\\verb", "\\", "\\setcounter", "\\appendix", "\\subsection", "::\n",
    ".. ", "> ", "\\newenvironment", "\\tag", "\\\\",
]  # fmt: skip


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "outside.tex").write_text(r"\[ secret = 1 \]")
    (tmp_path / "paper").mkdir()
    return tmp_path / "paper"


def read_text(folder, text, name="main.tex"):
    (folder / name).write_text(text, "utf-8")
    return read(folder / name)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("main.tex", r"\input{../outside}"),
        ("main.tex", r"\def\up{..} \include{\up/outside}"),
        ("main.tex", r"\import{../}{outside}"),
        ("main.tex", r"\input{link}"),
        ("main.qmd", "{{< include ../outside.tex >}}"),
        ("main.md", "```{include} ../outside.tex\n```"),
        ("main.rst", ".. include:: ../outside.tex"),
    ],
)
def test_nothing_outside_the_folder_is_read(folder, name, text):
    (folder / "link.tex").symlink_to(folder.parent / "outside.tex")
    manuscript = read_text(folder, text, name)
    assert manuscript.relations == ()
    assert "outside the document's folder" in manuscript.notes[0]


def test_an_absolute_path_is_taken_from_the_folder(folder):
    manuscript = read_text(folder, f"\\input{{{(folder.parent / 'outside.tex').as_posix()}}}")
    assert (manuscript.relations, len(manuscript.notes)) == ((), 1)


def test_a_file_that_includes_itself_is_read_once(folder):
    manuscript = read_text(folder, r"\input{main}" + GOOD)
    assert len(manuscript.relations) == 1
    assert "includes itself" in manuscript.notes[0]


def test_a_command_to_write_or_run_does_nothing(folder, monkeypatch):
    monkeypatch.chdir(folder)
    text = r"\immediate\write18{touch made} \openout1=made \input{|touch made}" + GOOD
    assert [link.text for link in read_text(folder, text).relations] == ["y = 2"]
    assert [path.name for path in folder.iterdir()] == ["main.tex"]


@pytest.mark.parametrize(
    "display",
    [
        r"\def\a{\a\a} x = \a",
        r"\def\a{\a} x = \a",
        r"\def\a#1{\a{#1#1}} x = \a{b}",
        "x = " + "{" * 500 + "1" + "}" * 500,
        "x = " + "(" * 500 + "1" + ")" * 500,
        "x = " + r"\sqrt" * 500 + "1",
        "x = " + "1+" * 3000 + "1",
        "x = " + "R_1 || " * 50 + "R_2",
    ],
    ids=["doubling", "endless", "growing", "braces", "brackets", "roots", "long", "parallel"],
)
def test_a_display_past_a_limit_is_unread_and_the_next_is_read(folder, display):
    bad, good = read_text(folder, f"\\[ {display} \\]{GOOD}").relations
    assert "limit" in bad.reason
    assert good.text == "y = 2"


@pytest.mark.slow
def test_macros_that_grow_without_end_refuse_the_document(folder):
    with pytest.raises(PaperError, match="expand past the limit"):
        read_text(folder, r"\def\a{" + "x" * 500 + r"\a}" + r"\a " * 100)


def test_too_much_text_or_too_many_files_are_refused(folder):
    with pytest.raises(PaperError, match="5 MB"):
        read_text(folder, "x" * (MAX_SIZE + 1))
    (folder / "part.tex").write_text("")
    with pytest.raises(PaperError, match=f"{MAX_FILES} files"):
        read_text(folder, r"\input{part}" * MAX_FILES)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.docx", "", "not a manuscript"),
        ("a.ipynb", "{", "not a notebook"),
        ("a.ipynb", "[]", "no list of cells"),
    ],
)
def test_a_file_of_another_kind_is_named(folder, name, text, message):
    with pytest.raises(PaperError, match=message):
        read_text(folder, text, name)


@pytest.mark.parametrize("suffix", ["tex", "md", "rst", "ipynb"])
def test_any_scraps_of_markup_give_relations_within_the_file(folder, suffix):
    draw = random.Random(suffix)
    for _ in range(200):
        text = "".join(draw.choices(SCRAPS, k=draw.randint(1, 14)))
        if suffix == "ipynb":
            text = json.dumps(
                {"cells": [{"cell_type": "markdown", "source": text.splitlines(True)}]}, indent=1
            )
        for link in read_text(folder, text, f"main.{suffix}").relations:
            assert 1 <= link.line <= text.count("\n") + 1, text
            assert bool(link.node) != bool(link.reason), text
