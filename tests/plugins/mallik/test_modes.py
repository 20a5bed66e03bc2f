import math

import numpy as np
import pytest

import eqarchive

frequencies = eqarchive.get("mallik:mode_frequencies")
active = eqarchive.get("mallik:active_modes")
first_order = eqarchive.get("mallik:first_order_growth")
coefficients = eqarchive.get("mallik:amplitude_coefficients")

CHANGES = {
    "as it stands": {},
    "like senses": {"M_2": 4e-6},
    "both reversed": {"M_1": -6.5e-6, "M_2": 4e-6},
    "no anode coupling": {"M_1": 0.0},
    "nearly the tightest coupling": {"M_1": 21.1e-6},
    "a real machine": {
        "L": 0.58e-6,
        "C_d": 300e-12,
        "L_1": 0.8e-6,
        "C_ag": 46e-12,
        "L_2": 0.4e-6,
        "C_gk": 100e-12,
        "M_1": 0.1e-6,
        "M_2": -0.02e-6,
    },
    "lines four decades apart": {"L_1": 1e-10, "M_1": 1e-9, "C_ag": 1e-14},
}


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
def test_lossless_frequencies_are_roots_of_the_nodal_determinant(lossless, exact_roots, change):
    values = lossless | change
    assert frequencies(**values) == pytest.approx(np.imag(exact_roots(**values)), rel=1e-11)


def test_lines_a_millionth_apart_keep_their_separation(lossless, exact_roots):
    in_tune = lossless["L_1"] * lossless["C_ag"] * (1 / lossless["C_gk"] + 1 / lossless["C_a"])
    values = lossless | {"L_2": in_tune * (1 + 1e-6), "M_1": 1e-8, "M_2": -1e-8}
    assert np.diff(frequencies(**values)) == pytest.approx(np.diff(np.imag(exact_roots(**values))), rel=1e-7)


def test_uncoupled_loops_ring_at_their_own_resonances():
    got = frequencies(L=1, C_d=2, C_v=2, L_1=1, C_ag=1 / 9, L_2=1, C_gk=1 / 2, C_a=1 / 2, M_1=0, M_2=0)
    assert got == pytest.approx([1, 2, 3])


def test_arrays_broadcast_with_the_modes_along_the_last_axis(lossless):
    got = frequencies(**lossless | {"M_1": [[1e-6], [2e-6]], "C_v": [1e-9, 2e-9, 3e-9, 4e-9]})
    assert got.shape == (2, 4, 3)
    assert got[1, 2] == pytest.approx(frequencies(**lossless | {"M_1": 2e-6, "C_v": 3e-9}), rel=1e-14)


LOADINGS = CHANGES | {
    "static valve": {"g_m": 0.06, "r_a": 400, "r_g": 2000},
    "cathode overdamped": {"g_m": 0.006, "r_a": 4000, "C_a": 22e-9},
    "cathode below the dee": {"g_m": 1.1e-3},
    "valve off": {"g_m": 0.0},
}


@pytest.mark.parametrize("change", LOADINGS.values(), ids=LOADINGS)
def test_active_modes_are_roots_of_the_nodal_determinant(circuit, exact_roots, change):
    modes, want = active(**circuit | change), np.array(exact_roots(**circuit | change))
    assert modes.omega == pytest.approx(want.imag, rel=1e-10)
    assert modes.growth_rate == pytest.approx(want.real, rel=1e-7)


def test_an_overdamped_mode_shortens_the_lists(circuit):
    modes = active(**circuit | LOADINGS["cathode overdamped"])
    assert len(modes.omega) == len(modes.growth_rate) == 2


def test_the_double_root_at_zero_never_becomes_a_slow_oscillation(lossless):
    random = np.random.default_rng(4)
    for _ in range(100):
        values = {name: value * random.uniform(0.7, 1.4) for name, value in lossless.items()}
        modes = active(**values, R=1e30, g_m=0, r_a=1e30, r_g=1e30)
        assert modes.omega == pytest.approx(frequencies(**values), rel=1e-12)


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
def test_first_order_growth_is_the_slope_of_the_exact_roots(circuit, exact_roots, change):
    values, small = circuit | change, 1e-9
    light = (
        values | {"g_m": values["g_m"] * small} | {name: values[name] / small for name in ("R", "r_a", "r_g")}
    )
    assert first_order(**values) == pytest.approx(np.real(exact_roots(**light)) / small, rel=1e-8)


def test_gains_are_the_response_of_the_roots_to_the_mutual_conductance(circuit, exact_roots):
    step, got = 1e-9, coefficients(**circuit)
    above, below = (np.real(exact_roots(**circuit | {"g_m": circuit["g_m"] + d})) for d in (step, -step))
    assert [got.k_1, got.k_2] == pytest.approx(((above - below) / (2 * step))[[0, 2]], rel=1e-6)


def test_the_dee_mode_is_named_by_nearness_and_not_by_order(circuit, exact_roots):
    values = circuit | LOADINGS["cathode below the dee"]
    cathode, dee, anode = exact_roots(**values)
    assert cathode.real < 100 * -abs(dee.real)
    got = coefficients(**values)
    assert [got.p_1, got.p_2] == pytest.approx([dee.real, anode.real], rel=1e-8)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"M_1": 22e-6}, "coupled so tightly"),
        ({"C_d": -1e-12}, "C_d"),
        ({"L_2": 0}, "L_2"),
        ({"r_a": 0}, "r_a"),
        ({"g_m": math.nan}, "g_m"),
        ({"L": math.inf}, "L"),
        ({"M_2": 1e-6j}, "M_2"),
        ({"R": "many"}, "R"),
        ({"M_1": [1e-6, 2e-6]}, "M_1 must be one number"),
    ],
)
def test_an_impossible_circuit_is_refused_by_name(circuit, change, message):
    with pytest.raises(eqarchive.Error, match=message):
        active(**circuit | change)


def test_shapes_that_do_not_broadcast_are_refused(lossless):
    with pytest.raises(eqarchive.ArgumentError, match="broadcast"):
        frequencies(**lossless | {"M_1": [1e-6, 2e-6], "M_2": [-1e-6, -2e-6, -3e-6]})
