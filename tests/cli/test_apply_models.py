"""``apply`` on files as models write them. Advice in an error is tested by following it."""

import re
import tracemalloc
from pathlib import Path

import netCDF4
import numpy as np
import pytest
import xarray as xr

from relaxkernel import fields
from relaxkernel.io.profiles import read_profile
from tests.support import CASES, chemistry, third_party

CONSTANTS = "--kappa", 0.2857, "--reference-pressure", 1
ON_THREE_LEVELS = [4.467e-4, 1.228e-4, 2.027e-6]


@pytest.fixture
def apply(cli):
    def run(source, *flags):
        if isinstance(source, xr.Dataset):
            source.to_netcdf("in.nc")
            source = "in.nc"
        return cli("apply", source, "--output", "out.nc", "--scheme", "tsai2018", *flags)

    return run


@pytest.fixture
def result(cli, apply):
    """The output of a run, which must give the same chemistry when it is read with no flag."""

    def run(source, *flags):
        outcome = apply(source, *flags)
        assert outcome.status == 0, outcome.err
        again = cli("apply", "out.nc", "--output", "again.nc", "--scheme", "tsai2018")
        assert (again.status, again.err) == (0, "")
        first, second = (
            xr.load_dataset(name, decode_times=False) for name in ("out.nc", "again.nc")
        )
        if "--dt" not in flags:
            xr.testing.assert_equal(first["CH4_eq"], second["CH4_eq"])
        return first.assign_attrs(said=outcome.out, warned=outcome.err)

    return run


def assert_close(got, expected):
    np.testing.assert_allclose(got, expected, rtol=1e-3)


def test_fms_nominal_levels(result):
    data = result(CASES / "fms_nominal_pfull.nc")
    assert_close(data["CH4_eq"][:, 1], [1.839e-7, 2.051e-5, 2.324e-4])
    assert_close(data["air_pressure"][:, 1], [3e3, 3.3e4, 1.8e5])
    assert "pressure: pk + bk * ps, as the mean of each layer's edges" in data.said


def test_cam_hybrid_levels(result):
    data = result(CASES / "cam_hybrid_levels.nc")
    assert_close(data["CH4_eq"][:, 0], [2.044e-8, 1.539e-4, 4.427e-4])
    assert "temperature: T (K)\npressure: hyam * P0 + hybm * PS\n" in data.said


def test_unnamed_axes(apply, result):
    source, unit = CASES / "hdf5_equal_axis_lengths.h5", ("--pressure-unit", "Pa")
    apply(source).refused("--pressure-unit")
    apply(source, *unit).refused("--level-axis 0 or --level-axis 2")
    expected = [4.651e-4, 1.228e-4, 2.044e-8]
    assert_close(result(source, *unit, "--level-axis", 2)["CH4_eq"][0, 0], expected)
    assert_close(result(source, *unit, "--level-axis", -1)["CH4_eq"][0, 0], expected)
    assert_close(result(source, *unit, "--level-axis", 0)["CH4_eq"][:, 0, 0], expected)
    apply(source, *unit, "--level-axis", 1).refused("no pressure")
    apply(source, *unit, "--level-axis", 3).refused("3 axes")


@pytest.mark.parametrize("name", ["potential_temperature.nc", "exner_pressure.nc"])
def test_constants_are_asked_for(apply, result, name):
    apply(CASES / name).refused("--kappa R/CP and --reference-pressure BAR")
    apply(CASES / name, *CONSTANTS[:2]).refused("model's --reference-pressure BAR")
    apply(CASES / name, *CONSTANTS[2:]).refused("model's --kappa R/CP\n")
    assert not list(Path().iterdir())
    data = result(CASES / name, *CONSTANTS)
    assert_close(data["CH4_eq"], ON_THREE_LEVELS)
    assert_close(data["air_pressure"], [1e6, 1e5, 1e4])
    assert "0.2857" in data.said and "1 bar" in data.said and not data.warned


@pytest.mark.parametrize("unit", [(), ("--pressure-unit", "Pa")])
@pytest.mark.parametrize(
    ("name", "impostor", "reason"),
    [
        ("cam_hybrid_levels.nc", "PS", "surface pressure"),
        ("cam_hybrid_levels.nc", "lev", "sigma"),
        ("cam_hybrid_levels.nc", "P0", "every level"),
        ("cam_hybrid_levels.nc", "hyam", "coefficient"),
        ("cam_hybrid_levels.nc", "T", "no pressure"),
        ("fms_nominal_pfull.nc", "pfull", "nominal"),
        ("fms_nominal_pfull.nc", "phalf", "nominal"),
        ("fms_nominal_pfull.nc", "pk", "coefficient"),
        ("fms_nominal_pfull.nc", "ps", "surface pressure"),
    ],
)
def test_no_flag_makes_a_pressure_of_it(apply, name, impostor, reason, unit):
    """The advice leads to the runs with no flag, above."""
    advice = "Leave out --pressure-var" + " and --pressure-unit" * bool(unit) + ", to use"
    apply(CASES / name, "--pressure-var", impostor, *unit).refused(reason, advice)


def test_the_exner_function_is_no_pressure(apply, result):
    source, flags = CASES / "exner_pressure.nc", ("--pressure-var", "exner")
    apply(source, *flags, "--pressure-unit", "Pa").refused(
        "no pressure", "Leave out --pressure-var and --pressure-unit", "--kappa"
    )
    apply(source, *flags, "--pressure-unit", "Pa", *CONSTANTS).refused("no pressure")
    outcome = apply(source, *flags)
    outcome.refused("--kappa")
    assert "--pressure-unit" not in outcome.err
    assert_close(result(source, *flags, *CONSTANTS)["CH4_eq"], ON_THREE_LEVELS)


@pytest.mark.parametrize(
    ("flag", "value", "words"),
    [
        ("--kappa", 1.4, "R/cp"),
        ("--kappa", "nan", "finite"),
        ("--reference-pressure", 1e5, "in bar"),
        ("--gas-constant", 8.314, "J/kg/K"),
        ("--gas-constant", 3.7e7, "J/kg/K"),
    ],
)
def test_constants_in_the_wrong_unit(apply, flag, value, words):
    apply(CASES / "potential_temperature.nc", flag, value).refused(flag, words)


def test_constants_that_are_not_needed(result):
    data = result(CASES / "cam_hybrid_levels.nc", "--kappa", 0.3)
    assert data.warned == "warning: this file has no need of --kappa\n"


@pytest.mark.slow
def test_exocam(result, monkeypatch):
    monkeypatch.setattr(fields, "CHUNK_CELLS", 10_000)
    path = third_party("gcm/exocam_cami_ne5np4.nc")
    with netCDF4.Dataset(path) as source:
        T, Q, a, b, P0, PS = (source[n][:].data for n in ("T", "Q", "hyam", "hybm", "P0", "PS"))
    P = a[:, None] * P0 + b[:, None] * PS[:, None]
    data = result(path)
    np.testing.assert_allclose(data["air_pressure"], P, rtol=1e-14)
    np.testing.assert_array_equal(data["T"], T)
    np.testing.assert_allclose(data["CO_eq"], chemistry().equilibrium(T, P)[1], rtol=1e-9)
    data = result(path, "--dt", 0)
    assert "by mass: H2O from 'Q'" in data.said
    np.testing.assert_allclose(data["H2O"], Q)


@pytest.mark.slow
def test_unified_model(apply, result, monkeypatch):
    monkeypatch.setattr(fields, "CHUNK_CELLS", 10_000)
    path = third_party("gcm/um_held_suarez_1200d.nc")
    with netCDF4.Dataset(path) as source:
        theta, P = source["air_potential_temperature"][:].data, source["air_pressure"][:].data
    apply(path).refused("--kappa")
    T = theta * (P / 1e5) ** 0.2857
    data = result(path, *CONSTANTS)
    np.testing.assert_allclose(data["air_temperature"], T, rtol=1e-14)
    np.testing.assert_array_equal(data["air_pressure"], P)
    np.testing.assert_allclose(data["CO_eq"], chemistry().equilibrium(T, P)[1], rtol=1e-9)
    assert abs(data["air_temperature"][-1].mean() - 200) < 2  # Held and Suarez's stratosphere
    for name in ("sigma", "level_height", "model_level_number"):
        flags = "--pressure-var", name, "--pressure-unit", "Pa"
        apply(path, *CONSTANTS, *flags).refused(name, "to use air_pressure")


def test_mitgcm(apply, result):
    P = np.array([1e6, 1e5, 1e4])
    theta = 1200 * (1e5 / P) ** 0.2857
    labels = {"units": "degC", "long_name": "potential_temperature"}
    source = xr.Dataset(
        {"Temp": (("T", "Z"), [theta], labels)},
        {"Z": ("Z", P, {"units": "meters"}), "T": ("T", [60.0], {"units": "s"})},
    )
    flags = []
    for advice, answer in [
        ("--pressure-var Z --pressure-unit Pa", ["--pressure-var", "Z"]),
        ("a unit of length", ["--pressure-unit", "Pa"]),
        ("--temperature-unit K", ["--temperature-unit", "K"]),
        ("--kappa", CONSTANTS),
    ]:
        apply(source, *flags).refused(advice)
        flags += answer
    assert_close(result(source, *flags)["CH4_eq"][0], ON_THREE_LEVELS)


def test_a_unit_given_by_flag_is_kept_in_the_output(result):
    source = xr.Dataset(
        {"T": ("z", [1200.0] * 3), "air_pressure": ("z", [10, 1, 0.1], {"units": "Pa"})}
    )
    assert_close(result(source, "--pressure-unit", "bar")["CH4_eq"], ON_THREE_LEVELS)
    Path("out.nc").rename("first.nc")
    assert_close(result("first.nc", "--pressure-unit", "hPa")["CH4_eq"][2], ON_THREE_LEVELS[0])


def test_a_derived_field_is_never_whole_in_memory(apply, monkeypatch):
    monkeypatch.setattr(fields, "CHUNK_CELLS", 1 << 14)
    shape = 32, 1 << 15
    source = xr.Dataset(
        {
            "theta": (("pfull", "ncol"), np.full(shape, 1500, "f4")),
            "ps": ("ncol", np.full(shape[1], 10, "f4"), {"units": "bar"}),
            "pk": ("phalf", np.zeros(33)),
            "bk": ("phalf", np.linspace(0, 1, 33)),
        }
    )
    assert apply(source.isel(ncol=[0]), *CONSTANTS).status == 0  # imports and compiles
    source.to_netcdf("in.nc")
    tracemalloc.start()
    try:
        assert apply("in.nc", *CONSTANTS).status == 0
        assert tracemalloc.get_traced_memory()[1] < 8 * np.prod(shape)
    finally:
        tracemalloc.stop()


def air(**tracers):
    variables = {name: ("z", [1e-4, 2e-4], labels) for name, labels in tracers.items()}
    return xr.Dataset({"T": ("z", [900, 1000]), "P": ("z", [1, 2], {"units": "bar"}), **variables})


@pytest.mark.parametrize(
    "labels",
    [
        {"standard_name": "specific_humidity", "units": "1"},
        {"long_name": "Specific humidity", "units": "kg/kg"},
        {"standard_name": "mass_fraction_of_water_vapor_in_air"},  # as we once wrote it
    ],
)
def test_water_by_mass(result, labels):
    data = result(air(q=labels), "--dt", 0)
    assert data.basis == "mass" and data["H2O"].standard_name == "specific_humidity"
    assert_close(data["H2O"], [1e-4, 2e-4])


def test_humidity_does_not_change_the_basis_of_other_tracers(result):
    data = result(air(q={"standard_name": "specific_humidity"}, CH4={}), "--dt", 0)
    assert data.basis == "volume" and "not using it as H2O" in data.warned
    assert_close(data["H2O"], data["H2O_eq"])


@pytest.mark.parametrize("basis", ["volume", "mass"])
def test_only_names_of_the_cf_table_are_written(result, basis):
    """As in its version 93, which has none for N2."""
    real = re.compile(
        r"(mole|mass)_fraction_of_(methane|carbon_monoxide|carbon_dioxide|ammonia)_in_air"
        r"|mole_fraction_of_water_vapor_in_air|specific_humidity|air_pressure|air_temperature"
    )
    data = result(CASES / "potential_temperature.nc", *CONSTANTS, "--dt", 1, "--basis", basis)
    names = [v.standard_name for v in data.values() if "standard_name" in v.attrs]
    assert len(names) == 7 and all(map(real.fullmatch, names))


@pytest.mark.parametrize("name", ["potential_temperature.nc", "exner_pressure.nc"])
def test_column_sends_the_user_to_apply_for_constants(cli, result, name):
    outcome = cli("column", CASES / name, "--gravity", 10, "--kzz", 1e8, "--output", "out.csv")
    outcome.refused("run `relaxkernel apply` with the model's --kappa")
    result(CASES / name, *CONSTANTS)
    profile = read_profile(Path("out.nc"))
    assert_close([profile.T, profile.P], [[1200] * 3, [1e6, 1e5, 1e4]])


def test_a_column_on_hybrid_levels(tmp_path):
    xr.load_dataset(CASES / "fms_nominal_pfull.nc").isel(lat=1).to_netcdf(tmp_path / "in.nc")
    assert_close(read_profile(tmp_path / "in.nc").P, [3e3, 3.3e4, 1.8e5])


def test_hybrid_levels_whose_reference_pressure_is_a_flag(apply):
    assert apply(CASES / "hybrid_no_p0.nc", "--reference-pressure", 1).status == 0
    given, found = xr.load_dataset(CASES / "hybrid_no_p0.nc"), xr.load_dataset("out.nc")
    expected = given["hyam"] * 1e5 + given["hybm"] * given["PS"]
    np.testing.assert_allclose(found["air_pressure"], expected.transpose(*given["T"].dims), 1e-6)
