"""Coarser grids, whose steady states are the starts of the finer ones."""

import numpy as np

from relaxkernel.io.interpolation import linear_weights
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Grid

Shape = tuple[int, int, int]
_FEW_CELLS = 2500  # a grid of no more starts from equilibrium
_LEAST_LATITUDES, _LEAST_LEVELS, _LEAST_LONGITUDES = 4, 20, 8
_TINY = 1e-100


def sequence(shape: Shape) -> list[Shape]:
    """From the coarsest to this one. Columns are merged first, since levels matter more."""
    rows, levels, size = shape

    def halved(count: int, least: int) -> int:
        return min(count, max(-(-count // 2), least))

    coarser = halved(rows, _LEAST_LATITUDES), levels, halved(size, _LEAST_LONGITUDES)
    if 2 * coarser[0] * coarser[2] > rows * size:
        coarser = coarser[0], halved(levels, _LEAST_LEVELS), coarser[2]
    is_last = rows * levels * size <= _FEW_CELLS or coarser == shape
    return [shape] if is_last else [*sequence(coarser), shape]


def interpolated(x: Floats, coarse: Grid, fine: Grid) -> Floats:
    """Linearly in the logarithm, since tracers differ by decades from one cell to the next."""
    logs = np.log(np.maximum(x, _TINY))
    for axis, (known, wanted) in enumerate(zip(coarse.axes, fine.axes, strict=True), 1):
        shares = linear_weights(wanted.centres, known.centres, 2 * np.pi if axis == 3 else None)
        logs = np.moveaxis(np.moveaxis(logs, axis, -1) @ shares, -1, axis)
    return np.where(x.any(axis=(1, 2, 3), keepdims=True), np.exp(logs), 0)
