"""What a plugin's Python can reach, as a key for whatever that Python computes."""

import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from eqarchive import catalogue
from eqarchive.caching.keys import LIBRARIES, files_under, fingerprint, fingerprint_of_files
from eqarchive.paperfile.paper import Paper
from eqengine.errors import Error

_PROSE = ("title", "meaning", "note", "alt")
_IMPORT = re.compile(r"^\s*(?:from\s+(\w+)|import\s+([\w., ]+))", re.MULTILINE)
_COVERED = sys.stdlib_module_names | {"eqarchive", "eqengine", "flint", *LIBRARIES}


def reach_of(paper: Paper, *, prose: bool) -> str:
    """A hash of the paper, its plugin, the modules that this imports, and likewise each paper that it names.

    Without ``prose``, rewording a paper changes nothing, unless the code reads that kind of prose.
    """
    papers, files, code = [paper], set[Path](), ""
    libraries: list[object] = []
    for each in papers:
        files.update(_plugin_files(each, libraries))
        code = "\n".join(_text(path) for path in files if path.suffix == ".py")
        for name in catalogue.installed().offers if each.extensions.plugin else ():
            if re.search(rf"[\"']{re.escape(name)}[:\"']", code) and all(name != p.id for p in papers):
                with suppress(Error):  # the code that opens a broken paper fails too, and is not kept
                    papers.append(catalogue.paper(name))
    files -= {path for each in papers for path in each.source.files}
    omit = ["extensions", *(name for name in _PROSE if not (prose or re.search(rf"\.{name}\b", code)))]
    stated = [(each.symbols, each.items, each.file if prose or ".file" in code else None) for each in papers]
    return fingerprint(fingerprint_of_files(sorted(files)), libraries, stated, omit=omit)


def _plugin_files(paper: Paper, libraries: list[object]) -> Iterator[Path]:
    """An installed library is too large to read, so its size and date join ``libraries`` instead."""
    plugin = paper.extensions.plugin
    if plugin is None:
        return
    module = plugin if hasattr(plugin, "__file__") else sys.modules.get(type(plugin).__module__)
    entry = Path(getattr(module, "__file__", None) or paper.path)
    while (outer := entry.parent.parent / "__init__.py").is_file() and outer != entry:
        entry = outer
    for folder in (entry.parent, paper.path.parent):
        yield from (path for path in folder.glob("[!.]*") if path.is_file())
    entries = [entry]
    for entry in entries:
        package = entry.parent / "__init__.py"
        own = files_under(entry.parent) if package.is_file() else [entry]
        yield from own
        for origin in _imported("\n".join(_text(path) for path in own if path.suffix == ".py")):
            if {"site-packages", "dist-packages"} & set(origin.parts):
                libraries.append((origin.parent.name, origin.stat().st_size, origin.stat().st_mtime_ns))
            elif origin not in entries:
                entries.append(origin)


def _imported(code: str) -> Iterator[Path]:
    lines = (one or several for one, several in _IMPORT.findall(code))
    names = {name for line in lines for name in re.findall(r"(?:^|,)\s*(\w+)", line)}
    for name in sorted(names - _COVERED):
        with suppress(ImportError, ValueError):
            if (spec := find_spec(name)) and spec.has_location and Path(spec.origin or "").is_file():
                yield Path(spec.origin or "")


def _text(path: Path) -> str:
    with suppress(OSError):
        return path.read_text("utf-8", "replace")
    return ""
