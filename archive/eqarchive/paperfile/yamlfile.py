"""Read YAML as nested text, remembering the line of every entry."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from eqarchive.errors import PaperError, Problem
from eqengine.errors import Error

Place = tuple[str | int, ...]
"""The keys and list positions that lead to an entry."""


@dataclass(frozen=True)
class Source:
    """A file, and the line of each entry in it."""

    path: Path
    lines: Mapping[Place, int]

    def problem(self, place: Place, message: str) -> Problem:
        while place and place not in self.lines:
            place = place[:-1]
        return Problem(str(self.path), self.lines.get(place, 1), message)


@dataclass
class Findings:
    """Gathers a file's problems, so that its author sees them all at once."""

    source: Source
    problems: list[Problem] = field(default_factory=list)

    def add(self, place: Place, message: str) -> None:
        self.problems.append(self.source.problem(place, message))

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Record an error raised in the block as a problem at this place, and go on after the block."""
        try:
            yield
        except PaperError as error:
            self.problems += error.problems
        except Error as error:
            self.add(place, str(error))

    def close(self) -> None:
        if self.problems:
            raise PaperError(self.problems)


def read_yaml(path: Path) -> tuple[Any, Source]:
    """Scalars stay text, so that ``1.10``, ``no`` and ``1e-3`` are typed by their field and not by YAML."""
    try:
        root = yaml.compose(path.read_text("utf-8-sig"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    except OSError as error:
        raise PaperError([Problem(str(path), 0, str(error.strerror))]) from error
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 0
        raise PaperError([Problem(str(path), line, str(error.problem))]) from error
    lines: dict[Place, int] = {}
    findings = Findings(Source(path, lines))

    def convert(node: yaml.Node, place: Place) -> Any:
        lines.setdefault(place, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [convert(entry, (*place, position)) for position, entry in enumerate(node.value)]
        if isinstance(node, yaml.ScalarNode):
            return node.value
        mapping = {}
        for key, value in node.value:
            lines[*place, key.value] = key.start_mark.line + 1
            if key.value in mapping:
                findings.add((*place, key.value), f"'{key.value}' is given twice")
            mapping[key.value] = convert(value, (*place, key.value))
        return mapping

    data = convert(root, ()) if root else {}
    findings.close()
    return data, findings.source
