"""The limbs of finished runs of `relaxkernel winds`, beside each other and single columns."""

import json
from pathlib import Path

import click
import numpy as np
import xarray as xr

from bench.accuracy import print_header, print_row
from relaxkernel import column
from relaxkernel.physics.constants import BAR
from relaxkernel.planet import Settings
from relaxkernel.planet.grid import Grid, size_in_words
from relaxkernel.planet.output import limbs, spectra

_SHOWN = "SO2", "H2S", "CH4", "CO2", "NH3", "HCN"
_ZENITH = 83  # degrees, as in the published columns of WASP-39b


def _row(name: str, grid: Grid, means: dict[str, spectra.MixingRatios]) -> None:
    found = limbs.transit_means(grid, means, _SHOWN)
    print_row(
        name, *(" / ".join(f"{1e6 * found[limb][s]:.3g}" for limb in limbs.LIMBS) for s in _SHOWN)
    )


@click.command()
@click.argument("folders", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
def command(folders: tuple[Path, ...]) -> None:
    """The columns have the temperatures of the last folder's limbs. Its files must be at hand."""
    print_header("ppm on the morning / evening limb", ["Model", *_SHOWN])
    for folder in folders:
        data = xr.load_dataset(folder / "output.nc").transpose("lat", "pressure", "lon")
        settings = Settings(**{k: v for k, v in json.loads(data.config).items() if k != "hints"})
        chemistry = settings.make_chemistry()
        grid, x = settings.make_planet(chemistry).grid, data[list(chemistry.species)].to_array()
        means = limbs.profiles(grid, spectra.gas_of(chemistry, grid, data["T"].values, x.values))
        _row(size_in_words(grid), grid, means)

    P, cosine = grid.p[:, 0], np.cos(np.radians(_ZENITH))
    light, published = settings.make_light(chemistry), 5e7 * np.sqrt(np.maximum(5 * BAR / P, 1))
    for name, kzz in (("as published", published), ("1e9", 1e9), ("1e11", 1e11)):
        columns = {}
        for limb in limbs.LIMBS:
            T = means[limb].temperature
            found = column.steady_state(
                chemistry, T, P, kzz * 1e-4, grid.gravity, light=light, cos_zenith=cosine
            )
            columns[limb] = means[limb]._replace(ratios=chemistry.composition(found.x, T, P))
        _row(f"Columns, Kzz {name}", grid, columns)
