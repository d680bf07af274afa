"""The steady state from the command line: its progress, its restarts and its memory."""

import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel._support import memory
from relaxkernel.planet import room
from relaxkernel.planet.output import restart
from tests.planet.cases import PLANET, RADIUS, made_up, profile, quenched, real, summary_of
from tests.support import sulphur_network

pytestmark = pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
slow = pytest.mark.slow

DARK = "winds", "f.nc", *PLANET, "--scheme", "kinetics", "--kzz", 1e10, "--output", "out"
SMALL = *DARK, "--nlon", 6, "--nlat", 3


@pytest.fixture(autouse=True)
def winds(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    quenched().to_netcdf("f.nc")


@pytest.mark.parametrize("scheme", ["tsai2018", "coupled", "kinetics"])
def test_the_time_step_does_not_change_it(cli, scheme):
    for cfl in (0.9, 0.05):
        assert cli(*SMALL, "--scheme", scheme, "--cfl", cfl, "--output", cfl).status == 0
    xr.testing.assert_equal(*(xr.load_dataset(f"{cfl}/output.nc") for cfl in (0.9, 0.05)))


@pytest.mark.parametrize(("transport", "is_all"), [("all", True), ("long_lived", False)])
def test_time_steps_go_on_from_it_with_either_transport(cli, transport, is_all):
    cli(*SMALL)
    outcome = cli(*SMALL, "--resume", "--days", 0.1, "--transport", transport)
    assert outcome.status == 0 and ("stay in place" not in outcome.out) == is_all


def test_it_starts_from_an_earlier_folder(cli):
    cli(*SMALL, "--output", "first")
    assert cli(*SMALL, "--metallicity", 1.1, "--start", "first").status == 0
    first, second = (summary_of(folder)["steady"]["iterations"] for folder in ("first", "out"))
    assert second <= first / 4
    cli(*SMALL, "--start", "absent").refused("absent")
    cli(*SMALL, "--start", "first", "--days", 1).refused("--resume")


@slow
@pytest.mark.filterwarnings("default::relaxkernel.SubsetWarning")
def test_species_that_are_left_in_place_and_pile_up_are_warned_of(cli):
    cool = xr.load_dataset(real())
    cool["T"].values *= 0.4
    cool.to_netcdf("cool.nc")
    lit = "--network", sulphur_network(), "--metallicity", 100, "--star", "Sun", "--distance", 0.1
    words = "winds", "cool.nc", *PLANET, *lit, "--nlon", 4, "--nlat", 2, "--nlev", 12
    warning = cli(*words, "--days", 2, "--transport", "long_lived", "--output", "few").err
    assert "S8" in warning and "--transport all" in warning
    outcome = cli(*words, "--days", 2, "--output", "all")
    assert outcome.status == 0 and "--transport all" not in outcome.err
    every, few = (summary_of(folder)["worst_cell_drift"]["S"] for folder in ("all", "few"))
    assert every < 1e-6 < few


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
    assert "iteration 1: stage 1 of 3" in cli(*words, "--output", "whole").out
    resumed, whole = (xr.load_dataset(f"{name}/atmosphere.nc") for name in ("out", "whole"))
    xr.testing.assert_allclose(resumed, whole, rtol=0.03, atol=1e-9)


@pytest.mark.parametrize("scheme", ["tsai2018", "coupled", "kinetics"])
def test_a_solve_that_gives_up_says_where_and_can_go_on(cli, scheme):
    words = *SMALL, "--scheme", scheme, "--tolerance", 0.01
    failed = cli(*words, "--iterations", 3)
    assert failed.status == 1 and "no steady state after 3 iterations" in failed.err
    assert "bar, latitude" in failed.err and "memory: up to about" in failed.out
    assert [path.name for path in Path("out").iterdir()] == ["restart.nc"]
    assert cli(*words, "--start", "out", "--output", "other").status == 0
    outcome = cli(*words, "--resume")
    assert "iteration 4:" in outcome.out and "iteration 3:" not in outcome.out
    summary = summary_of("out")
    assert summary["steady"]["correction"] < 0.01 and "tolerance 0.01" in outcome.out
    assert scheme == "tsai2018" or max(summary["worst_cell_drift"].values()) < 1e-10
    assert "in the worst cell: C " in outcome.out


@pytest.mark.parametrize("scheme", ["tsai2018", "kinetics"])
def test_what_will_not_fit_is_refused(cli, monkeypatch, scheme):
    monkeypatch.setattr(room, "free_bytes", lambda: 410_000_000)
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


@slow
@pytest.mark.draws
def test_with_no_wind_the_two_commands_agree(cli):
    still = made_up(np.array([-45.0, 45]), np.arange(45.0, 360, 90), np.geomspace(1, 1e6, 30))
    still["T"].values -= 400
    still["u"].values[...] = still["v"].values[...] = 0
    still.to_netcdf("still.nc")
    star = "--network", "venot2020", "--star", "Sun", "--distance", 0.05
    shared = "--gravity", 9, "--kzz", 1e9, *star
    assert cli("winds", "still.nc", "--radius", RADIUS, *shared, "--output", "out").status == 0
    ours = xr.load_dataset("out/atmosphere.nc").sel(lon=45, lat=45)
    np.savetxt("p.txt", np.transpose([ours["pressure"], ours["temperature"]]), header="P(bar) T(K)")
    beam = "--zenith", 60, "--planet-radius", RADIUS, "--layer-mean", "exact"
    assert cli("column", "p.txt", *shared, *beam, "--output", "c.csv").status == 0
    alone = profile("c.csv")
    for name in ("H2O", "CO", "CO2", "CH4", "NH3", "HCN"):
        np.testing.assert_allclose(ours[name], alone[name], 0.1, 1e-9, err_msg=name)
