"""JSON files that are believed only if this user wrote them.

A cache may arrive with someone else's repository. So each file bears an HMAC-SHA-256 of its name and its
value, under a key that lies in the user's own cache folder and never beside what it signs.
"""

import hmac
import json
import os
import secrets
import stat
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

from eqengine.errors import EquationWarning
from eqengine.notices import warn

_KEY_SIZE = 32
_LARGEST = 2**29
"""Bytes. A larger file is not read, so that a stranger's cannot fill the memory."""
_FORM = b'{"signature": "%s", "value": %s}'
_VALUE_STARTS = len(_FORM % (b"0" * 64, b"")) - 1


def load(path: Path) -> Any:
    """The value that this user saved under this name, or None."""
    data = _read(path)
    value = data[_VALUE_STARTS:-1]
    return json.loads(value) if data and hmac.compare_digest(data, _signed(path.name, value)) else None


def save(path: Path, value: Any) -> None:
    """Write the file whole or not at all. Raises `OSError`."""
    data = _signed(path.name, json.dumps(value).encode())
    if _read(path) != data:
        _write(path, data)


def warn_unusable(folder: Path, cause: OSError | str) -> None:
    reason = cause if isinstance(cause, str) else cause.strerror or str(cause)
    warn(f"the cache '{folder}' cannot be written ({reason}), so this work is not kept", EquationWarning)


def _signed(name: str, value: bytes) -> bytes:
    key = _key(platformdirs.user_cache_path("eqarchive", appauthor=False))
    return _FORM % (hmac.digest(key, name.encode() + b"\0" + value, "sha256").hex().encode(), value)


@cache
def _key(folder: Path) -> bytes:
    """Where no key can be kept, it lasts as long as this process, and so does every cache."""
    path = folder / "key"
    key = _read(path)
    if len(key) != _KEY_SIZE or (hasattr(os, "getuid") and path.lstat().st_uid != os.getuid()):
        key = secrets.token_bytes(_KEY_SIZE)
        with suppress(OSError):
            _write(path, key)
    return key


def _read(path: Path) -> bytes:
    """Nothing, unless it is a regular file: a link may lead anywhere, and a pipe would wait for ever."""
    with suppress(OSError):
        status = path.lstat()
        if stat.S_ISREG(status.st_mode) and status.st_size <= _LARGEST:
            return path.read_bytes()
    return b""


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    handle, partial = tempfile.mkstemp(".partial", ".", path.parent)  # which only its owner can read
    try:
        with open(handle, "wb") as file:
            file.write(data)
        os.replace(partial, path)
    finally:
        Path(partial).unlink(missing_ok=True)
