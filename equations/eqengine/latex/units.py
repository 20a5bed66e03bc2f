"""Recognise the units that are printed after numbers."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from eqengine.latex.tokens import Token

_LONG = {
    "m": "metre", "s": "second", "g": "gram", "A": "ampere", "K": "kelvin", "V": "volt", "W": "watt",
    "J": "joule", "N": "newton", "C": "coulomb", "F": "farad", "H": "henry", "T": "tesla", "S": "siemens",
    "L": "litre", "G": "gauss", "h": "hour", "%": "percent",
}  # fmt: skip
_PREFIXES = {
    "femto": "f", "pico": "p", "nano": "n", "micro": "u", "milli": "m", "centi": "c", "deci": "d",
    "hecto": "h", "kilo": "k", "mega": "M", "giga": "G", "tera": "T",
}  # fmt: skip
_SIUNITX = {long: short for short, long in _LONG.items()} | {
    "meter": "m", "liter": "L", "kilogram": "kg", "hertz": "Hz", "pascal": "Pa", "weber": "Wb", "mole": "mol",
    "electronvolt": "eV", "decibel": "dB", "radian": "rad", "steradian": "sr", "minute": "min",
    "Omega": "ohm",
    "degreeCelsius": "degC", "celsius": "degC", "degree": "deg", "circ": "deg", "mu": "u", "year": "yr",
}  # fmt: skip
_PREFIXED = (
    "m s g A K V W J N C F H T S L G Hz Pa Wb eV ohm Ohm mol rad bar pc yr Wh Ah bit bps Jy cal Torr sec"
)
_PLAIN = """h % deg degC degF sr min hr day days year years AU au erg ergs dyn dyne atm psi ft in inch mi mile
    miles lb lbf mph rpm ppm angstrom amu Oe Btu hp Nm Np photons bits bytes samples cycles ohms Ohms volts
    Volts watts Watts amps meters metres seconds hours minutes degrees radians Kelvin Joules joules torr
    mmHg ly ml"""
_KNOWN = re.compile(
    f"[{''.join(_PREFIXES.values())}]?(?:{'|'.join(_PREFIXED.split())})|{'|'.join(_PLAIN.split())}"
    f"|(?:{'|'.join(_PREFIXES)})?(?:{'|'.join(_LONG.values())}|meter|hertz)"
)
_LEVEL = re.compile(r"d[Bb](?:[A-Za-z]{0,2}|uV|-?Hz)")
_SAME = {
    "hr": "hour",
    "ergs": "erg",
    "sec": "second",
    "au": "AU",
    "Ohm": "ohm",
    "meter": "metre",
    "in": "inch",
}
UNMISTAKABLE = re.compile(r"[kMGT]?Hz|dB[mic]?|[kMG]?eV|[cmnuk]m|kg|[pnu][FH]|[kM](?:Pa|W|ohm)|rad")
"""Units that are still units when they are set in italics."""
COMMON = re.compile(r"[pnumk]?[AVWsFHJN]|[kKMm]ohm|[KCm]|uS|mS|ft|psi|atm|min|sec|hr|yr|mol|Pa")
"""Units that may be, after a space or a measured number."""


@dataclass(frozen=True)
class PrintedUnit:
    """A unit as printed on one ``side`` (0 or 1) of a relation, such as ``km*s^-1``.

    ``names`` are the symbols that stand for it in the tree. A level, such as dBm, has none: its number
    stands alone.
    """

    text: str
    names: tuple[str, ...]
    side: int = 0


def is_level(word: str) -> bool:
    return bool(_LEVEL.fullmatch(word))


def unit_powers(text: str, *, declared: bool = False) -> list[tuple[str, str]] | None:
    """The units in text such as ``km/s^2``, each with its exponent; None if it is anything else.

    Where the author has ``declared`` it a unit, as with ``\\si``, any word will do.
    """
    text = re.sub(r"\bK(?=ohm|Ω|Hz)", "k", text)
    plain = (
        text.replace("µ", "u").replace("μ", "u").replace("Ω", "ohm").replace("°C", "degC").replace("°", "deg")
    )
    powers = []
    for position, part in enumerate(plain.split("/")):
        for word in re.findall(r"[^ .*·()]+", part):
            found = re.fullmatch(r"([A-Za-z%]+)(?:\^(-?)(\d+))?", word)
            if not found or not (declared or _KNOWN.fullmatch(found[1]) or is_level(found[1])):
                return None
            powers.append((found[1], "-" * (bool(found[2]) != bool(position)) + (found[3] or "1")))
    return powers or None


def unit_name(unit: str) -> str:
    """A unit's name in the tree. A single letter is spelt out, so that it is not taken for a symbol."""
    if len(unit) > 3 and unit[1:].islower() and unit not in ("mohm", "kohm", "Mohm", "Gohm", "Mbit", "Gbit"):
        unit = unit if unit.endswith(("ss", "ns", "ps")) and unit != "radians" else unit.removesuffix("s")
        unit = unit.lower() if unit.lower() in (*_LONG.values(), "ohm") else unit
    return _LONG.get(unit) or _SAME.get(unit, unit)


def siunitx_text(tokens: Iterable[Token]) -> str:
    """``\\kilo\\metre\\per\\second\\squared`` as ``km s^-2``."""
    units: list[str] = []
    prefix = power = ""
    inverse = typing = False
    for token in tokens:
        word = token.text.lstrip("\\")
        if not token.is_word and token.text != "\\%":
            if word not in "{}$":
                typed = " " if token.is_command or word == "~" else word
                units[len(units) - typing :] = ["".join(units[len(units) - typing :]) + prefix + typed]
                prefix, typing = "", True
            continue
        if typing and units[-1] in _PREFIXES.values() and word not in ("per", "squared", "cubed", "cdot"):
            prefix = units.pop() if units[-1] != "m" or word in ("Omega", "ohm") else ""
        typing = False
        if word in _PREFIXES or word == "mu":
            prefix = _PREFIXES.get(word, "u")
        elif word == "per":
            inverse = True
        elif word in ("square", "cubic"):
            power = "2" if word == "square" else "3"
        elif word in ("squared", "cubed") and units:
            base, _, old = units[-1].partition("^")
            units[-1] = f"{base}^{old[:-1]}{2 if word == 'squared' else 3}"
        elif word not in ("mathrm", "text", "rm", "cdot"):
            exponent = f"^{'-' * inverse}{power or 1}" if inverse or power else ""
            units.append(prefix + _SIUNITX.get(word, word) + exponent)
            prefix, power, inverse = "", "", False
    return " ".join(units).replace(" ^", "^").replace("^ deg", "deg").removeprefix("^").strip()
