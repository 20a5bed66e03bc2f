"""Find the headings, prose and mathematics of a LaTeX file."""

import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from eqarchive.manuscript.records import Section
from eqarchive.manuscript.source import SILENCER, Counter, Math, Source, environment_body, numbering_of
from eqengine.latex.tokens import FAULT, PARAGRAPH, Stream, Token, tokenise, untokenise

_LEVELS = {"\\chapter": 1, "\\section": 2, "\\subsection": 3, "\\subsubsection": 4}
_REFERENCES = frozenset({"\\ref", "\\eqref", "\\cref", "\\Cref", "\\autoref", "\\vref", "\\refeq"})
_DROPPED = frozenset(
    r"""\cite \citep \citet \citealt \index \includegraphics \bibliography \bibliographystyle \vspace \hspace
    \url \thanks \pagestyle \thispagestyle \color \bibitem \email \affiliation \inst \orcid \date""".split()  # noqa: SIM905
)
_VERBATIM = "verbatim|Verbatim|lstlisting|minted|comment|alltt|filecontents|tikzpicture|circuitikz|pspicture"
_UNREAD = re.compile(rf"\\\\|\\%|%.*|\\begin\{{((?:{_VERBATIM})\*?)\}}|\\(?:verb\*?|lstinline)([^\w\s{{\[])")
_SPACES = {
    "~": " ",
    "\\ ": " ",
    "\\,": " ",
    "\\;": " ",
    "\\quad": " ",
    "\\\\": "\n",
    "\\item": "\n\n",
    PARAGRAPH: "\n\n",
}
_ESCAPED = {"\\%": "%", "\\&": "&", "\\_": "_", "\\#": "#"}


def _without_verbatim(text: str) -> str:
    """Blank out what TeX would not read as commands, keeping the line ends."""
    pieces, done, at = [], 0, 0
    while found := _UNREAD.search(text, at):
        at = found.end()
        if found[1] or found[2]:
            close = f"\\end{{{found[1]}}}" if found[1] else found[2]
            end = text.find(close, at, len(text) if found[1] else at + 200)
            at = end + len(close) if end >= 0 else len(text) if found[1] else at
            pieces += [text[done : found.start()], "%\n" * text.count("\n", found.start(), at)]
            done = at
    return "".join(pieces) + text[done:]


def plain_text(tokens: list[Token]) -> str:
    """A title or a name, without its markup."""
    from pylatexenc.latex2text import LatexNodes2Text

    stream, kept = Stream(tokens[:2000]), []
    while token := stream.take():
        if token.text in _DROPPED or token.text in ("\\label", "\\footnote"):
            stream.optional()
            stream.argument()
        else:
            kept.append(token)
    try:
        return " ".join(LatexNodes2Text().latex_to_text(untokenise(kept)).split())
    except (RecursionError, LookupError, TypeError, AttributeError, ValueError):  # it trusts its input
        return untokenise(kept)


def read_tex(source: Source, path: Path) -> None:
    _Document(source).read(path)


class _Document:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.prose: list[str] = []
        self.counts = [0] * 5
        self.appendix = False

    def tokens(self, path: Path) -> Iterator[Token]:
        """The expanded tokens of a file, and of those that it includes."""
        source, file = self.source, str(path)
        text = _without_verbatim(source.text_of(path))
        lines = text.split("\n")

        def uncommented() -> Iterator[Token]:
            for token in tokenise(text, 1, file):
                if token.text[0] != "%":
                    yield token
                elif SILENCER.search(token.text):
                    source.silence(file, lines, token.line - 1)

        source.open_files.append(path.resolve())
        raw = Stream(uncommented())
        for token in source.macros.expand(raw):
            if token.text == "\\endinput":
                break
            if token.text in ("\\input", "\\include", "\\subfile", "\\import", "\\subimport"):
                name = self.file_name(raw) + (raw.word() if token.text.endswith("import") else "")
                if found := source.included(name, (".tex", ""), file, token.line):
                    yield from (
                        t
                        for t in self.tokens(found)
                        if t.text not in ("\\begin{document}", "\\end{document}")
                    )
            elif token.text in ("\\usepackage", "\\RequirePackage"):
                raw.optional()
                for name in raw.word().split(","):
                    self.package(name.strip(), file)
            else:
                yield token
        source.open_files.pop()

    def file_name(self, raw: Stream) -> str:
        if raw.peek() == "{":
            return untokenise(self.source.macros.expand(Stream(raw.argument()))).strip('" ')
        name: list[Token] = []
        while (token := raw.take()) and not (token.is_command or (name and token.spaced)):
            name.append(token)
        raw.push([token] if token else [])
        return untokenise(name)

    def package(self, name: str, file: str) -> None:
        """Take the macros of a package of the author's own. Any other is known, or not needed."""
        source = self.source
        if name == "physics":
            source.macros.read("\\def\\div{\\nabla\\cdot}")
        notes = len(source.notes)
        if found := source.included(name, (".sty",), file, 0):
            for _ in self.tokens(found):
                pass
        del source.notes[notes:]

    def read(self, path: Path) -> None:
        stream = Stream(self.tokens(path))
        while (token := stream.take()) and token.text != "\\end{document}":
            if not (self.mathematics(token, stream) or self.structure(token, stream)):
                self.words(token, stream)
        self.flush()

    def flush(self) -> None:
        if self.prose:
            self.source.blocks.append("".join(self.prose))
            self.prose = []

    def words(self, token: Token, stream: Stream) -> None:
        text = token.text
        if text in _REFERENCES:
            stream.skip("*")
            text = " ".join(f"\\ref{{{label.strip()}}}" for label in stream.word().split(","))
        elif text in _DROPPED:
            stream.skip("*")
            while stream.optional() is not None:
                pass
            stream.argument()
            text = ""
        elif text[0] == FAULT:
            self.source.notes.append(f"{token.file}:{token.line}: {text[1:]}")
            text = ""
        elif text == "\\si":
            text = f"$\\si{{{stream.word()}}}$"
        elif text in _SPACES or token.is_command or text in "{}":
            text = _SPACES.get(text) or _ESCAPED.get(text, "")
        self.prose.append(" " * token.spaced + text)

    def mathematics(self, token: Token, stream: Stream) -> bool:
        text, numbering = token.text, ""
        environment = text[7:-1] if text.startswith("\\begin{") else ""
        if text == "\\protectmath":
            self.add(stream.argument(), token, token, inline=True)
            return True
        if text == "$":
            inline, close = (
                not (stream.peek() == "$" and not stream.pending[-1].spaced and stream.skip("$")),
                "$",
            )
        elif text in ("\\(", "\\["):
            inline, close = text == "\\(", "\\)" if text == "\\(" else "\\]"
        elif environment == "math" or numbering_of(environment) is not None:
            inline, close = environment == "math", f"\\end{{{environment}}}"
            numbering = numbering_of(environment) or ""
        else:
            return False
        body, last, depth = [], token, 0
        while (inner := stream.take()) and not (inner.text == close and (depth <= 0 or close != "$")):
            # As in TeX, a display ends with its paragraph, but blank lines are forgiven in an environment.
            starts_another = inner.text in _LEVELS or inner.text in ("\\[", "\\end{document}", text)
            if (inner.text == PARAGRAPH and not environment) or (starts_another and inner.text != "$"):
                stream.push([inner])
                inner = None
                break
            depth += (inner.text == "{") - (inner.text == "}")
            body.append(last := inner)
        if inner is None:
            body = [token._replace(text=f"{FAULT}{text} is never closed"), *body[:200]]
        elif close == "$" and not inline:
            stream.skip("$")
        self.add(
            environment_body(environment, body), token, inner or last, inline=inline, numbering=numbering
        )
        return True

    def add(self, body: list[Token], first: Token, last: Token, *, inline: bool, numbering: str = "") -> None:
        self.prose.append(" " * first.spaced)
        self.flush()
        lines = (first.line, max(first.line, last.line) if last.file == first.file else first.line)
        if body:
            self.source.blocks.append(Math(tuple(body), first.file, lines, inline, numbering))

    def structure(self, token: Token, stream: Stream) -> bool:
        source, text = self.source, token.text
        if text in _LEVELS:
            self.heading(token, stream)
        elif text == "\\title":
            stream.optional()
            source.title = plain_text(stream.argument())
        elif text == "\\author":
            stream.optional()
            for person in untokenise(stream.argument()).replace("\\And", "\\and").split("\\and"):
                names = plain_text(list(tokenise(re.sub(r"\$[^$]*\$", "", person.split("\\\\")[0]))))
                source.authors += filter(None, (name.strip() for name in re.split(r",| and ", names)))
        elif text == "\\begin{document}":
            self.prose = []
            source.blocks[:] = [block for block in source.blocks if isinstance(block, Counter)]
        elif text == "\\nomenclature":
            stream.optional()
            symbol, meaning = stream.argument(), stream.argument()
            gap = [token._replace(text=PARAGRAPH)]
            stream.push(list(chain(gap, symbol, [token._replace(text=":")], meaning, gap)))
        elif text == "\\label":
            stream.argument()
        elif text == "\\appendix":
            self.appendix, self.counts = True, [0] * 5
        elif counter := self.counter(text, stream):
            self.flush()
            source.blocks.append(counter)
        else:
            return False
        return True

    def counter(self, text: str, stream: Stream) -> Counter | None:
        if text == "\\documentclass":
            stream.optional()
            return Counter("within", "1" if re.search("book|report|memoir|thesis", stream.word()) else "0")
        if text in ("\\numberwithin", "\\counterwithin", "\\setcounter"):
            name, value = stream.word(), stream.word()
            if text == "\\setcounter":
                return Counter("set" if name == "equation" and value.isdigit() else "", value[:9])
            return Counter("within" * (name == "equation"), str(_LEVELS.get(f"\\{value}", 0)))
        if text in ("\\begin{subequations}", "\\end{subequations}"):
            return Counter("subequations" if text.startswith("\\begin") else "end subequations")
        return None

    def heading(self, token: Token, stream: Stream) -> None:
        level, starred = _LEVELS[token.text], stream.skip("*")
        stream.optional()
        title, number = plain_text(stream.argument()), ""
        if not starred:
            self.counts[level:] = [self.counts[level] + 1] + [0] * (4 - level)
            parts = [
                str(count) for count in self.counts[1 if self.counts[1] or level == 1 else 2 : level + 1]
            ]
            if self.appendix and 0 < int(parts[0]) <= 26:
                parts[0] = chr(ord("A") + int(parts[0]) - 1)
            number = ".".join(parts)
        label = stream.word() if stream.skip("\\label") else ""
        self.flush()
        self.source.blocks.append(Section(title, level, token.file, token.line, number, label))
