"""Read a display into relations, one for each link of each chain."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace

from eqengine.errors import ParseError
from eqengine.expr import matrices, tree
from eqengine.expr.tree import Node
from eqengine.latex.atoms import Row, atoms_within, split
from eqengine.latex.expression import Expression
from eqengine.latex.notation import Notation
from eqengine.latex.reader import Context, over
from eqengine.latex.statements import RowMarks, Statement, lines_of, statements_of
from eqengine.latex.tokens import Token, untokenise
from eqengine.latex.units import PrintedUnit
from eqengine.latex.vocabulary import OTHER_RELATIONS, RELATIONS
from eqengine.syntax import parse, to_text
from eqengine.syntax.size_limits import check_size

_DOUBTFUL_SIGNS = {"∼": "∼ is read as ≈, though it may mean only an order of magnitude"}
_DOUBTFUL_SIGNS |= {"≲": "≲ is read as ≤", "≳": "≳ is read as ≥"}
_REFERENCES = {"dBm": "mW", "dBW": "watt"}
_UNPRINTED = ("&", "\\\\", "\\nonumber", "\\notag")


@dataclass(frozen=True)
class Side:
    """One side, read with the upper sign of any ± and then, if it has one, with the lower."""

    nodes: tuple[Node, ...]
    latex: str
    reason: str = ""
    assumed: tuple[str, ...] = ()
    units: tuple[PrintedUnit, ...] = ()


@dataclass(frozen=True)
class Link:
    """One relation of a display.

    ``chain`` counts the display's chains from 0, and is -1 for one carried on from the display before.
    ``rows`` are the numbered rows from its own to the end of its chain. ``variant`` is 1 and then 2 for the
    two readings of a ±, and otherwise 0.
    """

    node: Node | None
    latex: str
    start: Token
    reason: str = ""
    assumed: tuple[str, ...] = ()
    units: tuple[PrintedUnit, ...] = ()
    sign: str = ""
    chain: int = 0
    rows: range = range(1)
    variant: int = 0
    condition: Node | None = None
    condition_latex: str = ""


@dataclass(frozen=True)
class Reading:
    """``last`` is the side with which the display ends, which the next may carry on."""

    links: tuple[Link, ...]
    rows: tuple[RowMarks, ...]
    last: Side | None = None


def checked(node: Node, notation: Notation) -> Node:
    """The tree as its own text parses, so that only what the language can hold is ever returned."""
    check_size(node)
    names = {part.text for part in tree.walk(node) if part.op in tree.SYMBOLS or part.op in tree.BINDERS}
    if clash := names & {part.text for part in tree.walk(node) if part.op in ("call", "constant")}:
        raise ParseError(f"{min(clash)} is both a symbol and a built-in name in it")
    return parse(to_text(node), notation.variables(names), undeclared=True)


def read_display(
    tokens: Sequence[Token], atoms: Row, notation: Notation, previous: Side | None = None
) -> Reading:
    """Read what ``lay_out(tokens)`` gave. A display that starts with = carries on from ``previous``."""
    return _Display(tokens, atoms, notation).read(previous)


class _Display:
    def __init__(self, tokens: Sequence[Token], atoms: Row, notation: Notation) -> None:
        self.tokens, self.notation = tokens, notation
        self.lines, self.marks = lines_of(atoms)
        self.starts = [line.atoms[0].start for line in self.lines]

    def latex(self, row: Row) -> str:
        if not row:
            return ""
        tokens = self.tokens[row[0].start : max(atom.end for atom in row)]
        has_table = any(token.text.startswith("\\begin") for token in tokens)
        return untokenise(token for token in tokens if has_table or token.text not in _UNPRINTED)

    def line_at(self, position: int) -> int:
        return max(bisect_right(self.starts, position) - 1, 0)

    def first_token(self, position: int) -> Token:
        return self.tokens[min(self.starts[self.line_at(position)], len(self.tokens) - 1)]

    def read(self, previous: Side | None) -> Reading:
        links: list[Link] = []
        last = None
        for count, statement in enumerate(statements_of(self.lines)):
            found, last = self.chain(statement, count, None if count else previous)
            links += found
        return Reading(tuple(links), tuple(self.marks), last)

    def side(self, row: Row, statement: Row) -> Side:
        nodes: list[Node] = []
        context = Context(self.notation, statement, assumed=[a.doubt for a in atoms_within(row) if a.doubt])
        try:
            nodes.append(checked(Expression(row, context).whole(), self.notation))
            if context.two_signs:
                lower = Context(self.notation, statement, upper=False)
                nodes.append(checked(Expression(row, lower).whole(), self.notation))
        except ParseError as error:
            return Side((), self.latex(row), str(error))
        except RecursionError:
            return Side((), self.latex(row), "it is nested too deeply")
        except (
            ArithmeticError,
            LookupError,
            TypeError,
            ValueError,
        ) as error:  # one display must not stop the rest
            return Side((), self.latex(row), f"the reader failed on it: {error!r}")
        return Side(tuple(nodes), self.latex(row), "", tuple(context.assumed), tuple(context.units))

    def condition(self, statement: Statement) -> Node | None:
        try:
            reader = Expression((), Context(self.notation, statement.atoms))
            return (
                checked(reader.condition(statement.condition), self.notation) if statement.condition else None
            )
        except (ParseError, RecursionError):
            return None

    def chain(
        self, statement: Statement, count: int, previous: Side | None
    ) -> tuple[list[Link], Side | None]:
        atoms = statement.atoms
        while len(atoms) > 1 and atoms[-1].is_sign(".", ","):
            atoms = atoms[:-1]
        signs = [atom for atom in atoms if atom.is_relation]
        rows = split(atoms, lambda atom: atom.is_relation)
        sides = [self.side(row, atoms) for row in rows]
        final = self.lines[self.line_at(max(atom.end for atom in atoms) - 1)].number
        if not signs:
            fault = next((a.text for a in atoms_within(atoms) if a.kind == "bad"), "it states no relation")
            start, numbers = self.first_token(atoms[0].start), range(final, final + 1)
            return [Link(None, self.latex(atoms), start, fault, chain=count, rows=numbers)], sides[0]
        if not rows[0] and previous:
            sides[0], count = previous, -1
        shared = Link(None, "", self.tokens[0], chain=count, condition=self.condition(statement))
        shared = replace(shared, condition_latex=self.latex(statement.condition))
        links: list[Link] = []
        for position, sign in enumerate(signs):
            left, right = sides[position : position + 2]
            if not left.nodes and position and sign.text == "=" and signs[position - 1].text in "=≡":
                left = sides[position - 1] if sides[position - 1].nodes and right.nodes else left
            place = sign.start if position or not rows[0] else atoms[0].start
            link = replace(
                shared,
                latex=f"{left.latex} {self.latex((sign,))} {right.latex}".strip(),
                start=self.first_token(place),
                sign=sign.text,
                rows=range(self.lines[self.line_at(sign.start)].number, final + 1),
            )
            links += self.joined(link, left, right)
        return links, sides[-1]

    def joined(self, link: Link, left: Side, right: Side) -> list[Link]:
        if reason := OTHER_RELATIONS.get(link.sign) or left.reason or right.reason:
            return [replace(link, reason=reason)]
        units = (*left.units, *(replace(unit, side=1) for unit in right.units))
        assumed = [*left.assumed, *right.assumed, *filter(None, [_DOUBTFUL_SIGNS.get(link.sign)])]
        links = []
        count = max(len(left.nodes), len(right.nodes))
        for variant in range(count):
            a, b = (side.nodes[min(variant, len(side.nodes) - 1)] for side in (left, right))
            a, b = self.as_level(a, left, right, assumed), self.as_level(b, right, left, assumed)
            try:
                node = checked(tree.relation(a, b, RELATIONS[link.sign]), self.notation)
            except ParseError as error:
                return [replace(link, reason=str(error))]
            if a.op == "name" and a.text in self.notation.entries and matrices.is_matrix(b):
                entry = self.notation.entries[a.text]
                entry.matrix, entry.shape = True, entry.shape or (len(b.args), len(b.args[0].args))
            self.note_directions(a, b)
            notes = tuple(dict.fromkeys(assumed))
            links.append(
                replace(link, node=node, assumed=notes, units=units, variant=(variant + 1) * (count > 1))
            )
        return links

    def note_directions(self, left: Node, right: Node) -> None:
        """What is equated to a vector and has no bold symbol takes its direction from those with a hat."""
        reader = Expression((), Context(self.notation))
        if reader.is_vector(left) != reader.is_vector(right):
            for name in (right if reader.is_vector(left) else left).free:
                self.notation.entries[name].vector |= "_hat" in name

    def as_level(self, node: Node, side: Side, other: Side, assumed: list[str]) -> Node:
        """In ``2 mW = 3 dBm`` the power stands for its level."""
        levels = [unit.text for unit in other.units if not unit.names]
        if not levels or any(not unit.names for unit in side.units):
            return node
        if levels[0] in _REFERENCES and side.units and side.units[-1].text.endswith("W"):
            ratio = over(node, tree.name(self.notation.unit(_REFERENCES[levels[0]])))
            return Node("mul", "", [tree.number(10), tree.call("log10", ratio)])
        if (side.units or not node.free) and not any(part.text.startswith("log") for part in tree.walk(node)):
            assumed.append(f"one side is in {levels[0]} and the other is not; both are read as printed")
        return node
