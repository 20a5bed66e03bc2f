"""Read a letter: a symbol, a function, a sequence, or one of e, i, j and pi."""

from dataclasses import replace
from itertools import pairwise

from eqengine.expr import tree
from eqengine.expr.tree import Node
from eqengine.latex.application import FUNCTION_LETTERS, is_call, is_sequence
from eqengine.latex.atoms import END, THIN, Atom, Row, atoms_within, cells, listed, rows_within
from eqengine.latex.names import Spelling, shown, spelling, words
from eqengine.latex.notation import base, is_single, is_step, letters
from eqengine.latex.reader import Reader
from eqengine.latex.tokens import Unreadable
from eqengine.latex.vocabulary import FUNCTIONS, GREEK_NAMES

_FLOWS = frozenset("mQWVqnN")
"""Letters that, dotted, are usually a rate of flow and not the derivative of anything named."""
_EXPONENTS = frozenset("nmkpqNabxyzjlrt") | GREEK_NAMES | {"ell"}
_COUNTS = frozenset("nmkNTH")
DOTS = {"dot": 1, "ddot": 2, "dddot": 3}


def symbol(reader: Reader) -> Node:
    atom = _with_prefix(reader, reader.take())
    if (constant := _constant(reader, atom)) is not None:
        return constant
    if atom.kind == "macro":
        reader.assume(f"\\{atom.text} is not defined, and is taken as a symbol")
        option = reader.peek()
        if option.is_fence("[") and len(option.parts[0]) == 1 and option.parts[0][0].text.isdigit():
            atom = replace(atom, sub=atom.sub + option.parts[0], sup=reader.take().sup)
    if "epsilon" in atom.text and len(atom.sub) == 3 and all(a.is_letter(*"ijklmn") for a in atom.sub):
        raise Unreadable(f"{shown(atom)} seems to be in tensor index notation")
    atom = _signed(reader, atom)
    labelled, exponent = _split_superscript(reader, atom)
    labelled, indices = _indices(reader, labelled)
    if reader.peek().is_sign("at") and not any(inner.is_relation for inner in reader.peek().sub):
        labelled = replace(labelled, sub=(*labelled.sub, Atom("sign", ","), *reader.take().sub))
    dots = _time_derivatives(reader, labelled)
    if dots:
        labelled = replace(labelled, accents=tuple(a for a in labelled.accents if a not in DOTS))
    fence = reader.peek()
    if words(exponent) == ("m1",) and atom.text in FUNCTION_LETTERS and is_call(reader, atom, fence):
        reader.assume(f"{shown(atom)} is an inverse function")
        labelled, exponent = replace(labelled, sup=exponent), ()
    if not indices and is_sequence(reader, atom, fence):
        indices, node = listed(reader.take().parts[0]), None
    elif is_call(reader, atom, fence):
        # The language has no sequence of functions, so an index becomes a first argument.
        leading = tuple(inner for index in indices for inner in (*index, Atom("sign", ",")))
        node, indices = (
            applied(reader, labelled, replace(reader.take(), parts=(leading + fence.parts[0],))),
            [],
        )
    else:
        node, fence = None, END
    if indices:
        node = Node("index", reader.notation.name(labelled, indexed=True), map(reader.value, indices))
    node = node or tree.name(reader.notation.name(labelled))
    for _ in range(dots):
        node = derivative(reader, node, reader.notation.name(Atom("letter", "t")))
    return reader.raised(reader.raised(node, Atom("", sup=exponent)), fence)


def derivative(reader: Reader, body: Node, variable: str) -> Node:
    if body.op == "name" and body.text != variable and body.text in reader.notation.entries:
        entry = reader.notation.entries[body.text]
        entry.varies_with = tuple(dict.fromkeys((*entry.varies_with, variable)))
    return Node("Derivative", variable, [body])


def applied(reader: Reader, atom: Atom, fence: Atom, name: str = "") -> Node:
    if fence.sub or fence.primes:
        raise Unreadable(f"the script after the argument of {shown(atom)} has no evident meaning")
    given = [row[2:] if len(row) > 2 and row[1].is_sign("=") else row for row in listed(fence.parts[0])]
    args = [reader.value(row) for row in given]
    name = name or reader.notation.name(atom, arity=len(args))
    entry = reader.notation.entries[name]
    known = entry.of if len(entry.of) == len(args) else ("",) * len(args)
    entry.of = tuple(
        old or (arg.text if arg.op == "name" else "") for old, arg in zip(known, args, strict=True)
    )
    return Node("apply", name, args)


def _with_prefix(reader: Reader, atom: Atom) -> Atom:
    """Join Δ, δ or d to the symbol after it, where they make one quantity."""
    after, notation = reader.peek(), reader.notation
    if not atom.is_letter("Delta", "delta", "d") or atom.sup:
        return atom
    if atom.text == "Delta" and after.is_fence("([") and not notation.stands_bare("Delta"):
        if not is_single(after.parts[0]):
            raise Unreadable("Δ acts on an expression, as a difference or a Laplacian")
        return atom
    if not after.is_symbol or after.gap >= THIN or (after.kind == "word" and after.text in FUNCTIONS):
        return atom
    joined = shown(atom, replace(after, sup=()))
    if atom.text == "d":
        if not atom.is_upright and not _is_differential(reader, after):
            if after.text in notation.differentiated or "d" not in notation.alone:
                reader.assume(f"{joined} is a product, and not a differential")
            return atom
        reader.assume(f"{joined} is a differential, taken as one symbol")
    elif atom.text in notation.alone and (atom.text == "delta" or notation.increments[after.text] < 3):
        if atom.text == "delta" and not notation.stands_bare(after.text):
            return atom
        reader.assume(f"{joined} is one symbol, though {shown(atom)} also stands alone")
    reader.take()
    return replace(after, kind="word", text=f"{atom.text}{'_' * (atom.text != 'd')}{after.text}")


def _is_differential(reader: Reader, after: Atom) -> bool:
    """Whether an italic d, outside a derivative or an integral, is of the symbol after it."""
    notation = reader.notation
    followers = [
        following
        for row in rows_within(reader.context.statement)
        for atom, following in pairwise((*row, END))
        if atom.is_letter("d")
    ]
    if after.is_letter("d") or not all(
        following.is_symbol or following.is_fence() for following in followers
    ):
        return False
    signs = [
        "d" not in notation.alone,
        not after.gap,
        after.text in notation.differentiated,
        len({following.text for following in followers}) > 1,
    ]
    return sum(signs) > 1


def _constant(reader: Reader, atom: Atom) -> Node | None:
    notation = reader.notation
    if atom.is_letter("pi"):
        if reader.row == (atom,) == reader.context.statement[:1] and not atom.sup:
            reader.assume("π is the number, though it is the subject")
        return reader.raised(tree.PI, atom)
    if atom.is_letter("e") and _is_exponential(reader, atom):
        reader.context.in_exponent += 1
        exponent = reader.value(atom.sup) if atom.sup else tree.ONE
        reader.context.in_exponent -= 1
        return tree.call("exp", exponent)
    if atom.is_letter("i", "j") and atom.text not in reader.context.bound and _is_imaginary(reader, atom):
        return reader.raised(tree.J, atom)
    if atom.text == "I" and atom.font in ("bf", "bb") and len(atom.sub) == 1 and atom.sub[0].text.isdigit():
        tables = (cells(inner) for inner in atoms_within(reader.context.statement) if inner.kind == "table")
        if any(str(len(lines)) == str(len(lines[0])) == atom.sub[0].text for lines in tables if lines):
            reader.assume(f"{shown(atom)} is the identity matrix")
            return reader.raised(tree.call("eye", reader.value(atom.sub)), atom)
    axis = (
        atom.text if not atom.sub else words(atom.sub)[0] if atom.text in "ie" and len(atom.sub) == 1 else ""
    )
    if axis in ("x", "y", "z") and not atom.sup and not atom.primes:
        hatted = "hat" in atom.accents
        axes = sum(Spelling(letter, ("hat",)) in notation.bare for letter in "xyz")
        if (hatted and (atom.is_bold or axes > 1)) or (atom.is_bold and atom.text == "i"):
            return Node("constant", f"i_{axis}")
    return None


def _is_exponential(reader: Reader, atom: Atom) -> bool:
    stands_alone = "e" in reader.notation.alone
    if not atom.sup:
        if not stands_alone and not atom.is_upright and reader.peek(-2).is_sign("/"):
            reader.assume("e is the base of natural logarithms")
        return not stands_alone and (atom.is_upright or reader.peek(-2).is_sign("/"))
    if all(inner.kind == "sign" for inner in atom.sup):
        return False
    if atom.is_upright or letters(atom.sup):
        return True
    is_charge = len(atom.sup) == 1 and atom.sup[0].text in ("2", "3", "4", "6")
    if is_charge != stands_alone:
        reader.assume(
            f"the e of {shown(atom)} is {'a symbol' if is_charge else 'the base of natural logarithms'}"
        )
    return not is_charge


def _is_imaginary(reader: Reader, atom: Atom) -> bool:
    notation, letter, after = reader.notation, atom.text, reader.peek()
    if after.is_fence("(") and is_single(after.parts[0]) and after.parts[0][0].kind != "number":
        return False
    is_index = any(inner.is_letter(letter) for a in atoms_within(reader.context.statement) for inner in a.sub)
    if atom.is_upright:
        return True
    if letter in notation.imaginary:
        if len(reader.row) == 1 and reader.context.statement[:1] == (atom,) and not atom.sup:
            return any(inner.kind == "root" for inner in reader.context.statement)
        if is_index and not reader.context.in_exponent and after.text not in ("omega", "pi", "k"):
            reader.assume(f"{letter} is the imaginary unit, though it is also a subscript")
        return True
    if notation.imaginary or is_index:
        return False
    before = reader.peek(-2)
    leads = before.kind in ("end", "sign", "number") and (reader.at_factor() or before.kind == "number")
    in_sum = before.is_sign("+", "-") or before.kind == "number"
    if (letter == "j" and (leads or in_sum)) or (leads and in_sum and not notation.mentions("current")):
        if letter == "i" or not (leads and in_sum):
            reader.assume(f"{letter} is the imaginary unit")
        return True
    if len(reader.row) > 1 and letter not in notation.counters:
        reader.assume(f"{letter} is a symbol, and not the imaginary unit")
    return False


def _signed(reader: Reader, atom: Atom) -> Atom:
    """A ± among its scripts follows the sign that is being read."""

    def chosen(row: Row) -> Row:
        if not any(inner.is_sign("±", "∓") for inner in row):
            return row
        reader.context.two_signs = True
        signs = {"±": "+", "∓": "-"} if reader.context.upper else {"±": "-", "∓": "+"}
        return tuple(replace(inner, text=signs.get(inner.text, inner.text)) for inner in row)

    return replace(atom, sub=chosen(atom.sub), sup=chosen(atom.sup)) if atom.sub or atom.sup else atom


def _split_superscript(reader: Reader, atom: Atom) -> tuple[Atom, Row]:
    """The atom with the superscript that is part of its name, and the superscript that acts on it."""
    sup = atom.sup
    if len(sup) > 1 and sup[0].is_sign("*") and _is_label(reader, replace(atom, sup=sup[:1])):
        return replace(atom, sup=sup[:1]), sup[1:]
    return (atom, ()) if not sup or _is_label(reader, atom) else (replace(atom, sup=()), sup)


def _is_label(reader: Reader, atom: Atom) -> bool:
    sup, notation = atom.sup, reader.notation
    first = sup[0]
    if len(sup) == 1 and first.is_sign("*"):
        return _is_star_label(reader, atom)
    if len(sup) == 1 and (
        first.is_sign("†", "⊤") or (first.text in "TH" and (atom.is_bold or first.is_upright))
    ):
        return False
    if len(sup) == 1 and first.is_letter("T") and not notation.stands_bare("T"):
        return False
    if all(inner.kind == "sign" for inner in sup) or (len(sup) == 1 and first.text == "0"):
        return True
    if len(sup) == 1 and first.is_fence("(") and all(inner.kind == "sign" for inner in first.parts[0]):
        return True
    if len(sup) == 1 and first.is_fence("([") and (is_single(first.parts[0]) or is_step(first.parts[0])):
        if first.parts[0][0].kind != "number":
            reader.assume(f"the superscript of {shown(atom)} is a label, and not a power or a derivative")
        return True
    if first.is_upright and first.text not in FUNCTIONS and not first.is_letter("i", "j", "e"):
        return True
    if letters(sup) & set(reader.context.bound) and atom.text not in notation.stepped:
        return False
    if atom.text in notation.stepped and (is_step(sup) or (len(sup) == 1 and first.kind == "letter")):
        reader.assume(f"the superscripts of {atom.text} count steps, and are not powers")
        return True
    if not all(inner.kind == "letter" or inner.is_sign(",") for inner in sup):
        return False
    unknown = [inner.text for inner in sup if not notation.stands_bare(inner.text) and inner.text != "pi"]
    lowered = {inner.text for other in atoms_within(reader.context.statement) for inner in other.sub}
    is_tensor = lowered & set(unknown) or len(unknown) > 1 or {"mu", "nu"} & set(unknown)
    if is_tensor and set(unknown) <= {"mu", "nu", "alpha", "beta", "rho", "sigma", "lambda", "i", "j", "k"}:
        raise Unreadable(f"{shown(atom)} seems to be in tensor index notation")
    if atom.is_bold or (unknown and (len(sup) > 2 or (len(unknown) > 1 and first.text not in "ij"))):
        return True
    # As with the incident, reflected and transmitted fields E^i, E^r and E^t.
    is_initial = atom.text[0].isupper() and first.text in "irts"
    in_family = is_initial and len(notation.raised[atom.text] - _COUNTS) > 1
    is_unusual = unknown and (first.text not in _EXPONENTS or (atom.sub and len(first.text) == 1))
    if len(sup) == 1 and (in_family or is_unusual):
        reader.assume(f"the superscript of {shown(atom)} is a label, and not a power")
        return True
    is_usual = first.text in _EXPONENTS and (not unknown or first.text in ("n", "gamma"))
    if len(sup) == 1 and (is_initial or not is_usual):
        reader.assume(f"the superscript of {shown(atom)} is a power, and not a label")
    return False


def _is_star_label(reader: Reader, atom: Atom) -> bool:
    statement = reader.context.statement
    beside = any(other.is_symbol and not other.sup and base(other) == base(atom) for other in reader.row)
    is_subject = bool(statement) and statement[0].start == atom.start and reader.row[0].start == atom.start
    is_subject = is_subject and all(other.is_fence() for other in reader.row[1:])
    has_part = any(FUNCTIONS.get(other.text) in ("re", "im") for other in statement if other.kind == "word")
    if base(atom) in reader.notation.starred and not (has_part or beside):
        if reader.notation.is_complex:
            reader.assume(f"the star of {shown(atom)} is a label, and not a complex conjugate")
        return True
    if reader.notation.is_complex or has_part:
        if is_subject or not (has_part or beside or reader.notation.mentions("conjugate")):
            reader.assume(f"the star of {shown(atom)} is a complex conjugate, and not a label")
        return False
    if beside and any(other.is_fence("|") for other in statement):
        return False
    if atom.is_bold and not is_subject and any(other.is_sign("·", "×") for other in atoms_within(statement)):
        reader.assume(f"the star of {shown(atom)} is a complex conjugate, and not a label")
        return False
    if not is_subject:
        reader.assume(f"the star of {shown(atom)} is a label, and not a complex conjugate")
    return True


def _indices(reader: Reader, atom: Atom) -> tuple[Atom, list[Row]]:
    """Within a sum, the part of a subscript that holds its variable is an index."""
    bound = set(reader.context.bound)
    if not bound or not any(inner.text in bound and inner.font != "text" for inner in atoms_within(atom.sub)):
        return atom, []
    items = listed(atom.sub)
    if len(items) == 1 and len(atom.sub) == 2 and atom.sub[0].text in ("0", "1", "∞"):
        items = [atom.sub[:1], atom.sub[1:]]
    elif len(items) == 1 and len(atom.sub) > 1 and all(inner.kind == "letter" for inner in atom.sub):
        if len(atom.sub) > 3 or "".join(words(atom.sub)) in ("in", "min", "max", "int", "kin"):
            return atom, []
        items = [(inner,) for inner in atom.sub]

    def counts(item: Row) -> bool:
        return bool(letters(item) & (bound | set("ijkmn"))) and not item[0].is_upright

    labels = [inner for item in items if not counts(item) for inner in (*item, Atom("sign", ","))]
    return replace(atom, sub=tuple(labels[:-1])), [item for item in items if counts(item)]


def _time_derivatives(reader: Reader, atom: Atom) -> int:
    dots = sum(DOTS.get(accent, 0) for accent in atom.accents)
    if dots != 1:
        return dots
    spelt, notation = spelling(atom), reader.notation
    if notation.mentions("phasor", "phasors") and notation.imaginary and atom.text.isupper():
        reader.assume("a dot over a capital marks a phasor, and not a derivative")
        return 0
    if {(atom.text, spelt.sub), (atom.text, spelt.sub[:-1])} & notation.scaled_rates:
        return 0
    undotted = spelt._replace(accents=tuple(accent for accent in spelt.accents if accent != "dot"))
    return int(atom.text not in _FLOWS or undotted in notation.bare or undotted in notation.arguments)
