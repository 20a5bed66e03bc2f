import math

import numpy as np
import pytest
from scipy.optimize import root

import eqarchive

equilibrium = eqarchive.get("mallik:two_mode_equilibrium")
start_up = eqarchive.get("mallik:start_up")

QUINTIC = {"p_1": -0.17, "p_2": -0.18, "k_1": 1.0, "k_2": 1.0, "g_3": 1.3, "g_5": -1.6}
SINES = np.sin(np.linspace(0, 2 * np.pi, 12, endpoint=False))


def growth(amplitudes, p_1, p_2, k_1, k_2, g_3, g_5):
    """The rates of growth of log A and log B, by averaging the valve's current over a grid of both phases."""
    A, B = amplitudes
    V = A * SINES[:, None] + B * SINES
    current = g_3 * V**3 + g_5 * V**5
    F_A, F_B = 2 * np.mean(current * SINES[:, None]), 2 * np.mean(current * SINES)
    return np.array([p_1 + k_1 * F_A / A, p_2 + k_2 * F_B / B])


def newton_from_many_starts(values):
    starts = np.linspace(0.05, 1.5, 9)
    tries = (root(lambda x: growth(x, **values), (A, B), tol=1e-13) for A in starts for B in starts)
    found = {
        tuple(np.abs(t.x).round(6)) for t in tries if np.abs(t.fun).max() < 1e-12 and np.abs(t.x).min() > 1e-4
    }
    return np.reshape(sorted(found), (-1, 2))


@pytest.mark.parametrize(
    ("change", "count"),
    [
        ({}, 4),
        ({"p_2": -0.17}, 4),
        ({"p_2": -0.17 * (1 + 1e-15)}, 4),
        ({"p_1": 0.1, "p_2": 0.1}, 1),
        ({"p_1": -1.0}, 0),
        ({"p_2": 0.18, "k_2": -1.0}, 4),
        ({"p_1": 1.0, "p_2": 1.2, "g_3": -1.0, "g_5": 0.0}, 1),
        ({"p_1": 1.0, "p_2": 1.2, "g_3": -1.0, "g_5": -1e-30}, 1),
        ({"p_1": 1.0, "p_2": 3.0, "g_3": -1.0, "g_5": 0.0}, 0),
        ({"p_1": 1.0, "p_2": 1.2, "g_3": 0.0}, 1),
    ],
)
def test_every_pair_is_found_with_its_stability(change, count):
    values = QUINTIC | change
    got = equilibrium(**values)
    pairs = np.column_stack([got.A, got.B])
    assert len(pairs) == count
    assert pairs == pytest.approx(newton_from_many_starts(values), abs=2e-6)
    for pair, eigenvalue in zip(pairs, got.max_eigenvalue, strict=True):
        slopes = [(growth(pair + d, **values) - growth(pair - d, **values)) / 2e-6 for d in 1e-6 * np.eye(2)]
        assert eigenvalue == pytest.approx(np.linalg.eigvals(slopes * pair).real.max(), abs=1e-7)


def test_real_magnitudes_only_rescale_the_answer():
    volts, rate, gain = 7.0, 3e5, 2e8
    scaled = equilibrium(
        p_1=-0.17 * rate, p_2=-0.18 * rate, k_1=gain, k_2=gain,
        g_3=1.3 * rate / gain / volts**2, g_5=-1.6 * rate / gain / volts**4,
    )  # fmt: skip
    plain = equilibrium(**QUINTIC)
    np.testing.assert_allclose(scaled.A, plain.A * volts, rtol=1e-12)
    np.testing.assert_allclose(scaled.max_eigenvalue, plain.max_eigenvalue * rate, rtol=1e-12)


@pytest.mark.parametrize(
    "change",
    [{"g_3": 0, "g_5": 0}, {"k_1": 0}, {"p_1": 1, "p_2": 2, "g_3": -1, "g_5": 0}],
    ids=["linear valve", "no gain", "on the boundary"],
)
def test_degenerate_valves_have_no_pair(change):
    assert len(equilibrium(**QUINTIC | change).A) == 0


def test_a_continuum_of_equilibria_is_an_error():
    with pytest.raises(eqarchive.DomainError, match="isolated"):
        equilibrium(**QUINTIC | {"p_1": 0, "k_1": 0})


def test_nan_is_refused_by_name():
    with pytest.raises(eqarchive.Error, match="g_5"):
        equilibrium(**QUINTIC | {"g_5": math.nan})


def test_a_linear_valve_gives_the_exponentials_of_the_exact_roots(circuit, exact_roots):
    dee, _, line = exact_roots(**circuit)
    got = start_up(**circuit, g_3=0, g_5=0, A_0=1.0, B_0=0.5, duration=4e-6)
    np.testing.assert_allclose(got.V_k, (np.exp(dee * got.t) + 0.5 * np.exp(line * got.t)).real, atol=1e-3)
    middle = len(got.t) // 2
    want = np.exp(np.real([dee, line]) * got.t[middle]) * [1, 0.5]
    assert [got.A[middle], got.B[middle]] == pytest.approx(want, rel=2e-3)


def test_a_circuit_at_rest_stays_at_rest(circuit):
    assert not start_up(**circuit, g_3=-1e-5, g_5=0, A_0=0, B_0=0, duration=1e-7).V_k.any()


def test_a_valve_that_runs_away_is_reported(circuit):
    with pytest.raises(eqarchive.DomainError, match="without bound"):
        start_up(**circuit, g_3=-1e-3, g_5=0, A_0=5, B_0=0, duration=1e-5)


def test_a_second_of_radio_frequency_is_refused(circuit):
    with pytest.raises(eqarchive.ArgumentError, match="cycles"):
        start_up(**circuit, g_3=0, g_5=0, A_0=1, B_0=0, duration=1.0)
