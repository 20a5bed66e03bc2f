"""The command as a process: status, streams and start-up."""

import os
import subprocess
import sys
from importlib.metadata import version

import pytest

COMMAND = [sys.executable, "-m", "eqarchive"]


def imported_by(*words):
    timing = [sys.executable, "-X", "importtime", "-m", "eqarchive", *words]
    lines = subprocess.run(timing, capture_output=True, text=True, check=True).stderr.splitlines()
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in lines}


@pytest.mark.parametrize("words", [["--help"], ["eval", "--help"], ["--version"]])
def test_help_imports_no_mathematics_and_no_plugin(words):
    imported = imported_by(*words)
    assert "typer" in imported
    assert not imported & {"sympy", "numpy", "scipy", "sphinx", "matplotlib"}
    assert not [name for name in imported if name.startswith("eqarchive_")]


@pytest.mark.usefixtures("run")
def test_eval_imports_nothing_that_it_does_not_need():
    assert not imported_by("eval", "notes.yaml:1", "f=3MHz") & {"sympy", "pint", "sphinx", "matplotlib"}


def test_the_version_is_that_of_the_distribution(run):
    assert run("--version").out == f"eqarchive {version('eqarchive')}\n"


def test_no_command_gives_help(run):
    assert "solve" in run("").out


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("lsit", "Did you mean 'list'?"),
        ("eval", "Missing argument"),
        ("list --jsno", "--json"),
        ("show pearsn:1", "Did you mean 'pearson'?"),
        ("show notes:1", "Did you mean the file 'notes.yaml'?"),
        ("show notes.yaml:tabel1", "table1"),
        ("show absent.yaml", "no such file"),
        ("show notes.yaml:1 --csv", "needs a table"),
        ("show notes.yaml:table1 --csv --json", "together"),
        ("check notes.yaml --junit notes.yaml", "XML"),
        ("eval notes.yaml:1 f=1:2:3 --plot absent/plot.png", "absent/plot.png"),
    ],
)
def test_bad_input_is_a_line_or_two_and_status_2(run, command, words):
    done = run(command)
    assert (done.status, done.out) == (2, "")
    assert words in done.err
    assert len(done.err.splitlines()) <= 2


def test_an_interrupt_is_status_130_and_silent(run, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("eqarchive.catalogue.paper", interrupt)
    done = run("list notes.yaml")
    assert (done.status, done.err) == (130, "")


@pytest.mark.usefixtures("run")
@pytest.mark.parametrize("values", ["f=1", "f=1:2:50000"])
def test_a_closed_pipe_is_quiet(values):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "eval", "notes.yaml:1", values], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert done.stderr == b""


def test_an_ascii_terminal_gets_escapes_and_no_traceback(tmp_path):
    (tmp_path / "a.yaml").write_text("format: 1\nid: a\ntitle: Gain at λ\n", encoding="utf-8")
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run([*COMMAND, "show", tmp_path / "a.yaml"], env=environment, capture_output=True)
    assert (done.returncode, done.stdout.splitlines()[0]) == (0, rb"a: Gain at \u03bb")
