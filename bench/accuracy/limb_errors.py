"""The stated errors of the limbs, beside their distances from a grid four times as fine."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click
import numpy as np

from bench.accuracy import OBSERVED, print_header, print_row, sweep
from relaxkernel import Chemistry, ConvergenceError, Starlight
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Planet, grid_errors, steady_state
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.planet import with_axes
from relaxkernel.planet.remapping import spread_like
from relaxkernel.planet.steady.tuning import FLOOR

_FINE_TOLERANCE = 0.03  # the means settle long before the worst cells do
# Times the file's temperatures; gravity; Kzz; longitudes, latitudes and levels; the gas; the star.
_PLANETS: dict[str, tuple] = {
    "The stand-in": (
        0.65,
        4.3,
        0,
        (8, 4, 16),
        {"metallicity": 10, "network": "vulcan-sncho"},
        "WASP39",
    ),
    "Lit, solar": (0.7, 20, 1e5, (10, 4, 14), {"network": "venot2020"}, "HD189733"),
    "Dark, C/O = 0.9": (0.55, 9, 1e3, (12, 6, 18), {"c_to_o": 0.9}, None),
    "Dark, 100 times solar": (0.4, 12, 1e4, (14, 5, 20), {"metallicity": 100}, None),
}
_GRIDS = (8, 3, 14), (12, 5, 26)  # the least and the most cells of a random planet

Case = tuple[str, Chemistry, Planet, dict[str, Any]]


def ratios_to_the_distance(chemistry: Chemistry, planet: Planet, **keywords: Any) -> Floats:
    """For each mean that counts."""
    names = [name for name in OBSERVED if name in chemistry.species]
    state = steady_state(chemistry, planet, **keywords)
    errors = grid_errors.combined(state._errors_by_axis(names))
    finer = with_axes(planet, [spread_like(a, 4 * len(a.centres)) for a in planet.grid.axes])
    truth = steady_state(chemistry, finer, start=state, tolerance=_FINE_TOLERANCE, **keywords)
    means = state._means(names)
    distances = abs(np.log(truth._means(names) / means))
    return (errors / distances)[means > FLOOR]


def _named(winds: Path) -> Iterator[Case]:
    for name, (warmth, gravity, kzz, (nlon, nlat, nlev), gas, star) in _PLANETS.items():
        whole = Planet.from_file(winds, radius=sweep.RADIUS, gravity=gravity)
        planet = whole._replace(T=whole.T * warmth).coarsened(nlon=nlon, nlat=nlat, nlev=nlev)
        chemistry = Chemistry(scheme="kinetics", basis="mass", **gas)
        beam: dict[str, Any] = {"planet_radius": sweep.RADIUS, "layer_mean": "exact"}
        light = star and Starlight(chemistry, star, distance=0.048 * AU, **beam)
        yield name, chemistry, planet, {"light": light, "kzz": kzz}


def _drawn(winds: Path, count: int, seed: int) -> Iterator[Case]:
    whole = Planet.from_file(winds, radius=sweep.RADIUS, gravity=sweep.GRAVITY)
    random = np.random.default_rng(seed)
    for draw in sweep.draws(count, seed, ["venot2020"]):
        nlon, nlat, nlev = random.integers(*_GRIDS, endpoint=True).tolist()
        planet = whole._replace(T=whole.T * draw.warmth).coarsened(nlon=nlon, nlat=nlat, nlev=nlev)
        chemistry = draw.chemistry("kinetics")
        name = f"{draw.warmth:g} T, {draw.metallicity:g} times solar, {draw.star or 'dark'}"
        yield name, chemistry, planet, {"light": draw.light(chemistry), "kzz": draw.kzz}


def _row(name: str, cells: str, ratios: Floats) -> None:
    print_row(name, cells, len(ratios), f"{(ratios >= 1).mean():.0%}", f"{np.median(ratios):.1f}")


def _table(title: str, cases: Iterator[Case]) -> Floats:
    columns = "Planet", "Grid", "Means", "Covered", "Error over distance, at the median"
    print_header(title, columns)
    found = [np.empty(0)]
    for name, chemistry, planet, keywords in cases:
        try:
            found.append(ratios_to_the_distance(chemistry, planet, **keywords))
            _row(name, size_in_words(planet.grid), found[-1])
        except ConvergenceError:
            print_row(name, size_in_words(planet.grid), "no steady state", "", "")
    _row("All", "", np.concatenate(found))
    return np.concatenate(found)


@click.command()
@click.argument("winds", type=click.Path(exists=True, path_type=Path))
@click.option("--planets", type=click.IntRange(1), default=8, show_default=True)
@click.option("--seed", type=int, default=1, show_default=True)
def command(winds: Path, planets: int, seed: int) -> None:
    """Four named planets and some random ones, on the WINDS of hd209458b.nc, with kinetics.

    It needs vulcan-sncho.
    """
    drawn = _table("Random planets", _drawn(winds, planets, seed))
    named = _table("Named planets", _named(winds))
    _row("Both", "", np.r_[drawn, named])
