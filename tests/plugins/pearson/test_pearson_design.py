"""The designed amplifier, against the two meshes of a pumped junction at the end of a real line."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.constants import c
from scipy.optimize import brentq

import eqarchive

PAPERS = {"C_0": 1.4e-12, "f_c": 45e9, "f_1": 400e6, "f_p": 8.8e9, "Z_0": 100, "G_0": 100, "loading": 20}
ANOTHER = {"C_0": 0.6e-12, "f_c": 90e9, "f_1": 1.3e9, "f_p": 17e9, "Z_0": 70, "G_0": 400, "loading": 12}


def amplifier(**arguments):
    return eqarchive.get("pearson:amplifier")(**PAPERS | arguments)


def admittances(given, design, f):
    """The signal current for a volt in each mesh. A coil tunes the idler, and nothing is linearised."""
    C, omega_1, omega_2 = given["C_0"], 2 * np.pi * f, 2 * np.pi * (given["f_p"] - f)
    r, coil = 1 / (2 * np.pi * given["f_c"] * C), 1 / (C * (2 * np.pi * (given["f_p"] - given["f_1"])) ** 2)
    signal = r + design.R_g + 1j * given["Z_0"] * np.tan(omega_1 * design.l / c) + 1 / (1j * omega_1 * C)
    idler = r + 1j * omega_2 * coil + 1 / (1j * omega_2 * C)
    pumped = design.modulation / (2 * C)
    return np.linalg.inv([[signal, pumped / (-1j * omega_2)], [pumped / (1j * omega_1), np.conj(idler)]])[0]


def reflection(given, design, f):
    return 1 - 2 * design.R_g * admittances(given, design, f)[0]


@pytest.fixture(scope="module", params=[PAPERS, ANOTHER], ids=["the paper's", "another"])
def built(request):
    return request.param, amplifier(**request.param)


def test_the_circuit_has_the_gain_asked_for(built):
    given, design = built
    assert reflection(given, design, given["f_1"]) == pytest.approx(design.S_11, rel=1e-9)
    assert_allclose([design.G, design.S_11], [given["G_0"], -np.sqrt(given["G_0"])], rtol=1e-9)


def test_the_noise_is_that_of_the_diodes_resistance_in_both_meshes(built):
    given, design = built
    delivered = 4 * design.r * design.R_g * np.sum(np.abs(admittances(given, design, given["f_1"])) ** 2)
    assert_allclose([design.F - 1, design.T_s / 290], delivered / given["G_0"], rtol=1e-9)


def test_the_band_and_the_phase_across_it_are_the_circuits(built):
    given, design = built
    f_1, half = given["f_1"], given["G_0"] / 2
    edges = [
        brentq(lambda f: abs(reflection(given, design, f)) ** 2 - half, f_1, end * f_1)
        for end in (0.95, 1.05)
    ]
    assert np.ptp(edges) == pytest.approx(design.B, rel=0.005)
    f = f_1 + design.B * np.linspace(-0.5, 0.5, 5)
    # The model is of first order in a detuning of 0.7%, and the gain magnifies what it leaves out.
    assert_allclose(amplifier(**given, f=f).S_11, [reflection(given, design, each) for each in f], rtol=0.05)


def test_a_sweep_gives_what_single_designs_give():
    swept = amplifier(f_1=[400e6, 500e6], B_2=[[1e8], [1e9]])
    single = amplifier(f_1="500 MHz", B_2="100 MHz", G_0="20 dB")
    for name, value in vars(single).items():
        assert getattr(swept, name)[0, 1] == pytest.approx(value, rel=1e-9)


def test_too_heavy_a_loading_is_refused_with_the_greatest():
    greatest = (45**2 / (16 * 0.4 * 8.4) - 1) * 11 / 9  # (5), and 9/11 of the source is cancelled at 20 dB
    assert amplifier(loading=greatest * 0.9999).modulation == pytest.approx(0.5, rel=1e-4)
    with pytest.raises(eqarchive.NoSolution, match=f"loading of 50; the greatest is {greatest:.4g}"):
        amplifier(loading=[20, 50])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [({"f_p": 7e8}, "twice f_1"), ({"G_0": 2}, "3 dB"), ({"gamma": 2}, "gamma"), ({"f_c": 5e9}, "its own")],
)
def test_an_impossible_design_is_refused(arguments, words):
    with pytest.raises(eqarchive.Error, match=words):
        amplifier(**arguments)


@pytest.mark.parametrize("arguments", [{"f": [400e6, 450e6]}, {"G_0": 2.5}])
def test_it_warns_far_from_mid_band(arguments):
    with pytest.warns(eqarchive.ValidityWarning, match="5% from f_1"):
        amplifier(**arguments)


def test_the_widening_quoted_against_the_papers_five_is_the_circuits():
    widening = 3.108 * amplifier(G_0="16.84 dB").B / amplifier().B
    assert f"gives {widening:.2f} by" in " ".join(
        eqarchive.paper("pearson").checks["five_times_wider"].reason.split()
    )
