import numpy as np
import pytest

import eqarchive


def allan_by_averaging(y, m):
    averages = np.convolve(y, np.ones(m) / m, mode="valid")
    return np.sqrt(np.mean((averages[m:] - averages[:-m]) ** 2) / 2)


@pytest.mark.parametrize(
    ("station", "days"), [("gbr", [8, 12, 13]), ("msf", [6, 12, 26]), ("droitwich", [12, 24])]
)
def test_days_without_a_reading_are_flagged_gaps(station, days):
    table = eqarchive.get("npl:deviations")
    assert list(table["day"][np.isnan(table[station])]) == days
    assert all(table.column(station).flags[day - 1] for day in days)


@pytest.mark.parametrize(("station", "days"), [("gbr", [14, 20, 21]), ("msf", [10, 13])])
def test_restored_signs_are_flagged(station, days):
    flags = eqarchive.get("npl:deviations").column(station).flags
    assert [day for day, marks in enumerate(flags, start=1) if "sign_restored" in marks] == days


@pytest.mark.parametrize(
    ("f_nominal", "first_day", "last_day", "parts"),
    [
        (16e3, 7, 9, [-149.9, -149.9]),
        (16e3, 20, 20, [-149.8]),
        (60e3, 10, 13, [-150.1, -150.7, -149.2]),
        (200e3, 22, 26, [1, 0, -1, -2]),
    ],
)
def test_a_mean_counts_both_end_days_and_zeros_but_not_gaps(f_nominal, first_day, last_day, parts):
    mean = eqarchive.get("npl:mean_deviation")(f_nominal=f_nominal, first_day=first_day, last_day=last_day)
    assert mean / 1e-10 == pytest.approx(np.mean(parts), rel=1e-12)


@pytest.mark.parametrize(
    ("f_nominal", "first_day", "last_day", "complaint"),
    [
        (16, 1, 30, "no station"),
        (16e3, 0, 30, "first_day"),
        (16e3, 1, 31, "last_day"),
        (16e3, 1.5, 30, "first_day"),
        (16e3, 9, 3, "in order"),
        (16e3, 12, 13, "no reading"),
        (200e3, 24, 24, "no reading"),
        ([16e3, 60e3], 1, 30, "one station"),
    ],
)
def test_a_mean_of_nothing_is_refused(f_nominal, first_day, last_day, complaint):
    with pytest.raises(eqarchive.Error, match=complaint):
        eqarchive.get("npl:mean_deviation")(f_nominal=f_nominal, first_day=first_day, last_day=last_day)


@pytest.mark.parametrize("m", [1, 2, 7, 50])
def test_the_allan_deviation_agrees_with_moving_averages(m):
    y = np.random.default_rng(3).normal(size=100)
    assert eqarchive.get("npl:allan_deviation")(y=y, m=m) == pytest.approx(
        allan_by_averaging(y, m), rel=1e-11
    )


def test_a_large_offset_does_not_swamp_a_long_record():
    y = 1 + 1e-12 * np.random.default_rng(4).normal(size=100_000)
    expected = allan_by_averaging(y - 1, 4)
    assert eqarchive.get("npl:allan_deviation")(y=y, m=4) == pytest.approx(expected, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("y", "m"), [([1, 2, 3], 2), ([], 1), ([1, np.nan, 3], 1), ([1, 2], 0), ([1, 2, 3, 4], 1.5), (1.0, 1)]
)
def test_readings_with_no_allan_deviation_are_refused(y, m):
    with pytest.raises(eqarchive.Error, match="allan_deviation"):
        eqarchive.get("npl:allan_deviation")(y=y, m=m)


def test_a_tiny_offset_keeps_its_digits():
    offset = eqarchive.get("npl:frequency_offset")(f_nominal=16e3, y=-1.5e-15)
    assert offset == pytest.approx(-2.4e-11, rel=1e-14, abs=0)


def test_the_daily_plot_is_in_the_printed_unit_and_breaks_at_gaps():
    low_frequency, droitwich = eqarchive.get("npl:daily_deviations").content()
    assert low_frequency.series[0].y[6:9] == pytest.approx([-149.9, np.nan, -149.9], nan_ok=True)
    assert droitwich.series[0].y[-1] == pytest.approx(-6)


def test_the_stability_plot_uses_the_unbroken_run_of_gbr():
    (panel,) = eqarchive.get("npl:gbr_stability").content()
    parts = eqarchive.get("npl:deviations")["gbr"][13:] / 1e-10
    assert panel.series[0].y == pytest.approx([allan_by_averaging(parts, m) for m in range(1, 6)])
