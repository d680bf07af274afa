"""What is prescribed: the grid, the winds, the radiative forcing and the eddy mixing.

Arrays have the axes (latitude, level, longitude), from south, bottom and midnight.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gcm_stub.config import Config
from relaxkernel.physics.constants import ATOMIC_MASS

Floats = NDArray[np.float64]

BAR, DAY = 1e5, 86400.0
GAS_CONSTANT = 8314.462618  # J/(kmol K)
KAPPA = 2 / 7  # R / c_p of a diatomic gas
PHOTOSPHERE = 0.3 * BAR  # the winds and the day-night contrast fade below it


class Axis(NamedTuple):
    centres: Floats
    edges: Floats


class Fluxes(NamedTuple):
    """kg/s through the faces of cells. Each array is one longer along its own axis."""

    north: Floats
    up: Floats
    east: Floats


def _even_axes(config: Config) -> list[Axis]:
    bottom, top = np.log([config.bottom * BAR, config.top * BAR])
    ends = (-np.pi / 2, np.pi / 2), (bottom, top), (-np.pi, np.pi)
    counts = config.nlat, config.nlev, config.nlon
    edges = (np.linspace(a, b, (n or 0) + 1) for (a, b), n in zip(ends, counts, strict=True))
    return [Axis((own[1:] + own[:-1]) / 2, own) for own in edges]


class Grid:
    """``axes`` are latitude, ln(pressure / Pa) and longitude; by default, evenly spaced."""

    def __init__(self, config: Config, axes: Sequence[Axis] | None = None) -> None:
        self.axes = latitude, logs, (self.lon, self.lon_edges) = axes or _even_axes(config)
        self.lat, self.lat_edges = (own[:, None, None] for own in latitude)
        self.p, self.p_edges = (np.exp(own)[:, None] for own in logs)
        self.noon = np.radians(config.substellar)
        self.cos_zenith = np.cos(self.lat) * np.cos(self.lon - self.noon)
        self.shape = len(self.lat), len(self.p), len(self.lon)
        radius, dlon, self._gravity = config.radius, np.diff(self.lon_edges), config.gravity
        self._area = radius**2 * np.diff(np.sin(self.lat_edges), axis=0) * dlon
        self.layer_mass = -np.diff(self.p_edges, axis=0) / config.gravity  # kg/m2
        self.mass = self._area * self.layer_mass  # kg
        # The kg/s that a wind of 1 m/s takes through a face.
        self.north_face = radius * np.cos(self.lat_edges) * dlon * self.layer_mass
        self.east_face = radius * np.diff(self.lat_edges, axis=0) * self.layer_mass

    def velocities(self, fluxes: Fluxes) -> tuple[Floats, Floats, Floats]:
        """u, v and omega at the cells' centres."""
        north, up, east = (
            (np.delete(flux, 0, axis) + np.delete(flux, -1, axis)) / 2
            for axis, flux in enumerate(fluxes)
        )
        across = (self.north_face[1:] + self.north_face[:-1]) / 2
        return east / self.east_face, north / across, -up * self._gravity / self._area


class World(NamedTuple):
    grid: Grid
    fluxes: Fluxes
    T: Floats  # a file's; or else the one that radiation pulls toward
    recipes: Mapping[str, str] = {}  # how a file was read
    figures: Mapping[str, float] = {}  # and how its winds were changed


def curl(level: Floats, zonal: Floats, meridional: Floats) -> Fluxes:
    """Fluxes from stream functions on the cells' edges. What enters a cell also leaves it.

    ``level`` turns within levels, ``zonal`` in longitude and height, ``meridional`` in latitude
    and height. Each is one longer along its own two axes.
    """
    return Fluxes(
        north=np.diff(level, axis=2) + np.diff(meridional, axis=1),
        up=-np.diff(zonal, axis=2) - np.diff(meridional, axis=0),
        east=np.diff(zonal, axis=1) - np.diff(level, axis=0),
    )


def specific_gas_constant(abundances: dict[str, float]) -> float:
    """Of molecular gas, roughly: H2, He, and a molecule for each O atom."""
    mass = ATOMIC_MASS["H"] + sum(ATOMIC_MASS[element] * n for element, n in abundances.items())
    return GAS_CONSTANT * (0.5 + abundances["He"] + abundances["O"] / 2) / mass


def winds(config: Config, grid: Grid, gas_constant: float) -> Fluxes:
    radius, spin = config.radius, 2 * np.pi / (config.period * DAY)
    d_lat, d_lon = np.pi / grid.shape[0], 2 * np.pi / grid.shape[2]

    # A jet as wide as the equatorial deformation radius.
    wave_speed = np.sqrt(KAPPA * gas_constant * (config.day + config.night) / 2)
    width = np.sqrt(wave_speed / (2 * spin * radius))
    speed = config.jet * spin * radius * np.exp(-((grid.lat / width) ** 2)) * np.cos(grid.lat)
    eastward = speed / (1 + grid.p / (3 * PHOTOSPHERE)) * grid.layer_mass * radius * d_lat
    level = -np.cumsum(np.pad(eastward, [(1, 0), (0, 0), (0, 0)]), axis=0) * np.ones_like(
        grid.lon_edges
    )

    # Air rises by day, flows from noon to midnight aloft, sinks, and returns at depth.
    p, bottom, top = grid.p_edges, grid.p_edges[0], grid.p_edges[-1]
    above = (p - top) * (1 - p / bottom) / (1 + (p / PHOTOSPHERE) ** 2) / config.gravity
    strength = -config.overturning * spin * radius**2 * above
    sines = np.sin(np.append(grid.lon_edges[:-1], grid.lon_edges[0]))  # exactly periodic
    zonal = strength * sines * d_lat * np.ones_like(grid.lat)
    meridional = strength * np.cos(grid.lon) * np.sin(2 * grid.lat_edges) / 2 * d_lon
    meridional[[0, -1]] = 0
    return curl(level, zonal, meridional)


def radiative_temperature(config: Config, grid: Grid) -> Floats:
    sunshine = np.maximum(grid.cos_zenith, 0)
    aloft = config.night + (config.day - config.night) * np.sqrt(sunshine)
    depth = np.log1p(grid.p / PHOTOSPHERE) / np.log1p(grid.p_edges[0] / PHOTOSPHERE)
    middle = (config.day + config.night) / 2
    contrast = (aloft - middle) * (1 - depth) / (1 + grid.p / PHOTOSPHERE)
    return middle + (config.deep - middle) * depth + contrast


def radiative_time(config: Config, grid: Grid) -> Floats:
    return config.radiative_time * (grid.p / BAR) ** 0.4


def eddy_exchange(config: Config, world: World, gas_constant: float) -> Floats:
    """kg/(m2 s) swapped across each level's edges: rho^2 g Kzz / dp, at the mean temperature."""
    grid = world.grid
    T = np.average(world.T, axis=(0, 2), weights=grid.mass)
    density = grid.p_edges[1:-1, 0] / (gas_constant * (T[1:] + T[:-1]) / 2)
    return np.pad(density**2 * config.gravity * config.kzz * 1e-4 / -np.diff(grid.p[:, 0]), 1)
