"""A paper file before it is written. Its text has comments, which a YAML library would not keep."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

_HEADER = """\
# Imported from a manuscript. Each TODO marks something to fill in or to decide.
# Once every symbol of an equation has a unit, its dimensions are checked unasked."""
_PLAIN = re.compile(r"[\w\\(-](?:[^:#]|:(?=\S)|(?<=\S)#)*(?<![\s:])")
_PLAIN_IN_BRACKETS = re.compile(r"[\w\\(-][^:#,\[\]{}?]*(?<!\s)")
_WORDS_OF_YAML = frozenset({"null", "true", "false", "-"})
_LONGEST_LABEL = 56
"""The file allows 64 characters, and parts and checks add to an equation's."""


@dataclass(eq=False)
class Entry:
    """An item of a list, or a symbol if it has a ``name``.

    One that is ``withheld`` is written as a comment, after that reason. ``fallback`` holds more keys to try
    if it is a check that does not pass.
    """

    fields: dict[str, Any]
    name: str = ""
    to_do: list[str] = field(default_factory=list)
    parts: list[Entry] = field(default_factory=list)
    withheld: str = ""
    fallback: dict[str, Any] = field(default_factory=dict)

    @property
    def is_live(self) -> bool:
        return not self.withheld and (not self.parts or any(part.is_live for part in self.parts))


@dataclass
class Outline:
    front: dict[str, Any]
    sections: list[Entry]
    symbols: list[Entry]
    equations: list[Entry]
    checks: list[Entry]

    def lines(self) -> Iterator[tuple[str, Entry | None]]:
        """Each line, and the entry that it belongs to."""
        for line in (*_HEADER.split("\n"), *(f"{k}: {_written(v)}" for k, v in self.front.items())):
            yield line, None
        for key in ("sections", "symbols", "equations", "checks"):
            if entries := getattr(self, key):
                yield from (("", None), (f"{key}:", None))
                for entry in entries:
                    yield from _lines(entry, "  ", is_hidden=False)

    def text(self) -> str:
        return "".join(f"{line}\n" for line, _ in self.lines())


def _lines(entry: Entry, indent: str, *, is_hidden: bool) -> Iterator[tuple[str, Entry]]:
    notes = [_one_line(note) for note in (entry.withheld, *entry.to_do) if note]
    is_hidden = is_hidden or not entry.is_live
    start = indent + "# " * is_hidden
    if entry.name:
        remark = f"  # TODO {'; '.join(notes)}" * bool(notes)
        yield f"{start}{_written(entry.name)}: {_written(entry.fields)}{remark}", entry
        return
    yield from ((f"{indent}# TODO {note}", entry) for note in notes)
    for position, (key, value) in enumerate(entry.fields.items()):
        yield f"{start}{'  ' if position else '- '}{key}: {_written(value)}", entry
    if entry.parts:
        yield f"{start}  parts:", entry
        for part in entry.parts:
            yield from _lines(part, indent + "    ", is_hidden=is_hidden)


def _one_line(text: str) -> str:
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def _written(value: Any, *, in_brackets: bool = False) -> str:
    if isinstance(value, dict):
        pairs = (f"{_written(key)}: {_written(item, in_brackets=True)}" for key, item in value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(_written(item, in_brackets=True) for item in value)}]"
    if isinstance(value, bool):
        return str(value).lower()
    text = _one_line(str(value))
    is_plain = (_PLAIN_IN_BRACKETS if in_brackets else _PLAIN).fullmatch(text) and not text.startswith("- ")
    return text if is_plain and text.lower() not in _WORDS_OF_YAML else "'{}'".format(text.replace("'", "''"))


def label_from(text: str) -> str:
    """The nearest thing that can be an id; empty if there is none."""
    plain = unicodedata.normalize("NFKD", text.replace("'", "_prime")).encode("ascii", "ignore").decode()
    return re.sub(r"[^A-Za-z0-9.-]+", "_", plain)[:_LONGEST_LABEL].strip("_.-")


class Labels:
    """Ids that differ in more than case, since each names a page."""

    def __init__(self) -> None:
        self.taken: set[str] = set()

    def new(self, wanted: str) -> str:
        label, count = wanted, 1
        while label.lower() in self.taken:
            count += 1
            label = f"{wanted}_{count}"
        self.taken.add(label.lower())
        return label
