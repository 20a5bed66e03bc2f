import numpy as np
import pytest

import eqarchive


def half_power_width(series):
    x, y = np.asarray(series.x), np.asarray(series.y)
    return np.ptp(x[y >= 20 - 10 * np.log10(2) - 1e-6])


def test_the_errata_are_two_unnumbered_lines():
    corrected = {item.label for item in eqarchive.paper("pearson") if item.status == "corrected"}
    assert corrected == {"angular_frequency", "l2_twice_l1"}


def test_only_the_absent_numbered_equations_are_reconstructed():
    paper = eqarchive.paper("pearson")
    assert [n for n in range(1, 14) if paper[n].status != "as_read"] == [10, 11, 12]
    assert {paper[n].status for n in (10, 11, 12)} == {"reconstructed"}


def test_a_printed_value_that_is_allowed_a_tolerance_says_why():
    loose = [e for e in eqarchive.paper("pearson").file.examples if e.printed and (e.atol or 0) > 1e-9]
    assert loose
    assert [example.id for example in loose if not example.note] == []


def test_the_numbers_worked_from_the_lost_equation_are_held_to_their_last_digit():
    worked = [e for e in eqarchive.paper("pearson").file.examples if (e.equation or "").startswith("simple_")]
    assert [(e.printed, e.atol, e.rtol) for e in worked] == [(True, None, None)] * 4


def test_the_noise_curve_passes_through_the_design_point():
    (panel,) = eqarchive.get("pearson:fig1").content()
    curve = panel.series[0]
    assert np.interp(20, curve.x, curve.y) == pytest.approx(10 * np.log10(1.1))


def test_both_response_curves_have_the_measured_gain_and_bandwidth():
    (panel,) = eqarchive.get("pearson:fig4").content()
    assert [np.max(curve.y) for curve in panel.series] == pytest.approx([20, 20])
    assert [half_power_width(curve) for curve in panel.series] == pytest.approx([5, 5])


def test_staggering_widens_the_plotted_response():
    (panel,) = eqarchive.get("pearson:staggered_responses").content()
    widths = [half_power_width(curve) for curve in panel.series]
    assert widths == pytest.approx([5, 5 * np.sqrt(10), 5 * 4.47], abs=0.2)
