"""``relaxkernel transit``."""

from pathlib import Path

import click
import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from relaxkernel._support.files import check_writable, replacing
from relaxkernel._support.text import one_line
from relaxkernel.analysis.transits import IN_EQUILIBRIUM, WAVELENGTH, transit
from relaxkernel.cli import options
from relaxkernel.cli.summary import print_wrapped
from relaxkernel.io.figures import literal, panels
from relaxkernel.physics.constants import BAR, SOLAR_RADIUS
from relaxkernel.planet.output.figure import COLOURS
from relaxkernel.planet.output.folder import RESULTS

FORMAT_VERSION = 1
_COLUMNS = WAVELENGTH, "morning_ppm", "evening_ppm", "total_ppm"


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--star-radius", type=options.Positive(), required=True, help="In solar radii.")
@click.option(
    "--opacities",
    metavar="photochem|DIR",
    required=True,
    help="photochem's coarse k-tables, or a folder of your own tables.",
)
@click.option(
    "--radius-at",
    type=options.Positive(),
    metavar="BAR",
    help="The pressure at which the planet has its radius and gravity.  [the model's bottom]",
)
@click.option(
    "--output",
    type=options.Output(".csv"),
    required=True,
    help="The spectrum. Its plot goes beside it, as a PNG.",
)
def command(
    folder: Path, star_radius: float, opacities: str, radius_at: float | None, output: Path
) -> None:
    """Find the cloud-free transit spectrum of each limb of a run.

    FOLDER is the output of `winds`. Rays cross its gas in three dimensions. This needs the extra
    `transit`.
    """
    plot = output.with_suffix(".png")
    results = {(folder / name).resolve() for name in RESULTS}
    for path in (output, plot):
        if check_writable(path) in results:
            raise click.UsageError(f"{path} is one of the run's own files: give another --output")
    spectrum = transit(
        folder,
        star_radius=star_radius * SOLAR_RADIUS,
        opacities=opacities,
        radius_at=radius_at and radius_at * BAR,
    )
    about = {"format_version": FORMAT_VERSION, **spectrum.attrs}
    comments = [f"{key}: {one_line(value)}" for key, value in about.items()]
    header = "\n".join([*(f"# {line}" for line in comments), ",".join(_COLUMNS)])
    rows = np.transpose([spectrum[name] for name in _COLUMNS])
    with replacing(output) as table, replacing(plot) as picture:
        np.savetxt(table, rows, "%.9g", ",", header=header, comments="", encoding="utf-8")
        _figure(spectrum).savefig(picture, dpi=110, metadata={"Description": "\n".join(comments)})
    _print_summary(spectrum)
    print_wrapped(f"wrote {output} and {plot}")


def _print_summary(spectrum: xr.Dataset) -> None:
    microns = spectrum[WAVELENGTH].values
    print_wrapped(f"tables: {spectrum.tables}")
    print(f"{len(microns)} bins from {microns[0]:.3g} to {microns[-1]:.3g} microns")
    print(f"the planet's radius is taken to hold at {spectrum.radius_at_bar:.4g} bar")
    for limb in COLOURS:
        depth = spectrum[f"{limb}_ppm"].values
        words = f"{limb}: {depth.min():.0f} to {depth.max():.0f} ppm"
        if (name := f"{IN_EQUILIBRIUM}{limb}_ppm") in spectrum:
            change = depth - spectrum[name].values
            most = abs(change).argmax()
            words += f"; furthest from equilibrium at {microns[most]:.3g} microns"
            words += f", by {change[most]:+.0f} ppm"
        print(words)


def _figure(spectrum: xr.Dataset) -> Figure:
    has_equilibrium = f"{IN_EQUILIBRIUM}total_ppm" in spectrum
    figure, rows = panels(1 + has_equilibrium, 1, (9, 3.1), sharex=True)
    upper, lower = rows[0, 0], rows[-1, 0]
    microns, widths = spectrum[WAVELENGTH].values, spectrum["bin_width_um"].values
    edges = np.r_[microns - widths / 2, microns[-1] + widths[-1] / 2]
    for limb, colour in COLOURS.items():
        style = {"edges": edges, "baseline": None, "color": colour}
        depth = spectrum[f"{limb}_ppm"].values
        upper.stairs(depth, label=limb, linewidth=1.5, **style)
        if has_equilibrium:
            still = spectrum[f"{IN_EQUILIBRIUM}{limb}_ppm"].values
            upper.stairs(still, label=f"{limb}, equilibrium", linestyle=":", **style)
            lower.stairs(depth - still, linewidth=1.5, **style)
    if has_equilibrium:
        lower.axhline(0, color="0.7", linewidth=0.8, zorder=0)
        lower.set(ylabel="less equilibrium (ppm)")
    upper.set(ylabel="transit depth (ppm)")
    upper.legend(fontsize="small", ncols=2)
    lower.set(xscale="log", xlim=edges[[0, -1]], xlabel="wavelength (microns)")
    lower.xaxis.set_major_locator(LogLocator(subs=(1, 2, 3, 5, 7)))
    lower.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    lower.xaxis.set_minor_formatter(NullFormatter())
    name = spectrum.attrs.get("planet", "The planet")
    figure.suptitle(literal(f"{name}, with no clouds; opacities: {Path(spectrum.opacities).name}"))
    return figure
