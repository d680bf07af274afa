"""The gas within the cells, as the steady solver's transport takes it to be.

Along latitude and along longitude, a cell holds the parabola that has its mean, and the values that
the limiter puts on its two faces. That parabola has no extremum inside the cell.
"""

import numpy as np
from scipy import sparse

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import LATITUDE, LONGITUDE, Grid
from relaxkernel.planet.transport.faces import by_column, changes_to_faces


def _located(places: Floats, edges: Floats) -> tuple[np.ndarray, list[Floats]]:
    """Each place's cell, and the weights there of the changes to its lower and upper faces."""
    cell = (np.searchsorted(edges, places) - 1).clip(0, len(edges) - 2)
    across = (places - edges[cell]) / np.diff(edges)[cell]
    return cell, [(1 - across) * (1 - 3 * across), across * (3 * across - 2)]


class Places:
    """Points on the globe, at these latitudes and longitudes in radians."""

    def __init__(self, grid: Grid, lat: Floats, lon: Floats) -> None:
        self._grid = grid
        self._shape = lat.shape
        rows, _, size = grid.shape
        west = grid.lon_edges[0]
        j, northward = _located(lat.ravel(), grid.axes[LATITUDE].edges)
        i, eastward = _located((lon.ravel() - west) % (2 * np.pi) + west, grid.lon_edges)
        weights = np.transpose([np.ones(lat.size), *northward, *eastward])
        terms = weights.shape[1]
        columns = (j * size + i)[:, None] + rows * size * np.arange(terms)
        self._weights = sparse.csr_array(
            (weights.ravel(), columns.ravel(), terms * np.arange(lat.size + 1)),
            (lat.size, terms * rows * size),
        )

    def values(self, field: Floats) -> Floats:
        """Of a field on the grid, with the levels as their last axis."""
        along = (changes_to_faces(self._grid, field, axis) for axis in (LATITUDE, LONGITUDE))
        terms = by_column(np.array([field, *(change for both in along for change in both)]))
        found = self._weights @ terms.reshape(-1, self._grid.shape[1])
        # In a corner, the two parabolas together can pass all the cells around.
        least = field.min(axis=(0, 2))
        return found.clip(least, field.max(axis=(0, 2))).reshape(*self._shape, -1)


def along_rays(grid: Grid, longitude: float, latitudes: Floats, angles: Floats) -> Places:
    """Beneath the rays that graze a terminator, which lies this far east of noon.

    A ray touches it at one of the ``latitudes``. The ``angles`` are at the planet's centre, from
    there toward the star. The places are shaped (ray, angle).
    """
    north = np.cos(angles) * np.sin(latitudes)[:, None]
    east = np.cos(angles) * np.cos(latitudes)[:, None] * np.sin(longitude)
    return Places(grid, np.arcsin(north), grid.noon + np.arctan2(east, np.sin(angles)))


def around_a_limb(grid: Grid, least: int = 24) -> tuple[Floats, Floats]:
    """The latitudes of at least so many rays, two or more in each row, and their shares."""
    edges = grid.axes[LATITUDE].edges
    rows = len(edges) - 1
    parts = max(2, -(-least // rows))
    finer = np.interp(np.arange(rows * parts + 1) / parts, np.arange(rows + 1), edges)
    return (finer[1:] + finer[:-1]) / 2, np.diff(finer) / np.pi
