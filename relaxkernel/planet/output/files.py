"""A run's state as CF NetCDF, written whole or not at all."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from relaxkernel._support.files import replacing
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.planet import Planet

FORMAT_VERSION = 1
OUTPUT = "output.nc"
AXES = "lat", "pressure", "lon"
LINKED = "linked_species"  # this attribute spares a later solve the search for them


def described(axes: object, values: object, standard_name: str, units: str, **more: str) -> tuple:
    return axes, values, {"standard_name": standard_name, "units": units, **more}


def with_winds(data: xr.Dataset, planet: Planet) -> xr.Dataset:
    u, v, omega = planet.grid.velocities(planet.fluxes)
    return data.assign(
        u=described(AXES, u, "eastward_wind", "m s-1"),
        v=described(AXES, v, "northward_wind", "m s-1"),
        omega=described(AXES, omega, "lagrangian_tendency_of_air_pressure", "Pa s-1"),
    ).transpose(*data["T"].dims)


def coordinates(lat: Floats, pressure: Floats, unit: str, lon: Floats) -> dict[str, tuple]:
    return {
        "lat": described("lat", np.degrees(lat.ravel()).round(10), "latitude", "degrees_north"),
        "lon": described("lon", np.degrees(lon).round(10), "longitude", "degrees_east"),
        "pressure": described("pressure", pressure.ravel(), "air_pressure", unit, positive="down"),
    }


def attributes(about: Mapping[str, Any], noon: float) -> dict[str, Any]:
    return {
        "Conventions": "CF-1.8",
        "comment": f"Noon is at longitude {np.degrees(noon):g}.",
        **{key.replace("/", "_per_"): value for key, value in about.items()},
    }


def dataset(
    planet: Planet, species: Sequence[str], x: Floats, seconds: float, about: Mapping[str, Any]
) -> xr.Dataset:
    grid = planet.grid
    elapsed = described((), seconds, "forecast_period", "s")
    data = xr.Dataset(
        {"T": described(AXES, planet.T, "air_temperature", "K")},
        coords={**coordinates(grid.lat, grid.p, "Pa", grid.lon), "elapsed": elapsed},
        attrs=attributes(about, grid.noon),
    )
    for name, values in zip(species, x, strict=True):
        data[name] = AXES, values, {"long_name": f"mass fraction of {name}", "units": "kg kg-1"}
    return data.transpose("pressure", "lat", "lon")


def mass_fractions_in(data: xr.Dataset, whose: object) -> tuple[dict[str, Floats], list[Floats]]:
    """The way back from ``dataset``: each species, and the centres along each axis of its grid."""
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
    lat, pressure, lon = (data[axis].values.astype(float) for axis in AXES)
    return fractions, [np.radians(lat), np.log(pressure), np.radians(lon)]


def write(data: xr.Dataset, path: Path) -> None:
    encoding = {name: {"_FillValue": None} for name in data.variables}
    with replacing(path) as scratch:
        try:
            data.to_netcdf(scratch, encoding=encoding)
        except (RuntimeError, PermissionError) as error:  # netCDF4 reports a full disk as either
            raise OSError(f"cannot write {path} ({error}): is the disk full?") from None
