import numpy as np
import pytest
from scipy.stats import linregress

import eqarchive

RADIUS = 6_371_000
KILOMETRES = [198, 365, 543, 690, 950]


def great_circle(*degrees):
    ends = dict(zip(("lat_1", "lon_1", "lat_2", "lon_2"), np.radians(degrees), strict=True))
    return eqarchive.get("stark:great_circle")(**ends)


def radius_vector(lat, lon):
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def test_paths_anywhere_agree_with_vector_geometry():
    rng = np.random.default_rng(2)
    (lat_1, lat_2), (lon_1, lon_2) = rng.uniform(-1.5, 1.5, (2, 50)), rng.uniform(-np.pi, np.pi, (2, 50))
    start, end = radius_vector(lat_1, lon_1), radius_vector(lat_2, lon_2)
    east = np.cross([0, 0, 1], start)
    bearing = np.arctan2(np.vecdot(end, east), np.vecdot(end, np.cross(start, east))) % (2 * np.pi)
    path = eqarchive.get("stark:great_circle")(lat_1=lat_1, lon_1=lon_1, lat_2=lat_2, lon_2=lon_2)
    assert path.distance == pytest.approx(2 * RADIUS * np.arcsin(np.linalg.norm(end - start, axis=-1) / 2))
    assert path.bearing == pytest.approx(bearing)


@pytest.mark.parametrize(
    ("ends", "arc", "bearing"),
    [
        ((10, 5, 40, 5), 30, 0),
        ((0, 179, 0, -179), 2, 90),
        ((40, 5, 10, 5), 30, 180),
        ((0, 1, 0, -1), 2, 270),
        ((0, 0, 90, 0), 90, 0),
        ((10, 0, 40, -1e-18), 30, 0),
        ((0, 0, 0, 1e-7), 1e-7, 90),
    ],
)
def test_paths_along_the_compass_points(ends, arc, bearing):
    path = great_circle(*ends)
    assert path.distance == pytest.approx(RADIUS * np.radians(arc), rel=1e-9)
    assert path.bearing == pytest.approx(np.radians(bearing), abs=1e-12)


@pytest.mark.parametrize(("ends", "arc"), [((52, 4, 52, 4), 0), ((52, 4, -52, -176), np.pi)])
def test_coincident_and_opposite_places_have_a_distance_but_no_bearing(ends, arc):
    with pytest.warns(eqarchive.DomainWarning, match="no bearing"):
        path = great_circle(*ends)
    assert path.distance == pytest.approx(RADIUS * arc, abs=1e-6)
    assert np.isnan(path.bearing)


def test_a_latitude_in_plain_degrees_is_refused():
    with pytest.raises(eqarchive.DomainError, match=r"lat_1.*radians"):
        eqarchive.get("stark:great_circle")(lat_1=52.1, lon_1=4.3, lat_2=0.9, lon_2=0)


@pytest.mark.parametrize(("k", "m"), [(1.5e15, 3.3), (2.0, 0), (1e-9, -1)])
def test_a_fit_recovers_an_exact_power_law(k, m):
    d = np.array([2e5, 3e5, 9e5])
    line = eqarchive.get("stark:fit_power_law")(d=d, E=k / d**m)
    assert line.k == pytest.approx(k, rel=1e-10, abs=0)
    assert line.m == pytest.approx(m, abs=1e-12)


@pytest.mark.parametrize(
    ("d", "E"),
    [
        ([1e5, 2e5], [1e-3]),
        ([1e5], [1e-3]),
        ([], []),
        ([1e5, 1e5], [1e-3, 2e-3]),
        ([1e5, 2e5], [1e-3, 0]),
        ([1e5, 2e5], [1e-3, np.nan]),
        ([1e5, 1.0001e5], [1, 1e-9]),
    ],
)
def test_points_that_fix_no_line_are_refused(d, E):
    with pytest.raises(eqarchive.Error, match="fit_power_law"):
        eqarchive.get("stark:fit_power_law")(d=d, E=E)


@pytest.mark.parametrize(
    ("percent", "frequency", "levels"),
    [
        (0.1, 774e6, [76.5, 62.0, 52.5, 41.0, 28.5]),
        (1, 774e6, [64.0, 46.0, 24.0, 18.0, 2.0]),
        (10, 560e6, [21.5, 0.5, -18.0]),
        (50, 774e6, [3.5, -18.0]),
    ],
)
def test_best_fit_lines_keep_extrapolated_cells_and_drop_those_below_noise(percent, frequency, levels):
    line = linregress(np.log10(KILOMETRES[: len(levels)]), levels)
    km = np.array([100, 500, 1500])
    with pytest.warns(
        eqarchive.ValidityWarning, match=f"from 198 to {KILOMETRES[len(levels) - 1]} km.* 100 km"
    ):
        got = eqarchive.get("stark:best_fit_field_db")(d=1e3 * km, percent=percent, frequency=frequency)
    assert got == pytest.approx(line.intercept + line.slope * np.log10(km), rel=1e-10)


@pytest.mark.parametrize(("d", "percent"), [("50 km", 0.1), ("951 km", 1), ("400 km", 50)])
def test_the_combined_line_warns_beyond_the_sites_that_it_was_fitted_to(d, percent):
    with pytest.warns(eqarchive.ValidityWarning, match=f"at {d} is an extrapolation"):
        eqarchive.get("stark:combined_fit_field_db")(d=d, percent=percent)


def test_the_combined_median_line_passes_midway_between_the_frequencies():
    got = eqarchive.get("stark:combined_fit_field_db")(d=[198e3, 365e3], percent=50)
    assert got == pytest.approx([(5.0 + 3.5) / 2, (-17.0 - 18.0) / 2])


def test_recomputed_columns_leave_out_sites_below_noise():
    assert list(eqarchive.get("stark:frequency_ratio_db")(percent=50)) == [-1.5, -1.0]
    fading = eqarchive.get("stark:fading_range_db")
    assert list(fading(frequency="560 Mc/s", percent_low=10, percent_high=50)) == [16.5, 17.5]
    assert list(fading(frequency=560e6, percent_low=0.1, percent_high=10)) == [51.5, 58.0, 63.0]


@pytest.mark.parametrize(
    ("percent", "frequency", "complaint"),
    [(5, 560e6, "0.1, 1, 10 or 50"), (1, 560, "560e6 or 774e6"), ([1, 10], 560e6, "one column at a time")],
)
def test_a_column_that_was_not_measured_is_refused(percent, frequency, complaint):
    with pytest.raises(eqarchive.ArgumentError, match=complaint):
        eqarchive.get("stark:best_fit_field_db")(d=5e5, percent=percent, frequency=frequency)


def test_the_potential_index_is_constant_through_well_mixed_air():
    P = np.array([1e5, 9e4, 7e4])
    K = eqarchive.get("stark:potential_refractive_index")(T=290 * (P / 1e5) ** (2 / 7), P=P, e=0.01 * P)
    assert pytest.approx(np.full(3, 77.6 / 290 * (1000 + 4810 * 10 / 290)), rel=1e-12) == K
