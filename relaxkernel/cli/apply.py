"""``relaxkernel apply``."""

import warnings
from pathlib import Path
from typing import Any

import click

from relaxkernel import Chemistry, ClampWarning
from relaxkernel.backends.layout import STEPS
from relaxkernel.cli import options
from relaxkernel.io import variables
from relaxkernel.io.fields import Fields, apply_chemistry
from relaxkernel.tables.model import BASES, SCHEME_SPECIES


@click.command()
@click.argument("fields", type=options.INPUT)
@click.option("--output", type=options.Output(), required=True, help="The NetCDF file to write.")
@click.option("--dt", type=options.Positive(True), metavar="S", help="Also advance the tracers.")
@options.chemistry()
@options.method
@click.option("--basis", type=click.Choice(BASES), help="[that of the file's tracers, or volume]")
@click.option("--integrator", type=click.Choice(STEPS), default="implicit", show_default=True)
@click.option("--temperature-var", metavar="NAME", help="If it is not found by itself.")
@click.option("--pressure-var", metavar="NAME", help="If it is not found by itself.")
@options.pressure_unit
@click.option("--tracer", metavar="SPECIES=NAME", multiple=True, help="A tracer's variable.")
def command(
    fields: Path,
    output: Path,
    dt: float | None,
    basis: str | None,
    integrator: str,
    temperature_var: str | None,
    pressure_var: str | None,
    pressure_unit: str | None,
    tracer: tuple[str, ...],
    **setup: Any,
) -> None:
    """Compute equilibrium and timescales on a GCM's NetCDF output."""
    if not all("=" in pair for pair in tracer):
        raise click.UsageError("--tracer takes SPECIES=NAME, such as CH4=methane")
    if tracer and dt is None:
        raise click.UsageError("--tracer has no effect without --dt")
    with variables.open_netcdf(fields) as data:
        T = variables.find_temperature(data, temperature_var)
        P = variables.find_pressure(data, T.array, pressure_var, pressure_unit)
        wanted = () if dt is None else SCHEME_SPECIES[setup["scheme"]]
        names = dict(pair.split("=", 1) for pair in tracer)
        tracers, basis = variables.find_tracers(data, wanted, names, basis)
        chemistry = Chemistry(basis=basis, **setup)

        click.echo(f"temperature: {T.array.name} ({variables.unit_of(T.array) or 'taken as K'})")
        click.echo(f"pressure: {P.array.name} ({pressure_unit or variables.unit_of(P.array)})")
        if dt is not None:
            origins = [f"{s} from {variable.array.name!r}" for s, variable in tracers.items()]
            if absent := [s for s in chemistry.species if s not in tracers]:
                origins.append(f"{', '.join(absent)} from equilibrium")
            click.echo(f"advancing by {dt:g} s, by {basis}: {'; '.join(origins)}")
        try:
            with warnings.catch_warnings(action="ignore", category=ClampWarning):
                summary = apply_chemistry(
                    chemistry, Fields(fields, T, P, tracers), output, dt, integrator
                )
        except RuntimeError as error:  # how netCDF4 reports damaged data and a full disk
            raise OSError(f"cannot turn {fields} into {output}: {error}") from None

    click.echo(f"wrote {output}: {summary.cells} cells, {summary.missing} missing")
    if summary.clamped:
        click.echo(f"{summary.clamped} cells lie outside {options.RANGE} and were held at the edge")
    if summary.negative:
        click.echo(f"{summary.negative} tracer values were negative")
