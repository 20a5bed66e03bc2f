"""Turn a manuscript into a paper file that loads and checks as it stands."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from eqarchive.importing.derivations import derivation_checks
from eqarchive.importing.equations import Equations, section_entries
from eqarchive.importing.outline import Outline, label_from
from eqarchive.importing.symbols import Declarations
from eqarchive.importing.trial import put_in_order
from eqarchive.manuscript import Manuscript, read
from eqarchive.review import review
from eqengine.errors import ArgumentError, Error

__all__ = ["Imported", "import_manuscript"]


@dataclass(frozen=True)
class Imported:
    """How much the file holds. ``to_do`` counts its TODO marks, and ``notes`` are the manuscript's."""

    path: Path
    equations: int
    checks: int
    suspects: int
    to_do: int
    notes: tuple[str, ...]


def import_manuscript(
    path: Path,
    preamble: Path | None = None,
    out: Path | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Imported:
    """Write ``out``, by default the manuscript's name with ``.yaml``, in the current folder."""
    out = out or Path(f"{path.stem}.yaml")
    if out.suffix.lower() not in (".yaml", ".yml"):
        raise ArgumentError(f"'{out}' cannot name a paper file: it must end in .yaml")
    if out.exists() or out.is_symlink():
        raise _taken(out)
    if not out.parent.is_dir():
        raise ArgumentError(f"cannot write '{out}': there is no folder '{out.parent}'")
    manuscript = read(path, preamble)
    if not any(link.node for link in manuscript.relations if not link.inline):
        raise ArgumentError(
            f"'{path}' has no displayed relation that can be read, so there is nothing to import"
        )
    findings = review(manuscript, progress)
    declarations = Declarations(manuscript)
    sections = section_entries(manuscript)
    equations = Equations(manuscript, findings, declarations, sections)
    checks = derivation_checks(findings, equations, declarations)
    outline = Outline(
        _front(manuscript, out), sections, declarations.entries(equations.nodes), equations.entries, checks
    )
    put_in_order(outline, progress)
    text = outline.text()
    try:
        with out.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise _taken(out) from None
    except OSError as error:
        raise Error(f"cannot write '{out}': {error.strerror}") from None
    return Imported(
        out,
        sum(entry.is_live for entry in outline.equations),
        sum(entry.is_live for entry in checks),
        sum(finding.state == "suspect" for finding in findings),
        len(re.findall("# TODO", text)),
        manuscript.notes,
    )


def _taken(out: Path) -> ArgumentError:
    return ArgumentError(
        f"'{out}' already exists, and nothing is overwritten: choose another name with --out"
    )


def _front(manuscript: Manuscript, out: Path) -> dict[str, object]:
    front: dict[str, object] = {"format": "1", "id": label_from(out.stem) or "paper"}
    front["title"] = manuscript.title or Path(manuscript.file).stem
    return front | (
        {"authors": [{"name": name} for name in manuscript.authors]} if manuscript.authors else {}
    )
