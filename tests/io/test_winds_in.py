"""Winds from a dataset, however it was opened or built, are those from its file."""

import re

import numpy as np
import pytest
import xarray as xr

from relaxkernel._support.options import as_flags
from relaxkernel.io.hints import Hints
from relaxkernel.io.winds import read_winds, winds_in

DIMS = "t", "level", "lat", "lon"  # only its unit, or its dates, tell that "t" is the time
SHAPE = 2, 4, 6, 8
BELOW_THE_TOP = 500, np.inf


def dataset(**time_attributes):
    random = np.random.default_rng(0)
    fields = {
        "T": (DIMS, random.uniform(900, 1100, SHAPE), {"units": "K"}),
        "u": (DIMS, random.uniform(400, 500, SHAPE), {"units": "m/s"}),
        "v": (DIMS, random.uniform(-50, 50, SHAPE), {"units": "m/s"}),
    }
    axes = {
        "t": ("t", [0, 10], {"units": "days since 2000-01-01", **time_attributes}),
        "level": ("level", [1e2, 1e3, 1e4, 1e5], {"units": "Pa"}),
        "lat": np.arange(-75.0, 90, 30),
        "lon": np.arange(0.0, 360, 45),
    }
    return xr.Dataset(fields, axes)


def with_a_gap(data):
    data["u"][0, 0, 0, 0] = np.nan
    return data


def assert_same(found, expected):
    np.testing.assert_equal(tuple(found), tuple(expected))


@pytest.mark.parametrize("calendar", ["standard", "360_day"])
@pytest.mark.parametrize("opening", [{}, {"chunks": {"t": 1}}, {"decode_cf": False}], ids=str)
def test_an_opened_file(tmp_path, calendar, opening):
    if "chunks" in opening:
        pytest.importorskip("dask")
    path = tmp_path / "winds.nc"
    packing = {"dtype": "i2", "scale_factor": 0.1, "add_offset": 400.0, "_FillValue": -1234}
    with_a_gap(dataset(calendar=calendar)).to_netcdf(path, encoding={"u": packing})
    with xr.open_dataset(path, **opening) as data, xr.open_dataset(path, **opening) as untouched:
        for time in (None, -1):
            found = winds_in(data, Hints(), time, BELOW_THE_TOP)
            assert_same(found, read_winds(path, Hints(), time, BELOW_THE_TOP))
        np.testing.assert_allclose(found.u, dataset()["u"][-1, 1:], atol=0.051)
        with pytest.raises(ValueError, match=r"u\[t=0, level=0, lat=0, lon=0\] is nan"):
            winds_in(data, Hints())
        assert data.chunks == untouched.chunks
        assert data["u"].encoding == untouched["u"].encoding
        xr.testing.assert_identical(data, untouched)


@pytest.mark.parametrize("dtype", ["f8", "f4", "f2", "i4"])
def test_a_dataset_in_memory(dtype):
    data = dataset().astype(dtype).assign_coords(t=np.array([0, 10], "timedelta64[D]"))
    before = data.copy(deep=True)
    found = winds_in(data, Hints())
    for name in "Tuv":
        np.testing.assert_allclose(getattr(found, name), data[name].astype(float).mean("t"))
    for array in found[:6]:
        array[...] = 0
    xr.testing.assert_identical(data, before)
    assert_same(winds_in(data.isel(t=1), Hints()), winds_in(data, Hints(), time=1))


def test_stacked_columns_are_regridded():
    found = winds_in(dataset().stack(cell=("lat", "lon")), Hints(), time=0)
    assert "48 columns" in found.recipes["grid"]
    assert 900 < found.T.min() < found.T.max() < 1100


def test_an_array_is_no_dataset():
    with pytest.raises(TypeError, match="Dataset, got DataArray"):
        winds_in(dataset()["T"], Hints())


@pytest.mark.parametrize(
    ("change", "hints", "in_python", "in_a_command"),
    [
        (lambda d: d.rename(u="east"), {}, "name it with u_var", "name it with --u-var"),
        (lambda d: d.drop_vars("T"), {}, "give temperature_var", "give --temperature-var"),
        (lambda d: d, {"wind_unit": "knots"}, "give wind_unit", "give --wind-unit"),
        (lambda d: d, {"level_axis": 0}, "leave out level_axis", "leave out --level-axis"),
        (with_a_gap, {}, "100 Pa, with top or bottom", "0.001 bar, with --top or --bottom"),
        (
            lambda d: d.rename(T="theta"),
            {},
            "kappa (R/cp) and reference_pressure (Pa)",
            "--kappa R/CP and --reference-pressure BAR",
        ),
        (
            lambda d: d.rename(level="Z").assign_coords(Z=[1, 2, 3, 4]),
            {},
            "give pressure_var='Z', pressure_unit='Pa'",
            "give --pressure-var Z --pressure-unit Pa",
        ),
        (
            lambda d: xr.Dataset(
                {"T": xr.DataArray(np.ones((3, 3, 3))), "P": xr.DataArray([1, 2, 3])}
            ),
            {"pressure_unit": "Pa"},
            "give the axis of the levels, counted from 0, with level_axis=0 or",
            "give `relaxkernel apply` the axis of the levels, counted from 0, with --level-axis 0",
        ),
    ],
)
def test_advice_suits_the_caller(change, hints, in_python, in_a_command):
    data = change(dataset())
    with pytest.raises(ValueError, match=re.escape(in_python)) as error:
        winds_in(data, Hints(**hints))
    assert not re.search("--|apply", str(error.value))
    with as_flags(), pytest.raises(ValueError, match=re.escape(in_a_command)):
        winds_in(data, Hints(**hints))


def test_the_top_that_is_advised_is_in_pascals():
    data = dataset()
    P = data["level"] * xr.ones_like(data["T"]) * np.where(data["lon"] == 0, 8, 1)
    data = data.drop_vars("level").assign(P=(DIMS, P.transpose(*DIMS).values, {"units": "Pa"}))
    with pytest.warns(UserWarning, match="lie above") as notices:
        found = winds_in(data, Hints())
    assert found.recipes["time"] == "the mean of all 2; time picks one"
    top = float(re.search(r": top=(\S+) avoids", str(notices[0].message))[1])
    assert 100 < top < 800
