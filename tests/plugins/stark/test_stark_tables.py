import re

import numpy as np
import pytest

import eqarchive


def flagged(table, flag):
    return {
        (name, row)
        for name, column in table.columns.items()
        for row, flags in enumerate(column.flags)
        if flag in flags
    }


def test_the_one_erratum_is_a_cell_of_table_5():
    assert [item.label for item in eqarchive.paper("stark") if item.status == "corrected"] == ["table5"]
    table = eqarchive.get("stark:table5")
    (correction,) = table.corrections
    assert table[correction.column][0] == 21.5 - 5.0
    assert table.as_source_reads(correction)[correction.column][0] == 21.0


def test_levels_below_noise_are_flagged_gaps_and_not_zeros():
    table = eqarchive.get("stark:table3")
    levels = [name for name in table.columns if name.startswith("E")]
    gaps = {(name, row) for name in levels for row in np.flatnonzero(np.isnan(table[name]))}
    assert len(gaps) == 10
    assert gaps == flagged(table, "below_noise")


def test_extrapolated_levels_are_flagged():
    assert flagged(eqarchive.get("stark:table3"), "extrapolated") == {
        ("E560_50", 1),
        ("E774_50", 1),
        ("E560_10", 2),
        ("E774_10", 2),
        ("E774_1", 4),
    }


def test_decimal_coordinates_are_the_printed_positions():
    table = eqarchive.get("stark:table2")
    degrees = [
        [
            (int(d) + int(m) / 60 + int(s) / 3600) * (-1 if side == "W" else 1)
            for d, m, s, side in re.findall(r"(\d+)° (\d+)′ (\d+)″ ([NEW])", position)
        ]
        for position in table["position"]
    ]
    assert np.column_stack([table["latitude"], table["longitude"]]) == pytest.approx(
        np.array(degrees), abs=5e-7
    )


def test_the_doubtful_june_cells_are_those_off_the_half_decibel_steps():
    table = eqarchive.get("stark:table10")
    off_step = set()
    for name in (name for name in table.columns if name.startswith("X")):
        steps = 2 * (table[name] + table["free_space"])
        off_step |= {(name, row) for row in np.flatnonzero(np.abs(steps - steps.round()) > 1e-6)}
    assert len(off_step) == 3
    assert off_step == flagged(table, "doubtful")


def test_the_map_puts_each_site_near_its_printed_distance_and_bearing():
    (panel,) = eqarchive.get("stark:fig1").content()
    east, north = np.array([(path.x[-1], path.y[-1]) for path in panel.series if path.label]).T
    assert np.hypot(east, north) == pytest.approx([198, 365, 543, 690, 950], rel=0.025)
    assert np.degrees(np.arctan2(east, north)) % 360 == pytest.approx([295, 309, 317, 326, 342], abs=1)


def test_the_time_plot_marks_extrapolated_levels_as_hollow():
    at_560, _ = eqarchive.get("stark:fig2").content()
    hollow = np.concatenate([series.y for series in at_560.series if series.style == "hollow"])
    assert list(hollow[np.isfinite(hollow)]) == [-17.0, -18.0]


def test_best_fit_lines_stop_at_the_last_site_above_the_noise():
    for panel in eqarchive.get("stark:fig3").content():
        ends = {series.label: series.x[-1] for series in panel.series if "%" in series.label}
        assert ends == {"0.1%": 950, "1%": 950, "10%": 543, "50%": 365}


def test_the_june_figures_add_back_the_free_space_field():
    happisburgh, _ = eqarchive.get("stark:fig4").content()
    (comparison,) = eqarchive.get("stark:fig5").content()
    assert happisburgh.series[0].y == pytest.approx([74.5, 73, 58, 14])
    assert comparison.series[0].y == pytest.approx([78, 76.5, 61.5, 16.5])
