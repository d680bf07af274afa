"""The steady state on a ring in solid-body rotation, beside one column that circles the planet.

That column needs no advection scheme, so it is a reference for transport and for the solver.
"""

from pathlib import Path

import click
import numpy as np
import xarray as xr

from bench.accuracy import OBSERVED, print_header, print_row
from relaxkernel import Chemistry, Starlight
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Planet, SteadyState, steady_state
from relaxkernel.planet.output.limbs import TRANSIT
from relaxkernel.reduction.measure import log_errors


def solved(folder: Path, chemistry: Chemistry, columns: int) -> SteadyState:
    """The attributes of the folder's winds.nc give the planet and its star."""
    ring = xr.load_dataset(folder / "winds.nc")
    planet = Planet.from_dataset(ring, radius=ring.radius, gravity=ring.gravity, nlon=columns)
    beam = {"planet_radius": ring.radius, "layer_mean": "exact"}
    light = Starlight(chemistry, ring.star, distance=ring.distance * AU, **beam)
    return steady_state(chemistry, planet, light=light, kzz=1e-4 * ring.kzz)


def factors(state: SteadyState, folder: Path) -> Floats:
    """Of the worst observed species, in each cell that a transit sees."""
    grid = state.planet.grid
    fine = xr.load_dataset(folder / "reference.nc")[list(OBSERVED)]
    reference = fine.coarsen(lon=fine.sizes["lon"] // grid.shape[2]).mean()
    wanted = reference.to_array().transpose("pressure", "lon", "variable").values
    gas = state.chemistry.composition(state.x, state.planet.T, grid.p)
    found = np.stack([gas[name][0] for name in OBSERVED], axis=-1)
    is_seen = (grid.p[:, 0] > TRANSIT[0]) & (grid.p[:, 0] < TRANSIT[1])
    return np.exp(log_errors(found, wanted).max(axis=-1))[is_seen]


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--network", default="vulcan-sncho", show_default=True)
@click.option("--columns", type=int, multiple=True, default=[12, 24, 48, 96])
def command(folder: Path, network: str, columns: tuple[int, ...]) -> None:
    """FOLDER holds winds.nc, and the column's mixing ratios in reference.nc."""
    about = xr.load_dataset(folder / "winds.nc").attrs
    chemistry = Chemistry(
        about["metallicity"], about.get("c_to_o"), "kinetics", network, basis="mass"
    )
    print_header("From 10 to 0.01 mbar", ["Columns", "Within 10%", "99th percentile", "Iterations"])
    for count in columns:
        state = solved(folder, chemistry, count)
        found = factors(state, folder)
        within = f"{np.mean(found <= 1.1):.1%}"
        print_row(str(count), within, np.percentile(found, 99), str(state.iterations))
