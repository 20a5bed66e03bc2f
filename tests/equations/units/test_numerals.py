import math

import pint
import pytest

from eqengine.errors import UnitError
from eqengine.expr.variables import Variable
from eqengine.units import as_quantity, dimension, to_declared

Q = pint.UnitRegistry().Quantity


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("75+j25", "ohm", 75 + 25j),
        ("75 − j 25 ohm", "ohm", 75 - 25j),
        ("(1.5+j*2e-1) kohm", "ohm", 1500 + 200j),
        ("-j25ohm", "ohm", -25j),
        ("1+j", "1", 1 + 1j),
        ("3-4i", "1", 3 - 4j),
        ("1e+3j", "1", 1000j),
        ("2∠60deg", "1", 1 + math.sqrt(3) * 1j),
        ("2 mV ∠ -90°", "V", -0.002j),
        ("(2∠180 degrees) kV", "V", -2000),
        ("1∠1rad", "1", complex(math.cos(1), math.sin(1))),
        ("-20 dB∠90°", "1", 0.1j),
        ("25in", "m", 0.635),
        ("2 J", "mJ", 2000),
        ("4 sqrt(mW)", "sqrt(W)", 4 * math.sqrt(1e-3)),
        ("3 nV/√Hz", "V/sqrt(Hz)", 3e-9),
        ("3 uV/√(Hz)", "V/Hz^(1/2)", 3e-6),
        ("1 V/sqrt(kHz)", "V/sqrt(Hz)", 1000**-0.5),
        ("1 V/sqrt(rad/s)", "V/sqrt(Hz)", math.sqrt(2 * math.pi)),
        ("1 V/sqrt(ohm)", "√W", 1),
    ],
)
def test_what_engineers_type(text, unit, expected):
    found = to_declared(text, Variable("x", unit=unit, decibels="field"))
    assert found == pytest.approx(expected, rel=1e-14, abs=0)


def test_a_right_angle_is_exact():
    assert [to_declared(f"1∠{angle}°", Variable("x")) for angle in (90, -180, 630)] == [1j, -1, -1j]


@pytest.mark.parametrize(
    "text",
    [
        "0.5∠30",
        "0.5∠30 V",
        "1∠2deg∠3deg",
        "1 V∠2deg V",
        "∠30deg",
        "1+j2∠3deg",
        "75+j25+3",
        "j25j",
        "1 sqrt(dBm)",
    ],
)
def test_a_doubtful_phasor_or_root_is_refused(text):
    with pytest.raises(UnitError):
        to_declared(text, Variable("x", unit="V"))


def test_a_root_halves_the_dimension_and_survives_pint():
    assert dimension("sqrt(W)").exponents == {"kg": 0.5, "m": 1, "s": -1.5}
    density = Variable("x", unit="V/sqrt(Hz)")
    assert to_declared(Q(3, "nV/Hz**0.5"), density) == pytest.approx(3e-9)
    assert as_quantity(2.0, density.unit, Q(1, "m")).to("mV/Hz**0.5").magnitude == pytest.approx(2000)
