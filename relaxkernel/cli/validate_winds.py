"""``relaxkernel validate --winds``."""

import warnings
from pathlib import Path
from typing import Any

import click
import numpy as np
from tqdm import tqdm

from relaxkernel import Chemistry, ClampWarning
from relaxkernel.cli import options
from relaxkernel.io.references import FLOOR
from relaxkernel.io.winds import Winds
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import RANGE, T_MAX, T_MIN, Floats
from relaxkernel.tables import FOR_STARLIGHT
from relaxkernel.validation import parcels

REFERENCE_RTOL = 3e-3
_ANY = "any"  # the worst of parcels.COMPARED


def compare(
    winds: Winds, paths: tuple[Floats, Floats], dt: float, setup: dict[str, Any], figure: Path
) -> None:
    scheme, (T, P) = setup["scheme"], paths
    gas: dict[str, Any] = {key: setup[key] for key in ("metallicity", "c_to_o", "abundances")}
    network = setup["network"]
    chosen = Chemistry(scheme=scheme, network=options.network_for(scheme, network), **gas)
    reference = Chemistry(scheme=FOR_STARLIGHT.name, network=network, rtol=REFERENCE_RTOL, **gas)
    with warnings.catch_warnings(action="ignore", category=ClampWarning):
        ours, truth = (
            parcels.history(
                chem, tqdm(zip(T, P, strict=True), chem.scheme, len(T), False, disable=None), dt
            )
            for chem in (chosen, reference)
        )
    errors = parcels.factors(ours, truth, (*parcels.COMPARED, "C2H2"))
    errors[_ANY] = np.max([errors[name] for name in parcels.COMPARED if name in errors], axis=0)
    bars = P[-len(errors[_ANY]) :] / BAR
    decades = np.floor(np.log10(bars).clip(None, np.log10(bars.max()) - 1e-9) + 1e-12)

    for name, recipe in winds.recipes.items():
        click.echo(f"{name}: {recipe}")
    if winds.omega is None:
        click.echo("omega: from the divergence of u and v")
    about = options.describe(gas["metallicity"], chosen.abundances, gas["abundances"])
    title = f"{scheme} against kinetics, {about}"
    click.echo(
        f"{T.shape[1]} parcels, {len(T)} steps of {dt:g} s, {T.min():.0f} to {T.max():.0f} K"
    )
    if clamped := ((T < T_MIN) | (T > T_MAX)).sum():
        click.echo(f"{clamped} samples lie outside {RANGE} and were held at the edge")
    click.echo(f"{title}: the factor between them, with both raised to {FLOOR:g}")
    click.echo(f"{'':24}" + "".join(f"{name:>8}" for name in errors))
    rows = {
        f"99th, {10**decade:g}-{10 ** (decade + 1):g} bar": [
            np.percentile(error[decades == decade], 99) for error in errors.values()
        ]
        for decade in np.unique(decades)
    }
    rows["99th percentile of all"] = [np.percentile(error, 99) for error in errors.values()]
    rows["worst"] = [error.max() for error in errors.values()]
    for label, values in rows.items():
        click.echo(f"{label:24}" + "".join(f"{options.factor(value):>8}" for value in values))
    click.echo(
        f"{'within 10%':24}" + "".join(f"{(error < 1.1).mean():8.0%}" for error in errors.values())
    )
    click.echo(f"'{_ANY}' is a sample's worst species, C2H2 aside")
    _draw(errors, bars, title, figure)
    click.echo(f"wrote {figure}")


def _draw(errors: dict[str, Floats], bars: Floats, title: str, path: Path) -> None:
    from matplotlib.ticker import FuncFormatter, NullFormatter

    from relaxkernel.io import figures

    names = [name for name in errors if name != _ANY]
    figure, axes = figures.panels(2, -(-len(names) // 2), (3.4, 3.4), sharex=True, sharey=True)
    groups = np.array_split(np.argsort(bars, axis=None), min(20, bars.size))
    middles = [np.median(bars.flat[group]) for group in groups]
    for panel, name in zip(axes.flat, names, strict=False):
        gaps = np.maximum(errors[name] - 1, 1e-3)
        panel.plot(gaps.ravel(), bars.ravel(), ".", color="0.75", ms=1.5, rasterized=True)
        for share, label, style in ((50, "median", "C0"), (99, "99th percentile", "C3")):
            panel.plot(
                [np.percentile(gaps.flat[g], share) for g in groups], middles, style, label=label
            )
        panel.axvline(0.1, color="k", lw=0.8, ls=":", label="10%")
        panel.set(xscale="log", title=figures.formula(name), xlabel="factor from kinetics")
        panel.xaxis.set_major_formatter(FuncFormatter(lambda gap, _: f"{gap + (gap < 5):g}"))
        panel.xaxis.set_minor_formatter(NullFormatter())
        figures.pressure_axis(panel, bars)
        panel.label_outer()
    figure.legend(*axes[0, 0].get_legend_handles_labels(), loc="outside lower center", ncols=3)
    figure.suptitle(title)
    figures.save(figure, path)
