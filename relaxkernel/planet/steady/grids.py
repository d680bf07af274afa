"""Coarser grids, whose steady states are the starts of the finer ones."""

import math

from relaxkernel.planet.steady import tuning

Shape = tuple[int, int, int]


def _halved(count: int, least: int) -> int:
    return min(count, max(math.ceil(count / 2), least))


def sequence(shape: Shape) -> list[Shape]:
    """From the coarsest to this one. Columns are merged first, since levels matter more."""
    rows, levels, size = shape
    fewer_rows = _halved(rows, tuning.LEAST_LATITUDES)
    smaller_size = _halved(size, tuning.LEAST_LONGITUDES)
    if 2 * fewer_rows * smaller_size > rows * size:
        levels = _halved(levels, tuning.LEAST_LEVELS)
    coarser = fewer_rows, levels, smaller_size
    if math.prod(shape) <= tuning.FEW_CELLS or coarser == shape:
        return [shape]
    return [*sequence(coarser), shape]
