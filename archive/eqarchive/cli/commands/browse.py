"""``list`` and ``search``."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Annotated

import typer

from eqarchive.cli import terminal
from eqarchive.cli.commands.options import AsJson, OnePaper
from eqengine.errors import ArgumentError, suggestion

if TYPE_CHECKING:
    from eqarchive.items.item import Item
    from eqarchive.paperfile.paper import Paper


def list_items(paper: OnePaper = None, as_json: AsJson = False) -> None:
    """List the equations, tables, models and figures."""
    from eqarchive.cli.reports.describe import chosen_papers, print_items

    print_items([item for found in chosen_papers(paper, derived=as_json) for item in found], as_json=as_json)


def search(
    words: Annotated[list[str], typer.Argument(metavar="WORDS", help="Words that must all occur.")],
    paper: Annotated[
        str | None, typer.Option("--in", metavar="PAPER", help="Search one paper or file.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Find items by their id, meaning, formula or symbols. The best matches come first."""
    from eqarchive.cli.reports.describe import chosen_papers, print_items

    wanted = _words(" ".join(words))
    if not wanted:
        raise ArgumentError("give a word to search for")
    texts = {item: _texts(item, found) for found in chosen_papers(paper, derived=True) for item in found}
    scores = {item: [_score(word, parts) for word in wanted] for item, parts in texts.items()}
    matches = sorted((item for item in texts if all(scores[item])), key=lambda item: -sum(scores[item]))
    print_items(matches, as_json=as_json)
    if not matches:
        known = {word for parts in texts.values() for part in parts for word in part}
        hints = (suggestion(word, sorted(known)) for word in wanted if not _score(word, [known]))
        terminal.say(f"Nothing matches '{' '.join(words)}'.{''.join(hints)}", stderr=True)


def _words(text: str) -> set[str]:
    from eqengine.syntax import normalise_name

    return set(re.findall(r"\w+", normalise_name(text).casefold()))


def _texts(item: Item, paper: Paper) -> list[set[str]]:
    """The words that describe an item, from the least telling to the most."""
    from eqarchive.cli.reports.details import symbols_of
    from eqarchive.items.equation import Equation
    from eqarchive.items.model import Model

    authors = " ".join(author.name for author in paper.file.authors)
    sections = " ".join(section.title for section in paper.file.sections if section.id == item.section)
    # To list a model's arguments would import its plugin's Python.
    met = item.returns if isinstance(item, Model) else symbols_of(item)
    symbols = " ".join(f"{symbol.name} {symbol.meaning}" for symbol in met)
    texts = (
        f"{paper.title} {authors}",
        f"{sections} {item.note} {item.kind} {item.status}",
        f"{symbols} {item.text if isinstance(item, Equation) else ''}",
        item.meaning,
        f"{item.id} {item.label.replace('_', ' ')} {item.title}",
    )
    # "cut-off" is also found as "cutoff".
    return [_words(f"{text} {text.replace('-', '')}") for text in texts]


def _score(word: str, texts: list[set[str]]) -> int:
    """The rank of the most telling text with this word, or with one that starts with it; 0 for none."""
    stem = word.removesuffix("s") if len(word) > 3 else word
    found = (
        rank
        for rank, text in enumerate(texts, start=1)
        if word in text or (len(stem) > 2 and any(other.startswith(stem) for other in text))
    )
    return max(found, default=0)
