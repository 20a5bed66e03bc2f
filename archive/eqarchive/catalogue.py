"""Find the installed plugins, and turn ids into papers and items."""

from __future__ import annotations

import os
import re
import sys
import warnings
from collections.abc import Mapping
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Any

from eqarchive.errors import NotFound, PaperError, PluginError, PluginWarning
from eqarchive.extensions import Extensions, describe_failure, plugin_manager
from eqarchive.paperfile.build import read_paper
from eqarchive.paperfile.fields import LABEL
from eqengine.errors import suggestion

if TYPE_CHECKING:
    from eqarchive.paperfile.issue import Issue
    from eqarchive.paperfile.paper import Paper

FILE_SUFFIXES = (".yaml", ".yml")


@dataclass
class Catalogue:
    """The papers on offer. None is parsed until it is asked for."""

    offers: dict[str, tuple[Path, Extensions]] = field(default_factory=dict)
    issue_files: dict[Path, str] = field(default_factory=dict)
    """Each file of contents, and the plugin that offers it."""
    faults: list[str] = field(default_factory=list)
    """One message for each fault found so far in a plugin."""
    _papers: dict[str, Paper] = field(default_factory=dict)

    def register(self, name: str, plugin: object) -> None:
        """Take all that a plugin offers or, if it is faulty, raise and take nothing."""
        hooks = plugin_manager(plugin).hook
        papers: object = next(iter(hooks.eqarchive_papers()), {})
        if not isinstance(papers, Mapping):
            raise PluginError("eqarchive_papers must return a dict from each paper's id to its file")
        taken = {paper_id.lower(): offer[1].plugin_name for paper_id, offer in self.offers.items()}
        for paper_id in papers:
            if not isinstance(paper_id, str) or not re.fullmatch(LABEL, paper_id) or is_file_name(paper_id):
                raise PluginError(f"{paper_id!r} cannot be a paper's id: use letters, digits, '_' and '-'")
            if paper_id.lower() in taken:
                raise PluginError(
                    f"the id '{paper_id}' already belongs to plugin '{taken[paper_id.lower()]}'"
                )
        offers = {id: (Path(path), Extensions(id, name, plugin)) for id, path in papers.items()}
        issue_files = {Path(path): name for paths in hooks.eqarchive_issues() for path in paths}
        if not offers and not issue_files:
            raise PluginError("it offers nothing: implement eqarchive_papers")
        self.offers |= offers
        self.issue_files |= issue_files

    def report(self, plugin_name: str, error: BaseException, origin: str = "") -> None:
        message = f"plugin '{plugin_name}' is broken: {describe_failure(error)}{origin}"
        if message not in self.faults:
            self.faults.append(message)
            warnings.warn(message, PluginWarning, stacklevel=2)

    def paper(self, paper_id: str) -> Paper:
        if paper_id not in self.offers:
            raise NotFound(f"no paper is called '{paper_id}'.{self._hint(paper_id)}")
        if paper_id not in self._papers:
            self._papers.setdefault(paper_id, read_paper(*self.offers[paper_id]))
        return self._papers[paper_id]

    def _hint(self, paper_id: str) -> str:
        for file in (paper_id + suffix for suffix in FILE_SUFFIXES):
            if os.path.isfile(file):
                return f" Did you mean the file '{file}'?"
        if os.path.exists(paper_id):
            return f" To read a file of that name, write ./{paper_id}"
        return suggestion(paper_id, self.offers) or f" There are: {', '.join(sorted(self.offers)) or 'none'}."

    def papers(self) -> list[Paper]:
        found = []
        for paper_id, (_, extensions) in sorted(self.offers.items()):
            try:
                found.append(self.paper(paper_id))
            except PaperError as error:
                self.report(extensions.plugin_name, error)
        return found

    def issues(self) -> list[Issue]:
        from eqarchive.paperfile.issue import read_issue

        found = []
        for path, plugin_name in self.issue_files.items():
            try:
                found.append(read_issue(path))
            except PaperError as error:
                self.report(plugin_name, error)
        return found


@cache
def installed() -> Catalogue:
    """The catalogue of every plugin in the entry-point group ``eqarchive``."""
    catalogue = Catalogue()
    for entry in plugin_entries():
        try:
            with redirect_stdout(sys.stderr):  # a stray print would corrupt JSON and CSV output
                catalogue.register(entry.name, entry.load())
        except (Exception, SystemExit) as error:  # one plugin's failure must not stop the rest
            package = f" in the package {entry.dist.name}" if entry.dist else ""
            catalogue.report(entry.name, error, f" (from {entry.value}{package})")
    return catalogue


def plugin_entries() -> list[EntryPoint]:
    return sorted(entry_points(group="eqarchive"), key=_precedence)


def _precedence(entry: EntryPoint) -> tuple[bool, str, str]:
    """In a clash of ids the first plugin wins, so those that ship with this package go first."""
    return entry.dist is None or entry.dist.name != __package__, entry.name, entry.value


def load(path: str | os.PathLike[str]) -> Paper:
    """Read a paper file. Raises `PaperError`, listing every problem in it."""
    found = read_paper(Path(path), lender=_plugin_of)
    found.checks  # noqa: B018  (built on first use, so this validates them)
    return found


def _plugin_of(paper_id: str) -> Extensions:
    """A working copy of an installed paper would be of no use without its derived equations."""
    offer = installed().offers.get(paper_id)
    return offer[1] if offer else Extensions(paper_id)


def paper(name: str | os.PathLike[str]) -> Paper:
    """An installed paper by its id, or a paper file by its path."""
    return load(name) if is_file_name(name) else installed().paper(str(name))


def is_file_name(name: str | os.PathLike[str]) -> bool:
    return not isinstance(name, str) or name.lower().endswith(FILE_SUFFIXES) or "/" in name or "\\" in name


def papers() -> list[Paper]:
    """Every installed paper. One that is broken is left out, with a warning."""
    return installed().papers()


def issues() -> list[Issue]:
    """The contents of each journal issue that a plugin describes. One that is broken is left out."""
    return installed().issues()


def split_id(id: str) -> tuple[str, str | None]:
    """``paper:item`` as its two parts; a paper or a file alone has no item."""
    source, colon, label = id.rpartition(":")
    return (source, label) if colon and not is_file_name(label) else (id, None)


def get(id: str) -> Any:
    """The equation, model, table or figure with this id, such as ``"paper:3"`` or ``"notes.yaml:3"``."""
    if not isinstance(id, str):
        raise NotFound(f"an id is text such as 'paper:3', not {id!r}")
    source, label = split_id(id)
    found = (
        read_paper(Path(source), lender=_plugin_of) if is_file_name(source) else paper(source)
    )  # its checks can wait
    if label is None:
        raise NotFound(f"'{id}' is a paper; name an item in it, such as '{id}:{next(iter(found.items), 1)}'")
    return found[label]
