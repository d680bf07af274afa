"""``relaxkernel validate``."""

import functools
import warnings
from pathlib import Path
from typing import Any

import click
from tqdm import tqdm

from relaxkernel.cli import options
from relaxkernel.cli.column import SHOWN
from relaxkernel.column import Column, ColumnWarning, steady_state
from relaxkernel.io.references import COLUMNS, FLOOR, Reference, read_reference
from relaxkernel.tables.model import SCHEMES

# A figure each, and the columns that it shows.
GROUPS = {
    "hot": ("hot_k1e9", "hot_k1e11"),
    "warm": ("warm_k1e7", "warm_k1e9", "warm_k1e11"),
    "warm_compositions": ("warm_100x_k1e9", "warm_co2_k1e9"),
    "cool": ("cool_k1e7", "cool_k1e9"),
}


@click.command()
@options.scheme_and_network(SCHEMES)
@click.option(
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    default="validation",
    show_default=True,
    help="The folder for the figures.",
)
def command(scheme: str, network: Path | None, output: Path) -> None:
    """Compare a scheme with VULCAN's full kinetics in hot, warm and cool columns."""
    model = functools.cache(lambda **n: options.model(scheme, network=network, abundances=n))
    references = [
        read_reference(COLUMNS / f"{name}.csv") for names in GROUPS.values() for name in names
    ]
    model(**references[0].abundances)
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
        cells = (_cell(case, column, name) for name in names)
        click.echo(f"{case.name:16}" + "".join(f"{cell:>8}" for cell in cells))
    if scheme != "tsai2018" and network is None:
        click.echo(
            "VULCAN ran its own network of 2018, so these figures include the differences between "
            "that and the built-in one. To leave them out, give VULCAN's with --network."
        )
    for group, members in GROUPS.items():
        _draw([results[name] for name in members], names, scheme, output / f"{group}.png")
    click.echo(f"wrote {', '.join(f'{group}.png' for group in GROUPS)} in {output}")


def _cell(case: Reference, column: Column, name: str) -> str:
    if case.data[name].max() <= FLOOR:
        return "-"
    error = case.error(name, column.x[column.species.index(name)])
    return f"{error:.2f}" if error < 1e3 else f"{error:.0e}"


def _draw(
    results: list[tuple[Reference, Column]], names: list[str], scheme: str, path: Path
) -> None:
    from relaxkernel.cli import figures

    figure, axes = figures.panels(2, -(-len(names) // 2), (3.7, 3.6), sharey=True)
    panel: Any
    for panel, name in zip(axes.flat, names, strict=False):
        for colour, (case, column) in enumerate(results):
            bars = case.data["pressure_bar"]
            panel.plot(case.data[name], bars, f"C{colour}", lw=3, alpha=0.45, label=case.name)
            panel.plot(column.x[column.species.index(name)], bars, f"C{colour}--")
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
    first.plot([], [], "k:", lw=1, label="equilibrium")
    figure.legend(*first.get_legend_handles_labels(), loc="outside lower center", ncols=5)
    figure.suptitle(f"{scheme} (dashed) against VULCAN's full kinetics (solid)")
    figures.save(figure, path)
