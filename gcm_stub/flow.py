"""What the toy prescribes: its winds, and the temperature that radiation pulls toward.

Arrays have the axes (latitude, level, longitude), from the south, the bottom and midnight.
"""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

import relaxkernel as rk
from relaxkernel.planet import Fluxes, Grid, Planet, specific_gas_constant

if TYPE_CHECKING:
    from gcm_stub.config import Config

Floats = NDArray[np.float64]

BAR, DAY = 1e5, 86400.0
KAPPA = 2 / 7  # R / c_p of a diatomic gas
PHOTOSPHERE = 0.3 * BAR  # the winds and the day-night contrast fade below it


def make_planet(config: "Config", chemistry: rk.Chemistry) -> Planet:
    shape = config.nlat, config.nlev, config.nlon
    grid = Grid.even(shape, config.bottom * BAR, config.top * BAR, config.radius, config.gravity)
    fluxes = winds(config, grid, specific_gas_constant(chemistry.abundances))
    return Planet(grid, fluxes, radiative_temperature(config, grid))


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


def winds(config: "Config", grid: Grid, gas_constant: float) -> Fluxes:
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


def radiative_temperature(config: "Config", grid: Grid) -> Floats:
    sunshine = np.maximum(grid.cos_zenith, 0)
    aloft = config.night + (config.day - config.night) * np.sqrt(sunshine)
    depth = np.log1p(grid.p / PHOTOSPHERE) / np.log1p(grid.p_edges[0] / PHOTOSPHERE)
    middle = (config.day + config.night) / 2
    contrast = (aloft - middle) * (1 - depth) / (1 + grid.p / PHOTOSPHERE)
    return middle + (config.deep - middle) * depth + contrast


def radiative_time(config: "Config", grid: Grid) -> Floats:
    return config.radiative_time * (grid.p / BAR) ** 0.4
