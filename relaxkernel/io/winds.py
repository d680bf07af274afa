"""A GCM's temperature and winds, on a grid of pressure, latitude and longitude."""

import contextlib
import math
import re
import warnings
from collections.abc import Callable, Hashable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel._support.options import option, pressure_option
from relaxkernel.io import meanings, staggering
from relaxkernel.io.air import Air, find_air
from relaxkernel.io.angles import LATITUDE, LONGITUDE, Angle
from relaxkernel.io.grid import FileGrid, could_be_vertical, is_time
from relaxkernel.io.hints import Hints, worded
from relaxkernel.io.interpolation import linear_weights
from relaxkernel.io.regridding import Columns, Regridder, columns_of, regular_grid, shape_as_fine_as
from relaxkernel.io.rotated import is_tilted, true_places
from relaxkernel.io.variables import (
    Quantity,
    Variable,
    listing,
    named,
    numeric,
    only,
    open_netcdf,
    plain,
    unit_of,
    unpacked,
)
from relaxkernel.physics import units
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats

MAX_CELLS = 20_000_000  # of one time


class _Sought(NamedTuple):
    meaning: str
    standard_names: tuple[str, ...]
    names: tuple[str, ...]
    factor_of: Callable[[str], float | None] = units.metres_per_second  # from its unit to SI


_EAST = _Sought(
    "eastward wind",
    ("eastward_wind", "x_wind"),
    ("u", "ua", "ucomp", "uwind", "uvel", "uinw3", "uevelc"),
)
_NORTH = _Sought(
    "northward wind",
    ("northward_wind", "y_wind"),
    ("v", "va", "vcomp", "vwind", "vvel", "vinw3", "vnvelc"),
)
_ALONG_THE_GRID = re.compile(r"(\w+_)?[xy]_(wind|velocity)|grid_\w+ward_wind")  # standard names
_OMEGA = _Sought(
    "omega", ("lagrangian_tendency_of_air_pressure",), ("omega", "wap"), units.pascals_per_second
)
# No gas has more, in SI units, so such a value stands for a missing one.
_LARGEST = {"P": 1e13, "T": 1e5, "u": 1e5, "v": 1e5, "omega": 1e12}
_USUAL_FILLS = (-999, -999.9, -9999, 9999, -99999, 99999)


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


@contextlib.contextmanager
def opened(path: Path) -> Iterator[xr.Dataset]:
    with open_netcdf(path) as data:
        try:
            yield data
        except RuntimeError as error:  # how netCDF4 reports damaged data
            raise ValueError(f"{path} cannot be read: {error}") from None


def read_winds(
    path: Path, hints: Hints, time: int | None = None, span: tuple[float, float] = (0, math.inf)
) -> Winds:
    """Those of a NetCDF file, as ``winds_in`` finds them."""
    with opened(path) as data:
        return winds_in(data, hints, time, span)


def winds_in(
    data: xr.Dataset,
    hints: Hints,
    time: int | None = None,
    span: tuple[float, float] = (0, math.inf),
) -> Winds:
    """At the ``time`` with this index; None averages them all. Only levels whose mean pressure lies
    in ``span`` are kept, and only those must be whole. ``data`` is left as it is."""
    if not isinstance(data, xr.Dataset):
        raise TypeError(f"expected an xarray Dataset, got {type(data).__name__}")
    air = find_air(unpacked(data), hints)
    cells = air.grid.cells
    flat, columns = _horizontal(cells, air.grid)
    axes = _level(air.grid, flat), *flat
    if axes[0] is None or min(cells.sizes[axis] for axis in axes) < (1 if columns else 2):
        raise ValueError(
            f"{cells.name!r} {cells.dims} needs several levels, latitudes and longitudes"
        )
    if math.prod(cells.sizes[axis] for axis in axes) > MAX_CELLS:
        raise ValueError(f"{cells.name!r} has more than the limit of {MAX_CELLS:,} cells")
    winds = {
        "u": _wind(air, _EAST, hints.u_var, hints.wind_unit, option("u_var")),
        "v": _wind(air, _NORTH, hints.v_var, hints.wind_unit, option("v_var")),
    }
    places = _wind_columns(winds, air.grid, hints) if columns else None
    fields = {"P": air.pressure, "T": air.temperature, **winds}
    windows = _windows(cells, axes, time)
    means = _Means(air.grid, axes)
    for window in windows:
        means.add(fields, window)
    winds |= means.add_omega(air, windows)
    recipes = {"temperature": air.temperature.recipe, "pressure": air.pressure.recipe}
    recipes |= {name: wind.recipe for name, wind in winds.items()}
    found = means.within(span, len(windows))
    if columns and places:
        latitude, longitude = regular_grid(*_shape_for(columns, air.grid))
        found = _regridded(found, columns, places, latitude, longitude)
        recipes["grid"] = (
            f"{columns.longitude.size} columns at {columns.longitude.name!r} and "
            f"{columns.latitude.name!r}, regridded to {len(longitude)} x {len(latitude)}"
        )
    else:
        latitude, longitude = (_radians(angle, cells, air.grid) for angle in (LATITUDE, LONGITUDE))
    if len(windows) > 1:
        recipes["time"] = f"the mean of all {len(windows)}; {option('time')} picks one"
        if means.speeds[0] < 0.5 * np.median(means.speeds[1:]):
            warnings.warn(
                f"the first of the {len(windows)} times that are averaged has far weaker winds, "
                f"like a start from rest: {option('time', -1)} takes the last alone",
                stacklevel=2,
            )
    return _arranged(found, span, latitude, longitude, recipes)


def _shape_for(columns: Columns, grid: FileGrid) -> tuple[int, int]:
    """The latitudes and longitudes to regrid to. A rotated grid keeps its own numbers."""
    if true_places(grid.cells, grid.data):
        rows, size = sorted(columns.longitude.shape)
        return rows, size
    return shape_as_fine_as(columns.longitude.size)


def _wind_columns(winds: Mapping[str, Variable], grid: FileGrid, hints: Hints) -> Columns:
    """On a cubed sphere, a core's own u and v run along the edges of its panels."""
    (u, v), flags = (wind.array for wind in winds.values()), (hints.u_var, hints.v_var)
    advice = "the file needs eastward and northward winds, in the same columns"
    for array, flag in zip((u, v), flags, strict=True):
        if (rotated := true_places(array, grid.data)) and not is_tilted(rotated):
            continue
        if not flag and _ALONG_THE_GRID.fullmatch(name := meanings.standard_name(array)):
            raise ValueError(
                f"{array.name!r} is the {name}, along the model's own grid: {advice}. If it has "
                f"them, name them with {option('u_var')} and {option('v_var')}"
            )
        is_declared = meanings.standard_name(array).endswith("ward_wind")
        if not (flag or is_declared) and rotated:
            raise ValueError(
                f"{array.name!r} lies on a rotated grid, and may run along that: {advice}. If it "
                f"has them, name them with {option('u_var')} and {option('v_var')}"
            )
    of_u, of_v = (true_places(a, grid.data) or columns_of(a, grid.data) for a in (u, v))
    if not (of_u and of_v) or of_u.longitude.name != of_v.longitude.name:
        raise ValueError(
            f"{u.name!r} {u.dims} and {v.name!r} {v.dims} have no common places: {advice}"
        )
    return of_u


def _regridded(
    fields: dict[str, Floats], of_cells: Columns, of_winds: Columns, *grid: Floats
) -> dict[str, Floats]:
    fields = {name: values[:, 0] for name, values in fields.items()}
    cells = Regridder(of_cells, *grid)
    winds = cells if of_winds.axes == of_cells.axes else Regridder(of_winds, *grid)
    u, v = winds.wind(fields.pop("u"), fields.pop("v"))
    P = np.exp(cells.scalar(np.log(fields.pop("P"))))
    return {"P": P, "u": u, "v": v} | {
        name: cells.scalar(values) for name, values in fields.items()
    }


class _Means:
    """Sums over time. A fault is kept by its level, since it matters only if that level is used."""

    def __init__(self, grid: FileGrid, axes: tuple[Hashable, ...]) -> None:
        self._grid, self._axes = grid, axes
        self._sums: dict[str, Any] = {}
        self._faults: dict[int, str] = {}
        self.speeds: list[float] = []

    def add(self, fields: Mapping[str, Quantity], window: dict) -> None:
        for name, field in fields.items():
            values, faults = _on_cells(field, name, self._grid, self._axes, window)
            self._sums[name] = self._sums.get(name, 0) + values
            self._faults = faults | self._faults if name != "omega" else self._faults
            if name == "u":
                self.speeds.append(float(abs(np.nan_to_num(values)).mean()))

    def add_omega(self, air: Air, windows: list[dict]) -> dict[str, Variable]:
        """It is only compared with, so nothing about it can stop a run."""
        try:
            if (array := _find(air, _OMEGA, "keep one of them in the file")) is None:
                return {}
            found = {"omega": _in_si(air, array, _OMEGA, None)}
            for window in windows:
                self.add(found, window)
        except ValueError as error:
            warnings.warn(f"the file's omega is not used: {error}", stacklevel=2)
            self._sums.pop("omega", None)
            return {}
        return found

    def within(self, span: tuple[float, float], count: int) -> dict[str, Floats]:
        """The levels in the span, and any whole ones, between which those may be interpolated."""
        with warnings.catch_warnings(action="ignore"):  # of levels with no pressure at all
            levels = np.exp(np.nanmean(np.log(self._sums["P"] / count), axis=(1, 2)))
        is_wanted = _lies_in(levels, span)
        for level, fault in sorted(self._faults.items()):
            is_end = np.isnan(levels[level]) and not is_wanted[max(level - 1, 0) : level + 2].any()
            if is_wanted[level] or (np.isnan(levels[level]) and not is_end):
                pressure = worded(f"{levels[level] / BAR:.3g} bar", f"{levels[level]:.3g} Pa")
                raise ValueError(
                    f"{fault}: fill in the missing values, or leave out their level, at "
                    f"{pressure}, with {option('top')} or {option('bottom')}"
                )
        is_whole = ~np.isin(range(len(levels)), list(self._faults))
        if is_wanted.sum() < 2:
            raise ValueError(
                f"there are {is_wanted.sum()} levels between top and bottom; 2 are needed"
            )
        return {name: values[is_whole] / count for name, values in self._sums.items()}


def _lies_in(pressures: Floats, span: tuple[float, float]) -> Any:
    return (pressures >= span[0] * (1 - 1e-9)) & (pressures <= span[1] * (1 + 1e-9))


def _horizontal(array: xr.DataArray, grid: FileGrid) -> tuple[tuple[Hashable, ...], Columns | None]:
    """The axes of latitude and longitude; or else those of scattered columns, and their places."""
    if rotated := true_places(array, grid.data):
        return rotated.axes, rotated
    angles = [angle.along(array, grid.data) for angle in (LATITUDE, LONGITUDE)]
    regular = tuple(None if angle is None else angle.dims[0] for angle in angles)
    columns = columns_of(array, grid.data)
    has_own_axes = all(angle is not None and angle.name in array.dims for angle in angles)
    # A cubed sphere's panels may have axes that are only called longitude and latitude.
    if columns and not (has_own_axes and set(columns.axes) <= set(regular)):
        return columns.axes, columns
    for axis, angle in zip(regular, (LATITUDE, LONGITUDE), strict=True):
        if axis is None:
            raise ValueError(
                f"{array.name!r} {array.dims} has no axis of {angle.name}, and the file gives no "
                "places from which to regrid its columns: add those as lon and lat, in degrees"
            )
    return regular, None


def _level(grid: FileGrid, flat: tuple[Hashable, ...]) -> Hashable | None:
    cells = grid.cells
    left = [d for d, n in cells.sizes.items() if n > 1 and d not in flat and not is_time(cells, d)]
    return grid.level or (left[0] if len(left) == 1 else None)


def _radians(angle: Angle, array: xr.DataArray, grid: FileGrid) -> Floats:
    """Along that axis of an array on a regular grid."""
    axis = angle.along(array, grid.data)
    assert axis is not None
    grid.checked(Variable(axis))
    return angle.radians(axis)


def _find(air: Air, sought: _Sought, advice: str) -> xr.DataArray | None:
    return only(
        numeric(air.grid.data),
        sought.meaning,
        advice,
        lambda array: array.attrs.get("standard_name") in sought.standard_names,
        lambda array: plain(array.name) in sought.names,
    )


def _wind(air: Air, sought: _Sought, name: str | None, unit: str | None, naming: str) -> Variable:
    array = named(air.grid.data, name) if name else _find(air, sought, f"choose with {naming}")
    if array is None:
        raise ValueError(
            f"there is no {sought.meaning} among {listing(air.grid.data)}: name it with {naming}"
        )
    return _in_si(air, array, sought, unit)


def _in_si(air: Air, array: xr.DataArray, sought: _Sought, given: str | None) -> Variable:
    stated = units.typed(unit_of(array))
    if not (scale := sought.factor_of(given or stated)):
        expected = "Pa/s" if sought is _OMEGA else f"m/s: give {option('wind_unit')}"
        raise ValueError(
            f"the {sought.meaning} {array.name!r} has the unit {given or stated!r}, not one like "
            f"{expected}"
        )
    if sought.factor_of(stated) not in (None, scale):
        warnings.warn(
            f"the file gives {array.name!r} in {stated}; reading it in {given}", stacklevel=2
        )
    return air.grid.checked(Variable(array, scale, recipe=f"{array.name!r}, in {given or stated}"))


def _windows(cells: xr.DataArray, axes: tuple[Hashable, ...], time: int | None) -> list[dict]:
    others = [dim for dim in cells.dims if dim not in axes and cells.sizes[dim] > 1]
    if len(others) > 1 or (others and not is_time(cells, others[0])):
        raise ValueError(
            f"{cells.name!r} has the axis {others[-1]!r}, which is neither space nor time"
        )
    count = cells.sizes[others[0]] if others else 1
    if time is not None and not -count <= time < count:
        raise ValueError(f"{option('time')} is {time}, but the file has {count}, counted from 0")
    chosen = range(count) if time is None else [time % count]
    return [{dim: slice(index, index + 1) for dim in others} for index in chosen]


def _level_weights(array: xr.DataArray, axis: Hashable, grid: FileGrid) -> Floats | None:
    """Shaped (cells' level, level of ``array``)."""
    unit = np.eye(array.sizes[axis])
    if found := staggering.brackets(grid, axis):
        weight = found.weight.clip(0, 1)[:, None]
        return unit[found.sides[0]] * (1 - weight) + unit[found.sides[1]] * weight
    column = array.isel({dim: 0 for dim in array.dims if dim != axis})
    edges = staggering.edge_order(column, grid)
    return None if edges is None else (unit[edges[1:]] + unit[edges[:-1]]) / 2


def _is_missing(values: Floats, name: str, scale: float) -> Any:
    """Fill values that the file does not declare count too. Longitude is the last axis."""
    least = 0 if name in ("P", "T") else -_LARGEST[name]
    with np.errstate(all="ignore"):
        beside = np.minimum(*(abs(np.roll(values, way, -1) - values) for way in (1, -1)))
        farthest = np.maximum(*(abs(np.roll(values, way, -1) - values) for way in (1, -1)))
    is_usual_fill = np.isin((values / scale).round(3), _USUAL_FILLS)
    is_lone = (farthest > 0.5 * abs(values)) & ((beside > 0.5 * abs(values)) | (beside == 0))
    return ~((least < values) & (values < _LARGEST[name])) | (is_usual_fill & is_lone)


def _on_cells(
    field: Quantity, name: str, grid: FileGrid, axes: tuple[Hashable, ...], window: dict
) -> tuple[Floats, dict[int, str]]:
    """A wind may lie on the cells' faces, and on other levels. Missing values become NaN, and for
    each level that has any, one is named. Scattered columns lie in one row."""
    cells = grid.cells
    array = cells if name in ("P", "T") else field.array
    flat, columns = _horizontal(array, grid)
    if bool(columns) != bool(_horizontal(cells, grid)[1]) or (
        name == "omega" and columns and flat != axes[1:]
    ):
        raise ValueError(f"{array.name!r} {array.dims} is not in the columns of {cells.name!r}")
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
        values.reshape(values.shape[-len(wind_axes) :]), [array.sizes[dim] for dim in wind_axes]
    )
    is_missing, faults = _is_missing(values, name, getattr(field, "scale", 1)), dict[int, str]()
    weights = np.eye(len(values)) if onto is None else onto
    for level in np.flatnonzero(is_missing.reshape(len(values), -1).any(axis=1)).tolist():
        cell = level, *np.unravel_index(is_missing[level].argmax(), values.shape[1:])
        index = {dim: part.start for dim, part in window.items()} | dict(
            zip(wind_axes, cell, strict=True)
        )
        place = ", ".join(f"{dim}={k}" for dim, k in index.items())
        fault = f"{field.array.name}[{place}] is {values[cell]:g}"
        faults |= dict.fromkeys(np.flatnonzero(weights[:, level]).tolist(), fault)
    if onto is None:
        values = np.where(is_missing, np.nan, values)
    else:
        values = np.tensordot(onto, np.where(is_missing, 0, values), 1)
        values[list(faults)] = np.nan
    if columns:
        return values.reshape(len(values), 1, -1), faults
    for axis, angle, period in ((1, LATITUDE, None), (2, LONGITUDE, 2 * np.pi)):
        if wind_axes[axis] != axes[axis]:
            known, wanted = _radians(angle, array, grid), _radians(angle, cells, grid)
            shares = linear_weights(wanted, known, period)
            values = np.moveaxis(np.moveaxis(values, axis, -1) @ shares, -1, axis)
    return values, faults


def _arranged(
    fields: dict[str, Floats],
    span: tuple[float, float],
    latitude: Floats,
    longitude: Floats,
    recipes: dict[str, str],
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
    is_kept = _lies_in(np.exp(logs.mean(axis=(1, 2))), span)
    levels = logs.mean(axis=(1, 2))[is_kept]
    if np.ptp(logs, axis=(1, 2)).max() > 1e-9:
        _note_short_columns(levels, logs)
        columns = logs.reshape(len(logs), -1).T
        for name, values in fields.items():
            pairs = zip(columns, values.reshape(len(logs), -1).T, strict=True)
            moved = np.transpose([np.interp(levels, *pair) for pair in pairs])
            fields[name] = moved.reshape(len(levels), *values.shape[1:])
    else:
        fields = {name: values[is_kept] for name, values in fields.items()}
    omega = fields.get("omega")
    omega = omega if omega is not None and np.isfinite(omega).all() else None
    T, u, v = (fields[name] for name in "Tuv")
    return Winds(np.exp(levels), latitude, longitude, T, u, v, omega, recipes)


def _note_short_columns(levels: Floats, logs: Floats) -> None:
    """Cells past the end of their own column take its last values. A few of those do no harm."""
    for name, side, sign, end, inner in (
        ("top", "above", 1, 0, 1),
        ("bottom", "below", -1, -1, -2),
    ):
        reach = sign * (logs[end] - 0.2 * (logs[inner] - logs[end]))
        if count := int((sign * levels[:, None, None] < reach).sum()):
            pascals = math.exp(sign * reach.max()) * 1.01**sign  # with room for the rounding
            advice = pressure_option(name, float(f"{pascals:.3g}"))
            warnings.warn(
                f"{count} cells lie {side} the end of their own column, and copy its last values: "
                f"{advice} avoids that",
                stacklevel=2,
            )
