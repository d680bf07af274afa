"""``relaxkernel apply``."""

import warnings
from pathlib import Path
from typing import Any

import click

from relaxkernel import Chemistry, ClampWarning
from relaxkernel.chemistry import INTEGRATORS
from relaxkernel.cli import options
from relaxkernel.fields import Source, apply_chemistry
from relaxkernel.io.air import find_air
from relaxkernel.io.hints import take_hints
from relaxkernel.io.tracers import find_tracers
from relaxkernel.io.variables import open_netcdf
from relaxkernel.physics.grid import RANGE
from relaxkernel.tables import SCHEMES
from relaxkernel.tables.scheme import BASES


def _species(scheme: str, network: Path | None) -> tuple[str, ...]:
    if fixed := SCHEMES[scheme].arithmetic.species:
        return fixed
    from relaxkernel.networks.network import Network

    with warnings.catch_warnings(action="ignore"):  # Chemistry gives the same notices
        return Network(network).species


@click.command()
@click.argument("fields", type=options.INPUT)
@click.option("--output", type=options.Output(), required=True, help="The NetCDF file to write.")
@click.option("--dt", type=options.Positive(True), metavar="S", help="Also advance the tracers.")
@options.chemistry
@options.method
@options.tolerances
@click.option("--basis", type=click.Choice(BASES), help="[that of the file's tracers, or volume]")
@click.option(
    "--integrator", type=click.Choice(list(INTEGRATORS)), default="implicit", show_default=True
)
@options.air
@click.option("--tracer", metavar="SPECIES=NAME", multiple=True, help="A tracer's variable.")
def command(
    fields: Path,
    output: Path,
    dt: float | None,
    basis: str | None,
    integrator: str,
    tracer: tuple[str, ...],
    **setup: Any,
) -> None:
    """Compute equilibrium and timescales on a GCM's NetCDF output."""
    if not all("=" in pair for pair in tracer):
        raise click.UsageError("--tracer takes SPECIES=NAME, such as CH4=methane")
    if tracer and dt is None:
        raise click.UsageError("--tracer has no effect without --dt")
    hints = take_hints(setup)
    with open_netcdf(fields) as data:
        grid, T, P = find_air(data, hints)
        wanted = () if dt is None else _species(setup["scheme"], setup["network"])
        names = dict(pair.split("=", 1) for pair in tracer)
        tracers, basis = find_tracers(grid, wanted, names, basis)
        chemistry = Chemistry(basis=basis, transport="all", **setup)  # no species is left behind

        click.echo(f"temperature: {T.recipe}")
        click.echo(f"pressure: {P.recipe}")
        if dt is not None:
            origins = [f"{s} from {variable.array.name!r}" for s, variable in tracers.items()]
            if absent := [s for s in chemistry.species if s not in tracers]:
                origins.append(f"{', '.join(absent)} from equilibrium")
            click.echo(f"advancing by {dt:g} s, by {basis}: {'; '.join(origins)}")
        try:
            with warnings.catch_warnings(action="ignore", category=ClampWarning):
                summary = apply_chemistry(
                    chemistry, Source(fields, T, P, tracers), output, dt, integrator
                )
        except RuntimeError as error:  # how netCDF4 reports damaged data and a full disk
            raise OSError(f"cannot turn {fields} into {output}: {error}") from None

    click.echo(f"wrote {output}: {summary.cells} cells, {summary.missing} missing")
    if summary.clamped:
        click.echo(f"{summary.clamped} cells lie outside {RANGE} and were held at the edge")
    if summary.unsolved:
        warnings.warn(
            f"{summary.unsolved} cells could not be solved, and their tracers are missing",
            stacklevel=1,
        )
    if summary.negative:
        click.echo(f"{summary.negative} tracer values were negative")
