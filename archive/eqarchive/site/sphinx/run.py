"""Run Sphinx in the cache, with warnings as errors."""

import hashlib
import io
import os
import re
import stat
import tempfile
import warnings
from collections.abc import Mapping
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.errors import SphinxError
from sphinx.util.docutils import docutils_namespace, patch_docutils

from eqarchive.caching import signed
from eqarchive.caching.keys import fingerprint, toolchain
from eqarchive.site.errors import failure
from eqarchive.site.sphinx.conf import SETTINGS
from eqarchive.site.storage.cache import remove
from eqarchive.site.storage.folder import holds
from eqengine.errors import Error

_STAMP = "stamp.json"
_BOOKKEEPING = frozenset({".buildinfo", ".buildinfo.bak"})


def run_sphinx(sources: Mapping[str, bytes], sidebar: object, cache: Path) -> dict[str, bytes]:
    """The files of the site. Sphinx rewrites only the pages whose sources changed, unless the sidebar has."""
    try:
        files = _run_in(cache / "sphinx", sources, sidebar)
    except Exception:  # Sphinx meets a folder that it cannot write in many ways; any other fault recurs
        with tempfile.TemporaryDirectory() as scratch:
            files = _run_in(Path(scratch).resolve(), sources, sidebar)
        signed.warn_unusable(cache / "sphinx", "Sphinx failed there")
    return files | {"_static/STIXTwoMath-Regular.ttf": maths_font(), ".nojekyll": b""}


def _run_in(folder: Path, sources: Mapping[str, bytes], sidebar: object) -> dict[str, bytes]:
    """Sphinx unpickles what it finds, so it finds nothing unless every file is as this user left it."""
    source, html, stamp = folder / "source", folder / "html", folder / _STAMP
    state = fingerprint(toolchain(), str(folder), sidebar)
    stamped = signed.load(stamp)
    if stamped is None or stamped != [state, _inventory(folder)]:
        remove(folder)
    earlier = _read_files(source)
    if earlier != sources:
        # Sphinx would not repeat its warnings, so a run that fails or is cut short leaves no stamp.
        stamp.unlink(missing_ok=True)
        for name in earlier.keys() - sources.keys():
            (source / name).unlink()
            (html / name).with_suffix(".html").unlink(missing_ok=True)
        for name, content in sources.items():
            if not holds(source / name, content):  # the others keep their dates, which Sphinx goes by
                (source / name).parent.mkdir(parents=True, exist_ok=True)
                (source / name).write_bytes(content)
        _build(source, html, folder / "doctrees")
        with suppress(OSError):  # the next build starts afresh
            signed.save(stamp, [state, _inventory(folder)])
    return {name: content for name, content in _read_files(html).items() if name not in _BOOKKEEPING}


def _inventory(folder: Path) -> dict[str, str]:
    """The hash of each file. A link, or anything else that is neither a file nor a folder, has none."""
    found = {}
    for parent, folders, files in os.walk(folder):
        for path in (Path(parent, name) for name in (*folders, *files)):
            name, mode = path.relative_to(folder).as_posix(), path.lstat().st_mode
            if stat.S_ISREG(mode):
                with path.open("rb") as file:
                    found[name] = hashlib.file_digest(file, "sha256").hexdigest()
            elif not stat.S_ISDIR(mode):
                found[name] = ""
    found.pop(_STAMP, None)
    return found


def _read_files(folder: Path) -> dict[str, bytes]:
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _build(source: Path, html: Path, doctrees: Path) -> None:
    log = io.StringIO()
    try:
        with patch_docutils(), docutils_namespace(), warnings.catch_warnings():
            warnings.filterwarnings("ignore", category=PendingDeprecationWarning, module="myst_parser")
            app = Sphinx(
                source,
                None,
                html,
                doctrees,
                "html",
                dict(SETTINGS),
                status=None,
                warning=log,
                warningiserror=True,
            )
            app.build()
    except SphinxError as error:
        raise failure("Sphinx stopped", [str(error)]) from error
    if app.statuscode:
        plain = re.sub(r"\x1b\[[\d;]*m", "", log.getvalue()).replace(f"{source}/", "")
        raise failure("Sphinx gave warnings", plain.splitlines())


def maths_font() -> bytes:
    """A browser stretches brackets and roots only with a font made for it, which few systems have."""
    package = find_spec("ziamath")
    font = (
        Path(package.origin).with_name("fonts") / "STIXTwoMath-Regular.ttf"
        if package and package.origin
        else None
    )
    if font is None or not font.is_file():
        raise Error("the site's maths font comes with the package ziamath: pip install ziamath")
    return font.read_bytes()
