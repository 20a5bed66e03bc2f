"""Follow docs/tutorial.md as a reader would: run each command, make each edit, and compare what is shown."""

import doctest
import os
import re
import shlex
import shutil
import site
import subprocess
import sysconfig
import venv
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow

TUTORIAL = Path(__file__).parents[1] / "docs/tutorial.md"
FENCE = re.compile(r"^```(console|diff|latex)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*?)(?: +# exit (\d))?\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
# pip reads "0" as asking for --no-build-isolation. With that, nothing is fetched.
OFFLINE = {"PIP_NO_INDEX": "1", "PIP_NO_DEPS": "1", "PIP_NO_BUILD_ISOLATION": "0"}


def scratch_python(folder):
    """An environment that sees this one's packages, but installs into itself."""
    venv.create(folder)
    paths = sysconfig.get_paths("venv", {"base": folder, "platbase": folder})
    shared = "".join(f"import site; site.addsitedir({path!r})\n" for path in site.getsitepackages())
    Path(paths["purelib"], "shared.pth").write_text(shared)
    return Path(paths["scripts"], "python")


def edit(path, diff):
    lines = diff.splitlines(keepends=True)
    before, after = ("".join(line[1:] or line for line in lines if line[0] != sign) for sign in "+-")
    text = path.read_text("utf-8")
    assert text.count(before) == 1, diff
    path.write_text(text.replace(before, after), "utf-8")


def test_the_tutorial_runs_as_written(tmp_path):
    python, commands = scratch_python(tmp_path / "venv"), 0
    for language, block in FENCE.findall(TUTORIAL.read_text("utf-8")):
        if language == "latex":
            (tmp_path / "tuned.tex").write_text(block, "utf-8")
        elif language == "diff":
            edit(tmp_path / "tuned.yaml", block)
        for command, status, shown in COMMAND.findall(block) if language == "console" else ():
            if command.startswith("cp "):
                shutil.copy(*(tmp_path / name for name in command.split()[1:]))
                continue
            done = subprocess.run(
                [python, "-m", *shlex.split(command)],
                cwd=tmp_path,
                env=os.environ | OFFLINE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
            )
            flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
            as_shown = not shown or doctest.OutputChecker().check_output(shown, done.stdout, flags)
            assert (done.returncode, as_shown) == (int(status or 0), True), f"$ {command}\n{done.stdout}"
            commands += 1
    assert commands > 8
    assert list(tmp_path.glob("dist/eqarchive_tuned-*.whl"))
    assert (tmp_path / "site/papers/tuned/6.html").is_file()
