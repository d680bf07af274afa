"""A steady state in three dimensions beside another start, single columns and time stepping."""

import dataclasses
from pathlib import Path
from typing import NamedTuple

import click
import numpy as np

from bench.accuracy import OBSERVED, print_header, print_row
from relaxkernel import Chemistry, Starlight, column
from relaxkernel.cli.config import read_toml
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Fluxes, Model, Planet, Settings, SteadyState, steady_state
from relaxkernel.planet.host.planet_keys import kzz_of, planet_of
from relaxkernel.planet.planet import Kzz
from relaxkernel.planet.result import Result
from relaxkernel.reduction.measure import log_errors
from relaxkernel.settings.keys import keys_of


class Case(NamedTuple):
    chemistry: Chemistry
    planet: Planet
    light: Starlight | None = None
    kzz: Kzz = 0.0

    @classmethod
    def of(cls, settings: Settings) -> "Case":
        chemistry = settings.make_chemistry()
        planet = planet_of(settings, chemistry)
        return cls(chemistry, planet, settings.make_light(chemistry), kzz_of(settings))

    def solved(self, start: Result | None = None, tolerance: float | None = None) -> SteadyState:
        chemistry, planet, light, kzz = self
        return steady_state(
            chemistry, planet, light=light, kzz=kzz, start=start, tolerance=tolerance
        )


def errors(chemistry: Chemistry, x: Floats, reference: Floats) -> Floats:
    """In each cell, the worst factor among the observed species. Both are mass fractions."""
    observed = [s for s, name in enumerate(chemistry.species) if name in OBSERVED]
    amounts = (fractions.T / list(chemistry.molar_masses.values()) for fractions in (x, reference))
    ratios = (y[..., observed] / y.sum(axis=-1, keepdims=True) for y in amounts)
    return np.exp(log_errors(*ratios).max(axis=-1)).T


def cold_gas(case: Case) -> Result:
    """A start in which all carbon is CH4, and all nitrogen NH3."""
    x = case.chemistry.equilibrium(400 + 0 * case.planet.T, 1e7)
    return Result(case.chemistry, case.planet, None, x)


def with_no_wind(case: Case) -> tuple[Floats, Floats]:
    """The planet's steady state, and that of each of its columns alone."""
    planet = case.planet._replace(fluxes=Fluxes(*(0 * flux for flux in case.planet.fluxes)))
    grid = planet.grid
    together = case._replace(planet=planet).solved().x
    alone = np.empty_like(together)
    for j, i in np.ndindex(grid.shape[::2]):
        air = (
            planet.T[j, :, i],
            grid.p[:, 0],
            np.vectorize(case.kzz)(grid.p[:, 0]) if callable(case.kzz) else case.kzz,
            grid.gravity,
        )
        cosine = grid.cos_zenith[j, 0, i]
        found = column.steady_state(case.chemistry, *air, light=case.light, cos_zenith=cosine)
        alone[:, j, :, i] = found.x
    return together, alone


@click.command()
@click.argument("config", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--grid", type=(int, int, int), default=(8, 4, 16), metavar="NLON NLAT NLEV")
@click.option("--days", type=click.FloatRange(0, min_open=True), multiple=True)
def command(config: Path, grid: tuple[int, int, int], days: tuple[float, ...]) -> None:
    """CONFIG has the keys of `relaxkernel winds`. Time stepping starts from equilibrium."""
    keys = read_toml(keys_of(Settings), config)
    settings = Settings.from_keys(keys | dict(zip(("nlon", "nlat", "nlev"), grid, strict=True)))
    case = Case.of(settings)

    def report(name: str, x: Floats, reference: Floats, state: Result | None = None) -> None:
        factors = errors(case.chemistry, x, reference)
        drift = f"{max(state.worst_cell_drift.values()):.0e}" if state else ""
        within = f"{np.mean(factors <= 1.1):.1%}"
        print_row(name, within, *np.percentile(factors, [99, 100]), drift)

    titles = "Beside", "Within 10%", "99th percentile", "Worst", "Worst cell's drift"
    print_header(settings.name, titles)
    steady = case.solved()
    for name, other in {
        "A start from cold gas": case.solved(cold_gas(case)),
        "A hundredth of the tolerance": case.solved(steady, settings.tolerance / 100),
    }.items():
        report(name, steady.x, other.x, other)
    still = dataclasses.replace(settings, nlon=6, nlat=2, nlev=None, kzz=settings.kzz or 1e9)
    report("Single columns, with no wind", *with_no_wind(Case.of(still)))
    model = Model(settings, case.chemistry, case.planet)
    done = 0
    for until in sorted(days):
        while done % 2 or done * model.dt < until * DAY:
            model.step(done)
            done += 1
        stepped = Result(case.chemistry, case.planet, None, np.array(list(model.x.values())))
        report(f"{until:g} days of time steps", steady.x, stepped.x, stepped)
