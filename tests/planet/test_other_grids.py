"""A planet on other cells than its file's: finer ones, and more levels."""

from pathlib import Path

import cantera
import numpy as np
import pytest
import xarray as xr

from relaxkernel.column import ColumnWarning
from relaxkernel.io.profiles import read_kzz
from relaxkernel.planet import Planet, steady_state
from relaxkernel.planet.planet import check_fields, finest, with_axes
from relaxkernel.planet.remapping import spread_like
from tests.planet.cases import GRAVITY, RADIUS, made_up, profile, quenched, summary_of
from tests.support import CASES, chemistry

COOL = CASES / "winds" / "cool.nc"
WINDS = "winds", COOL, "--radius", 9e7, "--gravity", 5, "--scheme", "coupled"


def planet_of(data, **keywords):
    return Planet.from_dataset(data, radius=RADIUS, gravity=GRAVITY, **keywords)


def refined(planet, *counts):
    return with_axes(planet, list(map(spread_like, planet.grid.axes, counts)))


def test_finer_cells_have_the_winds_and_temperatures_of_the_formulae():
    planet = refined(planet_of(made_up(levels=np.geomspace(10, 1e5, 12))), 45, 30, 100)
    check_fields(planet)
    grid = planet.grid
    assert planet.fluxes.up[:, [0, -1]].tolist() == np.zeros((45, 2, 100)).tolist()
    inner = slice(3, -3), slice(3, -3)
    T = 1500 + 300 * grid.cos_zenith + grid.p / 2e3
    np.testing.assert_allclose(planet.T[inner], T[inner], 2e-3)
    jet = grid.velocities(planet.fluxes)[0].mean(axis=2)
    np.testing.assert_allclose(jet[inner], (1000 * np.cos(grid.lat[:, 0]) + 0 * jet)[inner], 5e-3)


def test_finer_fluxes_add_up_to_the_given_ones_even_at_the_top():
    planet = planet_of(made_up(levels=np.geomspace(1e-3, 1e8, 12)), coarsen=2)
    whole = refined(planet, 18, 24, 72)
    again = whole._replace(origin=planet.origin._replace(finer=None)).coarsened(
        nlon=18, nlat=9, nlev=12
    )
    for found, given in zip(again.fluxes, planet.fluxes, strict=True):
        scale = abs(given).max(axis=(0, 2), keepdims=True)
        assert (abs(found - given) <= 1e-9 * scale + 1e-300).all()


def test_refinement_goes_back_to_the_file_unless_the_fields_were_replaced():
    whole = planet_of(made_up())
    coarse = whole.coarsened(2).coarsened(nlev=6)
    np.testing.assert_array_equal(with_axes(coarse, whole.grid.axes).T, whole.T)
    cooler = coarse._replace(T=coarse.T / 2)
    assert finest(cooler) is cooler
    assert with_axes(cooler, whole.grid.axes).T.max() <= cooler.T.max() * (1 + 1e-12)


@pytest.mark.parametrize("nlon", [5, 7, 10, 14, 34])
@pytest.mark.parametrize("noon", [0, 37])
def test_longitudes_that_cannot_be_merged_evenly_part_day_and_night(nlon, noon):
    data = made_up()
    data = data.assign_coords(lon=data["lon"] + noon)
    whole, planet = (planet_of(data, substellar=noon, nlon=count) for count in (None, nlon))
    check_fields(planet)
    edges = np.degrees(planet.grid.lon_edges) - noon
    assert len(edges) == nlon + 1
    assert abs(edges - [[-90], [90]]).min(axis=1) == pytest.approx(0, abs=1e-6)
    means = (np.average(p.T, weights=p.grid.mass) for p in (planet, whole))
    assert next(means) == pytest.approx(next(means), rel=1e-3)


def test_an_adiabat_keeps_the_entropy_that_cantera_finds():
    planet = planet_of(quenched(), nlon=6, nlat=3)
    deeper = planet.extended(down=3e7)
    added = deeper.grid.shape[1] - 12
    assert deeper.grid.p[0, 0] == pytest.approx(3e7)
    np.testing.assert_array_equal(deeper.T[:, added:], planet.T)
    assert not any(flux[:, :added].any() for flux in deeper.fluxes)
    check_fields(deeper)

    species = [s for s in cantera.Species.list_from_file("nasa_gas.yaml") if s.name in ("H2", "He")]
    gas = cantera.Solution(thermo="ideal-gas", species=species)
    gas.TPX = np.average(planet.T[:, 0], weights=planet.grid.mass[:, 0]), 1e6, "H2:0.5, He:0.097"
    gas.SP = gas.s, 3e7
    np.testing.assert_allclose(deeper.T[:, 0], gas.T, 0.01)


def test_the_levels_above_have_the_top_s_winds_and_temperatures():
    planet = planet_of(quenched(), nlon=6, nlat=3)
    taller = planet.extended(up=1e-2)
    check_fields(taller)
    assert taller.grid.p[-1, 0] == pytest.approx(1e-2)
    np.testing.assert_array_equal(taller.T[:, -1], planet.T[:, -1])
    before, after = (np.array(p.grid.velocities(p.fluxes)[:2]) for p in (planet, taller))
    np.testing.assert_allclose(after[:, :, :12], before, 0, 1e-3)
    np.testing.assert_allclose(after[:, :, -1], before[:, :, -1], 0, 1e-3)
    source = finest(taller)
    assert source.grid.shape[0] == 18
    np.testing.assert_array_equal(source.grid.p_edges[[0, -1]], taller.grid.p_edges[[0, -1]])


@pytest.mark.filterwarnings("default::relaxkernel.column.ColumnWarning")
def test_a_cut_planet_with_its_own_deep_profile_is_the_whole_planet(cli):
    data = xr.load_dataset(COOL)
    rows = np.c_[data["pressure"] / 1e5, data["T"].mean(("lat", "lon"))]
    np.savetxt("deep.txt", rows, header="pressure (bar)  temperature (K)")
    cli(*WINDS, "--kzz", 1e9, "--output", "whole")
    cut = *WINDS, "--kzz", 1e9, "--bottom", 1
    warning = cli(*cut, "--output", "cut").err
    assert "--extend-down 100 and perhaps --deep-profile" in warning
    extended = cli(*cut, "--extend-down", 100, "--deep-profile", "deep.txt", "--output", "deep")
    assert extended.status == 0 and not extended.err
    whole, cut, deep = (summary_of(name)["limbs"]["morning"] for name in ("whole", "cut", "deep"))
    assert deep == pytest.approx(whole, rel=0.2) and cut["CO"] < whole["CO"] / 100


def test_python_s_warnings_name_the_method():
    planet = Planet.from_file(COOL, radius=9e7, gravity=5, bottom=1e5)
    with pytest.warns(ColumnWarning, match=r"Planet.extended\(down=1e\+07\)"):
        steady_state(chemistry(), planet, kzz=1e5)
    with pytest.raises(ValueError, match="only eddies"):
        steady_state(chemistry(), planet.extended(down=1e7), kzz=lambda P: 1e5 * (P < 1e6))


@pytest.mark.slow
@pytest.mark.filterwarnings("default::relaxkernel.AccuracyWarning")
def test_a_low_top_names_its_remedy(cli):
    lit = "--scheme", "kinetics", "--network", "venot2020", "--star", "Sun", "--distance", 0.2
    words = *WINDS, *lit, "--nlon", 4, "--nlat", 2, "--top", 1e-4, "--days", 0.01
    assert cli(*words, "--output", "low").err.count("--extend-up 1e-07") == 1
    assert "top level" not in cli(*words, "--extend-up", 1e-7, "--output", "high").err
    assert profile("high/morning_limb.csv")["pressure"][0] == pytest.approx(1e-7)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--extend-down 300", "give --kzz"),
        ("--extend-down 3 --kzz 1e9", "already reach 100 bar"),
        ("--extend-up 0.1", "already reach 1e-05 bar"),
        ("--deep-profile deep.txt", "without --extend-down"),
        ("--extend-down 900 --kzz 1e9 --deep-profile deep.txt", "ends at 500 bar"),
        ("--extend-down 300 --kzz 1e9 --deep-profile bare.txt", "Label its columns"),
        ("--kzz nowhere.txt", "neither a number nor a file"),
        ("--kzz deep.txt", "named Kzz"),
    ],
)
def test_what_cannot_be_added_is_refused(cli, flags, words):
    Path("deep.txt").write_text("P(bar) T(K)\n100 1500\n500 2000\n")
    Path("bare.txt").write_text("100 1500\n500 2000\n")
    cli(*WINDS, *flags.split(), "--output", "out").refused(words)
    assert not Path("out").exists()


@pytest.mark.parametrize("half", [",1e9", "1,"])
@pytest.mark.parametrize("place", [0, 1, 2])
def test_a_row_with_an_empty_cell_is_refused(tmp_path, half, place):
    rows = ["0.1,1e9", "10,1e8"]
    rows.insert(place, half)
    (tmp_path / "kzz").write_text("\n".join(["pressure (bar),Kzz (cm2/s)", *rows]))
    with pytest.raises(ValueError):
        read_kzz(tmp_path / "kzz")


def test_a_profile_that_does_not_meet_the_model_is_warned_of():
    planet = Planet.from_file(COOL, radius=9e7, gravity=5)
    with pytest.warns(UserWarning, match="has 3000 K at 100 bar, where .* has 1499 K"):
        planet.extended(down=1e8, deep_profile=lambda P: 3000)


@pytest.mark.parametrize(
    "text",
    [
        "pressure (bar), Kzz (cm2/s)\n1e-4, 1e10\n1, 1e8\n",
        "# P[Pa] Kzz[m2/s]\n1e5 1e4\n10 1e6\n",
        "# (dyne/cm2) (K) (cm2/s)\nPressure Temp Kzz\n1e6 1200 1e8\n1e2 800 1e10\n",
        "kzz_cm2_s,pressure_mbar\n1e10,0.1\n1e8,1000\n",
        None,
    ],
)
def test_a_file_of_kzz_needs_no_temperature(tmp_path, text):
    path = tmp_path / "kzz"
    if text:
        path.write_text(text)
    else:
        kzz = "level", [1e8, 1e10], {"units": "cm2 s-1"}
        xr.Dataset({"Kzz": kzz, "P": ("level", [1, 1e-4], {"units": "bar"})}).to_netcdf(path)
    np.testing.assert_allclose(sorted(zip(*read_kzz(path), strict=True)), [[10, 1e6], [1e5, 1e4]])


def test_kzz_from_a_file_is_a_power_law_between_its_rows_and_counts_by_its_content(cli):
    Path("kzz.txt").write_text("pressure (bar), Kzz (cm2/s)\n1e-4, 1e10\n1, 1e8\n")
    assert cli(*WINDS, "--kzz", "kzz.txt", "--output", "out").status == 0
    planet = Planet.from_file(COOL, radius=9e7, gravity=5)
    expected = steady_state(
        chemistry(scheme="coupled"), planet, kzz=lambda P: 1e4 * (np.clip(P, 10, 1e5) / 1e5) ** -0.5
    )
    assert summary_of("out")["limbs"]["evening"] == pytest.approx(expected.limbs()["evening"], 1e-3)

    Path("kzz.txt").rename("moved.txt")
    Path("run.toml").write_text("kzz = 'moved.txt'\n")
    again = *WINDS, "--config", "run.toml", "--resume", "--output", "out"
    assert cli(*again).status == 0
    Path("moved.txt").write_text("pressure (bar), Kzz (cm2/s)\n1e-4, 1e10\n1, 2e8\n")
    cli(*again).refused("its profile of Kzz was another")
