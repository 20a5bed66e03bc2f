"""Read the relations of a manuscript: LaTeX, Markdown (MyST, Quarto), reStructuredText or a notebook."""

from os import PathLike
from pathlib import Path

from eqarchive.errors import PaperError
from eqarchive.manuscript.assemble import assemble
from eqarchive.manuscript.markdown import read_markdown, read_notebook, read_settings
from eqarchive.manuscript.records import Manuscript, Relation, Section, Symbol
from eqarchive.manuscript.rst import read_rst
from eqarchive.manuscript.source import Source
from eqarchive.manuscript.tex import read_tex
from eqengine.latex import ExpansionError, PrintedUnit

__all__ = ["Manuscript", "PrintedUnit", "Relation", "Section", "Symbol", "read"]

_READERS = {
    **dict.fromkeys((".tex", ".ltx", ".latex", ".sty", ".cls"), read_tex),
    **dict.fromkeys((".md", ".markdown", ".qmd", ".rmd", ".myst"), read_markdown),
    **dict.fromkeys((".rst", ".rest"), read_rst),
    ".ipynb": read_notebook,
}


def read(path: str | PathLike[str], preamble: str | PathLike[str] | None = None) -> Manuscript:
    """Read a manuscript, which may be a fragment. ``preamble`` is a file that is read for its macros alone.

    Raises
    ------
    PaperError
        If a file cannot be read or is past a limit. A display that cannot be read is only marked as unread.
    """
    source = Source(Path(path))
    if source.path.suffix.lower() not in _READERS:
        message = "it is not a manuscript: its name must end in .tex, .md, .qmd, .rst or .ipynb"
        raise PaperError.at(source.path, 0, message)
    if preamble is not None:
        definitions = Source(Path(preamble), source.macros)
        _gather(definitions)
        source.notes += definitions.notes
    _gather(source)
    return assemble(source)


def _gather(source: Source) -> None:
    try:
        suffix = source.path.suffix.lower()
        _READERS.get(suffix, read_settings if suffix in (".yml", ".yaml") else read_tex)(source, source.path)
    except ExpansionError as error:
        raise PaperError.at(source.path, 0, str(error)) from None
