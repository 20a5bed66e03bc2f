"""Find the headings, prose and mathematics of Markdown: plain, MyST or Quarto, in a file or a notebook."""

import json
import re
from bisect import bisect_right
from collections.abc import Callable
from pathlib import Path

import yaml

from eqarchive.errors import PaperError
from eqarchive.manuscript.records import Section
from eqarchive.manuscript.source import MAX_NOTEBOOK_SIZE, SILENCER, Source, numbering_of
from eqarchive.reading.textfile import read_text

MAX_INLINE = 1000
"""Characters between two dollar signs that are still taken as mathematics."""

_MARKUP = re.compile(
    r"""(?P<fence>^[ \t>]*(?P<bars>`{3,}|~{3,}|:{3,}(?=\{(?:math|include)\}))[ \t]*(?P<info>[^`\n]*)$)
    | (?P<comment><!--)
    | (?P<percent>^%.*$)
    | (?P<heading>^\#{1,6}[ \t]+.*$)
    | (?P<include>\{\{<[ ]*include[ ]+(?P<name>\S+)[ ]*>\}\})
    | (?P<role>\{math\}`(?P<inner>[^`]{1,1000})`|\$`(?P<quoted>[^`]{1,1000})`\$)
    | (?P<cite>\{(?:eq|numref)\}`(?P<a>[^`\n]{1,200})`|@(?P<b>eq-[\w-]*\w)
        |\\(?:eq)?ref\{(?P<c>[^}\n]{1,200})\}|\]\(\#(?P<d>[\w:.-]{1,200})\))
    | (?P<code>``[^`\n]{1,1000}``|`[^`\n]{1,1000}`)
    | (?P<display>\$\$|\\\\?\[|\\begin\{(?P<environment>[A-Za-z]+\*?)\})
    | (?P<definition>^[ \t]*\\(?:(?:re)?newcommand|def|DeclareMathOperator)\b.*$)
    | (?P<inline>\$|\\\\?\()
    | (?P<escape>\\[$`])""",
    re.MULTILINE | re.VERBOSE,
)
_LABEL = re.compile(r"[ \t]*(?:\{#([\w:.-]+)[^}\n]*\}|\(([\w:.-]+)\)(?=[ \t]*$))", re.MULTILINE)
_OPTION = re.compile(r"[ \t]*:(\w[\w-]*):[ \t]*(.*)\n|[ \t]*(?:---\n)|[ \t]*(label|name):[ \t]*(.*)\n")
_INNER_ENVIRONMENTS = ("aligned", "split", "gathered")
_CODE_DIRECTIVES = (
    "code",
    "code-block",
    "code-cell",
    "sourcecode",
    "raw",
    "mermaid",
    "literalinclude",
    "tikz",
)


def read_markdown(source: Source, path: Path) -> None:
    text = source.text_of(path)
    source.open_files.append(path.resolve())
    _Text(source, str(path), _without_front_matter(source, text), lambda index: index + 1).read()
    source.open_files.pop()


def _without_front_matter(source: Source, text: str) -> str:
    end = text.find("\n---", 3, 20_000) if text.startswith("---\n") else -1
    if end < 0:
        return text
    try:
        matter = yaml.load(text[4:end], yaml.BaseLoader)  # text, lists and mappings only
    except (yaml.YAMLError, RecursionError):
        matter = None
    if not isinstance(matter, dict):
        return text
    if isinstance(title := matter.get("title"), str):
        source.title = source.title or title
    people = matter.get("author") or matter.get("authors") or []
    names = [
        p.get("name") if isinstance(p, dict) else p
        for p in (people if isinstance(people, list) else [people])
    ]
    source.authors = source.authors or [name for name in names if isinstance(name, str)]
    _define(source, matter.get("math"))
    return "\n" * text.count("\n", 0, end + 4) + text[end + 4 :]


def _define(source: Source, macros: object) -> None:
    """Macros as MyST and MathJax list them: each a body, or a body and how many arguments it takes."""
    for name, given in macros.items() if isinstance(macros, dict) else ():
        body = given[0] if isinstance(given, list) and given else given
        if isinstance(body, str) and isinstance(name, str):
            count = max(map(int, re.findall(r"#(\d)", body)), default=0)
            command = "\\" + name.lstrip("\\")
            source.macros.read(f"\\newcommand{{{command}}}[{count}]{{{body}}}")


def read_settings(source: Source, path: Path) -> None:
    """Take the macros from a book's ``_config.yml`` or ``myst.yml``."""
    try:
        pending = [yaml.load(source.text_of(path), yaml.BaseLoader)]
    except (yaml.YAMLError, RecursionError):
        raise PaperError.at(path, 0, "it is not valid YAML") from None
    seen: set[int] = set()  # an alias repeats a mapping
    while pending:
        if isinstance(mapping := pending.pop(), dict) and id(mapping) not in seen:
            seen.add(id(mapping))
            for key in ("math", "macros", "Macros"):
                _define(source, mapping.get(key))
            pending += mapping.values()


def read_notebook(source: Source, path: Path) -> None:
    """Its Markdown cells. A line is a line of the notebook's own file."""
    text = read_text(path, MAX_NOTEBOOK_SIZE)
    try:
        notebook = json.loads(text, strict=False)
        cells = notebook["cells"] if "cells" in notebook else notebook["worksheets"][0]["cells"]
        written = [(cell["cell_type"], cell.get("source", [])) for cell in cells]
        written = [
            (kind, [lines] if isinstance(lines, str) else [str(p) for p in lines]) for kind, lines in written
        ]
    except json.JSONDecodeError as error:
        raise PaperError.at(path, error.lineno, f"it is not a notebook: {error.msg}") from None
    except (LookupError, TypeError, AttributeError, RecursionError):
        raise PaperError.at(path, 0, "it is not a notebook: it has no list of cells") from None
    places = re.finditer(r'(?<!\\)"source"\s*:\s*(?:\[\s*)?(?=["\]])', text)
    line, counted = 1, 0
    for kind, pieces in written:
        if place := next(places, None):
            line, counted = line + text.count("\n", counted, place.end()), place.end()
        if kind not in ("markdown", "raw"):
            continue
        spread = place is not None and "\n" in place[0]
        numbers = [line + spread * i for i, piece in enumerate(pieces) for _ in range(piece.count("\n"))]
        numbers.append(line + spread * max(len(pieces) - 1, 0))
        source.files -= 1
        _Text(
            source,
            str(path),
            _without_front_matter(source, source.counted("".join(pieces))),
            numbers.__getitem__,
        ).read()
        source.blocks.append("\n\n")


class _Text:
    def __init__(self, source: Source, file: str, text: str, line_number: Callable[[int], int]) -> None:
        self.source, self.file, self.text, self.line_number = source, file, text, line_number
        self.lines = text.split("\n")
        self.ends = [found.start() for found in re.finditer("\n", text)]
        self.missing: set[str] = set()

    def index(self, position: int) -> int:
        return bisect_right(self.ends, position - 1)

    def line(self, position: int) -> int:
        return self.line_number(self.index(position))

    def find(self, close: str, start: int) -> int:
        """A closing mark is looked for in vain only once."""
        end = -1 if close in self.missing else self.text.find(close, start)
        if end < 0:
            self.missing.add(close)
        return end

    def read(self) -> None:
        for index, line in enumerate(self.lines):
            if SILENCER.search(line) and re.search("<!--|%", line):
                self.source.silence(self.file, self.lines, index, self.line_number(index) - index)
        done = at = 0
        while found := _MARKUP.search(self.text, at):
            self.source.blocks.append(self.text[done : found.start()])
            end = getattr(self, str(found.lastgroup))(found)
            done, at = (found.start(), found.end()) if end is None else (end, end)
        self.source.blocks.append(self.text[done:])

    def add(
        self, start: int, end: int, outer: tuple[int, int], label: str = "", *, inline: bool = False
    ) -> None:
        latex = (
            re.sub(r"(?m)(?<=\n)[ \t]*>(?= |$)", "", self.text[start:end])
            if self.is_quoted(start)
            else self.text[start:end]
        )
        latex = latex.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
        lines = (self.line(outer[0]), self.line(outer[1] - 1))
        if lines[0] == lines[1]:
            latex = re.sub(r"(?<!\\)%.*\n|\n", " ", latex)
        self.source.add_math(latex, self.file, self.line(start), lines, label, inline=inline)

    def is_quoted(self, position: int) -> bool:
        return self.lines[self.index(position)].lstrip().startswith(">")

    # Each method below reads one kind of markup. It returns where that ends, or None if it is only prose.

    def fence(self, found: re.Match[str]) -> int:
        kind = found["info"].strip()
        directive = re.match(r"\{([\w:-]+)\}\s*(.*)", kind)
        name = directive[1] if directive else ""
        if name and name not in ("math", "include", "python", "r", "julia", *_CODE_DIRECTIVES):
            return found.end()  # a note or a theorem, whose content is Markdown
        bare = not kind and self.is_directive_open(found)
        close = re.compile(rf"^[ \t>]*{found['bars']}+[ \t]*$", re.MULTILINE).search(self.text, found.end())
        if bare:
            return found.end()
        stop, end = (close.start(), close.end()) if close else (len(self.text), len(self.text))
        if name == "include" and directive:
            self.follow(directive[2].strip(), found.start())
        elif name == "math" or kind == "math":
            start, label = min(found.end() + 1, stop), ""
            while (option := _OPTION.match(self.text, start)) and option.end() <= stop:
                start = option.end()
                if (option[1] or option[3]) in ("label", "name"):
                    label = (option[2] or option[4] or "").strip()
            self.add(
                found.start("info") + directive.start(2) if directive and directive[2] else start,
                stop,
                (found.start(), end),
                label,
            )
        return end

    def is_directive_open(self, found: re.Match[str]) -> bool:
        """Whether bare bars close a directive whose content was read, and so open no code."""
        for index in range(self.index(found.start()) - 1, -1, -1):
            line = self.lines[index].lstrip(" \t>")
            if line.startswith(found["bars"]) and not line.startswith(found["bars"] + found["bars"][0]):
                directive = re.match(r"\{([\w:-]+)\}", line[len(found["bars"]) :].strip())
                return bool(
                    directive
                    and directive[1] not in ("math", "include", "python", "r", "julia", *_CODE_DIRECTIVES)
                )
        return False

    def comment(self, found: re.Match[str]) -> int | None:
        end = self.find("-->", found.end())
        return None if end < 0 else end + 3

    def percent(self, found: re.Match[str]) -> int:
        return found.end()

    def code(self, found: re.Match[str]) -> None:
        return None

    escape = code

    def definition(self, found: re.Match[str]) -> int:
        self.source.macros.read(found[0])
        return found.end()

    def heading(self, found: re.Match[str]) -> int:
        marks, title = found[0].split(None, 1) if found[0].strip("# \t") else ("#", "")
        label = re.search(r"\{#([\w:.-]+)", title)
        title = re.sub(r"\{[#.][^{}]*\}\s*$|<[^<>]*>", "", title).strip("#* \t")
        self.source.blocks.append(
            Section(title, len(marks), self.file, self.line(found.start()), "", label[1] if label else "")
        )
        return found.end()

    def include(self, found: re.Match[str]) -> int:
        self.follow(found["name"].strip("\"'"), found.start())
        return found.end()

    def follow(self, name: str, position: int) -> None:
        if path := self.source.included(name, ("",), self.file, self.line(position)):
            read_markdown(self.source, path)

    def role(self, found: re.Match[str]) -> int:
        self.add(*found.span("inner" if found["inner"] else "quoted"), found.span(), inline=True)
        return found.end()

    def cite(self, found: re.Match[str]) -> int:
        self.source.blocks.append(f"\\ref{{{found['a'] or found['b'] or found['c'] or found['d']}}}")
        return found.end()

    def display(self, found: re.Match[str]) -> int | None:
        environment = found["environment"]
        if environment and numbering_of(environment) is None and environment not in _INNER_ENVIRONMENTS:
            return None
        close = f"\\end{{{environment}}}" if environment else found[0].replace("[", "]")
        stop = self.find(close, found.end())
        body = self.text[found.end() : max(stop, 0)]
        if found[0].endswith("[") and (
            stop < 0 or not re.search(r"[=<>^]|\\[a-z]{2}", body) or "\n\n" in body
        ):
            return None  # escaped brackets
        if stop < 0 or (
            found[0] == "$$" and re.search(r"\S\s*\n[ \t]*\n\s*[A-Z#][a-z]* [a-z]+ [a-z]+ ", body)
        ):
            paragraph = self.text.find("\n\n", found.end())
            stop = len(self.text) if paragraph < 0 else paragraph
            self.source.add_unclosed(found[0], self.file, (self.line(found.start()), self.line(stop - 1)))
            return stop
        end = stop + len(close)
        label = _LABEL.match(self.text, end)
        span = (found.start(), end) if environment else (found.end(), stop)
        # Jekyll writes inline mathematics between double dollar signs too.
        is_inline = bool(re.search(r"\w[ (]$", self.text[max(found.start() - 2, 0) : found.start()]))
        is_inline = is_inline and not re.search(r"[=<>\n]|\\(?:approx|sim|equiv|[lg]eq?)\b", body)
        self.add(*span, (found.start(), end), (label[1] or label[2]) if label else "", inline=is_inline)
        return label.end() if label else end

    def inline(self, found: re.Match[str]) -> int | None:
        close = found[0].replace("(", ")")
        window = re.split(r"\n\s*(?:\n|```|\$\$)", self.text[found.end() : found.end() + MAX_INLINE])[0]
        stop = re.search(r"(?<!\\)" + re.escape(close), window)
        if not stop or (close == "$" and (window[stop.end() :][:1].isdigit() and window[0].isdigit())):
            return None  # prices
        body = window[: stop.start()]
        if body != body.strip() and not re.search(r"[=\\^_]", body) and len(body.split()) > 1:
            return None
        self.add(
            found.end(), found.end() + stop.start(), (found.start(), found.end() + stop.end()), inline=True
        )
        return found.end() + stop.end()
