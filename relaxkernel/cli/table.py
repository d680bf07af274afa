"""``relaxkernel table``."""

from pathlib import Path
from typing import Any

import click

from relaxkernel import Chemistry
from relaxkernel.chemistry import scheme_of
from relaxkernel.cli import options
from relaxkernel.settings.keys import names_in
from relaxkernel.tables.scheme import BASES


@click.command()
@click.option("--output", type=options.Output(), required=True, help="The file to write.")
@options.chemistry
@options.method
@options.tolerances
@options.scale_rate
@options.star
@click.option("--basis", type=click.Choice(BASES), default="volume", show_default=True)
@click.option("--species", metavar="A,B,...", help="The host's tracers, in its order.  [all]")
@click.option(
    "--transport",
    metavar="A,B,...|all",
    help="For kinetics: more long-lived species.",
)
def command(output: Path, species: str | None, transport: str | None, **setup: Any) -> None:
    """Write a table file for Python, C and Fortran hosts."""
    names = names_in(species)
    light = options.take_star(setup)
    setup["rate_factors"] = setup.pop("scale_rate")
    chemistry = Chemistry(species=names, transport=names_in(transport) or (), **setup)
    (light(chemistry) if light else chemistry).save(output)
    click.echo(f"wrote {output} ({output.stat().st_size / 1e6:.1f} MB)")
    gas = options.describe(setup["metallicity"], chemistry.abundances, setup["abundances"])
    click.echo(f"{chemistry.scheme}, {gas}")
    click.echo(f"tracers, by {chemistry.basis}: {', '.join(chemistry.species)}")
    if chemistry.long_lived != chemistry.species:
        click.echo(f"to be transported: {', '.join(chemistry.long_lived)}")
    if scheme_of(chemistry).most_exact_method() != "direct":
        return
    error = chemistry.table_error()
    click.echo(
        f"interpolation error over 500-3000 K and 1e-4 to 1e3 bar: median {error['median']:.2%}, "
        f"99th percentile {error['p99']:.2%}, worst {error['max']:.2%}"
    )
