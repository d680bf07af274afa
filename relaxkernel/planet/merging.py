"""A flow and its temperatures on fewer cells, each of which is a block of the given ones."""

from collections.abc import Sequence

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Axis, Fluxes, Grid


def even_cuts(cells: int, count: int) -> np.ndarray:
    """The numbers of the edges that stay, when so many cells become at most ``count``."""
    return np.linspace(0, cells, min(cells, count) + 1).round().astype(int)


def merged(
    grid: Grid, fluxes: Fluxes, T: Floats, cuts: Sequence[np.ndarray]
) -> tuple[Grid, Fluxes, Floats]:
    """The fluxes add up, and so still conserve mass."""

    def added(values: Floats, across_faces: int | None = None) -> Floats:
        for axis, kept in enumerate(cuts):
            if axis == across_faces:
                values = values.take(kept, axis)
            else:
                values = np.add.reduceat(values, kept[:-1], axis)
        return values

    axes = [
        Axis(np.add.reduceat(axis.centres, kept[:-1]) / np.diff(kept), axis.edges[kept])
        for axis, kept in zip(grid.axes, cuts, strict=True)
    ]
    area = np.broadcast_to(grid.area, grid.shape)
    across = Fluxes(*(added(flux, axis) for axis, flux in enumerate(fluxes)))
    return grid.with_axes(axes), across, added(T * area) / added(area)
