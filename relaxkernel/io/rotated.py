"""CF's rotated pole: a regular grid whose own axes are not the planet's latitude and longitude."""

import re

import numpy as np
import xarray as xr

from relaxkernel.io import meanings
from relaxkernel.io.angles import LATITUDE, LONGITUDE
from relaxkernel.io.regridding import Columns, columns_of, directions

_POLE = "grid_north_pole_latitude", "grid_north_pole_longitude"
_ROUNDING = 1e-5  # radians


def _mapping(field: xr.DataArray, data: xr.Dataset, is_called_rotated: bool) -> dict | None:
    """The attributes that say where the grid's pole is."""
    rotations = {
        name: variable.attrs
        for name, variable in data.variables.items()
        if variable.attrs.get("grid_mapping_name") == "rotated_latitude_longitude"
    }
    named = [rotations[name] for name in re.findall(r"\w+", _reference(field)) if name in rotations]
    found = named or list(rotations.values()) * is_called_rotated
    return found[0] if found else None


def _reference(field: xr.DataArray) -> str:
    return str(field.attrs.get("grid_mapping", field.encoding.get("grid_mapping", "")))


def _is_called_rotated(field: xr.DataArray) -> bool:
    labels = [meanings.description(field[dim]) for dim in field.dims if dim in field.coords]
    text = " ".join([*labels, _reference(field).lower()])
    return bool(re.search(r"\brotated|\bgrid (lat|long)itude", text))


def is_tilted(places: Columns) -> bool:
    """Whether the grid's own east and north differ from the planet's."""
    latitude = places.radians()[1].reshape(places.latitude.shape)
    return bool(min(np.ptp(latitude, axis).max() for axis in (0, 1)) > _ROUNDING)


def true_places(field: xr.DataArray, data: xr.Dataset) -> Columns | None:
    """Those of a field's columns, if its grid is rotated."""
    is_called_rotated = _is_called_rotated(field)
    mapping = _mapping(field, data, is_called_rotated)
    if not mapping and not is_called_rotated:
        return None
    lat, lon = LATITUDE.along(field, data), LONGITUDE.along(field, data)
    places = columns_of(field, data)
    if not (places and places.longitude.ndim == 2):
        if lat is None or lon is None or not mapping or not set(_POLE) <= mapping.keys():
            raise ValueError(
                f"{field.name!r} lies on a rotated grid, but the file says neither where its pole "
                "is nor where its columns are: add its grid_mapping, or the true lon and lat"
            )
        places = _from_the_pole(mapping, lat, lon)
    return None if lat is not None and lon is not None and _are_at(places, lat, lon) else places


def _are_at(places: Columns, lat: xr.DataArray, lon: xr.DataArray) -> bool:
    """The Unified Model, for one, calls a grid rotated that is not."""
    if set(places.axes) != {*lat.dims, *lon.dims}:
        return False
    true = Columns(*(array.transpose(*lat.dims, *lon.dims) for array in places)).radians()
    own = np.reshape(np.meshgrid(LONGITUDE.radians(lon), LATITUDE.radians(lat)), (2, -1))
    return np.allclose(directions(*true)[0], directions(*own)[0], 0, _ROUNDING)


def _from_the_pole(mapping: dict, lat: xr.DataArray, lon: xr.DataArray) -> Columns:
    pole_latitude, pole_longitude = (np.radians([float(mapping[key])]) for key in _POLE)
    turn = np.radians(float(mapping.get("north_pole_grid_longitude", 0)))
    own = np.meshgrid(LONGITUDE.radians(lon) - turn, LATITUDE.radians(lat))
    # The grid's longitude 0 runs from its own pole through the planet's.
    up, east, north = directions(pole_longitude, pole_latitude)[:, 0]
    x, y, z = (directions(own[0].ravel(), own[1].ravel())[0] @ [north, -east, up]).T
    dims = *lat.dims, *lon.dims
    places = {"longitude": np.arctan2(y, x), "latitude": np.arcsin(z.clip(-1, 1))}
    return Columns(
        *(
            xr.DataArray(values.reshape(own[0].shape), None, dims, name, {"units": "radians"})
            for name, values in places.items()
        )
    )
