"""The names of units that are known without pint, each defined by the ones above it.

They include the spellings of older radio literature, and those that pint reads otherwise than a
radio engineer would: to pint ``c`` is the speed of light, ``mb`` a millibarn and ``mil`` an angle.
"""

import math

BASES = ("m", "kg", "s", "A", "K", "mol", "cd", "rad", "cycle", "dB", "Np")

PREFIXES = {
    "T": 12, "G": 9, "kM": 9, "M": 6, "k": 3, "h": 2, "c": -2, "m": -3,
    "u": -6, "μ": -6, "n": -9, "p": -12, "uu": -12, "μμ": -12, "f": -15,
    "tera": 12, "giga": 9, "mega": 6, "kilo": 3, "centi": -2, "milli": -3, "micro": -6, "nano": -9,
}  # fmt: skip

PREFIXED: dict[str, tuple[str, str]] = {
    "g": ("0.001", "kg"),
    "Hz": ("1", "cycle/s"),
    "c": ("1", "cycle"),
    "cycles": ("1", "cycle"),
    "cps": ("1", "cycle/s"),
    "sec": ("1", "s"),
    "N": ("1", "kg*m/s^2"),
    "Pa": ("1", "N/m^2"),
    "bar": ("1e5", "Pa"),
    "J": ("1", "N*m"),
    "W": ("1", "J/s"),
    "C": ("1", "A*s"),
    "V": ("1", "W/A"),
    "ohm": ("1", "V/A"),
    "ohms": ("1", "ohm"),
    "Ohm": ("1", "ohm"),
    "Ω": ("1", "ohm"),
    "S": ("1", "A/V"),
    "mho": ("1", "S"),
    "mhos": ("1", "S"),
    "F": ("1", "C/V"),
    "Wb": ("1", "V*s"),
    "H": ("1", "Wb/A"),
    "T": ("1", "Wb/m^2"),
    "gauss": ("1e-4", "T"),
}
"""Units that take a prefix: name, then size and unit."""

PLAIN: dict[str, tuple[str, str]] = {
    "%": ("0.01", "1"),
    "percent": ("0.01", "1"),
    "ppm": ("1e-6", "1"),
    "deg": (repr(math.pi / 180), "rad"),
    "°": ("1", "deg"),
    "sr": ("1", "rad^2"),
    "rpm": ("1/60", "cycle/s"),
    "min": ("60", "s"),
    "h": ("3600", "s"),
    "day": ("86400", "s"),
    "in": ("0.0254", "m"),
    "mil": ("0.001", "in"),
    "ft": ("12", "in"),
    "mile": ("5280", "ft"),
    "miles": ("1", "mile"),
    "AU": ("149597870700", "m"),
    "mb": ("100", "Pa"),
    "Nm": ("1", "N*m"),
    "oersted": (repr(250 / math.pi), "A/m"),
    "Oe": ("1", "oersted"),
    "°K": ("1", "K"),
    "degK": ("1", "K"),
    **dict.fromkeys(("db", "dBi", "dBc", "decibel", "decibels"), ("1", "dB")),
    **dict.fromkeys(("neper", "nepers"), ("1", "Np")),
}

TEMPERATURES: dict[str, tuple[str, str]] = {
    **dict.fromkeys(("degC", "°C", "celsius", "degree_Celsius"), ("1", "273.15")),
    **dict.fromkeys(("degF", "°F", "fahrenheit", "degree_Fahrenheit"), ("5/9", "45967/180")),
    "K": ("1", "0"),
}
"""Size of a degree and place of the zero, in kelvin. With ``delta_`` in front, each is a difference."""

LEVELS = {
    "dBm": "mW",
    "dBW": "W",
    "dBk": "kW",
    "dBV": "V",
    "dBmV": "mV",
    "dBuV": "uV",
    "dBμV": "uV",
    "decibelwatt": "W",
    "decibelmilliwatt": "mW",
    "decibelmicrowatt": "uW",
}
"""Levels that have a name, and the quantity at 0 dB. Any other is written as ``dB(uV/m)``."""

FIELDS = ("V", "A", "V/m", "A/m", "T", "Pa")
"""A level of one of these is 20 log; a level of anything else is 10 log."""
