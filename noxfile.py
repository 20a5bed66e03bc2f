"""Development tasks. With no session named, nox runs lint, types and tests."""

import os

import nox

nox.options.sessions = ["lint", "types", "tests"]
nox.options.default_venv_backend = "venv"
nox.options.reuse_venv = "yes"

BENCHMARKS = ["evaluation", "systems", "roots", "checking", "site", "scaling", "review"]
IN_PARALLEL = ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile"]


def run_linters(session: nox.Session) -> None:
    session.run("ruff", "check")
    session.run("ruff", "format", "--check")
    session.run("lint-imports", "--no-cache", env={"PYTHONPATH": os.pathsep.join(["equations", "archive"])})


@nox.session
def lint(session: nox.Session) -> None:
    """Run ruff on all code, and hold the imports to the layers in .importlinter."""
    session.install("ruff", "import-linter>=2.6")
    run_linters(session)


@nox.session
def quick(session: nox.Session) -> None:
    """Run lint and the tests that are not marked slow."""
    session.install("--editable", ".[dev]")
    run_linters(session)
    session.run("pytest", "-m", "not slow", *(session.posargs or IN_PARALLEL))


@nox.session
def types(session: nox.Session) -> None:
    """Run strict mypy on the source."""
    session.install("--editable", ".[dev]")
    session.run("mypy")


@nox.session
def tests(session: nox.Session) -> None:
    """Run the tests. Those in a browser need Chromium."""
    session.install("--editable", ".[dev]")
    session.run("pytest", *(session.posargs or IN_PARALLEL))


@nox.session
def bench(session: nox.Session) -> None:
    """Run the benchmarks, or those named after --."""
    session.install("--editable", ".[dev]")
    for name in session.posargs or BENCHMARKS:
        session.run("python", "-P", f"benchmarks/{name}.py")


@nox.session(python=["3.11", "3.13"])
def package(session: nox.Session) -> None:
    """Install from a wheel and from a git URL, outside the checkout, then check and build."""
    session.run("python", "tests/distribution/check_install.py", *session.posargs)
