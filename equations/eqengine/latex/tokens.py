"""Split LaTeX into tokens that know their place, with pylatexenc's tokenizer."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from eqengine.errors import ParseError

PARAGRAPH = "\\par"
FAULT = "\0"
"""Starts a token that stands for something that could not be expanded. The reason follows it."""


class Unreadable(ParseError):
    """Mathematics that is left unread. The message is the reason."""


class Token(NamedTuple):
    """A character, a command with its backslash, or a whole comment. ``spaced`` if blanks come before it."""

    text: str
    spaced: bool = False
    line: int = 1
    file: str = ""

    @property
    def is_command(self) -> bool:
        return self.text[0] == "\\"

    @property
    def is_word(self) -> bool:
        """Whether it is a command made of letters, after which TeX ignores blanks."""
        return self.text[0] == "\\" and self.text[-1].isalpha()


@cache
def _no_specials() -> Any:
    from pylatexenc.macrospec import LatexContextDb

    return LatexContextDb()


def tokenise(source: str, line: int = 1, file: str = "") -> Iterator[Token]:
    """The tokens of ``source``, whose first line is ``line`` of ``file``."""
    from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream

    walker = LatexWalker(source, latex_context=_no_specials())
    state = walker.make_parsing_state()
    position = counted = 0
    blank = ""
    while True:
        try:
            found = walker.get_token(position, environments=False, parsing_state=state)
        except LatexWalkerEndOfStream:
            return
        line += source.count("\n", counted, found.pos)
        counted, position = found.pos, found.pos + found.len
        blank += found.pre_space
        text = {"macro": "\\", "comment": "%"}.get(found.tok, "") + found.arg
        if text == "\n\n" or blank.count("\n") > 1:
            yield Token(PARAGRAPH, True, line, file)
        if found.tok == "macro" and not text.isascii() and text[1].isascii():
            # TeX's command names are ASCII, so a Greek letter ends one.
            text = text[: next(i for i, letter in enumerate(text) if not letter.isascii())]
            position = found.pos + len(text)
        if text == "$$":
            text, position = "$", found.pos + 1
        if text != "\n\n":
            yield Token("\\ " if text[1:].isspace() and text[0] == "\\" else text, bool(blank), line, file)
        blank = found.post_space if found.tok == "macro" else ""


def untokenise(tokens: Iterable[Token]) -> str:
    """LaTeX that gives these tokens."""
    pieces: list[str] = []
    after_word = False
    for token in tokens:
        if token.text[0] in ("%", FAULT):
            continue
        if pieces and (token.spaced or (after_word and token.text[0].isalpha())):
            pieces.append(" ")
        pieces.append(token.text)
        after_word = token.is_word
    return "".join(pieces)


class Stream:
    """Tokens, with a way to put some back, and TeX's ways of taking an argument."""

    def __init__(self, tokens: Iterable[Token]) -> None:
        self.source = iter(tokens)
        self.pending: list[Token] = []

    def take(self) -> Token | None:
        return self.pending.pop() if self.pending else next(self.source, None)

    def push(self, tokens: Sequence[Token]) -> None:
        self.pending.extend(reversed(tokens))

    def peek(self) -> str:
        """The text of the next token, or '' at the end."""
        if (token := self.take()) is None:
            return ""
        self.pending.append(token)
        return token.text

    def skip(self, text: str) -> bool:
        return self.peek() == text and bool(self.take())

    def until(self, close: str, opening: str = "") -> list[Token]:
        """The tokens before the next ``close`` that is outside braces, which is dropped."""
        found: list[Token] = []
        depth = nested = 0
        while (token := self.take()) and (depth or nested or token.text != close):
            depth += (token.text == "{") - (token.text == "}")
            if depth < 0:
                self.push([token])
                break
            if opening and not depth:
                nested += (token.text == opening) - (token.text == close)
            found.append(token)
        return found

    def argument(self) -> list[Token]:
        """A group without its braces, or else one token."""
        if self.peek() in ("", "}") or (token := self.take()) is None:
            return []
        return self.until("}") if token.text == "{" else [token]

    def optional(self) -> list[Token] | None:
        """What stands in square brackets, if they come next."""
        return self.until("]", "[") if self.skip("[") else None

    def word(self) -> str:
        """An argument, as text."""
        return untokenise(self.argument())
