"""Split text into tokens, reading pasted signs and Greek letters as their plain spellings."""

import re
import unicodedata
from dataclasses import dataclass
from typing import NoReturn

from eqengine.errors import ParseError

MAX_LENGTH = 10_000
MAX_DIGITS = 400
MAX_DECIMAL_EXPONENT = 1000

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("≈≃≅", "~=")
    | dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad", "")
    | {"≤": "<=", "≥": ">=", "≠": "!=", "∞": " oo ", "√": " sqrt ", "′": "'", "’": "'"}
    | {"½": "(1/2)", "¼": "(1/4)", "¾": "(3/4)", "⅓": "(1/3)", "⅔": "(2/3)"}
)
_LETTERS = str.maketrans({"∆": "Δ", "ℏ": "hbar", "ħ": "hbar"})
_RAISED = re.compile("[⁰¹²³ⁱ⁴-ⁿʰ-ʸˠ-ˤᴬ-ᵡᶛ-ᶿ]+")
# Pasting loses the bar of a root, so its reach is certain only where nothing follows.
_LONE_ROOT = re.compile(r"√ ?([\w.]+)(?= *(?:$|[),=<>]))")
# British print of the period has a raised decimal point.
_RAISED_POINT = re.compile(r"(?<![\w.^])\d+·(?!10 ?(?:\^|\*\*|[⁰¹²³⁴-⁻]))\d+(?![\d.])")
_LOWERED = re.compile("_?([₀-₉ₐ-ₜᵢ-ᵥ]+)")
_GREEK = re.compile("[Α-Ωα-ω]")
_TOKEN = re.compile(
    r"""\s*(?:
      (?P<reference>(?:lhs|rhs|residual)\(\s*[\w.\-]+\s*\))
    | (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)
    | (?P<name>[A-Za-z]\w*)
    | (?P<sign>\*\*|==|~=|<=|>=|!=|[-+*/^=<>&|,()\[\]])
    | (?P<stray>\S))""",
    re.VERBOSE | re.ASCII,
)
_ADVICE = {
    "\\": " Write plain text, not LaTeX: sqrt(x), a/b, alpha.",
    "{": " Use round brackets, and plain names such as R_g.",
    "!": " Write factorial(n).",
    "%": " Write Mod(a, b), or a fraction for a percentage.",
    "'": " Write Derivative(u(x), x), or name the symbol u_prime.",
    "°": " Angles are in radians: write 30*pi/180.",
    "∠": " In a relation, write r*exp(j*theta), with the angle in radians.",
    "∫": " Write Integral(expression, (x, lower, upper)).",
    "∑": " Write Sum(expression, (n, lower, upper)).",
    "∂": " Write Derivative(expression, x).",
    "±": " Give each sign a part of its own.",
    "$": " Write plain text, not LaTeX: sqrt(x), a/b, alpha.",
    "_": " A name starts with a letter, and a number has only digits.",
    ".": " Write * for a product.",
    ";": " Separate arguments with commas.",
}


@dataclass(frozen=True)
class Token:
    kind: str
    text: str
    start: int


def _greek_name(match: re.Match[str]) -> str:
    words = unicodedata.name(match[0], "").split()
    if not words:
        return match[0]
    letter = words[-1].lower().replace("lamda", "lambda")
    return letter.capitalize() if "CAPITAL" in words else letter


def normalise_name(text: str) -> str:
    """The ASCII spelling of a symbol: ``λ₀`` is ``lambda_0``."""
    if text.isascii():
        return text.strip()
    plain = unicodedata.normalize("NFKC", _LOWERED.sub(r"_\1", text.strip())).translate(_LETTERS)
    return _GREEK.sub(_greek_name, plain)


def normalise(text: str) -> str:
    """The ASCII spelling of an expression."""
    if len(text) > MAX_LENGTH:
        raise ParseError(f"the expression has {len(text):,} characters; the limit is {MAX_LENGTH:,}")
    if text.isascii():
        return text.strip()
    if found := _RAISED_POINT.search(text):
        point, product = found[0].replace("·", "."), found[0].replace("·", "*")
        raise ParseError(f"'{found[0]}' is ambiguous: write {point} or {product}")
    # Superscripts go first: NFKC would turn x² into x2.
    text = _LONE_ROOT.sub(r" sqrt(\1)", _RAISED.sub(r"^(\g<0>)", text))
    return normalise_name(text.translate(_SIGNS)).translate(_SIGNS)


def tokenise(text: str) -> list[Token]:
    """The tokens of normalised text, closed by one of kind ``end``."""
    tokens = []
    for match in _TOKEN.finditer(text):
        kind = str(match.lastgroup)
        word = match[kind]
        if kind == "stray":
            shown = f"'{word}'" if word.isprintable() else f"U+{ord(word):04X}"
            raise ParseError(f"unexpected {shown} at column {match.start(kind) + 1}.{_ADVICE.get(word, '')}")
        if kind == "number":
            mantissa, _, exponent = word.lower().partition("e")
            longest = max(len(mantissa.removeprefix("0").replace(".", "")), len(exponent))
            if longest > MAX_DIGITS or abs(int(exponent or 0)) > MAX_DECIMAL_EXPONENT:
                raise ParseError(
                    f"the number {word[:20]} is past the limit of {MAX_DIGITS} digits "
                    f"and an exponent of {MAX_DECIMAL_EXPONENT}"
                )
        tokens.append(Token(kind, {"**": "^", "==": "="}.get(word, word), match.start(kind)))
    return [*tokens, Token("end", "", len(text))]


class Cursor:
    """A place among the tokens of a text, and what to say when the wrong one stands there."""

    def __init__(self, text: str) -> None:
        self.tokens, self.at = tokenise(text), 0

    @property
    def token(self) -> Token:
        return self.tokens[self.at]

    def take(self, *words: str) -> str:
        """Consume and return the next token if it is one of these; otherwise return ''."""
        if self.token.text not in words:
            return ""
        self.at += 1
        return self.tokens[self.at - 1].text

    def at_value(self) -> bool:
        """Whether the next token starts a value."""
        return self.token.text == "(" or (
            self.token.kind in ("number", "name") and self.token.text not in ("and", "or")
        )

    def need(self, word: str) -> None:
        if not self.take(word):
            self.unexpected(f"'{word}'")

    def unexpected(self, wanted: str) -> NoReturn:
        token, before = self.token, self.tokens[self.at - 1]
        if token.kind == "end":
            raise ParseError(f"the expression ends where {wanted} should follow")
        place = f"at column {token.start + 1}"
        after_value = self.at > 0 and (before.kind in ("number", "name") or before.text in (")", "]"))
        if after_value and before.kind == token.kind == "number":
            raise ParseError(f"two numbers stand together {place}: a number has no spaces, and one point")
        if after_value and self.at_value():
            raise ParseError(f"a sign is missing {place}: write {before.text}*{token.text} for a product")
        if token.text == "," and before.kind == self.tokens[self.at + 1].kind == "number":
            self.decimal_comma(before, self.tokens[self.at + 1])
        if token.text == "|":
            raise ParseError(f"unexpected '|' {place}. For a magnitude, write Abs(x)")
        raise ParseError(f"expected {wanted} {place}, but found '{token.text}'")

    def decimal_comma(self, whole: Token, part: Token) -> NoReturn:
        a, b = whole.text, part.text
        raise ParseError(f"'{a},{b}' is not a number: write {a}.{b} with a decimal point, or {a}{b} without")
