"""The kinetics scheme in the commands and in gcm_stub."""

import csv
import json
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import relaxkernel as rk
from gcm_stub.__main__ import main as gcm_stub
from relaxkernel.io.profiles import Choices, read_profile
from relaxkernel.networks import Kinetics
from relaxkernel.networks.network import Network
from tests.support import sulphur_network

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]
LIT = "--scheme", "kinetics", "--network", "venot2020", "--star", "Sun", "--distance", 0.05


def test_a_lit_column_and_its_budget(cli):
    profile = np.geomspace(100, 1e-7, 28), np.interp(range(28), [0, 9], [2100, 1000])
    np.savetxt("p.txt", np.transpose(profile), header="P(bar) T(K)")
    flags = "--gravity", 10, "--kzz", 1e9, "--output", "c.csv", "--plot", "c.png"
    outcome = cli("column", "p.txt", *flags, *LIT[2:], "--zenith", 30, "--budget", "H2O")
    assert outcome.status == 0 and "star: Sun" in outcome.out and "no --scheme" not in outcome.err
    np.testing.assert_allclose(read_profile(Path("c.csv"), Choices())[0], profile[1])
    lines = Path("c.csv").read_text().splitlines()
    bottom, *rows, top = csv.DictReader(line for line in lines if line[0] != "#")
    assert "# zenith_degrees: 30.0" in lines and "C2H6" in top
    assert float(top["J_H2O"]) > 1e-4 > 1e-20 > float(bottom["J_H2O"])
    assert float(top["H"]) > 0.01 and "H2O" in top["H2O_sink"].partition("->")[0]

    # Cantera's rates in the gas that was written. Aloft, light is the main sink of ammonia.
    network = Network("venot2020")
    gas, water = network.gas, network.species.index("H2O")
    for row in (row for row in rows if 1e-3 < float(row["pressure_bar"]) < 0.1):
        x = np.array([float(row[name]) for name in network.species])
        network.set_state(float(row["temperature_K"]), 1e5 * float(row["pressure_bar"]), x)
        made = (network.sides[1] - network.sides[0])[water] * gas.net_rates_of_progress
        assert float(row["H2O_source_per_s"]) == pytest.approx(made.max() / gas.density_mole, 0.05)


@pytest.mark.parametrize(
    ("flags", "word"),
    [
        (("--scheme", "coupled", "--star", "Sun", "--distance", 1), "--scheme kinetics"),
        (LIT[:-2], "--distance"),
        (("--scheme", "kinetics", *LIT[4:]), "no photolysis"),
        ((*LIT[:5], "Vega", *LIT[6:]), "built-in stars"),
        ((*LIT, "--zenith", 95), "--planet-radius"),
        (("--zenith", 10), "--star"),
        (("--scheme", "kinetics", "--budget", "SO2"), "'SO2'"),
    ],
)
def test_mistakes_in_a_column(cli, flags, word):
    Path("p.txt").write_text("P(bar) T(K)\n1 1000\n2 1100\n3 1200\n")
    cli("column", "p.txt", "--gravity", 10, "--kzz", 1e9, "--output", "c", *flags).refused(word)


def test_apply_steps_a_whole_network(cli):
    reference, T = Kinetics(), np.array([1300.0, 1900])
    x = reference.equilibrium(T[::-1], 1e5)
    fields = {
        name: ("cell", amount, {"units": "mol/mol"})
        for name, amount in zip(reference.species, x, strict=True)
    }
    xr.Dataset({"T": ("cell", T), "P": ((), 1, {"units": "bar"}), **fields}).to_netcdf("in.nc")
    flags = "--scheme", "kinetics", "--dt", 100, "--rtol", 1e-3
    assert cli("apply", "in.nc", "--output", "out.nc", *flags).status == 0
    reference.step(x, T, 1e5, 100)
    np.testing.assert_allclose(
        xr.load_dataset("out.nc")["CH4"], x[reference.species.index("CH4")], 0.01
    )


def test_a_table_with_a_star(cli):
    assert "to be transported" in cli("table", "--output", "t.rkt", *LIT).out
    light = rk.Starlight.load("t.rkt")
    assert "H2O -> H + OH" in light.reactions and light.description.startswith("Sun (built in; ")


def test_so2_on_a_planet(tmp_path):
    grid = "--nlon", 12, "--nlat", 4, "--nlev", 20, "--days", 3, "--planet", "wasp39b"
    chemistry = "--scheme", "kinetics", "--network", sulphur_network(), "--star", "WASP39"
    for way in ("long_lived", "all"):
        flags = *grid, *chemistry, "--transport", way, "--output", tmp_path / way
        assert gcm_stub(list(map(str, flags))) == 0
    few, every = (xr.load_dataset(tmp_path / way / "output.nc") for way in ("long_lived", "all"))
    for name in ("CH4", "CO", "H2O", "CO2", "NH3", "N2", "HCN", "H2S", "SO2"):
        np.testing.assert_allclose(few[name].clip(1e-8), every[name].clip(1e-8), 0.1, err_msg=name)
    midnight = every.isel(lon=[0, -1])
    assert midnight["SO2"].max() > max(1e-6, 1e3 * midnight["SO2_eq"].max())
    drift = json.loads((tmp_path / "all/summary.json").read_text())["drift"]
    assert drift.keys() == set("CNOS") and max(map(abs, drift.values())) < 1e-12
