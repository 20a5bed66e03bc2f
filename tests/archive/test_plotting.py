import io
import math

import pytest

from eqarchive import Panel, PluginError, Series
from eqarchive.plotting.render import render


def test_a_polar_panel_takes_degrees_and_stops_at_its_centre():
    series = Series("pattern", [0, 90], [0, -80])
    (axes,) = render([Panel("bearing (deg)", "level (dB)", [series], polar=True, y_limits=(-30, 0))]).axes
    assert axes.lines[0].get_xydata().tolist() == [[0, 0], [math.pi / 2, -30]]


def test_labels_are_never_read_as_mathematics():
    label = r"$\nosuchmacro$"
    figure = render(
        [Panel(label, label, [Series(label, [1, 2], [3, 4])], title=label, notes=[(1, 3, label)])]
    )
    figure.savefig(svg := io.StringIO(), format="svg")
    assert svg.getvalue().count(label) == 5


@pytest.mark.parametrize(("y", "message"), [([1j, 2], "complex"), ([1, 2, 3], "shape")])
def test_a_series_that_cannot_be_plotted_is_named(y, message):
    with pytest.raises(PluginError, match=f"'gain'.*{message}"):
        render([Panel("x", "y", [Series("gain", [1, 2], y)])])
