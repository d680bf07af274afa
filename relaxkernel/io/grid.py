"""The axes of a file's cells: which holds the levels, and where unnamed axes belong."""

import itertools
import re
from collections.abc import Hashable
from typing import NamedTuple, Self, TypeVar

import xarray as xr

from relaxkernel._support.options import option
from relaxkernel.io import meanings
from relaxkernel.io.angles import LATITUDE, LONGITUDE
from relaxkernel.io.hints import worded
from relaxkernel.io.variables import Derived, Variable, unit_of
from relaxkernel.physics import units

Found = TypeVar("Found", bound=Variable | Derived)

_UNNAMED = re.compile(r"(phony_)?dim_\d+")  # as NetCDF calls HDF5's axes, and xarray NumPy's
_VERTICAL = re.compile(
    r"(\w*_|[inp]|mid)?(lev|levels?|layers?)(_\w+)?|p(full|half)|z|zmd\d+|alt(itude)?|height"
    r"|sigma|bottom_top"
)
_HORIZONTAL = re.compile(
    r"[nr]?(lat|lon)(itude|gitude|[uvb])?(_\d+)?|ncol(_d)?|n?cells?|grid_[xy]t|south_north"
    r"|west_east|nmesh2d_face"
)
_WAYS = "north", "east", "south", "west"
_RIVALS = "relaxkernel_rival_axes"  # in the encoding of a variable that fits in several ways


class FileGrid(NamedTuple):
    data: xr.Dataset  # with each variable of unnamed axes put on those of the cells
    cells: xr.DataArray  # a variable that has a value in each cell
    declared_level: Hashable | None  # the vertical axis, if the file or the user says which it is

    @classmethod
    def of(cls, data: xr.Dataset, cells: xr.DataArray, level_axis: int | None = None) -> Self:
        if len(set(cells.dims)) < cells.ndim:
            raise ValueError(f"{cells.name!r} {cells.dims} has an axis twice: name them apart")
        level = _declared_level(cells)
        if level_axis is not None:
            if not -cells.ndim <= level_axis < cells.ndim:
                raise ValueError(
                    f"{option('level_axis')} is {level_axis}, but {cells.name!r} has "
                    f"{cells.ndim} axes, counted from 0"
                )
            if level not in (None, cells.dims[level_axis]):
                raise ValueError(
                    f"the levels of {cells.name!r} {cells.dims} lie along {level!r}: "
                    f"leave out {option('level_axis')}"
                )
            level = cells.dims[level_axis]
        if _is_unnamed(cells):
            unnamed = [data[name] for name in data.data_vars if _is_unnamed(data[name])]
            data = data.assign({array.name: _placed(array, cells, level) for array in unnamed})
        return cls(data, cells, level)

    @property
    def level(self) -> Hashable | None:
        """The vertical axis: the declared one, or the only one that could be it."""
        left = _other_axes(self.cells)
        return self.declared_level or (left[0] if len(left) == 1 else None)

    def holds(self, array: xr.DataArray) -> bool:
        return set(array.dims) <= set(self.cells.dims)

    def trimmed(self, array: xr.DataArray) -> xr.DataArray:
        """Without the axes of length 1 that the cells lack, such as that of CAM's P0."""
        idle = [dim for dim, n in array.sizes.items() if n == 1 and dim not in self.cells.dims]
        return array.squeeze(idle, drop=True) if idle else array

    def lacks_levels(self, array: xr.DataArray) -> bool:
        """The cells lie on several levels, and ``array`` would be the same on each."""
        if self.declared_level is not None:
            is_deep = self.cells.sizes[self.declared_level] > 1
            return is_deep and self.declared_level not in array.dims
        # A variable with two axes of unknown meaning may be a map, too.
        spare_axes = _other_axes(array)
        is_flat = is_map(array) or (len(spare_axes) == 2 and not _has_horizontal_axis(array))
        return is_flat and len(_other_axes(self.cells)) > len(spare_axes)

    def checked(self, found: Found) -> Found:
        """Refuses a field that rests on a guess between unnamed axes."""
        for array in found.sources:
            what = f"the axes have no names, and {array.name!r} {array.shape} fits"
            where = f"{self.cells.name!r} {self.cells.shape}"
            if rivals := array.encoding.get(_RIVALS):
                advice = "name the axes in the file"
                if self.declared_level is None:
                    give = worded("give `relaxkernel apply`", "give")
                    choices = " or ".join(option("level_axis", axis) for axis in rivals)
                    advice = f"{give} the axis of the levels, counted from 0, with {choices}"
                raise ValueError(f"{what} {where} in more than one way: {advice}")
            is_wider = array.ndim > self.cells.ndim and _is_unnamed(array)
            if is_wider and self.cells.ndim and len(_fits(self.cells.shape, array.shape)) > 1:
                raise ValueError(f"{what} {where} in more than one way: name the axes in the file")
        return found


def is_map(array: xr.DataArray) -> bool:
    """It varies over the planet, but not with height."""
    return _has_horizontal_axis(array) and not _other_axes(array)


def is_profile(array: xr.DataArray) -> bool:
    """It is the same in every column."""
    varying = [dim for dim, n in array.sizes.items() if n > 1 and not is_time(array, dim)]
    return len(varying) <= 1 and not any(_is_horizontal(array, dim) for dim in varying)


def is_vertical(array: xr.DataArray, dim: Hashable) -> bool:
    return _is_marked_vertical(array, dim) or bool(_VERTICAL.fullmatch(str(dim).lower()))


def could_be_vertical(array: xr.DataArray, dim: Hashable) -> bool:
    return is_vertical(array, dim) or not (_is_horizontal(array, dim) or is_time(array, dim))


def _is_marked_vertical(array: xr.DataArray, dim: Hashable) -> bool:
    attributes = array[dim].attrs
    letter = str(attributes.get("axis", attributes.get("cartesian_axis", "")))
    is_marked = letter.upper() == "Z" or bool({"positive", "formula_terms"} & attributes.keys())
    return is_marked or meanings.has_pressure_unit(array[dim])


def _declared_level(cells: xr.DataArray) -> Hashable | None:
    tests = _is_marked_vertical, is_vertical
    return next((dim for test in tests for dim in cells.dims if test(cells, dim)), None)


def _is_horizontal(array: xr.DataArray, dim: Hashable) -> bool:
    is_angle = any(units.is_degrees(unit_of(array[dim]), way) for way in _WAYS)
    is_marked = str(array[dim].attrs.get("axis", "")).upper() in ("X", "Y")
    return bool(is_angle or is_marked or _HORIZONTAL.fullmatch(str(dim).lower()))


def _has_horizontal_axis(array: xr.DataArray) -> bool:
    return any(_is_horizontal(array, dim) for dim in array.dims)


def is_time(array: xr.DataArray, dim: Hashable) -> bool:
    axis = array[dim]
    # xarray may have turned the numbers and their unit into dates or durations.
    is_cftime = axis.dtype.kind == "O" and isinstance(axis.to_index(), xr.CFTimeIndex)
    is_decoded = is_cftime or axis.dtype.kind in "Mm"
    return is_decoded or "time" in str(dim).lower() or " since " in unit_of(axis)


def _other_axes(array: xr.DataArray) -> list[Hashable]:
    return [dim for dim, n in array.sizes.items() if n > 1 and could_be_vertical(array, dim)]


def _is_unnamed(array: xr.DataArray) -> bool:
    return array.ndim > 0 and all(_UNNAMED.fullmatch(str(dim)) for dim in array.dims)


def _fits(shape: tuple[int, ...], cells: tuple[int, ...]) -> list[tuple[int, ...]]:
    """Each way to lay the axes longer than 1 along those of the cells, in order if possible."""
    long = [axis for axis, n in enumerate(shape) if n != 1]
    if len(shape) == len(cells) and all(shape[axis] == cells[axis] for axis in long):
        return [tuple(long)]
    ways = [
        way
        for way in itertools.permutations(range(len(cells)), len(long))
        if all(cells[to] == shape[axis] for axis, to in zip(long, way, strict=True))
    ]
    return [way for way in ways if list(way) == sorted(way)] or ways


def _placed(array: xr.DataArray, cells: xr.DataArray, level: Hashable | None) -> xr.Variable:
    """Unnamed axes are matched only by their lengths, so the library's match means nothing."""
    if array.shape == cells.shape:
        variable = array.variable.copy(deep=False)
        variable.dims = cells.dims
        return variable
    ways = _fits(array.shape, cells.shape)
    if level is not None and len(ways) > 1:
        axis = cells.dims.index(level)
        is_angle = LATITUDE.rank(array) or LONGITUDE.rank(array)
        has_levels = not (meanings.is_at_a_boundary(array) or is_angle)
        ways = [way for way in ways if (axis in way) == has_levels] or ways
    if not ways:
        return array.variable
    variable = array.variable.squeeze().copy(deep=False)
    variable.dims = tuple(cells.dims[axis] for axis in ways[0])
    if len(ways) > 1:
        lengths = [n for n in array.shape if n != 1]
        is_same_in_all = set.intersection(*map(set, ways)) if len(lengths) < cells.ndim else set()
        variable.encoding[_RIVALS] = sorted(set().union(*ways) - is_same_in_all)
    return variable
