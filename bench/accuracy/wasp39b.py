"""The evening limb of WASP-39b, beside the column of Tsai et al. (2023, Nature 617, 483)."""

from collections.abc import Mapping
from pathlib import Path

import click
import numpy as np

import relaxkernel as rk
from bench.accuracy import print_header, print_row
from relaxkernel.column import Column, steady_state
from relaxkernel.io import figures
from relaxkernel.physics.constants import AU, BAR, SOLAR_RADIUS
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.diagnostics.sensitivities import PARAMETERS

RATIOS = {"O": 5.37e-3, "C": 2.95e-3, "N": 7.08e-4, "S": 1.41e-4, "He": 0.0838}
SHOWN = ("H2O", "CH4", "CO", "CO2", "H2S", "S", "S2", "SH", "SO", "SO2")
TOP = 1e-7  # bar; above it we have no model


def published(path: Path) -> dict[str, Floats]:
    """As VULCAN writes a column: a line of units, one of names, and then the levels."""
    table = np.genfromtxt(path, skip_header=1, names=True)
    table = table[table["Pressure"] > TOP * 1e6]
    return {"P": table["Pressure"] / 10, "T": table["Temp"], **{s: table[s] for s in SHOWN}}


def kzz_at(P: Floats) -> Floats:
    return 5e3 * np.sqrt(np.maximum(5 * BAR / P, 1))


def ours(
    theirs: dict[str, Floats], star: Path, network: Path, factors: Mapping[str, float] = {}
) -> Column:
    """``factors`` are on the parameters of a sensitivity."""
    metallicity, c_to_o, kzz, flux = (factors.get(name, 1.0) for name in PARAMETERS)
    rates = {name: factor for name, factor in factors.items() if name not in PARAMETERS}
    ratios = {element: n * metallicity ** (element != "He") for element, n in RATIOS.items()}
    ratios["C"] *= c_to_o
    chem = rk.Chemistry(scheme="kinetics", network=network, abundances=ratios, rate_factors=rates)
    place = 0.932 * SOLAR_RADIUS, 0.04828 * AU
    light = rk.Starlight(chem, star, *place, flux_at="surface", flux_factor=flux)
    air = theirs["T"], theirs["P"], kzz * kzz_at(theirs["P"]), 4.26
    return steady_state(chem, *air, light=light, cos_zenith=np.cos(np.radians(83)))


def halving_pressure(P: Floats, x: Floats) -> float:
    """In bar, where a species has fallen to half its greatest value, going up."""
    above = slice(x.argmax(), x.argmax() + int((x[x.argmax() :] < x.max() / 2).argmax()) + 1)
    return float(np.exp(np.interp(-x.max() / 2, -x[above], np.log(P[above]))) / BAR)


def _draw(column: Column, theirs: dict[str, Floats], path: Path) -> None:
    figure, ((axes,),) = figures.panels(1, 1, (8, 5.5))
    bars = column.pressure / BAR
    for k, name in enumerate(SHOWN):
        axes.plot(column.x[column.species.index(name)], bars, f"C{k}", label=figures.formula(name))
        axes.plot(theirs[name], bars, f"C{k}--", linewidth=1)
    axes.set(xscale="log", xlim=(1e-9, 1e-2), xlabel="volume mixing ratio")
    axes.set_title("WASP-39b's evening limb: ours (solid) and Tsai et al. 2023 (dashed)")
    figures.pressure_axis(axes, bars)
    figure.legend(loc="outside right center")
    figures.save(figure, path)


@click.command()
@click.argument("column", type=click.Path(exists=True, path_type=Path))
@click.option("--star", type=click.Path(exists=True, path_type=Path), required=True)
@click.option("--network", type=Path, default="vulcan-sncho")
@click.option("--plot", type=Path)
def command(column: Path, star: Path, network: Path, plot: Path | None) -> None:
    """The published evening COLUMN of WASP-39b."""
    theirs = published(column)
    solved = ours(theirs, star, network)
    x = dict(zip(solved.species, solved.x, strict=True))
    print_header("Our peak over the published one", SHOWN)
    print_row(*(f"{x[name].max() / theirs[name].max():.2f}" for name in SHOWN))
    levels = [halving_pressure(theirs["P"], side["H2S"]) for side in (x, theirs)]
    print("\nH2S has halved at {:.2g} bar, against {:.2g} bar as published".format(*levels))
    if plot:
        _draw(solved, theirs, plot)
