"""Keep what is slow to make, under a hash of what it was made from."""

import json
from pathlib import Path
from typing import Any

from eqarchive.caching import signed
from eqarchive.caching.keys import fingerprint, toolchain


class Store:
    """JSON values in one signed file. A key must hold everything that its value depends on.

    Saving drops the values that this build did not ask for.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        self._used: dict[str, Any] = {}
        self._kept: dict[str, Any] = signed.load(path) or {}

    def __contains__(self, key: object) -> bool:
        return fingerprint(toolchain(), key) in self._kept

    def put(self, key: object, value: Any) -> None:
        self._kept[fingerprint(toolchain(), key)] = json.loads(json.dumps(value))

    def get(self, key: object, default: Any = None) -> Any:
        name = fingerprint(toolchain(), key)
        if name not in self._kept:
            return default
        self._used[name] = self._kept[name]
        return self._used[name]

    def save(self, *, complete: bool) -> None:
        """A build that stopped early has not shown which values are stale, so it keeps them all."""
        try:
            signed.save(self._path, self._used if complete else self._kept)
        except OSError as error:
            signed.warn_unusable(self._path.parent, error)
