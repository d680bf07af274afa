"""How many of some random, small planets the steady solver converges on."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import click
import numpy as np

from bench.accuracy import print_header, print_row
from relaxkernel import Chemistry, ConvergenceError, Starlight
from relaxkernel.physics.constants import AU
from relaxkernel.planet import Planet, SteadyState, steady_state

RADIUS = 9.866e7  # m
GRAVITY = 4.3  # m/s2
_STARS = "", "Sun", "WASP39", "HD189733", "GJ436", "WASP12"  # the first is darkness
_LIKE_WASP39B = 0.65, 0.048  # a factor on the winds' T, and the distance in AU that goes with it


class Draw(NamedTuple):
    warmth: float  # a factor on the temperatures
    metallicity: float
    c_to_o: float
    star: str
    kzz: float  # m2/s
    network: str

    def chemistry(self, scheme: str) -> Chemistry:
        network = self.network or None
        return Chemistry(self.metallicity, self.c_to_o, scheme, network, basis="mass")

    def light(self, chemistry: Chemistry) -> Starlight | None:
        if not self.star:
            return None
        distance = _LIKE_WASP39B[1] * (_LIKE_WASP39B[0] / self.warmth) ** 2 * AU
        return Starlight(chemistry, self.star, None, distance, RADIUS, layer_mean="exact")

    def solved(self, chemistry: Chemistry, planet: Planet) -> SteadyState:
        """Or the last state, if there is no steady one."""
        planet = planet._replace(T=planet.T * self.warmth)
        try:
            return steady_state(chemistry, planet, light=self.light(chemistry), kzz=self.kzz)
        except ConvergenceError as error:
            return error.state


def draws(count: int, seed: int, networks: Sequence[str]) -> Iterator[Draw]:
    random = np.random.default_rng(seed)

    def between(least: float, most: float) -> float:
        return float(f"{least * (most / least) ** random.random():.2g}")

    for _ in range(count):
        yield Draw(
            warmth=between(0.3, 1.4),
            metallicity=between(0.3, 300),
            c_to_o=between(0.2, 1.5),
            star=str(random.choice(_STARS)),
            kzz=between(1e2, 1e7) * int(random.random() > 0.25),
            network=str(random.choice(networks)),
        )


@click.command()
@click.argument("winds", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--network", multiple=True, default=["vulcan-sncho", "photochem", "venot2020"])
@click.option("--scheme", default="kinetics", help="Any other is dark, on the built-in network.")
@click.option("--grid", type=(int, int, int), default=(8, 4, 16), metavar="NLON NLAT NLEV")
@click.option("--planets", type=click.IntRange(1), default=30, show_default=True)
@click.option("--seed", type=int, default=0, show_default=True)
def command(
    winds: Path,
    network: tuple[str, ...],
    scheme: str,
    grid: tuple[int, int, int],
    planets: int,
    seed: int,
) -> None:
    """WINDS is the file of a hot Jupiter, whose temperatures each planet scales."""
    nlon, nlat, nlev = grid
    planet = Planet.from_file(
        winds, radius=RADIUS, gravity=GRAVITY, nlon=nlon, nlat=nlat, nlev=nlev
    )
    titles = "Network", "Factor on T", "Metallicity", "C/O", "Star", "Kzz, m2/s", "Iterations"
    print_header(winds.name, titles)
    needed = []
    for draw in draws(planets, seed, network):
        if scheme != "kinetics":
            draw = draw._replace(star="", network="")
        state = draw.solved(draw.chemistry(scheme), planet)
        needed += [state.iterations] if state.converged else []
        outcome = str(state.iterations) if state.converged else f"left at {state.correction:.2g}"
        numbers = (f"{value:g}" for value in (draw.warmth, draw.metallicity, draw.c_to_o))
        network_name = Path(draw.network).stem or "built-in"
        print_row(network_name, *numbers, draw.star or "none", f"{draw.kzz:g}", outcome)
    print(
        f"\n{len(needed)} of {planets} converged, in {np.median(needed):g} iterations at the median"
    )
