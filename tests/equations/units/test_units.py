import math
import subprocess
import sys

import numpy as np
import pint
import pytest

from eqengine.errors import EquationWarning, UnitError
from eqengine.expr.variables import Variable
from eqengine.units import as_quantity, dimension, from_declared, split_quantity, to_declared
from eqengine.units.spellings import PLAIN, PREFIXED

Q = pint.UnitRegistry().Quantity


def symbol(unit, decibels=None):
    return Variable("x", unit=unit, decibels=decibels)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("427 Mc/s", "Hz", 427e6),
        ("8.4GHz", "Hz", 8.4e9),
        ("16 kc/s", "kHz", 16),
        ("9 kMc/s", "Hz", 9e9),
        ("1 megacycle/s", "MHz", 1),
        ("120 rpm", "Hz", 2),
        ("1 Hz", "rad/s", 2 * math.pi),
        ("1 rad/s", "Hz", 1 / (2 * math.pi)),
        ("1.4 pF", "F", 1.4e-12),
        ("3 µµF", "pF", 3),
        ("14 µH", "H", 14e-6),
        ("60 mA/V", "S", 0.06),
        ("24 kΩ", "ohm", 24e3),
        ("1013 mb", "Pa", 101300),
        ("1 mil", "m", 25.4e-6),
        ("2 Nm", "J", 2),
        ("1 gauss", "T", 1e-4),
        ("3 cm²", "m^2", 3e-4),
        ("2 yard", "m", 1.8288),
        ("5 /km", "1/m", 0.005),
        ("30 deg", "rad", math.pi / 6),
        ("30°", "rad", math.pi / 6),
        ("17 degC", "K", 290.15),
        ("212 °F", "degC", 100),
        ("10 degC", "delta_K", 10),
        ("5 %", "1", 0.05),
        ("3 db", "dB", 3),
        ("1 Np", "dB", 20 / math.log(10)),
        ("2 dB/km", "dB/m", 0.002),
        ("30 dBm", "W", 1),
        ("0 dBW", "dBm", 30),
        ("60 dB(uV/m)", "V/m", 1e-3),
        ("1 mV/m", "dB(uV/m)", 60),
        ("(3-4j) kohm", "ohm", 3000 - 4000j),
        ("2.5", None, 2.5),
    ],
)
def test_text_is_converted_to_the_declared_unit(text, unit, expected):
    assert to_declared(text, symbol(unit)) == pytest.approx(expected, rel=1e-14, abs=0)


def test_a_decimal_with_a_prefix_is_the_same_double_as_when_written_out():
    assert to_declared("1.1 nF", symbol("F")) == 1.1e-9 != 1.1 * 1e-9


@pytest.mark.parametrize(
    "name",
    sorted(
        {*PLAIN, *PREFIXED}
        - {
            "c",
            "cps",
            "mil",
            "AU",
            "mb",
            "Nm",
            "db",
            "dBi",
            "dBc",
            "decibel",
            "decibels",
            "neper",
            "nepers",
            "rpm",
            "cycles",
            "gauss",
            "oersted",
            "Oe",
            "Ohm",
            "°",
        }
    ),
)
def test_spellings_that_pint_shares_have_its_size(name):
    assert dimension(name).scale == pytest.approx(Q(1.0, name).to_base_units().magnitude, rel=1e-14)


@pytest.mark.parametrize(("decibels", "expected"), [("power", 100), ("field", 10)])
def test_decibels_follow_what_the_symbol_declares(decibels, expected):
    assert (
        to_declared("20 dB", symbol("1", decibels))
        == to_declared(Q(20, "dB"), symbol("1", decibels))
        == expected
    )
    assert from_declared(expected, symbol("1", decibels), "dB") == 20


@pytest.mark.parametrize(
    ("value", "unit", "message"),
    [
        ("20 dB", "1", "decibels: power"),
        ("3 m", "Hz", "it is in Hz"),
        (Q(3, "m"), "Hz", "it is in Hz"),
        (Q(1, "Mc/s"), "Hz", "it is in Hz"),
        ("1 Hz", "1/s", "Hz or rad/s"),
        ("30 deg", "dB", "different kind"),
        ("30 deg", "1", "different kind"),
        ("5 deg^2", "deg", "different kind"),
        ("5 %", "rad", "different kind"),
        ("3 dBm", "dB", "different kind"),
        ("3 dBm", "V", "different kind"),
        ("2 dB/m", "1/m", "different kind"),
        ("1 W/m K", "W/(m*K)", "brackets"),
        ("1,5 m", "m", "comma"),
        ("1 500 m", "m", "not a number"),
        ("1 (((((km^12)^12)^12)^12)^12)^12", "m", "too large"),
        ("fast", "m", "not a number"),
        ("3 Mhz", "Hz", "Did you mean 'MHz'"),
        ("3 m", None, "no unit is declared"),
    ],
)
def test_a_wrong_or_ambiguous_unit_is_an_error_that_names_the_symbol(value, unit, message):
    with pytest.raises(UnitError, match=f"^x: .*{message}"):
        to_declared(value, symbol(unit))


@pytest.mark.parametrize(
    ("quantity", "unit", "expected"),
    [
        (Q(1, "m") / Q(50, "cm"), "1", 2),
        (Q(30, "deg"), "rad", math.pi / 6),
        (Q(120, "rpm"), "Hz", 2),
        (Q(1, "megacycle/s"), "MHz", 1),
        (Q(20, "degC"), "K", 293.15),
        (Q(20, "dB"), "dB", 20),
        (Q(2, "dB/km"), "dB/m", 0.002),
        (Q(30, "dBm"), "W", 1),
        (Q(np.array([1, 2]), "kohm"), "ohm", [1000, 2000]),
    ],
    ids=str,
)
def test_a_quantity_is_converted_before_it_is_stripped(quantity, unit, expected):
    assert to_declared(quantity, symbol(unit)) == pytest.approx(expected)


def test_a_quantity_in_hertz_becomes_angular_with_a_warning():
    with pytest.warns(EquationWarning, match="2π"):
        assert to_declared(Q(1, "kHz"), symbol("rad/s")) == pytest.approx(2000 * math.pi)


def test_a_unit_of_the_callers_own_registry_is_understood():
    registry = pint.UnitRegistry()
    registry.define("span = 9 inch")
    assert to_declared(registry.Quantity(2, "span"), symbol("m")) == pytest.approx(0.4572)


@pytest.mark.parametrize(
    ("unit", "other", "expected"),
    [("ohm", "kohm", 0.02), ("Mc/s", "MHz", 20), ("mb", "Pa", 2000), ("dB(uV/m)", "uV/m", 10), ("1", "", 20)],
)
def test_a_result_becomes_a_quantity_that_pint_reads_rightly(unit, other, expected):
    assert as_quantity(20.0, unit, like=Q(1, "m")).to(other).magnitude == pytest.approx(expected)


def test_dimensions_ignore_angles_cycles_and_decibels():
    assert {dimension(unit).exponents == {} for unit in ("1", "rad", "deg", "dB", "dB(uV/m)", "%")} == {True}
    assert dimension("Hz") == dimension("rad/s") == dimension("1/s")
    assert dimension("ohm").exponents == {"kg": 1, "m": 2, "s": -3, "A": -2}


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("8.4GHz", ("8.4", "GHz")),
        ("1+2j", ("1+2j", "")),
        ("−2e3 eV", ("-2e3", "eV")),
        ("3 1/m", ("3", "1/m")),
    ],
)
def test_a_quantity_splits_into_number_and_unit(text, parts):
    assert split_quantity(text) == parts


def test_everyday_spellings_do_not_load_pint():
    script = (
        "import sys; from eqengine.units import dimension; dimension('Mc/s'); print('pint' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"
