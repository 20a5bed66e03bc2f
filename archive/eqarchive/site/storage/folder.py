"""Replace the site whole or not at all, and touch nothing that a build did not write."""

import json
import os
import re
import shutil
import sys
from collections.abc import Callable, Iterable, Mapping
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

from eqarchive.site.storage.cache import remove
from eqengine.errors import Error

MARKER = ".eqarchive-site"
"""It lists the files of the last build. Any other file in the folder, such as a CNAME, is the user's."""

_STAGE = ".eqarchive-partial"
"""Where files wait. It is within the site, since a rename cannot cross from one file system to another."""
_DEVICE = re.compile(r"(?:^|/)(con|prn|aux|nul|com[1-9]|lpt[1-9])(?=$|[./])", re.IGNORECASE)


def require_ours(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise Error(f"'{out}' is a file, not a folder: choose another place for the site")
    if out.is_dir() and set(os.listdir(out)) - {_STAGE} and not (out / MARKER).is_file():
        raise Error(f"'{out}' is not empty and is not an eqarchive site: choose a new or empty folder")


def require_portable(names: Iterable[str]) -> None:
    for name in names if sys.platform == "win32" else ():
        if device := _DEVICE.search(name):
            raise Error(f"cannot write {name}: Windows reserves the name '{device[1]}', so change that id")


def publish(out: Path, files: Mapping[str, bytes]) -> None:
    """Write every changed file aside, then rename each into place. A failure takes the renames back."""
    require_ours(out)
    for name in files:
        if not _is_within(out, name):
            raise Error(f"cannot write '{out / name}': a link leads from there out of the site")
    earlier = _listed(out / MARKER)
    dropped = sorted(name for name in earlier - {MARKER, *files} if _is_within(out, name))
    dropped = [name for name in dropped if (out / name).is_file()]
    respelt = {name.casefold() for name in dropped}  # on some systems, removing A.html removes a.html
    changes: list[tuple[str, bytes | None]] = [(name, None) for name in dropped]
    changes += [(n, c) for n, c in files.items() if n.casefold() in respelt or not holds(out / n, c)]
    if changes or not holds(out / MARKER, _listing(files)):
        # Both builds' files are listed meanwhile, so that the next build can clear up after a power cut.
        _apply(out, [(MARKER, _listing(earlier | files.keys())), *changes, (MARKER, _listing(files))])
    for name in dropped:
        with suppress(OSError):  # at the first folder that is not empty
            os.removedirs((out / name).parent)
    shutil.rmtree(out / _STAGE, ignore_errors=True)


def _apply(out: Path, changes: list[tuple[str, bytes | None]]) -> None:
    """Give each file its content, or remove it for None. Taking a step back needs no room on the disk."""
    stage = out / _STAGE
    with ExitStack() as undo:
        _make_folder(out, undo)
        remove(stage)
        undo.callback(shutil.rmtree, stage, ignore_errors=True)
        stage.mkdir()
        for number, (name, content) in enumerate(changes):
            if os.path.lexists(out / name):
                shutil.copy2(out / name, stage / f"{number}.old", follow_symlinks=False)
            if content is not None:
                (stage / f"{number}.new").write_bytes(content)
        for number, (name, content) in enumerate(changes):
            path, old = out / name, stage / f"{number}.old"
            _make_folder(path.parent, undo)
            back = partial(os.replace, old, path) if os.path.lexists(old) else path.unlink
            undo.callback(_attempt, back)
            try:
                if content is None:
                    path.unlink()
                else:
                    os.replace(stage / f"{number}.new", path)
            except OSError as error:
                raise OSError(error.errno, error.strerror, str(path)) from error
        undo.pop_all()


def _make_folder(path: Path, undo: ExitStack) -> None:
    if not path.is_dir():
        _make_folder(path.parent, undo)
        undo.callback(_attempt, path.rmdir)
        path.mkdir()


def _attempt(step: Callable[[], object]) -> None:
    """A step that is taken back may never have been taken."""
    with suppress(OSError):
        step()


def holds(path: Path, content: bytes) -> bool:
    return path.is_file() and not path.is_symlink() and path.read_bytes() == content


def _is_within(out: Path, name: str) -> bool:
    return "\0" not in name and (out / name).parent.resolve().is_relative_to(out.resolve())


def _listing(names: Iterable[str]) -> bytes:
    return json.dumps(sorted(names), indent=0).encode()


def _listed(marker: Path) -> set[str]:
    try:
        return set(map(str, json.loads(marker.read_bytes())))
    except (FileNotFoundError, ValueError, TypeError):
        return set()
