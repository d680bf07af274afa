"""``relaxkernel timescales``."""

import warnings
from pathlib import Path
from typing import Any

import click
import numpy as np

from relaxkernel import Chemistry, ClampWarning
from relaxkernel.cli import options
from relaxkernel.cli.column import SHOWN
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import RANGE


@click.command()
@options.state
@options.plot
@options.chemistry
def command(
    temperature: float | None, pressure: float | None, plot: Path | None, **setup: Any
) -> None:
    """Print chemical timescales, or map them over temperature and pressure."""
    has_state = options.has_state(temperature, pressure)
    chemistry = options.most_exact(**setup)
    gas = options.describe(setup["metallicity"], chemistry.abundances, setup["abundances"])
    title = f"{chemistry.scheme}, {gas}"
    click.echo(title)
    if temperature and pressure:
        _print_point(chemistry, temperature, pressure)
    if plot:
        _draw(chemistry, title, plot)
        click.echo(f"wrote {plot}")
    elif not has_state:
        _print_grid(chemistry)


def _print_point(chemistry: Chemistry, temperature: float, pressure: float) -> None:
    state = temperature, pressure * BAR
    with warnings.catch_warnings(record=True, action="always", category=ClampWarning) as clamped:
        rows = zip(
            chemistry.species,
            chemistry.timescales(*state),
            chemistry.equilibrium(*state),
            strict=True,
        )
    if clamped:
        warnings.warn(f"outside {RANGE}: these values are the edge's", stacklevel=1)
    click.echo(f"T = {temperature:g} K, P = {pressure:g} bar")
    click.echo(f"{'species':8}{'timescale (s)':>15}{'equilibrium (mol/mol)':>24}")
    for name, tau, x in rows:
        click.echo(f"{name:8}{tau:15.4e}{x:24.4e}")


def _print_grid(chemistry: Chemistry) -> None:
    click.echo("timescales (s)")
    click.echo(f"{'T (K)':>6}{'P (bar)':>9}" + "".join(f"{s:>10}" for s in chemistry.species))
    for temperature in range(500, 3001, 500):
        for pressure in (1e-4, 1e-2, 1, 100):
            taus = chemistry.timescales(temperature, pressure * BAR)
            click.echo(f"{temperature:6}{pressure:9g}" + "".join(f"{tau:10.2e}" for tau in taus))


def _draw(chemistry: Chemistry, title: str, path: Path) -> None:
    from relaxkernel.io import figures

    T, bars = np.linspace(*figures.TEMPERATURES, 251), np.geomspace(*figures.PRESSURES, 141)
    every = np.log10(chemistry.timescales(T, bars[:, None] * BAR))
    # A flat map is that of a tracer which the network lacks.
    found = dict(zip(chemistry.species, every, strict=True))
    maps = {s: found[s] for s in (*SHOWN, "H") if s in found and np.ptp(found[s]) > 0.1}
    figure, axes = figures.panels(-(-len(maps) // 3), 3, (4.2, 3.4), sharex=True, sharey=True)
    for panel, (name, logs) in zip(axes.flat, maps.items(), strict=False):
        shades = panel.contourf(
            T, bars, logs, np.arange(-6, 25), cmap="YlGnBu", extend="both", alpha=0.7
        )
        levels = [-6, -4, -2, 0, 2, 4, 6, 8, 10, 15, 20]
        lines = panel.contour(T, bars, logs, levels, colors="k", linewidths=0.6, linestyles="-")
        for label in panel.clabel(lines, fmt="%d", fontsize=8, inline=False):
            label.set_bbox({"facecolor": "w", "edgecolor": "none", "pad": 0.5})
        panel.set(title=figures.formula(name), xlabel="temperature (K)")
        figures.pressure_axis(panel, bars)
        panel.label_outer()
    for panel in axes.flat[len(maps) :]:
        panel.remove()
    figure.colorbar(
        shades, ax=figure.axes, label="log$_{10}$ timescale (s)", ticks=range(-5, 25, 5)
    )
    figure.suptitle(f"Chemical timescales: {title}")
    figures.save(figure, path)
