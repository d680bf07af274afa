"""The grid, and the flow between its cells.

Arrays have the axes (latitude, level, longitude), from the south, the bottom and midnight.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Self

import numpy as np

from relaxkernel.physics.constants import ATOMIC_MASS, GAS_CONSTANT
from relaxkernel.physics.grid import Floats

LATITUDE, LEVEL, LONGITUDE = range(3)  # the axes


class Axis(NamedTuple):
    centres: Floats
    edges: Floats


class Fluxes(NamedTuple):
    """The kg/s through the faces of the cells. What enters a cell must also leave it.

    Attributes:
        north, up, east: each is one longer than the grid along its own axis.
    """

    north: Floats
    up: Floats
    east: Floats


def midpoints(values: Floats) -> Floats:
    return (values[1:] + values[:-1]) / 2


def axes_around(lat: Floats, logs: Floats, lon: Floats) -> list[Axis]:
    """With edges half way between these centres."""
    return [
        Axis(lat, np.r_[-np.pi / 2, midpoints(lat), np.pi / 2]),
        Axis(logs, midpoints(np.pad(logs, 1, "reflect", reflect_type="odd"))),
        Axis(lon, midpoints(np.r_[lon[-1] - 2 * np.pi, lon, lon[0] + 2 * np.pi])),
    ]


class Grid:
    """Cells on latitude, level and longitude, from the south, the bottom and midnight.

    Args:
        axes: the centres and the edges of latitude, ln(pressure / Pa) and longitude. Angles are in
            radians.
        radius, gravity: in m and m/s2.
        noon: the longitude below the star.

    Attributes:
        shape: the numbers of latitudes, levels and longitudes.
        lat, lon, p: the centres of the cells, shaped to broadcast against the grid.
        lat_edges, lon_edges, p_edges: their edges, likewise.
        cos_zenith: the cosine of the star's zenith angle, for each column.
        area, mass, layer_mass: the m2 of each column, the kg in each cell, and the kg/m2 in each
            level.
    """

    def __init__(self, axes: Sequence[Axis], radius: float, gravity: float, noon: float = 0.0):
        latitude, logs, longitude = axes
        self.axes = axes
        self.radius = radius
        self.gravity = gravity
        self.noon = noon
        self.lon, self.lon_edges = longitude
        self.lat, self.lat_edges = (angles[:, None, None] for angles in latitude)
        self.p, self.p_edges = (np.exp(values)[:, None] for values in logs)
        self.cos_zenith = np.cos(self.lat) * np.cos(self.lon - noon)
        self.shape = len(self.lat), len(self.p), len(self.lon)
        dlon = np.diff(self.lon_edges)
        self.area = radius**2 * np.diff(np.sin(self.lat_edges), axis=0) * dlon
        self.layer_mass = -np.diff(self.p_edges, axis=0) / gravity
        self.mass = self.area * self.layer_mass
        # The kg/s that a wind of 1 m/s takes through a face.
        self.north_face = radius * np.cos(self.lat_edges) * dlon * self.layer_mass
        self.east_face = radius * np.diff(self.lat_edges, axis=0) * self.layer_mass

    @classmethod
    def even(
        cls, shape: Sequence[int], bottom: float, top: float, radius: float, gravity: float
    ) -> Self:
        """Return an evenly spaced grid between two pressures in Pa, with noon at longitude 0."""
        ends = (-np.pi / 2, np.pi / 2), (np.log(bottom), np.log(top)), (-np.pi, np.pi)
        edges = (np.linspace(a, b, n + 1) for (a, b), n in zip(ends, shape, strict=True))
        return cls([Axis(midpoints(axis), axis) for axis in edges], radius, gravity)

    def with_axes(self, axes: Sequence[Axis]) -> "Grid":
        """Return other cells on the same planet."""
        return Grid(axes, self.radius, self.gravity, self.noon)

    def velocities(self, fluxes: Fluxes) -> tuple[Floats, Floats, Floats]:
        """Return u and v in m/s, and omega in Pa/s, at the centres of the cells."""
        north, up, east = (
            (np.delete(flux, 0, axis) + np.delete(flux, -1, axis)) / 2
            for axis, flux in enumerate(fluxes)
        )
        u, v = east / self.east_face, north / midpoints(self.north_face)
        return u, v, -up * self.gravity / self.area


def size_in_words(grid: Grid) -> str:
    rows, levels, size = grid.shape
    return f"{size} x {rows} x {levels} cells"


def specific_gas_constant(abundances: Mapping[str, float]) -> float:
    """Return roughly the J/kg/K of molecular gas with these ``Chemistry.abundances``."""
    grams = ATOMIC_MASS["H"] + sum(ATOMIC_MASS[element] * n for element, n in abundances.items())
    molecules = 0.5 + abundances["He"] + abundances["O"] / 2  # H2, He, and CO or H2O
    return 1e3 * GAS_CONSTANT * molecules / grams
