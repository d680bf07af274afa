from pathlib import Path

import netCDF4
import numpy as np
import pytest
import xarray as xr

from relaxkernel import fields
from tests.support import chemistry, hd209458b, random_air, third_party

T = random_air((3, 4, 5), T=(900, 2500))[0]
P = np.array([1e6, 1e4, 1e2])
DIMS = ("level", "lat", "lon")
PLAIN = {"T": (DIMS, T, {"units": "K"}), "P": ("level", P, {"units": "Pa"})}


def run(cli, variables, *flags, **saving):
    xr.Dataset(variables).to_netcdf("in.nc", **saving)
    return cli("apply", "in.nc", "--output", "out.nc", *flags)


def output(outcome, suffix=""):
    assert outcome.status == 0, outcome.err
    data = xr.load_dataset("out.nc", decode_timedelta=False)
    return np.array([data[name + suffix].transpose(*DIMS) for name in chemistry().species])


@pytest.mark.slow
def test_real_gcm_output(cli, monkeypatch):
    monkeypatch.setattr(fields, "CHUNK_CELLS", 1000)
    outcome = cli("apply", third_party("gcm/hd209458b.nc"), "--output", "out.nc", "--dt", 100)
    T, P = hd209458b()
    assert f"{(T > 6000).sum()} cells lie outside" in outcome.out
    data = xr.load_dataset("out.nc", decode_timedelta=False)
    assert all(np.isfinite(variable).all() for variable in data.values())
    np.testing.assert_array_equal(data["CH4_eq"], chemistry().equilibrium(T, P)[0])
    np.testing.assert_array_equal(data["N2_timescale"], chemistry().timescales(T, P)[5])
    np.testing.assert_array_equal(data["CO2"], data["CO2_eq"])
    assert (data.Conventions, data.relaxkernel_format_version) == ("CF-1.8", 1)
    assert data["lat"].units == "degrees_north"


@pytest.mark.parametrize(
    ("variables", "flags"),
    [
        (
            {
                "TEMP": (DIMS, T - 273.15, {"units": "degC"}),
                "level": ("level", P / 100, {"units": "hPa"}),
            },
            [],
        ),
        (
            {
                "ta": (DIMS, T, {"units": "Kelvin"}),
                "pres": ("level", P * 10, {"units": "dyne/cm^2"}),
            },
            [],
        ),
        (
            {
                "T": (DIMS, 2 * T, {"long_name": "potential_temperature", "units": "K"}),
                "a": (DIMS[::-1], T.T, {"standard_name": "air_temperature"}),
                "b": ("level", P / 1e5, {"standard_name": "air_pressure", "units": "bar"}),
                "p": ("half", [1.0, 2, 3, 4], {"units": "Pa"}),
            },
            [],
        ),
        (
            {"a": (DIMS, T), "b": ("level", P / 1e5)},
            ["--temperature-var", "a", "--pressure-var", "b", "--pressure-unit", "bar"],
        ),
    ],
)
def test_spellings_and_units(cli, variables, flags):
    expected = chemistry().equilibrium(T, P[:, None, None])
    np.testing.assert_allclose(output(run(cli, variables, *flags), "_eq"), expected, rtol=1e-4)


@pytest.mark.parametrize(
    ("changes", "flags", "words"),
    [
        ({"T": (DIMS, T, {"standard_name": "air_potential_temperature"})}, [], ["potential"]),
        (
            {"T": (DIMS, T, {"description": "perturbation potential temperature"})},
            [],
            ["potential"],
        ),
        ({"THETA": (DIMS, T)}, ["--temperature-var", "THETA"], ["potential"]),
        ({"T": (DIMS, T, {"units": "degF"})}, [], ["degF"]),
        ({"temp": (DIMS, T)}, [], ["--temperature-var"]),
        ({"P": ("level", P)}, [], ["--pressure-unit"]),
        ({"P": ("half", [1.0, 2], {"units": "Pa"})}, [], ["--pressure-var"]),
        ({"P": ("level", [1e5, 0, 1], {"units": "Pa"})}, [], ["P[level=1] is 0"]),
        ({"CH4": (DIMS, T, {"units": "cm-3"})}, ["--dt", 1], ["cm-3"]),
        (
            {"CH4": (DIMS, T, {"units": "kg/kg"}), "CO": (DIMS, T, {"units": "ppmv"})},
            ["--dt", 1],
            ["basis"],
        ),
        ({}, ["--dt", -1], ["--dt"]),
        ({}, ["--pressure-var", "q"], ["'q'"]),
    ],
)
def test_refusals(cli, changes, flags, words):
    run(cli, PLAIN | changes, *flags).refused(*words)
    assert [path.name for path in Path().iterdir()] == ["in.nc"]


@pytest.mark.parametrize(
    ("unit", "scale", "basis"), [("ppmv", 1e-6, "volume"), ("kg kg-1", 1, "mass")]
)
def test_tracers_advance(cli, unit, scale, basis):
    chem = chemistry(basis=basis)
    x = chem.equilibrium(T, P[:, None, None])
    x[0] = 1e-4
    chem.step(x, T, P[:, None, None], 1e4)
    tracers = {"q_ch4": (DIMS, np.full(T.shape, 1e-4 / scale), {"units": unit})}
    tracers["N2"] = DIMS, T, {"units": "s-2"}
    np.testing.assert_allclose(output(run(cli, PLAIN | tracers, "--dt", 1e4)), x, rtol=1e-12)


@pytest.mark.parametrize(
    ("hole", "attributes", "encoding"),
    [
        (np.nan, {}, {"_FillValue": -999.0}),
        (np.nan, {}, {"dtype": "i2", "scale_factor": 0.1, "_FillValue": -1}),
        (netCDF4.default_fillvals["f4"], {}, {"dtype": "f4", "_FillValue": None}),
        (1e20, {"valid_range": [0.0, 1e4]}, {}),
    ],
)
def test_missing_values_stay_missing(cli, hole, attributes, encoding):
    holed, CO = T.copy(), np.full(T.shape, 1e-4)
    holed[1, 2, 3], CO[0, 0, 0] = hole, np.nan
    variables = PLAIN | {"T": (DIMS, holed, attributes), "CO": (DIMS, CO)}
    outcome = run(cli, variables, "--dt", 1, encoding={"T": encoding})
    assert "1 missing" in outcome.out
    assert np.argwhere(np.isnan(output(outcome, "_timescale")[0])).tolist() == [[1, 2, 3]]
    assert np.argwhere(np.isnan(output(outcome)[1])).tolist() == [[0, 0, 0], [1, 2, 3]]


@pytest.mark.parametrize("form", ["NETCDF3_CLASSIC", "NETCDF3_64BIT", "NETCDF4"])
def test_a_truncated_file(cli, form):
    assert run(cli, PLAIN, format=form).status == 0
    before = Path("out.nc").read_bytes()
    Path("in.nc").write_bytes(Path("in.nc").read_bytes()[:-8])
    cli("apply", "in.nc", "--output", "out.nc").refused("in.nc")
    assert Path("out.nc").read_bytes() == before


def test_the_input_is_never_replaced(cli):
    xr.Dataset(PLAIN).to_netcdf("in.nc")
    cli("apply", "in.nc", "--output", "./in.nc").refused("input file")


@pytest.mark.parametrize("cells", [1, 4, 5, 11, 20, 59, 1000])
def test_windows_cover_the_grid_once(cells):
    visits = np.zeros(T.shape)
    for window in fields.windows(T.shape, cells):
        assert visits[window].size <= cells
        visits[window] += 1
    assert (visits == 1).all()


def test_the_coupled_scheme_takes_no_other_letter_for_a_tracer(cli):
    others = {"H": "m", "N": "1/s", "c": "1", "XC": "degrees_east", "QC": "kg/kg"}
    variables = {name: (DIMS, T, {"units": unit}) for name, unit in others.items()}
    variables["O"] = DIMS, 0 * T, {"units": "mol/mol"}
    outcome = run(cli, PLAIN | variables, "--scheme", "coupled", "--dt", 100)
    assert "by volume: O from 'O'; CH4" in outcome.out, outcome.err
    expected = chemistry(scheme="coupled").equilibrium(T, P[:, None, None])
    np.testing.assert_allclose(output(outcome, "_eq"), expected[:6], rtol=1e-6)
    again = cli("apply", "out.nc", "--output", "again.nc", "--scheme", "coupled", "--dt", 1)
    assert "H from 'H'" in again.out and "equilibrium" not in again.out
