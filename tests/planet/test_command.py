"""``relaxkernel winds``, on files that are ordinary and on files that would mislead."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel.planet.steady.sources import ByDifferences
from tests.support import CASES

PLANET = "--radius", 9e7, "--gravity", 9, "--output", "out"
BRIEFLY = "--scheme", "tsai2018", "--days", 0.1
JET = CASES / "winds" / "winds_ok.nc"


@pytest.fixture
def winds(cli):
    def run(data, *flags):
        data.to_netcdf("winds.nc")
        return cli("winds", "winds.nc", *PLANET, *flags)

    return run


@pytest.fixture
def jet():
    return xr.load_dataset(JET)


def header(path):
    lines = Path(path).read_text().splitlines()
    return dict(line[2:].split(": ", 1) for line in lines if line.startswith("#"))


@pytest.mark.slow
@pytest.mark.draws
def test_by_default_it_is_steady_and_coupled_and_every_file_says_so(winds, jet):
    outcome = winds(jet, "--metallicity", 10)
    assert outcome.status == 0 and "steady after" in outcome.out and "tsai2018" not in outcome.err
    summary = json.loads(Path("out/summary.json").read_text())
    profiles = [header(path) for path in Path("out").glob("*.csv")]
    fields = [xr.load_dataset(path).attrs for path in Path("out").glob("*.nc")]
    assert (len(profiles), len(fields)) == (3, 4)
    for about in (summary, *profiles, *fields):
        assert (about["scheme"], about["star"]) == ("coupled", "none") and "built-in" in about[
            "network"
        ]
        assert float(about.get("O/H", about.get("O_per_H"))) == pytest.approx(6.062e-3)
    assert max(map(abs, summary["drift"].values())) < 1e-12


@pytest.mark.slow
def test_a_state_that_is_only_nearly_steady_is_left(winds, jet):
    # On this jet, Newton's method alone stalls with 55% too much methane at the poles.
    found = []
    for flags in ((), ("--days", 600, "--restart-days", 600, "--overwrite")):
        assert winds(jet, "--scheme", "tsai2018", *flags).status == 0
        found.append(xr.load_dataset("out/output.nc")["CH4"].sel(pressure=slice(0, 1e5)))
    np.testing.assert_allclose(*found, rtol=0.02)


def test_a_table_file_gives_the_run_of_its_flags(cli, winds, jet):
    cli("table", "--output", "t.rkt", "--scheme", "tsai2018", "--metallicity", 3)
    assert winds(jet, *BRIEFLY, "--metallicity", 3).status == 0
    expected = xr.load_dataset("out/output.nc")["CH4"]
    assert winds(jet, "--table", "t.rkt", "--days", 0.1).status == 0
    np.testing.assert_allclose(xr.load_dataset("out/output.nc")["CH4"], expected, 1e-3)
    winds(jet, "--table", "t.rkt", "--metallicity", 3).refused("metallicity", "table")


def test_a_restart_goes_by_the_content_of_the_winds(cli, winds, jet):
    winds(jet, *BRIEFLY)
    shutil.move("winds.nc", "renamed.nc")
    assert cli("winds", "renamed.nc", *PLANET, *BRIEFLY, "--days", 0.2, "--resume").status == 0
    jet["v"].values *= -1
    winds(jet, *BRIEFLY, "--days", 0.4, "--resume").refused("its winds or temperatures were others")


@pytest.mark.slow
def test_a_restart_goes_by_the_content_of_the_star(winds, jet):
    star = Path(shutil.copy(CASES / "stars" / "star_ok.txt", "star.txt"))
    lit = "--network", "venot2020", "--star", star, "--star-radius", 1, "--distance", 0.05
    flags = *lit, "--nlon", 4, "--nlat", 2, "--days", 0.01, "--resume"
    assert winds(jet, *flags).status == 0
    assert header("out/day_side.csv").items() >= {"scheme": "kinetics", "star": "star.txt"}.items()
    star.write_text(star.read_text() + "# only a comment\n")
    assert winds(jet, *flags).status == 0
    np.savetxt(star, np.loadtxt(star) * [1, 1.1], header=star.read_text().splitlines()[0][2:])
    assert "its star gave other light" in winds(jet, *flags).err


@pytest.mark.parametrize(("name", "value"), [("u", 1e20), ("v", -9999), ("T", 9.97e36)])
def test_a_fill_value_that_is_not_declared_is_named(winds, jet, name, value):
    jet[name][9, 2, 3] = value
    winds(jet).refused(f"{name}[pressure=9, lat=2, lon=3]")
    assert not Path("out").exists()


def test_levels_that_are_left_out_cannot_stop_a_run(winds, jet):
    jet["T"][0, 2, 3] = np.nan
    winds(jet, *BRIEFLY).refused("--top")
    assert "16 x 8 x 8 cells" in winds(jet, *BRIEFLY, "--top", 1e-3).out


def test_cells_above_their_column_are_counted(winds):
    data = xr.load_dataset(CASES / "winds" / "winds_on_heights.nc")
    warning = winds(data, *BRIEFLY).err
    assert "200 cells lie above" in warning
    top = warning.split("--top ")[1].split()[0]
    assert "lie above" not in winds(data, *BRIEFLY, "--top", top).err


def test_a_day_that_is_colder_than_the_night(winds, jet):
    jet["T"].values = np.roll(jet["T"].values, 8, axis=-1)
    assert "the day is the colder side" in winds(jet, *BRIEFLY).err
    assert not winds(jet, *BRIEFLY, "--substellar", 180).err


def test_a_start_from_rest_is_pointed_out(winds, jet):
    times = xr.concat([jet.copy(deep=True), jet], "time").assign_coords(time=[0, 1])
    times["u"][0] = times["v"][0] = 0
    outcome = winds(times, *BRIEFLY)
    assert "mean of all 2" in outcome.out and "start from rest" in outcome.err
    assert not winds(times, *BRIEFLY, "--time", -1).err


def test_names_and_units_of_winds(winds, jet):
    jet["u"].attrs["units"] = jet["v"].attrs["units"] = "ms-1"
    assert "winds of 1.07e+03 m/s" in winds(jet, *BRIEFLY).out
    bare = jet.drop_vars(["u", "v"]).assign(east=100 * jet["u"], north=100 * jet["v"])
    bare["east"].attrs = bare["north"].attrs = {}
    winds(bare, *BRIEFLY).refused("--u-var")
    named = *BRIEFLY, "--u-var", "east", "--v-var", "north"
    winds(bare, *named).refused("--wind-unit")
    assert "winds of 1.07e+03 m/s" in winds(bare, *named, "--wind-unit", "cm/s").out


def test_a_run_whose_elements_drift_is_not_steady(winds, jet, monkeypatch):
    def toward_nothing(self, x, T, P):
        return -1e-5 * x

    monkeypatch.setattr(ByDifferences, "_sources", toward_nothing)
    outcome = winds(jet, "--scheme", "tsai2018")
    assert outcome.status == 1 and "no steady state of its gas" in outcome.err
    assert not Path("out/output.nc").exists()


def test_only_a_command_that_falls_back_on_tsai2018_warns_of_it(cli, gcm):
    small = "--nlon", 4, "--nlat", 2, "--nlev", 3, "--days", 0.01
    for run, words in ((cli, ("table", "--output", "t.rkt")), (gcm, small)):
        [line] = run(*words).err.splitlines()
        assert "tsai2018" in line and "unreliable" in line
        assert not run(*words, "--scheme", "tsai2018").err


def test_mistakes(cli):
    cli("winds", JET, "--output", "out").refused("--radius", "--gravity")
    cli("winds", JET, *PLANET, "--steady", "--days", 1).refused("not both")
    cli("winds", JET, *PLANET, "--scheme", "none").refused("--days")
    cli("winds", JET, *PLANET, *BRIEFLY, "--observe", "SO2").refused("'SO2'", "CH4")
