"""Our spectra beside exo_k's and pytmosph3r's, and beside those of the limbs' mean profiles."""

import logging
import tempfile
from pathlib import Path

import click
import exo_k
import h5py
import numpy as np
import xarray as xr

from bench.accuracy import print_header, print_row
from relaxkernel.analysis.atmosphere import Atmosphere, atmosphere_of
from relaxkernel.analysis.transits import WAVELENGTH, spectrum_of
from relaxkernel.physics.constants import GAS_CONSTANT, SOLAR_RADIUS
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Grid
from relaxkernel.planet.output import limbs
from relaxkernel.planet.output.spectra import MixingRatios

STAR = 0.93 * SOLAR_RADIUS
_SIX = {"H2O": 5e-3, "CO": 4e-3, "CO2": 5e-5, "CH4": 2e-5, "NH3": 2e-6, "SO2": 2e-5}
_RADIUS, _GRAVITY, _MU = 9e7, 4.3, 2.5
_BOTTOM, _TOP = 1e6, 0.1  # Pa
_HIGH_TOP = 1e-5  # pytmosph3r fills cold columns up to the height of the hottest, and we do not
_ALOFT = 900.0  # K
_SO2_BANDS = 4.05, 7.35  # microns


def for_exo_k(photochem: Path, folder: Path, gases: list[str], parts: int = 1) -> None:
    """Writes some of photochem's tables in exo_k's own format, from 0.6 to 20 microns.

    Each weight is split into equal ``parts``. That changes no opacity, but exo_k then loses less
    when it sorts a mixture back onto those weights.
    """
    for gas in gases:
        with h5py.File(photochem / "kdistributions" / f"{gas}.h5") as file:
            table = exo_k.Ktable()
            table.mol = gas
            table.wnedges = 1e4 / np.array(file["wavelengths"], float)[::-1]
            table.wns = (table.wnedges[1:] + table.wnedges[:-1]) / 2
            table.tgrid = np.array(file["T"], float)
            table.logpgrid = np.array(file["log10P"], float)
            table.weights = np.array(file["weights"], float)
            table.kdata = 10 ** np.array(file["log10k"], float).transpose(2, 1, 0, 3)[:, :, ::-1]
        table.weights = np.repeat(table.weights / parts, parts)
        table.kdata = np.repeat(table.kdata, parts, axis=-1)
        table.pgrid, table.p_unit, table.kdata_unit = 10**table.logpgrid, "bar", "cm^2/molecule"
        table.gedges = np.r_[0, table.weights.cumsum()]
        table.ggrid = (table.gedges[1:] + table.gedges[:-1]) / 2
        table.Np, table.Nt, table.Nw, table.Ng = table.kdata.shape
        table.clip_spectral_range(wl_range=[0.6, 20])
        table.write_hdf5(str(folder / f"{gas}.h5"), compression_level=1)
    for pair in ("H2-H2", "H2-He"):
        with h5py.File(photochem / "CIA" / f"{pair}.h5") as file:
            collisions = exo_k.Cia_table()
            collisions.mol1, collisions.mol2 = pair.split("-")
            collisions.wns = 1e4 / np.array(file["wavelengths"], float)[::-1]
            collisions.tgrid = np.array(file["T"], float)
            collisions.abs_coeff = 10 ** np.array(file["log10xs"], float).T[:, ::-1]
        collisions.abs_coeff_unit = "cm^5"
        collisions.write_hdf5(str(folder / f"{pair}.h5"))


def _temperature(P: Floats) -> Floats:
    return _ALOFT + 700 / (1 + 3e4 / P)


def all_round(grid: Grid, profile: MixingRatios) -> Atmosphere:
    """A planet that has this profile everywhere."""
    T, mu, *ratios = (
        np.broadcast_to(np.reshape(values, (-1, 1)), grid.shape)
        for values in (*profile[:2], *profile.ratios.values())
    )
    gas = MixingRatios(T, mu, dict(zip(profile.ratios, ratios, strict=True)))
    return Atmosphere(grid, gas, None, {})


def beside_exo_k(photochem: Path, absorbers: dict[str, float], parts: int = 1) -> Floats:
    """Our transit radius less exo_k's, in scale heights, in each bin."""
    ratios = {"H2": 0.85 - sum(absorbers.values()), "He": 0.15, **absorbers}
    grid = Grid.even((2, 60, 4), _BOTTOM, _TOP, _RADIUS, _GRAVITY)
    profile = MixingRatios(_temperature(grid.p), _MU, ratios)  # type: ignore[arg-type]
    with tempfile.TemporaryDirectory() as name:
        for_exo_k(photochem, Path(name), list(absorbers), parts)
        ours = spectrum_of(all_round(grid, profile), STAR, name, None)["total_ppm"].values
        lines = exo_k.Kdatabase({gas: f"{name}/{gas}.h5" for gas in absorbers})
        pairs = exo_k.CIAdatabase(filenames=["H2-H2.h5", "H2-He.h5"], search_path=name)
    lines.convert_to_mks()
    pairs.convert_to_mks()
    pairs.sample(lines.wns)
    logs = np.linspace(np.log10(_TOP), np.log10(_BOTTOM), 200)
    column = exo_k.Atm(
        logplay=logs,
        tlay=_temperature(10**logs),
        grav=_GRAVITY,
        Rp=_RADIUS,
        rcp=0.28,
        Mgas=1e-3 * _MU,
        composition=ratios,
        k_database=lines,
        cia_database=pairs,
        rayleigh=True,
    )
    theirs = STAR * np.sqrt(
        column.transmission_spectrum(Rstar=STAR, random_overlap=True).value[::-1]
    )
    return _in_scale_heights(ours, theirs)


def _in_scale_heights(our_ppm: Floats, their_radii: Floats) -> Floats:
    height = 1e3 * GAS_CONSTANT * _ALOFT / (_MU * _GRAVITY)
    return (STAR * np.sqrt(1e-6 * our_ppm) - their_radii) / height


def beside_pytmosph3r(photochem: Path) -> Floats:
    """The same, on a planet whose day is 600 K hotter than its night, and has a tenth its water."""
    import pytmosph3r as theirs

    logging.getLogger("pytmosph3r").setLevel(logging.ERROR)

    def fields(P: Floats, cos_zenith: Floats) -> tuple[Floats, Floats]:
        daylight = np.tanh(4 * cos_zenith) + 0 * P
        return _temperature(P) + 300 * daylight, 1e-3 * 10 ** (-daylight / 2)

    grid = Grid.even((18, 80, 72), _BOTTOM, _HIGH_TOP, _RADIUS, _GRAVITY)
    T, water = fields(grid.p, grid.cos_zenith)
    ratios = {"H2": 1 - water, "H2O": water}
    gas = MixingRatios(T, 2.016 * ratios["H2"] + 18.015 * water, ratios)

    their_grid = theirs.Grid3D(n_vertical=200, n_latitudes=91, n_longitudes=180)
    edges = np.geomspace(_BOTTOM, _HIGH_TOP, 201)[:, None, None]
    cos_zenith = np.outer(np.cos(their_grid.mid_latitudes), np.cos(their_grid.mid_longitudes))
    T, water = fields(np.sqrt(edges[1:] * edges[:-1]), cos_zenith)
    with tempfile.TemporaryDirectory() as name:
        for_exo_k(photochem, Path(name), ["H2O"])
        for pair in Path(name).glob("H2-*"):
            pair.unlink()
        ours = spectrum_of(Atmosphere(grid, gas, None, {}), STAR, name, None)["total_ppm"].values
        lines = exo_k.Kdatabase({"H2O": f"{name}/H2O.h5"})
    lines.convert_to_mks()
    model = theirs.Model(
        n_vertical=200,
        planet=theirs.Planet(surface_gravity=_GRAVITY, radius=_RADIUS),
        star=theirs.Star(radius=STAR),
        observer=theirs.Observer(latitude=0, longitude=np.pi),
        input_atmosphere=theirs.InputAtmosphere(
            grid=their_grid,
            max_pressure=_BOTTOM,
            min_pressure=_HIGH_TOP,
            temperature=T,
            gas_mix_ratio={"H2": "background", "H2O": water},
        ),
        opacity=theirs.Opacity(rayleigh=True, k_data=lines, visible_gases=["H2O"]),
        transmission=theirs.Transmission(rays={"n_radial": 200, "n_angular": 4}),
    )
    model.build()
    model.run()
    return _in_scale_heights(ours, STAR * np.sqrt(model.spectrum.value[::-1]))


def _with_and_without_so2(atmosphere: Atmosphere, photochem: Path) -> list[xr.Dataset]:
    gas = atmosphere.gas
    lacking = gas._replace(ratios=gas.ratios | {"SO2": 0 * gas.ratios["SO2"]})
    states = (atmosphere._replace(gas=state, balanced=None) for state in (gas, lacking))
    return [spectrum_of(state, STAR, photochem, None) for state in states]


def _beside_mean_profiles(folder: Path, photochem: Path) -> None:
    whole = atmosphere_of(folder)
    by_rays = _with_and_without_so2(whole, photochem)
    bands = (f"SO2's signal at {microns} microns" for microns in _SO2_BANDS)
    print_header("ppm, by rays / by the mean profile", ["Limb", *bands, "Largest difference"])
    for limb, profile in limbs.profiles(whole.grid, whole.gas).items():
        if limb not in limbs.LIMBS:
            continue
        by_mean = _with_and_without_so2(all_round(whole.grid, profile), photochem)
        depth = f"{limb}_ppm"
        signals = [
            (full - lacking)[depth].sel({WAVELENGTH: list(_SO2_BANDS)}, method="nearest").values
            for full, lacking in (by_rays, by_mean)
        ]
        difference = (by_mean[0] - by_rays[0])[depth].sel({WAVELENGTH: slice(0.6, 14)})
        difference -= difference.median()
        most = abs(difference).idxmax()
        cells = (f"{rays:.0f} / {mean:.0f}" for rays, mean in np.transpose(signals))
        print_row(limb, *cells, f"{difference.sel({WAVELENGTH: most}):+.0f} at {most:.2f} microns")


@click.command()
@click.argument("photochem", type=click.Path(exists=True, path_type=Path))
@click.argument("folder", type=click.Path(exists=True, path_type=Path))
def command(photochem: Path, folder: Path) -> None:
    """PHOTOCHEM is the data folder of photochem_clima_data, and FOLDER that of a run with SO2."""
    print_header("In scale heights", ["Beside", "Median", "Worst"])
    found = {
        "exo_k, water alone": beside_exo_k(photochem, {"H2O": _SIX["H2O"]}),
        **{
            f"exo_k, six gases on {8 * n} weights": beside_exo_k(photochem, _SIX, n)
            for n in (1, 16)
        },
        "pytmosph3r": beside_pytmosph3r(photochem),
    }
    for name, gaps in found.items():
        print_row(name, f"{np.median(abs(gaps)):.3f}", f"{abs(gaps).max():.3f}")
    _beside_mean_profiles(folder, photochem)
