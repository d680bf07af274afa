"""The five planets of docs/reduce.md: each is reduced, and its table is judged on another grid."""

import time
from pathlib import Path
from typing import Any, NamedTuple

import click
import numpy as np

from bench.accuracy import print_header, print_row
from bench.accuracy.sweep import RADIUS
from relaxkernel import Chemistry, Starlight
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Planet, SteadyState, steady_state
from relaxkernel.reduction import reduce
from relaxkernel.reduction.measure import ALOFT, Errors, log_errors

_KZZ = 1e4  # m2/s
_SUN = 6.957e8  # m


class Like(NamedTuple):
    warmth: float  # a factor on the temperatures
    metallicity: float
    gravity: float
    network: str
    star: str
    distance: float  # AU
    star_radius: float | None = None


PLANETS = {
    "wasp39b": Like(0.65, 10, 4.3, "vulcan-sncho", "WASP39", 0.048),
    "hd189733b": Like(0.8, 1, 21.4, "vulcan-sncho", "HD189733", 0.031),
    "wasp107b": Like(0.48, 10, 2.6, "vulcan-sncho", "HD189733", 0.055, 0.67 * _SUN),
    "hd189733b-venot": Like(0.8, 1, 21.4, "venot2020", "HD189733", 0.031),
    "wasp39b-photochem": Like(0.65, 10, 4.3, "photochem", "WASP39", 0.048),
}


def set_up(like: Like, winds: Path) -> tuple[Chemistry, Planet, dict[str, Any]]:
    planet = Planet.from_file(winds, radius=RADIUS, gravity=like.gravity)
    chemistry = Chemistry(like.metallicity, scheme="kinetics", network=like.network, basis="mass")
    star = like.star, like.star_radius, like.distance * AU
    light = Starlight(chemistry, *star, RADIUS, layer_mean="exact")
    return chemistry, planet._replace(T=planet.T * like.warmth), {"light": light, "kzz": _KZZ}


def _mixing_ratios(state: SteadyState, names: list[str]) -> Floats:
    gas = state.chemistry.composition(state.x, state.planet.T, state.planet.grid.p)
    return np.array([gas[name] for name in names])


def _shares(cells: Floats) -> str:
    return ", ".join(f"{np.mean(cells <= np.log(factor)):.1%}" for factor in (1.1, 1.5))


@click.command()
@click.argument("winds", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--planet", "names", type=click.Choice(list(PLANETS)), multiple=True)
@click.option("--grid", type=(int, int, int), default=(18, 9, 47), metavar="NLON NLAT NLEV")
@click.option("--output", type=click.Path(exists=True, file_okay=False, path_type=Path))
def command(
    winds: Path, names: tuple[str, ...], grid: tuple[int, int, int], output: Path | None
) -> None:
    """On the WINDS of hd209458b.nc. Both steady states start from equilibrium.

    Each pair of shares is that of the cells within 10%, and within a factor of 1.5.
    """
    kept = "Species", "Reactions", "Tracers"
    print_header(winds.name, ["Like", *kept, "Minutes", "All cells", "Above 10 mbar"])
    for name in names or PLANETS:
        chemistry, planet, keywords = set_up(PLANETS[name], winds)
        began = time.perf_counter()
        reduction = reduce(chemistry, planet, progress=False, **keywords)
        minutes = (time.perf_counter() - began) / 60
        if output:
            reduction.save(output / f"{name}.rkt")

        report = reduction.report
        planet = planet.coarsened(nlon=grid[0], nlat=grid[1], nlev=grid[2])
        whole = steady_state(chemistry, planet, **keywords)
        reduced = steady_state(reduction.chemistry, planet, light=reduction.light, kzz=_KZZ)
        found, wanted = (_mixing_ratios(state, report["observed"]) for state in (reduced, whole))
        errors = Errors(log_errors(found, wanted), np.ravel(planet.grid.p))
        counts = [f"{len(report[key])} of {count}" for key, count in report["whole"].items()]
        shares = _shares(errors.worst()), _shares(errors.worst(ALOFT))
        print_row(name, *counts, f"{minutes:.1f}", *shares)
