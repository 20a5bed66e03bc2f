"""Development tasks. With no session named, nox runs lint, types and tests."""

import nox

nox.options.sessions = ["lint", "types", "tests"]
nox.options.default_venv_backend = "venv"
nox.options.reuse_venv = "yes"

BENCHMARKS = ["evaluation", "checking", "site", "scaling"]


@nox.session
def lint(session: nox.Session) -> None:
    """Run ruff on all code."""
    session.install("ruff")
    session.run("ruff", "check")
    session.run("ruff", "format", "--check")


@nox.session
def types(session: nox.Session) -> None:
    """Run strict mypy on the source."""
    session.install("--editable", ".[dev]")
    session.run("mypy")


@nox.session
def tests(session: nox.Session) -> None:
    """Run the tests. Those in a browser need Chromium."""
    session.install("--editable", ".[dev]")
    session.run(
        "pytest", *(session.posargs or ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile"])
    )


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
