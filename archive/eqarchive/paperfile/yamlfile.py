"""The line of each entry in a YAML file, and the problems found with those entries."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import accumulate
from pathlib import Path
from typing import TypeVar

from eqarchive.errors import MAX_PROBLEMS, PaperError, Problem
from eqengine.errors import Error

Place = tuple[str | int, ...]
"""The keys and list positions that lead to an entry."""

T = TypeVar("T")


@dataclass(frozen=True)
class Source:
    """A file, and the line of each entry in it.

    ``origins`` gives the file of each top-level list entry, such as ``("equations", 3)``, that stands in
    a section's file and not in ``path``.
    """

    path: Path
    lines: Mapping[Place, int]
    origins: Mapping[Place, Path] = field(default_factory=dict)

    @property
    def files(self) -> tuple[Path, ...]:
        """The file itself, then those of its sections."""
        return tuple(dict.fromkeys([self.path, *self.origins.values()]))

    def problem(self, place: Place, message: str) -> Problem:
        while place and place not in self.lines:
            place = place[:-1]
        return Problem(str(self.origins.get(place[:2], self.path)), self.lines.get(place, 1), message)

    def renamed(self, old: Place, key: str) -> Source:
        """The lines after the key at a place is respelt."""
        new, depth = (*old[:-1], key), len(old)
        moved = {new + place[depth:]: line for place, line in self.lines.items() if place[:depth] == old}
        return replace(self, lines={**self.lines, **moved})

    def without(self, key: str, dropped: Collection[int], length: int) -> Source:
        """The lines after some entries are dropped from a top-level list."""
        shifts = list(accumulate(position in dropped for position in range(length)))

        def shifted(by_place: Mapping[Place, T]) -> dict[Place, T]:
            kept = {}
            for place, value in by_place.items():
                match place:
                    case (first, int(position), *rest) if first == key:
                        if position < length and position not in dropped:
                            kept[key, position - shifts[position], *rest] = value
                    case _:
                        kept[place] = value
            return kept

        return Source(self.path, shifted(self.lines), shifted(self.origins))

    def with_section(self, section: Source, starts: Mapping[str, int]) -> Source:
        """The lines after a section's file is joined on. ``starts`` has the length of each list until now."""
        lines: dict[Place, int] = {}
        for place, line in section.lines.items():
            match place:
                case (str(key), int(position), *rest) if key in starts and key != "sections":
                    lines[key, starts[key] + position, *rest] = line
                case _:
                    lines["sections", starts["sections"], *place] = line
        origins = {place[:2]: section.path for place in lines}
        return Source(self.path, {**self.lines, **lines}, {**self.origins, **origins})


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
