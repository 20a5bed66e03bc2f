"""Compare a computed value with a number as someone wrote it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any

from eqengine.ball import evaluate_complex
from eqengine.checks.outcome import Counterexample, Outcome, plain
from eqengine.errors import ArgumentError, Error
from eqengine.expr.variables import Variable
from eqengine.syntax import parse
from eqengine.units import from_declared, split_quantity, to_declared
from eqengine.units.numerals import Numeral, complex_numeral
from eqengine.units.reading import read_unit


@dataclass(frozen=True)
class Expected:
    """A number as someone wrote it, and how near a result must come, in the unit written."""

    text: str
    rtol: float | None = None
    atol: float | None = None


def read_value(text: str | tuple[str, ...], variable: Variable) -> Any:
    """A quantity, a constant such as ``pi/4``, or a list of either, as plain numbers in the declared unit."""
    if not isinstance(text, str):
        return [read_value(element, variable) for element in text]
    try:
        return to_declared(text, variable)
    except Error as error:
        try:
            value = evaluate_complex(parse(text, expect="value"))
        except Error:
            raise error from None
        return value if value.imag else value.real


@dataclass(frozen=True)
class Expectation:
    """An expected value and the room allowed around it, in the unit in which it was written."""

    text: str
    value: complex
    room: float
    unit: str
    variable: Variable
    numeral: Numeral | None = None
    """A complex number that is to be right to the digits of each part."""

    @classmethod
    def read(cls, expected: Expected, variable: Variable) -> "Expectation":
        declared = read_value(expected.text, variable)
        numeral = complex_numeral(expected.text)
        try:
            digits, unit = split_quantity(expected.text)
            to_declared(expected.text, variable)
        except Error:
            digits, unit = "", ""
        if numeral and numeral.angle and unit and read_unit(unit).logarithms:
            if expected.atol is not None:
                raise ArgumentError(f"'{expected.text}' is a level with an angle, so give rtol, not atol")
            unit = ""  # no complex number can be shown in dB
        value = complex(from_declared(declared, variable, unit) if unit else declared)
        if expected.rtol is not None or expected.atol is not None:
            room = (expected.atol or 0) + (expected.rtol or 0) * abs(value)
        elif numeral and digits:
            return cls(expected.text, value, 0.0, unit, variable, numeral)
        else:
            try:
                room = 0.5 * 10.0 ** int(Decimal(digits).as_tuple().exponent)
            except (InvalidOperation, ValueError):
                raise ArgumentError(
                    f"'{expected.text}' is not a plain decimal, so it needs rtol or atol"
                ) from None
        return cls(expected.text, value, room + 1e-14 * abs(value), unit, variable)

    def window(self) -> list[float]:
        """The ends of the allowed interval, in the declared unit."""
        ends = (f"{self.value.real + side * self.room!r} {self.unit}" for side in (-1, 1))
        return sorted(float(to_declared(end.strip(), self.variable)) for end in ends)

    def _has_digits_of(self, numeral: Numeral, computed: complex) -> bool:
        if numeral.angle and not numeral.is_at_angle_of(computed):
            return False
        value = abs(computed) if numeral.angle else computed
        return numeral.is_rounded_from(complex(from_declared(value, self.variable, numeral.unit)))

    def judge(self, computed: complex, given: Mapping[str, str], method: str) -> Outcome:
        value = computed if computed.imag else computed.real
        try:
            got = complex(from_declared(value, self.variable, self.unit)) if self.unit else computed
            unit = f" {self.unit}" if self.unit else ""
        except Error:  # such as a negative ratio, which has no value in dB
            got, unit = complex("nan"), ""
        gap = got - self.value
        shown = plain(got if got == got else computed, 7) + unit
        share = (
            f" ({100 * abs(gap / self.value):.2g}%)" if self.value and not self.unit.startswith("dB") else ""
        )
        difference = (
            f"{'+' * (gap.real > 0)}{plain(gap, 2)}{unit}{share}" if abs(gap) > 1e-13 * abs(got) else "0"
        )
        agrees = self._has_digits_of(self.numeral, computed) if self.numeral else abs(gap) <= self.room
        return Outcome(
            verdict="supported" if agrees else "refuted",
            method=method,
            summary=f"Computed {shown}, against {self.text}: a difference of {difference}.",
            counterexample=None if agrees else Counterexample(given, shown, self.text),
            measured={"computed": shown, "expected": self.text, "difference": difference},
        )
