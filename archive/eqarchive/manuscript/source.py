"""What every format is reduced to: headings, prose and mathematics, in reading order."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from eqarchive.errors import PaperError
from eqarchive.manuscript.records import Section
from eqarchive.reading.textfile import MEGABYTE, read_text
from eqengine.latex import Macros
from eqengine.latex.tokens import FAULT, Token

MAX_SIZE = 5 * MEGABYTE
"""Of all the text of a manuscript. A long textbook has about two megabytes."""
MAX_NOTEBOOK_SIZE = 100 * MEGABYTE
"""Of a notebook's file, which is mostly pictures."""
MAX_FILES = 500
MAX_INCLUDE_DEPTH = 10

SILENCER = re.compile(r"eqarchive:\s*ignore\b")


@dataclass(frozen=True)
class Math:
    """``numbering`` is "" for none, "one" for the whole display, or "rows" for each row."""

    tokens: tuple[Token, ...]
    file: str
    lines: tuple[int, int]
    inline: bool = False
    numbering: str = ""
    label: str = ""


@dataclass(frozen=True)
class Counter:
    """A change in numbering: ``subequations``, ``end subequations``, ``within`` or ``set``."""

    change: str
    value: str = ""


Block = str | Math | Section | Counter


@dataclass
class Source:
    """A manuscript as it is being read. A reference in its prose is written ``\\ref{label}``."""

    path: Path
    macros: Macros = field(default_factory=Macros)
    blocks: list[Block] = field(default_factory=list)
    title: str = ""
    authors: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    silencers: defaultdict[str, set[int]] = field(default_factory=lambda: defaultdict(set))
    """For each file, the lines that a silencing comment stands on or just before."""
    open_files: list[Path] = field(default_factory=list)
    size: int = 0
    files: int = 0

    def text_of(self, path: Path) -> str:
        return self.counted(read_text(path, MAX_SIZE))

    def counted(self, text: str) -> str:
        self.size, self.files = self.size + len(text), self.files + 1
        if self.size > MAX_SIZE:
            raise PaperError.at(
                self.path, 0, f"its text is past the limit of {MAX_SIZE / MEGABYTE:g} MB in all"
            )
        if self.files > MAX_FILES:
            raise PaperError.at(self.path, 0, f"it includes more than the limit of {MAX_FILES} files")
        return text

    def included(self, name: str, suffixes: tuple[str, ...], file: str, line: int) -> Path | None:
        """The file that an include names, if it lies within the document's folder once links are followed."""
        folder, problem = self.path.parent, "was not found"
        places = [base / (name.lstrip("/") + end) for base in (folder, Path(file).parent) for end in suffixes]
        for place in places:
            try:
                real = place.resolve()
                if not real.is_relative_to(folder.resolve()):
                    problem = "is outside the document's folder"
                elif real in self.open_files:
                    problem = "includes itself"
                elif len(self.open_files) > MAX_INCLUDE_DEPTH:
                    problem = f"is included past the limit of {MAX_INCLUDE_DEPTH} levels"
                elif real.is_file():
                    return place
            except (OSError, RuntimeError, ValueError):
                continue
        self.notes.append(f"{file}:{line}: {name} {problem}, and is not read")
        return None

    def silence(self, file: str, lines: list[str], index: int, first_line: int = 1) -> None:
        """Note a silencing comment in ``lines[index]``. Standing alone, it covers the next line of text."""
        self.silencers[file].add(first_line + index)
        if re.match(r"\s*(?:%|<!--|\.\. )", lines[index]):
            following = next((i for i in range(index + 1, len(lines)) if lines[i].strip()), index)
            self.silencers[file].add(first_line + following)

    def add_math(
        self,
        latex: str,
        file: str,
        line: int,
        lines: tuple[int, int],
        label: str = "",
        *,
        inline: bool = False,
        numbered: bool = False,
    ) -> None:
        """Add mathematics from a format other than LaTeX. It starts on ``line``."""
        tokens = self.macros.read(latex, line, file)
        numbering = "one" if numbered or label else ""
        printed = [token for token in tokens if token.text != "\\par"]
        if printed and (found := re.fullmatch(r"\\begin\{(\w+)(\*?)\}", printed[0].text)):
            kind = numbering_of(found[1] + found[2])
            if kind is not None and printed[-1].text == f"\\end{{{found[1]}{found[2]}}}":
                printed, numbering = environment_body(found[1], printed[1:-1]), numbering or kind
        if printed:
            self.blocks.append(Math(tuple(printed), file, lines, inline, numbering, label))

    def add_unclosed(self, opening: str, file: str, lines: tuple[int, int]) -> None:
        self.blocks.append(
            Math((Token(f"{FAULT}{opening} is never closed", False, lines[0], file),), file, lines)
        )


def numbering_of(environment: str) -> str | None:
    """How a display environment is numbered, or None if it is not one."""
    name = environment.rstrip("*")
    if name in ("equation", "multline", "dmath", "empheq", "displaymath"):
        return "" if name != environment or name == "displaymath" else "one"
    if name in ("align", "eqnarray", "gather", "flalign", "alignat", "xalignat", "IEEEeqnarray"):
        return "" if name != environment else "rows"
    return None


def environment_body(environment: str, tokens: list[Token]) -> list[Token]:
    """Without the argument that some environments take."""
    if environment.rstrip("*") in ("alignat", "xalignat", "IEEEeqnarray", "empheq"):
        texts = [token.text for token in tokens]
        start = texts.index("]") if texts[:1] == ["["] and "]" in texts else 0
        return tokens[texts.index("}", start) + 1 :] if "}" in texts[start:] else tokens[1:]
    return tokens
