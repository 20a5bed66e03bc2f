"""A place in a row of atoms, and what is gathered while one side of a relation is read."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.latex.atoms import END, Atom, Row
from eqengine.latex.notation import Notation
from eqengine.latex.units import PrintedUnit


@dataclass
class Context:
    """``statement`` is all that surrounds the side, and ``upper`` says which sign of a ± is being read."""

    notation: Notation
    statement: Row = ()
    upper: bool = True
    two_signs: bool = False
    assumed: list[str] = field(default_factory=list)
    units: list[PrintedUnit] = field(default_factory=list)
    bound: list[str] = field(default_factory=list)
    """The letters of the sums and products that are being read."""
    in_exponent: int = 0


class Reader(ABC):
    """The parts of the grammar are functions of a reader, and call one another through it."""

    def __init__(self, row: Row, context: Context) -> None:
        self.row, self.context, self.notation = row, context, context.notation
        self.at = 0

    def peek(self, ahead: int = 0) -> Atom:
        return self.row[self.at + ahead] if 0 <= self.at + ahead < len(self.row) else END

    def take(self) -> Atom:
        self.at += 1
        return self.peek(-1)

    def assume(self, choice: str) -> None:
        if choice not in self.context.assumed:
            self.context.assumed.append(choice)

    @contextmanager
    def binding(self, letter: str) -> Iterator[None]:
        self.context.bound.append(letter)
        try:
            yield
        finally:
            self.context.bound.pop()

    def is_vector(self, node: Node) -> bool:
        if node.op in tree.SYMBOLS:
            return node.text in self.notation.entries and self.notation.entries[node.text].vector
        if node.op == "call" and node.text not in ("re", "im", "conjugate", "laplacian"):
            return node.text in ("cross", "curl", "grad", "vector")
        if node.op == "constant":
            return node.text.startswith("i_")
        parts = node.args[:1] if node.op in tree.BINDERS else node.args
        return node.op not in ("pow", "inv") and any(map(self.is_vector, parts))

    @abstractmethod
    def value(self, row: Row) -> Node:
        """Read another row, whole."""

    @abstractmethod
    def condition(self, row: Row) -> Node:
        """Read another row as comparisons."""

    @abstractmethod
    def term(self) -> Node:
        """Read on to the next + or -."""

    @abstractmethod
    def factor(self) -> Node:
        """Read one factor, with its power."""

    @abstractmethod
    def at_factor(self) -> bool:
        """Whether a factor comes next."""

    @abstractmethod
    def raised(self, node: Node, atom: Atom) -> Node:
        """The node under the superscript of this atom."""


def product(factors: Sequence[Node]) -> Node:
    """Factors in the author's order. A leading fraction needs no brackets, and a later one keeps them."""
    if len(factors) == 1:
        return factors[0]
    first = factors[0].args if factors[0].op == "mul" else factors[:1]
    return Node("mul", "", [*first, *factors[1:]])


def over(top: Node, bottom: Node) -> Node:
    return product([top, Node("inv", "", [bottom])])


def power(base: Node, exponent: Node) -> Node:
    return Node("pow", "", (base, exponent))
