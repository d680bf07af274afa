"""Mean profiles of the limbs and the day side, for spectral codes."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel._support.files import replacing
from relaxkernel._support.text import one_line
from relaxkernel.chemistry import Chemistry
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Grid

LIMBS = {"morning": -90, "evening": 90}  # degrees east of noon
UNITS = "pressure in bar, temperature in K, mu in g/mol; the rest are volume mixing ratios"
NAMES = (*(f"{limb}_limb.csv" for limb in LIMBS), "day_side.csv")


def _weights(grid: Grid) -> list[Floats]:
    """Of each column: evenly along a limb, and by its share of the disc that the star sees."""
    arcs, found = np.diff(grid.lat_edges, axis=0), []
    for degrees in LIMBS.values():
        place = grid.noon + np.radians(degrees)
        between = [
            np.interp(place, grid.lon, unit, period=2 * np.pi) for unit in np.eye(len(grid.lon))
        ]
        found.append(arcs * between)
    return [*found, grid.mass[:, :1] * np.maximum(grid.cos_zenith, 0)]


def comment_lines(about: Mapping[str, Any]) -> list[str]:
    return [f"{key}: {one_line(value)}" for key, value in about.items()] + [f"units: {UNITS}"]


def write_profiles(
    chemistry: Chemistry, grid: Grid, fields: Floats, comments: list[str], folder: Path
) -> None:
    T, x = fields[0], fields[1:]
    molar_mass = 1e3 * chemistry.properties(x, T, grid.p).molar_mass
    columns = {"temperature": T, "mu": molar_mass, **chemistry.composition(x, T, grid.p)}
    names = ('"{}"'.format(n.replace('"', '""')) if {*n} & {*',"#'} else n for n in columns)
    header = "\n".join([*(f"# {line}" for line in comments), f"pressure,{','.join(names)}"])
    for name, weights in zip(NAMES, _weights(grid), strict=True):
        means = [(field * weights).sum(axis=(0, 2)) / weights.sum() for field in columns.values()]
        with replacing(folder / name) as scratch:
            rows = np.transpose([grid.p[:, 0] / BAR, *means])[::-1]
            np.savetxt(scratch, rows, "%.6e", ",", header=header, comments="", encoding="utf-8")
