"""Mark where two typeset formulas differ."""

from collections.abc import Hashable, Iterator
from xml.etree.ElementTree import Element, fromstring, tostring

from eqarchive.checking.differences import differing

_ROWS = frozenset({"math", "mrow", "mstyle", "mtable", "mtr", "mtd"})
_ROUND = str.maketrans("[]", "()")  # the printer makes a bracket square for what it holds


def marked(first: str, second: str) -> tuple[str, str]:
    """Two pieces of MathML, with the class ``differs`` on each part that has no match in the other."""
    roots = fromstring(first), fromstring(second)
    tokens = [list(_tokens(root, "")) for root in roots]
    flags = differing([key for _, key in tokens[0]], [key for _, key in tokens[1]])
    for own, differs in zip(tokens, flags, strict=True):
        for (elements, _), is_different in zip(own, differs, strict=True):
            for element in elements if is_different else ():
                element.set("class", f"{element.get('class', '')} differs".strip())
    one, other = (tostring(root, encoding="unicode", short_empty_elements=False) for root in roots)
    return one, other


def _tokens(element: Element, role: str) -> Iterator[tuple[list[Element], Hashable]]:
    """Each symbol, with its subscript, and its nearest role: so one that moves to a denominator differs."""
    if not len(element) or (element.tag == "msub" and element[0].tag == "mi"):
        if text := "".join(element.itertext()):
            yield [element], (text.translate(_ROUND), role)
        return
    if element.tag == "msubsup" and element[0].tag == "mi":
        yield element[:2], ("".join(text for part in element[:2] for text in part.itertext()), role)
        yield from _tokens(element[2], "msup 1")
        return
    if element.tag == "msqrt":
        yield [element], ("√", role)
    for position, child in enumerate(element):
        is_on_the_line = element.tag in _ROWS | {"msqrt"} or position == 0
        yield from _tokens(child, role if is_on_the_line else f"{element.tag} {position}")
