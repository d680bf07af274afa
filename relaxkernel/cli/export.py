"""``relaxkernel export``."""

import contextlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from relaxkernel._support.files import replacing
from relaxkernel.backends.c.export import MARK, exported_files
from relaxkernel.backends.c.own_code import programs_with_code
from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.schemes.kinetics import KEPT, PROGRAMS, ROWS, Program


def _is_ours(path: Path) -> bool:
    with path.open("rb") as file:
        return MARK.encode() in file.readline(200)


def _sections_of(table: Path) -> Mapping[str, Any]:
    scheme = scheme_of(Chemistry.load(table))
    if not scheme.is_whole_network:
        raise click.ClickException(
            f"{table} is of {scheme.name}, whose code any export holds: leave out --table"
        )
    programs, kept = scheme.sections[PROGRAMS.name], scheme.sections[KEPT.name]
    if kept[Program.STEP] == programs[Program.STEP, ROWS]:  # as format 2 has it
        raise click.ClickException(f"{table} is too old to have code of its own: write it again")
    if not (with_code := programs_with_code(scheme.sections)):
        raise click.ClickException(f"{table} is too large to gain by code: leave out --table")
    if Program.STEP not in with_code:
        click.echo("its step is too large to gain by code of its own, so only its repair gets that")
    return scheme.sections


@click.command()
@click.option(
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    required=True,
    metavar="FOLDER",
    help="It is made if need be, and may hold your own sources.",
)
@click.option(
    "--table",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A table of kinetics, whose step and repair become code: faster, but for it alone.",
)
def command(output: Path, table: Path | None) -> None:
    """Write the C and Fortran sources as one flat folder, for a Make-based core."""
    files = exported_files(_sections_of(table) if table else None)
    present = [path for path in sorted(output.glob("relaxkernel*")) if path.is_file()]
    earlier = list(filter(_is_ours, present))
    if foreign := [path for path in present if path.name in files and path not in earlier]:
        raise click.ClickException(f"{foreign[0]} is not from an export; move it, to keep it")
    output.mkdir(parents=True, exist_ok=True)
    with contextlib.ExitStack() as stack:  # none takes its place until all are written
        for name, text in files.items():
            stack.enter_context(replacing(output / name)).write_text(text, encoding="utf-8")
    for path in earlier:
        if path.name not in files and path.suffix in (".h", ".c", ".F90"):
            path.unlink()
    click.echo(f"wrote {len(files)} files to {output}")
    click.echo("compile relaxkernel_bridge.c, and for Fortran relaxkernel.F90; link with -lm")
