"""Keep what is slow to make, under a hash of what it was made from."""

import hashlib
import json
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import eqarchive
import eqengine
from eqarchive.site.storage.folder import write_files

_LIBRARIES = ("docutils", "furo", "matplotlib", "myst-parser", "numpy", "scipy", "sphinx", "sympy")


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def digest_of_files(paths: Iterable[Path]) -> str:
    return digest(*((path.name, hashlib.sha256(path.read_bytes()).digest()) for path in sorted(paths)))


@cache
def toolchain() -> str:
    """A hash of the code that builds a site. When it changes, everything is made again."""
    roots = (Path(package.__file__ or "").parent for package in (eqarchive, eqengine))
    return digest(
        digest_of_files(path for root in roots for path in root.rglob("*.py")), *map(version, _LIBRARIES)
    )


class Store:
    """JSON values in one file. The ``repr`` of a key must hold everything that its value depends on.

    Saving drops the values that this build did not ask for.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        self._used: dict[str, Any] = {}
        try:
            self._kept: dict[str, Any] = dict(json.loads(path.read_bytes()))
        except (FileNotFoundError, ValueError, TypeError):
            self._kept = {}

    def __contains__(self, key: object) -> bool:
        return digest(toolchain(), key) in self._kept

    def put(self, key: object, value: Any) -> None:
        self._kept[digest(toolchain(), key)] = json.loads(json.dumps(value))

    def get(self, key: object, default: Any = None) -> Any:
        name = digest(toolchain(), key)
        if name not in self._kept:
            return default
        self._used[name] = self._kept[name]
        return self._used[name]

    def save(self, *, complete: bool) -> None:
        """A build that stopped early has not shown which values are stale, so it keeps them all."""
        content = json.dumps(self._used if complete else self._kept)
        write_files(self._path.parent, {self._path.name: content.encode()})
