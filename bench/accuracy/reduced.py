"""A reduced table beside its whole network in three dimensions, on any grid and for any time."""

import dataclasses
from pathlib import Path

import click
import numpy as np

from bench.accuracy import print_header, print_row
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.cli.config import read_toml
from relaxkernel.reduction.check import TableRun
from relaxkernel.reduction.measure import log_errors
from relaxkernel.reduction.run import Reducer
from relaxkernel.reduction.settings import ReductionSettings, brief_of
from relaxkernel.settings.keys import keys_of

_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("table", type=_FILE)
@click.option("--config", type=_FILE, required=True, help="The reduction's keys, with `winds`.")
@click.option("--grid", type=(int, int, int), default=(18, 9, 47), metavar="NLON NLAT NLEV")
@click.option("--days", type=click.FloatRange(0, min_open=True), multiple=True, default=[8])
def command(table: Path, config: Path, grid: tuple[int, int, int], days: tuple[float, ...]) -> None:
    """The error of a TABLE from `relaxkernel reduce`, after each of several --days."""
    settings = ReductionSettings.from_keys(read_toml(keys_of(ReductionSettings), config))
    settings = dataclasses.replace(settings, nlon=grid[0], nlat=grid[1], nlev=grid[2])
    reducer = Reducer(brief_of(settings))
    observed = reducer.observed
    whole_table = scheme_of(reducer.whole.light or reducer.whole.chemistry)
    reduced_table = scheme_of(Chemistry.load(table))
    whole = TableRun(reducer.planet, whole_table, whole_table.species)
    reduced = TableRun(reducer.planet, reduced_table, reduced_table.long_lived)

    names = "Within 10%", "Within 1.5", "90th percentile", "99th", "Worst", "Speed-up"
    print_header(table.name, ["Days", *names])
    for until in sorted(days):
        wanted = whole.after(until, observed, lambda: None)
        errors = log_errors(reduced.after(until, observed, lambda: None), wanted)
        factors = np.exp(errors.max(axis=-1))
        print_row(
            f"{until:g}",
            *(f"{np.mean(factors <= most):.1%}" for most in (1.1, 1.5)),
            *(f"{factor:.2f}" for factor in np.percentile(factors, [90, 99, 100])),
            f"{whole.seconds['chemistry'] / reduced.seconds['chemistry']:.1f}",
        )
