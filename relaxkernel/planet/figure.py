"""The picture of a run: temperature, and a species in equilibrium beside that of the run."""

from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure

from relaxkernel._support.files import replacing
from relaxkernel.io.figures import formula, literal
from relaxkernel.physics.constants import BAR

MAP_PRESSURE = 0.03 * BAR
_LONGITUDES = {-90: "morning", 0: "noon", 90: "evening"}


def draw(data: xr.Dataset, title: str, path: Path, shown: str, way: str, noon: float) -> None:
    data = data.assign_coords(lon=data["lon"] - noon)
    figure = Figure(figsize=(15, 7), layout="constrained")
    layout: Any = [["map0", "map1", "map2", "limbs"], ["cut0", "cut1", "cut2", "limbs"]]
    axes = figure.subplot_mosaic(layout, width_ratios=[1, 1, 1, 0.75], height_ratios=[1, 1.3])
    bars, balanced = data["pressure"] / BAR, f"{shown}_eq"
    level = int(np.abs(np.log(data["pressure"].values / MAP_PRESSURE)).argmin())
    if shown != "CH4":  # a product of light, which is mapped where it is most widespread
        level = int(data[shown].quantile(0.25, ("lat", "lon")).values.argmax())
    most = float(max(data[shown].max(), data[balanced].max()))
    amounts = LogNorm(
        max(float(data[balanced].min()), most * (1e-9 if shown == "CH4" else 1e-5)), most
    )
    # A deep adiabat would leave no colours for the rest.
    hottest = min(data["T"].max().item(), 1.5 * data["T"][level].max().item())
    panels = [
        ("T", "Temperature", "inferno", Normalize(data["T"].min().item(), hottest)),
        (balanced, f"{formula(shown)} in equilibrium", "viridis", amounts),
        (shown, f"{formula(shown)} {way}", "viridis", amounts),
    ]
    meshes = []
    for column, (name, label, colours, norm) in enumerate(panels):
        above, below = axes[f"map{column}"], axes[f"cut{column}"]
        style: Any = {"cmap": colours, "norm": norm, "shading": "gouraud"}
        above.pcolormesh(data["lon"], data["lat"], data[name][level], **style)
        above.set(title=f"{label}, {bars[level].item() * 1e3:.2g} mbar", yticks=range(-60, 61, 30))
        meshes.append(below.pcolormesh(data["lon"], bars, data[name].interp(lat=0), **style))
        below.set(title="at the equator", yscale="log", ylim=(bars.max(), bars.min()))
        for panel in (above, below):
            panel.set_xticks(list(_LONGITUDES), list(_LONGITUDES.values()))
    axes["map0"].set_ylabel("latitude (degrees)")
    axes["cut0"].set_ylabel("pressure (bar)")
    figure.colorbar(meshes[0], ax=axes["cut0"], location="bottom", label="K", extend="max")
    both = [axes["cut1"], axes["cut2"]]
    figure.colorbar(meshes[1], ax=both, location="bottom", label="mass fraction", aspect=42)

    limbs = axes["limbs"]
    for longitude, colour in ((-90, "tab:blue"), (90, "tab:red")):
        limb = data[[shown, balanced]].interp(lon=longitude).mean("lat")
        limbs.loglog(limb[shown], bars, color=colour, label=f"{_LONGITUDES[longitude]}, {way}")
        limbs.loglog(
            limb[balanced], bars, ":", color=colour, label=f"{_LONGITUDES[longitude]}, equilibrium"
        )
    limbs.set(
        title=f"{formula(shown)} at the limbs",
        xlabel="mass fraction",
        ylim=(bars.max(), bars.min()),
    )
    limbs.set_xlim(max(limbs.get_xlim()[0], most * 1e-10), most * 3)
    limbs.legend(loc="lower left", fontsize="small")
    figure.suptitle(literal(title))
    with replacing(path) as scratch:
        figure.savefig(scratch, dpi=100)
