"""Runs that would give a wrong number say so, or are refused."""

import json
import warnings
from pathlib import Path

import cantera
import numpy as np
import pytest

import relaxkernel as rk
from relaxkernel import column
from relaxkernel.physics.saturation import check_saturation, over_sulphur, over_water
from relaxkernel.planet import Planet, steady_state
from tests.planet.cases import real
from tests.support import CASES, chemistry, third_party

PLANET = "--radius", 9e7, "--gravity", 5, "--kzz", 1e9, "--output", "out"
COOL, WARM = CASES / "winds/cool.nc", CASES / "winds/warm.nc"
PROFILE = "column", CASES / "warm_profile.csv", "--gravity", 5, "--kzz", 1e9, "--output", "c.csv"
LIT = "--network", "venot2020", "--star", "Sun", "--distance", 0.05


def warnings_of(call):
    with warnings.catch_warnings(record=True, action="always") as caught:
        call()
    return [str(each.message) for each in caught]


def test_a_model_that_ends_above_the_quench_level(cli):
    whole = cli("winds", COOL, *PLANET, "--observe", "co")
    deep = json.loads(Path("out/summary.json").read_text())["limbs"]["morning"]["CO"]
    cut = cli("winds", COOL, *PLANET, "--bottom", 1)
    shallow = json.loads(Path("out/summary.json").read_text())["limbs"]["morning"]["CO"]
    assert deep > 100 * shallow and not whole.err
    assert "not held in equilibrium for CO" in cut.err and "deeper" in cut.err
    for days, is_felt in ((0.1, False), (10, True)):
        stepped = cli("winds", COOL, *PLANET, "--bottom", 1, "--days", days)
        assert ("not held in equilibrium" in stepped.err) == is_felt


def test_runs_that_would_take_no_step_or_a_far_longer_one(cli):
    Path("f.toml").write_text("steady = false\n")
    cli("winds", WARM, *PLANET, "--config", "f.toml").refused("needs --days")
    cli("winds", WARM, *PLANET, "--days", 0.1, "--chemistry-step", 1e6).refused("longer than")
    outcome = cli("winds", WARM, *PLANET, "--days", 1, "--chemistry-step", 70_000)
    assert outcome.status == 0 and "ends on a whole step of the chemistry, after 1.5" in outcome.err


def test_values_in_other_units_are_echoed_and_doubted(cli):
    outcome = cli("winds", WARM, *PLANET, "--gravity", 900, "--kzz", 9, "--days", 0.01)
    assert "gravity 900 m/s2, Kzz 9 cm2/s" in outcome.out
    assert "give --gravity as 9" in outcome.err and "give --kzz 1e+09" in outcome.err
    assert "cm/s2" in cli(*PROFILE, "--scheme", "tsai2018", "--gravity", 2140).err
    T, P = np.linspace(2500, 1000, 9), np.geomspace(1e8, 10, 9)
    [said] = warnings_of(lambda: column.steady_state(chemistry(), T, P, 1e9, 10))[:1]
    assert "1e+13 cm2/s" in said
    assert "in cm?" in warnings_of(lambda: Planet.from_file(WARM, radius=6.4e8, gravity=9))[0]


def test_a_star_s_radius_in_km():
    chem = chemistry(scheme="kinetics", network="venot2020")
    [said] = warnings_of(lambda: rk.Starlight(chem, "Sun", 1.2e6, 7e9))
    assert "0.0017 solar radii" in said and "km" in said
    assert "km" in warnings_of(lambda: rk.Starlight(chem, "Sun", None, 7e9, 1.4e5))[0]


def test_vapour_pressures():
    water = cantera.Water()
    for water.TQ in ((280, 0), (373, 0), (600, 0)):
        assert over_water(np.array(water.T)) == pytest.approx(water.P_sat, rel=3e-3)
    assert over_water(np.array(700.0)) == np.inf
    assert 0.3e5 < over_sulphur(np.array(717.8)) < 0.7e5  # sulphur boils, partly as S8


def test_one_warning_names_the_saturated_levels():
    P, T = np.array([1e7, 1e5, 1e4, 1e2]), np.array([900, 250, 220, 300.0])
    ratios = {"H2O": np.full(4, 0.05), "S8": np.array([0, 0, 0, 1e-4])}
    [said] = warnings_of(lambda: check_saturation(ratios, T, P, UserWarning))
    assert "H2O at 1 to 0.1 bar" in said and "S8 at 0.001 bar" in said and "no condensation" in said
    assert not warnings_of(lambda: check_saturation(ratios, T + 150, P, UserWarning))


def test_columns_and_planets_look_for_saturation():
    chem, P = chemistry(100, scheme="coupled", basis="mass"), np.geomspace(1e8, 10, 15)
    T = np.maximum(2000 * (P / 1e8) ** 0.35, 230)
    planet = Planet.from_file(COOL, radius=9e7, gravity=5, nlon=4, nlat=2)
    planet = planet._replace(T=np.maximum(2000 * (planet.grid.p / 1e7) ** 0.5, 230) + 0 * planet.T)
    for call in (
        lambda: column.steady_state(chem, T, P, 1e4, 12),
        lambda: steady_state(chem, planet, kzz=1e4),
    ):
        assert sum("above saturation: H2O at" in said for said in warnings_of(call)) == 1


@pytest.mark.slow
def test_a_table_s_light_takes_the_beam_of_the_run(cli):
    small = "--nlon", 4, "--nlat", 2, "--days", 0.1
    assert cli("table", *LIT, "--basis", "mass", "--output", "t.rkt").status == 0
    profiles = []
    for flags in (LIT, ("--table", "t.rkt")):
        outcome = cli("winds", WARM, *PLANET, *small, *flags)
        assert outcome.status == 0 and not outcome.err
        profiles.append(Path("out/morning_limb.csv").read_text().split("\npressure,")[1])
    assert profiles[0] == profiles[1]
    twilight = *PROFILE, "--zenith", 92
    cli(*twilight, "--table", "t.rkt").refused("--planet-radius")
    outcome = cli(*twilight, "--table", "t.rkt", "--planet-radius", 9e7)
    rows = np.genfromtxt(
        [r for r in Path("c.csv").read_text().splitlines() if r[0] != "#"],
        names=True,
        delimiter=",",
    )
    assert outcome.status == 0 and rows["J_H2O"].max() > 1e-5


@pytest.mark.slow
def test_the_library_doubts_a_beam_that_is_not_the_planet_s():
    chem = chemistry(scheme="kinetics", network="venot2020")
    planet = Planet.from_file(WARM, radius=9e7, gravity=5, nlon=4, nlat=2)
    light = rk.Starlight(chem, "Sun", None, 7e9, 5e7, layer_mean="exact")
    with (
        pytest.warns(rk.AccuracyWarning, match="planet_radius=9e.07"),
        pytest.raises(rk.ConvergenceError),
    ):
        steady_state(chem, planet, light=light, iterations=1)


@pytest.mark.slow
def test_a_lit_column_gives_no_quench_level_to_what_light_makes(cli):
    lit = cli(*PROFILE, *LIT, "--budget", "hcn").out
    assert "HCN_source" in Path("c.csv").read_text()
    dark = cli(*PROFILE, *LIT[:2], "--scheme", "kinetics").out
    assert "HCN  made by light" in lit and "made by light" not in dark
    [ammonia] = (line for line in dark.splitlines() if line.startswith("  NH3"))
    assert ammonia in lit


@pytest.mark.slow
@pytest.mark.filterwarnings("error::UserWarning")
def test_real_files_get_no_doubts():
    Planet.from_file(real(), radius=9.866e7, gravity=8.98)
    Planet.from_file(third_party("gcm/exocam_cami_ne5np4.nc"), radius=6.4e6, gravity=9.8)
    constants = {"kappa": 0.286, "reference_pressure": 1e5}
    um = third_party("gcm/um_held_suarez_1200d.nc")
    assert (
        Planet.from_file(um, radius=6.4e6, gravity=9.8, **constants).figures["rms_change_m_s"] < 1
    )
