"""Pair brackets and bars. One that has no partner spoils only its own place."""

from dataclasses import replace

from eqengine.latex.atoms import Atom, Row

MAX_NESTING = 30
"""Levels of braces, and of brackets. The deepest of some thousand real displays had nine."""

_BAR = Atom("bar", "|")
_NOTES = ("mark", "label", "tag")


def _ends_value(atom: Atom) -> bool:
    return atom.kind not in ("sign", "open", "mark") or atom.text in ("!", "∞")


def _unpaired(atom: Atom) -> list[Atom]:
    if atom.text == ".":
        return []
    if atom.text == "‖":
        return [replace(atom, kind="sign", text="∥")]
    if atom.text == "|":
        return [replace(atom, kind="sign", text="at" if atom.sub else "|")]
    return [replace(atom, kind="bad", text="a bracket has no partner")]


def _is_impedance(atom: Atom) -> bool:
    return atom.kind == "letter" and atom.text in "RrZXCL" and bool(atom.sub) and not atom.is_bold


def pair(atoms: list[Atom]) -> Row:
    """Turn each ``open`` ... ``close`` into a fence. A ``bar`` opens or closes as its place suggests."""
    out: list[Atom] = []
    opened: list[int] = []

    def give_up() -> None:
        at = opened.pop()
        bracket = out[at]
        if bracket.text == "{" and out[at + 1 : at + 2] and out[at + 1].kind == "table":
            out[at : at + 2] = [replace(out[at + 1], text="cases", start=bracket.start)]
        else:
            out[at : at + 1] = _unpaired(bracket)

    def innermost() -> str:
        return out[opened[-1]].text if opened else ""

    rest = atoms[::-1]
    while rest:
        atom = rest.pop()
        kind = atom.kind
        while atom.is_relation and innermost() in ("|", "‖"):
            give_up()
        if kind == "bar":
            after_value = bool(out) and _ends_value(out[-1])
            is_doubled = atom == _BAR and bool(rest) and (rest[-1].kind, rest[-1].text) == ("bar", "|")
            if is_doubled and not rest[-1].gap and not (after_value and innermost() == "|"):
                atom = replace(rest.pop(), text="‖", gap=atom.gap, start=atom.start)
            is_between = atom.text == "‖" and after_value and bool(rest) and innermost() != "‖"
            if is_between and (_is_impedance(out[-1]) or _is_impedance(rest[-1])):
                out += _unpaired(atom)
                continue
            closes = innermost() == atom.text or (innermost() == "." and bool(atom.sub))
            kind = "close" if after_value and (closes or atom.sub) else "open"
        if kind == "open" and len(opened) >= MAX_NESTING:
            return (replace(atom, kind="bad", text=f"it is nested past the limit of {MAX_NESTING} levels"),)
        if kind == "open":
            opened.append(len(out))
            out.append(replace(atom, kind="open"))
        elif kind != "close":
            out.append(atom)
        elif atom.text == ".":
            if innermost() == "." or (innermost() == "{" and out[-1].kind == "table"):
                give_up()
        else:
            evaluated = atom.text == "|" and innermost() == "."
            while not evaluated and innermost() in (".", "|", "‖") and innermost() != atom.text:
                give_up()
            if not evaluated and innermost() != atom.text:
                out += _unpaired(atom)
                continue
            at = opened.pop()
            first, inside = out[at], out[at + 1 :]
            body = tuple(inner for inner in inside if inner.kind not in _NOTES)
            fence = replace(
                atom, kind="fence", text=first.text, parts=(body,), gap=first.gap, start=first.start
            )
            out[at:] = [fence, *(inner for inner in inside if inner.kind in _NOTES and inner.text != "&")]
            if any(inner.kind == "mark" and inner.text.endswith("row") for inner in inside):
                # The row goes on after a bracket that was broken across lines.
                out.append(Atom("mark", "continued", start=atom.end, end=atom.end))
    while opened:
        give_up()
    return tuple(out)
