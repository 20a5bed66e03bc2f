"""Typeset LaTeX as MathML at build time.

Docutils does the conversion. Its result is held to an allow-list, since a paper file may come from anyone,
and is then given the spacing that TeX has and browsers leave out.
"""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

from docutils.utils.math import MathError
from docutils.utils.math.latex2mathml import tex2mathml

from eqengine.errors import Error

_SCRIPTED = frozenset({"msub", "msup", "msubsup", "munder", "mover", "munderover"})
_TALL = frozenset({"mfrac", "mtable", "munder", "munderover"})
_TAGS = _SCRIPTED | _TALL | {"math", "mi", "mn", "mo", "mrow", "mroot", "mspace", "msqrt", "mstyle"}
_TAGS |= {"mtd", "mtext", "mtr"}
_WORD, _SHORT_LENGTH = re.compile(r"[a-z -]+"), re.compile(r"-?[0-3](\.\d+)?(em)?")
_ATTRIBUTES = {
    **dict.fromkeys(("accent", "accentunder", "displaystyle", "form", "mathvariant"), _WORD),
    **dict.fromkeys(("movablelimits", "stretchy", "symmetric"), _WORD),
    **dict.fromkeys(("linethickness", "lspace", "maxsize", "minsize", "rspace", "width"), _SHORT_LENGTH),
    "class": re.compile("cases"),
}
_RELATIONS, _SIGNS = frozenset("=≃≈≠<>≤≥→≡"), frozenset("+−±∓")
_OPENING, _CLOSING = frozenset("([{|‖⌊⌈⟨"), frozenset(")]}|‖⌋⌉⟩")
_GLYPHS = {"*": "∗", "'": "′"}
_APPLY = "\N{FUNCTION APPLICATION}"


class TeXError(Error, ValueError):
    """LaTeX that cannot be typeset."""


def to_mathml(latex: str, *, display: bool = False) -> str:
    """One ``math`` element. On display its terms are grouped, so that a long line can wrap."""
    root = _convert(latex)
    _polish(root, in_script=False)
    if display:
        root.set("display", "block")
        terms = _split(list(root), _starts_term)
        root[:] = [_row([_row(factor) for factor in _split(term, _starts_factor)]) for term in terms]
    return tostring(root, encoding="unicode", short_empty_elements=False)


def _convert(latex: str) -> Element:
    _require_balance(latex)
    source = re.sub(r"\\substack\{((?:[^{}]|\{[^{}]*\})*)\}", r"\\begin{matrix}\1\\end{matrix}", latex)
    try:
        root = fromstring(tex2mathml(source, as_block=True).replace("&ApplyFunction;", _APPLY))
    except MathError as error:
        raise TeXError(f"cannot typeset '{latex}': {error}") from None
    except (ParseError, AttributeError, LookupError, RecursionError, TypeError, ValueError):
        raise TeXError(f"cannot typeset '{latex}': it is malformed") from None
    for element in root.iter():
        element.tag, element.tail = element.tag.rpartition("}")[2], None
        if element.tag not in _TAGS:
            raise TeXError(f"cannot typeset '{latex}': only plain mathematics is allowed")
        element.attrib = {
            name: value
            for name, value in element.items()
            if name in _ATTRIBUTES and _ATTRIBUTES[name].fullmatch(value)
        }
        if len(element) or element.tag in ("mrow", "mtd", "math"):
            element.text = None
    if not "".join(root.itertext()).strip():
        raise TeXError(f"cannot typeset '{latex}': it shows nothing")
    return root


def _require_balance(latex: str) -> None:
    """Docutils passes a group that is never closed."""
    closers = {"{": "}", r"\left": r"\right", r"\begin": r"\end"}
    awaited: list[str] = []
    for token in re.findall(r"\\[A-Za-z]+|\\.|[{}]", latex):
        if token in closers:
            awaited.append(closers[token])
        elif token in closers.values() and (not awaited or awaited.pop() != token):
            raise TeXError(f"cannot typeset '{latex}': '{token}' closes nothing")
    if awaited:
        raise TeXError(f"cannot typeset '{latex}': '{awaited[-1]}' is missing")


def _sign(element: Element) -> str:
    return (element.text or "") if element.tag == "mo" else ""


def _base(element: Element) -> Element:
    return _base(element[0]) if element.tag in _SCRIPTED else element


def _is_bracketed(element: Element) -> bool:
    return element.tag == "mrow" and len(element) > 1 and _sign(element[0]) in _OPENING


def _is_tall(element: Element) -> bool:
    return any(part.tag in _TALL or part.text == "∫" for part in element.iter())


def _row(children: Sequence[Element]) -> Element:
    row = Element("mrow")
    row.extend(children)
    return row


def _polish(element: Element, *, in_script: bool) -> None:
    for position, child in enumerate(element):
        _polish(child, in_script=in_script or (element.tag in _SCRIPTED and position > 0))
    text = element.text or ""
    if element.tag == "mo" and text in ("∂", "∇"):
        element.tag, element.attrib = "mi", {"mathvariant": "normal"}
    elif element.tag == "mo":
        element.text = _GLYPHS.get(text, text)
        if in_script or text in _OPENING | _CLOSING | {"/", "!", "'"}:
            element.attrib |= {"lspace": "0", "rspace": "0"}
    elif element.tag == "mi" and "Α" <= text <= "Ω":
        element.set("mathvariant", "normal")
    elif element.tag == "munderover" and _sign(element[0]) == "∫":
        element.tag = "msubsup"
    elif element.tag == "mover" and _sign(element[1]) == "_":
        element.tag, element.attrib = "mrow", {"class": "overline"}
        del element[1]
    elif element.tag in ("math", "mrow", "msqrt", "mtd"):
        _space_row(element)


def _space_row(row: Element) -> None:
    """Size brackets to their contents, tell signs from operators, and part words such as sin from letters."""
    children = [child for child in row if _sign(child) != _APPLY]
    for end in children[:1] + children[-1:]:
        if _sign(end) in _OPENING | _CLOSING and not {"stretchy", "minsize"} & end.attrib.keys():
            stretches = _is_tall(row) or (_sign(end) == "|" and not _is_bracketed(row))
            end.attrib |= {"stretchy": str(stretches).lower(), "symmetric": "true"}
    row[:] = children[:1]
    for before, child in pairwise(children):
        if _sign(child) in _SIGNS:
            unary = _sign(before) and _sign(before) not in _CLOSING | {"!", "′"}
            child.set("form", "prefix" if unary else "infix")
        elif _needs_gap(before, child):
            row.append(Element("mspace", width="0.17em"))
        row.append(child)


def _needs_gap(before: Element, after: Element) -> bool:
    left, right = _base(before), _base(after)
    if {"mo", "mspace"} & {left.tag, right.tag}:
        return right.text in ("∑", "∏", "∫", "lim") and left.tag != "mo"
    left_word, right_word = (part.tag == "mi" and len(part.text or "") > 1 for part in (left, right))
    return right_word or (left_word and not _is_bracketed(right)) or _is_bracketed(left)


def _starts_term(_before: Element, element: Element) -> bool:
    return _sign(element) in _RELATIONS or element.get("form") == "infix"


def _starts_factor(before: Element, element: Element) -> bool:
    return before.tag == "mspace" or (before.tag == "mfrac" and element.tag not in ("mo", "mspace"))


def _split(elements: list[Element], starts: Callable[[Element, Element], bool]) -> list[list[Element]]:
    groups = [elements[:1]]
    for before, element in pairwise(elements):
        if starts(before, element):
            groups.append([])
        groups[-1].append(element)
    return groups
