"""Note which equations each document names, and read it again when their papers change."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

from eqarchive import catalogue
from eqarchive.caching.keys import fingerprint, toolchain
from eqarchive.checking.reach import reach_of
from eqarchive.errors import NotFound
from eqarchive.items.equation import Equation, EquationGroup
from eqarchive.paperfile.paper import Paper
from eqarchive.site.typesetting.typesetter import require_good_latex
from eqengine.errors import Error

logger = logging.getLogger(__name__)

NOTES = "eqarchive_notes"


class Use(NamedTuple):
    """``source`` is a paper's id or its whole path. ``is_worked`` if a calculator is wanted."""

    source: str
    label: str
    location: str
    is_worked: bool


@dataclass
class Notes:
    """What one document holds.

    Attributes
    ----------
    keys
        For each source, a hash of its paper as it was read.
    is_faulty
        It had a warning. It is then read in every build, so that the warning does not fall silent.
    """

    uses: list[Use] = field(default_factory=list)
    keys: dict[str, str] = field(default_factory=dict)
    anchors: dict[tuple[str, str], str] = field(default_factory=dict)
    is_faulty: bool = False


def notes_of(env: BuildEnvironment, document: str) -> Notes:
    """They stand among the document's metadata, which Sphinx purges and merges by itself."""
    notes: Notes = env.metadata[document].setdefault(NOTES, Notes())
    return notes


def all_notes(env: BuildEnvironment) -> dict[str, Notes]:
    noted = (name for name in sorted(env.found_docs) if NOTES in env.metadata.get(name, ()))
    return {document: notes_of(env, document) for document in noted}


def note_use(
    env: BuildEnvironment, id: str, location: str, *, is_worked: bool
) -> tuple[str, Equation | EquationGroup] | None:
    """The source and the item that an id names; or, with a warning, None.

    A file is named from the document's folder or, after ``/``, from the top of the sources.
    """
    notes, (source, label) = notes_of(env, env.docname), catalogue.split_id(id)
    if catalogue.is_file_name(source):
        within = Path(env.relfn2path(source)[1])
        is_outside = Path(source).is_absolute() and Path(source).is_file() and not within.is_file()
        source = str((Path(source) if is_outside else within).resolve())
    try:
        paper = catalogue.paper(source)
        if label is None:
            raise NotFound(f"'{id}' is a paper; name an equation in it, such as '{id}:1'")
        item = paper[label]
        if not isinstance(item, Equation | EquationGroup):
            raise NotFound(f"{item.id} is a {item.kind}, not an equation")
        if source not in notes.keys:
            paper.checks  # noqa: B018  (built on first use, so this validates them)
            require_good_latex(paper)
            notes.keys[source] = _key(paper)
    except Error as error:
        notes.is_faulty = True
        logger.warning("%s", error, type="eqarchive", subtype="id", location=location)
        return None
    notes.uses.append(Use(source, label, location, is_worked))
    return source, item


def outdated(_app: Sphinx, env: BuildEnvironment, *_: Any) -> list[str]:
    noted = all_notes(env)
    now = dict.fromkeys((source for notes in noted.values() for source in notes.keys), "")
    for source in now:
        with suppress(Error):
            now[source] = _key(catalogue.paper(source))
    return [name for name, notes in noted.items() if notes.is_faulty or not notes.keys.items() <= now.items()]


def _key(paper: Paper) -> str:
    return fingerprint(toolchain(), reach_of(paper, prose=True))
