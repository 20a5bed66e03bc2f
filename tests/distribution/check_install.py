"""Install from a built wheel and from a git URL, outside the checkout, then check and build there.

Last, SymPy, generated code, uncertainties and the Sphinx extension are tried, without and with the extras.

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

INTERFACES = """
import math, sys
import numpy, sympy
import eqarchive

x, y = sympy.symbols("x y", positive=True)
product = eqarchive.equation(sympy.Eq(y, x * sympy.exp(x)))
assert math.isclose(product.solve("x", y=math.e), 1)
assert math.isclose(product.derivative("x", x=1), 2 * math.e)
assert math.isclose(product.lambdify("numpy")(1), math.e)
assert all("exp(x)" in product.code(language) for language in ("c", "fortran", "julia", "octave", "python"))
assert eqarchive.get("mallik:in_phase_A")(A=2, B=0, g_3=1, g_5=0) == 6
many = numpy.linspace(1, 2, 10**6)
ratio = eqarchive.equation("y = x/(1 + x)")
assert all(numpy.allclose(ratio(x=many), many / (1 + many)) for _ in range(3))
try:
    spread = product(x="1+/-0.1").std_dev
except eqarchive.ArgumentError as error:
    assert sys.argv[1] == "bare" and "eqarchive[uncertainties]" in str(error), error
else:
    assert sys.argv[1] == "extras" and math.isclose(spread, 0.2 * math.e)
"""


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


def exercise_interfaces(environment, source):
    """First as installed, without the extras; then with them."""
    run, folder = environment.run, environment.folder
    (folder / "interfaces.py").write_text(INTERFACES, "utf-8")
    run("python", "interfaces.py", "bare")
    require(
        "pure function" in run("eqarchive", "show", "pearson:1", "--code", "fortran"), "show gave no code"
    )

    (folder / "book").mkdir()
    (folder / "book/conf.py").write_text('extensions = ["eqarchive.sphinxext"]\n')
    (folder / "book/index.rst").write_text("Noise\n=====\n\n.. eqarchive:: pearson:1\n")
    run("python", "-m", "sphinx", "-q", "-W", "book", "book/html")
    require(
        "data-calculator" in (folder / "book/html/index.html").read_text("utf-8"), "there is no calculator"
    )
    require((folder / "book/html/_static/eqarchive/eqarchive.css").is_file(), "the styles are missing")

    extras = ",".join(name for name in PROJECT["optional-dependencies"] if name != "dev")
    run("pip", "install", "--quiet", f"{source}[{extras}]")
    run("python", "interfaces.py", "extras")
    values = ["r=1+/-0.1", "R_g=10", "f_1=1", "f_2=1"]
    answer = json.loads(run("eqarchive", "eval", "pearson:1", *values, "--json"))
    require(abs(answer["uncertainty"] - 0.02) < 1e-12, f"the uncertainty is wrong: {answer}")


def main(papers):
    with tempfile.TemporaryDirectory() as folder:
        environment = Environment(Path(folder).resolve())
        environment.run("pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", "dist", ROOT)
        [wheel] = Path(folder, "dist").glob("*.whl")
        for name, source in {"wheel": wheel, "git": f"git+{ROOT.as_uri()}"}.items():
            environment.run("pip", "install", "--quiet", source)
            exercise(environment, name, papers)
        environment.run("pip", "install", "--quiet", wheel)
        exercise_interfaces(environment, wheel)
    print(f"Both installations work on Python {sys.version.split()[0]}.")


if __name__ == "__main__":
    main(sys.argv[1:])
