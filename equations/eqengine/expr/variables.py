"""What a paper declares about a symbol."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from eqengine.expr.tree import Node

Assumption = Literal["real", "positive", "nonnegative", "complex", "integer", "positive integer"]


@dataclass(frozen=True)
class Variable:
    """A declared symbol.

    Attributes
    ----------
    unit
        The unit of its plain numbers, ``"1"`` for a pure number, or None if not stated.
    range
        Where checks sample and plots run, as exact expressions. It does not limit evaluation.
    value
        A default, as an exact constant expression.
    decibels
        Whether a ratio given in dB is one of power (10 log) or of field (20 log).
    of
        The symbols that it is an unspecified function of.
    indexed, first_index, length
        A sequence ``psi[r]`` counted from ``first_index``; the symbol ``length`` defaults to its length.
    vector
        It has three Cartesian components.
    """

    name: str
    meaning: str = ""
    unit: str | None = None
    assume: Assumption = "real"
    range: tuple[Node, Node] | None = None
    value: Node | None = None
    latex: str = ""
    decibels: Literal["power", "field"] | None = None
    of: tuple[str, ...] = ()
    indexed: bool = False
    first_index: int = 0
    length: str | None = None
    vector: bool = False

    @property
    def is_integer(self) -> bool:
        return self.assume in ("integer", "positive integer")

    @property
    def is_positive(self) -> bool:
        return self.assume in ("positive", "positive integer")

    @property
    def may_be_negative(self) -> bool:
        return not self.is_positive and self.assume != "nonnegative"

    @property
    def is_scalar(self) -> bool:
        """Whether one number is its whole value."""
        return not (self.of or self.indexed or self.vector)
