"""Files of each released format keep their meaning. Never write them again.

The tables have few nodes, so those of format 1 are compared at a node. Their network still had the
slow rate of CO + OH.
"""

import gzip
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import relaxkernel as rk
from gcm_stub.__main__ import main as gcm_stub
from tests.support import CASES

NODE = 1922.59, 100203.0
START = {"CH4": 0.0275, "CO": 1e-3, "H2O": 0.0685, "CO2": 1e-5, "NH3": 3e-3, "N2": 5e-3}
START |= {"HCN": 0, "H2": 0.645, "He": 0.25}
# What the release that wrote each table gives for the first seven of those, in short steps.
AFTER_3_S = {
    "format_1/coupled": [0.0016, 0.0406, 0.043, 0.000111, 0.00119, 0.00645, 6.96e-05],
    "format_2/coupled": [0.001475, 0.04146, 0.04239, 0.0001128, 0.001201, 0.006439, 7.283e-05],
    "format_2/kinetics": [0.001628, 0.04034, 0.04311, 0.0001091, 0.001202, 0.00644, 6.892e-05],
}
TIMESCALES = [3.42, 239.8, 59.86, 0.1368, 15.44, 5.937e6, 4.595, 0.3333, 4.244e-3, 1]  # likewise


def unpacked(name, path):
    path.write_bytes(gzip.decompress((Path(__file__).parent / f"{name}.gz").read_bytes()))
    return path


def test_format_1_of_tsai2018(tmp_path):
    old = rk.Chemistry.load(unpacked("format_1/tsai2018.rkt", tmp_path / "old.rkt"))
    new = rk.Chemistry(10, 0.8, basis="mass")
    assert repr(old) == repr(new)
    np.testing.assert_allclose(old.equilibrium(*NODE), new.equilibrium(*NODE), 0.01, 1e-25)
    np.testing.assert_allclose(old.timescales(*NODE), new.timescales(*NODE), 0.01)


@pytest.mark.slow
def test_format_1_of_coupled(tmp_path):
    old = rk.Chemistry.load(unpacked("format_1/coupled.rkt", tmp_path / "old.rkt"))
    new = rk.Chemistry(10, 0.8, "coupled", basis="mass")
    assert repr(old) == repr(new)
    np.testing.assert_allclose(old.equilibrium(*NODE), new.equilibrium(*NODE), 0.01, 1e-25)
    np.testing.assert_allclose(old.timescales(*NODE)[:10], TIMESCALES, 0.01)


@pytest.mark.parametrize("name", AFTER_3_S)
def test_a_table_steps(backend_without_jax, name, tmp_path, monkeypatch):
    image = unpacked(f"{name}.rkt", tmp_path / "old.rkt").read_bytes()
    old = rk.Chemistry.load(tmp_path / "old.rkt")
    monkeypatch.setattr(old, "save", lambda path: path.write_bytes(image))  # which C then loads
    (T, P), start = np.array(NODE)[:, None], np.array([[START.get(s, 0.0)] for s in old.species])
    new = backend_without_jax.stepped(old, start, T, P, 3)
    np.testing.assert_allclose(new, old.advance(start, T, P, 3), 1e-3, 1e-12)
    rows = list(map(old.species.index, list(START)[:7]))
    np.testing.assert_allclose(new[rows, 0], AFTER_3_S[name], 0.1)


def test_a_kinetics_table_of_format_2_can_restore_the_elements(tmp_path):
    old = rk.Chemistry.load(unpacked("format_2/kinetics.rkt", tmp_path / "old.rkt"))
    x, ammonia = old.equilibrium(500.0, 1e7), old.species.index("NH3")
    expected, x[ammonia] = x[ammonia], 1.1 * x[ammonia]
    assert old.repair(x, restore_elements=True).drift == pytest.approx(0.1, abs=0.01)
    assert x[ammonia] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("name", ["restart", "restart_on_winds"])
def test_a_restart_resumes(name, tmp_path):
    path = unpacked(f"format_1/{name}.nc", tmp_path / "restart.nc")
    flags = ["--nlon", 4, "--nlat", 2, "--nlev", 3, "--output", tmp_path, "--resume"]
    if name == "restart_on_winds":
        flags += ["--winds", CASES / "winds/winds_ok.nc", "--radius", 9e7, "--gravity", 9]
    before = xr.load_dataset(path)
    assert gcm_stub(list(map(str, [*flags, "--days", 0.01]))) == 0
    after = xr.load_dataset(tmp_path / "output.nc")["CH4"]
    np.testing.assert_array_equal(after, before["CH4"])
    # The levels are worked out anew, and the last bit of an exponential depends on the processor.
    xr.testing.assert_allclose(after["pressure"], before["pressure"], rtol=1e-14, atol=0)
    assert gcm_stub(list(map(str, [*flags, "--days", 1]))) == 0


@pytest.mark.slow
def test_an_unfinished_steady_solve_resumes(cli, tmp_path):
    unpacked("format_1/restart_of_a_solve.nc", tmp_path / "restart.nc")
    planet = CASES / "winds/winds_ok.nc", "--radius", 9e7, "--gravity", 9, "--kzz", 1e9
    words = "winds", *planet, "--scheme", "kinetics", "--nlon", 4, "--nlat", 2
    outcome = cli(*words, "--resume", "--output", tmp_path)
    assert "iteration 4:" in outcome.out and "iteration 3:" not in outcome.out
    assert cli(*words, "--output", "fresh").status == 0
    resumed, fresh = (xr.load_dataset(f"{folder}/output.nc") for folder in (tmp_path, "fresh"))
    np.testing.assert_allclose(resumed["CH4"], fresh["CH4"], 0.02, 1e-10)
