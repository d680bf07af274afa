"""The steady state of kinetics in three dimensions, against time stepping and single columns."""

import json
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
import xarray as xr
from relaxkernel.planet.model import moved_species
from relaxkernel.planet.steady_kinetics import grids

from bench.accuracy.steady import errors, from_cold_gas, solved, with_no_wind
from relaxkernel._support import memory
from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.planet import Model, Settings, steady, steady_kinetics
from relaxkernel.planet.output import restart
from relaxkernel.tables.reduced import with_tracers
from tests.planet.test_spectra import profile
from tests.planet.test_winds import PLANET, RADIUS, made_up, real
from tests.reduction.test_reduced_table import reduced
from tests.support import chemistry, photochem_network, sulphur_network

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
slow = pytest.mark.slow

SMALL = {"nlon": 6, "nlat": 3, "scheme": "kinetics"}
DARK = "winds", "f.nc", *PLANET, "--scheme", "kinetics", "--kzz", 1e10, "--output", "out"


@pytest.fixture(autouse=True)
def winds(tmp_path, monkeypatch):
    """Gas that is near equilibrium at the bottom, and quenched aloft."""
    monkeypatch.chdir(tmp_path)
    data = made_up(levels=np.geomspace(1, 1e6, 12))
    data["T"].values -= 200
    data.to_netcdf("f.nc")


def set_up(winds="f.nc", factor=1, chem=None, **keys):
    settings = Settings.from_keys({"winds": str(winds), "radius": RADIUS, "gravity": 9, **keys})
    gas = {"metallicity": settings.metallicity, "network": settings.network}
    chem = chem or chemistry(scheme="kinetics", basis="mass", **gas)
    planet = settings.make_planet(chem)
    return settings, chem, planet._replace(T=planet.T * factor)


def stepped(settings, chem, planet, steps, x=None):
    model = Model(
        settings, chem, planet, None if x is None else np.concatenate([planet.T[None], x])
    )
    for number in range(steps):
        model.step(number)
    return model.fields()[1:]


def solved_model(settings, chem, planet):
    found, _ = steady_kinetics.steady_state(model := Model(settings, chem, planet))
    return found.fields[1:], model


def test_it_is_where_time_stepping_ends_from_any_start():
    case = _, chem, planet = set_up(kzz=1e11, **SMALL)
    x = solved(*case)
    assert errors(chem, x, chem.equilibrium(planet.T, planet.grid.p)).max() > 10
    assert errors(chem, x, stepped(*case, 1000)).max() < 1.02
    assert errors(chem, x, from_cold_gas(*case)).max() < 1.02


@slow
def test_so_it_is_in_the_light():
    light = {"network": "venot2020", "star": "Sun", "distance": 0.05}
    case = _, chem, _ = set_up(kzz=1e11, **SMALL, **light)
    x = solved(*case)
    assert errors(chem, x, solved(*set_up(kzz=1e11, network="venot2020", **SMALL))).max() > 3
    assert np.percentile(errors(chem, x, stepped(*case, 600)), 99) < 1.03


@slow
def test_so_it_is_with_a_reduced_table():
    # This table leaves C2H2 in place, where it would gather for ever.
    case = set_up(chem=reduced(), kzz=1e11, **SMALL)
    x, model = solved_model(*case)
    assert set(moved_species(model)) - set(reduced().long_lived) == {"C2H2"}
    chem = front_for(Chemistry, with_tracers(scheme_of(reduced()), moved_species(model)))
    assert errors(chem, x, stepped(case[0], chem, case[2], 2000)).max() < 1.02


@slow
@pytest.mark.parametrize("star", [{}, {"star": "WASP39", "distance": 0.048}], ids=["dark", "lit"])
def test_with_no_wind_each_column_is_that_of_column(star):
    gas = {"network": str(sulphur_network()), "metallicity": 10, "scheme": "kinetics"}
    case = set_up(real(), 0.65, nlon=4, nlat=2, kzz=1e9, gravity=4.3, **gas, **star)
    factors = errors(case[1], *with_no_wind(*case))
    # The two top levels are unevenly spaced, and a column weighs such layers a little otherwise.
    assert factors[:, :-2].max() < 1.05 and factors.max() < 1.1


@slow
@pytest.mark.parametrize(
    ("network", "factor", "metallicity", "distance"),
    [
        (sulphur_network, 0.65, 10, 0.048),
        (sulphur_network, 0.45, 100, 0.1),
        (sulphur_network, 1.3, 1, 0.025),
        (photochem_network, 0.65, 10, 0.048),
        (lambda: "venot2020", 0.5, 10, 0.08),
    ],
    ids=["WASP-39b", "cool", "hot", "photochem", "venot2020"],
)
def test_planets_become_steady_and_stay_so(network, factor, metallicity, distance):
    gas = {"network": str(network()), "metallicity": metallicity}
    keys = {
        "nlon": 8,
        "nlat": 4,
        "nlev": 16,
        "gravity": 4.3,
        "star": "WASP39",
        "distance": distance,
    }
    x, model = solved_model(*set_up(real(), factor, **gas, **keys))
    for number in range(120):
        model.step(number)
    assert np.percentile(errors(model.chemistry, x, model.fields()[1:]), 99) < 1.02


@slow
@pytest.mark.filterwarnings("default::relaxkernel.AccuracyWarning")
def test_species_that_pile_up_are_transported_or_warned_of(cli):
    cool = xr.load_dataset(real())
    cool["T"].values *= 0.4
    cool.to_netcdf("cool.nc")
    lit = "--network", sulphur_network(), "--metallicity", 100, "--star", "Sun", "--distance", 0.1
    words = "winds", "cool.nc", *PLANET, *lit, "--nlon", 4, "--nlat", 2, "--nlev", 12
    warning = cli(*words, "--days", 2, "--output", "stepped").err
    assert "S8" in warning and "--transport all" in warning
    assert "S8" in cli(*words, "--output", "out").out.partition("also transported")[2]
    outcome = cli(*words, "--days", 2, "--resume", "--output", "out")
    assert outcome.status == 0 and "--transport all" not in outcome.err


@slow
def test_a_killed_solve_resumes(cli):
    words = *DARK, "--nlon", 24, "--nlat", 12
    command = [sys.executable, "-m", "relaxkernel", *map(str, words)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        next(line for line in process.stdout if line.startswith("iteration 2:"))
        while not restart.is_unfinished(Path("out/restart.nc")) and process.poll() is None:
            time.sleep(0.05)
        process.kill()
    cli(*words).refused("--resume")
    cli(*words, "--resume", "--days", 1).refused("coarser grid")
    cli(*words, "--resume", "--metallicity", 2).refused("metallicity was")
    outcome = cli(*words, "--resume")
    assert outcome.status == 0 and "iteration 1:" not in outcome.out
    assert "iteration 1: stage 1 of 2" in cli(*words, "--output", "whole").out
    resumed, whole = (xr.load_dataset(f"{name}/atmosphere.nc") for name in ("out", "whole"))
    xr.testing.assert_allclose(resumed, whole, rtol=0.03, atol=1e-9)


def test_a_solve_that_gives_up_says_where_and_can_go_on(cli):
    words = *DARK, "--nlon", 6, "--nlat", 3
    failed = cli(*words, "--iterations", 3)
    assert failed.status == 1 and "no steady state after 3 iterations" in failed.err
    assert "bar, latitude" in failed.err and "memory: up to about" in failed.out
    assert [path.name for path in Path("out").iterdir()] == ["restart.nc"]
    outcome = cli(*words, "--resume")
    assert "iteration 4:" in outcome.out and "iteration 3:" not in outcome.out
    summary = json.loads(Path("out/summary.json").read_text())
    assert summary["steady"]["correction"] < 0.01 and "tolerance 0.01" in outcome.out
    assert max(map(abs, summary["drift"].values())) < 1e-10


@pytest.mark.parametrize("scheme", ["tsai2018", "kinetics"])
def test_what_will_not_fit_is_refused(cli, monkeypatch, scheme):
    monkeypatch.setattr(steady, "free_bytes", lambda: 420_000_000)
    cli(*DARK, "--scheme", scheme).refused("only 0.4 GB is free", "--coarsen")
    assert not Path("out").exists()


@pytest.mark.parametrize(
    ("line", "limits"),
    [
        ("0::/job/step", {"job/step/memory.max": "max", "job/memory.max": "{}"}),
        ("4:memory:/job", {"memory/job/memory.limit_in_bytes": "{}"}),
    ],
)
def test_a_batch_job_s_limit_counts(tmp_path, monkeypatch, line, limits):
    monkeypatch.setattr(memory, "used_bytes", lambda: 3000)
    monkeypatch.setattr(memory, "GROUPS", tmp_path)
    monkeypatch.setattr(memory, "OWN_GROUPS", tmp_path / "own")
    memory.OWN_GROUPS.write_text(f"7:cpu:/other\n{line}\n")
    for name, text in limits.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text.format(8000) + "\n")
    assert memory.free_bytes() == 5000


@pytest.mark.parametrize(
    "shape", [(18, 47, 36), (2, 400, 4), (2, 20, 900), (90, 5, 180), (3, 9, 5)]
)
def test_coarser_grids_lead_up_to_the_planet_s(shape):
    found = np.array(grids.sequence(shape))
    assert tuple(found[-1]) == shape and found[0].prod() <= 2500
    assert (np.diff(found, axis=0) >= 0).all() and (np.diff(found.prod(axis=1)) > 0).all()


@slow
def test_with_no_wind_the_two_commands_agree(cli):
    still = made_up(np.array([-45.0, 45]), np.arange(45.0, 360, 90), np.geomspace(1, 1e6, 30))
    still["T"].values -= 400
    still["u"].values[...] = still["v"].values[...] = 0
    still.to_netcdf("still.nc")
    shared = (
        "--gravity",
        9,
        "--kzz",
        1e9,
        "--network",
        "venot2020",
        "--star",
        "Sun",
        "--distance",
        0.05,
    )
    assert cli("winds", "still.nc", "--radius", RADIUS, *shared, "--output", "out").status == 0
    ours = xr.load_dataset("out/atmosphere.nc").sel(lon=45, lat=45)
    np.savetxt("p.txt", np.transpose([ours["pressure"], ours["temperature"]]), header="P(bar) T(K)")
    beam = "--zenith", 60, "--planet-radius", RADIUS, "--layer-mean", "exact"
    assert cli("column", "p.txt", *shared, *beam, "--output", "c.csv").status == 0
    alone = profile("c.csv")
    for name in ("H2O", "CO", "CO2", "CH4", "NH3", "HCN"):
        np.testing.assert_allclose(ours[name], alone[name], 0.1, 1e-9, err_msg=name)
