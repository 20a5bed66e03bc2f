"""What a review says of each relation."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from eqarchive.manuscript import Relation
from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.syntax import to_text

State = Literal["follows", "suspect", "unchecked", "unread"]


@dataclass(frozen=True)
class Premise:
    """What a relation was derived from: one link, or the two ends of a chain of several."""

    relation: Node
    links: tuple[Relation, ...]
    is_repair: bool = False


@dataclass(frozen=True)
class Alternative:
    """An edit of a premise that would end the same conflict."""

    link: Relation
    repair: Node


@dataclass(frozen=True)
class Finding:
    """The state of one displayed relation, or of one link of a chain.

    Attributes
    ----------
    premises
        What it follows from; for a suspect, what its ``repair`` follows from.
    assuming
        What was taken for granted beyond the premises, such as ``omega = 2*pi*f``.
    change
        The edit that the repair makes, in words.
    variables, solved
        The declarations under which the checker confirmed it, and the symbols that the premises gave.
    is_silenced
        It would be a suspect, but for a comment in the source.
    """

    link: Relation
    state: State
    premises: tuple[Premise, ...] = ()
    assuming: tuple[str, ...] = ()
    repair: Node | None = None
    change: str = ""
    alternatives: tuple[Alternative, ...] = ()
    variables: Mapping[str, Variable] = field(default_factory=dict)
    solved: tuple[str, ...] = ()
    is_silenced: bool = False

    def to_json(self) -> dict[str, Any]:
        link = self.link
        places = dict.fromkeys((str(each.file), each.line) for p in self.premises for each in p.links)
        return {
            "file": str(link.file),
            "line": link.line,
            "relation": to_text(link.node) if link.node else None,
            "assumed": list(link.assumed),
            "state": self.state,
            "from": [{"file": file, "line": line} for file, line in places],
            "repair": to_text(self.repair) if self.repair else None,
            "assuming": list(self.assuming),
            "alternatives": [
                {"file": str(each.link.file), "line": each.link.line, "repair": to_text(each.repair)}
                for each in self.alternatives
            ],
            "reason": link.reason or None,
            "silenced": self.is_silenced,
        }


def merged(reviews: Iterable[Sequence[Finding]]) -> list[Finding]:
    """The findings of several manuscripts. A file that two of them hold is reported with the longer one."""
    ordered = list(reviews)
    owners: dict[Path, Sequence[Finding]] = {}
    for findings in sorted(ordered, key=len, reverse=True):
        for file in {finding.link.file for finding in findings}:
            owners.setdefault(Path(file).resolve(), findings)
    return [
        each
        for findings in ordered
        for each in findings
        if owners[Path(each.link.file).resolve()] is findings
    ]
