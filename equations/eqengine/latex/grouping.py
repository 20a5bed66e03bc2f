"""Put neighbouring atoms together: under an accent, as an argument, or as one sign."""

from dataclasses import replace

from eqengine.latex.atoms import TIGHT, Atom, Row, is_sum
from eqengine.latex.fences import pair

_JOINED = {
    (":", "="): "≡",
    ("=", ":"): "≡",
    ("<", "="): "≤",
    (">", "="): "≥",
    ("<", "<"): "≪",
    (">", ">"): "≫",
}
_JOINED |= {("=", "="): "=", ("=", ">"): "⇒", ("-", ">"): "→", (".", "."): "…", ("…", "."): "…"}


def as_argument(found: list[Atom], *, is_followed: bool) -> list[Atom]:
    """Braces after a function print nothing, but show what the author meant as its argument."""
    inside = pair(found)
    if len(inside) < 2 or any(atom.is_relation or atom.kind == "mark" for atom in inside):
        return found
    doubt = "braces hold the argument of a function" if is_followed or is_sum(inside) else ""
    return [Atom("fence", "(", (inside,), start=found[0].start, end=found[-1].end, doubt=doubt)]


def accented(accent: str, body: Row) -> list[Atom]:
    if not body:
        return [Atom("sign", "·")] if accent == "dot" else []
    if len(body) == 1 and body[0].is_sign("∇") and accent == "vec":
        return list(body)
    if len(body) == 1 and body[0].is_symbol and not (accent == "bar" and body[0].sup):
        return [replace(body[0], accents=(*body[0].accents, accent))]
    return [Atom("group", accent, (body,))]


def extend(out: list[Atom], found: list[Atom]) -> None:
    """Add atoms, joining signs that are typed in two parts, such as ``:=``."""
    first = found[0]
    joins = out and first.kind == out[-1].kind == "sign" and first.gap == TIGHT
    if joins and (joined := _JOINED.get((out[-1].text, first.text))):
        out[-1] = replace(out[-1], text=joined, end=first.end)
        out += found[1:]
    else:
        out += found
