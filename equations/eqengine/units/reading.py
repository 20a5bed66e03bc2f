"""Read the text of a unit."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Any, NoReturn

from eqengine.errors import UnitError, suggestion
from eqengine.units.spellings import BASES, LEVELS, PLAIN, PREFIXED, PREFIXES, TEMPERATURES
from eqengine.units.unit import Unit

_MAX_LENGTH = 100
_SUPERSCRIPTS = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_TOKEN = re.compile(r"\^ *(?:-?\d+(?:\.\d+)?|\(-?\d+(?:/[1-9]\d*|\.\d+)?\))|%|(?:°|[^\W\d])\w*|\d+|\S")
_LEVEL = re.compile(r"d[Bb] ?\((?:1 ?(?=[^\W\d]))?(.+)\)|dB([uμm]?[VAW]/m(?:\^2)?)")
_PINT_ROOTS = {
    "meter": "m", "gram": "g", "second": "s", "ampere": "A", "kelvin": "K",
    "mole": "mol", "candela": "cd", "radian": "rad", "count": "1",
}  # fmt: skip


@dataclass(frozen=True)
class Dimension:
    """Powers of the SI base units (m, kg, s, A, K, mol, cd), and the unit's size in coherent SI."""

    exponents: Mapping[str, float]
    scale: float = 1.0


def dimension(unit: str) -> Dimension:
    """The dimension of a unit. Angles, cycles and decibels have none."""
    found = read_unit(unit)
    return Dimension({name: float(power) for name, power in found.physical.items()}, float(found.scale))


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    if len(text) > _MAX_LENGTH:
        raise UnitError(f"a unit is at most {_MAX_LENGTH} characters long")
    plain = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"^\g<0>", text)).strip()
    plain = plain.replace("**", "^").replace("−", "-").replace("·", "*").replace("⋅", "*")
    if level := _LEVEL.fullmatch(plain):
        return replace(Unit.base("dB"), reference=read_unit(level[1] or level[2]))
    return _Reader(text, _TOKEN.findall(plain or "1")).whole()


class _Reader:
    def __init__(self, text: str, tokens: list[str]) -> None:
        self.text, self.tokens = text, ["", *reversed(tokens)]

    def refuse(self, reason: str = "write it like V/m, m^2 or W/(m*K)") -> NoReturn:
        raise UnitError(f"cannot read the unit '{self.text}': {reason}")

    def whole(self) -> Unit:
        unit = self.product()
        if not Fraction(1, 10**200) < unit.scale < 10**200:
            self.refuse("it is too large or too small")
        return unit if self.tokens == [""] else self.refuse()

    def product(self) -> Unit:
        unit, divided = Unit() if self.tokens[-1] == "/" else self.factor(), False
        while self.tokens[-1] not in ("", ")"):
            sign = self.tokens.pop() if self.tokens[-1] in ("*", "/") else "*"
            factor = self.factor()
            if divided and sign == "*":
                self.refuse("what follows '/' is ambiguous without brackets, as in W/(m*K)")
            if unit.reference or factor.reference:
                self.refuse("put the whole reference of a level in brackets, as in dB(mW/Hz)")
            divided = sign == "/"
            unit *= factor ** (-1 if divided else 1)
        return unit

    def factor(self) -> Unit:
        token = self.tokens.pop()
        if token == "√" or (token == "sqrt" and self.tokens[-1] == "("):
            unit = self.factor()
            if unit.reference or unit.zero or unit.logarithms:
                self.refuse("a level or a temperature scale has no square root")
            return unit ** Fraction(1, 2)
        if token == "(":
            unit = self.product()
            if self.tokens.pop() != ")":
                self.refuse()
        elif token == "1":
            unit = Unit()
        elif token and (token[0].isalpha() or token[0] in "%°"):
            unit = known_unit(token) or pint_unit(token, _registry())
        else:
            self.refuse()
        if self.tokens[-1].startswith("^") and self.tokens[-1] != "^":
            exponent = Fraction(self.tokens.pop().strip("^() "))
            # The scale is exact, so powers of powers would grow it without limit.
            digits = math.log10(unit.scale.numerator * unit.scale.denominator)
            if abs(exponent) > 12 or digits * abs(exponent) > 250:
                self.refuse("the power is too large")
            unit **= exponent
        return unit


def known_unit(name: str) -> Unit | None:
    """A unit from the table of spellings."""
    if name in BASES:
        return Unit.base(name)
    if definition := PLAIN.get(name) or PREFIXED.get(name):
        return Unit(Fraction(definition[0])) * read_unit(definition[1])
    if name in LEVELS:
        return read_unit(f"dB({LEVELS[name]})")
    if temperature := TEMPERATURES.get(name.removeprefix("delta_")):
        size, zero = map(Fraction, temperature)
        unit = replace(Unit.base("K"), scale=size)
        return replace(unit, difference=True) if name.startswith("delta_") else replace(unit, zero=zero)
    for prefix, exponent in PREFIXES.items():
        stem = name.removeprefix(prefix)
        if stem != name and (stem in PREFIXED or stem in BASES) and stem not in ("kg", "dB"):
            return Unit(Fraction(10) ** exponent) * read_unit(stem)
    return None


def pint_unit(name: str, registry: Any) -> Unit:
    """A unit as a pint registry defines it, with the cycles that pint leaves out of a hertz put back."""
    try:
        name = registry.get_name(name)
    except (AttributeError, ValueError) as error:
        hint = suggestion(name, [*BASES, *PLAIN, *PREFIXED, *LEVELS, "kHz", "MHz", "GHz", "degC"])
        raise UnitError(f"'{name}' is not a known unit.{hint}") from error
    if known := known_unit(name):
        return known
    root = registry.Quantity(1.0, name).to_root_units()
    if registry.Quantity(0.0, name).to_root_units().magnitude != 0:
        raise UnitError(f"the unit '{name}' is not supported: it is not a multiple of an SI unit")
    unit = Unit(Fraction(f"{root.magnitude:.15g}"))
    for base, power in root.unit_items():
        part = read_unit(_PINT_ROOTS[base]) if base in _PINT_ROOTS else Unit.base(base)
        unit *= part ** Fraction(power).limit_denominator(12)
    return unit * Unit.base("cycle") if name.endswith("hertz") else unit


@lru_cache(maxsize=1)
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
