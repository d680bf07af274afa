"""An approximate inverse of upwind transport with linear chemistry, by multigrid.

Each cell's equation is (inflows + block) z - inflows x neighbours' z = right side, and its z must
keep the elements. Whole columns are solved at once, and merged until one is left. Longitudes go
first: a jet evens out each ring of latitude, but not one ring with the next. Arrays have the axes
(latitude, longitude, level), and then species. Under MPI each rank has its own band of latitudes,
until each ring is one column; all ranks then solve that small grid whole.
"""

from functools import partial
from typing import Self

import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel._support.threads import split
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.steady.band import Band
from relaxkernel.planet.steady.dense import find_components, invert_keeping_elements
from relaxkernel.planet.transport.faces import ABOVE, BELOW, EAST, NORTH, SOUTH, WEST

Group = tuple[int, int]  # the latitudes and longitudes that are merged into one column

_ALONG_RINGS: Group = 1, 4
_ACROSS_RINGS: Group = 2, 1
_MOST_SHIFTS = 40
_MOST_GAIN = 1.5  # of what leaves a cell, over what enters it
_TINY = 1e-30  # an amount
_WORK_FOR_A_THREAD = 200_000  # multiplications


@inlined
def _shift(block: Floats, rate: float) -> None:
    for s in range(len(block)):
        block[s, s] += rate


@compiled("planet/steady/dense.py")
def _invert_stably(
    pivot: Floats, outflow: float, amounts: Floats, atoms: Floats, inverse: Floats
) -> float:
    """Raises the diagonal until no chain reaction outgrows the flow, and returns by how much.

    One that does makes the determinant negative, and Newton's method would run it backward. One
    that comes near magnifies all that passes. Merged cells have such reactions where real ones
    have none, since they add the day's radicals to the night's fuel.
    """
    sums = np.empty(atoms.shape[::-1])
    components = np.empty(atoms.shape[1], np.int64)
    find_components(amounts, atoms, sums, components)
    shift = 0.0
    was_backward = False
    for _ in range(_MOST_SHIFTS):
        if invert_keeping_elements(pivot, amounts, sums, components, inverse) < 0:
            more = 2 * shift if shift else np.abs(np.diag(pivot)).min()
            was_backward = True
        elif was_backward:  # the last shift may have left the block all but singular
            more = shift
            was_backward = False
        elif outflow * np.abs(np.diag(inverse)).max() > _MOST_GAIN:
            more = max(shift, outflow / 2)
        else:
            break
        _shift(pivot, more)
        shift += more
    return shift


@compiled("planet/steady/dense.py")
def _factorise(
    blocks: Floats,
    inflows: Floats,
    amounts: Floats,
    atoms: Floats,
    shifts: Floats,
    start: int,
    stop: int,
) -> None:
    """The blocks of these columns become the inverses of the pivots of Thomas's algorithm."""
    _, size, levels, count, _ = blocks.shape
    pivot = np.empty((count, count))
    for column in range(start, stop):
        j, i = divmod(column, size)
        outflow = 0.0  # the pivot of a gas that does not react
        for k in range(levels):
            block = blocks[j, i, k]
            below = blocks[j, i, max(k - 1, 0)]
            link = inflows[j, i, k, BELOW] * inflows[j, i, k - 1, ABOVE]  # 0 at the bottom
            for s in range(count):
                for t in range(count):
                    pivot[s, t] = block[s, t] - link * below[s, t]
            _shift(pivot, inflows[j, i, k].sum())
            outflow = max(inflows[j, i, k].sum() - (link / outflow if outflow else 0.0), 0.0)
            shifts[j, i, k] = _invert_stably(pivot, outflow, amounts[j, i, k] + _TINY, atoms, block)


@inlined
def _add_product(total: Floats, factor: float, matrix: Floats, vector: Floats) -> None:
    for s in range(len(total)):
        product = 0.0
        for t in range(len(vector)):
            product += matrix[s, t] * vector[t]
        total[s] += factor * product


@inlined
def _from_the_sides(inflows: Floats, z: Floats, j: int, i: int, brought: Floats) -> None:
    """What the four columns around one bring to each of its levels. ``inflows`` are its own."""
    rows, size, levels, count = z.shape
    south, north = z[max(j - 1, 0), i], z[min(j + 1, rows - 1), i]
    west, east = z[j, (i - 1) % size], z[j, (i + 1) % size]
    for k in range(levels):
        inflow = inflows[k]
        for s in range(count):
            brought[k, s] = (
                inflow[SOUTH] * south[k, s]
                + inflow[NORTH] * north[k, s]
                + inflow[WEST] * west[k, s]
                + inflow[EAST] * east[k, s]
            )


@compiled(may_reorder=True)
def _solve_column(
    inverses: Floats, inflows: Floats, right: Floats, brought: Floats, z: Floats, side: Floats
) -> None:
    """By Thomas's algorithm. ``side`` is room for one level's right side."""
    levels, count = z.shape
    for k in range(levels):
        for s in range(count):
            side[s] = right[k, s] + brought[k, s] + inflows[k, BELOW] * z[k - 1, s]
            z[k, s] = 0
        _add_product(z[k], 1.0, inverses[k], side)
    for k in range(levels - 2, -1, -1):
        if inflows[k, ABOVE]:
            _add_product(z[k], inflows[k, ABOVE], inverses[k], z[k + 1])


@compiled()
def _relax_rings(
    inverses: Floats,
    inflows: Floats,
    right: Floats,
    z: Floats,
    halo: int,
    used: Floats,
    rings: np.ndarray,
    are_eastward: np.ndarray,
    start: int,
    stop: int,
) -> None:
    """Gauss-Seidel along these latitudes. ``used`` gets what each column's sides brought it.

    ``z`` alone has the neighbouring bands' rows too, of which ``halo`` come before ours.
    """
    _, size, _, count = z.shape
    side = np.empty(count)
    for j in rings[start:stop]:
        for turn in range(size):
            i = turn if are_eastward[j] else size - 1 - turn
            _from_the_sides(inflows[j, i], z, j + halo, i, used[j, i])
            column = z[j + halo, i]
            _solve_column(inverses[j, i], inflows[j, i], right[j, i], used[j, i], column, side)


@compiled()
def _merged_residual(inflows: Floats, z: Floats, halo: int, used: Floats, group: Group) -> Floats:
    """After a sweep, it is only what the sides bring beyond what was used."""
    rows, size, levels, count = used.shape
    high, wide = group
    merged = np.zeros((-(-rows // high), -(-size // wide), levels, count))
    brought = np.empty((levels, count))
    for j in range(rows):
        for i in range(size):
            _from_the_sides(inflows[j, i], z, j + halo, i, brought)
            for k in range(levels):
                for s in range(count):
                    merged[j // high, i // wide, k, s] += brought[k, s] - used[j, i, k, s]
    return merged


def _merged(values: Floats, group: Group) -> Floats:
    high, wide = group
    merged = values[::high, ::wide].copy()
    for j, i in list(np.ndindex(group))[1:]:
        others = values[j::high, i::wide]
        merged[: others.shape[0], : others.shape[1]] += others
    return merged


def _merged_places(values: Floats, group: Group) -> tuple[np.ndarray, np.ndarray]:
    """Where each latitude goes, and where each longitude does."""
    high, wide = group
    return np.arange(values.shape[0]) // high, np.arange(values.shape[1]) // wide


def _merged_inflows(inflows: Floats, group: Group) -> Floats:
    """Without what stays within a merged column."""
    rows, places = _merged_places(inflows, group)
    outer = inflows.copy()
    outer[rows == np.roll(rows, 1), ..., SOUTH] = 0
    outer[rows == np.roll(rows, -1), ..., NORTH] = 0
    outer[..., WEST][:, places == np.roll(places, 1)] = 0
    outer[..., EAST][:, places == np.roll(places, -1)] = 0
    return _merged(outer, group)


def _reversed(inflows: Floats) -> Floats:
    """What each cell sends out through each side. Nothing wraps round a closed end."""
    found = np.empty_like(inflows)
    for axis, (lower, upper) in enumerate(((SOUTH, NORTH), (WEST, EAST), (BELOW, ABOVE))):
        found[..., lower] = np.roll(inflows[..., upper], 1, axis)
        found[..., upper] = np.roll(inflows[..., lower], -1, axis)
    return found


def _grain(work_for_each: int) -> int:
    return max(1, _WORK_FOR_A_THREAD // work_for_each)


class Multigrid:
    """``blocks`` are used up. ``amounts`` are the sizes of the unknowns, and ``atoms`` theirs.

    Attributes:
        shifts: what was added to each block's diagonal, to keep it stable.
    """

    def __init__(
        self,
        blocks: Floats,
        inflows: Floats,
        amounts: Floats,
        atoms: Floats,
        band: Band | None = None,
    ) -> None:
        rows, size = inflows.shape[:2]
        self._band = band = band or Band(rows)
        self._halo = band.halos(1)[0]
        self._inflows = inflows
        self._inverses = blocks
        self._flows_east = (inflows[..., WEST] >= inflows[..., EAST]).mean(axis=(1, 2)) >= 0.5
        self._group = group = _ALONG_RINGS if size > 1 else _ACROSS_RINGS
        self._joins_bands = size <= group[1]
        self._coarse = None
        if rows * size > 1:
            spread = band.joined if self._joins_bands else np.asarray
            self._coarse = Multigrid(
                spread(_merged(blocks, group)),
                spread(_merged_inflows(inflows, group)),
                spread(_merged(amounts, group)),
                atoms,
                None if self._joins_bands else band,
            )
        self.shifts = np.empty(inflows.shape[:3])
        factorise = partial(_factorise, blocks, inflows, amounts, atoms, self.shifts)
        split(factorise, rows * size, _grain(blocks[0, 0].size * blocks.shape[-1]))

    @classmethod
    def transposed(cls, blocks: Floats, inflows: Floats, amounts: Floats, atoms: Floats) -> Self:
        """Of the transposed equations, on one rank. They have the flow backward."""
        found = cls(blocks, _reversed(inflows), amounts, atoms)
        grid: Multigrid | None = found
        while grid:
            for column in grid._inverses.reshape(-1, *blocks.shape[2:]):
                column[...] = column.swapaxes(1, 2).copy()
            grid = grid._coarse
        return found

    def cycle(self, right: Floats, guess: Floats | None = None) -> Floats:
        """One V-cycle."""
        z = self._band.widened(np.zeros_like(right) if guess is None else guess.copy(), 1)
        own = z[self._halo : self._halo + len(right)]
        used = np.empty_like(right)
        self._relax(right, z, used, is_last=not self._coarse)
        if self._coarse:
            residual = _merged_residual(self._inflows, z, self._halo, used, self._group)
            if self._joins_bands:
                coarse = self._coarse.cycle(self._band.joined(residual))[self._band.rows]
            else:
                coarse = self._coarse.cycle(residual)
            own += coarse[np.ix_(*_merged_places(own, self._group))]
            self._band.fill_halos(z, 1)
            self._relax(right, z, used, is_last=True)
        return own

    def _relax(self, right: Floats, z: Floats, used: Floats, is_last: bool) -> None:
        """Every other latitude in turn, so that the result depends on no thread and no rank.

        The last sweep goes with each ring's wind. It then replaces the steps that a coarse grid's
        correction leaves between columns, which a front would magnify.
        """
        are_eastward = self._flows_east == is_last
        for parity in (1, 0) if is_last else (0, 1):
            rings = np.arange((parity - self._band.rows.start) % 2, len(right), 2)
            arrays = self._inverses, self._inflows, right, z, self._halo, used
            relax = partial(_relax_rings, *arrays, rings, are_eastward)
            split(relax, len(rings), _grain(self._inverses[0].size))
            self._band.fill_halos(z, 1)
