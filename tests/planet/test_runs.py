import json
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from gcm_stub.config import Config
from relaxkernel.cli.config import read_toml
from relaxkernel.planet.output import restart
from relaxkernel.settings.keys import keys_of
from relaxkernel.validation.parcels import COMPARED
from tests.conftest import Outcome
from tests.support import ROOT, SIX, chemistry, run

pytestmark = pytest.mark.slow

SMALL = ["--nlon", 12, "--nlat", 7, "--nlev", 10, "--days", 2]


def assert_same_output(one, other):
    xr.testing.assert_equal(
        *(xr.load_dataset(Path(folder) / "output.nc") for folder in (one, other))
    )


@pytest.mark.parametrize("planet", ["hd189733b", "wasp18b", "gj1214b"])
@pytest.mark.draws
def test_a_run_and_its_files(gcm, cli, planet):
    outcome = gcm(*SMALL, "--planet", planet, "--output", "out")
    assert (
        outcome.status == 0
        and "drift of each element" in outcome.out
        and "chemistry" in outcome.out
    )
    assert {p.name for p in Path("out").iterdir()} == {
        "output.nc",
        "restart.nc",
        "equilibrium.nc",
        "figure.png",
        "summary.json",
        "morning_limb.csv",
        "evening_limb.csv",
        "day_side.csv",
        "atmosphere.nc",
        "taurex",
    }
    data = xr.load_dataset("out/output.nc")
    assert data["CH4"].min() > 0 and data["elapsed"] >= 2 * 86400
    assert (
        "by mass: CH4 from 'CH4'"
        in cli("apply", "out/output.nc", "--output", "o.nc", "--dt", 1).out
    )


@pytest.mark.parametrize("scheme", ["none", "coupled"])
def test_elements_are_conserved(gcm, scheme):
    gcm(*SMALL, "--days", 20, "--scheme", scheme, "--output", "out")
    drift = json.loads(Path("out/summary.json").read_text())["drift"]
    assert drift.keys() == set("CNO") and max(map(abs, drift.values())) < 1e-12


@pytest.mark.draws
def test_six_tracers_give_the_gas_of_thirteen(gcm):
    flags = "--nlon", 24, "--nlat", 12, "--nlev", 20, "--days", 10, "--scheme", "coupled"
    found = []
    for species in (None, SIX):
        assert gcm(*flags, *["--species", ",".join(SIX)] * bool(species)).status == 0
        chem = chemistry(scheme="coupled", basis="mass", species=species)
        data = xr.load_dataset("gcm_stub_output/output.nc")
        gas = chem.composition(data[list(chem.species)], data["T"], data["pressure"])
        found.append(np.log(np.clip([gas[name] for name in COMPARED], 1e-9, 1)))
    assert np.percentile(abs(found[1] - found[0]).max(axis=0), 99) < np.log(1.05)


def test_chemistry_every_few_steps(gcm):
    gcm(*SMALL, "--output", "often")
    gcm(*SMALL, "--chemistry-step", 1e4, "--output", "seldom")
    often, seldom = (xr.load_dataset(f"{name}/output.nc")["CH4"] for name in ("often", "seldom"))
    assert 0 < abs(np.log(seldom / often)).median() < 0.05


@pytest.mark.parametrize("count", [2, 3])
def test_ranks_match_one_rank(gcm, mpiexec, count):
    gcm(*SMALL, "--output", "one")
    run(mpiexec, "-n", count, sys.executable, "-m", "gcm_stub", *SMALL, "--output", "more")
    assert_same_output("one", "more")


def test_a_failure_on_one_rank_ends_them_all(mpiexec, tmp_path):
    code = (
        "import sys; from gcm_stub import __main__, model\n"
        "step = model.ToyModel.step\n"
        "model.ToyModel.step = lambda m, n: step(m, n) if n < 3 or not m._ranks.rank else 1 / 0\n"
        "sys.exit(__main__.main())"
    )
    words = [mpiexec, "-n", "2", sys.executable, "-c", code, *map(str, SMALL)]
    done = subprocess.run(words, cwd=tmp_path, capture_output=True, timeout=200)
    assert done.returncode != 0 and not (tmp_path / "gcm_stub_output" / "output.nc").exists()


def test_a_killed_run_resumes_bit_for_bit(gcm):
    words = [*SMALL, "--restart-days", 0.01, "--output", "killed"]
    command = [sys.executable, "-m", "gcm_stub", *map(str, words), "--days", "1000"]
    with subprocess.Popen(command) as process:
        while not restart.is_unfinished(Path("killed/restart.nc")) and process.poll() is None:
            time.sleep(0.05)
        process.kill()
    gcm(*words).refused("--resume")
    assert gcm(*words, "--days", 30, "--restart-days", 9, "--resume").status == 0
    gcm(*SMALL, "--days", 30, "--output", "whole")
    assert_same_output("killed", "whole")


def test_element_ratios_from_the_file_and_flags(gcm):
    Path("run.toml").write_text("planet = 'gj1214b'\n[abundances]\nC = 1e-3\nN = 1e-5\nO = 2e-3\n")
    words = *SMALL, "--days", 0.1, "--scheme", "none", "--config", "run.toml"
    assert gcm(*words, "--abundance", "N=3e-4").status == 0
    data = xr.load_dataset("gcm_stub_output/output.nc").isel(pressure=5, lat=0, lon=0)
    nitrogen = data["NH3_eq"] * 14.007 / 17.031 + data["N2_eq"]
    gas = 1.008 + 0.0969 * 4.0026 + 1e-3 * 12.011 + 3e-4 * 14.007 + 2e-3 * 15.999
    assert nitrogen.item() == pytest.approx(3e-4 * 14.007 / gas, rel=0.01)
    assert gcm(*words, "--abundances", "O=2e-3,N=3e-4", "--resume").status == 0
    gcm(*words, "--resume").refused("abundances was")


def test_a_restart_from_before_element_ratios_resumes(gcm):
    gcm(*SMALL, "--days", 0.1)
    data = xr.load_dataset("gcm_stub_output/restart.nc")
    config = json.loads(data.attrs["config"])
    del config["abundances"]
    data.assign_attrs(config=json.dumps(config)).to_netcdf("gcm_stub_output/restart.nc")
    gcm(*SMALL, "--abundance", "O=1e-3", "--resume").refused("abundances was None")
    assert gcm(*SMALL, "--days", 0.2, "--resume").status == 0


def test_a_networks_name_need_not_be_a_path():
    assert Config.from_keys({"scheme": "coupled", "network": "gri30.yaml"}).network == "gri30.yaml"


def test_a_foreign_restart_is_refused(gcm):
    gcm(*SMALL, "--days", 0.1)
    gcm(*SMALL, "--nlon", 14, "--resume").refused("another grid", "nlon was 12 and is now 14")
    path = Path("gcm_stub_output/restart.nc")
    data = xr.load_dataset(path)
    data["CH4"][0, 0, 0] = 1
    data.to_netcdf(path)
    gcm(*SMALL, "--resume").refused("damaged")
    path.write_bytes(path.read_bytes()[:999])
    gcm(*SMALL, "--resume").refused("cannot resume")


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("gravty = 10", "did you mean 'gravity'"),
        ("[grid]\nnlon = 8", "top level"),
        ("gravity = -1", "m/s2"),
        ("gravity = nan", "gravity"),
        ("nlon = 8.5", "whole number"),
        ("nlon = true", "whole number"),
        ("nlon = 9", "even"),
        ("top = 300", "less than bottom"),
        ("planet = 'mars'", "wasp18b"),
        ("nlon = 4000\nnlat = 2000", "at most"),
        ("days = ", "line 1"),
        ("abundances = 1e-3", "table"),
        ("abundances = { O = '1e-3' }", "must be a number"),
        ("abundances = { Xx = 1e-3 }", "'Xx'"),
        ("abundances = { O = -1 }", "positive"),
        ("[abundance]\nO = 1e-3", "did you mean 'abundances'"),
        ("[abundances]\nO = 1e-3\ndays = 2", "above [abundances]"),
    ],
)
def test_bad_settings_stop_before_any_work(gcm, text, word):
    Path("run.toml").write_text(text + "\n\n")
    gcm("--config", "run.toml").refused(word)
    assert not Path("gcm_stub_output").exists()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_toml_as_editors_save_it(tmp_path, encoding):
    example = ROOT / "examples" / "planet.toml"
    (tmp_path / "run.toml").write_text(example.read_text(), encoding, newline="\r\n")
    config = Config.from_keys(read_toml(keys_of(Config), tmp_path / "run.toml"))
    assert (config.gravity, config.metallicity, config.nlon) == (190, 3, 48)


def test_no_gpu_says_so(gcm, monkeypatch):
    monkeypatch.setitem(sys.modules, "cupy", None)
    gcm("--device", "cuda").refused("CuPy")
    done = subprocess.run(
        ["env", "CUDA_VISIBLE_DEVICES=", sys.executable, "-m", "gcm_stub", "--device", "cuda"],
        text=True,
        capture_output=True,
    )
    Outcome(done.returncode, done.stdout, done.stderr).refused("--device cuda")


def test_a_run_on_the_gpu(gcm, cupy):
    assert gcm(*SMALL, "--device", "cuda", "--output", "gpu").status == 0
    gcm(*SMALL, "--output", "cpu")
    xr.testing.assert_allclose(
        *(xr.load_dataset(f"{f}/output.nc") for f in ("gpu", "cpu")), rtol=5e-4
    )
