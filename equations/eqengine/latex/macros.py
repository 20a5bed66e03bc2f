"""Expand an author's macros by substitution alone. TeX is never run."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from eqengine.errors import ParseError
from eqengine.latex.packages import PACKAGES, STRUCTURE
from eqengine.latex.tokens import FAULT, Stream, Token, tokenise, untokenise

MAX_EXPANSION = 20_000
"""Tokens that one use of a macro may grow to. Tuned: a long display has about a thousand."""
MAX_TOTAL_EXPANSION = 1_000_000
"""Tokens that macros may add to a whole document."""

_ABSENT = Token("\\NoValue")
_NEW = {"\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareRobustCommand", "\\newrobustcmd"}
_DEF = {"\\def", "\\gdef", "\\edef", "\\xdef"}
_XPARSE = {f"\\{verb}DocumentCommand" for verb in ("New", "Renew", "Provide", "Declare")}
_TESTS = {"\\IfNoValueTF": True, "\\IfValueTF": False, "\\IfBooleanTF": False}


class ExpansionError(ParseError):
    """The macros of a document grow past the limit."""


@dataclass(frozen=True)
class Parameter:
    """``kind`` is xparse's letter: m(andatory), o(ptional), s(tar), g(roup, if any) or u(ntil ``tokens``).

    For an optional one, ``tokens`` is its default. The kind t is a token that must follow, and has no number.
    """

    kind: str
    tokens: tuple[Token, ...] = (_ABSENT,)


@dataclass(frozen=True)
class Macro:
    parameters: tuple[Parameter, ...]
    body: tuple[Token, ...]
    final: bool = False
    """Its body is not expanded again: it is another name for a built-in command."""


@cache
def _packages() -> dict[str, Macro]:
    macros = Macros({})
    list(macros.expand(Stream(tokenise(PACKAGES))))
    return macros.table


class Macros:
    """The macros defined so far. It starts with those of common packages, which a document may redefine."""

    def __init__(self, table: dict[str, Macro] | None = None) -> None:
        self.table = dict(_packages() if table is None else table)
        self.switches = {"\\iftrue": True, "\\iffalse": False, "\\ifmmode": True}
        self.total = 0

    def read(self, source: str, line: int = 1, file: str = "") -> list[Token]:
        """The expanded tokens of ``source``. Its definitions are kept for later."""
        return list(self.expand(Stream(t for t in tokenise(source, line, file) if t.text[0] != "%")))

    def expand(self, stream: Stream) -> Iterator[Token]:
        """Yield what the stream expands to. ``\\begin{name}`` and ``\\end{name}`` become single tokens."""
        grown = 0
        while True:
            if not stream.pending:
                grown = 0
            if (token := stream.take()) is None:
                return
            if not token.is_command:
                yield token
                continue
            if token.text in ("\\begin", "\\end") and stream.peek() == "{":
                token = token._replace(text=f"{token.text}{{{stream.word()}}}")
            if (macro := self.table.get(token.text)) is None:
                if not (self.define(token.text, stream) or self.branch(token.text, stream)):
                    yield token
                continue
            body = _substitute(macro, token, stream)
            grown += len(body) + 1
            self.spend(len(body) + 1)
            if grown > MAX_EXPANSION:
                stream.pending.clear()
                reason = f"{token.text} expands past the limit of {MAX_EXPANSION:,} tokens"
                yield token._replace(text=FAULT + reason)
            elif macro.final:
                yield from body
            else:
                stream.push(body)

    def spend(self, tokens: int) -> None:
        self.total += tokens
        if self.total > MAX_TOTAL_EXPANSION:
            raise ExpansionError(f"its macros expand past the limit of {MAX_TOTAL_EXPANSION:,} tokens")

    def branch(self, command: str, stream: Stream) -> bool:
        """Follow a conditional whose outcome is plain. Whether ``command`` was one."""
        if command in _TESTS:
            absent = [token.text for token in stream.argument()] == [_ABSENT.text]
            first, second = stream.argument(), stream.argument()
            self.spend(len(first) + len(second))
            stream.push(first if absent == _TESTS[command] else second)
        elif command == "\\newif":
            self.switches[stream.word()] = False
        elif (switch := "\\if" + command[1:].removesuffix("true").removesuffix("false")) in self.switches:
            self.switches[switch] = command.endswith("true")
        elif command in self.switches:
            parts: list[list[Token]] = [[], []]
            depth = side = 0
            while (token := stream.take()) and (depth or token.text != "\\fi"):
                opens = token.text.startswith("\\if") and token.text not in ("\\iff", "\\ifthenelse")
                depth += opens - (token.text == "\\fi")
                if token.text == "\\else" and not depth:
                    side = 1
                else:
                    parts[side].append(token)
            self.spend(len(parts[not self.switches[command]]))
            stream.push(parts[not self.switches[command]])
        else:
            return False
        return True

    def define(self, command: str, stream: Stream) -> bool:
        """Take in a definition. Whether ``command`` started one."""
        if command in _NEW:
            stream.skip("*")
            name, macro = stream.word(), Macro(_latex_parameters(stream), tuple(stream.argument()))
            if command != "\\providecommand" or self.table.get(name) is _packages().get(name):
                self.keep(name, macro)
        elif command in _DEF:
            self.keep(stream.word(), Macro(_tex_parameters(stream), tuple(stream.argument())))
        elif command in _XPARSE:
            name = stream.word()
            self.keep(name, Macro(_xparse_parameters(stream.argument()), tuple(stream.argument())))
        elif command in ("\\newenvironment", "\\renewenvironment"):
            name, parameters = stream.word(), _latex_parameters(stream)
            self.keep(f"\\begin{{{name}}}", Macro(parameters, tuple(stream.argument())))
            self.keep(f"\\end{{{name}}}", Macro((), tuple(stream.argument())))
        elif command == "\\let":
            name = stream.word()
            stream.skip("=")
            old = stream.argument()[:1]
            self.keep(name, self.table.get(untokenise(old)) or Macro((), tuple(old), final=True))
        elif command == "\\DeclareMathOperator":
            stream.skip("*")
            self.keep(stream.word(), Macro((), tuple(tokenise(f"\\operatorname{{{stream.word()}}}"))))
        elif command == "\\DeclareSIUnit":
            stream.optional()
            self.keep(stream.word(), Macro((), tuple(stream.argument())))
        elif command == "\\DeclarePairedDelimiter":
            name, body = stream.word(), f"\\left{stream.word()} #3 \\right{stream.word()}"
            self.keep(name, Macro(tuple(map(Parameter, "som")), tuple(tokenise(body))))
        else:
            return False
        return True

    def keep(self, name: str, macro: Macro) -> None:
        """A definition that restyles the document, or that needs TeX's internals, changes no meaning."""
        internal = any(token.text in ("\\@", "\\mathchoice", "\\mathpalette") for token in macro.body)
        if name.startswith("\\") and name not in STRUCTURE and not internal:
            self.table[name] = macro


def _latex_parameters(stream: Stream) -> tuple[Parameter, ...]:
    count, default = untokenise(stream.optional() or []), stream.optional()
    parameters = [Parameter("m")] * (int(count) if count in set("123456789") else 0)
    if parameters and default is not None:
        parameters[0] = Parameter("o", tuple(default))
    return tuple(parameters)


def _tex_parameters(stream: Stream) -> tuple[Parameter, ...]:
    parameters: list[Parameter] = []
    while stream.peek() not in ("", "{") and (token := stream.take()):
        if token.text == "#":
            stream.take()
            parameters.append(Parameter("m"))
        elif parameters and parameters[-1].kind == "m":
            parameters[-1] = Parameter("u", (token,))
        else:
            parameters.append(Parameter("t", (token,)))
    return tuple(parameters)


def _xparse_parameters(letters: Iterable[Token]) -> tuple[Parameter, ...]:
    stream, parameters = Stream(letters), []
    while token := stream.take():
        if token.text == "O":
            parameters.append(Parameter("o", tuple(stream.argument())))
        elif token.text in "mosg":
            parameters.append(Parameter(token.text))
    return tuple(parameters)


def _argument(parameter: Parameter, stream: Stream) -> list[Token]:
    match parameter.kind:
        case "o":
            return list(parameter.tokens) if (given := stream.optional()) is None else given
        case "s":
            return [] if stream.skip("*") else [_ABSENT]
        case "g" if stream.peek() != "{":
            return [_ABSENT]
        case "u":
            return stream.until(parameter.tokens[0].text)
    return stream.argument()


def _substitute(macro: Macro, use: Token, stream: Stream) -> list[Token]:
    """The macro's body with its arguments put in, placed where it is used."""
    arguments: dict[str, list[Token]] = {}
    for parameter in macro.parameters:
        if parameter.kind == "t":
            stream.skip(parameter.tokens[0].text)
        else:
            arguments[str(len(arguments) + 1)] = _argument(parameter, stream)
    result: list[Token] = []
    body = iter(macro.body)
    for token in body:
        if token.text == "#" and (token := next(body, token)).text in arguments:
            given = arguments[token.text]
            result += (
                t if t.file == use.file else Token(t.text, t.spaced, use.line, use.file) for t in given
            )
        else:
            result.append(Token(token.text, token.spaced, use.line, use.file))
        if len(result) > MAX_EXPANSION:
            break
    if result:
        result[0] = result[0]._replace(spaced=use.spaced)
    return result
