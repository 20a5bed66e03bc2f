"""Read a typed number and the unit after it: real, ``1+2j``, ``75+j25`` or ``0.5∠30deg``."""

import cmath
import math
import re
from decimal import Decimal
from typing import NamedTuple

from eqengine.errors import UnitError

_REAL = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_RECTANGULAR = re.compile(
    rf"""(?:(?P<real>[-+]?{_REAL})\ *(?=[-+]))?(?P<sign>[-+]?)\ *
    (?:(?P<before>{_REAL})[ji]\b|j\ ?\*?\ ?(?P<after>{_REAL})|j\b)\s*(?P<unit>.*)""",
    re.VERBOSE | re.DOTALL,
)
_PLAIN = re.compile(rf"([-+]?(?:{_REAL}|inf\b))\s*(.*)", re.DOTALL)
_ANGLE = re.compile(rf"\s*([-+]?{_REAL})\s*(°|º|deg(?:rees?)?\b|rad(?:ians?)?\b)\s*(.*)", re.DOTALL)
_ANGLE_SIGN = re.compile("[∠∡]")
_BRACKETED = re.compile(r"^\(([^()]*[ji∠∡][^()]*)\)")
_NOT_A_UNIT = re.compile(r"[-+.*^]|/\s*\d|\d(?!\s*/)")


class Numeral(NamedTuple):
    """The digits as typed. ``first`` is a real part or, if there is an ``angle``, a magnitude."""

    first: str
    unit: str
    imaginary: str = ""
    angle: str = ""
    is_in_degrees: bool = False

    @property
    def is_complex(self) -> bool:
        return bool(self.imaginary or self.angle)

    @property
    def digits(self) -> str:
        """The number without its unit: in Python's spelling, unless it is polar."""
        if self.angle:
            return f"{self.first}∠{self.angle}{'deg' if self.is_in_degrees else 'rad'}"
        return f"{self.first}{self.imaginary}j" if self.imaginary else self.first

    @property
    def direction(self) -> complex:
        """The unit phasor at its angle, exact at the right angles."""
        angle = float(self.angle)
        if not self.is_in_degrees:
            return cmath.rect(1, angle)
        quarters, rest = divmod(angle, 90)
        return (1, 1j, -1, -1j)[int(quarters) % 4] * cmath.rect(1, math.radians(rest)) + 0

    def is_rounded_from(self, value: complex) -> bool:
        """Whether each written part is right to its last digit. ``value`` is in the written unit."""
        return _is_near(value.real, self.first, self.imaginary) and _is_near(
            value.imag, self.imaginary, self.first
        )

    def is_at_angle_of(self, value: complex) -> bool:
        turn = cmath.phase(value / self.direction)
        return _is_near(float(self.angle) + (math.degrees(turn) if self.is_in_degrees else turn), self.angle)


def _is_near(value: float, digits: str, otherwise: str = "") -> bool:
    """Whether it is within half a unit of the last digit. A part left out is zero, to the other's digits."""
    room = 0.5 * 10.0 ** int(Decimal(digits or otherwise).as_tuple().exponent)
    return abs(value - float(digits or 0)) <= room + 1e-14 * abs(value)


def read_numeral(text: str) -> Numeral:
    plain = _BRACKETED.sub(r"\1 ", text.strip().replace("−", "-")).strip()
    if "," in plain:
        raise UnitError(f"'{text}' has a comma: write a decimal with a point, and thousands unmarked")
    size, *angles = _ANGLE_SIGN.split(plain)
    found = None
    if not angles and (match := _RECTANGULAR.fullmatch(plain)):
        imaginary = match["sign"] + (match["before"] or match["after"] or "1")
        found = Numeral(match["real"] or "", match["unit"], imaginary)
    elif match := _PLAIN.fullmatch(size.strip()):
        found = Numeral(match[1], match[2])
    if found and angles:
        angle = _ANGLE.fullmatch(angles[0])
        if not angle or angles[1:] or (angle[3] and found.unit) or math.isinf(float(angle[1])):
            raise UnitError(f"'{text}' needs one angle, with its unit: write 0.5∠30deg or 2 V∠0.52rad")
        found = Numeral(found.first, found.unit or angle[3], "", angle[1], not angle[2].startswith("rad"))
    if not found or _NOT_A_UNIT.match(found.unit):
        raise UnitError(f"'{text}' is not a number, or a number and a unit such as 427 MHz")
    return found


def split_quantity(text: str) -> tuple[str, str]:
    """The number and the unit of text such as ``427 Mc/s`` or ``75+j25 ohm``."""
    found = read_numeral(text)
    return found.digits, found.unit


def complex_numeral(text: str) -> Numeral | None:
    """Its reading, if the text is a complex number. One with a faulty angle raises."""
    try:
        found = read_numeral(text)
    except UnitError:
        if _ANGLE_SIGN.search(text):
            raise
        return None
    return found if found.is_complex else None
