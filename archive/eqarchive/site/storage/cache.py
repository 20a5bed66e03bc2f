"""The folder of a build's cache, which one build holds at a time."""

import shutil
import stat
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from eqarchive.caching.keys import fingerprint
from eqarchive.caching.signed import warn_unusable
from eqengine.errors import Error
from eqengine.notices import warn

_TAG = "CACHEDIR.TAG"
_NOTICES = {
    _TAG: b"Signature: 8a477f597d28d172789f06886806bc55\n# The build cache of an eqarchive site.\n",
    ".gitignore": b"*\n",
}
_FOLDERS = ("checks", "sphinx")
_FILES = (*_NOTICES, "lock", "store.json")


@contextmanager
def claim_cache(out: Path) -> Iterator[Path]:
    """Wait for any other build of this site, and give the cache's folder, or a temporary one in its place.

    The cache lies beside the site, so that it is never served and a failed build changes nothing.
    """
    cache = out.with_name(f".{out.name}-cache")
    with ExitStack() as held:
        try:
            _prepare(cache)
            _lock(cache / "lock", out, held)
            for name, content in _NOTICES.items():
                remove(cache / name)
                (cache / name).write_bytes(content)
        except (OSError, NotImplementedError) as error:  # the second, where a file system has no locks
            warn_unusable(cache, error if isinstance(error, OSError) else "it cannot be locked")
            cache = Path(held.enter_context(tempfile.TemporaryDirectory()))
            with suppress(OSError, NotImplementedError):
                _lock(cache.with_name(f"eqarchive-{fingerprint(str(out))}.lock"), out, held)
        yield cache


def _prepare(cache: Path) -> None:
    """Make the folder, and clear away any link or other oddity that has a name which the build will open."""
    if cache.is_symlink():
        raise OSError("it is a link")
    cache.mkdir(parents=True, exist_ok=True)
    names = {path.name for path in cache.glob("[!.]*")}
    if _TAG not in names and names.difference(_FOLDERS, _FILES):
        raise Error(f"'{cache}' is needed for the build's cache, but holds something else")
    for name in names.intersection([*_FOLDERS, *_FILES]):
        with suppress(FileNotFoundError):  # another build is at work
            if not (stat.S_ISDIR if name in _FOLDERS else stat.S_ISREG)((cache / name).lstat().st_mode):
                remove(cache / name)


def _lock(path: Path, out: Path, held: ExitStack) -> None:
    lock = FileLock(path)
    try:
        lock.acquire(timeout=0)
    except Timeout:
        warn(f"another build is writing '{out}'; waiting for it to end", RuntimeWarning)
        lock.acquire()
    held.callback(lock.release)


def remove(path: Path) -> None:
    """Remove a file, a link or a whole folder, if it is there. No link is followed."""
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)
