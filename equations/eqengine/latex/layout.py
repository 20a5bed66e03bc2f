"""Lay tokens out as atoms: fractions, scripts, fonts, accents, text and environments."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from string import ascii_letters

from eqengine.latex import vocabulary as words
from eqengine.latex.atoms import BLANK, THIN, TIGHT, WIDE, Atom, Row
from eqengine.latex.fences import MAX_NESTING, pair
from eqengine.latex.grouping import accented, as_argument, extend
from eqengine.latex.numerals import number_at
from eqengine.latex.tokens import FAULT, Stream, Token, Unreadable, tokenise, untokenise
from eqengine.latex.units import siunitx_text

MAX_TOKENS = 5_000
"""Tokens in one display, once its macros are expanded. Tuned: that is about two printed pages."""

_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓᵢᵣₙₘ"
_PRIMES = {"'": 1, "′": 1, "’": 1, "″": 2}
_TEXT_WORD = re.compile(r" ?(?:[^\W_][\w./°%'-]*(?<![./-])|\S)")


def lay_out(tokens: Sequence[Token]) -> Row:
    """The atoms of a piece of mathematics whose macros have been expanded."""
    if len(tokens) > MAX_TOKENS:
        return (Atom("bad", f"it is longer than the limit of {MAX_TOKENS:,} tokens"),)
    try:
        return pair(_Layout(tokens).atoms("", ""))
    except Unreadable as error:
        return (Atom("bad", str(error), end=len(tokens)),)


class _Layout:
    def __init__(self, tokens: Sequence[Token]) -> None:
        self.tokens = tokens
        self.at = self.depth = self.environments = 0

    def peek(self) -> str:
        return self.tokens[self.at].text if self.at < len(self.tokens) else ""

    def skip(self, text: str) -> bool:
        found = self.peek() == text
        self.at += found
        return found

    def raw(self, opening: str = "{") -> list[Token]:
        """An argument's tokens, not laid out. One in square brackets may be absent."""
        if opening == "[" and self.peek() != "[":
            return []
        stream = Stream(self.tokens[i] for i in range(self.at, len(self.tokens)))
        grouped = self.peek() == opening
        found = (stream.optional() or []) if opening == "[" else stream.argument()
        self.at += len(found) + 2 * grouped
        return found

    def argument(self, font: str) -> list[Atom]:
        while self.peek() in words.IGNORED | words.THIN_SPACES:
            self.at += 1
        if self.peek() in ("", "}", "^", "_", "&"):
            raise Unreadable("a command or a script lacks its argument")
        if self.peek() in set("0123456789"):
            self.at += 1
            return [Atom("number", self.tokens[self.at - 1].text, start=self.at - 1, end=self.at)]
        if self.peek() in words.FONT_SWITCHES:
            self.at += 1
            return self.argument(words.FONT_SWITCHES[self.tokens[self.at - 1].text])
        return self.nested("}", font) if self.skip("{") else self.nucleus(font)

    def atoms(self, close: str, font: str) -> list[Atom]:
        """Atoms up to the token ``close``, with their brackets not yet paired."""
        out: list[Atom] = []
        gap = TIGHT
        while (text := self.peek()) != close:
            if not text or text == "}" or text.startswith("\\end{"):
                raise Unreadable("its braces or environments do not balance")
            if self.tokens[self.at].spaced and not (self.at and self.tokens[self.at - 1].is_word):
                gap = max(gap, BLANK)
            if text in ("^", "_") or text in _PRIMES or text in _RAISED + _LOWERED:
                self.script(out)
                gap = TIGHT
            elif (space := self.space()) is not None:
                gap = WIDE if space == gap == THIN and self.is_long_space() else max(gap, space)
            elif text in words.FONT_SWITCHES:
                font, self.at = words.FONT_SWITCHES[text], self.at + 1
            elif text in ("\\over", "\\choose"):
                self.at += 1
                parts = (pair(out), pair(self.nested(close, font)))
                return [Atom("frac" if text == "\\over" else "binom", parts=parts, end=self.at)]
            elif text == "°" and out and out[-1].kind == "number" and not out[-1].sup:
                self.at += 1
                out[-1] = replace(out[-1], sup=(Atom("sign", "°"),), end=self.at)
            elif found := self.nucleus(font):
                if text == "{" and out and out[-1].font == "operator":
                    found = as_argument(found, is_followed=self.peek().lstrip("\\") in _LETTER_NAMES)
                found[0] = replace(found[0], gap=max(gap, found[0].gap))
                gap = THIN if self.ends_in_space() else TIGHT
                extend(out, found)
        self.at += 1
        return out

    def nested(self, close: str, font: str) -> list[Atom]:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise Unreadable(f"it is nested past the limit of {MAX_NESTING} levels")
        found = self.atoms(close, font)
        self.depth -= 1
        return found

    def is_long_space(self) -> bool:
        return self.at > 2 and all(t.text in words.THIN_SPACES for t in self.tokens[self.at - 3 : self.at])

    def ends_in_space(self) -> bool:
        """Whether text such as ``\\text{for }`` has just ended."""
        last = self.tokens[min(self.at, len(self.tokens)) - 1]
        return last.text == "}" and last.spaced and self.tokens[self.at - 2].text.isalpha()

    def space(self) -> int | None:
        """Pass over something that prints no more than a space, and say how wide it is."""
        text = self.peek()
        if text in words.IGNORED or text in words.THIN_SPACES or text in words.WIDE_SPACES:
            self.at += 1
            return WIDE if text in words.WIDE_SPACES else THIN if text in words.THIN_SPACES else TIGHT
        if text in words.IGNORED_WITH_ARGUMENT or text in ("\\hspace", "\\mspace"):
            self.at += 1
            self.skip("*")
            self.raw("[")
            width = untokenise(self.raw())
            if text == "\\rule":
                self.raw()
            return WIDE if text == "\\hspace" and not width.startswith("-") else TIGHT
        if text in ("\\kern", "\\mkern", "\\hskip", "\\mskip"):
            size = re.match(r"-?[\d.]+[a-z]{2}", self.ahead(1))
            self.at += 1 + (len(size[0]) if size else 0)
            return THIN
        return None

    def ahead(self, offset: int = 0) -> str:
        return "".join(token.text for token in self.tokens[self.at + offset : self.at + offset + 60])

    def script(self, out: list[Atom]) -> None:
        text = self.peek()
        self.at += 1
        if text in _PRIMES and (not out or out[-1].is_sign("′")):
            out += [Atom("sign", "′")] * _PRIMES[text]
            return
        if not out or out[-1].kind in ("mark", "open") or (out[-1].is_relation and text != "^"):
            out.append(Atom("bad", "a script stands before its symbol", start=self.at - 1))
        base = out[-1]
        if text in _PRIMES:
            base = replace(base, primes=base.primes + _PRIMES[text])
        else:
            row = pair(self.argument("")) if text in "^_" else self.unicode_script(text)
            if row == (Atom("sign", "°"),) and (base.sup or base.is_upright or base.is_sign("/", "·")):
                out.append(Atom("unit", "°", gap=THIN, start=self.at - 1, end=self.at))  # as in W/m²°C
                return
            marks = next((i for i, atom in enumerate(row) if not atom.is_sign("′")), len(row))
            if text == "_" or text in _LOWERED:
                comma = (Atom("sign", ","),) if base.sub and row else ()
                base = replace(base, sub=base.sub + comma + row, sup_first=bool(base.sup) and not base.sub)
            elif base.sup and row[marks:]:
                base = Atom("group", parts=((base,),), sup=row, gap=base.gap, start=base.start)
            else:
                base = replace(base, sup=base.sup + row[marks:], primes=base.primes + marks)
        out[-1] = replace(base, end=self.at)

    def unicode_script(self, text: str) -> Row:
        family = _RAISED if text in _RAISED else _LOWERED
        while self.peek() and self.peek() in family:
            text, self.at = text + self.peek(), self.at + 1
        return self.respelt(unicodedata.normalize("NFKC", text))

    def respelt(self, source: str) -> Row:
        return pair(_Layout(list(tokenise(source))).atoms("", ""))

    def nucleus(self, font: str) -> list[Atom]:
        """What the next token prints, with its arguments. All of it is given the same span."""
        start = self.at
        self.at += 1
        self.depth += 1
        if self.depth > 2 * MAX_NESTING:
            raise Unreadable(f"it is nested past the limit of {MAX_NESTING} levels")
        text = self.tokens[start].text
        found = self.command(text, font) if text[0] == "\\" else self.character(text, font)
        self.depth -= 1
        if text.startswith("\\begin{") or any(atom.kind == "mark" or atom.is_relation for atom in found[1:]):
            return found
        return [replace(atom, start=start, end=self.at) for atom in found]

    def character(self, text: str, font: str) -> list[Atom]:
        if text == "{":
            return self.group(font)
        if text.isascii() and (text.isdigit() or (text == "." and self.peek().isdigit())):
            atom, self.at = number_at(self.tokens, self.at - 1)
            return [atom]
        if text.isascii() and text.isalpha():
            while font == "rm" and self.peek().isalnum() and not self.tokens[self.at].spaced:
                text, self.at = text + self.peek(), self.at + 1
            return [Atom("word" if len(text) > 1 else "letter", text, font=font.replace("it", ""))]
        if text in _PRIMES:
            return [Atom("sign", "′")] * _PRIMES[text]
        if text == "&":
            return [Atom("mark", "&")]
        if text == "√":
            return [Atom("word", "sqrt", font="rm")]
        if text in "½¼¾⅓⅔":
            return list(self.respelt("\\frac{}{}".format(*unicodedata.normalize("NFKC", text).split("⁄"))))
        return [self.simple(text, font)]

    def group(self, font: str) -> list[Atom]:
        """Braces print nothing, so a script after them belongs to their last atom."""
        inside = self.nested("}", font)
        if self.peek() == "^" and any(atom.is_sign("+", "-") for atom in pair(inside)[1:]):
            return [Atom("group", "braces", (pair(inside),))]
        return inside

    def simple(self, text: str, font: str) -> Atom:
        """A token that takes no argument."""
        if letter := words.LETTERS.get(text) or words.greek_letter(text):
            return Atom("letter", letter, font=font.replace("it", ""))
        if text in words.SIGNS:
            return Atom("sign", words.SIGNS[text])
        for kind, table in (("open", words.OPENING), ("close", words.CLOSING), ("bar", words.BARS)):
            if text in table:
                return Atom(kind, table[text])
        if text[0] == FAULT:
            return Atom("bad", text[1:])
        if text[0] == "\\" and text[1:] in words.FUNCTIONS:
            return Atom("word", text[1:], font="operator")
        if text in ("\\AA", "Å"):
            return Atom("unit", "angstrom")
        if text[0] != "\\" or words.is_standard(text):
            return Atom("bad", f"the sign {text} is not one that can be read")
        if self.peek() == "{" and self.ahead(1)[:1] != "}":
            return Atom("bad", f"the command {text} is not defined; give its definition with --preamble")
        return Atom("macro", text[1:], font=font)

    def command(self, text: str, font: str) -> list[Atom]:
        if text in words.FRACTIONS or text in words.BINOMIALS:
            parts = (pair(self.argument(font)), pair(self.argument(font)))
            return [Atom("frac" if text in words.FRACTIONS else "binom", parts=parts)]
        if text == "\\sqrt":
            degree = pair(self.nested("]", font)) if self.skip("[") else ()
            return [Atom("root", parts=(pair(self.argument(font)), degree))]
        if text in words.SIZES:
            return self.delimiter(words.SIZES[text])
        if text == "\\operatorname":
            self.skip("*")
            name = re.sub(r"\\[a-z]+|\W", "", untokenise(self.raw()))
            return [Atom("word", name, font="operator")] if name else [Atom("bad", "an operator has no name")]
        if text in words.FONTS:
            return self.argument("bf" if font == "bf" else words.FONTS[text])
        if text in words.TEXTS:
            return self.text(self.raw(), "bf" if text == "\\textbf" else "text")
        if text in words.ACCENTS:
            return accented(words.ACCENTS[text], pair(self.argument(font)))
        if text in words.GUESSES and self.peek() == "{":
            return self.guess(text)
        if text in words.STRIKES:
            return [replace(atom, doubt="what is struck out still counts") for atom in self.argument(font)]
        if text in words.WRAPPERS:
            return self.argument(font)
        if text.startswith("\\begin{"):
            return self.environment(text[7:-1], font)
        return self.annotation(text, font)

    def guess(self, command: str) -> list[Atom]:
        style = words.GUESSES[command]
        found = self.argument("rm" if style == "upright" else "bf")
        meaning = "a unit vector" if style == "unit" else f"{style} type"
        found = accented("hat", pair(found)) if style == "unit" else found
        return [replace(atom, doubt=f"{command} is not defined, and is taken as {meaning}") for atom in found]

    def annotation(self, text: str, font: str) -> list[Atom]:
        match text:
            case "\\intertext" | "\\shortintertext":
                has_ended = self.tokens[self.at - 2].text == "\\\\"
                self.raw()
                return [Atom("mark", "inner row" if has_ended or self.environments else "row")]
            case "\\\\":
                if re.match(r"\*?\[-?[\d.]+ ?(?:[a-z]{2}|\\\w+)\]", self.ahead()):
                    self.skip("*")
                    self.raw("[")
                return [Atom("mark", "inner row" if self.environments else "row")]
            case "\\label" | "\\tag":
                self.skip("*")
                return [Atom(text[1:], untokenise(self.raw()).strip("$ "))]
            case "\\eqno" | "\\leqno":
                rest, self.at = self.tokens[self.at :], len(self.tokens)
                return [Atom("tag", untokenise(rest).strip("(){} "))]
            case "\\nonumber" | "\\notag":
                return [Atom("mark", "nonumber")]
            case "\\underbrace" | "\\overbrace":
                body = pair(self.argument(font))
                if self.skip("_") or self.skip("^"):
                    self.raw()
                return [Atom("group", parts=(body,))]
            case "\\overset" | "\\underset" | "\\stackrel":
                above, base = pair(self.argument(font)), self.argument(font)
                if len(base) == 1 and (base[0].is_relation or base[0].is_sign("⇒")):
                    return base
                return [replace(atom, sub=above) for atom in base] if text == "\\underset" else [_STACKED]
            case "\\xrightarrow" | "\\xRightarrow":
                self.raw("[")
                self.raw()
                return [Atom("sign", "→")]
            case "\\not" if self.skip("="):
                return [Atom("sign", "≠")]
            case "\\si":
                self.raw("[")
                return [Atom("unit", siunitx_text(self.raw()), gap=THIN)]
            case "\\num":
                self.raw("[")
                written = untokenise(self.raw()).replace(" ", "").replace(",", ".").replace("+-", "\\pm ")
                return list(self.respelt(re.sub(r"^e", "1e", re.sub(r"\(\d+\)", "", written))))
        return [self.simple(text, font)]

    def delimiter(self, side: str) -> list[Atom]:
        text = {"<": "\\langle", ">": "\\rangle"}.get(self.peek(), self.peek())
        if text in ("", "{", "}"):
            return []
        self.at += 1
        if text == ".":
            return [Atom(side, ".")] if side else []
        atom = self.simple(text, "")
        return [replace(atom, kind=side) if side and atom.kind == "bar" else atom]

    def environment(self, name: str, font: str) -> list[Atom]:
        start, kind = self.at - 1, name.rstrip("*")
        if re.match(r"\[[tbclr]\]", self.ahead()) or kind == "empheq":
            self.raw("[")
        if kind in words.COLUMN_ARGUMENT:
            self.raw()
        self.environments += 1
        inside = self.nested(f"\\end{{{name}}}", font)
        self.environments -= 1
        if kind in words.ALIGNMENTS and not (start and self.tokens[start - 1].text in ("\\{", "\\lbrace")):
            return inside
        if kind == "tabular" or any(token.text == "\\hline" for token in self.tokens[start : self.at]):
            return [Atom("bad", "it is a table, or a matrix in blocks", start=start, end=self.at)]
        table = Atom("table", "cases" if "cases" in kind else kind, (pair(inside),), start=start, end=self.at)
        if kind in words.MATRICES:
            return [replace(table, kind="fence", text=words.MATRICES[kind], parts=((table,),))]
        return [table]

    def text(self, tokens: list[Token], font: str) -> list[Atom]:
        """Words, and the mathematics between dollar signs among them."""
        found: list[Atom] = []
        for position, piece in enumerate(re.split(r"\$|\\[()]", untokenise([Token("{"), *tokens])[1:])):
            if position % 2 or re.search(r"[\\^_]", re.sub(r"\\[ ,;%]|\\(?:rm|it|bf)\b", "", piece)):
                inner = _Layout(list(tokenise(piece)))
                inner.depth = self.depth
                found += inner.atoms("", "" if position % 2 else "rm")
                continue
            plain = re.sub(r"\\[ ,;]|~", " ", re.sub(r"\\(?:rm|it|bf)\b|[{}]", "", piece)).replace("\\%", "%")
            found += (self.text_word(match[0], font) for match in _TEXT_WORD.finditer(plain))
        return found

    def text_word(self, written: str, font: str) -> Atom:
        word, gap = written.strip(), THIN if written[0] == " " else TIGHT
        if re.fullmatch(r"[0-9]+(?:\.[0-9]+)?", word):
            return Atom("number", word, gap=gap)
        if word == "°":
            return Atom("unit", word, gap=gap)
        if len(word) > 1 or (word.isascii() and word.isalpha()):
            return Atom("word" if len(word) > 1 else "letter", word, font=font, gap=gap)
        return replace(self.simple("\\%" if word == "%" else word, font), gap=gap)


_LETTER_NAMES = words.GREEK_NAMES | set(ascii_letters)
_STACKED = Atom("bad", "one sign is set over another")
