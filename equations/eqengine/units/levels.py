"""Levels in dB against a reference, such as dBm."""

from typing import Any

from eqengine.units.reading import read_unit
from eqengine.units.spellings import FIELDS
from eqengine.units.unit import Unit


def from_level(level: Any, reference: Unit) -> Any:
    """A level in dB as a multiple of its reference."""
    return 10 ** (level / decibels_per_decade(reference))


def decibels_per_decade(reference: Unit) -> int:
    return 20 if any(reference.physical == read_unit(field).physical for field in FIELDS) else 10
