"""The adjoint's sensitivities beside finite differences, and how far its error bar is linear."""

import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import click
import numpy as np
import xarray as xr

from bench.accuracy import print_header, print_row, wasp39b
from bench.accuracy.sweep import RADIUS
from relaxkernel import Chemistry, Starlight, column
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Planet, SteadyState, steady_state
from relaxkernel.planet.diagnostics.sensitivities import PARAMETERS, STRONGEST

_STEP = 0.03  # of a logarithm, to each side
_TOLERANCE = 2e-4  # of the solves that are differenced
_SOLAR_C_TO_O = 0.458

Factors = Mapping[str, float]  # by parameter
State = SteadyState | column.Column


class Case(NamedTuple):
    """``solve`` takes the chemistry, the light, a factor on Kzz, and a state to start from."""

    solve: Callable[[Chemistry, Starlight | None, float, Any], State]
    star: Mapping[str, Any] | None
    network: str | Path | None = "vulcan-sncho"
    metallicity: float = 10.0
    c_to_o: float = _SOLAR_C_TO_O

    def solved(self, factors: Factors, start: State | None = None) -> State:
        metallicity, c_to_o, kzz, flux = (factors.get(name, 1.0) for name in PARAMETERS)
        rates = {name: factor for name, factor in factors.items() if name not in PARAMETERS}
        gas = self.metallicity * metallicity, self.c_to_o * c_to_o
        chemistry = Chemistry(*gas, "kinetics", self.network, rate_factors=rates)
        light = Starlight(chemistry, **self.star, flux_factor=flux) if self.star else None
        return self.solve(chemistry, light, kzz, start)


def on_a_planet(planet: Planet, kzz: float, tolerance: float = _TOLERANCE) -> Callable[..., State]:
    def solve(chemistry: Chemistry, light: Starlight | None, factor: float, start: Any) -> State:
        asked: dict[str, Any] = {"start": start, "tolerance": tolerance if start else None}
        return steady_state(chemistry, planet, light=light, kzz=kzz * factor, **asked)

    return solve


def in_a_column(
    T: Floats, P: Floats, kzz: Any, gravity: float, zenith: float
) -> Callable[..., State]:
    def solve(chemistry: Chemistry, light: Starlight | None, factor: float, start: Any) -> State:
        cosine = np.cos(np.radians(zenith))
        air = T, P, kzz * factor, gravity
        return column.steady_state(chemistry, *air, light=light, cos_zenith=cosine)

    return solve


def star_of(name: str, distance: float, radius: float) -> dict[str, Any]:
    return {"star": name, "distance": distance * AU, "planet_radius": radius, "layer_mean": "exact"}


def log_means(state: State, species: str) -> Floats:
    if isinstance(state, SteadyState):
        return np.log(state._means([species])[:, 0])
    gas, name = state._steady_gas(species)
    return np.log(gas.means(gas.y, state.species.index(name)))


def differences(case: Case, state: State, species: str, powers: Factors) -> Floats:
    """The slopes of the means, as these parameters change together by such powers of a factor."""
    changes = ({name: np.exp(way * n * _STEP) for name, n in powers.items()} for way in (1, -1))
    ends = (case.solved(factors, state) for factors in changes)
    upper, lower = (log_means(end, species) for end in ends)
    return (upper - lower) / (2 * _STEP)


def misses(adjoint: Floats, differenced: Floats) -> Floats:
    """Over 1 where the two differ by more than 5% and by more than 0.01."""
    return abs(adjoint - differenced) / np.maximum(0.05 * abs(differenced), 0.01)


def strongest_rates(found: xr.Dataset) -> list[str]:
    return [name for name in found["parameter"].values.tolist() if name not in PARAMETERS][
        :STRONGEST
    ]


def _cases(folder: Path) -> dict[str, Case]:
    theirs = wasp39b.published(folder / "wasp39b/wasp39b_10Xsolar_evening_vulcan.txt")
    T, P = theirs["T"][::2], theirs["P"][::2]
    ring = xr.load_dataset(folder / "ring/winds.nc")
    circling = Planet.from_dataset(ring, radius=ring.radius, gravity=ring.gravity, nlon=24)

    def coarse(warmth: float, gravity: float) -> Planet:
        shape: dict[str, Any] = {"nlon": 12, "nlat": 6, "nlev": 24}
        planet = Planet.from_file(
            folder / "gcm/hd209458b.nc", radius=RADIUS, gravity=gravity, **shape
        )
        return planet._replace(T=planet.T * warmth)

    like_wasp39 = star_of("WASP39", 0.048, RADIUS)
    return {
        "column": Case(in_a_column(T, P, wasp39b.kzz_at(P), 4.26, 83), like_wasp39),
        "ring": Case(
            on_a_planet(circling, 1e-4 * ring.kzz), star_of(ring.star, ring.distance, ring.radius)
        ),
        "stand-in": Case(on_a_planet(coarse(0.65, 4.3), 1e5), like_wasp39),
        "cool": Case(
            on_a_planet(coarse(0.48, 2.6), 1e4), star_of("GJ436", 0.02, RADIUS), metallicity=30
        ),
    }


def _compare(name: str, case: Case, species: str, draws: int) -> None:
    state = case.solved({})
    began = time.perf_counter()
    found = state.sensitivity(species)
    seconds = time.perf_counter() - began
    slopes = found.to_dataarray("view")
    print_header(f"{name}, in {seconds:.1f} s", ["Parameter", "Adjoint", "Differences", "Miss"])
    worst = 0.0
    for parameter in (*strongest_rates(found), *PARAMETERS):
        differenced = differences(case, state, species, {parameter: 1})
        pair = slopes.sel(parameter=parameter).values, differenced
        worst = max(worst, miss := misses(*pair).max())
        print_row(
            parameter, *(" / ".join(f"{s:.3f}" for s in side) for side in pair), f"{miss:.2f}"
        )
    print(f"\nThe worst is {worst:.2f} of what is allowed, which is 5% or 0.01.")

    rates = slopes.drop_sel(parameter=list(PARAMETERS))
    random = np.random.default_rng(0)
    gaps = []
    for _ in range(draws):
        logs = np.log(2) * random.standard_normal(rates.sizes["parameter"])
        factors = dict(zip(rates["parameter"].values.tolist(), np.exp(logs).tolist(), strict=True))
        change = log_means(case.solved(factors), species) - log_means(state, species)
        gaps.append([change, change - rates.values @ logs])
    if draws:
        spread, gap = np.sqrt(np.mean(np.square(gaps), axis=0))
        stated = [found[view].attrs["error_from_rates"] for view in found]
        print(f"With all rates drawn {draws} times, the means change by {spread.round(2)}, where")
        print(f"{np.round(stated, 2)} is stated. The linear forecasts miss by {gap.round(2)}.")


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--case", "names", multiple=True, help="column, ring, stand-in or cool.  [all]")
@click.option("--species", default="SO2", show_default=True)
@click.option("--draws", type=click.IntRange(0), default=20, show_default=True)
def command(folder: Path, names: tuple[str, ...], species: str, draws: int) -> None:
    """FOLDER holds gcm/hd209458b.nc, ring/winds.nc, and in wasp39b/ the published column."""
    cases = _cases(folder)
    for name in names or cases:
        _compare(name, cases[name], species, draws)
