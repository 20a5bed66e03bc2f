"""What a unit is, in enough detail to tell Hz from rad/s and a decibel from a pure number."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

MARKS = frozenset({"rad", "cycle", "dB", "Np"})
"""Factors that have no dimension in SI, yet must not be confused with 1 or with each other."""


@dataclass(frozen=True)
class Unit:
    """A scale, kept exact so that 1.4 pF is the double nearest 1.4e-12, times powers of bases and marks.

    Attributes
    ----------
    zero
        For a temperature scale, where its zero lies in kelvin.
    difference
        It measures a difference of temperature.
    reference
        For a level such as dBm, the quantity at 0 dB.
    """

    scale: Fraction = Fraction(1)
    powers: frozenset[tuple[str, Fraction]] = frozenset()
    zero: Fraction = Fraction(0)
    difference: bool = False
    reference: Unit | None = None

    @classmethod
    def base(cls, name: str) -> Unit:
        return cls(powers=frozenset({(name, Fraction(1))}))

    def __mul__(self, other: Unit) -> Unit:
        total: dict[str, Fraction] = dict(self.powers)
        for name, power in other.powers:
            total[name] = total.get(name, Fraction(0)) + power
        return Unit(self.scale * other.scale, frozenset(item for item in total.items() if item[1]))

    def __pow__(self, exponent: Fraction | int) -> Unit:
        if exponent == 1:
            return self
        powers = frozenset((name, power * exponent) for name, power in self.powers if exponent)
        return Unit(Fraction(self.scale**exponent), powers)

    def power(self, name: str) -> Fraction:
        return dict(self.powers).get(name, Fraction(0))

    @property
    def physical(self) -> dict[str, Fraction]:
        """The powers of the SI base units."""
        return {name: power for name, power in sorted(self.powers) if name not in MARKS}

    @property
    def angles(self) -> Fraction:
        return self.power("rad") + self.power("cycle")

    @property
    def logarithms(self) -> Fraction:
        return self.power("dB") + self.power("Np")
