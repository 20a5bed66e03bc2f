"""What judging a claim gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Verdict = Literal["proved", "supported", "refuted", "undecided"]


@dataclass(frozen=True)
class Step:
    """One line of a derivation: plain words, and perhaps a formula as text and as LaTeX."""

    words: str
    text: str = ""
    latex: str = ""


@dataclass(frozen=True)
class Counterexample:
    """A point, and the two values there that should have agreed. All are text, since any may be huge."""

    point: Mapping[str, str]
    left: str
    right: str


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
