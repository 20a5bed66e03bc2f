"""Equations and models among the caller's own tools: pint, pandas, xarray, dask, pickle, threads and help."""

import inspect
import math
import pickle
import pydoc
from concurrent.futures import ThreadPoolExecutor

import dask.array as da
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from distributed import Client, LocalCluster
from numpy.testing import assert_allclose
from scipy import optimize, special

import eqarchive
from eqengine.numeric import blocks

FIXED = {"r": 1, "f_1": 400e6, "f_2": 8000e6}
HALF_POWER = optimize.brentq(lambda x: special.j0(x) - math.sqrt(0.5), 0, 2, xtol=1e-15)


def noise_factor(R_g):
    return (1 + 1 / R_g) * 1.05


def beamwidth(radius):
    return 4 * np.arcsin(HALF_POWER / (4 * np.pi * radius))


@pytest.fixture
def noise():
    return eqarchive.get("pearson:1")


@pytest.fixture
def ring():
    return eqarchive.get("fenby:beamwidth")


def test_quantities_in_give_quantities_of_the_same_registry_out(noise, ring):
    units = pint.UnitRegistry()
    source = noise.solve(
        "R_g", F=noise_factor(20), r=1000 * units.milliohm, f_1="400 Mc/s", f_2=8 * units.GHz
    )
    assert (source + 1 * units.ohm).to("ohm").magnitude == pytest.approx(21)
    width = ring(radius=250 * units.cm, wavelength="1 m").horizontal
    assert width.to(units.deg).magnitude == pytest.approx(math.degrees(beamwidth(2.5)))


def test_a_range_may_carry_units():
    line = eqarchive.get("pearson:6")
    found = line.roots("l", within=("0 cm", "70 cm"), wavelength="1 m", omega=1e9, C_0="10 pF", Z_0=100)
    assert_allclose(found, [1 / 8, 5 / 8], rtol=1e-12)


def test_series_keep_and_align_their_labels(noise, ring):
    R_g = pd.Series([10.0, 20.0], index=["a", "b"])
    pd.testing.assert_series_equal(noise(R_g=R_g, **FIXED), noise_factor(R_g).rename("F"))
    r = pd.Series([2, 1, 5], index=["b", "a", "c"])
    expected = ((1 + r / R_g) * 1.05).rename("F")
    pd.testing.assert_series_equal(noise(R_g=R_g, **FIXED | {"r": r}), expected)
    pd.testing.assert_series_equal(noise.solve("R_g", F=noise_factor(R_g), **FIXED), R_g.rename("R_g"))
    pd.testing.assert_series_equal(
        ring(radius=R_g, wavelength=1).horizontal, beamwidth(R_g).rename("horizontal")
    )


def test_frames_nullable_columns_and_masks_pass_through(noise):
    frame = pd.DataFrame({"low": [5.0, 10.0], "high": [20.0, 40.0]})
    pd.testing.assert_frame_equal(noise(R_g=frame, **FIXED), noise_factor(frame))
    assert_allclose(noise(R_g=pd.Series([20, None], dtype="Int64"), **FIXED), [noise_factor(20), np.nan])
    assert noise(R_g=np.ma.array([20, -1], mask=[False, True]), **FIXED).tolist() == [noise_factor(20), None]


def test_data_arrays_broadcast_by_name(noise):
    R_g = xr.DataArray([10.0, 20.0], coords={"source": ["a", "b"]})
    r = xr.DataArray([1.0, 2.0, 3.0], dims="diode")
    found = noise(R_g=R_g, **FIXED | {"r": r})
    xr.testing.assert_allclose(found.transpose("diode", "source"), (1 + r / R_g) * 1.05)
    assert found.name == "F"


def test_a_sequence_is_the_last_dimension_of_a_data_array():
    psi = xr.DataArray([[0, 0, 0], [0, np.pi, 0]], coords={"case": [1, 2], "element": [0, 1, 2]})
    xr.testing.assert_allclose(eqarchive.get("fenby:28")(omega=1, t=0, psi=psi), np.cos(psi).sum("element"))


def test_dask_arrays_stay_lazy(noise, ring):
    def refuse(block):
        raise AssertionError("computed too soon")

    never = da.ones(4, chunks=2).map_blocks(refuse, meta=np.array(()))
    lazy = [
        noise(R_g=never, **FIXED),
        noise.solve("R_g", F=never, **FIXED),
        ring(radius=never, wavelength=1).vertical,
    ]
    lazy.append(noise(R_g=xr.DataArray(never, dims="x"), **FIXED).data)
    assert [result.chunks for result in lazy] == [((2, 2),)] * 4


def test_a_sweep_runs_on_a_cluster_of_processes(noise, ring):
    R_g, r = da.linspace(5, 50, 40, chunks=10), np.array([[1.0], [2.0]])
    factors = noise(R_g=R_g, **FIXED | {"r": r})
    work = factors, noise.solve("R_g", F=factors[0], **FIXED), ring(radius=R_g, wavelength=1).horizontal
    local = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "scheduler_port": 0}
    with LocalCluster(**local, dashboard_address="127.0.0.1:0") as cluster, Client(cluster) as client:
        found = client.compute(work, sync=True)
    values = np.linspace(5, 50, 40)
    for got, expected in zip(found, [(1 + r / values) * 1.05, values, beamwidth(values)], strict=True):
        assert_allclose(got, expected, rtol=1e-10)


def test_entries_pickle_after_use(noise, ring):
    noise(R_g=20, **FIXED), ring(radius=2, wavelength=1)
    noise, ring = pickle.loads(pickle.dumps((noise, ring)))
    assert noise(R_g=20, **FIXED) == pytest.approx(noise_factor(20))
    assert ring(radius=2, wavelength=1).horizontal == pytest.approx(beamwidth(2))


def test_threads_share_an_equation_from_its_first_call():
    pattern = pickle.loads(pickle.dumps(eqarchive.get("fenby:universal_pattern")))

    def there_and_back(seed):
        x = np.random.default_rng(seed).uniform(0.5, 3, 2 * blocks.SIZE + 9000 if seed % 2 else 5)
        values = pattern(x=x)
        return np.allclose(values, special.jv(0, x)) and np.allclose(
            pattern.solve("x", D=values[:300]), x[:300]
        )

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(there_and_back, range(8)))


def test_help_and_signature_show_arguments_and_units(noise, ring):
    assert str(inspect.signature(noise)) == "(*, r: 'ohm', R_g: 'ohm', f_1: 'Hz', f_2: 'Hz')"
    assert list(inspect.signature(ring).parameters) == ["radius", "wavelength"]
    assert "f_1 : Hz, positive" in pydoc.render_doc(noise)
    assert "horizontal : rad" in pydoc.render_doc(ring)
    assert "One relation" in pydoc.render_doc(eqarchive.Equation)


@pytest.mark.parametrize(
    ("args", "message"),
    [
        ({"radius": 1}, "needs wavelength"),
        ({"radius": 1, "wavelenght": 1}, "Did you mean 'wavelength'"),
        ({"radius": "1 s", "wavelength": 1}, "radius: it is in m"),
        ({"radius": [1, -1], "wavelength": 1}, "must be positive, not -1"),
        ({"radius": math.nan, "wavelength": 1}, "must be a number"),
        ({"radius": [1, 2], "wavelength": [1, 2, 3]}, "broadcast"),
    ],
)
def test_a_model_names_a_bad_argument(ring, args, message):
    with pytest.raises(eqarchive.Error, match=message):
        ring(**args)


def test_units_that_do_not_cohere_are_reported_once(tmp_path):
    path = tmp_path / "mixed.yaml"
    path.write_text(
        "format: 1\nid: mixed\ntitle: Mixed units\nsymbols:\n"
        "  f: {meaning: frequency, unit: MHz}\n  T: {meaning: period, unit: s}\n"
        "equations:\n  - {id: 1, relation: T = 1/f}\n"
    )
    period = eqarchive.load(path)["1"]
    with pytest.warns(eqarchive.EquationWarning, match="differ by a factor"):
        period(f=2)
    assert period(f=4) == 0.25
