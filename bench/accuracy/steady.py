"""The steady state of kinetics, beside time stepping, another start, and single columns."""

import contextlib
import dataclasses
import io
from pathlib import Path

import click
import numpy as np

from bench.accuracy import OBSERVED, print_header, print_row
from relaxkernel import Chemistry, column
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Fluxes, Model, Planet, Settings, steady_kinetics
from relaxkernel.planet.keys import keys_of, read_toml
from relaxkernel.reduction.measure import log_errors


def solved(
    settings: Settings, chemistry: Chemistry, planet: Planet, x: Floats | None = None
) -> Floats:
    """The steady mass fractions, from ``x`` or from equilibrium."""
    start = None if x is None else np.concatenate([planet.T[None], x])
    with contextlib.redirect_stdout(io.StringIO()):
        return steady_kinetics.steady_state(Model(settings, chemistry, planet, start))[0].fields[1:]


def errors(chemistry: Chemistry, x: Floats, reference: Floats) -> Floats:
    """In each cell, the worst factor among the observed species."""
    observed = [s for s, name in enumerate(chemistry.species) if name in OBSERVED]
    amounts = (fractions.T / list(chemistry.molar_masses.values()) for fractions in (x, reference))
    ratios = (y[..., observed] / y.sum(axis=-1, keepdims=True) for y in amounts)
    return np.exp(log_errors(*ratios).max(axis=-1))


def from_cold_gas(settings: Settings, chemistry: Chemistry, planet: Planet) -> Floats:
    """At the start, all carbon is CH4 and all nitrogen NH3."""
    return solved(settings, chemistry, planet, chemistry.equilibrium(400 + 0 * planet.T, 1e7))


def with_no_wind(settings: Settings, chemistry: Chemistry, planet: Planet) -> tuple[Floats, Floats]:
    """The planet's steady state, and that of each of its columns alone."""
    grid, light = planet.grid, settings.make_light(chemistry)
    x = solved(settings, chemistry, planet._replace(fluxes=Fluxes(*(0 * f for f in planet.fluxes))))
    alone, rest = np.empty_like(x), (grid.p[:, 0], settings.kzz * 1e-4, grid.gravity)
    for j, i in np.ndindex(grid.shape[::2]):
        cosine = grid.cos_zenith[j, 0, i]
        found = column.steady_state(
            chemistry, planet.T[j, :, i], *rest, light=light, cos_zenith=cosine
        )
        alone[:, j, :, i] = found.x
    return x, alone


@click.command()
@click.argument("config", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--grid", type=(int, int, int), default=(8, 4, 16), metavar="NLON NLAT NLEV")
@click.option("--days", type=click.FloatRange(0, min_open=True), multiple=True)
def command(config: Path, grid: tuple[int, int, int], days: tuple[float, ...]) -> None:
    """CONFIG has the keys of `relaxkernel winds`. Time stepping starts from equilibrium."""
    keys = read_toml(keys_of(Settings), config)
    settings = Settings.from_keys(keys | dict(zip(("nlon", "nlat", "nlev"), grid, strict=True)))
    chemistry = settings.make_chemistry()
    planet = settings.make_planet(chemistry)

    def report(name: str, x: Floats, reference: Floats) -> None:
        factors = errors(chemistry, x, reference)
        print_row(name, f"{np.mean(factors <= 1.1):.1%}", *np.percentile(factors, [99, 100]))

    print_header(settings.name, ["Beside", "Within 10%", "99th percentile", "Worst"])
    steady = solved(settings, chemistry, planet)
    report("A start from cold gas", steady, from_cold_gas(settings, chemistry, planet))
    tight = dataclasses.replace(settings, tolerance=settings.tolerance / 10)
    report("A tenth of the tolerance", steady, solved(tight, chemistry, planet))
    every = dataclasses.replace(settings, transport="all")
    report("Every species transported", steady, solved(every, chemistry, planet))
    still = dataclasses.replace(settings, nlon=6, nlat=2, nlev=None, kzz=settings.kzz or 1e9)
    report(
        "Single columns, with no wind",
        *with_no_wind(still, chemistry, still.make_planet(chemistry)),
    )
    model, done = Model(settings, chemistry, planet), 0
    for until in sorted(days):
        while done % 2 or done * model.dt < until * DAY:
            model.step(done)
            done += 1
        report(f"{until:g} days of time steps", steady, np.array(list(model.x.values())))
