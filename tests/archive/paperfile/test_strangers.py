"""A stranger's file is safe to open."""

import os
import subprocess
import sys

import pytest

import eqarchive

resource = pytest.importorskip("resource")

HEAD = "format: 1\nid: a\ntitle: A\n"
TABLE = "tables:\n  - {{id: t, file: '{}', columns: {{a: {{meaning: a}}}}}}\n"


def chain(right_side, length):
    symbols = "".join(f"  x{n}: {{meaning: x}}\n" for n in range(length + 1))
    equations = "".join(
        f"  - {{id: {n}, relation: x{n} = {right_side.format(f'x{n - 1}')}, using: [{n - 1}]}}\n"
        for n in range(1, length + 1)
    )
    return f"symbols:\n{symbols}equations:\n  - {{id: 0, relation: x0 = 7}}\n{equations}"


OVERSIZED = {
    "file": "#" * 6_000_000,
    "entries": "summary: [" + "1," * 400_000 + "]",
    "flow nesting": "summary: " + "[" * 200_000,
    "block nesting": "summary:\n" + "- " * 200_000,
    "aliases": "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
    "alias nesting": "a0: &a0 []\n" + "".join(f"a{n + 1}: &a{n + 1} [[[[*a{n}]]]]\n" for n in range(200)),
    "power in a range": "symbols:\n  x: {meaning: x, range: [0, 7^(10^9)]}\n",
    "doubling definitions": chain("{0} + {0} + {0}", 19),
    "powers of definitions": chain("{}^1000", 6),
    "long chain of definitions": chain("{} + 1", 2000),
}


@pytest.mark.parametrize("kind", OVERSIZED)
def test_past_a_limit_the_refusal_is_clear_under_a_cap_on_time_and_memory(tmp_path, kind):
    def cap():
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
        resource.setrlimit(resource.RLIMIT_DATA, (2**29, 2**29))

    (tmp_path / "a.yaml").write_text(HEAD + OVERSIZED[kind])
    run = subprocess.run(
        [sys.executable, "-m", "eqarchive", "list", "a.yaml"],
        cwd=tmp_path,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        preexec_fn=cap,
        capture_output=True,
        text=True,
    )
    assert run.returncode == 2
    assert "past the limit" in run.stderr.splitlines()[0]


def test_a_list_cannot_hold_itself(problems):
    [(_, message)] = problems("summary: &a [*a]\n")
    assert "anchor" in message


def test_a_tag_runs_nothing(problems, tmp_path):
    [(_, message)] = problems(f"summary: !!python/object/apply:os.mkdir ['{tmp_path / 'made'}']\n")
    assert "tags are not allowed" in message
    assert not (tmp_path / "made").exists()


def test_a_file_alone_supplies_no_python(load):
    paper = load("models:\n  - {id: getcwd, returns: x}\n")
    with pytest.raises(eqarchive.PluginError, match="installed plugin"):
        paper["getcwd"]()


@pytest.mark.parametrize("route", ["absolute", "parent", "link", "linked folder"])
def test_a_table_cannot_come_from_outside_the_folder(problems, tmp_path, tmp_path_factory, route):
    outside = tmp_path_factory.mktemp("outside") / "private.csv"
    outside.write_text("a\n1\n")
    (tmp_path / "link.csv").symlink_to(outside)
    (tmp_path / "data").symlink_to(outside.parent)
    name = {
        "absolute": outside,
        "parent": os.path.relpath(outside, tmp_path),
        "link": "link.csv",
        "linked folder": "data/private.csv",
    }[route]
    [(_, message)] = problems(TABLE.format(name))
    assert "outside the paper's folder" in message


def test_a_pipe_is_not_waited_on(problems, tmp_path):
    os.mkfifo(tmp_path / "pipe.yaml")
    [(_, message)] = problems(TABLE.format("pipe.yaml"))
    assert "no file" in message
    with pytest.raises(eqarchive.PaperError, match="not a regular file"):
        eqarchive.load(tmp_path / "pipe.yaml")
