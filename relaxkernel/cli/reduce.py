"""``relaxkernel reduce``."""

import os
from pathlib import Path
from typing import Any

import click

from relaxkernel.chemistry import scheme_of
from relaxkernel.cli import options, winds
from relaxkernel.cli.config import chosen_keys
from relaxkernel.cli.summary import print_wrapped
from relaxkernel.io.hints import take_hints
from relaxkernel.reduction.result import files_of
from relaxkernel.reduction.run import Reducer
from relaxkernel.reduction.settings import ReductionSettings, brief_of
from relaxkernel.settings.keys import keys_of

_NOT_MET = 3  # the exit status


@click.command()
@click.argument("fields", metavar="FIELDS.nc", type=options.INPUT)
@click.option("--output", type=options.Output(), required=True, help="The table file to write.")
@options.config
@options.together(
    *(options.flag(field) for key, field in keys_of(ReductionSettings).items() if key != "winds")
)
@options.winds
def command(fields: Path, output: Path, config: Path | None, **given: Any) -> int:
    """Reduce a network to the few species and tracers that one planet needs.

    FIELDS.nc holds a GCM's T, u and v; or with --contrast, it is a profile. Beside the table go the
    reduced network, a report and its figure. The exit status is 3 if the error was not met.
    """
    os.environ.setdefault(*winds.PASSIVE_THREADS)
    hints = take_hints(given)
    chosen = chosen_keys(keys_of(ReductionSettings), config, {**given, "winds": str(fields)})
    settings = ReductionSettings.from_keys(chosen, hints)
    named = fields, config, settings.network, settings.star, settings.kzz, settings.deep_profile
    inputs = {Path(name).resolve() for name in named if isinstance(name, str | Path)}
    for file in files_of(output).values():
        if file.resolve() in inputs:
            raise click.UsageError(f"the results would replace {file}: give another --output")
    brief = brief_of(settings)
    reducer = Reducer(brief)
    winds.describe(brief.planet)
    if light := reducer.whole.light:
        click.echo(f"star: {scheme_of(light).origin.starlight}")
    reduction = reducer.run(shows_progress=True)
    files = reduction.save(output)
    report = reduction.report
    check = report["check"]
    whole = report["whole"]
    grid = check["grid"].values()
    lines = [
        f"kept {len(report['species'])} of {whole['species']} species, and "
        f"{len(report['reactions'])} of {whole['reactions']} reactions",
        f"{len(report['tracers'])} tracers, in place of {whole['tracers']}: "
        + ", ".join(report["tracers"]),
        f"from the elements' totals: {', '.join(report['carriers'])}",
        f"checked for {', '.join(report['observed'])}, in the steady state on "
        f"{' x '.join(map(str, grid))} cells",
        reduction.verdict,
        f"the step was {check['speed_up']:.1f} times as fast as the whole network's",
        f"wrote {', '.join(map(str, files))}",
    ]
    for line in lines:
        print_wrapped(line)
    return 0 if report["is_met"] else _NOT_MET
