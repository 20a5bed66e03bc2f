"""Cite a paper as BibTeX."""

import re

from eqarchive.paperfile.paper import Paper
from eqarchive.paperfile.schema import Publication

_SPELT_OUT = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    # BibTeX counts braces even after a backslash.
    "{": r"\textbraceleft{}",
    "}": r"\textbraceright{}",
}
_INITIALS_AND_SURNAME = re.compile(r"(\w\.[ -]?)+\S+")
_INSTITUTION = re.compile(
    r"[&\d]|\b(and|of|for|on|academy|administration|agency|association|authority|board|bureau|cent(er|re)|co"
    r"|college|commission|committee|company|consortium|corp(oration)?|council|department|division"
    r"|electr(ic|onics)|establishment|foundation|gmbh|group|inc|institut\w*|instruments|labs?|laborator\w+"
    r"|limited|ltd|ministry|observatory|office|organi[sz]ation|project|research|school|service|society"
    r"|station|systems|team|union|universit\w+)\b(?!-)",
    re.IGNORECASE,
)
_SUFFIXED = re.compile(r"([^,]+?) ((?:[a-z]+ )*[^ ,]+),? ([JS]r\.?|II|III|IV)")


def to_bibtex(paper: Paper) -> str:
    """An ``@article`` if the paper names a journal, else a ``@misc``. Only stated fields appear."""
    publication = paper.file.publication or Publication()
    number = f"Paper No. {publication.paper_number}" if publication.paper_number else ""
    fields = {
        "author": " and ".join(_name(author.name) for author in paper.file.authors),
        "title": f"{{{_escape(paper.title)}}}",  # the inner braces keep its capitals
        "journal": _escape(publication.journal),
        "volume": _escape(publication.volume),
        "number": _escape(publication.number),
        "pages": re.sub(r"\s*[-–—]+\s*", "--", _escape(publication.pages)),
        "month": _escape(publication.month),
        "year": _escape(publication.year),
        "doi": re.sub(r"[{}\\\s]", "", publication.doi),
        "note": _escape(number),
    }
    key = paper.id + re.sub(r"\D", "", publication.year)
    lines = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items() if value)
    return f"@{'article' if publication.journal else 'misc'}{{{key},\n{lines}}}\n"


def _name(name: str) -> str:
    """Braces stop BibTeX from cutting the name of an institution into given names and a surname."""
    name = " ".join(name.split())
    if (_INSTITUTION.search(name) and not _INITIALS_AND_SURNAME.fullmatch(name)) or name.count(",") > 2:
        return f"{{{_escape(name)}}}"
    if suffixed := _SUFFIXED.fullmatch(name):  # BibTeX knows a suffix only between two commas
        name = suffixed.expand(r"\2, \3, \1")
    return _escape(name)


def _escape(text: str) -> str:
    return re.sub(
        r"[\\~^{}&%$#_]", lambda found: _SPELT_OUT.get(found[0], "\\" + found[0]), " ".join(text.split())
    )
