"""Brings a variable from the edges of the layers, or from other heights, to the cells' levels."""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np
import xarray as xr

from relaxkernel.io.grid import FileGrid, could_be_vertical
from relaxkernel.io.variables import Derived, Positive, Variable, unit_of
from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

_LFRIC_AXES = {"half_levels", "full_levels"}  # numbered 0.5, 1.5, ... and 0, 1, ...


def other_axis(array: xr.DataArray, grid: FileGrid) -> Hashable | None:
    """The one axis of ``array`` that the cells lack, unless it is horizontal."""
    foreign = [dim for dim in array.dims if dim not in grid.cells.dims]
    return foreign[0] if len(foreign) == 1 and could_be_vertical(array, foreign[0]) else None


def picked(variable: Variable, axis: Hashable, indices: np.ndarray, level: Hashable) -> Variable:
    """The entries at ``indices`` along ``axis``, as those of the levels. Nothing is read yet."""
    part = variable.array.variable.isel({axis: indices})
    part.dims = tuple(level if dim == axis else dim for dim in part.dims)
    array = xr.DataArray(part, name=variable.array.name)
    array.encoding = variable.array.encoding
    return variable._replace(array=array)


def edge_order(array: xr.DataArray, grid: FileGrid) -> np.ndarray | None:
    """If ``array`` is on the interfaces of the layers, their indices in the layers' order."""
    axis, level = other_axis(array, grid), grid.level
    if axis is None or level is None or level in array.dims:
        return None
    order = np.arange(array.sizes[axis])
    if len(order) != grid.cells.sizes[level] + 1:
        return None
    edges, middles = _coordinate(grid.data, axis), _coordinate(grid.data, level)
    if edges is None or middles is None:
        return order
    for indices in (order, order[::-1]):
        if ((edges[indices[:-1]] - middles) * (edges[indices[1:]] - middles) <= 0).all():
            return indices
    return None


def mean_of_edges(variable: Variable, grid: FileGrid) -> Derived | None:
    """Of a variable on interfaces, or on CF's bounds. None if it is on neither."""
    array, level = variable.array, grid.level
    axis = other_axis(array, grid)
    if axis is None:
        return None
    if (order := edge_order(array, grid)) is not None:
        sides = [picked(variable, axis, part, level) for part in (order[:-1], order[1:])]
    elif array.sizes[axis] == 2 and (level in array.dims or level is None):
        sides = [variable._replace(array=array.isel({axis: i}, drop=True)) for i in (0, 1)]
    else:
        return None
    recipe = f"{variable.recipe}, as the mean of each layer's edges"
    return Derived(grid.cells.rename(array.name), lambda a, b: (a + b) / 2, tuple(sides), recipe)


def on_levels(variable: Variable, grid: FileGrid) -> Derived | None:
    """A pressure or an Exner function of other levels. None if nothing relates them to ours."""
    return _interpolated(variable, grid) or mean_of_edges(variable, grid)


def _coordinate(data: xr.Dataset, dim: Hashable) -> Floats | None:
    """The axis's values, unless they only count."""
    if dim not in data.variables or data[dim].dtype.kind not in "fiu":
        return None
    values, unit = data[dim].values.astype(float), unit_of(data[dim])
    scale = units.pascals_per(unit) or units.metres_per(unit)
    if scale is None and (values == np.round(values)).all() and (np.diff(values) == 1).all():
        return None
    return values * (scale or 1)


def _heights(data: xr.Dataset, dim: Hashable) -> Floats | None:
    found = [
        array.values * scale
        for array in data.coords.values()
        if array.dims == (dim,) and (scale := units.metres_per(unit_of(array)))
    ]
    return found[0] if len(found) == 1 else None


class Brackets(NamedTuple):
    """For each of the cells' levels, two entries of another axis and the weight of the second."""

    sides: tuple[np.ndarray, np.ndarray]
    weight: Floats
    along: str


def brackets(grid: FileGrid, axis: Hashable) -> Brackets | None:
    level = grid.level
    known, wanted, along = _heights(grid.data, axis), _heights(grid.data, level), "height"
    if (known is None or wanted is None) and {axis, level} == _LFRIC_AXES <= set(grid.data.coords):
        known, wanted, along = grid.data[axis].values, grid.data[level].values, "level number"
    if known is None or wanted is None or len(np.unique(known)) < max(len(known), 2):
        return None
    order = np.argsort(known)
    known = known[order].astype(float)
    below = np.clip(np.searchsorted(known, wanted) - 1, 0, len(known) - 2)
    weight = (wanted - known[below]) / np.diff(known)[below]
    if not (abs(weight - 0.5) <= 1.5).all():  # more than a layer past either end
        return None
    return Brackets((order[below], order[below + 1]), weight, along)


def _interpolated(variable: Variable, grid: FileGrid) -> Derived | None:
    """Linear in the logarithm, which is exact for isothermal gas."""
    axis, level = other_axis(variable.array, grid), grid.level
    if axis is None or level is None or level in variable.array.dims:
        return None
    if not (found := brackets(grid, axis)):
        return None
    indices, weight, along = found
    sides = [Positive(picked(variable, axis, side, level)) for side in indices]
    return Derived(
        grid.cells.rename(variable.array.name),
        lambda lower, upper, weight: lower * (upper / lower) ** weight,
        (*sides, Variable(xr.DataArray(weight, dims=[level]))),
        f"{variable.recipe}, its logarithm interpolated in {along} from {axis} to {level}",
    )
