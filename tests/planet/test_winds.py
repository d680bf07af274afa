"""Runs on the winds of a file."""

import json
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel.io.hints import Hints
from relaxkernel.io.winds import read_winds
from relaxkernel.planet import Model, Settings
from tests.planet.cases import GRAVITY, PLANET, RADIUS, made_up, real
from tests.support import third_party

pytestmark = pytest.mark.slow


def planet_of(path, **keys):
    config = Settings.from_keys({"winds": str(path), "radius": RADIUS, "gravity": GRAVITY, **keys})
    return config, config.make_planet(None)


def model_of(config, planet, fields=None):
    return Model(config, config.make_chemistry(), planet, fields)


@pytest.mark.parametrize(
    "lat",
    [None, np.degrees(np.arcsin(np.polynomial.legendre.leggauss(16)[0])), np.linspace(90, -90, 19)],
    ids=["regular", "Gaussian", "with poles"],
)
def test_omega_is_that_of_continuity(tmp_path, lat):
    made_up(lat).to_netcdf(tmp_path / "f.nc")
    grid, fluxes, *_ = planet_of(tmp_path / "f.nc")[1]
    top = 1.6876e6 / np.pi
    expected = -600 / RADIUS * grid.cos_zenith * top * np.sin(grid.p / top)
    omega = grid.velocities(fluxes)[2]
    assert abs(omega - expected)[:, 3:].max() < 0.25 * abs(expected[:, 3:]).max()
    assert np.corrcoef(omega[:, 5].ravel(), expected[:, 5].ravel())[0, 1] > 0.995


def test_the_order_and_origin_of_the_axes_do_not_matter(tmp_path):
    made_up().to_netcdf(tmp_path / "f.nc")
    other = made_up(np.arange(85.0, -90, -10), np.arange(180.0, -181, -10)).isel(
        level=slice(None, None, -1)
    )
    times = xr.concat([other * 0.5, other * 1.5], "time").assign_coords(time=[0, 1])
    for name in other:
        times[name].attrs = other[name].attrs
    times.transpose("lon", "time", "lat", "level").to_netcdf(tmp_path / "g.nc")
    one, two = (planet_of(tmp_path / name)[1] for name in ("f.nc", "g.nc"))
    for a, b in zip((one.T, *one.fluxes), (two.T, *two.fluxes), strict=True):
        np.testing.assert_allclose(a, b, 1e-9, 1e-9 * abs(a).max())
    np.testing.assert_allclose(planet_of(tmp_path / "g.nc", time=0)[1].T, one.T / 2)


def test_winds_on_the_unified_model_s_other_levels():
    path = third_party("gcm/um_held_suarez_1200d.nc")
    winds = read_winds(path, Hints(kappa=0.2857, reference_pressure=1e5))
    u = xr.load_dataset(path, decode_times=False)["x_wind"].values
    # T is at 10 km, and u at 5.5 and 10.5 km. Columns then move a little, to the mean pressure.
    assert abs(winds.u[-3] - (0.1 * u[1] + 0.9 * u[2])).mean() < 0.05 * abs(u[2]).mean()


def test_winds_on_the_edges_of_the_layers(tmp_path):
    edges = np.linspace(1e3, 1e6, 41)
    data, other = made_up(levels=(edges[1:] + edges[:-1]) / 2), made_up(levels=edges[::-1])
    data.assign(u=other["u"].rename(level="edge")).to_netcdf(tmp_path / "f.nc")
    np.testing.assert_allclose(read_winds(tmp_path / "f.nc", Hints()).u, data["u"], atol=0.5)


def test_sigma_levels(tmp_path):
    data = made_up()
    sigma = (data["level"] / 1e6).assign_attrs(
        standard_name="atmosphere_sigma_coordinate", formula_terms="sigma: level ps: ps", units="1"
    )
    surface = (10 + 0 * data["T"][0].drop_vars("level")).assign_attrs(units="bar")
    data.assign_coords(level=sigma.variable).assign(ps=surface).to_netcdf(tmp_path / "f.nc")
    np.testing.assert_allclose(planet_of(tmp_path / "f.nc")[1].grid.p[::-1, 0], data["level"])


@pytest.mark.parametrize("settings", [{}, {"coarsen": 5, "nlev": 20, "kzz": 1e9}], ids=str)
def test_real_winds_are_conservative_monotone_and_uniform(settings):
    config, planet = planet_of(real(), scheme="none", cfl=1, **settings)
    assert planet.figures["rms_change_m_s"] < 0.01 * planet.figures["rms_wind_m_s"]
    assert planet.figures["omega_correlation"] > 0.85
    fields = np.random.default_rng(0).random((7, *planet.T.shape))
    fields[0], fields[1], fields[2] = planet.T, 0.3, fields[2] > 0.5
    model = model_of(config, planet, fields)
    for step in range(100):
        model.step(step)
    after, mass = model.fields(), planet.grid.mass
    assert model.dt > 300  # the cells by the poles would allow 69 s
    assert (after[0] == planet.T).all() and (after[1] == 0.3).all()
    assert after[2].min() > -1e-15 and after[2].max() < 1 + 1e-15
    np.testing.assert_allclose((after * mass).sum((1, 2, 3)), (fields * mass).sum((1, 2, 3)), 1e-13)


def test_from_a_file_to_profiles(gcm):
    flags = "--winds", real(), *PLANET, "--scheme", "coupled", "--coarsen", 6, "--steady"
    outcome = gcm(*flags, "--output", "out")
    assert outcome.status == 0 and "steady after" in outcome.out and "omega" in outcome.out
    assert max(map(abs, json.loads(Path("out/summary.json").read_text())["drift"].values())) < 1e-12
    ring = xr.load_dataset("out/output.nc").sel(pressure=1e3, lat=0, method="nearest")
    assert np.ptp(np.log10(ring["CH4"].values)) < 1 < 3 < np.ptp(np.log10(ring["CH4_eq"].values))
    morning, evening, day = (
        np.genfromtxt(f"out/{name}.csv", delimiter=",", names=True, skip_header=2)
        for name in ("morning_limb", "evening_limb", "day_side")
    )
    level = abs(np.log(day["pressure"] / 1e-3)).argmin()
    assert morning["temperature"][level] < evening["temperature"][level] < day["temperature"][level]
    np.testing.assert_allclose(sum(day[name] for name in day.dtype.names[3:]), 1, 1e-5)
    assert (
        morning["mu"][level] == pytest.approx(2.38, 0.01) and (np.diff(day["pressure"]) > 0).all()
    )

    assert gcm(*flags, "--substellar", 180, "--output", "turned").status == 0
    turned = np.genfromtxt("turned/morning_limb.csv", delimiter=",", names=True, skip_header=2)
    np.testing.assert_allclose(turned["temperature"], evening["temperature"], 1e-5)
    failed = gcm(*flags, "--iterations", 8, "--output", "short")
    assert failed.status == 1 and "no steady state after 8" in failed.err
    assert [path.name for path in Path("short").iterdir()] == ["restart.nc"]


def test_its_own_winds_give_its_own_result(gcm):
    grid = "--nlon", 24, "--nlat", 12, "--nlev", 16
    assert gcm(*grid, "--steady", "--output", "own").status == 0
    flags = "--radius", 8.1e7, "--gravity", 21.4, "--kzz", 1e10, "--steady"
    gcm("--winds", "own/output.nc", *flags, "--output", "own").refused("would replace")
    assert gcm("--winds", "own/output.nc", *flags, "--output", "read").status == 0
    preset, read = (xr.load_dataset(f"{name}/output.nc") for name in ("own", "read"))
    for name in ("CH4", "CO", "H2O", "CO2", "NH3", "N2"):
        np.testing.assert_allclose(read[name], preset[name], 0.03, 1e-9, err_msg=name)


def test_starlight_and_restarts(gcm):
    made_up().to_netcdf("f.nc")
    light = "--scheme", "kinetics", "--network", "venot2020", "--star", "Sun", "--distance", 0.05
    flags = "--winds", "f.nc", *PLANET, "--nlon", 4, "--nlat", 3, "--nlev", 4, *light
    assert gcm(*flags, "--days", 0.1, "--output", "whole").status == 0
    gcm(*flags, "--days", 0.01)
    assert gcm(*flags, "--days", 0.1, "--resume").status == 0
    xr.testing.assert_equal(
        *(xr.load_dataset(f"{f}/output.nc") for f in ("whole", "gcm_stub_output"))
    )
    made_up().roll(lon=3).to_netcdf("f.nc")
    gcm(*flags, "--resume").refused("winds or temperatures")


@pytest.mark.parametrize(
    ("change", "flags", "word"),
    [
        (lambda d: d.drop_vars("v"), (), "northward wind"),
        (lambda d: d.assign(u=d["u"].where(d["lat"] < 80)), (), "missing values"),
        (lambda d: d.isel(lon=slice(20)), (), "whole planet"),
        (lambda d: d.stack(cell=("lat", "lon")).reset_index("cell", drop=True), (), "places"),
        (lambda d: d, ("--nlon", 72), "the file's 36"),
        (lambda d: d, ("--top", 9), "between top and bottom"),
        (lambda d: d, ("--jet", 2), "no effect"),
        (lambda d: d, ("--time", 1), "--time"),
        (lambda d: d, ("--steady", "--scheme", "none"), "needs chemistry"),
        (lambda d: d, ("--scheme", "kinetics", "--star", "Sun"), "--distance"),
    ],
)
def test_refusals(gcm, change, flags, word):
    change(made_up()).to_netcdf("f.nc")
    gcm("--winds", "f.nc", *PLANET, *flags).refused(word)
    assert not Path("gcm_stub_output").exists()


def test_no_planet_is_assumed(gcm):
    gcm("--winds", "f.nc", "--radius", 1e8).refused("--gravity")
    gcm("--coarsen", 2).refused("without winds")
