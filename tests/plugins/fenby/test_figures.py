"""The figures' data, against the phasor sum and what their captions say."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import eqarchive
from eqarchive_fenby import eqarchive_figures


def panels(name):
    return eqarchive.get(f"fenby:{name}").content()


@pytest.mark.parametrize("name", [function.__name__ for function in eqarchive_figures()])
def test_figure_has_finite_data_or_draws_something(name):
    content = panels(name)
    if isinstance(content, eqarchive.Drawing):
        assert eqarchive.get(f"fenby:{name}").render().axes[0].lines
        return
    for series in (series for panel in content for series in panel.series):
        assert np.shape(series.x) == np.shape(series.y)
        assert np.isfinite(series.y).all()


@pytest.mark.parametrize(
    ("name", "position", "radius", "count", "weight"),
    [
        ("fig2", 0, 2.5, 32, np.ones_like),
        ("fig2", 3, 2.5, 200, np.ones_like),
        ("fig10", 1, 2.5, 200, lambda angle: np.cos(angle) ** 12),
        ("fig11", 0, 2.5, 200, lambda angle: np.sin(angle) ** 2),
        ("fig13", 0, 2.5, 200, lambda angle: np.cos(angle) ** 2),
        ("fig24", 0, 1, 16, lambda angle: np.cos(angle) ** 2),
        ("fig25", 1, 1, 16, lambda angle: np.cos(angle) > -0.01),
    ],
)
def test_both_views_show_the_phasor_sum_in_decibels(phasor_sum, name, position, radius, count, weight):
    assert [panel.polar for panel in panels(name)] == [False, True]
    for series in (panel.series[position] for panel in panels(name)):
        want = np.abs(phasor_sum(radius, count, np.radians(series.x), weight=weight))
        assert_allclose(10 ** (series.y / 20), want, atol=2e-6)


def test_spacing_passes_the_papers_limit_near_five_and_a_half_wavelengths():
    criterion = panels("fig5")[0].series[0]
    assert np.interp(0.45, criterion.y, criterion.x) == pytest.approx(5.5, abs=0.2)
