"""Tell a function from a factor: ``f(x)`` from ``a(b + c)``, by how the whole document uses the letter."""

from itertools import pairwise

from eqengine.latex.atoms import THIN, Atom, Row, atoms_within, is_sum, listed, rows_within
from eqengine.latex.names import Spelling, shown
from eqengine.latex.notation import base, is_single, is_step, letters
from eqengine.latex.reader import Reader

FUNCTION_LETTERS = frozenset({"f", "g", "u", "F", "delta", "Theta", "O", "o"})


def is_sequence(reader: Reader, atom: Atom, fence: Atom) -> bool:
    if not fence.is_fence("[") or fence.gap >= THIN or atom.kind == "macro" or atom.font in ("cal", "bb"):
        return False
    inside = fence.parts[0]
    if atom.is_letter("E") and not (letters(inside) <= set("nkmij")):
        return False
    return base(atom) in reader.notation.sequences or (
        is_step(inside) and not reader.notation.bare[base(atom)]
    )


def _is_called_in(statement: Row, spelt: Spelling) -> bool:
    pairs = (pair for row in rows_within(statement) for pair in pairwise(row))
    return any(
        a.is_symbol and b.is_fence("(") and is_single(b.parts[0]) and base(a) == spelt for a, b in pairs
    )


def is_call(reader: Reader, atom: Atom, fence: Atom) -> bool:
    """Whether brackets after a symbol hold its argument, as in f(x), or a factor, as in a(b + c)."""
    if not fence.is_fence() or not fence.parts[0] or fence.parts[0][0].kind == "table":
        return False
    notation, inside, spelt = reader.notation, fence.parts[0], base(atom)
    written = f"{shown(atom)}(...)"
    if len(listed(inside)) > 1:
        return True
    if fence.text != "(":
        is_operator = atom.font in ("cal", "bb", "operator") or atom.kind == "macro" or is_single(inside)
        is_operator = is_operator or ((atom.is_letter("E") or fence.text == "{") and not is_sum(inside))
        if is_operator and not is_single(inside):
            reader.assume(f"{written} is a function of the value in brackets, and not an operator")
        return is_operator
    if atom.font == "operator" or any(inner.is_sign("=") for inner in inside):
        return True
    if is_single(inside):
        if inside[0].kind == "number" and spelt not in notation.arguments and notation.bare[spelt]:
            is_factor = fence.gap >= THIN or bool(fence.sup) or "." in inside[0].text
            reader.assume(f"{written} is a {'product' if is_factor else 'function'}")
            return not is_factor
        return not (
            fence.sup and inside[0].has_scripts and spelt not in notation.defined and notation.bare[spelt]
        )
    if fence.gap >= THIN or any(a.is_symbol and base(a) == spelt for a in atoms_within(inside)):
        return False
    is_bare = notation.bare[spelt] > 0
    if spelt not in notation.arguments and not atom.is_bold and any(inner.is_bold for inner in inside):
        is_wave = atom.text in FUNCTION_LETTERS and not is_bare
        if not is_wave and any(inner.is_sign("·", "×") for inner in inside):
            return False
    if spelt in notation.arguments:
        related = bool(letters(inside) & notation.arguments[spelt])
        if not is_bare or (not is_sum(inside) and not fence.sup and (related or inside[0].kind != "frac")):
            return True
        is_shift = inside[0].is_letter(*notation.arguments[spelt]) and not atom.sup
        if is_shift and _is_called_in(reader.context.statement, spelt):
            return True
        is_simple = len(letters(inside)) <= 2 and not (inside[0].kind == "number" and is_sum(inside))
        plausible = is_shift or (related and not atom.sup and (is_simple or atom.text in FUNCTION_LETTERS))
        if related or not is_sum(inside):
            reader.assume(f"{written} is a {'function' if plausible else 'product'}; the document uses both")
        return plausible
    if atom.sup and not atom.sup[0].is_sign("*"):
        return False
    is_whole = reader.at == 1 and len(reader.row) == 2 and reader.context.statement[:1] == reader.row[:1]
    if is_sum(inside):
        shifted = inside[0].is_letter("t") or (is_step(inside) and inside[0].text in "nkt")
        suspect = not is_bare and not fence.sup and (atom.text in FUNCTION_LETTERS or shifted or is_whole)
        is_function = suspect and not atom.sub and atom.text in ("f", "delta", "u", "Theta")
        if suspect:
            reader.assume(f"{written} is a {'function' if is_function else 'product, and not a function'}")
        return is_function
    if fence.sup or (inside[0].is_sign("-") and len(inside) > 2):
        return False
    divided = any(inner.kind == "frac" or inner.is_sign("/") for inner in inside)
    is_named = atom.text in FUNCTION_LETTERS or (
        atom.kind == "word" and atom.is_upright and atom.text.islower()
    )
    is_function = not is_bare and (not divided or is_named or is_whole)
    if inside[0].is_letter("i", "j") and not divided:
        return True
    if not is_bare or not divided:
        reader.assume(f"{written} is a {'function, and not a product' if is_function else 'product'}")
    return is_function
