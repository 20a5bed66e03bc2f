"""Read the unit after a number, as factors that stand for units."""

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.latex.atoms import THIN, TIGHT, Atom
from eqengine.latex.names import Spelling
from eqengine.latex.reader import Reader, power
from eqengine.latex.tokens import Unreadable
from eqengine.latex.units import UNMISTAKABLE, PrintedUnit, is_level, unit_name, unit_powers


def _word(reader: Reader, ahead: int, *, italic: bool) -> tuple[str, int]:
    """The text of what may be a unit, and how many atoms it has. It may be set in several fonts, as kΩ is."""
    text, size = "", 0
    while True:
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
    return text, size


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
        ends = reader.peek(size).kind == "end" or reader.peek(size).is_sign("/")
        is_whole = numbers_only and reader.row[0].kind in ("number", "sign") and ends
        certain = bool(UNMISTAKABLE.fullmatch(text))
        known = all(reader.notation.bare[Spelling(atom.text)] > 2 for atom in atoms)
        if not (
            numbers_only
            and (
                (certain and (ends or "Hz" in text or "dB" in text))
                or (is_whole and atoms[0].gap >= THIN and not known)
            )
        ):
            return False
        if "Hz" not in text and "dB" not in text:
            reader.assume(f"{text} is a unit, though it is set in italics")
        return True
    if not any(atom.is_upright for atom in atoms):
        is_ohm = text == "ohm" and numbers_only and reader.peek(size).kind != "letter"
        return is_ohm and (atoms[0].gap >= THIN or (len(factors) == 1 and len(factors[0].text) > 1))
    if not factors:
        return False
    return atoms[0].gap >= THIN or (
        reader.peek(-1).kind == "number" or (len(text) > 1 and not all(f.free for f in factors))
    )


def units(reader: Reader, factors: list[Node]) -> list[Node] | None:
    """The factors for a unit that comes next, after these factors; None if no unit does."""
    first = reader.peek()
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
        powers = unit_powers(text)
        if powers is None:
            raise Unreadable(f"the unit {text} is not known")
        reader.at += size
        exponents = [tree.number(sign * int(exponent)) for _, exponent in powers]
        if sup := reader.peek(-1).sup:
            exponent = reader.value(sup)
            exponents[-1] = exponent if exponents[-1] is tree.ONE else tree.neg(exponent)
        found += zip((unit for unit, _ in powers), exponents, strict=True)
        joined = reader.peek().is_sign("/", "·")
        text, size = _word(reader, joined, italic=italic)
        if not text or unit_powers(text) is None:
            break
        sign = -1 if reader.peek().is_sign("/") else sign
        reader.at += joined
    return printed(reader, found)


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


def degrees(reader: Reader, node: Node) -> Node:
    """A number with a degree sign: a temperature if C, F or K follows, and otherwise an angle in radians."""
    scale: Atom = reader.peek()
    if scale.is_letter("C", "F", "K") and (scale.is_upright or reader.peek(1).kind == "end"):
        reader.take()
        unit = "K" if scale.text == "K" else f"deg{scale.text}"
        return Node("mul", "", [node, *printed(reader, [(unit, tree.ONE)])])
    return Node("mul", "", [node, *printed(reader, [("deg", tree.ONE)])])
