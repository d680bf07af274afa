"""A GCM's temperature and winds, on a grid of pressure, latitude and longitude."""

import math
import re
from collections.abc import Hashable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel.io import staggering
from relaxkernel.io.air import Air, find_air
from relaxkernel.io.grid import Grid, could_be_vertical, is_time
from relaxkernel.io.hints import Hints
from relaxkernel.io.variables import (
    Positive,
    Variable,
    listing,
    numeric,
    only,
    open_netcdf,
    plain,
    unit_of,
)
from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

MAX_CELLS = 20_000_000  # of one time


class _Sought(NamedTuple):
    meaning: str
    standard_names: tuple[str, ...]
    names: tuple[str, ...]


_EAST = _Sought("eastward wind", ("eastward_wind", "x_wind"), ("u", "ua", "ucomp", "uwind", "uvel"))
_NORTH = _Sought(
    "northward wind", ("northward_wind", "y_wind"), ("v", "va", "vcomp", "vwind", "vvel")
)
_OMEGA = _Sought("omega", ("lagrangian_tendency_of_air_pressure",), ("omega", "wap"))
_WORDS = {"lat": "latitude", "lon": "longitude"}
_METRES = {"m": 1.0, "meter": 1.0, "metre": 1.0, "km": 1e3, "cm": 1e-2}


class Winds(NamedTuple):
    """All three axes rise. Fields are shaped (pressure, latitude, longitude)."""

    pressure: Floats  # Pa
    latitude: Floats  # radians
    longitude: Floats
    T: Floats
    u: Floats  # m/s
    v: Floats
    omega: Floats | None  # Pa/s
    recipes: dict[str, str]  # how each was read, for the user


def read_winds(path: Path, hints: Hints, time: int | None = None) -> Winds:
    """At the ``time`` with this index; None averages them all."""
    with open_netcdf(path) as data:
        air = find_air(data, hints)
        cells = air.grid.cells
        axes = air.grid.level, _axis(cells, "lat"), _axis(cells, "lon")
        if axes[0] is None or min(cells.sizes[axis] for axis in axes) < 2:
            raise ValueError(
                f"{cells.name!r} {cells.dims} needs several levels, latitudes and longitudes"
            )
        if math.prod(cells.sizes[axis] for axis in axes) > MAX_CELLS:
            raise ValueError(f"{cells.name!r} has more than the limit of {MAX_CELLS:,} cells")
        found = {
            name: _find(air, sought)
            for name, sought in (("u", _EAST), ("v", _NORTH), ("omega", _OMEGA))
        }
        for name, direction in (("u", _EAST), ("v", _NORTH)):
            if not found[name]:
                raise ValueError(
                    f"{path} has no {direction.meaning}: name it {name}, or give it the "
                    f"standard_name {direction.standard_names[0]}. It has {listing(data)}"
                )
        winds = {name: wind for name, wind in found.items() if wind}
        fields: dict[str, Any] = {
            "P": Positive(air.pressure, "Pa"),
            "T": Positive(air.temperature, "K"),
            **winds,
        }
        windows, sums = _windows(cells, axes, time), dict[str, Any]()
        try:
            for window in windows:
                for name, field in fields.items():
                    sums[name] = sums.get(name, 0) + _on_cells(field, air.grid, axes, window)
        except RuntimeError as error:  # how netCDF4 reports damaged data
            raise ValueError(f"{path} cannot be read: {error}") from None
        latitude, longitude = (_radians(cells[axis]) for axis in axes[1:])
    recipes = {"temperature": air.temperature.recipe, "pressure": air.pressure.recipe}
    recipes |= {name: wind.recipe for name, wind in winds.items()}
    return _arranged(
        {name: summed / len(windows) for name, summed in sums.items()}, latitude, longitude, recipes
    )


def _axis(array: xr.DataArray, kind: str) -> Hashable:
    for dim in (dim for dim in array.dims if dim in array.coords):
        about = array[dim].attrs.get("standard_name", "")
        is_by_unit = re.match(
            rf"degrees?[_ ]?{'n' if kind == 'lat' else 'e'}", unit_of(array[dim]).lower()
        )
        if is_by_unit or str(about).startswith(kind) or kind in plain(dim):
            return dim
    raise ValueError(
        f"{array.name!r} {array.dims} has no axis of {_WORDS[kind]}: "
        "regrid the file to longitude and latitude"
    )


def _radians(axis: xr.DataArray) -> Floats:
    values = axis.values.astype(float)
    if not np.isfinite(values).all():
        raise ValueError(f"the axis {axis.name!r} has missing values")
    return values if unit_of(axis).lower().startswith("rad") else np.radians(values)


def _find(air: Air, sought: _Sought) -> Variable | None:
    array = only(
        numeric(air.grid.data),
        sought.meaning,
        "keep one of them in the file",
        lambda candidate: candidate.attrs.get("standard_name") in sought.standard_names,
        lambda candidate: plain(candidate.name) in sought.names,
    )
    if array is None:
        return None
    unit = unit_of(array)
    match = re.fullmatch(
        r"(\w+?)s? *(?:/ *s(?:ec(?:ond)?)?|[ .*]s(?:ec(?:ond)?)? ?(?:\^|\*\*)?-1)", unit
    )
    lookup = units.pascals_per if sought is _OMEGA else _METRES.get
    if not match or not (scale := lookup(match[1])):
        expected = "Pa/s" if sought is _OMEGA else "m/s"
        raise ValueError(
            f"the {sought.meaning} {array.name!r} has the unit {unit!r}, not one like {expected}"
        )
    return air.grid.checked(Variable(array, scale, recipe=f"{array.name!r}, in {unit}"))


def _windows(cells: xr.DataArray, axes: tuple[Hashable, ...], time: int | None) -> list[dict]:
    others = [dim for dim in cells.dims if dim not in axes and cells.sizes[dim] > 1]
    if len(others) > 1 or (others and not is_time(cells, others[0])):
        raise ValueError(
            f"{cells.name!r} has the axis {others[-1]!r}, which is neither space nor time"
        )
    count = cells.sizes[others[0]] if others else 1
    if time is not None and not -count <= time < count:
        raise ValueError(f"--time is {time}, but the file has {count}, counted from 0")
    chosen = range(count) if time is None else [time % count]
    return [{dim: slice(index, index + 1) for dim in others} for index in chosen]


def _level_weights(array: xr.DataArray, axis: Hashable, grid: Grid) -> Floats | None:
    """Shaped (cells' level, level of ``array``)."""
    unit = np.eye(array.sizes[axis])
    if found := staggering.brackets(grid, axis):
        weight = found.weight.clip(0, 1)[:, None]
        return unit[found.sides[0]] * (1 - weight) + unit[found.sides[1]] * weight
    column = array.isel({dim: 0 for dim in array.dims if dim != axis})
    edges = staggering.edge_order(column, grid)
    return None if edges is None else (unit[edges[1:]] + unit[edges[:-1]]) / 2


def _on_cells(
    field: Positive | Variable, grid: Grid, axes: tuple[Hashable, ...], window: dict
) -> Floats:
    """A wind may lie on the cells' faces, and on other levels."""
    cells = grid.cells
    array = field.array if isinstance(field, Variable) else cells
    flat = _axis(array, "lat"), _axis(array, "lon")
    deep = [d for d, n in array.sizes.items() if n > 1 and d not in flat and d not in cells.dims]
    is_staggered = axes[0] not in array.dims and len(deep) == 1
    onto = None
    if is_staggered and could_be_vertical(array, deep[0]):
        onto = _level_weights(array, deep[0], grid)
    wind_axes = axes[0] if onto is None else deep[0], *flat
    extra = {dim: window.get(dim, slice(None)) for dim in array.dims if dim not in wind_axes}
    if wind_axes[0] not in array.dims or any(array.sizes[dim] > 1 for dim in extra.keys() - window):
        raise ValueError(
            f"{array.name!r} {array.dims} is not on the levels and times of {cells.name!r}"
        )
    values = field.read(extra | dict.fromkeys(wind_axes, slice(None)))
    values = np.broadcast_to(
        values.reshape(values.shape[-3:]), [array.sizes[dim] for dim in wind_axes]
    )
    if not np.isfinite(values).all():
        raise ValueError(
            f"{field.array.name!r} has missing values: fill them, or leave out their levels"
        )
    values = values if onto is None else np.tensordot(onto, values, 1)
    for axis, period in ((1, None), (2, 2 * np.pi)):
        if wind_axes[axis] != axes[axis]:
            known, wanted = _radians(array[wind_axes[axis]]), _radians(cells[axes[axis]])
            order = np.argsort(known)
            weights = [
                np.interp(wanted, known[order], unit[order], period=period)
                for unit in np.eye(len(known))
            ]
            values = np.moveaxis(np.moveaxis(values, axis, -1) @ weights, -1, axis)
    return values


def _arranged(
    fields: dict[str, Floats], latitude: Floats, longitude: Floats, recipes: dict[str, str]
) -> Winds:
    north = np.argsort(latitude)
    turns = np.round(longitude / (2 * np.pi), 6)  # a file may have both 0 and 360 degrees
    east = np.unique(np.round(turns % 1, 6), return_index=True)[1]
    longitude = (longitude - 2 * np.pi * np.floor(turns))[east]
    latitude, gaps = latitude[north], np.diff(longitude, append=longitude[0] + 2 * np.pi)
    widest = np.diff(latitude).max()
    if (
        gaps.max() > 3 * np.median(gaps)
        or np.pi / 2 - min(-latitude[0], latitude[-1]) > 1.5 * widest
    ):
        raise ValueError(
            "the grid must cover the whole planet; without a unit, its axes are in degrees"
        )
    if abs(latitude).max() > np.pi / 2 + 1e-6 or not np.diff(latitude).all():
        raise ValueError("the latitudes must differ, and lie from -90 to 90 degrees")
    down = slice(None, None, 1 if fields["P"][0, 0, 0] < fields["P"][-1, 0, 0] else -1)
    fields = {name: values[down][:, north][:, :, east] for name, values in fields.items()}
    logs = np.log(fields.pop("P"))
    if (np.diff(logs, axis=0) <= 0).any():
        raise ValueError("the pressure must rise or fall throughout each column")
    levels = logs.mean(axis=(1, 2))
    if np.ptp(logs, axis=(1, 2)).max() > 1e-9:
        for name, values in fields.items():
            columns = zip(
                *(field.reshape(len(levels), -1).T for field in (logs, values)), strict=True
            )
            fields[name] = np.transpose([np.interp(levels, *column) for column in columns]).reshape(
                values.shape
            )
    quantities = fields["T"], fields["u"], fields["v"], fields.get("omega")
    return Winds(np.exp(levels), latitude, longitude, *quantities, recipes)
