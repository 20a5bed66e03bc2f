"""What judging a claim gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

Verdict = Literal["proved", "supported", "refuted", "undecided"]


@dataclass(frozen=True)
class Step:
    """One line of a derivation: plain words, and perhaps a formula as text and as LaTeX."""

    words: str
    text: str = ""
    latex: str = ""


@dataclass(frozen=True)
class Worked:
    """A counterexample to redo by hand: only the symbols that matter, with units and few digits.

    The values in ``found`` are constants, or follow from the ``chosen`` ones by the premises.
    """

    chosen: Mapping[str, str]
    found: Mapping[str, str]
    left: str
    right: str

    @property
    def place(self) -> str:
        chosen, found = (
            ", ".join(f"{k} = {v}" for k, v in part.items()) for part in (self.chosen, self.found)
        )
        return f"{chosen}, where {found}" if chosen and found else chosen or found


@dataclass(frozen=True)
class Counterexample:
    """A point, and the two values there that should have agreed. All are text, since any may be huge."""

    point: Mapping[str, str]
    left: str
    right: str
    worked: Worked | None = None

    def for_reader(self) -> Worked:
        return self.worked or Worked(self.point, {}, self.left, self.right)

    def with_values(self, values: Mapping[str, str]) -> "Counterexample":
        """With more of the point said, or some of it said again in other words."""
        worked = self.worked and replace(self.worked, chosen={**values, **self.worked.chosen, **values})
        return replace(self, point={**values, **self.point, **values}, worked=worked)


@dataclass(frozen=True)
class Repair:
    """With ``relation`` in place of what ``id`` has, a refuted check passes. They differ by one edit."""

    id: str
    relation: str


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """A verdict and its grounds.

    Attributes
    ----------
    method
        How the verdict was reached, in a few words.
    summary
        What was found, in a sentence.
    measured
        Figures for a page or a program, such as ``worst_error``.
    certified
        Whether enclosures cover the whole of the ranges, and not only samples.
    estimated
        The parts whose error was estimated and not bounded, in words. Empty if there are none.
    ratio, repairs
        For a refutation: the left side over the right, if that is simple, and the likeliest repairs.
    """

    verdict: Verdict
    method: str
    summary: str
    steps: tuple[Step, ...] = ()
    counterexample: Counterexample | None = None
    measured: Mapping[str, float | str] = field(default_factory=dict)
    certified: bool = False
    estimated: str = ""
    ratio: str | None = None
    repairs: tuple[Repair, ...] = ()

    @property
    def passed(self) -> bool:
        return self.verdict in ("proved", "supported")


def plain(value: complex, digits: int = 12) -> str:
    """A number as an outcome shows it."""
    return f"{value.real:.{digits}g}" + (
        f" {'+-'[value.imag < 0]} {abs(value.imag):.{digits}g}j" if value.imag else ""
    )
