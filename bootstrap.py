"""Get going from a fresh clone, with nothing but Python.

python3 bootstrap.py site [OPTIONS]   check every paper and build the site
python3 bootstrap.py test [OPTIONS]   run lint, types and tests through nox

Each works in the virtual environment .venv, which it makes if need be.
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# What each task installs, and the module that it then runs.
TASKS = {
    "site": (["--editable", "."], ["eqarchive", "build"]),
    "test": (["nox"], ["nox"]),
}


def python(*arguments: str, quiet: bool = False) -> int:
    return subprocess.run([PYTHON, "-m", *arguments], cwd=ROOT, capture_output=quiet).returncode


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in TASKS:
        print(__doc__, file=sys.stderr)
        return 2
    if sys.version_info < (3, 11):  # noqa: UP036  (this script must explain itself on an older Python)
        print("eqarchive needs Python 3.11 or later.", file=sys.stderr)
        return 2
    if not PYTHON.exists() or python("pip", "--version", quiet=True):
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    packages, command = TASKS[arguments[0]]
    print("Installing into .venv ...", file=sys.stderr)
    return python("pip", "install", "--quiet", *packages) or python(*command, *arguments[1:])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
