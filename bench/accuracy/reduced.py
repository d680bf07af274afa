"""A reduced table beside its whole network in three dimensions, on any grid and for any time."""

import dataclasses
from pathlib import Path

import click
import numpy as np

from bench.accuracy import print_header, print_row
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.planet.keys import read_toml
from relaxkernel.reduction.check import Run
from relaxkernel.reduction.measure import log_errors
from relaxkernel.reduction.settings import ReductionSettings, reduction_keys

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("table", type=_FILE)
@click.option("--config", type=_FILE, required=True, help="The reduction's keys, with `winds`.")
@click.option("--grid", type=(int, int, int), default=(18, 9, 47), metavar="NLON NLAT NLEV")
@click.option("--days", type=click.FloatRange(0, min_open=True), multiple=True, default=[8])
@click.option("--restore", is_flag=True, help="Restore the whole network's elements at each step.")
def command(
    table: Path, config: Path, grid: tuple[int, int, int], days: tuple[float, ...], restore: bool
) -> None:
    """The error of a TABLE from `relaxkernel reduce`, after each of several --days."""
    settings = ReductionSettings.from_keys(read_toml(reduction_keys(), config))
    settings = dataclasses.replace(settings, nlon=grid[0], nlat=grid[1], nlev=grid[2])
    chemistry = settings.make_chemistry()
    planet, observed = settings.make_planet(chemistry), settings.observed(chemistry.species)
    whole = Run(settings, planet, scheme_of(settings.make_light(chemistry) or chemistry), "all")
    reduced = Run(settings, planet, scheme_of(Chemistry.load(table)), "long_lived")

    def between() -> None:
        if restore:
            whole.chemistry.repair(whole.x, restore_elements=True)

    names = "Within 10%", "Within 1.5", "90th percentile", "99th", "Worst", "Speed-up"
    print_header(table.name, ["Days", *names])
    for until in sorted(days):
        wanted = whole.after(until, observed, between)
        errors = log_errors(reduced.after(until, observed, lambda: None), wanted)
        factors = np.exp(errors.max(axis=-1))
        print_row(
            f"{until:g}",
            *(f"{np.mean(factors <= most):.1%}" for most in (1.1, 1.5)),
            *(f"{factor:.2f}" for factor in np.percentile(factors, [90, 99, 100])),
            f"{whole.seconds['chemistry'] / reduced.seconds['chemistry']:.1f}",
        )
