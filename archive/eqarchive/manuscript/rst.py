"""Find the headings, prose and mathematics of reStructuredText."""

import re
from pathlib import Path

from eqarchive.manuscript.records import Section
from eqarchive.manuscript.source import SILENCER, Source

_DIRECTIVE = re.compile(r"(\s*(?:[-*] +)?)\.\. +([\w:-]+) ?::(.*)")
_COMMENT = re.compile(r"(\s*)\.\.(?: +(?![_\[|])|$)")
_OPTION = re.compile(r"\s*:([\w-]+):(?!`)(.*)")
_RULE = re.compile(r"([=\-~^\"'`#*+.:_])\1{2,}\s*")
_ROLE = re.compile(r":(math|eq|numref|ref):`([^`]{1,1000})`|``[^`]{1,1000}``")
_LITERAL = frozenset(
    {"code", "code-block", "sourcecode", "literalinclude", "raw", "plot", "ipython", "doctest"}
)


def read_rst(source: Source, path: Path) -> None:
    source.open_files.append(path.resolve())
    _Text(source, str(path), source.text_of(path).expandtabs().split("\n")).read()
    source.open_files.pop()


class _Text:
    def __init__(self, source: Source, file: str, lines: list[str]) -> None:
        self.source, self.file, self.lines = source, file, lines
        self.styles: list[tuple[str, bool]] = []

    def block_end(self, start: int, indent: int) -> int:
        """Just past the last line that is indented under line ``start``."""
        end = start + 1
        for index in range(start + 1, len(self.lines)):
            line = self.lines[index]
            if line.strip():
                if len(line) - len(line.lstrip()) <= indent:
                    break
                end = index + 1
        return end

    def read(self) -> None:
        lines = self.lines
        at = done = 0
        while at < len(lines):
            line, end = lines[at], 0
            directive, comment = _DIRECTIVE.match(line), _COMMENT.match(line)
            underlined = at + 1 < len(lines) and line.strip() and _RULE.fullmatch(lines[at + 1])
            if directive and (directive[2] in _LITERAL or directive[2] in ("math", "include")):
                end = self.block_end(at, len(directive[1]))
            elif comment and not directive:
                end = self.block_end(at, len(comment[1]))
            elif underlined and not _RULE.fullmatch(line) and not directive:
                end = at + 2
            elif line.rstrip().endswith("::") and not directive:
                self.prose(done, at + 1)
                at = done = self.block_end(at, len(line) - len(line.lstrip()))
                continue
            if not end:
                at += 1
                continue
            self.prose(done, at)
            if directive and directive[2] == "math":
                self.math(at, end, directive[3])
            elif directive and directive[2] == "include":
                if path := self.source.included(directive[3].strip(), ("",), self.file, at + 1):
                    read_rst(self.source, path)
            elif comment and SILENCER.search(" ".join(lines[at:end])):
                self.source.silence(self.file, ["..  ", *lines[end : end + 20]], 0, end)
            elif not comment:
                self.heading(at)
            at = done = end
        self.prose(done, len(lines))

    def heading(self, at: int) -> None:
        style = (self.lines[at + 1][0], at > 0 and bool(_RULE.fullmatch(self.lines[at - 1])))
        self.styles += [style] * (style not in self.styles)
        title = _ROLE.sub(lambda role: role[2] or role[0].strip("`"), self.lines[at].strip())
        self.source.blocks.append(Section(title, self.styles.index(style) + 1, self.file, at + 1))

    def prose(self, start: int, end: int) -> None:
        text, done, line = "\n".join(self.lines[start:end]) + "\n", 0, start + 1
        for role in _ROLE.finditer(text):
            if role[1]:
                self.source.blocks.append(text[done : role.start()])
                line += text.count("\n", done, role.start())
                last, done = line + role[0].count("\n"), role.end()
                if role[1] == "math":
                    self.source.add_math(role[2], self.file, line, (line, last), inline=True)
                else:
                    self.source.blocks.append(f"\\ref{{{role[2].split('<')[-1].rstrip('>')}}}")
                line = last
        self.source.blocks.append(text[done:])

    def math(self, start: int, end: int, first: str) -> None:
        """Sphinx sets each paragraph of the directive as a row."""
        rows, label = [first], ""
        for index in range(start + 1, end):
            line = self.lines[index]
            if option := _OPTION.match(line):
                label = option[2].strip() if option[1] in ("label", "name") else label
            if SILENCER.search(line):
                self.source.silencers[self.file].add(index + 1)
            ends_paragraph = not line.strip() and rows[-1].strip() and "\\begin" not in "".join(rows[:3])
            rows.append("" if option else "\\\\" if ends_paragraph else line)
        self.source.add_math("\n".join(rows), self.file, start + 1, (start + 1, end), label)
