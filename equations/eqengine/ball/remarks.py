"""What an evaluation has to say beside its value, and the clock that rations it."""

from dataclasses import dataclass, field

WORK = [0]
"""The count behind `work_done`."""


def work_done() -> int:
    """How many operations have been carried out so far: a clock that reads the same in every run."""
    return WORK[0]


class NoValue(Exception):
    """A sum or an integral has no value, or none that can be found. The message says why."""


@dataclass
class Remarks:
    """Shared by a point and by all that are made from it.

    Attributes
    ----------
    cause
        Why the latest sum or integral to have no value had none, as a clause.
    estimated
        The parts whose error was estimated and not bounded, such as "the tail of a series".
    deadline
        The reading of `work_done` at which the sum or integral under way gives up.
    """

    cause: str = ""
    estimated: set[str] = field(default_factory=set)
    deadline: int | None = None

    @property
    def is_spent(self) -> bool:
        return self.deadline is not None and WORK[0] > self.deadline
