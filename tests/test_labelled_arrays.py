"""Arrays with units, named axes or masks give what the plain SI arrays give."""

import functools

import astropy.units as u
import netCDF4
import numpy as np
import pint
import pytest
import unyt
import xarray as xr
from astropy.table import Column, MaskedColumn
from astropy.utils.masked import Masked

from relaxkernel.column import steady_state
from relaxkernel.networks import Kinetics
from tests.support import chemistry

T = np.array([[1100.0, 1300, 1500], [1200, 1400, 1600], [1250, 1450, 1650]])  # (level, lon)
BARS = np.array([10, 1, 0.1])
P = BARS[:, None] * 1e5
DT = 1e4
Quantity = pint.UnitRegistry().Quantity
kinetics = functools.cache(Kinetics)

WITH_UNIT = {
    "xarray": lambda values, unit: xr.DataArray(values, attrs={"units": unit}),
    "astropy": lambda values, unit: values * u.Unit(unit.replace("degC", "deg_C")),
    "column": lambda values, unit: Column(
        np.atleast_1d(values), unit=unit.replace("degC", "deg_C")
    ),
    "pint": Quantity,
    "pint in xarray": lambda values, unit: xr.DataArray(Quantity(values, unit)),
    "unyt": unyt.unyt_array,
}
libraries = pytest.mark.parametrize("tagged", WITH_UNIT.values(), ids=WITH_UNIT)


@pytest.fixture(params=["tsai2018", "coupled", "kinetics"])
def model(request):
    return kinetics() if request.param == "kinetics" else chemistry(scheme=request.param)


def start_and_end(model):
    start = model.equilibrium(T[::-1] + 300, P)
    end = start.copy()
    model.step(end, T, P, DT)
    return start, end


def assert_same(got, expected):
    np.testing.assert_allclose(got, expected, rtol=1e-4, atol=1e-18)


@libraries
def test_units_on_t_and_p(model, tagged):
    x, expected = start_and_end(model)
    air = tagged(T - 273.15, "degC"), tagged(P / 1e5 + 0 * T, "bar")
    assert_same(model.equilibrium(*air), model.equilibrium(T, P))
    model.step(x, *air, DT)
    assert_same(x, expected)


@libraries
def test_the_wrong_kind_of_unit(model, tagged):
    with pytest.raises(ValueError, match=r"P has the unit '(K|kelvin)'.*Pa"):
        model.equilibrium(T, tagged(T, "K"))
    with pytest.raises(ValueError, match=r"T has the unit 'bar'.*K"):
        model.equilibrium(tagged(T, "bar"), P)


@pytest.mark.parametrize("bar", [u.bar, unyt.bar, Quantity(1, "bar")], ids=str)
def test_lists_of_quantities(bar):
    got = chemistry().equilibrium(1500, [value * bar for value in BARS])
    assert_same(got, chemistry().equilibrium(1500, P[:, 0]))


@pytest.mark.parametrize("dt", [2 * u.hour, 2 * unyt.hr, Quantity(2, "hour")], ids=str)
def test_a_unit_on_dt(model, dt):
    x = start_and_end(model)[0]
    expected = x.copy()
    model.step(expected, T, P, 7200)
    model.step(x, T, P, dt)
    assert_same(x, expected)


def test_variables_of_an_open_file(tmp_path):
    with netCDF4.Dataset(tmp_path / "air.nc", "w") as data:
        data.createDimension("level", 3), data.createDimension("lon", 3)
        data.createVariable("T", "f8", ("level", "lon"))[:2] = T[:2]
        data.createVariable("P", "f8", ("level",))[:] = BARS
        data["P"].units = "bar"
        got = chemistry().equilibrium(data["T"], data["P"])
    assert_same(got[:, :2], chemistry().equilibrium(T, P)[:, :2])
    assert got.mask[:, 2].all() and not got.mask[:, :2].any()


@libraries
def test_tracers_must_be_plain_fractions(model, tagged):
    x, expected = start_and_end(model)
    percent = tagged(x * 100, "%")
    with pytest.raises(ValueError, match=r"x has the unit '(%|percent)'.*in place"):
        model.step(percent, T, P, DT)
    fractions = tagged(x, "")
    model.step(fractions, T, P, DT)
    numbers = getattr(fractions, "data", None) if isinstance(fractions, xr.DataArray) else fractions
    assert_same(np.asarray(getattr(numbers, "magnitude", numbers)), expected)


def test_tracers_of_the_other_basis(model):
    x = xr.DataArray(start_and_end(model)[0], attrs={"units": "kg kg-1"})
    with pytest.raises(ValueError, match="by mass"):
        model.step(x, T, P, DT)


def named_air():
    return xr.DataArray(T, dims=("level", "lon")), xr.DataArray(P[:, 0], dims="level")


def test_axes_meet_by_name(model):
    (named_T, named_P), (x, expected) = named_air(), start_and_end(model)
    assert_same(model.equilibrium(named_T, named_P), model.equilibrium(T, P))
    assert_same(model.equilibrium(named_T[0], named_P), model.equilibrium(T[0], P).swapaxes(1, 2))
    assert_same(
        model.equilibrium(named_T[:, 0], named_T.T * 100), model.equilibrium(T[:, 0], T.T * 100)
    )
    model.step(x, named_T, named_P, DT)
    assert_same(x, expected)


@pytest.mark.parametrize("dims", [("gas", "level", "lon"), ("lon", "gas", "level")])
@pytest.mark.parametrize("order", [1, -1])
def test_tracers_with_labels(model, dims, order):
    x, expected = start_and_end(model)
    labelled = xr.DataArray(x, {"gas": list(model.species)}, ("gas", "level", "lon"))
    labelled = labelled[::order].transpose(*dims)
    if model.scheme != "kinetics":
        rates = labelled.copy(data=model.tendencies(labelled, *named_air()))
        np.testing.assert_array_equal(
            rates.transpose("gas", "level", "lon")[::order], model.tendencies(x, T, P)
        )
    model.step(labelled, *named_air(), DT)
    assert_same(x, expected)


def test_a_dataset_of_tracers(model):
    x, expected = start_and_end(model)
    data = xr.Dataset({s: (("level", "lon"), row) for s, row in zip(model.species, x, strict=True)})
    data["CO"] = data["CO"].T
    model.step(data, *named_air(), DT)
    assert_same(x, expected)


def test_axes_that_do_not_match(model):
    (named_T, named_P), (x, _) = named_air(), start_and_end(model)
    named_T["level"], named_P["level"] = BARS, BARS[::-1]
    with pytest.raises(ValueError, match="different coordinates along 'level'"):
        model.equilibrium(named_T, named_P)
    with pytest.raises(ValueError, match="'level' has length 3 in T, 1 in P"):
        model.equilibrium(named_T, named_P[:1])
    x = xr.DataArray(x, dims=("species", "level", "x"))
    with pytest.raises(ValueError, match=r"T has the axes \('level', 'lon'\)"):
        model.step(x, named_T, P, DT)
    x["species"] = ["TiO", *model.species[1:]]
    with pytest.raises(ValueError, match="x has TiO"):
        model.step(x, T, P, DT)


def test_tracers_that_are_not_in_memory(model, tmp_path):
    xr.DataArray(start_and_end(model)[0], name="x").to_netcdf(tmp_path / "x.nc")
    with xr.open_dataset(tmp_path / "x.nc", cache=False) as data:
        with pytest.raises((TypeError, ValueError), match="in memory"):
            model.step(data["x"], T, P, DT)
        model.step(data["x"].load(), T, P, DT)
        assert_same(data["x"], start_and_end(model)[1])


MASKS = {
    "numpy": np.ma.MaskedArray,
    "astropy": Masked,
    "column": lambda values, mask: MaskedColumn(values, mask=mask, copy=False),
}


@pytest.mark.parametrize("masked", MASKS.values(), ids=MASKS)
@pytest.mark.parametrize("fill", [9.97e36, -999])
def test_masked_cells_are_left_alone(model, masked, fill):
    x, expected = start_and_end(model)
    holed_T, holed_P = T.copy(), P.copy()
    x[model.species.index("CO"), 0, 0] = holed_T[1, 2] = holed_P[2] = fill
    alone = np.array([[1, 0, 0], [0, 0, 1], [1, 1, 1]], bool)
    before, arrays = x.copy(), [masked(a, a == fill) for a in (x, holed_T, holed_P)]
    if model.scheme != "kinetics":
        rates = model.tendencies(*arrays)
        assert (rates.mask == alone).all() and np.isfinite(rates.data).all()
    report = model.step(*arrays, DT)
    assert report is None or (report.skipped, report.negative, report.clamped) == (5, 0, 0)
    np.testing.assert_array_equal(x[:, alone], before[:, alone])
    assert_same(x[:, ~alone], expected[:, ~alone])

    alone[0, 0] = False
    equilibrium = model.equilibrium(*arrays[1:])
    assert (equilibrium.mask == alone).all()
    assert_same(equilibrium.data[:, ~alone], model.equilibrium(T, P)[:, ~alone])


def test_one_masked_tracer_in_a_dict(model):
    x, expected = start_and_end(model)
    before, tracers = x.copy(), dict(zip(model.species, x, strict=True))
    tracers["CO"] = np.ma.MaskedArray(tracers["CO"], np.eye(3, dtype=bool))
    model.step(tracers, T, P, DT)
    assert_same(x, np.where(np.eye(3), before, expected))


@libraries
@pytest.mark.filterwarnings("ignore::relaxkernel.column.ColumnWarning")
def test_a_column_with_units(model, tagged):
    levels = np.geomspace(2400, 1000, 8), np.geomspace(1e8, 1e3, 8)
    expected = steady_state(model, *levels, 1e5, 20)
    kzz, gravity = tagged(np.full(8, 1e9), "cm**2/s"), tagged(np.array(2e3), "cm/s**2")
    got = steady_state(model, levels[0], tagged(levels[1] / 1e5, "bar"), kzz, gravity)
    np.testing.assert_allclose(got.x, expected.x, rtol=1e-3, atol=1e-15)
    np.testing.assert_allclose(got.pressure, levels[1])


def test_a_column_needs_every_level_on_one_axis():
    with pytest.raises(ValueError, match="T has masked values"):
        steady_state(chemistry(), np.ma.masked_less(T[0], 1200), P[:, 0], 1e5, 20)
    with pytest.raises(ValueError, match="one value a level"):
        steady_state(chemistry(), named_air()[0][0], named_air()[1], 1e5, 20)


class OldTensor:
    """Like a PyTorch tensor as NumPy 2.0 sees it: DLPack gives it as read-only."""

    def __init__(self, array):
        self.array = array

    def __dlpack_device__(self):
        return self.array.__dlpack_device__()

    def __dlpack__(self, stream=None):
        return self.array.__dlpack__()

    def __array__(self, dtype=None, copy=None):
        return self.array

    def __setitem__(self, index, value):
        self.array[index] = value


@pytest.mark.parametrize("library", ["old", pytest.param("torch", marks=pytest.mark.slow)])
def test_cpu_tensors_are_stepped_in_place(model, library):
    tensor = OldTensor if library == "old" else pytest.importorskip("torch").from_numpy
    x, expected = start_and_end(model)
    model.step(tensor(x), tensor(T), tensor(P), DT)
    assert_same(x, expected)
