"""``relaxkernel validate``."""

import functools
import math
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click
from tqdm import tqdm

from relaxkernel.cli import options
from relaxkernel.cli.column import SHOWN
from relaxkernel.column import Column, ColumnWarning, steady_state
from relaxkernel.io.hints import take_hints
from relaxkernel.io.references import COLUMNS, FLOOR, Reference, read_reference
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.mixing import Atmosphere
from relaxkernel.tables import SCHEMES

BASELINE = "Cooper & Showman"
MAX_SAMPLES = 1_000_000
# A figure each, and the columns that it shows.
GROUPS = {
    "hot": ("hot_k1e9", "hot_k1e11"),
    "warm": ("warm_k1e7", "warm_k1e9", "warm_k1e11"),
    "warm_compositions": ("warm_100x_k1e9", "warm_co2_k1e9"),
    "cool": ("cool_k1e7", "cool_k1e9"),
}


@click.command()
@options.scheme_and_network
@click.option(
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    default="validation",
    show_default=True,
    help="The folder for the figures.",
)
@click.option(
    "--winds",
    type=options.INPUT,
    metavar="FIELDS.nc",
    help="Follow parcels on a GCM's winds. The flags below are for this.",
)
@click.option(
    "--radius", type=click.FloatRange(1e5, 1e10), metavar="M", help="The planet's.  [1e8]"
)
@click.option("--time", type=int, metavar="N", help="Of the file's times, from 0.  [their mean]")
@click.option("--parcels", type=click.IntRange(1, 10_000), default=200, show_default=True)
@click.option("--steps", type=click.IntRange(4, 2000), default=96, show_default=True)
@click.option(
    "--dt", type=click.FloatRange(1e-3, 1e5), default=1800, metavar="S", show_default=True
)
@options.composition
@options.winds
@click.pass_context
def command(context: click.Context, output: Path, winds: Path | None, **setup: Any) -> None:
    """Compare a scheme with full kinetics: in VULCAN's columns, or on your own GCM's winds."""
    if winds:
        _on_winds(winds, output, **setup)
        return
    for name in setup.keys() - {"scheme", "network"}:
        if context.get_parameter_source(name) is not click.core.ParameterSource.DEFAULT:
            raise click.UsageError(
                f"--{name.replace('_', '-')} needs --winds: the columns have their own set-up"
            )
    _in_columns(setup["scheme"], setup["network"], output)


def _on_winds(
    path: Path,
    output: Path,
    radius: float | None,
    time: int | None,
    parcels: int,
    steps: int,
    dt: float,
    **setup: Any,
) -> None:
    from relaxkernel.cli.validate_winds import compare
    from relaxkernel.io.winds import read_winds
    from relaxkernel.validation.parcels import paths

    if not all(map(math.isfinite, (dt, radius or 1))) or parcels * steps > MAX_SAMPLES:
        raise click.UsageError(
            f"--dt and --radius must be numbers, and --parcels x --steps at most {MAX_SAMPLES:,}"
        )
    winds = read_winds(path, take_hints(setup), time)
    if radius is None:
        warnings.warn(
            "the planet's radius is taken as 1e8 m, a hot Jupiter's: give --radius", stacklevel=1
        )
    output.mkdir(parents=True, exist_ok=True)
    compare(winds, paths(winds, radius or 1e8, parcels, steps, dt), dt, setup, output / "winds.png")


def _baselines(path: Path | None, cases: Iterable[Reference]) -> dict[str, dict[str, Floats]]:
    from relaxkernel.networks.network import Network
    from relaxkernel.validation import baseline

    with warnings.catch_warnings(action="ignore"):  # Chemistry gives the same notices
        network = Network(path)
    if not baseline.limiting_reactions(network).any():
        warnings.warn(
            f"the network lacks {baseline.LIMITING}, so there is no {BASELINE}", stacklevel=1
        )
        return {}
    return {
        case.name: baseline.cooper_showman(
            network, Composition(**case.abundances), Atmosphere(*case.atmosphere)
        )
        for case in cases
        if not case.name.startswith("hot")  # its mass balance ignores the dissociation of H2
    }


def _in_columns(scheme: str, network: Path | None, output: Path) -> None:
    taken = options.network_for(scheme, network)
    model = functools.cache(lambda **n: options.most_exact(scheme, network=taken, abundances=n))
    references = [
        read_reference(COLUMNS / f"{name}.csv") for names in GROUPS.values() for name in names
    ]
    model(**references[0].abundances)
    baselines = _baselines(network, references)
    output.mkdir(parents=True, exist_ok=True)
    with warnings.catch_warnings(action="ignore", category=ColumnWarning):
        results = {
            case.name: (case, steady_state(model(**case.abundances), *case.atmosphere))
            for case in tqdm(references, unit=" columns", leave=False, disable=None)
        }

    names = [name for name in SHOWN if name in results["hot_k1e9"][1].species]
    click.echo(f"{scheme} against VULCAN: the worst factor where VULCAN's value exceeds {FLOOR:g}")
    click.echo(f"{'column':16}" + "".join(f"{name:>8}" for name in names))
    for case, column in results.values():
        _print_row(case, {name: column.x[column.species.index(name)] for name in names})
    if baselines:
        click.echo(f"{BASELINE}, the paper's baseline: CO by one reaction, and CH4 by mass balance")
        click.echo(f"{'column':16}{'CH4':>8}{'CO':>8}")
    for name, found in baselines.items():
        _print_row(results[name][0], {s: found[s] for s in ("CH4", "CO")})
    if SCHEMES[scheme].takes_network and network is None:
        click.echo(
            "VULCAN ran its own network of 2018, so these figures include the differences between "
            "that and the built-in one. To leave them out, give VULCAN's with --network."
        )
    for group, members in GROUPS.items():
        _draw(
            [results[name] for name in members], baselines, names, scheme, output / f"{group}.png"
        )
    click.echo(f"wrote {', '.join(f'{group}.png' for group in GROUPS)} in {output}")


def _print_row(case: Reference, found: dict[str, Floats]) -> None:
    cells = (
        options.factor(case.error(name, values)) if case.data[name].max() > FLOOR else "-"
        for name, values in found.items()
    )
    click.echo(f"{case.name:16}" + "".join(f"{cell:>8}" for cell in cells))


def _draw(
    results: list[tuple[Reference, Column]],
    baselines: dict[str, dict[str, Floats]],
    names: list[str],
    scheme: str,
    path: Path,
) -> None:
    from relaxkernel.io import figures

    figure, axes = figures.panels(2, -(-len(names) // 2), (3.7, 3.6), sharey=True)
    panel: Any
    for panel, name in zip(axes.flat, names, strict=False):
        for colour, (case, column) in enumerate(results):
            bars = case.data["pressure_bar"]
            panel.plot(case.data[name], bars, f"C{colour}", lw=3, alpha=0.45, label=case.name)
            panel.plot(column.x[column.species.index(name)], bars, f"C{colour}--")
            if name in baselines.get(case.name, ()):
                panel.plot(baselines[case.name][name], bars, f"C{colour}-.", lw=1)
            panel.plot(case.data[f"{name}_eq"], bars, "k:", lw=1)
        least = min(case.data[name].min() for case, _ in results)
        most = max(line.get_xdata().max() for line in panel.lines)
        panel.set(
            xscale="log",
            xlim=(least / 30, most * 3),
            xlabel=f"{figures.formula(name)} mixing ratio",
        )
        panel.xaxis.get_major_locator().set_params(numticks=6)
        figures.pressure_axis(panel, bars)
        if not panel.get_subplotspec().is_first_col():
            panel.set_ylabel("")
    first = axes[0, 0]
    first.plot([], [], "k--", label=scheme)
    if results[0][0].name in baselines:
        first.plot([], [], "k-.", lw=1, label=BASELINE)
    first.plot([], [], "k:", lw=1, label="equilibrium")
    figure.legend(*first.get_legend_handles_labels(), loc="outside lower center", ncols=6)
    figure.suptitle(f"{scheme} (dashed) against VULCAN's full kinetics (solid)")
    figures.save(figure, path)
