"""Declaring an explorer, and what the page draws. The bundled ones are tried on the whole site."""

import json
import re
import warnings
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import eqarchive
from eqarchive import Control, Explorer, Panel, Series, View
from eqarchive.extensions import Extensions
from eqarchive.site.content.explorers import explore, explorers_of

STATIC = Path(eqarchive.__file__).with_name("site") / "static"
MODEL = SimpleNamespace(id="notes:gain")
GAIN = Control("g", "Gain", [1, 2, 3], start=2)


def line(model, g):
    return Panel("x", "y", [Series("", [399.9975, 400.0025], [g / 3, np.nan])])


@pytest.mark.parametrize(
    ("declare", "words"),
    [
        (lambda: Control("g g", "Gain", [1, 2]), "identifier"),
        (lambda: Control("g", "", [1, 2]), "needs a label"),
        (lambda: Control("g", "Gain", "12"), "a list of values"),
        (lambda: Control("g", "Gain", [1]), "at least two"),
        (lambda: Control("g", "Gain", [1, 1.0]), "all different"),
        (lambda: Control("g", "Gain", [1, "two"]), "all words or all finite"),
        (lambda: Control("g", "Gain", [1, np.nan]), "all words or all finite"),
        (lambda: Control("g", "Gain", np.ones((2, 2))), "all words or all finite"),
        (lambda: Control("g", "Gain", [1, 2], start=3), "starts at 3, which is not one of 1, 2"),
        (lambda: Explorer(line, line, [GAIN]), "names its model by id"),
        (lambda: Explorer("gain", line, GAIN), "a list of at least one Control"),
        (lambda: Explorer("gain", line, [GAIN, GAIN]), "two controls named 'g'"),
        (lambda: Explorer("gain", lambda g: None, [GAIN]), r"takes \(model, g\)"),
        (lambda: Explorer("gain", line, [Control("g", "Gain", range(2001))]), "2,001 settings"),
    ],
)
def test_a_bad_declaration_is_refused_with_its_cause(declare, words):
    with pytest.raises(eqarchive.PluginError, match=words):
        declare()


@pytest.mark.parametrize(
    ("offered", "words"),
    [
        ([Explorer("amplifer", line, [GAIN])], "no model 'amplifer'. Did you mean 'amplifier'"),
        ([Explorer("amplifier", line, [GAIN]) for _ in range(2)], "two explorers"),
        ([line], "a list of Explorer"),
    ],
)
def test_a_hook_must_offer_one_explorer_for_a_model_of_its_paper(offered, words):
    plugin = type("Plugin", (), {"eqarchive_explorers": eqarchive.hookimpl(lambda self: offered)})()
    paper = replace(eqarchive.paper("pearson"), extensions=Extensions("pearson", "mine", plugin))
    with pytest.raises(eqarchive.PluginError, match=f"plugin 'mine'.*{words}"):
        explorers_of(paper)


def refuse(model, g):
    raise eqarchive.NoSolution("notes:gain: too much")


@pytest.mark.parametrize(
    ("view", "words"),
    [
        (lambda model, g: 1 / (g - 3) and line(model, g), "at g = 3: ZeroDivisionError"),
        (lambda model, g: None, "must return a Panel"),
        (lambda model, g: View(line(model, g), {"Gain": 1j}), "the reading 'Gain'"),
        (lambda model, g: replace(line(model, g), y_limits=(1, 0)), "y_limits must be"),
        (lambda model, g: Panel("x", "y", [Series("", [1], [1], "wavy")]), "the style 'wavy'"),
        (
            lambda model, g: Panel("x", "y", [Series("", *np.random.default_rng(g).random((2, 80_000)))]),
            "1 MB",
        ),
        (refuse, "at g = 2: the page would open with nothing"),
    ],
)
def test_a_view_that_cannot_be_shown_stops_the_build(view, words):
    with pytest.raises(eqarchive.PluginError, match=words):
        explore(MODEL, Explorer("gain", view, [GAIN]))


def test_refusals_and_warnings_reach_the_reader_and_shared_curves_are_kept_once():
    def view(model, g):
        if g == 1:
            warnings.warn("notes:gain: too little", eqarchive.ValidityWarning, stacklevel=1)
        return (refuse if g == 3 else line)(model, g)

    data = json.loads(explore(MODEL, Explorer("gain", view, [GAIN])))
    assert [(len(frame["panels"]), frame["cautions"]) for frame in data["frames"]] == [
        (1, ["too little"]),
        (1, []),
        (0, ["too much"]),
    ]
    assert data["arrays"] == [[399.9975, 400.0025], [0.3333, None], [0.6667, None]]


def drawn(tab, **panel):
    """The points of a curve on a plot 300 pixels square."""
    tab.set_content('<svg width="300" height="300"></svg>')
    for script in ("plot.js", "panel.js"):
        tab.add_script_tag(content=(STATIC / script).read_text("utf-8"))
    panel["series"] = [{"xs": panel.pop("xs"), "ys": panel.pop("ys"), "style": "line", "colour": 0}]
    tab.evaluate("panel => void eqarchive.panel.render(document.querySelector('svg'), panel)", panel)
    return np.array(re.findall(r"[ML](\S+) ([^ML]+)", tab.get_attribute(".series", "d")), float)


def test_a_polar_angle_runs_clockwise_from_the_top_and_a_low_level_stays_at_the_centre(tab):
    points = drawn(tab, xs=[0, 90, 180], ys=[0, -20, -90], polar=True, y_limits=[-40, 0])
    assert points / -points[0, 1] == pytest.approx(np.array([[0, -1], [0.5, 0], [0, 0]]), abs=1e-3)


def test_decades_are_evenly_spaced_on_a_log_axis_and_y_rises(tab):
    points = drawn(tab, xs=[1, 10, 100], ys=[0, 1, 4], log_x=True, y_limits=[0, 4])
    assert points / [points[2, 0], points[0, 1]] == pytest.approx(
        np.array([[0, 1], [0.5, 0.75], [1, 0]]), abs=1e-3
    )


def test_equal_aspect_keeps_a_square_square(tab):
    corner, right, top = drawn(tab, xs=[0, 1, 0], ys=[0, 0, 1], equal_aspect=True)
    assert right[0] - corner[0] == pytest.approx(corner[1] - top[1], abs=0.2)
