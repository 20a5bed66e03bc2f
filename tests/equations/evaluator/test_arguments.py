"""Units, masks and digits that an argument carries reach the result, or the caller is told."""

import astropy.units as u
import numpy as np
import pandas as pd
import pint
import pint_pandas
import pytest
import unyt
import xarray as xr
from astropy.table import Column, MaskedColumn
from astropy.utils.masked import Masked
from numpy.testing import assert_allclose

from eqengine.errors import EquationWarning, UnitError

UNITS = pint_pandas.PintType.ureg
LARGE = 1_700_000_000_000_000_001


@pytest.fixture
def frequency(equation):
    return equation("y = 3e8/L", y={"unit": "Hz"}, L={"unit": "m", "assume": "positive"})


@pytest.fixture
def same(equation):
    return lambda unit: equation("y = 1*x", x={"unit": unit})


@pytest.mark.parametrize(
    ("given", "unit", "expected"),
    [
        (30 * u.cm, "m", 0.3),
        ([1, 3] * u.km, "m", [1000, 3000]),
        ([30 * u.cm, "2 m", 3 * unyt.mm], "m", [0.3, 2, 0.003]),
        (30 * u.deg, "rad", np.pi / 6),
        (17 * u.deg_C, "K", 290.15),
        (2 * u.dB / u.km, "dB/m", 0.002),
        (30 * u.dB(u.mW), "W", 1),
        (5 * u.percent, "1", 0.05),
        (3 * u.cycle / u.s, "Hz", 3),
        (2 * u.Unit("1e3 m"), "m", 2000),
        (Column([1.0, 2.0], unit="kOhm"), "ohm", [1000, 2000]),
        (unyt.unyt_array([1, 2], "MHz"), "Hz", [1e6, 2e6]),
        (unyt.unyt_quantity(17, "degC"), "K", 290.15),
        (36 * unyt.km / unyt.hr, "m/s", 10),
        (2 * unyt.mol, "mol", 2),
        (pd.Series([30.0, 60.0], dtype="pint[cm]"), "m", [0.3, 0.6]),
        (pd.Series([30.0, 60.0], dtype="pint[cm]").array, "m", [0.3, 0.6]),
        (pd.DataFrame({"a": pd.Series([30.0], dtype="pint[cm]"), "b": [2.0]}), "m", [[0.3, 2]]),
        (pd.Series([3 * unyt.cm, 2 * unyt.km], dtype=object), "m", [0.03, 2000]),
        (xr.DataArray(UNITS.Quantity([30.0, 60.0], "cm")), "m", [0.3, 0.6]),
        (xr.DataArray([1.0, 2.0], attrs={"units": "metre"}), "m", [1, 2]),
    ],
)
def test_a_quantity_of_any_known_library_is_converted(same, given, unit, expected):
    assert_allclose(np.asarray(same(unit)(x=given)), expected, rtol=1e-14)


def test_the_result_is_a_quantity_of_the_same_library(frequency):
    assert frequency(L=30 * u.cm).to_value(u.GHz) == pytest.approx(1)
    assert frequency(L=30 * unyt.cm).to_value("GHz") == pytest.approx(1)
    assert frequency.solve("L", y=1 * u.GHz).to_value(u.cm) == pytest.approx(30)
    column = frequency(L=pd.Series([30.0], ["a"], dtype="pint[cm]"))
    assert column.pint.to("GHz").pint.magnitude["a"] == pytest.approx(1)
    assert frequency(L=xr.DataArray(UNITS.Quantity([30.0], "cm"))).data.m_as("GHz") == pytest.approx([1])


def test_hertz_counts_cycles_in_every_library(same):
    with pytest.warns(EquationWarning, match="2π"):
        assert same("rad/s")(x=1 * u.kHz) == pytest.approx(2000 * np.pi)


class Measurement(float):
    units = "cm"


class Readings(np.ndarray):
    unit = "cm"


@pytest.mark.parametrize(
    "given",
    [
        3 * u.kg,
        3 * u.mag,
        3 * unyt.G,
        Measurement(30),
        [Measurement(30), 1.0],
        np.ones(2).view(Readings),
        xr.DataArray([30.0], attrs={"units": "cm"}),
        pint.UnitRegistry().Quantity(3, "s"),
    ],
)
def test_a_unit_that_cannot_be_converted_is_refused(frequency, given):
    with pytest.raises(UnitError, match="L: "):
        frequency(L=given)


@pytest.mark.parametrize(
    "given",
    [
        [np.ma.array([3.0, -999.0], mask=[0, 1])],
        [3.0, np.ma.masked],
        Masked(np.array([3.0, 1e20]), mask=[0, 1]),
        Masked([300.0, 1e20] * u.cm, mask=[0, 1]),
        MaskedColumn([300.0, 1e20], mask=[0, 1], unit="cm"),
        np.ma.array([300.0, 1e20] * u.cm, mask=[0, 1]),
    ],
)
def test_a_mask_survives(frequency, given):
    found = frequency(L=given)
    assert np.ravel(found.mask).tolist() == [False, True]
    assert np.asarray(found).ravel()[0] == pytest.approx(1e8)


def test_a_mask_survives_in_the_truth_of_an_inequality_and_in_lazy_blocks(equation, frequency):
    import dask.array

    given = np.ma.array([3.0, 1.0], mask=[0, 1])
    assert equation("x < z")(x=given, z=5).tolist() == [True, None]
    assert_allclose(frequency(L=dask.array.from_array(given)).compute(), [1e8, np.nan])


@pytest.mark.parametrize(
    "given",
    [
        LARGE,
        str(LARGE),
        np.int64(LARGE),
        [LARGE],
        np.full(3000, LARGE),
        pd.Series([LARGE]),
        np.ma.array([LARGE]),
    ],
    ids=lambda given: type(given).__name__,
)
def test_a_whole_number_keeps_its_digits(equation, given):
    difference = equation("y = a - b", a="integer", b="integer")
    assert difference(a=5, b=3) == 2
    assert np.all(difference(a=given, b=LARGE - 1) == 1)


def test_whole_numbers_of_any_size_keep_their_parity_and_remainders(equation):
    assert equation("y = Mod(n, 7) + (-1)^n")(n=[10**40 + 1, 2.5 + 0.5, 2**63 + 2]).tolist() == [4, 2, 4]


def test_a_whole_number_that_must_be_rounded_is_warned_of(equation):
    with pytest.warns(EquationWarning, match=r"past 2\^53"):
        equation("y = a - b").solve("b", y=1, a=LARGE)
    assert equation("y = a/b").solve("b", y=1, a=10**23) == pytest.approx(1e23)
