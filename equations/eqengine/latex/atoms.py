"""Mathematics as it is laid out on the page, before any meaning is given to it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from eqengine.latex.vocabulary import OTHER_RELATIONS, RELATIONS

TIGHT, BLANK, THIN, WIDE = range(4)
"""What comes before an atom: nothing, a blank in the source, a printed space, or a quad."""


@dataclass(frozen=True, slots=True)
class Atom:
    """A nucleus with its scripts. Two atoms are equal if they print alike.

    ==================  =================================  ========================
    ``kind``            ``text``                           ``parts``
    ==================  =================================  ========================
    letter              ``x``, ``alpha``
    word                an upright word
    macro               the name of an undefined command
    number, sign, unit  as printed
    fence               its opening bracket                what it holds
    frac, binom, root                                      top, bottom; or body, degree
    group               an accent, if any                  what it covers
    table               the environment                    its cells and their marks
    mark                ``&``, ``row``, ``inner row``...
    label, tag          the argument
    bad                 why it cannot be read
    ==================  =================================  ========================
    """

    kind: str
    text: str = ""
    parts: tuple[Row, ...] = ()
    sub: Row = ()
    sup: Row = ()
    primes: int = 0
    font: str = ""
    accents: tuple[str, ...] = ()
    sup_first: bool = field(default=False, compare=False)
    gap: int = field(default=TIGHT, compare=False)
    start: int = field(default=0, compare=False)
    end: int = field(default=0, compare=False)
    """``start`` and ``end`` are its span of tokens."""
    doubt: str = field(default="", compare=False)
    """A choice that was made in laying it out."""

    def is_sign(self, *signs: str) -> bool:
        return self.kind == "sign" and self.text in signs

    def is_letter(self, *letters: str) -> bool:
        """Whether it is one of these letters, with no subscript, accent or special font."""
        plain = not (self.sub or self.primes or self.accents) and self.font in ("", "rm", "text")
        return self.kind == "letter" and self.text in letters and plain

    def is_fence(self, brackets: str = "([{") -> bool:
        return self.kind == "fence" and self.text in brackets

    @property
    def is_symbol(self) -> bool:
        return self.kind in ("letter", "word", "macro")

    @property
    def is_upright(self) -> bool:
        return self.kind in ("letter", "word") and self.font in ("rm", "text")

    @property
    def is_bold(self) -> bool:
        return self.font == "bf" or "vec" in self.accents

    @property
    def is_relation(self) -> bool:
        return self.kind == "sign" and (self.text in RELATIONS or self.text in OTHER_RELATIONS)

    @property
    def has_scripts(self) -> bool:
        return bool(self.sub or self.sup or self.primes)


Row = tuple[Atom, ...]
END = Atom("end")
UNITY = Atom("number", "1")


def split(row: Row, is_separator: Callable[[Atom], bool]) -> list[Row]:
    pieces: list[list[Atom]] = [[]]
    for atom in row:
        if is_separator(atom):
            pieces.append([])
        else:
            pieces[-1].append(atom)
    return [tuple(piece) for piece in pieces]


def listed(row: Row) -> list[Row]:
    """The items between commas or semicolons."""
    return split(row, lambda atom: atom.is_sign(",", ";"))


def rows_within(row: Row, *, scripts: bool = True) -> Iterator[Row]:
    """The row, and every row inside it. Subscripts, which are mostly labels, are left out."""
    yield row
    for atom in row:
        for part in (*atom.parts, atom.sup) if scripts else atom.parts:
            if part:
                yield from rows_within(part, scripts=scripts)


def atoms_within(row: Row) -> Iterator[Atom]:
    return (atom for inner in rows_within(row) for atom in inner)


def is_sum(row: Row) -> bool:
    """Whether it has several terms."""
    return any(atom.is_sign("+", "-", "±", "∓", "∥") for atom in row[1:])


def cells(table: Atom) -> list[list[Row]]:
    lines = split(table.parts[0], lambda atom: atom.kind == "mark" and atom.text.endswith("row"))
    return [split(line, lambda atom: atom.kind == "mark" and atom.text == "&") for line in lines if line]
