"""The picture of a run: a row for the temperature, and one for each species that is shown."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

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

_LONGITUDES = {-90: "morning", 0: "noon", 90: "evening"}
_COLOURS = {"morning": "tab:blue", "evening": "tab:red"}
_DECADES = 6  # of a species' colours
_MAP_PRESSURE = {True: 3e-4 * BAR, False: 1e-2 * BAR}  # by whether there is light


def usually_shown(species: Sequence[str], is_lit: bool) -> str:
    wanted = ("SO2", "HCN", "CH4") if is_lit else ("CH4",)
    return next(name for name in (*wanted, *species) if name in species)


class _Panels:
    def __init__(self, planet: Planet, figure: Figure, is_lit: bool) -> None:
        grid, self._figure = planet.grid, figure
        self._lon, self._lat = np.degrees(grid.lon - grid.noon), np.degrees(grid.lat.ravel())
        self._bars, self._weights = grid.p[:, 0] / BAR, limbs.weights_of(grid)
        self._equator = linear_weights(0, self._lat)
        self.level = int(abs(np.log(grid.p / _MAP_PRESSURE[is_lit])).argmin())

    def _mesh(self, axes: Any, y: Floats, values: Floats, title: str, style: dict) -> Any:
        axes.set_xticks(list(_LONGITUDES), list(_LONGITUDES.values()))
        axes.set_title(title)
        return axes.pcolormesh(self._lon, y, values, shading="gouraud", **style)

    def _pressure_axis(self, axes: Any) -> None:
        pressure_axis(axes, self._bars)
        if self._bars[0] > 100 * self._bars[-1]:  # minor ticks would take half the time
            axes.yaxis.minorticks_off()

    def map(self, axes: Any, values: Floats, name: str, style: dict) -> None:
        title = f"{name} at {float(f'{self._bars[self.level] * 1e3:.2g}'):g} mbar"
        self._mesh(axes, self._lat, values[:, self.level], title, style)
        axes.set(ylabel="latitude (degrees)", yticks=range(-60, 61, 30))

    def section(self, axes: Any, values: Floats, title: str, style: dict, unit: str = "") -> None:
        mesh = self._mesh(axes, self._bars, np.tensordot(self._equator, values, 1), title, style)
        self._pressure_axis(axes)
        if unit:
            self._figure.colorbar(mesh, ax=axes, label=unit)

    def limbs(self, axes: Any, values: Floats, line: str, remark: str = "") -> None:
        for limb, colour in _COLOURS.items():
            mean = (values * self._weights[limb]).sum(axis=(0, 2))
            axes.plot(mean, self._bars, line, color=colour, label=limb + remark)
        self._pressure_axis(axes)


def draw(
    planet: Planet,
    gas: MixingRatios,
    balanced: MixingRatios,
    shown: Sequence[str],
    title: str,
    description: str,
    is_lit: bool,
    path: Path,
) -> None:
    """``balanced`` is the same gas in equilibrium. The file keeps the ``description`` unseen."""
    figure, (first, *rows) = panels(1 + len(shown), 4, (3.9, 3.2))
    sheet, T = _Panels(planet, figure, is_lit), gas.temperature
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
        row[3].set(title=f"{label} at the limbs", xlabel="volume mixing ratio", xscale="log")
        row[3].set_xlim(max(row[3].get_xlim()[0], most * 1e-8), most * 3)
    rows[0][3].legend(fontsize="small")
    figure.suptitle(literal(title), wrap=True)
    with replacing(path) as scratch:
        figure.savefig(scratch, dpi=100, metadata={"Description": description})
