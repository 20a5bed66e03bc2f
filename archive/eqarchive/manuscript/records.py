"""What reading a manuscript gives."""

from collections.abc import Mapping
from dataclasses import dataclass

from eqengine.expr.tree import Node
from eqengine.expr.variables import Variable
from eqengine.latex import PrintedUnit
from eqengine.syntax import to_text


@dataclass(frozen=True)
class Section:
    """``level`` is 1 for the outermost headings. ``number`` is as LaTeX would print it, or empty."""

    title: str
    level: int
    file: str
    line: int
    number: str = ""
    label: str = ""


@dataclass(frozen=True)
class Symbol:
    """A symbol of the relations.

    Attributes
    ----------
    meaning, unit
        As a "where" clause or a nomenclature gives them, or empty.
    of
        Empty unless it is used as a function; then a name for each argument.
    varies_with
        The variables by which it is differentiated.
    vector, matrix, shape
        A bold symbol is a vector unless it is seen to be a matrix, whose shape may be unknown.
    integer
        It counts the terms of a sum, or is the order of a derivative.
    is_unit
        It stands for ``unit``, as ``km`` does in ``5*km``.
    """

    name: str
    latex: str
    meaning: str = ""
    unit: str = ""
    of: tuple[str, ...] = ()
    varies_with: tuple[str, ...] = ()
    indexed: bool = False
    vector: bool = False
    matrix: bool = False
    is_unit: bool = False
    shape: tuple[int, ...] = ()
    integer: bool = False

    @property
    def is_function(self) -> bool:
        return bool(self.of)


@dataclass(frozen=True)
class Relation:
    """A displayed or inline relation, or one link of a chain.

    Attributes
    ----------
    line
        Where its row starts. ``lines`` are the first and last of its display.
    display, chain
        Indices, shared within a display and by the links of a chain.
    node, reason
        The reading, or None and why it is unread.
    assumed
        The doubtful choices made in reading it.
    sign
        The sign as printed, such as ``≡`` or ``∼``.
    number
        As the document would print it, or empty.
    section
        Its place in ``Manuscript.sections``, or None before the first heading.
    before, after
        The prose since the previous display, and up to the next. For an inline relation, the part of that
        prose on each side of it, within 400 characters. Mathematics stands between dollar signs.
    cites
        The labels that ``before`` refers to, and typed numbers as in "Eq. (3)". ``cites_after`` likewise.
    units
        The units printed on each side. They are factors in ``node``, except for levels such as dBm.
    condition
        A side condition, if one is printed and can be read. ``condition_latex`` is as printed.
    plus_minus
        An index shared by the two readings of a ±, the upper sign first. Each has a chain of its own.
    silenced
        A comment in the source says ``eqarchive: ignore``.
    """

    file: str
    line: int
    display: int
    lines: tuple[int, int]
    chain: int
    node: Node | None
    latex: str
    reason: str = ""
    assumed: tuple[str, ...] = ()
    inline: bool = False
    sign: str = ""
    label: str = ""
    number: str = ""
    section: int | None = None
    before: str = ""
    after: str = ""
    cites: tuple[str, ...] = ()
    cites_after: tuple[str, ...] = ()
    units: tuple[PrintedUnit, ...] = ()
    condition: Node | None = None
    condition_latex: str = ""
    plus_minus: int | None = None
    silenced: bool = False

    @property
    def text(self) -> str | None:
        """The reading in the expression language."""
        return None if self.node is None else to_text(self.node)


@dataclass(frozen=True)
class Manuscript:
    """``notes`` say what was passed over, such as an ``\\input`` that is missing or outside the folder."""

    file: str
    title: str
    authors: tuple[str, ...]
    sections: tuple[Section, ...]
    symbols: Mapping[str, Symbol]
    relations: tuple[Relation, ...]
    notes: tuple[str, ...] = ()

    @property
    def variables(self) -> dict[str, Variable]:
        """Declarations under which the text of every relation parses back."""
        return {
            name: Variable(
                name,
                s.meaning,
                assume="integer" if s.integer else "real",
                latex=s.latex,
                of=s.of,
                indexed=s.indexed,
                vector=s.vector,
                shape=s.shape,
            )
            for name, s in self.symbols.items()
        }
