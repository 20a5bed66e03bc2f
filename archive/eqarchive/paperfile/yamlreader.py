"""Read YAML as nested text, within limits, and remember the line of every entry.

Scalars stay text, so that ``1.10``, ``no`` and ``1e-3`` are typed by their field and not by YAML.
The data is built from the parser's events, since PyYAML's own composer recurses without bound.
"""

import copy
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from eqarchive.errors import PaperError, Problem
from eqarchive.paperfile import yaml_hints
from eqarchive.paperfile.fields import Null
from eqarchive.paperfile.yamlfile import Findings, Place, Source
from eqarchive.reading.textfile import MEGABYTE, read_text
from eqengine.errors import EquationWarning
from eqengine.notices import warn

MAX_FILE_SIZE = 5 * MEGABYTE
MAX_DEPTH = 20
MAX_ENTRIES = 300_000
MAX_ALIASED = 1_000_000
"""Characters that aliases may stand for in all. Each entry counts as its text and ten more."""

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "map", "seq"))}
_NAMES_NULL = re.compile(r"""\bid["']?: *["']?null\b|\bnull["']?:""")


@dataclass
class Totals:
    """What has been read so far. The files of one paper share it, so the limits hold for them together."""

    size: int = 0
    entries: int = 0
    aliased: int = 0
    names_null: bool = False
    """Whether an id or a symbol is called null, so that the word may refer to it."""

    @property
    def exceeded(self) -> bool:
        return self.size > MAX_FILE_SIZE or self.entries > MAX_ENTRIES or self.aliased > MAX_ALIASED


def read_yaml(path: Path, totals: Totals | None = None) -> tuple[Any, Findings]:
    """The file's data, with None for an empty value, and any problems that left it readable."""
    totals = totals or Totals()
    text = yaml_hints.with_whole_characters(read_text(path, MAX_FILE_SIZE))
    totals.names_null |= bool(_NAMES_NULL.search(text))
    totals.size += path.stat().st_size
    if totals.exceeded:
        raise PaperError.at(
            path, 0, f"the paper's files are past the limit of {MAX_FILE_SIZE // MEGABYTE} MB in all"
        )
    reader = _Reader(path, text, totals)
    try:
        return reader.document(), reader.findings
    except yaml.MarkedYAMLError as error:
        reader.findings.record(Problem(str(path), *yaml_hints.explain_syntax(error, reader.text_lines)))
    raise PaperError(reader.findings.problems)


class _Reader:
    def __init__(self, path: Path, text: str, totals: Totals) -> None:
        self.text_lines = text.split("\n")
        self.events = yaml.parse(yaml_hints.with_plain_bullets(text), _LOADER)
        self.lines: dict[Place, int] = {}
        self.findings = Findings(Source(path, self.lines))
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.totals, self.size = totals, 0

    def note(self, event: Any, message: str) -> None:
        self.findings.record(Problem(str(self.findings.source.path), event.start_mark.line + 1, message))

    def refusal(self, event: Any, message: str) -> PaperError:
        self.note(event, message)
        return PaperError(self.findings.problems)

    def next_before(self, end: type) -> Any:
        event = next(self.events)
        return None if isinstance(event, end) else event

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                first = next(self.events)
                if data is None:
                    data = self.value(first, ())
                elif getattr(first, "value", None) != "":
                    raise self.refusal(
                        event, "'---' starts a second document here, and a file holds only one"
                    )
        if data is None:
            raise PaperError.at(self.findings.source.path, 0, "the file is empty")
        return data

    def value(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        before = self.size
        self.admit(event, place)
        found: Any
        if isinstance(event, yaml.ScalarEvent):
            found = self.scalar(event, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            found = self.sequence(place, inline=bool(event.flow_style))
        else:
            found = self.mapping(place, inline=bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = (found, self.size - before)
        return found

    def admit(self, event: Any, place: Place) -> None:
        self.totals.entries += 1
        self.size += 10 + len(getattr(event, "value", ""))
        if len(place) > MAX_DEPTH:
            raise self.refusal(event, f"entries are nested past the limit of {MAX_DEPTH} levels")
        if self.totals.entries > MAX_ENTRIES:
            raise self.refusal(event, f"the paper is past the limit of {MAX_ENTRIES:,} entries")
        if event.tag not in _HARMLESS_TAGS:
            raise self.refusal(event, "YAML tags are not allowed; quote text that starts with '!'")

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            message = (
                f"the alias *{event.anchor} has no complete anchor before it; quote text that starts with '*'"
            )
            raise self.refusal(event, message)
        found, size = self.anchors[event.anchor]
        self.size += size
        self.totals.aliased += size
        if self.totals.aliased > MAX_ALIASED:
            raise self.refusal(event, f"aliases expand past the limit of {MAX_ALIASED:,} characters")
        if _depth(found) > MAX_DEPTH:
            raise self.refusal(event, f"aliases are nested past the limit of {MAX_DEPTH} levels")
        return copy.deepcopy(found)

    def scalar(self, event: Any, place: Place) -> str | None:
        key = place[-1] if place else ""
        if message := yaml_hints.misread_text(event, key, self.text_lines):
            self.note(event, message)
        if event.style:
            return yaml_hints.with_typed_bullets(event, self.text_lines)
        if message := yaml_hints.cut_text(event, key, self.text_lines):
            warn(f"{self.findings.source.path}:{event.start_mark.line + 1}: {message}", EquationWarning)
        if event.value == "null" and len(place) == 1 and key not in ("id", "title"):
            return None
        if event.value == "null" and not (self.totals.names_null and yaml_hints.is_name(key)):
            return Null("null")
        return None if event.value in ("", "~") else yaml_hints.without_curly_quotes(event.value, key)

    def sequence(self, place: Place, *, inline: bool) -> list[Any]:
        found: list[Any] = []
        is_open = False
        while event := self.next_before(yaml.SequenceEndEvent):
            entry = self.value(event, (*place, len(found)))
            if is_open and isinstance(entry, str):
                self.note(event, yaml_hints.split_at_comma(found[-1], entry))
                entry = f"{found.pop()}, {entry}"
            found.append(entry)
            is_open = inline and isinstance(entry, str) and not event.style and yaml_hints.is_unclosed(entry)
        return found

    def mapping(self, place: Place, *, inline: bool) -> dict[str, Any]:
        found: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last, split = "", ""
        while event := self.next_before(yaml.MappingEndEvent):
            key, at = self.key(event), next(self.events)
            if (
                inline
                and not yaml_hints.has_colon(event, self.text_lines)
                and getattr(at, "value", None) == ""
            ):
                if ":" in key or not isinstance(found.get(last), str):
                    self.note(event, yaml_hints.bare_word(key))
                    continue
                if split != last:
                    self.note(event, yaml_hints.split_at_comma(found[last], key))
                # Mended, so that the pieces are not reported again as faults of their own.
                found[last] += f".{key}" if yaml_hints.is_decimal_comma(found[last], key) else f", {key}"
                split = last
                continue
            first_line = self.lines.setdefault((*place, key), event.start_mark.line + 1)
            entry = self.value(at, (*place, key))
            if key == "<<":
                merged |= self.merge(event, entry)
            elif key in found:
                self.note(event, f"'{key}' is given twice: here and on line {first_line}")
            else:
                found[last := key] = entry
        return merged | found

    def key(self, event: Any) -> str:
        if not isinstance(event, yaml.ScalarEvent):
            raise self.refusal(event, "a key must be plain text; quote text that starts with '{', '[' or '?'")
        self.admit(event, ())
        if message := yaml_hints.misread_text(event, "", self.text_lines):
            self.note(event, message)
        return str(event.value)

    def merge(self, event: Any, entry: Any) -> dict[str, Any]:
        parts = entry if isinstance(entry, list) else [entry]
        if not all(isinstance(part, dict) for part in parts):
            raise self.refusal(event, "'<<' merges keys and values, such as an alias of another entry")
        return {key: value for part in reversed(parts) for key, value in part.items()}


def _depth(data: Any) -> int:
    entries = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return 1 + max(map(_depth, entries), default=0)
