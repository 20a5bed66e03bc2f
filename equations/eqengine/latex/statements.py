"""Split a display into statements: chains of relations, with their side conditions."""

from dataclasses import dataclass, field, replace

from eqengine.latex.atoms import END, THIN, WIDE, Atom, Row, split
from eqengine.latex.units import COMMON, UNMISTAKABLE, unit_powers
from eqengine.latex.vocabulary import CONDITION_WORDS, JOINING_WORDS, RELATIONS

_OPERATORS = ("+", "-", "±", "∓", "·", "×", "/", "*")


@dataclass
class Line:
    """A row of a display. ``number`` counts the rows that could each be given an equation number."""

    atoms: list[Atom] = field(default_factory=list)
    number: int = 0
    continued: bool = False


@dataclass
class RowMarks:
    """What a numbered row carries. ``end`` is the token at which it ends."""

    label: str = ""
    tag: str = ""
    unnumbered: bool = False
    end: int = 0
    is_empty: bool = True


@dataclass
class Statement:
    atoms: Row
    condition: Row = ()


def has_relation(row: Row | list[Atom]) -> bool:
    return any(atom.is_relation for atom in row)


def lines_of(display: Row) -> tuple[list[Line], list[RowMarks]]:
    """The rows, with a second column of relations set off as if by a quad."""
    lines, marks = [Line()], [RowMarks()]
    tabs = 0
    for atom in _without_outer_brace(display):
        line = lines[-1]
        if atom.kind in ("label", "tag"):
            setattr(marks[-1], atom.kind, atom.text)
        elif atom.kind != "mark":
            new_column = tabs and has_relation(line.atoms) and not line.atoms[-1].is_relation
            new_column = new_column and not atom.is_relation and not atom.is_sign(*_OPERATORS)
            line.continued |= bool(tabs) and not line.atoms and atom.is_sign(*_OPERATORS)
            line.atoms.append(replace(atom, gap=WIDE) if new_column else atom)
            marks[-1].is_empty, tabs = False, 0
        elif atom.text == "&":
            tabs += 1
        elif atom.text == "nonumber":
            marks[-1].unnumbered = True
        elif atom.text == "continued":
            line.continued = True
            lines[-2:] = _rejoined(lines[-2:])
        else:
            marks[-1].end = atom.end
            marks += [RowMarks()] * (atom.text == "row")
            lines.append(Line(number=len(marks) - 1))
            tabs = 0
    return [line for line in lines if line.atoms], marks


def _rejoined(lines: list[Line]) -> list[Line]:
    """The two lines round a bracket that spans both are one."""
    lines[-1].continued = False
    return [replace(lines[0], atoms=lines[0].atoms + lines[-1].atoms)] if len(lines) > 1 else lines


def _without_outer_brace(display: Row) -> Row:
    """A system of relations set in ``cases`` or ``array`` is only rows."""
    atoms: list[Atom] = []
    before = END
    for atom in display:
        stands_apart = before.kind in ("end", "table") or before.is_sign(",", ".", ";", ":", "⇒", "→")
        stands_apart = stands_apart or before.font == "text" or before.text.endswith("row")
        if atom.kind == "table" and stands_apart and has_relation(atom.parts[0]):
            atoms += [Atom("mark", "inner row"), *atom.parts[0], Atom("mark", "inner row")]
        else:
            atoms.append(atom)
        before = before if atom.kind in ("label", "tag") or atom.text in ("&", "nonumber") else atom
    return tuple(atoms)


def _continues(so_far: list[Atom], line: Line) -> bool:
    first, last = line.atoms[0], so_far[-1]
    if (
        first.is_relation
        or last.is_relation
        or last.is_sign(*_OPERATORS)
        or first.is_sign("+", "·", "×", "/")
    ):
        return True
    if first.is_sign(*_OPERATORS):
        return line.continued or not (has_relation(line.atoms) and has_relation(so_far))
    return not has_relation(line.atoms) and not first.is_upright and not last.is_sign(",", ".", ";")


def statements_of(lines: list[Line]) -> list[Statement]:
    joined: list[list[Atom]] = []
    for line in lines:
        if joined and _continues(joined[-1], line):
            so_far, atoms = joined[-1], line.atoms
            if so_far[-1].is_sign(",", ".", ";") and atoms[0].is_relation:
                so_far.pop()
            # A sign at the break is often printed on both lines.
            repeated = (
                so_far and so_far[-1].kind == "sign" and so_far[-1] == atoms[0] and atoms[0].text != "-"
            )
            is_product = bool(so_far) and "sign" not in (so_far[-1].kind, atoms[0].kind)
            doubt = "a row with no sign before it carries on a product" if is_product else atoms[0].doubt
            so_far += [replace(atoms[0], gap=min(atoms[0].gap, THIN), doubt=doubt), *atoms[1:]][
                bool(repeated) :
            ]
        else:
            joined.append(list(line.atoms))
    statements: list[Statement] = []
    for atoms in joined:
        for word, piece in _pieces(tuple(atoms)):
            _add(statements, word, piece)
    return statements


def _is_known_word(word: str) -> bool:
    is_keyword = word.lower() in CONDITION_WORDS | JOINING_WORDS
    return is_keyword or word.startswith("const") or unit_powers(word) is not None


def _keyword(row: Row, at: int) -> str:
    atom = row[at]
    if atom.is_sign("∀"):
        return "for"
    word = (
        atom.text.lower()
        if atom.kind == "word" and atom.font in ("text", "rm") and not atom.has_scripts
        else ""
    )
    if word == "in" and at and row[at - 1].kind == "number" and at + 1 == len(row):
        return ""
    before, after = row[at - 1] if at else END, row[at + 1] if at + 1 < len(row) else END
    within_phrase = before.font == "text" and before.kind == "word" and not has_relation(row[:at])
    if before.start == atom.start and before.kind == "word" and not _is_known_word(before.text):
        within_phrase = True  # as in \text{heat in}
    if word in CONDITION_WORDS and after.is_sign("·", "×", "/", "*"):
        within_phrase = True
    return (
        word
        if (word in CONDITION_WORDS or word in JOINING_WORDS or word in ("i.e", "e.g")) and not within_phrase
        else ""
    )


def _pieces(row: Row) -> list[tuple[str, Row]]:
    """Each stretch between commas, quads, arrows and joining words, with what came before it."""
    pieces: list[tuple[str, list[Atom]]] = [("", [])]
    last_relation = max(
        (i for i, atom in enumerate(row) if atom.is_relation and atom.text != "→"), default=-1
    )
    for at, atom in enumerate(row):
        word, current = pieces[-1]
        complete = (
            has_relation(current) and not current[-1].is_relation and not current[-1].is_sign(*_OPERATORS)
        )
        if keyword := _keyword(row, at):
            kept = word in CONDITION_WORDS and (not current or keyword in ("and", "or"))
            pieces.append((word if kept else keyword, []))
        elif atom.is_sign("⇒") or (atom.is_sign("→") and at < last_relation and (complete or not current)):
            pieces.append(("so", []))
        elif atom.is_sign(",", ";", ":") or (atom.is_sign(".") and (at < last_relation or complete)):
            pieces.append((word if word in CONDITION_WORDS else ",", []))
        elif current and _is_aside(row, at, complete=complete, more=at < last_relation):
            pieces.append((word if word in CONDITION_WORDS else " ", [atom]))
        else:
            current.append(atom)
    return [(word, tuple(atoms)) for word, atoms in pieces if atoms]


def _is_aside(row: Row, at: int, *, complete: bool, more: bool) -> bool:
    """Whether something new starts here: another relation after a quad, or a remark."""
    atom, before = row[at], row[at - 1]
    if atom.is_relation or before.is_relation or before.is_sign(*_OPERATORS):
        return False
    if not complete:
        return atom.gap == WIDE and all(a.font == "text" or a.is_fence("(") for a in row[:at])
    inside = atom.parts[0] if atom.is_fence("([") else ()
    is_remark = (
        bool(inside) and not atom.sup and all(a.is_upright or a.kind in ("sign", "number") for a in inside)
    )
    is_remark = is_remark and any(a.kind == "word" for a in inside) and inside[0].kind != "number"
    spelt = "".join(inner.text for inner in inside if inner.kind == "letter" and not inner.has_scripts)
    is_unit = len(spelt) == len(inside) and bool(COMMON.fullmatch(spelt) or UNMISTAKABLE.fullmatch(spelt))
    is_remark = is_remark or (is_unit and atom.gap >= THIN and at + 1 == len(row))
    if inside and (atom.gap >= THIN or atom.text == "[") and (is_remark or has_relation(inside)):
        return True
    if atom.gap == WIDE and atom.is_sign(*_OPERATORS):
        return more and before.kind != "end" and atom.is_sign("-")
    is_words = atom.font == "text" and atom.kind == "word" and len(atom.text) > 3 and atom.text.isalpha()
    return atom.gap == WIDE and (more or is_words or (bool(inside) and at + 1 == len(row)))


def _add(statements: list[Statement], word: str, piece: Row) -> None:
    inside = piece[0].parts[0] if len(piece) == 1 and piece[0].is_fence("(") else piece
    signs = {atom.text for atom in inside if atom.is_relation}
    if not statements or not has_relation(statements[-1].atoms):
        if statements and word == ",":
            # In "x, y = ..." the relation is of both.
            is_words = all(atom.font == "text" for atom in statements[-1].atoms)
            piece = piece if is_words else (*statements[-1].atoms, Atom("sign", ","), *piece)
        statements[-1:] = [Statement(piece)]
        return
    last = statements[-1]
    is_range = (
        bool(signs) and all(RELATIONS.get(sign, "") not in ("=", "~=") for sign in signs) and "∝" not in signs
    )
    follows_equation = any(RELATIONS.get(atom.text) in ("=", "~=") for atom in last.atoms if atom.is_relation)
    if word in CONDITION_WORDS or (signs and inside is not piece):
        last.condition += (Atom("sign", ",", start=piece[0].start),) * bool(last.condition) + piece
    elif is_range and follows_equation and word in (",", " "):
        last.condition += (Atom("sign", ",", start=piece[0].start),) * bool(last.condition) + piece
        statements += [Statement(piece)] * (signs <= set(RELATIONS))
    elif word == "," and not signs and last.condition and last.condition[-1].is_sign("…"):
        last.condition += (Atom("sign", ",", start=piece[0].start), *piece)
    elif word == "or" and not signs:
        last.atoms += (
            Atom("bad", "it offers one value or another", start=piece[0].start, end=piece[-1].end),
        )
    elif signs:
        statements.append(Statement(piece))
    elif word == "," and piece[0].gap < WIDE and not piece[0].is_upright and not piece[0].is_fence():
        # The rest of a list, as in "n = 1, 2, 3".
        last.atoms += (Atom("sign", ",", start=piece[0].start), *piece)
        is_count = len(split(last.atoms, lambda atom: atom.is_relation)[0]) == 1 and last.atoms[0].is_symbol
        if is_count and len(statements) > 1 and any(atom.is_sign("…") for atom in piece):
            statements[-2].condition += statements.pop().atoms
