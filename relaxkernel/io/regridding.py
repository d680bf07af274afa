"""Brings columns at any longitudes and latitudes, as on a cubed sphere, to a regular grid."""

import math
from collections.abc import Hashable
from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy import sparse, spatial

from relaxkernel.io.angles import LATITUDE, LONGITUDE
from relaxkernel.io.grid import is_time
from relaxkernel.io.variables import numeric, unit_of
from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

_ROWS_AT_A_TIME = 6  # so that --coarsen of 2 or 3 merges evenly
# The radius of a patch with no column may be so many mean spacings, held between these radians.
_WIDEST_GAP, _GAP_LIMITS = 3, np.radians([15, 60])


class Columns(NamedTuple):
    """The variables that say where a field's columns stand. They have the same axes."""

    longitude: xr.DataArray
    latitude: xr.DataArray

    @property
    def axes(self) -> tuple[Hashable, ...]:
        return self.longitude.dims

    def radians(self) -> Floats:
        """Shaped (2, column). Angles that state no unit are radians only if degrees cannot be."""
        angles = np.array([LONGITUDE.values(self.longitude), LATITUDE.values(self.latitude)])
        angles = angles.reshape(2, -1)
        for array, values in zip(self, angles, strict=True):
            if not np.isfinite(values).all():
                raise ValueError(f"the columns' places, {array.name!r}, have missing values")
        is_small = abs(angles[0]).max() < 6.3 and abs(angles[1]).max() < 1.58
        for array, values in zip(self, angles, strict=True):
            unit = unit_of(array)
            if units.is_degrees(unit) or not (units.is_radians(unit) or is_small):
                values *= np.pi / 180
        if abs(angles[1]).max() > np.pi / 2 + 1e-6:
            raise ValueError(f"the latitudes, {self.latitude.name!r}, must lie from -90 to 90")
        return angles


def columns_of(field: xr.DataArray, data: xr.Dataset) -> Columns | None:
    """None unless a longitude and a latitude lie along the same axes of the field."""
    arrays = (a.isel({d: 0 for d in a.dims if is_time(a, d)}) for a in numeric(data) if a.size)
    beside = [a for a in arrays if a.size > 1 and set(a.dims) < set(field.dims)]
    pairs = [
        (lon.size, LONGITUDE.rank(lon) + LATITUDE.rank(lat), Columns(lon, lat.transpose(*lon.dims)))
        for lon in beside
        if LONGITUDE.rank(lon)
        for lat in beside
        if LATITUDE.rank(lat) and set(lat.dims) == set(lon.dims) and lat.name != lon.name
    ]
    return max(pairs, key=lambda pair: pair[:2])[2] if pairs else None


def shape_as_fine_as(count: int) -> tuple[int, int]:
    """The latitudes and longitudes of a grid as fine at the equator as so many columns are."""
    rows = _ROWS_AT_A_TIME * max(round(math.sqrt(np.pi * count / 4) / _ROWS_AT_A_TIME), 1)
    return rows, 2 * rows


def regular_grid(rows: int, size: int) -> tuple[Floats, Floats]:
    """Its latitudes and longitudes, in radians."""
    latitude = (np.arange(rows) + 0.5) * np.pi / rows - np.pi / 2
    return latitude, (np.arange(size) + 0.5) * (2 * np.pi) / size


def directions(longitude: Floats, latitude: Floats) -> Floats:
    """Up, east and north at each place, shaped (direction, place, component)."""
    (cos_lon, cos_lat), (sin_lon, sin_lat) = (
        np.cos([longitude, latitude]),
        np.sin([longitude, latitude]),
    )
    up = cos_lat * cos_lon, cos_lat * sin_lon, sin_lat
    east, north = (
        (-sin_lon, cos_lon, 0 * cos_lon),
        (-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat),
    )
    return np.array([up, east, north]).swapaxes(1, 2)


def _triangles(points: Floats) -> np.ndarray:
    """Delaunay's, which on a sphere are the faces of the convex hull."""
    try:
        hull = spatial.ConvexHull(points)
        gap = np.arccos(np.clip(-hull.equations[:, 3].max(), -1, 1))
    except spatial.QhullError:  # they lie in one plane
        gap = np.pi
    if gap > np.clip(_WIDEST_GAP * math.sqrt(4 * np.pi / len(points)), *_GAP_LIMITS):
        raise ValueError(
            f"the columns must cover the whole planet, but a patch of {np.degrees(gap):.0f} "
            "degrees in radius has none"
        )
    return hull.simplices[abs(np.linalg.det(points[hull.simplices])) > 1e-15]


def _weights(points: Floats, targets: Floats) -> sparse.csr_array:
    """Each target is a mean of the three corners of its triangle."""
    corners = _triangles(points)
    inverses, tree = np.linalg.inv(points[corners]), spatial.KDTree(points[corners].mean(axis=1))
    found, shares = np.empty(len(targets), int), np.empty(targets.shape)
    left, count = np.arange(len(targets)), 2
    while left.size:  # a long, thin triangle's centre may be far from what it holds
        count = min(2 * count, len(corners))
        for part in np.array_split(left, 1 + left.size * count // 500_000):
            near = tree.query(targets[part], count)[1]
            tried = np.einsum("tc,tkcd->tkd", targets[part], inverses[near])
            best = np.arange(len(part)), tried.min(axis=2).argmax(axis=1)
            found[part], shares[part] = near[best], tried[best]
        left = left[(shares[left].min(axis=1) < -1e-6) & (count < len(corners))]
    shares = shares.clip(0) / shares.clip(0).sum(axis=1, keepdims=True)
    places = np.repeat(np.arange(len(targets)), 3), corners[found].ravel()
    return sparse.csr_array((shares.ravel(), places), (len(targets), len(points)))


class Regridder:
    """Linear within triangles of columns. It takes (level, column), and gives (level, lat, lon)."""

    def __init__(self, columns: Columns, latitude: Floats, longitude: Floats) -> None:
        self._shape, self._given = (len(latitude), len(longitude)), directions(*columns.radians())
        self._wanted = directions(*(mesh.ravel() for mesh in np.meshgrid(longitude, latitude)))
        self._weights = _weights(self._given[0], self._wanted[0])

    def scalar(self, values: Floats) -> Floats:
        return (self._weights @ values.T).T.reshape(-1, *self._shape)

    def wind(self, u: Floats, v: Floats) -> Floats:
        """As a vector in space, since east and north turn from column to column near a pole."""
        (_, east, north), (_, *wanted) = self._given, self._wanted
        found = np.zeros((2, len(u), *self._shape))
        for c in range(3):
            component = self.scalar(u * east[:, c] + v * north[:, c])
            found += [component * way[:, c].reshape(self._shape) for way in wanted]
        return found
