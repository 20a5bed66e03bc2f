import math

import numpy as np
import pytest

import eqarchive

threshold = eqarchive.get("mallik:threshold_coupling")
line_threshold = eqarchive.get("mallik:line_threshold_coupling")
active = eqarchive.get("mallik:active_modes")

ANODE_BELOW = {"L_1": 39e-6, "L_2": 16.5e-6}
STATIC_VALVE = {"g_m": 0.06, "r_a": 400, "r_g": 2000}


@pytest.fixture
def values(circuit):
    return {name: value for name, value in circuit.items() if name != "M_1"}


def nearest_the_dee(roots, values):
    omega_0 = math.sqrt((1 / values["C_d"] + 1 / values["C_v"]) / values["L"])
    return min(roots, key=lambda root: abs(root - 1j * omega_0))


def dee_growth(values, M_1):
    modes = active(**values, M_1=M_1)
    return nearest_the_dee(modes.growth_rate + 1j * modes.omega, values).real


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"M_2": 4e-6},
        {"g_m": 1.1e-3},
        ANODE_BELOW | {"M_2": -1e-6},
        ANODE_BELOW | STATIC_VALVE | {"M_2": -2e-6},
        ANODE_BELOW | STATIC_VALVE | {"M_2": -2e-6, "C_a": 112e-12},
        {"g_m": 1e-7, "R": 6e8, "r_a": 2.4e8, "r_g": 2e8},
    ],
)
def test_the_dee_root_first_crosses_the_axis_at_the_threshold(values, exact_roots, change):
    values |= change
    found = threshold(**values)
    below, above = (
        nearest_the_dee(exact_roots(**values, M_1=found.M_1 * k), values) for k in (1 - 1e-8, 1 + 1e-8)
    )
    assert found.M_1 * values["M_2"] < 0
    assert below.real < 0 < above.real
    assert found.omega == pytest.approx(above.imag, rel=1e-8)
    assert all(dee_growth(values, found.M_1 * part) < 0 for part in np.linspace(0, 0.99, 30))


def test_a_band_of_oscillation_too_narrow_for_a_scan_is_found(values, exact_roots):
    values |= ANODE_BELOW
    none, some = -0.5e-6, -1e-6
    for _ in range(30):
        middle = (none + some) / 2
        try:
            found, some = threshold(**values | {"M_2": middle}).M_1, middle
        except eqarchive.NoSolution:
            none = middle
    values["M_2"] = some
    growth = [
        nearest_the_dee(exact_roots(**values, M_1=found * k), values).real for k in (0.999, 1 + 1e-6, 1.001)
    ]
    assert np.sign(growth).tolist() == [-1, 1, -1]


def test_thresholds_of_random_circuits_agree_with_a_fine_scan(values):
    random, outcomes = np.random.default_rng(7), set()
    for _ in range(12):
        case = {name: value * 2 ** random.uniform(-1.2, 1.2) for name, value in values.items()}
        limit = math.sqrt(case["L_1"] * (case["L"] - case["M_2"] ** 2 / case["L_2"]))
        scan = np.linspace(0, limit, 200, endpoint=False)
        first = next((M_1 for M_1 in scan if dee_growth(case, M_1) > 0), None)
        outcomes.add(first is None)
        if first is None:
            with pytest.raises(eqarchive.NoSolution):
                threshold(**case)
        else:
            assert first - scan[1] < threshold(**case).M_1 < first
    assert outcomes == {True, False}


@pytest.mark.parametrize("change", [{"M_2": 0.0}, {"M_2": -0.3e-6}, {"g_m": 0.0}, {"R": 500.0}])
def test_a_dee_that_cannot_start_has_no_threshold(values, change):
    with pytest.raises(eqarchive.NoSolution, match="dee mode"):
        threshold(**values | change)


def test_an_array_has_nan_and_one_warning_where_there_is_no_threshold(values):
    with pytest.warns(eqarchive.DomainWarning, match="1 of 2") as caught:
        found = threshold(**values | {"M_2": [-0.3e-6, -4e-6]})
    assert len(caught) == 1
    assert np.isnan(found.M_1[0])
    assert found.M_1[1] == pytest.approx(threshold(**values).M_1, rel=1e-12)


def test_the_upper_root_crosses_the_axis_at_the_line_threshold(values, exact_roots):
    found = line_threshold(**values)
    below, above = (exact_roots(**values, M_1=found.M_1 * k)[-1] for k in (1 - 1e-8, 1 + 1e-8))
    assert below.real < 0 < above.real
    assert found.omega == pytest.approx(above.imag, rel=1e-8)
