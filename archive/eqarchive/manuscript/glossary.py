"""What the prose says a symbol means: "where $f$ is the frequency in Hz", or a row of a nomenclature."""

import re

from eqengine.latex.tokens import tokenise
from eqengine.latex.units import siunitx_text, unit_powers

_VERB = re.compile(
    r"\s*(?:is|denotes|represents|being|stands for|gives|=)\s+(?:called |defined as )?(?:the|an?|its|our)\s+"
    r"|\s+(?:denotes|represents|is(?= (?![a-z]+ed\b|not|so|also)[a-z]+ ?[a-z]*[,.;])"
    r"|is(?= [A-Z]\w+'s))\s+|\s+the\s+"
)
_ENTRY = re.compile(r"\s*(?:[:&|=–—]|-{1,3}|\t|  )\s*")
_LINE_START = re.compile(r"(?:\n|^)\s*(?:[-*|\[]\s*)?$")
_END = re.compile(
    r"[.;:]+(?:\s|$)|,|\n\s*\n|\s(?:and|while|which|with|given|defined|that|as)\s*(?:\$|$|is |by |in )"
)
_NAMED = re.compile(r"\b[Tt]he ((?:[a-z][a-z-]+ ){1,3})$")
_NOT_NOUNS = """
    between above below about over into when diagram figure precise values the of and or to is are by as
    in on at for with that if then where from than be we same case term limit value factor quantity ratio
    condition equation expression result form gives has have so scaling factors so-called
"""
_UNIT = re.compile(
    r"[(\[](?:in |units?:? )?([^()\[\]]{1,40})[)\]]"
    r"|\b(?:measured |expressed )?in (?:units of )?(\S[^,;]{0,30})$"
)
_UNIT_WORD = re.compile(r" ?([A-Za-zµμΩ°%]+(?:/[A-Za-z]+)*)(?![\w'-])(?:\$\^\{?(-?\d)\}?\$)?")
_NOT_UNITS = frozenset({"in", "as", "am", "at"})


def unit_text(written: str) -> str:
    """A unit in prose or LaTeX, as a paper file writes it; empty if it is not one."""
    text = (
        siunitx_text(tokenise(re.sub(r"\\(?:si|unit|mbox|textrm)\b", "", written)))
        if "\\" in written or "$" in written
        else written
    )
    text = re.sub("[{}]", "", text).replace("²", "^2").replace("³", "^3").replace(" per ", "/").strip(" .")
    text = text.removeprefix("in ")
    if text in ("-", "1", "dimensionless", "unitless"):
        return "1"
    powers = unit_powers(text) or []
    return "*".join(unit if exponent == "1" else f"{unit}^{exponent}" for unit, exponent in powers)


def leading_unit(prose: str) -> str:
    """The unit with which prose starts, as in "km s$^{-1}$, so", in siunitx's literal form."""
    units, at = [], 0
    while (found := _UNIT_WORD.match(prose, at)) and found[1] not in _NOT_UNITS and unit_powers(found[1]):
        units.append(found[1] + f"^{found[2]}" * bool(found[2]))
        at = found.end()
    return " ".join(units)


def described(before: str, after: str) -> tuple[str, str, int]:
    """The meaning and unit of the symbol between these two pieces of prose, and how explicit they are."""
    entry = _ENTRY.match(after) if _LINE_START.search(before[-20:]) else None
    if entry:
        cells = [
            cell.strip() for cell in re.split(r"[&|]", after[entry.end() :].split("\n")[0]) if cell.strip()
        ]
        units = [unit for cell in cells if (unit := unit_text(cell.strip("[]()")))]
        cells = [cell for cell in cells if re.match(r"[^\W\d]{3}", cell) and not unit_text(cell)]
        if cells:
            meaning, unit = _with_unit(re.sub("^[Tt]he ", "", _END.split(cells[0])[0]).rstrip(".,;"))
            return meaning, unit or "".join(units[:1]), 3
    lead = re.match(r"\s*[(\[]([^()\[\]]{1,40})[)\]]", after)
    unit = unit_text(lead[1]) if lead else ""
    verb = _VERB.match(after, lead.end() if lead and unit else 0)
    is_defined = re.search(
        r"(?:[,.:;(]|\b(?:[Ww]here|[Hh]ere|and|with|[Ll]et|[Ii]f|which|quantity|symbol|parameter)|^)\s*$",
        before[-40:],
    )
    if (
        verb
        and is_defined
        and (verb[0].strip() != "the" or re.search(r"(?:,|\band|\bwith|\bwhere)\s*$", before))
    ):
        clause = after[verb.end() :]
        end = _END.search(clause)
        meaning, found = _with_unit(" ".join(clause[: end.start() if end else 200].split()))
        if (
            not found
            and end
            and (
                tail := re.match(
                    r",\s*(?:measured )?in ([^,;]{1,30}?)(?:[,;]|\.\s|\.$| and )", clause[end.start() :]
                )
            )
        ):
            found = unit_text(tail[1])
        if meaning:
            return meaning, unit or found, 2
    named = _NAMED.search(before[-80:].replace("\n", " "))
    if named and set(named[1].split()).isdisjoint(_NOT_NOUNS.split()):
        return named[1].strip(), unit, 1
    return "", unit, 0


def _with_unit(clause: str) -> tuple[str, str]:
    for found in _UNIT.finditer(clause):
        if unit := unit_text(found[1] or found[2]):
            return clause[: found.start()].strip(" ,"), unit
    meaning = re.sub(r"\\ref\{[^}]*\}|[*`]|\)$", "", clause.split(" (")[0])
    meaning = re.sub(r"\$([^$]{1,12})\$", r"\1", meaning).split("$")[0]
    return re.sub(r"(?: (?:and|of|in|at|the|to|for|by))+$", "", meaning.strip()), ""
