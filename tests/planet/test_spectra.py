"""A run's files for spectra, as the codes that compute spectra read them."""

import json
import os
import re
from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from relaxkernel.planet.output import spectra
from tests.planet.cases import PLANET, made_up, profile
from tests.support import ROOT, chemistry, need, run

BRIEFLY = "winds", "f.nc", *PLANET, "--nlon", 12, "--nlat", 6, "--days", 0.1, "--output", "out"


@pytest.fixture(autouse=True)
def winds(tmp_path):
    """Noon is at 90 degrees. It is hot enough there for much of the oxygen to be O and OH."""
    data = made_up(levels=np.geomspace(1, 1e6, 12)).roll(lon=9)
    data["T"].values = 2 * data["T"].values - 600
    data.to_netcdf(tmp_path / "f.nc")


@pytest.mark.draws
def test_atmosphere_has_mixing_ratios_with_noon_at_longitude_0(cli):
    outcome = cli(*BRIEFLY, "--scheme", "tsai2018", "--substellar", 90, "--observe", "CO,H")
    air, state = (xr.load_dataset(f"out/{name}.nc") for name in ("atmosphere", "output"))
    assert air["H2"].dims == ("lon", "lat", "pressure") and air["pressure"].units == "bar"
    np.testing.assert_allclose(air["pressure"], np.geomspace(1e-5, 10, 12))
    assert (
        abs(air["temperature"].mean(("lat", "pressure")).idxmax()) < 20 and air["lon"].min() >= -180
    )
    gases = air.drop_vars(["temperature", "mu"])
    np.testing.assert_allclose(gases.to_array().sum("variable"), 1, 1e-6)
    by_mass = (air["CO"] * 28.010 / air["mu"]).values[..., ::-1].T
    np.testing.assert_allclose(by_mass, state["CO"], 2e-3)

    means = json.loads(Path("out/summary.json").read_text())["limbs"]
    assert list(means["evening"]) == ["CO", "H"]
    assert re.search(f"{means['morning']['H']:.2e} .* {means['evening']['H']:.2e}", outcome.out)


@pytest.mark.slow
def test_names_that_would_mislead():
    assert spectra.misleading_names(chemistry(scheme="coupled")) == ["C", "N", "O"]
    assert spectra.misleading_names(chemistry()) == []
    names = set(spectra.misleading_names(chemistry(scheme="kinetics", network="venot2020")))
    assert {"O_1", "N_2D", "CH2_1", "C4H8Y", "1C4H9", "cC2H4O"} < names
    assert not names & {"O", "N", "C", "HNC", "C2H5OH"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("flags", "absent"),
    [
        (("--scheme", "coupled"), {"C", "N", "O"}),
        (("--network", "venot2020", "--star", "Sun", "--distance", 0.05), {"O_1", "C4H8Y"}),
    ],
)
@pytest.mark.draws
def test_three_codes_read_the_gas_that_we_wrote(cli, flags, absent):
    python = Path(os.environ.get("SPECTRA_PYTHON", ROOT / ".spectra/bin/python"))
    need(python.exists(), "needs PICASO, petitRADTRANS and TauREx: SPECTRA_PYTHON names a Python")
    assert cli(*BRIEFLY, "--substellar", 90, *flags).status == 0
    run(python, Path(__file__).with_name("load_for_spectra.py"), "out", "seen.json", HOME=".")
    seen, ours = json.loads(Path("seen.json").read_text()), profile("out/morning_limb.csv")
    gases, air = ours.dtype.names[3:], xr.load_dataset("out/atmosphere.nc")

    for picaso in seen["picaso"].values():
        assert picaso["masses"].pop("mu") == 0 and not picaso["warnings"]
        assert tuple(picaso["masses"]) == gases and not absent & picaso["masses"].keys()
    column, planet = seen["picaso"]["column"], seen["picaso"]["planet"]
    np.testing.assert_allclose(column["mu"], ours["mu"], 0.01)
    there = air.interp(lon=planet["lon"], lat=planet["lat"]).transpose("pressure", "lon", "lat")
    np.testing.assert_allclose(planet["mu"], there["mu"], 0.01)
    np.testing.assert_allclose(planet["temperature"], there["temperature"])

    np.testing.assert_allclose(seen["petitradtrans"]["mu"], ours["mu"], 0.015)
    water = ours["H2O"] * 18.015 / ours["mu"]
    np.testing.assert_allclose(seen["petitradtrans"]["fractions"]["H2O"], water, 0.015)

    taurex, upward = seen["taurex"], ours[::-1]
    np.testing.assert_allclose(taurex["pressure"], 1e5 * upward["pressure"], 1e-6)
    np.testing.assert_allclose(taurex["temperature"], upward["temperature"], 1e-6)
    np.testing.assert_allclose(taurex["mu"], upward["mu"], 0.01)
    assert tuple(taurex["ratios"]) == gases
    np.testing.assert_allclose(taurex["ratios"]["NO"], upward["NO"], 1e-6)
