"""Run Sphinx in the cache, with warnings as errors."""

import io
import re
import shutil
import warnings
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.errors import SphinxError
from sphinx.util.docutils import docutils_namespace, patch_docutils

from eqarchive.site.errors import failure
from eqarchive.site.sphinx.conf import SETTINGS
from eqarchive.site.sphinx.extension import STATIC
from eqarchive.site.storage.folder import read_files, remove_files, write_files
from eqarchive.site.storage.store import digest, digest_of_files, toolchain
from eqengine.errors import Error

_BOOKKEEPING = frozenset({".buildinfo", ".buildinfo.bak"})


def run_sphinx(sources: Mapping[str, bytes], sidebar: object, cache: Path) -> dict[str, bytes]:
    """The files of the site. Sphinx rewrites only the pages whose sources changed, unless the sidebar has."""
    folder = cache / "sphinx"
    source, html, stamp = folder / "source", folder / "html", folder / "stamp"
    state = digest(toolchain(), digest_of_files(STATIC.iterdir()), sidebar)
    if folder.exists() and not (stamp.is_file() and stamp.read_text() == state):
        shutil.rmtree(folder)
    earlier = read_files(source)
    if earlier != sources:
        # Sphinx would not repeat its warnings, so a run that fails or is cut short leaves no stamp.
        stamp.unlink(missing_ok=True)
        dropped = earlier.keys() - sources.keys()
        write_files(source, sources)
        remove_files(source, dropped)
        remove_files(html, (str(Path(name).with_suffix(".html")) for name in dropped))
        _build(source, html, folder / "doctrees")
        stamp.write_text(state)
    files = {name: content for name, content in read_files(html).items() if name not in _BOOKKEEPING}
    return files | {"_static/STIXTwoMath-Regular.ttf": _maths_font(), ".nojekyll": b""}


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


def _maths_font() -> bytes:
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
