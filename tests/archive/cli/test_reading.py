"""list, show and search."""

import re
import sys
from contextlib import nullcontext
from pathlib import Path

import pytest

from eqarchive.cli import terminal
from eqarchive.cli.app import command


def test_list_gives_each_item_with_its_status_and_page(run):
    items = {item["id"]: item for item in run("list notes.yaml --json").json()}
    assert [items[f"notes:{label}"]["status"] for label in "138"] == ["as_read", "corrected", "lost"]
    assert items["notes:table1"]["kind"] == "table"
    assert items["notes:7a"]["page"] == items["notes:7"]["page"] == "papers/notes/7.html"


def test_a_piped_list_has_one_whole_line_for_each_item(run):
    assert len(run("list").out.splitlines()) == 1 + len(run("list --json").json())


def test_show_puts_the_source_reading_beside_the_correction(run):
    out = run("show notes.yaml:3").out
    assert "wavelength = c*T\n    the source text reads wavelength = c/T" in out
    assert "speed of light (default 3e8)" in out


def test_show_gives_every_part_and_what_is_known_of_a_lost_equation(run):
    assert "(7b)  y = 2*x" in run("show notes.yaml:7").out
    assert "cut-off" in run("show notes.yaml:8").out


def test_show_gives_a_table_as_text_csv_and_json(run):
    assert "      dB\nHill  -17.5\n=Bay  - [1]\n\n[1] weak: too weak" in run("show notes.yaml:table1").out
    assert (
        run("show notes.yaml:table1 --csv").out == "site,level [dB],level_flags\nHill,-17.5,\n'=Bay,,weak\n"
    )
    level = run("show notes.yaml:table1 --json").json()["columns"][1]
    assert (level["unit"], level["values"], level["flags"]) == ("dB", [-17.5, None], [[], ["weak"]])


def test_every_bundled_paper_and_item_can_be_shown(run, monkeypatch):
    from eqarchive import papers
    from eqarchive.checking import live_support
    from eqarchive.cli.commands.show import show

    # Running the checks for every equation would take minutes; the whole site's tests compare a sample.
    monkeypatch.setattr(live_support, "running_checks", lambda paper: nullcontext(lambda check: True))
    for paper in papers():
        for id in [paper.id, *(item.id for item in paper)]:
            show(id)
            show(id, as_json=True)
    assert run("--version").out.count('"kind": "equation"') > 200


@pytest.mark.parametrize(
    ("words", "first"), [("wavelengths", "notes:1"), ("cutoff FREQ", "notes:8"), ("ψ", "notes:6")]
)
def test_search_puts_the_best_match_first(run, words, first):
    assert run("search --in notes.yaml --json", words).json()[0]["id"] == first


def test_search_suggests_a_word_when_nothing_matches(run):
    done = run("search --in notes.yaml --json wavelenght")
    assert (done.status, done.json()) == (0, [])
    assert "Did you mean 'wavelength'?" in done.err


def test_a_papers_text_is_never_markup_on_a_terminal(run, monkeypatch):
    title = "[red]gain[/bold] :smile:"
    Path("a.yaml").write_text(
        f"format: 1\nid: a\ntitle: '{title}'\nfigures: [{{id: f, alt: f, title: '{title}'}}]"
    )
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert run("show a.yaml").out.count(title) == 2


def test_escapes_are_shown_and_not_obeyed(capsys):
    terminal.say("a\x1b[2Jb\u202e")
    assert capsys.readouterr().out == "a\\x1b[2Jb\\u202e\n"


def test_no_help_shows_a_python_type(run):
    for name in ("", *command().commands):
        shown = run(f"{name} --help").out
        assert "--help" in shown
        assert not re.search(r"<(bool|str|int|float|path|list)", shown), name
