"""A run's state as CF NetCDF, written whole or not at all."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from relaxkernel._support.files import replacing
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import LATITUDE, LEVEL, LONGITUDE, Axis, Grid, axes_around
from relaxkernel.planet.planet import Planet

FORMAT_VERSION = 1
OUTPUT = "output.nc"
AXES = "lat", "pressure", "lon"
LINKED = "linked_species"  # this attribute spares a later solve the search for them
EDGES = "cell_edges"  # an attribute of each coordinate, in rising order
_PASCALS = {"Pa": 1.0, "bar": BAR}


def described(axes: object, values: object, standard_name: str, units: str, **more: Any) -> tuple:
    return axes, values, {"standard_name": standard_name, "units": units, **more}


def with_winds(data: xr.Dataset, planet: Planet) -> xr.Dataset:
    u, v, omega = planet.grid.velocities(planet.fluxes)
    return data.assign(
        u=described(AXES, u, "eastward_wind", "m s-1"),
        v=described(AXES, v, "northward_wind", "m s-1"),
        omega=described(AXES, omega, "lagrangian_tendency_of_air_pressure", "Pa s-1"),
    ).transpose(*data["T"].dims)


def coordinates(grid: Grid, unit: str = "Pa", zero: float = 0.0) -> dict[str, tuple]:
    """Longitudes count from ``zero``. Edges are attributes, since PICASO allows no other axes."""
    lat = (np.degrees(angles).round(10) for angles in grid.axes[LATITUDE])
    lon = (np.degrees(angles - zero).round(10) for angles in grid.axes[LONGITUDE])
    pressure = (np.exp(logs) / _PASCALS[unit] for logs in grid.axes[LEVEL])
    return {
        "lat": _axis("lat", *lat, name="latitude", units="degrees_north"),
        "lon": _axis("lon", *lon, name="longitude", units="degrees_east"),
        "pressure": _axis("pressure", *pressure, name="air_pressure", units=unit, positive="down"),
    }


def _axis(dimension: str, *places: Floats, name: str, units: str, **more: Any) -> tuple:
    centres, edges = places
    return described(dimension, centres, name, units, **more, **{EDGES: np.sort(edges)})


def axes_in(data: xr.Dataset) -> list[Axis]:
    """The way back from ``coordinates``, for levels that run upward.

    Early releases wrote no edges, and the data may have been cut. They then lie half way.
    """
    lat, pressure, lon = (data[axis].values.astype(float) for axis in AXES)
    scale = _PASCALS[data["pressure"].attrs["units"]]
    axes = axes_around(np.radians(lat), np.log(scale * pressure), np.radians(lon))
    given = [np.atleast_1d(data[axis].attrs.get(EDGES, [])) for axis in AXES]
    edges = np.radians(given[0]), np.log(scale * given[1][::-1]), np.radians(given[2])
    return [
        axis._replace(edges=found) if _holds(found, axis.centres) else axis
        for axis, found in zip(axes, edges, strict=True)
    ]


def _holds(edges: Floats, centres: Floats) -> bool:
    if len(edges) != len(centres) + 1:
        return False
    return bool(((centres - edges[:-1]) * (edges[1:] - centres) >= 0).all())


def with_legal_names(about: Mapping[str, Any]) -> dict[str, Any]:
    return {key.replace("/", "_per_"): value for key, value in about.items()}


def attributes(about: Mapping[str, Any], noon: float) -> dict[str, Any]:
    return {
        "Conventions": "CF-1.8",
        "comment": f"Noon is at longitude {np.degrees(noon):g}.",
        **with_legal_names(about),
    }


def dataset(
    planet: Planet, species: Sequence[str], x: Floats, seconds: float, about: Mapping[str, Any]
) -> xr.Dataset:
    grid = planet.grid
    elapsed = described((), seconds, "forecast_period", "s")
    data = xr.Dataset(
        {"T": described(AXES, planet.T, "air_temperature", "K")},
        coords={**coordinates(grid), "elapsed": elapsed},
        attrs=attributes(about, grid.noon),
    )
    for name, values in zip(species, x, strict=True):
        data[name] = AXES, values, {"long_name": f"mass fraction of {name}", "units": "kg kg-1"}
    return data.transpose("pressure", "lat", "lon")


def mass_fractions_in(data: xr.Dataset, whose: object) -> dict[str, Floats]:
    """The way back from ``dataset``."""
    fractions = {
        str(name): field.transpose(*AXES).values.astype(float)
        for name, field in data.items()
        if set(field.dims) == set(AXES) and field.attrs.get("units") == "kg kg-1"
    }
    if (
        not fractions
        or not set(AXES) <= set(data.coords)
        or data["pressure"].attrs.get("units") != "Pa"
    ):
        raise ValueError(f"{whose} is not laid out as {OUTPUT} is, with mass fractions on {AXES}")
    for name, values in fractions.items():
        if not np.isfinite(values).all():
            raise ValueError(f"{whose} has missing values of {name}")
    return fractions


def write(data: xr.Dataset, path: Path) -> None:
    encoding = {name: {"_FillValue": None} for name in data.variables}
    with replacing(path) as scratch:
        try:
            data.to_netcdf(scratch, encoding=encoding)
        except (RuntimeError, PermissionError) as error:  # netCDF4 reports a full disk as either
            raise OSError(f"cannot write {path} ({error}): is the disk full?") from None
