"""An approximate inverse of upwind transport with linear chemistry, by multigrid.

Each cell's equation is (inflows + block) z - inflows x neighbours' z = right side. Whole columns
are solved at once, and merged two by two until one is left. Arrays have the axes (latitude,
longitude, level), and then species.
"""

import numba
import numpy as np

from relaxkernel._support.kernel_cache import compiled
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.dense import invert
from relaxkernel.planet.grid import Planet

SOUTH, NORTH, WEST, EAST, BELOW, ABOVE = range(6)  # where an inflow comes from
_BOOST = 1.25  # merged columns mix too fast, so their corrections are too small


def by_column(fields: Floats) -> Floats:
    """From a model's axes, (field, latitude, level, longitude), to those used here."""
    return np.ascontiguousarray(fields.transpose(1, 3, 2, 0))


def by_species(values: Floats) -> Floats:
    """The way back from ``by_column``."""
    return np.ascontiguousarray(values.transpose(3, 0, 2, 1))


def inflows_of(planet: Planet, exchange: Floats) -> Floats:
    """The kg/s that enter each cell from each side. ``exchange`` is that of the eddies."""
    sides = [
        np.maximum(sign * np.delete(planet.fluxes[axis], end, axis), 0)
        for axis in (0, 2, 1)
        for sign, end in ((1, -1), (-1, 0))
    ]
    for side, swapped in ((BELOW, exchange[:, :-1]), (ABOVE, exchange[:, 1:])):
        sides[side] = sides[side] + planet.grid.area * swapped
    return by_column(np.array(sides))


@compiled("planet/dense.py", parallel=True)
def _factorise(blocks: Floats, inflows: Floats) -> None:
    """Blocks become the inverses of the pivots of Thomas's algorithm."""
    rows, size, levels, count, _ = blocks.shape
    for task in numba.prange(rows * size):
        j, i = divmod(numba.int64(task), size)
        for k in range(levels):
            a, below, inflow = blocks[j, i, k], blocks[j, i, k - 1], inflows[j, i, k]
            link = inflow[BELOW] * inflows[j, i, k - 1, ABOVE]  # 0 at the bottom
            for s in range(count):
                for side in range(6):
                    a[s, s] += inflow[side]
                for t in range(count):
                    a[s, t] -= link * below[s, t]
            invert(a)


@compiled()
def _relax(
    inverses: Floats, inflows: Floats, right: Floats, z: Floats, left: Floats, way: int
) -> None:
    """A Gauss-Seidel sweep, forward or back. ``left`` gets what it leaves of ``right``.

    The inverses are transposed, so that their products are sums of rows.
    """
    rows, size, levels, count = z.shape
    new, side = np.empty((levels, count)), np.empty(count)
    left[:] = 0
    for j in range(0 if way > 0 else rows - 1, rows if way > 0 else -1, way):
        south, north = max(j - 1, 0), min(j + 1, rows - 1)
        for i in range(0 if way > 0 else size - 1, size if way > 0 else -1, way):
            west, east = (i - 1) % size, (i + 1) % size
            new[:] = 0
            for k in range(levels):
                inflow, inverse = inflows[j, i, k], inverses[j, i, k]
                for s in range(count):
                    side[s] = right[j, i, k, s] + inflow[BELOW] * new[k - 1, s]
                    side[s] += inflow[SOUTH] * z[south, i, k, s] + inflow[NORTH] * z[north, i, k, s]
                    side[s] += inflow[WEST] * z[j, west, k, s] + inflow[EAST] * z[j, east, k, s]
                for t in range(count):
                    for s in range(count):
                        new[k, s] += inverse[t, s] * side[t]
            for k in range(levels - 2, -1, -1):
                inverse = inverses[j, i, k]
                for t in range(count):
                    above = inflows[j, i, k, ABOVE] * new[k + 1, t]
                    for s in range(count):
                        new[k, s] += inverse[t, s] * above
            for k in range(levels):
                for s in range(count):
                    change, z[j, i, k, s] = new[k, s] - z[j, i, k, s], new[k, s]
                    left[south, i, k, s] += inflows[south, i, k, NORTH] * change
                    left[north, i, k, s] += inflows[north, i, k, SOUTH] * change
                    left[j, west, k, s] += inflows[j, west, k, EAST] * change
                    left[j, east, k, s] += inflows[j, east, k, WEST] * change
                    left[j, i, k, s] = 0


@compiled(parallel=True)
def upwind_gains(inflows: Floats, z: Floats) -> Floats:
    """What upwind transport adds to each cell: inflows x (neighbours' z - z)."""
    rows, size, levels, count = z.shape
    gains = np.zeros_like(z)
    for task in numba.prange(rows * size):
        j, i = divmod(numba.int64(task), size)
        for k in range(levels):
            neighbours = (
                z[max(j - 1, 0), i, k],
                z[min(j + 1, rows - 1), i, k],
                z[j, (i - 1) % size, k],
                z[j, (i + 1) % size, k],
                z[j, i, max(k - 1, 0)],
                z[j, i, min(k + 1, levels - 1)],
            )
            for side in range(6):
                inflow, neighbour = inflows[j, i, k, side], neighbours[side]
                for s in range(count):
                    gains[j, i, k, s] += inflow * (neighbour[s] - z[j, i, k, s])
    return gains


def _merged(values: Floats) -> Floats:
    for _ in range(2):
        pairs = values[::2].copy("K")
        pairs[: len(values) // 2] += values[1::2]
        values = pairs.swapaxes(0, 1)
    return np.ascontiguousarray(values)


class Multigrid:
    """``blocks`` are transposed, and are used up."""

    def __init__(self, blocks: Floats, inflows: Floats) -> None:
        self._inflows, self._coarse = inflows, None
        rows, size = inflows.shape[:2]
        if rows * size > 1:
            outer = inflows.copy()  # without what stays within a merged column
            outer[1::2, :, :, SOUTH] = outer[:-1:2, :, :, NORTH] = 0
            outer[:, 1::2, :, WEST] = outer[:, :-1:2, :, EAST] = 0
            outer[..., [WEST, EAST]] *= size > 2
            self._coarse = Multigrid(_merged(blocks), _merged(outer))
        _factorise(blocks, inflows)
        self._inverses = blocks

    def solve(self, right: Floats, guess: Floats | None = None) -> Floats:
        """One cycle."""
        z, left = np.zeros_like(right) if guess is None else guess.copy(), np.empty_like(right)
        _relax(self._inverses, self._inflows, right, z, left, 1)
        if self._coarse:
            coarse = _BOOST * self._coarse.solve(_merged(left))
            z += coarse[np.ix_(*(np.arange(length) // 2 for length in z.shape[:2]))]
            _relax(self._inverses, self._inflows, right, z, left, -1)
        return z
