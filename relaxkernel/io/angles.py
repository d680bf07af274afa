"""Tells a file's longitude and latitude from its other variables."""

import re
from collections.abc import Hashable
from typing import NamedTuple

import xarray as xr

from relaxkernel.io.variables import plain, unit_of
from relaxkernel.physics import units


class Angle(NamedTuple):
    name: str
    towards: str
    usual_names: str  # a pattern: those of CAM, ICON, MPAS, FV3, WRF, LFRic and MITgcm

    def axis_of(self, field: xr.DataArray) -> Hashable | None:
        """A field has few axes, so a part of a name is enough, as in "rlat" or "lon_u"."""
        short = self.name[:3]
        for dim in field.dims:
            if dim in field.coords:
                axis = field[dim]
                is_named = _standard_name(axis).startswith(short) or short in plain(dim)
                if is_named or self._has_our_unit(axis):
                    return dim
        return None

    def rank(self, array: xr.DataArray) -> int:
        """How surely any variable of a file is this angle; 0 if it is not."""
        is_declared = self._has_our_unit(array) or _standard_name(array) == self.name
        is_named = re.fullmatch(self.usual_names, plain(array.name))
        return (2 if is_declared else 0) + (1 if is_named else 0)

    def _has_our_unit(self, array: xr.DataArray) -> bool:
        return units.is_degrees(unit_of(array), self.towards)


def _standard_name(array: xr.DataArray) -> str:
    return str(array.attrs.get("standard_name", ""))


LONGITUDE = Angle(
    "longitude", "east", r"(c|x|grid|geo)?lon(g|s|t|d|itudes?|cell)?|mesh2d(face|edge|node)x|xc"
)
LATITUDE = Angle(
    "latitude", "north", r"(c|x|grid|geo)?lat(s|t|d|itudes?|cell)?|mesh2d(face|edge|node)y|yc"
)
