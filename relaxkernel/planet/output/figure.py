"""The picture of a run: a row for the temperature, and one for each species that is shown."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure

from relaxkernel._support.files import replacing
from relaxkernel.io.figures import formula, literal, panels, pressure_axis
from relaxkernel.io.interpolation import linear_weights
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.output import limbs
from relaxkernel.planet.output.spectra import MixingRatios
from relaxkernel.planet.planet import Planet

LONGITUDES = {-90: "morning", 0: "noon", 90: "evening"}
COLOURS = {"morning": "tab:blue", "evening": "tab:red"}
_DECADES = 6  # of a species' colours
_MAP_PRESSURE = {True: 3e-4 * BAR, False: 1e-2 * BAR}  # by whether there is light


def usually_shown(species: Sequence[str], is_lit: bool) -> str:
    wanted = ("SO2", "HCN", "CH4") if is_lit else ("CH4",)
    return next(name for name in (*wanted, *species) if name in species)


class Picture(NamedTuple):
    gas: MixingRatios
    balanced: MixingRatios  # the same gas in equilibrium
    shown: Sequence[str]
    is_lit: bool
    limb: str
    means: Mapping[str, Any]  # of the limbs, as a summary has them
    errors: Mapping[str, Any]


class _Panels:
    def __init__(self, planet: Planet, figure: Figure, picture: Picture) -> None:
        grid = planet.grid
        self._figure = figure
        self._lon = np.degrees(grid.lon_edges - grid.noon)
        self._lat = np.degrees(grid.lat_edges.ravel())
        self._bars = grid.p_edges[:, 0] / BAR
        self._limbs = limbs.limbs_of(grid, picture.gas, picture.limb)
        self._equator = linear_weights(0, grid.lat.ravel())
        self.level = int(abs(np.log(grid.p / _MAP_PRESSURE[picture.is_lit])).argmin())
        self._map_millibars = float(f"{1e3 * grid.p[self.level, 0] / BAR:.2g}")

    def _mesh(self, axes: Any, y: Floats, values: Floats, title: str, style: dict) -> Any:
        axes.set_xticks(list(LONGITUDES), list(LONGITUDES.values()))
        axes.set_title(title)
        return axes.pcolormesh(self._lon, y, values, shading="flat", **style)

    def _pressure_axis(self, axes: Any) -> None:
        pressure_axis(axes, self._bars)
        if self._bars[0] > 100 * self._bars[-1]:  # minor ticks would take half the time
            axes.yaxis.minorticks_off()

    def map(self, axes: Any, values: Floats, name: str, style: dict) -> None:
        title = f"{name} at {self._map_millibars:g} mbar"
        self._mesh(axes, self._lat, values[:, self.level], title, style)
        axes.set(ylabel="latitude (degrees)", yticks=range(-60, 61, 30))

    def section(self, axes: Any, values: Floats, title: str, style: dict, unit: str = "") -> None:
        mesh = self._mesh(axes, self._bars, np.tensordot(self._equator, values, 1), title, style)
        self._pressure_axis(axes)
        if unit:
            self._figure.colorbar(mesh, ax=axes, label=unit)

    def limbs(self, axes: Any, values: Floats, line: str, remark: str = "") -> None:
        for limb, colour in COLOURS.items():
            steps = np.repeat(self._limbs[limb].profile(values), 2), np.repeat(self._bars, 2)[1:-1]
            axes.plot(*steps, line, color=colour, label=limb + remark)
        self._pressure_axis(axes)


def _mark_means(axes: Any, picture: Picture, name: str) -> None:
    """Each limb's mean with its error, over the levels that it is taken in."""
    if not picture.means:
        return
    span = picture.means["top_bar"], picture.means["bottom_bar"]
    axes.axhspan(*span, color="0.93", zorder=0)
    for (limb, colour), height in zip(COLOURS.items(), np.geomspace(*span, 6)[2:4], strict=True):
        mean = picture.means[limb][name]
        factor = np.exp(picture.errors[limb][name]) if picture.errors else 1
        reach = [[mean - mean / factor], [mean * factor - mean]]
        axes.errorbar(mean, height, xerr=reach, fmt="o", color=colour, markersize=4, capsize=3)


def draw(planet: Planet, picture: Picture, title: str, description: str, path: Path) -> None:
    """The file keeps the ``description`` unseen."""
    gas, balanced, shown, *_ = picture
    figure, (first, *rows) = panels(1 + len(shown), 4, (3.9, 3.2))
    sheet, T = _Panels(planet, figure, picture), gas.temperature
    wind = planet.grid.velocities(planet.fluxes)[0]
    hottest = min(T.max(), 1.3 * T[:, sheet.level].max())  # or a deep adiabat takes the colours
    heat = {"cmap": "inferno", "norm": Normalize(T.min(), hottest)}
    fastest = max(abs(wind).max(), 1) / 1e3
    sheet.map(first[0], T, "Temperature", heat)
    sheet.section(first[1], T, "Temperature at the equator", heat, "K")
    speeds = {"cmap": "RdBu_r", "norm": Normalize(-fastest, fastest)}
    sheet.section(first[2], wind / 1e3, "Eastward wind at the equator", speeds, "km/s")
    sheet.limbs(first[3], T, "-")
    first[3].set(title="Temperature at the limbs", xlabel="K", xlim=(0.9 * T.min(), hottest))
    first[3].legend(fontsize="small")

    for name, row in zip(shown, rows, strict=True):
        ratio, still = (values.ratios[name].clip(1e-99) for values in (gas, balanced))
        most, label = max(ratio.max(), still.max()), formula(name)
        least = np.clip(min(ratio.min(), still.min()), most / 10**_DECADES, most / 2)
        amounts = {"cmap": "viridis", "norm": LogNorm(least, most)}
        sheet.map(row[0], ratio, label, amounts)
        sheet.section(row[1], ratio, f"{label} at the equator", amounts, "volume mixing ratio")
        sheet.section(row[2], still, "The same in equilibrium", amounts, "volume mixing ratio")
        sheet.limbs(row[3], ratio, "-")
        sheet.limbs(row[3], still, ":", ", equilibrium")
        _mark_means(row[3], picture, name)
        row[3].set(title=f"{label} at the limbs", xlabel="volume mixing ratio", xscale="log")
        row[3].set_xlim(max(row[3].get_xlim()[0], most * 1e-8), most * 3)
    rows[0][3].legend(fontsize="small")
    figure.suptitle(literal(title), wrap=True)
    with replacing(path) as scratch:
        figure.savefig(scratch, dpi=100, metadata={"Description": description})
