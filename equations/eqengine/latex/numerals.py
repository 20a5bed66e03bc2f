"""Gather the tokens of one number: ``1.5e3``, ``3{,}5``, ``10\\,000`` or ``10,000``."""

import re
from collections.abc import Sequence

from eqengine.latex.atoms import Atom
from eqengine.latex.tokens import Token

_NUMBER = re.compile(r"(?:\d{1,3}(?:(?:\{,\}|\\,)\d{3})+(?!\d)|\d*)(?:(?:\.|\{[.,]\})\d+(?:\\,\d{3})*)?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?!,?\d)")
_EXPONENT = re.compile(r"[eE][-+]?\d+(?![\d.^_])")
_REACH = 60
"""Tokens that are looked at on each side."""


def number_at(tokens: Sequence[Token], at: int) -> tuple[Atom, int]:
    """The number that starts here, and where it ends."""
    ahead = "".join(token.text for token in tokens[at : at + _REACH])

    def is_tight(length: int) -> bool:
        return not any(token.spaced for token in tokens[at + 1 : at + length])

    if (match := _THOUSANDS.match(ahead)) and is_tight(match.end()) and not _is_list(tokens, at, match[0]):
        doubt = "" if ",000" in match[0] else f"the comma of {match[0]} sets off thousands"
        return Atom("number", match[0].replace(",", ""), doubt=doubt), at + match.end()
    written = match[0] if (match := _NUMBER.match(ahead)) and match[0] else ahead[0]
    if (exponent := _EXPONENT.match(ahead, len(written))) and is_tight(exponent.end()):
        written += exponent[0]
    digits = written.replace("\\,", "")
    if not digits.startswith("0"):
        digits = re.sub(r"\{,\}(?=\d{3}(?!\d))", "", digits)
    digits = re.sub(r"\{[.,]\}", ".", digits)
    end = at + len(written) - written.count("\\")
    return Atom("number", "0" * digits.startswith(".") + digits), end


def _is_list(tokens: Sequence[Token], at: int, written: str) -> bool:
    """Whether ``1,500`` is two arguments, or two items of a list."""
    before = [token.text for token in tokens[max(at - _REACH, 0) : at]]
    is_bracketed = sum(text in ("(", "[") for text in before) > sum(text in (")", "]") for text in before)
    return before[-1:] == [","] or (is_bracketed and ",0" not in written)
