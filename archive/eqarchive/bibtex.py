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
_INITIAL = re.compile(r"\b\w\.")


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
    personal = (_INITIAL.search(name) or len(name.split()) <= 2) and " and " not in name
    return _escape(name) if personal else f"{{{_escape(name)}}}"


def _escape(text: str) -> str:
    return re.sub(
        r"[\\~^{}&%$#_]", lambda found: _SPELT_OUT.get(found[0], "\\" + found[0]), " ".join(text.split())
    )
