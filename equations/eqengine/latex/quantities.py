"""Read the unit after a number, as factors that stand for units."""

from fractions import Fraction
from itertools import pairwise

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.latex.atoms import END, THIN, TIGHT, UNITY, Atom, Row
from eqengine.latex.names import Spelling, shown, words
from eqengine.latex.reader import Reader, power
from eqengine.latex.tokens import Unreadable
from eqengine.latex.units import COMMON, UNMISTAKABLE, PrintedUnit, is_level, unit_name, unit_powers


def _word(reader: Reader, ahead: int, *, italic: bool) -> tuple[str, int]:
    """The text of what may be a unit, and how many atoms it has. It may be set in several fonts, as kΩ is."""
    text, size = "", 0
    longest = (text, size)
    while size < 12:
        atom = reader.peek(ahead + size)
        if size and (reader.peek(ahead + size - 1).sup or (atom.gap >= THIN and text not in ("u", "°"))):
            break
        if size and atom.gap > TIGHT and text not in ("u", "°", "k", "M", "m"):
            break
        if atom.sub or atom.primes or atom.accents:
            break
        if atom.kind == "unit" or atom.is_sign("%"):
            text += atom.text
        elif atom.is_letter("mu", "Omega"):
            text += "u" if atom.text == "mu" else "ohm"
        elif atom.is_upright or (italic and atom.kind in ("letter", "word") and not atom.font):
            text += atom.text
        elif text == "u" and atom.kind == "letter" and atom.text == "m" and atom.font == "cal":
            text += "m"
        else:
            break
        size += 1
        longest = (text, size) if unit_powers(text) else longest
    # Upright units may follow one another with no space, as in mVµm.
    return longest if longest[1] and not italic and not unit_powers(text) else (text, size)


def _is_unit(reader: Reader, factors: list[Node], text: str, size: int, *, italic: bool) -> bool:
    atoms = [reader.peek(i) for i in range(size)]
    if (
        not text
        or unit_powers(text) is None
        or (reader.peek(size).is_fence("(") and not reader.peek(size).gap)
    ):
        return atoms[:1] != [] and atoms[0].kind == "unit"
    if any(atom.kind in ("unit", "sign") for atom in atoms):
        return True
    numbers_only = bool(factors) and not any(factor.free for factor in factors)
    if italic:
        return bool(factors) and _is_italic_unit(reader, text, atoms, numbers_only=numbers_only)
    if not any(atom.is_upright for atom in atoms):
        is_ohm = text == "ohm" and numbers_only and reader.peek(size).kind != "letter"
        return is_ohm and (atoms[0].gap >= THIN or (len(factors) == 1 and len(factors[0].text) > 1))
    if not factors:
        return False
    return atoms[0].gap >= THIN or (
        reader.peek(-1).kind == "number" or (len(text) > 1 and not all(f.free for f in factors))
    )


def _is_italic_unit(reader: Reader, text: str, atoms: list[Atom], *, numbers_only: bool) -> bool:
    """Whether ``12\\;V`` or ``0.5mA`` has a unit that the author did not set upright."""
    before, after, notation = reader.peek(-1), reader.peek(len(atoms)), reader.notation
    is_spaced = atoms[0].gap >= THIN
    if ("Hz" in text or "dB" in text) and UNMISTAKABLE.fullmatch(text):
        return numbers_only or is_spaced or before.kind == "number"
    is_measured = before.kind == "number" and len(before.text) > 1 and not reader.context.in_exponent
    is_certain = bool(UNMISTAKABLE.fullmatch(text)) or "ohm" in text
    is_placed = (is_spaced or is_measured or is_certain) if numbers_only else is_spaced and len(text) > 1
    ends = after.kind == "end" or after.is_sign("/") or (numbers_only and after.is_sign("+", "-", "×"))
    if not (ends and is_placed and (is_certain or COMMON.fullmatch(text))):
        return False
    is_known = all(
        notation.bare[Spelling(atom.text)] > 2 * notation.after_numbers[atom.text] + (len(text) > 1)
        for atom in atoms
    )
    is_evident = is_spaced + (is_measured or bool(before.sup)) + (len(text) > 1) + is_certain > 1
    if is_known and not (is_evident and (numbers_only or is_certain or before.kind != "letter")):
        if len(reader.row) == len(atoms) + 1 or is_spaced:
            reader.assume(f"{text} is not a unit")
        return False
    reader.assume(f"{text} is a unit, though it is set in italics")
    return True


def units(reader: Reader, factors: list[Node]) -> list[Node] | None:
    """The factors for a unit that comes next, after these factors; None if no unit does."""
    first = reader.peek()
    follows_number = reader.peek(-1).kind == "number" or (bool(factors) and first.gap >= THIN)
    if first.kind == "frac" and follows_number and (grouped := _grouped(reader, (first,))):
        reader.take()
        return printed(reader, grouped)
    if first.kind == "frac" and follows_number and words(first.parts[0] + first.parts[1])[:1] == ("ms",):
        reader.assume(f"{shown(first)} is not a unit")
    if not (first.kind in ("unit", "word", "letter") or first.is_sign("%")):
        return None
    for italic in (False, True):
        text, size = _word(reader, 0, italic=italic)
        if _is_unit(reader, factors, text, size, italic=italic):
            break
    else:
        return None
    found: list[tuple[str, Node]] = []
    sign = 1
    while True:
        powers = unit_powers(text, declared=reader.peek().kind == "unit")
        if powers is None:
            raise Unreadable(f"the unit {text} is not known")
        reader.at += size
        exponents = [tree.number(sign * int(exponent)) for _, exponent in powers]
        if sup := reader.peek(-1).sup:
            exponent = reader.value(sup)
            exponents[-1] = exponent if exponents[-1] is tree.ONE else tree.neg(exponent)
        found += zip((unit for unit, _ in powers), exponents, strict=True)
        is_bracketed = reader.peek().is_sign("/") and reader.peek(1).is_fence("(")
        if is_bracketed and (below := _grouped(reader, (reader.peek(1),), -1)):
            found += below
            reader.at += 2
            break
        joined = reader.peek().is_sign("/", "·")
        text, size = _word(reader, joined, italic=italic)
        if not text or unit_powers(text) is None:
            break
        sign = -1 if reader.peek().is_sign("/") else sign
        reader.at += joined
    return printed(reader, found)


def per_unit(reader: Reader) -> list[Node] | None:
    """The unit after the slash of ``2/s`` or ``2/°C``, if it is set upright."""
    size = 2 if reader.peek().text == "°" else 1
    if not (found := _grouped(reader, reader.row[reader.at : reader.at + size])):
        return None
    reader.at += size
    return printed(reader, found)


def _grouped(reader: Reader, row: Row, sign: int = 1) -> list[tuple[str, Node]] | None:
    """The units of a row that holds nothing else, with their exponents, through fractions and brackets."""
    found: list[tuple[str, Node]] = []
    prefix = ""
    for atom, after in pairwise((*row, END)):
        if atom.is_sign("/", "·") or atom == UNITY:
            sign = -sign if atom.text == "/" else sign
            continue
        if (atom.is_letter("mu") or atom.text == "°") and after.is_upright:
            prefix = "u" if atom.text == "mu" else "°"
            continue
        if atom.kind == "frac" or atom.is_fence("("):
            parts = [
                _grouped(reader, part, sign * way) for part, way in zip(atom.parts, (1, -1), strict=False)
            ]
            if None in parts or atom.has_scripts:
                return None
            found += (pair for part in parts for pair in part or ())
            continue
        is_word = (atom.is_upright or atom.kind == "unit") and not (atom.sub or atom.accents)
        powers = unit_powers(prefix + atom.text) if is_word else None
        if powers is None or not all(inner.kind in ("number", "sign") for inner in atom.sup):
            return None
        exponents = [Fraction(sign * int(exponent)) for _, exponent in powers]
        exponents[-1] *= (tree.rational(reader.value(atom.sup)) or 0) if atom.sup else 1
        found += (
            (unit, tree.number(exponent)) for (unit, _), exponent in zip(powers, exponents, strict=True)
        )
        prefix = ""
    return found


def printed(reader: Reader, found: list[tuple[str, Node]]) -> list[Node]:
    """Note a unit, and give its factors. A level has none."""
    text = "*".join(unit if n is tree.ONE else f"{unit}^{tree.rational(n)}" for unit, n in found)
    if any(is_level(unit) for unit, _ in found):
        reader.context.units.append(PrintedUnit(text, ()))
        return []
    names = [reader.notation.unit(unit_name(unit)) for unit, _ in found]
    reader.context.units.append(PrintedUnit(text, tuple(names)))
    pairs = zip(map(tree.name, names), (exponent for _, exponent in found), strict=True)
    return [name if exponent is tree.ONE else power(name, exponent) for name, exponent in pairs]


def sum_with_unit(reader: Reader, terms: list[Node]) -> Node:
    """In ``12 - 0.7 V`` the unit is of the whole sum, since a bare number cannot be added to volts."""
    *others, last = terms
    product = last.args[0] if last.op == "neg" else last
    names = set(reader.context.units[-1].names) - {"deg", "percent", "rad"}
    unit = [factor for factor in product.args if factor.free and factor.free <= names]
    if product.op != "mul" or not unit or all(term.free for term in others) or len(unit) == len(product.args):
        return Node("add", "", terms)
    reader.assume("the unit at the end of a sum is of all its terms")
    rest = tree.mul(*(factor for factor in product.args if factor not in unit))
    return Node("mul", "", [Node("add", "", [*others, tree.neg(rest) if last.op == "neg" else rest]), *unit])


def degrees(reader: Reader, node: Node) -> Node:
    """A number with a degree sign: a temperature if C, F or K follows, and otherwise an angle in radians."""
    scale: Atom = reader.peek()
    if scale.is_letter("C", "F", "K") and (scale.is_upright or reader.peek(1).kind == "end"):
        reader.take()
        unit = "K" if scale.text == "K" else f"deg{scale.text}"
        exponent = reader.value(scale.sup) if scale.sup else tree.ONE
        return Node("mul", "", [node, *printed(reader, [(unit, exponent)])])
    return Node("mul", "", [node, *printed(reader, [("deg", tree.ONE)])])
