"""``relaxkernel apply``."""

import warnings
from pathlib import Path
from typing import Any

import click

from relaxkernel import Chemistry, ClampWarning
from relaxkernel.chemistry import INTEGRATORS
from relaxkernel.cli import options
from relaxkernel.io.air import find_air
from relaxkernel.io.fields import Fields, apply_chemistry
from relaxkernel.io.hints import Hints
from relaxkernel.io.tracers import find_tracers
from relaxkernel.io.variables import open_netcdf
from relaxkernel.physics.constants import BAR
from relaxkernel.tables.model import BASES, SCHEME_SPECIES


class _Plausible(options.Positive):
    """A constant of the gas. Outside these limits it is in another unit, or is another one."""

    def __init__(self, meaning: str, low: float, high: float) -> None:
        super().__init__()
        self.meaning, self.low, self.high = meaning, low, high

    def convert(self, value: Any, param: Any, ctx: Any) -> float:
        number = super().convert(value, param, ctx)
        if not self.low <= number <= self.high:
            limits = f"from {self.low:g} to {self.high:g}"
            self.fail(f"expected {self.meaning}, {limits}, got {value}", param, ctx)
        return number


def _species(scheme: str, network: Path | None) -> tuple[str, ...]:
    if scheme in SCHEME_SPECIES:
        return SCHEME_SPECIES[scheme]
    from relaxkernel.networks.network import Network

    with warnings.catch_warnings(action="ignore"):  # Chemistry gives the same notices
        return Network(network).species


@click.command()
@click.argument("fields", type=options.INPUT)
@click.option("--output", type=options.Output(), required=True, help="The NetCDF file to write.")
@click.option("--dt", type=options.Positive(True), metavar="S", help="Also advance the tracers.")
@options.chemistry()
@options.method
@options.rtol
@click.option("--basis", type=click.Choice(BASES), help="[that of the file's tracers, or volume]")
@click.option(
    "--integrator", type=click.Choice(list(INTEGRATORS)), default="implicit", show_default=True
)
@click.option("--temperature-var", metavar="NAME", help="If it is not found by itself.")
@click.option("--pressure-var", metavar="NAME", help="If it is not found by itself.")
@click.option("--temperature-unit", type=click.Choice(["K", "degC"]), help="If the file is wrong.")
@options.pressure_unit
@click.option("--level-axis", type=int, metavar="N", help="From 0, if the axes have no names.")
@click.option(
    "--kappa",
    type=_Plausible("R/cp", 0.01, 0.5),
    metavar="R/CP",
    help="The model's, for a potential temperature or an Exner function.",
)
@click.option(
    "--reference-pressure",
    type=_Plausible("a pressure in bar", 1e-9, 1e4),
    metavar="BAR",
    help="The model's, for the same.",
)
@click.option(
    "--gas-constant",
    type=_Plausible("the specific gas constant in J/kg/K", 20, 2e4),
    metavar="J/KG/K",
    help="The model's, for a density.",
)
@click.option("--tracer", metavar="SPECIES=NAME", multiple=True, help="A tracer's variable.")
def command(
    fields: Path,
    output: Path,
    dt: float | None,
    basis: str | None,
    integrator: str,
    temperature_var: str | None,
    pressure_var: str | None,
    temperature_unit: str | None,
    pressure_unit: str | None,
    level_axis: int | None,
    kappa: float | None,
    reference_pressure: float | None,
    gas_constant: float | None,
    tracer: tuple[str, ...],
    **setup: Any,
) -> None:
    """Compute equilibrium and timescales on a GCM's NetCDF output."""
    if not all("=" in pair for pair in tracer):
        raise click.UsageError("--tracer takes SPECIES=NAME, such as CH4=methane")
    if tracer and dt is None:
        raise click.UsageError("--tracer has no effect without --dt")
    hints = Hints(
        temperature=temperature_var,
        pressure=pressure_var,
        temperature_unit=temperature_unit,
        pressure_unit=pressure_unit,
        level_axis=level_axis,
        kappa=kappa,
        reference_pressure=reference_pressure and reference_pressure * BAR,
        gas_constant=gas_constant,
    )
    with open_netcdf(fields) as data:
        grid, T, P = find_air(data, hints)
        wanted = () if dt is None else _species(setup["scheme"], setup["network"])
        names = dict(pair.split("=", 1) for pair in tracer)
        tracers, basis = find_tracers(grid, wanted, names, basis)
        chemistry = Chemistry(basis=basis, **setup)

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
                    chemistry, Fields(fields, T, P, tracers), output, dt, integrator
                )
        except RuntimeError as error:  # how netCDF4 reports damaged data and a full disk
            raise OSError(f"cannot turn {fields} into {output}: {error}") from None

    click.echo(f"wrote {output}: {summary.cells} cells, {summary.missing} missing")
    if summary.clamped:
        click.echo(f"{summary.clamped} cells lie outside {options.RANGE} and were held at the edge")
    if summary.unsolved:
        warnings.warn(
            f"{summary.unsolved} cells could not be solved, and their tracers are missing",
            stacklevel=1,
        )
    if summary.negative:
        click.echo(f"{summary.negative} tracer values were negative")
