"""Install from a built wheel and from a git URL, outside the checkout, then check and build there.

    python tests/distribution/check_install.py [PAPER...]

It tests the Python that runs it, and needs only the standard library, git and a package index.
The git URL installs the last commit. With no paper named, every paper is checked and built.
"""

import json
import os
import subprocess
import sys
import tempfile
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


class Environment:
    """A new virtual environment, whose commands run far from the checkout."""

    def __init__(self, folder):
        venv.create(folder / "venv", with_pip=True)
        self.folder = folder
        self.scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")

    def run(self, program, *words):
        print("$", program, *words, flush=True)
        variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(
            [self.scripts / program, *words],
            cwd=self.folder,
            env=variables,
            stdout=subprocess.PIPE,
            text=True,
        )
        require(done.returncode == 0, f"it exited with status {done.returncode}\n{done.stdout}")
        return done.stdout.strip()


def require(condition, fault):
    if not condition:
        sys.exit(f"FAILED: {fault}")


def exercise(environment, name, papers):
    run, folder = environment.run, environment.folder
    for package in ("eqarchive", "eqengine"):
        home = Path(run("python", "-c", f"import {package}; print({package}.__path__[0])")).resolve()
        require(home.is_relative_to(folder), f"{package} was imported from {home}")
        require((home / "py.typed").is_file(), f"{package} has no py.typed")
    require(run("eqarchive", "--version") == f"eqarchive {PROJECT['version']}", "the version is wrong")

    print(run("eqarchive", "check", *papers))
    run("eqarchive", "build", *papers, "--out", f"{name}-site")
    lists = [run("eqarchive", "list", "--json", *filter(None, [paper])) for paper in papers or [None]]
    pages = {item["page"] for listed in lists for item in json.loads(listed)}
    absent = sorted(page for page in pages if not (folder / f"{name}-site" / page).is_file())
    require(pages and not absent, f"the site lacks {absent or 'pages'}")

    run("eqarchive", "new", f"from_{name}")
    run("pip", "install", "--quiet", f"./from_{name}")
    run("eqarchive", "check", f"from_{name}")
    run("pip", "uninstall", "--quiet", "--yes", f"eqarchive-from-{name}", "eqarchive")


def main(papers):
    with tempfile.TemporaryDirectory() as folder:
        environment = Environment(Path(folder).resolve())
        environment.run("pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", "dist", ROOT)
        [wheel] = Path(folder, "dist").glob("*.whl")
        for name, source in {"wheel": wheel, "git": f"git+{ROOT.as_uri()}"}.items():
            environment.run("pip", "install", "--quiet", source)
            exercise(environment, name, papers)
    print(f"Both installations work on Python {sys.version.split()[0]}.")


if __name__ == "__main__":
    main(sys.argv[1:])
