"""Find the installed plugins, and turn ids into papers and items."""

from __future__ import annotations

import os
import warnings
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Any

from eqarchive.errors import NotFound, PaperError, PluginError, PluginWarning
from eqarchive.extensions import Extensions, plugin_manager
from eqarchive.paperfile.build import read_paper
from eqengine.errors import suggestion

if TYPE_CHECKING:
    from eqarchive.items.paper import Paper
    from eqarchive.paperfile.issue import Issue

FILE_SUFFIXES = (".yaml", ".yml")


@dataclass
class Catalogue:
    """The papers on offer. None is parsed until it is asked for."""

    offers: dict[str, tuple[Path, Extensions]] = field(default_factory=dict)
    issue_files: list[Path] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    """One message for each broken plugin found so far."""
    _papers: dict[str, Paper] = field(default_factory=dict)

    def register(self, name: str, plugin: object) -> None:
        manager = plugin_manager()
        manager.register(plugin, name)
        manager.check_pending()
        for offered in manager.hook.eqarchive_papers():
            for paper_id, path in offered.items():
                if paper_id in self.offers:
                    raise PluginError(
                        f"'{paper_id}' is already offered by '{self.offers[paper_id][1].plugin_name}'"
                    )
                self.offers[paper_id] = (Path(path), Extensions(paper_id, name, plugin))
        self.issue_files += [Path(path) for paths in manager.hook.eqarchive_issues() for path in paths]

    def report(self, plugin_name: str, error: BaseException) -> None:
        message = f"plugin '{plugin_name}' is broken: {error}"
        if message not in self.faults:
            self.faults.append(message)
            warnings.warn(message, PluginWarning, stacklevel=2)

    def paper(self, paper_id: str) -> Paper:
        if paper_id not in self.offers:
            raise NotFound(f"no paper is called '{paper_id}'.{suggestion(paper_id, self.offers)}")
        if paper_id not in self._papers:
            self._papers[paper_id] = read_paper(*self.offers[paper_id])
        return self._papers[paper_id]

    def papers(self) -> list[Paper]:
        found = []
        for paper_id, (_, extensions) in sorted(self.offers.items()):
            try:
                found.append(self.paper(paper_id))
            except PaperError as error:
                self.report(extensions.plugin_name, error)
        return found


@cache
def installed() -> Catalogue:
    """The catalogue of every plugin in the entry-point group ``eqarchive``."""
    catalogue = Catalogue()
    for entry in entry_points(group="eqarchive"):
        try:
            catalogue.register(entry.name, entry.load())
        except Exception as error:  # one plugin's failure must not stop the rest
            catalogue.report(entry.name, error)
    return catalogue


def load(path: str | os.PathLike[str]) -> Paper:
    """Read a paper file. Raises `PaperError`, listing every problem in it."""
    found = read_paper(Path(path))
    found.checks  # noqa: B018  (built on first use, so this validates them)
    return found


def paper(name: str | os.PathLike[str]) -> Paper:
    """An installed paper by its id, or a paper file by its path."""
    return load(name) if is_file_name(name) else installed().paper(str(name))


def is_file_name(name: str | os.PathLike[str]) -> bool:
    return not isinstance(name, str) or name.lower().endswith(FILE_SUFFIXES)


def papers() -> list[Paper]:
    """Every installed paper. One that is broken is left out, with a warning."""
    return installed().papers()


def issues() -> list[Issue]:
    """The contents of each journal issue that a plugin describes."""
    from eqarchive.paperfile.issue import read_issue

    return [read_issue(path) for path in installed().issue_files]


def split_id(id: str) -> tuple[str, str | None]:
    """``paper:item`` as its two parts; a paper or a file alone has no item."""
    if is_file_name(id) or ":" not in id:
        return id, None
    source, _, label = id.rpartition(":")
    return source, label


def get(id: str) -> Any:
    """The equation, model, table or figure with this id, such as ``"paper:3"`` or ``"notes.yaml:3"``."""
    source, label = split_id(id)
    found = paper(source)
    if label is None:
        raise NotFound(f"'{id}' is a paper; name an item in it, such as '{id}:{next(iter(found.items), 1)}'")
    return found[label]
