"""Hash values by their structure, so that a field added to a class joins every key that holds one."""

import hashlib
import platform
import secrets
import sys
from collections.abc import Collection, Iterable, Mapping, Set
from contextlib import suppress
from dataclasses import fields, is_dataclass
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import BaseModel

import eqengine
from eqengine.expr.tree import Node

LIBRARIES = (
    "docutils", "furo", "matplotlib", "mpmath", "myst-parser", "numpy", "pint", "pygments", "python-flint",
    "scipy", "sphinx", "sympy", "ziamath",
)  # fmt: skip

_LITERALS = (str, bytes, int, float, complex, Fraction, Decimal, Enum, range, type(None))


def fingerprint(*values: object, omit: Collection[str] = ()) -> str:
    """A hash that differs whenever the values do, except in the fields of dataclasses that ``omit`` names.

    It is a Merkle hash: a shared part is hashed once. A value whose content cannot be seen, such as a
    function, gets a hash that never recurs, so whatever depends on it is never taken from a cache.
    """
    done: dict[int, tuple[object, str]] = {}  # holding each value keeps its id from being used again

    def visit(value: object) -> str:
        if isinstance(value, _LITERALS):
            return repr(value)
        if id(value) not in done:
            parts = [visit(part) for part in _parts(value, omit)]
            if isinstance(value, Set):
                parts.sort()
            text = repr([type(value).__qualname__, parts])
            done[id(value)] = value, hashlib.sha256(text.encode()).hexdigest()
        return done[id(value)][1]

    return visit(values)


def _parts(value: Any, omit: Collection[str]) -> Iterable[object]:
    if isinstance(value, Node):
        return value.__reduce__()[1]
    if isinstance(value, tuple | list | Set):
        return value
    if isinstance(value, Mapping):
        return (part for entry in value.items() for part in entry)
    if is_dataclass(value) and not isinstance(value, type):
        return (getattr(value, field.name) for field in fields(value) if field.name not in omit)
    if isinstance(value, BaseModel):
        return (getattr(value, name) for name in type(value).model_fields)
    if isinstance(value, np.ndarray | np.generic):
        return str(value.dtype), value.tolist()
    return [secrets.token_bytes()]


def files_under(folder: Path) -> list[Path]:
    """The regular files of a package, without compiled or hidden ones."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    hidden = (".", "__pycache__")
    return sorted(p for p in paths if not any(x.startswith(hidden) for x in p.relative_to(folder).parts))


def fingerprint_of_files(paths: Iterable[Path]) -> str:
    return fingerprint([(path.name, _content(path)) for path in paths])


def _content(path: Path) -> bytes | None:
    with suppress(OSError), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").digest()
    return None


@cache
def toolchain() -> str:
    """A hash of eqarchive itself and of what it runs on. When it changes, everything is made again."""
    roots = (Path(__file__).parents[1], Path(eqengine.__file__).parent)
    code = fingerprint_of_files(path for root in roots for path in files_under(root))
    return fingerprint(code, sys.version, sys.platform, platform.machine(), *map(_version, LIBRARIES))


def _version(library: str) -> str:
    try:
        return version(library)
    except PackageNotFoundError:
        return ""
