"""The picture of a run: temperature, and CH4 in equilibrium beside CH4 with relaxation."""

from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure

from gcm_stub.files import replacing
from gcm_stub.planet import BAR

MAP_PRESSURE = 0.03 * BAR
_LONGITUDES = {-90: "morning", 0: "noon", 90: "evening"}


def draw(data: xr.Dataset, title: str, path: Path) -> None:
    figure = Figure(figsize=(15, 7), layout="constrained")
    layout: Any = [["map0", "map1", "map2", "limbs"], ["cut0", "cut1", "cut2", "limbs"]]
    axes = figure.subplot_mosaic(layout, width_ratios=[1, 1, 1, 0.75], height_ratios=[1, 1.3])
    bars = data["pressure"] / BAR
    level = int(np.abs(np.log(data["pressure"].values / MAP_PRESSURE)).argmin())
    most = float(max(data["CH4"].max(), data["CH4_eq"].max()))
    methane = LogNorm(max(float(data["CH4_eq"].min()), most * 1e-9), most)
    panels = [
        ("T", "Temperature", "inferno", Normalize(data["T"].min().item(), data["T"].max().item())),
        ("CH4_eq", "CH$_4$ in equilibrium", "viridis", methane),
        ("CH4", "CH$_4$ with relaxation", "viridis", methane),
    ]
    meshes = []
    for column, (name, label, colours, norm) in enumerate(panels):
        above, below = axes[f"map{column}"], axes[f"cut{column}"]
        style: Any = {"cmap": colours, "norm": norm, "shading": "gouraud"}
        above.pcolormesh(data["lon"], data["lat"], data[name][level], **style)
        above.set(title=f"{label}, {bars[level].item() * 1e3:.0f} mbar", yticks=range(-60, 61, 30))
        meshes.append(below.pcolormesh(data["lon"], bars, data[name].interp(lat=0), **style))
        below.set(title="at the equator", yscale="log", ylim=(bars.max(), bars.min()))
        for panel in (above, below):
            panel.set_xticks(list(_LONGITUDES), list(_LONGITUDES.values()))
    axes["map0"].set_ylabel("latitude (degrees)")
    axes["cut0"].set_ylabel("pressure (bar)")
    figure.colorbar(meshes[0], ax=axes["cut0"], location="bottom", label="K")
    both = [axes["cut1"], axes["cut2"]]
    figure.colorbar(meshes[1], ax=both, location="bottom", label="mass fraction", aspect=42)

    limbs = axes["limbs"]
    for longitude, colour in ((-90, "tab:blue"), (90, "tab:red")):
        limb = data[["CH4", "CH4_eq"]].interp(lon=longitude).mean("lat")
        limbs.loglog(limb["CH4"], bars, color=colour, label=f"{_LONGITUDES[longitude]}, relaxation")
        limbs.loglog(
            limb["CH4_eq"], bars, ":", color=colour, label=f"{_LONGITUDES[longitude]}, equilibrium"
        )
    limbs.set(title="CH$_4$ at the limbs", xlabel="mass fraction", ylim=(bars.max(), bars.min()))
    limbs.legend(loc="lower left", fontsize="small")
    figure.suptitle(title)
    with replacing(path) as scratch:
        figure.savefig(scratch, dpi=100)
