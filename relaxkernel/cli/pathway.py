"""``relaxkernel pathway``."""

import json
import textwrap
from pathlib import Path
from typing import Any

import click
import numpy as np

from relaxkernel.cli import options
from relaxkernel.networks.network import Network
from relaxkernel.networks.pathways import Graph, Step, rate_limiting
from relaxkernel.physics.composition import Composition, make_composition
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import P_MAX, P_MIN, RANGE, T_MAX, T_MIN

FORMAT_VERSION = 1
# The paper's tables.
_TEMPERATURES, _BARS = np.arange(500.0, 2501, 500), np.geomspace(1e-4, 100, 7)


@click.command()
@click.argument("start")
@click.argument("end")
@options.state
@options.composition
@options.network
@click.option("--compare", metavar="NETWORK", help="A second network, or the word built-in.")
@click.option(
    "--max-atoms", type=click.IntRange(1), help="Of C, N and O in a species on the path.  [2]"
)
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@options.plot
def command(
    start: str,
    end: str,
    temperature: float | None,
    pressure: float | None,
    metallicity: float,
    c_to_o: float | None,
    abundances: dict[str, float] | None,
    network: Path | None,
    compare: str | None,
    max_atoms: int | None,
    as_json: bool,
    plot: Path | None,
) -> None:
    """Find the fastest path from START to END at equilibrium, and its rate-limiting step.

    Without a temperature and a pressure, map that step over both.
    """
    options.has_state(temperature, pressure)
    composition = make_composition(metallicity, c_to_o, abundances)
    paths = [network] + ([] if compare is None else [None if compare == "built-in" else compare])
    graphs = [Graph(Network(path), start, end, max_atoms) for path in paths]
    title = f"{start} to {end}, {options.describe(metallicity, composition.ratios(), abundances)}"
    if temperature and pressure:
        if not (T_MIN <= temperature <= T_MAX and P_MIN <= pressure * BAR <= P_MAX):
            raise click.UsageError(f"{temperature:g} K and {pressure:g} bar lie outside {RANGE}")
        title += f", {temperature:g} K, {pressure:g} bar"
        reports = [_at_point(graph, composition, temperature, pressure) for graph in graphs]
    else:
        reports = [_over_grid(graph, composition) for graph in graphs]

    if as_json:
        second = {"compared": reports[1]} if compare else {}
        click.echo(json.dumps({"format_version": FORMAT_VERSION, **reports[0], **second}, indent=1))
    else:
        click.echo(title)
        for report in reports:
            click.echo(f"\n{report['network']}")
            (_print_path if temperature else _print_grid)(report)
    if plot:
        from relaxkernel.cli import pathway_figures

        title = textwrap.fill(title, 60)  # element ratios make it wider than a panel
        if temperature:
            pathway_figures.draw_paths(reports, title, plot)
        else:
            pathway_figures.draw_maps(graphs, composition, title, plot)
        click.echo(f"wrote {plot}", err=as_json)


def _at_point(graph: Graph, composition: Composition, T: float, bar: float) -> dict[str, Any]:
    state = np.array([T]), np.array([bar * BAR])
    [[steps]] = graph.fastest_paths(composition, *state)
    [[unbounded]] = graph.unbounded().fastest_paths(composition, *state)
    slowest, other = rate_limiting(steps), rate_limiting(unbounded)
    return {
        "network": graph.network.name,
        "temperature_K": T,
        "pressure_bar": bar,
        "rate_limiting_step": slowest.reaction,
        "steps": [_described(step) for step in steps],
        "faster_through_larger_species": _described(other)
        if other.rate > 1.01 * slowest.rate
        else None,
    }


def _described(step: Step) -> dict[str, Any]:
    return {
        "from": step.source,
        "to": step.product,
        "reaction": step.reaction,
        "rate_cm-3_s-1": step.rate,
        "share": step.share,
        "time_share": step.time_share,
    }


def _over_grid(graph: Graph, composition: Composition) -> dict[str, Any]:
    paths = graph.fastest_paths(composition, _TEMPERATURES, _BARS * BAR)
    return {
        "network": graph.network.name,
        "temperature_K": _TEMPERATURES.tolist(),
        "pressure_bar": _BARS.tolist(),
        "rate_limiting_steps": [[rate_limiting(path).reaction for path in row] for row in paths],
    }


def _print_path(report: dict[str, Any]) -> None:
    click.echo(f"  {'step':20}{'reaction':36}{'rate (cm-3 s-1)':>16}{'share':>7}{'time':>7}")
    for step in report["steps"]:
        link = f"{step['from']} -> {step['to']}"
        numbers = f"{step['rate_cm-3_s-1']:16.2e}{step['share']:7.0%}{step['time_share']:7.0%}"
        click.echo(f"  {link:20}{step['reaction']:36}{numbers}")
    click.echo(f"rate-limiting step: {report['rate_limiting_step']}")
    if other := report["faster_through_larger_species"]:
        click.echo(
            f"a path through larger species is faster ({other['reaction']}, "
            f"{other['rate_cm-3_s-1']:.2e} cm-3 s-1): raise --max-atoms to see it"
        )


def _print_grid(report: dict[str, Any]) -> None:
    rows = report["rate_limiting_steps"]
    legend = list(dict.fromkeys(reaction for row in rows for reaction in row))
    click.echo(" " * 12 + "".join(f"{T:6.0f} K" for T in _TEMPERATURES))
    for bar, row in zip(_BARS, rows, strict=True):
        click.echo(f"{bar:8g} bar" + "".join(f"{legend.index(r) + 1:8}" for r in row))
    for count, reaction in enumerate(legend, 1):
        click.echo(f"{count:4}  {reaction}")
