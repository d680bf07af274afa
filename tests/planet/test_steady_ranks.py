"""The steady state under MPI."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel.planet.output import restart
from tests.planet.cases import PLANET, quenched, summary_of
from tests.support import ROOT, run

pytestmark = pytest.mark.slow

WINDS = "winds", "f.nc", *PLANET, "--kzz", 1e9, "--nlon", 12, "--nlat", 7
COMMAND = sys.executable, "-m", "relaxkernel"
LIT = "--network", "venot2020", "--star", "Sun", "--distance", 0.05, "--nlon", 6, "--nlat", 4
SCRIPT = """
from mpi4py import MPI
from relaxkernel import Chemistry
from relaxkernel.planet import steady_state
from tests.planet.cases import small_planet

comm, calls = MPI.COMM_WORLD, []
problem = Chemistry(scheme="coupled"), small_planet(6, 5)
asked = {"kzz": 1e5, "limb_error": 0.3, "observe": ["NH3"]}
shared = steady_state(*problem, **asked, comm=comm, callback=calls.append)
assert bool(calls) == (comm.rank == 0)
if comm.rank == 2:  # it had no rows of the first grid, and now works alone
    alone = steady_state(*problem, **asked)
    assert alone.planet.T.size > problem[1].T.size
    assert abs(shared.x - alone.x).max() < 1e-7
    print(shared.limb_errors()["evening"]["NH3"] / alone.limb_errors()["evening"]["NH3"])
"""


@pytest.fixture(autouse=True)
def winds(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    quenched().to_netcdf("f.nc")


@pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice")
@pytest.mark.parametrize(("count", "flags"), [(3, ()), (2, LIT)], ids=["coupled", "lit"])
def test_ranks_find_one_rank_s_state(cli, mpiexec, count, flags):
    cli(*WINDS, *flags, "--output", "one")
    printed = run(mpiexec, "-n", count, *COMMAND, *WINDS, *flags, "--output", "more")
    assert printed.count("wrote") == printed.count("iteration 1:") == 1 and "each rank" in printed
    one, more = (xr.load_dataset(f"{name}/output.nc").to_array() for name in ("one", "more"))
    np.testing.assert_allclose(more, one, 3e-4, 1e-12)
    one, more = (summary_of(name)["limb_errors"]["morning"] for name in ("one", "more"))
    assert more == pytest.approx(one, rel=0.01, abs=1e-5)


def test_from_python_with_a_rank_to_spare(mpiexec):
    words = mpiexec, "-n", 3, sys.executable, "-m", "mpi4py", "-c", SCRIPT
    assert float(run(*words, PYTHONPATH=str(ROOT))) == pytest.approx(1, abs=0.01)


def test_a_solve_that_gives_up_says_so_once_and_can_go_on_alone(cli, mpiexec):
    words = mpiexec, "-n", 2, *COMMAND, *WINDS, "--iterations", 5, "--output", "out"
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, timeout=200)
    assert done.returncode and done.stderr.count("no steady state") == 1
    assert restart.is_unfinished(Path("out/restart.nc"))
    assert cli(*WINDS, "--resume", "--output", "out").status == 0


def test_time_steps_have_one_rank_s_errors(cli, mpiexec):
    words = *WINDS, "--nlat", 5, "--days", 1  # some trial grids have too few rows to split
    cli(*words, "--output", "one")
    run(mpiexec, "-n", 2, *COMMAND, *words, "--output", "two")
    assert summary_of("two")["limb_errors"] == summary_of("one")["limb_errors"] != {}


def test_the_toy_host_s_steady_state(mpiexec):
    words = sys.executable, "-m", "gcm_stub", "--steady", "--scheme", "tsai2018"
    words += "--nlon", 8, "--nlat", 4, "--nlev", 10
    run(*words, "--output", "one", PYTHONPATH=str(ROOT))
    run(mpiexec, "-n", 2, *words, "--output", "two", PYTHONPATH=str(ROOT))
    one, two = (summary_of(name)["limbs"]["morning"] for name in ("one", "two"))
    assert two == pytest.approx(one, rel=3e-4)
