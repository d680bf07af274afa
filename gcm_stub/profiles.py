"""Mean profiles of the limbs and the day side, for spectral codes."""

from pathlib import Path

import numpy as np

import relaxkernel as rk
from gcm_stub.files import FORMAT_VERSION, replacing
from gcm_stub.planet import BAR, Floats, Grid

LIMBS = {"morning": -90, "evening": 90}  # degrees east of noon
NAMES = (*(f"{limb}_limb.csv" for limb in LIMBS), "day_side.csv")


def _weights(grid: Grid) -> list[Floats]:
    """Of each column: evenly along a limb, and by its share of the disc that the star sees."""
    arcs, found = np.diff(grid.lat_edges, axis=0), []
    for degrees in LIMBS.values():
        place = grid.noon + np.radians(degrees)
        between = [
            np.interp(place, grid.lon, own, period=2 * np.pi) for own in np.eye(len(grid.lon))
        ]
        found.append(arcs * between)
    return [*found, grid.mass[:, :1] * np.maximum(grid.cos_zenith, 0)]


def write_profiles(chemistry: rk.Chemistry, grid: Grid, fields: Floats, folder: Path) -> None:
    T, x = fields[0], fields[1:]
    molar_mass = 1e3 * chemistry.properties(x, T, grid.p).molar_mass
    columns = {"temperature": T, "mu": molar_mass, **chemistry.composition(x, T, grid.p)}
    names = ('"{}"'.format(n.replace('"', '""')) if {*n} & {*',"#'} else n for n in columns)
    header = (
        f"# format_version: {FORMAT_VERSION}\n"
        "# pressure in bar, temperature in K, mu in g/mol; the rest are volume mixing ratios\n"
        f"pressure,{','.join(names)}"
    )
    for name, weights in zip(NAMES, _weights(grid), strict=True):
        means = [(own * weights).sum(axis=(0, 2)) / weights.sum() for own in columns.values()]
        with replacing(folder / name) as scratch:
            rows = np.transpose([grid.p[:, 0] / BAR, *means])[::-1]
            np.savetxt(scratch, rows, "%.6e", ",", header=header, comments="", encoding="utf-8")
