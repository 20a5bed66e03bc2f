import numpy as np
import pytest
from scipy.constants import c
from scipy.optimize import brentq

import eqarchive


def lowest_resonance(l, C_0, Z_0):
    """Where the loop's reactance passes through zero, in a form with no poles."""

    def reactance(f):
        phase = 2 * np.pi * f * l / c
        return 2 * np.pi * f * C_0 * Z_0 * np.sin(phase) - np.cos(phase)

    return brentq(reactance, 0, c / (4 * l), xtol=1e-300, rtol=1e-15)


def test_resonant_frequency_is_the_lowest_root_over_many_decades():
    rng = np.random.default_rng(1)
    l, C_0, Z_0 = 10 ** rng.uniform(-4, 2, 40), 10 ** rng.uniform(-16, -7, 40), rng.uniform(10, 600, 40)
    expected = [lowest_resonance(*line) for line in zip(l, C_0, Z_0, strict=True)]
    assert eqarchive.get("pearson:resonant_frequency")(l=l, C_0=C_0, Z_0=Z_0) == pytest.approx(
        expected, rel=1e-9
    )


def test_a_lightly_loaded_line_resonates_as_a_quarter_wave():
    f = eqarchive.get("pearson:resonant_frequency")(l="25 cm", C_0=1e-20, Z_0=50)
    assert f == pytest.approx(c, rel=1e-8)


def test_a_heavily_loaded_line_resonates_as_a_lumped_inductance():
    inductance = 50 * 0.01 / c
    f = eqarchive.get("pearson:resonant_frequency")(l=0.01, C_0=1e-4, Z_0=50)
    assert f == pytest.approx(1 / (2 * np.pi * np.sqrt(inductance * 1e-4)), rel=1e-8)


@pytest.mark.parametrize("name", ["l", "C_0", "Z_0"])
@pytest.mark.parametrize("value", [0, -1])
def test_a_line_needs_positive_dimensions(name, value):
    with pytest.raises(eqarchive.Error, match=name):
        eqarchive.get("pearson:resonant_frequency")(**{"l": 0.147, "C_0": 1.4e-12, "Z_0": 100, name: value})


@pytest.mark.parametrize("C_0", [1e-14, 1.4e-12, 1e-10])
def test_the_cavity_length_is_on_the_first_branch(C_0):
    wavelength, omega = 0.75, 2 * np.pi * c / 0.75
    l = eqarchive.get("pearson:6").solve("l", C_0=C_0, Z_0=100, wavelength=wavelength, omega=omega)
    assert l == pytest.approx(wavelength / (2 * np.pi) * np.arctan(1 / (omega * C_0 * 100)), rel=1e-9)


@pytest.mark.parametrize(("G", "ripple"), [(100, 1), (100, 2), (30, 1.12), (1e4, 1.7)])
def test_a_designed_pair_has_the_gain_ripple_and_width_asked_for(G, ripple):
    pair = eqarchive.get("pearson:stagger_pair")(G=G, ripple=ripple)
    f = np.linspace(-3, 3, 600_001)  # in bandwidths of one stage
    gain = np.prod([pair.stage_gain / (1 + (2 * f + s * pair.separation) ** 2) for s in (-1, 1)], axis=0)
    assert gain.max() == pytest.approx(G, rel=1e-8)
    assert gain.max() / gain[f.size // 2] == pytest.approx(ripple, rel=1e-8)
    assert np.ptp(f[gain >= G / 2]) == pytest.approx(pair.bandwidth, abs=3e-5)


def test_every_field_of_a_pair_broadcasts():
    pair = eqarchive.get("pearson:stagger_pair")(G=[10, 100, 1000], ripple=1)
    assert pair.bandwidth == pytest.approx([np.sqrt(2)] * 3)
    assert pair.separation == pytest.approx([1] * 3)
    assert pair.stage_gain == pytest.approx(2 * np.sqrt([10, 100, 1000]))


@pytest.mark.parametrize("ripple", [0.5, 2.01, [1.5, 3]])
def test_a_ripple_beyond_3_db_or_below_flat_is_refused(ripple):
    with pytest.raises(eqarchive.DomainError, match="ripple"):
        eqarchive.get("pearson:stagger_pair")(G=100, ripple=ripple)


def test_a_loss_given_as_a_ratio_above_one_warns():
    with pytest.warns(eqarchive.ValidityWarning, match="L_1"):
        eqarchive.get("pearson:10")(F_1=1.1, F_2=10, G_1=100, L_1="0.25 dB", L_2=0.944)


def test_a_diode_too_poor_to_amplify_has_no_greatest_loading():
    with pytest.raises(eqarchive.Error, match="R_g"):
        eqarchive.get("pearson:5")(r=1, f_c=5e9, f_1=400e6, f_2=8400e6)
