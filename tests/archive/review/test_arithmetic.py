"""Printed arithmetic is held to the digits shown. The expected values are from a calculator."""

import pytest

from eqengine.syntax import to_text


@pytest.mark.parametrize(
    "display",
    [
        r"\frac{22}{7} = 3.14",
        r"\sqrt{2} \approx 1.41",
        r"-174 + 60 + 5 = -109",
        r"10\log_{10} 2 \approx 3",
        r"\frac{1}{2\pi \cdot 10^3 \cdot 10^{-6}} = 159",
        r"\frac{3\,\mathrm{V}}{1.5\,\mathrm{k\Omega}} = 2\,\mathrm{mA}",
        r"\frac{3 \times 10^8}{2.4 \times 10^9} = 0.125",
    ],
)
def test_right_arithmetic_follows(reviewed, display):
    assert [finding.state for finding in reviewed(display)] == ["follows"]


@pytest.mark.parametrize(
    ("display", "repair"),
    [
        (r"\frac{22}{7} = 3.41", "22/7 = 3.14"),
        (r"-174 + 60 + 5 = -119", "-174 + 60 + 5 = -109"),
        (r"40 + 3 = 40", "40 + 3 = 43"),
        (r"\frac{3\,\mathrm{V}}{1.5\,\mathrm{k\Omega}} = 20\,\mathrm{mA}", "3*volt/(1.5*kohm) = 2*mA"),
    ],
)
def test_wrong_arithmetic_is_corrected(reviewed, display, repair):
    (finding,) = reviewed(display)
    assert (finding.state, to_text(finding.repair)) == ("suspect", repair)


@pytest.mark.parametrize(
    "display",
    [
        r"\frac{2}{3} = 0.66",  # cut short, not rounded
        r"\sin 30 = 0.5",  # degrees
        r"\log 1000 = 3",
        r"\frac{1}{4} = 25",  # per cent
        r"1.41 \times 7.07 = 10.0",  # more digits were carried than are shown
    ],
)
def test_a_looser_reading_is_no_misprint(reviewed, display):
    assert reviewed(display)[0].state != "suspect"
