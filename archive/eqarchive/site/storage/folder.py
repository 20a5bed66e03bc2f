"""Write into folders that the build owns, and into no others."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from eqengine.errors import Error

MARKER = ".eqarchive-site"
"""It lists the files of the last build. Any other file in the folder, such as a CNAME, is the user's."""

_CACHE_TAG = "Signature: 8a477f597d28d172789f06886806bc55\n# The build cache of an eqarchive site.\n"


def require_ours(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise Error(f"'{out}' is a file, not a folder: choose another place for the site")
    if out.is_dir() and any(out.iterdir()) and not (out / MARKER).is_file():
        raise Error(f"'{out}' is not empty and is not an eqarchive site: choose a new or empty folder")


def claim_cache(out: Path) -> Path:
    """The cache lies beside the site, so that it is never served and a failed build changes nothing."""
    cache = out.with_name(f".{out.name}-cache")
    tag = cache / "CACHEDIR.TAG"
    if cache.exists() and any(cache.iterdir()) and not (tag.is_file() and tag.read_text() == _CACHE_TAG):
        raise Error(f"'{cache}' is needed for the build's cache, but holds something else")
    write_files(cache, {tag.name: _CACHE_TAG.encode(), ".gitignore": b"*\n"})
    return cache


def read_files(folder: Path) -> dict[str, bytes]:
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def write_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write each file whole or not at all. One that is unchanged keeps its date, which Sphinx goes by."""
    for name, content in files.items():
        path = folder / name
        if not (path.is_file() and path.read_bytes() == content):
            path.parent.mkdir(parents=True, exist_ok=True)
            partial = path.with_name(f".{path.name}.partial")
            partial.write_bytes(content)
            partial.replace(path)


def remove_files(folder: Path, names: Iterable[str]) -> None:
    """Remove files, and the folders that this empties."""
    for name in names:
        path = (folder / name).resolve()
        if path.is_file() and path.is_relative_to(folder):
            path.unlink()
            while (path := path.parent) != folder and not any(path.iterdir()):
                path.rmdir()


def publish(out: Path, files: Mapping[str, bytes]) -> None:
    require_ours(out)
    earlier = _listed(out / MARKER)
    # Both builds' files are listed meanwhile, so that the next build can clear up after an interruption.
    write_files(out, {MARKER: _listing(earlier | files.keys()), **files})
    remove_files(out, earlier - files.keys())
    write_files(out, {MARKER: _listing(files)})


def _listing(names: Iterable[str]) -> bytes:
    return json.dumps(sorted(names), indent=0).encode()


def _listed(marker: Path) -> set[str]:
    try:
        return set(map(str, json.loads(marker.read_bytes())))
    except (FileNotFoundError, ValueError, TypeError):
        return set()
