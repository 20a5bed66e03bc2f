"""What a paper declares about a symbol."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product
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
    shape
        The rows and columns of a matrix, or the length of a column. Its entries count from ``first_index``.
    entry_units
        In place of ``unit``, one for each component, row by row.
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
    shape: tuple[int, ...] = ()
    entry_units: tuple[str, ...] = ()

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
        return not (self.of or self.indexed or self.value_shape)

    @property
    def value_shape(self) -> tuple[int, ...]:
        """The last axes of its value."""
        return (3,) if self.vector else self.shape

    @property
    def components(self) -> tuple[Variable, ...]:
        """``E_x`` and so on for a vector, ``A[0,1]`` and so on for a matrix, and for a scalar itself."""
        if not self.value_shape:
            return (self,)
        places = product(*(range(self.first_index, self.first_index + length) for length in self.shape))
        suffixes = ["_x", "_y", "_z"] if self.vector else [f"[{','.join(map(str, at))}]" for at in places]
        plain = replace(self, vector=False, shape=(), entry_units=(), latex="")
        units = self.entry_units or [self.unit] * len(suffixes)
        return tuple(replace(plain, name=self.name + s, unit=u) for s, u in zip(suffixes, units, strict=True))

    @property
    def unit_text(self) -> str | None:
        """Its unit or, as a list of rows, those of its entries."""
        if not self.entry_units:
            return self.unit
        units, width = self.entry_units, self.value_shape[-1]
        rows = [f"[{', '.join(units[at : at + width])}]" for at in range(0, len(units), width)]
        return f"[{', '.join(rows)}]" if len(self.shape) == 2 else rows[0]
