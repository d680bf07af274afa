"""Which rates or inputs could lift the level where H2S turns into S2, to that of Tsai et al."""

import math
from pathlib import Path

import click
import numpy as np

from bench.accuracy import print_header, print_row, wasp39b
from relaxkernel.column import Column
from relaxkernel.io.interpolation import linear_weights
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.diagnostics.sensitivities import sensitivity_of

_SHOWN = 8  # parameters
_SOLVES = 4  # for each
_MOST_FACTOR = 100.0
_NEAR = 0.02  # in the logarithm of the pressure


def _log_level(P: Floats, x: Floats) -> float:
    return math.log(wasp39b.halving_pressure(P, x) * BAR)


def _of(column: Column, name: str) -> Floats:
    return column.x[column.species.index(name)]


def slopes_of_the_level(column: Column) -> dict[str, float]:
    """d ln(pressure at which H2S has halved) / d ln(parameter). The levels must run upward."""
    gas, name = column._steady_gas("H2S")
    x, heights = _of(column, name), -np.log(column.pressure)
    at_the_level = linear_weights(-_log_level(column.pressure, x), heights)
    found = []
    for weights in (at_the_level, np.arange(len(x)) == x.argmax()):
        gas._weights = weights.astype(float)
        found.append(sensitivity_of(gas, name, 1.0)["column"])
    steepness = at_the_level @ np.gradient(x, heights) / (at_the_level @ x)
    slopes = (found[0] - found[1]) / steepness
    pairs = zip(slopes["parameter"].values.tolist(), slopes.values.tolist(), strict=True)
    return dict(sorted(pairs, key=lambda pair: -abs(pair[1])))


@click.command()
@click.argument("column", type=click.Path(exists=True, path_type=Path))
@click.option("--star", type=click.Path(exists=True, path_type=Path), required=True)
@click.option("--network", type=Path, default="vulcan-sncho")
def command(column: Path, star: Path, network: Path) -> None:
    """The published evening COLUMN of WASP-39b. Each parameter is changed by itself."""
    theirs = wasp39b.published(column)
    P = theirs["P"]
    wanted = _log_level(P, theirs["H2S"])
    solved = wasp39b.ours(theirs, star, network)
    start = _log_level(P, _of(solved, "H2S"))
    titles = (
        "Parameter",
        "Slope",
        "Factor, by solving",
        "H2S halves at, mbar",
        "Peak SO2 over theirs",
    )
    print_header(f"From {math.exp(start) / 100:.2f} to {math.exp(wanted) / 100:.2f} mbar", titles)
    for name, slope in list(slopes_of_the_level(solved).items())[:_SHOWN]:
        log_factor, reached, secant = 0.0, start, slope
        for _ in range(_SOLVES):  # by the secant method
            most = math.log(_MOST_FACTOR if name not in ("metallicity", "c_to_o") else 10)
            step = np.clip(log_factor + (wanted - reached) / secant, -most, most) - log_factor
            if abs(wanted - reached) < _NEAR or not step:
                break
            log_factor += step
            changed = wasp39b.ours(theirs, star, network, {name: math.exp(log_factor)})
            before, reached = reached, _log_level(P, _of(changed, "H2S"))
            secant = (reached - before) / step
        peak = _of(changed, "SO2").max() / theirs["SO2"].max()
        figures = slope, math.exp(log_factor), math.exp(reached) / 100, peak
        print_row(name, *(f"{figure:.2g}" for figure in figures))
