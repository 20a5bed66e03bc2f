"""How the site names things and writes numbers and units. Everything here is plain text."""

import re
from collections.abc import Sequence

from eqarchive.items.item import Item, number_of
from eqarchive.paperfile.paper import Paper

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def paper_name(paper: Paper) -> str:
    """Its id, with capitals if it is the name or the initials of an author or an institution."""
    names = [text for author in paper.file.authors for text in (author.name, author.affiliation)]
    words = [word for name in names for word in re.findall(r"\w+", name)]
    initials = ["".join(re.findall(r"\b[A-Z]", name.partition(",")[0])) for name in names]
    return next((word for word in (*words, *initials) if word.lower() == paper.id), paper.id)


def main_title(paper: Paper) -> str:
    """Its title without any subtitle."""
    return gist(re.split(r"—|: ", paper.title)[0] or paper.title, 100)


def short_name(item: Item) -> str:
    return number_of(item) or item.label


def title_of(item: Item) -> str:
    """Its title; for an item with neither title nor number, its id as words."""
    return item.title or ("" if number_of(item) else sentence_case(item.label.replace("_", " ")))


def heading_of(item: Item) -> str:
    number, title = number_of(item), title_of(item)
    if number.startswith("("):
        return f"{number} {title}" if title else f"Equation {number}"
    return ". ".join(filter(None, [number, title]))


def sentence_case(text: str) -> str:
    """A first word that may be a symbol keeps its case."""
    return text[0].upper() + text[1:] if re.match(r"([a-z]{2,}|a(?= [a-z]{3}))(?![\w(])", text) else text


def gist(text: str, length: int = 200) -> str:
    """The start of some prose, cut at a word."""
    line = " ".join(text.split())
    return line if len(line) <= length else line[:length].rpartition(" ")[0] + " …"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def unit_text(unit: str | None) -> str:
    if unit in (None, "1"):
        return ""
    text = re.sub(r"(?:\^|\*\*)(-?\d+)(?![\d.])", lambda found: found[1].translate(_RAISED), unit or "")
    text = re.sub(r"sqrt\((\w+)\)", r"√\1", text).replace("sqrt(", "√(")
    return re.sub(r"\bu(?=[A-Z]|[ms]\b)", "µ", re.sub(r"[Oo]hm\b", "Ω", text)).replace("*", "·")


def typed_number(value: complex | Sequence[complex], digits: int = 15) -> str:
    """A number, or a list of them, as one would type it."""
    if isinstance(value, Sequence):
        return ", ".join(typed_number(element, digits) for element in value)
    if value.imag:
        sign = "-" if value.imag < 0 else "+"
        return f"{typed_number(value.real, digits)}{sign}{typed_number(abs(value.imag), digits)}j"
    if value.real and not 1e-3 <= abs(value.real) < 1e6:
        front, exponent = f"{value.real:.{digits - 1}e}".split("e")
        return f"{front.rstrip('0').rstrip('.')}e{int(exponent)}"
    return f"{value.real + 0.0:.{digits}g}"


def shown_number(value: complex | str, digits: int = 6) -> str:
    """With a true minus sign and powers of ten. The numbers within text keep their digits."""
    text = value if isinstance(value, str) else typed_number(value, digits)
    text = re.sub(
        r"(?<=\d)e([-+]?\d+)(?=j?\b)", lambda found: "×10" + str(int(found[1])).translate(_RAISED), text
    )
    return re.sub(r"(?<![A-Za-z])-(?= ?\.?\d)", "−", text)
