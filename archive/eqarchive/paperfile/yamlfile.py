"""The line of each entry in a YAML file, and the problems found with those entries."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import accumulate
from pathlib import Path

from eqarchive.errors import MAX_PROBLEMS, PaperError, Problem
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

    def renamed(self, old: Place, key: str) -> Source:
        """The lines after the key at a place is respelt."""
        new, depth = (*old[:-1], key), len(old)
        moved = {new + place[depth:]: line for place, line in self.lines.items() if place[:depth] == old}
        return Source(self.path, {**self.lines, **moved})

    def without(self, key: str, dropped: Collection[int], length: int) -> Source:
        """The lines after some entries are dropped from a top-level list."""
        shifts = list(accumulate(position in dropped for position in range(length)))
        lines = {}
        for place, line in self.lines.items():
            match place:
                case (first, int(position), *rest) if first == key:
                    if position < length and position not in dropped:
                        lines[key, position - shifts[position], *rest] = line
                case _:
                    lines[place] = line
        return Source(self.path, lines)


@dataclass
class Findings:
    """Gathers a file's problems, so that its author sees them all at once.

    ``faulty`` has the ids of items that were left out for a problem already recorded.
    """

    source: Source
    problems: list[Problem] = field(default_factory=list)
    faulty: set[str] = field(default_factory=set)

    def add(self, place: Place, message: str) -> None:
        self.record(self.source.problem(place, message))

    def record(self, *problems: Problem) -> None:
        self.problems += problems
        # Each suggestion searches every name, so a file that is all faults would take quadratic time.
        if len(self.problems) > MAX_PROBLEMS:
            self.close()

    def excuses(self, label: str) -> bool:
        """Whether an item, or the whole that it is a lettered part of, was left out as faulty."""
        return label in self.faulty or (label[-1:].isalpha() and label[:-1] in self.faulty)

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Record an error raised in the block as a problem at this place, and go on after the block."""
        try:
            yield
        except PaperError as error:
            self.record(*error.problems)
        except Error as error:
            self.add(place, str(error))

    def close(self) -> None:
        if self.problems:
            raise PaperError(self.problems)
