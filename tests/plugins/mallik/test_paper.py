import numpy as np
import pytest

import eqarchive

paper = eqarchive.paper("mallik")


def test_every_number_and_table_of_the_paper_has_an_id():
    labels = {item.label for item in paper}
    assert labels >= {*map(str, range(1, 32)), "table1"}


def test_the_errata_are_in_22_and_26():
    corrected = {item.label for item in paper if item.status == "corrected"}
    assert corrected == {"22", "22f", "22g", "22m", "26", "26b"}


@pytest.mark.parametrize("M_2", [-4e-6, 4e-6])
def test_the_frequency_equation_solves_in_si_with_either_sign_of_coupling(lossless, exact_roots, M_2):
    c = lossless | {"M_2": M_2}
    roots = paper["11"].roots(
        "omega",
        within=(1e6, 1e9),
        omega_0=np.sqrt((1 / c["C_d"] + 1 / c["C_v"]) / c["L"]),
        omega_1=(c["L_1"] * c["C_ag"]) ** -0.5,
        omega_2=(c["L_2"] * c["C_gk"]) ** -0.5,
        omega_3_sq=1 / (c["M_1"] * c["C_ag"]),
        omega_4_sq=1 / (M_2 * c["C_gk"]),
        T=c["L"] / c["M_1"],
        K=M_2 / c["M_1"],
        K_1=1 + c["C_gk"] / c["C_a"],
    )
    assert roots == pytest.approx(np.imag(exact_roots(**c)), rel=1e-10)


def test_the_phase_portrait_ends_at_the_stable_states_of_each_valve():
    cubic, quintic = (
        next(np.transpose([s.x, s.y]) for s in panel.series if s.label == "Stable states")
        for panel in paper["phase_portrait"].content()
    )
    assert sorted(map(tuple, cubic > 0)) == [(False, True), (True, False)]
    assert sorted(map(tuple, quintic > 0)) == [(False, False), (False, True), (True, False), (True, True)]
