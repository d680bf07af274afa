"""The limbs of finished runs of `relaxkernel winds`, beside each other and single columns."""

import json
from pathlib import Path

import click
import numpy as np
import xarray as xr

from bench.accuracy import print_header, print_row
from relaxkernel import column
from relaxkernel.analysis.atmosphere import atmosphere_of
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Settings
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.output import limbs

_SHOWN = "SO2", "H2S", "CH4", "CO2", "NH3", "HCN"
_ZENITH = 83  # degrees, as in the published columns of WASP-39b


def _row(name: str, means: Floats) -> None:
    print_row(name, *(" / ".join(f"{1e6 * mean:.3g}" for mean in both) for both in means.T))


@click.command()
@click.argument("folders", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
def command(folders: tuple[Path, ...]) -> None:
    """The columns have the temperatures of the last folder's limbs. Its files must be at hand."""
    print_header("ppm on the morning / evening limb", ["Model", *_SHOWN])
    for folder in folders:
        grid, gas, *_ = atmosphere_of(folder)
        _row(size_in_words(grid), limbs.means_of(grid, gas, _SHOWN, limbs.RAYS))

    with xr.open_dataset(folders[-1] / "output.nc") as data:
        settings = Settings(**{k: v for k, v in json.loads(data.config).items() if k != "hints"})
    chemistry = settings.make_chemistry()
    light = settings.make_light(chemistry)
    P, cosine = grid.p[:, 0], np.cos(np.radians(_ZENITH))
    published = 5e7 * np.sqrt(np.maximum(5 * BAR / P, 1))
    for name, kzz in (("as published", published), ("1e11", 1e11)):
        columns = []
        for limb in limbs.limbs_of(grid, gas, limbs.RAYS).values():
            T = limb.profile(gas.temperature)
            found = column.steady_state(
                chemistry, T, P, kzz * 1e-4, grid.gravity, light=light, cos_zenith=cosine
            )
            ratios = chemistry.composition(found.x, T, P)
            columns.append([ratios[gas_name] for gas_name in _SHOWN])
        _row(f"Columns, Kzz {name}", np.array(columns) @ limbs.transit_weights(grid))
