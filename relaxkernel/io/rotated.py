"""CF's rotated pole: a regular grid whose own axes are not the planet's latitude and longitude."""

import numpy as np
import xarray as xr

from relaxkernel.io import meanings
from relaxkernel.io.angles import LATITUDE, LONGITUDE
from relaxkernel.io.regridding import Columns, columns_of, directions

_POLE = "grid_north_pole_latitude", "grid_north_pole_longitude"


def _mapping(field: xr.DataArray, data: xr.Dataset) -> dict | None:
    """The attributes that say where the grid's pole is."""
    name = str(field.attrs.get("grid_mapping", field.encoding.get("grid_mapping", "")))
    about = data[name].attrs if name in data.variables else {}
    return about if about.get("grid_mapping_name") == "rotated_latitude_longitude" else None


def _is_called_rotated(axis: xr.DataArray) -> bool:
    return meanings.standard_name(axis) in ("grid_latitude", "grid_longitude")


def true_places(field: xr.DataArray, data: xr.Dataset) -> Columns | None:
    """Those of a field's columns, if its grid is rotated."""
    mapping = _mapping(field, data)
    axes = [field[dim] for dim in field.dims if dim in field.coords]
    if not mapping and not any(map(_is_called_rotated, axes)):
        return None
    if (given := columns_of(field, data)) and given.longitude.ndim == 2:
        return given
    lat, lon = LATITUDE.along(field, data), LONGITUDE.along(field, data)
    if lat is None or lon is None or not mapping or not set(_POLE) <= mapping.keys():
        raise ValueError(
            f"{field.name!r} lies on a rotated grid, but the file says neither where its pole is "
            "nor where its columns are: add its grid_mapping, or the true lon and lat"
        )
    pole_latitude, pole_longitude = (np.radians([float(mapping[key])]) for key in _POLE)
    turn = np.radians(float(mapping.get("north_pole_grid_longitude", 0)))
    if np.allclose([np.sin(pole_latitude[0]), np.cos(pole_longitude[0] + turn)], [1, -1], 0, 1e-12):
        return None  # as the Unified Model labels a grid that is not rotated at all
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
