"""Tells a file's longitude and latitude from its other variables."""

import re
from typing import NamedTuple

import numpy as np
import xarray as xr

from relaxkernel.io.variables import Variable, numeric, plain, unit_of
from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

_DEGREES = "deg(rees?+)?+"  # whose s is not that of south
_DECLARED = 2  # the rank of a variable whose unit or standard name says what it is


class Angle(NamedTuple):
    name: str
    towards: str
    away: str
    usual_names: str  # a pattern: those of CAM, ICON, MPAS, FV3, WRF, LFRic and MITgcm

    def along(self, field: xr.DataArray, data: xr.Dataset) -> xr.DataArray | None:
        """The variable that gives this angle along one axis of a field, and no other."""
        axes = [field[dim] for dim in field.dims if dim in field.coords]
        beside = [
            array
            for array in numeric(data)
            if array.ndim == 1 and array.dims[0] in field.dims and array.name not in field.dims
        ]
        beside = sorted(filter(_is_an_axis, beside), key=self.rank, reverse=True)
        # A field has few axes, so a part of a name is enough, as in "rlat" or "lon_u".
        short = self.name[:3]
        alike = [a for a in axes if a.size > 1 and short in plain(a.name) + _standard_name(a)]
        candidates = [
            *(array for array in (*axes, *beside) if self.rank(array) >= _DECLARED),
            *(axis for axis in alike if re.search(rf"(^|_).?{short}", str(axis.name).lower())),
            *filter(self.rank, beside),
            *alike,
        ]
        return candidates[0] if candidates else None

    def rank(self, array: xr.DataArray) -> int:
        """How surely any variable of a file is this angle; 0 if it is not."""
        has_unit = any(units.is_degrees(unit_of(array), way) for way in (self.towards, self.away))
        is_declared = has_unit or _standard_name(array) == self.name
        is_named = re.fullmatch(self.usual_names, plain(array.name))
        return (_DECLARED if is_declared else 0) + (1 if is_named else 0)

    def values(self, array: xr.DataArray) -> Floats:
        """In the file's unit, but toward the east or the north."""
        window = dict.fromkeys(array.dims, slice(None))
        return Variable(array, -1 if self._runs_backward(array) else 1).read(window)

    def _runs_backward(self, array: xr.DataArray) -> bool:
        """Only a whole phrase says so: a remark such as "west is negative" means the opposite."""
        unit = unit_of(array)
        if units.is_degrees(unit, self.towards) or units.is_degrees(unit, self.away):
            return units.is_degrees(unit, self.away)
        away = f"({self.away}(ward)?|{self.away[0]})"
        label = f"{away}{self.name}|{self.name}(in)?({_DEGREES}|positive)?{away}"
        return bool(
            re.fullmatch(f"({_DEGREES})?{away}", plain(unit))
            or re.fullmatch(away, plain(array.attrs.get("positive", "")))
            or re.fullmatch(label, plain(array.attrs.get("long_name", "")))
        )

    def radians(self, axis: xr.DataArray) -> Floats:
        """Of one axis, which is in degrees unless it says otherwise."""
        values = self.values(axis)
        if not np.isfinite(values).all():
            raise ValueError(f"the axis {axis.name!r} has missing values")
        return values if units.is_radians(unit_of(axis)) else np.radians(values)


def _is_an_axis(array: xr.DataArray) -> bool:
    """Unlike the place of the star at each time."""
    return array.size > 1 and "time" not in str(array.dims[0]).lower()


def _standard_name(array: xr.DataArray) -> str:
    return str(array.attrs.get("standard_name", ""))


LONGITUDE = Angle(
    "longitude",
    "east",
    "west",
    r"(c|x|grid|geo)?lon(g|s|t|d|gitudes?|cell)?|mesh2d(face|edge|node)x|xc",
)
LATITUDE = Angle(
    "latitude",
    "north",
    "south",
    r"(c|x|grid|geo)?lat(s|t|d|itudes?|cell)?|mesh2d(face|edge|node)y|yc",
)
