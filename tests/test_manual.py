"""Run the examples of the README and the manual, each page in an empty folder.

A ``python`` block with prompts is a doctest. In a ``console`` block each ``$ eqarchive`` or ``$ cat`` line is
run: any output shown must match, with ``...`` as a wildcard, and ``# exit 1`` states a failure. A block that
opens with ``# NAME.yaml`` or ``% NAME.tex`` is first written to that file.
"""

import doctest
import os
import re
import subprocess
import sysconfig
from pathlib import Path

import pytest

import eqarchive

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[1]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
FILE = re.compile(r"[#%] ([\w/-]+\.(?:yaml|py|csv|tex))\n")
PAGES = [ROOT / "README.md", *sorted(set((ROOT / "docs").glob("*.md")) - {ROOT / "docs/tutorial.md"})]


def run_console(block):
    environment = os.environ | {"PATH": sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]}
    environment |= {"COLUMNS": "120", "NO_COLOR": "1", "PYTHONUNBUFFERED": "1", "PYTHONUTF8": "1"}
    for command, shown in COMMAND.findall(block):
        if not command.startswith(("eqarchive", "cat ")):
            continue
        done = subprocess.run(
            command,
            shell=True,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            check=False,
        )
        output, stated = done.stdout.decode(), re.search(r"# exit (\d)$", command)
        assert done.returncode == (int(stated[1]) if stated else 0), f"$ {command}\n{output}"
        matches = not shown.strip() or doctest.OutputChecker().check_output(shown, output, FLAGS)
        assert matches, f"$ {command}\n{output}\nThe page shows:\n{shown}"


def run_page(text, name):
    names = {}
    for fence in FENCE.finditer(text):
        language, block = fence.groups()
        if named := FILE.match(block):
            path = Path(named[1])
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block[named.end() :] if path.suffix == ".csv" else block, "utf-8")
        elif language == "console":
            run_console(block)
        elif language in ("python", "pycon"):
            line, report = text.count("\n", 0, fence.start()) + 1, []
            test = doctest.DocTestParser().get_doctest(block, names, name, name, line)
            doctest.DocTestRunner(optionflags=FLAGS, verbose=False).run(
                test, out=report.append, clear_globs=False
            )
            assert not report, "".join(report)
            names = test.globs


@pytest.fixture(autouse=True)
def folder_with_notes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    first_example = FENCE.search((ROOT / "docs/file-format.md").read_text("utf-8"))[2]
    Path("notes.yaml").write_text(first_example, "utf-8")


@pytest.mark.filterwarnings("default::eqengine.errors.EquationWarning")
@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if re.search(r"^(>>>|\$) ", page.read_text("utf-8"), re.M)],
    ids=lambda page: page.name,
)
def test_the_examples_of_a_page_run_as_shown(page):
    run_page(page.read_text("utf-8"), page.name)


def test_the_paper_file_that_the_manual_shows_passes_its_checks():
    assert {result.ok for result in eqarchive.check("notes.yaml")} == {True}


@pytest.mark.parametrize(
    "block",
    [
        "python\n>>> 1 + 1\n3",
        "console\n$ eqarchive eval notes.yaml:1 f=1\nsomething else",
        "console\n$ eqarchive eval notes.yaml:99",
    ],
)
def test_a_wrong_example_is_caught(block):
    with pytest.raises(AssertionError):
        run_page(f"```{block}\n```\n", "wrong.md")


def test_the_api_page_names_everything_public():
    text = (ROOT / "docs/api.md").read_text("utf-8")
    assert [name for name in eqarchive.__all__ if not re.search(rf"`{name}\b", text)] == []


def test_the_index_lists_every_page():
    listed = set(re.findall(r"\]\((\S+\.md)\)", (ROOT / "docs/index.md").read_text("utf-8")))
    assert listed == {page.name for page in (ROOT / "docs").glob("*.md")} - {"index.md"}
