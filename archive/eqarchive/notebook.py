"""Markdown for a notebook, which typesets its mathematics in every front end."""

import re
from collections.abc import Iterable, Sequence


def words(text: object) -> str:
    """Text from a file, on one line, with nothing in it that Markdown or HTML would act on."""
    return re.sub(r"[\\`*_\[\]<>&|$~#!]", lambda found: f"&#{ord(found[0])};", " ".join(str(text).split()))


def maths(latex: str) -> str:
    """A symbol's own LaTeX is from a file too, and must not close the formula."""
    safe = " ".join(latex.split()).replace("$", "").replace("<", r"\lt ").replace(">", r"\gt ")
    return rf"$\displaystyle {safe}$"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (headings, [":--"] * len(headings), *rows)
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
