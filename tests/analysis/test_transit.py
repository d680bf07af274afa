"""Transit spectra, beside closed forms and other people's codes."""

import json
import os
import sys
import warnings
from pathlib import Path

import h5py
import numpy as np
import pytest
import xarray as xr
from scipy.integrate import quad

from relaxkernel import AccuracyWarning
from relaxkernel.analysis import transit
from relaxkernel.analysis.atmosphere import Atmosphere
from relaxkernel.analysis.transits import spectrum_of
from relaxkernel.io.opacities import files_in, read_tables
from relaxkernel.physics.constants import BOLTZMANN, GAS_CONSTANT, SOLAR_RADIUS
from relaxkernel.planet import Grid, Planet, steady_state
from relaxkernel.planet.output.spectra import MixingRatios
from tests.analysis.tables import SECTIONS, write_table
from tests.planet.cases import profile
from tests.support import CASES, ROOT, chemistry, need

RADIUS = 9e7
STAR = 7e8
BOTTOM = 1e6
T = 1000.0
MU = 2.3


@pytest.fixture(autouse=True)
def grey(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_table("grey/H2O.h5")


def radii(grid, ratios, kelvins=T, limb="total", radius_at=None):
    everywhere = np.zeros(grid.shape)
    ratios = {name: ratio + everywhere for name, ratio in ratios.items()}
    gas = MixingRatios(kelvins + everywhere, MU + everywhere, ratios)
    spectrum = spectrum_of(Atmosphere(grid, gas, None, {}), STAR, "grey", radius_at)
    return STAR * np.sqrt(1e-6 * spectrum[f"{limb}_ppm"].values)


def grid_with(gravity, shape=(2, 12, 4)):
    return Grid.even(shape, BOTTOM, 1e-7, RADIUS, gravity)


def scale_height(gravity, kelvins=T):
    return 1e3 * GAS_CONSTANT * kelvins / (MU * gravity)


def closed_form(sections, gravity, pressure=BOTTOM):
    """The slant depth is exp(-gamma) at the transit radius (de Wit & Seager 2013)."""
    radius = RADIUS
    for _ in range(20):
        height = scale_height(gravity) * (radius / RADIUS) ** 2
        depth = sections * pressure / (BOLTZMANN * T) * np.sqrt(2 * np.pi * radius * height)
        radius = RADIUS / (1 - scale_height(gravity) / RADIUS * (np.log(depth) + np.euler_gamma))
    return radius


@pytest.mark.parametrize("gravity", [10, 100])
@pytest.mark.parametrize("radius_at", [BOTTOM, 1e3])
def test_grey_isothermal_gas(gravity, radius_at):
    found = radii(grid_with(gravity), {"H2O": 1}, radius_at=radius_at)
    gaps = (found - closed_form(SECTIONS, gravity, radius_at)) / scale_height(gravity)
    assert abs(gaps).max() < (0.05 if gravity == 10 else 0.005)  # it neglects terms in H / R


def test_each_limb_has_its_own_gas_and_a_ray_crosses_day_and_night():
    grid = grid_with(100, (6, 12, 12))
    water = np.where(grid.lon < 0, 1.0, 0.01) * (grid.cos_zenith < 0)
    for limb, share in ("morning", 0.5), ("evening", 0.005):
        gaps = radii(grid, {"H2O": water}, limb=limb) - closed_form(share * SECTIONS, 100)
        assert abs(gaps).max() < 0.03 * scale_height(100)


def test_a_hot_day_swells_into_the_rays():
    """Beside quadrature, since the temperature depends only on the angle along a ray."""
    gravity = 10

    def kelvins(sine):
        return T + 500 * np.tanh(3 * sine)

    def absorbed(impact):
        def density(angle):
            there = kelvins(np.sin(angle))
            fall = RADIUS / scale_height(gravity, there) * (1 - RADIUS * np.cos(angle) / impact)
            return BOTTOM * np.exp(-fall) / (BOLTZMANN * there) * impact / np.cos(angle) ** 2

        return 2 * impact * -np.expm1(-SECTIONS[1] * quad(density, -0.8, 0.8)[0])

    expected = np.sqrt(RADIUS**2 + quad(absorbed, RADIUS, 1.2 * RADIUS)[0])
    grid = grid_with(gravity, (60, 4, 120))
    found = radii(grid, {"H2O": 1}, kelvins(grid.cos_zenith))[1]
    assert abs(found - expected) < 0.02 * scale_height(gravity)
    assert expected - closed_form(SECTIONS[1], gravity) > 0.3 * scale_height(gravity)


def test_two_gases_lines_overlap_at_random_even_on_other_bins():
    weights = np.array([0.7, 0.3])
    water, methane = np.array([1e-27, 1e-24]), np.array([1e-28, 1e-25])
    write_table("grey/H2O.h5", [water] * 3, weights=weights)
    write_table("grey/CH4.h5", [methane] * 5, np.geomspace(8, 15, 6), weights=weights)
    each = closed_form(water[:, None] + methane, 100) ** 2
    found = radii(grid_with(100), {"H2O": 1, "CH4": 1})
    assert len(found) == 3
    assert abs(found - np.sqrt(weights @ each @ weights)).max() < 0.005 * scale_height(100)


def test_collisions_go_by_the_square_of_the_density():
    """That halves the scale height of the depth."""
    write_table("grey/H2O.h5", 1e-60 * np.ones(3))
    with h5py.File("grey/H2-H2.h5", "w") as file:
        file.update(wavelengths=[1.0, 20], T=[100.0, 3000], log10xs=np.full((2, 2), -43.0))
    height = scale_height(300) / 2
    depth = 1e-53 * (BOTTOM / (BOLTZMANN * T)) ** 2 * np.sqrt(2 * np.pi * RADIUS * height)
    expected = RADIUS + height * (np.log(depth) + np.euler_gamma)
    assert abs(radii(grid_with(300), {"H2O": 0, "H2": 1}) - expected).max() < 0.03 * height


def doubts_of(grid, ratios, kelvins=T):
    with warnings.catch_warnings(record=True, action="always", category=AccuracyWarning) as said:
        radii(grid, ratios, kelvins)
    return "\n".join(str(warning.message) for warning in said)


def test_it_names_what_it_lacks():
    ratios = {"H2O": 1, "H2S": 2e-5, "HCN": 1e-9, "N2": 1e-3, "S": 1e-4}
    said = doubts_of(grid_with(10), ratios)
    assert "absorb nothing: H2S (20 ppm)\n" in said and "H2-H2" in said
    assert "cover" not in said and "extended" not in said
    assert "H2O cover 100 to 3000 K, but the rays meet" in doubts_of(grid_with(30), ratios, 4000)
    assert "extended(up" in doubts_of(Grid.even((2, 9, 4), BOTTOM, 10, RADIUS, 10), ratios)
    assert "extended(down" in doubts_of(Grid.even((2, 9, 4), 1, 1e-5, RADIUS, 10), ratios)


def test_hot_gas_that_no_light_reaches_is_not_named():
    grid = grid_with(30, (2, 40, 4))
    assert "cover" not in doubts_of(grid, {"H2O": 1}, np.where(grid.p > 1e5, 4000, T))


@pytest.fixture(scope="module")
def state():
    planet = Planet.from_file(CASES / "winds" / "warm.nc", radius=RADIUS, gravity=5)
    return steady_state(chemistry(scheme="coupled"), planet.coarsened(nlon=6), kzz=1e5)


@pytest.fixture(scope="module")
def folder(state, tmp_path_factory):
    state.save(path := tmp_path_factory.mktemp("run"))
    return path


WORDS = "--star-radius", 0.93, "--opacities", "grey", "--output", "spectrum.csv"


def test_the_command_writes_what_python_finds(cli, state, folder):
    write_table("grey/CH4.h5", SECTIONS[::-1] * 10)
    outcome = cli("transit", folder, *WORDS)
    assert outcome.status == 0 and Path("spectrum.png").stat().st_size > 1e4
    written = profile("spectrum.csv")
    assert written.dtype.names == ("wavelength_um", "morning_ppm", "evening_ppm", "total_ppm")
    found = transit(state, star_radius=0.93 * SOLAR_RADIUS, opacities="grey")
    for name in written.dtype.names:
        np.testing.assert_allclose(written[name], found[name], 1e-7)
    np.testing.assert_allclose(
        found["total_ppm"], (found["morning_ppm"] + found["evening_ppm"]) / 2
    )
    # Equilibrium has hardly any CH4 aloft, and the quenched gas has.
    assert (found["total_ppm"] - found["equilibrium_total_ppm"])[0] > 10
    assert "# scheme: coupled" in Path("spectrum.csv").read_text()


def test_the_folder_of_an_earlier_release(cli, folder):
    air = xr.load_dataset(folder / "atmosphere.nc")
    air.attrs = {"config": json.dumps({"radius": RADIUS, "gravity": 5})}
    for axis in air.coords.values():
        del axis.attrs["cell_edges"]
    Path("old").mkdir()
    air.to_netcdf("old/atmosphere.nc")
    assert cli("transit", "old", *WORDS).status == 0
    now = transit(folder, star_radius=0.93 * SOLAR_RADIUS, opacities="grey")
    np.testing.assert_allclose(profile("spectrum.csv")["total_ppm"], now["total_ppm"], 1e-6)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--opacities nowhere", "photochem or a folder"),
        ("--opacities photochem", "conda install"),
        ("--opacities pickled", "is a pickle"),
        ("--opacities damaged", "cannot read damaged/H2O.h5"),
        ("--opacities twice", "both of H2O"),
        ("--opacities foreign", "but only of TiO"),
        ("--opacities by_mass", "too large"),
        ("--star-radius 0.1", "smaller than the planet"),
        ("--radius-at 1000", "outside the model"),
        ("--output {folder}/figure.csv", "run's own files"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(cli, folder, monkeypatch, flags, words):
    monkeypatch.setitem(sys.modules, "photochem_clima_data", None)
    for name in ("pickled/H2O.pickle", "damaged/H2O.h5", "twice/H2O.h5", "twice/1H2-16O__x.h5"):
        write_table(name)
    os.truncate("damaged/H2O.h5", 900)
    write_table("foreign/TiO.h5")
    write_table("by_mass/H2O.h5", SECTIONS / 3e-26)
    cli("transit", folder, *WORDS, *flags.format(folder=folder).split()).refused(words)
    assert not list(Path().glob("*spectrum*"))


def test_it_needs_a_run_and_its_extra(cli, folder, monkeypatch):
    cli("transit", "grey", *WORDS).refused("holds no atmosphere.nc")
    monkeypatch.setitem(sys.modules, "exo_k", None)
    cli("transit", folder, *WORDS).refused("relaxkernel[transit]")


def exomol(path, name, kind, **units):
    """Its value is 1e-22 cm2, times the numbers of its pressure, its temperature and its bin."""
    values = 1e-22 * np.einsum("p,t,b->ptb", [1, 2], [1, 2, 3], [1, 2])
    with h5py.File(path, "w") as file:
        file.update(p=[0.01, 1], t=[500.0, 1000, 2000], mol_name=[name.encode()])
        if kind == "kcoeff":
            file.update(bin_edges=[1000.0, 2000, 4000], weights=[0.5, 0.5], samples=[0.25, 0.75])
            values = np.stack([values] * 2, axis=-1)
        else:
            file["bin_edges"] = [1000.0, 4000]
        file[kind] = values
        usual = {"p": "bar", "bin_edges": "cm^-1", kind: "cm^2/molecule"}
        for key, unit in (usual | units).items():
            file[key].attrs["units"] = unit


@pytest.mark.parametrize("kind", ["kcoeff", "xsecarr"])
@pytest.mark.parametrize(
    ("name", "gas"), [("12C-16O2", "CO2"), ("OCS", "COS"), ("13C-16O", "13CO"), ("H2S", "H2S")]
)
def test_exomol_s_tables_come_in_our_units_and_by_our_names(tmp_path, kind, name, gas):
    exomol(tmp_path / "a.h5", name, kind)
    [table] = read_tables([tmp_path / "a.h5"])
    assert table.gas == gas
    np.testing.assert_allclose(table.P, [1e3, 1e5])
    np.testing.assert_allclose(table.edges[[0, -1]], [2.5, 10])
    np.testing.assert_allclose(np.exp(table.logs[1, 2, :, 0].astype(float)), [12e-26, 6e-26], 1e-5)


@pytest.mark.parametrize("units", [{"kcoeff": "cm^2/g"}, {"bin_edges": "micron"}, {"p": "K"}])
def test_a_table_in_other_units_is_refused(tmp_path, units):
    exomol(tmp_path / "a.h5", "CO", "kcoeff", **units)
    with pytest.raises(ValueError, match="cannot read"):
        list(read_tables([tmp_path / "a.h5"]))


@pytest.mark.parametrize("name", ["H2O.kta", "H2O.fits", "1H2-16O__POKAZATEL.ktable.ARCiS.fits"])
def test_the_tables_of_nemesis_and_arcis(tmp_path, name):
    import exo_k

    exomol(tmp_path / "a.h5", "H2O", "kcoeff")
    written = exo_k.Ktable(filename=str(tmp_path / "a.h5"))
    (written.write_nemesis if name.endswith("kta") else written.write_arcis)(str(tmp_path / name))
    [table] = read_tables([tmp_path / name])
    assert table.gas == "H2O"
    np.testing.assert_allclose(table.P, [1e3, 1e5], 1e-6)
    np.testing.assert_allclose(np.exp(table.logs[1, 2, :, 0].astype(float)), [12e-26, 6e-26], 1e-5)


def hitran_block(T, wavenumbers=(1000, 2000), pair="H2-He"):
    rows = [f"{n:10.3f} {1e-50 * T * n:.3E}" for n in wavenumbers]
    return [f"{pair:>20} {wavenumbers[0]} {wavenumbers[-1]} {len(rows)} {T} 1e-44 -.999 33", *rows]


@pytest.mark.parametrize("pair", ["H2-He", "eq-H2 -- He"])
def test_hitran_s_collisions_with_blank_lines(tmp_path, pair):
    lines = [*hitran_block(900, pair=pair), "", *hitran_block(300, pair=pair), "", ""]
    (tmp_path / "a.cia").write_text("\r\n".join(lines), "utf-8-sig")
    [table] = read_tables([tmp_path / "a.cia"])
    assert table.gases == ("H2", "He") and table.microns.tolist() == [5, 10]
    expected = 1e-60 * np.outer([300, 900], [2000, 1000])
    np.testing.assert_allclose(np.exp(table.logs.astype(float)), expected, 1e-4)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (hitran_block(300, (4000, 5000, 6000)), "several bands"),
        (hitran_block(400, (4000, 5000)), "several bands"),
        (hitran_block(400)[:-1], "1 of its 2 rows"),
        (hitran_block(400, pair="H2-H2"), "one pair"),
        (["3000 1e-45"], "where a header should"),
    ],
)
def test_hitran_s_collisions_are_never_read_in_part(tmp_path, more, words):
    (tmp_path / "a.cia").write_text("\n".join(hitran_block(300) + more))
    with pytest.raises(ValueError, match=words):
        list(read_tables([tmp_path / "a.cia"]))


@pytest.fixture
def photochem():
    found = sorted(ROOT.glob(".photochem/lib/*/site-packages/photochem_clima_data/data"))
    need(found, "needs photochem_clima_data in .photochem, as .ci/run installs it")
    return found[0]


@pytest.mark.slow
def test_photochem_s_own_folder(folder, photochem):
    assert files_in(photochem.parent) == files_in(photochem / "kdistributions")
    spectrum = transit(folder, star_radius=STAR, opacities=photochem)
    assert {"H2O", "CO2", "CH4", "H2-H2", "H2-He"} < set(spectrum.tables.split())
    water, window = spectrum["total_ppm"].sel(wavelength_um=[2.7, 1.05], method="nearest")
    assert water > window + 300


@pytest.mark.slow
def test_beside_exo_k_s_column(photochem):
    from bench.accuracy import transits

    assert abs(transits.beside_exo_k(photochem, {"H2O": 5e-3})).max() < 0.05
    assert abs(transits.beside_exo_k(photochem, {"H2O": 5e-3, "CH4": 1e-4}, 10)).max() < 0.05


@pytest.mark.slow
def test_beside_pytmosph3r_s_rays(photochem):
    from bench.accuracy import transits

    assert abs(transits.beside_pytmosph3r(photochem)).max() < 0.05
