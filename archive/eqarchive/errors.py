"""The archive's own errors and warnings."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from eqengine.errors import EquationWarning, Error

MAX_PROBLEMS = 100
"""How many problems are reported before the rest of a file is given up."""


class NotFound(Error, LookupError):
    """No paper or item has this id."""


@dataclass(frozen=True, order=True)
class Problem:
    """One fault in a file. ``line`` is 0 where the whole file is at fault."""

    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}" if self.line else f"{self.file}: {self.message}"


class PaperError(Error, ValueError):
    """A file cannot be used. It lists every problem found, one to a line."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__(self.problems)

    @classmethod
    def at(cls, file: str | Path, line: int, message: str) -> Self:
        return cls([Problem(str(file), line, message)])

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MAX_PROBLEMS]]
        if len(self.problems) > MAX_PROBLEMS:
            lines.append(f"Stopped after {MAX_PROBLEMS} problems.")
        return "\n".join(lines)


class PluginError(Error):
    """A plugin is broken."""


class PluginWarning(EquationWarning):
    """A plugin is broken, and was left out."""
