"""Read what stands in brackets or under an accent: magnitudes, cases, matrices and averages."""

from dataclasses import replace

from eqengine.expr import matrices, tree
from eqengine.expr.tree import Node
from eqengine.latex.atoms import THIN, Atom, Row, atoms_within, cells, is_sum, listed
from eqengine.latex.names import shown, words
from eqengine.latex.reader import Reader
from eqengine.latex.symbols import DOTS, applied, derivative
from eqengine.latex.tokens import Unreadable

OPEN_ENDED = "it is open-ended, with dots for what is left out"

_ROUNDED = {"⌊": "floor", "⌈": "ceiling"}


def fence(reader: Reader, atom: Atom) -> Node:
    inside = atom.parts[0]
    if atom.text == "(" and len(items := listed(inside)) == 3:
        reader.assume("three values in brackets are the components of a vector")
        return tree.call("vector", *map(reader.value, items))
    if atom.text == "[" and len(items := listed(inside)) > 1 and (atom.sup or len(items) > 2):
        reader.assume("values in square brackets are a row of a matrix")
        return _matrix(reader, [items])
    if atom.text == "[" and len(inside) == 1 and inside[0].is_symbol and not inside[0].sup:
        # A concentration, a jump, a matrix or a dimension: never the symbol itself.
        plain = replace(atom, sup=())
        reader.assume(f"{shown(plain)} is taken as one symbol")
        return tree.name(reader.notation.compound([*words(inside), "bracket"], (plain,)))
    if atom.text == "{" and len(inside) == 1 and inside[0].kind == "table":
        is_cases = any(inner.is_relation for inner in inside[0].parts[0])
        return table(reader, replace(inside[0], text="cases") if is_cases else inside[0])
    if atom.text == "‖" and len(inside) == 1 and inside[0].is_fence("|"):
        inside = inside[0].parts[0]
    node = reader.value(inside)
    if atom.text in "|‖":
        if inside[0].kind == "table" and inside[0].text != "cases":
            return tree.call("det", node)
        return node if node.op == "call" and node.text == "Abs" else tree.call("Abs", node)
    return tree.call(_ROUNDED[atom.text], node) if atom.text in _ROUNDED else node


def table(reader: Reader, atom: Atom) -> Node:
    if any(inner.is_sign("…") for inner in atoms_within(atom.parts[0])):
        raise Unreadable(OPEN_ENDED)
    if len(atom.parts[0]) == 1 and atom.parts[0][0].kind == "table":
        atom = replace(atom, parts=atom.parts[0][0].parts)
    if atom.text != "cases":
        return _matrix(reader, cells(atom))
    return tree.piecewise(*(_case(reader, [cell for cell in line if cell]) for line in cells(atom)))


def _matrix(reader: Reader, lines: list[list[Row]]) -> Node:
    if len({len(line) for line in lines}) != 1:
        raise Unreadable("the rows of a matrix differ in length")
    if not all(cell for line in lines for cell in line):
        reader.assume("the blank entries of a matrix are zero")
    entries = [[reader.value(cell) if cell else tree.ZERO for cell in line] for line in lines]
    if any(reader.is_vector(entry) for line in entries for entry in line):
        reader.assume("the bold entries of a matrix are single entries, and not blocks")
    return matrices.matrix(entries)


def _case(reader: Reader, filled: list[Row]) -> tuple[Node, Node]:
    if len(filled) == 1:
        row = filled[0]
        cut = next((i for i, a in enumerate(row) if a.is_sign(",") or a.font == "text" or a.gap > THIN), 0)
        filled = [row[:cut], row[cut:]]
    if len(filled) < 2 or not filled[0]:
        raise Unreadable("a case has no condition")
    value = filled[0][: len(filled[0]) - filled[0][-1].is_sign(",", ";", ".")]
    return reader.value(value), reader.condition(sum(filled[1:], ()))


def compound(reader: Reader, atom: Atom) -> Node:
    """An average, or anything else under an accent, is a quantity with a name of its own."""
    inside, notation = atom.parts[0], reader.notation
    if bad := next((inner for inner in atoms_within(inside) if inner.kind == "bad"), None):
        raise Unreadable(bad.text)
    has_bars = atom.text == "⟨" and any(inner.is_fence("|") for inner in inside[1:-1])
    if has_bars or any(inner.is_sign("|", ",") for inner in inside) or not inside:
        raise Unreadable("it has an inner product or a bra-ket")
    if atom.text in DOTS and not atom.sub:
        node = reader.value(inside)
        for _ in range(DOTS[atom.text]):
            node = derivative(reader, node, notation.name(Atom("letter", "t")))
        return reader.raised(node, atom)
    is_square = len(inside) == 1 and words(inside[0].sup) == ("2",)
    if atom.text == "bar" and notation.is_complex and not is_square and not atom.sub:
        reader.assume(f"the bar of {shown(atom)} is a complex conjugate, and not a mean")
        return reader.raised(tree.call("conjugate", reader.value(inside)), atom)
    plain = replace(atom, sup=())
    parts = [word for inner in inside for word in words((inner,))]
    parts = ["avg", *parts] if atom.text == "⟨" else [*parts, *filter(str.isalpha, [atom.text])]
    name = notation.compound([*parts, *words(atom.sub)], (plain,))
    if is_sum(inside) or atom.is_fence():
        reader.assume(f"{shown(plain)} is taken as one symbol")
    notation.entries[name].vector |= atom.text == "vec"
    node, after = tree.name(name), reader.peek()
    is_call = after.is_fence("(") and after.gap < THIN and not is_sum(after.parts[0]) and not after.sup
    if is_call and not any(inner.kind == "frac" or inner.is_sign("/") for inner in after.parts[0]):
        node = applied(reader, atom, reader.take(), name)
    return reader.raised(node, atom)


def one_sided(reader: Reader, atom: Atom) -> Node:
    """``0^+``, which must not be confused with ``0^-``."""
    reader.assume(f"{shown(atom)} is taken as one symbol")
    return tree.name(reader.notation.compound(["at", *words((atom,))], (atom,)))
